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

from .drawing import draw_off, flow_arrow, mains, supply, tower

FOOT = 0.3048
NO_TWO = Slip("It looks as if the 2 is missing from the slope of the loss, which is 2r|Q|.")


@sketch(
    alt="""A water tower feeds a network of two loops. A demand is drawn off at each of its
    junctions."""
)
def _tower_and_loops() -> show.Sketch:
    s = show.Sketch(x=(-0.3, 13), y=(-1.2, 3.9))
    tower(s, (1, 0), 3.4)
    s.label("tower", (2.6, 3.2))
    s.line((1, 0), (11, 0), (12.4, 2), (5.4, 2), (4, 0), color=show.BLUE, lw=2.5)
    s.line((7.5, 0), (8.9, 2), color=show.BLUE, lw=2.5)
    for place in (4, 7.5, 11):
        for x, y, way in ((place, 0, -1), (place + 1.4, 2, 1)):
            s.line((x, y), marker="o", ms=7)
            s.arrow((x, y + 0.2 * way), (x, y + way))
    s.label("fixed demands", (8.9, 3.4))
    return s


@problem(
    title="A taller tower or a hotter day",
    kind="concept",
    difficulty="standard",
    statement="""
        A looped network is fed by one water tower, and its demands are fixed. Take the friction
        factors as constant. What happens to the flows and the pressures if the tower is raised by
        10 m? Would your answer hold if a second tower, which is not raised, also fed the network?
    """,
    parts=[
        Choice(
            "What happens if, instead, the one tower stays as it is and every demand doubles?",
            [
                Wrong(
                    "Every flow doubles, and every pressure is halved.",
                    "A pressure is what remains after the losses. It is not in inverse proportion "
                    "to the flow.",
                ),
                Wrong(
                    "Every flow doubles, and so does every loss.",
                    "That is true of laminar flow. With f constant, which power of Q is the loss?",
                ),
                Right(
                    "Every flow doubles, and every loss is four times as large.",
                    "Doubled flows meet the doubled demands, and the loops still balance.",
                ),
                Wrong(
                    "The wide pipes take a larger share of the flow than before.",
                    "The shares depend on the ratios of the resistances. Have those changed?",
                ),
            ],
        )
    ],
    sketch=_tower_and_loops,
    hint="Where does the level of the tower appear in the node and loop equations?",
    solution=r"""
        With one tower, the node and loop equations fix the flows, and its level appears in neither.
        So raising it changes no flow. Every head rises by 10 m, and every pressure by
        <<rise|kPa|2>>.

        With two towers, the losses along a path between them must add up to the difference in
        level. Raising one changes that equation, and it takes over more of the supply.

        If every demand doubles, doubling every flow satisfies the node equations. It multiplies
        every loss by four, so the loops still balance. The pattern is the same, but each head lies
        four times as far below the tower's surface, and the far junctions lose the most.
    """,
)
def taller_tower_or_hotter_day(work: Work) -> Working:
    rise = 1000 * GRAVITY * 10
    return locals()


@sketch(
    alt="""Junction J has a pressure gauge, and is joined by three pipes to junctions A, B and C,
    whose heads are known. The customers' demand q and a possible leak leave at J.""",
    shows="H_A H_B H_C r_A r_B r_C p_J q",
)
def _junction_with_leak() -> show.Sketch:
    s = show.Sketch(x=(-0.4, 12.6), y=(-2.1, 2.1))
    nodes = {"A": (1.2, 1.5), "B": (1.2, -1.5), "C": (11, 0), "J": (6, 0)}
    mains(s, nodes, "AJ BJ JC")
    for name, place in (("A", 0.35), ("B", 0.35), ("C", 11.85)):
        s.label(f"$H_{name}$", (place, nodes[name][1]))
    for name, at in (("A", (3.6, 1.25)), ("B", (3.6, -1.25)), ("C", (8.8, 0.4))):
        s.label(f"$r_{name}$", at)
    s.gauge((6, 0), (6, 1.4))
    s.label("$p_J$", (6.75, 1.4))
    draw_off(s, nodes["J"], -100, "$q$")
    s.arrow((6.25, -0.25), (6.9, -0.9), color=show.RED)
    s.label("leak?", (7.5, -1.15), color=show.RED)
    return s


@problem(
    title="Four gauges and a leak",
    kind="calculation",
    difficulty="standard",
    given={
        "head_a": Given(58.4, "m", vary=(57, 61, 0.2), symbol="H_A"),
        "head_b": Given(54.6, "m", vary=(54, 56, 0.2), symbol="H_B"),
        "head_c": Given(49.8, "m", vary=(49, 51, 0.2), symbol="H_C"),
        "pressure": Given(314, "kPa", vary=(310, 320, 2), symbol="p_J"),
        "elevation": Given(20, "m", symbol="z_J"),
        "resistance_a": Given(6000, "s²/m⁵", vary=(4000, 7000, 250), symbol="r_A"),
        "resistance_b": Given(15000, "s²/m⁵", vary=(10000, 20000, 1000), symbol="r_B"),
        "resistance_c": Given(9000, "s²/m⁵", vary=(8000, 14000, 500), symbol="r_C"),
        "metered": Given(12, "L/s", vary=(6, 13, 1), symbol="q"),
    },
    statement="""
        In a water network (1000 kg/m³), junction J is joined to junctions A, B and C by pipes with
        resistances of <<resistance_a>>, <<resistance_b>> and <<resistance_c>>. The heads at A, B
        and C are measured as <<head_a>>, <<head_b>> and <<head_c>>. A gauge at J, at an elevation
        of <<elevation>>, reads <<pressure>>. The customers at J draw <<metered>>, and a burst is
        suspected there.
    """,
    parts=[
        Number("from_a", "Find the flow in the pipe from A.", "L/s"),
        Number("leak", "How much water is being lost at J?", "L/s", tolerance=0.02),
    ],
    sketch=_junction_with_leak,
    hint="When the heads are known, each pipe equation stands alone. Watch the directions.",
    solution=r"""
        With <<take rho = 1000 kg/m³|kg/m³>>, the gauge gives the head at J.

        <<H_J = z_J + p_J/(rho*g)|m|5>>

        That is below the heads at A and B and above the head at C, so two pipes bring water and one
        takes it away. Equation (13.2) gives each flow.

        <<Q_A = sqrt((H_A - H_J)/r_A)|m³/s|L/s>>
        <<Q_B = sqrt((H_B - H_J)/r_B)|m³/s|L/s>>
        <<Q_C = sqrt((H_J - H_C)/r_C)|m³/s|L/s>>

        By the node equation, whatever the customers do not draw is the leak.

        <<q_leak = Q_A + Q_B - Q_C - q|m³/s|L/s>>

        No iteration was needed: a network is hard to solve only because its heads are not usually
        known.
    """,
)
def four_gauges_and_leak(
    work: Work,
    head_a: float,
    head_b: float,
    head_c: float,
    pressure: float,
    elevation: float,
    resistance_a: float,
    resistance_b: float,
    resistance_c: float,
    metered: float,
) -> Working:
    junction = work.slip(slips.ELEVATION, right=elevation, wrong=0) + pressure / (1000 * GRAVITY)
    work.require(head_c < junction < min(head_a, head_b), "A and B feed J, and J feeds C")
    from_a = sqrt((head_a - junction) / resistance_a)
    from_b = sqrt((head_b - junction) / resistance_b)
    to_c = sqrt(abs(junction - head_c) / resistance_c)
    all_in = Slip("It looks as if all three flows run towards J. Compare the heads at their ends.")
    drawn = from_a + from_b - work.slip(all_in, right=to_c, wrong=-to_c)
    customers = Slip("It looks as if you counted the customers' water as part of the leak.")
    leak = drawn - work.slip(customers, right=metered, wrong=0)
    return locals()


@sketch(
    alt="""A flow Q runs up a sloping main of bore D, past two gauges that are a length L apart. The
    second is delta z higher than the first.""",
    shows="Q D L dz",
)
def _main_under_test() -> show.Sketch:
    s = show.Sketch(x=(-0.3, 13.2), y=(-0.8, 3.7))
    s.pipe((1.4, 0), (11, 1.44), width=0.36)
    s.arrow((0, -0.21), (1.2, -0.03), color=show.BLUE, width=2)
    s.label("$Q$", (0.5, 0.4), color=show.BLUE)
    s.gauge((2.6, 0.37), (2.6, 2))
    s.gauge((10, 1.48), (10, 3.11))
    s.label("$p_1$", (1.9, 2))
    s.label(r"$p_1 - \Delta p$", (8.7, 3.11))
    s.label("bore $D$", (6.3, 1.4))
    for place, level in ((2.6, 0.18), (10, 1.29)):
        s.line((place, level - 0.3), (place, level - 0.85), color=show.GREY, lw=0.8)
    s.dimension((2.6, -0.47), (10, 0.64), "$L$", offset=(0, -5))
    s.line((2.95, 2), (12.2, 2), color=show.GREY, ls="--")
    s.line((10.35, 3.11), (12.2, 3.11), color=show.GREY, ls="--")
    s.dimension((12, 2), (12, 3.11), r"$\Delta z$", offset=(5, 0))
    return s


@problem(
    title="The coefficient of an old main",
    kind="calculation",
    difficulty="standard",
    given={
        "diameter": Given(8, "in", symbol="D"),
        "length": Given(2400, "ft", vary=(2000, 2600, 50), symbol="L"),
        "flow_rate": Given(620, "gpm", vary=(550, 700, 10), symbol="Q"),
        "drop": Given(20, "psi", vary=(17, 23, 0.5), symbol="dp"),
        "rise": Given(11, "ft", vary=(8, 14, 1), symbol="dz"),
        "lined": Given(140, symbol="C_lined"),
    },
    statement="""
        A crew tests an old main with a bore of <<diameter>> by running <<flow_rate>> of water
        (62.4 lbf/ft³) through it. Of two gauges <<length>> apart, the downstream one stands
        <<rise>> higher and reads <<drop>> less. One ft³/s is 448.8 gpm.
    """,
    parts=[
        Number("coefficient", "Find the Hazen–Williams coefficient of the main."),
        Number(
            "restored",
            "Cleaning and lining would raise the coefficient to <<lined>> and leave the bore as it "
            "is. What would the main then carry, with the same head loss?",
            "gpm",
        ),
    ],
    latex={"gamma": r"\rho g"},
    sketch=_main_under_test,
    hint="Not all of the drop in pressure is a loss. Use the constant that suits your units.",
    solution=r"""
        Part of the drop in pressure is due to the climb. With
        <<take gamma = 62.4 lbf/ft³|lbf/ft³>>, the loss is

        <<h_L = dp/gamma - dz|ft>>
        <<V = 4*Q/(pi*D**2)|ft/s>>

        In feet and seconds, equation (13.7) has 1.318 as its constant.

        <<empirical C = V/(1.318*(D/4)**0.63*(h_L/L)**0.54)>>

        At a given loss, the flow is in proportion to $C$.

        <<Q_lined = Q*C_lined/C|ft³/s|gpm>>

        The measured coefficient should be trusted only near the velocity of the test, since a fully
        rough pipe does not follow the formula's power law.
    """,
)
def old_main_coefficient(
    work: Work,
    diameter: float,
    length: float,
    flow_rate: float,
    drop: float,
    rise: float,
    lined: float,
) -> Working:
    weight = 62.4 * 0.45359237 * GRAVITY / FOOT**3
    pressure_head = drop / weight
    climb = work.slip(slips.ELEVATION, right=rise, wrong=0)
    loss = pressure_head - work.slip(slips.ELEVATION_SIGN, right=climb, wrong=-climb)
    slope = loss / length
    velocity = flow_rate / work.area(diameter)
    metric = Slip("It looks as if you used the SI constant of the formula with feet.")
    whole_bore = Slip("It looks as if you raised D, and not D/4, to the power 0.63.")
    size = diameter / FOOT / work.slip(whole_bore, right=4, wrong=1)
    constant = work.slip(metric, right=1.318, wrong=0.849)
    coefficient = velocity / FOOT / (constant * size**0.63 * slope**0.54)
    work.require(coefficient < lined, "lining improves the main")
    restored = flow_rate * lined / coefficient
    return locals()


@sketch(
    alt="""A ring main runs clockwise from reservoir A through junctions B, C and D. Each side has
    its resistance, and each junction its demand.""",
    shows="r_AB r_BC r_CD r_DA q_B q_C q_D",
)
def _ring_main() -> show.Sketch:
    s = show.Sketch(x=(-0.3, 12.7), y=(-1.2, 4.1))
    nodes = {"A": (2.8, 3), "B": (10, 3), "C": (10, 0), "D": (2.8, 0)}
    mains(s, nodes, "AB BC CD DA")
    s.label("reservoir", (1.45, 3))
    places = {"AB": (6.4, 3.45), "BC": (10.65, 1.5), "CD": (6.4, -0.45), "DA": (2.1, 1.5)}
    for pipe, at in places.items():
        s.label(rf"$r_\mathrm{{{pipe}}}$", at)
    for name, degrees in (("B", 25), ("C", -25), ("D", 205)):
        draw_off(s, nodes[name], degrees, f"$q_{name}$")
    return s


@problem(
    title="Round a ring main with a pencil",
    kind="calculation",
    difficulty="standard",
    given={
        "demand_b": Given(15, "L/s", vary=(10, 25, 1), symbol="q_B"),
        "demand_c": Given(40, "L/s", vary=(30, 55, 1), symbol="q_C"),
        "demand_d": Given(10, "L/s", vary=(5, 15, 1), symbol="q_D"),
        "ab": Given(2000, "s²/m⁵", vary=(1500, 3000, 100), symbol="r_AB"),
        "bc": Given(5000, "s²/m⁵", vary=(4000, 7000, 250), symbol="r_BC"),
        "cd": Given(8000, "s²/m⁵", vary=(6000, 12000, 500), symbol="r_CD"),
        "da": Given(3000, "s²/m⁵", vary=(2000, 4000, 100), symbol="r_DA"),
    },
    statement="""
        A ring main runs clockwise from a reservoir A through junctions B, C and D, and back to A.
        The resistances of AB, BC, CD and DA are <<ab>>, <<bc>>, <<cd>> and <<da>>. The demands at
        B, C and D are <<demand_b>>, <<demand_c>> and <<demand_d>>. Use Hardy Cross's method, and
        take as your first guess that CD carries nothing.
    """,
    parts=[
        Number("first", "Find the first correction, counting clockwise as positive.", "L/s"),
        Number("from_d", "Continue until the flows settle. How much flows from D to C?", "L/s"),
        Number("fall", "How far is the head at C below the surface of the reservoir?", "m"),
    ],
    latex={"sumh": r"\Sigma h_L", "sumslope": r"\Sigma h'_L"},
    sketch=_ring_main,
    hint="The node equations give the other three flows. One of them runs anticlockwise.",
    solution=r"""
        The guess puts $q_B + q_C$ in AB and $q_C$ in BC, both clockwise, and $q_D$ anticlockwise in
        DA. Equation (13.4) needs the sums of the losses and of the slopes.

        <<Q_AB = q_B + q_C|m³/s>>
        <<sumh = r_AB*Q_AB**2 + r_BC*q_C**2 - r_DA*q_D**2|m>>
        <<sumslope = 2*(r_AB*Q_AB + r_BC*q_C + r_DA*q_D)|s/m²>>
        <<dQ = -sumh/sumslope|m³/s|L/s>>

        The correction is anticlockwise, so water now runs from D to C.

        <<Q_DC = -dQ|m³/s|L/s>>

        In each further pass, the node equations give the other three flows from this one, and we
        subtract the new clockwise correction from it.

        <<passes Q_DC>>
        <<Q_BC = q_C - Q_DC|m³/s>>
        <<Q_AB = q_B + Q_BC|m³/s>>
        <<Q_AD = q_D + Q_DC|m³/s>>
        <<h_AB = r_AB*Q_AB**2|m>>
        <<h_BC = r_BC*Q_BC**2|m>>
        <<h_AD = r_DA*Q_AD**2|m>>
        <<h_DC = r_CD*Q_DC**2|m>>
        <<sumslope = 2*(h_AB/Q_AB + h_BC/Q_BC + h_AD/Q_AD + h_DC/Q_DC)|s/m²>>
        <<Q_new = Q_DC + (h_AB + h_BC - h_AD - h_DC)/sumslope|m³/s|L/s>>
        <<Q_DC = Q_new|m³/s|L/s>>

        The table counts the passes from this one.

        <<table Q_DC in, h_AB, h_BC, h_AD, h_DC, Q_new>>

        With the settled flow, the fall in head from A to C is the sum of the losses by way of B.

        <<dH = r_AB*(q_B + q_C - Q_DC)**2 + r_BC*(q_C - Q_DC)**2|m>>

        The two losses by way of D have the same total, which checks the work.
    """,
)
def ring_main_by_pencil(
    work: Work,
    demand_b: float,
    demand_c: float,
    demand_d: float,
    ab: float,
    bc: float,
    cd: float,
    da: float,
) -> Working:
    guess_ab = demand_b + demand_c
    ring = [(ab, guess_ab), (bc, demand_c), (cd, 0.0), (da, -demand_d)]

    def sums(shift: float) -> tuple[float, float]:
        return (
            sum(r * (q + shift) * abs(q + shift) for r, q in ring),
            sum(2 * r * abs(q + shift) for r, q in ring),
        )

    corrections: list[float] = []
    for _ in range(8):
        error, slopes = sums(sum(corrections))
        corrections.append(-error / slopes)
    from_d = -sum(corrections)

    error, slopes = sums(0)
    signed = Slip("It looks as if you gave the slopes signs. Only the losses have them.")
    slopes -= work.slip(signed, right=0, wrong=4 * da * demand_d)
    unsigned = Slip("It looks as if an anticlockwise loss was counted as positive.")
    error += work.slip(unsigned, right=0, wrong=2 * da * demand_d**2)
    backwards = Slip("It looks as if the correction has the wrong sign. It must oppose the error.")
    first = work.slip(backwards, right=-error, wrong=error) / slopes
    first *= work.slip(NO_TWO, right=1, wrong=2)
    early = Slip("It looks as if you stopped after one correction. The loop is not yet balanced.")
    from_d = work.slip(early, right=from_d, wrong=-first)
    work.require(0 < from_d < demand_c, "C is fed from both sides")
    loss_ab, loss_bc = ab * (guess_ab - from_d) ** 2, bc * (demand_c - from_d) ** 2
    fall = loss_ab + loss_bc
    return locals()


@sketch(
    alt="""Two towers, with their surfaces at H1 and at the lower H2, feed one junction through
    pipes of resistance r1 and r2. The junction draws a demand q.""",
    shows="H_1 H_2 r_1 r_2 q",
)
def _two_towers() -> show.Sketch:
    s = show.Sketch(x=(-0.3, 13), y=(-1.8, 3.5))
    junction = (6.4, 0)
    for number, place, level, side in ((1, 1, 3, 1), (2, 11.8, 2.3, -1)):
        tower(s, (place, 0), level)
        s.line((place, 0), junction, color=show.BLUE, lw=2.5)
        flow_arrow(s, (place, 0), junction)
        s.label(f"$H_{number}$", (place + 1.3 * side, level))
        s.label(f"$r_{number}$", ((place + 6.4) / 2, 0.5))
        s.label(f"$Q_{number}$", ((place + 6.4) / 2, -0.55), color=show.BLUE)
    s.station("J", junction)
    s.label("head $H$", (6.4, 0.7))
    draw_off(s, junction, -90, "$q$")
    return s


@problem(
    title="One Newton step between two towers",
    kind="calculation",
    difficulty="standard",
    given={
        "level_1": Given(52, "m", vary=(50, 56, 0.5), symbol="H_1"),
        "level_2": Given(47, "m", vary=(44, 49, 0.5), symbol="H_2"),
        "resistance_1": Given(7000, "s²/m⁵", vary=(5000, 9000, 250), symbol="r_1"),
        "resistance_2": Given(12000, "s²/m⁵", vary=(9000, 16000, 500), symbol="r_2"),
        "demand": Given(75, "L/s", vary=(64, 90, 1), symbol="q"),
        "trial": Given(25, "L/s", vary=(20, 30, 1), symbol="Q"),
    },
    statement="""
        Two towers, with their surfaces at <<level_1>> and <<level_2>>, feed a junction that draws
        <<demand>>. The first is joined to it by a pipe with a resistance of <<resistance_1>>, and
        the second by one of <<resistance_2>>. Take one step of Newton's method, from a trial flow
        of <<trial>> towards the junction in each pipe.
    """,
    parts=[
        Number("head", "Find the head at the junction that this step gives.", "m"),
        Number("new_1", "Find the new flow from the first tower.", "L/s"),
    ],
    sketch=_two_towers,
    hint="Write each new flow as a linear function of the head. The two must add up to the demand.",
    solution=r"""
        We find each pipe's loss at the trial flow, and $G$, the reciprocal of its slope.

        <<h_1 = r_1*Q**2|m>>
        <<h_2 = r_2*Q**2|m>>
        <<G_1 = 1/(2*r_1*Q)|m²/s>>
        <<G_2 = 1/(2*r_2*Q)|m²/s>>

        By equation (13.5), the new flow from a tower is $Q + G_i\,(H_i - H - h_i)$. We write that
        as $c_i - G_i H$.

        <<c_1 = Q + G_1*(H_1 - h_1)|m³/s|5>>
        <<c_2 = Q + G_2*(H_2 - h_2)|m³/s|5>>

        The two new flows must add up to $q$, which is one linear equation for the head.

        <<H = (c_1 + c_2 - q)/(G_1 + G_2)|m>>
        <<Q_1 = Q + G_1*(H_1 - H - h_1)|m³/s|L/s>>

        The second tower gives the other <<new_2|L/s>>. The new flows balance the junction, although
        the trial flows did not. The pipe equations are not yet satisfied, for the tangents lie
        below the true curves of loss. Further steps would bring the head down to <<settled|m>>.
    """,
)
def newton_step_two_towers(
    work: Work,
    level_1: float,
    level_2: float,
    resistance_1: float,
    resistance_2: float,
    demand: float,
    trial: float,
) -> Working:
    loss_1, loss_2 = resistance_1 * trial**2, resistance_2 * trial**2
    power = work.slip(NO_TWO, right=2, wrong=1)
    slope_1, slope_2 = power * loss_1 / trial, power * loss_2 / trial
    balanced = Slip("It looks as if you assumed that the trial flows already meet the demand.")
    shortfall = work.slip(balanced, right=demand - 2 * trial, wrong=0)
    weighted = (level_1 - loss_1) / slope_1 + (level_2 - loss_2) / slope_2
    head = (weighted - shortfall) / (1 / slope_1 + 1 / slope_2)
    new_1 = trial + (level_1 - head - loss_1) / slope_1
    new_2 = demand - new_1

    def surplus(level: float) -> float:
        inflow = sqrt((level_1 - level) / resistance_1) + sqrt((level_2 - level) / resistance_2)
        return inflow - demand

    settled = work.root(surplus, 1, level_2)
    converged = Slip("It looks as if you solved the network exactly. Stop after one step.")
    head = work.slip(converged, right=head, wrong=settled)
    return locals()


@sketch(
    alt="""A flow Q enters at A and leaves at D. One route passes through r1, junction B and r2, and
    the other through r3, junction C and r4. A fifth pipe joins B to C."""
)
def _bridge() -> show.Sketch:
    s = show.Sketch(x=(-0.2, 12.8), y=(-2.2, 2.2))
    nodes = {"A": (1.8, 0), "B": (6.2, 1.7), "C": (6.2, -1.7), "D": (10.6, 0)}
    mains(s, nodes, "AB BD AC CD BC")
    for number, at in enumerate(((3.8, 1.3), (8.6, 1.3), (3.8, -1.3), (8.6, -1.3)), start=1):
        s.label(f"$r_{number}$", at)
    s.label("fifth pipe", (6.45, 0), ha="left")
    supply(s, nodes["A"], "$Q$")
    draw_off(s, nodes["D"], 0, "$Q$")
    return s


@problem(
    title="The cross pipe that carries nothing",
    kind="derivation",
    difficulty="challenging",
    statement="""
        A flow $Q$ enters a network at A and leaves at D. It can go by way of B, through resistances
        $r_1$ and then $r_2$, or by way of C, through $r_3$ and then $r_4$. A fifth pipe joins B to
        C. No water is drawn off at B or C, and the resistances are constant.
    """,
    parts=[
        Formula("balanced", "For what $r_4$ does the fifth pipe carry nothing?", "r_1 r_2 r_3"),
        Formula("by_b", "How much of the flow then goes by way of B?", "Q r_1 r_3"),
    ],
    sketch=_bridge,
    hint="Write the node and loop equations with no flow, and so no loss, between B and C.",
    solution=r"""
        With nothing in the cross pipe, the node equations give one flow $Q_B$ all the way through B
        and another, $Q_C$, through C. The two loop equations are then

        $$
        r_1 Q_B^2 = r_3 Q_C^2, \qquad r_2 Q_B^2 = r_4 Q_C^2.
        $$

        Dividing one by the other gives $r_2/r_1 = r_4/r_3$. The first, with $Q_B + Q_C = Q$, gives
        $Q_B$. The resistance of the cross pipe appears nowhere. A pipe between two well-matched
        routes does little on an ordinary day, however wide it is, but is needed when one of the
        others is shut.
    """,
)
def idle_cross_pipe(work: Work) -> Working:
    Q, r_1, r_2, r_3 = sp.symbols("Q r_1 r_2 r_3", positive=True)
    c_over_b = sp.sqrt(r_1 / r_3)
    balanced = r_2 / c_over_b**2
    by_b = sp.together(Q / (1 + c_over_b))
    return locals()


@sketch(
    alt="""A square ring main ABCD, with sides of length L, is supplied at A, where the head is HA.
    Each of the other three corners draws a demand q.""",
    shows="L H_A q",
)
def _estate_ring() -> show.Sketch:
    s = show.Sketch(x=(0, 12.4), y=(-1, 4.2))
    nodes = {"A": (4.6, 3.2), "B": (7.8, 3.2), "C": (7.8, 0), "D": (4.6, 0)}
    mains(s, nodes, "AB BC CD DA")
    supply(s, nodes["A"], "supply")
    s.label("$H_A$", (4.6, 3.85))
    for at in ((6.2, 3.6), (8.2, 1.6), (6.2, -0.4), (4.2, 1.6)):
        s.label("$L$", at)
    for name, degrees in (("B", 20), ("C", -20), ("D", 200)):
        draw_off(s, nodes[name], degrees, "$q$")
    return s


@problem(
    title="A ring for a new estate",
    kind="design",
    difficulty="challenging",
    given={
        "side": Given(300, "m", symbol="L"),
        "head": Given(45, "m", symbol="H_A"),
        "demand": Given(4, "L/s", symbol="q"),
        "fire": Given(20, "L/s", symbol="q_fire"),
        "least": Given(140, "kPa", symbol="p_min"),
        "coefficient": Given(120, symbol="C"),
    },
    statement="""
        A level estate is to have a square ring main ABCD with sides of <<side>>. The supply holds
        the head at A at <<head>> above the ground. Each of B, C and D draws <<demand>>, and a fire
        at any one of them would add <<fire>>. The gauge pressure must stay above <<least>>.
        The ring is to have one bore, of 100, 125, 150 or 200 mm, with a Hazen–Williams
        coefficient of <<coefficient>>. Take the density as 1000 kg/m³, and neglect minor losses.
        Consider a fire both with the ring whole and with any one side shut for repair.
    """,
    parts=[
        Number("chosen", "What is the smallest bore that serves in every case?", "mm"),
        Number("lowest", "With that bore, what is the lowest pressure in any case?", "kPa gauge"),
    ],
    sketch=_estate_ring,
    hint="Try a fire at the far corner. Then ask which pipe it would be worst to have shut.",
    solution=r"""
        With <<take rho = 1000 kg/m³|kg/m³>>, the least pressure leaves this much head to be lost.

        <<h_max = H_A - p_min/(rho*g)|m>>

        With the ring whole, the worst fire is at C. By symmetry each route carries <<near|L/s|2>>
        and then <<far|L/s|2>>. Even the 100 mm pipe loses only <<whole|m|3>>, and passes this test.

        The worst case of all has DA shut and the fire at D (or, equally, AB shut and the fire at
        B). The ring is then one line of three pipes, and the fire flow passes through them all.

        <<Q_CD = q + q_fire|m³/s>>
        <<Q_BC = Q_CD + q|m³/s>>
        <<Q_AB = Q_BC + q|m³/s>>

        By equation (13.8) their losses add up to $k/D^{4.87}$ in SI units, which gives the least
        bore.

        <<empirical k = 10.67*L/C**1.852*(Q_AB**1.852 + Q_BC**1.852 + Q_CD**1.852)>>
        <<empirical D_min = (k/h_max)**(1/4.87)|m|mm>>

        So we choose <<take D = 150 mm|m>>.

        <<empirical h_L = k/D**4.87|m>>
        <<p_D = rho*g*(H_A - h_L)|Pa|kPa>>

        That leaves room for the pipe to age. The ring needs a valve at each end of every side. The
        200 mm pipe costs more, and on ordinary days its water would move slowly and grow stale.

        In a real design the local fire code governs. Codes commonly allow no hydrant on a main
        narrower than 150 mm, and require about 60 L/s, far more than the fire flow given here.
    """,
)
def ring_for_new_estate(
    work: Work,
    side: float,
    head: float,
    demand: float,
    fire: float,
    least: float,
    coefficient: float,
) -> Working:
    def loss(bore: float, *flows: float) -> float:
        return float(sum(10.67 * side * (q / coefficient) ** 1.852 / bore**4.87 for q in flows))

    reserve = least / (1000 * GRAVITY)
    allowed = head - reserve
    far = (demand + fire) / 2
    near = far + demand
    whole = loss(0.1, near, far)
    fire_only = Slip("It looks as if you left out the ordinary demands, which continue in a fire.")
    line = [fire + count * work.slip(fire_only, right=demand, wrong=0) for count in (3, 2, 1)]
    shut_125, shut_150 = loss(0.125, *line), loss(0.15, *line)
    work.require(max(whole, shut_150) < allowed < shut_125, "150 mm is the smallest safe bore")
    unbroken = Slip("That holds while the ring is whole. Try a fire with one side shut.")
    chosen, lost = work.slip(unbroken, right=(0.15, shut_150), wrong=(0.1, whole))
    lowest = 1000 * GRAVITY * (head - lost)
    return locals()
