"""The exercises that open the chapter's list. Their order fixes their numbers."""

from math import pi, sqrt

import sympy as sp

from pipecourse import (
    FROM_CHART,
    Choice,
    Formula,
    Given,
    Number,
    Right,
    Slip,
    Work,
    Working,
    Wrong,
    problem,
    sketch,
    slips,
)
from pipeutils import GRAVITY
from pipeutils import display as show

UNDISCOUNTED = Slip("It looks as if you added the yearly amounts without discounting them.")


def worth_of_yearly_dollar(rate: float, years: float) -> float:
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
    difficulty="standard",
    statement="""
        The economic diameter of a pumped main has been found. Then two changes are proposed. One
        would move the reservoir uphill, doubling the static lift, with the same flow and length of
        pipe. The other would keep the lift and the flow, but use the main only in droughts, for a
        tenth as many hours. A councillor argues that the first calls for a wider pipe, since the
        bill for electricity will be much larger, and that the second changes nothing, since the
        flow is the same.
    """,
    parts=[
        Choice(
            "Which of the councillor's claims is right?",
            [
                Wrong(
                    "Both of them.",
                    "The best bore balances the price of pipe against the cost of friction. Ask "
                    "what each change does to those two.",
                ),
                Wrong(
                    "Only the first.",
                    "The bill does grow, but would a wider pipe save any of the extra?",
                ),
                Wrong(
                    "Only the second.",
                    "The same flow loses the same head, but friction is paid for by the hour.",
                ),
                Right(
                    "Neither of them.",
                    "The cost of the lift does not depend on the bore. That of friction does, and "
                    "it is proportional to the hours.",
                ),
            ],
        )
    ],
    hint="Which part of the bill for electricity depends on the diameter?",
    solution=r"""
        Neither is. Lifting the water costs the same through any pipe, so a greater lift raises the
        whole curve of cost against diameter without moving its lowest point. It calls for a
        different pump, and perhaps a thicker wall, but not for a wider bore.

        The hours do matter, because they multiply the cost of friction while the price of the pipe
        stays the same. The economic diameter goes as the sixth root of that cost, so a tenth of the
        hours makes it <<share|%|2>> of what it was. A pipe that is seldom used should be narrower,
        with a higher velocity, provided that the pump and the pressure allow it.
    """,
)
def higher_reservoir_wider_pipe(work: Work) -> Working:
    share = 0.1 ** (1 / 6)
    return locals()


@problem(
    title="What a lining is worth",
    kind="calculation",
    difficulty="standard",
    given={
        "flow_rate": Given(2400, "gpm", vary=(1800, 3200, 100), symbol="Q"),
        "length": Given(9000, "ft", vary=(5000, 14000, 500), symbol="L"),
        "diameter": Given(16, "in", symbol="D"),
        "old_factor": Given(0.042, vary=(0.034, 0.050, 0.001), symbol="f_old"),
        "new_factor": Given(0.016, symbol="f_new"),
        "efficiency": Given(0.74, vary=(0.66, 0.80, 0.02), symbol="eta_o"),
        "hours": Given(6000, vary=(4000, 8000, 500), symbol="t_y"),
        "price": Given(0.14, vary=(0.10, 0.20, 0.01), symbol="e"),
        "years": Given(25, vary=(20, 30, 5), symbol="n"),
        "rate": Given(5, "%", vary=(3, 7, 0.5), symbol="i"),
    },
    latex={"gamma": r"\rho g"},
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
        The lift does not change, so the head saved is the difference of the two friction losses.

        <<V = 4*Q/(pi*D**2)|ft/s>>
        <<dh = (f_old - f_new)*(L/D)*V**2/(2*g)|ft>>

        With <<take gamma = 62.4 lbf/ft³|lbf/ft³>>, the electrical power saved is

        <<Wdot = gamma*Q*dh/eta_o|ft lbf/s|kW>>

        A kilowatt is 737.6 ft lbf/s. We find the yearly saving $E$ in dollars, and its present
        value $S$ in thousands of dollars, with $P$ for the present value of a dollar a year.

        <<empirical E = t_y*e*Wdot/737.6>>
        <<P = (1 - (1 + i)**-n)/i>>
        <<S = P*E/1000>>

        If the lining costs more than this, it has to be justified by something other than energy,
        such as cleaner water or fewer leaks.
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
    weight = 62.4 * 157.0875  # N/m³
    velocity = flow_rate / work.area(diameter)
    saved = old_factor - work.slip(whole_loss, right=new_factor, wrong=0)
    head = saved * length / diameter * velocity**2 / (2 * GRAVITY)
    divisor = work.slip(slips.EFFICIENCY_SIDE, right=efficiency, wrong=1 / efficiency)
    power = weight * flow_rate * head / divisor
    yearly = power / 1000 * hours * price
    multiple = work.slip(UNDISCOUNTED, right=worth_of_yearly_dollar(rate, years), wrong=years)
    worth = yearly * multiple / 1000
    return locals()


@sketch(
    alt="""A pumped main climbs to a summit, a height z above the surface of a tank. It runs down
    for a length l, through a valve, to an outlet below that surface.""",
    shows="Q D z l",
)
def _summit_and_valve() -> show.Sketch:
    s = show.Sketch(x=(-0.3, 13), y=(-0.5, 4.4))
    s.tank((9.6, 0.6), 2.2, 1.7, 1.3)
    s.pipe((0, 0.2), (1.6, 0.2), (4.6, 3.6), (8.2, 0.95), (9.7, 0.95), width=0.2)
    s.pump((0.8, 0.2), 0.38)
    s.valve((8.95, 0.95), 0.38)
    s.label("valve, $K$", (8.6, 0.25))
    s.arrow((1.9, 1.25), (2.7, 2.15), color=show.BLUE, width=2)
    s.label("$Q$", (1.9, 2), color=show.BLUE)
    s.label("summit", (4.6, 4.05))
    s.label("bore $D$, length $l$\nfrom the summit", (5.1, 1), point_to=(6.3, 2.2))
    s.line((4.9, 3.6), (12.4, 3.6), color=show.GREY, ls="--")
    s.line((11.8, 1.9), (12.4, 1.9), color=show.GREY, ls="--")
    s.dimension((12.2, 1.9), (12.2, 3.6), "$z$", offset=(5, 0))
    return s


@problem(
    title="Holding up the pressure on a summit",
    kind="calculation",
    difficulty="standard",
    given={
        "flow_rate": Given(40, "L/s", vary=(30, 55, 1), symbol="Q"),
        "diameter": Given(200, "mm", symbol="D"),
        "roughness": Given(0.05, "mm", symbol="eps_0"),
        "height": Given(6, "m", vary=(4, 9, 0.5), symbol="z"),
        "distance": Given(350, "m", vary=(150, 425, 25), symbol="l"),
        "least_head": Given(5, "m", symbol="h_min"),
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
    sketch=_summit_and_valve,
    hint="Start at the surface of the tank, and follow the hydraulic grade line back upstream.",
    solution=r"""
        Losses beyond the summit hold its pressure up, so the worst case is the new pipe. The water
        has <<take nu = 1e-6 m²/s|m²/s>>.

        <<V = 4*Q/(pi*D**2)|m/s>>
        <<Re = V*D/nu>>
        <<f = Moody(Re, eps_0/D)>>
        <<h_f = f*(l/D)*V**2/(2*g)|m>>

        The exit loss just uses up the velocity head, so the hydraulic grade line ends at the
        surface of the tank. At the summit it must stand $z + h_\mathrm{min}$ above that surface.
        Friction supplies part of this, and the valve must take the rest.

        <<h_m = z + h_min - h_f|m>>
        <<K = 2*g*h_m/V**2>>

        The pump must supply that head whenever it runs. A valve that senses the pressure and opens
        as the pipe ages would waste less, and could also shut to keep the summit full when the pump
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


@sketch(
    alt="""A main of length L and bore D runs down from one reservoir, through a valve, to another
    whose surface is lower by the head loss.""",
    shows="Q h_L L D",
)
def _gravity_main() -> show.Sketch:
    s = show.Sketch(x=(-0.3, 13.2), y=(-0.4, 4))
    s.tank((0, 2.2), 2.4, 1.6, 1.2)
    s.tank((9.4, 0), 2.4, 1.6, 1.2)
    s.pipe((2.3, 2.5), (3, 2.5), (7.9, 0.35), (9.5, 0.35), width=0.2)
    s.valve((8.65, 0.35), 0.38)
    s.label("valve", (8.6, 0.95))
    s.arrow((4.9, 2.15), (6.1, 1.62), color=show.BLUE, width=2)
    s.label("$Q$", (5.8, 2.25), color=show.BLUE)
    s.label("$L$, $D$", (3.7, 0.9), point_to=(4.7, 1.62))
    s.line((2.4, 3.4), (12.4, 3.4), color=show.GREY, ls="--")
    s.line((11.8, 1.2), (12.4, 1.2), color=show.GREY, ls="--")
    s.dimension((12.2, 1.2), (12.2, 3.4), "$h_L$", offset=(5, 0))
    return s


@problem(
    title="The year a gravity main falls short",
    kind="calculation",
    difficulty="standard",
    given={
        "length": Given(3000, "m", symbol="L"),
        "diameter": Given(250, "mm", symbol="D"),
        "fall": Given(29, "m", vary=(26, 33, 0.5), symbol="h_L"),
        "flow_rate": Given(70, "L/s", vary=(66, 73, 1), symbol="Q"),
        "new_roughness": Given(0.05, "mm", symbol="eps_0"),
        "growth": Given(0.025, "mm", vary=(0.02, 0.04, 0.005), symbol="a"),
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
    sketch=_gravity_main,
    hint="Both $f$ and the Reynolds number are known, so Colebrook's equation gives the roughness.",
    solution=r"""
        With the valve wide open, friction takes the whole fall at the required flow.

        <<V = 4*Q/(pi*D**2)|m/s>>
        <<f = 2*g*D*h_L/(L*V**2)>>

        With <<take nu = 1e-6 m²/s|m²/s>> the flow is turbulent, and equation (14.9) gives the
        roughness.

        <<Re = V*D/nu>>
        <<eps = 3.7*D*(10**(-1/(2*sqrt(f))) - 2.51/(Re*sqrt(f)))|m|mm>>

        The roughness grows by $a$ each year, so equation (15.2) gives the age in years.

        <<t = (eps - eps_0)/a>>

        Do not rely on the date. If the true friction factor is 10 % above Colebrook's, the same
        calculation gives <<early||2>> years. The friction factor grows so slowly that a small error
        in it is a large error in time.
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
    difficulty="challenging",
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
        Call the two terms $C_1$ and $C_2$, and their sum $C$. Then $D\,dC/dD = n C_1 - 5 C_2$,
        which is zero at the economic diameter. There $C_2/C_1 = n/5$, whatever the prices and the
        flow, and this gives a quick test of any design.

        Multiplying the diameter by $s$ multiplies $C_1$ by $s^n$ and $C_2$ by $s^{-5}$. The new
        sum is $C_1\,(s^n + n s^{-5}/5)$, and we divide it by the least, $C_1\,(1 + n/5)$.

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
    difficulty="challenging",
    given={
        "volume": Given(2000, "m³", symbol="Vol"),
        "lift": Given(60, "m", symbol="dz"),
        "length": Given(2, "km", symbol="L"),
        "density": Given(1000, "kg/m³", symbol="rho"),
    },
    latex={"Vol": r"\mathcal{V}"},
    statement="""
        A village needs <<volume>> a day of water, of density <<density>>, lifted <<lift>> through a
        new main <<length>> long. Electricity costs 0.08 dollars a kilowatt-hour for eight hours
        each night, and 0.18 dollars otherwise. Pipe costs 100 + 1000 $D$ dollars a metre, with the
        bore $D$ in metres. Take $f = 0.02$, an overall efficiency of 0.72, and a present value of
        15.4 dollars for each dollar of yearly cost. Should the pump run all day or only at night?
        Recommend a bore, and say what else you would want to price.
    """,
    parts=[
        Number("day_bore", "Find the economic diameter if the pump runs all day.", "mm"),
        Number("night_bore", "Find the economic diameter if it runs only at night.", "mm"),
    ],
    hint="Each plan has its own flow rate and economic diameter. Compare them at their best.",
    solution=r"""
        Friction in a metre of pipe takes an electrical power of $B Q^3/D^5$ kilowatts. With
        <<take f = 0.02>> and <<take eta_o = 0.72>>,

        <<empirical B = 8*rho*f/(1000*pi**2*eta_o)>>

        We multiply by the hours, the price and <<take P = 15.4>> to get its present value, $k/D^5$.
        The cost of a metre, $100 + 1000 D + k/D^5$, is least when $D^6 = k/200$. Under either plan
        the lift takes $W$ kilowatt-hours a year, each of 3.6 × 10⁶ J.

        <<empirical W = 365*rho*g*Vol*dz/(3.6e6*eta_o)>>

        Pumping all day takes <<take t_d = 24>> hours, at the mean price. Costs are in dollars.

        <<e = (8*0.08 + 16*0.18)/24>>
        <<empirical Q = Vol/(3600*t_d)|m³/s|L/s>>
        <<empirical k = 365*t_d*e*P*B*Q**3>>
        <<empirical D_day = (k/200)**(1/6)|m|mm>>
        <<empirical C_metre = 100 + 1000*D_day + k/D_day**5>>
        <<empirical C_day = C_metre*L + P*e*W>>

        Pumping at night has <<take t_d = 8>> and <<take e = 0.08>>.

        <<empirical Q = Vol/(3600*t_d)|m³/s|L/s>>
        <<empirical k = 365*t_d*e*P*B*Q**3>>
        <<empirical D_night = (k/200)**(1/6)|m|mm>>
        <<empirical C_metre = 100 + 1000*D_night + k/D_night**5>>
        <<empirical C_night = C_metre*L + P*e*W>>

        Night pumping is cheaper, but only by <<lead|%|1>>. It needs a pump for three times the
        flow, and storage for the 16 hours when the pump is idle, and those could easily use up the
        saving. It also relies on a tariff that may not last.

        If the village already has the storage, pump at night through the standard size next above
        <<night_bore|mm|3>>. If not, a bore near 200 mm is a sound choice: it costs little more than
        the best for pumping all day, and leaves room to move some of the pumping into the night.
    """,
)
def pumping_only_at_night(
    work: Work, volume: float, lift: float, length: float, density: float
) -> Working:
    one_year = Slip("It looks as if you set one year's electricity against the price of the pipe.")
    same_flow = Slip("It looks as if you kept the same flow rate, though the hours are fewer.")
    day_tariff = Slip("It looks as if you charged all 24 hours at the daytime price.")
    multiple = work.slip(one_year, right=15.4, wrong=1)
    lift_energy = density * GRAVITY * lift * volume * 365 / 0.72 / 3.6e6

    def plan(hours: float, price: float) -> tuple[float, float]:
        flow_rate = volume / (3600 * work.slip(same_flow, right=hours, wrong=24))
        bore, per_metre = _economic_pipe(multiple * _friction_bill(flow_rate, 365 * hours, price))
        return bore, per_metre * length + multiple * lift_energy * price

    day_price = work.slip(day_tariff, right=(8 * 0.08 + 16 * 0.18) / 24, wrong=0.18)
    day_bore, day_total = plan(24, day_price)
    night_bore, night_total = plan(8, 0.08)
    lead = 1 - night_total / day_total
    work.require(0 < lead < 0.1, "night pumping is narrowly ahead")
    return locals()


@problem(
    title="Build once, or build twice",
    kind="design",
    difficulty="challenging",
    given={
        "first_flow": Given(50, "L/s", symbol="Q_1"),
        "grown_flow": Given(100, "L/s", symbol="Q_2"),
    },
    statement="""
        A pumped main must carry <<first_flow>> of water, of density 1000 kg/m³, for 15 years. If a
        planned suburb is built, it must then carry <<grown_flow>> for 15 more; if not, the flow
        stays at <<first_flow>>. You may lay one pipe for the whole 30 years, or lay a smaller one
        now and a second beside it in year 15 if it is needed. Pipe costs 100 + 1000 $D$ dollars a
        metre, with the bore $D$ in metres. The pumps run 6000 hours a year with an overall
        efficiency of 0.72, and electricity costs 0.15 dollars a kilowatt-hour. Take $f = 0.02$ and
        a discount rate of 5 %, at which a dollar a year for 15 years is worth 10.38 dollars at
        their start. What do you advise?
    """,
    parts=[
        Number(
            "single_bore",
            "Find the economic diameter of the single pipe, if the suburb is sure to be built.",
            "mm",
        ),
        Number(
            "first_bore",
            "Find that of the first pipe of the staged plan, if it carries <<first_flow>> for all "
            "30 years.",
            "mm",
        ),
    ],
    hint="Price a metre of each plan twice: once with the suburb, and once without it.",
    solution=r"""
        The lift costs the same under both plans, so we leave it out. Friction in a metre of pipe
        takes a power of $8 \rho f Q^3/(\pi^2 \eta_o D^5)$. We have <<take rho = 1000 kg/m³|kg/m³>>,
        <<take f = 0.02>> and <<take eta_o = 0.72>>, with <<take t_y = 6000>> hours a year,
        <<take e = 0.15>> and <<take P = 10.38>>. So 15 years of friction are worth $c Q^3/D^5$
        dollars at their start. Anything paid in year 15 is multiplied by $m$.

        <<empirical c = 8*rho*f*t_y*e*P/(1000*pi**2*eta_o)>>
        <<m = 1.05**-15>>

        A metre of pipe then has a lifetime cost of the form $100 + 1000 D + k/D^5$, which is least
        when $D^6 = k/200$. For a single pipe that is sized for the suburb,

        <<empirical k_one = c*(Q_1**3 + m*Q_2**3)>>
        <<empirical D_one = (k_one/200)**(1/6)|m|mm>>

        In the staged plan, each pipe has its own pump and carries $Q_1$. The first serves for 30
        years, and the second for only 15.

        <<empirical k_1 = c*Q_1**3*(1 + m)>>
        <<empirical D_1 = (k_1/200)**(1/6)|m|mm>>
        <<empirical D_2 = (c*Q_1**3/200)**(1/6)|m|mm>>

        We price a metre of each plan in dollars, first without the suburb.

        <<empirical C_one = 100 + 1000*D_one + k_1/D_one**5>>
        <<empirical C_staged = 100 + 1000*D_1 + k_1/D_1**5>>

        With the suburb the costs are $G$, and the staged plan needs its second pipe.

        <<empirical G_one = 100 + 1000*D_one + k_one/D_one**5>>
        <<empirical C_second = 100 + 1000*D_2 + c*Q_1**3/D_2**5>>
        <<G_staged = C_staged + m*C_second>>

        The single pipe risks wasting <<waste||2>> dollars a metre, and may save <<saving||3>>. It
        is the better choice if the chance of the suburb is more than about <<chance|%|2>>, so lay
        one pipe of about 300 mm. Capacity is cheap at the outset, since twice the flow needs far
        less than twice the bore. Against that, two pipes would keep some water flowing while one
        was repaired, and the second might outlast the 30 years.
    """,
)
def build_once_or_twice(work: Work, first_flow: float, grown_flow: float) -> Working:
    not_deferred = Slip("It looks as if you valued the last 15 years as though they began today.")
    multiple = worth_of_yearly_dollar(0.05, 15)
    later = work.slip(not_deferred, right=1.05**-15, wrong=1)
    small, large = (
        multiple * _friction_bill(flow, 6000, 0.15) for flow in (first_flow, grown_flow)
    )
    grown, steady = small + later * large, small + later * small
    single_bore, single_grown = _economic_pipe(grown)
    single_steady = 100 + 1000 * single_bore + steady / single_bore**5
    first_bore, staged_steady = _economic_pipe(steady)
    second_bore, second_cost = _economic_pipe(small)
    staged_grown = staged_steady + later * second_cost
    waste, saving = single_steady - staged_steady, staged_grown - single_grown
    chance = waste / (waste + saving)
    return locals()
