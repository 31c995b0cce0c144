"""The exercises that open the chapter's list. Their order fixes their numbers."""

from math import sqrt

import sympy as sp

from pipecourse import (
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


@problem(
    title="What friction takes",
    kind="concept",
    difficulty="standard",
    statement="""
        Water flows steadily along a long, level, insulated pipe of constant bore. A classmate
        says: "Friction slows things down, so the head loss is the kinetic energy that the water
        gives to the wall." Find two errors in this. Which kind of energy does fall along the
        pipe, and where does it go?
    """,
    parts=[
        Choice(
            "The same flow now runs downhill, at just the slope that keeps the pressure constant. "
            "Compared with the level pipe, the water is warmed",
            [
                Wrong(
                    "not at all, because it loses no pressure.",
                    "A head loss is a fall in total head, and pressure is only one part of that.",
                ),
                Right(
                    "just as much, because it is sheared as before.",
                    "The same flow has the same loss, which potential energy now supplies.",
                ),
                Wrong(
                    "less, because gravity does some of the work.",
                    "Gravity changes where the energy comes from. Does it change the sliding of "
                    "one layer over another?",
                ),
                Wrong(
                    "more, because it loses its height as well.",
                    "That adds the fall to the old pressure drop, but the pressure no longer "
                    "drops.",
                ),
            ],
        )
    ],
    hint="Go through the entries in the energy account, and ask which of them are free to change.",
    solution=r"""
        First, the water does not slow down. The flow rate and the area are the same at every
        section, and so is the kinetic energy. Second, the wall receives no energy: the water
        that touches it is at rest and does no work on it, and the insulation stops any heat.

        In the level pipe it is the flow work $p/\rho$ that falls. Layers of water slide over one
        another and turn it into internal energy, so the water leaves very slightly warmer.

        In the sloping pipe the same flow has the same loss and the same warming, but potential
        energy supplies them. The hydraulic grade line then runs parallel to the pipe.
    """,
)
def what_friction_takes(work: Work) -> Working:
    return locals()


@problem(
    title="A relief valve runs hot",
    kind="calculation",
    difficulty="standard",
    given={
        "flow_rate": Given(40, "L/min", vary=(25, 70, 1), symbol="Q"),
        "drop": Given(14, "MPa", vary=(9, 21, 0.5), symbol="dp"),
        "density": Given(870, "kg/m³", symbol="rho"),
        "specific_heat": Given(1900, "J/(kg K)", symbol="c"),
        "cooling": Given(0.8, "kW", vary=(0.5, 1.2, 0.05), symbol="P"),
    },
    statement="""
        While a hydraulic press stands idle, <<flow_rate>> of oil escapes through a relief valve
        and a finned return pipe, and its pressure falls by <<drop>>. The inlet and the outlet
        have the same bore and elevation. The valve and the pipe give off <<cooling>> of heat to
        the room. The oil has a constant density of <<density>> and a specific heat of
        <<specific_heat>>.
    """,
    parts=[
        Number("head_loss", "Find the head loss.", "m"),
        Number("warming", "By how much does the temperature of the oil rise?", "K"),
    ],
    hint="The lost mechanical energy either stays in the oil or leaves it as heat.",
    solution=r"""
        The velocity heads and the elevations cancel, and there is no machine.

        <<h_L = dp/(rho*g)|m>>

        Heat leaves the oil at the rate $P$, so the heat that each kilogram receives is negative.

        <<mdot = rho*Q|kg/s>>
        <<q = -P/mdot|J/kg>>

        By equation (4.4), the internal energy rises by $g h_L + q$, and that is $c\,\Delta T$.

        <<dT = (g*h_L + q)/c|K>>

        The oil gains this on every circuit, which is why such a press needs a cooler.
    """,
)
def relief_valve_warming(
    work: Work, flow_rate: float, drop: float, density: float, specific_heat: float, cooling: float
) -> Working:
    per_mass = Slip("It looks as if an energy in J/kg was taken for a head. Check the factor g.")
    dissipated = drop / density
    head_loss = dissipated / work.slip(per_mass, right=GRAVITY, wrong=1)
    mass_flow = density * flow_rate
    insulated = Slip("It looks as if you left out the heat that goes to the room.")
    heat_sign = Slip("It looks as if the heat has the wrong sign. It leaves the oil.")
    heat = work.slip(insulated, right=cooling, wrong=0) / mass_flow
    heat *= work.slip(heat_sign, right=-1, wrong=1)
    stored = dissipated + heat
    warming = stored / specific_heat
    return locals()


@sketch(
    alt="""A line has a narrow bore and a gauge at A. It descends and widens to a second gauge at B,
    which is zA lower. The direction of flow is not shown.""",
    shows="p_A D_A p_B D_B z_A",
)
def _two_bores() -> show.Sketch:
    s = show.Sketch(x=(-0.3, 13), y=(-1, 3.7))
    path = (1.2, 2.2), (4.6, 2.2), (6.8, 0), (7.6, 0), (8.6, 0), (12.6, 0)
    s.pipe(*path, width=(0.3, 0.3, 0.3, 0.3, 0.65, 0.65), fill=show.OIL)
    for name, place, level, half in (("A", 3, 2.2, 0.15), ("B", 11, 0, 0.33)):
        s.gauge((place, level + half), (place, level + 1.05))
        s.label(f"$p_{name}$", (place + 0.75, level + 1.05))
        s.label(f"{name}, bore $D_{name}$", (place, level - half - 0.4))
    s.line((0.5, 2.2), (1.1, 2.2), color=show.GREY, ls="--")
    s.line((0.5, 0), (6.4, 0), color=show.GREY, ls="--")
    s.label("datum", (3, -0.35), color=show.GREY)
    s.dimension((0.7, 0), (0.7, 2.2), "$z_A$", offset=(-5, 0))
    return s


@problem(
    title="Two gauges on two bores",
    kind="calculation",
    difficulty="standard",
    given={
        "flow_rate": Given(3.4, "L/s", vary=(2.8, 4, 0.1), symbol="Q"),
        "density": Given(880, "kg/m³", symbol="rho"),
        "viscosity": Given(0.09, "Pa s", symbol="mu"),
        "narrow": Given(30, "mm", vary=(28, 34, 1), symbol="D_A"),
        "pressure_a": Given(60, "kPa", vary=(55, 68, 1), symbol="p_A"),
        "wide": Given(60, "mm", vary=(55, 75, 5), symbol="D_B"),
        "pressure_b": Given(75, "kPa", vary=(70, 80, 1), symbol="p_B"),
        "height": Given(4, "m", vary=(3.5, 7, 0.25), symbol="z_A"),
    },
    statement="""
        A meter shows that a line carries <<flow_rate>> of oil, but not in which direction. The
        oil has a density of <<density>> and a viscosity of <<viscosity>>. At A the bore is
        <<narrow>> and a gauge reads <<pressure_a>>. At B, which is <<height>> lower, the bore is
        <<wide>> and a gauge reads <<pressure_b>>. Take the flow to be fully developed at both
        gauges. There is no pump between them.
    """,
    parts=[
        Number("head_a", "Find the total head at A, with the datum at B.", "m"),
        Number("head_loss", "Decide which way the oil flows, and find the head loss.", "m"),
    ],
    sketch=_two_bores,
    hint="Find the Reynolds number at each gauge before you write down its velocity head.",
    solution=r"""
        <<V_A = 4*Q/(pi*D_A**2)|m/s>>
        <<V_B = 4*Q/(pi*D_B**2)|m/s>>
        <<Re_A = rho*V_A*D_A/mu>>

        In the wider bore the Reynolds number is lower still. The flow is laminar, so
        <<take alpha = 2>> at both gauges.

        <<H_A = p_A/(rho*g) + alpha*V_A**2/(2*g) + z_A|m|5>>
        <<H_B = p_B/(rho*g) + alpha*V_B**2/(2*g)|m|5>>

        The total head is greater at A, so the oil flows from A to B, towards the higher pressure.

        <<h_L = H_A - H_B|m>>
    """,
)
def two_gauges_two_bores(
    work: Work,
    flow_rate: float,
    density: float,
    viscosity: float,
    narrow: float,
    pressure_a: float,
    wide: float,
    pressure_b: float,
    height: float,
) -> Working:
    speed_a, speed_b = flow_rate / work.area(narrow), flow_rate / work.area(wide)
    reynolds = density * speed_a * narrow / viscosity
    work.regime(reynolds, "laminar")
    flat = Slip("It looks as if you took α = 1. Check the Reynolds number.")
    no_kinetic = Slip("It looks as if the velocity heads are missing. The bores differ.")
    alpha = work.slip(no_kinetic, right=work.slip(flat, right=2, wrong=1), wrong=0)
    kinetic_a, kinetic_b = (alpha * speed**2 / (2 * GRAVITY) for speed in (speed_a, speed_b))
    static_a, static_b = pressure_a / (density * GRAVITY), pressure_b / (density * GRAVITY)
    elevation = work.slip(slips.ELEVATION, right=height, wrong=0)
    head_a = static_a + kinetic_a + elevation * work.slip(slips.ELEVATION_SIGN, right=1, wrong=-1)
    head_b = static_b + kinetic_b
    work.require(head_a > head_b + 1 and pressure_b > pressure_a, "the oil flows from A to B")
    head_loss = abs(head_a - head_b)
    return locals()


@sketch(
    alt="""A main runs down from a reservoir and through a turbine to the point of delivery, where a
    gauge reads p2. The surface of the reservoir is z1 above that point.""",
    shows="z_1 p_2 D Q",
)
def _reservoir_and_turbine() -> show.Sketch:
    s = show.Sketch(x=(-1.2, 13), y=(-1.05, 4.1))
    s.tank((0.3, 2.3), 2.8, 1.5, 1.1)
    s.station("1", (2.2, 3.75))
    s.pipe((3, 2.6), (3.9, 2.6), (6.4, 0), (11.3, 0), width=0.26)
    s.area(
        (7.4, -0.3),
        (8.4, -0.55),
        (8.4, 0.55),
        (7.4, 0.3),
        fill="white",
        ec=show.INK,
        lw=1.4,
        zorder=7,
    )
    s.label("turbine", (7.9, 0.95))
    s.gauge((10.2, 0.13), (10.2, 0.95))
    s.label("$p_2$", (10.95, 0.95))
    s.station("2", (10.2, -0.55))
    s.label("bore $D$", (11.4, -0.6))
    s.arrow((11.5, 0), (12.7, 0), color=show.BLUE, width=2)
    s.label("$Q$", (12.1, 0.45), color=show.BLUE)
    s.line((-0.5, 3.4), (0.2, 3.4), color=show.GREY, ls="--")
    s.line((-0.5, 0), (6, 0), color=show.GREY, ls="--")
    s.dimension((-0.3, 0), (-0.3, 3.4), "$z_1$", offset=(-5, 0))
    return s


@problem(
    title="Power from a town's spare pressure",
    kind="calculation",
    difficulty="standard",
    given={
        "flow_rate": Given(120, "L/s", vary=(90, 180, 5), symbol="Q"),
        "density": Given(1000, "kg/m³", symbol="rho"),
        "fall": Given(85, "m", vary=(70, 120, 1), symbol="z_1"),
        "pressure": Given(350, "kPa", vary=(280, 420, 10), symbol="p_2"),
        "diameter": Given(250, "mm", vary=(225, 300, 25), symbol="D"),
        "head_loss": Given(9, "m", vary=(6, 14, 0.5), symbol="h_L"),
        "efficiency": Given(78, "%", vary=(68, 85, 1), symbol="eta"),
    },
    statement=r"""
        A town draws <<flow_rate>> of water ($\rho$ = <<density>>) from a reservoir whose
        surface is <<fall>> above the point of delivery. There the main has a bore of
        <<diameter>>, and the gauge pressure must be <<pressure>>. The pipework loses
        <<head_loss>> of head. At present a valve destroys the surplus, and it is to be replaced
        by a turbine that turns <<efficiency>> of the power it takes from the water into
        electricity.
    """,
    parts=[
        Number("turbine_head", "Find the turbine head.", "m"),
        Number("power", "Find the electrical power.", "kW"),
    ],
    sketch=_reservoir_and_turbine,
    hint="Put section 1 on the surface of the reservoir. The water at section 2 still has head.",
    solution=r"""
        Section 1 is the surface of the reservoir, where the gauge pressure and the velocity are
        zero. Section 2 is the point of delivery, which is also the datum.

        <<V_2 = 4*Q/(pi*D**2)|m/s>>

        Water at this speed in such a pipe is turbulent, so $\alpha = 1$ in equation (4.5).

        <<h_t = z_1 - p_2/(rho*g) - V_2**2/(2*g) - h_L|m>>

        The turbine takes a power $\rho g Q h_t$ from the water, and passes on a fraction $\eta$.

        <<Wdot = eta*rho*g*Q*h_t|W|kW>>
    """,
)
def spare_pressure_turbine(
    work: Work,
    flow_rate: float,
    density: float,
    fall: float,
    pressure: float,
    diameter: float,
    head_loss: float,
    efficiency: float,
) -> Working:
    velocity = flow_rate / work.area(diameter)
    work.regime(velocity * diameter / 1e-6, "turbulent")
    kinetic = velocity**2 / (2 * GRAVITY)
    open_end = Slip("It looks as if you left out the pressure that the town still needs.")
    pressure_head = work.slip(open_end, right=pressure, wrong=0) / (density * GRAVITY)
    loss_sign = Slip("It looks as if the loss has the wrong sign. It goes on the downstream side.")
    lost = work.slip(loss_sign, right=head_loss, wrong=-head_loss)
    turbine_head = fall - pressure_head - kinetic - lost
    work.require(turbine_head > 5, "there is head to spare")
    taken = density * GRAVITY * flow_rate * turbine_head
    power = taken * work.slip(slips.EFFICIENCY_SIDE, right=efficiency, wrong=1 / efficiency)
    return locals()


@sketch(
    alt="""A hose of bore D1 has a gauge at its inlet on the ground. It climbs to a nozzle, delta z
    higher, from which a jet of diameter D2 leaves into the air.""",
    shows="p_1 D_1 D_2 dz",
)
def _hose_and_nozzle() -> show.Sketch:
    s = show.Sketch(x=(-0.3, 13), y=(-0.9, 4.2))
    path = (0.2, 0), (3.8, 0), (7, 3), (7.9, 3), (8.6, 3)
    s.pipe(*path, width=(0.32, 0.32, 0.32, 0.32, 0.14))
    s.area((8.6, 2.93), (10.8, 2.93), (10.8, 3.07), (8.6, 3.07), ec=show.BLUE, lw=0.6)
    s.gauge((1, 0.16), (1, 1))
    s.label("$p_1$", (1.75, 1))
    s.station("1", (1, -0.55))
    s.station("2", (9.1, 2.5))
    s.label("hose, bore $D_1$", (3.7, 2.6), point_to=(5.3, 1.68))
    s.label("jet, diameter $D_2$", (10.4, 3.85), point_to=(9.8, 3.08))
    s.line((4.3, 0), (11.9, 0), color=show.GREY, ls="--")
    s.line((11, 3), (11.9, 3), color=show.GREY, ls="--")
    s.dimension((11.7, 0), (11.7, 3), r"$\Delta z$", offset=(5, 0))
    return s


@problem(
    title="A hose up a ladder",
    kind="calculation",
    difficulty="challenging",
    given={
        "pressure": Given(110, "psi", vary=(80, 150, 5), symbol="p_1"),
        "bore": Given(2.5, "in", symbol="D_1"),
        "height": Given(45, "ft", vary=(25, 75, 5), symbol="dz"),
        "jet": Given(1.125, "in", vary=(0.875, 1.25, 0.125), symbol="D_2"),
        "multiple": Given(18, vary=(12, 30, 1), symbol="k"),
        "weight": Given(62.4, "lbf/ft³", symbol="gamma"),
    },
    statement=r"""
        A gauge at the inlet of a fire hose with a bore of <<bore>> reads <<pressure>>. The hose
        climbs a ladder to a nozzle <<height>> above the gauge, from which a jet <<jet>> across
        leaves into the air. Tests show that the hose and nozzle together lose <<multiple>>
        times the velocity head in the hose. The flow is turbulent, and $\rho g$ = <<weight>>.
    """,
    parts=[
        Number("jet_speed", "Find the velocity of the jet.", "ft/s"),
        Number("flow_rate", "Find the flow rate.", "gpm"),
    ],
    latex={"gamma": r"\rho g"},
    sketch=_hose_and_nozzle,
    hint="Use continuity to write all three velocity terms with one unknown velocity.",
    solution=r"""
        Put section 1 at the gauge and section 2 in the jet, where $p_2 = 0$. With $\alpha = 1$ and
        a loss of $k$ velocity heads, the energy equation is

        $$
        \frac{p_1}{\rho g} - \Delta z = \frac{V_2^2}{2g} + (k - 1)\,\frac{V_1^2}{2g}.
        $$

        We call the left side $h$. By continuity, $V_1^2$ is a fraction $s$ of $V_2^2$.

        <<h = p_1/gamma - dz|ft>>
        <<s = (D_2/D_1)**4>>
        <<V_2 = sqrt(2*g*h/(1 + (k - 1)*s))|ft/s>>
        <<Q = V_2*pi*D_2**2/4|ft³/s|gpm>>
    """,
)
def hose_up_a_ladder(
    work: Work,
    pressure: float,
    bore: float,
    height: float,
    jet: float,
    multiple: float,
    weight: float,
) -> Working:
    pressure_head = pressure / weight
    lift = work.slip(slips.ELEVATION, right=height, wrong=0)
    available = pressure_head - work.slip(slips.ELEVATION_SIGN, right=lift, wrong=-lift)
    share = (jet / bore) ** 4
    jet_loss = Slip("It looks as if you based the loss on the velocity of the jet, not the hose.")
    no_jet = Slip("It looks as if you left out the velocity head that the jet carries away.")
    heads = multiple * work.slip(jet_loss, right=share, wrong=1) - share
    heads += work.slip(no_jet, right=1, wrong=0)
    jet_speed = sqrt(2 * GRAVITY * available / heads)
    flow_rate = jet_speed * work.area(jet)
    return locals()


@problem(
    title="From a parabola to a plug",
    kind="derivation",
    difficulty="challenging",
    statement=r"""
        Paints and polymer solutions, which thin as they are sheared, have laminar profiles that
        are blunter than the parabola. A family that describes them is
        $u = u_{\max}\,[1 - (r/R)^n]$, with $n \ge 2$. Test your results at $n = 2$ and as $n$
        grows very large.
    """,
    parts=[
        Formula("ratio", r"Find $V/u_{\max}$.", "n"),
        Formula("alpha", r"Find the kinetic-energy coefficient $\alpha$.", "n"),
    ],
    hint="Put $s = r/R$. What fraction of the area lies in a ring of width $ds$?",
    solution=r"""
        With $s = r/R$, a ring is a fraction $2s\,ds$ of the area, so

        $$
        \frac{V}{u_{\max}} = \int_0^1 (1 - s^n)\,2s\,ds = <<ratio>>.
        $$

        For $\alpha$ we need the average of the cube. Expand it as $1 - 3s^n + 3s^{2n} - s^{3n}$,
        integrate term by term, and put the four fractions over one denominator:

        $$
        \int_0^1 (1 - s^n)^3\,2s\,ds = <<cube>>.
        $$

        Dividing this by $(V/u_{\max})^3$ gives $\alpha$. At $n = 2$ the results are one half and
        2, as for the parabola. As $n$ grows the profile becomes uniform, and both tend to 1.
    """,
)
def parabola_to_plug(work: Work) -> Working:
    n, s = sp.symbols("n s", positive=True)

    def average(quantity: sp.Expr) -> sp.Expr:
        terms = sp.expand(2 * s * quantity).args
        return sp.factor(sum(sp.integrate(sp.powsimp(term), (s, 0, 1)) for term in terms))

    ratio, cube = average(1 - s**n), average((1 - s**n) ** 3)
    alpha = sp.factor(cube / ratio**3)
    return locals()


@sketch(
    alt="""A main of length L leaves a reservoir whose surface is at z1, crosses a sharp summit at
    zs, a length l along it, and ends in a much lower tank whose surface is at z2.""",
    shows="z_1 z_s z_2 l L",
)
def _main_over_a_summit() -> show.Sketch:
    s = show.Sketch(x=(-0.3, 13), y=(-0.3, 4.9))
    s.tank((0, 3.2), 1.8, 1.2, 0.9)
    s.label("$z_1$", (1.25, 4.45))
    s.tank((10.8, 0.2), 1.8, 1.2, 0.9)
    s.label("$z_2$", (12.05, 1.45))
    path = (1.7, 3.4), (2.1, 3.4), (2.9, 1.2), (3.8, 1.2), (4.7, 3.3), (6, 0.4), (10.9, 0.4)
    s.pipe(*path, width=0.16)
    s.label("summit at $z_s$, a length $l$ along the main", (8.6, 4.1), point_to=(4.8, 3.45))
    s.label("whole length $L$", (8.4, 1.5), point_to=(8, 0.52))
    return s


@problem(
    title="Keeping a main below its grade line",
    kind="design",
    difficulty="challenging",
    given={
        "source": Given(100, "m", symbol="z_1"),
        "outlet": Given(45, "m", symbol="z_2"),
        "length": Given(3, "km", symbol="L"),
        "summit": Given(90, "m", symbol="z_s"),
        "distance": Given(1, "km", symbol="l"),
        "margin": Given(3, "m", symbol="h_min"),
        "small": Given(17, "m/km", symbol="S_150", worked_in="m/m"),
        "large": Given(4.1, "m/km", symbol="S_200", worked_in="m/m"),
    },
    statement="""
        A main <<length>> long is to carry 30 L/s by gravity from a reservoir with its surface at
        an elevation of <<source>> to a tank with its surface at <<outlet>>. It runs through low
        ground, except for one sharp summit at <<summit>>, <<distance>> from the reservoir, where
        the pressure head must be at least <<margin>>. At this flow, 150 mm pipe loses <<small>>,
        and the more expensive 200 mm pipe loses <<large>>. Choose the pipes, say where you would
        put the valve that sets the flow, and sketch the hydraulic grade line. Neglect velocity
        heads.
    """,
    parts=[
        Number("least", "What is the least length of 200 mm pipe that will serve?", "m"),
        Number("surplus", "With just that length, what head must the valve dissipate?", "m"),
    ],
    sketch=_main_over_a_summit,
    hint="Draw the HGL from the reservoir. It has to clear the summit, as well as reach the tank.",
    solution=r"""
        Let $S$ be the loss per unit length. With 150 mm pipe all the way the main would lose
        <<all_small|m|2>> of its fall of <<fall|m|2>>, so that size seems to be enough. But its HGL
        would pass the summit at <<low_line|m|2>>, below the pipe. The most that may be lost before
        the summit is

        <<h_s = z_1 - z_s - h_min|m>>

        Each metre of 200 mm pipe laid there saves $S_{150} - S_{200}$ of head.

        <<L_200 = (S_150*l - h_s)/(S_150 - S_200)|m>>

        The valve must dissipate what the two pipes leave of the fall.

        <<h_f = S_200*L_200 + S_150*(L - L_200)|m>>
        <<h_v = z_1 - z_2 - h_f|m>>

        Losses grow as a pipe ages, so a sound choice is 200 mm up to the summit and 150 mm beyond
        it. The HGL then falls gently to <<high_line|m|3>> at the summit, and more steeply
        afterwards, and the valve takes <<spare|m|3>>.

        At the reservoir the valve would lower the whole HGL by that amount, and the pressure head
        at the summit would be <<throttled|m|2>>. That is impossible, since a vacuum is only about
        10 m of water below atmospheric pressure. The water would boil, the column would break, and
        the main would not carry its flow. So put the valve at the tank. The disadvantage is that
        the pipe must then bear the full static head of the reservoir when the valve is shut.
    """,
)
def main_below_grade_line(
    work: Work,
    source: float,
    outlet: float,
    length: float,
    summit: float,
    distance: float,
    margin: float,
    small: float,
    large: float,
) -> Working:
    fall, all_small = source - outlet, small * length
    low_line, high_line = source - small * distance, source - large * distance
    no_margin = Slip("It looks as if you let the pressure at the summit fall to atmospheric.")
    allowed = source - summit - work.slip(no_margin, right=margin, wrong=0)
    least = (small * distance - allowed) / (small - large)
    surplus = fall - allowed - small * (length - distance)
    spare = high_line - small * (length - distance) - outlet
    throttled = high_line - spare - summit
    work.require(throttled < -10.4, "a valve at the reservoir breaks the column")
    work.require(all_small < fall and low_line < summit, "only the summit rules out the small pipe")
    return locals()
