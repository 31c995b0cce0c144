"""The exercises that open the chapter's list. Their order fixes their numbers."""

from math import radians, sin, sqrt, tan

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
from pipeutils import GRAVITY, fittings
from pipeutils import display as show

NO_FRICTION = Slip("It looks as if the friction of the straight pipe has been left out.")


@sketch(
    alt="""A short level pipe with sharp ends joins two open tanks, below both surfaces. The water
    flows from the tank with the higher surface to the other.""",
)
def _short_pipe() -> show.Sketch:
    s = show.Sketch(x=(-0.5, 12.5), y=(-0.2, 3.3))
    s.tank((0, 0), 3.8, 3.1, 2.7)
    s.tank((8.2, 0), 3.8, 3.1, 1.9)
    s.pipe((3.775, 0.9), (8.225, 0.9), width=0.5)
    s.arrow((5.3, 0.9), (6.7, 0.9), color=show.BLUE, width=2)
    s.label("entrance", (5.2, 2.2), point_to=(3.9, 1.25))
    s.label("exit", (7.2, 2.2), point_to=(8.1, 1.25))
    return s


@problem(
    title="Which end to round?",
    kind="concept",
    difficulty="standard",
    statement="""
        A short pipe with sharp ends joins two tanks, below both surfaces. Its friction loss is
        one velocity head. You want more flow from the same difference in level. Say what could
        be done at each end of the pipe to get it.
    """,
    parts=[
        Choice(
            "You have time only to round the edge at one end. Which end do you choose?",
            [
                Wrong(
                    "The exit, because it has the larger loss.",
                    "Its loss is the energy of the jet. Would a rounded edge make the jet any "
                    "slower?",
                ),
                Right(
                    "The entrance, because the flow contracts there.",
                    "A rounded lip prevents the vena contracta, and the expansion that follows it.",
                ),
                Wrong(
                    "Either, because the two ends have the same shape.",
                    "The shapes are alike, but the flow speeds up at one end and slows down at "
                    "the other.",
                ),
            ],
        )
    ],
    sketch=_short_pipe,
    hint="Ask where the eddies form at each end, and whether a rounded edge would prevent them.",
    solution=r"""
        Round the entrance. That removes the vena contracta and lowers its $K$ from 0.5 to 0.04.
        With friction and the exit, the total falls from <<sharp>> to <<rounded>> velocity heads,
        and the flow, which goes as the inverse square root of the total, rises by <<gain|%|2>>.

        Rounding the exit does nothing. The water leaves as a jet whatever the shape of the edge,
        and the jet's kinetic energy is lost in the tank. The only remedy is to slow the water
        gently before it leaves, in a long, slender diffuser. One that doubled the diameter would
        cut the energy of the jet to a sixteenth, for a small loss of its own.
    """,
)
def which_end_to_round(work: Work) -> Working:
    sharp, rounded = 0.5 + 1 + 1, 0.04 + 1 + 1
    gain = sqrt(sharp / rounded) - 1
    return locals()


@sketch(
    alt="""A level pipe steps suddenly down from a bore D1 to a bore D2. One gauge is just before
    the step, and another is some way after it.""",
    shows="Q D_1 D_2",
)
def _reducer() -> show.Sketch:
    s = show.Sketch(x=(-0.5, 12.5), y=(-1.3, 2.3))
    s.pipe((0, 0), (5, 0), width=2, fill=show.OIL)
    s.line((5, 0.6), (5, 1), lw=3.6, zorder=1.5)
    s.line((5, -0.6), (5, -1), lw=3.6, zorder=1.5)
    s.pipe((4.9, 0), (12, 0), width=1.2, fill=show.OIL)
    s.arrow((0.3, 0), (1.5, 0), color=show.BLUE, width=2)
    s.label("$Q$", (0.8, 0.45), color=show.BLUE)
    s.dimension((2.4, -1), (2.4, 1), "$D_1$", offset=(5, 0))
    s.dimension((10.8, -0.6), (10.8, 0.6), "$D_2$", offset=(5, 0))
    for place, wall, name in ((3.8, 1, "$p_1$"), (9.5, 0.6, "$p_2$")):
        s.gauge((place, wall), (place, 1.8))
        s.label(name, (place + 0.7, 1.8))
    return s


@problem(
    title="The gauges either side of a reducer",
    kind="calculation",
    difficulty="standard",
    given={
        "flow_rate": Given(14, "L/s", vary=(9, 18, 0.5), symbol="Q"),
        "density": Given(810, "kg/m³", symbol="rho"),
        "large": Given(100, "mm", vary=(85, 125, 5), symbol="D_1"),
        "small": Given(65, "mm", vary=(55, 70, 1), symbol="D_2"),
    },
    statement="""
        Kerosene of density <<density>> flows at <<flow_rate>> along a level pipe whose bore steps
        suddenly down from <<large>> to <<small>>. One gauge is just upstream of the step, and
        another is downstream, where the flow has filled the pipe again. The flow is turbulent.
        Neglect wall friction, and take the contraction coefficient to be
        $C_c = 0.63 + 0.37 (A_2/A_1)^3$.
    """,
    parts=[
        Number("loss", "Find the head loss.", "m", tolerance=0.02),
        Number("drop", "Find the difference between the gauge readings.", "kPa"),
    ],
    sketch=_reducer,
    hint="The pressure would fall here even if no energy were lost. Why?",
    solution=r"""
        <<V_1 = 4*Q/(pi*D_1**2)|m/s>>
        <<V_2 = 4*Q/(pi*D_2**2)|m/s>>

        The ratio of the areas is $(D_2/D_1)^2$, and equation (10.5) gives $K$.

        <<C_c = 0.63 + 0.37*(D_2/D_1)**6>>
        <<K = (1/C_c - 1)**2>>

        This belongs to the smaller pipe.

        <<h_m = K*(V_2**2/(2*g))|m>>

        By the energy equation, the fall in pressure supplies the gain in speed as well as the loss.

        <<dp = rho*(V_2**2 - V_1**2)/2 + rho*g*h_m|Pa|kPa>>

        The two terms are <<speeding|kPa|3>> and <<wasted|kPa|3>>. Most of the fall in pressure is
        therefore no loss at all, but has gone into speeding up the kerosene. Remember that this
        model of a contraction underestimates the loss.
    """,
)
def sudden_reducer(
    work: Work, flow_rate: float, density: float, large: float, small: float
) -> Working:
    slow, fast = flow_rate / work.area(large), flow_rate / work.area(small)
    unsquared = Slip("It looks as if you used the ratio of the diameters for that of the areas.")
    ratio = (small / large) ** work.slip(unsquared, right=2, wrong=1)
    contraction = 0.63 + 0.37 * ratio**3
    widening = Slip("It looks as if you used the loss coefficient of a sudden expansion.")
    coefficient = work.slip(widening, right=(1 / contraction - 1) ** 2, wrong=(1 - ratio) ** 2)
    wrong_pipe = Slip("It looks as if you used K with the velocity in the larger pipe.")
    loss = coefficient * work.slip(wrong_pipe, right=fast, wrong=slow) ** 2 / (2 * GRAVITY)
    loss_only = Slip("It looks as if the change in velocity head has been left out.")
    speeding = work.slip(loss_only, right=density * (fast**2 - slow**2) / 2, wrong=0)
    wasted = density * GRAVITY * loss
    work.require(speeding > wasted, "most of the drop speeds up the flow")
    drop = speeding + wasted
    return locals()


@sketch(
    alt="""A strainer sits in a level pipe of bore D, between two pressure gauges that are a
    distance L apart.""",
    shows="Q D L",
)
def _strainer() -> show.Sketch:
    s = show.Sketch(x=(-0.5, 12.5), y=(-1.6, 1.8))
    s.pipe((0, 0), (12, 0), width=0.7)
    s.area((5, -0.6), (6, -0.6), (6, 0.6), (5, 0.6), ec=show.INK, lw=1.6, hatch="xxxx", zorder=5)
    s.label("strainer", (5.5, 1.05))
    s.arrow((0.2, 0), (1.4, 0), color=show.BLUE, width=2)
    s.label("$Q$", (0.7, 0.8), color=show.BLUE)
    s.dimension((11.1, -0.35), (11.1, 0.35), "$D$", offset=(5, 0))
    for place, name in ((2.2, "$p_1$"), (10, "$p_2$")):
        s.gauge((place, 0.35), (place, 1.3))
        s.label(name, (place + 0.7, 1.3))
        s.line((place, -0.5), (place, -1.15), color=show.GREY, ls="--")
    s.dimension((2.2, -1), (10, -1), "$L$", offset=(0, -4))
    return s


@problem(
    title="A strainer on the test bench",
    kind="calculation",
    difficulty="standard",
    given={
        "flow_rate": Given(5.5, "L/s", vary=(4.0, 6.0, 0.1), symbol="Q"),
        "diameter": Given(50, "mm", symbol="D"),
        "roughness": Given(0.046, "mm", symbol="eps"),
        "length": Given(2.0, "m", vary=(1.4, 2.2, 0.1), symbol="L"),
        "drop": Given(22, "kPa", vary=(19, 36, 1), symbol="dp"),
        "density": Given(998, "kg/m³", symbol="rho"),
        "kinematic_viscosity": Given(1.0e-6, "m²/s", symbol="nu"),
    },
    statement="""
        A strainer is tested in a level steel pipe with a bore of <<diameter>> and a roughness of
        <<roughness>>. The pressure taps are <<length>> apart, with the strainer between them and
        well clear of both. At <<flow_rate>> of water, of density <<density>> and kinematic
        viscosity <<kinematic_viscosity>>, their pressures differ by <<drop>>.
    """,
    parts=[
        Number("coefficient", "Find the loss coefficient of the strainer.", tolerance=0.02),
        Number("equivalent", "Find its equivalent length in this pipe.", "m", FROM_CHART),
    ],
    sketch=_strainer,
    hint="A minor loss is the extra loss, beyond what the same length of plain pipe would have.",
    solution=r"""
        <<V = 4*Q/(pi*D**2)|m/s>>
        <<Re = V*D/nu>>
        <<f = Moody(Re, eps/D)>>

        The pipe is level and of one bore, so the whole drop is a loss. Plain pipe between the taps
        would lose $fL/D$ velocity heads, and the rest is the strainer's.

        <<K = 2*dp/(rho*V**2) - f*L/D>>

        Equation (10.12) gives the length of pipe that would lose as much.

        <<l_eq = K*D/f|m>>
    """,
)
def strainer_test(
    work: Work,
    flow_rate: float,
    diameter: float,
    roughness: float,
    length: float,
    drop: float,
    density: float,
    kinematic_viscosity: float,
) -> Working:
    velocity = flow_rate / work.area(diameter)
    reynolds, relative = velocity * diameter / kinematic_viscosity, roughness / diameter
    work.regime(reynolds, "turbulent")
    factor = work.friction_factor(reynolds, relative)
    dynamic = density * velocity**2 / 2
    total = drop / dynamic
    friction = work.slip(NO_FRICTION, right=factor * length / diameter, wrong=0)
    coefficient = total - friction
    work.require(coefficient > 3 * friction, "the strainer causes most of the drop")
    equivalent = coefficient * diameter / factor
    return locals()


@sketch(
    alt="""A pipe with four elbows and a gate valve runs from an open tank down to another, which it
    enters below the surface. That surface is H below the first.""",
    shows="H L D Q",
)
def _rationed_line() -> show.Sketch:
    s = show.Sketch(x=(-0.3, 13), y=(-0.3, 4.5))
    s.tank((0, 2.4), 2.4, 1.8, 1.4)
    s.tank((9.2, 0), 2.4, 1.8, 1.4)
    corners = (3.6, 2.75), (3.6, 1.6), (5.6, 1.6), (5.6, 0.45)
    s.pipe((2.35, 2.75), *corners, (9.25, 0.45), width=0.2)
    s.valve((7.5, 0.45), 0.42)
    s.label("gate valve", (7.5, 1.15))
    s.label("$L$, $D$", (5.4, 2.7), point_to=(4.7, 1.75))
    s.arrow((3.9, 1.1), (5.1, 1.1), color=show.BLUE, width=2)
    s.label("$Q$", (4.4, 0.65), color=show.BLUE)
    s.line((2.4, 3.8), (12.3, 3.8), color=show.GREY, ls="--")
    s.line((11.6, 1.4), (12.3, 1.4), color=show.GREY, ls="--")
    s.dimension((12.1, 1.4), (12.1, 3.8), "$H$", offset=(5, 0))
    return s


@problem(
    title="Setting a gate to ration a flow",
    kind="calculation",
    difficulty="standard",
    given={
        "head": Given(40, "ft", vary=(36, 70, 2), symbol="H"),
        "length": Given(150, "ft", vary=(80, 200, 10), symbol="L"),
        "diameter": Given(3.068, "in", symbol="D"),
        "roughness": Given(0.00015, "ft", symbol="eps"),
        "flow_rate": Given(150, "gpm", vary=(80, 165, 5), symbol="Q"),
        "kinematic_viscosity": Given(1.1e-5, "ft²/s", symbol="nu"),
    },
    statement="""
        Water of kinematic viscosity <<kinematic_viscosity>> runs from one open tank to another
        whose surface is <<head>> lower. The pipe is <<length>> long, with a bore of <<diameter>>
        and a roughness of <<roughness>>. It has a sharp entrance ($K = 0.5$), four elbows
        ($K = 0.8$ each) and a submerged exit. A gate valve is to hold the flow down to
        <<flow_rate>>.
    """,
    parts=[
        Number("valve", "What loss coefficient must the valve have?", tolerance=0.025),
        Number(
            "opening",
            "What percentage of the pipe's area should be open? Treat the whole loss of the valve "
            "as the sudden expansion of a jet with $C_c = 0.63$.",
            "%",
            tolerance=0.02,
        ),
    ],
    sketch=_rationed_line,
    hint="The flow is known, so no iteration is needed. How many velocity heads are there to lose?",
    solution=r"""
        The flow is known, so no iteration is needed.

        <<V = 4*Q/(pi*D**2)|ft/s>>
        <<Re = V*D/nu>>
        <<f = Moody(Re, eps/D)>>

        The whole difference in level is lost. The entrance, the elbows and the exit take

        <<K_other = 0.5 + 4*0.8 + 1>>

        velocity heads, and friction takes $fL/D$. The valve must take the rest.

        <<K = 2*g*H/V**2 - f*L/D - K_other>>

        We solve equation (10.10) for the fraction that is open, with <<take C_c = 0.63>>.

        <<sigma = 1/(C_c*(1 + sqrt(K)))||%>>

        This is only a model, so the last adjustment should be made while measuring the flow.
    """,
)
def rationing_gate(
    work: Work,
    head: float,
    length: float,
    diameter: float,
    roughness: float,
    flow_rate: float,
    kinematic_viscosity: float,
) -> Working:
    velocity = flow_rate / work.area(diameter)
    reynolds, relative = velocity * diameter / kinematic_viscosity, roughness / diameter
    work.regime(reynolds, "turbulent")
    factor = work.friction_factor(reynolds, relative, metric=False)
    velocity_head = velocity**2 / (2 * GRAVITY)
    total = head / velocity_head
    friction = work.slip(NO_FRICTION, right=factor * length / diameter, wrong=0)
    one_elbow = Slip("It looks as if you counted only one of the elbows.")
    elbows = 0.8 * work.slip(one_elbow, right=4, wrong=1)
    others = 0.5 + elbows + work.slip(slips.EXIT_LOSS, right=1, wrong=0)
    valve = total - friction - others
    work.require(valve > 1.25 * friction, "the valve loses more than friction does")
    full_jet = Slip("It looks as if you left out the contraction of the jet beneath the gate.")
    opening = 1 / (work.slip(full_jet, right=0.63, wrong=1) * (1 + sqrt(valve)))
    return locals()


@sketch(
    alt="""Seen from above, a culvert joins two ponds and passes under a road. It has two mitre
    bends, each of which turns the flow through an angle theta.""",
    shows="Q L theta",
)
def _culvert_from_above() -> show.Sketch:
    s = show.Sketch(x=(0, 13), y=(-0.1, 4.5))
    for bank, edge in ((1.8, 0.2), (11.2, 12.8)):
        s.area((edge, 0.1), (bank, 0.1), (bank, 4.3), (edge, 4.3), zorder=1)
        s.line((bank, 0.1), (bank, 4.3), lw=1.8, zorder=1.5)
        s.label("pond", ((bank + edge) / 2, 2.2))
    s.area((6.3, 0.1), (7.6, 0.1), (7.6, 4.3), (6.3, 4.3), fill=show.SHADE, zorder=0)
    s.label("road", (6.95, 3.9))
    s.pipe((1.75, 1), (4.2, 1), (8, 3.2), (11.25, 3.2), width=0.36)
    s.line((4.2, 1), (6.2, 1), color=show.GREY, ls="--")
    s.line((8, 3.2), (9.73, 4.2), color=show.GREY, ls="--")
    s.centerline((4.2, 1), (8, 3.2))
    s.centerline((8, 3.2), (11.2, 3.2))
    s.angle((4.2, 1), 1.3, 0, 30, r"$\theta$")
    s.angle((8, 3.2), 1.3, 0, 30, r"$\theta$")
    s.arrow((2.3, 1.55), (3.5, 1.55), color=show.BLUE, width=2)
    s.label("$Q$", (2.8, 2), color=show.BLUE)
    s.label("whole length $L$", (9.4, 1.9), point_to=(9.4, 2.98))
    s.label("seen from above", (9.4, 0.4), color=show.GREY)
    return s


@problem(
    title="Sizing a crooked culvert",
    kind="calculation",
    difficulty="challenging",
    given={
        "flow_rate": Given(0.8, "m³/s", vary=(0.3, 1.6, 0.05), symbol="Q"),
        "head": Given(1.2, "m", vary=(0.6, 1.8, 0.1), symbol="h_L"),
        "length": Given(30, "m", vary=(18, 48, 2), symbol="L"),
        "angle": Given(45, "°", vary=(25, 60, 5), symbol="theta"),
        "roughness": Given(1.0, "mm", symbol="eps"),
        "kinematic_viscosity": Given(1.1e-6, "m²/s", symbol="nu"),
    },
    statement="""
        A round concrete culvert must carry <<flow_rate>> under a road, between two ponds whose
        levels may differ by no more than <<head>>. It is <<length>> long with a roughness of
        <<roughness>>, and both ends are submerged. It has a sharp entrance ($K = 0.5$) and two
        well-separated mitre bends, each of which turns the flow through <<angle>>. The water has a
        kinematic viscosity of <<kinematic_viscosity>>.
    """,
    parts=[
        Number("mitre", "Find the loss coefficient of one bend, from Weisbach's formula."),
        Number("diameter", "Find the least diameter that will do.", "mm", tolerance=0.015),
    ],
    sketch=_culvert_from_above,
    hint="Write the velocity in terms of $Q$ and $D$. Guess $fL/D$, solve for $D$, and repeat.",
    solution=r"""
        Equation (10.8) gives the coefficient of one bend. We add the entrance and the exit.

        <<K = sin(theta/2)**2 + 2*sin(theta/2)**4>>
        <<sumK = 0.5 + 2*K + 1>>

        The whole difference in level is lost. Putting $V = 4Q/(\pi D^2)$ into equation (10.11)
        gives $D^4 = B\,(fL/D + \Sigma K)$, where

        <<B = 8*Q**2/(pi**2*g*h_L)|m⁴>>

        Leaving out friction gives a first guess, which we then improve.

        <<D = (B*sumK)**(1/4)|m>>
        <<passes D>>
        <<Re = 4*Q/(pi*D*nu)>>
        <<f = Moody(Re, eps/D)>>
        <<D = (B*(f*L/D + sumK))**(1/4)|m>>
        <<table D in, Re, f, D>>

        The passes settle at $D = <<D|mm>>$, where the minor losses are <<share|%|2>> of the whole.
        In practice we would take the next larger size.
    """,
)
def crooked_culvert(
    work: Work,
    flow_rate: float,
    head: float,
    length: float,
    angle: float,
    roughness: float,
    kinematic_viscosity: float,
) -> Working:
    whole_angle = Slip("It looks as if the first term of the mitre formula has θ in place of θ/2.")
    mitre = sin(work.slip(whole_angle, right=angle / 2, wrong=angle)) ** 2 + 2 * sin(angle / 2) ** 4
    total = 0.5 + 2 * mitre + work.slip(slips.EXIT_LOSS, right=1, wrong=0)
    no_fittings = Slip(
        "It looks as if you counted only friction. In so short a pipe, fittings matter."
    )
    total = work.slip(no_fittings, right=total, wrong=0)
    rubbing = work.slip(NO_FRICTION, right=length, wrong=0)

    def excess(bore: float) -> float:
        speed = flow_rate / work.area(bore)
        friction = work.friction_factor(speed * bore / kinematic_viscosity, roughness / bore)
        return (friction * rubbing / bore + total) * speed**2 / (2 * GRAVITY) - head

    diameter = work.root(excess, 0.02, 10)
    velocity = flow_rate / work.area(diameter)
    reynolds = velocity * diameter / kinematic_viscosity
    work.regime(reynolds, "turbulent")
    share = total * velocity**2 / (2 * GRAVITY * head)
    return locals()


@sketch(
    alt="""A pipe widens in two sudden steps. The velocity is V1 in the narrow part, V in the middle
    part and V2 in the wide part.""",
)
def _two_steps() -> show.Sketch:
    s = show.Sketch(x=(-0.5, 12.5), y=(-1.4, 1.4))
    for start, end, width in ((0, 3.1, 1.1), (3, 8.1, 1.6), (8, 12, 2.3)):
        s.pipe((start, 0), (end, 0), width=width)
    for place, half in ((3, 0.8), (8, 1.15)):
        s.line((place, -half), (place, half), lw=3.6, zorder=1.5)
    for middle, length, name in ((1.5, 2.2, "$V_1$"), (5.6, 1.1, "$V$"), (10.2, 0.6, "$V_2$")):
        s.arrow((middle - length / 2, -0.2), (middle + length / 2, -0.2), color=show.BLUE, width=2)
        s.label(name, (middle, 0.2), color=show.BLUE)
    return s


@problem(
    title="An expansion in two steps",
    kind="derivation",
    difficulty="challenging",
    statement="""
        A flow must be slowed from $V_1$ to $V_2$. In place of one sudden expansion it passes
        through two, with enough pipe between them for the flow to become uniform at a velocity
        $V$. Neglect wall friction. In the notebook, type `V1` and `V2`.
    """,
    parts=[
        Formula("best", "Which $V$ makes the total head loss least?", "V1 V2"),
        Formula("least", "Find that least loss.", "V1 V2 g"),
        Formula("many", "Find the least loss with $n$ steps.", "V1 V2 g n"),
    ],
    sketch=_two_steps,
    hint="Each step loses the velocity head of its own change in velocity.",
    solution=r"""
        The two Borda–Carnot losses add:

        $$
        h_m = \frac{(V_1 - V)^2 + (V - V_2)^2}{2g}.
        $$

        The derivative with respect to $V$ is zero when $V_1 - V = V - V_2$, so the two steps should
        share the change in velocity equally, with $V = (V_1 + V_2)/2$. The loss is then
        $<<least>>$, which is half that of a single step.

        With $n$ steps the same argument applies to each neighbouring pair, so every step takes
        $1/n$ of the change and has $1/n^2$ of the single loss. The total is $<<many>>$. It tends to
        zero as the steps merge into a cone, which suggests why a slender diffuser works. In a real
        one, wall friction sets the limit.
    """,
)
def two_step_expansion(work: Work) -> Working:
    V1, V2, V, g, n = sp.symbols("V1 V2 V g n", positive=True)
    loss = ((V1 - V) ** 2 + (V - V2) ** 2) / (2 * g)
    best = sp.factor(sp.solve(loss.diff(V), V)[0])
    least = sp.factor(loss.subs(V, best))
    many = n * ((V1 - V2) / n) ** 2 / (2 * g)
    return locals()


@sketch(
    alt="""A duct leaves a workshop through a sharp entrance in its wall. It has three right-angled
    mitre bends and a fan, and ends in the open air.""",
    shows="Q L D",
)
def _extractor_duct() -> show.Sketch:
    s = show.Sketch(x=(-0.3, 12.7), y=(-0.2, 4.6))
    s.area((0, 0), (3, 0), (3, 2.6), (0, 2.6), fill=show.SHADE, zorder=1)
    s.line((0, 0), (3, 0), (3, 2.6), (0, 2.6), (0, 0), lw=1.8, zorder=1.5)
    s.label("workshop", (1.5, 1.9))
    s.pipe((2.95, 0.8), (5.6, 0.8), (5.6, 2.4), (11, 2.4), (11, 3.5), width=0.45, fill=show.SHADE)
    s.pump((8.3, 2.4), 0.45)
    s.label("fan", (8.3, 3.25))
    s.label("sharp entrance", (4.6, 3.4), point_to=(3.1, 1.1))
    s.label("$L$, $D$", (7.4, 0.9), point_to=(5.9, 1.4))
    s.label("mitre bend", (10.9, 1), point_to=(11.2, 2.1))
    s.arrow((11, 3.6), (11, 4.45), color=show.BLUE, width=2)
    s.label("$Q$", (11.5, 4), color=show.BLUE)
    return s


@problem(
    title="Rescuing a workshop extractor",
    kind="design",
    difficulty="challenging",
    given={
        "flow_rate": Given(0.4, "m³/s", symbol="Q"),
        "length": Given(12, "m", symbol="L"),
        "diameter": Given(200, "mm", symbol="D"),
        "roughness": Given(0.05, "mm", symbol="eps"),
        "available": Given(290, "Pa", symbol="dp_fan"),
        "density": Given(1.20, "kg/m³", symbol="rho"),
        "kinematic_viscosity": Given(1.5e-5, "m²/s", symbol="nu"),
    },
    statement="""
        A fan should draw <<flow_rate>> of air out of a workshop through <<length>> of duct, with a
        bore of <<diameter>> and a roughness of <<roughness>>. The duct has a sharp entrance and
        three right-angled mitre bends, and ends in the open air. At that flow the fan can make up
        losses of <<available>>, counting the energy of the outgoing jet. Show that this is not
        enough, and propose changes that keep both the fan and the straight duct. The air has a
        density of <<density>> and a kinematic viscosity of <<kinematic_viscosity>>.
    """,
    parts=[
        Number("built", "What losses must the fan make up in the duct as it is?", "Pa", 0.02),
        Number(
            "allowed",
            r"What is the greatest $\Sigma K$ that this fan allows, counting the jet as a loss?",
            tolerance=FROM_CHART,
        ),
    ],
    sketch=_extractor_duct,
    hint="List the losses in velocity heads, and deal with the largest first.",
    solution=r"""
        <<V = 4*Q/(pi*D**2)|m/s>>
        <<Re = V*D/nu>>
        <<f = Moody(Re, eps/D)>>

        The entrance takes 0.5 of a velocity head, the mitres 1 each and the jet 1.

        <<sumK = 0.5 + 3*1 + 1>>
        <<dp = (f*L/D + sumK)*(rho*V**2/2)|Pa>>

        That is more than the fan can supply, and it would be so even with no friction. The greatest
        sum that the fan allows is

        <<sumK_max = 2*dp_fan/(rho*V**2) - f*L/D>>

        The mitres are the largest item. We replace them by smooth bends, of centre-line radius
        <<take R_b = 300 mm|m>>, and use equation (10.9).

        <<K_bend = 0.131 + 1.847*(D/(2*R_b))**3.5>>
        <<sumK = 0.5 + 3*K_bend + 1>>

        That is still a little too much, so we round the entrance as well.

        <<sumK = 0.04 + 3*K_bend + 1>>

        The duct now needs <<rounded|Pa|3>>, and the fan can supply that.

        Loss coefficients are only estimates, and ducts gather dust, so more margin is useful. A
        10° diffuser that doubles the area at the outlet is <<cone|m|2>> long. It leaves the jet a
        quarter of its energy, and by the rough sine rule loses <<diffuser||1>> velocity heads
        itself. With all three changes the duct needs about <<best|Pa|2>>.
    """,
)
def workshop_extractor(
    work: Work,
    flow_rate: float,
    length: float,
    diameter: float,
    roughness: float,
    available: float,
    density: float,
    kinematic_viscosity: float,
) -> Working:
    velocity = flow_rate / work.area(diameter)
    dynamic = density * velocity**2 / 2
    factor = work.friction_factor(velocity * diameter / kinematic_viscosity, roughness / diameter)
    friction = factor * length / diameter
    bend = fittings.smooth_bend(angle=radians(90), diameter=1, bend_radius=1.5)
    diffuser = fittings.gradual_expansion(area_ratio=0.5, angle=radians(10))
    cone = (sqrt(2) - 1) * diameter / (2 * tan(radians(5)))
    counted = work.slip(NO_FRICTION, right=friction, wrong=0)
    built = dynamic * (counted + 0.5 + 3 + work.slip(slips.EXIT_LOSS, right=1, wrong=0))
    allowed = available / dynamic - counted
    work.require(built - dynamic * friction > available, "the fittings alone need too much")
    curved = dynamic * (friction + 0.5 + 3 * bend + 1)
    rounded = dynamic * (friction + 0.04 + 3 * bend + 1)
    best = dynamic * (friction + 0.04 + 3 * bend + diffuser + 0.25)
    work.require(rounded < available < curved, "new bends and a new entrance are both needed")
    return locals()
