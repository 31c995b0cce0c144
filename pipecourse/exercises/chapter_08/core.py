"""The exercises that open the chapter's list. Their order fixes their numbers."""

from math import log, log10, pi, sqrt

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


def _colebrook_velocity(
    work: Work, speed: float, diameter: float, roughness: float, kinematic_viscosity: float
) -> float:
    """V from the known speed U = V√f, by Colebrook's equation rearranged."""
    relative = roughness / diameter * work.slip(slips.ROUGHNESS_IN_MM, right=1, wrong=1000)
    bracket = relative / 3.7 + 2.51 * kinematic_viscosity / (speed * diameter)
    velocity = -2 * speed * work.slip(slips.LN_FOR_LOG, right=log10(bracket), wrong=log(bracket))
    return velocity * work.slip(slips.FANNING, right=1, wrong=2)


@problem(
    title="A short cut between two tanks",
    kind="concept",
    difficulty="standard",
    statement="""
        A long pipe joins two open tanks whose levels are held fixed. A new route would halve its
        length, with the same bore and the same material. Find the factor by which the flow grows
        if it is laminar, if it is turbulent over a fully rough wall, and if it is turbulent over a
        smooth one. Suppose that the regime does not change.
    """,
    parts=[
        Choice(
            "In which of the three cases does the flow double?",
            [
                Wrong(
                    "In all three.",
                    "That takes the loss to be proportional to the velocity. Over a rough wall, "
                    "which power of V is it?",
                ),
                Wrong(
                    "In none of them.",
                    "That takes the loss to be proportional to V², or nearly so. Is that true in "
                    "every regime?",
                ),
                Right(
                    "Only in laminar flow.",
                    "Only there is the loss proportional to the velocity, as it is to the length.",
                ),
                Wrong(
                    "Only over the fully rough wall.",
                    "There f is constant, but that makes the loss proportional to V², and not V.",
                ),
            ],
        )
    ],
    hint="What is the head loss before and after? How does it vary with velocity in each regime?",
    solution=r"""
        The head loss is the difference between the two levels, so it does not change. The flow
        speeds up until half the length loses as much as the whole length did.

        In laminar flow $h_L \propto L V$, and the flow does double. Over a fully rough wall $f$ is
        constant and $h_L \propto L V^2$, so the flow is multiplied by only
        $\sqrt 2 = <<rough||3>>$. Over a smooth wall $f$ falls a little as the flow speeds up. The
        Blasius formula makes $h_L \propto L V^{1.75}$, and the factor is
        $2^{1/1.75} = <<smooth||3>>$.
    """,
)
def short_cut_between_tanks(work: Work) -> Working:
    rough, smooth = sqrt(2), 2 ** (1 / 1.75)
    return locals()


@problem(
    title="Spacing the stations on an oil line",
    kind="calculation",
    difficulty="standard",
    given={
        "flow_rate": Given(3000, "gpm", vary=(2200, 3800, 50), symbol="Q"),
        "diameter": Given(15.25, "in", symbol="D"),
        "roughness": Given(0.00015, "ft", symbol="eps"),
        "density": Given(1.67, "slug/ft³", symbol="rho"),
        "kinematic_viscosity": Given(1.2e-4, "ft²/s", vary=(0.8e-4, 2e-4, 0.1e-4), symbol="nu"),
        "outlet": Given(900, "psi", vary=(700, 1100, 25), symbol="p_1"),
        "inlet": Given(100, "psi", vary=(75, 150, 25), symbol="p_2"),
        "climb": Given(20, "ft", vary=(12, 30, 1), symbol="dz"),
    },
    statement="""
        A steel pipeline with a bore of <<diameter>> and a roughness of <<roughness>> carries
        <<flow_rate>> of crude oil, of density <<density>> and kinematic viscosity
        <<kinematic_viscosity>>. The oil leaves each pumping station at <<outlet>>, and must reach
        the next at no less than <<inlet>>. A mile is 5280 ft.
    """,
    parts=[
        Number("level", "How far apart may the stations be on level ground?", "mi", FROM_CHART),
        Number(
            "uphill",
            "How far apart may they be where the line climbs <<climb>> in each mile?",
            "mi",
            FROM_CHART,
        ),
    ],
    hint="Find the head that friction takes in each mile. On the slope, add the climb in a mile.",
    solution=r"""
        The length is not needed to enter the chart.

        <<V = 4*Q/(pi*D**2)|ft/s>>
        <<Re = V*D/nu>>
        <<f = Moody(Re, eps/D)>>

        On level ground, friction may take all the head between the two pressures.

        <<h = (p_1 - p_2)/(rho*g)|ft>>
        <<L_level = 2*g*D*h/(f*V**2)|ft|mi>>

        On the slope we cannot subtract the rise first, because it depends on the unknown length.
        But each foot of pipe now costs its friction, $h/L_\mathrm{level}$, and its climb, which is
        $\Delta z$ in every <<take l = 5280 ft|ft>>.

        <<L_slope = h/(h/L_level + dz/l)|ft|mi>>
    """,
)
def oil_station_spacing(
    work: Work,
    flow_rate: float,
    diameter: float,
    roughness: float,
    density: float,
    kinematic_viscosity: float,
    outlet: float,
    inlet: float,
    climb: float,
) -> Working:
    mile = 1609.344
    velocity = flow_rate / work.area(diameter)
    reynolds = velocity * diameter / kinematic_viscosity
    work.regime(reynolds, "turbulent")
    relative = roughness / diameter
    factor = work.friction_factor(reynolds, relative, metric=False)
    gradient = factor / diameter * velocity**2 / (2 * GRAVITY)
    friction = gradient * mile
    all_spent = Slip("It looks as if you let the pressure fall to zero before the next station.")
    head = (outlet - work.slip(all_spent, right=inlet, wrong=0)) / (density * GRAVITY)
    level = head / gradient
    rise = work.slip(slips.ELEVATION, right=climb, wrong=0)
    cost = friction + work.slip(slips.ELEVATION_SIGN, right=rise, wrong=-rise)
    uphill = mile * head / cost
    return locals()


@sketch(
    alt="""A closed tanker, with nitrogen at pressure p1 above its liquid, feeds a pipe that climbs
    to an open tank. The surface there is delta z higher.""",
    shows="p_1 dz L D",
)
def _tanker_and_tank() -> show.Sketch:
    s = show.Sketch(x=(-0.6, 13), y=(-0.9, 4.3))
    s.tank((0, 0), 4, 1.9, 1.1, fill=show.OIL)
    s.line((0, 1.9), (4, 1.9), lw=1.8)
    s.label("nitrogen, $p_1$", (2.6, 1.5))
    s.gauge((2.6, 1.9), (2.6, 2.5))
    s.tank((9, 2.1), 2.4, 1.9, 1.3, fill=show.OIL)
    s.pipe((3.9, 0.25), (5.6, 0.25), (8, 2.35), (9.1, 2.35), width=0.2, fill=show.OIL)
    s.arrow((4.3, -0.25), (5.5, -0.25), color=show.BLUE, width=2)
    s.label("$Q$", (5.9, -0.3), color=show.BLUE)
    s.label("$L$, $D$", (6.1, 2.3), point_to=(7.1, 1.75))
    s.line((4, 1.1), (12.2, 1.1), color=show.GREY, ls="--")
    s.line((11.4, 3.4), (12.2, 3.4), color=show.GREY, ls="--")
    s.dimension((12, 1.1), (12, 3.4), r"$\Delta z$", offset=(5, 0))
    return s


@problem(
    title="Unloading a tanker with nitrogen",
    kind="calculation",
    difficulty="standard",
    given={
        "pressure": Given(180, "kPa", vary=(140, 240, 5), symbol="p_1"),
        "lift": Given(7, "m", vary=(5, 10, 0.5), symbol="dz"),
        "length": Given(120, "m", vary=(90, 200, 5), symbol="L"),
        "diameter": Given(50, "mm", vary=(40, 65, 1), symbol="D"),
        "roughness": Given(0.046, "mm", symbol="eps"),
        "density": Given(790, "kg/m³", symbol="rho"),
        "viscosity": Given(1.2, "mPa s", symbol="mu"),
        "volume": Given(18, "m³", vary=(12, 28, 1), symbol="Vol"),
    },
    latex={"Vol": r"\mathcal V"},
    statement="""
        A road tanker holds <<volume>> of ethanol, of density <<density>> and viscosity
        <<viscosity>>. Nitrogen at a gauge pressure of <<pressure>> above the liquid pushes it into
        a vented tank, whose surface is <<lift>> higher. The steel line is <<length>> long, with a
        bore of <<diameter>> and a roughness of <<roughness>>. Take the lift as constant, and count
        only the friction in the line.
    """,
    parts=[
        Number("flow_rate", "Find the flow rate.", "L/s", tolerance=FROM_CHART),
        Number("duration", "How long does the unloading take?", "min", tolerance=FROM_CHART),
    ],
    sketch=_tanker_and_tank,
    hint=r"Find the head that is left for friction. That fixes $V\sqrt f$, though not $V$ or $f$.",
    solution=r"""
        The energy equation between the two surfaces gives the head that is left for friction, and
        so the known speed $U$.

        <<h_L = p_1/(rho*g) - dz|m>>
        <<U = sqrt(2*g*D*h_L/L)|m/s>>
        <<nu = mu/rho|m²/s>>

        If the flow is turbulent, Colebrook's equation gives the velocity without iteration.

        <<V = -2*U*log(eps/(3.7*D) + 2.51*nu/(U*D))|m/s>>
        <<Re = V*D/nu>>

        The flow is indeed turbulent. Iterating on the chart leads to the same point, at
        $f = <<factor||3>>$.

        <<Q = V*pi*D**2/4|m³/s|L/s>>
        <<t = Vol/Q|s|min>>
    """,
)
def nitrogen_unloading(
    work: Work,
    pressure: float,
    lift: float,
    length: float,
    diameter: float,
    roughness: float,
    density: float,
    viscosity: float,
    volume: float,
) -> Working:
    rise = work.slip(slips.ELEVATION, right=lift, wrong=0)
    loss = pressure / (density * GRAVITY) - work.slip(slips.ELEVATION_SIGN, right=rise, wrong=-rise)
    speed = sqrt(2 * GRAVITY * diameter * loss / length)
    nu = viscosity / density
    velocity = work.slip(
        slips.LAMINAR_LAW,
        right=_colebrook_velocity(work, speed, diameter, roughness, nu),
        wrong=speed**2 * diameter / (64 * nu),
    )
    reynolds = velocity * diameter / nu
    work.regime(reynolds, "turbulent")
    factor = (speed / velocity) ** 2
    flow_rate = velocity * work.area(diameter)
    duration = volume / flow_rate
    return locals()


@problem(
    title="A thermal oil, cold and hot",
    kind="calculation",
    difficulty="standard",
    given={
        "head": Given(6, "m", vary=(5, 9, 0.25), symbol="h_L"),
        "length": Given(80, "m", vary=(60, 100, 5), symbol="L"),
        "diameter": Given(50, "mm", vary=(44, 62, 1), symbol="D"),
        "roughness": Given(0.046, "mm", symbol="eps"),
        "cold": Given(200, "mm²/s", vary=(140, 320, 10), symbol="nu_cold"),
        "hot": Given(4, "mm²/s", vary=(2.5, 6, 0.25), symbol="nu_hot"),
    },
    statement="""
        The oil that heats a chemical plant returns by gravity from one vented tank to another,
        whose surface is <<head>> lower. The pipe runs full, and is <<length>> long with a bore of
        <<diameter>> and a roughness of <<roughness>>. The kinematic viscosity is <<cold>> at a
        cold start and <<hot>> when the plant is hot. Count only the friction in the pipe.
    """,
    parts=[
        Number("cold_flow", "Find the flow rate at a cold start.", "L/s"),
        Number("hot_flow", "Find the flow rate when the plant is hot.", "L/s", FROM_CHART),
    ],
    hint="You are not told the regime. Assume one, solve, and see whether the answer agrees.",
    solution=r"""
        Friction takes the whole difference in level. For the cold oil we try the laminar law.

        <<V = g*D**2*h_L/(32*nu_cold*L)|m/s>>
        <<Re = V*D/nu_cold>>

        This is far below 2300, so the flow is indeed laminar.

        <<Q_cold = V*pi*D**2/4|m³/s|L/s>>

        For the hot oil the same law gives <<trial|m/s|3>> and
        $\mathrm{Re} = <<trial_reynolds||2>>$, which contradicts it. So we assume turbulent flow.

        <<U = sqrt(2*g*D*h_L/L)|m/s>>
        <<V = -2*U*log(eps/(3.7*D) + 2.51*nu_hot/(U*D))|m/s>>
        <<Re = V*D/nu_hot>>

        This time the assumption holds.

        <<Q_hot = V*pi*D**2/4|m³/s|L/s>>

        Heating divides the viscosity by <<thinning||2>>, but multiplies the flow by only
        <<gain||2>>.
    """,
)
def thermal_oil_return(
    work: Work,
    head: float,
    length: float,
    diameter: float,
    roughness: float,
    cold: float,
    hot: float,
) -> Working:
    speed = sqrt(2 * GRAVITY * diameter * head / length)
    not_turbulent = Slip("It looks as if you used a turbulent law for a laminar flow. Check Re.")
    cold_velocity = work.slip(
        not_turbulent,
        right=GRAVITY * diameter**2 * head / (32 * cold * length),
        wrong=_colebrook_velocity(work, speed, diameter, roughness, cold),
    )
    cold_reynolds = cold_velocity * diameter / cold
    work.regime(cold_reynolds, "laminar")
    trial = GRAVITY * diameter**2 * head / (32 * hot * length)
    trial_reynolds = trial * diameter / hot
    hot_velocity = work.slip(
        slips.LAMINAR_LAW,
        right=_colebrook_velocity(work, speed, diameter, roughness, hot),
        wrong=trial,
    )
    hot_reynolds = hot_velocity * diameter / hot
    work.regime(hot_reynolds, "turbulent")
    cold_flow, hot_flow = cold_velocity * work.area(diameter), hot_velocity * work.area(diameter)
    thinning, gain = cold / hot, hot_flow / cold_flow
    return locals()


@sketch(
    alt="""A pump beside a sump on the floor of a quarry sends water up a long pipe to a pond, whose
    surface is delta z above that of the sump.""",
    shows="Q h_p dz L",
)
def _sump_and_pond() -> show.Sketch:
    s = show.Sketch(x=(-0.4, 13), y=(-0.5, 4.2))
    s.tank((0, 0), 2.2, 1.3, 0.9)
    s.label("sump", (1.1, 1.6))
    s.tank((9, 2.4), 2.6, 1.2, 0.9)
    s.label("pond", (10.5, 3.8))
    s.pipe((2.1, 0.3), (4.6, 0.3), (7.8, 2.65), (9.1, 2.65), width=0.2)
    s.pump((3.3, 0.3), 0.38)
    s.label("$h_p$", (3.3, 1.3))
    s.arrow((5.5, 1.55), (6.5, 2.3), color=show.BLUE, width=2)
    s.label("$Q$", (5.65, 2.25), color=show.BLUE)
    s.label("length $L$, bore unknown", (9.3, 1.5), point_to=(6.9, 1.8))
    s.line((2.2, 0.9), (12.3, 0.9), color=show.GREY, ls="--")
    s.line((11.6, 3.3), (12.3, 3.3), color=show.GREY, ls="--")
    s.dimension((12.1, 0.9), (12.1, 3.3), r"$\Delta z$", offset=(5, 0))
    return s


@problem(
    title="A pipe to keep a quarry dry",
    kind="calculation",
    difficulty="standard",
    given={
        "flow_rate": Given(35, "L/s", vary=(22, 60, 1), symbol="Q"),
        "pump_head": Given(42, "m", vary=(38, 52, 1), symbol="h_p"),
        "lift": Given(28, "m", vary=(20, 32, 1), symbol="dz"),
        "length": Given(650, "m", vary=(400, 1200, 25), symbol="L"),
        "roughness": Given(0.15, "mm", symbol="eps"),
        "kinematic_viscosity": Given(1.3e-6, "m²/s", symbol="nu"),
    },
    statement="""
        Water seeps into a quarry at <<flow_rate>>. At that flow the pump on the site gives a head
        of <<pump_head>>. It is to deliver to a settling pond whose surface is <<lift>> above that
        of the sump, through <<length>> of galvanized pipe with a roughness of <<roughness>>. The
        kinematic viscosity is <<kinematic_viscosity>>. Count only the friction in the pipe.
    """,
    parts=[
        Number("diameter", "Find the smallest bore that will serve.", "mm", tolerance=0.02),
        Number("velocity", "Find the velocity in a pipe of that bore.", "m/s", FROM_CHART),
    ],
    sketch=_sump_and_pond,
    hint="Only part of the pump's head is left for friction. Guess $f$, find $D$, and improve $f$.",
    solution=r"""
        The energy equation between the two surfaces gives the head that is left for friction.

        <<h_L = h_p - dz|m>>

        We guess <<take f = 0.03>>, find the bore, and take a better $f$ from the chart.

        <<passes f>>
        <<D = (8*f*L*Q**2/(pi**2*g*h_L))**(1/5)|m|mm>>
        <<Re = 4*Q/(pi*D*nu)>>
        <<f = Moody(Re, eps/D)>>
        <<table f in, D, Re, f>>

        The passes settle at $D = <<D>>$, where the flow is turbulent.

        <<V = 4*Q/(pi*D**2)|m/s>>

        The quarry should buy the next standard size above this bore.
    """,
)
def quarry_dewatering_bore(
    work: Work,
    flow_rate: float,
    pump_head: float,
    lift: float,
    length: float,
    roughness: float,
    kinematic_viscosity: float,
) -> Working:
    def reynolds_in(bore: float) -> float:
        return flow_rate / work.area(bore) * bore / kinematic_viscosity

    def factor_in(bore: float) -> float:
        return work.friction_factor(reynolds_in(bore), roughness / bore)

    rise = work.slip(slips.ELEVATION, right=lift, wrong=0)
    loss = pump_head - work.slip(slips.ELEVATION_SIGN, right=rise, wrong=-rise)
    scale = (length * (flow_rate / work.area(1)) ** 2 / (2 * GRAVITY * loss)) ** 0.2
    first = scale * 0.03**0.2
    first_reynolds, first_relative = reynolds_in(first), roughness / first
    better = factor_in(first)
    second = scale * better**0.2
    diameter = work.root(lambda bore: bore - scale * factor_in(bore) ** 0.2, 0.02, 2)
    factor = factor_in(diameter)
    work.regime(reynolds_in(diameter), "turbulent")
    velocity = flow_rate / work.area(diameter)
    return locals()


@problem(
    title="The heads to avoid",
    kind="derivation",
    difficulty="challenging",
    statement=r"""
        A tank drives a liquid of kinematic viscosity $\nu$ through a smooth tube of bore $D$ and
        length $L$. Friction takes the whole head. Over a certain range of heads the flow is
        transitional, and cannot be predicted. Find the two ends of that range.
    """,
    parts=[
        Formula(
            "laminar_head",
            r"Find the greatest head for which the flow is laminar, $\mathrm{Re} \le 2300$.",
            "nu L g D",
        ),
        Formula(
            "turbulent_head",
            r"Use the Blasius formula to find the least head for which it is turbulent, "
            r"$\mathrm{Re} \ge 4000$.",
            "nu L g D",
        ),
    ],
    hint="Write the velocity in the Darcy–Weisbach equation in terms of the Reynolds number.",
    solution=r"""
        Putting $V = \nu\,\mathrm{Re}/D$ into the Darcy–Weisbach equation gives

        $$
        h_L = \frac{f\,\mathrm{Re}^2}{2}\,\frac{\nu^2 L}{g D^3}.
        $$

        In laminar flow the first fraction is $32\,\mathrm{Re}$, which is <<low||3>> at
        $\mathrm{Re} = 2300$. With the Blasius formula it is $0.158\,\mathrm{Re}^{1.75}$, which is
        <<high||4>> at $\mathrm{Re} = 4000$.

        The upper head is <<ratio||2>> times the lower, whatever the liquid and the tube. The group
        $g D^3 h_L/(\nu^2 L)$ has no velocity in it, so these two numbers tell you the regime
        *before* you solve for the flow rate.
    """,
)
def heads_to_avoid(work: Work) -> Working:
    nu, L, g, D, Re = sp.symbols("nu L g D Re", positive=True)
    per_factor = L / D * (nu * Re / D) ** 2 / (2 * g)
    laminar_head = (64 / Re * per_factor).subs(Re, 2300)
    exact = (0.316 * Re**-0.25 * per_factor).subs(Re, 4000)
    group = nu**2 * L / (g * D**3)
    low, high = float(laminar_head / group), float(exact / group)
    turbulent_head = int(round(high, -2)) * group
    ratio = high / low
    return locals()


@problem(
    title="A sewage main, neither too narrow nor too wide",
    kind="design",
    difficulty="challenging",
    given={
        "flow_rate": Given(18, "L/s", symbol="Q"),
        "length": Given(900, "m", symbol="L"),
        "allowed": Given(16, "m", symbol="h_L"),
        "slowest": Given(0.75, "m/s", symbol="V_min"),
        "clean": Given(0.03, "mm"),
        "slimed": Given(1.5, "mm", symbol="eps"),
        "kinematic_viscosity": Given(1.2e-6, "m²/s", symbol="nu"),
    },
    statement="""
        A pump is to send <<flow_rate>> of sewage along a main <<length>> long, and has <<allowed>>
        of head to spare for friction. The velocity must be at least <<slowest>>, so that grit does
        not settle. The roughness is <<clean>> when the pipe is new, but slime may raise it to
        <<slimed>>. The kinematic viscosity is <<kinematic_viscosity>>. The bores on offer are 100,
        125, 150 and 200 mm.
    """,
    parts=[
        Number("chosen", "Which bore do you choose?", "mm"),
        Number(
            "capacity", "What is the most that it can carry once it is slimed?", "L/s", FROM_CHART
        ),
    ],
    hint="One requirement sets a least bore and the other a greatest. Which wall should you use?",
    solution=r"""
        The grit sets a greatest bore, which rules out 200 mm.

        <<D_max = sqrt(4*Q/(pi*V_min))|m|mm>>

        The head sets a least bore. Iterating on $D^5 = 8 f L Q^2/(\pi^2 g h_L)$ gives
        <<least_clean|mm|3>> for the clean wall and <<least_slimed|mm|3>> for the slimed one. So
        125 mm would serve when new, and fail later, when it would need <<failed|m|2>> of head.

        Choose <<take D = 150 mm|m>>. It runs at <<velocity|m/s|3>>, and loses <<new_loss|m|2>> when
        new and <<old_loss|m|2>> when slimed, which leaves room for the 10 to 15 % uncertainty in
        $f$. For the most that the slimed main can carry, we let friction take the whole head.

        <<U = sqrt(2*g*D*h_L/L)|m/s>>
        <<V = -2*U*log(eps/(3.7*D) + 2.51*nu/(U*D))|m/s>>
        <<Q_max = V*pi*D**2/4|m³/s|L/s>>

        That is only <<growth|%|2>> more than now. If the flow is likely to outgrow it, plan to
        clean the main or to fit a stronger pump, for a wider pipe would silt up in the meantime.
    """,
)
def sewage_main_bore(
    work: Work,
    flow_rate: float,
    length: float,
    allowed: float,
    slowest: float,
    clean: float,
    slimed: float,
    kinematic_viscosity: float,
) -> Working:
    def loss(bore: float, roughness: float, flow: float = flow_rate) -> float:
        velocity = flow / work.area(bore)
        factor = work.friction_factor(velocity * bore / kinematic_viscosity, roughness / bore)
        return factor * length / bore * velocity**2 / (2 * GRAVITY)

    widest = sqrt(4 * flow_rate / (pi * slowest))
    least_clean = work.root(lambda bore: loss(bore, clean) - allowed, 0.05, 0.5)
    least_slimed = work.root(lambda bore: loss(bore, slimed) - allowed, 0.05, 0.5)
    work.require(
        0.1 < least_clean < 0.125 < least_slimed < 0.15 < widest < 0.2, "only 150 mm serves"
    )
    failed, new_loss, old_loss = loss(0.125, slimed), loss(0.15, clean), loss(0.15, slimed)
    work.require(1.15 * old_loss < allowed, "there is a margin for the error in f")
    as_new = Slip("That bore serves while the wall is clean. Will it when there is slime?")
    chosen = work.slip(as_new, right=0.15, wrong=0.125)
    velocity = flow_rate / work.area(chosen)
    capacity = work.root(lambda flow: loss(chosen, slimed, flow) - allowed, 0.005, 0.1)
    growth = capacity / flow_rate - 1
    return locals()
