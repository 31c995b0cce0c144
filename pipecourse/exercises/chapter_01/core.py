"""The exercises that open the chapter's list. Their order fixes their numbers."""

from math import pi

import numpy as np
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
)
from pipeutils import GRAVITY, LAMINAR_LIMIT
from pipeutils import display as show

DYNAMIC_FOR_KINEMATIC = Slip("It looks as if μ and ν have changed places. Do the units cancel?")


@problem(
    title="Calming a flow with a narrower pipe",
    kind="concept",
    difficulty="routine",
    statement=r"""
        A metering pump delivers a fixed flow rate of solvent through a pipe, at
        $\mathrm{Re} = 3000$. The flow must be made laminar. A colleague points out that the
        Reynolds number is proportional to the diameter, and proposes a pipe of half the bore.
        Say what you would do, and why.
    """,
    parts=[
        Choice(
            "What would the Reynolds number be in the colleague's pipe?",
            [
                Wrong(
                    "1500, which is laminar.",
                    "That holds the velocity fixed. Can the same flow rate pass through a narrower "
                    "pipe at the same velocity?",
                ),
                Wrong(
                    "3000, as it is now.",
                    "That supposes that the velocity only doubles. The area is proportional to "
                    "the square of the bore.",
                ),
                Right(
                    "6000, which is turbulent.",
                    "The velocity is four times as great and the bore is halved, so VD doubles.",
                ),
                Wrong(
                    "12 000, which is turbulent.",
                    "That counts the change in the velocity alone. The bore is in the Reynolds "
                    "number too.",
                ),
            ],
        )
    ],
    hint="Which stays the same when the pipe is changed, the velocity or the flow rate?",
    solution=r"""
        The Reynolds number is proportional to $D$ only at a fixed velocity, and this pump fixes the
        flow rate. Half the bore has a quarter of the area, so $V$ becomes four times as great and
        $VD/\nu$ doubles, to <<narrower>>. The flow would be turbulent.

        Since $\mathrm{Re} = 4Q/(\pi \nu D)$, the pipe must be *wider*, by a factor of just over
        <<widening||2>>. Sharing the flow between two pipes of the present bore would also
        work, with $\mathrm{Re} = <<shared>>$ in each. So would cooling the solvent, if that raised
        its viscosity enough.
    """,
)
def calming_a_solvent_line(work: Work) -> Working:
    narrower, shared, widening = 3000 * 2, 3000 / 2, 3000 / LAMINAR_LIMIT
    return locals()


@problem(
    title="Fuel oil by the tonne",
    kind="calculation",
    difficulty="routine",
    given={
        "mass": Given(42000, "kg", vary=(24000, 60000, 1000), symbol="m"),
        "duration": Given(50, "min", vary=(40, 80, 5), symbol="t"),
        "diameter": Given(100, "mm", vary=(90, 130, 5), symbol="D"),
        "density": Given(940, "kg/m³", vary=(920, 980, 5), symbol="rho"),
        "viscosity": Given(240, "cP", vary=(180, 400, 10), symbol="mu"),
    },
    statement="""
        A barge takes on <<mass>> of warm fuel oil in <<duration>>, at a steady rate, through a
        hose with a bore of <<diameter>>. The delivery note gives the density as <<density>> and
        the viscosity as <<viscosity>>.
    """,
    parts=[
        Number("velocity", "Find the mean velocity in the hose.", "m/s"),
        Number("reynolds", "Find the Reynolds number, and from it the regime."),
    ],
    hint="Turn the mass into a volume first. A centipoise is a unit of $\\mu$, and not of $\\nu$.",
    solution=r"""
        The volume of the oil is its mass over its density, and it passes in the time $t$.

        <<Q = m/(rho*t)|m³/s>>
        <<V = 4*Q/(pi*D**2)|m/s>>

        The centipoise is a unit of $\mu$, so we use the form of equation (1.4) that has the density
        in it.

        <<Re = rho*V*D/mu>>

        This is below 2300, so the flow is laminar. Water at the same speed in the same hose
        would be thoroughly turbulent.
    """,
)
def fuel_oil_by_the_tonne(
    work: Work, mass: float, duration: float, diameter: float, density: float, viscosity: float
) -> Working:
    volume = mass / density
    flow_rate = volume / duration
    area = work.area(diameter)
    velocity = flow_rate / area
    kinematic = work.slip(DYNAMIC_FOR_KINEMATIC, right=viscosity / density, wrong=viscosity)
    reynolds = velocity * diameter / kinematic
    work.regime(reynolds, "laminar")
    return locals()


@sketch(
    alt="""A plunger of diameter D and length L sinks at a speed U down the middle of a vertical
    sleeve, which is open at both ends. A film of oil fills the narrow gap round it.""",
    shows="m D L D_s U",
)
def _plunger_and_sleeve() -> show.Sketch:
    s = show.Sketch(x=(-6, 6), y=(-0.8, 4.9))
    for side in (-1, 1):
        wall = (1.2 * side, 0), (1.2 * side, 4.7)
        s.area(*wall, (1.5 * side, 4.7), (1.5 * side, 0), fill=show.SHADE)
        s.line(*wall, lw=1.8)
    s.area((-1.2, 1.5), (1.2, 1.5), (1.2, 3.7), (-1.2, 3.7), fill=show.OIL)
    s.area(
        (-0.95, 1.5), (0.95, 1.5), (0.95, 3.7), (-0.95, 3.7), fill=show.SHADE, ec=show.INK, lw=1.4
    )
    s.label("$m$", (0, 2.1))
    s.dimension((-0.95, 2.8), (0.95, 2.8), "$D$")
    s.dimension((-1.2, 0.15), (1.2, 0.15), "$D_s$", offset=(0, -5))
    s.arrow((0, 1.4), (0, 0.5), color=show.BLUE, width=2)
    s.label("$U$", (0.45, 0.95), color=show.BLUE)
    for level in (1.5, 3.7):
        s.line((1.6, level), (2.5, level), color=show.GREY, ls="--")
    s.dimension((2.3, 1.5), (2.3, 3.7), "$L$", offset=(5, 0))
    s.label("film of oil\n(drawn too thick)", (-3.8, 2.3), point_to=(-1.07, 2.3))
    s.label("fixed sleeve", (-3.8, 4.2), point_to=(-1.4, 4.2))
    return s


@problem(
    title="A plunger sinking in its sleeve",
    kind="calculation",
    difficulty="standard",
    given={
        "mass": Given(0.45, "kg", vary=(0.38, 0.50, 0.01), symbol="m"),
        "diameter": Given(30, "mm", symbol="D"),
        "length": Given(80, "mm", vary=(70, 90, 2), symbol="L"),
        "bore": Given(30.1, "mm", vary=(30.08, 30.16, 0.02), symbol="D_s"),
        "speed": Given(0.12, "m/s", vary=(0.08, 0.25, 0.01), symbol="U"),
        "density": Given(890, "kg/m³", vary=(860, 910, 5), symbol="rho"),
    },
    statement="""
        A metal plunger of mass <<mass>> is <<diameter>> across and <<length>> long. It slides
        down the middle of a long vertical sleeve, which is open at both ends and has a bore of
        <<bore>>. The gap between them is filled by a film of oil of density <<density>>. The
        plunger settles to a steady speed of <<speed>>.
    """,
    parts=[
        Number("stress", "Find the shear stress in the film.", "Pa"),
        Number("viscosity", "Find the viscosity of the oil.", "Pa s"),
        Number("kinematic", "Find its kinematic viscosity.", "cSt"),
    ],
    sketch=_plunger_and_sleeve,
    hint="The film is so thin that it can be unrolled into a flat layer. How thick is it?",
    solution=r"""
        At a steady speed the drag of the film equals the weight. It acts on the side of the
        plunger.

        <<tau = m*g/(pi*D*L)|Pa>>

        There is a gap on each side, so its width is half the difference of the diameters.

        <<b = (D_s - D)/2|m|mm>>

        Across so thin a film the velocity changes in a straight line, and $\tau = \mu U/b$.

        <<mu = tau*b/U|Pa s>>
        <<nu = mu/rho|m²/s|cSt>>
    """,
)
def plunger_in_a_sleeve(
    work: Work,
    mass: float,
    diameter: float,
    length: float,
    bore: float,
    speed: float,
    density: float,
) -> Working:
    no_gravity = Slip("It looks as if you used the mass of the plunger as a force.")
    weight = mass * work.slip(no_gravity, right=GRAVITY, wrong=1)
    end_face = Slip("It looks as if you used the end of the plunger. Shear acts along its side.")
    side = work.slip(end_face, right=pi * diameter * length, wrong=pi * diameter**2 / 4)
    stress = weight / side
    both_gaps = Slip("It looks as if you took the whole difference of the diameters as the gap.")
    gap = (bore - diameter) / work.slip(both_gaps, right=2, wrong=1)
    viscosity = stress * gap / speed
    kinematic = viscosity / density
    return locals()


@problem(
    title="Sharing air among heater tubes",
    kind="calculation",
    difficulty="standard",
    given={
        "flow_rate": Given(1100, "ft³/min", vary=(650, 1600, 50), symbol="Q"),
        "diameter": Given(1.5, "in", vary=(1.0, 2.0, 0.125), symbol="D"),
        "kinematic_viscosity": Given(2.1e-4, "ft²/s", symbol="nu"),
        "count": Given(60, vary=(36, 64, 2), symbol="N"),
    },
    statement=r"""
        An air heater shares <<flow_rate>> of air equally among <<count>> tubes, each with a bore
        of <<diameter>>. Take the density as constant and the kinematic viscosity as
        <<kinematic_viscosity>>. The tubes pass heat well only while the flow in them is
        turbulent, which you may take to mean $\mathrm{Re} \ge 4000$.
    """,
    parts=[
        Number("reynolds", "Find the Reynolds number in a tube."),
        Number("entrance", "Find the entrance length, by the sixth-power law.", "ft"),
        Number("least", "To what total flow rate can the fan be turned down?", "ft³/min"),
    ],
    hint="Work with one tube, in feet and seconds. How does Re change with the flow rate?",
    solution=r"""
        Each tube carries $Q/N$.

        <<V = 4*Q/(N*pi*D**2)|ft/s>>
        <<Re = V*D/nu>>

        The flow is turbulent, so equation (1.7) applies.

        <<L_e = 4.4*Re**(1/6)*D|ft>>

        In given tubes the Reynolds number is proportional to the flow rate, and it may fall to
        4000.

        <<Q_min = 4000*Q/Re|ft³/s|ft³/min>>

        To run lower than that, some tubes should be closed, so that each of the others carries
        more.
    """,
)
def air_heater_tubes(
    work: Work, flow_rate: float, diameter: float, kinematic_viscosity: float, count: float
) -> Working:
    one_tube = Slip("It looks as if you sent the whole flow through one tube.")
    each = flow_rate / work.slip(one_tube, right=count, wrong=1)
    velocity = each / work.area(diameter)
    reynolds = velocity * diameter / kinematic_viscosity
    work.regime(reynolds, "turbulent")
    laminar_law = Slip("It looks as if you used the laminar entrance length. Check the regime.")
    diameters = work.slip(laminar_law, right=4.4 * reynolds ** (1 / 6), wrong=0.06 * reynolds)
    entrance = diameters * diameter
    lower_bound = Slip("It looks as if you found where the flow becomes laminar, which is too low.")
    share = work.slip(lower_bound, right=4000, wrong=LAMINAR_LIMIT) / reynolds
    least = share * flow_rate
    return locals()


@problem(
    title="How fast may a capillary run?",
    kind="calculation",
    difficulty="standard",
    given={
        "length": Given(250, "mm", vary=(150, 400, 10), symbol="L"),
        "diameter": Given(0.8, "mm", vary=(0.5, 1.2, 0.05), symbol="D"),
        "share": Given(4, "%", vary=(2, 6, 0.5)),
        "viscosity": Given(3.2, "mPa s", vary=(1.5, 6, 0.1), symbol="mu"),
        "density": Given(1080, "kg/m³", vary=(1020, 1150, 10), symbol="rho"),
        "volume": Given(50, "mL", vary=(20, 100, 5), symbol="Vol"),
    },
    statement="""
        An ink is tested by timing its flow through a glass capillary, <<length>> long with a bore
        of <<diameter>>. The test is trusted only if the entrance region takes up no more than
        <<share>> of the tube. The ink has a viscosity of about <<viscosity>> and a density of
        <<density>>.
    """,
    parts=[
        Number("reynolds", "Find the highest Reynolds number that may be used."),
        Number("duration", "Find the shortest time in which <<volume>> may be collected.", "s"),
    ],
    latex={"Vol": r"\mathcal V"},
    hint="Assume a regime, work back from the entrance length, and then test the assumption.",
    solution=r"""
        The entrance region may take up a fraction <<take s = share>> of the tube. We assume laminar
        flow, and solve equation (1.6) for the Reynolds number.

        <<L_e = s*L|m|mm>>
        <<Re = L_e/(0.06*D)>>

        This is below 2300, which confirms the assumption.

        <<V = Re*mu/(rho*D)|m/s>>
        <<Q = V*pi*D**2/4|m³/s|mL/s>>
        <<t = Vol/Q|s>>

        A different bore would not shorten the test. Putting $\mathrm{Re} = 4Q/(\pi \nu D)$ into
        the entrance length gives $L_e = 0.24\,Q/(\pi \nu)$, from which $D$ has cancelled.
    """,
)
def capillary_entrance_limit(
    work: Work,
    length: float,
    diameter: float,
    share: float,
    viscosity: float,
    density: float,
    volume: float,
) -> Working:
    whole_tube = Slip("It looks as if you let the entrance region fill the whole tube.")
    entrance = length * work.slip(whole_tube, right=share, wrong=1)
    reynolds = entrance / (0.06 * diameter)
    work.regime(reynolds, "laminar")
    kinematic = work.slip(DYNAMIC_FOR_KINEMATIC, right=viscosity / density, wrong=viscosity)
    velocity = reynolds * kinematic / diameter
    flow_rate = velocity * work.area(diameter)
    duration = volume / flow_rate
    return locals()


@sketch(
    alt="""A velocity profile in a pipe of radius R. It rises in a straight line from each wall
    across a layer of thickness delta, and is flat, at the value U, across the core.""",
)
def _core_and_layer() -> show.Sketch:
    s = show.Sketch(x=(-0.2, 12), y=(-2, 2))
    s.pipe((0, 0), (9.2, 0), width=3.4)
    s.centerline((0, 0), (3, 0))
    s.centerline((6.5, 0), (9.2, 0))
    s.profile((3, 0), 3.4, lambda r: 2.6 * np.minimum(1, (1 - abs(r)) * 1.7 / 0.75), arrows=9)
    s.label("$U$", (6, 0), color=show.BLUE)
    s.dimension((1.2, 0), (1.2, 1.7), "$R$", offset=(-5, 0))
    for level in (-0.95, 0.95):
        s.line((5.6, level), (9.2, level), color=show.GREY, ls="--")
    s.dimension((7.2, 0.95), (7.2, 1.7), r"$\delta$", offset=(5, 0))
    s.label("boundary\nlayer", (10.7, 1.3), point_to=(8.7, 1.3))
    s.label("core", (10.7, -0.45), point_to=(8.7, -0.45))
    return s


@problem(
    title="How the core speeds up",
    kind="derivation",
    difficulty="challenging",
    statement=r"""
        Here is a rough model of the entrance region of a pipe of radius $R$, in which the mean
        velocity is $V$. The velocity rises in a straight line from zero at the wall to $U$ at the
        edge of a boundary layer of thickness $\delta$, and equals $U$ throughout the core. The
        flow is laminar and the fluid is Newtonian, with viscosity $\mu$.
    """,
    parts=[
        Formula("core", "Find the velocity $U$ of the core.", "V R delta"),
        Formula("stress", "Find the wall shear stress, without $U$ in it.", "mu V R delta"),
    ],
    sketch=_core_and_layer,
    hint=r"A thin ring carries $u \cdot 2\pi r\,dr$. All the rings together carry $\pi R^2 V$.",
    solution=r"""
        The core has radius $R - \delta$, and in the layer $u = U (R - r)/\delta$. Adding their
        flow rates,

        $$
        Q = \pi (R - \delta)^2 U + \int_{R - \delta}^R u \cdot 2\pi r\,dr = <<flow>>.
        $$

        This must equal $\pi R^2 V$ at every section, which gives $U$. The shear rate
        at the wall is $U/\delta$, so $\tau_w = \mu U/\delta$.

        For a thin layer $U$ is close to $V$ and the stress is very large, as in a real entrance.
        At $\delta = R$ the model gives $U = <<last>>$, where the true value is $2V$: a cone is a
        poor model of the final profile.
    """,
)
def core_speeding_up(work: Work) -> Working:
    r, R, delta, U, V, mu = sp.symbols("r R delta U V mu", positive=True)
    layer = sp.integrate(U * (R - r) / delta * 2 * sp.pi * r, (r, R - delta, R))
    flow = sp.factor(sp.pi * (R - delta) ** 2 * U + layer)
    core = sp.factor(sp.pi * R**2 * V * U / flow)
    stress = mu * core / delta
    last = core.subs(delta, R)
    return locals()


@problem(
    title="A sample line to an analyser",
    kind="design",
    difficulty="challenging",
    given={
        "length": Given(40, "m", symbol="L"),
        "delay": Given(60, "s", symbol="t"),
        "allowance": Given(2.5, "L/min", symbol="Q_max"),
        "kinematic_viscosity": Given(1.3e-6, "m²/s", symbol="nu"),
    },
    statement="""
        An analyser tests river water, which it draws through <<length>> of tube. The water must
        reach it within <<delay>> on average, and the flow should be turbulent, with a Reynolds
        number of at least 4000, so that old water does not linger at the wall. No more than
        <<allowance>> may be drawn. Choose a bore from 4, 6 and 10 mm, and a flow rate. Design for
        water at 10 °C, whose kinematic viscosity is <<kinematic_viscosity>>. Say what could upset
        your design.
    """,
    parts=[
        Number(
            "least_6",
            "What is the least flow rate that gives both turbulence and a short enough delay "
            "in the 6 mm tube?",
            "L/min",
        ),
        Number("least_10", "What is it in the 10 mm tube?", "L/min"),
    ],
    hint="Each requirement sets a least flow rate for each bore. Then think about winter and silt.",
    solution=r"""
        The delay sets a least velocity.

        <<V_min = L/t|m/s>>

        Each requirement then sets a least flow rate, and the larger governs. For turbulence it
        comes from equation (1.5). In the tube with <<take D = 6 mm|m>>, turbulence governs.

        <<Q_delay = V_min*pi*D**2/4|m³/s|L/min>>
        <<Q_turb = 4000*pi*nu*D/4|m³/s|L/min>>

        In the tube with <<take D = 10 mm|m>>, the delay governs.

        <<Q_delay = V_min*pi*D**2/4|m³/s|L/min>>
        <<Q_turb = 4000*pi*nu*D/4|m³/s|L/min>>

        So the widest tube needs more than is allowed. In the same way the narrowest needs only
        <<mixed_4|L/min|2>>, but it would block most easily and needs the most pressure. A
        reasonable choice is 6 mm at 2.2 L/min, with $\mathrm{Re} = <<reynolds||2>>$ and a delay of
        <<taken|s|2>>.

        That margin is needed. Near freezing $\nu$ is about $1.8 \times 10^{-6}$ m²/s, and the
        Reynolds number falls to <<winter||2>>. A clogging strainer would lower it further, so
        fit a flow meter with an alarm.
    """,
)
def analyser_sample_line(
    work: Work, length: float, delay: float, allowance: float, kinematic_viscosity: float
) -> Working:
    speed, bores = length / delay, (0.004, 0.006, 0.010)
    quick_4, quick_6, quick_10 = (speed * work.area(bore) for bore in bores)
    mixed_4, mixed_6, mixed_10 = (1000 * pi * kinematic_viscosity * bore for bore in bores)
    work.require(mixed_6 < allowance < quick_10, "only the widest tube needs too much water")
    work.require(quick_4 < mixed_4, "turbulence governs in the narrowest tube")
    one_only = Slip("It looks as if you met only one of the two requirements. Test the other.")
    least_6 = work.slip(one_only, right=max(quick_6, mixed_6), wrong=min(quick_6, mixed_6))
    least_10 = work.slip(one_only, right=max(quick_10, mixed_10), wrong=min(quick_10, mixed_10))
    velocity = 2.2 / 60_000 / work.area(0.006)
    reynolds, winter = velocity * 0.006 / kinematic_viscosity, velocity * 0.006 / 1.8e-6
    work.regime(winter, "turbulent")
    taken = length / velocity
    return locals()
