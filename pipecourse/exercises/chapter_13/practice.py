"""The exercises that follow those of core.py. Their order fixes their numbers."""

from math import sqrt

from pipecourse import (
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
    slips,
)
from pipeutils import GRAVITY
from pipeutils import display as show

from .core import FOOT, NO_TWO
from .drawing import draw_off, flow_arrow, mains, supply, tower

SI_CONSTANT = Slip("It looks as if you used the SI constant of the formula with feet.")


def _hazen_williams_loss(
    work: Work, flow_rate: float, length: float, diameter: float, coefficient: float
) -> float:
    """Equation (13.7) as it is worked in feet and seconds. The arguments and the loss are in SI."""
    whole_bore = Slip("It looks as if you raised D, and not D/4, to the power 0.63.")
    size = diameter / FOOT / work.slip(whole_bore, right=4, wrong=1)
    constant = work.slip(SI_CONSTANT, right=1.318, wrong=0.849)
    velocity = flow_rate / work.area(diameter) / FOOT
    return float(length * (velocity / (constant * coefficient * size**0.63)) ** (1 / 0.54))


@sketch(
    alt="""Seven pipes form two loops. A, B and C lie along the top, and F, E and D below them. The
    supply enters at A, each other junction has a demand, and there are meters in AB and CD.""",
    shows="Q_AB Q_CD q_B q_C q_D q_E q_F",
)
def _metered_district() -> show.Sketch:
    s = show.Sketch(x=(-0.2, 13), y=(-1.5, 4.1))
    nodes = {"A": (2, 2.6), "B": (6.4, 2.6), "C": (10.8, 2.6)}
    nodes |= {"F": (2, 0), "E": (6.4, 0), "D": (10.8, 0)}
    mains(s, nodes, "AB BC CD DE EF FA BE")
    supply(s, nodes["A"], "supply")
    for name, degrees in (("B", 45), ("C", 30), ("D", -30), ("E", -45), ("F", 210)):
        draw_off(s, nodes[name], degrees, f"$q_{name}$")
    for pipe, at in (("AB", (4.2, 3.2)), ("CD", (11.6, 1.3))):
        flow_arrow(s, nodes[pipe[0]], nodes[pipe[1]])
        s.label(rf"$Q_\mathrm{{{pipe}}}$", at, color=show.BLUE)
    return s


@problem(
    title="Two meters for seven pipes",
    kind="calculation",
    difficulty="routine",
    given={
        "meter_ab": Given(46, "L/s", vary=(42, 52, 1), symbol="Q_AB"),
        "meter_cd": Given(7, "L/s", vary=(4, 9, 1), symbol="Q_CD"),
        "demand_b": Given(12, "L/s", vary=(9, 13, 1), symbol="q_B"),
        "demand_c": Given(16, "L/s", vary=(13, 17, 1), symbol="q_C"),
        "demand_d": Given(22, "L/s", vary=(20, 26, 1), symbol="q_D"),
        "demand_e": Given(18, "L/s", vary=(17, 24, 1), symbol="q_E"),
        "demand_f": Given(9, "L/s", vary=(6, 12, 1), symbol="q_F"),
    },
    statement="""
        A district has a ring main ABCDEF and a cross pipe BE, and is supplied only at A. Junctions
        B, C, D, E and F draw <<demand_b>>, <<demand_c>>, <<demand_d>>, <<demand_e>> and
        <<demand_f>>. One meter shows <<meter_ab>> running from A to B, and another shows
        <<meter_cd>> running from C to D. Nothing leaks.
    """,
    sketch=_metered_district,
    parts=[
        Number("cross", "Find the flow from B to E.", "L/s"),
        Number("lower", "Find the flow from F to E.", "L/s"),
    ],
    hint="Look for a junction at which only one flow is unknown. You need no resistances.",
    solution=r"""
        We apply equation (13.1) at C and then at B.

        <<Q_BC = q_C + Q_CD|m³/s|L/s>>
        <<Q_BE = Q_AB - q_B - Q_BC|m³/s|L/s>>

        Then we apply it at D and at E.

        <<Q_ED = q_D - Q_CD|m³/s|L/s>>
        <<Q_FE = q_E + Q_ED - Q_BE|m³/s|L/s>>

        There are seven flows and five node equations, since the one at A only gives the
        supply. That leaves one flow to be fixed for each loop, and here the two meters take the
        place of the two loop equations.
    """,
)
def two_meters_seven_pipes(
    work: Work,
    meter_ab: float,
    meter_cd: float,
    demand_b: float,
    demand_c: float,
    demand_d: float,
    demand_e: float,
    demand_f: float,
) -> Working:
    stops = Slip("It looks as if pipe BC carries only the demand at C. Some water goes on to D.")
    cross = meter_ab - demand_b - demand_c - work.slip(stops, right=meter_cd, wrong=0)
    ends = Slip("It looks as if you left out the water that passes through E on its way to D.")
    lower = demand_e + work.slip(ends, right=demand_d - meter_cd, wrong=0) - cross
    work.require(min(cross, lower) > 0, "the flows run in the directions named")
    return locals()


@problem(
    title="A new main by Hazen–Williams",
    kind="calculation",
    difficulty="routine",
    key_only=True,
    given={
        "flow_rate": Given(2600, "gpm", vary=(2000, 3400, 100), symbol="Q"),
        "length": Given(7500, "ft", vary=(5000, 10000, 250), symbol="L"),
        "diameter": Given(16, "in", vary=(14, 18, 2), symbol="D"),
        "coefficient": Given(120, vary=(100, 140, 5), symbol="C"),
    },
    statement="""
        A main to an airport is to carry <<flow_rate>> of cold water. It is <<length>> long, with a
        bore of <<diameter>>, and is designed with a Hazen–Williams coefficient of <<coefficient>>.
        One ft³/s is 448.8 gpm.
    """,
    parts=[
        Number("loss", "Find the head lost to friction.", "ft"),
        Number("factor", "What Darcy friction factor gives the same loss?"),
    ],
    hint="""
        Find the velocity, and solve equation (13.7) for the loss, with the constant for feet and
        seconds. Then solve the Darcy–Weisbach equation for $f$.
    """,
    solution=r"""
        In feet and seconds, equation (13.7) has 1.318 as its constant.

        <<V = 4*Q/(pi*D**2)|ft/s>>
        <<empirical h_L = L*(V/(1.318*C*(D/4)**0.63))**(1/0.54)|ft>>

        We put this loss into the Darcy–Weisbach equation.

        <<f = 2*g*D*h_L/(L*V**2)>>

        The two formulas agree at this flow only, since a fixed $C$ makes $f$ fall as the flow
        rises.
    """,
)
def airport_main_by_hazen_williams(
    work: Work, flow_rate: float, length: float, diameter: float, coefficient: float
) -> Working:
    loss = _hazen_williams_loss(work, flow_rate, length, diameter, coefficient)
    velocity = flow_rate / work.area(diameter)
    factor = 2 * GRAVITY * diameter * loss / (length * velocity**2)
    factor /= work.slip(slips.FANNING, right=1, wrong=4)
    return locals()


@sketch(
    alt="""Three pipes form a triangle ABC, supplied at A. Known flows run from A to B and from A to
    C, and the flow in BC is unknown. B and C each have a demand.""",
    shows="Q_AB Q_AC r_AB r_AC r_BC",
)
def _triangle() -> show.Sketch:
    s = show.Sketch(x=(-0.2, 12.4), y=(-2.4, 2.4))
    nodes = {"A": (2, 0), "B": (9.8, 1.7), "C": (9.8, -1.7)}
    mains(s, nodes, "AB AC BC")
    supply(s, nodes["A"], "supply")
    for name, side in (("B", 1), ("C", -1)):
        flow_arrow(s, nodes["A"], nodes[name])
        s.label(rf"$Q_\mathrm{{A{name}}}$", (5.7, 1.45 * side), color=show.BLUE)
        s.label(rf"$r_\mathrm{{A{name}}}$", (7.8, 0.8 * side))
        draw_off(s, nodes[name], 10 * side, f"$q_{name}$")
    s.label(r"$r_\mathrm{BC}$", (10.45, 0))
    return s


@problem(
    title="The third side of a loop",
    kind="calculation",
    difficulty="routine",
    given={
        "to_b": Given(2.4, "ft³/s", vary=(2, 2.8, 0.1), symbol="Q_AB"),
        "to_c": Given(1.5, "ft³/s", vary=(1.3, 1.7, 0.05), symbol="Q_AC"),
        "ab": Given(1.2, "s²/ft⁵", vary=(0.8, 1.3, 0.1), symbol="r_AB"),
        "ac": Given(9, "s²/ft⁵", vary=(8, 12, 0.5), symbol="r_AC"),
        "bc": Given(25, "s²/ft⁵", vary=(20, 36, 1), symbol="r_BC"),
    },
    statement="""
        Three water mains form a loop ABC. Water enters at A, and is drawn off at B and C.
        The resistances of AB, AC and BC are <<ab>>, <<ac>> and <<bc>>. Meters show <<to_b>> running
        from A to B, and <<to_c>> from A to C.
    """,
    sketch=_triangle,
    parts=[
        Choice(
            "What must you compare to find which way the water runs in BC?",
            [
                Wrong(
                    "The flow rates in AB and AC.",
                    "A junction that receives more water may also draw more. What drives a flow?",
                ),
                Right(
                    "The head losses in AB and AC.",
                    "Both start from the head at A, so the one that loses more ends at the lower "
                    "head.",
                ),
                Wrong(
                    "The resistances of AB and AC.",
                    "A pipe of large resistance loses little if it carries little.",
                ),
            ],
        ),
        Number("across", "How much water flows in BC?", "ft³/s"),
        Number("drawn", "How much is drawn off at C?", "ft³/s"),
    ],
    hint="Apply the loop equation to ABC, and then the node equation at C.",
    solution=r"""
        Equation (13.2) gives the fall in head from A to each of the other junctions.

        <<h_AB = r_AB*Q_AB**2|ft>>
        <<h_AC = r_AC*Q_AC**2|ft>>

        More head is lost on the way to C, so the water in BC runs from B to C. By the loop equation
        (13.3), it loses the difference.

        <<Q_BC = sqrt((h_AC - h_AB)/r_BC)|ft³/s>>

        Both pipes at C bring water to it.

        <<q_C = Q_AC + Q_BC|ft³/s>>
    """,
)
def third_side_of_loop(
    work: Work, to_b: float, to_c: float, ab: float, ac: float, bc: float
) -> Working:
    added = Slip("It looks as if you added the two losses. They run opposite ways round the loop.")
    fall = ac * to_c**2 - work.slip(added, right=1, wrong=-1) * ab * to_b**2
    work.require(0 < fall < bc * to_b**2, "B feeds C, and has water left for its own demand")
    across = sqrt(fall / bc)
    backwards = Slip("It looks as if the flow in BC runs towards the higher head.")
    drawn = to_c + work.slip(backwards, right=across, wrong=-across)
    return locals()


@sketch(
    alt="""Reservoir A feeds junctions B and E. Loop I is the triangle ABE, and loop II is the
    rectangle BCDE, so that they share the pipe BE. C, D and E each have a demand.""",
    shows="r_AB r_AE r_BE r_BC r_CD r_ED q_C q_D q_E",
)
def _triangle_and_rectangle() -> show.Sketch:
    s = show.Sketch(x=(-0.5, 13), y=(-3.1, 2.6))
    nodes = {"A": (1, 0), "B": (5.6, 1.7), "C": (10.8, 1.7), "D": (10.8, -1.7), "E": (5.6, -1.7)}
    mains(s, nodes, "AB AE BE BC CD ED")
    s.label("reservoir", (0.6, 0.7))
    places = {"AB": (3.1, 1.3), "AE": (3.1, -1.3), "BE": (6.2, 0)}
    places |= {"BC": (8.2, 2.15), "CD": (11.45, 0), "ED": (8.6, -2.15)}
    for pipe, at in places.items():
        s.label(rf"$r_\mathrm{{{pipe}}}$", at)
    for name, degrees in (("C", 20), ("D", -20), ("E", -130)):
        draw_off(s, nodes[name], degrees, f"$q_{name}$")
    for name, place in (("I", 4.2), ("II", 8.5)):
        arc = [0.55 * show.direction(degrees) + (place, 0) for degrees in range(220, -21, -10)]
        s.line(*arc, color=show.GREY)
        s.arrow(arc[-2], 0.55 * show.direction(-45) + (place, 0), color=show.GREY, width=1)
        s.label(name, (place, 0))
    return s


@problem(
    title="One pass round two loops",
    kind="calculation",
    difficulty="standard",
    key_only=True,
    given={
        "demand_c": Given(40, "L/s", vary=(36, 46, 1), symbol="q_C"),
        "demand_d": Given(15, "L/s", vary=(12, 18, 1), symbol="q_D"),
        "demand_e": Given(45, "L/s", vary=(40, 52, 1), symbol="q_E"),
        "ab": Given(1500, "s²/m⁵", vary=(1200, 1600, 100), symbol="r_AB"),
        "ae": Given(2000, "s²/m⁵", vary=(1900, 2400, 100), symbol="r_AE"),
        "be": Given(4000, "s²/m⁵", symbol="r_BE"),
        "bc": Given(9000, "s²/m⁵", vary=(8000, 11000, 500), symbol="r_BC"),
        "cd": Given(6000, "s²/m⁵", symbol="r_CD"),
        "ed": Given(5000, "s²/m⁵", symbol="r_ED"),
    },
    latex={
        "dQ_I": r"\Delta Q_\mathrm{I}",
        "dQ_II": r"\Delta Q_\mathrm{II}",
        "sumh": r"\Sigma h_L",
        "sumslope": r"\Sigma h'_L",
    },
    statement="""
        A reservoir A supplies a steelworks through two loops. Clockwise, loop I is ABE and loop II
        is BCDE. The resistances of AB, AE and BE are <<ab>>, <<ae>> and <<be>>, and those of BC, CD
        and ED are <<bc>>, <<cd>> and <<ed>>. Junctions C, D and E draw <<demand_c>>, <<demand_d>>
        and <<demand_e>>, and B draws nothing. Guess that BE and CD carry nothing, and make one pass
        of Hardy Cross's method. Correct loop I first, and use its corrected flows in loop II. Count
        clockwise corrections as positive.
    """,
    sketch=_triangle_and_rectangle,
    parts=[
        Number("first", "Find the correction to loop I.", "L/s"),
        Number("second", "Find the correction to loop II.", "L/s"),
        Number("shared", "Find the flow from B to E at the end of the pass.", "L/s"),
    ],
    hint="""
        The node equations give the other four flows of the guess. A flow from B to E is clockwise
        in loop I and anticlockwise in loop II, and that pipe gets both corrections.
    """,
    solution=r"""
        The guess puts $q_C$ in AB and BC, $q_D$ in ED, and the rest in AE.

        <<Q_AE = q_D + q_E|m³/s>>

        In loop I, the flow in AE is anticlockwise, and BE adds nothing to either sum.

        <<sumh = r_AB*q_C**2 - r_AE*Q_AE**2|m>>
        <<sumslope = 2*(r_AB*q_C + r_AE*Q_AE)|s/m²>>
        <<dQ_I = -sumh/sumslope|m³/s|L/s>>

        That much now runs from B to E. In loop II it is anticlockwise, as is the flow in ED.

        <<sumh = r_BC*q_C**2 - r_ED*q_D**2 - r_BE*dQ_I**2|m>>
        <<sumslope = 2*(r_BC*q_C + r_ED*q_D + r_BE*dQ_I)|s/m²>>
        <<dQ_II = -sumh/sumslope|m³/s|L/s>>

        A clockwise correction to loop II runs from E to B, so we subtract it.

        <<Q_BE = dQ_I - dQ_II|m³/s|L/s>>

        This change in BE has unbalanced loop I again, and so further passes are needed.
    """,
)
def one_pass_two_loops(
    work: Work,
    demand_c: float,
    demand_d: float,
    demand_e: float,
    ab: float,
    ae: float,
    be: float,
    bc: float,
    cd: float,
    ed: float,
) -> Working:
    signed = Slip("It looks as if you gave the slopes signs. Only the losses have them.")
    backwards = Slip("It looks as if the correction has the wrong sign. It must oppose the error.")

    def correction(*loop: tuple[float, float]) -> float:
        error = sum(r * q * abs(q) for r, q in loop)
        slopes = sum(r * work.slip(signed, right=abs(q), wrong=q) for r, q in loop)
        slopes *= work.slip(NO_TWO, right=2, wrong=1)
        return work.slip(backwards, right=-error, wrong=error) / slopes

    first = correction((ab, demand_c), (be, 0), (ae, -demand_d - demand_e))
    work.require(first > 0, "the first correction sends water from B to E")
    stale = Slip("It looks as if loop II began from the guess in BE, and not its corrected flow.")
    upwards = work.slip(stale, right=-first, wrong=0)
    second = correction((bc, demand_c), (cd, 0), (ed, -demand_d), (be, upwards))
    same_way = Slip("It looks as if you added both corrections to BE. They pass it opposite ways.")
    shared = first - work.slip(same_way, right=second, wrong=-second)
    return locals()


@sketch(
    alt="""Seen from above, a ring main round a timber yard is supplied at A, at pressure pA. A
    short route of length L1 and a long one of length L2 lead to B, where a nozzle makes a jet.""",
    shows="p_A L_1 L_2 D d z",
)
def _fire_ring() -> show.Sketch:
    s = show.Sketch(x=(-0.2, 13), y=(-0.9, 4.9))
    nodes = {"A": (2, 0), "B": (6, 3)}
    s.line((2, 0), (2, 3), (11.6, 3), (11.6, 0), (2, 0), color=show.BLUE, lw=2.5)
    mains(s, nodes, "")
    supply(s, nodes["A"], "supply")
    s.label("$p_A$", (2, -0.55))
    flow_arrow(s, (2, 3), nodes["B"])
    flow_arrow(s, nodes["A"], (11.6, 0))
    s.label("$L_1$, $D$", (3.9, 2.45))
    s.label("$L_2$, $D$", (6.8, -0.55))
    s.label("$Q_1$", (3.9, 3.55), color=show.BLUE)
    s.label("$Q_2$", (6.8, 0.55), color=show.BLUE)
    s.label("yard, seen from above", (8, 1.6), color=show.GREY)
    s.area((5.83, 3.2), (6.17, 3.2), (6.06, 3.9), (5.94, 3.9), ec=show.INK, lw=1.4)
    s.arrow((6, 3.95), (6, 4.75), color=show.BLUE, width=2)
    s.label("$Q$", (5.5, 4.4), color=show.BLUE)
    s.label("jet of diameter $d$, at $z$ above A", (6.5, 3.75), ha="left")
    return s


@problem(
    title="A fire nozzle on a ring main",
    kind="calculation",
    difficulty="challenging",
    given={
        "pressure": Given(100, "psig", vary=(80, 125, 5), symbol="p_A"),
        "short": Given(900, "ft", vary=(600, 1400, 50), symbol="L_1"),
        "long": Given(2100, "ft", vary=(1800, 3000, 100), symbol="L_2"),
        "diameter": Given(6, "in", symbol="D"),
        "coefficient": Given(120, vary=(100, 130, 10), symbol="C"),
        "nozzle": Given(2, "in", vary=(1.75, 2.25, 0.25), symbol="d"),
        "height": Given(20, "ft", vary=(10, 30, 2), symbol="z"),
        "fittings": Given(0.5, symbol="K"),
        "density": Given(1.94, "slug/ft³", symbol="rho"),
    },
    statement="""
        The fire main of a timber yard is a ring with a bore of <<diameter>> and a Hazen–Williams
        coefficient of <<coefficient>>. A pump holds the water (<<density>>) at <<pressure>> at A.
        The two routes from there to B are <<short>> and <<long>> long. The only outlet is a
        vertical pipe at B, which ends in a nozzle <<height>> above A. The jet has a diameter of
        <<nozzle>>, and the vertical pipe and the nozzle together lose <<fittings>> times its
        velocity head. Neglect the other minor losses, and the velocity head in the ring.
    """,
    sketch=_fire_ring,
    parts=[
        Number("share", "What percentage of the water takes the shorter route?", "%"),
        Number("flow_rate", "Find the flow from the nozzle.", "gpm"),
    ],
    hint="""
        The loop equation gives the share, whatever the flow. Then write the energy equation from A
        to the jet along one route, and remember that the jet keeps its velocity head.
    """,
    solution=r"""
        The two routes lose the same head. They have the same bore and coefficient, so by equation
        (13.7) their flows go as $L^{-0.54}$. The shorter one takes a share

        <<x = 1/(1 + (L_1/L_2)**0.54)>>

        The pressure head at A, less the height of the nozzle, leaves a head $H$ for the ring and
        the outlet. The jet carries away one velocity head, and the outlet loses $K$ more. We write
        the sum of these two as $r_n Q^2$.

        <<H = p_A/(rho*g) - z|ft>>
        <<r_n = 8*(1 + K)/(pi**2*g*d**4)|s²/ft⁵>>

        The ring's resistance $h_L/Q^2$ changes only slowly with the flow. So we first neglect the
        ring, and then correct the flow with the resistance found along the shorter route.

        <<Q = sqrt(H/r_n)|ft³/s>>
        <<passes Q>>
        <<V_1 = 4*x*Q/(pi*D**2)|ft/s>>
        <<empirical h_L = L_1*(V_1/(1.318*C*(D/4)**0.63))**(1/0.54)|ft>>
        <<r = h_L/Q**2|s²/ft⁵>>
        <<Q = sqrt(H/(r_n + r))|ft³/s>>
        <<table Q in, V_1, h_L, r, Q>>

        The passes settle at <<flow_rate|gpm>>. With the shorter route shut for repair, the nozzle
        would still give <<repair|gpm|3>>.
    """,
)
def fire_nozzle_on_ring(
    work: Work,
    pressure: float,
    short: float,
    long: float,
    diameter: float,
    coefficient: float,
    nozzle: float,
    height: float,
    fittings: float,
    density: float,
) -> Working:
    linear = Slip("It looks as if you shared the flow in inverse proportion to the lengths.")
    share = 1 / (1 + (short / long) ** work.slip(linear, right=0.54, wrong=1))
    head = pressure / (density * GRAVITY) - work.slip(slips.ELEVATION, right=height, wrong=0)
    no_jet = Slip("It looks as if you left out the velocity head that the jet carries away.")
    heads = fittings + work.slip(no_jet, right=1, wrong=0)

    def delivered(length: float, part: float) -> float:
        def excess(flow: float) -> float:
            ring = _hazen_williams_loss(work, part * flow, length, diameter, coefficient)
            return ring + heads * (flow / work.area(nozzle)) ** 2 / (2 * GRAVITY) - head

        return work.root(excess, 1e-3, 10)

    undivided = Slip("It looks as if you sent the whole flow along the shorter route.")
    flow_rate = delivered(short, work.slip(undivided, right=share, wrong=1))
    repair = delivered(long, 1)
    return locals()


@sketch(
    alt="""A pump draws from a tank at the datum, and feeds junctions B and C in turn through pipes
    1 and 2. Pipe 3 goes on from C to a tower, whose surface is HT above the tank's. The positive
    direction of each flow is from the pump towards the tower.""",
    shows="r_1 r_2 r_3 q_B q_C H_T",
)
def _pump_and_tower() -> show.Sketch:
    s = show.Sketch(x=(-0.3, 13.9), y=(-1.5, 4.4))
    s.tank((0, 0), 1.5, 1.3, 1)
    s.label("tank", (0.8, 1.7))
    nodes = {"B": (5.6, 0.3), "C": (8.6, 0.3)}
    s.line((1.5, 0.3), (11.6, 0.3), color=show.BLUE, lw=2.5)
    mains(s, nodes, "")
    s.pump((2.4, 0.3), 0.4)
    tower(s, (11.6, 0.3), 3.9)
    s.label("tower", (10, 3.6))
    s.label("a flow against its arrow is negative", (6, 2.2), color=show.GREY)
    for number, start in enumerate((2.6, 5.6, 8.6), start=1):
        flow_arrow(s, (start, 0.3), (start + 3, 0.3))
        s.label(f"$Q_{number}$, $r_{number}$", (start + 1.5, -0.3))
    for name, at in nodes.items():
        draw_off(s, at, -90, f"$q_{name}$")
    s.line((1.5, 1), (13.1, 1), color=show.GREY, ls="--")
    s.line((12.4, 3.9), (13.1, 3.9), color=show.GREY, ls="--")
    s.dimension((12.9, 1), (12.9, 3.9), "$H_T$", offset=(4, 0))
    return s


@problem(
    title="A pump and a tower at the evening peak",
    kind="calculation",
    difficulty="challenging",
    key_only=True,
    given={
        "shutoff": Given(70, "m", vary=(66, 78, 1), symbol="h_0"),
        "droop": Given(4000, "s²/m⁵", symbol="c"),
        "efficiency": Given(74, "%", vary=(68, 80, 2), symbol="eta"),
        "level": Given(48, "m", vary=(44, 52, 1), symbol="H_T"),
        "first": Given(3000, "s²/m⁵", vary=(2400, 3600, 200), symbol="r_1"),
        "second": Given(4000, "s²/m⁵", vary=(3500, 5000, 250), symbol="r_2"),
        "third": Given(2500, "s²/m⁵", vary=(2000, 3500, 250), symbol="r_3"),
        "demand_b": Given(30, "L/s", vary=(24, 36, 1), symbol="q_B"),
        "demand_c": Given(55, "L/s", vary=(50, 64, 1), symbol="q_C"),
        "density": Given(1000, "kg/m³", symbol="rho"),
    },
    latex={"sumslope": r"\Sigma h'"},
    statement="""
        A pump draws water (<<density>>) from an open tank and sends it along a main, through
        junctions B and C, to a tower whose surface is <<level>> above that in the tank. In that
        order, the three pipes have resistances of <<first>>, <<second>> and <<third>>, which
        include all the losses. The pump gives a head $h_0 - cQ^2$, with $h_0 = <<shutoff>>$ and
        $c = <<droop>>$, at an efficiency of <<efficiency>>. In the evening B draws <<demand_b>> and
        C draws <<demand_c>>. The water in any pipe may run either way.
    """,
    sketch=_pump_and_tower,
    parts=[
        Number("pumped", "Find the flow through the pump.", "L/s"),
        Number("power", "Find the power that must be supplied to its shaft.", "kW"),
    ],
    hint="""
        Treat the path between the two surfaces as a loop. Guess the pump's flow, and find the other
        two from the node equations. Their losses have signs, and the pump adds $2cQ$ to the slopes.
    """,
    solution=r"""
        We count flows towards the tower as positive. Along the path between the two surfaces, the
        pump's head must equal $H_T$ plus the three losses. We correct the error in that equation as
        in equation (13.4). The pump's head falls as its flow rises, so it adds $2cQ_1$ to the
        slopes. Our first guess is that the pump supplies B alone.

        <<Q_1 = q_B|m³/s|L/s>>
        <<passes Q_1>>
        <<Q_2 = Q_1 - q_B|m³/s>>
        <<Q_3 = Q_2 - q_C|m³/s|L/s>>
        <<h_L = r_1*Q_1**2 + r_2*Q_2*abs(Q_2) + r_3*Q_3*abs(Q_3)|m>>
        <<sumslope = 2*((c + r_1)*Q_1 + r_2*abs(Q_2) + r_3*abs(Q_3))|s/m²>>
        <<Q_new = Q_1 + (h_0 - c*Q_1**2 - H_T - h_L)/sumslope|m³/s|L/s>>
        <<Q_1 = Q_new|m³/s|L/s>>
        <<table Q_1 in, Q_3, h_L, sumslope, Q_new>>

        The flow in pipe 3 is negative, so the tower is emptying, and C is fed from both sides.
        Equation (11.1) gives the power.

        <<h_p = h_0 - c*Q_1**2|m>>
        <<Wdot = rho*g*Q_1*h_p/eta|W|kW>>

        At night, when the demands are small, the same pump refills the tower.
    """,
)
def pump_and_tower_at_peak(
    work: Work,
    shutoff: float,
    droop: float,
    efficiency: float,
    level: float,
    first: float,
    second: float,
    third: float,
    demand_b: float,
    demand_c: float,
    density: float,
) -> Working:
    unsigned = Slip("It looks as if a flow away from the tower was given a positive loss.")
    one_flow = Slip("It looks as if all three pipes carry the pump's flow. Subtract the demands.")

    def error(flow: float) -> float:
        drawn = work.slip(one_flow, right=(0, demand_b, demand_b + demand_c), wrong=(0, 0, 0))
        pipes = zip((first, second, third), (flow - q for q in drawn), strict=True)
        loss = sum(r * q * work.slip(unsigned, right=abs(q), wrong=q) for r, q in pipes)
        return level + loss - (shutoff - droop * flow**2)

    pumped = work.root(error, demand_b, 1)
    work.require(pumped < demand_b + demand_c, "C is fed from both sides")
    given_to_water = density * GRAVITY * pumped * (shutoff - droop * pumped**2)
    power = given_to_water * work.slip(
        slips.EFFICIENCY_SIDE, right=1 / efficiency, wrong=efficiency
    )
    return locals()
