"""The exercises that open the chapter's list. Their order fixes their numbers."""

from math import pi

import sympy as sp

from pipecourse import Formula, Given, Number, Slip, Work, Working, problem, slips
from pipeutils import GRAVITY


@problem(
    title="One tube or four",
    kind="concept",
    statement="""
        A designer replaces one tube in an oil cooler by four tubes of half the diameter, side
        by side and just as long. The flow area is the same, so the designer expects that the
        pump will not notice. The flow is laminar. Is that right?
    """,
    hint="How does the flow through one tube depend on its diameter, at a fixed pressure drop?",
    solution=r"""
        No. At a given pressure drop $Q \propto D^4$, so each small tube carries a sixteenth of
        what the large one did, and the four together carry <<share|%>> of it. To keep the old flow,
        the pump must supply four times the pressure drop. The area is the same, but the four
        tubes have twice as much wall, and at the same mean velocity the profile at each wall is
        twice as steep.
    """,
)
def one_tube_or_four(work: Work) -> Working:
    share = 4 * 0.5**4
    return locals()


@problem(
    title="A slow injection",
    kind="calculation",
    given={
        "volume": Given(2, "mL", vary=(1, 3, 0.25)),
        "duration": Given(12, "s", vary=(8, 20, 1)),
        "viscosity": Given(15, "mPa s", vary=(10, 30, 1)),
        "density": Given(1050, "kg/m³"),
        "length": Given(25, "mm", vary=(16, 38, 1)),
        "bore": Given(0.34, "mm", vary=(0.30, 0.42, 0.01)),
        "barrel": Given(9, "mm", vary=(7, 10, 0.5)),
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
    hint="Find the flow rate first. The pressure in the barrel acts on the whole plunger.",
    solution=r"""
        The flow rate is the volume over the time, $Q = <<flow_rate|m³/s>>$. In the needle
        $V = Q/A = <<velocity|m/s>>$ and $\mathrm{Re} = \rho V D/\mu = <<reynolds||3>>$, so the flow
        is laminar and

        $$
        \Delta p = \frac{32 \mu L V}{D^2} = <<drop|kPa>>.
        $$

        This pressure acts on the plunger, whose area is <<plunger|mm²>>, so the force is
        <<force|N>>. A narrower barrel would need less force for the same injection, so thick drugs
        are easier to give from slim syringes.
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


@problem(
    title="Oil to an overhead bearing",
    kind="calculation",
    given={
        "pressure": Given(30, "psi", vary=(22, 45, 1)),
        "height": Given(14, "ft", vary=(8, 20, 1)),
        "length": Given(40, "ft", vary=(25, 70, 5)),
        "diameter": Given(0.40, "in", vary=(0.30, 0.55, 0.01)),
        "density": Given(1.72, "slug/ft³"),
        "viscosity": Given(0.0024, "lbf s/ft²", vary=(0.0015, 0.004, 0.0001)),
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
    hint="Part of the pressure only holds up the column of oil. The rest drives the flow.",
    solution=r"""
        Holding up the oil through the rise $\Delta z$ takes $\rho g\,\Delta z = <<static|psi>>$.
        That leaves <<driving|psi>>, or <<driving|lbf/ft²>>, to overcome friction. Assuming laminar
        flow, with $D = <<diameter|ft>>$,

        $$
        V = \frac{D^2 (\Delta p - \rho g\,\Delta z)}{32 \mu L} = <<velocity|ft/s>>.
        $$

        Then $\mathrm{Re} = <<reynolds||3>>$, so the assumption holds. The flow rate is
        $Q = VA = <<flow_rate|ft³/s>>$, or <<flow_rate|gpm|3>> (US gallons a minute). The wall
        stress is $\tau_w = 8 \mu V/D = <<wall_stress|lbf/ft²>>$.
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


@problem(
    title="One reading from a laser",
    kind="calculation",
    given={
        "diameter": Given(30, "mm", vary=(24, 50, 2)),
        "distance": Given(5, "mm", vary=(3, 8, 0.5)),
        "speed": Given(0.22, "m/s", vary=(0.10, 0.40, 0.01)),
        "density": Given(1210, "kg/m³"),
        "viscosity": Given(0.06, "Pa s", vary=(0.04, 0.12, 0.005)),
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
    hint="One point fixes the whole parabola. From where is $r$ measured?",
    solution=r"""
        The point lies at $r = R - y = <<radius|mm>>$, where $1 - r^2/R^2 = <<shape>>$. Dividing
        the reading by this gives $u_{\max} = <<peak|m/s>>$, and the mean velocity is half of that,
        <<velocity|m/s>>. So $\mathrm{Re} = <<reynolds||3>>$, and we were right to use the parabola.

        The flow rate is $Q = VA = <<flow_rate|L/min>>$, and
        $\Delta p/l = 32 \mu V/D^2 = <<gradient|Pa/m>>$.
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


@problem(
    title="A wall that slips",
    kind="derivation",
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
    hint="The force balance does not change, and so neither does $du/dr$.",
    solution=r"""
        The force balance still gives $du/dr = <<slope>>$. At the wall the new condition makes
        $u = <<wall_speed>>$. Integrating inwards from there gives the usual parabola with this
        constant added at every radius, so the flow rate gains $\pi R^2$ times the wall velocity:

        $$
        Q = <<plain>> + <<extra>>.
        $$

        Divide by the first term. The gain depends only on $b/R$. It is a tenth when the radius is
        forty slip lengths, and the wider the tube, the less the slip matters.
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
    given={
        "flow_rate": Given(2, "L/h"),
        "head": Given(1.5, "m"),
        "kinematic_viscosity": Given(1.0e-6, "m²/s"),
    },
    statement="""
        A greenhouse needs <<flow_rate>> of water at each plant, from a tank whose surface is
        <<head>> above the outlets. Each outlet is to be a plain length of fine tube. Choose a bore
        from 0.5, 1.0 and 1.5 mm, find the length, and say what could upset your design. At 20 °C
        the kinematic viscosity is <<kinematic_viscosity>>.
    """,
    hint="Find the length for each bore. Then think about handling, dirt and a hot afternoon.",
    solution=r"""
        Nearly all the head goes to friction, so $L = \pi g D^4 h_L/(128 \nu Q)$. The three bores
        need <<short|m|2>>, <<middle|m|2>> and <<long|m|2>>.

        The finest would clog, and it is so short that the formula does not hold. The entrance
        length, $0.06\,\mathrm{Re}\,D$, is <<entrance|m|2>> for all three bores, so in this tube the
        flow would never be fully developed. The widest needs metres of tube for every plant.

        The 1.0 mm tube is a fair choice, with $\mathrm{Re} = <<reynolds||2>>$. Its entrance, and
        bringing the water up to speed, take a little of the head, so cut it to the calculated
        length and trim it by test.

        Laminar flow is sensitive. A bore 5 % oversize gives 22 % more water, and so does warming
        the water by about 9 °C. Shade the tubes, filter the water and keep the tank full.
    """,
)
def drip_feed(work: Work, flow_rate: float, head: float, kinematic_viscosity: float) -> Working:
    short, middle, long = (
        pi * GRAVITY * bore**4 * head / (128 * kinematic_viscosity * flow_rate)
        for bore in (0.5e-3, 1e-3, 1.5e-3)
    )
    reynolds = 4 * flow_rate / (pi * 1e-3 * kinematic_viscosity)
    work.regime(reynolds, "laminar")
    entrance = 0.06 * reynolds * 1e-3
    work.require(short < entrance, "the finest tube is all entrance")
    return locals()
