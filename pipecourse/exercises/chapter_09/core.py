"""The exercises that open the chapter's list. Their order fixes their numbers."""

from math import pi, sqrt

import sympy as sp

from pipecourse import FROM_CHART, Formula, Given, Number, Slip, Work, Working, problem, slips
from pipeutils import GRAVITY, Annulus, Rectangle

FALSE_AREA = Slip("It looks as if you made an area from the hydraulic diameter. Use the true area.")
ROUND_CONSTANT = Slip("It looks as if you used f = 64/Re, which holds only for a round pipe.")
HYDRAULIC_RADIUS = Slip("It looks as if you took A/P for the hydraulic diameter. It is 4A/P.")


@problem(
    title="A square duct and the circle inside it",
    kind="concept",
    statement="""
        A square duct with 100 mm sides and a round pipe of 100 mm bore have the same hydraulic
        diameter. A colleague concludes that equal lengths of them will lose about the same head
        when they carry the same turbulent flow rate. Is that so? If not, which loses less, and
        what would have to be equal for the losses to match?
    """,
    hint="The hydraulic diameter is not the only quantity in the Darcy–Weisbach equation.",
    solution=r"""
        No. The loss is $f\,(L/D_h)\,V^2/2g$, so equal hydraulic diameters give nearly equal losses
        at the same *velocity*. The square has its corners as well, and so has <<extra|%|2>> more
        area than the circle. At the same flow rate its velocity is only <<slower|%|2>> of the
        pipe's. That leaves <<share|%|2>> of the velocity head, and the friction factor is only a
        little higher, so the square loses about two thirds as much head.

        The hydraulic diameter tells us how much area a duct has for its wall, and not how much
        area it has.
    """,
)
def square_round_a_circle(work: Work) -> Working:
    slower = pi / 4
    extra = 1 / slower - 1
    share = slower**2
    return locals()


@problem(
    title="Leakage past a valve spool",
    kind="calculation",
    given={
        "diameter": Given(20, "mm", vary=(12, 32, 2)),
        "gap": Given(12, "μm", vary=(8, 16, 1)),
        "length": Given(8, "mm", vary=(6, 12, 1)),
        "drop": Given(14, "MPa", vary=(7, 21, 1)),
        "viscosity": Given(0.030, "Pa s", vary=(0.024, 0.050, 0.002)),
        "density": Given(870, "kg/m³"),
        "limit": Given(400, "mL/min", vary=(320, 600, 20)),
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
    hint="The gap is tiny beside the diameter. Unroll it into a slot between parallel plates.",
    solution=r"""
        Unrolled, the gap $b$ is a slot of width $\pi D = <<width|mm>>$, with $D_h = 2b$ and
        $f\,\mathrm{Re} = 96$. If the flow is laminar,

        $$
        V = \frac{b^2\,\Delta p}{12 \mu L} = <<velocity|m/s>>.
        $$

        Then $\mathrm{Re} = <<reynolds||2>>$, so it is. The leak is
        $Q = V \pi D b = <<leak|mL/min>>$.

        The leak goes as $b^3$. It may grow by a factor of <<growth>>, so the gap may grow by the
        cube root of that, to <<worn|μm|3>>.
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
    worn = gap * growth ** (1 / work.slip(fourth_power, right=3, wrong=4))
    return locals()


@problem(
    title="The passages of a heat exchanger",
    kind="calculation",
    given={
        "count": Given(9000, vary=(8000, 14000, 500)),
        "side": Given(3.0, "mm", vary=(2.4, 3.6, 0.1)),
        "length": Given(300, "mm", vary=(250, 400, 10)),
        "flow_rate": Given(70, "L/s", vary=(40, 90, 5)),
        "density": Given(1.20, "kg/m³"),
        "viscosity": Given(1.8e-5, "Pa s"),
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
    hint="Work with one passage and its share of the flow. All have the same pressure drop.",
    solution=r"""
        A triangle of side $s$ has $A = \sqrt{3}\,s^2/4 = <<area|mm²>>$ and $P = 3s$, so
        $D_h = 4A/P = <<size|mm>>$. Dividing the flow by the area of all the passages gives
        $V = <<velocity|m/s>>$. Then $\mathrm{Re} = <<reynolds||3>>$, which is laminar, and
        $f = (160/3)/\mathrm{Re} = <<factor>>$. So

        $$
        \Delta p = f\,\frac{L}{D_h}\,\frac{\rho V^2}{2} = <<drop|Pa>>.
        $$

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


@problem(
    title="Flushing a cased well",
    kind="calculation",
    given={
        "flow_rate": Given(170, "gpm", vary=(130, 220, 5)),
        "depth": Given(200, "ft", vary=(120, 400, 10)),
        "outer": Given(4.0, "in", vary=(3.8, 4.2, 0.1)),
        "inner": Given(2.875, "in"),
        "roughness": Given(0.00015, "ft"),
        "density": Given(1.94, "slug/ft³"),
        "kinematic_viscosity": Given(1.2e-5, "ft²/s"),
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
    hint="One diameter goes into the friction factor, and another into the loss. The water rises.",
    solution=r"""
        The gap has $A = <<area|ft²>>$, so $V = <<velocity|ft/s>>$. Its hydraulic diameter is
        $D_o - D_i = <<size|ft>>$, and $\mathrm{Re} = <<reynolds||3>>$ is turbulent. The effective
        diameter is $64 D_h/(f\,\mathrm{Re}) = <<effective|ft>>$. At
        $\mathrm{Re}_\text{eff} = <<effective_reynolds||3>>$ and
        $\varepsilon/D_\text{eff} = <<relative||3>>$, Colebrook's equation gives
        $f = <<factor>>$, so

        $$
        h_L = f\,\frac{L}{D_h}\,\frac{V^2}{2g} = <<loss|ft>>.
        $$

        The velocity is the same at both ends of the gap, and the top is at atmospheric pressure.
        The pressure at the foot must both lift the water and overcome friction:
        $p = \rho g\,(L + h_L) = <<pressure|psi>>$.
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


@problem(
    title="Air along an arched mine tunnel",
    kind="calculation",
    given={
        "width": Given(4.0, "m", vary=(3.0, 5.4, 0.2)),
        "wall": Given(1.5, "m", vary=(1.2, 2.4, 0.1)),
        "length": Given(900, "m", vary=(600, 1600, 50)),
        "roughness": Given(60, "mm", vary=(30, 100, 5)),
        "drop": Given(150, "Pa", vary=(80, 240, 10)),
        "density": Given(1.20, "kg/m³"),
        "kinematic_viscosity": Given(1.5e-5, "m²/s"),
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
    hint="The air rubs on the floor too. For a first $f$, take the flow to be fully rough.",
    solution=r"""
        The rectangle and the semicircle together have $A = <<area|m²>>$. The floor, the two walls
        and the roof make $P = <<perimeter|m>>$, so $D_h = 4A/P = <<size|m>>$ and
        $\varepsilon/D_h = <<relative||3>>$. Start from the fully rough friction factor, and find
        the velocity from

        $$
        V = \sqrt{\frac{2\,\Delta p\,D_h}{\rho f L}}.
        $$

        A second pass changes almost nothing: $f = <<factor>>$, $V = <<velocity|m/s>>$ and
        $\mathrm{Re} = <<reynolds||3>>$. With the true area, $Q = VA = <<flow_rate|m³/s>>$.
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
    factor = work.friction_factor(reynolds, relative)
    flow_rate = velocity * work.slip(FALSE_AREA, right=area, wrong=pi * size**2 / 4)
    return locals()


@problem(
    title="A tube squashed into an ellipse",
    kind="derivation",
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


@problem(
    title="Slots in a cooling block",
    kind="design",
    given={
        "flow_rate": Given(0.5, "L/min"),
        "allowed": Given(10, "kPa"),
        "viscosity": Given(0.001, "Pa s"),
        "density": Given(998, "kg/m³"),
    },
    statement=r"""
        A copper block on a processor is cooled by <<flow_rate>> of water, of viscosity
        <<viscosity>> and density <<density>>. The water runs through parallel slots 2 mm deep and
        30 mm long, closed by a lid. The slots fill a width of 20 mm, and each needs a fin 0.3 mm
        thick beside it. More wetted wall means better cooling, but the pump can spare only
        <<allowed>>. Choose among slots 0.1, 0.2 and 0.5 mm wide, whose laminar $f\,\mathrm{Re}$ are
        89.9, 84.7 and 72.9, and say what your estimate leaves out.
    """,
    hint="For each width, count the slots and find the velocity in one. Then check the regime.",
    solution=r"""
        Each slot takes up its own width and that of a fin. In laminar flow
        $\Delta p = (f\,\mathrm{Re})\,\mu V L/(2 D_h^2)$, which gives these results.

        | Width (mm) | Slots | $D_h$ (mm) | $\mathrm{Re}$ | Wall (cm²) | $\Delta p$ (kPa) |
        |--:|--:|--:|--:|--:|--:|
        <<rows>>

        All three are laminar. The narrowest slots need far more pressure than the pump can give,
        and the widest leave most of it unused. The 0.2 mm slots are a good choice.

        The margin is needed. The entrance region, roughly <<entrance|mm|1>> long, loses more than
        we have allowed, and we have left out the losses at the slots' ends. The drop goes nearly
        as the inverse cube of the width, so slots cut a tenth too narrow need about <<penalty|%|1>>
        more pressure. Dirt would narrow them too, so filter the water. In our favour, the water
        will be less viscous once it is warm.
    """,
)
def cooling_block_slots(
    work: Work, flow_rate: float, allowed: float, viscosity: float, density: float
) -> Working:
    depth, length = 2e-3, 30e-3
    lines, drops, entrances = [], [], []
    for width in (0.1e-3, 0.2e-3, 0.5e-3):
        slot, count = Rectangle(width=width, height=depth), round(20e-3 / (width + 0.3e-3))
        size, velocity = float(slot.hydraulic_diameter), flow_rate / (count * width * depth)
        reynolds = density * velocity * size / viscosity
        work.regime(reynolds, "laminar")
        drops.append(slot.laminar_f_re * viscosity * velocity * length / (2 * size**2))
        entrances.append(0.06 * reynolds * size)
        lines.append(
            f"| {1e3 * width:.1f} | {count} | {1e3 * size:.2f} | {reynolds:.0f} "
            f"| {1e4 * count * slot.perimeter * length:.0f} | {drops[-1] / 1e3:.1f} |"
        )
    work.require(drops[1] < allowed < drops[0], "the middle width is the narrowest that will do")
    rows, entrance, penalty = "\n".join(lines), entrances[1], 0.9**-3 - 1
    return locals()
