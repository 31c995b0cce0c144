"""The exercises that open the chapter's list. Their order fixes their numbers."""

from math import pi

import sympy as sp
from matplotlib.patches import Circle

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
from pipeutils import GRAVITY
from pipeutils import display as show


@problem(
    title="One tube or four",
    kind="concept",
    difficulty="routine",
    statement="""
        A designer replaces one tube in an oil cooler by four tubes of half the diameter, side
        by side and just as long. The flow area is the same, so the designer expects the same
        pressure drop. The flow is laminar. Test that expectation, and explain your result by what
        happens at the walls.
    """,
    parts=[
        Choice(
            "To pass the same total flow, the four tubes need",
            [
                Wrong(
                    "the same pressure drop.",
                    "The same area gives the same mean velocity. But the pressure drop at that "
                    "velocity depends on the bore.",
                ),
                Wrong(
                    "twice the pressure drop.",
                    "That counts the extra wall, but takes the stress on it to be as it was.",
                ),
                Right(
                    "four times the pressure drop.",
                    "The mean velocity is as it was, and the drop is proportional to V/D².",
                ),
                Wrong(
                    "sixteen times the pressure drop.",
                    "That sends the whole flow through one small tube, but four of them share it.",
                ),
            ],
        )
    ],
    hint="How does the flow through one tube depend on its diameter, at a fixed pressure drop?",
    solution=r"""
        At a given pressure drop $Q \propto D^4$, so each small tube carries a sixteenth of
        what the large one did, and the four together carry <<share|%>> of it. To keep the old flow,
        the pump must supply four times the pressure drop. The area is the same, but the four
        tubes have twice as much wall, and at the same mean velocity the profile at each wall is
        twice as steep.
    """,
)
def one_tube_or_four(work: Work) -> Working:
    share = 4 * 0.5**4
    return locals()


@sketch(
    alt="""A force F pushes a plunger of diameter Dp along the barrel of a syringe. The drug leaves
    through a fine needle of length L and bore D.""",
    shows="D_p L D",
)
def _syringe() -> show.Sketch:
    s = show.Sketch(x=(-0.3, 13), y=(-1.25, 1.45))
    s.pipe((4, 0), (7.6, 0), (8, 0), (11.6, 0), width=(1.7, 1.7, 0.12, 0.12))
    for side in (-1, 1):
        s.line((2.7, 1.1 * side), (2.7, 0.875 * side), (4, 0.875 * side), lw=1.8)
    for left, right, half in ((1.5, 1.7, 0.6), (1.7, 3.8, 0.13), (3.8, 4.2, 0.85)):
        corners = (left, -half), (right, -half), (right, half), (left, half)
        s.area(*corners, fill=show.SHADE, ec=show.INK, lw=1.2, zorder=3)
    s.arrow((0.2, 0), (1.45, 0), width=2)
    s.label("$F$", (0.7, 0.4))
    s.dimension((5.4, -0.85), (5.4, 0.85), "$D_p$", offset=(5, 0))
    s.dimension((8, -0.5), (11.6, -0.5), "$L$", offset=(0, -4))
    s.label("needle, bore $D$", (10.2, 1), point_to=(9.6, 0.1))
    s.arrow((11.8, 0), (12.8, 0), color=show.BLUE, width=2)
    s.label("$Q$", (12.3, -0.45), color=show.BLUE)
    return s


@problem(
    title="A slow injection",
    kind="calculation",
    difficulty="standard",
    given={
        "volume": Given(2, "mL", vary=(1, 3, 0.25), symbol="Vol"),
        "duration": Given(12, "s", vary=(8, 20, 1), symbol="t"),
        "viscosity": Given(15, "mPa s", vary=(10, 30, 1), symbol="mu"),
        "density": Given(1050, "kg/m³", symbol="rho"),
        "length": Given(25, "mm", vary=(16, 38, 1), symbol="L"),
        "bore": Given(0.34, "mm", vary=(0.30, 0.42, 0.01), symbol="D"),
        "barrel": Given(9, "mm", vary=(7, 10, 0.5), symbol="D_p"),
    },
    statement="""
        A nurse injects <<volume>> of a drug in <<duration>>, at a steady rate. The drug has a
        viscosity of <<viscosity>> and a density of <<density>>. The needle is <<length>> long
        with a bore of <<bore>>, and the plunger is <<barrel>> across. Count only the friction in
        the needle, and take the tissue to be at atmospheric pressure.
    """,
    parts=[
        Number("drop", "Find the pressure drop along the needle.", "kPa"),
        Number("force", "Find the force on the plunger.", "N"),
    ],
    latex={"Vol": r"\mathcal V"},
    sketch=_syringe,
    hint="Find the flow rate first. The pressure in the barrel acts on the whole plunger.",
    solution=r"""
        The flow rate gives the velocity in the needle, and so the regime.

        <<Q = Vol/t|m³/s>>
        <<V = 4*Q/(pi*D**2)|m/s>>
        <<Re = rho*V*D/mu>>

        The flow is laminar, so equation (3.9) applies.

        <<dp = 32*mu*L*V/D**2|Pa|kPa>>

        This is the gauge pressure in the barrel, and it acts on the whole face of the plunger.

        <<F = dp*pi*D_p**2/4|N>>

        A narrower barrel would need less force for the same injection, so thick drugs are easier
        to give from slim syringes.
    """,
)
def syringe_force(
    work: Work,
    volume: float,
    duration: float,
    viscosity: float,
    density: float,
    length: float,
    bore: float,
    barrel: float,
) -> Working:
    flow_rate = volume / duration
    velocity = flow_rate / work.area(bore)
    reynolds = density * velocity * bore / viscosity
    work.regime(reynolds, "laminar")
    work.require(0.06 * reynolds * bore < 0.2 * length, "the entrance region is short")
    drop = work.friction_factor(reynolds) * length / bore * density * velocity**2 / 2
    wrong_face = Slip("It looks as if you let the pressure act on the needle, not on the plunger.")
    plunger = work.area(work.slip(wrong_face, right=barrel, wrong=bore))
    force = drop * plunger
    return locals()


@sketch(
    alt="""A pump, with a gauge at its outlet, sends oil along a tube of length L and bore D that
    climbs to an open bearing, delta z higher.""",
    shows="dp dz L D",
)
def _pump_and_bearing() -> show.Sketch:
    s = show.Sketch(x=(-0.3, 13), y=(-0.7, 3.9))
    s.pipe((0, 0), (5, 0), (5, 2.8), (9.2, 2.8), width=0.2, fill=show.OIL)
    s.pump((1.1, 0), 0.42)
    s.gauge((2.1, 0.1), (2.1, 0.9))
    s.label(r"$\Delta p$ above atmospheric", (2.3, 1.6))
    s.area((9.2, 2.3), (10.4, 2.3), (10.4, 3.3), (9.2, 3.3), fill=show.SHADE, ec=show.INK, lw=1.4)
    s.ax.add_patch(Circle((9.8, 2.8), 0.4, fc=show.OIL, ec=show.INK, zorder=3))
    s.ax.add_patch(Circle((9.8, 2.8), 0.27, fc=show.GREY, ec=show.INK, zorder=3))
    s.area((9.1, 2.7), (9.5, 2.7), (9.5, 2.9), (9.1, 2.9), fill=show.OIL, zorder=4)
    s.label("open bearing", (9.8, 1.9))
    s.arrow((6.4, 3.3), (7.6, 3.3), color=show.BLUE, width=2)
    s.label("$Q$", (6, 3.3), color=show.BLUE)
    s.label("$L$, $D$", (6.6, 1.3), point_to=(5.15, 1.3))
    s.line((5.3, 0), (11.9, 0), color=show.GREY, ls="--")
    s.line((10.5, 2.8), (11.9, 2.8), color=show.GREY, ls="--")
    s.dimension((11.7, 0), (11.7, 2.8), r"$\Delta z$", offset=(5, 0))
    return s


@problem(
    title="Oil to an overhead bearing",
    kind="calculation",
    difficulty="standard",
    given={
        "pressure": Given(30, "psi", vary=(22, 45, 1), symbol="dp"),
        "height": Given(14, "ft", vary=(8, 20, 1), symbol="dz"),
        "length": Given(40, "ft", vary=(25, 70, 5), symbol="L"),
        "diameter": Given(0.40, "in", vary=(0.30, 0.55, 0.01), symbol="D"),
        "density": Given(1.72, "slug/ft³", symbol="rho"),
        "viscosity": Given(0.0024, "lbf s/ft²", vary=(0.0015, 0.004, 0.0001), symbol="mu"),
    },
    statement="""
        A tube feeds oil to an open bearing <<height>> above a pump, which holds the pressure at the
        foot of the tube at <<pressure>> above atmospheric. The tube is <<length>> long with a bore
        of <<diameter>>. The oil has a density of <<density>> and a viscosity of <<viscosity>>. Take
        the flow to be fully developed throughout, and $g$ as 32.17 ft/s².
    """,
    parts=[
        Number("flow_rate", "Find the flow rate.", "gpm"),
        Number("wall_stress", "Find the shear stress on the wall.", "lbf/ft²"),
    ],
    sketch=_pump_and_bearing,
    hint="Part of the pressure only holds up the column of oil. The rest drives the flow.",
    solution=r"""
        The bearing is open, so the pressure drop is the gauge pressure at the pump. Part of it
        holds up the oil, and the rest, $\Delta p_f$, overcomes friction.

        <<dp_f = dp - rho*g*dz|lbf/ft²>>

        We assume laminar flow, use equation (3.13), and then test the assumption.

        <<Q = pi*D**4*dp_f/(128*mu*L)|ft³/s|gpm>>
        <<V = 4*Q/(pi*D**2)|ft/s>>
        <<Re = rho*V*D/mu>>

        The assumption holds. The wall stress follows from the velocity, whatever the slope.

        <<tau_w = 8*mu*V/D|lbf/ft²>>
    """,
)
def overhead_bearing(
    work: Work,
    pressure: float,
    height: float,
    length: float,
    diameter: float,
    density: float,
    viscosity: float,
) -> Working:
    static = density * GRAVITY * work.slip(slips.ELEVATION, right=height, wrong=0)
    driving = pressure - work.slip(slips.ELEVATION_SIGN, right=static, wrong=-static)
    work.require(driving > 0, "the pump can lift the oil")
    velocity = diameter**2 * driving / (32 * viscosity * length)
    reynolds = density * velocity * diameter / viscosity
    work.regime(reynolds, "laminar")
    flow_rate = velocity * work.area(diameter)
    wall_stress = 8 * viscosity * velocity / diameter
    return locals()


@sketch(
    alt="""Two laser beams cross at a point inside a level pipe of bore D. The point is a distance y
    from the wall, and the velocity there is u.""",
    shows="D y u",
)
def _crossed_beams() -> show.Sketch:
    s = show.Sketch(x=(-0.3, 13), y=(-2.9, 1.6))
    s.pipe((0.2, 0), (12.5, 0), width=2.6, fill=show.OIL)
    s.centerline((0, 0), (12.7, 0))
    s.dimension((1.6, -1.3), (1.6, 1.3), "$D$", offset=(5, 6))
    s.area((5.4, -2.7), (7.4, -2.7), (7.4, -2), (5.4, -2), fill=show.SHADE, ec=show.INK, lw=1.2)
    s.label("laser", (6.4, -2.37))
    for side in (-1, 1):
        s.line((6.4 + 0.5 * side, -2), (6.4 - 0.125 * side, -0.25), color=show.RED)
    s.line((6.4, -0.6), marker="o", ms=5, zorder=7)
    s.arrow((6.4, -0.6), (8.2, -0.6), color=show.BLUE, width=2)
    s.label("$u$", (8.55, -0.6), color=show.BLUE)
    s.line((4.5, -0.6), (6.4, -0.6), color=show.GREY, ls="--")
    s.dimension((4.7, -1.3), (4.7, -0.6), "$y$", offset=(-6, 0))
    return s


@problem(
    title="One reading from a laser",
    kind="calculation",
    difficulty="standard",
    given={
        "diameter": Given(30, "mm", vary=(24, 50, 2), symbol="D"),
        "distance": Given(5, "mm", vary=(3, 8, 0.5), symbol="y"),
        "speed": Given(0.22, "m/s", vary=(0.10, 0.40, 0.01), symbol="u"),
        "density": Given(1210, "kg/m³", symbol="rho"),
        "viscosity": Given(0.06, "Pa s", vary=(0.04, 0.12, 0.005), symbol="mu"),
    },
    statement="""
        A syrup of density <<density>> and viscosity <<viscosity>> flows along a long, level
        glass pipe with a bore of <<diameter>>. A laser instrument finds that the velocity
        <<distance>> from the wall is <<speed>>.
    """,
    parts=[
        Number("flow_rate", "Find the flow rate.", "L/min"),
        Number("gradient", "Find the pressure drop for each metre of pipe.", "Pa/m"),
    ],
    latex={"G": r"\Delta p/l", "u_max": r"u_{\max}"},
    sketch=_crossed_beams,
    hint="One point fixes the whole parabola. From where is $r$ measured?",
    solution=r"""
        We assume laminar flow, so that the profile is the parabola of equation (3.3). Its radius
        $r$ is measured from the axis.

        <<R = D/2|m>>
        <<r = R - y|m>>
        <<u_max = u/(1 - r**2/R**2)|m/s>>

        The mean velocity is half of the greatest.

        <<Q = (u_max/2)*pi*R**2|m³/s|L/min>>
        <<Re = 4*rho*Q/(pi*D*mu)>>

        So we were right to use the parabola. Equation (3.9) gives the drop for each metre.

        <<G = 128*mu*Q/(pi*D**4)|Pa/m>>
    """,
)
def laser_reading(
    work: Work, diameter: float, distance: float, speed: float, density: float, viscosity: float
) -> Working:
    from_wall = Slip("It looks as if you measured r from the wall. It starts at the axis.")
    radius = work.slip(from_wall, right=diameter / 2 - distance, wrong=distance)
    shape = 1 - (2 * radius / diameter) ** 2
    peak = speed / shape
    peak_for_mean = Slip("It looks as if you took the greatest velocity for the mean.")
    velocity = work.slip(peak_for_mean, right=peak / 2, wrong=peak)
    reynolds = density * velocity * diameter / viscosity
    work.regime(reynolds, "laminar")
    flow_rate = velocity * work.area(diameter)
    gradient = 32 * viscosity * velocity / diameter**2
    return locals()


@sketch(
    alt="""The velocity profile in a tube of radius R does not fall to zero at the wall. Its tangent
    there would reach zero a distance b beyond the wall.""",
)
def _slip_length() -> show.Sketch:
    s = show.Sketch(x=(-0.3, 13), y=(-1.8, 2.6))
    s.pipe((0.2, 0), (12.5, 0), width=3)
    s.centerline((0, 0), (12.7, 0))
    s.profile((4.5, 0), 3, lambda across: 1.8 + 1.8 * (1 - across**2), arrows=6)
    s.label("$u$", (8.3, 0.7), color=show.BLUE)
    s.line((6.3, 1.5), (4.5, 2.25), color=show.BLUE, ls="--")
    s.line((4.5, 1.5), (4.5, 2.25), color=show.BLUE)
    s.label("tangent at the wall", (8, 2.2), point_to=(5.5, 1.85))
    s.line((3.7, 2.25), (4.5, 2.25), color=show.GREY, ls="--")
    s.dimension((3.9, 1.5), (3.9, 2.25), "$b$", offset=(-6, 0))
    s.dimension((1.6, 0), (1.6, 1.5), "$R$", offset=(5, 0))
    s.arrow((10.8, 0), (10.8, 1), width=1)
    s.label("$r$", (11.15, 0.8))
    return s


@problem(
    title="A wall that slips",
    kind="derivation",
    difficulty="challenging",
    statement=r"""
        In a tube with a water-repellent lining, a liquid can slide along the wall. Replace the
        no-slip condition by $u = -b\,du/dr$ at $r = R$, where $b$ is a constant called the slip
        length. The tube is level and has radius $R$, and the flow is laminar and fully developed.
        The liquid has viscosity $\mu$, and its pressure falls by $\Delta p$ in a length $l$.
    """,
    parts=[
        Formula("wall_speed", "Find the velocity at the wall.", "dp R b mu l"),
        Formula("gain", "By what factor is the flow rate greater than with no slip?", "b R"),
    ],
    sketch=_slip_length,
    hint="The force balance does not change, and so neither does $du/dr$.",
    solution=r"""
        The force balance still gives $du/dr = <<slope>>$. At the wall the new condition makes
        $u = <<wall_speed>>$. Integrating inwards from there gives the usual parabola with this
        constant added at every radius, so the flow rate gains $\pi R^2$ times the wall velocity:

        $$
        Q = <<plain>> + <<extra>>.
        $$

        The first term is the flow with no slip, and dividing by it gives a factor that depends only
        on $b/R$. Slip adds a tenth to the flow when the radius is forty slip lengths, and the wider
        the tube, the less it matters.
    """,
)
def slipping_wall(work: Work) -> Working:
    r, R, b, mu, l, dp = sp.symbols("r R b mu l dp", positive=True)
    slope = -r * dp / (2 * mu * l)
    wall_speed = -b * slope.subs(r, R)
    parabola = sp.integrate(slope, (r, R, r))
    plain = sp.integrate(2 * sp.pi * r * parabola, (r, 0, R))
    extra = sp.pi * R**2 * wall_speed
    gain = sp.expand((plain + extra) / plain)
    return locals()


@problem(
    title="A drip feed",
    kind="design",
    difficulty="challenging",
    given={
        "flow_rate": Given(2, "L/h", symbol="Q"),
        "head": Given(1.5, "m", symbol="h_L"),
        "kinematic_viscosity": Given(1.0e-6, "m²/s", symbol="nu"),
    },
    statement="""
        A greenhouse needs <<flow_rate>> of water at each plant, from a tank whose surface is
        <<head>> above the outlets. Each outlet is to be a plain length of fine tube. At 20 °C the
        kinematic viscosity is <<kinematic_viscosity>>. Choose a bore from 0.5, 1.0 and 1.5 mm, and
        say what could upset your design. Begin with the middle size, and count only the friction
        of fully developed flow.
    """,
    parts=[
        Number("middle", "What length of the 1.0 mm tube gives the right flow?", "m"),
        Number("entrance", "Find the entrance length in that tube.", "mm"),
    ],
    hint="Find the length for each bore. Then think about handling, dirt and a hot afternoon.",
    solution=r"""
        Friction takes the whole head. We test the regime for <<take D = 1.0 mm|m>>.

        <<Re = 4*Q/(pi*D*nu)>>

        The flow is laminar, so equation (3.10) gives the length, and equation (1.6) the entrance
        length.

        <<L = pi*g*D**4*h_L/(128*nu*Q)|m>>
        <<L_e = 0.06*Re*D|m|mm>>

        The length goes as $D^4$, so the other bores need <<short|mm|2>> and <<long|m|2>>. The
        entrance length is the same for all three, because $\mathrm{Re}\,D$ is. So in the finest
        tube the flow would never be fully developed, and the formula does not hold. That tube would
        also clog. The widest needs metres of tube for every plant.

        The 1.0 mm tube is a fair choice. Its entrance, and bringing the water up to speed, take a
        little of the head, so cut it to the calculated length and trim it by test.

        Laminar flow is sensitive. A bore 5 % oversize gives 22 % more water, and so does warming
        the water by about 9 °C. Shade the tubes, filter the water and keep the tank full.
    """,
)
def drip_feed(work: Work, flow_rate: float, head: float, kinematic_viscosity: float) -> Working:
    divisor = work.slip(slips.RADIUS_FOR_DIAMETER, right=128, wrong=8)
    short, middle, long = (
        pi * GRAVITY * bore**4 * head / (divisor * kinematic_viscosity * flow_rate)
        for bore in (0.5e-3, 1e-3, 1.5e-3)
    )
    reynolds = 4 * flow_rate / (pi * 1e-3 * kinematic_viscosity)
    work.regime(reynolds, "laminar")
    turbulent = Slip("It looks as if you used the entrance length of a turbulent flow. Check Re.")
    entrance = work.slip(turbulent, right=0.06 * reynolds, wrong=4.4 * reynolds ** (1 / 6)) * 1e-3
    work.require(short < entrance, "the finest tube is all entrance")
    return locals()
