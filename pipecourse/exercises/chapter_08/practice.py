"""The exercises that follow those of core.py. Their order fixes their numbers."""

from math import sqrt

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
)
from pipeutils import ATMOSPHERE, GRAVITY
from pipeutils import display as show


@problem(
    title="The main of a golf course",
    kind="calculation",
    difficulty="routine",
    given={
        "flow_rate": Given(420, "gpm", vary=(300, 560, 10), symbol="Q"),
        "length": Given(1800, "ft", vary=(1200, 2600, 50), symbol="L"),
        "diameter": Given(6, "in", symbol="D"),
        "kinematic_viscosity": Given(1.21e-5, "ft²/s", symbol="nu"),
        "specific_weight": Given(62.4, "lbf/ft³", symbol="gamma"),
    },
    latex={"gamma": r"\rho g"},
    statement="""
        The sprinklers of a golf course draw <<flow_rate>> through a level plastic main, which is
        <<length>> long with a bore of <<diameter>> and a smooth wall. The water has a kinematic
        viscosity of <<kinematic_viscosity>> and a specific weight of <<specific_weight>>.
    """,
    parts=[
        Number("loss", "Find the head loss.", "ft", FROM_CHART),
        Number("drop", "Find the pressure drop.", "psi", FROM_CHART),
    ],
    hint="Work in feet and seconds: 1 ft³/s is 448.8 gpm, and 1 psi is 144 lbf/ft².",
    solution=r"""
        The flow is known, so we can enter the chart at once.

        <<V = 4*Q/(pi*D**2)|ft/s>>
        <<Re = V*D/nu>>
        <<f = Moody(Re, 0)>>
        <<h_L = f*(L/D)*V**2/(2*g)|ft>>

        The main is level, so the whole pressure drop is due to friction.

        <<dp = gamma*h_L|lbf/ft²|psi>>
    """,
)
def golf_course_main(
    work: Work,
    flow_rate: float,
    length: float,
    diameter: float,
    kinematic_viscosity: float,
    specific_weight: float,
) -> Working:
    velocity = flow_rate / work.area(diameter)
    reynolds = velocity * diameter / kinematic_viscosity
    work.regime(reynolds, "turbulent")
    factor = work.friction_factor(reynolds, metric=False)
    loss = factor * length / diameter * velocity**2 / (2 * GRAVITY)
    drop = specific_weight * loss
    return locals()


@problem(
    title="An estimate from the old pipe",
    kind="calculation",
    difficulty="routine",
    key_only=True,
    given={
        "old_flow": Given(40, "L/s", vary=(30, 50, 1), symbol="Q_1"),
        "old_bore": Given(200, "mm", symbol="D_1"),
        "old_loss": Given(9, "m", vary=(6, 14, 0.5), symbol="h_1"),
        "new_bore": Given(250, "mm", vary=(250, 300, 25), symbol="D_2"),
        "new_flow": Given(95, "L/s", vary=(85, 120, 5), symbol="Q_2"),
    },
    statement="""
        A main with a bore of <<old_bore>> loses <<old_loss>> of head when it carries <<old_flow>>.
        It is to be replaced, along the same route, by one with a bore of <<new_bore>>. For a first
        estimate, take the friction factor to be the same in both pipes and at all flows.
    """,
    parts=[
        Number("capacity", "What will the new main carry with the same loss?", "L/s"),
        Number("new_loss", "What head will it lose when it carries <<new_flow>>?", "m"),
    ],
    hint="Write the loss in terms of $Q$ and $D$, and divide one case by the other.",
    solution=r"""
        With $f$ and $L$ fixed, equation (8.6) makes the loss proportional to $Q^2/D^5$. So at the
        same loss $h_1$, the flow $Q$ is proportional to $D^{5/2}$.

        <<Q = Q_1*(D_2/D_1)**(5/2)|m³/s|L/s>>

        In the new pipe, the loss then grows as the square of the flow.

        <<h_2 = h_1*(Q_2/Q)**2|m>>
    """,
)
def estimate_from_old_pipe(
    work: Work, old_flow: float, old_bore: float, old_loss: float, new_bore: float, new_flow: float
) -> Working:
    by_area = Slip("It looks as if you kept the velocity the same. A wider pipe also runs faster.")
    laminar = Slip("It looks as if you scaled as for laminar flow, but here f is constant.")
    power = work.slip(laminar, right=work.slip(by_area, right=2.5, wrong=2), wrong=4)
    capacity = old_flow * (new_bore / old_bore) ** power
    new_loss = old_loss * (new_flow / capacity) ** work.slip(laminar, right=2, wrong=1)
    return locals()


@problem(
    title="A fine tube that meters water",
    kind="calculation",
    difficulty="routine",
    given={
        "flow_rate": Given(2, "L/h", vary=(1.5, 2.8, 0.1), symbol="Q"),
        "pressure": Given(60, "kPa", vary=(50, 100, 5), symbol="dp"),
        "diameter": Given(0.8, "mm", vary=(0.7, 0.9, 0.05), symbol="D"),
        "density": Given(998, "kg/m³", symbol="rho"),
        "viscosity": Given(1, "mPa s", symbol="mu"),
    },
    statement="""
        Each plant in a greenhouse is to get <<flow_rate>> of water through its own fine tube, of
        bore <<diameter>>. The tube is straight and level, and the pressure falls by
        <<pressure>> along it. The water has a density of <<density>> and a viscosity of
        <<viscosity>>. Count only the friction of fully developed flow.
    """,
    parts=[
        Number("reynolds", "Find the Reynolds number."),
        Number("length", "To what length should the tube be cut?", "m"),
        Choice(
            "The sun warms the water until its viscosity has fallen by a fifth. The flow then",
            [
                Wrong("falls by a fifth.", "A thinner liquid meets less friction, not more."),
                Wrong(
                    "hardly changes.",
                    "That is true of turbulent flow over a rough wall. Which regime is this?",
                ),
                Wrong(
                    "rises by about an eighth.",
                    "That lowers f by a fifth, with the viscosity. But f depends on V too.",
                ),
                Right("rises by a quarter.", "In laminar flow, Q times the viscosity is fixed."),
            ],
        ),
    ],
    hint="The length is not in the Reynolds number, so you can find the regime and $f$ first.",
    solution=r"""
        <<V = 4*Q/(pi*D**2)|m/s>>
        <<Re = rho*V*D/mu>>

        The flow is laminar, so the roughness does not matter.

        <<f = 64/Re>>

        The tube is level, so we put $h_L = \Delta p/(\rho g)$ into equation (8.7).

        <<L = 2*D*dp/(f*rho*V**2)|m>>

        In laminar flow at a fixed pressure drop, $Q \propto 1/\mu$. So with 0.8 of the viscosity
        the flow is $1/0.8 = 1.25$ times as large, and it is still laminar. Such a tube meters well
        only at a steady temperature.
    """,
)
def metering_tube_length(
    work: Work, flow_rate: float, pressure: float, diameter: float, density: float, viscosity: float
) -> Working:
    velocity = flow_rate / work.area(diameter)
    reynolds = density * velocity * diameter / viscosity
    work.regime(reynolds / 0.8**2, "laminar")  # even when warm
    factor = work.friction_factor(reynolds)
    length = 2 * diameter * pressure / (factor * density * velocity**2)
    return locals()


@sketch(
    alt="""A fan at the mouth of a tunnel blows air along a duct of length L, which runs under the
    roof and ends near the face of the rock.""",
    shows="Q L",
)
def _tunnel_duct() -> show.Sketch:
    s = show.Sketch(x=(-0.5, 13), y=(-0.6, 3.3))
    s.area((2, -0.4), (12.8, -0.4), (12.8, 3.1), (2, 3.1), fill=show.SHADE, zorder=0)
    s.area((1.9, 0), (12, 0), (12, 2.7), (1.9, 2.7), fill="white", zorder=0.5)
    s.line((-0.3, 0), (12, 0), (12, 2.7), (2, 2.7), color=show.GREY)
    s.pipe((1.1, 1.95), (10, 1.95), width=0.6)
    s.pump((0.9, 1.95), 0.5)
    s.label("fan", (0.9, 1.05))
    s.label("tunnel", (3.2, 0.4))
    s.label("face", (10.7, 0.55), point_to=(12, 0.55))
    s.label("$D$ = ?", (5.8, 1.93))
    s.dimension((1.4, 1.3), (10, 1.3), "$L$", offset=(0, -4))
    s.arrow((10.2, 1.95), (11.4, 1.95), color=show.BLUE, width=2)
    s.label("$Q$", (10.8, 1.5), color=show.BLUE)
    return s


@problem(
    title="Air for the face of a tunnel",
    kind="calculation",
    difficulty="standard",
    key_only=True,
    given={
        "flow_rate": Given(12000, "ft³/min", vary=(8000, 20000, 500), symbol="Q"),
        "length": Given(2400, "ft", vary=(1500, 4000, 100), symbol="L"),
        "pressure": Given(40, "lbf/ft²", vary=(30, 55, 1), symbol="dp"),
        "roughness": Given(0.0005, "ft", symbol="eps"),
        "density": Given(0.00234, "slug/ft³", symbol="rho"),
        "kinematic_viscosity": Given(1.6e-4, "ft²/s", symbol="nu"),
    },
    statement="""
        The crew at the face of a level tunnel needs <<flow_rate>> of fresh air. A fan at the mouth
        blows it along a round duct, <<length>> long with a roughness of <<roughness>>, and has
        <<pressure>> to spare for the friction in the duct. The air has a density of <<density>> and
        a kinematic viscosity of <<kinematic_viscosity>>, and may be taken as incompressible.
    """,
    sketch=_tunnel_duct,
    parts=[
        Number("diameter", "Find the smallest diameter that will serve.", "in", tolerance=0.02),
        Number("velocity", "Find the velocity in a duct of that size.", "ft/s", FROM_CHART),
    ],
    hint="The head loss is in feet of air, and is large. Guess $f$, find $D$, and improve $f$.",
    solution=r"""
        The duct is level, so the pressure drop gives the head loss, in feet of air.

        <<h_L = dp/(rho*g)|ft>>

        We guess <<take f = 0.02>>, and iterate on equation (8.6).

        <<passes f>>
        <<D = (8*f*L*Q**2/(pi**2*g*h_L))**(1/5)|ft|in>>
        <<Re = 4*Q/(pi*D*nu)>>
        <<f = Moody(Re, eps/D)>>
        <<table f in, D, Re, f>>

        The passes settle at $D = <<D>>$, where the flow is turbulent.

        <<V = 4*Q/(pi*D**2)|ft/s>>

        The pressure changes by only <<share|%|2>> of an atmosphere, so the air is indeed nearly
        incompressible.
    """,
)
def tunnel_air_duct(
    work: Work,
    flow_rate: float,
    length: float,
    pressure: float,
    roughness: float,
    density: float,
    kinematic_viscosity: float,
) -> Working:
    def drop(bore: float) -> float:
        speed = flow_rate / work.area(bore)
        reynolds = speed * bore / kinematic_viscosity
        factor = work.friction_factor(reynolds, roughness / bore, metric=False)
        return factor * length / bore * density * speed**2 / 2

    diameter = work.root(lambda bore: drop(bore) - pressure, 0.05, 5)
    velocity = flow_rate / work.area(diameter)
    work.regime(velocity * diameter / kinematic_viscosity, "turbulent")
    share = pressure / ATMOSPHERE
    return locals()


@sketch(
    alt="""A pipe rises from a lake to a crest on a bank, a height z above the surface and a length
    l from the inlet. It then runs down to a ditch whose surface is H below the lake's.""",
    shows="H z_c l L",
)
def _siphon_over_a_bank() -> show.Sketch:
    s = show.Sketch(x=(-1.1, 13), y=(-0.4, 5))
    s.tank((0, 1.9), 3, 1.5, 1.1)
    s.tank((9.4, 0), 2.4, 1.2, 0.8)
    s.ground((3, 3.4), (3.9, 3.85), (4.5, 3.85), (9.4, 1.2))
    s.pipe((2, 2.3), (2, 3.4), (4.2, 4.4), (10.8, 1.3), (10.8, 0.3), width=0.2)
    s.label("crest, $l$ from the inlet", (7.2, 4.6), point_to=(4.35, 4.5))
    s.label("whole length $L$", (8.7, 3.75), point_to=(6.3, 3.55))
    s.label("lake", (0.9, 2.4))
    s.label("ditch", (8.7, 0.35))
    s.line((-0.4, 4.4), (3.9, 4.4), color=show.GREY, ls="--")
    s.line((-0.4, 3), (0, 3), color=show.GREY, ls="--")
    s.dimension((-0.25, 3), (-0.25, 4.4), "$z_c$", offset=(-5, 0))
    s.line((3, 3), (12.4, 3), color=show.GREY, ls="--")
    s.line((11.8, 0.8), (12.4, 0.8), color=show.GREY, ls="--")
    s.dimension((12.2, 0.8), (12.2, 3), "$H$", offset=(5, 0))
    return s


@problem(
    title="A siphon over a bank",
    kind="calculation",
    difficulty="challenging",
    given={
        "fall": Given(22, "ft", vary=(15, 30, 1), symbol="H"),
        "crest": Given(9, "ft", vary=(6, 13, 0.5), symbol="z_c"),
        "length": Given(900, "ft", vary=(700, 1200, 25), symbol="L"),
        "to_crest": Given(150, "ft", vary=(100, 200, 10), symbol="l"),
        "diameter": Given(4, "in", vary=(3, 5, 0.5), symbol="D"),
        "roughness": Given(0.00015, "ft", symbol="eps"),
        "kinematic_viscosity": Given(1.21e-5, "ft²/s", symbol="nu"),
        "specific_weight": Given(62.4, "lbf/ft³", symbol="gamma"),
    },
    latex={"gamma": r"\rho g"},
    statement="""
        A siphon lowers a lake by carrying its water over a bank to a ditch, whose surface is
        <<fall>> below the lake's. The pipe is <<length>> long, with a bore of <<diameter>> and a
        roughness of <<roughness>>. Its crest is <<crest>> above the lake, and <<to_crest>> along
        the pipe from the inlet. The water has a kinematic viscosity of <<kinematic_viscosity>> and
        a specific weight of <<specific_weight>>. Friction is the only loss that you need count.
    """,
    sketch=_siphon_over_a_bank,
    parts=[
        Number("flow_rate", "Find the flow rate.", "gpm", FROM_CHART),
        Number("pressure", "Find the gauge pressure at the crest.", "psi gauge", 0.02),
    ],
    hint="""
        The height of the crest has no effect on the flow. For the pressure there, write the energy
        equation of chapter 4 from the surface of the lake.
    """,
    solution=r"""
        From one surface to the other, friction takes the whole fall. Equation (8.5) then gives the
        flow, if it is turbulent.

        <<U = sqrt(2*g*D*H/L)|ft/s>>
        <<Q = -pi*D**2*U/2*log(eps/(3.7*D) + 2.51*nu/(U*D))|ft³/s|gpm>>
        <<V = 4*Q/(pi*D**2)|ft/s>>
        <<Re = V*D/nu>>

        The flow is indeed turbulent. The loss is spread evenly along the pipe, so the loss $h_L$
        from the inlet to the crest is the fraction $l/L$ of the whole.

        <<h_L = H*l/L|ft>>

        At the surface of the lake, the water is at rest and its gauge pressure is zero. By the
        energy equation, the rise, the velocity head and this loss each lower the pressure at the
        crest.

        <<p = -gamma*(z_c + V**2/(2*g) + h_L)|lbf/ft²|psi>>

        That is <<absolute|psi|2>> absolute, well above the vapour pressure, so the siphon runs.
    """,
)
def siphon_over_a_bank(
    work: Work,
    fall: float,
    crest: float,
    length: float,
    to_crest: float,
    diameter: float,
    roughness: float,
    kinematic_viscosity: float,
    specific_weight: float,
) -> Working:
    from_crest = Slip("It looks as if you measured the fall from the crest, not from the lake.")
    head = work.slip(from_crest, right=fall, wrong=fall + crest)

    def loss(speed: float) -> float:
        reynolds = speed * diameter / kinematic_viscosity
        factor = work.friction_factor(reynolds, roughness / diameter, metric=False)
        return factor * length / diameter * speed**2 / (2 * GRAVITY)

    velocity = work.root(lambda speed: loss(speed) - head, 0.1, 500)
    work.regime(velocity * diameter / kinematic_viscosity, "turbulent")
    flow_rate = velocity * work.area(diameter)
    all_of_it = Slip("It looks as if you counted the friction beyond the crest as well.")
    none_of_it = Slip("It looks as if you left out the friction between the inlet and the crest.")
    share = work.slip(all_of_it, right=to_crest / length, wrong=1)
    lost = head * work.slip(none_of_it, right=share, wrong=0)
    pressure = -specific_weight * (crest + velocity**2 / (2 * GRAVITY) + lost)
    absolute = ATMOSPHERE + pressure
    work.require(absolute > 0.3 * ATMOSPHERE, "the crest is well above the vapour pressure")
    return locals()


@sketch(
    alt="""A basin with upright sides drains through a long sloping pipe into a river. Its surface
    falls from H1 to H2 above the river's.""",
    shows="A_b H_1 H_2 L D",
)
def _basin_and_river() -> show.Sketch:
    s = show.Sketch(x=(-2.4, 12.4), y=(-0.4, 4.7))
    s.tank((0, 2), 3.8, 2.1, 1.8)
    s.line((0, 2.8), (3.8, 2.8), color=show.BLUE, ls=":")
    s.label("area $A_b$", (2.4, 4.25))
    s.tank((9.6, 0), 2.6, 1.4, 1)
    s.label("river", (11.2, 1.7))
    s.pipe((3.7, 2.25), (4.6, 2.25), (8.8, 0.35), (9.7, 0.35), width=0.22)
    s.label("$L$, $D$", (7.2, 2.5), point_to=(6.4, 1.6))
    s.line((-1.65, 1), (9.6, 1), color=show.GREY, ls="--")
    for place, level, name in ((-1.5, 3.8, "$H_1$"), (-0.35, 2.8, "$H_2$")):
        s.line((place - 0.15, level), (0, level), color=show.GREY, ls="--")
        s.dimension((place, 1), (place, level), name, offset=(-5, 0))
    return s


@problem(
    title="Emptying a storm basin",
    kind="calculation",
    difficulty="challenging",
    key_only=True,
    given={
        "surface": Given(20000, "ft²", vary=(12000, 30000, 1000), symbol="A_b"),
        "full": Given(14, "ft", vary=(12, 16, 0.5), symbol="H_1"),
        "low": Given(6, "ft", vary=(4, 7, 0.5), symbol="H_2"),
        "length": Given(1500, "ft", vary=(1200, 2000, 50), symbol="L"),
        "diameter": Given(15, "in", vary=(12, 18, 3), symbol="D"),
        "roughness": Given(0.01, "ft", symbol="eps"),
    },
    statement="""
        A storm basin has upright sides and a surface of <<surface>>. It drains to a river through
        a rough concrete pipe that runs full, and is <<length>> long with a bore of <<diameter>> and
        a roughness of <<roughness>>. After a storm the basin stands <<full>> above the river, whose
        level is steady. Take the wall to be fully rough, and count only the friction in the pipe.
    """,
    sketch=_basin_and_river,
    parts=[
        Number("flow_rate", "Find the flow rate at first.", "ft³/s", 0.03),
        Number("time", "How long is it until the basin is <<low>> above the river?", "h", 0.03),
    ],
    hint=r"""
        The level falls so slowly that the flow is steady at each moment. Show that
        $Q \propto \sqrt H$, where $H$ is the height above the river, and integrate
        $A_b\,dH/dt = -Q$.
    """,
    solution=r"""
        Over a fully rough wall, $f$ does not depend on the flow.

        <<f = (-2*log(eps/(3.7*D)))**-2>>
        <<V_1 = sqrt(2*g*D*H_1/(f*L))|ft/s>>
        <<Q_1 = V_1*pi*D**2/4|ft³/s>>

        So when the surface is $H$ above the river, $Q = Q_1\sqrt{H/H_1}$. The volume in the basin
        falls at this rate:

        $$
        A_b\,\frac{dH}{dt} = -Q_1\sqrt{\frac{H}{H_1}}.
        $$

        We separate the variables, and integrate from $H_1$ to $H_2$:

        $$
        t = \frac{A_b \sqrt{H_1}}{Q_1} \int_{H_2}^{H_1} \frac{dH}{\sqrt H}
        = \frac{2 A_b \sqrt{H_1}}{Q_1} \left(\sqrt{H_1} - \sqrt{H_2}\right).
        $$

        <<t = 2*A_b*(H_1 - sqrt(H_1*H_2))/Q_1|s|h>>
    """,
)
def storm_basin_emptying(
    work: Work,
    surface: float,
    full: float,
    low: float,
    length: float,
    diameter: float,
    roughness: float,
) -> Working:
    factor = work.fully_rough_factor(roughness / diameter)
    velocity = sqrt(2 * GRAVITY * diameter * full / (factor * length))
    slowest_friction_velocity = velocity * sqrt(low / full * factor / 8)
    work.require(slowest_friction_velocity * roughness / 1.2e-6 > 70, "the wall is fully rough")
    flow_rate = velocity * work.area(diameter)
    steady = Slip("It looks as if you kept the first flow rate. It falls as the level does.")
    head = work.slip(steady, right=2 * (full - sqrt(full * low)), wrong=full - low)
    time = surface * head / flow_rate
    return locals()
