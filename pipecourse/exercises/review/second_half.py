"""Questions R.16 to R.30. Each wrong option is computed by making one mistake."""

from math import pi, sqrt

import numpy as np

from pipecourse import Choice, Given, Right, Work, Working, Wrong, problem, sketch
from pipeutils import GRAVITY, in_units
from pipeutils import display as show


@problem(
    title="A main that divides",
    kind="calculation",
    difficulty="routine",
    given={
        "main_bore": Given(8, "in", symbol="D_1", worked_in="in"),
        "main_speed": Given(5, "ft/s", symbol="V_1"),
        "small_bore": Given(4, "in", symbol="D_2", worked_in="in"),
        "small_speed": Given(6, "ft/s", symbol="V_2"),
        "large_bore": Given(6, "in", symbol="D_3", worked_in="in"),
    },
    statement="""
        Water flows at <<main_speed>> along a main with a bore of <<main_bore>>, which divides into
        two branches. One has a bore of <<small_bore>> and a velocity of <<small_speed>>. The other
        has a bore of <<large_bore>>.
    """,
    parts=[
        Choice(
            "The velocity in the larger branch is most nearly",
            [
                Wrong(
                    "<<by_bores|ft/s|2>>",
                    "That takes each area to be proportional to the bore, and not to its square.",
                ),
                Right("<<velocity|ft/s|2>>", "The two branches together carry the main's flow."),
                Wrong("<<all_of_it|ft/s|2>>", "That sends the whole flow along the larger branch."),
                Wrong(
                    "<<added|ft/s|2>>",
                    "That adds the flow in the smaller branch, as if it came into the junction.",
                ),
            ],
            name="velocity",
        )
    ],
    hint="The flow rate into the junction equals the flow rate out of it.",
    solution=r"""
        By continuity, $V_1 A_1 = V_2 A_2 + V_3 A_3$. The factor $\pi/4$ and the unit of the bores
        cancel, so the bores can stay in inches.

        <<V_3 = (V_1*D_1**2 - V_2*D_2**2)/D_3**2|ft/s>>
    """,
)
def review_dividing_main(
    work: Work,
    main_bore: float,
    main_speed: float,
    small_bore: float,
    small_speed: float,
    large_bore: float,
) -> Working:
    supply, taken = main_speed * work.area(main_bore), small_speed * work.area(small_bore)
    area = work.area(large_bore)
    velocity = (supply - taken) / area
    by_bores = (main_speed * main_bore - small_speed * small_bore) / large_bore
    all_of_it = supply / area
    added = (supply + taken) / area
    return locals()


@problem(
    title="Revised data for a pumped main",
    kind="concept",
    difficulty="standard",
    statement="""
        The bore of a pumped main is chosen to give the least lifetime cost, which is the price of
        the pipe plus the present value of the energy bills. Then one of the data is changed, and
        the rest stay as they were.
    """,
    parts=[
        Choice(
            "The best bore becomes smaller if that change is an increase in",
            [
                Wrong(
                    "the price of energy.",
                    "Friction then costs more, so it is worth paying more to reduce it.",
                ),
                Wrong(
                    "the static lift.",
                    "The lift adds the same cost to every bore, so the minimum does not move.",
                ),
                Wrong(
                    "the life of the main.",
                    "There are then more bills to pay, so friction counts for more.",
                ),
                Right(
                    "the discount rate.",
                    "Future bills are then worth less today, while the pipe costs the same.",
                ),
            ],
        )
    ],
    hint="Which change makes friction cheaper, compared with the pipe?",
    solution="""
        Write the cost as $C_0 + b D + c Q^3/D^5$, where $b D$ is the price of the pipe and the last
        term is the present value of the energy lost to friction. It is least where
        $D^6 = 5 c Q^3/b$. A higher price of energy or a longer life raises $c$, and a higher
        discount rate lowers it. The cost of the lift is part of the constant $C_0$, which has no
        effect on the best bore.
    """,
)
def review_revised_brief(work: Work) -> Working:
    return locals()


@problem(
    title="A small pipe joins a large one",
    kind="calculation",
    difficulty="routine",
    given={
        "small_bore": Given(80, "mm", symbol="D_1"),
        "large_bore": Given(160, "mm", symbol="D_2"),
        "velocity": Given(5, "m/s", symbol="V_1"),
    },
    statement="""
        Water flows at <<velocity>> along a pipe with a bore of <<small_bore>>, which widens
        abruptly to <<large_bore>>. The flow is turbulent.
    """,
    parts=[
        Choice(
            "The head lost at the change of section is most nearly",
            [
                Wrong(
                    "<<slow_head|m|2>>",
                    "That applies the coefficient to the velocity in the larger pipe.",
                ),
                Wrong(
                    "<<by_bores|m|2>>",
                    "That uses the ratio of the bores where the ratio of the areas is needed.",
                ),
                Right(
                    "<<loss|m|2>>", "The coefficient goes with the velocity in the smaller pipe."
                ),
                Wrong(
                    "<<whole_fall|m|2>>",
                    "That is the whole fall in velocity head. Some of it is regained as pressure.",
                ),
            ],
            name="loss",
        )
    ],
    hint="The loss coefficient depends on the two areas. Which velocity goes with it?",
    solution="""
        This is a sudden expansion, whose areas are in the ratio $(D_1/D_2)^2$.

        <<K = (1 - (D_1/D_2)**2)**2>>

        The coefficient goes with the velocity in the smaller pipe.

        <<h_m = K*V_1**2/(2*g)|m>>
    """,
)
def review_widening_pipe(
    work: Work, small_bore: float, large_bore: float, velocity: float
) -> Working:
    area_ratio = (small_bore / large_bore) ** 2
    before, after = velocity**2 / (2 * GRAVITY), (area_ratio * velocity) ** 2 / (2 * GRAVITY)
    loss = (1 - area_ratio) ** 2 * before
    slow_head = (1 - area_ratio) ** 2 * after
    by_bores = (1 - small_bore / large_bore) ** 2 * before
    whole_fall = before - after
    return locals()


@sketch(
    alt="""A suction pipe rises from an open sump of hot water to a pump, whose inlet is a height z
    above the surface.""",
    shows="p_1 z_s",
)
def _hot_sump() -> show.Sketch:
    s = show.Sketch(x=(0, 12), y=(-0.2, 4.1))
    s.tank((1.2, 0), 4.2, 1.8, 1.4)
    s.pipe((4.3, 0.5), (4.3, 3.1), (9.6, 3.1), width=0.26)
    s.pump((7.6, 3.1), 0.45)
    s.label("pump", (7.6, 3.85))
    s.arrow((9.8, 3.1), (10.8, 3.1), color=show.BLUE, width=2)
    s.label("$p_1$", (3.2, 1.8))
    s.label("hot water", (2.6, 0.65))
    s.label("suction line", (2.6, 3.2), point_to=(4.12, 2.7))
    s.line((5.4, 1.4), (6.6, 1.4), color=show.GREY, ls="--")
    s.line((5.9, 3.1), (7.1, 3.1), color=show.GREY, ls="--")
    s.dimension((6.3, 1.4), (6.3, 3.1), "$z_s$", offset=(5, 0))
    return s


@problem(
    title="A laundry's hot sump",
    kind="calculation",
    difficulty="standard",
    given={
        "atmosphere": Given(14.7, "psi", symbol="p_1"),
        "vapour": Given(2.89, "psi", symbol="p_v"),
        "specific_weight": Given(61.4, "lbf/ft³", symbol="gamma"),
        "lift": Given(10, "ft", symbol="z_s"),
        "loss": Given(4, "ft", symbol="h_L"),
    },
    latex={"gamma": r"\rho g"},
    statement="""
        A pump draws hot water from an open sump, whose surface is <<lift>> below the pump's inlet.
        The suction line loses <<loss>> of head. The water has a specific weight of
        <<specific_weight>> and a vapour pressure of <<vapour>> absolute, and the pressure of the
        atmosphere is <<atmosphere>>.
    """,
    sketch=_hot_sump,
    parts=[
        Choice(
            "The available net positive suction head is most nearly",
            [
                Right(
                    "<<available|ft|3>>",
                    "The vapour pressure, the lift and the loss all reduce the head available.",
                ),
                Wrong("<<no_loss|ft|3>>", "That leaves out the loss in the suction line."),
                Wrong("<<no_vapour|ft|3>>", "That leaves out the vapour pressure of the water."),
                Wrong(
                    "<<flooded|ft|3>>",
                    "That adds the height, as if the pump stood below the surface.",
                ),
            ],
            name="available",
        )
    ],
    hint="Start from the absolute pressure on the surface. 1 psi is 144 lbf/ft².",
    solution="""
        At the surface, the absolute pressure exceeds the vapour pressure by a head $h$.

        <<h = (p_1 - p_v)/gamma|ft>>

        On the way to the pump, the lift and the loss each take some of it.

        <<NPSH_A = h - z_s - h_L|ft>>
    """,
)
def review_hot_sump(
    work: Work, atmosphere: float, vapour: float, specific_weight: float, lift: float, loss: float
) -> Working:
    at_surface = (atmosphere - vapour) / specific_weight
    available = at_surface - lift - loss
    no_loss = at_surface - lift
    no_vapour = atmosphere / specific_weight - lift - loss
    flooded = at_surface + lift - loss
    return locals()


@problem(
    title="Oil for a gearbox",
    kind="calculation",
    difficulty="standard",
    given={
        "drop": Given(90, "kPa", symbol="dp"),
        "length": Given(15, "m", symbol="l"),
        "diameter": Given(20, "mm", symbol="D"),
        "viscosity": Given(0.1, "Pa s", symbol="mu"),
        "density": Given(870, "kg/m³", symbol="rho"),
    },
    statement="""
        Oil, with a viscosity of <<viscosity>> and a density of <<density>>, flows along a level
        tube that is <<length>> long with a bore of <<diameter>>. The pressure falls by <<drop>>
        along the tube.
    """,
    parts=[
        Choice(
            "The flow rate is most nearly",
            [
                Right(
                    "<<flow_rate|L/min|2>>",
                    "The Hagen–Poiseuille law gives this, and the flow proves to be laminar.",
                ),
                Wrong(
                    "<<from_axis|L/min|2>>",
                    "That multiplies the area by the velocity on the axis, and not by the mean.",
                ),
                Wrong(
                    "<<fanning|L/min|2>>",
                    "That puts Fanning's factor, 16/Re, into the Darcy–Weisbach equation.",
                ),
                Wrong(
                    "<<bore_for_radius|L/min|2>>",
                    "That puts the bore into the form of the law that is written for the radius.",
                ),
            ],
            name="flow_rate",
        )
    ],
    hint="Guess the regime from the viscosity and the bore, and check it afterwards.",
    solution="""
        The oil is viscous and the tube is narrow, so we suppose that the flow is laminar.

        <<Q = pi*D**4*dp/(128*mu*l)|m³/s|L/min>>
        <<Re = 4*rho*Q/(pi*mu*D)>>

        This is far below 2300, so the flow is indeed laminar.
    """,
)
def review_gearbox_oil(
    work: Work, drop: float, length: float, diameter: float, viscosity: float, density: float
) -> Working:
    area, scale = work.area(diameter), drop * diameter**2 / (viscosity * length)
    velocity = scale / 32
    work.regime(density * velocity * diameter / viscosity, "laminar")
    flow_rate = velocity * area
    from_axis = 2 * velocity * area
    fanning = 2 * scale / 16 * area
    bore_for_radius = pi * diameter**4 * drop / (8 * viscosity * length)
    return locals()


@problem(
    title="A main of two sizes",
    kind="calculation",
    difficulty="standard",
    given={
        "wide_length": Given(2000, "ft", symbol="L_1"),
        "wide_bore": Given(12, "in", symbol="D_1", worked_in="in"),
        "wide_loss": Given(6.4, "ft", symbol="h_1"),
        "narrow_length": Given(1500, "ft", symbol="L_2"),
        "narrow_bore": Given(8, "in", symbol="D_2", worked_in="in"),
    },
    statement="""
        Water flows through <<wide_length>> of pipe with a bore of <<wide_bore>>, and then through
        <<narrow_length>> with a bore of <<narrow_bore>>. The first pipe loses <<wide_loss>> of
        head. Both have the same friction factor, and minor losses are negligible.
    """,
    parts=[
        Choice(
            "The head lost in the two pipes together is most nearly",
            [
                Wrong("<<same_speed|ft|2>>", "That gives both pipes the same velocity."),
                Wrong(
                    "<<fourth_power|ft|2>>",
                    "That allows for the greater velocity head, but not for the bore in L/D.",
                ),
                Wrong("<<second_only|ft|2>>", "That is the loss in the second pipe alone."),
                Right(
                    "<<loss|ft|2>>",
                    "At one flow rate the loss goes as L/D⁵, and the two losses add.",
                ),
            ],
            name="loss",
        )
    ],
    hint="Both pipes carry the same flow rate. Write the loss in terms of $Q$ and $D$.",
    solution="""
        The pipes have the same $Q$ and $f$, so their losses are proportional to $L/D^5$.

        <<h_2 = h_1*(L_2/L_1)*(D_1/D_2)**5|ft>>

        In series, the losses add.

        <<h_L = h_1 + h_2|ft>>
    """,
)
def review_two_sizes(
    work: Work,
    wide_length: float,
    wide_bore: float,
    wide_loss: float,
    narrow_length: float,
    narrow_bore: float,
) -> Working:
    def total(power: int) -> float:
        return wide_loss * (1 + narrow_length / wide_length * (wide_bore / narrow_bore) ** power)

    loss = total(5)
    second_only = loss - wide_loss
    same_speed = total(1)
    fourth_power = total(4)
    return locals()


@problem(
    title="Testing a valve for a crude-oil line",
    kind="calculation",
    difficulty="routine",
    given={
        "diameter": Given(600, "mm", symbol="D_p"),
        "velocity": Given(2, "m/s", symbol="V_p"),
        "oil": Given(10, "mm²/s", symbol="nu_p"),
        "model_bore": Given(100, "mm", symbol="D_m"),
        "water": Given(1, "mm²/s", symbol="nu_m"),
    },
    statement="""
        A valve with a bore of <<diameter>> is to carry oil, of kinematic viscosity <<oil>>, at
        <<velocity>>. A geometrically similar model, with a bore of <<model_bore>>, is tested in
        water, of kinematic viscosity <<water>>. Both run full.
    """,
    parts=[
        Choice(
            "For dynamic similarity, the velocity in the model should be most nearly",
            [
                Wrong("<<inverted|m/s|2>>", "That has the ratio of the bores inverted."),
                Right("<<model_speed|m/s|2>>", "The two Reynolds numbers are then the same."),
                Wrong(
                    "<<same_fluid|m/s|2>>",
                    "That allows for the smaller size, but not for the change of fluid.",
                ),
                Wrong(
                    "<<same_flow|m/s|2>>",
                    "That gives the model the same flow rate, which does not make the flows alike.",
                ),
            ],
            name="model_speed",
        )
    ],
    hint="Which dimensionless group governs the flow in a full pipe?",
    solution=r"""
        There is no free surface, so the flows are similar if the model (subscript $m$) and the
        prototype ($p$) have the same Reynolds number, $V D/\nu$.

        <<V_m = V_p*(D_p/D_m)*(nu_m/nu_p)|m/s>>

        The smaller bore calls for a higher velocity, and the thinner fluid for a lower one.
    """,
)
def review_model_valve(
    work: Work, diameter: float, velocity: float, oil: float, model_bore: float, water: float
) -> Working:
    scale = diameter / model_bore
    model_speed = velocity * scale * water / oil
    inverted = velocity / scale * water / oil
    same_fluid = velocity * scale
    same_flow = velocity * scale**2
    return locals()


@sketch(
    alt="""Three pipes join A, B and C in a triangle. Water enters at A and leaves at B and C. The
    trial flows run from A to B, from B to C and from A to C.""",
    shows="Q_AB Q_BC Q_AC",
)
def _three_pipe_loop() -> show.Sketch:
    s = show.Sketch(x=(0, 12), y=(-1.05, 3.2))
    a, b, c = np.array([(2.8, 0), (6, 2.6), (9.2, 0)])
    for start, end, name, side in (
        (a, b, "AB", (-0.25, 0.31)),
        (b, c, "BC", (0.25, 0.31)),
        (a, c, "AC", (0, -0.3)),
    ):
        s.pipe(start, end, width=0.14)
        middle, along = (start + end) / 2, (end - start) / np.linalg.norm(end - start)
        s.arrow(middle + side - 0.6 * along, middle + side + 0.6 * along, color=show.BLUE)
        s.label(rf"$Q_\mathrm{{{name}}}$", middle + np.multiply(side, (3, 2.3)), color=show.BLUE)
    for name, place in (("A", a), ("B", b), ("C", c)):
        s.station(name, place)
    s.arrow((1.5, 0), (2.45, 0))
    s.label("supply", (0.8, 0))
    s.arrow((6.3, 2.75), (7.3, 2.85))
    s.label("demand", (8.15, 2.88))
    s.arrow((9.55, 0), (10.3, 0))
    s.label("demand", (11.15, 0))
    return s


@problem(
    title="Three pipes in a loop",
    kind="calculation",
    difficulty="standard",
    given={
        "flow_ab": Given(40, "L/s", symbol="Q_AB"),
        "flow_bc": Given(10, "L/s", symbol="Q_BC"),
        "flow_ac": Given(30, "L/s", symbol="Q_AC"),
        "resistance_ab": Given(5000, "s²/m⁵", symbol="r_AB"),
        "resistance_bc": Given(15000, "s²/m⁵", symbol="r_BC"),
        "resistance_ac": Given(5000, "s²/m⁵", symbol="r_AC"),
    },
    statement="""
        Three pipes form a loop, and each loses the head $r Q^2$. The resistance $r$ is
        <<resistance_ab>> for AB, <<resistance_bc>> for BC and <<resistance_ac>> for AC. A first
        guess, which satisfies continuity, has <<flow_ab>> from A to B, <<flow_bc>> from B to C and
        <<flow_ac>> from A to C.
    """,
    sketch=_three_pipe_loop,
    parts=[
        Choice(
            "After one Hardy Cross correction, the flow from A to B is most nearly",
            [
                Wrong(
                    "<<unsigned|L/s|2>>",
                    "That adds all three losses, although one flow runs against the other two.",
                ),
                Wrong(
                    "<<no_two|L/s|2>>",
                    "That leaves out the factor of 2 in the denominator of the correction.",
                ),
                Right(
                    "<<corrected|L/s|2>>",
                    "The route through B loses too much head, so its flow is reduced.",
                ),
                Wrong("<<backward|L/s|2>>", "That applies the correction with the wrong sign."),
            ],
            name="corrected",
        )
    ],
    hint="Go round the loop in one direction, and count a loss as negative against the flow.",
    solution=r"""
        Going round from A to B to C, we travel against the flow in AC. So its loss counts as
        negative in the sum $h$ of the losses.

        <<h = r_AB*Q_AB**2 + r_BC*Q_BC**2 - r_AC*Q_AC**2|m>>

        The correction is $-h/(2S)$, where $S$ is the sum of $r \lvert Q \rvert$ round the loop.

        <<S = r_AB*Q_AB + r_BC*Q_BC + r_AC*Q_AC|s/m²>>
        <<Q_new = Q_AB - h/(2*S)|m³/s|L/s>>
    """,
)
def review_three_pipe_loop(
    work: Work,
    flow_ab: float,
    flow_bc: float,
    flow_ac: float,
    resistance_ab: float,
    resistance_bc: float,
    resistance_ac: float,
) -> Working:
    loss_ab = resistance_ab * flow_ab**2
    loss_bc = resistance_bc * flow_bc**2
    loss_ac = resistance_ac * flow_ac**2
    imbalance = loss_ab + loss_bc - loss_ac
    slope = 2 * (loss_ab / flow_ab + loss_bc / flow_bc + loss_ac / flow_ac)
    corrected = flow_ab - imbalance / slope
    unsigned = flow_ab - (loss_ab + loss_bc + loss_ac) / slope
    no_two = flow_ab - imbalance / (slope / 2)
    backward = flow_ab + imbalance / slope
    return locals()


@problem(
    title="More water through an old penstock",
    kind="concept",
    difficulty="routine",
    statement="""
        Water flows through a riveted steel pipe, with a relative roughness of 0.01, at a Reynolds
        number of two million. The flow rate is then doubled.
    """,
    parts=[
        Choice(
            "What happens to the friction factor and to the head loss?",
            [
                Wrong(
                    "The factor is halved, and the loss is doubled.",
                    "That is true of laminar flow, in which f is 64/Re.",
                ),
                Wrong(
                    "The factor falls by about a tenth, and the loss is 3.6 times as large.",
                    "That is true of a smooth wall. Find the curve for this roughness.",
                ),
                Wrong(
                    "The factor stays the same, and the loss is doubled.",
                    "That takes the loss at a fixed f to be proportional to the velocity.",
                ),
                Right(
                    "The factor stays the same, and the loss is four times as large.",
                    "The wall is fully rough, so f is constant and the loss goes as V².",
                ),
            ],
        )
    ],
    hint="Find this flow on the Moody chart, and move to the right.",
    solution=r"""
        Here $(\varepsilon/D)\,\mathrm{Re} = 20\,000$, which is far above 1000, so the wall is fully
        rough. Its curve on the Moody chart is level, and $f$ depends on the relative roughness
        alone. The loss is then proportional to $V^2$, and twice the flow loses four times the head.
    """,
)
def review_old_penstock(work: Work) -> Working:
    return locals()


@problem(
    title="From one reservoir to another",
    kind="calculation",
    difficulty="standard",
    given={
        "fall": Given(30, "ft", symbol="H"),
        "length": Given(300, "ft", symbol="L"),
        "diameter": Given(6, "in", symbol="D"),
        "factor": Given(0.02, symbol="f"),
        "entrance": Given(0.5, symbol="K_in"),
        "valve": Given(5.8, symbol="K_valve"),
        "outlet": Given(1, symbol="K_out"),
    },
    statement="""
        A pipe joins two open reservoirs whose surfaces differ in level by <<fall>>. It is
        <<length>> long, with a bore of <<diameter>> and a friction factor of <<factor>>. The loss
        coefficients are <<entrance>> for its entrance, <<valve>> for a valve and <<outlet>> for its
        exit.
    """,
    parts=[
        Choice(
            "The flow rate is most nearly",
            [
                Right(
                    "<<flow_rate|ft³/s|2>>",
                    "Friction and the three minor losses together take the whole fall.",
                ),
                Wrong("<<no_fittings|ft³/s|2>>", "That counts friction, but no minor losses."),
                Wrong(
                    "<<mixed_units|ft³/s|2>>",
                    "That divides a length in feet by a bore in inches.",
                ),
                Wrong(
                    "<<free_fall|ft³/s|2>>",
                    "That turns the whole fall into velocity head, as if nothing were lost.",
                ),
            ],
            name="flow_rate",
        )
    ],
    hint="From one surface to the other, the losses add up to the difference in level.",
    solution="""
        The whole fall is lost. We count the number $n$ of velocity heads that the line takes.

        <<n = f*L/D + K_in + K_valve + K_out>>
        <<V = sqrt(2*g*H/n)|ft/s>>
        <<Q = V*pi*D**2/4|ft³/s>>
    """,
)
def review_two_reservoirs(
    work: Work,
    fall: float,
    length: float,
    diameter: float,
    factor: float,
    entrance: float,
    valve: float,
    outlet: float,
) -> Working:
    def flow_for(velocity_heads: float) -> float:
        return work.area(diameter) * sqrt(2 * GRAVITY * fall / velocity_heads)

    friction, minor = factor * length / diameter, entrance + valve + outlet
    flow_rate = flow_for(friction + minor)
    no_fittings = flow_for(friction)
    mixed_units = flow_for(factor * in_units(length, "ft") / in_units(diameter, "in") + minor)
    free_fall = flow_for(1)
    return locals()


@problem(
    title="A flue inside a square casing",
    kind="calculation",
    difficulty="routine",
    given={
        "side": Given(12, "in", symbol="a", worked_in="in"),
        "flue": Given(7.5, "in", symbol="d", worked_in="in"),
    },
    statement="""
        A round flue, with an outside diameter of <<flue>>, runs along the axis of a square casing
        whose inside width is <<side>>. Air flows along the space between them.
    """,
    parts=[
        Choice(
            "The hydraulic diameter of that space is most nearly",
            [
                Wrong("<<radius|in|2>>", "That is the hydraulic radius, which is A/P."),
                Wrong(
                    "<<as_annulus|in|2>>",
                    "That subtracts one width from the other, as is right between two circles.",
                ),
                Right("<<diameter|in|2>>", "The air touches both the casing and the flue."),
                Wrong("<<casing_only|in|2>>", "That leaves the flue out of the wetted perimeter."),
            ],
            name="diameter",
        )
    ],
    hint="The wetted perimeter includes every wall that the air touches.",
    solution="""
        The flue takes away from the flow area, and adds to the wetted perimeter.

        <<A = a**2 - pi*d**2/4|in²>>
        <<P = 4*a + pi*d|in>>
        <<D_h = 4*A/P|in>>
    """,
)
def review_flue_casing(work: Work, side: float, flue: float) -> Working:
    area, perimeter = side**2 - work.area(flue), 4 * side + pi * flue
    diameter = 4 * area / perimeter
    radius = area / perimeter
    as_annulus = side - flue
    casing_only = 4 * area / (4 * side)
    return locals()


@sketch(
    alt="""A main climbs from A to a summit B, which is z above the datum. The energy grade line is
    H above the datum at A, and slopes down to pass above B.""",
    shows="H_A z_B V",
)
def _summit() -> show.Sketch:
    s = show.Sketch(x=(0, 12), y=(-0.55, 4.7))
    s.pipe((1.2, 1), (3.4, 1), (7.8, 2.3), (9.2, 2.3), (10.8, 1.8), width=0.26)
    s.line((1.2, 4.3), (10.8, 3.3), color=show.RED, lw=1.6)
    s.label("energy grade line", (6.6, 4.2), color=show.RED)
    s.line((0.6, 0), (11.4, 0), color=show.GREY, ls="--")
    s.label("datum", (10.7, -0.3), color=show.GREY)
    s.arrow((4.9, 1.9), (6.1, 2.25), color=show.BLUE, width=2)
    s.label("$V$", (5.35, 2.45), color=show.BLUE)
    s.dimension((2.5, 0), (2.5, 4.165), "$H_A$", offset=(-5, 0))
    s.dimension((8.5, 0), (8.5, 2.3), "$z_B$", offset=(5, 0))
    s.label("A", (2.85, 1.45))
    s.label("B", (8.5, 2.75))
    return s


@problem(
    title="A main over a hill",
    kind="calculation",
    difficulty="standard",
    given={
        "head": Given(52, "m", symbol="H_A"),
        "slope": Given(0.02, symbol="S"),
        "length": Given(600, "m", symbol="l"),
        "elevation": Given(37, "m", symbol="z_B"),
        "velocity": Given(4, "m/s", symbol="V"),
        "density": Given(1000, "kg/m³", symbol="rho"),
    },
    statement=r"""
        Water, of density <<density>>, flows at <<velocity>> along a main of one bore. At A the
        energy grade line has an elevation of <<head>>, and it falls by <<slope>> m for each metre
        of pipe. At B, which is <<length>> downstream, the axis of the pipe has an elevation of
        <<elevation>>. Take $\alpha = 1$.
    """,
    sketch=_summit,
    parts=[
        Choice(
            "The gauge pressure at B is most nearly",
            [
                Wrong(
                    "<<no_half|kPa|2>>",
                    "That takes the velocity head to be V²/g, without the factor of one half.",
                ),
                Right(
                    "<<pressure|kPa|2>>",
                    "The pressure head is the height of the hydraulic grade line above the pipe.",
                ),
                Wrong(
                    "<<to_energy_line|kPa|2>>",
                    "That measures up to the energy grade line, which includes the velocity head.",
                ),
                Wrong(
                    "<<added|kPa|2>>",
                    "That puts the hydraulic grade line above the energy grade line.",
                ),
            ],
            name="pressure",
        )
    ],
    hint="Find the total head at B. Which three heads make it up?",
    solution="""
        The energy grade line falls by $S$ in each unit of length, which gives the total head at B.

        <<H_B = H_A - S*l|m>>

        The hydraulic grade line is one velocity head lower, and the pressure head $h$ is its height
        above the pipe.

        <<h = H_B - V**2/(2*g) - z_B|m>>
        <<p_B = rho*g*h|Pa|kPa>>
    """,
)
def review_main_over_a_hill(
    work: Work,
    head: float,
    slope: float,
    length: float,
    elevation: float,
    velocity: float,
    density: float,
) -> Working:
    to_energy_line = density * GRAVITY * (head - slope * length - elevation)
    pressure = to_energy_line - density * velocity**2 / 2
    no_half = to_energy_line - density * velocity**2
    added = to_energy_line + density * velocity**2 / 2
    return locals()


@problem(
    title="Close to the wall of a plastic pipe",
    kind="calculation",
    difficulty="standard",
    given={
        "velocity": Given(2, "m/s", symbol="V"),
        "factor": Given(0.016, symbol="f"),
        "kinematic_viscosity": Given(1, "mm²/s", symbol="nu"),
    },
    statement="""
        Water, of kinematic viscosity <<kinematic_viscosity>>, flows turbulently through a smooth
        pipe at a mean velocity of <<velocity>>. The Darcy friction factor is <<factor>>.
    """,
    parts=[
        Choice(
            "The thickness of the viscous sublayer is most nearly",
            [
                Wrong(
                    "<<by_mean|mm|2>>",
                    "That uses the mean velocity in the place of the friction velocity.",
                ),
                Wrong(
                    "<<one_unit|mm|2>>",
                    "That is one wall unit, and the sublayer is several of them thick.",
                ),
                Wrong(
                    "<<fanning|mm|2>>",
                    "That takes the friction velocity from f/2, as is right for Fanning's factor.",
                ),
                Right("<<thickness|mm|2>>", "The sublayer reaches five wall units from the wall."),
            ],
            name="thickness",
        )
    ],
    hint="Find the friction velocity. At what $y^+$ does the sublayer end?",
    solution=r"""
        Distances near the wall are measured in units of $\nu/u_*$, so we need the friction
        velocity.

        <<u_star = V*sqrt(f/8)|m/s>>

        The sublayer ends at $y^+ = 5$.

        <<y = 5*nu/u_star|m|mm>>
    """,
)
def review_near_the_wall(
    work: Work, velocity: float, factor: float, kinematic_viscosity: float
) -> Working:
    one_unit = kinematic_viscosity / (velocity * sqrt(factor / 8))
    thickness = 5 * one_unit
    by_mean = 5 * kinematic_viscosity / velocity
    fanning = 5 * kinematic_viscosity / (velocity * sqrt(factor / 2))
    return locals()


@problem(
    title="A valve in one of two branches",
    kind="concept",
    difficulty="standard",
    statement="""
        A pipe divides into two branches, which then join again. A valve in the first branch is
        partly closed, while the total flow rate is held as it was.
    """,
    parts=[
        Choice(
            "Once the flow is steady again, the head lost between the junctions is",
            [
                Wrong(
                    "greater in the first branch, and unchanged in the second.",
                    "That treats the branches as independent, but they share both junctions.",
                ),
                Right(
                    "greater in both branches, by the same amount.",
                    "The second branch now carries more, and both must lose the same head.",
                ),
                Wrong(
                    "smaller in the first branch, and greater in the second.",
                    "That follows the flow rates alone, and forgets the loss in the valve.",
                ),
                Wrong(
                    "unchanged in both branches.",
                    "The total flow is the same, but is the flow in the second branch?",
                ),
            ],
        )
    ],
    hint="Think first about the branch in which nothing has been altered.",
    solution="""
        The first branch now carries less, so the second must carry more. Its resistance has hardly
        changed, so it loses more head. Both branches run between the same two junctions, and so
        their losses are equal, before the change and after it. In the first branch, the valve adds
        more loss than the slower flow saves.
    """,
)
def review_valve_in_a_branch(work: Work) -> Working:
    return locals()


@problem(
    title="The standby pump is started",
    kind="calculation",
    difficulty="standard",
    given={
        "shutoff": Given(50, "m", symbol="h_0"),
        "droop": Given(4000, "s²/m⁵", symbol="a"),
        "lift": Given(20, "m", symbol="dz"),
        "resistance": Given(1500, "s²/m⁵", symbol="r"),
    },
    statement=r"""
        Each of two identical pumps gives the head $h_0 - a Q^2$ when it delivers $Q$, with
        $h_0 = <<shutoff>>$ and $a = <<droop>>$. They work in parallel, into a main that needs the
        head $\Delta z + r Q^2$ to carry $Q$, with $\Delta z = <<lift>>$ and $r = <<resistance>>$.
    """,
    parts=[
        Choice(
            "The flow rate in the main is most nearly",
            [
                Wrong("<<alone|L/s|2>>", "That is the flow with only one pump running."),
                Wrong("<<in_series|L/s|2>>", "That adds the heads, as for pumps in series."),
                Right("<<flow_rate|L/s|2>>", "Each pump delivers half the flow, at the full head."),
                Wrong(
                    "<<doubled|L/s|2>>",
                    "That doubles the flow of a lone pump, but the main then needs more head.",
                ),
            ],
            name="flow_rate",
        )
    ],
    hint="If the main carries $Q$, how much passes through each pump?",
    solution=r"""
        Each pump delivers half of the main's flow $Q$, at the head that the main needs. So
        $h_0 - a (Q/2)^2 = \Delta z + r Q^2$.

        <<Q = sqrt((h_0 - dz)/(a/4 + r))|m³/s|L/s>>

        One pump alone gives <<alone|L/s|2>>, so starting the second does not double the flow.
    """,
)
def review_standby_pump(
    work: Work, shutoff: float, droop: float, lift: float, resistance: float
) -> Working:
    flow_rate = sqrt((shutoff - lift) / (droop / 4 + resistance))
    alone = sqrt((shutoff - lift) / (droop + resistance))
    in_series = sqrt((2 * shutoff - lift) / (2 * droop + resistance))
    doubled = 2 * alone
    return locals()
