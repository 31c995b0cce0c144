"""The exercises that open the chapter's list. Their order fixes their numbers."""

from math import exp, log, log10, sqrt

import sympy as sp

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

from .common import BASE_TEN, FROM_THE_AXIS, level_pipe, logarithm, mark_point, smooth_factor


@problem(
    title="Fluctuations without a stress",
    kind="concept",
    difficulty="standard",
    statement="""
        A fast probe on the axis of a pipe in fully developed turbulent flow shows that both
        velocity components fluctuate strongly. A classmate concludes that the Reynolds shear
        stress must be large there. Describe a plot of $v'$ against $u'$ on the axis, and another
        near the wall, and use them to judge that conclusion.
    """,
    parts=[
        Choice(
            "Where is the Reynolds shear stress greatest?",
            [
                Wrong(
                    "On the axis, where the eddies are large.",
                    "Large fluctuations carry no stress unless they are correlated. What is the "
                    "total stress on the axis?",
                ),
                Wrong(
                    "At the wall itself, where the total stress is greatest.",
                    "The total is greatest there, but can the fluid at the wall fluctuate?",
                ),
                Right(
                    "A short way out from the wall.",
                    "There the total is still nearly the wall stress, and little of it is viscous.",
                ),
                Wrong(
                    "Halfway between the wall and the axis.",
                    "The eddies carry nearly all the stress there, but the total is only half of "
                    "the wall stress.",
                ),
            ],
        )
    ],
    hint="What does the force balance say about the total stress on the axis?",
    solution=r"""
        The total stress vanishes on the axis, and so does the viscous stress, because the profile
        is level there. So the Reynolds stress is zero. It is the mean of the *product* $u'v'$. A
        lump that crosses the axis is equally likely to have come from either side, so the product
        is as often positive as negative. The plot is a broad cloud with no tilt.

        The Reynolds stress is zero at the wall too, where nothing moves. It is greatest a short
        way out, where the total is still nearly $\tau_w$ but the viscous share has become small.
        There the cloud is clearly tilted, since lumps that leave the wall are slow and lumps that
        approach it are fast.
    """,
)
def fluctuations_without_stress(work: Work) -> Working:
    return locals()


@problem(
    title="How fine a polish",
    kind="calculation",
    difficulty="standard",
    given={
        "flow_rate": Given(5, "L/s", vary=(3, 9, 0.25), symbol="Q"),
        "viscosity": Given(0.48e-6, "m²/s", vary=(0.40e-6, 0.80e-6, 0.02e-6), symbol="nu"),
        "diameter": Given(48, "mm", vary=(40, 72, 2), symbol="D"),
    },
    statement=r"""
        A stainless steel tube with a bore of <<diameter>> is to carry <<flow_rate>> of warm
        water ($\nu$ = <<viscosity>>). The maker offers several finishes, and the finer ones
        cost more. Take the wall to be hydraulically smooth up to $\varepsilon^+ = 5$, as sand is,
        and use Prandtl's friction law.
    """,
    parts=[
        Number("friction_velocity", "Find the friction velocity if the wall is smooth.", "m/s"),
        Number("roughness", "Find the greatest roughness that is smooth by this rule.", "mm"),
    ],
    hint="Guess $f = 0.02$ on the right of Prandtl's law, and repeat with the value that it gives.",
    solution=r"""
        <<V = 4*Q/(pi*D**2)|m/s>>
        <<Re = V*D/nu>>

        The flow is turbulent. We put <<take f = 0.02>> into the right side of Prandtl's law, and
        repeat.

        <<passes f>>
        <<f = (2*log(Re*sqrt(f)) - 0.8)**-2>>
        <<table f in, f>>

        Equation (6.9) gives the friction velocity, and the wall is smooth by the rule up to
        $\varepsilon u_*/\nu = 5$.

        <<u_star = V*sqrt(f/8)|m/s>>
        <<eps = 5*nu/u_star|m|mm>>

        A finer finish may still save friction, because the rule comes from uniform sand. A real
        finish has bumps of many sizes and shapes. At this roughness Colebrook's equation, which
        chapter 7 gives for commercial pipe, puts $f$ <<excess|%|2>> above the smooth value.
    """,
)
def how_fine_a_polish(work: Work, flow_rate: float, viscosity: float, diameter: float) -> Working:
    velocity = flow_rate / work.area(diameter)
    reynolds = velocity * diameter / viscosity
    work.regime(reynolds, "turbulent")
    factor = work.slip(slips.LAMINAR_LAW, right=smooth_factor(work, reynolds), wrong=64 / reynolds)
    friction_velocity = velocity * sqrt(factor / work.slip(slips.FANNING, right=8, wrong=32))
    mean_for_star = Slip("It looks as if you formed ε⁺ with the mean velocity. It needs u*.")
    roughness = 5 * viscosity / work.slip(mean_for_star, right=friction_velocity, wrong=velocity)
    commercial = factor
    for _ in range(20):
        inside = roughness / (3.7 * diameter) + 2.51 / (reynolds * sqrt(commercial))
        commercial = (2 * log10(inside)) ** -2
    excess = commercial / factor - 1
    return locals()


@problem(
    title="A tunnel in bare rock",
    kind="calculation",
    difficulty="standard",
    given={
        "diameter": Given(14, "ft", vary=(10, 22, 1), symbol="D"),
        "roughness": Given(4, "in", vary=(2, 5, 0.25), symbol="eps"),
        "head_loss": Given(30, "ft", vary=(18, 50, 1), symbol="h_L"),
        "length": Given(9000, "ft", vary=(7000, 15000, 500), symbol="L"),
        "viscosity": Given(1.4e-5, "ft²/s", symbol="nu"),
    },
    statement=r"""
        A round tunnel <<diameter>> across and <<length>> long runs full of water ($\nu$ =
        <<viscosity>>) on its way to a power station. Its bare rock acts like sand with a
        roughness of <<roughness>>, and it loses <<head_loss>> of head.
    """,
    parts=[
        Number("friction_velocity", "Find the friction velocity.", "ft/s"),
        Number("flow_rate", "Show that the fully rough law applies. Find the flow rate.", "ft³/s"),
        Number("peak", "Estimate the velocity on the axis from the rough-wall log law.", "ft/s"),
    ],
    hint="The head loss gives the wall stress, and the density cancels from the friction velocity.",
    solution=r"""
        The force balance gives $\tau_w = \rho g D h_L/(4L)$, and the density cancels from $u_*$.

        <<u_star = sqrt(g*D*h_L/(4*L))|ft/s>>
        <<eps_plus = eps*u_star/nu>>

        That is far above 70, so the wall is fully rough.

        <<f = (-2*log(eps/(3.7*D)))**-2>>
        <<V = u_star*sqrt(8/f)|ft/s>>
        <<Q = V*pi*D**2/4|ft³/s>>

        On the axis $y = D/2$, and equation (6.8) gives

        <<u_max = u_star*(5.75*log(D/(2*eps)) + 8.5)|ft/s>>

        This is <<ratio||3>> times the mean: a very rough wall gives a less blunt profile than a
        smooth one.
    """,
)
def bare_rock_tunnel(
    work: Work, diameter: float, roughness: float, head_loss: float, length: float, viscosity: float
) -> Working:
    friction_velocity = sqrt(GRAVITY * diameter * head_loss / (4 * length))
    inches = Slip("It looks as if the roughness was left in inches when the bore was in feet.")
    height = roughness * work.slip(inches, right=1, wrong=12)
    roughness_reynolds = height * friction_velocity / viscosity
    work.require(roughness_reynolds > 700, "the wall is fully rough by a wide margin")
    root = -2 * logarithm(work, height / (3.7 * diameter))
    velocity = friction_velocity * sqrt(8) * root
    flow_rate = velocity * work.area(diameter)
    radius = work.slip(slips.RADIUS_FOR_DIAMETER, right=diameter / 2, wrong=diameter)
    peak_plus = 5.75 * logarithm(work, radius / height) + 8.5
    peak = peak_plus * friction_velocity
    ratio = peak / velocity
    return locals()


@sketch(
    alt="""Oil flows along a glass pipe of bore D. A particle a very short distance y from the lower
    wall moves at the speed u.""",
    shows="D y u",
)
def _particle_near_the_wall() -> show.Sketch:
    s = level_pipe(show.OIL)
    s.arrow((2, 0.5), (4, 0.5), color=show.BLUE, width=2)
    s.label("$V$", (3, 0.95), color=show.BLUE)
    mark_point(s, 7, -0.95)
    s.arrow((7, -0.95), (8, -0.95), color=show.BLUE)
    s.label("$u$", (8.35, -0.95), color=show.BLUE)
    s.line((5.9, -0.95), (7, -0.95), color=show.GREY, ls="--")
    s.dimension((6.1, -1.6), (6.1, -0.95), "$y$", offset=(-6, 0))
    s.label("particles", (8.4, 0.8), point_to=(7.05, -0.85))
    return s


@problem(
    title="A reading inside the sublayer",
    kind="calculation",
    difficulty="challenging",
    given={
        "density": Given(850, "kg/m³", symbol="rho"),
        "viscosity": Given(8e-6, "m²/s", vary=(7e-6, 11e-6, 0.5e-6), symbol="nu"),
        "diameter": Given(200, "mm", vary=(160, 300, 10), symbol="D"),
        "speed": Given(0.16, "m/s", vary=(0.10, 0.26, 0.01), symbol="u"),
        "distance": Given(0.25, "mm", vary=(0.20, 0.35, 0.01), symbol="y"),
    },
    statement=r"""
        A clear oil ($\rho$ = <<density>>, $\nu$ = <<viscosity>>) is in fully developed
        turbulent flow along a smooth glass pipe with a bore of <<diameter>>. Particles filmed
        through a microscope, <<distance>> from the wall, move at an average of <<speed>>.
    """,
    parts=[
        Number("wall_stress", "Find the wall shear stress, and test what you assumed.", "Pa"),
        Number("velocity", "Use Prandtl's friction law to find the mean velocity.", "m/s"),
    ],
    sketch=_particle_near_the_wall,
    hint=r"Try the sublayer first. Then write $\mathrm{Re}\sqrt f$ in terms of $u_*$.",
    solution=r"""
        Assume that the particles are in the viscous sublayer, where the profile is straight.

        <<tau_w = rho*nu*u/y|Pa>>
        <<u_star = sqrt(tau_w/rho)|m/s>>
        <<y_plus = y*u_star/nu>>

        This is below 5, so the assumption holds. Since $V\sqrt f = \sqrt 8\,u_*$, the unknown
        velocity drops out of the right side of Prandtl's law:
        $\mathrm{Re}\sqrt f = \sqrt 8\,u_* D/\nu$. No iteration is needed.

        <<f = (2*log(sqrt(8)*u_star*D/nu) - 0.8)**-2>>
        <<V = u_star*sqrt(8/f)|m/s>>
        <<Re = V*D/nu>>

        The flow is indeed turbulent.
    """,
)
def sublayer_reading(
    work: Work, density: float, viscosity: float, diameter: float, speed: float, distance: float
) -> Working:
    nu_for_mu = Slip("It looks as if you used ν for μ in the viscous stress.")
    wall_stress = work.slip(nu_for_mu, right=density, wrong=1) * viscosity * speed / distance
    friction_velocity = sqrt(wall_stress / density)
    y_plus = distance * friction_velocity / viscosity
    work.require(y_plus < 5, "the particles are in the sublayer")
    size = work.slip(slips.RADIUS_FOR_DIAMETER, right=diameter, wrong=diameter / 2)
    product = sqrt(8) * friction_velocity * size / viscosity
    root = 2 * logarithm(work, product) - 0.8
    velocity = sqrt(8) * friction_velocity * root
    reynolds = velocity * diameter / viscosity
    work.regime(reynolds, "turbulent")
    return locals()


@sketch(
    alt="""A turbulent profile in a duct of bore D. A point near the lower wall is r from the axis
    and y from the wall.""",
    shows="D r",
)
def _point_in_a_duct() -> show.Sketch:
    s = level_pipe("white")
    s.profile((2, 0), 3.2, lambda across: 3 * (1 - abs(across) ** 2) ** (1 / 5))
    mark_point(s, 8.6, -1.05)
    s.arrow((8.6, -1.05), (10.9, -1.05), color=show.BLUE)
    s.label("$u$", (11.25, -1.05), color=show.BLUE)
    s.line((7, -1.05), (8.6, -1.05), color=show.GREY, ls="--")
    s.dimension((7.9, 0), (7.9, -1.05), "$r$", offset=(5, 0))
    s.dimension((7.2, -1.6), (7.2, -1.05), "$y$", offset=(-7, 0))
    return s


@problem(
    title="Sharing the stress in an air duct",
    kind="calculation",
    difficulty="challenging",
    given={
        "density": Given(1.2, "kg/m³", symbol="rho"),
        "viscosity": Given(1.5e-5, "m²/s", symbol="nu"),
        "diameter": Given(400, "mm", vary=(390, 420, 5), symbol="D"),
        "gradient": Given(2.4, "Pa/m", vary=(1, 6, 0.1), symbol="dp_l"),
        "radius": Given(175, "mm", vary=(170, 182, 1), symbol="r"),
    },
    statement=r"""
        Air ($\rho$ = <<density>>, $\nu$ = <<viscosity>>) flows along a smooth, level duct with
        a bore of <<diameter>>, and its pressure falls by <<gradient>>. The flow is turbulent
        and fully developed. Consider a point <<radius>> from the axis, and take $\kappa = 0.41$
        and $B = 5.0$.
    """,
    parts=[
        Number("speed", "Find the velocity at the point.", "m/s"),
        Number("viscous", "Find the viscous shear stress there.", "Pa"),
        Number("eddy", "Allowing for the fall in total stress, find the eddy viscosity.", "m²/s"),
    ],
    latex={"slope": r"(du/dy)"},
    sketch=_point_in_a_duct,
    hint="Differentiate the log law. The eddies carry whatever stress the viscosity does not.",
    solution=r"""
        The force balance gives the wall stress, and so the wall units.

        <<tau_w = D*dp_l/4|Pa>>
        <<u_star = sqrt(tau_w/rho)|m/s>>
        <<y = D/2 - r|m>>
        <<y_plus = y*u_star/nu>>

        With $y^+ > 30$ and $y < R/5$, the point is in the logarithmic layer. We take
        <<take kappa = 0.41>>, and differentiate the log law for the gradient.

        <<u = u_star*(ln(y_plus)/kappa + 5.0)|m/s>>
        <<slope = u_star/(kappa*y)|s⁻¹>>
        <<tau_visc = rho*nu*slope|Pa>>

        The total stress is proportional to $r$, and the eddies carry what the viscosity does not.

        <<tau = tau_w*(2*r/D)|Pa>>
        <<nu_t = (tau - tau_visc)/(rho*slope)|m²/s>>

        That is about <<times||2>> times the air's own $\nu$.
    """,
)
def air_duct_stress_shares(
    work: Work, density: float, viscosity: float, diameter: float, gradient: float, radius: float
) -> Working:
    wall_stress = gradient * diameter / work.slip(slips.RADIUS_FOR_DIAMETER, right=4, wrong=8)
    friction_velocity = sqrt(wall_stress / density)
    distance = work.slip(FROM_THE_AXIS, right=diameter / 2 - radius, wrong=radius)
    y_plus = distance * friction_velocity / viscosity
    work.require(y_plus > 30 and distance < 0.1 * diameter, "the point is in the logarithmic layer")
    natural = work.slip(BASE_TEN, right=log(y_plus), wrong=log10(y_plus))
    speed = friction_velocity * (natural / 0.41 + 5.0)
    straight = Slip("It looks as if you took du/dy as u/y. That holds only in the sublayer.")
    slope = work.slip(straight, right=friction_velocity / 0.41, wrong=speed) / distance
    viscous = density * viscosity * slope
    constant = Slip("It looks as if you took the total stress at the point to be the wall stress.")
    total = wall_stress * work.slip(constant, right=1 - 2 * distance / diameter, wrong=1)
    turbulent = total - viscous
    eddy = turbulent / (density * slope)
    times = eddy / viscosity
    return locals()


@problem(
    title="The friction law hidden in a power law",
    kind="derivation",
    difficulty="challenging",
    statement=r"""
        Over a limited range the law of the wall can be fitted by $u^+ = C\,(y^+)^m$, where $C$ and
        $m$ are constants. Suppose that this holds from the wall to the axis of a smooth pipe, and
        let $S = R u_*/\nu$ be the radius in wall units.
    """,
    parts=[
        Formula("mean", "Find $V/u_*$.", "C S m"),
        Formula("exponent", r"Show that $f \propto \mathrm{Re}^{-n}$, and find $n$.", "m"),
    ],
    hint=r"Average over rings. Then write both $V/u_*$ and $S$ in terms of $f$ and $\mathrm{Re}$.",
    solution=r"""
        With $s = y/R$ the profile is $u^+ = C S^m s^m$, and a ring is a fraction $2(1 - s)\,ds$ of
        the area. So

        $$
        \frac{V}{u_*} = C S^m \int_0^1 2 s^m (1 - s)\,ds = <<mean>>.
        $$

        Now $V/u_* = \sqrt{8/f}$ and $S = \tfrac12 \mathrm{Re}\sqrt{f/8}$. Leaving out the
        constants, $f^{-1/2} \propto \mathrm{Re}^m f^{m/2}$, so
        $f^{(m + 1)/2} \propto \mathrm{Re}^{-m}$, and $n = 2m/(m + 1)$.

        For $m = 1/7$ we get $n = 1/4$, and a head loss in proportion to $V^{1.75}$. The
        one-seventh profile and the measured exponent of the loss each imply the other.
    """,
)
def power_law_friction(work: Work) -> Working:
    C, S, m, s, n = sp.symbols("C S m s n", positive=True)
    rings = sp.integrate(2 * s**m, (s, 0, 1)) - sp.integrate(2 * s ** (m + 1), (s, 0, 1))
    mean = C * S**m * sp.factor(rings)
    # With f ∝ Re⁻ⁿ, V/u* grows as Re to the power n/2, and S as Re to the power 1 − n/2.
    exponent = sp.solve(n / 2 - m * (1 - n / 2), n)[0]
    return locals()


@sketch(
    alt="""A probe on a stem passes through the upper wall of a main of bore D. Its tip faces the
    flow, at a distance y from that wall.""",
    shows="D",
)
def _probe_in_a_main() -> show.Sketch:
    s = level_pipe(top=2.5)
    s.profile((2, 0), 3.2, lambda across: 3 * (1 - abs(across) ** 2) ** (1 / 5))
    s.line((9, 2.35), (9, 0.7), (8.2, 0.7), lw=3)
    mark_point(s, 8.2, 0.7)
    s.label("probe", (9.9, 2.1))
    s.line((7.2, 0.7), (8.2, 0.7), color=show.GREY, ls="--")
    s.dimension((7.4, 0.7), (7.4, 1.6), "$y$ = ?", offset=(-6, 0))
    return s


@problem(
    title="One probe for an ageing main",
    kind="design",
    difficulty="challenging",
    given={
        "diameter": Given(400, "mm", symbol="D"),
        "slowest": Given(0.6, "m/s"),
        "fastest": Given(3, "m/s"),
        "viscosity": Given(1.0e-6, "m²/s", symbol="nu"),
        "roughness": Given(2, "mm", symbol="eps"),
        "error": Given(3, "mm", symbol="dy"),
    },
    statement=r"""
        A single velocity probe, with a fixed calibration factor, is to measure the flow in a
        water main ($\nu$ = <<viscosity>>) with a bore of <<diameter>>. The mean velocity ranges
        from <<slowest>> to <<fastest>>. The wall is smooth now, but may in time become fully
        rough, with $\varepsilon$ = <<roughness>>. The probe can be placed to within <<error>>.
        Use the log law, with $\kappa = 0.41$, to choose its position, and say what could spoil the
        reading.
    """,
    parts=[
        Number(
            "distance",
            "How far from the wall should the probe be, if the factor is not to depend on $f$?",
            "mm",
            0.02,
        ),
        Number(
            "place_error",
            "By what percentage, at worst, can the error of position then change the reading?",
            "%",
            0.06,
        ),
    ],
    sketch=_probe_in_a_main,
    hint="Subtract the mean of the log law from the log law itself. Where is the difference zero?",
    solution=r"""
        On a smooth or a rough wall, subtracting the mean from the log law removes $B$:

        $$
        \frac{u}{V} = 1 + \frac{1}{\kappa}\sqrt{\frac{f}{8}}\left(\ln\frac{y}{R} + \frac32\right).
        $$

        The friction factor is least, <<least||3>> by Prandtl's law, when the flow is fast and the
        wall is smooth. It is greatest when the wall is rough.

        <<f = (-2*log(eps/(3.7*D)))**-2>>

        On the axis, a small error of position does no harm, but $u/V$ runs from <<low||3>> to
        <<high||3>>. The best fixed factor would be wrong by up to <<axis_error|%|2>>. But where
        $\ln(y/R) = -3/2$, the reading equals $V$ whatever $f$ may be.

        <<y = (D/2)*exp(-1.5)|m|mm>>

        The profile slopes there, with $du/dy = u_*/(\kappa y)$ and <<take kappa = 0.41>>. The
        relative error $e = \Delta u/V$ is greatest for the rough wall.

        <<e = sqrt(f/8)*(dy/(kappa*y))||%>>

        This is the better position. The log law is itself only approximate this far out, so
        calibrate the probe once if you can. Put it far downstream of any bend or valve, since the
        profile must be axisymmetric. A crust on the wall would also reduce both $y$ and the flow
        area.
    """,
)
def ageing_main_probe(
    work: Work,
    diameter: float,
    slowest: float,
    fastest: float,
    viscosity: float,
    roughness: float,
    error: float,
) -> Working:
    least = smooth_factor(work, fastest * diameter / viscosity)
    most = (2 * log10(roughness / (3.7 * diameter))) ** -2
    work.require(smooth_factor(work, slowest * diameter / viscosity) < most, "rough f is greatest")
    low, high = (1 + 1.5 / 0.41 * sqrt(factor / 8) for factor in (least, most))
    axis_error = (high - low) / (high + low)
    radius = work.slip(slips.RADIUS_FOR_DIAMETER, right=diameter / 2, wrong=diameter)
    distance = radius * work.slip(FROM_THE_AXIS, right=exp(-1.5), wrong=1 - exp(-1.5))
    as_new = Slip("It looks as if you used the smooth wall. Which wall gives the steeper profile?")
    place_error = sqrt(work.slip(as_new, right=most, wrong=least) / 8) / 0.41 * error / distance
    return locals()
