"""The exercises that follow those of core.py. Their order fixes their numbers."""

from math import exp, sqrt

from pipecourse import (
    FROM_CHART,
    Choice,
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

from .core import UNDISCOUNTED, worth_of_yearly_dollar


@problem(
    title="The lifetime cost of a borehole pump",
    kind="calculation",
    difficulty="routine",
    given={
        "volume": Given(600, "m³", vary=(400, 900, 25), symbol="Vol"),
        "head": Given(85, "m", vary=(60, 120, 5), symbol="h_p"),
        "density": Given(1000, "kg/m³", symbol="rho"),
        "efficiency": Given(0.65, vary=(0.6, 0.7, 0.01), symbol="eta_o"),
        "price": Given(0.16, vary=(0.12, 0.2, 0.01), symbol="e"),
        "purchase": Given(12000, symbol="C_pump"),
        "years": Given(12, vary=(10, 15, 1), symbol="n"),
        "rate": Given(6, "%", vary=(4, 8, 0.5), symbol="i"),
    },
    latex={"Vol": r"\mathcal{V}"},
    statement="""
        The pump in a borehole delivers <<volume>> of water, of density <<density>>, on every day of
        the year, against a head of <<head>>. Pump and motor together have an efficiency of
        <<efficiency>>. They cost <<purchase>> dollars now, and will last <<years>> years.
        Electricity costs <<price>> dollars a kilowatt-hour, and is paid for at the end of each
        year. The discount rate is <<rate>>.
    """,
    parts=[
        Number("bill", "Find the yearly bill, in dollars."),
        Number("cost", "Find the lifetime cost of the pump and its electricity, in dollars."),
    ],
    hint="You need the energy, and not the power. A kilowatt-hour is 3.6 × 10⁶ J.",
    solution=r"""
        The day's energy, $W$, does not depend on the number of hours in which the water is pumped.

        <<W = rho*g*Vol*h_p/eta_o|J|kWh>>

        A kilowatt-hour is 3.6 × 10⁶ J. Every year has the same bill $E$, so the sum in equation
        (15.3) is $P E$, where $P$ is the present value of a dollar a year.

        <<empirical E = 365*e*W/3.6e6>>
        <<P = (1 - (1 + i)**-n)/i>>
        <<C = C_pump + P*E>>

        The purchase is only <<share|%|2>> of this, so a more efficient pump could be worth a much
        higher price.
    """,
)
def borehole_pump_lifetime_cost(
    work: Work,
    volume: float,
    head: float,
    density: float,
    efficiency: float,
    price: float,
    purchase: float,
    years: float,
    rate: float,
) -> Working:
    no_purchase = Slip("It looks as if you left out the price of the pump itself.")
    divisor = work.slip(slips.EFFICIENCY_SIDE, right=efficiency, wrong=1 / efficiency)
    bill = 365 * density * GRAVITY * volume * head / divisor / 3.6e6 * price
    multiple = work.slip(UNDISCOUNTED, right=worth_of_yearly_dollar(rate, years), wrong=years)
    cost = work.slip(no_purchase, right=purchase, wrong=0) + multiple * bill
    share = purchase / cost
    work.require(share < 1 / 3, "the electricity is most of the cost")
    return locals()


@problem(
    title="Adapting another town's study",
    kind="calculation",
    difficulty="routine",
    key_only=True,
    given={
        "old_flow": Given(1200, "gpm", symbol="Q_1"),
        "old_bore": Given(11.5, "in", vary=(10.5, 12.5, 0.5), symbol="D_1"),
        "old_price": Given(0.1, symbol="e_1"),
        "new_flow": Given(3500, "gpm", vary=(2400, 5000, 100), symbol="Q_2"),
        "new_price": Given(0.22, vary=(0.18, 0.28, 0.01), symbol="e_2"),
        "dearer": Given(1.3, vary=(1.2, 1.4, 0.05), symbol="m"),
    },
    statement="""
        A study found an economic diameter of <<old_bore>> for a pumped main that carries
        <<old_flow>>, with electricity at <<old_price>> dollars a kilowatt-hour. Another town is to
        pump <<new_flow>>. It pays <<new_price>> dollars a kilowatt-hour, and a foot of pipe of any
        bore costs it <<dearer>> times as much. The hours, the efficiency, the life and the discount
        rate are the same. Use the simple model of equation (15.4), with the same friction factor.
    """,
    parts=[
        Number("diameter", "Find the economic diameter for the second town.", "in"),
        Number("velocity", "Find the velocity in a pipe of that bore.", "ft/s"),
    ],
    hint="""
        Which of $b$ and $c$ holds the price of pipe, and which the price of electricity? Write
        equation (15.4) for each town, and divide one by the other.
    """,
    solution=r"""
        In $D^6 = 5 c Q^3/b$, the constant $c$ is proportional to the price of electricity, $e$, and
        $b$ to that of pipe, which is $m$ times as great in the second town. We divide the equation
        for that town by the equation for the first.

        <<D_2 = D_1*sqrt(Q_2/Q_1)*(e_2/(m*e_1))**(1/6)|ft|in>>
        <<V_2 = 4*Q_2/(pi*D_2**2)|ft/s>>

        The first main runs at <<old_velocity|ft/s|3>>. The flow has no effect on the economic
        velocity, so the difference is due to the prices alone.
    """,
)
def another_towns_study(
    work: Work,
    old_flow: float,
    old_bore: float,
    old_price: float,
    new_flow: float,
    new_price: float,
    dearer: float,
) -> Working:
    flow_alone = Slip("It looks as if you allowed for the flow, but not for the prices.")
    wrong_side = Slip("It looks as if a dearer pipe has made your bore wider. Should it?")
    not_cubed = Slip("It looks as if the flow was not cubed before you took the sixth root.")
    prices = new_price / old_price / work.slip(wrong_side, right=dearer, wrong=1 / dearer)
    flows = (new_flow / old_flow) ** work.slip(not_cubed, right=3, wrong=1)
    diameter = old_bore * (flows * work.slip(flow_alone, right=prices, wrong=1)) ** (1 / 6)
    velocity, old_velocity = new_flow / work.area(diameter), old_flow / work.area(old_bore)
    return locals()


@sketch(
    alt="""A main runs from a pump down to the floor of a valley, at a chainage x, and then climbs
    to a riser that spills into a reservoir, at a chainage L.""",
    shows="x L z z_riser",
)
def _main_across_a_valley() -> show.Sketch:
    s = show.Sketch(x=(-0.4, 13.2), y=(-1.7, 4.3))
    s.tank((10, 2.5), 2.8, 1.4, 0.7)
    s.pipe((0, 1.6), (1.9, 1.6), (3.6, 0.3), (9.4, 2.1), (11.6, 2.1), (11.6, 3.6), width=0.2)
    s.pump((0.5, 1.6), 0.36)
    s.check_valve((1.3, 1.6), 0.22)
    s.arrow((5.9, 1.5), (7.1, 1.87), color=show.BLUE, width=2)
    s.label("$Q$", (6.3, 2.1), color=show.BLUE)
    s.label("valley, at\nelevation $z$", (3.7, 1.9), point_to=(3.6, 0.45))
    s.line((8.8, 3.6), (11.4, 3.6), color=show.GREY, ls="--")
    s.label(r"top of the riser, at $z_\mathrm{riser}$", (8.65, 3.6), ha="right")
    for x, top, bottom in ((0.5, 1.1, -1.2), (3.6, 0.05, -0.55), (11.6, 1.85, -1.2)):
        s.line((x, top), (x, bottom), color=show.GREY, ls="--")
    s.dimension((0.5, -0.4), (3.6, -0.4), "$x$")
    s.dimension((0.5, -1.05), (11.6, -1.05), "$L$", offset=(0, -4))
    return s


@problem(
    title="The pressure on the floor of a valley",
    kind="calculation",
    difficulty="routine",
    given={
        "flow_rate": Given(1600, "gpm", vary=(1300, 1900, 50), symbol="Q"),
        "diameter": Given(12, "in", symbol="D"),
        "length": Given(12000, "ft", vary=(10000, 15000, 500), symbol="L"),
        "chainage": Given(3500, "ft", vary=(3000, 4500, 250), symbol="x"),
        "floor": Given(410, "ft", vary=(360, 460, 10), symbol="z"),
        "riser": Given(620, "ft", symbol="z_riser"),
        "factor": Given(0.024, symbol="f"),
        "specific_weight": Given(62.4, "lbf/ft³", symbol="gamma"),
    },
    latex={"gamma": r"\rho g"},
    statement="""
        A pump sends <<flow_rate>> of water, of specific weight <<specific_weight>>, along a main
        <<length>> long with a bore of <<diameter>> and a friction factor of <<factor>>. The main
        ends in a riser, whose top is at an elevation of <<riser>> and spills into a reservoir. At
        <<chainage>> from the pump, the main crosses a valley, at an elevation of <<floor>>. Neglect
        minor losses.
    """,
    sketch=_main_across_a_valley,
    parts=[
        Number(
            "still",
            "Find the gauge pressure in the valley when the pump is off and its check valve shut.",
            "psi gauge",
        ),
        Number("running", "Find the gauge pressure there while the pump runs.", "psi gauge"),
        Choice(
            "The main roughens with age, and the same flow is pumped. The pressure in the valley",
            [
                Wrong(
                    "falls, because more is lost on the way.",
                    "That holds the pump's head fixed, but it must rise to keep the flow. Which "
                    "end of the grade line cannot move?",
                ),
                Right(
                    "rises, because more is lost beyond.",
                    "The grade line is fixed at the riser, and becomes steeper.",
                ),
                Wrong(
                    "stays the same, because the velocity does.",
                    "That is Bernoulli's equation, which leaves out friction.",
                ),
            ],
        ),
    ],
    hint="The hydraulic grade line ends at the top of the riser. What is its slope in each case?",
    solution=r"""
        With the pump off, the grade line lies level with the top of the riser.

        <<p_off = gamma*(z_riser - z)|lbf/ft²|psi>>

        While the pump runs, equation (15.5) adds the friction between the valley and the riser.

        <<V = 4*Q/(pi*D**2)|ft/s>>
        <<h_f = f*((L - x)/D)*V**2/(2*g)|ft>>
        <<p_on = p_off + gamma*h_f|lbf/ft²|psi>>

        A rougher wall makes $h_f$ greater. So, at a given flow, the old main is the worst case for
        high pressure in a valley, as the new main is for low pressure on a ridge.
    """,
)
def valley_floor_pressure(
    work: Work,
    flow_rate: float,
    diameter: float,
    length: float,
    chainage: float,
    floor: float,
    riser: float,
    factor: float,
    specific_weight: float,
) -> Working:
    upstream = Slip("It looks as if you used the length before the valley, and not that beyond it.")
    against = Slip("It looks as if friction has the wrong sign. How does the grade line slope?")
    still = specific_weight * (riser - work.slip(slips.ELEVATION, right=floor, wrong=0))
    velocity = flow_rate / work.area(diameter)
    beyond = work.slip(upstream, right=length - chainage, wrong=chainage)
    loss = factor * beyond / diameter * velocity**2 / (2 * GRAVITY)
    running = still + specific_weight * work.slip(against, right=loss, wrong=-loss)
    return locals()


def _draw_pumped_main(valve: bool) -> show.Sketch:
    s = show.Sketch(x=(-0.3, 13), y=(-0.6, 3.9))
    s.tank((0, 0), 2, 1.4, 1)
    s.tank((9.2, 2.2), 2.4, 1.5, 1.1)
    s.pipe((1.9, 0.3), (5.2, 0.3), (8.3, 2.5), (9.3, 2.5), width=0.2)
    s.pump((3, 0.3), 0.38)
    s.label("pump", (3, -0.35))
    if valve:
        s.valve((4.35, 0.3), 0.38)
        s.label("valve", (4.4, -0.33))
    s.arrow((6.2, 1.55), (7.2, 2.26), color=show.BLUE, width=2)
    s.label("$Q$", (6.35, 2.25), color=show.BLUE)
    s.label("$L$, $D$", (8.7, 1.45), point_to=(7.5, 1.8))
    s.line((2, 1), (12.3, 1), color=show.GREY, ls="--")
    s.line((11.6, 3.3), (12.3, 3.3), color=show.GREY, ls="--")
    s.dimension((12.1, 1), (12.1, 3.3), r"$\Delta z$", offset=(5, 0))
    return s


@sketch(
    alt="""A pump draws from an open tank and sends water up a main of length L and bore D to
    another, whose surface is delta z higher.""",
    shows="dz L D",
)
def _ageing_main() -> show.Sketch:
    return _draw_pumped_main(valve=False)


@problem(
    title="The worst case in twenty",
    kind="calculation",
    difficulty="standard",
    key_only=True,
    given={
        "shutoff": Given(70, "m", symbol="h_0"),
        "curvature": Given(-6000, "s²/m⁵", symbol="c_2"),
        "lift": Given(35, "m", vary=(24, 48, 1), symbol="dz"),
        "length": Given(2500, "m", vary=(1500, 3800, 100), symbol="L"),
        "diameter": Given(200, "mm", symbol="D"),
        "kinematic_viscosity": Given(1.14e-6, "m²/s", symbol="nu"),
        "new_roughness": Given(0.05, "mm", symbol="eps_0"),
        "growth": Given(0.02, "mm", vary=(0.015, 0.035, 0.005), symbol="a"),
        "spread": Given(0.6, vary=(0.4, 0.7, 0.05), symbol="sigma"),
        "years": Given(25, symbol="n"),
    },
    statement=r"""
        A pump has the curve $h_p = h_0 + c_2 Q^2$, with $h_0 = <<shutoff>>$ and
        $c_2 = <<curvature>>$. It lifts water, of kinematic viscosity <<kinematic_viscosity>>, by
        <<lift>> between two open tanks. The main is <<length>> long with a bore of <<diameter>>,
        and its minor losses are negligible. Its roughness is <<new_roughness>> when new.

        The roughness grows at a steady but uncertain rate, which is as likely to be above
        <<growth>> a year as below it. The natural logarithm of the rate is normally distributed,
        with a standard deviation of $\sigma = <<spread>>$. A normal variable is more than 1.645
        standard deviations above its mean in one case in twenty.
    """,
    sketch=_ageing_main,
    parts=[
        Number(
            "roughness",
            "What roughness will be exceeded after <<years>> years in only one case in twenty?",
            "mm",
        ),
        Number(
            "flow_rate",
            "What flow rate can be promised at that age, in nineteen cases in twenty?",
            "L/s",
            FROM_CHART,
        ),
    ],
    hint=r"""
        Add $1.645\,\sigma$ to the logarithm of the rate, and use equation (15.2). Then equate the
        pump's curve to the system curve, guess $f$, and iterate.
    """,
    solution=r"""
        The middle estimate of the yearly growth is $a$, so the mean of the logarithm is $\ln a$.
        One case in twenty exceeds the growth $a_{95}$ whose logarithm is $\ln a + 1.645\,\sigma$.

        <<a_95 = a*exp(1.645*sigma)|m|mm>>
        <<eps = eps_0 + a_95*n|m|mm>>

        A smoother main always passes more, so the flow at this roughness is exceeded in nineteen
        cases in twenty. The system curve is $h_p = \Delta z + r Q^2$, and we equate it to the
        pump's curve. We guess <<take f = 0.03>>, and iterate.

        <<passes f>>
        <<r = 8*f*L/(pi**2*g*D**5)|s²/m⁵>>
        <<Q = sqrt((h_0 - dz)/(r - c_2))|m³/s|L/s>>
        <<Re = 4*Q/(pi*D*nu)>>
        <<f = Moody(Re, eps/D)>>
        <<table f in, r, Q, f>>

        The passes settle at $Q = <<Q>>$, where the flow is turbulent. The middle estimate of the
        growth would give <<likely_flow|L/s|3>>. With only one uncertain input, this one calculation
        does the work of a Monte Carlo study.
    """,
)
def worst_case_in_twenty(
    work: Work,
    shutoff: float,
    curvature: float,
    lift: float,
    length: float,
    diameter: float,
    kinematic_viscosity: float,
    new_roughness: float,
    growth: float,
    spread: float,
    years: float,
) -> Working:
    def flow_with(wall: float) -> float:
        def spare_head(flow: float) -> float:
            speed = flow / work.area(diameter)
            factor = work.friction_factor(speed * diameter / kinematic_viscosity, wall / diameter)
            loss = factor * length / diameter * speed**2 / (2 * GRAVITY)
            rise = work.slip(slips.ELEVATION, right=lift, wrong=0)
            return shutoff + curvature * flow**2 - rise - loss

        return work.root(spare_head, 0.002, 0.2)

    not_logarithm = Slip("It looks as if you took the rate itself to be normal, not its logarithm.")
    middle = Slip("It looks as if you used the middle rate, which is exceeded half of the time.")
    shift = work.slip(middle, right=1.645 * spread, wrong=0)
    fast = growth * work.slip(not_logarithm, right=exp(shift), wrong=1 + shift)
    roughness = new_roughness + fast * years
    flow_rate, likely_flow = flow_with(roughness), flow_with(new_roughness + growth * years)
    work.regime(flow_rate / work.area(diameter) * diameter / kinematic_viscosity, "turbulent")
    return locals()


@sketch(
    alt="""Two pumps stand a height z s above a river, each on its own suction pipe. They deliver
    through check valves to one main, which climbs to a reservoir delta z above the river.""",
    shows="dz L D D_s",
)
def _two_pumps_by_a_river() -> show.Sketch:
    s = show.Sketch(x=(-1.1, 13), y=(-0.3, 5.5))
    s.tank((0, 0), 4.4, 1.3, 0.9)
    s.label("river", (2.6, 0.4))
    s.tank((9.4, 3.8), 2.2, 1.5, 1.1)
    s.pipe((1.8, 0.35), (1.8, 3.4), (5.6, 3.4), (8.4, 4.1), (9.5, 4.1), width=0.2)
    s.pipe((3.4, 0.35), (3.4, 3.4), width=0.2)
    for x in (1.8, 3.4):
        s.pump((x, 2), 0.36, 90)
        s.check_valve((x, 2.75), 0.24, 90)
    s.label("each suction pipe, $D_s$", (6.7, 1.6), point_to=(3.55, 1.35))
    s.label("main, $L$, $D$", (5.9, 4.6), point_to=(6.8, 3.85))
    s.line((-0.5, 2), (1.35, 2), color=show.GREY, ls="--")
    s.line((-0.5, 0.9), (0, 0.9), color=show.GREY, ls="--")
    s.dimension((-0.3, 0.9), (-0.3, 2), "$z_s$", offset=(-5, 0))
    s.line((4.4, 0.9), (12.3, 0.9), color=show.GREY, ls="--")
    s.line((11.6, 4.9), (12.3, 4.9), color=show.GREY, ls="--")
    s.dimension((12.1, 0.9), (12.1, 4.9), r"$\Delta z$", offset=(5, 0))
    return s


@problem(
    title="Placing two pumps beside a river",
    kind="calculation",
    difficulty="challenging",
    given={
        "shutoff": Given(200, "ft", symbol="h_0"),
        "curvature": Given(-3, "s²/ft⁵", symbol="c_2"),
        "suction_need": Given(0.6, "s²/ft⁵", vary=(0.5, 0.7, 0.05), symbol="k"),
        "suction_bore": Given(12, "in", symbol="D_s"),
        "suction_losses": Given(2.5, symbol="sumK_s"),
        "lift": Given(90, "ft", vary=(80, 120, 5), symbol="dz"),
        "length": Given(6000, "ft", vary=(5000, 9000, 250), symbol="L"),
        "diameter": Given(14, "in", symbol="D"),
        "factor": Given(0.02, symbol="f"),
        "atmosphere": Given(14.7, "psi", symbol="p_1"),
        "vapour": Given(0.5, "psi", symbol="p_v"),
        "specific_weight": Given(62.2, "lbf/ft³", symbol="gamma"),
        "margin": Given(5, "ft", symbol="M_min"),
    },
    latex={"gamma": r"\rho g"},
    statement=r"""
        Two identical pumps in parallel lift water from a river to a reservoir <<lift>> higher.
        Either may also run alone. With a flow $q$ through it, each gives a head of $h_0 + c_2 q^2$
        and requires an NPSH of $k q^2$, where $h_0 = <<shutoff>>$, $c_2 = <<curvature>>$ and
        $k = <<suction_need>>$. Each has its own suction pipe, of bore <<suction_bore>>, which loses
        <<suction_losses>> velocity heads in all. The pumps share a main <<length>> long, with a
        bore of <<diameter>> and a friction factor of <<factor>>. Neglect other losses.

        The water has a specific weight of <<specific_weight>> and an absolute vapour pressure of
        <<vapour>>, and the atmosphere is at <<atmosphere>>. The available NPSH must always be at
        least <<margin>> more than the required NPSH.
    """,
    sketch=_two_pumps_by_a_river,
    parts=[
        Number("both", "Find the flow in the main when both pumps run.", "gpm"),
        Number("alone", "Find the flow when one runs alone.", "gpm"),
        Number("height", "How high above the river may the pumps stand?", "ft", 0.02),
    ],
    hint="""
        Write each loss as a resistance times the square of the flow in that pipe. In which case is
        the flow through one pump the greater?
    """,
    solution=r"""
        Each loss is a resistance times the square of a flow: $r$ for the main, and $r_s$ for one
        suction pipe.

        <<r = 8*f*L/(pi**2*g*D**5)|s²/ft⁵>>
        <<r_s = 8*sumK_s/(pi**2*g*D_s**4)|s²/ft⁵>>

        When both run, the main carries $2q$, so $h_0 + c_2 q^2 = \Delta z + r_s q^2 + 4 r q^2$.

        <<Q_both = 2*sqrt((h_0 - dz)/(4*r + r_s - c_2))|ft³/s|gpm>>

        When one runs alone, the main carries only $q$.

        <<q = sqrt((h_0 - dz)/(r + r_s - c_2))|ft³/s|gpm>>

        This is more than half of $Q_\mathrm{both}$. So the worst case for cavitation is one pump
        alone, which has the greater suction loss and requires the greater NPSH. By equation (11.6),

        <<h_L = r_s*q**2|ft>>
        <<NPSH_R = k*q**2|ft>>
        <<z_s = (p_1 - p_v)/gamma - h_L - NPSH_R - M_min|ft>>

        A designer who checked only the station's greatest flow would allow <<unsafe|ft|3>>, and
        would lose the margin whenever one pump was stopped.
    """,
)
def two_pumps_by_a_river(
    work: Work,
    shutoff: float,
    curvature: float,
    suction_need: float,
    suction_bore: float,
    suction_losses: float,
    lift: float,
    length: float,
    diameter: float,
    factor: float,
    atmosphere: float,
    vapour: float,
    specific_weight: float,
    margin: float,
) -> Working:
    doubled = Slip("It looks as if you doubled the flow of one pump. The main then loses more.")
    both_running = Slip("It looks as if you placed the pumps for both running. Is that the worst?")
    no_margin = Slip("It looks as if you left out the margin of NPSH.")
    no_vapour = Slip("It looks as if the vapour pressure has been left out.")
    main = factor * length / diameter / (2 * GRAVITY * work.area(diameter) ** 2)
    suction = suction_losses / (2 * GRAVITY * work.area(suction_bore) ** 2)
    spare = shutoff - work.slip(slips.ELEVATION, right=lift, wrong=0)
    alone = sqrt(spare / (main + suction - curvature))
    shared = sqrt(spare / (4 * main + suction - curvature))
    both = 2 * work.slip(doubled, right=shared, wrong=alone)
    room = (atmosphere - work.slip(no_vapour, right=vapour, wrong=0)) / specific_weight
    room -= work.slip(no_margin, right=margin, wrong=0)
    safe, unsafe = (room - (suction + suction_need) * flow**2 for flow in (alone, shared))
    height = work.slip(both_running, right=safe, wrong=unsafe)
    work.require(height > 1, "the pumps may stand above the river")
    return locals()


@sketch(
    alt="""A pump draws from an open tank and sends water through a valve and up a main of length L
    and bore D to another tank, whose surface is delta z higher.""",
    shows="Q dz L D",
)
def _throttled_main() -> show.Sketch:
    return _draw_pumped_main(valve=True)


@problem(
    title="What a variable-speed drive is worth",
    kind="calculation",
    difficulty="challenging",
    key_only=True,
    given={
        "flow_rate": Given(40, "L/s", vary=(32, 46, 1), symbol="Q"),
        "shutoff": Given(50, "m", symbol="h_0"),
        "curvature": Given(-3200, "s²/m⁵", symbol="c_2"),
        "lift": Given(15, "m", vary=(7, 20, 1), symbol="dz"),
        "length": Given(800, "m", vary=(500, 900, 50), symbol="L"),
        "diameter": Given(200, "mm", symbol="D"),
        "roughness": Given(0.15, "mm", symbol="eps"),
        "fittings": Given(6, symbol="sumK"),
        "density": Given(998, "kg/m³", symbol="rho"),
        "kinematic_viscosity": Given(1e-6, "m²/s", symbol="nu"),
        "efficiency": Given(0.7, symbol="eta_o"),
        "hours": Given(5000, vary=(3500, 7000, 500), symbol="t_y"),
        "price": Given(0.15, symbol="e"),
        "years": Given(12, symbol="n"),
        "rate": Given(6, "%", symbol="i"),
    },
    statement="""
        A factory pumps <<flow_rate>> of water between two open tanks, up a lift of <<lift>>. The
        pipe is <<length>> long, with a bore of <<diameter>> and a roughness of <<roughness>>. The
        water has a density of <<density>> and a kinematic viscosity of <<kinematic_viscosity>>.
        At full speed the pump has the curve $h_p = h_0 + c_2 Q^2$, with $h_0 = <<shutoff>>$ and
        $c_2 = <<curvature>>$. The pump is too large, so a valve is partly closed to reduce the
        flow to that needed.

        A variable-speed drive would slow the pump, and give the same flow with the valve wide open.
        The loss coefficients, with that of the exit, would then add up to <<fittings>>. Take the
        overall efficiency to be <<efficiency>> in both cases. The pump runs for <<hours>> hours a
        year, and electricity costs <<price>> dollars a kilowatt-hour, paid at the end of each year.
        The drive would last <<years>> years, and the discount rate is <<rate>>.
    """,
    sketch=_throttled_main,
    parts=[
        Number("head", "Find the pump head needed with the valve wide open.", "m", FROM_CHART),
        Number("speed", "At what fraction of full speed should the pump then run?", "", 0.02),
        Number(
            "worth",
            "What is the most, in dollars, that the factory should pay for the drive?",
            "",
            FROM_CHART,
        ),
    ],
    hint="""
        Use the affinity laws of chapter 11 to show that, at a fraction $s$ of full speed, the curve
        is $h_p = s^2 h_0 + c_2 Q^2$. The drive saves the head that the valve now takes.
    """,
    solution=r"""
        Equation (15.1) gives the head that is needed with the valve wide open.

        <<V = 4*Q/(pi*D**2)|m/s>>
        <<Re = V*D/nu>>
        <<f = Moody(Re, eps/D)>>
        <<h_p = dz + (f*(L/D) + sumK)*(V**2/(2*g))|m>>

        At a fraction $s$ of full speed, the affinity laws multiply each flow on the curve by $s$
        and each head by $s^2$. The curve becomes $h_p = s^2 h_0 + c_2 Q^2$.

        <<s = sqrt((h_p - c_2*Q**2)/h_0)>>

        At present the pump gives its full-speed head at this flow, and the valve takes the excess.

        <<h_valve = h_0 + c_2*Q**2 - h_p|m>>
        <<Wdot = rho*g*Q*h_valve/eta_o|W|kW>>

        The drive saves this power, and is worth the present value of the yearly saving $E$, in
        dollars. A dollar a year has the present value $P$.

        <<empirical E = t_y*e*Wdot/1000>>
        <<P = (1 - (1 + i)**-n)/i>>
        <<C = P*E>>

        The flow never changes, so a smaller pump would save as much, and might cost less.
    """,
)
def variable_speed_drive_worth(
    work: Work,
    flow_rate: float,
    shutoff: float,
    curvature: float,
    lift: float,
    length: float,
    diameter: float,
    roughness: float,
    fittings: float,
    density: float,
    kinematic_viscosity: float,
    efficiency: float,
    hours: float,
    price: float,
    years: float,
    rate: float,
) -> Working:
    heads_alone = Slip("It looks as if you scaled the head with the speed, but not the flow.")
    from_shutoff = Slip("It looks as if you took the throttled pump to give its shut-off head.")
    velocity = flow_rate / work.area(diameter)
    reynolds = velocity * diameter / kinematic_viscosity
    work.regime(reynolds, "turbulent")
    factor = work.friction_factor(reynolds, roughness / diameter)
    loss = (factor * length / diameter + fittings) * velocity**2 / (2 * GRAVITY)
    head = work.slip(slips.ELEVATION, right=lift, wrong=0) + loss
    full = shutoff + curvature * flow_rate**2
    squared = (head - curvature * flow_rate**2) / shutoff
    speed = sqrt(work.slip(heads_alone, right=squared, wrong=head / full))
    wasted = work.slip(from_shutoff, right=full, wrong=shutoff) - head
    work.require(wasted > loss, "the valve takes much of the pump's head")
    divisor = work.slip(slips.EFFICIENCY_SIDE, right=efficiency, wrong=1 / efficiency)
    yearly = density * GRAVITY * flow_rate * wasted / divisor / 1000 * hours * price
    worth = yearly * work.slip(UNDISCOUNTED, right=worth_of_yearly_dollar(rate, years), wrong=years)
    return locals()
