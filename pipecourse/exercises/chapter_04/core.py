"""The exercises that open the chapter's list. Their order fixes their numbers."""

from math import sqrt

import sympy as sp

from pipecourse import Formula, Given, Number, Slip, Work, Working, problem, slips
from pipeutils import GRAVITY


@problem(
    title="What friction takes",
    kind="concept",
    statement="""
        Water flows steadily along a long, level, insulated pipe of constant bore. A classmate
        says: "Friction slows things down, so the head loss is the kinetic energy that the water
        gives to the wall." Find two errors in this. Which kind of energy does fall along the
        pipe, and where does it go? What changes if the pipe runs downhill at just the slope that
        keeps the pressure constant?
    """,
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
    given={
        "flow_rate": Given(40, "L/min", vary=(25, 70, 1)),
        "drop": Given(14, "MPa", vary=(9, 21, 0.5)),
        "density": Given(870, "kg/m³"),
        "specific_heat": Given(1900, "J/(kg K)"),
        "cooling": Given(0.8, "kW", vary=(0.5, 1.2, 0.05)),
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
        The velocity heads and the elevations cancel, and there is no machine, so
        $h_L = \Delta p/(\rho g) = <<head_loss|m>>$. Each kilogram loses
        $g h_L = <<dissipated|J/kg>>$ of mechanical energy.

        The mass flow is $\dot m = \rho Q = <<mass_flow|kg/s>>$. Heat leaves the oil, so $q$ is
        negative: dividing the cooling by $\dot m$ gives $q = <<heat|J/kg>>$. By the definition of
        head loss, the internal energy rises by $g h_L + q = <<stored|J/kg>>$, and dividing by the
        specific heat gives <<warming|K|3>>. The oil gains this on every circuit, which is why
        such a press needs a cooler.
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


@problem(
    title="Two gauges on two bores",
    kind="calculation",
    given={
        "flow_rate": Given(3.4, "L/s", vary=(2.8, 4, 0.1)),
        "density": Given(880, "kg/m³"),
        "viscosity": Given(0.09, "Pa s"),
        "narrow": Given(30, "mm", vary=(28, 34, 1)),
        "pressure_a": Given(60, "kPa", vary=(55, 68, 1)),
        "wide": Given(60, "mm", vary=(55, 75, 5)),
        "pressure_b": Given(75, "kPa", vary=(70, 80, 1)),
        "height": Given(4, "m", vary=(3.5, 7, 0.25)),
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
    hint="Find the Reynolds number at each gauge before you write down its velocity head.",
    solution=r"""
        At A the velocity is <<speed_a|m/s>> and $\mathrm{Re} = <<reynolds||3>>$. At B the velocity
        is <<speed_b|m/s>>, and the Reynolds number is lower still. The flow is laminar, so
        $\alpha = 2$ at both. Adding the pressure, velocity and elevation heads gives

        $$
        \begin{aligned}
        H_A &= <<static_a|m>> + <<kinetic_a|m>> + <<height>> = <<head_a|m>>, \\
        H_B &= <<static_b|m>> + <<kinetic_b|m|3>> = <<head_b|m>>.
        \end{aligned}
        $$

        The total head is greater at A, so the oil flows from A to B, towards the higher
        pressure. The loss is the difference, <<head_loss|m|3>>.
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


@problem(
    title="Power from a town's spare pressure",
    kind="calculation",
    given={
        "flow_rate": Given(120, "L/s", vary=(90, 180, 5)),
        "density": Given(1000, "kg/m³"),
        "fall": Given(85, "m", vary=(70, 120, 1)),
        "pressure": Given(350, "kPa", vary=(280, 420, 10)),
        "diameter": Given(250, "mm", vary=(225, 300, 25)),
        "head_loss": Given(9, "m", vary=(6, 14, 0.5)),
        "efficiency": Given(78, "%", vary=(68, 85, 1)),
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
    hint="Put section 1 on the surface of the reservoir. The water at section 2 still has head.",
    solution=r"""
        At the reservoir surface the gauge pressure and the velocity are zero. At the point of
        delivery the pressure head is <<pressure_head|m>>. The velocity is <<velocity|m/s>>, which
        for water in such a pipe is turbulent, so the velocity head is <<kinetic|m|3>>. The energy
        equation gives

        $$
        h_t = z_1 - z_2 - \frac{p_2}{\rho g} - \frac{V_2^2}{2g} - h_L = <<turbine_head|m>>.
        $$

        The turbine takes $\rho g Q h_t = <<taken|kW>>$ from the water, and <<efficiency>> of that
        is <<power|kW>>.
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


@problem(
    title="A hose up a ladder",
    kind="calculation",
    given={
        "pressure": Given(110, "psi", vary=(80, 150, 5)),
        "bore": Given(2.5, "in"),
        "height": Given(45, "ft", vary=(25, 75, 5)),
        "jet": Given(1.125, "in", vary=(0.875, 1.25, 0.125)),
        "multiple": Given(18, vary=(12, 30, 1)),
        "weight": Given(62.4, "lbf/ft³"),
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
    hint="Use continuity to write all three velocity terms with one unknown velocity.",
    solution=r"""
        Put section 1 at the gauge and section 2 in the jet, where $p_2 = 0$. By continuity,
        $V_1 = (D_2/D_1)^2\,V_2$, so the velocity head in the hose is <<share>> times that of the
        jet. The energy equation, with $\alpha = 1$, is

        $$
        \frac{p_1}{\rho g} - (z_2 - z_1)
        = \frac{V_2^2}{2g} + (<<multiple>> - 1)\,\frac{V_1^2}{2g}
        = <<heads>>\,\frac{V_2^2}{2g}.
        $$

        The pressure head is <<pressure_head|ft>>, so the left side is <<available|ft>> and
        $V_2 = <<jet_speed|ft/s>>$. Multiplying by the area of the jet gives
        $Q = <<flow_rate|ft³/s>>$, and 1 ft³/s is 448.8 US gallons a minute.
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


@problem(
    title="Keeping a main below its grade line",
    kind="design",
    given={
        "source": Given(100, "m"),
        "outlet": Given(45, "m"),
        "length": Given(3, "km"),
        "summit": Given(90, "m"),
        "distance": Given(1, "km"),
        "margin": Given(3, "m"),
        "small": Given(17, "m/km"),
        "large": Given(4.1, "m/km"),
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
    hint="Draw the HGL from the reservoir. It has to clear the summit, as well as reach the tank.",
    solution=r"""
        The fall is <<fall|m|2>>, and 150 mm pipe all the way would lose <<all_small|m|2>>, so it
        seems to be enough. But its HGL would pass the summit at <<low_line|m|2>>, below the pipe.

        Only <<allowed|m|1>> may be lost before the summit. A mixture of the two sizes loses just
        that when <<least|m|3>> of it is 200 mm pipe. Losses grow as a pipe ages, so a sound
        choice is 200 mm up to the summit and 150 mm beyond it. The HGL then falls gently to
        <<high_line|m|3>> at the summit, and more steeply afterwards.

        It arrives with <<spare|m|3>> to spare, which the valve must dissipate. At the reservoir
        the valve would lower the whole HGL by that amount, and the pressure head at the summit
        would be <<throttled|m|2>>. That is impossible, since a vacuum is only about 10 m of water
        below atmospheric pressure. The water would boil, the column would break, and the main
        would not carry its flow. So put the valve at the tank. The disadvantage is that the pipe
        must then bear the full static head of the reservoir when the valve is shut.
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
    allowed = source - summit - margin
    least = (small * distance - allowed) / (small - large)
    spare = high_line - small * (length - distance) - outlet
    throttled = high_line - spare - summit
    work.require(throttled < -10.4, "a valve at the reservoir breaks the column")
    work.require(all_small < fall and low_line < summit, "only the summit rules out the small pipe")
    return locals()
