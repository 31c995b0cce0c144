"""The exercises that open the chapter's list. Their order fixes their numbers."""

from math import sin

import sympy as sp

from pipecourse import Formula, Given, Number, Slip, Work, Working, problem, slips
from pipeutils import GRAVITY


def _wall_per_section(work: Work, length: float, diameter: float) -> float:
    """4l/D, the area of the wall over that of the section, which a student may take as 2l/D."""
    return work.slip(slips.RADIUS_FOR_DIAMETER, right=4, wrong=2) * length / diameter


@problem(
    title="Two gauges that agree",
    kind="concept",
    statement="""
        Two pressure gauges are fixed to a vertical pipe of constant bore, one a storey above the
        other. The pipe is full of oil, and both gauges read the same. An operator concludes that
        the oil is standing still. Is it? What can you say about the head loss and the wall shear
        stress?
    """,
    hint="What would the gauges read if the oil really were at rest?",
    solution=r"""
        It is moving. In oil at rest the lower gauge would read more, by $\rho g l$, where $l$ is
        the distance between them. With equal pressures, the piezometric head $z + p/(\rho g)$ is
        greater at the top, so the oil is flowing down, and the head loss is the whole of $l$.

        The pressure forces cancel, so the wall alone holds up the weight of the oil:
        $\tau_w \cdot \pi D l = \rho g l \cdot \pi D^2/4$, or $\tau_w = \rho g D/4$. The gauges do
        not tell us how fast the oil is moving, or in which regime.
    """,
)
def two_gauges_that_agree(work: Work) -> Working:
    return locals()


@problem(
    title="Scouring a dairy line",
    kind="calculation",
    given={
        "stress": Given(8, "Pa", vary=(5, 14, 0.5)),
        "length": Given(85, "m", vary=(40, 140, 5)),
        "diameter": Given(48, "mm", vary=(35, 73, 1)),
        "density": Given(1010, "kg/m³"),
        "outlet": Given(60, "kPa", vary=(30, 120, 5)),
    },
    statement="""
        A level pipe in a dairy, <<length>> long with a bore of <<diameter>>, is cleaned by pumping
        a detergent of density <<density>> through it. Trials show that the film of milk comes
        away when the wall shear stress reaches <<stress>>. A spray head at the outlet needs a gauge
        pressure of <<outlet>>. Take the flow as fully developed throughout.
    """,
    parts=[
        Number("inlet", "Find the gauge pressure needed at the inlet.", "kPa gauge"),
        Number("loss", "Find the head loss.", "m"),
    ],
    hint="The wall stress fixes the difference between the two pressures, and not either one.",
    solution=r"""
        The wall has $4L/D = <<ratio>>$ times the area of the cross-section, so

        $$
        \Delta p = \frac{4 L \tau_w}{D} = <<drop|kPa>>.
        $$

        Adding the pressure at the outlet gives <<inlet|kPa>> at the inlet. The pipe is level, so
        the head loss is $\Delta p/(\rho g) = <<loss|m>>$ of detergent. Two gauges are thus enough
        to show that the pipe is being cleaned, with no need for a flow meter.
    """,
)
def scouring_a_dairy_line(
    work: Work, stress: float, length: float, diameter: float, density: float, outlet: float
) -> Working:
    ratio = _wall_per_section(work, length, diameter)
    drop = ratio * stress
    only_drop = Slip("It looks as if you found the pressure drop, and left out the spray head.")
    inlet = drop + work.slip(only_drop, right=outlet, wrong=0)
    whole_pressure = Slip("It looks as if you used the inlet pressure in place of the drop.")
    loss = work.slip(whole_pressure, right=drop, wrong=inlet) / (density * GRAVITY)
    return locals()


@problem(
    title="Pumping concrete up a tower",
    kind="calculation",
    given={
        "run": Given(200, "ft", vary=(100, 400, 10)),
        "height": Given(260, "ft", vary=(120, 360, 10)),
        "diameter": Given(5, "in", vary=(4, 6, 0.5)),
        "density": Given(4.6, "slug/ft³"),
        "stress": Given(7, "lbf/ft²", vary=(4, 10, 0.5)),
        "limit": Given(1100, "psi", vary=(1100, 1600, 50)),
    },
    statement="""
        Fresh concrete of density <<density>> is pumped through a pipe with a bore of <<diameter>>.
        The pipe runs <<run>> along level ground and then <<height>> straight up, to an open end.
        At the rate of pumping, the wall shear stress is <<stress>> everywhere. Neglect the bend.
        A slug is the mass that weighs 32.17 lbf.
    """,
    parts=[
        Number("pressure", "Find the gauge pressure at the pump.", "psi gauge"),
        Number("highest", "How high could a pump that gives <<limit>> send this flow?", "ft"),
    ],
    hint="Find the pressure drop in one foot of level pipe, and then in one foot of vertical pipe.",
    solution=r"""
        With $D = <<diameter|ft>>$ and 1 psi = 144 lbf/ft², friction takes
        $4\tau_w/D = <<friction|psi/ft>>$ in both legs. In the vertical leg the specific weight
        adds $\rho g = <<weight|psi/ft>>$, which makes <<climbing|psi/ft>> in all.

        The level leg therefore needs <<level|psi>> and the vertical leg <<riser|psi>>. The end is
        open, so their sum is the gauge pressure at the pump.

        At its limit the pump has <<spare|psi>> left at the foot of the tower. Dividing by the
        drop per vertical foot gives <<highest|ft|3>>. Each extra foot adds friction as well as
        weight.
    """,
)
def concrete_up_a_tower(
    work: Work,
    run: float,
    height: float,
    diameter: float,
    density: float,
    stress: float,
    limit: float,
) -> Working:
    friction = stress * _wall_per_section(work, 1, diameter)
    weight = work.slip(slips.ELEVATION, right=density * GRAVITY, wrong=0)
    smooth_riser = Slip("It looks as if you left out the friction in the vertical leg.")
    climbing = weight + work.slip(smooth_riser, right=friction, wrong=0)
    no_run = Slip("It looks as if you left out the level leg.")
    level, riser = friction * work.slip(no_run, right=run, wrong=0), climbing * height
    pressure = level + riser
    work.require(pressure < limit, "the pump can reach the present height")
    spare = limit - level
    highest = spare / climbing
    return locals()


@problem(
    title="A brine line run both ways",
    kind="calculation",
    given={
        "length": Given(150, "m", vary=(90, 220, 5)),
        "diameter": Given(80, "mm", vary=(50, 100, 5)),
        "height": Given(12, "m", vary=(11.6, 12.6, 0.1)),
        "upward": Given(192, "kPa", vary=(174, 198, 1)),
        "downward": Given(88, "kPa", vary=(76, 94, 1)),
    },
    statement="""
        A straight pipe, <<length>> long with a bore of <<diameter>>, joins a pump house to a store
        <<height>> higher. When brine is pumped up it, the pressure at the bottom exceeds that at
        the top by <<upward>>. When the brine is returned at the same flow rate, the pressure at
        the bottom still exceeds that at the top, but by only <<downward>>.
    """,
    parts=[
        Number("density", "Find the density of the brine.", "kg/m³"),
        Number("stress", "Find the wall shear stress.", "Pa"),
    ],
    hint="When the flow is reversed, which force changes its direction, and which does not?",
    solution=r"""
        The same flow rate gives the same wall stress. Friction opposes the motion, while the
        weight always acts downwards. With $\Delta z$ for the height of the store above the pump
        house, the two readings are

        $$
        \rho g\,\Delta z + \frac{4 L \tau_w}{D} \quad \text{and} \quad
        \rho g\,\Delta z - \frac{4 L \tau_w}{D}.
        $$

        Half their sum is $\rho g\,\Delta z = <<static|kPa>>$, which gives
        $\rho = <<density|kg/m³>>$. Half their difference is $4 L \tau_w/D = <<friction|kPa>>$,
        which gives $\tau_w = <<stress|Pa>>$. Reversing the flow has separated friction from
        height without our knowing anything about the fluid.
    """,
)
def brine_line_both_ways(
    work: Work, length: float, diameter: float, height: float, upward: float, downward: float
) -> Working:
    one_reading = Slip("It looks as if you took the whole first reading as due to weight.")
    static = work.slip(one_reading, right=(upward + downward) / 2, wrong=upward)
    counted_twice = Slip("It looks as if you took the friction of both directions as that of one.")
    friction = (upward - downward) / work.slip(counted_twice, right=2, wrong=1)
    density = static / (GRAVITY * height)
    stress = friction / _wall_per_section(work, length, diameter)
    return locals()


@problem(
    title="A U-tube on a sloping pipe",
    kind="calculation",
    given={
        "diameter": Given(40, "mm", vary=(25, 60, 1)),
        "angle": Given(25, "°", vary=(10, 50, 1)),
        "length": Given(3, "m", vary=(2, 5, 0.25)),
        "reading": Given(45, "mm", vary=(25, 80, 1)),
        "density": Given(998, "kg/m³"),
        "mercury": Given(13550, "kg/m³"),
    },
    statement=r"""
        Water of density <<density>> flows up a pipe with a bore of <<diameter>>, which climbs at
        <<angle>>. Two pressure taps, <<length>> apart along the pipe, are joined by water-filled
        tubes to the two arms of a U-tube that hangs below them. The U-tube holds mercury, of
        density <<mercury>>, which stands <<reading>> higher in the arm joined to the upper tap.

        This instrument is a manometer, and the liquids in it and its tubes are at rest. In a
        liquid at rest, the pressure is the same at all points on one level, and rises by
        $\rho g d$ in a depth $d$, where $\rho$ is the density of that liquid.
    """,
    parts=[
        Number("loss", "Find the head loss between the taps.", "m"),
        Number("drop", "Find the pressure drop between them.", "kPa"),
        Number("stress", "Find the wall shear stress.", "Pa"),
    ],
    hint="""
        Sketch the U-tube. Work down from each tap to the level of the lower mercury surface,
        where the pressure is the same in both arms.
    """,
    solution=r"""
        Let $h$ be the reading and $\rho_m$ the density of mercury, and measure $z$ from the lower
        mercury surface. The pressure at that level is the same in both arms:

        $$
        p_1 + \rho g z_1 = p_2 + \rho g (z_2 - h) + \rho_m g h.
        $$

        Dividing by $\rho g$ shows that the fall in piezometric head is
        $h_L = h\,(\rho_m/\rho - 1) = <<loss|m>>$. The U-tube reads the friction alone, whatever
        the slope.

        The pipe rises by $l \sin\theta = <<rise|m>>$, so
        $\Delta p = \rho g\,(h_L + l \sin\theta) = <<drop|kPa|3>>$. The wall stress comes from the
        head loss only: $\tau_w = \rho g D h_L/(4 l) = <<stress|Pa>>$.
    """,
)
def u_tube_on_a_slope(
    work: Work,
    diameter: float,
    angle: float,
    length: float,
    reading: float,
    density: float,
    mercury: float,
) -> Working:
    dry_arm = Slip("It looks as if you forgot the water that stands opposite the mercury column.")
    loss = reading * (mercury / density - work.slip(dry_arm, right=1, wrong=0))
    rise = work.slip(slips.ELEVATION, right=length * sin(angle), wrong=0)
    drop = density * GRAVITY * (loss + work.slip(slips.ELEVATION_SIGN, right=rise, wrong=-rise))
    all_friction = Slip("It looks as if you took the whole pressure drop as due to friction.")
    friction = work.slip(all_friction, right=density * GRAVITY * loss, wrong=drop)
    stress = friction / _wall_per_section(work, length, diameter)
    return locals()


@problem(
    title="The drag on a cable in a pipe",
    kind="derivation",
    statement=r"""
        A cable of radius $a$ is held along the axis of a level pipe, and fluid flows steadily
        through the space round it. The flow is fully developed, with a pressure drop $\Delta p$
        in a length $l$. The fluid sticks to both surfaces, so the velocity is greatest at some
        radius $c$ between them. Take the shear stress there to be zero.
    """,
    parts=[
        Formula("stress", "Find the shear stress at a radius $r$ beyond $c$.", "dp l r c"),
        Formula("drag", "Find the drag on a length $l$ of the cable.", "dp a c"),
    ],
    hint="Balance the forces on a hollow cylinder of fluid, one of whose sides is free of stress.",
    solution=r"""
        Take the fluid between the radii $c$ and $r$. The pressure acts on two ring-shaped ends,
        and only the outer side feels a stress:

        $$
        \Delta p \cdot \pi (r^2 - c^2) = \tau \cdot 2\pi r l.
        $$

        Solve this for $\tau$. It is no longer proportional to $r$, although $c = 0$ gives back
        the result for a pipe with no cable.

        Now take the fluid between $a$ and $c$. Nothing but the cable holds it back, so the drag
        equals the net push on its ends, whose area is $\pi (c^2 - a^2)$. The force balance cannot
        find $c$ itself. That needs a law which links the stress to the motion.
    """,
)
def drag_on_a_cable(work: Work) -> Working:
    r, a, c, l, dp = sp.symbols("r a c l dp", positive=True)
    stress = dp * sp.pi * (r**2 - c**2) / (2 * sp.pi * r * l)
    drag = sp.pi * dp * (c**2 - a**2)
    return locals()


@problem(
    title="A sludge line that starts itself",
    kind="design",
    given={
        "length": Given(600, "m"),
        "fall": Given(18, "m"),
        "density": Given(1150, "kg/m³"),
        "yield_stress": Given(12, "Pa"),
        "flow_rate": Given(30, "L/s"),
    },
    statement="""
        Sludge is to drain by gravity through a full pipe, <<length>> long, from an open tank to an
        open outlet <<fall>> below its surface. The sludge has a density of <<density>> and a yield
        stress of <<yield_stress>>, which may double after a weekend at rest. The line should start
        when its valve is opened, and should run at 0.8 m/s or more when it carries <<flow_rate>>,
        so that grit does not settle. Does a bore of 150, 200 or 300 mm meet both requirements?
        Recommend the best of the three, and say what else you would provide, and what you still
        need to know.
    """,
    hint="Find the greatest wall stress that gravity can supply in each pipe, and each velocity.",
    solution=r"""
        The whole fall is available as head loss, so gravity can supply
        $\tau_w = \rho g D h_L/(4L)$. The line starts if that exceeds the yield stress.

        | Bore | Wall stress available | Velocity at <<flow_rate>> |
        |:--|--:|--:|
        | 150 mm | <<stress_150|Pa|3>> | <<speed_150|m/s|2>> |
        | 200 mm | <<stress_200|Pa|3>> | <<speed_200|m/s|2>> |
        | 300 mm | <<stress_300|Pa|3>> | <<speed_300|m/s|2>> |

        No bore meets both. Only the widest restarts after a weekend, and it is too slow.
        The narrowest barely moves even fresh sludge. The best choice is 200 mm, with a connection
        for flushing it with water before a long stop. If it is left full and $\tau_y$ doubles, a
        pump on that connection must add $4 L \tau_y/D - \rho g h_L = <<boost|kPa|2>>$ to start it.

        The force balance says whether the sludge moves, but not how fast. To be sure of the flow
        rate, we need a test of how the stress in this sludge grows as it is sheared faster.
    """,
)
def self_starting_sludge_line(
    work: Work, length: float, fall: float, density: float, yield_stress: float, flow_rate: float
) -> Working:
    bores, driving = (0.15, 0.20, 0.30), density * GRAVITY * fall
    stress_150, stress_200, stress_300 = (driving * bore / (4 * length) for bore in bores)
    speed_150, speed_200, speed_300 = (flow_rate / work.area(bore) for bore in bores)
    work.require(stress_200 < 2 * yield_stress < stress_300, "only the widest pipe restarts")
    work.require(speed_300 < 0.8 < speed_200, "only the widest pipe is too slow")
    boost = 4 * length * 2 * yield_stress / 0.20 - driving
    return locals()
