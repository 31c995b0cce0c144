"""The exercises that open the chapter's list. Their order fixes their numbers."""

from math import sqrt

import sympy as sp

from pipecourse import Formula, Given, Number, Slip, Work, Working, problem, slips
from pipeutils import ATMOSPHERE, GRAVITY


@problem(
    title="The same pump on brine",
    kind="concept",
    given={"excess": Given(20, "%")},
    statement="""
        A centrifugal pump that lifts water from one open tank to another is put to work, at the
        same speed and in the same pipeline, on a brine that is <<excess>> denser. The operator
        expects the heavier liquid to flow more slowly. What happens to the flow rate, to the
        pressure rise across the pump, and to the shaft power? Take the kinematic viscosity to be
        unchanged.
    """,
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


@problem(
    title="Storing energy in a hill",
    kind="calculation",
    given={
        "gross_head": Given(140, "m", vary=(90, 220, 5)),
        "length": Given(1100, "m", vary=(700, 1500, 50)),
        "diameter": Given(0.9, "m", vary=(0.8, 1.0, 0.05)),
        "flow_rate": Given(2.4, "m³/s", vary=(1.6, 2.8, 0.1)),
        "factor": Given(0.013),
        "pump_efficiency": Given(0.86, vary=(0.80, 0.89, 0.01)),
        "turbine_efficiency": Given(0.90, vary=(0.84, 0.92, 0.01)),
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
    hint="The pipe loses head in both directions, and each machine loses power.",
    solution=r"""
        The velocity is <<velocity|m/s>>, and the loss either way is
        $h_L = f (L/D) V^2/2g = <<loss|m>>$. The pump must supply the lift and the loss,
        $h_p = <<pump_head|m>>$. The turbine gets what the loss leaves, $h_t = <<turbine_head|m>>$.
        So

        $$
        \frac{\rho g Q h_p}{\eta} = <<taken|MW>>, \qquad \eta \rho g Q h_t = <<returned|MW>>.
        $$

        The same water takes the same time to go up as to come down, so the ratio of the energies
        is that of the powers, <<recovered|%|3>>.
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
    given={
        "diameter": Given(200, "mm", vary=(180, 240, 10)),
        "speed": Given(2900, "rpm"),
        "flow_rate": Given(30, "L/s", vary=(22, 40, 1)),
        "head": Given(48, "m", vary=(42, 56, 1)),
        "efficiency": Given(0.76, vary=(0.70, 0.80, 0.01)),
        "new_flow_rate": Given(180, "L/s", vary=(110, 300, 10)),
        "new_head": Given(35, "m", vary=(22, 40, 1)),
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
    hint="The affinity laws for flow and head are two equations for the ratios of size and speed.",
    solution=r"""
        Both pumps are at their best efficiency, so their states are similar. With $s$ for the
        ratio of the speeds and $\lambda$ for that of the sizes,

        $$
        s\lambda^3 = <<flow_ratio>>, \qquad s^2\lambda^2 = <<head_ratio>>.
        $$

        Dividing the first by the square root of the second leaves $\lambda^2$, so
        $\lambda = <<larger>>$, and then $s = <<faster>>$. The impeller is <<new_diameter|mm|3>>
        across and turns at <<new_speed|rpm|3>>. Similar states have the same efficiency, so
        $\dot W = \rho g Q h_p/\eta = <<new_power|kW>>$.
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


@problem(
    title="A second pump for a flooded quarry",
    kind="calculation",
    given={
        "shutoff": Given(150, "ft", vary=(130, 180, 5)),
        "rated_head": Given(100, "ft", vary=(85, 110, 5)),
        "rated_flow": Given(600, "gpm", vary=(450, 800, 25)),
        "lift": Given(70, "ft", vary=(50, 90, 2)),
        "length": Given(900, "ft", vary=(600, 1500, 50)),
        "diameter": Given(6, "in"),
        "factor": Given(0.019, vary=(0.017, 0.023, 0.001)),
        "fittings": Given(5),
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
    hint="In parallel, each pump carries half of the flow and gives the whole of the head.",
    solution=r"""
        A flow of <<rated_flow>> is <<rated_flow|ft³/s>>, so the two points on the curve give
        $a = <<droop|s²/ft⁵>>$. The pipe's area is <<area|ft²>>, and its resistance is

        $$
        r = \frac{fL/D + \Sigma K}{2 g A^2} = <<resistance|s²/ft⁵>>.
        $$

        With one pump, $h_0 - aQ^2 = \Delta z + rQ^2$ gives $Q = <<alone|ft³/s>>$. With two, each
        carries $Q/2$, so $a$ is replaced by $a/4$ and $Q = <<together|ft³/s>>$. The second pump
        adds only <<gain|%|2>>, because the pipe demands more head for the larger flow.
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


@problem(
    title="Pumping water that is already boiling",
    kind="calculation",
    given={
        "height": Given(5, "m", vary=(4.2, 7.5, 0.1)),
        "length": Given(9, "m", vary=(8, 14, 1)),
        "diameter": Given(80, "mm", vary=(75, 100, 5)),
        "factor": Given(0.018),
        "fittings": Given(2.4, vary=(1.6, 3.0, 0.2)),
        "flow_rate": Given(10, "L/s", vary=(7, 11, 0.5)),
        "required": Given(2.2, "m", vary=(1.6, 2.4, 0.1)),
        "margin": Given(0.6, "m"),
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
    hint="What is the pressure on the surface of a liquid that is boiling?",
    solution=r"""
        The pressure on the surface is the vapour pressure, so the two cancel and neither need be
        known. The pump is below the surface, so the suction lift is negative. With
        $V = <<velocity|m/s>>$ the loss is <<loss|m>>, and

        $$
        \mathrm{NPSH}_A = -z_s - h_L = <<available|m>>.
        $$

        At $n$ times this flow, the loss and the requirement are both $n^2$ times as large. Between
        them they may use up the height less the margin, so
        $n^2 (<<loss|m>> + <<required>>) = <<usable|m>>$ and $n = <<ratio>>$. Height is all that
        protects such a pump, which is why these vessels stand high in a boiler house.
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


@problem(
    title="The best nozzle for a water wheel",
    kind="derivation",
    statement="""
        A penstock of length $L$, bore $D$ and constant friction factor $f$ ends in a nozzle of
        diameter $d$, a height $H$ below the surface of its reservoir. The jet leaves into the air
        and drives a wheel. Count only the friction in the penstock.
    """,
    parts=[
        Formula("jet_head", "Find the velocity head of the jet.", "H f L D d"),
        Formula("best", "Find $d^4$ for the nozzle that gives the jet most power.", "f L D"),
    ],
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
    given={
        "volume": Given(900, "m³"),
        "lift": Given(20, "m"),
        "resistance": Given(25000, "s²/m⁵"),
    },
    statement=r"""
        A village needs <<volume>> of water a day in its tank. The static lift is <<lift>> and the
        resistance of the pipeline is <<resistance>>. Three made-up pumps are on offer. Each has a
        curve $h_p = h_0 - aQ^2$ and an efficiency $\eta = \eta_\text{best}\,x(2 - x)$, where $x$ is
        the flow divided by the flow at best efficiency. Choose a pump, and defend your choice.

        | Pump | Shut-off head | Best efficiency | at a flow of | and a head of |
        |:--|--:|--:|--:|--:|
        | A | 26 m | 0.68 | 10 L/s | 21 m |
        | B | 34 m | 0.74 | 16 L/s | 27 m |
        | C | 45 m | 0.80 | 35 L/s | 36 m |
    """,
    hint="Find each operating point, and from it the hours and the energy for one day's water.",
    solution=r"""
        Each pump's two heads give its $a$, and then $Q^2 = (h_0 - \Delta z)/(a + r)$. The energy
        for a day is $\rho g h_p/\eta$ times the volume.

        Pump A delivers <<flow_a|L/s|3>>, and would need <<time_a|h|2>> for a day's water, so it is
        too small. Pump B delivers <<flow_b|L/s|3>> at <<head_b|m|3>>, runs for <<time_b|h|2>> and
        uses <<energy_b|kWh|2>>. Pump C delivers <<flow_c|L/s|3>> at <<head_c|m|3>>, runs for
        <<time_c|h|2>> and uses <<energy_c|kWh|3>>.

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
        return flow, head, volume / flow, 1000 * GRAVITY * volume * head / efficiency

    flow_a, _, time_a, _ = duty(26, 0.68, 0.010, 21)
    flow_b, head_b, time_b, energy_b = duty(34, 0.74, 0.016, 27)
    flow_c, head_c, time_c, energy_c = duty(45, 0.80, 0.035, 36)
    extra = energy_c / energy_b - 1
    return locals()
