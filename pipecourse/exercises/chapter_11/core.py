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
from pipeutils import ATMOSPHERE, GRAVITY
from pipeutils import display as show


@problem(
    title="The same pump on brine",
    kind="concept",
    difficulty="standard",
    given={"excess": Given(20, "%")},
    statement="""
        A centrifugal pump that lifts water from one open tank to another is put to work, at the
        same speed and in the same pipeline, on a brine that is <<excess>> denser. Take the
        kinematic viscosity to be unchanged. Explain what happens to the pressure rise across the
        pump.
    """,
    parts=[
        Choice(
            "What happens to the flow rate and to the shaft power?",
            [
                Wrong(
                    "The flow falls, and the power stays the same.",
                    "That supposes that the motor fixes the power. It fixes the speed, and gives "
                    "whatever power the pump then takes.",
                ),
                Wrong(
                    "The flow falls, and the power rises.",
                    "That supposes that the pump gives a fixed pressure. Is the density in the "
                    "head coefficient?",
                ),
                Wrong(
                    "The flow and the power both stay the same.",
                    "Power is the weight that is moved each second, times the head. Is that "
                    "weight the same?",
                ),
                Right(
                    "The flow stays the same, and the power rises.",
                    "Neither curve depends on the density, but the power is proportional to it.",
                ),
            ],
        )
    ],
    hint="Look for the density in the pump curve and in the system curve, both written as heads.",
    solution=r"""
        The flow rate does not change. The head of a pump at a given flow does not depend on the
        density, and neither does the system curve, $h_p = \Delta z + rQ^2$. The two curves cross
        where they did before, at the same head and the same efficiency.

        The pressure rise is $\rho g h_p$ and the shaft power is $\rho g Q h_p/\eta$, so both go up
        by <<excess>>. The danger is not a smaller flow but an overloaded motor.
    """,
)
def same_pump_on_brine(work: Work, excess: float) -> Working:
    return locals()


@sketch(
    alt="""One pipe joins a lower lake to another that is H higher. A machine at its foot works as a
    pump or as a turbine, so that the water can go either way.""",
    shows="H L D Q",
)
def _two_lakes() -> show.Sketch:
    s = show.Sketch(x=(-0.3, 13), y=(-0.9, 4.4))
    s.tank((0, 0), 2.4, 1.4, 1)
    s.tank((9, 2.7), 2.6, 1.4, 1)
    s.pipe((2.37, 0.35), (5, 0.35), (8.2, 3), (9.03, 3), width=0.22)
    s.ax.plot(3.7, 0.35, "o", ms=28, mfc="white", mec=show.INK, mew=1.4, zorder=7)
    s.label("pump or turbine", (4.1, -0.5))
    s.arrow((5.6, 1.45), (6.9, 2.53), color=show.BLUE, width=2, ends="<|-|>")
    s.label("$Q$", (5.9, 2.35), color=show.BLUE)
    s.label("$L$, $D$", (8.5, 1.7), point_to=(7.3, 2.05))
    s.line((2.4, 1), (12.3, 1), color=show.GREY, ls="--")
    s.line((11.6, 3.7), (12.3, 3.7), color=show.GREY, ls="--")
    s.dimension((12.1, 1), (12.1, 3.7), "$H$", offset=(5, 0))
    return s


@problem(
    title="Storing energy in a hill",
    kind="calculation",
    difficulty="standard",
    given={
        "gross_head": Given(140, "m", vary=(90, 220, 5), symbol="H"),
        "length": Given(1100, "m", vary=(700, 1500, 50), symbol="L"),
        "diameter": Given(0.9, "m", vary=(0.8, 1.0, 0.05), symbol="D"),
        "flow_rate": Given(2.4, "m³/s", vary=(1.6, 2.8, 0.1), symbol="Q"),
        "factor": Given(0.013, symbol="f"),
        "pump_efficiency": Given(0.86, vary=(0.80, 0.89, 0.01), symbol="eta_p"),
        "turbine_efficiency": Given(0.90, vary=(0.84, 0.92, 0.01), symbol="eta_t"),
    },
    statement="""
        A storage scheme pumps water (1000 kg/m³) up to a lake when electricity is cheap, and lets
        it back through a turbine when it is expensive. The two surfaces differ in level by
        <<gross_head>>. The water goes both ways at <<flow_rate>>, through one pipe <<length>> long
        with a bore of <<diameter>> and a friction factor of <<factor>>. The efficiency of the pump
        is <<pump_efficiency>>, and that of the turbine is <<turbine_efficiency>>. Neglect minor
        losses.
    """,
    parts=[
        Number("taken", "Find the shaft power of the pump.", "MW"),
        Number("returned", "Find the shaft power of the turbine.", "MW"),
        Number("recovered", "What percentage of the energy is recovered?", "%"),
    ],
    sketch=_two_lakes,
    hint="The pipe loses head in both directions, and each machine loses power.",
    solution=r"""
        The loss is the same either way.

        <<V = 4*Q/(pi*D**2)|m/s>>
        <<h_L = f*(L/D)*V**2/(2*g)|m>>

        The pump must supply the lift and the loss. We take <<take rho = 1000 kg/m³|kg/m³>>.

        <<h_p = H + h_L|m>>
        <<Wdot_p = rho*g*Q*h_p/eta_p|W|MW>>

        The turbine gets what the loss leaves.

        <<h_t = H - h_L|m>>
        <<Wdot_t = eta_t*rho*g*Q*h_t|W|MW>>

        The same water takes the same time to go up as to come down, so the ratio of the energies
        is that of the powers.

        <<eta = Wdot_t/Wdot_p||%>>
    """,
)
def pumped_storage_round_trip(
    work: Work,
    gross_head: float,
    length: float,
    diameter: float,
    flow_rate: float,
    factor: float,
    pump_efficiency: float,
    turbine_efficiency: float,
) -> Working:
    velocity = flow_rate / work.area(diameter)
    loss = factor * length / diameter * velocity**2 / (2 * GRAVITY)
    no_loss = Slip("It looks as if you used the difference in level as the head of the machine.")
    counted = work.slip(no_loss, right=loss, wrong=0)
    one_head = Slip("It looks as if you gave the turbine the pump's head. The flow has reversed.")
    pump_head = gross_head + counted
    turbine_head = work.slip(one_head, right=gross_head - counted, wrong=pump_head)
    side = work.slip(slips.EFFICIENCY_SIDE, right=1, wrong=-1)
    taken = 1000 * GRAVITY * flow_rate * pump_head / pump_efficiency**side
    returned = 1000 * GRAVITY * flow_rate * turbine_head * turbine_efficiency**side
    recovered = returned / taken
    return locals()


@problem(
    title="A bigger pump of the same family",
    kind="calculation",
    difficulty="standard",
    given={
        "diameter": Given(200, "mm", vary=(180, 240, 10), symbol="d_1"),
        "speed": Given(2900, "rpm", symbol="N_1"),
        "flow_rate": Given(30, "L/s", vary=(22, 40, 1), symbol="Q_1"),
        "head": Given(48, "m", vary=(42, 56, 1), symbol="h_p1"),
        "efficiency": Given(0.76, vary=(0.70, 0.80, 0.01), symbol="eta"),
        "new_flow_rate": Given(180, "L/s", vary=(110, 300, 10), symbol="Q_2"),
        "new_head": Given(35, "m", vary=(22, 40, 1), symbol="h_p2"),
    },
    statement="""
        A pump with an impeller <<diameter>> across runs at <<speed>>. At its best efficiency, which
        is <<efficiency>>, it delivers <<flow_rate>> of water (1000 kg/m³) at a head of <<head>>. A
        waterworks wants a pump of the same shape that will deliver <<new_flow_rate>> at
        <<new_head>>, also at its best efficiency.
    """,
    parts=[
        Number("new_diameter", "Find the diameter of the new impeller.", "mm"),
        Number("new_speed", "Find its speed.", "rpm"),
        Number("new_power", "Find its shaft power.", "kW"),
    ],
    latex={"lam": r"\lambda", "h_p1": "h_{p1}", "h_p2": "h_{p2}"},
    hint="The affinity laws for flow and head are two equations for the ratios of size and speed.",
    solution=r"""
        Both pumps are at their best efficiency, so their states are similar. By equation (11.5),
        $s\lambda^3 = Q_2/Q_1$ and $s^2\lambda^2 = h_{p2}/h_{p1}$, where $s = N_2/N_1$ and
        $\lambda = d_2/d_1$. Dividing the first law by the square root of the second leaves
        $\lambda^2$.

        <<lam = sqrt((Q_2/Q_1)*sqrt(h_p1/h_p2))>>
        <<d_2 = lam*d_1|m|mm>>

        The law for the head then gives the speed.

        <<N_2 = N_1*(d_1/d_2)*sqrt(h_p2/h_p1)|rpm>>

        Similar states have the same efficiency. With <<take rho = 1000 kg/m³|kg/m³>>,

        <<Wdot = rho*g*Q_2*h_p2/eta|W|kW>>
    """,
)
def bigger_pump_of_family(
    work: Work,
    diameter: float,
    speed: float,
    flow_rate: float,
    head: float,
    efficiency: float,
    new_flow_rate: float,
    new_head: float,
) -> Working:
    flow_ratio, head_ratio = new_flow_rate / flow_rate, new_head / head
    unsquared = Slip("It looks as if you let the head go as speed times size. It is the square.")
    tip_ratio = work.slip(unsquared, right=sqrt(head_ratio), wrong=head_ratio)
    larger = sqrt(flow_ratio / tip_ratio)
    faster = tip_ratio / larger
    new_diameter, new_speed = larger * diameter, faster * speed
    side = work.slip(slips.EFFICIENCY_SIDE, right=1, wrong=-1)
    new_power = 1000 * GRAVITY * new_flow_rate * new_head / efficiency**side
    return locals()


@sketch(
    alt="""Two pumps side by side draw from a flooded quarry, and deliver into one pipe. It climbs
    to a ditch whose surface is delta z above the water in the quarry.""",
    shows="dz L D",
)
def _quarry_pumps() -> show.Sketch:
    s = show.Sketch(x=(-0.3, 13), y=(-0.9, 4.6))
    s.tank((0, 0), 2.4, 2.3, 1.9)
    s.label("quarry", (1.2, 0.95))
    s.tank((9.6, 3.1), 2, 1.2, 0.8)
    s.label("ditch", (10.6, 2.7))
    s.pipe((2.37, 1.35), (5, 1.35), (5, 0.3), (2.37, 0.3), width=0.2)
    s.pipe((5, 0.82), (6, 0.82), (8.8, 3.35), (9.63, 3.35), width=0.2)
    s.pump((3.7, 1.35), 0.36)
    s.pump((3.7, 0.3), 0.36)
    s.label("second pump, in (b)", (4.3, -0.5))
    s.label("$L$, $D$", (6.4, 3.2), point_to=(7.7, 2.55))
    s.line((2.4, 1.9), (12.3, 1.9), color=show.GREY, ls="--")
    s.line((11.6, 3.9), (12.3, 3.9), color=show.GREY, ls="--")
    s.dimension((12.1, 1.9), (12.1, 3.9), r"$\Delta z$", offset=(5, 0))
    return s


@problem(
    title="A second pump for a flooded quarry",
    kind="calculation",
    difficulty="standard",
    given={
        "shutoff": Given(150, "ft", vary=(130, 180, 5), symbol="h_0"),
        "rated_head": Given(100, "ft", vary=(85, 110, 5), symbol="h_r"),
        "rated_flow": Given(600, "gpm", vary=(450, 800, 25), symbol="Q_r"),
        "lift": Given(70, "ft", vary=(50, 90, 2), symbol="dz"),
        "length": Given(900, "ft", vary=(600, 1500, 50), symbol="L"),
        "diameter": Given(6, "in", symbol="D"),
        "factor": Given(0.019, vary=(0.017, 0.023, 0.001), symbol="f"),
        "fittings": Given(5, symbol="sumK"),
    },
    statement="""
        A pump drains a quarry into a ditch <<lift>> above the water, through <<length>> of pipe
        with a bore of <<diameter>>. The friction factor is <<factor>>, and the loss coefficients,
        with the exit, add up to <<fittings>>. The pump's curve has the form $h_p = h_0 - aQ^2$. It
        gives <<shutoff>> at shut-off, and <<rated_head>> at <<rated_flow>>. One ft³/s is 448.8 gpm.
    """,
    parts=[
        Number("alone", "Find the flow rate.", "gpm"),
        Number(
            "together",
            "Find the flow rate when a second, identical pump works in parallel with the first, "
            "into the same pipe.",
            "gpm",
        ),
    ],
    sketch=_quarry_pumps,
    hint="In parallel, each pump carries half of the flow and gives the whole of the head.",
    solution=r"""
        The shut-off head and the other point on the pump curve, $(Q_r, h_r)$, give $a$. The pipe
        gives the resistance $r$.

        <<a = (h_0 - h_r)/Q_r**2|s²/ft⁵>>
        <<A = pi*D**2/4|ft²>>
        <<r = (f*L/D + sumK)/(2*g*A**2)|s²/ft⁵>>

        With one pump, the operating point is where $h_0 - aQ^2 = \Delta z + rQ^2$.

        <<Q_one = sqrt((h_0 - dz)/(a + r))|ft³/s|gpm>>

        With two, each carries $Q/2$, so $a$ is replaced by $a/4$.

        <<Q_two = sqrt((h_0 - dz)/(a/4 + r))|ft³/s|gpm>>

        The second pump adds only <<gain|%|2>>, because the pipe demands more head for the larger
        flow.
    """,
)
def flooded_quarry_pumps(
    work: Work,
    shutoff: float,
    rated_head: float,
    rated_flow: float,
    lift: float,
    length: float,
    diameter: float,
    factor: float,
    fittings: float,
) -> Working:
    droop = (shutoff - rated_head) / rated_flow**2
    area = work.area(diameter)
    resistance = (factor * length / diameter + fittings) / (2 * GRAVITY * area**2)
    spare = shutoff - work.slip(slips.ELEVATION, right=lift, wrong=0)
    alone = sqrt(spare / (droop + resistance))
    halved = Slip("It looks as if you halved the pump's Q² term. It is Q itself that is halved.")
    together = sqrt(spare / (droop / work.slip(halved, right=4, wrong=2) + resistance))
    in_series = Slip("It looks as if you added the heads of the pumps, as if they were in series.")
    stacked = sqrt((spare + shutoff) / (2 * droop + resistance))
    together = work.slip(in_series, right=together, wrong=stacked)
    doubled = Slip("It looks as if you doubled the flow. The pipe would then demand more head.")
    together = work.slip(doubled, right=together, wrong=2 * alone)
    gain = together / alone - 1
    return locals()


@sketch(
    alt="""A closed vessel holds boiling water under its own steam. A pipe runs down from it to a
    pump, which is a height z below the surface.""",
    shows="z L D Q",
)
def _feed_vessel() -> show.Sketch:
    s = show.Sketch(x=(0, 13), y=(-0.3, 4.7))
    s.tank((1, 2.5), 4.6, 2, 1.1)
    s.line((1, 4.5), (5.6, 4.5), lw=1.8)
    s.label("steam", (3.7, 4.05))
    s.label("boiling water", (3.3, 3.05))
    s.pipe((3.3, 2.53), (3.3, 0.4), (9.4, 0.4), width=0.24)
    s.pump((7.6, 0.4), 0.45)
    s.label("$L$, $D$", (1.9, 1.1), point_to=(3.13, 1.4))
    s.arrow((4.6, 0.9), (5.8, 0.9), color=show.BLUE, width=2)
    s.label("$Q$", (5.1, 1.35), color=show.BLUE)
    s.line((5.6, 3.6), (11.4, 3.6), color=show.GREY, ls="--")
    s.line((9.4, 0.4), (11.4, 0.4), color=show.GREY, ls="--")
    s.dimension((11.2, 0.4), (11.2, 3.6), "$z$", offset=(5, 0))
    return s


@problem(
    title="Pumping water that is already boiling",
    kind="calculation",
    difficulty="challenging",
    given={
        "height": Given(5, "m", vary=(4.2, 7.5, 0.1), symbol="z"),
        "length": Given(9, "m", vary=(8, 14, 1), symbol="L"),
        "diameter": Given(80, "mm", vary=(75, 100, 5), symbol="D"),
        "factor": Given(0.018, symbol="f"),
        "fittings": Given(2.4, vary=(1.6, 3.0, 0.2), symbol="sumK"),
        "flow_rate": Given(10, "L/s", vary=(7, 11, 0.5), symbol="Q"),
        "required": Given(2.2, "m", vary=(1.6, 2.4, 0.1), symbol="NPSH_R"),
        "margin": Given(0.6, "m", symbol="margin"),
    },
    statement="""
        A boiler's feed pump draws from a closed vessel in which the water (955 kg/m³) is at its
        boiling point, under its own steam. The surface is <<height>> above the pump. The suction
        pipe is <<length>> long with a bore of <<diameter>>, a friction factor of <<factor>> and
        loss coefficients that add up to <<fittings>>. At <<flow_rate>> the pump requires an NPSH
        of <<required>>, and near that flow the requirement goes as the square of the flow.
    """,
    parts=[
        Number("available", "Find the available NPSH at <<flow_rate>>.", "m"),
        Number("greatest", "Find the greatest flow that leaves a margin of <<margin>>.", "L/s"),
    ],
    sketch=_feed_vessel,
    hint="What is the pressure on the surface of a liquid that is boiling?",
    solution=r"""
        <<V = 4*Q/(pi*D**2)|m/s>>
        <<h_L = (f*L/D + sumK)*(V**2/(2*g))|m>>

        The pressure on the surface is the vapour pressure, so the two cancel in equation (11.6) and
        neither need be known. The pump is below the surface, so the suction lift is $z_s = -z$.

        <<NPSH_A = z - h_L|m>>

        At $n$ times this flow, the loss and the requirement are both $n^2$ times as large. Between
        them they may use up the height less the margin.

        <<n = sqrt((z - margin)/(h_L + NPSH_R))>>
        <<Q_max = n*Q|m³/s|L/s>>

        Height is all that protects such a pump, which is why these vessels stand high in a boiler
        house.
    """,
)
def boiling_feed_water(
    work: Work,
    height: float,
    length: float,
    diameter: float,
    factor: float,
    fittings: float,
    flow_rate: float,
    required: float,
    margin: float,
) -> Working:
    velocity = flow_rate / work.area(diameter)
    loss = (factor * length / diameter + fittings) * velocity**2 / (2 * GRAVITY)
    air = Slip("It looks as if you counted an atmosphere of pressure above the vapour pressure.")
    reserve = work.slip(air, right=0, wrong=ATMOSPHERE / (955 * GRAVITY))
    reserve += work.slip(slips.ELEVATION_SIGN, right=height, wrong=-height)
    available = reserve - loss
    no_margin = Slip("It looks as if the margin has been left out.")
    usable = reserve - work.slip(no_margin, right=margin, wrong=0)
    fixed_loss = Slip("It looks as if you held the suction loss fixed. It grows with the flow.")
    ratio = (
        work.slip(fixed_loss, right=usable / (loss + required), wrong=(usable - loss) / required)
        ** 0.5
    )
    greatest = ratio * flow_rate
    return locals()


@sketch(
    alt="""A penstock of length L and bore D runs down from a reservoir to a nozzle of diameter d, a
    height H below the surface. The jet strikes the rim of a wheel.""",
)
def _nozzle_and_wheel() -> show.Sketch:
    s = show.Sketch(x=(-0.3, 13), y=(-0.6, 4.5))
    s.tank((0, 2.7), 2.6, 1.6, 1.2)
    s.pipe((2.57, 3.1), (3.4, 3.1), (6.2, 0.4), (7.4, 0.4), (8, 0.4), width=[0.4] * 4 + [0.12])
    s.line((8, 0.4), (10, 0.4), color=show.BLUE, lw=3, solid_capstyle="butt")
    hub = 10, 1.5
    s.line(*(hub + 0.9 * show.direction(a) for a in range(0, 361, 5)), lw=1.4)
    for a in range(0, 360, 30):
        s.line(hub + 0.9 * show.direction(a), hub + 1.25 * show.direction(a), lw=1.8)
    s.label("wheel", hub)
    s.label("$L$, $D$", (3.2, 1.2), point_to=(4.5, 1.7))
    s.label("nozzle, $d$", (7.3, 1.6), point_to=(7.95, 0.55))
    s.label("$V_j$", (8.8, -0.1), color=show.BLUE)
    s.line((2.6, 3.9), (12.3, 3.9), color=show.GREY, ls="--")
    s.line((10.2, 0.4), (12.3, 0.4), color=show.GREY, ls="--")
    s.dimension((12.1, 0.4), (12.1, 3.9), "$H$", offset=(5, 0))
    return s


@problem(
    title="The best nozzle for a water wheel",
    kind="derivation",
    difficulty="challenging",
    statement="""
        A penstock of length $L$, bore $D$ and constant friction factor $f$ ends in a nozzle of
        diameter $d$, a height $H$ below the surface of its reservoir. The jet leaves into the air
        and drives a wheel. Count only the friction in the penstock.
    """,
    parts=[
        Formula("jet_head", "Find the velocity head of the jet.", "H f L D d"),
        Formula("best", "Find $d^4$ for the nozzle that gives the jet most power.", "f L D"),
    ],
    sketch=_nozzle_and_wheel,
    hint="The jet's velocity head is the head that the penstock does not lose.",
    solution=r"""
        If the jet has a velocity $V_j$, the water in the penstock has $V_j d^2/D^2$. The energy
        equation from the surface to the jet is

        $$
        H = \left(1 + <<loss_ratio>>\right)\frac{V_j^2}{2g},
        $$

        which gives the velocity head. The second term in the bracket is the loss divided by that
        head. The power of the jet is $\rho g Q (H - h_L)$, just as for a turbine, and so it is
        greatest when a third of $H$ is lost and two thirds are left. Setting that term equal to
        $1/2$ gives $d^4$. A smaller nozzle makes a faster jet, but passes too little water.
    """,
)
def best_wheel_nozzle(work: Work) -> Working:
    H, f, L, D, d = sp.symbols("H f L D d", positive=True)
    loss_ratio = f * L / D * (d / D) ** 4
    jet_head = H / (1 + loss_ratio)
    best = d**4 / (2 * loss_ratio)
    return locals()


@problem(
    title="Three pumps in a catalogue",
    kind="design",
    difficulty="challenging",
    given={
        "volume": Given(900, "m³", symbol="Vol"),
        "lift": Given(20, "m", symbol="dz"),
        "resistance": Given(25000, "s²/m⁵", symbol="r"),
    },
    statement=r"""
        A village needs <<volume>> of water (1000 kg/m³) a day in its tank. The static lift is
        <<lift>> and the resistance of the pipeline is <<resistance>>. Three made-up pumps are on
        offer. Each has a curve $h_p = h_0 - aQ^2$ and an efficiency
        $\eta = \eta_\text{best}\,x(2 - x)$, where $x$ is the flow divided by the flow at best
        efficiency. Choose a pump, and defend your choice.

        | Pump | Shut-off head | Best efficiency | at a flow of | and a head of |
        |:--|--:|--:|--:|--:|
        | A | 26 m | 0.68 | 10 L/s | 21 m |
        | B | 34 m | 0.74 | 16 L/s | 27 m |
        | C | 45 m | 0.80 | 35 L/s | 36 m |
    """,
    latex={"Vol": r"\mathcal V"},
    parts=[
        Number(
            "flow_rate",
            "Of the pumps that can deliver a day's water in a day, take the one that uses least "
            "energy. What is its flow rate?",
            "L/s",
        ),
        Number("energy", "How much energy does its shaft take in a day?", "kWh"),
    ],
    hint="Find each operating point, and from it the hours and the energy for one day's water.",
    solution=r"""
        We work pump B in full. It has <<take h_0 = 34 m|m>>, and <<take eta_best = 0.74>> at
        <<take Q_best = 16 L/s|m³/s>> and <<take h_best = 27 m|m>>. The two heads give $a$, and then
        the operating point.

        <<a = (h_0 - h_best)/Q_best**2|s²/m⁵>>
        <<Q = sqrt((h_0 - dz)/(a + r))|m³/s|L/s>>
        <<h_p = dz + r*Q**2|m>>
        <<x = Q/Q_best>>
        <<eta = eta_best*x*(2 - x)>>

        With <<take rho = 1000 kg/m³|kg/m³>>, a day's water takes a time $t$ and an energy $E$.

        <<t = Vol/Q|s|h>>
        <<E = rho*g*Vol*h_p/eta|J|kWh>>

        By the same steps, pump A delivers <<flow_a|L/s|3>>, and would need <<time_a|h|2>> for a
        day's water, so it is too small. Pump C delivers <<flow_c|L/s|3>> at <<head_c|m|3>>, runs
        for <<time_c|h|2>> and uses <<energy_c|kWh|3>>.

        B is the natural choice. It works almost at its best efficiency and need not run all day.
        C is the more efficient machine, yet it uses <<extra|%|2>> more energy, because the faster
        flow loses more head. It might cost less to run if electricity were much cheaper at night.
        Before ordering, check the NPSH, and consider a second pump as a spare.
    """,
)
def three_catalogue_pumps(work: Work, volume: float, lift: float, resistance: float) -> Working:
    def duty(shutoff: float, best: float, at_flow: float, at_head: float) -> tuple[float, ...]:
        flow = sqrt((shutoff - lift) / ((shutoff - at_head) / at_flow**2 + resistance))
        head = lift + resistance * flow**2
        efficiency = best * flow / at_flow * (2 - flow / at_flow)
        side = work.slip(slips.EFFICIENCY_SIDE, right=1, wrong=-1)
        return flow, head, volume / flow, 1000 * GRAVITY * volume * head / efficiency**side

    flow_a, _, time_a, energy_a = duty(26, 0.68, 0.010, 21)
    flow_b, _, time_b, energy_b = duty(34, 0.74, 0.016, 27)
    flow_c, head_c, time_c, energy_c = duty(45, 0.80, 0.035, 36)
    extra = energy_c / energy_b - 1
    work.require(time_b < 86400 < time_a and extra > 0, "A is too small, and C uses more than B")
    by_label = Slip("It looks as if you chose by the best efficiency. Compare the energies used.")
    too_small = Slip("It looks as if you chose a pump that is too small. How long must it run?")
    chosen = work.slip(by_label, right=(flow_b, energy_b), wrong=(flow_c, energy_c))
    flow_rate, energy = work.slip(too_small, right=chosen, wrong=(flow_a, energy_a))
    return locals()
