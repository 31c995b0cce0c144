"""The exercises that follow those of core.py. Their order fixes their numbers."""

from math import pi, sin, sqrt

from pipecourse import (
    FROM_CHART,
    Choice,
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

from .core import NO_FRICTION

NO_FITTINGS = Slip("It looks as if you counted only friction, and left out the fittings.")


@problem(
    title="The fittings of a car wash",
    kind="calculation",
    difficulty="routine",
    given={
        "flow_rate": Given(60, "gpm", vary=(40, 85, 1), symbol="Q"),
        "diameter": Given(2.067, "in", symbol="D"),
        "elbows": Given(5, vary=(3, 9, 1), symbol="n"),
        "factor": Given(0.022, symbol="f"),
    },
    statement="""
        A car wash draws <<flow_rate>> of water through a pipe of 2 in nominal size, whose bore is
        <<diameter>> and whose friction factor is <<factor>>. The line has <<elbows>> regular 90°
        elbows, a swing check valve and an open globe valve. All are screwed, and their loss
        coefficients are in Table 10.1.
    """,
    parts=[
        Number("loss", "Find the head that these fittings lose.", "ft"),
        Number("equivalent", "What length of the straight pipe would lose as much?", "ft"),
    ],
    hint="The nominal size chooses the column of the table, and the bore gives the velocity.",
    solution=r"""
        The 2 in column gives <<take K_elbow = 0.95>>, <<take K_check = 2.1>> and
        <<take K_globe = 6.9>>. The fittings all share one velocity head, so we add them.

        <<sumK = n*K_elbow + K_check + K_globe>>
        <<V = 4*Q/(pi*D**2)|ft/s>>
        <<h_m = sumK*(V**2/(2*g))|ft>>

        Equation (10.12) gives the equivalent length.

        <<l_eq = sumK*D/f|ft>>

        If the line is shorter than this, its minor losses are larger than its friction.
    """,
)
def car_wash_fittings(
    work: Work, flow_rate: float, diameter: float, elbows: float, factor: float
) -> Working:
    one_elbow = Slip("It looks as if you counted only one of the elbows.")
    flanged = Slip("It looks as if you used the table for flanged fittings. These are screwed.")
    count = work.slip(one_elbow, right=elbows, wrong=1)
    total = work.slip(flanged, right=0.95 * count + 2.1 + 6.9, wrong=0.39 * count + 2 + 8.5)
    loss = total * (flow_rate / work.area(diameter)) ** 2 / (2 * GRAVITY)
    equivalent = total * diameter / factor
    return locals()


@sketch(
    alt="""A level pipe of bore D1 widens through a cone of whole angle theta to a bore D2. There is
    a gauge at each end of the cone.""",
    shows="Q D_1 D_2 theta",
)
def _cone() -> show.Sketch:
    s = show.Sketch(x=(-0.5, 12.5), y=(-1.3, 2.2))
    s.pipe((0, 0), (3.4, 0), (8.8, 0), (12, 0), width=[1, 1, 2, 2])
    s.arrow((0.2, 0), (1.3, 0), color=show.BLUE, width=2)
    s.label("$Q$", (0.7, 0.95), color=show.BLUE)
    s.dimension((2, -0.5), (2, 0.5), "$D_1$", offset=(5, 0))
    s.dimension((10.8, -1), (10.8, 1), "$D_2$", offset=(5, 0))
    s.angle((-2, 0), 8.6, -5.3, 5.3, r"$\theta$")
    for place, wall, name in ((3.1, 0.5, "$p_1$"), (9.3, 1, "$p_2$")):
        s.gauge((place, wall), (place, 1.7))
        s.label(name, (place + 0.7, 1.7))
    return s


@problem(
    title="A cone that recovers pressure",
    kind="calculation",
    difficulty="routine",
    key_only=True,
    given={
        "flow_rate": Given(45, "L/s", vary=(32, 56, 1), symbol="Q"),
        "small": Given(100, "mm", symbol="D_1"),
        "large": Given(200, "mm", vary=(175, 250, 25), symbol="D_2"),
        "angle": Given(12, "°", vary=(8, 15, 1), symbol="theta"),
        "density": Given(998, "kg/m³", symbol="rho"),
    },
    statement="""
        Water of density <<density>> flows at <<flow_rate>> through a level diffuser, which widens
        from a bore of <<small>> to one of <<large>>. The whole angle of the cone is <<angle>>, and
        the flow is turbulent. Estimate the loss by the sine rule, equation (10.7).
    """,
    sketch=_cone,
    parts=[
        Number("loss", "Find the head loss.", "m", 0.02),
        Number("rise", "By how much does the pressure rise?", "kPa"),
    ],
    hint="""
        Start from the $K$ of a sudden expansion, which goes with the velocity in the smaller pipe.
        The pressure head rises by the fall in velocity head, less the loss.
    """,
    solution=r"""
        <<V_1 = 4*Q/(pi*D_1**2)|m/s>>
        <<V_2 = 4*Q/(pi*D_2**2)|m/s>>

        We scale down the coefficient of a sudden expansion, and use it with the smaller pipe.

        <<K = (1 - (D_1/D_2)**2)**2*sin(theta)>>
        <<h_m = K*(V_1**2/(2*g))|m>>

        The energy equation gives the rise in pressure.

        <<p_rise = rho*(V_1**2 - V_2**2)/2 - rho*g*h_m|Pa|kPa>>

        A sudden step between the same pipes would give only <<step|kPa|2>>.
    """,
)
def cone_pressure_recovery(
    work: Work, flow_rate: float, small: float, large: float, angle: float, density: float
) -> Working:
    fast, slow = flow_rate / work.area(small), flow_rate / work.area(large)
    half = Slip("It looks as if you used half of the angle. The rule takes the whole angle.")
    coefficient = (1 - slow / fast) ** 2 * sin(work.slip(half, right=angle, wrong=angle / 2))
    wrong_pipe = Slip("It looks as if you used K with the velocity in the larger pipe.")
    loss = coefficient * work.slip(wrong_pipe, right=fast, wrong=slow) ** 2 / (2 * GRAVITY)
    added = Slip("It looks as if you added the loss to the rise. A loss makes the rise smaller.")
    wasted = density * GRAVITY * work.slip(added, right=loss, wrong=-loss)
    rise = density * (fast**2 - slow**2) / 2 - wasted
    step = density * slow * (fast - slow)
    return locals()


@sketch(
    alt="""A level pipe steps suddenly up from a bore D1 to a bore D2. One gauge is just before the
    step, and another is downstream, where the jet has spread to fill the pipe.""",
    shows="D_1 D_2",
)
def _step_with_gauges() -> show.Sketch:
    s = show.Sketch(x=(-0.5, 12.5), y=(-1.3, 2.3))
    s.pipe((0, 0), (4.1, 0), width=1.2)
    s.pipe((4, 0), (12, 0), width=2)
    s.line((4, -1), (4, 1), lw=3.6, zorder=1.5)
    for side in (-1, 1):
        s.line((4, 0.6 * side), (8.3, side), color=show.BLUE, ls=":")
    s.label("jet", (5.8, 0), color=show.BLUE)
    s.arrow((0.2, 0), (1.4, 0), color=show.BLUE, width=2)
    s.label("$Q$", (0.7, 1.05), color=show.BLUE)
    s.dimension((2.1, -0.6), (2.1, 0.6), "$D_1$", offset=(5, 0))
    s.dimension((10.8, -1), (10.8, 1), "$D_2$", offset=(5, 0))
    for place, wall, name in ((3.5, 0.6, "$p_1$"), (9.5, 1, "$p_2$")):
        s.gauge((place, wall), (place, 1.8))
        s.label(name, (place + 0.7, 1.8))
    return s


@problem(
    title="The flow from two gauges at a step",
    kind="calculation",
    difficulty="routine",
    given={
        "small": Given(3, "in", symbol="D_1"),
        "large": Given(5, "in", vary=(4.5, 6, 0.5), symbol="D_2"),
        "rise": Given(0.8, "psi", vary=(0.4, 1.2, 0.05), symbol="p_rise"),
        "density": Given(1.99, "slug/ft³", symbol="rho"),
    },
    statement="""
        Sea water of density <<density>> flows turbulently along a level pipe in a ship. The bore
        steps suddenly up from <<small>> to <<large>>. Where the jet has spread to fill the wider
        pipe, the pressure is <<rise>> higher than it is just before the step. Neglect wall
        friction.
    """,
    sketch=_step_with_gauges,
    parts=[
        Number("flow_rate", "Find the flow rate.", "gpm"),
        Number("loss", "Find the head loss.", "ft"),
    ],
    hint="The momentum balance gives the rise in pressure. Write $V_1$ in terms of $V_2$.",
    solution=r"""
        By equation (10.2) the rise is $\rho V_2 (V_1 - V_2)$, and by continuity
        $V_1 = V_2\,(D_2/D_1)^2$. We solve these for $V_2$.

        <<V_2 = sqrt(p_rise/(rho*((D_2/D_1)**2 - 1)))|ft/s>>
        <<Q = V_2*pi*D_2**2/4|ft³/s|gpm>>

        The loss is that of equation (10.4), with the velocity in the smaller pipe.

        <<V_1 = 4*Q/(pi*D_1**2)|ft/s>>
        <<h_m = (1 - (D_1/D_2)**2)**2*(V_1**2/(2*g))|ft>>

        Head is lost although the pressure rises, because the velocity head falls by more.
    """,
)
def flow_from_gauges_at_step(
    work: Work, small: float, large: float, rise: float, density: float
) -> Working:
    unsquared = Slip("It looks as if you used the ratio of the diameters for that of the areas.")
    ratio = (large / small) ** work.slip(unsquared, right=2, wrong=1)
    no_loss = Slip("It looks as if you used Bernoulli's equation, but a sudden step loses head.")
    slow = sqrt(rise / density / work.slip(no_loss, right=ratio - 1, wrong=(ratio**2 - 1) / 2))
    flow_rate = slow * work.area(large)
    wrong_pipe = Slip("It looks as if you used K with the velocity in the larger pipe.")
    velocity = work.slip(wrong_pipe, right=ratio * slow, wrong=slow)
    loss = (1 - 1 / ratio) ** 2 * velocity**2 / (2 * GRAVITY)
    return locals()


@sketch(
    alt="""Seen from above, a tube winds to and fro in six straight runs, each of length l, joined
    by five half-circle bends of centre-line radius Rb.""",
    shows="Q l R_b D",
)
def _winding_tube() -> show.Sketch:
    s = show.Sketch(x=(-0.3, 12.7), y=(-1.1, 4.5))
    path = [(2.0, 4.0)]
    for bend in range(5):
        end, side = (9.5, 1) if bend % 2 == 0 else (2, -1)
        centre = end, 3.6 - 0.8 * bend
        path += [tuple(centre + 0.4 * show.direction(90 - side * a)) for a in range(0, 181, 10)]
    s.pipe(*path, (2, 0), width=0.2)
    s.arrow((0.7, 4), (1.8, 4), color=show.BLUE, width=2)
    s.arrow((1.8, 0), (0.7, 0), color=show.BLUE, width=2)
    s.label("$Q$", (0.3, 4), color=show.BLUE)
    for place in (2, 9.5):
        s.line((place, -0.2), (place, -0.65), color=show.GREY)
    s.dimension((2, -0.5), (9.5, -0.5), "$l$", offset=(0, -4))
    s.label("radius $R_b$", (11.5, 2.7), point_to=(10.03, 2.1))
    s.label("bore $D$", (11.4, 1.1), point_to=(10.03, 0.5))
    return s


@problem(
    title="The tube of a chilled table",
    kind="calculation",
    difficulty="standard",
    key_only=True,
    given={
        "flow_rate": Given(3, "gpm", vary=(2, 4, 0.1), symbol="Q"),
        "diameter": Given(0.5, "in", symbol="D"),
        "run": Given(18, "in", vary=(14, 30, 1), symbol="l"),
        "radius": Given(0.6, "in", vary=(0.5, 0.8, 0.05), symbol="R_b"),
        "density": Given(1.94, "slug/ft³", symbol="rho"),
        "kinematic_viscosity": Given(1.41e-5, "ft²/s", symbol="nu"),
    },
    statement="""
        A level table in a bakery is cooled by <<flow_rate>> of water in a smooth tube, of bore
        <<diameter>>. The tube has six straight runs, each <<run>> long, joined by five smooth 180°
        bends whose centre lines have a radius of <<radius>>. The water has a density of <<density>>
        and a kinematic viscosity of <<kinematic_viscosity>>. Take the bends to be well apart, and
        the flow to be fully developed where it enters.
    """,
    sketch=_winding_tube,
    parts=[
        Number("bend", "Find the loss coefficient of one bend, from equation (10.9)."),
        Number("drop", "Find the pressure drop from one end to the other.", "psi", FROM_CHART),
    ],
    hint="""
        Each bend turns the flow through two right angles. The formula leaves out ordinary friction,
        so add the length of the bends to that of the runs before you use equation (10.11).
    """,
    solution=r"""
        For each bend, $\theta/90° = 2$.

        <<K = 2*(0.131 + 1.847*(D/(2*R_b))**3.5)>>

        This leaves out ordinary friction, so the length includes the five half circles.

        <<L = 6*l + 5*pi*R_b|ft>>
        <<V = 4*Q/(pi*D**2)|ft/s>>
        <<Re = V*D/nu>>
        <<f = Moody(Re, 0)>>

        The tube is level and of one bore, so the pressure drop is $\rho g h_L$.

        <<dp = (f*L/D + 5*K)*(rho*V**2/2)|lbf/ft²|psi>>

        The turning of the flow causes <<share|%|2>> of it.
    """,
)
def chilled_table_tube(
    work: Work,
    flow_rate: float,
    diameter: float,
    run: float,
    radius: float,
    density: float,
    kinematic_viscosity: float,
) -> Working:
    quarter = Slip("It looks as if you took each bend to be a right angle. It turns twice as far.")
    bend = work.slip(quarter, right=2, wrong=1) * (0.131 + 1.847 * (diameter / (2 * radius)) ** 3.5)
    velocity = flow_rate / work.area(diameter)
    reynolds = velocity * diameter / kinematic_viscosity
    work.regime(reynolds, "turbulent")
    factor = work.friction_factor(reynolds, metric=False)
    friction = factor * (6 * run + 5 * pi * radius) / diameter
    total = work.slip(NO_FRICTION, right=friction, wrong=0)
    total += work.slip(NO_FITTINGS, right=5 * bend, wrong=0)
    drop = total * density * velocity**2 / 2
    share = 5 * bend / total
    return locals()


@sketch(
    alt="""A pipe runs down from a pond to a nozzle of diameter d, which points straight up and is
    H below the surface of the pond. The jet rises to a height h.""",
    shows="H L D d",
)
def _fountain() -> show.Sketch:
    s = show.Sketch(x=(-0.3, 12.7), y=(-0.3, 5.2))
    s.tank((0, 3.4), 2.6, 1.5, 1.2)
    s.label("pond", (1.6, 3.95))
    s.pipe((2.55, 3.7), (3.4, 3.7), (6.4, 0.1), (9, 0.1), (9, 0.65), width=0.3)
    s.pipe((9, 0.64), (9, 1.1), width=[0.3, 0.12])
    s.line((9, 1.1), (9, 3), color=show.BLUE, lw=2.4)
    for side in (-1, 1):
        spray = [(9 + 0.025 * side * n, 3.2 - 0.006 * (n - 7) ** 2) for n in range(21)]
        s.line(*spray, color=show.BLUE, ls=":", lw=1.4)
    s.label("$L$, $D$", (3.4, 1.5), point_to=(4.65, 1.95))
    s.label("nozzle, $d$", (7.3, 1.5), point_to=(8.87, 1.05))
    s.line((2.6, 4.6), (11.8, 4.6), color=show.GREY, ls="--")
    s.line((9.2, 1.1), (11.8, 1.1), color=show.GREY, ls="--")
    s.line((9.3, 3.2), (10.4, 3.2), color=show.GREY, ls="--")
    s.dimension((10.2, 1.1), (10.2, 3.2), "$h$", offset=(5, 0))
    s.dimension((11.6, 1.1), (11.6, 4.6), "$H$", offset=(5, 0))
    return s


@problem(
    title="A garden fountain with no pump",
    kind="calculation",
    difficulty="challenging",
    given={
        "fall": Given(16, "m", vary=(11, 24, 0.5), symbol="H"),
        "length": Given(110, "m", vary=(80, 160, 5), symbol="L"),
        "diameter": Given(65, "mm", symbol="D"),
        "roughness": Given(0.15, "mm", symbol="eps"),
        "nozzle": Given(22, "mm", vary=(19, 26, 1), symbol="d"),
        "fittings": Given(9, vary=(7, 12, 0.5), symbol="sumK"),
        "nozzle_loss": Given(0.08, symbol="K_n"),
        "kinematic_viscosity": Given(1.1e-6, "m²/s", symbol="nu"),
    },
    statement="""
        A pond on a hill feeds a fountain through <<length>> of pipe, with a bore of <<diameter>>
        and a roughness of <<roughness>>. The loss coefficients of the entrance, the elbows and a
        valve add up to <<fittings>>. The pipe ends in a nozzle that points straight up, with its
        mouth <<fall>> below the surface of the pond. The jet has a diameter of <<nozzle>>, and the
        nozzle has a loss coefficient of <<nozzle_loss>>, which goes with the velocity of the jet.
        The kinematic viscosity is <<kinematic_viscosity>>. Neglect the drag of the air.
    """,
    sketch=_fountain,
    parts=[
        Number("flow_rate", "Find the flow rate.", "L/s", 0.02),
        Number("height", "How high above the nozzle does the jet rise?", "m", 0.03),
        Choice(
            "A slightly narrower nozzle is fitted, with the same loss coefficient. The jet then",
            [
                Wrong(
                    "rises less, because it carries less water.",
                    "The height depends on the velocity of the jet, and not on how much water it "
                    "has.",
                ),
                Wrong(
                    "rises as high, because the fall is the same.",
                    "That would be so if the pipe lost nothing. Does its loss stay the same?",
                ),
                Right(
                    "rises higher, because the pipe loses less.",
                    "The flow falls, and leaves more of the head for the jet.",
                ),
                Wrong(
                    "rises higher, because the same flow has less area.",
                    "Nothing holds the flow fixed here. It is the fall that is fixed.",
                ),
            ],
        ),
    ],
    hint="""
        There are two velocities. Write the energy equation from the pond to the jet, and use
        continuity to put every term in velocity heads of the pipe.
    """,
    solution=r"""
        The jet is free, so it keeps its velocity head and there is no exit loss. The energy
        equation from the pond to the jet is

        $$
        H = \left(f\,\frac{L}{D} + \Sigma K\right)\frac{V^2}{2g} + (1 + K_n)\,\frac{V_j^2}{2g}.
        $$

        Since $V_j = V\,(D/d)^2$, the last term is $K_j$ velocity heads of the pipe, where

        <<K_j = (1 + K_n)*(D/d)**4>>

        We guess <<take f = 0.02>>, and iterate.

        <<passes f>>
        <<V = sqrt(2*g*H/(f*L/D + sumK + K_j))|m/s>>
        <<Re = V*D/nu>>
        <<f = Moody(Re, eps/D)>>
        <<table f in, V, Re, f>>
        <<Q = V*pi*D**2/4|m³/s|L/s>>

        In the air the pressure is constant, so the jet rises by its own velocity head.

        <<V_j = 4*Q/(pi*d**2)|m/s>>
        <<h = V_j**2/(2*g)|m>>

        That is <<share|%|2>> of the fall. A narrower nozzle passes less water, so the pipe loses
        less head and the jet rises higher, though never as high as the pond.
    """,
)
def fountain_with_no_pump(
    work: Work,
    fall: float,
    length: float,
    diameter: float,
    roughness: float,
    nozzle: float,
    fittings: float,
    nozzle_loss: float,
    kinematic_viscosity: float,
) -> Working:
    twice = Slip("It looks as if you counted an exit loss as well as the velocity head of the jet.")
    wrong_pipe = Slip("It looks as if you used the nozzle's K with the velocity in the pipe.")
    gain = (diameter / nozzle) ** 4
    jet = work.slip(twice, right=1, wrong=2) * gain
    jet += nozzle_loss * work.slip(wrong_pipe, right=gain, wrong=1)
    rubbing = work.slip(NO_FRICTION, right=length, wrong=0)
    minor = work.slip(NO_FITTINGS, right=fittings, wrong=0)

    def needed(speed: float) -> float:
        factor = work.friction_factor(speed * diameter / kinematic_viscosity, roughness / diameter)
        return (factor * rubbing / diameter + minor + jet) * speed**2 / (2 * GRAVITY)

    velocity = work.root(lambda speed: needed(speed) - fall, 0.01, 50)
    work.regime(velocity * diameter / kinematic_viscosity, "turbulent")
    flow_rate = velocity * work.area(diameter)
    height = gain * velocity**2 / (2 * GRAVITY)
    share = height / fall
    return locals()


@sketch(
    alt="""A level conduit with a screen near its entrance leads from a lake to a well, whose
    surface is H1 below the lake's. Its section is a rectangle, a wide and b high.""",
    shows="H_1 L a b",
)
def _lake_intake() -> show.Sketch:
    s = show.Sketch(x=(-0.2, 13), y=(-0.9, 3.8))
    s.tank((0, 0), 2.2, 3.5, 3.1)
    s.label("lake", (1.1, 2))
    s.tank((8, 0), 2, 3.5, 2.1)
    s.label("well", (9, 1.45))
    s.pipe((2.15, 0.7), (8.05, 0.7), width=0.8)
    s.line((2.9, 0.3), (2.9, 1.1), lw=2.2, ls=(0, (1, 1)))
    s.label("screen", (3.8, 1.9), point_to=(2.95, 1.17))
    s.arrow((4.8, 0.7), (6, 0.7), color=show.BLUE, width=2)
    s.label("$Q$", (6.4, 0.68), color=show.BLUE)
    s.dimension((2.2, -0.3), (8, -0.3), "$L$", offset=(0, -4))
    s.line((2.2, 3.1), (8, 3.1), color=show.GREY, ls="--")
    s.line((7.2, 2.1), (8, 2.1), color=show.GREY, ls="--")
    s.dimension((7.4, 2.1), (7.4, 3.1), "$H_1$", offset=(-5, 0))
    s.area((10.9, 0.3), (12.1, 0.3), (12.1, 1.1), (10.9, 1.1), ec=show.INK, lw=1.8)
    s.dimension((10.9, 0), (12.1, 0), "$a$", offset=(0, -4))
    s.dimension((12.4, 0.3), (12.4, 1.1), "$b$", offset=(4, 0))
    s.label("section", (11.5, 1.55))
    return s


@problem(
    title="Weed on an intake screen",
    kind="calculation",
    difficulty="challenging",
    key_only=True,
    given={
        "width": Given(4.5, "ft", vary=(4, 6, 0.5), symbol="a"),
        "height": Given(3, "ft", symbol="b"),
        "length": Given(320, "ft", vary=(200, 450, 10), symbol="L"),
        "roughness": Given(0.004, "ft", symbol="eps"),
        "screen": Given(1.2, vary=(0.8, 1.6, 0.1), symbol="K_1"),
        "clean": Given(1.4, "ft", vary=(1, 1.8, 0.1), symbol="H_1"),
        "fouled": Given(3.2, "ft", vary=(2.6, 4, 0.1), symbol="H_2"),
        "kinematic_viscosity": Given(1.21e-5, "ft²/s", symbol="nu"),
    },
    statement="""
        A power station pumps its cooling water from an open well, which is fed from a lake by a
        straight concrete conduit that runs full. The conduit is <<width>> wide, <<height>> high and
        <<length>> long, with a roughness of <<roughness>>. It has a sharp entrance ($K = 0.5$), a
        submerged exit, and a screen whose loss coefficient is <<screen>> when it is clean. The
        surface in the well then stands <<clean>> below the lake's. The kinematic viscosity is
        <<kinematic_viscosity>>. Use the hydraulic diameter, with no correction for the shape.
    """,
    sketch=_lake_intake,
    parts=[
        Number("flow_rate", "Find the flow rate.", "ft³/s", 0.02),
        Number(
            "blocked",
            "Weed gathers on the screen. At the same flow, the well now stands <<fouled>> below "
            "the lake. What has the loss coefficient of the screen become?",
            tolerance=0.03,
        ),
    ],
    hint="""
        The whole difference in level is lost. Put the $D_h$ of chapter 9 into equation (10.11),
        guess $f$ and iterate, but find the flow from the true area. At the same flow, which of the
        losses can have changed?
    """,
    solution=r"""
        <<D_h = 2*a*b/(a + b)|ft>>

        The entrance, the screen and the exit add up.

        <<sumK = 0.5 + K_1 + 1>>

        From one surface to the other the whole difference in level is lost. We guess
        <<take f = 0.02>>, and iterate on equation (10.11).

        <<passes f>>
        <<V = sqrt(2*g*H_1/(f*L/D_h + sumK))|ft/s>>
        <<Re = V*D_h/nu>>
        <<f = Moody(Re, eps/D_h)>>
        <<table f in, V, Re, f>>

        The flow rate needs the true area.

        <<Q = V*a*b|ft³/s>>

        At the same flow, every other loss is as it was. So the screen takes all the extra head.

        <<K_2 = K_1 + 2*g*(H_2 - H_1)*(a*b/Q)**2>>

        At a known flow, the level in the well therefore shows when the screen needs cleaning.
    """,
)
def weed_on_intake_screen(
    work: Work,
    width: float,
    height: float,
    length: float,
    roughness: float,
    screen: float,
    clean: float,
    fouled: float,
    kinematic_viscosity: float,
) -> Working:
    hydraulic = 2 * width * height / (width + height)
    minor = 0.5 + screen + work.slip(slips.EXIT_LOSS, right=1, wrong=0)
    rubbing = work.slip(NO_FRICTION, right=length, wrong=0)

    def loss(speed: float) -> float:
        reynolds = speed * hydraulic / kinematic_viscosity
        factor = work.friction_factor(reynolds, roughness / hydraulic, metric=False)
        return (factor * rubbing / hydraulic + minor) * speed**2 / (2 * GRAVITY)

    velocity = work.root(lambda speed: loss(speed) - clean, 0.05, 50)
    work.regime(velocity * hydraulic / kinematic_viscosity, "turbulent")
    circle = Slip("It looks as if you used the area of a circle of the hydraulic diameter.")
    flow_rate = velocity * work.slip(circle, right=width * height, wrong=pi * hydraulic**2 / 4)
    rise_only = Slip("It looks as if you found the rise in K. The clean screen had a loss too.")
    blocked = 2 * GRAVITY * (fouled - clean) / velocity**2
    blocked += work.slip(rise_only, right=screen, wrong=0)
    return locals()
