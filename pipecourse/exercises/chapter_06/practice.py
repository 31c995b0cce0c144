"""The exercises that follow those of core.py. Their order fixes their numbers."""

from math import log, log10, pi, sqrt

import numpy as np

from pipecourse import (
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

from .common import BASE_TEN, FROM_THE_AXIS, level_pipe, logarithm, mark_point, smooth_factor

_PEAK_FOR_MEAN = Slip("It looks as if you took the velocity on the axis to be the mean velocity.")
_LAMINAR_RULE = Slip("It looks as if you halved the velocity on the axis, as for a parabola.")


@problem(
    title="Is a sandy wall smooth?",
    kind="calculation",
    difficulty="routine",
    given={
        "velocity": Given(6, "ft/s", vary=(4, 8, 0.25), symbol="V"),
        "factor": Given(0.019, symbol="f"),
        "roughness": Given(0.012, "in", vary=(0.010, 0.015, 0.001), symbol="eps"),
        "viscosity": Given(1.21e-5, "ft²/s", symbol="nu"),
    },
    statement=r"""
        Water ($\nu$ = <<viscosity>>) moves at a mean velocity of <<velocity>> along an irrigation
        pipe, whose Darcy friction factor is <<factor>>. The wall is coated with uniform sand, with
        a grain size of <<roughness>>.
    """,
    parts=[
        Number("friction_velocity", "Find the friction velocity.", "ft/s"),
        Number("roughness_reynolds", "Find the roughness Reynolds number."),
        Choice(
            "In this flow the wall is",
            [
                Wrong(
                    "hydraulically smooth.",
                    "The grains are small beside the pipe, but it is with the sublayer that they "
                    "must be compared.",
                ),
                Right(
                    "transitionally rough.", "The roughness Reynolds number is between 5 and 70."
                ),
                Wrong(
                    "fully rough.",
                    "A coat of sand does not settle that. How many viscous lengths high must the "
                    "grains be, for the viscosity to have no effect?",
                ),
            ],
        ),
    ],
    hint="The grain size is measured in viscous lengths, and those need $u_*$, not $V$.",
    solution=r"""
        Equation (6.9) gives the friction velocity, and with it we put the grain size in wall units.

        <<u_star = V*sqrt(f/8)|ft/s>>
        <<eps_plus = eps*u_star/nu>>

        This lies between 5 and 70, so the wall is transitionally rough. Neither Prandtl's law nor
        the fully rough law applies to it.
    """,
)
def sandy_wall_regime(
    work: Work, velocity: float, factor: float, roughness: float, viscosity: float
) -> Working:
    as_fanning = Slip("It looks as if you found the stress as if f were Fanning's factor.")
    friction_velocity = velocity * sqrt(factor / work.slip(as_fanning, right=8, wrong=2))
    mean_for_star = Slip("It looks as if you formed ε⁺ with the mean velocity. It needs u*.")
    speed = work.slip(mean_for_star, right=friction_velocity, wrong=velocity)
    inches = Slip("It looks as if the grain size was left in inches. The rest is in feet.")
    roughness_reynolds = roughness * work.slip(inches, right=1, wrong=12) * speed / viscosity
    work.require(10 < roughness_reynolds < 50, "the wall is clearly transitionally rough")
    return locals()


@sketch(
    alt="""At a point near the lower wall of a pipe, u is the velocity along the pipe and v is the
    velocity away from the wall. The time-averaged velocity grows with y.""",
)
def _two_components() -> show.Sketch:
    s = show.Sketch(x=(0, 13), y=(-0.5, 3.1))
    s.area((0.6, 0), (12.4, 0), (12.4, 2.9), (0.6, 2.9), zorder=0)
    s.ground((0.6, 0), (12.4, 0))
    s.line((0.6, 0), (12.4, 0), lw=1.8)
    s.arrow((2, 0), (2, 2.7), width=1)
    s.label("$y$", (1.6, 2.45))
    heights = [2.7 * (n / 60) ** 3 for n in range(61)]
    s.line(*((2 + 2.8 * y**0.25, y) for y in heights), color=show.BLUE, lw=1.8)
    for y in (0.55, 1.2, 1.85):
        s.arrow((2, y), (2 + 2.8 * y**0.25, y), color=show.BLUE, width=0.8)
    s.label(r"$\bar u$", (5.95, 2.3), color=show.BLUE)
    mark_point(s, 8, 1.2)
    s.arrow((8, 1.2), (10.4, 1.2))
    s.label("$u$", (10.75, 1.2))
    s.arrow((8, 1.2), (8, 2.3))
    s.label("$v$", (8.4, 2.25))
    s.label("probe", (8, 0.7))
    return s


@problem(
    title="A Reynolds stress from four readings",
    kind="calculation",
    difficulty="routine",
    given={
        "first": Given(2.18, "m/s", vary=(2.12, 2.26, 0.02), symbol="u_1"),
        "second": Given(1.84, "m/s", vary=(1.76, 1.88, 0.02), symbol="u_2"),
        "third": Given(2.06, "m/s", symbol="u_3"),
        "fourth": Given(1.92, "m/s", symbol="u_4"),
        "first_across": Given(-0.08, "m/s", symbol="v_1"),
        "second_across": Given(0.07, "m/s", symbol="v_2"),
        "third_across": Given(0.03, "m/s", symbol="v_3"),
        "fourth_across": Given(-0.02, "m/s", symbol="v_4"),
        "density": Given(998, "kg/m³", symbol="rho"),
        "slope": Given(10, "s⁻¹", vary=(9, 12, 0.5), symbol="slope"),
    },
    latex={"slope": r"(d\bar u/dy)", "u_mean": r"\bar u", "tau_t": r"\tau_t", "ell": r"\ell"}
    | {f"w_{n}": f"u'_{n}" for n in range(1, 5)},
    statement=r"""
        A fast probe in a water pipe ($\rho$ = <<density>>) reads the velocity $u$ along the pipe
        and the velocity $v$ away from the wall. Suppose that these four pairs $(u, v)$ are typical
        of a long record: (<<first>>, <<first_across>>), (<<second>>, <<second_across>>),
        (<<third>>, <<third_across>>) and (<<fourth>>, <<fourth_across>>). At the probe, the
        gradient of the time-averaged velocity is <<slope>>.
    """,
    sketch=_two_components,
    parts=[
        Number("stress", "Find the Reynolds shear stress.", "Pa", 0.02),
        Number("mixing_length", "Find the mixing length.", "mm"),
    ],
    hint="Find the fluctuations first. Multiply them in pairs, and only then take the average.",
    solution=r"""
        The readings of $v$ average to zero, so each is its own fluctuation. From those of $u$ we
        subtract their mean.

        <<u_mean = (u_1 + u_2 + u_3 + u_4)/4|m/s>>
        <<w_1 = u_1 - u_mean|m/s>>

        In the same way <<take w_2 = second_swing|m/s>>, <<take w_3 = third_swing|m/s>> and
        <<take w_4 = fourth_swing|m/s>>. If $S$ is the sum of the four products, their mean is
        $\overline{u'v'} = S/4$, and the Reynolds stress is $\tau_t = -\rho\,\overline{u'v'}$.

        <<S = w_1*v_1 + w_2*v_2 + w_3*v_3 + w_4*v_4|m²/s²>>
        <<tau_t = -rho*S/4|Pa>>

        In Prandtl's model this stress is $\rho\,(\ell\,d\bar u/dy)^2$.

        <<ell = sqrt(tau_t/(rho*slope**2))|m|mm>>

        Two of the products are positive, but the two negative ones are larger. A real measurement
        needs thousands of readings before such an average settles.
    """,
)
def reynolds_stress_readings(
    work: Work,
    first: float,
    second: float,
    third: float,
    fourth: float,
    first_across: float,
    second_across: float,
    third_across: float,
    fourth_across: float,
    density: float,
    slope: float,
) -> Working:
    along = first, second, third, fourth
    across = first_across, second_across, third_across, fourth_across
    swings = [each - sum(along) / 4 for each in along]
    _, second_swing, third_swing, fourth_swing = swings
    products = [u * v for u, v in zip(swings, across, strict=True)]
    work.require(max(products[:2]) < -max(products[2:]) < 0 < min(products[2:]), "two are negative")
    summed = Slip("It looks as if you added the four products, and did not average them.")
    mean_product = sum(products) / work.slip(summed, right=4, wrong=1)
    no_minus = Slip("It looks as if you left out the minus sign in the Reynolds stress.")
    stress = density * mean_product * work.slip(no_minus, right=-1, wrong=1)
    mixing_length = sqrt(-mean_product) / slope
    return locals()


@sketch(
    alt="""A turbulent profile in a duct of bore D. One reading is taken on the axis, and another
    three quarters of the way from the axis to the wall.""",
    shows="D u_max u_1",
)
def _two_readings() -> show.Sketch:
    s = level_pipe("white")
    s.profile((2, 0), 3.2, lambda across: 3 * (1 - abs(across)) ** (1 / 7))
    for level, speed, name in ((0, 3, r"$u_\mathrm{max}$"), (-1.2, 2.46, "$u_1$")):
        mark_point(s, 8, level)
        s.arrow((8, level), (8 + speed, level), color=show.BLUE)
        s.label(name, (9.4, level + 0.4), color=show.BLUE)
    s.line((6.9, -1.2), (8, -1.2), color=show.GREY, ls="--")
    s.dimension((7.1, 0), (7.1, -1.2), "$3R/4$", offset=(-5, 0))
    return s


@problem(
    title="A power law for a grain dryer",
    kind="calculation",
    difficulty="routine",
    key_only=True,
    given={
        "diameter": Given(18, "in", vary=(14, 24, 2), symbol="D"),
        "peak": Given(50, "ft/s", symbol="u_max"),
        "speed": Given(42, "ft/s", vary=(41, 42.8, 0.2), symbol="u_1"),
    },
    statement="""
        Air reaches a grain dryer through a long duct with a bore of <<diameter>>. Suppose that a
        probe reads <<peak>> on the axis, and <<speed>> three quarters of the way from the axis to
        the wall. Take the profile to be a power law.
    """,
    sketch=_two_readings,
    parts=[
        Number("exponent", "Find the exponent $m$."),
        Number("flow_rate", "Find the flow rate.", "ft³/min"),
    ],
    hint="""
        Take logarithms of equation (6.15), in which $y$ is measured from the wall. Equation (6.16)
        then gives the mean velocity.
    """,
    solution=r"""
        The second point is a quarter of the radius from the wall, so $y/R = 0.25$. We take
        logarithms of the power law.

        <<m = ln(u_1/u_max)/ln(0.25)>>

        Equation (6.16) then gives the mean velocity.

        <<V = 2*u_max/((m + 1)*(m + 2))|ft/s>>
        <<Q = V*pi*D**2/4|ft³/s|ft³/min>>

        The mean is within 1 % of the second reading. That reading alone would therefore have given
        a good estimate of the flow rate.
    """,
)
def grain_dryer_power_law(work: Work, diameter: float, peak: float, speed: float) -> Working:
    exponent = log(speed / peak) / log(work.slip(FROM_THE_AXIS, right=0.25, wrong=0.75))
    share = work.slip(_LAMINAR_RULE, right=2 / ((exponent + 1) * (exponent + 2)), wrong=0.5)
    velocity = peak * work.slip(_PEAK_FOR_MEAN, right=share, wrong=1)
    work.require(abs(velocity / speed - 1) < 0.01, "the second reading is close to the mean")
    flow_rate = velocity * work.area(diameter)
    return locals()


@problem(
    title="From the axis to the wall",
    kind="calculation",
    difficulty="standard",
    key_only=True,
    given={
        "density": Given(791, "kg/m³", symbol="rho"),
        "viscosity": Given(7.4e-7, "m²/s", symbol="nu"),
        "diameter": Given(80, "mm", vary=(60, 120, 5), symbol="D"),
        "peak": Given(2.4, "m/s", vary=(1.6, 3.2, 0.1), symbol="u_max"),
        "length": Given(60, "m", vary=(40, 100, 5), symbol="L"),
    },
    statement=r"""
        Methanol ($\rho$ = <<density>>, $\nu$ = <<viscosity>>) is in fully developed turbulent flow
        along a smooth, level pipe with a bore of <<diameter>>. Its velocity on the axis is
        <<peak>>. Take the log law, with $\kappa = 0.41$ and $B = 5.0$, to hold from wall to axis.
    """,
    parts=[
        Number("friction_velocity", "Find the friction velocity.", "m/s"),
        Number("drop", "Find the pressure drop in a length of <<length>>.", "kPa", 0.02),
        Number("flow_rate", "Find the flow rate from the average of the same profile.", "L/s"),
    ],
    hint="""
        Write the log law at $y = R$. It has $u_*$ on both sides, so put a guess of a twentieth of
        the velocity into the logarithm, solve for the other $u_*$, and repeat.
    """,
    solution=r"""
        On the axis $y = D/2$, and the log law has the unknown $u_*$ on both sides. The logarithm
        changes slowly, so we put a guess into it and repeat. We start from a twentieth of the
        velocity on the axis, <<take u_star = guess|m/s>>, and use <<take kappa = 0.41>>.

        <<passes u_star>>
        <<y_plus = D*u_star/(2*nu)>>
        <<u_star = u_max/(ln(y_plus)/kappa + 5.0)|m/s>>
        <<table u_star in, y_plus, u_star>>

        The force balance turns the wall stress into a pressure drop.

        <<tau_w = rho*u_star**2|Pa>>
        <<dp = 4*L*tau_w/D|Pa|kPa>>

        The average of the log law is less than its maximum by $3u_*/(2\kappa)$.

        <<V = u_max - 3*u_star/(2*kappa)|m/s>>
        <<Q = V*pi*D**2/4|m³/s|L/s>>

        The true velocity on the axis is a few per cent above the log law, so this method puts $u_*$
        a few per cent too high. The error in the pressure drop is twice as large.
    """,
)
def axis_to_wall(
    work: Work, density: float, viscosity: float, diameter: float, peak: float, length: float
) -> Working:
    radius = work.slip(slips.RADIUS_FOR_DIAMETER, right=diameter / 2, wrong=diameter)
    friction_velocity = guess = peak / 20
    for _ in range(20):
        y_plus = radius * friction_velocity / viscosity
        natural = work.slip(BASE_TEN, right=log(y_plus), wrong=log10(y_plus))
        friction_velocity = peak / (natural / 0.41 + 5.0)
    drop = 2 * length * density * friction_velocity**2 / radius
    mean = work.slip(_LAMINAR_RULE, right=peak - 1.5 * friction_velocity / 0.41, wrong=peak / 2)
    velocity = work.slip(_PEAK_FOR_MEAN, right=mean, wrong=peak)
    work.regime(velocity * diameter / viscosity, "turbulent")
    flow_rate = velocity * pi * radius**2
    return locals()


@sketch(
    alt="""A straight penstock of bore D slopes down from gauge 1 to gauge 2, which is a length L
    along it and a height H lower. A probe between them reads the velocity on the axis.""",
    shows="L H D u_max",
)
def _penstock() -> show.Sketch:
    s = show.Sketch(x=(0.4, 13.7), y=(-0.85, 4.75))
    along, up = show.direction(-16), show.direction(74)
    upper = np.array([2.2, 3])
    lower = upper + 9 * along
    s.pipe(upper - 1.3 * along, lower + 1.3 * along, width=1.1)
    s.centerline(upper - 1.5 * along, lower + 1.5 * along)
    for place, name in ((upper, "$p_1$"), (lower, "$p_2$")):
        s.gauge(place + 0.58 * up, place + 1.3 * up)
        s.label(name, place + 1.3 * up + (0.7, 0.05))
        s.line(place - 0.65 * up, place - 1.2 * up, color=show.GREY, lw=0.8)
    s.dimension(upper - up, lower - up, "$L$", offset=(0, -6))
    probe = upper + 3.6 * along
    mark_point(s, *probe)
    s.arrow(probe, probe + 1.7 * along, color=show.BLUE, width=2)
    s.label(r"$u_\mathrm{max}$", probe + (1.9, 0.6), point_to=probe + 0.8 * along, color=show.BLUE)
    across = upper + 7 * along
    s.arrow(across - 0.55 * up, across + 0.55 * up, width=0.8, ends="<|-|>")
    s.label("$D$", across + 0.95 * up)
    for place in (upper, lower):
        s.line(place, (13, place[1]), color=show.GREY, ls="--")
    s.dimension((12.8, lower[1]), (12.8, upper[1]), "$H$", offset=(4, 0))
    return s


@problem(
    title="The roughness of a corroded penstock",
    kind="calculation",
    difficulty="challenging",
    key_only=True,
    given={
        "diameter": Given(3, "ft", symbol="D"),
        "length": Given(2000, "ft", symbol="L"),
        "fall": Given(150, "ft", symbol="H"),
        "gain": Given(54, "psi", vary=(51.5, 55, 0.25), symbol="p_rise"),
        "peak": Given(12, "ft/s", vary=(11.3, 12.6, 0.1), symbol="u_max"),
        "specific_weight": Given(62.4, "lbf/ft³", symbol="gamma"),
        "viscosity": Given(1.4e-5, "ft²/s", symbol="nu"),
    },
    statement=r"""
        A corroded penstock with a bore of <<diameter>> carries water down to a turbine. Two gauges
        are <<length>> apart along it, and the second is <<fall>> lower. Suppose that it reads
        <<gain>> more than the first, and that a probe on the axis reads <<peak>>. The water has a
        specific weight of <<specific_weight>> and a kinematic viscosity of <<viscosity>>. Take the
        rough-wall log law, for which $\kappa = 0.40$, to hold from wall to axis.
    """,
    latex={"p_rise": "p_2 - p_1", "gamma": r"\rho g"},
    sketch=_penstock,
    parts=[
        Number("friction_velocity", "Find the friction velocity.", "ft/s"),
        Number("flow_rate", "Find the flow rate from the average of the profile.", "ft³/s"),
        Number(
            "roughness", "Find the roughness, and show that the wall is fully rough.", "in", 0.06
        ),
    ],
    hint="""
        The energy equation gives the head loss, and the force balance turns that into a wall
        stress. The mean of a log law is below its maximum by an amount that does not depend on the
        roughness. Keep four figures, since the roughness is very sensitive to $u_*$.
    """,
    solution=r"""
        The velocity is the same at both gauges. So the head loss is the part of the fall that does
        not appear as a rise in pressure, and the force balance gives $u_*$ from it.

        <<h_L = H - p_rise/gamma|ft>>
        <<u_star = sqrt(g*D*h_L/(4*L))|ft/s>>

        With <<take kappa = 0.40>>, the average of the log law is

        <<V = u_max - 3*u_star/(2*kappa)|ft/s>>
        <<Q = V*pi*D**2/4|ft³/s>>

        Equation (6.8) on the axis, where $y = D/2$, gives the roughness.

        <<u_plus = u_max/u_star>>
        <<eps = D/(2*10**((u_plus - 8.5)/5.75))|ft|in>>
        <<eps_plus = eps*u_star/nu>>

        This is above 70, so the wall is fully rough. An error of 1 % in the probe's reading would
        change the flow rate by little more than 1 %, but the roughness by about <<spread|%|1>>.
    """,
)
def corroded_penstock(
    work: Work,
    diameter: float,
    length: float,
    fall: float,
    gain: float,
    peak: float,
    specific_weight: float,
    viscosity: float,
) -> Working:
    rise = gain / specific_weight
    whole_fall = Slip("It looks as if you took the whole fall as the loss. The pressure has risen.")
    loss = work.slip(
        slips.ELEVATION, right=fall - work.slip(whole_fall, right=rise, wrong=0), wrong=rise
    )
    friction_velocity = sqrt(GRAVITY * diameter * loss / (4 * length))
    velocity = work.slip(_PEAK_FOR_MEAN, right=peak - 3.75 * friction_velocity, wrong=peak)
    flow_rate = velocity * work.area(diameter)
    radius = work.slip(slips.RADIUS_FOR_DIAMETER, right=diameter / 2, wrong=diameter)
    roughness = radius / 10 ** ((peak / friction_velocity - 8.5) / 5.75 / logarithm(work, 10))
    work.require(roughness * friction_velocity / viscosity > 70, "the wall is fully rough")
    spread = 1 - 10 ** (-0.01 * peak / friction_velocity / 5.75)
    return locals()


@sketch(
    alt="""A length L of a pipe of bore D carries the flow Q. A thin viscous sublayer lines the
    wall, and the turbulent flow fills the rest.""",
    shows="D L Q",
)
def _sublayer_sleeve() -> show.Sketch:
    s = level_pipe(top=2.6)
    for side in (-1, 1):
        edge, wall = 1.35 * side, 1.6 * side
        s.area((1, edge), (12.4, edge), (12.4, wall), (1, wall), fill=show.BLUE, alpha=0.3)
        s.line((1, edge), (12.4, edge), color=show.BLUE, ls="--")
    s.dimension((1, 1.95), (12.4, 1.95), "$L$", offset=(0, 2))
    s.arrow((1.8, 0.35), (3.8, 0.35), color=show.BLUE, width=2)
    s.label("$Q$", (2.7, 0.8), color=show.BLUE)
    s.label("viscous sublayer, greatly enlarged", (8.3, -0.5), point_to=(6.5, -1.48))
    return s


@problem(
    title="Where the pump's power goes",
    kind="calculation",
    difficulty="challenging",
    given={
        "density": Given(1.94, "slug/ft³", symbol="rho"),
        "viscosity": Given(1.08e-5, "ft²/s", symbol="nu"),
        "flow_rate": Given(1500, "gpm", vary=(1100, 2000, 50), symbol="Q"),
        "diameter": Given(10, "in", vary=(9, 12, 0.5), symbol="D"),
        "length": Given(5000, "ft", vary=(3000, 8000, 250), symbol="L"),
    },
    statement=r"""
        A pump sends <<flow_rate>> of water ($\rho$ = <<density>>, $\nu$ = <<viscosity>>) along a
        smooth, level pipe, which has a bore of <<diameter>> and is <<length>> long. Where the flow
        is a simple viscous shear, friction dissipates the power $\mu\,(du/dy)^2$ in each unit of
        volume. Take the flow to be of that kind out to $y^+ = 5$, and use Prandtl's friction law.
    """,
    sketch=_sublayer_sleeve,
    parts=[
        Number("wall_stress", "Find the wall shear stress.", "lbf/ft²"),
        Number("power", "Find the power that friction takes in the whole pipe.", "hp"),
        Number(
            "sublayer_power", "How much of that power is dissipated in the sublayer?", "hp", 0.02
        ),
    ],
    hint=r"""
        In a level pipe, friction takes the power $Q\,\Delta p$. The sublayer is a thin sleeve, in
        which the gradient is the same everywhere.
    """,
    solution=r"""
        <<V = 4*Q/(pi*D**2)|ft/s>>
        <<Re = V*D/nu>>

        The flow is turbulent. We put <<take f = 0.015>> into the right side of Prandtl's law, and
        repeat.

        <<passes f>>
        <<f = (2*log(Re*sqrt(f)) - 0.8)**-2>>
        <<table f in, f>>

        Equation (5.8) gives the wall stress. The force balance then gives the pressure drop, and so
        the power.

        <<tau_w = f*rho*V**2/8|lbf/ft²>>
        <<dp = 4*L*tau_w/D|lbf/ft²>>
        <<Wdot = Q*dp|ft lbf/s|hp>>

        In the sublayer $du/dy = \tau_w/\mu$, so each unit of volume dissipates
        $\tau_w^2/(\rho\nu)$. The sublayer is so thin that its volume is the area of the wall times
        its thickness.

        <<u_star = sqrt(tau_w/rho)|ft/s>>
        <<y_edge = 5*nu/u_star|ft>>
        <<Wdot_sub = pi*D*L*y_edge*(tau_w**2/(rho*nu))|ft lbf/s|hp>>

        The ratio of the two powers is simply $5u_*/V$. The sublayer holds only <<volume|%|2>> of
        the water, but dissipates <<share|%|2>> of the power.
    """,
)
def sublayer_dissipation(
    work: Work, density: float, viscosity: float, flow_rate: float, diameter: float, length: float
) -> Working:
    velocity = flow_rate / work.area(diameter)
    reynolds = velocity * diameter / viscosity
    work.regime(reynolds, "turbulent")
    factor = work.slip(slips.LAMINAR_LAW, right=smooth_factor(work, reynolds), wrong=64 / reynolds)
    wall_stress = factor * density * velocity**2 / work.slip(slips.FANNING, right=8, wrong=32)
    power = flow_rate * 4 * length * wall_stress / diameter
    mean_for_star = Slip("It looks as if you formed y⁺ with the mean velocity. It needs u*.")
    speed = work.slip(mean_for_star, right=sqrt(wall_stress / density), wrong=velocity)
    thickness = 5 * viscosity / speed
    sublayer_power = pi * diameter * length * thickness * wall_stress**2 / (density * viscosity)
    volume, share = 4 * thickness / diameter, sublayer_power / power
    return locals()
