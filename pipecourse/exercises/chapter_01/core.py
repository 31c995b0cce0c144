"""The exercises that open the chapter's list. Their order fixes their numbers."""

from math import pi

import sympy as sp

from pipecourse import Formula, Given, Number, Slip, Work, Working, problem
from pipeutils import GRAVITY, LAMINAR_LIMIT

DYNAMIC_FOR_KINEMATIC = Slip("It looks as if μ and ν have changed places. Do the units cancel?")


@problem(
    title="Calming a flow with a narrower pipe",
    kind="concept",
    statement=r"""
        A metering pump delivers a fixed flow rate of solvent through a pipe, at
        $\mathrm{Re} = 3000$. The flow must be made laminar. A colleague points out that the
        Reynolds number is proportional to the diameter, and proposes a pipe of half the bore.
        Will that work? What would you do?
    """,
    hint="Which stays the same when the pipe is changed, the velocity or the flow rate?",
    solution=r"""
        It will not. The Reynolds number is proportional to $D$ only at a fixed velocity, and this
        pump fixes the flow rate. Half the bore has a quarter of the area, so $V$ becomes four
        times as great and $VD/\nu$ doubles, to <<narrower>>. The flow would be turbulent.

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
    given={
        "mass": Given(42000, "kg", vary=(24000, 60000, 1000)),
        "duration": Given(50, "min", vary=(40, 80, 5)),
        "diameter": Given(100, "mm", vary=(90, 130, 5)),
        "density": Given(940, "kg/m³", vary=(920, 980, 5)),
        "viscosity": Given(240, "cP", vary=(180, 400, 10)),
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
        The volume of the oil is its mass over its density, <<volume|m³>>, and dividing by the
        time gives $Q = <<flow_rate|m³/s>>$. The hose has an area of <<area|m²>>, so
        $V = Q/A = <<velocity|m/s>>$. In SI units $\mu = <<viscosity|Pa s>>$, and

        $$
        \mathrm{Re} = \frac{\rho V D}{\mu} = <<reynolds||3>>.
        $$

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


@problem(
    title="A plunger sinking in its sleeve",
    kind="calculation",
    given={
        "mass": Given(0.45, "kg", vary=(0.38, 0.50, 0.01)),
        "diameter": Given(30, "mm"),
        "length": Given(80, "mm", vary=(70, 90, 2)),
        "bore": Given(30.1, "mm", vary=(30.08, 30.16, 0.02)),
        "speed": Given(0.12, "m/s", vary=(0.08, 0.25, 0.01)),
        "density": Given(890, "kg/m³", vary=(860, 910, 5)),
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
    hint="The film is so thin that it can be unrolled into a flat layer. How thick is it?",
    solution=r"""
        At a steady speed the drag of the film equals the weight, $mg = <<weight|N>>$. It acts on
        the side of the plunger, of area $\pi D L = <<side|m²>>$, so $\tau = <<stress|Pa>>$.

        There is a gap on each side, so its width is half the difference of the diameters,
        $b = <<gap|mm>>$. Across so thin a film the velocity changes in a straight line, and
        $\tau = \mu U/b$. Hence $\mu = \tau b/U = <<viscosity|Pa s>>$, and
        $\nu = \mu/\rho = <<kinematic|m²/s>>$.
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
    given={
        "flow_rate": Given(1100, "ft³/min", vary=(650, 1600, 50)),
        "diameter": Given(1.5, "in", vary=(1.0, 2.0, 0.125)),
        "kinematic_viscosity": Given(2.1e-4, "ft²/s"),
        "count": Given(60, vary=(36, 64, 2)),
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
        One tube carries <<each|ft³/s>> and has $D = <<diameter|ft>>$, so $V = <<velocity|ft/s>>$
        and $\mathrm{Re} = VD/\nu = <<reynolds||3>>$. The flow is turbulent, and

        $$
        L_e = 4.4\,\mathrm{Re}^{1/6} D = <<diameters||3>>\,D = <<entrance|ft|3>>.
        $$

        In given tubes the Reynolds number is proportional to the flow rate. It falls to 4000 at
        <<share|%|3>> of the present flow, which is <<least|ft³/min|3>>. To run lower than that,
        some tubes should be closed, so that each of the others carries more.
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
    given={
        "length": Given(250, "mm", vary=(150, 400, 10)),
        "diameter": Given(0.8, "mm", vary=(0.5, 1.2, 0.05)),
        "share": Given(4, "%", vary=(2, 6, 0.5)),
        "viscosity": Given(3.2, "mPa s", vary=(1.5, 6, 0.1)),
        "density": Given(1080, "kg/m³", vary=(1020, 1150, 10)),
        "volume": Given(50, "mL", vary=(20, 100, 5)),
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
    hint="Assume a regime, work back from the entrance length, and then test the assumption.",
    solution=r"""
        The entrance may be <<entrance|mm>> long. If the flow is laminar,
        $\mathrm{Re} = L_e/(0.06\,D) = <<reynolds||3>>$, which confirms that it is. With
        $\nu = \mu/\rho = <<kinematic|m²/s>>$, the velocity is
        $V = \mathrm{Re}\,\nu/D = <<velocity|m/s>>$. Then $Q = VA = <<flow_rate|mL/s>>$, and the
        sample takes <<duration|s|3>>.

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


@problem(
    title="How the core speeds up",
    kind="derivation",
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
    given={
        "length": Given(40, "m"),
        "delay": Given(60, "s"),
        "allowance": Given(2.5, "L/min"),
        "kinematic_viscosity": Given(1.3e-6, "m²/s"),
    },
    statement="""
        An analyser watches the quality of river water through <<length>> of tube. The water must
        reach it within <<delay>> on average, and the flow should be turbulent, so that old water
        does not linger at the wall. No more than <<allowance>> may be drawn. Choose a bore from
        4, 6 and 10 mm, and a flow rate. At 10 °C the kinematic viscosity is
        <<kinematic_viscosity>>. Say what could upset your design.
    """,
    hint="Each requirement sets a least flow rate for each bore. Then think about winter and silt.",
    solution=r"""
        The delay requires $V \ge <<speed|m/s|2>>$, and turbulence for $\mathrm{Re} \ge 4000$,
        or $Q \ge 1000\,\pi \nu D$. The larger of the two flow rates governs.

        | Bore | For the delay | For turbulence |
        |:--|--:|--:|
        | 4 mm | <<quick_4|L/min|2>> | <<mixed_4|L/min|2>> |
        | 6 mm | <<quick_6|L/min|2>> | <<mixed_6|L/min|2>> |
        | 10 mm | <<quick_10|L/min|2>> | <<mixed_10|L/min|2>> |

        The widest tube needs more than is allowed. The narrowest uses least water, but would
        block most easily and needs the most pressure. A reasonable choice is 6 mm at 2.2 L/min,
        with $\mathrm{Re} = <<reynolds||2>>$ and a delay of <<taken|s|2>>.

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
    velocity = 2.2 / 60_000 / work.area(0.006)
    reynolds, winter = velocity * 0.006 / kinematic_viscosity, velocity * 0.006 / 1.8e-6
    work.regime(winter, "turbulent")
    taken = length / velocity
    return locals()
