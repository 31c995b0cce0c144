"""The exercises that open the chapter's list. Their order fixes their numbers."""

from math import exp, log, log10, sqrt

import sympy as sp

from pipecourse import Formula, Given, Number, Slip, Work, Working, problem, slips
from pipeutils import GRAVITY

_FROM_THE_AXIS = Slip("It looks as if r and y have changed places. y is measured from the wall.")


def _logarithm(work: Work, value: float) -> float:
    return work.slip(slips.LN_FOR_LOG, right=log10(value), wrong=log(value))


def _smooth_factor(work: Work, reynolds: float) -> float:
    """Prandtl's friction law, by the iteration that a student would use."""
    factor = 0.02
    for _ in range(20):
        factor = (2 * _logarithm(work, reynolds * sqrt(factor)) - 0.8) ** -2
    return factor


@problem(
    title="Fluctuations without a stress",
    kind="concept",
    statement="""
        A fast probe on the axis of a pipe in fully developed turbulent flow shows that both
        velocity components fluctuate strongly. A classmate concludes that the Reynolds shear
        stress must be large there. Is it? Where in the pipe is that stress greatest, and what
        would a plot of $v'$ against $u'$ look like at each of the two places?
    """,
    hint="What does the force balance say about the total stress on the axis?",
    solution=r"""
        It is zero. The total stress vanishes on the axis, and so does the viscous stress, because
        the profile is level there. The Reynolds stress is the mean of the *product* $u'v'$. A lump
        that crosses the axis is equally likely to have come from either side, so the product is
        as often positive as negative. The plot is a broad cloud with no tilt.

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
    given={
        "flow_rate": Given(5, "L/s", vary=(3, 9, 0.25)),
        "viscosity": Given(0.48e-6, "m²/s", vary=(0.40e-6, 0.80e-6, 0.02e-6)),
        "diameter": Given(48, "mm", vary=(40, 72, 2)),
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
        The mean velocity is <<velocity|m/s>>, so $\mathrm{Re} = <<reynolds>>$. Put $f = 0.02$ into
        the right side of $1/\sqrt f = 2 \log(\mathrm{Re}\sqrt f) - 0.8$, and repeat. After two or
        three passes the result settles at $f = <<factor>>$, and so
        $u_* = V\sqrt{f/8} = <<friction_velocity|m/s>>$.

        The wall is smooth by the rule while $\varepsilon u_*/\nu < 5$, that is, up to
        $\varepsilon = 5\nu/u_* = <<roughness|mm|3>>$.

        A finer finish may still save friction, because the rule comes from uniform sand. A real
        finish has bumps of many sizes and shapes. At this roughness Colebrook's equation, which
        chapter 7 gives for commercial pipe, puts $f$ <<excess|%|2>> above the smooth value.
    """,
)
def how_fine_a_polish(work: Work, flow_rate: float, viscosity: float, diameter: float) -> Working:
    velocity = flow_rate / work.area(diameter)
    reynolds = velocity * diameter / viscosity
    work.regime(reynolds, "turbulent")
    factor = work.slip(slips.LAMINAR_LAW, right=_smooth_factor(work, reynolds), wrong=64 / reynolds)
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
    given={
        "diameter": Given(14, "ft", vary=(10, 22, 1)),
        "roughness": Given(4, "in", vary=(2, 5, 0.25)),
        "head_loss": Given(30, "ft", vary=(18, 50, 1)),
        "length": Given(9000, "ft", vary=(7000, 15000, 500)),
        "viscosity": Given(1.4e-5, "ft²/s"),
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
        The force balance gives $\tau_w = \rho g D h_L/(4L)$, so
        $u_* = \sqrt{g D h_L/(4L)} = <<friction_velocity|ft/s>>$. With
        $\varepsilon = <<roughness|ft>>$, $\varepsilon^+ = <<roughness_reynolds||2>>$. That is far
        above 70, so the wall is fully rough, and

        $$
        \frac{1}{\sqrt f} = -2 \log\frac{\varepsilon}{3.7 D} = <<root>>.
        $$

        Then $V = u_*\sqrt{8/f} = <<velocity|ft/s>>$ and $Q = <<flow_rate|ft³/s>>$. On the axis
        $y = R$, so $u^+ = 5.75 \log(R/\varepsilon) + 8.5 = <<peak_plus>>$ and
        $u_{\max} = <<peak|ft/s>>$. This is <<ratio||3>> times the mean: a very rough wall gives a
        less blunt profile than a smooth one.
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
    root = -2 * _logarithm(work, height / (3.7 * diameter))
    velocity = friction_velocity * sqrt(8) * root
    flow_rate = velocity * work.area(diameter)
    radius = work.slip(slips.RADIUS_FOR_DIAMETER, right=diameter / 2, wrong=diameter)
    peak_plus = 5.75 * _logarithm(work, radius / height) + 8.5
    peak = peak_plus * friction_velocity
    ratio = peak / velocity
    return locals()


@problem(
    title="A reading inside the sublayer",
    kind="calculation",
    given={
        "density": Given(850, "kg/m³"),
        "viscosity": Given(8e-6, "m²/s", vary=(7e-6, 11e-6, 0.5e-6)),
        "diameter": Given(200, "mm", vary=(160, 300, 10)),
        "speed": Given(0.16, "m/s", vary=(0.10, 0.26, 0.01)),
        "distance": Given(0.25, "mm", vary=(0.20, 0.35, 0.01)),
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
    hint=r"Try the sublayer first. Then write $\mathrm{Re}\sqrt f$ in terms of $u_*$.",
    solution=r"""
        Assume that the particles are in the viscous sublayer, where the profile is straight. Then
        $\tau_w = \rho \nu\,u/y = <<wall_stress|Pa>>$ and $u_* = <<friction_velocity|m/s>>$. This
        puts them at $y^+ = <<y_plus||2>>$, which is below 5, so the assumption holds.

        Since $V\sqrt f = \sqrt 8\,u_*$, the unknown velocity drops out of the right side of
        Prandtl's law: $\mathrm{Re}\sqrt f = \sqrt 8\,u_* D/\nu = <<product>>$. With no iteration,

        $$
        \frac{1}{\sqrt f} = 2 \log\left(\mathrm{Re}\sqrt f\right) - 0.8 = <<root>>,
        $$

        and $V = u_*\sqrt{8/f} = <<velocity|m/s>>$. The Reynolds number is <<reynolds||2>>, which
        is indeed turbulent.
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
    root = 2 * _logarithm(work, product) - 0.8
    velocity = sqrt(8) * friction_velocity * root
    reynolds = velocity * diameter / viscosity
    work.regime(reynolds, "turbulent")
    return locals()


@problem(
    title="Sharing the stress in an air duct",
    kind="calculation",
    given={
        "density": Given(1.2, "kg/m³"),
        "viscosity": Given(1.5e-5, "m²/s"),
        "diameter": Given(400, "mm", vary=(390, 420, 5)),
        "gradient": Given(2.4, "Pa/m", vary=(1, 6, 0.1)),
        "radius": Given(175, "mm", vary=(170, 182, 1)),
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
    hint="Differentiate the log law. The eddies carry whatever stress the viscosity does not.",
    solution=r"""
        The force balance gives $\tau_w = D\,\Delta p/(4l) = <<wall_stress|Pa>>$, so
        $u_* = <<friction_velocity|m/s>>$. The point has $y = R - r = <<distance|mm|2>>$ and
        $y^+ = <<y_plus>>$. It lies in the logarithmic layer, and
        $u = u_*\,(2.44 \ln y^+ + 5.0) = <<speed|m/s|3>>$.

        The gradient is $du/dy = u_*/(\kappa y) = <<slope|s⁻¹>>$, so the viscous stress is
        $\rho \nu\,du/dy = <<viscous|Pa>>$. The total stress is $\tau_w\,(1 - y/R) = <<total|Pa>>$,
        which leaves a Reynolds stress of <<turbulent|Pa>>. Dividing that by $\rho\,du/dy$ gives
        $\nu_t = <<eddy|m²/s>>$, about <<times||2>> times the air's own $\nu$.
    """,
)
def air_duct_stress_shares(
    work: Work, density: float, viscosity: float, diameter: float, gradient: float, radius: float
) -> Working:
    wall_stress = gradient * diameter / work.slip(slips.RADIUS_FOR_DIAMETER, right=4, wrong=8)
    friction_velocity = sqrt(wall_stress / density)
    distance = work.slip(_FROM_THE_AXIS, right=diameter / 2 - radius, wrong=radius)
    y_plus = distance * friction_velocity / viscosity
    work.require(y_plus > 30 and distance < 0.1 * diameter, "the point is in the logarithmic layer")
    base_ten = Slip("It looks as if you used a logarithm to base 10 where the formula has ln.")
    logarithm = work.slip(base_ten, right=log(y_plus), wrong=log10(y_plus))
    speed = friction_velocity * (logarithm / 0.41 + 5.0)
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


@problem(
    title="One probe for an ageing main",
    kind="design",
    given={
        "diameter": Given(400, "mm"),
        "slowest": Given(0.6, "m/s"),
        "fastest": Given(3, "m/s"),
        "viscosity": Given(1.0e-6, "m²/s"),
        "roughness": Given(2, "mm"),
        "error": Given(3, "mm"),
    },
    statement=r"""
        A single velocity probe, with a fixed calibration factor, is to measure the flow in a
        water main ($\nu$ = <<viscosity>>) with a bore of <<diameter>>. The mean velocity ranges
        from <<slowest>> to <<fastest>>. The wall is smooth now, but may in time become fully
        rough, with $\varepsilon$ = <<roughness>>. The probe can be placed to within <<error>>.
        Use the log law to choose its position, estimate the error, and say what else could
        spoil the reading.
    """,
    hint="Subtract the mean of the log law from the log law itself. Where is the difference zero?",
    solution=r"""
        On a smooth or a rough wall, subtracting the mean from the log law removes $B$:

        $$
        \frac{u}{V} = 1 + \frac{1}{\kappa}\sqrt{\frac{f}{8}}\left(\ln\frac{y}{R} + \frac32\right).
        $$

        The friction factor runs from <<least||3>> (smooth and fast) to <<most||3>> (rough). On the
        axis, a small error of position does no harm, but $u/V$ runs from <<low||3>> to
        <<high||3>>. The best fixed factor would be wrong by up to <<axis_error|%|1>>.

        At $y/R = e^{-3/2}$, which is <<distance|mm|2>> from the wall, the bracket vanishes and
        $u = V$ whatever $f$ may be. The profile slopes there, and an error of <<error>> changes
        the reading by about <<place_error|%|1>> at worst. This is the better position.

        The log law is itself only approximate this far out, so calibrate the probe once if you
        can. Put it far downstream of any bend or valve, since the profile must be axisymmetric.
        A crust on the wall would also reduce both $y$ and the flow area.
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
    least = _smooth_factor(work, fastest * diameter / viscosity)
    most = (2 * log10(roughness / (3.7 * diameter))) ** -2
    work.require(_smooth_factor(work, slowest * diameter / viscosity) < most, "rough f is greatest")
    low, high = (1 + 1.5 / 0.41 * sqrt(factor / 8) for factor in (least, most))
    axis_error = (high - low) / (high + low)
    distance = diameter / 2 * exp(-1.5)
    place_error = sqrt(most / 8) / 0.41 * error / distance
    return locals()
