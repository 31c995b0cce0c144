"""The exercises that follow those of core.py. Their order fixes their numbers."""

from math import copysign, pi, sqrt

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

from .core import _resistance


@sketch(
    alt="""A wide pipe of length L1 and bore D1 is followed by a narrow one of length L2 and bore
    D2.""",
    shows="L_1 D_1 L_2 D_2",
)
def _two_sizes() -> show.Sketch:
    s = show.Sketch(x=(-0.2, 13), y=(-1.5, 1.1))
    s.pipe((1.5, 0), (8.2, 0), (8.6, 0), (12.6, 0), width=(0.8, 0.8, 0.45, 0.45))
    s.arrow((0.1, 0), (1.2, 0), color=show.BLUE, width=2)
    s.label("bore $D_1$", (4.9, 0.8))
    s.label("bore $D_2$", (10.5, 0.65))
    for place in (1.5, 8.4, 12.6):
        s.line((place, -0.55), (place, -1), color=show.GREY, lw=0.8)
    s.dimension((1.5, -0.8), (8.4, -0.8), "$L_1$", offset=(0, -3))
    s.dimension((8.4, -0.8), (12.6, -0.8), "$L_2$", offset=(0, -3))
    return s


@problem(
    title="One size in place of two",
    kind="calculation",
    difficulty="routine",
    given={
        "wide_length": Given(4200, "ft", vary=(3000, 6000, 100), symbol="L_1"),
        "wide_bore": Given(12, "in", vary=(12, 16, 2), symbol="D_1"),
        "narrow_length": Given(1500, "ft", vary=(1000, 2400, 100), symbol="L_2"),
        "narrow_bore": Given(8, "in", vary=(6, 8, 2), symbol="D_2"),
    },
    statement="""
        The main to a paper mill is <<wide_length>> of pipe with a bore of <<wide_bore>>, followed
        by <<narrow_length>> with a bore of <<narrow_bore>>. Take the friction factor to be the same
        in every pipe, and neglect minor losses.
    """,
    sketch=_two_sizes,
    parts=[
        Number("length", "What length of the wider pipe is equivalent to the whole main?", "ft"),
        Number(
            "bore",
            "The main is to be relaid in one size, along the same route. What bore gives the same "
            "loss at the same flow?",
            "in",
        ),
    ],
    hint="Pipes are equivalent if they have the same resistance, and that goes as $L/D^5$.",
    solution=r"""
        With equal friction factors, equation (12.5) says that the values of $L/D^5$ add.

        <<L = L_1 + L_2*(D_1/D_2)**5|ft>>

        The new main is $L_1 + L_2$ long, and must have the same $L/D^5$ as this equivalent pipe.

        <<D = D_1*((L_1 + L_2)/L)**(1/5)|ft|in>>

        That is less than the mean bore along the route, <<mean|in|3>>, because the narrow pipe
        causes most of the loss.
    """,
)
def one_size_for_two(
    work: Work, wide_length: float, wide_bore: float, narrow_length: float, narrow_bore: float
) -> Working:
    fourth = Slip("It looks as if you scaled the loss as 1/D⁴. At a given flow it goes as 1/D⁵.")
    power = work.slip(fourth, right=5, wrong=4)
    inverted = Slip("It looks as if the ratio of the bores is upside down. Which pipe loses more?")
    ratio = work.slip(inverted, right=wide_bore / narrow_bore, wrong=narrow_bore / wide_bore)
    length = wide_length + narrow_length * ratio**power
    work.require(length > 2 * wide_length, "the narrow pipe causes most of the loss")
    route = wide_length + narrow_length
    mean = (wide_length * wide_bore + narrow_length * narrow_bore) / route
    averaged = Slip("It looks as if you averaged the bores. It is the resistances that add.")
    bore = work.slip(averaged, right=wide_bore * (route / length) ** (1 / power), wrong=mean)
    return locals()


@sketch(
    alt="""Seen from above, a main divides on one bank of a river into three pipes of different
    bores and the same length L, which join again on the other bank.""",
    shows="Q L D_1 D_2 D_3",
)
def _river_crossing() -> show.Sketch:
    s = show.Sketch(x=(-0.2, 13.2), y=(-2.5, 2.5))
    s.area((4.2, -1.6), (8.8, -1.6), (8.8, 2.4), (4.2, 2.4), fill=show.SHADE, zorder=0)
    s.label("river", (7.9, 2.05), color=show.GREY)
    s.label("seen from above", (11.6, 2.1), color=show.GREY)
    for outer, inner in ((1.4, 3), (11.6, 10)):
        s.pipe((outer, 0), (inner, 0), width=0.5)
        s.area(
            *((inner + x, y) for x, y in ((-0.3, -1.5), (0.3, -1.5), (0.3, 1.6), (-0.3, 1.6))),
            ec=show.INK,
            lw=1.8,
            zorder=1.6,
        )
    for level, width, name in ((1.15, 0.38, "$D_1$"), (0, 0.27, "$D_2$"), (-1.15, 0.16, "$D_3$")):
        s.pipe((3.2, level), (9.8, level), width=width)
        s.label(name, (5.6, level + width / 2 + 0.33))
    for start in (0.1, 11.8):
        s.arrow((start, 0), (start + 1.1, 0), color=show.BLUE, width=2)
        s.label("$Q$", (start + 0.5, 0.5), color=show.BLUE)
    s.dimension((3.3, -1.85), (9.7, -1.85), "$L$", offset=(0, -4))
    return s


@problem(
    title="Three pipes under a river",
    kind="calculation",
    difficulty="routine",
    key_only=True,
    given={
        "total": Given(260, "L/s", vary=(180, 340, 10), symbol="Q"),
        "length": Given(320, "m", vary=(200, 500, 10), symbol="L"),
        "first": Given(300, "mm", vary=(300, 350, 50), symbol="D_1"),
        "second": Given(250, "mm", vary=(200, 250, 50), symbol="D_2"),
        "third": Given(150, "mm", symbol="D_3"),
        "factor": Given(0.02, symbol="f"),
    },
    statement="""
        A main carries <<total>> of water. It passes under a river as three pipes in parallel, each
        <<length>> long, with bores of <<first>>, <<second>> and <<third>>. Take the friction factor
        as <<factor>> in all three, and neglect minor losses.
    """,
    sketch=_river_crossing,
    parts=[
        Number("widest", "Find the flow in the widest pipe.", "L/s"),
        Number("loss", "Find the head loss from one bank to the other.", "m"),
    ],
    hint="""
        The three losses are equal. Use that to write the other two flows as multiples of the flow
        in the widest pipe, and make the three add up to the total.
    """,
    solution=r"""
        The pipes have the same loss, length and friction factor, so each carries a flow in
        proportion to $D^{5/2}$. The three flows add up to $Q$.

        <<Q_1 = Q/(1 + (D_2/D_1)**(5/2) + (D_3/D_1)**(5/2))|m³/s|L/s>>

        The loss across the river is the loss in any one of them.

        <<h_L = 8*f*L*Q_1**2/(pi**2*g*D_1**5)|m>>
    """,
)
def three_pipes_under_river(
    work: Work,
    total: float,
    length: float,
    first: float,
    second: float,
    third: float,
    factor: float,
) -> Working:
    by_area = Slip("It looks as if you shared the flow by area. A wider pipe also runs faster.")
    linear = Slip("It looks as if you shared the flow as electrical resistors do. Loss goes as Q².")
    power = work.slip(linear, right=work.slip(by_area, right=2.5, wrong=2), wrong=5)
    widest = total / (1 + (second / first) ** power + (third / first) ** power)
    added = Slip("It looks as if you added the three losses. No water goes through all three.")
    loss = _resistance(work, factor * length / first, first) * widest**2
    loss *= work.slip(added, right=1, wrong=3)
    return locals()


@sketch(
    alt="""A level pipe runs along a pier from a gauge at A. A boat draws qB at B, after a length
    L1, and another draws qC at the end C, after a further length L2 of narrower pipe.""",
    shows="p_A L_1 D_1 L_2 D_2 q_B q_C",
)
def _pier_line() -> show.Sketch:
    s = show.Sketch(x=(-0.2, 13), y=(-1.6, 1.6))
    s.pipe((0, 0), (7, 0), width=0.34)
    s.pipe((7, 0), (11.8, 0), width=0.22)
    s.gauge((1.2, 0), (1.2, 1.1))
    s.label("$p_A$", (1.95, 1.1))
    for name, place in (("A", 1.2), ("B", 7), ("C", 11.8)):
        s.station(name, (place, 0))
    for name, place in (("$q_B$", 7), ("$q_C$", 11.8)):
        s.arrow((place, -0.4), (place, -1.4), color=show.BLUE, width=2)
        s.label(name, (place + 0.55, -1), color=show.BLUE)
    s.label("$L_1$, $D_1$", (4.2, 0.6))
    s.label("$L_2$, $D_2$", (9.4, 0.55))
    return s


@problem(
    title="Two boats at a pier",
    kind="calculation",
    difficulty="routine",
    given={
        "supply": Given(65, "psig", vary=(55, 80, 1), symbol="p_A"),
        "near_length": Given(450, "ft", vary=(350, 550, 25), symbol="L_1"),
        "near_bore": Given(3, "in", symbol="D_1"),
        "far_length": Given(300, "ft", vary=(200, 400, 25), symbol="L_2"),
        "far_bore": Given(2, "in", symbol="D_2"),
        "near_demand": Given(90, "gpm", vary=(70, 110, 5), symbol="q_B"),
        "far_demand": Given(60, "gpm", vary=(50, 70, 5), symbol="q_C"),
        "factor": Given(0.022, symbol="f"),
        "density": Given(1.94, "slug/ft³", symbol="rho"),
    },
    statement="""
        A level pipe carries water of density <<density>> along a pier from A, where the pressure is
        <<supply>>. It runs for <<near_length>> with a bore of <<near_bore>> to B, where a boat
        draws <<near_demand>>. It then runs for <<far_length>> with a bore of <<far_bore>> to its
        end at C, where another draws <<far_demand>>. Take $f$ as <<factor>>, and neglect minor
        losses and velocity heads.
    """,
    sketch=_pier_line,
    parts=[
        Number("near", "Find the gauge pressure at B.", "psig"),
        Number("far", "Find the gauge pressure at C.", "psig"),
    ],
    hint="Work back from C to find the flow in each pipe, and then out from A for the pressures.",
    solution=r"""
        The first pipe carries the water for both boats. The pier is level, so the pressure falls by
        $\rho g h_L$ along each pipe.

        <<Q_1 = q_B + q_C|ft³/s>>
        <<h_L_1 = 8*f*L_1*Q_1**2/(pi**2*g*D_1**5)|ft>>
        <<p_B = p_A - rho*g*h_L_1|lbf/ft²|psi>>

        The second carries only the water for C.

        <<h_L_2 = 8*f*L_2*q_C**2/(pi**2*g*D_2**5)|ft>>
        <<p_C = p_B - rho*g*h_L_2|lbf/ft²|psi>>
    """,
)
def two_boats_at_pier(
    work: Work,
    supply: float,
    near_length: float,
    near_bore: float,
    far_length: float,
    far_bore: float,
    near_demand: float,
    far_demand: float,
    factor: float,
    density: float,
) -> Working:
    def drop(flow: float, length: float, bore: float) -> float:
        return density * GRAVITY * _resistance(work, factor * length / bore, bore) * flow**2

    own_only = Slip("It looks as if the first pipe carries only the water for the boat at B.")
    first = near_demand + work.slip(own_only, right=far_demand, wrong=0)
    near = supply - drop(first, near_length, near_bore)
    from_a = Slip("It looks as if you left out the loss from A to B on the way to C.")
    far = work.slip(from_a, right=near, wrong=supply) - drop(far_demand, far_length, far_bore)
    work.require(far > 0, "the pipe can supply both boats")
    return locals()


@sketch(
    alt="""Pipes from a high reservoir A and from a tank B, which is a little lower, meet at a
    junction J. A third pipe falls from J to a pond C. The surfaces of A and B are HA and HB above
    that of the pond.""",
    shows="H_A H_B L_A L_B L_C D_A D_B D_C",
)
def _reservoir_tank_and_pond() -> show.Sketch:
    s = show.Sketch(x=(-1.3, 13.2), y=(-0.3, 5.8))
    s.tank((0, 4.2), 2, 1.4, 1.1)
    s.tank((9.6, 3.3), 2, 1.4, 1.1)
    s.tank((8.6, 0), 2.4, 1.3, 1)
    for name, at in (("A", (1.1, 4.7)), ("B", (10.7, 3.8)), ("C", (9.9, 0.45))):
        s.label(name, at)
    s.pipe((1.9, 4.5), (2.4, 4.5), (5.4, 2.3), width=0.2)
    s.pipe((9.7, 3.6), (9, 3.6), (5.4, 2.3), width=0.2)
    s.pipe((8.7, 0.3), (8, 0.3), (5.4, 2.3), width=0.2)
    s.station("J", (5.4, 2.3))
    s.label("$L_A$, $D_A$", (4.7, 4))
    s.label("$L_B$, $D_B$", (7.1, 3.65))
    s.label("$L_C$, $D_C$", (7.7, 1.7))
    for start, end, level in ((-0.6, 8.6, 1), (11, 12.4, 1), (-0.6, 0, 5.3), (11.6, 12.4, 4.4)):
        s.line((start, level), (end, level), color=show.GREY, ls="--")
    s.dimension((-0.4, 1), (-0.4, 5.3), "$H_A$", offset=(-3, 0))
    s.dimension((12.2, 1), (12.2, 4.4), "$H_B$", offset=(3, 0))
    return s


@problem(
    title="A tank on the way to a hatchery",
    kind="calculation",
    difficulty="standard",
    key_only=True,
    given={
        "high": Given(120, "ft", vary=(110, 130, 2), symbol="H_A"),
        "middle": Given(90, "ft", vary=(84, 100, 2), symbol="H_B"),
        "length_a": Given(5000, "ft", vary=(4400, 6000, 200), symbol="L_A"),
        "bore_a": Given(8, "in", symbol="D_A"),
        "length_b": Given(2000, "ft", vary=(1600, 2600, 100), symbol="L_B"),
        "bore_b": Given(6, "in", symbol="D_B"),
        "length_c": Given(3600, "ft", vary=(2600, 4200, 200), symbol="L_C"),
        "bore_c": Given(10, "in", symbol="D_C"),
        "factor": Given(0.02, symbol="f"),
    },
    statement="""
        A reservoir A, a tank B and the pond C of a fish hatchery are joined by three pipes at a
        junction J. The surfaces of A and B are <<high>> and <<middle>> above that of C. The pipes
        from A, B and C are <<length_a>>, <<length_b>> and <<length_c>> long, with bores of
        <<bore_a>>, <<bore_b>> and <<bore_c>>. Take $f$ as <<factor>>, and neglect minor losses.
    """,
    sketch=_reservoir_tank_and_pond,
    parts=[
        Choice(
            "Is the tank B filling or emptying?",
            [
                Wrong(
                    "It is filling.",
                    "The tank is below the reservoir, but it is the head at J that decides. Try "
                    "that head at the level of the tank.",
                ),
                Right(
                    "It is emptying.",
                    "With the head at J level with the tank, more would leave for the pond than "
                    "arrives from the reservoir.",
                ),
                Wrong(
                    "It is doing neither.",
                    "That needs the head at J to be level with the tank. Do the other two flows "
                    "then balance?",
                ),
            ],
        ),
        Number("junction", "Find the head at J, above the surface of the pond.", "ft"),
        Number("to_pond", "Find the flow into the pond.", "ft³/s"),
    ],
    hint="""
        Find the three resistances, and first try the head at J level with B. Compare what arrives
        at J with what leaves, and raise or lower the head until the two are equal.
    """,
    solution=r"""
        Equation (12.1) gives the three resistances.

        <<r_A = 8*f*L_A/(pi**2*g*D_A**5)|s²/ft⁵>>
        <<r_B = 8*f*L_B/(pi**2*g*D_B**5)|s²/ft⁵>>
        <<r_C = 8*f*L_C/(pi**2*g*D_C**5)|s²/ft⁵>>

        We first try $H_J = H_B$, so that pipe B carries nothing, and add the flows towards J.

        <<sumQ = sqrt((H_A - H_B)/r_A) - sqrt(H_B/r_C)|ft³/s>>

        More leaves than arrives, so the head at J is below $H_B$, and the tank is emptying. The
        head at J must therefore satisfy

        $$
        \sqrt{\frac{H_A - H_J}{r_A}} + \sqrt{\frac{H_B - H_J}{r_B}} = \sqrt{\frac{H_J}{r_C}}.
        $$

        Lower guesses, improved as in Table 12.1, settle at <<take H_J = junction|ft>>. We verify
        that the flows balance there.

        <<Q_A = sqrt((H_A - H_J)/r_A)|ft³/s>>
        <<Q_B = sqrt((H_B - H_J)/r_B)|ft³/s>>
        <<Q_pond = sqrt(H_J/r_C)|ft³/s>>

        The first two add up to the third, as they must.
    """,
    latex={"sumQ": r"\Sigma Q"},
)
def tank_above_hatchery(
    work: Work,
    high: float,
    middle: float,
    length_a: float,
    bore_a: float,
    length_b: float,
    bore_b: float,
    length_c: float,
    bore_c: float,
    factor: float,
) -> Working:
    def inflow(fall: float, length: float, bore: float) -> float:
        return copysign(sqrt(abs(fall) / _resistance(work, factor * length / bore, bore)), fall)

    shut = Slip("It looks as if you left out the flow in the pipe from B.")
    backwards = Slip("It looks as if the flow in the pipe from B runs towards the higher head.")
    sign = work.slip(shut, right=work.slip(backwards, right=1, wrong=-1), wrong=0)

    def surplus(head: float) -> float:
        from_b = sign * inflow(middle - head, length_b, bore_b)
        return inflow(high - head, length_a, bore_a) + from_b + inflow(-head, length_c, bore_c)

    work.require(surplus(middle) < 0, "the tank is emptying")
    junction = work.root(surplus, 0.01, middle)
    to_pond = inflow(junction, length_c, bore_c)
    return locals()


@sketch(
    alt="""Seen from above, a flow Q of oil divides. Part goes through a cooler, which is a bundle
    of n fine tubes between two headers, and the rest through a bypass pipe with a valve. The two
    then join.""",
    shows="Q n l d L D sumK",
)
def _cooler_and_bypass() -> show.Sketch:
    s = show.Sketch(x=(-0.2, 13.2), y=(-1, 4.1))
    s.pipe((1.4, 0), (11.6, 0), width=0.32, fill=show.OIL)
    for tee, header in ((2.8, 4.3), (10.2, 8.7)):
        s.pipe((tee, 0), (tee, 2.3), (header, 2.3), width=0.32, fill=show.OIL)
        corners = (
            (header + x, 2.3 + y) for x, y in ((-0.25, -1), (0.25, -1), (0.25, 1), (-0.25, 1))
        )
        s.area(*corners, fill=show.OIL, ec=show.INK, lw=1.8, zorder=1.6)
    for tube in range(5):
        level = 1.54 + 0.38 * tube
        s.pipe((4.45, level), (8.55, level), width=0.08, fill=show.OIL)
    s.label("$n$ tubes, of length $l$ and bore $d$", (6.5, 3.75))
    s.label("seen from above", (11.7, 3.75), color=show.GREY)
    s.valve((6.5, 0), 0.45)
    s.label(r"bypass: $L$, $D$, $\Sigma K$", (6.5, -0.68))
    for start, level, name in ((0.1, 0, "$Q$"), (3.6, 0.5, "$Q_1$"), (2.6, 2.85, "$Q_2$")):
        s.arrow((start, level), (start + 1, level), color=show.BLUE, width=2)
        at = (start + 1.45, level + 0.05) if name == "$Q_1$" else (start + 0.45, level + 0.45)
        s.label(name, at, color=show.BLUE)
    s.arrow((11.9, 0), (12.9, 0), color=show.BLUE, width=2)
    return s


@problem(
    title="A laminar cooler with a turbulent bypass",
    kind="calculation",
    difficulty="challenging",
    given={
        "total": Given(6, "L/s", vary=(4.5, 7.5, 0.25), symbol="Q"),
        "density": Given(860, "kg/m³", symbol="rho"),
        "kinematic_viscosity": Given(12, "mm²/s", vary=(10, 16, 1), symbol="nu"),
        "count": Given(120, vary=(90, 160, 10), symbol="n"),
        "tube_length": Given(2, "m", symbol="l"),
        "tube_bore": Given(4, "mm", symbol="d"),
        "length": Given(3, "m", symbol="L"),
        "diameter": Given(40, "mm", symbol="D"),
        "fittings": Given(8, vary=(6, 11, 0.5), symbol="sumK"),
    },
    statement="""
        A flow of <<total>> of oil, of density <<density>> and kinematic viscosity
        <<kinematic_viscosity>>, divides between a cooler and its bypass, which lie at one level.
        The cooler is <<count>> tubes in parallel, each <<tube_length>> long with a bore of
        <<tube_bore>>. Count only the friction of fully developed flow in them, and neglect the
        change in viscosity. The bypass is <<length>> of smooth pipe with a bore of <<diameter>>,
        and its loss coefficients add up to <<fittings>>.
    """,
    sketch=_cooler_and_bypass,
    parts=[
        Number("drop", "Find the pressure drop across the pair.", "kPa", 0.02),
        Number("cooled", "Find the flow through the cooler.", "L/s", 0.02),
        Choice(
            "The total flow rises a little. What happens to the cooler's share of it?",
            [
                Right(
                    "It rises.",
                    "The cooler's flow grows as the loss does, and that of the bypass only about "
                    "as its square root.",
                ),
                Wrong(
                    "It stays the same.",
                    "That holds when both losses go as the same power of the flow. Do they here?",
                ),
                Wrong(
                    "It falls.",
                    "Fine tubes have a large resistance, but ask which loss grows faster with its "
                    "own flow.",
                ),
            ],
        ),
    ],
    hint="""
        The losses are equal and the flows add, but the loss in a laminar tube is proportional to
        its flow. With a guess at $f$ in the bypass, you have a quadratic equation for its flow.
    """,
    solution=r"""
        We assume that the tubes are laminar and the bypass is turbulent. By Poiseuille's law the
        cooler then carries $Q_2 = G h_L$, where

        <<G = n*pi*g*d**4/(128*nu*l)|m²/s>>

        The bypass has the same loss, $h_L = rQ_1^2$. The flows add up, so $Q_1 + GrQ_1^2 = Q$. We
        guess <<take f = 0.025>>, take the positive root, and correct $f$.

        <<passes f>>
        <<r = 8*(f*L/D + sumK)/(pi**2*g*D**4)|s²/m⁵>>
        <<Q_1 = (sqrt(1 + 4*G*r*Q) - 1)/(2*G*r)|m³/s|L/s>>
        <<Re_1 = 4*Q_1/(pi*D*nu)>>
        <<f = Moody(Re_1, 0)>>
        <<table f in, r, Q_1, Re_1, f>>

        The last pass gives the loss, and that gives the flow through the cooler.

        <<dp = rho*g*r*Q_1**2|Pa|kPa>>
        <<Q_2 = G*dp/(rho*g)|m³/s|L/s>>
        <<Re_2 = 4*Q_2/(n*pi*d*nu)>>

        Both regimes are as we assumed. Since $Q_2/Q_1 = GrQ_1$, and $r$ hardly changes, the
        cooler's share rises with the flow.
    """,
)
def laminar_cooler_and_bypass(
    work: Work,
    total: float,
    density: float,
    kinematic_viscosity: float,
    count: float,
    tube_length: float,
    tube_bore: float,
    length: float,
    diameter: float,
    fittings: float,
) -> Working:
    def reynolds(flow: float, bore: float) -> float:
        return 4 * flow / (pi * bore * kinematic_viscosity)

    bare = Slip("It looks as if you left the loss coefficients out of the bypass.")

    def loss(flow: float) -> float:
        factor = work.friction_factor(reynolds(flow, diameter))
        heads = factor * length / diameter + work.slip(bare, right=fittings, wrong=0)
        return _resistance(work, heads, diameter) * flow**2

    one_tube = Slip("It looks as if you counted the flow in only one of the tubes.")
    tubes = work.slip(one_tube, right=count, wrong=1)
    conductance = tubes * pi * GRAVITY * tube_bore**4 / (128 * kinematic_viscosity * tube_length)
    bypassed = work.root(lambda flow: flow + conductance * loss(flow) - total, total / 20, total)
    whole = Slip("It looks as if you found the loss with the whole flow in the bypass.")
    head = loss(work.slip(whole, right=bypassed, wrong=total))
    drop, cooled = density * GRAVITY * head, conductance * head
    work.regime(reynolds(bypassed, diameter), "turbulent")
    work.regime(reynolds(cooled / count, tube_bore), "laminar")
    return locals()


@sketch(
    alt="""Above, in elevation, a suction main rises from a river to pumps that stand zs above it,
    and a delivery main climbs to a canal delta z above the river. Below, from above, the suction
    main divides between two pumps, each followed by a check valve, and the branches join again.""",
    shows="z_s dz L_1 K_1 K_2 L_3",
)
def _two_pumps_one_suction() -> show.Sketch:
    s = show.Sketch(x=(-1.1, 13.3), y=(-3.1, 4.3))
    s.tank((0, 0), 2.2, 1.3, 1)
    s.label("river", (0.7, -0.35))
    s.tank((9.8, 2.7), 2, 1.4, 1.1)
    s.label("canal", (10.9, 3.2))
    s.pipe((1.5, 0.35), (1.5, 2), (7, 2), (9, 3), (9.9, 3), width=0.22)
    s.pump((5.2, 2), 0.38)
    s.label("pumps", (5.2, 2.8))
    s.label("$L_1$, $D$, $K_1$", (3, 2.55))
    s.label("$L_3$, $D$", (7.6, 3.05))
    for start, end, level in ((-0.5, 0, 1), (2.2, 12.4, 1), (-0.5, 1.3, 2), (11.8, 12.4, 3.8)):
        s.line((start, level), (end, level), color=show.GREY, ls="--")
    s.dimension((-0.3, 1), (-0.3, 2), "$z_s$", offset=(-4, 0))
    s.dimension((12.2, 1), (12.2, 3.8), r"$\Delta z$", offset=(4, 0))
    s.pipe((2.6, -1.5), (4.2, -1.5), width=0.22)
    s.pipe((7.8, -1.5), (9.4, -1.5), width=0.22)
    for level in (-0.7, -2.3):
        s.pipe((4.1, -1.5), (4.5, level), (7.5, level), (7.9, -1.5), width=0.14)
        s.pump((5.2, level), 0.38)
        s.check_valve((6.6, level), 0.28)
    s.label("each $D_2$, $K_2$", (6, -1.5))
    s.label("the pumps,\nseen from above", (11.3, -1.5), color=show.GREY)
    return s


@problem(
    title="Two pumps on one suction main",
    kind="calculation",
    difficulty="challenging",
    key_only=True,
    given={
        "lift": Given(70, "ft", vary=(50, 90, 2), symbol="dz"),
        "height": Given(10, "ft", vary=(6, 13, 0.5), symbol="z_s"),
        "shutoff": Given(160, "ft", vary=(140, 180, 5), symbol="h_0"),
        "droop": Given(10, "s²/ft⁵", symbol="c"),
        "diameter": Given(10, "in", symbol="D"),
        "factor": Given(0.02, symbol="f"),
        "suction": Given(120, "ft", vary=(80, 160, 10), symbol="L_1"),
        "intake": Given(3, symbol="K_1"),
        "branch_bore": Given(6, "in", symbol="D_2"),
        "valves": Given(4, vary=(3, 6, 0.5), symbol="K_2"),
        "delivery": Given(2000, "ft", vary=(1500, 3000, 100), symbol="L_3"),
        "reserve": Given(33.1, "ft", symbol="h_a"),
    },
    statement=r"""
        Two identical pumps in parallel lift water <<lift>> from a river to a canal, and stand
        <<height>> above the river. Each gives a head $h_0 - cQ_p^2$ at its own flow $Q_p$, with
        $h_0 = <<shutoff>>$ and $c = <<droop>>$. They share a suction main and a delivery main, both
        with a bore of <<diameter>> and $f = <<factor>>$. The suction main is <<suction>> long, and
        its loss coefficients add up to <<intake>>. The delivery main is <<delivery>> long, and ends
        in a submerged exit. Each pump discharges through its own short branch, of bore
        <<branch_bore>>, whose loss coefficients add up to <<valves>>. Neglect other losses. The
        atmospheric pressure exceeds the vapour pressure by a head of <<reserve>>.
    """,
    sketch=_two_pumps_one_suction,
    parts=[
        Number("total", "Find the flow to the canal with both pumps running.", "gpm"),
        Number("npsh", "Find the NPSH that is then available to each pump.", "ft"),
    ],
    hint="""
        Follow one path from the river to the canal. The two mains carry the whole flow, but the
        pump and the branch on your path carry half of it. For the NPSH, use equation (11.6).
    """,
    solution=r"""
        Equation (12.1) gives the resistances of the suction main, one branch and the delivery main,
        whose exit has $K = 1$.

        <<r_1 = 8*(f*L_1/D + K_1)/(pi**2*g*D**4)|s²/ft⁵>>
        <<r_2 = 8*K_2/(pi**2*g*D_2**4)|s²/ft⁵>>
        <<r_3 = 8*(f*L_3/D + 1)/(pi**2*g*D**4)|s²/ft⁵>>

        By symmetry each pump carries $Q/2$. Along the path through either of them,

        $$
        h_0 - c\,(Q/2)^2 = \Delta z + r_1 Q^2 + r_2\,(Q/2)^2 + r_3 Q^2.
        $$

        <<Q = sqrt((h_0 - dz)/(r_1 + r_3 + (c + r_2)/4))|ft³/s|gpm>>

        Only the suction main lies before the pumps, and it carries the whole flow. We use equation
        (11.6), and write $h_a$ for its first term, $(p_1 - p_v)/(\rho g)$, which is given.

        <<NPSH_A = h_a - z_s - r_1*Q**2|ft>>

        One pump alone would have <<alone|ft|3>>. Starting the second lowers the NPSH of the first,
        although the flow through the first has fallen.
    """,
)
def two_pumps_one_suction(
    work: Work,
    lift: float,
    height: float,
    shutoff: float,
    droop: float,
    diameter: float,
    factor: float,
    suction: float,
    intake: float,
    branch_bore: float,
    valves: float,
    delivery: float,
    reserve: float,
) -> Working:
    before = _resistance(work, factor * suction / diameter + intake, diameter)
    mains = before + _resistance(work, factor * delivery / diameter + 1, diameter)
    own = droop + _resistance(work, valves, branch_bore)
    halved = Slip("It looks as if you halved the resistance of the pair. Loss goes as Q².")
    undivided = Slip("It looks as if you sent the whole flow through one pump and its branch.")
    pair = own / work.slip(undivided, right=work.slip(halved, right=4, wrong=2), wrong=1)
    spare = shutoff - work.slip(slips.ELEVATION, right=lift, wrong=0)
    total = sqrt(spare / (mains + pair))
    one_flow = Slip("It looks as if the suction main carries the flow of only one pump.")
    drawn = total / work.slip(one_flow, right=1, wrong=2)
    rise = work.slip(slips.ELEVATION_SIGN, right=height, wrong=-height)
    npsh = reserve - rise - before * drawn**2
    alone = reserve - height - before * spare / (mains + own)
    return locals()
