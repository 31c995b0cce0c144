"""Questions R.1 to R.15. Each wrong option is computed by making one mistake."""

from math import pi, sqrt

from pipecourse import Choice, Given, Right, Work, Working, Wrong, problem, sketch
from pipeutils import GRAVITY, friction_factor, in_units, to_si
from pipeutils import display as show


@problem(
    title="A diesel transfer line",
    kind="calculation",
    difficulty="routine",
    given={
        "flow_rate": Given(120, "L/min", symbol="Q"),
        "diameter": Given(40, "mm", symbol="D"),
        "density": Given(850, "kg/m³", symbol="rho"),
        "viscosity": Given(3.4, "mPa s", symbol="mu"),
    },
    statement="""
        Diesel fuel, with a density of <<density>> and a viscosity of <<viscosity>>, flows at
        <<flow_rate>> through a pipe with a bore of <<diameter>>.
    """,
    parts=[
        Choice(
            "The Reynolds number is most nearly",
            [
                Wrong(
                    "<<no_density||2>>",
                    "That leaves out the density, as if the viscosity given were kinematic.",
                ),
                Wrong("<<wide_area||2>>", "That takes the area to be πD², without dividing by 4."),
                Wrong("<<on_radius||2>>", "That bases the Reynolds number on the radius."),
                Right(
                    "<<reynolds||2>>", "It uses the mean velocity, the bore and both properties."
                ),
            ],
            name="reynolds",
        )
    ],
    hint="Find the mean velocity first. The unit shows which kind of viscosity is given.",
    solution="""
        <<V = 4*Q/(pi*D**2)|m/s>>

        The viscosity is the dynamic one, so the density is needed too.

        <<Re = rho*V*D/mu>>

        This is above 4000, so the flow is turbulent.
    """,
)
def review_diesel_line(
    work: Work, flow_rate: float, diameter: float, density: float, viscosity: float
) -> Working:
    velocity = flow_rate / work.area(diameter)
    reynolds = density * velocity * diameter / viscosity
    work.regime(reynolds, "turbulent")
    no_density = velocity * diameter / viscosity
    wide_area = density * flow_rate / (pi * diameter**2) * diameter / viscosity
    on_radius = density * velocity * (diameter / 2) / viscosity
    return locals()


@sketch(
    alt="""A main that carries Q divides into a short, wide pipe 1 and a long, narrow pipe 2, which
    then join again.""",
    shows="Q L_1 D_1 L_2 D_2",
)
def _two_routes() -> show.Sketch:
    s = show.Sketch(x=(0, 12), y=(-0.9, 2.6))
    s.pipe((1.5, 0), (10.5, 0), width=0.42)
    s.pipe((3, 0), (3, 1.7), (9, 1.7), (9, 0), width=0.26)
    s.label("pipe 1: $L_1$, $D_1$", (6, -0.6))
    s.label("pipe 2: $L_2$, $D_2$", (6, 2.25))
    for start in (0.3, 10.7):
        s.arrow((start, 0), (start + 1, 0), color=show.BLUE, width=2)
        s.label("$Q$", (start + 0.45, 0.42), color=show.BLUE)
    return s


@problem(
    title="Two routes across a site",
    kind="calculation",
    difficulty="standard",
    given={
        "flow_rate": Given(90, "L/s", symbol="Q"),
        "wide_length": Given(400, "m", symbol="L_1"),
        "wide_bore": Given(200, "mm", symbol="D_1"),
        "narrow_length": Given(900, "m", symbol="L_2"),
        "narrow_bore": Given(150, "mm", symbol="D_2"),
    },
    statement="""
        A flow of <<flow_rate>> divides between two pipes, which then join again. Pipe 1 is
        <<wide_length>> long with a bore of <<wide_bore>>, and pipe 2 is <<narrow_length>> long with
        a bore of <<narrow_bore>>. They have the same friction factor, and minor losses are
        negligible.
    """,
    sketch=_two_routes,
    parts=[
        Choice(
            "The flow in pipe 2 is most nearly",
            [
                Wrong(
                    "<<no_root|L/s|2>>",
                    "That takes the loss to be proportional to the flow, and not to its square.",
                ),
                Right("<<narrow_flow|L/s|2>>", "With this share, both pipes lose the same head."),
                Wrong(
                    "<<by_area|L/s|2>>",
                    "That shares the flow by area, as if both pipes had the same velocity.",
                ),
                Wrong(
                    "<<halved|L/s|2>>",
                    "That gives each pipe the same flow, as is true of pipes in series.",
                ),
            ],
            name="narrow_flow",
        )
    ],
    hint="Both pipes run between the same two junctions. What does that say about their losses?",
    solution="""
        Pipes in parallel lose the same head, so $L Q^2/D^5$ is the same in both. That fixes the
        ratio $n = Q_1/Q_2$.

        <<n = sqrt((L_2/L_1)*(D_1/D_2)**5)>>

        The two flows add up to $Q$.

        <<Q_2 = Q/(1 + n)|m³/s|L/s>>
    """,
)
def review_two_routes(
    work: Work,
    flow_rate: float,
    wide_length: float,
    wide_bore: float,
    narrow_length: float,
    narrow_bore: float,
) -> Working:
    resistance_ratio = narrow_length / wide_length * (wide_bore / narrow_bore) ** 5
    narrow_flow = flow_rate / (1 + sqrt(resistance_ratio))
    no_root = flow_rate / (1 + resistance_ratio)
    by_area = flow_rate / (1 + (wide_bore / narrow_bore) ** 2)
    halved = flow_rate / 2
    return locals()


@sketch(
    alt="""Water flows from section 1, in a wide pipe with a gauge, up a slope to section 2, in a
    narrower pipe that is delta z higher.""",
    shows="p_1 V_1 D_1 D_2 dz",
)
def _rising_reducer() -> show.Sketch:
    s = show.Sketch(x=(0, 12), y=(-1.35, 3.5))
    s.pipe((1.4, 0), (4.4, 0), (7, 2), (10, 2), width=[0.9, 0.9, 0.45, 0.45])
    s.arrow((0.2, 0), (1.2, 0), color=show.BLUE, width=2)
    s.label("$V_1$", (0.65, 0.42), color=show.BLUE)
    s.gauge((2.6, 0.45), (2.6, 1.15))
    s.label("$p_1$", (2.6, 1.75))
    s.gauge((8.7, 2.23), (8.7, 2.95))
    s.label("$p_2$ = ?", (9.8, 2.95))
    s.station("1", (2.6, -0.9))
    s.station("2", (8.7, 1.35))
    s.label("bore $D_1$", (3.75, -0.9))
    s.label("bore $D_2$", (9.85, 1.35))
    s.line((5.3, 0), (11, 0), color=show.GREY, ls="--")
    s.line((10, 2), (11, 2), color=show.GREY, ls="--")
    s.dimension((10.8, 0), (10.8, 2), r"$\Delta z$", offset=(5, 0))
    return s


@problem(
    title="A pipe that rises and narrows",
    kind="calculation",
    difficulty="standard",
    given={
        "wide_bore": Given(8, "in", symbol="D_1"),
        "velocity": Given(6, "ft/s", symbol="V_1"),
        "inlet": Given(25, "psi", symbol="p_1"),
        "rise": Given(15, "ft", symbol="dz"),
        "narrow_bore": Given(4, "in", symbol="D_2"),
        "loss": Given(4, "ft", symbol="h_L"),
        "specific_weight": Given(62.4, "lbf/ft³", symbol="gamma"),
    },
    latex={"gamma": r"\rho g"},
    statement=r"""
        Water, of specific weight <<specific_weight>>, flows from section 1 to section 2. At
        section 1 the bore is <<wide_bore>>, the velocity is <<velocity>> and the gauge pressure is
        <<inlet>>. Section 2 is <<rise>> higher, with a bore of <<narrow_bore>>. The head loss
        between them is <<loss>>. Take $\alpha = 1$.
    """,
    sketch=_rising_reducer,
    parts=[
        Choice(
            "The gauge pressure at section 2 is most nearly",
            [
                Right(
                    "<<outlet|psi|2>>",
                    "The rise, the gain in velocity head and the loss all lower the pressure.",
                ),
                Wrong("<<same_speed|psi|2>>", "That leaves out the change in the velocity head."),
                Wrong("<<level|psi|2>>", "That leaves out the change in elevation."),
                Wrong("<<downhill|psi|2>>", "That gives the change in elevation the wrong sign."),
            ],
            name="outlet",
        )
    ],
    hint="Find the velocity at section 2, and then compare the total heads.",
    solution="""
        Continuity gives the velocity at section 2.

        <<V_2 = V_1*(D_1/D_2)**2|ft/s>>

        By the energy equation, the pressure head falls by the sum $h$ of the rise, the gain in
        velocity head and the loss.

        <<h = dz + (V_2**2 - V_1**2)/(2*g) + h_L|ft>>
        <<p_2 = p_1 - gamma*h|lbf/ft²|psi>>
    """,
)
def review_rising_reducer(
    work: Work,
    wide_bore: float,
    velocity: float,
    inlet: float,
    rise: float,
    narrow_bore: float,
    loss: float,
    specific_weight: float,
) -> Working:
    gain = velocity**2 * ((wide_bore / narrow_bore) ** 4 - 1) / (2 * GRAVITY)
    outlet = inlet - specific_weight * (rise + gain + loss)
    same_speed = inlet - specific_weight * (rise + loss)
    level = inlet - specific_weight * (gain + loss)
    downhill = inlet - specific_weight * (-rise + gain + loss)
    return locals()


@problem(
    title="Filling a stock pond",
    kind="calculation",
    difficulty="routine",
    given={
        "flow_rate": Given(500, "gpm", symbol="Q"),
        "lift": Given(70, "ft", symbol="dz"),
        "loss": Given(50, "ft", symbol="h_L"),
        "efficiency": Given(0.7, symbol="eta"),
        "specific_weight": Given(62.4, "lbf/ft³", symbol="gamma"),
    },
    latex={"gamma": r"\rho g"},
    statement="""
        A pump with an efficiency of <<efficiency>> sends <<flow_rate>> from a river to a pond whose
        surface is <<lift>> higher. All the losses in the line come to <<loss>>. The water has a
        specific weight of <<specific_weight>>.
    """,
    parts=[
        Choice(
            "The power needed at the pump's shaft is most nearly",
            [
                Wrong(
                    "<<multiplied|hp|2>>",
                    "That multiplies by the efficiency, as is right for a turbine.",
                ),
                Wrong("<<lift_only|hp|2>>", "That counts the lift, but leaves out the losses."),
                Wrong(
                    "<<to_water|hp|2>>",
                    "That is the power that the water receives. It leaves out the efficiency.",
                ),
                Right(
                    "<<power|hp|2>>",
                    "The shaft supplies the lift, the losses in the line and those in the pump.",
                ),
            ],
            name="power",
        )
    ],
    hint="Find the pump head first. 1 ft³/s is 448.8 gpm, and 1 hp is 550 ft lbf/s.",
    solution="""
        Both surfaces are at rest and open to the air, so the pump head is the lift plus the losses.

        <<h_p = dz + h_L|ft>>

        The shaft must supply more power than the water receives.

        <<Wdot = gamma*Q*h_p/eta|ft lbf/s|hp>>
    """,
)
def review_stock_pond(
    work: Work,
    flow_rate: float,
    lift: float,
    loss: float,
    efficiency: float,
    specific_weight: float,
) -> Working:
    to_water = specific_weight * flow_rate * (lift + loss)
    power = to_water / efficiency
    multiplied = to_water * efficiency
    lift_only = specific_weight * flow_rate * lift / efficiency
    return locals()


@problem(
    title="A duct above a corridor",
    kind="calculation",
    difficulty="standard",
    given={
        "width": Given(600, "mm", symbol="a"),
        "height": Given(200, "mm", symbol="b"),
        "length": Given(25, "m", symbol="L"),
        "velocity": Given(8, "m/s", symbol="V"),
        "density": Given(1.2, "kg/m³", symbol="rho"),
        "factor": Given(0.018, symbol="f"),
    },
    statement="""
        Air, of density <<density>>, flows at a mean velocity of <<velocity>> along a level duct
        that is <<width>> wide, <<height>> high and <<length>> long. The friction factor is
        <<factor>>.
    """,
    parts=[
        Choice(
            "The pressure drop is most nearly",
            [
                Wrong(
                    "<<by_circle|Pa|2>>",
                    "That uses the diameter of a circle of the same area, which has less wall.",
                ),
                Right("<<drop|Pa|2>>", "The hydraulic diameter takes the place of the bore."),
                Wrong("<<by_height|Pa|2>>", "That uses the shorter side as the diameter."),
                Wrong(
                    "<<by_radius|Pa|2>>",
                    "That uses the hydraulic radius, A/P, where a diameter is needed.",
                ),
            ],
            name="drop",
        )
    ],
    hint="Which length takes the place of the bore when a duct is not round?",
    solution="""
        The duct is not round, so we use its hydraulic diameter, $4A/P$.

        <<D_h = 4*a*b/(2*(a + b))|m>>
        <<dp = f*(L/D_h)*rho*V**2/2|Pa>>
    """,
)
def review_corridor_duct(
    work: Work,
    width: float,
    height: float,
    length: float,
    velocity: float,
    density: float,
    factor: float,
) -> Working:
    def drop_for(diameter: float) -> float:
        return factor * length / diameter * density * velocity**2 / 2

    area, perimeter = width * height, 2 * (width + height)
    drop = drop_for(4 * area / perimeter)
    by_circle = drop_for(sqrt(4 * area / pi))
    by_height = drop_for(height)
    by_radius = drop_for(area / perimeter)
    return locals()


@problem(
    title="Checking the drawing of a pipeline",
    kind="concept",
    difficulty="routine",
    statement="""
        A drawing shows the steady flow of water along a pipeline whose bore and elevation vary.
        There is no pump in the line.
    """,
    parts=[
        Choice(
            "Which of these features must be an error?",
            [
                Wrong(
                    "The hydraulic grade line rises in the direction of flow.",
                    "It can rise where the pipe widens, as velocity head becomes pressure head.",
                ),
                Wrong(
                    "The hydraulic grade line passes below the pipe.",
                    "That shows only that the pressure is below atmospheric, as in a siphon.",
                ),
                Right(
                    "The energy grade line rises in the direction of flow.",
                    "Its height is the total head, which only a pump can raise.",
                ),
                Wrong(
                    "The pressure in the pipe rises in the direction of flow.",
                    "It does so wherever a pipe of one bore descends by more than its head loss.",
                ),
            ],
        )
    ],
    hint="For each feature, try to think of a pipe in which it happens.",
    solution="""
        With no pump, $H_2 = H_1 - h_L$, and the loss is never negative. So the energy grade line
        cannot rise. The hydraulic grade line lies a velocity head below it, and can rise where the
        flow slows. It passes below the pipe wherever the gauge pressure is negative. The pressure
        itself can rise where the pipe widens or descends.
    """,
)
def review_pipeline_drawing(work: Work) -> Working:
    return locals()


@problem(
    title="Cooling water for a foundry",
    kind="calculation",
    difficulty="standard",
    given={
        "flow_rate": Given(60, "L/s", symbol="Q"),
        "length": Given(600, "m", symbol="L"),
        "diameter": Given(200, "mm", symbol="D"),
        "roughness": Given(0.26, "mm", symbol="eps"),
        "kinematic_viscosity": Given(1, "mm²/s", symbol="nu"),
    },
    statement="""
        Water, of kinematic viscosity <<kinematic_viscosity>>, flows at <<flow_rate>> through
        <<length>> of cast-iron pipe, with a bore of <<diameter>> and a roughness of <<roughness>>.
    """,
    parts=[
        Choice(
            "The head lost to friction is most nearly",
            [
                Wrong(
                    "<<fanning|m|2>>",
                    "That puts Fanning's factor into the Darcy–Weisbach equation.",
                ),
                Wrong(
                    "<<smooth|m|2>>",
                    "That reads the curve for a smooth pipe, and ignores the roughness.",
                ),
                Right(
                    "<<loss|m|2>>",
                    "It takes f from the chart, at this Reynolds number and relative roughness.",
                ),
                Wrong("<<by_radius|m|2>>", "That divides the length by the radius, not the bore."),
            ],
            name="loss",
        )
    ],
    hint="The Moody chart needs two dimensionless numbers. 1 mm²/s is 10⁻⁶ m²/s.",
    solution=r"""
        <<V = 4*Q/(pi*D**2)|m/s>>

        We read the chart at $\mathrm{Re} = <<reynolds||2>>$ and $\varepsilon/D = <<relative||2>>$.

        <<f = Moody(V*D/nu, eps/D)>>
        <<h_L = f*(L/D)*V**2/(2*g)|m>>
    """,
)
def review_foundry_main(
    work: Work,
    flow_rate: float,
    length: float,
    diameter: float,
    roughness: float,
    kinematic_viscosity: float,
) -> Working:
    velocity = flow_rate / work.area(diameter)
    reynolds, relative = velocity * diameter / kinematic_viscosity, roughness / diameter
    work.regime(reynolds, "turbulent")
    factor, velocity_head = friction_factor(reynolds, relative), velocity**2 / (2 * GRAVITY)
    loss = factor * length / diameter * velocity_head
    fanning = factor / 4 * length / diameter * velocity_head
    smooth = friction_factor(reynolds) * length / diameter * velocity_head
    by_radius = factor * length / (diameter / 2) * velocity_head
    return locals()


@problem(
    title="A circulating pump is slowed",
    kind="calculation",
    difficulty="routine",
    given={
        "old_power": Given(30, "kW", symbol="Wdot_1", worked_in="kW"),
        "old_speed": Given(1750, "rpm", symbol="N_1"),
        "new_speed": Given(1400, "rpm", symbol="N_2"),
    },
    statement="""
        A centrifugal pump takes <<old_power>> at its point of best efficiency when it runs at
        <<old_speed>>. It is slowed to <<new_speed>>, with the same liquid, and again works at its
        point of best efficiency.
    """,
    parts=[
        Choice(
            "The power that it now takes is most nearly",
            [
                Right("<<power|kW|2>>", "The power goes as the cube of the speed."),
                Wrong("<<as_head|kW|2>>", "That scales the power by the law for the head."),
                Wrong("<<as_flow|kW|2>>", "That scales the power by the law for the flow rate."),
                Wrong("<<inverted|kW|2>>", "That has the ratio of the speeds inverted."),
            ],
            name="power",
        )
    ],
    hint="The power is proportional to the flow rate times the head. How does each change?",
    solution="""
        The two points correspond, so the affinity laws apply. The flow rate goes as the speed and
        the head as its square, so the power goes as its cube.

        <<Wdot_2 = Wdot_1*(N_2/N_1)**3|kW>>
    """,
)
def review_slowed_pump(work: Work, old_power: float, old_speed: float, new_speed: float) -> Working:
    ratio = new_speed / old_speed
    power = old_power * ratio**3
    as_head = old_power * ratio**2
    as_flow = old_power * ratio
    inverted = old_power / ratio**3
    return locals()


@sketch(
    alt="""A tube faces upstream on the axis of a level pipe. It and a tap in the wall lead down to
    the legs of a U-tube, whose heavy liquid stands h higher in the leg of the wall tap.""",
    shows="h rho rho_m",
)
def _probe_and_u_tube() -> show.Sketch:
    s = show.Sketch(x=(0, 12), y=(-0.2, 5.1))
    s.pipe((1, 4.1), (11, 4.1), width=1.5)
    s.pipe((5.2, 3.4), (5.2, 2.5), width=0.2)
    s.pipe((6.8, 3.4), (6.8, 1), width=0.2)
    s.pipe((5.2, 2.5), (5.2, 0.15), (6.8, 0.15), (6.8, 1), width=0.2, fill=show.AMBER)
    s.line((5.2, 4.225), (6.925, 4.225), (6.925, 3.3), lw=1.8)
    s.line((5.2, 3.975), (6.675, 3.975), (6.675, 3.3), lw=1.8)
    s.arrow((3.4, 4.1), (4.8, 4.1), color=show.BLUE, width=2)
    s.label("$u$ = ?", (2.6, 4.1), color=show.BLUE)
    s.label(r"water, $\rho$", (9, 4.1))
    s.label("wall tap", (3.4, 2.7), point_to=(5.05, 3.28))
    s.label(r"$\rho_m$", (3.9, 1), point_to=(5.05, 1))
    s.line((5.35, 2.5), (6.2, 2.5), color=show.GREY, ls="--")
    s.line((6.65, 1), (5.6, 1), color=show.GREY, ls="--")
    s.dimension((5.9, 1), (5.9, 2.5), "$h$", offset=(5, 0))
    s.label("Pitot tube", (8.7, 2.7), point_to=(6.97, 3.7))
    return s


@problem(
    title="A probe in a water pipe",
    kind="calculation",
    difficulty="standard",
    given={
        "reading": Given(250, "mm", symbol="h"),
        "heavy": Given(1600, "kg/m³", symbol="rho_m"),
        "density": Given(1000, "kg/m³", symbol="rho"),
    },
    statement="""
        A Pitot tube faces upstream on the axis of a pipe that carries water, of density
        <<density>>. The tube and a tap in the wall beside it are joined, by lines full of water, to
        the two legs of a manometer. The manometer's liquid has a density of <<heavy>>, and its
        levels differ by <<reading>>.
    """,
    sketch=_probe_and_u_tube,
    parts=[
        Choice(
            "The velocity on the axis is most nearly",
            [
                Wrong(
                    "<<no_two|m/s|2>>",
                    "That leaves out the factor of one half in the dynamic pressure.",
                ),
                Right(
                    "<<velocity|m/s|2>>",
                    "The manometer responds to the difference between the two densities.",
                ),
                Wrong("<<as_water|m/s|2>>", "That takes the reading to be a head of water."),
                Wrong(
                    "<<no_water|m/s|2>>",
                    "That ignores the weight of the water that stands above the heavier liquid.",
                ),
            ],
            name="velocity",
        )
    ],
    hint="Turn the reading into a difference of pressure. Both legs also hold water.",
    solution="""
        Over the height $h$, one leg holds the manometer's liquid and the other holds water.

        <<dp = (rho_m - rho)*g*h|Pa>>

        This is the rise in pressure where the flow is brought to rest.

        <<u = sqrt(2*dp/rho)|m/s>>
    """,
)
def review_probe_in_a_pipe(work: Work, reading: float, heavy: float, density: float) -> Working:
    difference = (heavy - density) * GRAVITY * reading
    velocity = sqrt(2 * difference / density)
    no_two = sqrt(difference / density)
    as_water = sqrt(2 * GRAVITY * reading)
    no_water = sqrt(2 * heavy * GRAVITY * reading / density)
    return locals()


@problem(
    title="A galvanized service pipe",
    kind="calculation",
    difficulty="routine",
    given={
        "velocity": Given(7, "ft/s", symbol="V"),
        "diameter": Given(1.5, "in", symbol="D"),
        "roughness": Given(0.0005, "ft", symbol="eps"),
        "kinematic_viscosity": Given(1.08e-5, "ft²/s", symbol="nu"),
    },
    statement="""
        Water, of kinematic viscosity <<kinematic_viscosity>>, flows at <<velocity>> through a
        galvanized pipe with a bore of <<diameter>> and a roughness of <<roughness>>.
    """,
    parts=[
        Choice(
            "The Darcy friction factor is most nearly",
            [
                Wrong("<<laminar||2>>", "That is 64/Re, which holds only for laminar flow."),
                Wrong("<<fanning||2>>", "That is Fanning's factor, and not Darcy's."),
                Wrong(
                    "<<mixed_units||2>>",
                    "That divides a roughness in feet by a bore in inches.",
                ),
                Right(
                    "<<factor||2>>",
                    "Both numbers for the chart are formed with the bore in feet.",
                ),
            ],
            name="factor",
        )
    ],
    hint="Put every length in feet before you go to the Moody chart.",
    solution=r"""
        <<Re = V*D/nu>>

        The flow is turbulent, so we need the relative roughness too. With both lengths in feet,
        $\varepsilon/D = <<relative||2>>$, and we follow that curve of the chart.

        <<f = Moody(Re, eps/D)>>
    """,
)
def review_service_pipe(
    work: Work, velocity: float, diameter: float, roughness: float, kinematic_viscosity: float
) -> Working:
    reynolds, relative = velocity * diameter / kinematic_viscosity, roughness / diameter
    work.regime(reynolds, "turbulent")
    factor = friction_factor(reynolds, relative)
    laminar = 64 / reynolds
    fanning = factor / 4
    mixed_units = friction_factor(reynolds, in_units(roughness, "ft") / in_units(diameter, "in"))
    return locals()


@problem(
    title="Oil in a vertical pipe",
    kind="calculation",
    difficulty="standard",
    given={
        "diameter": Given(50, "mm", symbol="D"),
        "drop": Given(125, "kPa", symbol="dp"),
        "length": Given(10, "m", symbol="l"),
        "density": Given(900, "kg/m³", symbol="rho"),
    },
    statement="""
        Oil, of density <<density>>, flows steadily up a vertical pipe with a bore of <<diameter>>.
        The flow is fully developed, and the pressure falls by <<drop>> in <<length>> of pipe.
    """,
    parts=[
        Choice(
            "The shear stress at the wall is most nearly",
            [
                Right(
                    "<<stress|Pa|2>>",
                    "The wall resists only the part of the drop that does not support the oil.",
                ),
                Wrong(
                    "<<bore_for_radius|Pa|2>>",
                    "That puts the bore where the force balance has the radius.",
                ),
                Wrong("<<weightless|Pa|2>>", "That leaves out the weight of the oil."),
                Wrong(
                    "<<downward|Pa|2>>",
                    "That lets the weight help the flow, as it would if the oil ran down.",
                ),
            ],
            name="stress",
        )
    ],
    hint="Three forces act on the oil in this stretch of pipe, and they balance.",
    solution="""
        Part of the pressure drop supports the weight of the oil. The rest is due to friction.

        <<dp_f = dp - rho*g*l|Pa|kPa>>

        That acts on the cross-section, and is balanced by the stress on the wall.

        <<tau_w = D*dp_f/(4*l)|Pa>>
    """,
)
def review_vertical_oil_pipe(
    work: Work, diameter: float, drop: float, length: float, density: float
) -> Working:
    weight, radius = density * GRAVITY * length, diameter / 2
    stress = (drop - weight) * radius / (2 * length)
    bore_for_radius = (drop - weight) * diameter / (2 * length)
    weightless = drop * radius / (2 * length)
    downward = (drop + weight) * radius / (2 * length)
    return locals()


@problem(
    title="A trunk main to a suburb",
    kind="calculation",
    difficulty="routine",
    given={
        "flow_rate": Given(400, "L/s", symbol="Q"),
        "length": Given(2.5, "km", symbol="L"),
        "diameter": Given(600, "mm", symbol="D"),
        "coefficient": Given(120, symbol="C"),
    },
    statement="""
        A main carries <<flow_rate>> of cold water. It is <<length>> long, with a bore of
        <<diameter>> and a Hazen–Williams coefficient of <<coefficient>>.
    """,
    parts=[
        Choice(
            "The head loss is most nearly",
            [
                Wrong("<<in_kilometres|m|2>>", "That leaves the length in kilometres."),
                Wrong(
                    "<<us_constant|m|2>>",
                    "That uses the constant for feet and seconds, 4.73, with lengths in metres.",
                ),
                Right("<<loss|m|2>>", "The constant 10.67 goes with metres and seconds."),
                Wrong("<<by_radius|m|2>>", "That puts the radius in the place of the bore."),
            ],
            name="loss",
        )
    ],
    hint="The constant in the formula has units, so every value must be in those units.",
    solution="""
        The Hazen–Williams formula needs no friction factor. Its constant of 10.67 holds only with
        the length and the bore in metres, and the flow rate in cubic metres a second.

        <<empirical h_L = 10.67*L*Q**1.852/(C**1.852*D**4.87)|m>>
    """,
)
def review_trunk_main(
    work: Work, flow_rate: float, length: float, diameter: float, coefficient: float
) -> Working:
    def loss_for(constant: float, distance: float, bore: float) -> float:
        return float(constant * distance * (flow_rate / coefficient) ** 1.852 / bore**4.87)

    loss = loss_for(10.67, length, diameter)
    in_kilometres = loss_for(10.67, in_units(length, "km"), diameter)
    us_constant = loss_for(4.73, length, diameter)
    by_radius = loss_for(10.67, length, diameter / 2)
    return locals()


@problem(
    title="Oil and water at one flow rate",
    kind="concept",
    difficulty="routine",
    statement="""
        Two pipes of the same bore carry the same flow rate. In one the flow is of oil, and is
        laminar. In the other it is of water, and is turbulent. Both flows are fully developed.
    """,
    parts=[
        Choice(
            "Compared with the oil, the water has",
            [
                Right(
                    "a lower velocity on the axis, and a steeper profile at the wall.",
                    "Mixing flattens the core, so the change in velocity is close to the wall.",
                ),
                Wrong(
                    "a higher velocity on the axis, and a steeper profile at the wall.",
                    "Turbulent does not mean faster. These flows have the same mean velocity.",
                ),
                Wrong(
                    "a lower velocity on the axis, and a less steep profile at the wall.",
                    "That takes the profile to be flat everywhere. The water is still at rest at "
                    "the wall.",
                ),
                Wrong(
                    "the same velocity on the axis, and the same profile at the wall.",
                    "The flow rate fixes the mean velocity, but not the shape of the profile.",
                ),
            ],
        )
    ],
    hint="Sketch the two velocity profiles so that they have the same mean.",
    solution=r"""
        The mean velocity $V$ is the same in both. The laminar profile is a parabola, with
        $u_{\max} = 2V$. Turbulence carries momentum across the pipe and flattens the core, so that
        $u_{\max}$ is only about $1.2V$. The velocity must still be zero at the wall, and it falls
        to zero steeply, in a thin layer.
    """,
)
def review_oil_and_water(work: Work) -> Working:
    return locals()


@problem(
    title="Fittings in a boiler room",
    kind="calculation",
    difficulty="routine",
    given={
        "diameter": Given(2, "in", symbol="D"),
        "factor": Given(0.022, symbol="f"),
        "valve": Given(6.9, symbol="K_valve"),
        "elbow": Given(0.95, symbol="K_elbow"),
    },
    statement="""
        A pipe has a bore of <<diameter>> and a friction factor of <<factor>>. It contains a globe
        valve with a loss coefficient of <<valve>>, and four elbows, each with a coefficient of
        <<elbow>>.
    """,
    parts=[
        Choice(
            "The length of straight pipe that loses as much as these fittings is most nearly",
            [
                Wrong("<<one_elbow|ft|2>>", "That counts only one of the four elbows."),
                Right(
                    "<<length|ft|2>>", "For this length, fl/D equals the sum of the coefficients."
                ),
                Wrong(
                    "<<in_diameters|ft|2>>",
                    "That is the number of diameters, which has yet to be multiplied by the bore.",
                ),
                Wrong(
                    "<<in_inches|ft|2>>", "That leaves the bore in inches, and reads it as feet."
                ),
            ],
            name="length",
        )
    ],
    hint="Write both losses as multiples of the velocity head, and equate them.",
    solution=r"""
        <<sumK = K_valve + 4*K_elbow>>

        The fittings lose $\Sigma K$ velocity heads, and a length $l$ of pipe loses $f l/D$ of them.
        We equate the two, with the bore in feet.

        <<l_eq = (D/f)*sumK|ft>>
    """,
)
def review_boiler_room(
    work: Work, diameter: float, factor: float, valve: float, elbow: float
) -> Working:
    total, foot = valve + 4 * elbow, to_si("1 ft")
    length = total * diameter / factor
    one_elbow = (valve + elbow) * diameter / factor
    in_diameters = total / factor * foot
    in_inches = total * in_units(diameter, "in") / factor * foot
    return locals()


@problem(
    title="Metering a plant's water",
    kind="calculation",
    difficulty="standard",
    given={
        "diameter": Given(10, "in", symbol="D"),
        "hole": Given(7, "in", symbol="d"),
        "coefficient": Given(0.61, symbol="C_d"),
        "drop": Given(2.5, "psi", symbol="dp"),
        "density": Given(1.94, "slug/ft³", symbol="rho"),
    },
    statement="""
        An orifice plate in a level pipe, of bore <<diameter>>, has a hole of diameter <<hole>> and
        a discharge coefficient of $C_d = <<coefficient>>$. The pressures at its taps differ by
        <<drop>>. The water has a density of <<density>>.
    """,
    parts=[
        Choice(
            "The flow rate is most nearly",
            [
                Wrong(
                    "<<in_psi|ft³/s|2>>",
                    "That leaves the pressure in psi, where slugs and feet need lbf/ft².",
                ),
                Wrong(
                    "<<no_approach|ft³/s|2>>",
                    "That neglects the velocity in the pipe, by leaving out the factor 1 − β⁴.",
                ),
                Right(
                    "<<flow_rate|ft³/s|2>>",
                    "It allows for the discharge coefficient and for the velocity in the pipe.",
                ),
                Wrong("<<ideal|ft³/s|2>>", "That leaves out the discharge coefficient."),
            ],
            name="flow_rate",
        )
    ],
    hint="The hole is not small compared with the pipe. 1 psi is 144 lbf/ft².",
    solution=r"""
        The meter formula needs the ratio of the diameters, and the area of the hole.

        <<beta = d/D>>
        <<A_d = pi*d**2/4|ft²>>

        The factor $1 - \beta^4$ allows for the velocity that the water already has in the pipe.

        <<Q = C_d*A_d*sqrt(2*dp/(rho*(1 - beta**4)))|ft³/s>>
    """,
)
def review_plant_meter(
    work: Work, diameter: float, hole: float, coefficient: float, drop: float, density: float
) -> Working:
    area, approach = work.area(hole), 1 - (hole / diameter) ** 4
    ideal = area * sqrt(2 * drop / (density * approach))
    flow_rate = coefficient * ideal
    in_psi = coefficient * area * sqrt(2 * (drop / 144) / (density * approach))
    no_approach = coefficient * area * sqrt(2 * drop / density)
    return locals()
