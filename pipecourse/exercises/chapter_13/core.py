"""The exercises that open the chapter's list. Their order fixes their numbers."""

from math import sqrt

import sympy as sp

from pipecourse import Formula, Given, Number, Slip, Work, Working, problem, slips
from pipeutils import GRAVITY

FOOT = 0.3048
NO_TWO = Slip("It looks as if the 2 is missing from the slope of the loss, which is 2r|Q|.")


@problem(
    title="A taller tower or a hotter day",
    kind="concept",
    statement="""
        A looped network is fed by one water tower, and its demands are fixed. Take the friction
        factors as constant. What happens to the flows and the pressures if the tower is raised by
        10 m? What happens if, instead, every demand doubles? Would your first answer hold if a
        second tower, which is not raised, also fed the network?
    """,
    hint="Where does the level of the tower appear in the node and loop equations?",
    solution=r"""
        With one tower, the node and loop equations fix the flows, and its level appears in neither.
        So raising it changes no flow. Every head rises by 10 m, and every pressure by
        <<rise|kPa|2>>.

        If every demand doubles, doubling every flow satisfies the node equations. It multiplies
        every loss by four, so the loops still balance. The pattern is the same, but each head lies
        four times as far below the tower's surface, and the far junctions lose the most.

        With two towers, the losses along a path between them must add up to the difference in
        level. Raising one changes that equation, and it takes over more of the supply.
    """,
)
def taller_tower_or_hotter_day(work: Work) -> Working:
    rise = 1000 * GRAVITY * 10
    return locals()


@problem(
    title="Four gauges and a leak",
    kind="calculation",
    given={
        "head_a": Given(58.4, "m", vary=(57, 61, 0.2)),
        "head_b": Given(54.6, "m", vary=(54, 56, 0.2)),
        "head_c": Given(49.8, "m", vary=(49, 51, 0.2)),
        "pressure": Given(314, "kPa", vary=(310, 320, 2)),
        "elevation": Given(20, "m"),
        "resistance_a": Given(6000, "s²/m⁵", vary=(4000, 7000, 250)),
        "resistance_b": Given(15000, "s²/m⁵", vary=(10000, 20000, 1000)),
        "resistance_c": Given(9000, "s²/m⁵", vary=(8000, 14000, 500)),
        "metered": Given(12, "L/s", vary=(6, 13, 1)),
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
    hint="When the heads are known, each pipe equation stands alone. Watch the directions.",
    solution=r"""
        The head at J is $z + p/(\rho g) = <<junction|m>>$. That is below the heads at A and B and
        above the head at C, so two pipes bring water and one takes it away. Each carries
        $\sqrt{|\Delta H|/r}$, which gives <<from_a|L/s>> from A, <<from_b|L/s>> from B and
        <<to_c|L/s>> to C.

        By the node equation, <<drawn|L/s>> leaves the network at J. The customers account for
        <<metered>>, and the rest is the leak. No iteration was needed: a network is hard to solve
        only because its heads are not usually known.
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


@problem(
    title="The coefficient of an old main",
    kind="calculation",
    given={
        "diameter": Given(8, "in"),
        "length": Given(2400, "ft", vary=(2000, 2600, 50)),
        "flow_rate": Given(620, "gpm", vary=(550, 700, 10)),
        "drop": Given(20, "psi", vary=(17, 23, 0.5)),
        "rise": Given(11, "ft", vary=(8, 14, 1)),
        "lined": Given(140),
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
    hint="Not all of the drop in pressure is a loss. Use the constant that suits your units.",
    solution=r"""
        The drop in pressure head is <<pressure_head|ft>>, of which <<rise>> is due to the climb. So
        $h_L = <<loss|ft>>$ and $h_L/L = <<slope>>$. The velocity is <<velocity|ft/s>>, and with
        $D = <<diameter|ft>>$,

        $$
        C = \frac{V}{1.318\,(D/4)^{0.63}\,(h_L/L)^{0.54}} = <<coefficient>>.
        $$

        At a given loss the flow is in proportion to $C$, so the lined main would carry
        <<restored|gpm>>. The measured coefficient should be trusted only near the velocity of the
        test, since a fully rough pipe does not follow the formula's power law.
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


@problem(
    title="Round a ring main with a pencil",
    kind="calculation",
    given={
        "demand_b": Given(15, "L/s", vary=(10, 25, 1)),
        "demand_c": Given(40, "L/s", vary=(30, 55, 1)),
        "demand_d": Given(10, "L/s", vary=(5, 15, 1)),
        "ab": Given(2000, "s²/m⁵", vary=(1500, 3000, 100)),
        "bc": Given(5000, "s²/m⁵", vary=(4000, 7000, 250)),
        "cd": Given(8000, "s²/m⁵", vary=(6000, 12000, 500)),
        "da": Given(3000, "s²/m⁵", vary=(2000, 4000, 100)),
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
    hint="The node equations give the other three flows. One of them runs anticlockwise.",
    solution=r"""
        The guess puts <<guess_ab|L/s>> in AB and <<demand_c>> in BC, both clockwise, and
        <<demand_d>> anticlockwise in DA. The losses add up to $\sum rQ|Q| = <<error|m>>$ and the
        slopes to $\sum 2r|Q| = <<slopes|s/m²>>$, so $\Delta Q = <<first|L/s>>$.

        We add this to all four flows and repeat. The next two corrections are <<second|L/s|3>> and
        <<third|L/s|2>>, and CD settles at <<from_d|L/s>> from D to C.

        By way of B the water loses <<loss_ab|m>> and then <<loss_bc|m>>, or <<fall|m>> in all. The
        way through D gives the same total, which checks the work.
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
    second, third = corrections[1:3]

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


@problem(
    title="One Newton step between two towers",
    kind="calculation",
    given={
        "level_1": Given(52, "m", vary=(50, 56, 0.5)),
        "level_2": Given(47, "m", vary=(44, 49, 0.5)),
        "resistance_1": Given(7000, "s²/m⁵", vary=(5000, 9000, 250)),
        "resistance_2": Given(12000, "s²/m⁵", vary=(9000, 16000, 500)),
        "demand": Given(75, "L/s", vary=(64, 90, 1)),
        "trial": Given(25, "L/s", vary=(20, 30, 1)),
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
    hint="Write each new flow as a linear function of the head. The two must add up to the demand.",
    solution=r"""
        At the trial flow the losses $rQ^2$ are <<loss_1|m>> and <<loss_2|m>>, and the slopes $2rQ$
        are <<slope_1|s/m²>> and <<slope_2|s/m²>>. Along its tangent, the pipe from a tower at
        level $H_i$ carries

        $$
        Q_\text{new} = Q + \frac{H_i - H - h_L}{h'_L}.
        $$

        The two new flows must add up to <<demand>>. That is one linear equation for the head at the
        junction, and it gives $H = <<head|m>>$. The flows are then <<new_1|L/s>> and
        <<new_2|L/s>>.

        They balance the junction, although the trial flows did not. The pipe equations are not yet
        satisfied, for the tangents lie below the true curves of loss. Further steps would bring the
        head down to <<settled|m>>.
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


@problem(
    title="The cross pipe that carries nothing",
    kind="derivation",
    statement="""
        A flow $Q$ enters a network at A and leaves at D. It can go by way of B, through resistances
        $r_1$ and then $r_2$, or by way of C, through $r_3$ and then $r_4$. A fifth pipe joins B to
        C. No water is drawn off at B or C, and the resistances are constant.
    """,
    parts=[
        Formula("balanced", "For what $r_4$ does the fifth pipe carry nothing?", "r_1 r_2 r_3"),
        Formula("by_b", "How much of the flow then goes by way of B?", "Q r_1 r_3"),
    ],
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


@problem(
    title="A ring for a new estate",
    kind="design",
    given={
        "side": Given(300, "m"),
        "head": Given(45, "m"),
        "demand": Given(4, "L/s"),
        "fire": Given(20, "L/s"),
        "least": Given(140, "kPa"),
        "coefficient": Given(120),
    },
    statement="""
        A level estate is to have a square ring main ABCD with sides of <<side>>. The supply holds
        the head at A at <<head>> above the ground. Each of B, C and D draws <<demand>>, and a fire
        at any one of them would add <<fire>>. The pressure must stay above <<least>>. Choose one
        bore for the ring from 100, 125, 150 and 200 mm, with a Hazen–Williams coefficient of
        <<coefficient>>. Say which emergencies your design covers.
    """,
    hint="Try a fire at the far corner. Then ask which pipe it would be worst to have shut.",
    solution=r"""
        The least pressure is a head of <<reserve|m|3>>, so we may lose <<allowed|m|3>>.

        With the ring whole, the worst fire is at C. By symmetry each route carries <<near|L/s|2>>
        and then <<far|L/s|2>>. Even the 100 mm pipe loses only <<whole|m|3>>, and passes this test.

        Now shut DA, and put the fire at D. The ring becomes one line whose three pipes carry
        <<first|L/s|2>>, <<second|L/s|2>> and <<third|L/s|2>>. The four bores would lose
        <<shut_100|m|3>>, <<shut_125|m|3>>, <<shut_150|m|3>> and <<shut_200|m|2>>.

        So 150 mm is the smallest bore that can fight a fire during a repair, and it leaves room for
        the pipe to age. It needs a valve at each end of every side. The 200 mm pipe costs more, and
        on ordinary days its water would move slowly and grow stale.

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
    first, second, third = (fire + count * demand for count in (3, 2, 1))
    shut_100, shut_125, shut_150, shut_200 = (
        loss(bore, first, second, third) for bore in (0.1, 0.125, 0.15, 0.2)
    )
    work.require(max(whole, shut_150) < allowed < shut_125, "150 mm is the smallest safe bore")
    return locals()
