"""The exercises that follow those of core.py. Their order fixes their numbers."""

from math import cos, log, pi, radians, tan

from pipecourse import FROM_CHART, Given, Number, Slip, Work, Working, problem, sketch, slips
from pipeutils import GRAVITY
from pipeutils import display as show

from .core import FALSE_AREA, HYDRAULIC_RADIUS, LAMINAR_CONSTANT, ROUND_CONSTANT
from .drawing import METAL, WALL, arc, box


@sketch(
    alt="""The section of a duct with a flat top and bottom and semicircular ends. Its overall width
    is a and its height is b.""",
    shows="a b",
)
def _flat_oval() -> show.Sketch:
    s = show.Sketch(x=(-6.5, 6.5), y=(-1.95, 1.3))
    s.area(*arc((2, 0), 1, -90, 90), *arc((-2, 0), 1, 90, 270), **WALL)
    for side in (1, -1):
        s.line((2 * side, -1), (2 * side, 1), color=show.GREY, ls=":")
        s.line((3 * side, -0.3), (3 * side, -1.55), color=show.GREY)
        s.line((-2.4, side), (-3.7, side), color=show.GREY)
    s.dimension((-3, -1.4), (3, -1.4), "$a$", offset=(0, -4))
    s.dimension((-3.5, -1), (-3.5, 1), "$b$", offset=(-5, 0))
    s.label("semicircle", (4.5, 0.9), point_to=(2.9, 0.45))
    return s


@problem(
    title="A flat oval duct",
    kind="calculation",
    difficulty="routine",
    given={
        "width": Given(22, "in", vary=(18, 28, 1), symbol="a"),
        "height": Given(10, "in", vary=(8, 12, 1), symbol="b"),
        "flow_rate": Given(1800, "ft³/min", vary=(1400, 2400, 100), symbol="Q"),
        "length": Given(120, "ft", vary=(80, 180, 10), symbol="L"),
        "roughness": Given(0.0003, "ft", symbol="eps"),
        "density": Given(0.00233, "slug/ft³", symbol="rho"),
        "kinematic_viscosity": Given(1.61e-4, "ft²/s", symbol="nu"),
    },
    statement="""
        A level duct has a flat top and bottom, joined by two semicircles. It is <<width>> wide
        overall, <<height>> high and <<length>> long, with a roughness of <<roughness>>. It carries
        <<flow_rate>> of air, of density <<density>> and kinematic viscosity
        <<kinematic_viscosity>>. Use the hydraulic diameter throughout.
    """,
    sketch=_flat_oval,
    parts=[
        Number("size", "Find the hydraulic diameter.", "in"),
        Number("drop", "Find the pressure drop.", "lbf/ft²", FROM_CHART),
    ],
    hint="The section is a rectangle and the two halves of a circle. Find $V$ from its true area.",
    solution=r"""
        The two ends make one circle of diameter $b$, and each flat wall is $a - b$ wide.

        <<A = (a - b)*b + pi*b**2/4|ft²>>
        <<P = 2*(a - b) + pi*b|ft>>
        <<D_h = 4*A/P|ft|in>>
        <<V = Q/A|ft/s>>
        <<Re = V*D_h/nu>>

        The flow is turbulent, so the chart for round pipes serves to within about 15 %.

        <<f = Moody(Re, eps/D_h)>>
        <<dp = f*(L/D_h)*rho*V**2/2|lbf/ft²>>
    """,
)
def flat_oval_duct(
    work: Work,
    width: float,
    height: float,
    flow_rate: float,
    length: float,
    roughness: float,
    density: float,
    kinematic_viscosity: float,
) -> Working:
    overall = Slip("It looks as if you took the flat walls to be as wide as the whole duct.")
    flat = work.slip(overall, right=width - height, wrong=width)
    area = flat * height + pi * height**2 / 4
    size = work.slip(HYDRAULIC_RADIUS, right=4, wrong=1) * area / (2 * flat + pi * height)
    velocity = flow_rate / work.slip(FALSE_AREA, right=area, wrong=pi * size**2 / 4)
    reynolds = velocity * size / kinematic_viscosity
    work.regime(reynolds, "turbulent")
    factor = work.friction_factor(reynolds, roughness / size, metric=False)
    drop = factor * length / size * density * velocity**2 / 2
    return locals()


@sketch(
    alt="""A section across a V-shaped groove of depth H in a block, covered by a flat plate. Oil
    fills the triangle, and the angle between its sloping walls is marked at the apex.""",
    shows="H",
)
def _covered_groove() -> show.Sketch:
    s = show.Sketch(x=(-6.5, 6.5), y=(-0.8, 3.1))
    s.area(*box(-3.2, -0.6, 3.2, 2.4), **METAL)
    s.area(*box(-3.2, 2.4, 3.2, 2.85), **METAL)
    half = 2.4 * tan(radians(40))
    s.area((0, 0), (half, 2.4), (-half, 2.4), fill=show.OIL, **WALL)
    s.angle((0, 0), 0.9, 50, 130, "apex angle")
    for level in (0, 2.4):
        s.line((-3.9, level), (-0.2 if level == 0 else -3.2, level), color=show.GREY, ls="--")
    s.dimension((-3.7, 0), (-3.7, 2.4), "$H$", offset=(-5, 0))
    s.label("plate", (4.5, 2.62), point_to=(3, 2.62))
    s.label("oil flows into\nthe page", (4.8, 1.2), point_to=(1.1, 1.95))
    return s


@problem(
    title="Oil along a covered groove",
    kind="calculation",
    difficulty="routine",
    given={
        "depth": Given(3, "mm", vary=(2.5, 4, 0.1), symbol="H"),
        "length": Given(400, "mm", vary=(250, 600, 25), symbol="L"),
        "flow_rate": Given(90, "mL/min", vary=(50, 150, 5), symbol="Q"),
        "viscosity": Given(0.06, "Pa s", symbol="mu"),
        "density": Given(880, "kg/m³", symbol="rho"),
    },
    statement="""
        A level V-shaped groove, <<depth>> deep and <<length>> long, carries <<flow_rate>> of oil to
        the slide of a lathe. The groove has two equal walls that meet at an angle of 80°, and is
        covered by a flat plate. The oil fills it, and has a viscosity of <<viscosity>> and a
        density of <<density>>. Use Table 9.2.
    """,
    sketch=_covered_groove,
    parts=[
        Number("size", "Find the hydraulic diameter.", "mm"),
        Number("drop", "Find the pressure drop.", "kPa", tolerance=0.02),
    ],
    hint="The oil wets the plate too. Read the caption of the table before you choose a row.",
    solution=r"""
        Half the apex angle is <<take theta = 40 °|°>>. The oil wets the plate and both walls.

        <<A = H**2*tan(theta)|m²>>
        <<P = 2*H*tan(theta) + 2*H/cos(theta)|m>>
        <<D_h = 4*A/P|m|mm>>
        <<V = Q/A|m/s>>
        <<Re = rho*V*D_h/mu>>

        The flow is laminar, and the row for 40° in Table 9.2 gives <<take fRe = 53.0>>.

        <<f = fRe/Re>>
        <<dp = f*(L/D_h)*rho*V**2/2|Pa|kPa>>
    """,
    latex=LAMINAR_CONSTANT,
)
def covered_oil_groove(
    work: Work, depth: float, length: float, flow_rate: float, viscosity: float, density: float
) -> Working:
    half_width, slope = depth * tan(radians(40)), depth / cos(radians(40))
    area = half_width * depth
    no_plate = Slip("It looks as if the plate has been left out of the wetted perimeter.")
    perimeter = 2 * slope + work.slip(no_plate, right=2 * half_width, wrong=0)
    size = work.slip(HYDRAULIC_RADIUS, right=4, wrong=1) * area / perimeter
    velocity = flow_rate / work.slip(FALSE_AREA, right=area, wrong=pi * size**2 / 4)
    work.regime(density * velocity * size / viscosity, "laminar")
    whole_angle = Slip("It looks as if you entered the table with the whole angle at the apex.")
    constant = work.slip(
        ROUND_CONSTANT, right=work.slip(whole_angle, right=53, wrong=48.5), wrong=64
    )
    drop = constant * viscosity * velocity * length / (2 * size**2)
    return locals()


@sketch(
    alt="""A side view of syrup flowing from a wide chamber through a level slot, a gap b high and
    of length L, to the open air. The width a is into the page.""",
    shows="Q a b L",
)
def _syrup_slot() -> show.Sketch:
    s = show.Sketch(x=(-0.2, 13), y=(-2.5, 1.95))
    s.area(*box(0, -1.4, 3, 1.4), fill=show.OIL)
    s.area(*box(3, -0.3, 12.6, 0.3), fill=show.OIL)
    for side in (1, -1):
        lip = (0, 1.4), (3, 1.4), (3, 0.3), (9.5, 0.3), (9.5, 0.7), (3.3, 0.7), (3.3, 1.7), (0, 1.7)
        s.area(*[(x, side * y) for x, y in lip], **METAL)
    s.arrow((1, 0), (2.4, 0), color=show.BLUE, width=2)
    s.label("$Q$", (1.6, 0.45), color=show.BLUE)
    s.label("slot, of width $a$ into the page", (7.6, 1.45), point_to=(5.8, 0))
    s.dimension((8, -0.3), (8, 0.3), "$b$", offset=(5, 0))
    s.label("sheet", (11.2, 0.65))
    for place, start in ((3, -1.75), (9.5, -0.8)):
        s.line((place, start), (place, -2.1), color=show.GREY)
    s.dimension((3, -1.95), (9.5, -1.95), "$L$", offset=(0, -4))
    return s


@problem(
    title="A sheet of syrup",
    kind="calculation",
    difficulty="routine",
    key_only=True,
    given={
        "flow_rate": Given(2.4, "L/min", vary=(1.6, 3.2, 0.1), symbol="Q"),
        "gap": Given(1.5, "mm", vary=(1.2, 2, 0.1), symbol="b"),
        "width": Given(300, "mm", symbol="a"),
        "length": Given(40, "mm", vary=(30, 60, 5), symbol="L"),
        "viscosity": Given(5, "Pa s", symbol="mu"),
        "density": Given(1380, "kg/m³", symbol="rho"),
    },
    statement="""
        A machine in a bakery makes a sheet of syrup by pushing <<flow_rate>> through a level slot.
        The slot is <<width>> wide and <<gap>> high, and <<length>> long in the direction of flow.
        The syrup is Newtonian, with a viscosity of <<viscosity>> and a density of <<density>>.
        Treat the flow as fully developed between parallel plates.
    """,
    sketch=_syrup_slot,
    parts=[
        Number("drop", "Find the pressure drop along the slot.", "kPa", tolerance=0.02),
        Number("stress", "Find the shear stress on its walls.", "Pa", tolerance=0.02),
    ],
    hint="""
        Check the regime with $D_h = 2b$, and use equation (9.5). Then balance the push of the
        pressure against the drag of both plates.
    """,
    solution=r"""
        <<V = Q/(a*b)|m/s>>
        <<D_h = 2*b|m>>
        <<Re = rho*V*D_h/mu>>

        The flow is laminar, so we use equation (9.5), with $G = \Delta p/L$.

        <<dp = 12*mu*V*L/b**2|Pa|kPa>>

        The push $\Delta p\,ab$ balances the drag $2\tau_w a L$ of the two plates.

        <<tau_w = dp*b/(2*L)|Pa>>
    """,
)
def syrup_sheet_slot(
    work: Work,
    flow_rate: float,
    gap: float,
    width: float,
    length: float,
    viscosity: float,
    density: float,
) -> Working:
    one_gap = Slip("It looks as if you took the gap itself for the hydraulic diameter of a slot.")
    size = gap * work.slip(one_gap, right=2, wrong=1)
    velocity = flow_rate / (width * gap)
    work.regime(density * velocity * size / viscosity, "laminar")
    constant = work.slip(ROUND_CONSTANT, right=96, wrong=64)
    drop = constant * viscosity * velocity * length / (2 * size**2)
    one_plate = Slip("It looks as if you counted the drag of one plate. The syrup wets two.")
    stress = drop * gap / (work.slip(one_plate, right=2, wrong=1) * length)
    return locals()


@sketch(
    alt="""A conduit of length L runs full under a railway yard, between two ponds whose levels
    differ by the head loss. Its section is a rectangle of height b and width 4b.""",
    shows="Q L h_L",
)
def _conduit_under_a_yard() -> show.Sketch:
    s = show.Sketch(x=(-0.2, 13), y=(-2.2, 3))
    s.tank((0, 0), 2.2, 2.4, 1.85)
    s.tank((9.6, 0), 2.2, 2.4, 1)
    s.ground((2.2, 2.4), (9.6, 2.4))
    s.label("railway yard", (5.9, 2.72))
    s.pipe((2.1, 0.4), (9.7, 0.4), width=0.4)
    s.arrow((4.9, 1), (6.3, 1), color=show.BLUE, width=2)
    s.label("$Q$", (6.7, 1.05), color=show.BLUE)
    s.line((2.2, 1.85), (12.3, 1.85), color=show.GREY, ls="--")
    s.line((11.8, 1), (12.3, 1), color=show.GREY, ls="--")
    s.dimension((12.15, 1), (12.15, 1.85), "$h_L$", offset=(5, 0))
    s.dimension((2.2, -0.2), (9.6, -0.2), "$L$", offset=(0, -4))
    s.area(*box(4.6, -1.65, 7.2, -1), **WALL)
    s.label("section", (3.6, -1.33))
    s.label("$4b$", (5.9, -1.95))
    s.label("$b$", (7.5, -1.33))
    return s


@problem(
    title="A low conduit under a railway yard",
    kind="calculation",
    difficulty="standard",
    key_only=True,
    given={
        "flow_rate": Given(80, "ft³/s", vary=(50, 120, 5), symbol="Q"),
        "length": Given(1600, "ft", vary=(1200, 2200, 50), symbol="L"),
        "fall": Given(4, "ft", vary=(3, 6, 0.25), symbol="h_L"),
        "roughness": Given(0.003, "ft", symbol="eps"),
        "kinematic_viscosity": Given(1.21e-5, "ft²/s", symbol="nu"),
    },
    statement="""
        A concrete conduit, <<length>> long, is to carry <<flow_rate>> of water under a railway
        yard, between two ponds whose levels differ by <<fall>>. There is little depth to spare, so
        its section will be a rectangle four times as wide as it is high. It runs full, its
        roughness is <<roughness>>, and the kinematic viscosity is <<kinematic_viscosity>>. Count
        only friction, and use the effective diameter with Table 9.1.
    """,
    sketch=_conduit_under_a_yard,
    parts=[
        Number("height", "Find the least inside height that will serve.", "ft", tolerance=0.02),
        Number("velocity", "Find the velocity in a conduit of that size.", "ft/s", FROM_CHART),
    ],
    hint="""
        Write $A$ and $D_h$ in terms of the height $b$, and solve equation (9.1) for $b^5$. Then
        guess $f$ and iterate, as for an unknown diameter in chapter 8.
    """,
    solution=r"""
        With a height $b$, the area is $4b^2$ and the perimeter is $10b$, so $D_h = 1.6b$. Equation
        (9.1) becomes

        $$
        h_L = f\,\frac{L}{1.6b}\,\frac{Q^2}{2g\,(4b^2)^2} = \frac{f L Q^2}{51.2\,g\,b^5}.
        $$

        For an aspect ratio of 0.25, Table 9.1 gives <<take fRe = 72.93>>. We guess
        <<take f = 0.025>>, and iterate.

        <<passes f>>
        <<b = (f*L*Q**2/(51.2*g*h_L))**(1/5)|ft>>
        <<V = Q/(4*b**2)|ft/s>>
        <<D_h = 1.6*b|ft>>
        <<D_eff = 64*D_h/fRe|ft>>
        <<Re_eff = V*D_eff/nu>>
        <<f = Moody(Re_eff, eps/D_eff)>>
        <<table f in, b, V, Re_eff, f>>

        The passes settle at $b = <<b>>$ and $V = <<V>>$, where the flow is turbulent.
    """,
    latex=LAMINAR_CONSTANT,
)
def low_railway_conduit(
    work: Work,
    flow_rate: float,
    length: float,
    fall: float,
    roughness: float,
    kinematic_viscosity: float,
) -> Working:
    def flow_in(low_side: float) -> tuple[float, float, float]:
        size = work.slip(HYDRAULIC_RADIUS, right=1.6, wrong=0.4) * low_side
        speed = flow_rate / work.slip(FALSE_AREA, right=4 * low_side**2, wrong=pi * size**2 / 4)
        effective = 64 / 72.93 * size
        reynolds = speed * effective / kinematic_viscosity
        factor = work.friction_factor(reynolds, roughness / effective, metric=False)
        return speed, reynolds, factor * length / size * speed**2 / (2 * GRAVITY)

    height = work.root(lambda trial: flow_in(trial)[2] - fall, 0.05, 10)
    velocity, reynolds, _ = flow_in(height)
    work.regime(reynolds, "turbulent")
    return locals()


@sketch(
    alt="""Rods of diameter d stand on a square grid with a spacing s, seen from above. A dashed
    square joins the centres of four of them, and encloses one channel of water.""",
    shows="d s",
)
def _rod_lattice() -> show.Sketch:
    s = show.Sketch(x=(-2.6, 10.4), y=(-1.2, 3.9))
    s.area(*box(-1, -1, 7, 3))
    for column in range(4):
        for row in range(2):
            s.area(*arc((2 * column, 2 * row), 0.73), **METAL)
    s.line(*box(4, 0, 6, 2), (4, 0), ls="--")
    for place in (2, 4):
        s.line((place, 2), (place, 3.4), color=show.GREY)
    s.dimension((2, 3.25), (4, 3.25), "$s$")
    s.dimension((-0.73, 2), (0.73, 2), "$d$")
    s.label("rod", (0, 0))
    s.label("one channel,\nwith water flowing\nout of the page", (8.75, 1), point_to=(5.1, 1))
    return s


@problem(
    title="Water rising among fuel rods",
    kind="calculation",
    difficulty="challenging",
    given={
        "rod": Given(0.374, "in", symbol="d"),
        "pitch": Given(0.5, "in", vary=(0.48, 0.55, 0.01), symbol="s"),
        "length": Given(12, "ft", symbol="L"),
        "flow_rate": Given(7, "gpm", vary=(5, 8.5, 0.25), symbol="Q"),
        "density": Given(1.4, "slug/ft³", symbol="rho"),
        "kinematic_viscosity": Given(1.3e-6, "ft²/s", symbol="nu"),
    },
    statement="""
        A reactor has a great many smooth vertical rods, of diameter <<rod>> and length <<length>>.
        They stand on a square grid, with their centres <<pitch>> apart. Hot water flows upwards
        along them, at <<flow_rate>> in each channel between four rods. Take its density as
        <<density>> and its kinematic viscosity as <<kinematic_viscosity>> throughout. Ignore the
        supports of the rods, and use the hydraulic diameter alone to find the friction factor.
    """,
    sketch=_rod_lattice,
    parts=[
        Number("size", "Find the hydraulic diameter of a channel.", "in"),
        Number("drop", "By how much does the pressure fall from bottom to top?", "psi", 0.04),
        Number("drag", "Find the force of friction on one rod.", "lbf", FROM_CHART),
    ],
    hint="""
        Only solid wall counts in the wetted perimeter. For the force, balance the pressure, weight
        and friction on the water in one channel, as in chapter 2.
    """,
    solution=r"""
        A channel is a square less four quarters of a rod. The flow is the same on both sides of
        each gap between two rods, so no shear stress acts there. The wetted perimeter is only that
        of the four quarters, $\pi d$.

        <<A = s**2 - pi*d**2/4|ft²>>
        <<D_h = 4*A/(pi*d)|ft|in>>
        <<V = Q/A|ft/s>>
        <<Re = V*D_h/nu>>

        The flow is turbulent.

        <<f = Moody(Re, 0)>>
        <<h_L = f*(L/D_h)*V**2/(2*g)|ft>>

        The velocity does not change, so the pressure falls because of the rise and the friction.

        <<dp = rho*g*(L + h_L)|lbf/ft²|psi>>

        The net push on the water in a channel balances its weight and the drag of four quarters of
        a rod. That drag equals the force of friction $F$ on one whole rod.

        <<F = (dp - rho*g*L)*A|lbf>>

        This force acts upwards on the rod. The part of the pressure drop that lifts the water adds
        nothing to the friction.
    """,
)
def fuel_rod_channel(
    work: Work,
    rod: float,
    pitch: float,
    length: float,
    flow_rate: float,
    density: float,
    kinematic_viscosity: float,
) -> Working:
    area = pitch**2 - pi * rod**2 / 4
    open_sides = Slip("It looks as if you counted the channel's open sides as wetted perimeter.")
    perimeter = pi * rod + work.slip(open_sides, right=0, wrong=4 * (pitch - rod))
    size = work.slip(HYDRAULIC_RADIUS, right=4, wrong=1) * area / perimeter
    velocity = flow_rate / work.slip(FALSE_AREA, right=area, wrong=pi * size**2 / 4)
    reynolds = velocity * size / kinematic_viscosity
    work.regime(reynolds, "turbulent")
    friction = (
        work.friction_factor(reynolds, metric=False) * length / size * density * velocity**2 / 2
    )
    drop = friction + density * GRAVITY * work.slip(slips.ELEVATION, right=length, wrong=0)
    all_drag = Slip("It looks as if you took the whole push as drag. Part carries the weight.")
    drag = work.slip(all_drag, right=friction, wrong=drop) * area
    return locals()


@sketch(
    alt="""A tank holds oil to a depth H above a vertical pipe of length L and bore Do, which is
    open at the bottom. A rod of diameter Di lies along the whole axis of the pipe.""",
    shows="H L D_o D_i",
)
def _rod_in_a_drain() -> show.Sketch:
    s = show.Sketch(x=(-0.2, 13), y=(-0.95, 6.35))
    s.tank((3.8, 3.8), 4.6, 1.9, 1.4, fill=show.OIL)
    s.line((3.8, 5.7), (7.5, 5.7), (7.5, 6.1), lw=1.8)
    s.line((7.75, 6.1), (7.75, 5.7), (8.4, 5.7), lw=1.8)
    s.label("vent", (8.35, 6.05))
    s.pipe((6.1, 3.83), (6.1, 0), width=0.9, fill=show.OIL)
    s.area(*box(6, 0, 6.2, 3.8), **METAL | {"fill": show.GREY})
    s.label("rod, diameter $D_i$", (9, 2.6), point_to=(6.2, 2.3))
    s.label("pipe, bore $D_o$", (8.8, 1.2), point_to=(6.58, 1))
    s.arrow((6.1, -0.15), (6.1, -0.9), color=show.BLUE, width=2)
    s.label("$Q$", (6.55, -0.55), color=show.BLUE)
    for level, end in ((0, 5.5), (3.8, 3.8), (5.2, 3.8)):
        s.line((2.9, level), (end, level), color=show.GREY, ls="--")
    s.dimension((3.1, 0), (3.1, 3.8), "$L$", offset=(-5, 0))
    s.dimension((3.1, 3.8), (3.1, 5.2), "$H$", offset=(-5, 0))
    return s


@problem(
    title="A heating rod in a drain pipe",
    kind="calculation",
    difficulty="challenging",
    key_only=True,
    given={
        "depth": Given(2, "m", vary=(1.2, 3, 0.1), symbol="H"),
        "length": Given(6, "m", vary=(4, 8, 0.5), symbol="L"),
        "outer": Given(50, "mm", vary=(44, 54, 2), symbol="D_o"),
        "inner": Given(10, "mm", vary=(6, 12, 1), symbol="D_i"),
        "density": Given(960, "kg/m³", symbol="rho"),
        "viscosity": Given(1.5, "Pa s", vary=(1.4, 2.2, 0.1), symbol="mu"),
    },
    statement="""
        Heavy fuel oil stands <<depth>> deep in a vented tank. It drains to the open air through a
        vertical pipe in its floor, <<length>> long with a bore of <<outer>>. A heating rod of
        diameter <<inner>> has been fitted along the whole axis of the pipe, for use in winter. It
        is now switched off, and the oil has a density of <<density>> and a viscosity of
        <<viscosity>>. Take the level as steady and the flow as fully developed, and neglect the
        velocity head.
    """,
    sketch=_rod_in_a_drain,
    parts=[
        Number("flow_rate", "Find the flow rate.", "L/min", tolerance=0.02),
        Number(
            "pressure",
            "The tank is built to withstand pressure. Its vent is closed, and air is pumped in "
            "above the oil. What gauge pressure restores the flow that the vented tank gave before "
            "the rod was fitted?",
            "kPa gauge",
            tolerance=0.03,
        ),
    ],
    hint=r"""
        The energy equation gives $h_L$, and then $G = \rho g h_L/L$. Use equations (9.6) and (9.4)
        with the rod, and Poiseuille's law without it. A laminar flow is proportional to the head.
    """,
    solution=r"""
        From the surface to the outlet, friction takes the whole fall.

        <<h_L = H + L|m>>
        <<G = rho*g*h_L/L|Pa/m>>

        We suppose that the flow is laminar, and use equations (9.6) and (9.4).

        <<k = D_i/D_o>>
        <<fRe = 64*(1 - k)**2/(1 + k**2 + (1 - k**2)/ln(k))>>
        <<D_h = D_o - D_i|m>>
        <<V = 2*G*D_h**2/(mu*fRe)|m/s>>
        <<Q = V*pi*(D_o**2 - D_i**2)/4|m³/s|L/min>>

        Without the rod $G$ is the same, and Poiseuille's law gives the flow.

        <<Q_0 = pi*G*D_o**4/(128*mu)|m³/s|L/min>>
        <<Re_0 = 4*rho*Q_0/(pi*mu*D_o)>>

        At the same flow the annulus has a lower Reynolds number still, so every case is laminar.
        A laminar flow is proportional to the head, which must therefore be multiplied by $Q_0/Q$.
        The air supplies the increase.

        <<p = rho*g*h_L*(Q_0/Q - 1)|Pa|kPa>>

        The rod blocks only <<blocked|%|2>> of the area, but it takes away <<lost|%|2>> of the flow.
    """,
    latex=LAMINAR_CONSTANT,
)
def heating_rod_in_drain(
    work: Work,
    depth: float,
    length: float,
    outer: float,
    inner: float,
    density: float,
    viscosity: float,
) -> Working:
    depth_only = Slip("It looks as if you left out the fall along the pipe itself.")
    pipe_only = Slip("It looks as if you left out the depth of oil in the tank.")
    head = work.slip(pipe_only, right=depth, wrong=0) + work.slip(depth_only, right=length, wrong=0)
    gradient = density * GRAVITY * head / length
    ratio, size = inner / outer, outer - inner
    exact = 64 * (1 - ratio) ** 2 / (1 + ratio**2 + (1 - ratio**2) / log(ratio))
    constant = work.slip(ROUND_CONSTANT, right=exact, wrong=64)
    area = work.slip(FALSE_AREA, right=outer**2 - inner**2, wrong=size**2) * pi / 4
    flow_rate = 2 * gradient * size**2 / (viscosity * constant) * area
    before = pi * gradient * outer**4 / (128 * viscosity)
    work.regime(4 * density * before / (pi * viscosity * outer), "laminar")
    work.require((before / area) ** 2 / GRAVITY < 0.02 * head, "the velocity head is small")
    no_gravity = Slip("It looks as if the air supplies the whole head. Gravity still gives part.")
    multiple = before / flow_rate - work.slip(no_gravity, right=1, wrong=0)
    pressure = density * GRAVITY * head * multiple
    blocked, lost = ratio**2, 1 - flow_rate / before
    return locals()
