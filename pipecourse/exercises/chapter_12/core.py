"""The exercises that open the chapter's list. Their order fixes their numbers."""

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
from pipeutils import GRAVITY
from pipeutils import display as show

KINEMATIC_VISCOSITY = 1e-6


def _resistance(work: Work, velocity_heads: float, diameter: float) -> float:
    return velocity_heads / (2 * GRAVITY * work.area(diameter) ** 2)


def _factor(work: Work, flow_rate: float, diameter: float, roughness: float) -> float:
    reynolds = flow_rate / work.area(diameter) * diameter / KINEMATIC_VISCOSITY
    return work.friction_factor(reynolds, roughness / diameter)


def _loss(work: Work, flow_rate: float, length: float, diameter: float, roughness: float) -> float:
    factor = _factor(work, flow_rate, diameter, roughness)
    return _resistance(work, factor * length / diameter, diameter) * flow_rate**2


@sketch(
    alt="""A long pipe from a tank divides at a junction J. One branch leads to your sprinkler, and
    the other through a valve to your neighbour's."""
)
def _two_sprinklers() -> show.Sketch:
    s = show.Sketch(x=(-0.3, 13), y=(-0.5, 4.1))
    s.tank((0, 1.9), 2, 1.9, 1.5)
    s.pipe((1.9, 2.2), (2.8, 2.2), (5.4, 1.2), (7, 1.2), width=0.18)
    s.label("shared pipe", (5, 2.3))
    for level, name in ((2.2, "yours"), (0.1, "hers")):
        s.pipe((7, 1.2), (8.2, level), (11, level), (11, level + 0.5), width=0.14)
        for degrees in (40, 65, 90, 115, 140):
            way = show.direction(degrees)
            ends = (way * reach + (11, level + 0.5) for reach in (0.2, 0.95))
            s.line(*ends, color=show.BLUE, ls=":", lw=1.4)
        s.label(name, (11.5, level + 0.2), ha="left")
    s.valve((9.4, 0.1), 0.36)
    s.station("J", (7, 1.2))
    return s


@problem(
    title="The neighbour's sprinkler",
    kind="concept",
    difficulty="standard",
    statement="""
        A long pipe from a tank divides at a junction to feed two sprinklers, yours and your
        neighbour's. Both are running. Your neighbour now turns hers off, and the level in the tank
        stays as it was. Say whether the flow from the tank rises or falls, and do the same for the
        head at the junction.
    """,
    parts=[
        Choice(
            "What happens to the flow from your sprinkler?",
            [
                Wrong(
                    "It stays the same, since your branch has not changed.",
                    "Your branch is driven by the head at the junction. Has that stayed the same?",
                ),
                Right(
                    "It rises, by less than she has given up.",
                    "The head at the junction rises, but only because the total flow has fallen.",
                ),
                Wrong(
                    "It rises, by all that she has given up.",
                    "That supposes that the tank gives a fixed flow. It gives a fixed head.",
                ),
                Wrong(
                    "It falls, since the whole system has more resistance.",
                    "That resistance sets the flow from the tank. Which head drives your branch?",
                ),
            ],
        )
    ],
    sketch=_two_sprinklers,
    hint="Begin with the resistance of the whole system, and then look at the shared pipe.",
    solution=r"""
        Closing one of two parallel paths raises the resistance of the whole, and the tank's level
        has not changed, so the flow from the tank falls. The shared pipe then loses less, so the
        head at the junction rises. That head drives your branch, so your flow rises.

        You cannot get all of her water, since the total has fallen. If the shared pipe were very
        wide, the head at the junction would be that of the tank in both cases, and you would gain
        nothing. Branches affect each other only through the loss in the pipe that they share.
    """,
)
def neighbours_sprinkler(work: Work) -> Working:
    return locals()


@sketch(
    alt="""A main of length L falls from one reservoir to another, whose surface is hL lower. It is
    wide as far as a joint, and narrow for the remaining length L2.""",
    shows="Q L h_L",
)
def _wide_then_narrow() -> show.Sketch:
    s = show.Sketch(x=(-0.3, 13.2), y=(-1.1, 4.2))
    s.tank((0, 2.2), 2, 1.8, 1.4)
    s.tank((9.8, 0.3), 2, 1.6, 1.2)
    s.pipe((1.9, 2.7), (6, 1.7), (6.2, 1.651), (9.9, 0.75), width=(0.42, 0.42, 0.22, 0.22))
    s.label("bore $D_1$", (4.6, 2.85))
    s.label("bore $D_2$", (8.3, 1.8))
    s.arrow((3, 1.8), (4.2, 1.51), color=show.BLUE, width=2)
    s.label("$Q$", (3.4, 1.25), color=show.BLUE)
    for place, top, foot in ((2, 2.05, -0.95), (6.1, 1.3, -0.3), (9.8, 0.2, -0.95)):
        s.line((place, top), (place, foot), color=show.GREY, lw=0.8)
    s.dimension((6.1, -0.1), (9.8, -0.1), "$L_2$ = ?", offset=(0, 2))
    s.dimension((2, -0.8), (9.8, -0.8), "$L$", offset=(-20, 2))
    s.line((2, 3.6), (12.4, 3.6), color=show.GREY, ls="--")
    s.line((11.8, 1.5), (12.4, 1.5), color=show.GREY, ls="--")
    s.dimension((12.2, 1.5), (12.2, 3.6), "$h_L$", offset=(5, 0))
    return s


@problem(
    title="Between two stock sizes",
    kind="calculation",
    difficulty="standard",
    given={
        "flow_rate": Given(33, "L/s", vary=(30, 36, 0.5), symbol="Q"),
        "length": Given(2300, "m", vary=(2000, 2600, 50), symbol="L"),
        "fall": Given(28, "m", vary=(24, 34, 0.5), symbol="h_L"),
        "factor": Given(0.02, symbol="f"),
    },
    statement="""
        A main <<length>> long is to carry <<flow_rate>> between two reservoirs whose levels differ
        by <<fall>>. Pipe of 150 mm bore is too small and pipe of 200 mm is larger than it need be,
        so the main will begin with the wider and end with the narrower. Take the friction factor
        as <<factor>> in both, and neglect minor losses.
    """,
    parts=[
        Number("narrow_length", "What length of the 150 mm pipe can be used?", "m"),
        Number("wide_loss", "How far below the upper surface is the head at the joint?", "m"),
    ],
    sketch=_wide_then_narrow,
    hint="The flow is known, so you can find what each size loses in one metre.",
    solution=r"""
        Both pipes carry the whole flow. Their bores are <<take D_1 = 200 mm|m>> and
        <<take D_2 = 150 mm|m>>, and we first find the loss $S$ in each metre of them.

        <<S_1 = 8*f*Q**2/(pi**2*g*D_1**5)>>
        <<S_2 = S_1*(D_1/D_2)**5>>

        The losses add up to the fall, so $S_1 (L - L_2) + S_2 L_2 = h_L$.

        <<L_2 = (h_L - S_1*L)/(S_2 - S_1)|m>>

        The head at the joint is below the upper surface by the loss in the wide pipe.

        <<h_L_1 = S_1*(L - L_2)|m>>

        Putting the wide pipe first keeps the grade line high, and with it the pressure.
    """,
)
def between_stock_sizes(
    work: Work, flow_rate: float, length: float, fall: float, factor: float
) -> Working:
    wide = _resistance(work, factor / 0.2, 0.2) * flow_rate**2
    fourth = Slip("It looks as if you scaled the loss as 1/D⁴. At a given flow it goes as 1/D⁵.")
    narrow = wide * (0.2 / 0.15) ** work.slip(fourth, right=5, wrong=4)
    all_wide = wide * length
    spare = fall - all_wide
    added = Slip("It looks as if you added narrow pipe to the main. It replaces some wide pipe.")
    extra = work.slip(added, right=narrow - wide, wrong=narrow)
    narrow_length = spare / extra
    wide_length = length - narrow_length
    work.require(0 < narrow_length < length, "one size is too small and the other too large")
    wide_loss = wide * wide_length
    return locals()


@sketch(
    alt="""A pump sends a flow Q to a tee. The wider branch passes through a chiller, and the short,
    narrow bypass through a valve. The branches then join again.""",
    shows="Q L_1 K_c L_2 K_valve",
)
def _chiller_circuit() -> show.Sketch:
    s = show.Sketch(x=(-0.2, 13), y=(-1, 3.5))
    s.pipe((0, 0), (3.6, 0), (3.6, 2.5), (10.4, 2.5), (10.4, 0), (12.8, 0), width=0.32)
    s.pipe((3.6, 0), (10.4, 0), width=0.18)
    s.pump((2.2, 0), 0.42)
    s.area((5.8, 1.9), (8.2, 1.9), (8.2, 3.1), (5.8, 3.1), fill="white", ec=show.INK, lw=1.6)
    s.label("chiller, $K_c$", (7, 2.5))
    s.label("$L_1$, $D_1$", (4.6, 3.1))
    s.valve((7, 0), 0.42)
    s.label(r"valve, $K_\mathrm{valve}$", (7, -0.65))
    s.label("$L_2$, $D_2$", (4.9, -0.55))
    for start, level, name in ((0.1, 0.55, "$Q$"), (8.6, 3.05, "$Q_1$"), (8.2, 0.5, "$Q_2$")):
        s.arrow((start, level), (start + 0.9, level), color=show.BLUE, width=2)
        s.label(name, (start + 1, level), color=show.BLUE, ha="left")
    return s


@problem(
    title="Balancing a chiller and its bypass",
    kind="calculation",
    difficulty="standard",
    given={
        "total": Given(120, "gpm", vary=(80, 160, 5), symbol="Q"),
        "length": Given(60, "ft", vary=(40, 90, 5), symbol="L_1"),
        "chiller": Given(14, vary=(9, 22, 1), symbol="K_c"),
        "bypass_length": Given(10, "ft", vary=(6, 14, 1), symbol="L_2"),
        "open_valve": Given(3, vary=(2, 4, 0.5), symbol="K_valve"),
        "factor": Given(0.021, symbol="f"),
        "share": Given(80, "%", vary=(70, 88, 2), symbol="x"),
    },
    statement="""
        A pump keeps a total of <<total>> of water flowing through two parallel branches. One is
        <<length>> of pipe with a bore of 2.5 in, and contains a chiller with a loss coefficient of
        <<chiller>>. The other, a bypass, is <<bypass_length>> of pipe with a bore of 1.5 in, and
        contains a valve whose coefficient is <<open_valve>> when it is open. Each coefficient is
        based on the velocity in its own pipe. Take $f$ as <<factor>>, and neglect other losses.
    """,
    parts=[
        Number("chilled", "Find the flow through the chiller with the valve open.", "gpm"),
        Number(
            "valve",
            "What coefficient must the valve have for the chiller to get <<share>> of the flow?",
        ),
    ],
    sketch=_chiller_circuit,
    hint="The two branches lose the same head. Count the fittings in each resistance.",
    solution=r"""
        The bores are <<take D_1 = 2.5 in|ft>> and <<take D_2 = 1.5 in|ft>>. Equation (12.1) gives
        the resistances.

        <<r_1 = 8*(f*L_1/D_1 + K_c)/(pi**2*g*D_1**4)|s²/ft⁵>>
        <<r_2 = 8*(f*L_2/D_2 + K_valve)/(pi**2*g*D_2**4)|s²/ft⁵>>

        The losses are equal, so $Q_2 = Q_1\sqrt{r_1/r_2}$, and the two flows add up to $Q$.

        <<Q_1 = Q/(1 + sqrt(r_1/r_2))|ft³/s|gpm>>

        For the share $x$ that is wanted, equal losses fix the new resistance of the bypass. The
        valve must supply whatever its pipe does not.

        <<r_new = r_1*(x/(1 - x))**2|s²/ft⁵>>
        <<K_new = pi**2*g*D_2**4*r_new/8 - f*L_2/D_2>>
    """,
)
def chiller_and_bypass(
    work: Work,
    total: float,
    length: float,
    chiller: float,
    bypass_length: float,
    open_valve: float,
    factor: float,
    share: float,
) -> Working:
    wide, narrow = 2.5 * 0.0254, 1.5 * 0.0254
    pipe_heads = factor * bypass_length / narrow
    main_heads, bypass_heads = factor * length / wide + chiller, pipe_heads + open_valve
    one_area = Slip("It looks as if you took the ratio of the velocities for that of the flows.")
    per_head = _resistance(work, 1, work.slip(one_area, right=narrow, wrong=wide))
    main, bypass = _resistance(work, main_heads, wide), bypass_heads * per_head
    linear = Slip("It looks as if you shared the flow as electrical resistors do. Loss goes as Q².")
    power = work.slip(linear, right=2, wrong=1)
    ratio = (bypass / main) ** (1 / power)
    chilled = total * ratio / (1 + ratio)
    wanted = share / (1 - share)
    needed = main * wanted**power
    needed_heads = needed / per_head
    valve = needed_heads - pipe_heads
    work.require(valve > open_valve, "the valve has to be partly closed")
    return locals()


@sketch(
    alt="""A main runs from reservoir A down to a low point J, where a factory draws a demand q, and
    up again to reservoir B, whose surface is hL below that of A.""",
    shows="h_L L_1 L_2 D",
)
def _main_and_factory() -> show.Sketch:
    s = show.Sketch(x=(-0.3, 13.2), y=(-1.1, 4.1))
    s.tank((0, 2.3), 2, 1.6, 1.2)
    s.tank((9.8, 1), 2, 1.5, 1.1)
    s.label("A", (1, 2.85))
    s.label("B", (10.8, 1.5))
    s.pipe((1.9, 2.6), (2.4, 2.6), (4.8, 0.5), (9.2, 1.3), (9.9, 1.3), width=0.22)
    s.station("J", (4.8, 0.5))
    s.label("$L_1$, $D$", (4.5, 1.95))
    s.label("$L_2$, $D$", (7.1, 1.5))
    s.arrow((4.8, 0.15), (4.8, -0.9), color=show.BLUE, width=2)
    s.label("$q$, to the factory", (5.1, -0.55), color=show.BLUE, ha="left")
    s.line((2, 3.5), (12.4, 3.5), color=show.GREY, ls="--")
    s.line((11.8, 2.1), (12.4, 2.1), color=show.GREY, ls="--")
    s.dimension((12.2, 2.1), (12.2, 3.5), "$h_L$", offset=(5, 0))
    return s


@problem(
    title="A factory draws from the main",
    kind="calculation",
    difficulty="standard",
    given={
        "fall": Given(24, "m", vary=(12, 45, 1), symbol="h_L"),
        "upper": Given(1200, "m", vary=(700, 1800, 50), symbol="L_1"),
        "lower": Given(2600, "m", vary=(2000, 3500, 100), symbol="L_2"),
        "diameter": Given(250, "mm", vary=(200, 350, 25), symbol="D"),
        "roughness": Given(0.26, "mm", symbol="eps"),
    },
    statement=r"""
        A main with a bore of <<diameter>> and a roughness of <<roughness>> carries water
        ($\nu$ = 10⁻⁶ m²/s) from reservoir A to reservoir B, whose surface is <<fall>> lower. A
        factory is connected at a low point J, <<upper>> from A and <<lower>> from B. Neglect
        minor losses.
    """,
    parts=[
        Number("through", "Find the flow to B when the factory draws nothing.", "L/s", FROM_CHART),
        Number("demand", "At what demand from the factory does B get nothing?", "L/s", FROM_CHART),
    ],
    sketch=_main_and_factory,
    hint="If nothing flows between J and B, what must the head at J be?",
    solution=r"""
        With no demand, the two parts are in series and act as one pipe. The loss is known, so
        equations (8.4) and (8.5) give the flow, with <<take nu = 1e-6 m²/s|m²/s>>.

        <<U = sqrt(2*g*D*h_L/(L_1 + L_2))|m/s>>
        <<Q = -pi*D**2*U/2*log(eps/(3.7*D) + 2.51*nu/(U*D))|m³/s|L/s>>
        <<Re = 4*Q/(pi*D*nu)>>

        The flow is turbulent, as those equations require. When nothing flows from J to B, that
        part has no loss, and the head at J is the level of B. The whole fall is then spent between
        A and J, and the factory takes all that arrives.

        <<U = sqrt(2*g*D*h_L/L_1)|m/s>>
        <<q = -pi*D**2*U/2*log(eps/(3.7*D) + 2.51*nu/(U*D))|m³/s|L/s>>

        This is more than the main carried before, because drawing water lowers the head at J. If
        the factory takes still more, B begins to supply it too.
    """,
)
def factory_taps_main(
    work: Work, fall: float, upper: float, lower: float, diameter: float, roughness: float
) -> Working:
    def flow(length: float) -> float:
        return work.root(lambda q: _loss(work, q, length, diameter, roughness) - fall, 1e-4, 50)

    through = flow(upper + lower)
    work.regime(through / work.area(diameter) * diameter / KINEMATIC_VISCOSITY, "turbulent")
    unchanged = Slip("It looks as if you kept the old flow from A. The head at J has fallen.")
    demand = work.slip(unchanged, right=flow(upper), wrong=through)
    return locals()


@sketch(
    alt="""A pump sends water from a lake along pipe 1 to a junction J. Pipe 2 climbs from there to
    the high tank B, and pipe 3 to the low tank C. Their surfaces are HB and HC above the lake.""",
    shows="L_1 L_2 L_3 Q_2 H_B H_C",
)
def _pump_and_two_tanks() -> show.Sketch:
    s = show.Sketch(x=(-0.3, 13.6), y=(-0.6, 5.3))
    s.tank((0, 0), 1.8, 1.2, 0.9)
    s.label("lake", (1, 1.55))
    s.tank((7.4, 3.7), 1.8, 1.4, 1.1)
    s.tank((9.4, 1.7), 1.8, 1.4, 1.1)
    s.label("B", (8.4, 4.2))
    s.label("C", (10.4, 2.2))
    s.pipe((1.7, 0.3), (5.4, 0.3), width=0.26)
    s.pipe((5.4, 0.3), (6.5, 4), (7.5, 4), width=0.16)
    s.pipe((5.4, 0.3), (7, 0.3), (8.7, 2), (9.5, 2), width=0.16)
    s.pump((2.7, 0.3), 0.38)
    s.station("J", (5.4, 0.3))
    s.label("$L_1$", (4.1, -0.22))
    s.label("$L_2$", (6.72, 2.7))
    s.label("$L_3$", (7.75, 1.75))
    s.arrow((5.5, 2.3), (5.83, 3.4), color=show.BLUE, width=2)
    s.label("$Q_2$", (5.1, 3), color=show.BLUE)
    s.line((1.8, 0.9), (12.8, 0.9), color=show.GREY, ls="--")
    for start, place, level, name in ((9.2, 12.6, 4.8, "$H_B$"), (11.2, 11.6, 2.8, "$H_C$")):
        s.line((start, level), (place + 0.2, level), color=show.GREY, ls="--")
        s.dimension((place, 0.9), (place, level), name, offset=(3, 0))
    return s


@problem(
    title="One pump and two tanks",
    kind="calculation",
    difficulty="challenging",
    given={
        "high": Given(32, "m", vary=(26, 45, 1), symbol="H_B"),
        "low": Given(18, "m", vary=(10, 20, 1), symbol="H_C"),
        "high_flow": Given(12, "L/s", vary=(8, 16, 0.5), symbol="Q_2"),
        "high_length": Given(350, "m", vary=(200, 500, 25), symbol="L_2"),
        "low_length": Given(500, "m", vary=(300, 900, 25), symbol="L_3"),
        "trunk_length": Given(400, "m", vary=(200, 600, 25), symbol="L_1"),
        "roughness": Given(0.15, "mm", symbol="eps"),
    },
    statement=r"""
        A pump draws water ($\nu$ = 10⁻⁶ m²/s) from a lake and sends it through <<trunk_length>>
        of 150 mm pipe to a junction. From there, <<high_length>> of 100 mm pipe leads to a tank
        whose surface is <<high>> above the lake, and <<low_length>> of 100 mm pipe to another
        whose surface is <<low>> above the lake. The high tank must receive <<high_flow>>. The
        roughness is <<roughness>>, and minor losses are negligible.
    """,
    parts=[
        Number("low_flow", "Find the flow into the low tank.", "L/s", FROM_CHART),
        Number("pump_head", "Find the head that the pump must supply.", "m", FROM_CHART),
    ],
    sketch=_pump_and_two_tanks,
    hint="Start in the one pipe whose flow you know, and find the head at the junction.",
    solution=r"""
        We measure heads from the lake, and start in pipe 2, whose flow is known. Both branches have
        <<take D = 100 mm|m>>, and <<take nu = 1e-6 m²/s|m²/s>>.

        <<Re_2 = 4*Q_2/(pi*D*nu)>>
        <<f_2 = Moody(Re_2, eps/D)>>
        <<H_J = H_B + 8*f_2*L_2*Q_2**2/(pi**2*g*D**5)|m>>

        The loss on the way to the low tank is now known, so equations (8.4) and (8.5) give its
        flow.

        <<U = sqrt(2*g*D*(H_J - H_C)/L_3)|m/s>>
        <<Q_3 = -pi*D**2*U/2*log(eps/(3.7*D) + 2.51*nu/(U*D))|m³/s|L/s>>

        The first pipe, with <<take D_1 = 150 mm|m>>, carries both flows. The pump must supply its
        loss and the head at the junction.

        <<Q_1 = Q_2 + Q_3|m³/s>>
        <<Re_1 = 4*Q_1/(pi*D_1*nu)>>
        <<f_1 = Moody(Re_1, eps/D_1)>>
        <<h_p = H_J + 8*f_1*L_1*Q_1**2/(pi**2*g*D_1**5)|m>>

        Either branch gives the same head at the junction, so we do not add their losses: no water
        goes through both.
    """,
)
def one_pump_two_tanks(
    work: Work,
    high: float,
    low: float,
    high_flow: float,
    high_length: float,
    low_length: float,
    trunk_length: float,
    roughness: float,
) -> Working:
    high_loss = _loss(work, high_flow, high_length, 0.1, roughness)
    junction = high + high_loss
    equal = Slip("It looks as if you gave the branches equal losses. They end at different heads.")
    low_loss = work.slip(equal, right=junction - low, wrong=high_loss)
    low_flow = work.root(lambda q: _loss(work, q, low_length, 0.1, roughness) - low_loss, 1e-5, 10)
    one_flow = Slip("It looks as if the first pipe carries only the flow to the high tank.")
    total = high_flow + work.slip(one_flow, right=low_flow, wrong=0)
    trunk_loss = _loss(work, total, trunk_length, 0.15, roughness)
    both = Slip("It looks as if you added the losses of both branches. Follow one path.")
    pump_head = junction + trunk_loss + work.slip(both, right=0, wrong=low_loss)
    pump_head -= work.slip(slips.ELEVATION, right=0, wrong=high)
    return locals()


@sketch(
    alt="""A flow Q enters a street main of resistance r. Many small pipes, evenly spaced, draw off
    a total of q, and the rest leaves at the far end."""
)
def _street_main() -> show.Sketch:
    s = show.Sketch(x=(-0.2, 13.2), y=(-2.1, 1))
    s.pipe((1.6, 0), (11.2, 0), width=0.45)
    for house in range(12):
        place = 2 + 0.8 * house
        s.pipe((place, 0), (place, -0.65), width=0.08)
        s.arrow((place, -0.75), (place, -1.35), color=show.BLUE, width=1)
    s.label("resistance $r$", (6.4, 0.65))
    s.label("$q$ in all, to the houses", (6.4, -1.75), color=show.BLUE)
    for start, name in ((0.1, "$Q$"), (11.5, "$Q - q$")):
        s.arrow((start, 0), (start + 1.3, 0), color=show.BLUE, width=2)
        s.label(name, (start + 0.6, 0.5), color=show.BLUE)
    return s


@problem(
    title="A main that supplies every house",
    kind="derivation",
    difficulty="challenging",
    statement="""
        A street main has a resistance $r$, so that it would lose $rQ^2$ if a flow $Q$ ran through
        the whole of it. In fact a flow $Q$ enters it, and houses draw off a total of $q$, spread
        evenly along its length. The rest leaves at the far end. Take $f$ as constant, and neglect
        velocity heads.
    """,
    parts=[
        Formula("loss", "Find the head loss along the main.", "r Q q"),
        Formula("dead_end", "What is the loss if the houses take all the water?", "r Q"),
    ],
    sketch=_street_main,
    hint="Treat the main as a great many short pipes in series, each with its own flow.",
    solution=r"""
        Let $x$ be the fraction of the length that the water has travelled. The flow there is
        $Q - qx$, and a short piece has a resistance $r\,dx$. Losses in series add, so

        $$
        h_L = \int_0^1 r\,(Q - qx)^2\,dx = <<loss>>.
        $$

        With $q = 0$ this is $rQ^2$, as it should be. With $q = Q$ it is only a third of that. To
        put the whole demand at the far end of a street is therefore safe, but pessimistic.
    """,
)
def tap_at_every_house(work: Work) -> Working:
    r, Q, q, x = sp.symbols("r Q q x", positive=True)
    loss = r * sp.integrate((Q - q * x) ** 2, (x, 0, 1))
    dead_end = loss.subs(q, Q)
    return locals()


@sketch(
    alt="""Seen from above, a main of length L and bore D joins two reservoirs. A new pipe of bore d
    is laid beside a length l of it, and is joined to it at both ends.""",
    shows="L",
)
def _relief_main() -> show.Sketch:
    s = show.Sketch(x=(-0.2, 13.2), y=(-1.3, 2.7))
    for left, name in ((0, "upper"), (11.4, "lower")):
        corners = (left, -0.8), (left + 1.6, -0.8), (left + 1.6, 0.8), (left, 0.8)
        s.area(*corners, ec=show.INK, lw=1.8, zorder=1)
        s.label(name, (left + 0.8, 0))
    s.pipe((1.5, 0), (11.5, 0), width=0.26)
    s.pipe((3.4, 0), (3.4, 1.2), (8, 1.2), (8, 0), width=0.2)
    s.label("new pipe, bore $d$", (5.7, 0.72))
    s.label("old main, $D$", (9.75, 0.55))
    s.dimension((3.4, 1.75), (8, 1.75), "$l$", offset=(0, 2))
    s.dimension((1.6, -0.6), (11.4, -0.6), "$L$", offset=(0, -4))
    s.label("seen from above", (11.6, 2.2), color=show.GREY)
    return s


@problem(
    title="The cheapest relief main",
    kind="design",
    difficulty="challenging",
    given={"length": Given(5, "km", symbol="L"), "growth": Given(40, "%", symbol="s")},
    statement="""
        A gravity main, <<length>> long with a bore of 300 mm, must carry <<growth>> more water
        between the same two reservoirs. A second pipe can be laid beside any part of it, and joined
        to it at both ends. Bores of 200, 250, 300 and 400 mm cost 110, 135, 155 and 230 units a
        metre to buy and lay (the prices are made up).
        Take $f$ to be the same throughout, and neglect minor losses. Design the cheapest scheme,
        and say where you would put the new pipe.
    """,
    parts=[
        Number("chosen", "Which bore gives the cheapest scheme?", "mm"),
        Number("laid", "What is the least length of it that will serve?", "km"),
    ],
    sketch=_relief_main,
    hint="Find the resistance of a doubled stretch as a fraction of what it was before.",
    solution=r"""
        The head is fixed, so $rQ^2$ is too. For the flow to grow by the fraction $s$, the
        resistance must fall to a fraction $k$ of its old value.

        <<k = 1/(1 + s)**2>>

        By equation (12.3), a new pipe of bore $d$ multiplies the resistance of the stretch beside
        it by a factor $m$. If that stretch has a length $l$, we need $L - l + ml = kL$. The main
        has <<take D = 300 mm|m>>, and we begin with <<take d = 250 mm|m>>.

        <<m = 1/(1 + (d/D)**(5/2))**2>>
        <<l = L*(1 - k)/(1 - m)|m|km>>

        The same two steps give the other lengths, and each is multiplied by its price.

        | Bore (mm) | Length | Cost (thousands of units) |
        |--:|--:|--:|
        | 200 | <<first|km|3>> | longer than the main |
        | 250 | <<second|km|3>> | <<second_cost||3>> |
        | 300 | <<third|km|3>> | <<third_cost||3>> |
        | 400 | <<fourth|km|3>> | <<fourth_cost||3>> |

        The cheapest, by a little, is <<take d = 300 mm|m>>.

        <<m = 1/(1 + (d/D)**(5/2))**2>>
        <<l = L*(1 - k)/(1 - m)|m|km>>

        The position of the new pipe does not affect the flow, but at the upstream end it keeps the
        grade line highest. It can later be extended to the whole length, for twice the old flow.
        Lay somewhat more than the calculation gives, since both pipes will roughen.
    """,
)
def cheapest_relief_main(work: Work, length: float, growth: float) -> Working:
    linear = Slip("It looks as if you took the loss to be proportional to Q. It goes as Q².")
    target = (1 + growth) ** -work.slip(linear, right=2, wrong=1)
    first, second, third, fourth = (
        length * (1 - target) / (1 - (1 + (bore / 300) ** 2.5) ** -2)
        for bore in (200, 250, 300, 400)
    )
    second_cost, third_cost, fourth_cost = 0.135 * second, 0.155 * third, 0.230 * fourth
    work.require(first > length and third_cost < min(second_cost, fourth_cost), "300 mm is best")
    by_the_metre = Slip("That is the cheapest by the metre that can serve. How much is needed?")
    chosen, laid = work.slip(by_the_metre, right=(0.3, third), wrong=(0.25, second))
    return locals()
