"""The exercises that open the chapter's list. Their order fixes their numbers."""

from math import pi, sqrt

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
from pipeutils import GRAVITY, Annulus, Rectangle
from pipeutils import display as show

from .drawing import METAL, WALL, arc, box

FALSE_AREA = Slip("It looks as if you made an area from the hydraulic diameter. Use the true area.")
ROUND_CONSTANT = Slip("It looks as if you used f = 64/Re, which holds only for a round pipe.")
HYDRAULIC_RADIUS = Slip("It looks as if you took A/P for the hydraulic diameter. It is 4A/P.")
LAMINAR_CONSTANT = {"fRe": r"(f\,\mathrm{Re})"}


@problem(
    title="A square duct and the circle inside it",
    kind="concept",
    difficulty="standard",
    statement="""
        A square duct with 100 mm sides and a round pipe of 100 mm bore have the same hydraulic
        diameter. A colleague concludes that equal lengths of them will lose about the same head
        when they carry the same turbulent flow rate. Judge this conclusion, and say what must
        be equal for two such ducts to lose the same head.
    """,
    parts=[
        Choice(
            "At the same flow rate, the square duct loses",
            [
                Wrong(
                    "about the same head, since the hydraulic diameters are equal.",
                    "The loss also depends on the velocity. Do the two ducts have the same area?",
                ),
                Wrong(
                    "more head, since it has a longer wetted perimeter.",
                    "It has more area in just the same proportion, which is what equal hydraulic "
                    "diameters mean.",
                ),
                Right(
                    "much less head, since its mean velocity is lower.",
                    "Its corners give it more area, and the loss goes nearly as V².",
                ),
                Wrong(
                    "a tenth less head, since its laminar constant is 57 and not 64.",
                    "This flow is turbulent, and that constant then changes f very little. Compare "
                    "the areas.",
                ),
            ],
        )
    ],
    hint="The hydraulic diameter is not the only quantity in the Darcy–Weisbach equation.",
    solution=r"""
        The colleague is wrong. The loss is $f\,(L/D_h)\,V^2/2g$, so equal hydraulic diameters give
        nearly equal losses at the same *velocity*.

        The square has its corners as well, and so has <<extra|%|2>> more
        area than the circle. At the same flow rate its velocity is only <<slower|%|2>> of the
        pipe's. That leaves <<share|%|2>> of the velocity head, and the friction factor changes
        only a little, so the square loses about two thirds as much head.

        The hydraulic diameter tells us how much area a duct has for its wall, and not how much
        area it has.
    """,
)
def square_round_a_circle(work: Work) -> Working:
    slower = pi / 4
    extra = 1 / slower - 1
    share = slower**2
    return locals()


@sketch(
    alt="""A spool of diameter D lies centrally in the bore of a valve, seen from the side and from
    the end. Oil leaks along a thin gap b all round it, of length L, from the higher pressure.""",
    shows="D b L dp",
)
def _spool_in_its_bore() -> show.Sketch:
    s = show.Sketch(x=(-0.2, 13), y=(-2.5, 2.3))
    s.area(*box(0, -1.3, 8, 1.3), fill=show.OIL)
    for side in (1, -1):
        s.area(*box(0, 1.3 * side, 8, 1.7 * side), **METAL)
        s.arrow((3.3, 1.15 * side), (4.7, 1.15 * side), color=show.BLUE, width=1.2)
    half = [(0, 0.25), (2.5, 0.25), (2.5, 1), (5.5, 1), (5.5, 0.25), (8, 0.25)]
    s.area(*half, *[(x, -y) for x, y in half[::-1]], **METAL)
    s.label("spool", (3.5, 0))
    s.dimension((4.7, -1), (4.7, 1), "$D$", offset=(4, 0))
    s.label(r"$p + \Delta p$", (1.2, 0.75))
    s.label("$p$", (6.8, 0.75))
    s.dimension((2.5, -1.95), (5.5, -1.95), "$L$", offset=(0, -4))
    s.area(*arc((10.8, 0), 1.7), **METAL)
    s.area(*arc((10.8, 0), 1.3), **METAL | {"fill": show.OIL})
    s.area(*arc((10.8, 0), 1), **METAL)
    s.label("gap $b$", (12.2, 1.95), point_to=(11.4, 0.98))
    s.label("from the end", (10.8, -2.15))
    return s


@problem(
    title="Leakage past a valve spool",
    kind="calculation",
    difficulty="standard",
    given={
        "diameter": Given(20, "mm", vary=(12, 32, 2), symbol="D"),
        "gap": Given(12, "μm", vary=(8, 16, 1), symbol="b"),
        "length": Given(8, "mm", vary=(6, 12, 1), symbol="L"),
        "drop": Given(14, "MPa", vary=(7, 21, 1), symbol="dp"),
        "viscosity": Given(0.030, "Pa s", vary=(0.024, 0.050, 0.002), symbol="mu"),
        "density": Given(870, "kg/m³", symbol="rho"),
        "limit": Given(400, "mL/min", vary=(320, 600, 20), symbol="Q_max"),
    },
    statement="""
        In a hydraulic valve, a cylindrical spool <<diameter>> across rests centrally in its bore,
        with a gap of <<gap>> all round. The gap is <<length>> long, and the pressures at its two
        ends differ by <<drop>>. The oil has a viscosity of <<viscosity>> and a density of
        <<density>>.
    """,
    parts=[
        Number("leak", "Find the rate at which oil leaks through the gap.", "mL/min"),
        Number("worn", "Wear widens the gap. At what gap does the leak reach <<limit>>?", "μm"),
    ],
    sketch=_spool_in_its_bore,
    hint="The gap is tiny beside the diameter. Unroll it into a slot between parallel plates.",
    solution=r"""
        Unrolled, the gap is a slot of width $\pi D$ between parallel plates, with $D_h = 2b$. If
        the flow is laminar, equation (9.5) gives its velocity.

        <<V = b**2*dp/(12*mu*L)|m/s>>
        <<Re = 2*rho*V*b/mu>>

        So it is laminar.

        <<Q = V*pi*D*b|m³/s|mL/min>>

        Both the velocity and the area grow with the gap, and the leak goes as $b^3$.

        <<b_worn = b*(Q_max/Q)**(1/3)|m|μm>>
        <<Re_worn = Re*Q_max/Q>>

        The flow in the worn gap is still laminar, so the cube law holds.
    """,
)
def spool_leakage(
    work: Work,
    diameter: float,
    gap: float,
    length: float,
    drop: float,
    viscosity: float,
    density: float,
    limit: float,
) -> Working:
    one_gap = Slip("It looks as if you took the gap itself for the hydraulic diameter of a slot.")
    size = work.slip(one_gap, right=2 * gap, wrong=gap)
    constant = work.slip(ROUND_CONSTANT, right=96, wrong=64)
    velocity = 2 * drop * size**2 / (constant * viscosity * length)
    reynolds = density * velocity * size / viscosity
    work.regime(reynolds, "laminar")
    width = pi * diameter
    leak = velocity * width * gap
    growth = limit / leak
    work.require(growth > 1, "the new valve leaks less than the limit")
    fourth_power = Slip("It looks as if you used the fourth-power law of a round pipe for a slot.")
    work.regime(reynolds * growth, "laminar")
    worn = gap * growth ** (1 / work.slip(fourth_power, right=3, wrong=4))
    return locals()


@sketch(
    alt="""Part of the face of a core. Folded foil between flat sheets forms rows of equilateral
    triangles with sides s, and the air flows along every one of them.""",
    shows="s",
)
def _folded_foil() -> show.Sketch:
    s = show.Sketch(x=(-0.3, 13), y=(-0.85, 3))
    side, height = 1.6, 0.8 * sqrt(3)
    s.area(*box(0, 0, 8, 2 * height))
    for row in range(2):
        s.line(*[(n * side / 2, (row + n % 2) * height) for n in range(11)], lw=1.4)
    for row in range(3):
        s.line((0, row * height), (8, row * height), lw=1.8)
    s.dimension((3.2, -0.3), (4.8, -0.3), "$s$", offset=(0, -4))
    s.label("folded foil", (10.2, 2.4), point_to=(7.55, 2.17))
    s.label("one passage, with air\nflowing into the page", (10.7, 0.7), point_to=(7.2, 0.45))
    return s


@problem(
    title="The passages of a heat exchanger",
    kind="calculation",
    difficulty="standard",
    given={
        "count": Given(9000, vary=(8000, 14000, 500), symbol="N"),
        "side": Given(3.0, "mm", vary=(2.4, 3.6, 0.1), symbol="s"),
        "length": Given(300, "mm", vary=(250, 400, 10), symbol="L"),
        "flow_rate": Given(70, "L/s", vary=(40, 90, 5), symbol="Q"),
        "density": Given(1.20, "kg/m³", symbol="rho"),
        "viscosity": Given(1.8e-5, "Pa s", symbol="mu"),
    },
    statement=r"""
        The core of a heat exchanger is made of folded foil, which forms <<count>> passages side by
        side. Each is <<length>> long, and its section is an equilateral triangle with sides of
        <<side>>, for which the laminar $f\,\mathrm{Re}$ is 160/3. The passages share <<flow_rate>>
        of air, of density <<density>> and viscosity <<viscosity>>. Take the flow to be fully
        developed throughout.
    """,
    parts=[
        Number("size", "Find the hydraulic diameter of a passage.", "mm"),
        Number("drop", "Find the pressure drop along the passages.", "Pa"),
    ],
    sketch=_folded_foil,
    hint="Work with one passage and its share of the flow. All have the same pressure drop.",
    solution=r"""
        We work with one passage, whose perimeter is $3s$.

        <<A = sqrt(3)*s**2/4|m²>>
        <<D_h = 4*A/(3*s)|m|mm>>

        The velocity comes from the true area of all the passages.

        <<V = Q/(N*A)|m/s>>
        <<Re = rho*V*D_h/mu>>

        The flow is laminar, so $f\,\mathrm{Re} = 160/3$.

        <<f = 160/(3*Re)>>
        <<dp = f*(L/D_h)*rho*V**2/2|Pa>>

        The passages lie side by side, so this is also the drop across the whole core.
    """,
)
def triangular_passages(
    work: Work,
    count: float,
    side: float,
    length: float,
    flow_rate: float,
    density: float,
    viscosity: float,
) -> Working:
    area = sqrt(3) * side**2 / 4
    size = work.slip(HYDRAULIC_RADIUS, right=4, wrong=1) * area / (3 * side)
    velocity = flow_rate / count / work.slip(FALSE_AREA, right=area, wrong=pi * size**2 / 4)
    reynolds = density * velocity * size / viscosity
    work.regime(reynolds, "laminar")
    work.require(0.06 * reynolds * size < 0.2 * length, "the entrance region is short")
    factor = work.slip(ROUND_CONSTANT, right=160 / 3, wrong=64) / reynolds
    drop = factor * length / size * density * velocity**2 / 2
    return locals()


@sketch(
    alt="""Water goes down a pipe in the middle of a vertical well of depth L, and comes up the gap
    between the pipe and the casing. A section shows the casing's bore Do and the pipe's outside
    diameter Di.""",
    shows="Q L D_o D_i",
)
def _cased_well() -> show.Sketch:
    s = show.Sketch(x=(-0.2, 13), y=(-0.3, 6.1))
    s.ground((0.2, 4.5), (2.4, 4.5))
    s.ground((4.4, 4.5), (6.4, 4.5))
    s.area(*box(2.4, 0, 4.4, 4.7))
    s.line((2.4, 4.7), (2.4, 0), (4.4, 0), (4.4, 4.7), lw=1.8)
    s.area(*box(3, 4.6, 3.8, 5.9))
    for side in (1, -1):
        s.line((3.4 + 0.4 * side, 0.45), (3.4 + 0.4 * side, 5.9), lw=1.8)
        s.arrow((3.4 + 0.7 * side, 1.9), (3.4 + 0.7 * side, 3), color=show.BLUE)
        s.arrow((3.4 + 0.7 * side, 4.85), (3.4 + 1.6 * side, 5.05), color=show.BLUE)
    s.arrow((3.4, 5), (3.4, 3.7), color=show.BLUE, width=2)
    s.label("$Q$", (3.4, 5.4), color=show.BLUE)
    s.label("foot of the gap", (6.2, 0.3), point_to=(4.1, 0.5))
    for level in (0.45, 4.7):
        s.line((0.9, level), (2.3, level), color=show.GREY, ls="--")
    s.dimension((1.1, 0.45), (1.1, 4.7), "$L$", offset=(-5, 0))
    for radius, level, name, away in ((1.7, 1.1, "$D_o$", -4), (1.15, 5.2, "$D_i$", 4)):
        s.area(*arc((10.3, 3.2), radius), **WALL)
        for side in (1, -1):
            s.line((10.3 + side * radius, 3.2), (10.3 + side * radius, level), color=show.GREY)
        s.dimension((10.3 - radius, level), (10.3 + radius, level), name, offset=(0, away))
    s.label("down", (10.3, 3.2))
    s.label("up", (12.5, 4.4), point_to=(11.65, 3.7))
    return s


@problem(
    title="Flushing a cased well",
    kind="calculation",
    difficulty="challenging",
    given={
        "flow_rate": Given(170, "gpm", vary=(130, 220, 5), symbol="Q"),
        "depth": Given(200, "ft", vary=(120, 400, 10), symbol="L"),
        "outer": Given(4.0, "in", vary=(3.8, 4.2, 0.1), symbol="D_o"),
        "inner": Given(2.875, "in", symbol="D_i"),
        "roughness": Given(0.00015, "ft", symbol="eps"),
        "density": Given(1.94, "slug/ft³", symbol="rho"),
        "kinematic_viscosity": Given(1.2e-5, "ft²/s", symbol="nu"),
    },
    statement=r"""
        A driller flushes a vertical well <<depth>> deep by pumping <<flow_rate>> of water down a
        pipe whose outside diameter is <<inner>>. The water returns up the gap between that pipe
        and a concentric casing of bore <<outer>>, and spills out at the top. Both walls have a
        roughness of <<roughness>>. The water has a density of <<density>> and a kinematic viscosity
        of <<kinematic_viscosity>>. Use the effective diameter: the laminar $f\,\mathrm{Re}$ of this
        annulus is <<constant||3>>.
    """,
    parts=[
        Number("loss", "Find the head lost in the gap.", "ft", tolerance=FROM_CHART),
        Number("pressure", "Find the gauge pressure at the foot of the gap.", "psi gauge", 0.02),
    ],
    latex=LAMINAR_CONSTANT,
    sketch=_cased_well,
    hint="One diameter goes into the friction factor, and another into the loss. The water rises.",
    solution=r"""
        <<A = pi*(D_o**2 - D_i**2)/4|ft²>>
        <<V = Q/A|ft/s>>
        <<D_h = D_o - D_i|ft>>
        <<Re = V*D_h/nu>>

        The flow is turbulent. The laminar constant, <<take fRe = constant>>, gives the effective
        diameter, which goes into the friction factor.

        <<D_eff = 64*D_h/fRe|ft>>
        <<Re_eff = V*D_eff/nu>>
        <<f = Moody(Re_eff, eps/D_eff)>>

        The hydraulic diameter goes into the loss.

        <<h_L = f*(L/D_h)*V**2/(2*g)|ft>>

        The velocity is the same at both ends of the gap, and the top is at atmospheric pressure.
        The pressure at the foot must both lift the water and overcome friction.

        <<p = rho*g*(L + h_L)|lbf/ft²|psi>>
    """,
)
def flushing_a_well(
    work: Work,
    flow_rate: float,
    depth: float,
    outer: float,
    inner: float,
    roughness: float,
    density: float,
    kinematic_viscosity: float,
) -> Working:
    constant = float(Annulus(outer_diameter=outer, inner_diameter=inner).laminar_f_re)
    area, size = work.area(outer) - work.area(inner), outer - inner
    velocity = flow_rate / work.slip(FALSE_AREA, right=area, wrong=pi * size**2 / 4)
    reynolds = velocity * size / kinematic_viscosity
    work.regime(reynolds, "turbulent")
    effective = 64 * size / constant
    effective_reynolds, relative = reynolds * effective / size, roughness / effective
    factor = work.friction_factor(effective_reynolds, relative, metric=False)
    in_the_loss = Slip("It looks as if you put the effective diameter into L/D. It only finds f.")
    diameters = depth / work.slip(in_the_loss, right=size, wrong=effective)
    loss = factor * diameters * velocity**2 / (2 * GRAVITY)
    lift = work.slip(slips.ELEVATION, right=depth, wrong=0)
    pressure = density * GRAVITY * (loss + work.slip(slips.ELEVATION_SIGN, right=lift, wrong=-lift))
    return locals()


@sketch(
    alt="""The section of a tunnel, with a flat floor of width a, upright walls of height b and a
    semicircular roof.""",
    shows="a b",
)
def _arched_section() -> show.Sketch:
    s = show.Sketch(x=(-6.5, 6.5), y=(-0.95, 3.85))
    s.area((-2.3, -0.25), (2.3, -0.25), *arc((0, 1.4), 2.3, 0, 180), fill=show.SHADE)
    s.area((-2, 0), (2, 0), *arc((0, 1.4), 2, 0, 180), **WALL)
    s.line((-3, 1.4), (2, 1.4), color=show.GREY, ls="--")
    s.line((-3, 0), (-2, 0), color=show.GREY, ls="--")
    s.dimension((-2.8, 0), (-2.8, 1.4), "$b$", offset=(-5, 0))
    s.dimension((-2, -0.45), (2, -0.45), "$a$", offset=(0, -4))
    s.label("air", (0, 2.2))
    s.label("semicircular roof", (4.2, 3.3), point_to=(1.64, 2.55))
    s.label("rock", (3.5, 0.7), point_to=(2.15, 0.7))
    return s


@problem(
    title="Air along an arched mine tunnel",
    kind="calculation",
    difficulty="standard",
    given={
        "width": Given(4.0, "m", vary=(3.0, 5.4, 0.2), symbol="a"),
        "wall": Given(1.5, "m", vary=(1.2, 2.4, 0.1), symbol="b"),
        "length": Given(900, "m", vary=(600, 1600, 50), symbol="L"),
        "roughness": Given(60, "mm", vary=(30, 100, 5), symbol="eps"),
        "drop": Given(150, "Pa", vary=(80, 240, 10), symbol="dp"),
        "density": Given(1.20, "kg/m³", symbol="rho"),
        "kinematic_viscosity": Given(1.5e-5, "m²/s", symbol="nu"),
    },
    statement="""
        A level mine tunnel has a flat floor <<width>> wide, upright walls <<wall>> high, and a
        semicircular roof that spans them. The rock has a roughness of <<roughness>>. A fan keeps
        up a pressure drop of <<drop>> along <<length>> of the tunnel. The air has a density of
        <<density>> and a kinematic viscosity of <<kinematic_viscosity>>. No laminar constant is
        known for this shape, so use the hydraulic diameter throughout.
    """,
    parts=[
        Number("size", "Find the hydraulic diameter.", "m"),
        Number("flow_rate", "Find the flow rate of air.", "m³/s", tolerance=FROM_CHART),
    ],
    sketch=_arched_section,
    hint="The air rubs on the floor too. For a first $f$, take the flow to be fully rough.",
    solution=r"""
        The section is a rectangle and a semicircle. The air rubs on the floor, the two walls and
        the roof.

        <<A = a*b + pi*a**2/8|m²>>
        <<P = a + 2*b + pi*a/2|m>>
        <<D_h = 4*A/P|m>>

        The velocity is unknown, so we start from the fully rough friction factor.

        <<f = (-2*log(eps/(3.7*D_h)))**-2>>
        <<V = sqrt(2*dp*D_h/(rho*f*L))|m/s>>
        <<Re = V*D_h/nu>>

        Then $(\varepsilon/D_h)\,\mathrm{Re} = <<product||2>>$, so the wall is fully rough, and we
        need no second pass. The flow rate comes from the true area.

        <<Q = V*A|m³/s>>
    """,
)
def arched_tunnel(
    work: Work,
    width: float,
    wall: float,
    length: float,
    roughness: float,
    drop: float,
    density: float,
    kinematic_viscosity: float,
) -> Working:
    area = width * wall + pi * width**2 / 8
    no_floor = Slip("It looks as if the floor has been left out of the wetted perimeter.")
    perimeter = work.slip(no_floor, right=width, wrong=0) + 2 * wall + pi * width / 2
    size = work.slip(HYDRAULIC_RADIUS, right=4, wrong=1) * area / perimeter
    relative = roughness / size

    def excess(speed: float) -> float:
        friction = work.friction_factor(speed * size / kinematic_viscosity, relative)
        return friction * length / size * density * speed**2 / 2 - drop

    velocity = work.root(excess, 0.01, 1e5)
    reynolds = velocity * size / kinematic_viscosity
    work.regime(reynolds, "turbulent")
    product = relative * reynolds
    work.require(product > 1000, "the wall is fully rough")
    flow_rate = velocity * work.slip(FALSE_AREA, right=area, wrong=pi * size**2 / 4)
    return locals()


@sketch(alt="An ellipse centred on the origin, with a semi-axis a along y and b along z.")
def _ellipse() -> show.Sketch:
    s = show.Sketch(x=(-6.5, 6.5), y=(-2.3, 2.5))
    s.area(*arc((0, 0), 1) * (3, 1.4), **WALL)
    s.arrow((0, 0), (4, 0), width=0.8)
    s.arrow((0, 0), (0, 2.2), width=0.8)
    s.label("$y$", (4.3, 0))
    s.label("$z$", (0.3, 2.15))
    s.line((-3.7, 1.4), (0, 1.4), color=show.GREY, ls="--")
    s.line((-3.7, 0), (0, 0), (0, -1.9), color=show.GREY, ls="--")
    s.line((3, 0), (3, -1.9), color=show.GREY, ls="--")
    s.dimension((-3.5, 0), (-3.5, 1.4), "$b$", offset=(-5, 0))
    s.dimension((0, -1.75), (3, -1.75), "$a$", offset=(0, -4))
    return s


@problem(
    title="A tube squashed into an ellipse",
    kind="derivation",
    difficulty="challenging",
    statement=r"""
        The wall of a tube is the ellipse $y^2/a^2 + z^2/b^2 = 1$, whose area is $\pi a b$. Laminar
        flow along it obeys $\mu\,(\partial^2 u/\partial y^2 + \partial^2 u/\partial z^2) = -G$,
        where $G$ is the pressure drop per unit length. Show that
        $u = u_{\max}(1 - y^2/a^2 - z^2/b^2)$ is the solution.
    """,
    parts=[
        Formula("peak", r"Find $u_{\max}$.", "G a b mu"),
        Formula("flow_rate", "Find the flow rate.", "G a b mu"),
        Formula("share", "Divide this by the flow in a round tube of equal area and $G$.", "a b"),
    ],
    sketch=_ellipse,
    hint="To integrate, stretch the ellipse into a circle, where you know the mean of a parabola.",
    solution=r"""
        The trial velocity is zero on the wall. Its second derivatives are the constants
        $-2u_{\max}/a^2$ and $-2u_{\max}/b^2$, so it satisfies the equation everywhere if
        $u_{\max} = <<peak>>$.

        In the coordinates $y/a$ and $z/b$ the section is a circle and the profile is Poiseuille's.
        Stretching changes all areas in the same ratio, so the mean is still half of the peak, and

        $$
        Q = \tfrac{1}{2}\,u_{\max}\,\pi a b = <<flow_rate>>.
        $$

        A round tube of equal area has $R^2 = ab$, and carries $<<round_flow>>$. The ratio of the
        two flows is less than one unless $a = b$, because $a^2 + b^2 - 2ab$ is a square. Any
        squashing reduces the flow, even if no area is lost.
    """,
)
def elliptical_tube(work: Work) -> Working:
    y, z, a, b, G, mu = sp.symbols("y z a b G mu", positive=True)
    shape = 1 - y**2 / a**2 - z**2 / b**2
    peak = sp.factor(-G / (mu * (shape.diff(y, 2) + shape.diff(z, 2))))
    flow_rate = peak / 2 * sp.pi * a * b
    round_flow = sp.pi * G * (a * b) ** 2 / (8 * mu)
    share = flow_rate / round_flow
    return locals()


@sketch(
    alt="""A section across a copper block under a lid. Slots of depth a and width b alternate with
    fins of thickness t across a width W. The water flows along the slots, into the page.""",
    shows="a t W",
)
def _slotted_block() -> show.Sketch:
    s = show.Sketch(x=(-0.6, 13), y=(-1.7, 3.3))
    s.area(*box(0.4, -0.7, 10.4, 2), **METAL | {"fill": show.OIL})
    s.area(*box(0.4, 2, 10.4, 2.3), **METAL)
    for place in range(1, 10):
        s.area(*box(place, 0, place + 0.4, 2), **METAL | {"fill": show.WATER})
    s.label("copper", (5.4, -0.37))
    s.label("lid", (11.4, 2.7), point_to=(10.2, 2.15))
    s.label("water flows\ninto the page", (11.85, 0.8), point_to=(9.2, 1))
    for level in (0, 2):
        s.line((-0.1, level), (0.9, level), color=show.GREY, ls="--")
    s.dimension((0.05, 0), (0.05, 2), "$a$", offset=(-4, 0))
    for left, right, name in ((3, 3.4, "$b$"), (6.4, 7, "$t$")):
        for edge, outside in ((left, left - 0.5), (right, right + 0.5)):
            s.line((edge, 2.35), (edge, 2.8), color=show.GREY)
            s.arrow((outside, 2.6), (edge, 2.6), width=0.8)
        s.label(name, ((left + right) / 2, 3.05))
    for edge in (1, 10):
        s.line((edge, -0.8), (edge, -1.2), color=show.GREY)
    s.dimension((1, -1.05), (10, -1.05), "$W$", offset=(0, -4))
    return s


@problem(
    title="Slots in a cooling block",
    kind="design",
    difficulty="challenging",
    given={
        "flow_rate": Given(0.5, "L/min", symbol="Q"),
        "allowed": Given(10, "kPa", symbol="dp_max"),
        "viscosity": Given(0.001, "Pa s", symbol="mu"),
        "density": Given(998, "kg/m³", symbol="rho"),
        "depth": Given(2, "mm", symbol="a"),
        "length": Given(30, "mm", symbol="L"),
        "span": Given(20, "mm", symbol="W"),
        "fin": Given(0.3, "mm", symbol="t"),
    },
    statement=r"""
        A copper block on a processor is cooled by <<flow_rate>> of water, of viscosity
        <<viscosity>> and density <<density>>. The water runs through parallel slots <<depth>> deep
        and <<length>> long, closed by a lid. The slots and their fins fill a width of <<span>>, and
        each slot needs one fin <<fin>> thick beside it. More wetted wall means better cooling, but
        the pump can spare only <<allowed>>. The slots can be cut 0.1, 0.2 or 0.5 mm wide, and their
        laminar $f\,\mathrm{Re}$ are then 89.9, 84.7 and 72.9. Take the flow to be fully developed,
        and say what your estimate leaves out.
    """,
    parts=[
        Number("chosen", "Which width of slot do you choose?", "mm"),
        Number("drop", "Find the pressure drop along those slots.", "kPa", tolerance=0.02),
    ],
    latex=LAMINAR_CONSTANT,
    sketch=_slotted_block,
    hint="For each width, count the slots and find the velocity in one. Then check the regime.",
    solution=r"""
        Narrower slots have more wall, so we want the narrowest that the pump allows. We try
        <<take b = 0.2 mm|m>>, with <<take fRe = 84.7>>. Each slot takes up its own width and that
        of a fin.

        <<N = W/(b + t)>>
        <<V = Q/(N*a*b)|m/s>>
        <<D_h = 2*a*b/(a + b)|m>>
        <<Re = rho*V*D_h/mu>>

        The flow is laminar, so equation (9.4) gives the drop.

        <<dp = fRe*mu*V*L/(2*D_h**2)|Pa|kPa>>

        The same steps give the other rows of this table.

        | Width (mm) | Slots | $D_h$ (mm) | $\mathrm{Re}$ | Wall (cm²) | $\Delta p$ (kPa) |
        |--:|--:|--:|--:|--:|--:|
        <<rows>>

        The narrowest slots need far more pressure than the pump can give, and the widest leave
        most of it unused. So we choose 0.2 mm.

        The margin is needed. The entrance region, roughly <<entrance|mm|1>> long, loses more than
        we have allowed, and we have left out the losses at the slots' ends. The drop goes nearly
        as the inverse cube of the width, so slots cut a tenth too narrow need about <<penalty|%|1>>
        more pressure. Dirt would narrow them too, so filter the water. In our favour, the water
        will be less viscous once it is warm.
    """,
)
def cooling_block_slots(
    work: Work,
    flow_rate: float,
    allowed: float,
    viscosity: float,
    density: float,
    depth: float,
    length: float,
    span: float,
    fin: float,
) -> Working:
    no_fins = Slip("It looks as if you left no room for the fins when you counted the slots.")
    lines, drops, entrances = [], {}, {}
    for width, constant in ((0.1e-3, 89.9), (0.2e-3, 84.7), (0.5e-3, 72.9)):
        slot = Rectangle(width=width, height=depth)
        count = round(span / (width + work.slip(no_fins, right=fin, wrong=0)))
        size, velocity = float(slot.hydraulic_diameter), flow_rate / (count * width * depth)
        reynolds = density * velocity * size / viscosity
        work.regime(reynolds, "laminar")
        f_re = work.slip(ROUND_CONSTANT, right=constant, wrong=64)
        drops[width] = f_re * viscosity * velocity * length / (2 * size**2)
        entrances[width] = 0.06 * reynolds * size
        lines.append(
            f"| {1e3 * width:.1f} | {count} | {1e3 * size:.2f} | {reynolds:.0f} "
            f"| {1e4 * count * slot.perimeter * length:.0f} | {drops[width] / 1e3:.1f} |"
        )
    chosen = min(width for width in drops if drops[width] < allowed)
    work.require(chosen == 0.2e-3, "the middle width is the narrowest that will do")
    drop, entrance = drops[chosen], entrances[chosen]
    rows, penalty = "\n".join(lines), 0.9**-3 - 1
    return locals()
