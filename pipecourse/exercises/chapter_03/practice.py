"""The exercises that follow those of core.py. Their order fixes their numbers."""

from math import log, log10, pi, sin

from pipecourse import Given, Number, Slip, Work, Working, problem, sketch, slips
from pipeutils import GRAVITY
from pipeutils import display as show

_PEAK_FOR_MEAN = Slip("It looks as if the greatest velocity and the mean have been confused.")


@problem(
    title="A hydraulic hose on a frosty morning",
    kind="calculation",
    difficulty="routine",
    given={
        "flow_rate": Given(8, "gpm", vary=(5, 12, 0.5), symbol="Q"),
        "length": Given(24, "ft", vary=(15, 35, 1), symbol="L"),
        "diameter": Given(0.75, "in", symbol="D"),
        "kinematic_viscosity": Given(0.004, "ft²/s", vary=(0.003, 0.006, 0.0002), symbol="nu"),
    },
    statement="""
        When an excavator starts on a frosty morning, its hydraulic oil has a kinematic viscosity of
        <<kinematic_viscosity>>. A straight hose, <<length>> long with a bore of <<diameter>>,
        carries <<flow_rate>> of this oil. Take the flow to be fully developed.
    """,
    parts=[
        Number("factor", "Find the Darcy friction factor."),
        Number("loss", "Find the head loss.", "ft"),
    ],
    hint="Work in feet and seconds: 1 ft³/s is 448.8 gpm. Find the Reynolds number first.",
    solution=r"""
        <<V = 4*Q/(pi*D**2)|ft/s>>
        <<Re = V*D/nu>>

        The flow is laminar, so equations (3.12) and (3.11) apply.

        <<f = 64/Re>>
        <<h_L = f*(L/D)*V**2/(2*g)|ft>>

        While the flow is laminar the loss is proportional to the viscosity, so it falls as the oil
        warms.
    """,
)
def frosty_hydraulic_hose(
    work: Work, flow_rate: float, length: float, diameter: float, kinematic_viscosity: float
) -> Working:
    velocity = flow_rate / work.area(diameter)
    reynolds = velocity * diameter / kinematic_viscosity
    work.regime(reynolds, "laminar")
    factor = work.friction_factor(reynolds)
    loss = factor * length / diameter * velocity**2 / (2 * GRAVITY)
    return locals()


@problem(
    title="Cells that line a tube",
    kind="calculation",
    difficulty="routine",
    key_only=True,
    given={
        "wall_stress": Given(1.5, "Pa", vary=(0.8, 2.2, 0.1), symbol="tau_w"),
        "diameter": Given(1.2, "mm", vary=(0.8, 1.5, 0.1), symbol="D"),
        "viscosity": Given(0.85, "mPa s", symbol="mu"),
        "density": Given(1005, "kg/m³", symbol="rho"),
    },
    latex={"u_max": r"u_{\max}"},
    statement="""
        A biologist grows a thin layer of cells on the wall of a long tube, whose bore is
        <<diameter>>. To imitate a blood vessel, she wants the flow to exert a shear stress of
        <<wall_stress>> on them. The nutrient liquid is Newtonian, with a viscosity of <<viscosity>>
        and a density of <<density>>.
    """,
    parts=[
        Number("flow_rate", "To what flow rate should she set the pump?", "mL/min"),
        Number("peak", "Find the velocity on the axis of the tube.", "m/s"),
    ],
    hint="""
        Assume laminar flow, in which equation (3.9) ties the wall stress to the mean velocity.
        Check the Reynolds number afterwards.
    """,
    solution=r"""
        We assume laminar flow, and solve equation (3.9) for the mean velocity.

        <<V = tau_w*D/(8*mu)|m/s>>
        <<Re = rho*V*D/mu>>

        The assumption holds.

        <<Q = V*pi*D**2/4|m³/s|mL/min>>

        The mean velocity is $Q/A$, and on the axis the velocity is twice as great.

        <<u_max = 8*Q/(pi*D**2)|m/s>>
    """,
)
def cells_lining_a_tube(
    work: Work, wall_stress: float, diameter: float, viscosity: float, density: float
) -> Working:
    straight = Slip("It looks as if you took the shear rate to be V/R. The profile is a parabola.")
    velocity = wall_stress * diameter / (work.slip(straight, right=8, wrong=2) * viscosity)
    work.regime(density * velocity * diameter / viscosity, "laminar")
    flow_rate = velocity * work.area(diameter)
    peak = work.slip(_PEAK_FOR_MEAN, right=2, wrong=1) * velocity
    return locals()


@problem(
    title="A pipe for castor oil",
    kind="calculation",
    difficulty="routine",
    given={
        "flow_rate": Given(25, "gpm", vary=(12, 45, 1), symbol="Q"),
        "length": Given(180, "ft", vary=(100, 300, 10), symbol="L"),
        "drop": Given(40, "psi", vary=(25, 60, 1), symbol="dp"),
        "viscosity": Given(0.016, "lbf s/ft²", symbol="mu"),
        "density": Given(1.86, "slug/ft³", symbol="rho"),
    },
    statement="""
        A soap works is to pump <<flow_rate>> of castor oil along <<length>> of level pipe, with a
        pressure drop of no more than <<drop>>. The oil has a viscosity of <<viscosity>> and a
        density of <<density>>.
    """,
    parts=[
        Number("diameter", "Find the smallest bore that will serve.", "in"),
        Number("power", "What power does friction take in a pipe of that bore?", "hp"),
    ],
    hint="""
        Assume laminar flow, and check it once you have the bore. Note that 1 ft³/s is 448.8 gpm,
        1 psi is 144 lbf/ft², and 1 hp is 550 ft lbf/s.
    """,
    solution=r"""
        We assume laminar flow, and solve equation (3.7) for the bore.

        <<D = (128*mu*L*Q/(pi*dp))**(1/4)|ft|in>>
        <<Re = 4*rho*Q/(pi*D*mu)>>

        The assumption holds. A pipe of this bore uses the whole of the allowed drop.

        <<Wdot = Q*dp|ft lbf/s|hp>>

        Because of the fourth power, a bore only 19 % larger would halve both the drop and the
        power.
    """,
)
def castor_oil_bore(
    work: Work, flow_rate: float, length: float, drop: float, viscosity: float, density: float
) -> Working:
    per_inch = Slip("It looks as if the pressure was left in psi. Each psi is 144 lbf/ft².")
    pressure = drop / work.slip(per_inch, right=1, wrong=144)
    constant = work.slip(slips.RADIUS_FOR_DIAMETER, right=128, wrong=8)
    diameter = (constant * viscosity * length * flow_rate / (pi * pressure)) ** 0.25
    work.regime(4 * density * flow_rate / (pi * diameter * viscosity), "laminar")
    power = flow_rate * pressure
    return locals()


@sketch(
    alt="""A straight pipe of length L and bore D runs down a slope, at an angle beta below the
    horizontal. One gauge reads p1 at the top, and one reads p2 at the foot, before a valve.""",
    shows="p_1 L D beta",
)
def _pipe_down_to_a_jetty() -> show.Sketch:
    s = show.Sketch(x=(-0.3, 13), y=(-0.25, 4.25))
    s.pipe((0.3, 3), (12.7, 0), width=0.26, fill=show.OIL)
    for place, level, name in ((0.9, 2.99, "$p_1$"), (10.9, 0.57, "$p_2$")):
        s.gauge((place, level), (place, level + 0.75))
        s.label(name, (place + 0.75, level + 0.8))
    s.valve((11.7, 0.245), 0.45, -13.6)
    s.arrow((4, 2.75), (5.4, 2.41), color=show.BLUE, width=2)
    s.label("$Q$", (4.85, 3), color=show.BLUE)
    s.label("$L$, $D$", (8.4, 2.4), point_to=(7.6, 1.39))
    s.line((4.5, 0.3), (10.9, 0.3), color=show.GREY, ls="--")
    s.angle((10.9, 0.3), 4.5, 166.4, 180, r"$\beta$")
    return s


@problem(
    title="Fuel oil down to a jetty",
    kind="calculation",
    difficulty="standard",
    key_only=True,
    given={
        "diameter": Given(4, "in", vary=(4, 5, 0.5), symbol="D"),
        "length": Given(1500, "ft", vary=(1000, 2000, 50), symbol="L"),
        "slope": Given(6, "°", vary=(5, 9, 0.5), symbol="beta"),
        "density": Given(1.8, "slug/ft³", symbol="rho"),
        "viscosity": Given(0.0016, "lbf s/ft²", vary=(0.0012, 0.0019, 0.0001), symbol="mu"),
        "top": Given(15, "psi", vary=(10, 25, 1), symbol="p_1"),
        "reynolds": Given(2000, symbol="Re"),
    },
    statement="""
        A straight pipe, <<length>> long with a bore of <<diameter>>, slopes at <<slope>> below the
        horizontal and carries fuel oil down to a jetty. The oil has a density of <<density>> and a
        viscosity of <<viscosity>>. To keep the flow laminar, a valve on the jetty is set to give a
        Reynolds number of <<reynolds>>. The gauge pressure at the top is <<top>>. Take the flow to
        be fully developed.
    """,
    sketch=_pipe_down_to_a_jetty,
    parts=[
        Number("flow_rate", "Find the flow rate.", "gpm"),
        Number("foot", "Find the gauge pressure at the foot, before the valve.", "psi gauge"),
    ],
    hint=r"""
        The Reynolds number gives the velocity. Then solve equation (3.13) for $\Delta p$, with a
        negative $\theta$. The drop may itself be negative.
    """,
    solution=r"""
        The Reynolds number fixes the velocity, and so the flow rate.

        <<V = Re*mu/(rho*D)|ft/s>>
        <<Q = V*pi*D**2/4|ft³/s|gpm>>

        Friction takes the same pressure, $\Delta p_f$, as it would in a level pipe.

        <<dp_f = 128*mu*L*Q/(pi*D**4)|lbf/ft²>>

        In equation (3.13) the slope is $\theta = -\beta$, so the weight of the oil adds
        $\Delta p_g$ to the pressure.

        <<dp_g = rho*g*L*sin(beta)|lbf/ft²>>
        <<p_2 = p_1 - dp_f + dp_g|lbf/ft²|psi>>

        The weight gives more than friction takes, so the pressure rises along the flow.
    """,
)
def fuel_oil_to_a_jetty(
    work: Work,
    diameter: float,
    length: float,
    slope: float,
    density: float,
    viscosity: float,
    top: float,
    reynolds: float,
) -> Working:
    work.regime(reynolds, "laminar")
    velocity = reynolds * viscosity / (density * diameter)
    flow_rate = velocity * work.area(diameter)
    friction = work.friction_factor(reynolds) * length / diameter * density * velocity**2 / 2
    fall = work.slip(slips.ELEVATION, right=length * sin(slope), wrong=0)
    weight = density * GRAVITY * work.slip(slips.ELEVATION_SIGN, right=fall, wrong=-fall)
    work.require(weight > friction, "the pressure rises along the pipe")
    foot = top - friction + weight
    return locals()


@sketch(
    alt="""An open cup of diameter Dc holds oil to a depth h1. A fine tube of length L and bore D
    hangs from its floor, and the oil drips from the lower end.""",
    shows="D_c h_1 L D",
)
def _oil_cup() -> show.Sketch:
    s = show.Sketch(x=(0, 13), y=(-0.95, 5.35))
    s.tank((5.2, 2.4), 2.6, 2, 1.6, fill=show.OIL)
    s.pipe((6.5, 2.42), (6.5, 0), width=0.14, fill=show.OIL)
    for level in (-0.3, -0.65):
        s.line((6.5, level), marker="o", ms=5, mfc=show.OIL, mec=show.AMBER)
    s.dimension((5.2, 4.65), (7.8, 4.65), "$D_c$")
    for start, level in ((7.9, 4), (7.9, 2.4), (6.7, 0)):
        s.line((start, level), (8.9, level), color=show.GREY, ls="--")
    s.dimension((8.7, 2.4), (8.7, 4), "$h_1$", offset=(5, 0))
    s.dimension((8.7, 0), (8.7, 2.4), "$L$", offset=(5, 0))
    s.label("bore $D$", (4.6, 1.2), point_to=(6.4, 1.2))
    return s


@problem(
    title="How long an oil cup lasts",
    kind="calculation",
    difficulty="challenging",
    key_only=True,
    given={
        "cup": Given(60, "mm", vary=(50, 80, 5), symbol="D_c"),
        "depth": Given(70, "mm", vary=(50, 90, 5), symbol="h_1"),
        "length": Given(110, "mm", vary=(90, 150, 5), symbol="L"),
        "diameter": Given(2, "mm", vary=(1.6, 2.4, 0.1), symbol="D"),
        "kinematic_viscosity": Given(220, "mm²/s", vary=(150, 320, 10), symbol="nu"),
    },
    statement="""
        A conveyor chain is oiled from an open cylindrical cup, <<cup>> across, which is filled to a
        depth of <<depth>>. The oil runs down a vertical tube in the floor of the cup, <<length>>
        long with a bore of <<diameter>>, and drips from its end into the air. The oil has a
        kinematic viscosity of <<kinematic_viscosity>>. Count only the friction of fully developed
        flow in the tube, and neglect surface tension.
    """,
    sketch=_oil_cup,
    parts=[
        Number("flow_rate", "Find the initial flow rate.", "mL/min"),
        Number("time", "How long does the cup take to empty?", "min"),
    ],
    hint=r"""
        At a depth $h$, the gauge pressure at the top of the tube is $\rho g h$, and the weight of
        the oil in the tube helps too. The level falls so slowly that the formula for steady flow
        holds at each moment. Equate the flow rate to the rate at which the cup loses oil, and
        integrate.
    """,
    solution=r"""
        The oil in the cup is almost at rest, so when its depth is $h$ the pressure drop along the
        tube is $\Delta p = \rho g h$. We assume laminar flow, and use equation (3.13), in which
        $\sin\theta = -1$ adds $\rho g L$ to this. At first, $h = h_1$.

        <<Q_1 = pi*g*D**4*(h_1 + L)/(128*nu*L)|m³/s|mL/min>>
        <<Re = 4*Q_1/(pi*D*nu)>>

        So the flow is laminar, and the entrance region is shorter than one bore. As the level
        falls, the flow rate stays in proportion to $h + L$. The cup, whose cross-section has an
        area $A_c$, loses what the tube takes:

        $$
        A_c\,\frac{dh}{dt} = -Q_1\,\frac{h + L}{h_1 + L}.
        $$

        We separate the variables, and integrate from $h = h_1$ to $h = 0$.

        <<A_c = pi*D_c**2/4|m²>>
        <<t = A_c*(h_1 + L)/Q_1*ln((h_1 + L)/L)|s|min>>

        The last of the oil leaves the cup at <<last|%|2>> of the first rate. A tube that is much
        longer than the cup is deep gives a nearly steady feed.
    """,
)
def oil_cup_emptying(
    work: Work, cup: float, depth: float, length: float, diameter: float, kinematic_viscosity: float
) -> Working:
    no_weight = Slip("It looks as if you left out the weight of the oil in the tube itself.")
    drop_leg = work.slip(no_weight, right=length, wrong=0)
    head = depth + drop_leg
    velocity = GRAVITY * diameter**2 * head / (32 * kinematic_viscosity * length)
    reynolds = velocity * diameter / kinematic_viscosity
    work.require(0.06 * reynolds < 1, "the entrance region is shorter than one bore")
    flow_rate = velocity * work.area(diameter)
    last = length / (depth + length)
    base_ten = Slip("It looks as if you used a logarithm to base 10. The integral gives ln.")
    steady = Slip("It looks as if you kept the first flow rate. It falls as the level does.")
    decay = -work.slip(base_ten, right=log(last), wrong=log10(last))
    time = work.area(cup) * work.slip(steady, right=head * decay, wrong=depth) / flow_rate
    return locals()


@sketch(
    alt="""In a level pipe of radius R, a core of thick oil of radius a is surrounded by a layer of
    thin oil, which lies against the wall.""",
    shows="R a mu_c mu_f",
)
def _core_and_film() -> show.Sketch:
    s = show.Sketch(x=(-0.3, 13), y=(-1.8, 2.5))
    s.pipe((0.2, 0), (12.5, 0), width=3, fill=show.OIL)
    corners = (0.2, -1.15), (12.5, -1.15), (12.5, 1.15), (0.2, 1.15)
    s.area(*corners, fill=show.AMBER, alpha=0.3, zorder=3)
    for side in (-1, 1):
        s.line((0.2, 1.15 * side), (12.5, 1.15 * side), color=show.AMBER)
    s.centerline((0, 0), (12.7, 0))
    s.dimension((1.4, 0), (1.4, 1.5), "$R$", offset=(5, 0))
    s.dimension((2.9, 0), (2.9, 1.15), "$a$", offset=(5, 0))
    s.label(r"core of thick oil, $\mu_c$", (6.6, 0.55))
    s.label(r"film of thin oil, $\mu_f$", (7.6, 2.1), point_to=(5.2, 1.3))
    s.arrow((9.6, -0.55), (11.2, -0.55), color=show.BLUE, width=2)
    s.label("$Q_c$", (9.1, -0.55), color=show.BLUE)
    return s


@problem(
    title="A thick oil inside a thin one",
    kind="calculation",
    difficulty="challenging",
    given={
        "radius": Given(25, "mm", symbol="R"),
        "core": Given(22, "mm", vary=(21, 23, 0.5), symbol="a"),
        "thick": Given(2, "Pa s", vary=(1.5, 3, 0.1), symbol="mu_c"),
        "thin": Given(0.1, "Pa s", vary=(0.08, 0.14, 0.01), symbol="mu_f"),
        "drop": Given(60, "kPa", vary=(40, 80, 2), symbol="dp"),
        "length": Given(40, "m", symbol="l"),
    },
    statement="""
        A thick oil is easier to pump if a film of thin oil separates it from the wall. In a level
        pipe of radius <<radius>>, the thick oil forms a central core of radius <<core>> and has a
        viscosity of <<thick>>. The film fills the rest, and has a viscosity of <<thin>>. The
        pressure falls by <<drop>> in <<length>>. The oils are Newtonian, have the same density and
        do not mix. Take the flow to be laminar and fully developed, and the film to be of
        uniform thickness.
    """,
    sketch=_core_and_film,
    parts=[
        Number("edge_speed", "Find the velocity where the two oils meet.", "m/s"),
        Number("core_flow", "Find the flow rate of the thick oil.", "L/s"),
    ],
    hint="""
        The force balance of chapter 2 gives the stress at every radius, whichever oil is there.
        Integrate inwards from the wall. Neither oil slips on the other.
    """,
    solution=r"""
        The force balance does not depend on the fluid, so $\tau = r\,\Delta p/(2l)$ in both oils.
        In each, Newton's law of viscosity gives $du/dr = -r\,\Delta p/(2 \mu l)$ with its own
        $\mu$. We integrate across the film, from $u = 0$ at the wall to $u = u_a$ at $r = a$.

        <<u_a = dp*(R**2 - a**2)/(4*mu_f*l)|m/s>>

        Integrating on into the core gives

        $$
        u = u_a + \frac{\Delta p}{4 \mu_c l}\,(a^2 - r^2).
        $$

        This is a uniform velocity, added to Poiseuille flow in a pipe of radius $a$. The mean of
        that parabola is half of its peak, which gives the mean velocity $V_c$ of the core.

        <<V_c = u_a + dp*a**2/(8*mu_c*l)|m/s>>
        <<Q_c = V_c*pi*a**2|m³/s|L/s>>

        If it filled the pipe, the thick oil would flow at only <<alone|L/s|2>>. The film multiplies
        that by <<gain||2>>, because it lies where the stress is greatest.
    """,
)
def thick_oil_in_a_film(
    work: Work, radius: float, core: float, thick: float, thin: float, drop: float, length: float
) -> Working:
    gradient = drop / length
    other_oil = Slip("It looks as if you used the thick oil's viscosity in the film.")
    film = work.slip(other_oil, right=thin, wrong=thick)
    edge_speed = gradient * (radius**2 - core**2) / (4 * film)
    solid = Slip("It looks as if you took the core to move as a solid. It is sheared too.")
    peak = work.slip(solid, right=gradient * core**2 / (4 * thick), wrong=0)
    core_flow = (edge_speed + peak / work.slip(_PEAK_FOR_MEAN, right=2, wrong=1)) * pi * core**2
    # The strictest test: the greatest velocity, the lesser viscosity and an oil as dense as water.
    work.regime(1000 * (edge_speed + peak) * 2 * radius / thin, "laminar")
    alone = pi * radius**4 * gradient / (8 * thick)
    gain = core_flow / alone
    return locals()
