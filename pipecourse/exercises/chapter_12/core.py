"""The exercises that open the chapter's list. Their order fixes their numbers."""

from math import sqrt

import sympy as sp

from pipecourse import FROM_CHART, Formula, Given, Number, Slip, Work, Working, problem, slips
from pipeutils import GRAVITY

KINEMATIC_VISCOSITY = 1e-6


def _resistance(work: Work, velocity_heads: float, diameter: float) -> float:
    return velocity_heads / (2 * GRAVITY * work.area(diameter) ** 2)


def _factor(work: Work, flow_rate: float, diameter: float, roughness: float) -> float:
    reynolds = flow_rate / work.area(diameter) * diameter / KINEMATIC_VISCOSITY
    return work.friction_factor(reynolds, roughness / diameter)


def _loss(work: Work, flow_rate: float, length: float, diameter: float, roughness: float) -> float:
    factor = _factor(work, flow_rate, diameter, roughness)
    return _resistance(work, factor * length / diameter, diameter) * flow_rate**2


@problem(
    title="The neighbour's sprinkler",
    kind="concept",
    statement="""
        A long pipe from a tank divides at a junction to feed two sprinklers, yours and your
        neighbour's. Both are running. Your neighbour now turns hers off. Say whether each of these
        rises or falls: the flow from the tank, the head at the junction, and the flow from your
        sprinkler. Do you get all the water that she has given up?
    """,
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


@problem(
    title="Between two stock sizes",
    kind="calculation",
    given={
        "flow_rate": Given(33, "L/s", vary=(30, 36, 0.5)),
        "length": Given(2300, "m", vary=(2000, 2600, 50)),
        "fall": Given(28, "m", vary=(24, 34, 0.5)),
        "factor": Given(0.02),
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
    hint="The flow is known, so you can find what each size loses in one metre.",
    solution=r"""
        Both pipes carry the whole flow. The loss in each metre is $8 f Q^2/(\pi^2 g D^5)$, which
        is <<wide|m/km>> in the wide pipe and <<narrow|m/km>> in the narrow one.

        A main that was wide all the way would lose <<all_wide|m>>, and leave <<spare|m>> unused.
        Changing to the narrow pipe uses up a further <<extra|m/km>>, so we can change
        <<narrow_length|m>>. The remaining <<wide_length|m>> of wide pipe loses <<wide_loss|m>>.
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


@problem(
    title="Balancing a chiller and its bypass",
    kind="calculation",
    given={
        "total": Given(120, "gpm", vary=(80, 160, 5)),
        "length": Given(60, "ft", vary=(40, 90, 5)),
        "chiller": Given(14, vary=(9, 22, 1)),
        "bypass_length": Given(10, "ft", vary=(6, 14, 1)),
        "open_valve": Given(3, vary=(2, 4, 0.5)),
        "factor": Given(0.021),
        "share": Given(80, "%", vary=(70, 88, 2)),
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
    hint="The two branches lose the same head. Count the fittings in each resistance.",
    solution=r"""
        The sum $fL/D + K$ is <<main_heads>> for the chiller's branch and <<bypass_heads>> for the
        bypass. Dividing each by $2gA^2$ gives the resistances, $r_1 = <<main|s²/ft⁵>>$ and
        $r_2 = <<bypass|s²/ft⁵>>$. The losses are equal, so
        $Q_1/Q_2 = \sqrt{r_2/r_1} = <<ratio>>$, and the chiller gets <<chilled|gpm>>.

        For the share that is wanted, $Q_1/Q_2 = <<wanted>>$. The bypass then needs
        $r_2 = r_1 (Q_1/Q_2)^2 = <<needed|s²/ft⁵>>$, or $fL/D + K = <<needed_heads>>$. Its pipe
        supplies <<pipe_heads>> of that, and the valve must supply the rest.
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


@problem(
    title="A factory draws from the main",
    kind="calculation",
    given={
        "fall": Given(24, "m", vary=(12, 45, 1)),
        "upper": Given(1200, "m", vary=(700, 1800, 50)),
        "lower": Given(2600, "m", vary=(2000, 3500, 100)),
        "diameter": Given(250, "mm", vary=(200, 350, 25)),
        "roughness": Given(0.26, "mm"),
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
    hint="If nothing flows between J and B, what must the head at J be?",
    solution=r"""
        With no demand, the two parts are in series and act as one pipe <<whole|m>> long. Iterating
        on $f$, with $\varepsilon/D = <<relative||3>>$, gives $f = <<through_factor||3>>$ and
        $Q = <<through|L/s>>$.

        When nothing flows from J to B, that part has no loss, and the head at J is the level of B.
        The whole fall is then spent between A and J, which gives $f = <<demand_factor||3>>$ and
        $Q = <<demand|L/s>>$. This is more than the main carried before, because drawing water
        lowers the head at J. If the factory takes still more, B begins to supply it too.
    """,
)
def factory_taps_main(
    work: Work, fall: float, upper: float, lower: float, diameter: float, roughness: float
) -> Working:
    def flow(length: float) -> float:
        return work.root(lambda q: _loss(work, q, length, diameter, roughness) - fall, 1e-4, 50)

    whole, relative = upper + lower, roughness / diameter
    through = flow(whole)
    work.regime(through / work.area(diameter) * diameter / KINEMATIC_VISCOSITY, "turbulent")
    unchanged = Slip("It looks as if you kept the old flow from A. The head at J has fallen.")
    demand = work.slip(unchanged, right=flow(upper), wrong=through)
    through_factor = _factor(work, through, diameter, roughness)
    demand_factor = _factor(work, demand, diameter, roughness)
    return locals()


@problem(
    title="One pump and two tanks",
    kind="calculation",
    given={
        "high": Given(32, "m", vary=(26, 45, 1)),
        "low": Given(18, "m", vary=(10, 20, 1)),
        "high_flow": Given(12, "L/s", vary=(8, 16, 0.5)),
        "high_length": Given(350, "m", vary=(200, 500, 25)),
        "low_length": Given(500, "m", vary=(300, 900, 25)),
        "trunk_length": Given(400, "m", vary=(200, 600, 25)),
        "roughness": Given(0.15, "mm"),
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
    hint="Start in the one pipe whose flow you know, and find the head at the junction.",
    solution=r"""
        In the pipe to the high tank $f = <<high_factor||3>>$ and the loss is <<high_loss|m>>, so
        the head at the junction is <<junction|m>> above the lake.

        That leaves <<low_loss|m>> to be lost on the way to the low tank. Iterating gives
        $f = <<low_factor||3>>$ and a flow of <<low_flow|L/s>>.

        The first pipe carries both flows, <<total|L/s>>, with $f = <<trunk_factor||3>>$, and loses
        <<trunk_loss|m>>. The pump must supply this loss and the head at the junction, or
        <<pump_head|m>>. Either branch gives the same head at the junction, so we do not add their
        losses: no water goes through both.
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
    high_factor = _factor(work, high_flow, 0.1, roughness)
    low_factor = _factor(work, low_flow, 0.1, roughness)
    trunk_factor = _factor(work, total, 0.15, roughness)
    return locals()


@problem(
    title="A main that supplies every house",
    kind="derivation",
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


@problem(
    title="The cheapest relief main",
    kind="design",
    given={"length": Given(5, "km"), "growth": Given(40, "%")},
    statement="""
        A gravity main of 300 mm bore and <<length>> long must carry <<growth>> more water between
        the same two reservoirs. A second pipe can be laid beside any part of it. Bores of 200, 250,
        300 and 400 mm cost 110, 135, 155 and 230 units a metre, laid (the prices are made up).
        Choose a bore and a length, and say where you would put the new pipe. You may take $f$ to be
        the same throughout.
    """,
    hint="Find the resistance of a doubled stretch as a fraction of what it was before.",
    solution=r"""
        The head is fixed, so the resistance must fall to <<target||3>> of its old value. Beside a
        new pipe of bore $d$, a stretch of the old main has its resistance multiplied by
        $m = [1 + (d/D)^{5/2}]^{-2}$. If a fraction $x$ is doubled, we need
        $1 - x + mx = <<target||3>>$.

        The 200 mm pipe would have to be <<first|km|2>> long, which is longer than the main. The
        other three need <<second|km|3>>, <<third|km|3>> and <<fourth|km|3>>, and cost
        <<second_cost||3>>, <<third_cost||3>> and <<fourth_cost||3>> thousand units.

        The 300 mm pipe is cheapest by a little, and it can later be extended to double the flow.
        Its position does not affect the flow, but at the upstream end it keeps the grade line
        highest. Lay somewhat more than the calculation gives, since both pipes will roughen.
    """,
)
def cheapest_relief_main(work: Work, length: float, growth: float) -> Working:
    target = (1 + growth) ** -2
    first, second, third, fourth = (
        length * (1 - target) / (1 - (1 + sqrt(bore / 300) ** 5) ** -2)
        for bore in (200, 250, 300, 400)
    )
    second_cost, third_cost, fourth_cost = 0.135 * second, 0.155 * third, 0.230 * fourth
    work.require(first > length and third_cost < min(second_cost, fourth_cost), "300 mm is best")
    return locals()
