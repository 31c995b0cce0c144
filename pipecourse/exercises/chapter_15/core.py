"""The exercises that open the chapter's list. Their order fixes their numbers."""

from math import pi, sqrt

import sympy as sp

from pipecourse import (
    FROM_CHART,
    Formula,
    Given,
    Number,
    Slip,
    Work,
    Working,
    problem,
    slips,
)
from pipeutils import GRAVITY


def _worth_of_yearly_dollar(rate: float, years: float) -> float:
    return (1 - (1 + rate) ** -years) / rate


def _friction_bill(flow_rate: float, hours: float, price: float) -> float:
    """D⁵ times the yearly cost of friction in a metre of water main, with f = 0.02 and η = 0.72."""
    return 8 * 1000 * 0.02 * flow_rate**3 / (pi**2 * 0.72) / 1000 * hours * price


def _economic_pipe(friction: float) -> tuple[float, float]:
    """The bore that makes 100 + 1000 D + friction/D⁵ least, and that least cost."""
    bore = (5 * friction / 1000) ** (1 / 6)
    return bore, 100 + 1000 * bore + friction / bore**5


@problem(
    title="A higher reservoir, a wider pipe?",
    kind="concept",
    statement="""
        The economic diameter of a pumped main has been found. Then two changes are proposed. One
        would move the reservoir uphill, doubling the static lift, with the same flow and length of
        pipe. The other would keep the lift and the flow, but use the main only in droughts, for a
        tenth as many hours. A councillor argues that the first calls for a wider pipe, since the
        bill for electricity will be much larger, and that the second changes nothing, since the
        flow is the same. Is either claim right?
    """,
    hint="Which part of the bill for electricity depends on the diameter?",
    solution=r"""
        Neither is. Lifting the water costs the same through any pipe, so a greater lift raises the
        whole curve of cost against diameter without moving its lowest point. It calls for a
        different pump, and perhaps a thicker wall, but not for a wider bore.

        The hours do matter, because they multiply the cost of friction while the price of the pipe
        stays the same. The economic diameter goes as the sixth root of that cost, so a tenth of the
        hours makes it <<share|%|2>> of what it was. A pipe that is seldom used should be narrow and
        fast, provided that the pump and the pressure allow it.
    """,
)
def higher_reservoir_wider_pipe(work: Work) -> Working:
    share = 0.1 ** (1 / 6)
    return locals()


@problem(
    title="What a lining is worth",
    kind="calculation",
    given={
        "flow_rate": Given(2400, "gpm", vary=(1800, 3200, 100)),
        "length": Given(9000, "ft", vary=(5000, 14000, 500)),
        "diameter": Given(16, "in"),
        "old_factor": Given(0.042, vary=(0.034, 0.050, 0.001)),
        "new_factor": Given(0.016),
        "efficiency": Given(0.74, vary=(0.66, 0.80, 0.02)),
        "hours": Given(6000, vary=(4000, 8000, 500)),
        "price": Given(0.14, vary=(0.10, 0.20, 0.01)),
        "years": Given(25, vary=(20, 30, 5)),
        "rate": Given(5, "%", vary=(3, 7, 0.5)),
    },
    statement=r"""
        A corroded main, <<length>> long with a bore of <<diameter>>, carries <<flow_rate>> of
        water ($\rho g = 62.4$ lbf/ft³) for <<hours>> hours a year. A test gives a friction factor
        of <<old_factor>>. Cleaning and lining it would bring that down to <<new_factor>> with the
        same bore, and the pump would be slowed to keep the same flow. Pump and motor together have
        an efficiency of <<efficiency>>, and electricity costs <<price>> dollars a kilowatt-hour.
        The saving would last <<years>> years, and the discount rate is <<rate>>. A dollar at the
        end of each of $n$ years has a present value of $[1 - (1 + i)^{-n}]/i$ dollars.
    """,
    parts=[
        Number("power", "Find the electrical power saved.", "kW"),
        Number("worth", "Find the present value of the saving, in thousands of dollars."),
    ],
    hint="The static lift is the same before and after, so you do not need to know it.",
    solution=r"""
        The flow is <<flow_rate|ft³/s>>, so $V = <<velocity|ft/s>>$. The head saved is

        $$
        (f_\text{old} - f_\text{new})\,\frac{L}{D}\,\frac{V^2}{2g} = <<head|ft>>.
        $$

        Multiplying by $\rho g Q/\eta$ gives <<power|ft lbf/s>>, or <<power|kW>>. That saves
        <<yearly>> dollars a year. Each yearly dollar is worth <<multiple>> dollars today, so the
        present value of the saving is <<worth>> thousand dollars. If the lining costs more, it
        has to be justified by something other than energy, such as cleaner water or fewer leaks.
    """,
)
def worth_of_a_lining(
    work: Work,
    flow_rate: float,
    length: float,
    diameter: float,
    old_factor: float,
    new_factor: float,
    efficiency: float,
    hours: float,
    price: float,
    years: float,
    rate: float,
) -> Working:
    whole_loss = Slip("It looks as if you counted all the friction as saved. Some of it remains.")
    undiscounted = Slip("It looks as if you added the yearly savings without discounting them.")
    weight = 62.4 * 157.0875  # N/m³
    velocity = flow_rate / work.area(diameter)
    saved = old_factor - work.slip(whole_loss, right=new_factor, wrong=0)
    head = saved * length / diameter * velocity**2 / (2 * GRAVITY)
    divisor = work.slip(slips.EFFICIENCY_SIDE, right=efficiency, wrong=1 / efficiency)
    power = weight * flow_rate * head / divisor
    yearly = power / 1000 * hours * price
    multiple = work.slip(undiscounted, right=_worth_of_yearly_dollar(rate, years), wrong=years)
    worth = yearly * multiple / 1000
    return locals()


@problem(
    title="Holding up the pressure on a summit",
    kind="calculation",
    given={
        "flow_rate": Given(40, "L/s", vary=(30, 55, 1)),
        "diameter": Given(200, "mm"),
        "roughness": Given(0.05, "mm"),
        "height": Given(6, "m", vary=(4, 9, 0.5)),
        "distance": Given(350, "m", vary=(150, 425, 25)),
        "least_head": Given(5, "m"),
    },
    statement=r"""
        A pump sends <<flow_rate>> of water ($\nu$ = 10⁻⁶ m²/s) along a main of bore
        <<diameter>>. The main crosses a summit <<height>> above the surface of the tank that it
        feeds, and runs on for <<distance>> to a submerged outlet. Its roughness is
        <<roughness>> when new, and will grow. A valve at the outlet is to keep the pressure
        head on the summit at <<least_head>> or more, at this flow, throughout the life of the
        pipe. There are no other fittings beyond the summit.
    """,
    parts=[
        Number("friction", "Find the least friction loss beyond the summit.", "m", FROM_CHART),
        Number("coefficient", "Find the loss coefficient that the valve needs.", "", FROM_CHART),
    ],
    hint="Start at the surface of the tank, and follow the hydraulic grade line back upstream.",
    solution=r"""
        Losses beyond the summit hold its pressure up, so the worst case is the new pipe. There
        $V = <<velocity|m/s>>$, $\mathrm{Re} = <<reynolds||3>>$ and $f = <<factor||3>>$, and the
        friction loss is <<friction|m|3>>.

        The exit loss just uses up the velocity head, so the hydraulic grade line ends at the
        surface of the tank. At the summit it must stand <<needed|m>> above that surface. Friction
        supplies part of this, and the valve must take the other <<valve_loss|m|3>>. Dividing by
        $V^2/2g = <<velocity_head|m|3>>$ gives $K = <<coefficient||3>>$.

        The pump pays for that head whenever it runs. A valve that senses the pressure and opens as
        the pipe ages would waste less, and could also shut to keep the summit full when the pump
        stops.
    """,
)
def summit_sustaining_valve(
    work: Work,
    flow_rate: float,
    diameter: float,
    roughness: float,
    height: float,
    distance: float,
    least_head: float,
) -> Working:
    velocity = flow_rate / work.area(diameter)
    reynolds = velocity * diameter / 1e-6
    work.regime(reynolds, "turbulent")
    factor = work.friction_factor(reynolds, roughness / diameter)
    velocity_head = velocity**2 / (2 * GRAVITY)
    friction = factor * distance / diameter * velocity_head
    only_full = Slip("It looks as if you kept the summit only at atmospheric pressure.")
    against = Slip(
        "It looks as if friction has the wrong sign. Which way does the grade line slope?"
    )
    needed = work.slip(slips.ELEVATION, right=height, wrong=0)
    needed += work.slip(only_full, right=least_head, wrong=0)
    valve_loss = needed - work.slip(against, right=friction, wrong=-friction)
    work.require(valve_loss > 0.6 * friction, "the valve is needed, and by a clear margin")
    coefficient = valve_loss / velocity_head
    return locals()


@problem(
    title="The year a gravity main falls short",
    kind="calculation",
    given={
        "length": Given(3000, "m"),
        "diameter": Given(250, "mm"),
        "fall": Given(29, "m", vary=(26, 33, 0.5)),
        "flow_rate": Given(70, "L/s", vary=(66, 73, 1)),
        "new_roughness": Given(0.05, "mm"),
        "growth": Given(0.025, "mm", vary=(0.02, 0.04, 0.005)),
    },
    statement=r"""
        A new main, <<length>> long with a bore of <<diameter>>, joins two reservoirs whose
        surfaces differ by <<fall>>. It must carry <<flow_rate>> of water ($\nu$ = 10⁻⁶ m²/s) by
        gravity. At first a valve takes up the spare head, and it is opened little by little as
        the pipe ages. The roughness starts at <<new_roughness>> and grows by <<growth>> a year.
        Neglect the narrowing of the bore, and all minor losses once the valve is wide open.
    """,
    parts=[
        Number("factor", "Find the greatest friction factor that will pass the flow."),
        Number("age", "Calculate the age, in years, at which the main falls short.", "", 0.04),
    ],
    hint="Both $f$ and the Reynolds number are known, so Colebrook's equation gives the roughness.",
    solution=r"""
        At the required flow $V = <<velocity|m/s>>$ and $\mathrm{Re} = <<reynolds||3>>$. With the
        valve wide open friction takes the whole fall, so $f = 2 g D h_L/(L V^2) = <<factor>>$.
        Colebrook's equation, solved for the roughness, gives

        $$
        \varepsilon = 3.7 D \left(10^{-1/(2\sqrt{f})} - \frac{2.51}{\mathrm{Re}\sqrt{f}}\right)
        = <<roughness|mm|3>>.
        $$

        The age is $(\varepsilon - \varepsilon_0)/a = <<age||3>>$ years, where $a$ is the rate of
        growth. Do not trust the date far. If the true friction factor is 10 % above Colebrook's,
        the same calculation gives <<early||2>> years. The friction factor grows so slowly that a
        small error in it is a large error in time.
    """,
)
def gravity_main_falls_short(
    work: Work,
    length: float,
    diameter: float,
    fall: float,
    flow_rate: float,
    new_roughness: float,
    growth: float,
) -> Working:
    velocity = flow_rate / work.area(diameter)
    reynolds = velocity * diameter / 1e-6
    work.regime(reynolds, "turbulent")
    factor = 2 * GRAVITY * diameter * fall / (length * velocity**2)
    factor /= work.slip(slips.FANNING, right=1, wrong=4)
    fully_rough = Slip("It looks as if you took the flow to be fully rough. Keep the term in Re.")
    from_zero = Slip("It looks as if you forgot that the pipe has some roughness when it is new.")
    viscous = work.slip(fully_rough, right=2.51 / reynolds, wrong=0)
    start = work.slip(from_zero, right=new_roughness, wrong=0)
    roughness, smoother = (
        3.7 * diameter * (10 ** (-1 / (2 * sqrt(f))) - viscous / sqrt(f))
        for f in (factor, factor / 1.1)
    )
    age, early = (roughness - start) / growth, (smoother - start) / growth
    work.require(early > 0, "the new main passes the flow with head to spare")
    return locals()


@problem(
    title="The price of missing the economic diameter",
    kind="derivation",
    statement=r"""
        A wider pipe needs a thicker wall, so its price often rises faster than its bore. Let the
        part of the lifetime cost that depends on the diameter be $b D^n + c Q^3/D^5$, where the
        first term is for the pipe and the second for friction, and $b$, $c$ and $n$ are positive
        constants.
    """,
    parts=[
        Formula(
            "balance",
            "At the economic diameter, what is the second term divided by the first?",
            "n",
        ),
        Formula(
            "penalty",
            "A pipe is laid with $s$ times the economic diameter. By what factor does the sum of "
            "the two terms exceed its least value?",
            "n s",
        ),
    ],
    hint="Multiply the derivative by $D$, and the two terms reappear. You need not solve for $D$.",
    solution=r"""
        Call the two terms $P$ and $F$. Then $D\,dC/dD = nP - 5F$, which is zero at the economic
        diameter. There $F/P = n/5$, whatever the prices and the flow, and this gives a quick test
        of any design.

        Multiplying the diameter by $s$ multiplies $P$ by $s^n$ and $F$ by $s^{-5}$. The new sum is
        $P\,(s^n + n s^{-5}/5)$, and we divide it by the least, $P\,(1 + n/5)$.

        With $n = 1.5$, a pipe 20 % too wide raises this sum by <<wide|%|2>>, and one 20 % too
        narrow raises it by <<narrow|%|2>>. The whole lifetime cost rises by a smaller fraction,
        because it includes costs that do not depend on the diameter, such as that of the static
        lift. Too wide a pipe is still the cheaper mistake.
    """,
)
def missing_the_economic_diameter(work: Work) -> Working:
    n, s, share = sp.symbols("n s share", positive=True)
    cost = s**n + share / s**5
    balance = sp.solve(cost.diff(s).subs(s, 1), share)[0]
    best = cost.subs(share, balance)
    penalty = sp.expand(5 * best) / sp.expand(5 * best.subs(s, 1))
    wide, narrow = (float(penalty.subs({n: 1.5, s: size})) - 1 for size in (1.2, 0.8))
    return locals()


@problem(
    title="Pumping only at night",
    kind="design",
    statement="""
        A village needs 2000 m³ of water a day, lifted 60 m through a new main 2 km long.
        Electricity costs 0.08 dollars a kilowatt-hour for eight hours each night, and 0.18 dollars
        otherwise. Pipe costs 100 + 1000 $D$ dollars a metre, with the bore $D$ in metres. Take
        $f = 0.02$, an overall efficiency of 0.72, and a present value of 15.4 dollars for each
        dollar of yearly cost. Should the pump run all day or only at night? Recommend a bore, and
        say what else you would want to price.
    """,
    hint="Each plan has its own flow rate and economic diameter. Compare them at their best.",
    solution=r"""
        Friction in a metre of pipe takes an electrical power of $8 \rho f Q^3/(\pi^2 \eta D^5)$.
        Multiply by the hours, the price and 15.4 to get its present value, $k/D^5$. The cost of a
        metre, $100 + 1000 D + k/D^5$, is least when $D^6 = k/200$. The lift takes
        <<lift_energy||3>> kWh a year under either plan. In the table, costs are present values in
        thousands of dollars.

        | | All day | At night |
        |:--|--:|--:|
        | Flow rate | <<day_flow|L/s|3>> | <<night_flow|L/s|3>> |
        | Mean price, dollars a kWh | <<day_price||3>> | 0.08 |
        | Economic diameter | <<day_bore|mm|3>> | <<night_bore|mm|3>> |
        | Pipe and friction | <<day_pipe>> | <<night_pipe>> |
        | Lift | <<day_lift>> | <<night_lift>> |
        | Total | <<day_total>> | <<night_total>> |

        Night pumping is ahead, but only by <<lead|%|1>>. It needs a pump for three
        times the flow, and storage for the 16 hours when the pump is idle, and those could easily
        use up the saving. It also relies on a tariff that may not last.

        If the village already has the storage, pump at night through the standard size next above
        <<night_bore|mm|3>>. If not, a bore near 200 mm is a sound choice: it costs little more than
        the best for pumping all day, and leaves room to move some of the pumping into the night.
    """,
)
def pumping_only_at_night(work: Work) -> Working:
    lift_energy = 1000 * GRAVITY * 60 * 2000 * 365 / 0.72 / 3.6e6

    def plan(hours: float, price: float) -> tuple[float, float, float, float, float]:
        flow_rate = 2000 / (3600 * hours)
        bore, per_metre = _economic_pipe(15.4 * _friction_bill(flow_rate, 365 * hours, price))
        pipe, lift = per_metre * 2000 / 1000, 15.4 * lift_energy * price / 1000
        return flow_rate, bore, pipe, lift, pipe + lift

    day_price = (8 * 0.08 + 16 * 0.18) / 24
    day_flow, day_bore, day_pipe, day_lift, day_total = plan(24, day_price)
    night_flow, night_bore, night_pipe, night_lift, night_total = plan(8, 0.08)
    lead = 1 - night_total / day_total
    work.require(0 < lead < 0.1, "night pumping is narrowly ahead")
    return locals()


@problem(
    title="Build once, or build twice",
    kind="design",
    statement="""
        A pumped main must carry 50 L/s of water for 15 years. If a planned suburb is built, it must
        then carry 100 L/s for 15 more; if not, the flow stays at 50 L/s. You may lay one pipe for
        the whole 30 years, or lay a smaller one now and a second beside it in year 15 if it is
        needed. Pipe costs 100 + 1000 $D$ dollars a metre, with the bore $D$ in metres. The pumps
        run 6000 hours a year with an overall efficiency of 0.72, and electricity costs 0.15 dollars
        a kilowatt-hour. Take $f = 0.02$ and a discount rate of 5 %, at which a dollar a year for 15
        years is worth 10.38 dollars at their start. What do you advise?
    """,
    hint="Price a metre of each plan twice: once with the suburb, and once without it.",
    solution=r"""
        The lift costs the same under both plans, so leave it out. Friction in a metre of pipe takes
        a power of $8 \rho f Q^3/(\pi^2 \eta D^5)$. Its present value has the form $k/D^5$, and
        $100 + 1000 D + k/D^5$ is least when $D^6 = k/200$. Anything paid in year 15 is multiplied
        by $1.05^{-15} = <<later||3>>$.

        A single pipe sized for the suburb has $k = <<grown||3>>$, in dollars and metres, and a bore
        of <<single_bore|mm|3>>. For the staged plan, let each pipe have its own pump and carry
        50 L/s. The first has $k = <<steady||3>>$ and a bore of <<first_bore|mm|3>>. The second,
        which serves for only 15 years, has a bore of <<second_bore|mm|3>>. The present values, in
        dollars for each metre of the route, are these.

        | | Suburb built | Not built |
        |:--|--:|--:|
        | One pipe | <<single_grown||3>> | <<single_steady||3>> |
        | In stages | <<staged_grown||3>> | <<staged_steady||3>> |

        The single pipe risks wasting <<waste||2>> dollars a metre, and stands to save
        <<saving||3>>. It is the better bet if the chance of the suburb is more than about
        <<chance|%|2>>, so lay one pipe of about 300 mm. Capacity is cheap at the outset, since
        twice the flow needs far less than twice the bore. Against that, two pipes would keep some
        water flowing while one was repaired, and the second might outlast the 30 years.
    """,
)
def build_once_or_twice(work: Work) -> Working:
    multiple, later = _worth_of_yearly_dollar(0.05, 15), 1.05**-15
    small, large = (multiple * _friction_bill(flow_rate, 6000, 0.15) for flow_rate in (0.05, 0.1))
    grown, steady = small + later * large, small + later * small
    single_bore, single_grown = _economic_pipe(grown)
    single_steady = 100 + 1000 * single_bore + steady / single_bore**5
    first_bore, staged_steady = _economic_pipe(steady)
    second_bore, second_cost = _economic_pipe(small)
    staged_grown = staged_steady + later * second_cost
    waste, saving = single_steady - staged_steady, staged_grown - single_grown
    chance = waste / (waste + saving)
    return locals()
