"""The exercises that open the chapter's list. Their order fixes their numbers."""

from math import log, log10, sqrt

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
from pipeutils import GRAVITY
from pipeutils import display as show


@problem(
    title="The main that ignores the seasons",
    kind="concept",
    difficulty="standard",
    statement="""
        Two mains draw on the same lake, and each carries a turbulent flow that is the same all
        year. In summer the kinematic viscosity of the water is two thirds of its winter value.
        The head loss in one main then falls by about a tenth, but in the other it does not
        change. Explain this, and say which main's loss would grow by the larger factor if its flow
        were doubled.
    """,
    parts=[
        Choice(
            "What do the seasons tell you about the two walls?",
            [
                Wrong(
                    "The main whose loss is constant is smooth, and the other is fully rough.",
                    "Warming changes only the Reynolds number. Is the smooth curve of the chart "
                    "level?",
                ),
                Right(
                    "The main whose loss is constant is fully rough, and the other is smooth.",
                    "Only over a fully rough wall is f independent of the Reynolds number.",
                ),
                Wrong(
                    "Both are fully rough, but their relative roughnesses differ.",
                    "One of the losses responds to the viscosity. Is the viscosity anywhere in "
                    "the fully rough law?",
                ),
                Wrong(
                    "Nothing, because the wall has no part in the effect of viscosity.",
                    "Viscosity acts in the sublayer, so it matters whether the bumps are buried "
                    "in that layer.",
                ),
            ],
        )
    ],
    hint="Warming the water moves each main along its curve on the Moody chart. Which way?",
    solution=r"""
        The velocity is unchanged, so the loss can change only through $f$. Warming raises
        $\mathrm{Re}$ by half, and moves each main to the right along its curve.

        The main with a constant loss is on the flat part of its curve: its wall is fully rough.
        The other is on a curve that still falls. The Blasius formula predicts a fall of
        <<fall|%|2>>, and no turbulent curve is steeper than the smooth one, so this wall is smooth
        or nearly so.

        Doubling the flow multiplies the loss in the rough main by $2^2 = 4$, and that in the
        smooth one by only about $2^{1.75} = <<growth||2>>$, because its $f$ falls as it speeds up.
    """,
)
def main_ignoring_the_seasons(work: Work) -> Working:
    fall = 1 - (2 / 3) ** 0.25
    growth = 2**1.75
    return locals()


@problem(
    title="Rinsing a dairy line",
    kind="calculation",
    difficulty="standard",
    given={
        "diameter": Given(35, "mm", vary=(28, 42, 1), symbol="D"),
        "flow_rate": Given(40, "L/min", vary=(25, 48, 1), symbol="Q"),
        "density": Given(998, "kg/m³", symbol="rho"),
        "viscosity": Given(1.0, "mPa s", symbol="mu"),
        "target": Given(6, "Pa", vary=(5.5, 9, 0.25), symbol="tau_rule"),
    },
    statement="""
        A dairy rinses a polished steel line, <<diameter>> in bore, with <<flow_rate>> of water
        whose density is <<density>> and viscosity <<viscosity>>. Its cleaning rule calls for a
        shear stress of <<target>> on the wall. The wall is smooth; use the Blasius formula.
    """,
    parts=[
        Number("wall_stress", "Find the wall shear stress at the present flow.", "Pa"),
        Number("needed", "Find the flow rate that would meet the rule.", "L/min"),
    ],
    hint=r"Recall that $f = 8\tau_w/(\rho V^2)$. As what power of $V$ does the stress grow?",
    solution=r"""
        <<V = 4*Q/(pi*D**2)|m/s>>
        <<Re = rho*V*D/mu>>

        This is within the range of the Blasius formula.

        <<f = 0.316*Re**(-1/4)>>
        <<tau_w = f*rho*V**2/8|Pa>>

        The rule asks for more. Since $f \propto V^{-1/4}$, the stress goes as $V^{1.75}$, and so as
        $Q^{1.75}$.

        <<Q_2 = Q*(tau_rule/tau_w)**(1/1.75)|m³/s|L/min>>
        <<Re_2 = Re*Q_2/Q>>

        That is below $10^5$, so the formula still holds.
    """,
)
def dairy_line_rinse(
    work: Work, diameter: float, flow_rate: float, density: float, viscosity: float, target: float
) -> Working:
    velocity = flow_rate / work.area(diameter)
    reynolds = density * velocity * diameter / viscosity
    work.regime(reynolds, "turbulent")
    factor = work.slip(slips.LAMINAR_LAW, right=0.316 * reynolds**-0.25, wrong=64 / reynolds)
    factor /= work.slip(slips.FANNING, right=1, wrong=4)
    fanning_form = Slip("It looks as if you used f ρV²/2 for the stress. That needs Fanning's f.")
    wall_stress = factor * density * velocity**2 / work.slip(fanning_form, right=8, wrong=2)
    ratio = target / wall_stress
    work.require(ratio > 1, "the present flow is too slow")
    fixed_factor = Slip("It looks as if you kept f the same. It falls as the flow speeds up.")
    gain = ratio ** (1 / work.slip(fixed_factor, right=1.75, wrong=2))
    needed, raised = gain * flow_rate, gain * reynolds
    work.require(raised < 1e5, "the Blasius formula holds")
    return locals()


@sketch(
    alt="""A pump at the foot of a slope sends water up a pipe to a snow gun that is delta z higher.
    The pressure is p1 at the pump's outlet and p2 at the gun.""",
    shows="Q L D dz p_2",
)
def _pump_and_snow_gun() -> show.Sketch:
    s = show.Sketch(x=(-0.2, 13), y=(-0.3, 4.6))
    s.pipe((0, 0.4), (3.2, 0.4), (8.4, 3), (10, 3), width=0.2)
    s.pipe((9.9, 3), (10.2, 3), (10.8, 3.5), width=[0.2, 0.2, 0.08])
    for degrees in (22, 40, 58):
        ray = show.direction(degrees)
        s.line((10.8, 3.5) + 0.2 * ray, (10.8, 3.5) + 1.1 * ray, color=show.BLUE, ls=":", lw=1.5)
    s.label("gun", (10.2, 2.5))
    s.pump((1, 0.4), 0.4)
    s.gauge((2.1, 0.5), (2.1, 1.2))
    s.label("$p_1$", (2.1, 1.85))
    s.gauge((9.2, 3.1), (9.2, 3.8))
    s.label("$p_2$", (8.55, 3.85))
    s.arrow((4.6, 1.6), (5.8, 2.2), color=show.BLUE, width=2)
    s.label("$Q$", (4.9, 2.25), color=show.BLUE)
    s.label("$L$, $D$", (7.8, 1.35), point_to=(6.6, 1.98))
    s.line((3.7, 0.4), (12.3, 0.4), color=show.GREY, ls="--")
    s.line((10.6, 3), (12.3, 3), color=show.GREY, ls="--")
    s.dimension((12.1, 0.4), (12.1, 3), r"$\Delta z$", offset=(5, 0))
    return s


@problem(
    title="Water for a snow gun",
    kind="calculation",
    difficulty="standard",
    given={
        "flow_rate": Given(320, "gpm", vary=(240, 420, 10), symbol="Q"),
        "length": Given(3600, "ft", vary=(2400, 5000, 100), symbol="L"),
        "diameter": Given(4.0, "in", symbol="D"),
        "roughness": Given(0.0005, "ft", symbol="eps"),
        "climb": Given(450, "ft", vary=(250, 750, 10), symbol="dz"),
        "delivery": Given(200, "psi", vary=(120, 300, 10), symbol="p_2"),
        "density": Given(1.94, "slug/ft³", symbol="rho"),
        "kinematic_viscosity": Given(1.8e-5, "ft²/s", symbol="nu"),
    },
    statement="""
        A ski resort pumps <<flow_rate>> of near-freezing water to its snow guns, which stand
        <<climb>> above the pump and need a gauge pressure of <<delivery>>. The galvanized pipe is
        <<length>> long, with a bore of <<diameter>> and a roughness of <<roughness>>. The water
        has a density of <<density>> and a kinematic viscosity of <<kinematic_viscosity>>. Count
        only the friction of the straight pipe.
    """,
    parts=[
        Number("loss", "Find the head loss.", "ft", tolerance=FROM_CHART),
        Number(
            "pressure", "Find the gauge pressure at the pump's outlet.", "psi gauge", tolerance=0.02
        ),
    ],
    sketch=_pump_and_snow_gun,
    hint="Work in feet. The pump must cover the friction, the climb and the pressure at the guns.",
    solution=r"""
        <<V = 4*Q/(pi*D**2)|ft/s>>
        <<Re = V*D/nu>>

        The flow is turbulent. Since $(\varepsilon/D)\,\mathrm{Re} = <<product||3>>$, the wall is
        transitionally rough, and we need the chart or Colebrook's equation.

        <<f = Moody(Re, eps/D)>>
        <<h_L = f*(L/D)*V**2/(2*g)|ft>>

        The velocity is the same at both ends, so the velocity heads cancel in the energy equation.

        <<p_1 = p_2 + rho*g*(dz + h_L)|lbf/ft²|psi>>

        Of this gauge pressure, the climb takes <<static|psi|3>> and friction <<friction|psi|3>>.
    """,
)
def snow_gun_supply(
    work: Work,
    flow_rate: float,
    length: float,
    diameter: float,
    roughness: float,
    climb: float,
    delivery: float,
    density: float,
    kinematic_viscosity: float,
) -> Working:
    velocity = flow_rate / work.area(diameter)
    reynolds = velocity * diameter / kinematic_viscosity
    work.regime(reynolds, "turbulent")
    mixed = Slip("It looks as if you divided a roughness in feet by a diameter in inches.")
    relative = roughness / diameter / work.slip(mixed, right=1, wrong=12)
    product = relative * reynolds
    work.require(10 < product < 1000, "the wall is transitionally rough")
    factor = work.friction_factor(reynolds, relative, metric=False)
    loss = factor * length / diameter * velocity**2 / (2 * GRAVITY)
    static = density * GRAVITY * work.slip(slips.ELEVATION, right=climb, wrong=0)
    friction = density * GRAVITY * loss
    forgotten = Slip("It looks as if you left out the pressure that the guns need.")
    pressure = friction + work.slip(slips.ELEVATION_SIGN, right=static, wrong=-static)
    pressure += work.slip(forgotten, right=delivery, wrong=0)
    return locals()


@sketch(
    alt="""Two lengthwise sections of a main of bore D1. In the first its wall is rough. In the
    second a smooth sleeve, of thickness t, lies against the wall all round.""",
    shows="D_1 t Q",
)
def _main_and_sleeve() -> show.Sketch:
    s = show.Sketch(x=(-1, 13), y=(-1.9, 1.95))
    for left, name in ((0, "as it is now"), (7, "with the sleeve")):
        s.pipe((left, 0), (left + 5, 0), width=2.2)
        s.arrow((left + 1.5, 0), (left + 3, 0), color=show.BLUE, width=2)
        s.label("$Q$", (left + 3.4, 0), color=show.BLUE)
        s.label(name, (left + 2.5, -1.55))
    for side in (1, -1):
        bumps = [(n / 8, side * (1.1 - n % 2 * (0.07 + 0.025 * (n % 5)))) for n in range(41)]
        s.area(*bumps, fill=show.GREY, zorder=3)
        sleeve = (7, 1.1 * side), (12, 1.1 * side), (12, 0.85 * side), (7, 0.85 * side)
        s.area(*sleeve, fill=show.OIL, ec=show.INK, lw=0.8, zorder=3)
    s.dimension((-0.25, -1.1), (-0.25, 1.1), "$D_1$", offset=(-4, 0))
    s.arrow((11.3, 1.75), (11.3, 1.1), width=0.8)
    s.arrow((11.3, 0.2), (11.3, 0.85), width=0.8)
    s.label("$t$", (11.6, 1.6))
    s.label("roughness $\\varepsilon$", (3.2, 1.6), point_to=(1.15, 1))
    return s


@problem(
    title="Narrower but smoother",
    kind="calculation",
    difficulty="standard",
    given={
        "diameter": Given(400, "mm", vary=(350, 500, 10), symbol="D_1"),
        "roughness": Given(3, "mm", vary=(2.5, 5, 0.25), symbol="eps"),
        "flow_rate": Given(220, "L/s", vary=(180, 320, 10), symbol="Q"),
        "length": Given(1500, "m", vary=(800, 2500, 100), symbol="L"),
        "thickness": Given(12, "mm", vary=(8, 15, 1), symbol="t"),
        "kinematic_viscosity": Given(1.1e-6, "m²/s", symbol="nu"),
    },
    statement="""
        A corroded main, <<length>> long and <<diameter>> in bore, has an equivalent roughness of
        <<roughness>>. It carries <<flow_rate>> of water with a kinematic viscosity of
        <<kinematic_viscosity>>. A contractor offers to line it with a smooth plastic sleeve whose
        wall is <<thickness>> thick. The flow rate will stay the same.
    """,
    parts=[
        Number("before", "Find the head loss as the main is now.", "m", tolerance=FROM_CHART),
        Number("after", "Find the head loss with the sleeve.", "m", tolerance=FROM_CHART),
    ],
    sketch=_main_and_sleeve,
    hint="The sleeve changes the bore, the velocity and the Reynolds number, as well as the wall.",
    solution=r"""
        We begin with the main as it is now.

        <<V_1 = 4*Q/(pi*D_1**2)|m/s>>
        <<Re_1 = V_1*D_1/nu>>
        <<f_1 = Moody(Re_1, eps/D_1)>>
        <<h_1 = f_1*(L/D_1)*V_1**2/(2*g)|m>>

        The sleeve takes its thickness from both sides of the bore.

        <<D_2 = D_1 - 2*t|m>>
        <<V_2 = 4*Q/(pi*D_2**2)|m/s>>
        <<Re_2 = V_2*D_2/nu>>

        This is too high for the Blasius formula, so we use the smooth curve of the chart.

        <<f_2 = Moody(Re_2, 0)>>
        <<h_2 = f_2*(L/D_2)*V_2**2/(2*g)|m>>

        At a fixed flow the loss goes as $f/D^5$. The narrowing multiplies it by <<penalty||3>>,
        but the smoother wall divides it by <<reward||3>>, so the sleeve lowers the loss.
    """,
)
def sleeved_main(
    work: Work,
    diameter: float,
    roughness: float,
    flow_rate: float,
    length: float,
    thickness: float,
    kinematic_viscosity: float,
) -> Working:
    velocity = flow_rate / work.area(diameter)
    reynolds = velocity * diameter / kinematic_viscosity
    relative = roughness / diameter
    product = relative * reynolds
    work.require(product > 1000, "the old wall is fully rough")
    factor = work.friction_factor(reynolds, relative)
    before = factor * length / diameter * velocity**2 / (2 * GRAVITY)

    same_bore = Slip("It looks as if you kept the old bore. The sleeve makes the pipe narrower.")
    one_side = Slip("It looks as if you took the sleeve's thickness from only one side.")
    walls = work.slip(same_bore, right=work.slip(one_side, right=2, wrong=1), wrong=0)
    bore = diameter - walls * thickness
    lined_velocity = flow_rate / work.area(bore)
    lined_reynolds = lined_velocity * bore / kinematic_viscosity
    work.require(lined_reynolds > 1e5, "the Blasius formula is out of its range")
    too_far = Slip("It looks as if you used the Blasius formula beyond its range. Check Re.")
    lined_factor = work.slip(
        too_far, right=work.friction_factor(lined_reynolds), wrong=0.316 * lined_reynolds**-0.25
    )
    after = lined_factor * length / bore * lined_velocity**2 / (2 * GRAVITY)
    penalty, reward = (diameter / bore) ** 5, factor / lined_factor
    work.require(after < before, "the sleeve reduces the loss")
    return locals()


@sketch(
    alt="""A buried main slopes down in the direction of flow. Two gauges on it are a length L
    apart, and the downstream one is delta z lower and reads delta p less.""",
    shows="Q L D dz dp",
)
def _buried_main() -> show.Sketch:
    s = show.Sketch(x=(-0.2, 13), y=(-0.4, 4.4))
    s.ground((0, 3.1), (11, 1.45))
    s.pipe((0, 2.1), (11, 0.45), width=0.34)
    for place, level, name in ((1.5, 1.875, "$p_1$"), (9.5, 0.675, r"$p_1 - \Delta p$")):
        s.gauge((place, level + 0.17), (place, level + 1.55))
        s.label(name, (place, level + 2.15))
        s.line((place, level - 0.3), (place, level - 0.9), color=show.GREY)
    s.dimension((1.5, 1.15), (9.5, -0.05), "$L$", offset=(0, -6))
    s.arrow((11.2, 0.42), (12.3, 0.255), color=show.BLUE, width=2)
    s.label("$Q$", (11.8, 0.8), color=show.BLUE)
    s.label("bore $D$", (6.2, 2.8), point_to=(5.6, 1.45))
    s.line((1.9, 3.425), (12.2, 3.425), color=show.GREY, ls="--")
    s.line((9.9, 2.225), (12.2, 2.225), color=show.GREY, ls="--")
    s.dimension((12, 2.225), (12, 3.425), r"$\Delta z$", offset=(5, 0))
    return s


@problem(
    title="How rough is a buried pipe?",
    kind="calculation",
    difficulty="challenging",
    given={
        "diameter": Given(200, "mm", symbol="D"),
        "length": Given(500, "m", symbol="L"),
        "flow_rate": Given(47, "L/s", vary=(44, 50, 0.5), symbol="Q"),
        "drop": Given(62, "kPa", vary=(55, 76, 1), symbol="dp"),
        "fall": Given(3.5, "m", vary=(2.5, 4.5, 0.1), symbol="dz"),
        "density": Given(1000, "kg/m³", symbol="rho"),
        "kinematic_viscosity": Given(1.3e-6, "m²/s", symbol="nu"),
    },
    statement="""
        To test an old cast-iron main without digging it up, a crew runs <<flow_rate>> through it
        and reads two gauges <<length>> apart. The downstream gauge is <<fall>> lower than the
        upstream one, and reads <<drop>> less. The bore is <<diameter>>, and the water has a density
        of <<density>> and a kinematic viscosity of <<kinematic_viscosity>>.
    """,
    parts=[
        Number("factor", "Find the friction factor."),
        Number("roughness", "Find the equivalent roughness.", "mm", tolerance=0.08),
    ],
    sketch=_buried_main,
    hint="With $f$ known, Colebrook's equation can be solved for the roughness without iteration.",
    solution=r"""
        Friction uses up both the fall in pressure and the fall in height, $\Delta z$.

        <<h_L = dp/(rho*g) + dz|m>>
        <<V = 4*Q/(pi*D**2)|m/s>>
        <<f = 2*g*D*h_L/(L*V**2)>>
        <<Re = V*D/nu>>

        The flow is turbulent, so Colebrook's equation holds. Call the sum inside its logarithm $x$.
        To find it, divide by $-2$ and raise 10 to the power of each side.

        <<x = 10**(-0.5/sqrt(f))>>
        <<eps = 3.7*D*(x - 2.51/(Re*sqrt(f)))|m|mm>>

        That is <<ageing||2>> times the 0.26 mm of new cast iron. Do not trust its last figures,
        for a small error in $f$ makes a much larger one in $\varepsilon$.
    """,
)
def buried_main_roughness(
    work: Work,
    diameter: float,
    length: float,
    flow_rate: float,
    drop: float,
    fall: float,
    density: float,
    kinematic_viscosity: float,
) -> Working:
    height = work.slip(slips.ELEVATION, right=fall, wrong=0)
    loss = drop / (density * GRAVITY) + work.slip(slips.ELEVATION_SIGN, right=height, wrong=-height)
    velocity = flow_rate / work.area(diameter)
    reynolds = velocity * diameter / kinematic_viscosity
    work.regime(reynolds, "turbulent")
    factor = 2 * GRAVITY * diameter * loss / (length * velocity**2)
    factor /= work.slip(slips.FANNING, right=1, wrong=4)
    exponent = -1 / (2 * sqrt(factor))
    whole = 10 ** (exponent / work.slip(slips.LN_FOR_LOG, right=1, wrong=log(10)))
    viscous = 2.51 / (reynolds * sqrt(factor))
    roughness = 3.7 * diameter * (whole - viscous)
    ageing = roughness / 0.26e-3
    work.require(ageing > 1.5 and roughness < 0.05 * diameter, "the pipe is old, but on the chart")
    return locals()


@problem(
    title="How much does a wrong roughness matter?",
    kind="derivation",
    difficulty="challenging",
    statement=r"""
        A pipe is fully rough. If its roughness is uncertain by a small fraction, its friction
        factor is uncertain by $S$ times that fraction, where
        $S = (\varepsilon/f)\,\partial f/\partial\varepsilon$.
    """,
    parts=[
        Formula("sensitivity", "Find $S$ in terms of $f$ alone.", "f"),
        Formula(
            "exponent",
            r"At a fixed flow rate, length and roughness, a small change of bore changes the loss "
            r"as if $h_L \propto D^{-n}$. Find $n$ in terms of $f$.",
            "f",
        ),
    ],
    hint=r"Write $\log x = \ln x/\ln 10$, and differentiate both sides of the fully rough law.",
    solution=r"""
        The law is $f^{-1/2} = -(2/\ln 10) \ln(\varepsilon/3.7D)$. Its differential is

        $$
        -\frac{df}{2 f^{3/2}} = -\frac{2}{\ln 10}
        \left(\frac{d\varepsilon}{\varepsilon} - \frac{dD}{D}\right).
        $$

        Multiplying by $-2\sqrt f$ gives $df/f = S\,(d\varepsilon/\varepsilon - dD/D)$, with
        $S = <<sensitivity>>$. At a fixed flow rate $h_L \propto f/D^5$, so with the roughness
        fixed too, $dh_L/h_L = -(5 + S)\,dD/D$ and $n = 5 + S$.

        For $\varepsilon/D = 0.005$ we have $f = <<typical||3>>$ and $S = <<example||2>>$. An error
        of 1 % in the bore then does as much harm as one of <<equal||2>> % in the roughness.
    """,
)
def roughness_sensitivity(work: Work) -> Working:
    f, eps, D = sp.symbols("f eps D", positive=True)
    law = 1 / sp.sqrt(f) + 2 * sp.log(eps / (sp.Rational("3.7") * D), 10)
    sensitivity = -eps / f * law.diff(eps) / law.diff(f)
    loss = f / D**5
    slope = loss.diff(D) - loss.diff(f) * law.diff(D) / law.diff(f)
    exponent = sp.expand(-D * slope / loss)
    typical = (-2 * log10(0.005 / 3.7)) ** -2
    example = float(sensitivity.subs(f, typical))
    equal = (5 + example) / example
    return locals()


@problem(
    title="A ground loop in winter",
    kind="design",
    difficulty="challenging",
    given={
        "flow_rate": Given(30, "L/min", symbol="Q"),
        "length": Given(200, "m", symbol="L"),
        "density": Given(1040, "kg/m³", symbol="rho"),
        "cold": Given(5.5e-6, "m²/s", symbol="nu_winter"),
        "warm": Given(2.5e-6, "m²/s", symbol="nu_summer"),
        "limit": Given(170, "kPa", symbol="dp_max"),
    },
    statement="""
        A heat pump circulates <<flow_rate>> of antifreeze through a buried loop of smooth plastic
        tube, <<length>> long. The liquid has a density of <<density>>, and its kinematic viscosity
        runs from <<warm>> in summer to <<cold>> in winter. The flow must stay turbulent, because
        laminar flow picks up heat poorly, and the pump can spare <<limit>> for the loop. The
        bores on offer are 20, 26 and 33 mm. Count only the friction of straight tube, and then say
        how safe your choice is.
    """,
    parts=[
        Number("chosen", "Which bore do you choose?", "mm"),
        Number("drop", "What is its pressure drop in the worse season?", "kPa", FROM_CHART),
    ],
    hint="Decide which season is the worse for each requirement, and test every bore in it.",
    solution=r"""
        Winter is the worse on both counts, since a higher viscosity lowers $\mathrm{Re}$ and
        raises $f$. Keeping $\mathrm{Re} = 4Q/(\pi \nu D)$ above 4000 sets a greatest bore.

        <<D_max = 4*Q/(4000*pi*nu_winter)|m|mm>>

        So in winter the flow in the 33 mm tube is transitional, and turbulence cannot be relied on,
        although its summer Reynolds number of <<summer_re||3>> would hide the fault. We try the
        next bore, <<take D = 26 mm|m>>. A closed loop ends at the height where it began, so the
        pump works only against friction.

        <<V = 4*Q/(pi*D**2)|m/s>>
        <<Re = V*D/nu_winter>>
        <<f = Moody(Re, 0)>>
        <<dp = f*(L/D)*rho*V**2/2|Pa|kPa>>

        The same steps give <<narrow_drop|kPa|3>> for the 20 mm tube, so only 26 mm serves.

        The pump has <<spare|%|2>> more pressure than it needs, which covers the 10 to 15 %
        uncertainty in $f$ but leaves little for bends. The other margin is smaller still: a flow
        <<slack|%|2>> lower would be transitional. So keep the bends gentle, and use no stronger a
        mixture than the frost demands, since more antifreeze means more viscosity.
    """,
)
def winter_ground_loop(
    work: Work,
    flow_rate: float,
    length: float,
    density: float,
    cold: float,
    warm: float,
    limit: float,
) -> Working:
    def flow_in(bore: float, viscosity: float = cold) -> tuple[float, float]:
        velocity = flow_rate / work.area(bore)
        reynolds = velocity * bore / viscosity
        return reynolds, work.friction_factor(reynolds) * length / bore * density * velocity**2 / 2

    narrow_drop = flow_in(0.020)[1]
    middle_re, middle_drop = flow_in(0.026)
    wide_re = flow_in(0.033)[0]
    summer_re = wide_re * cold / warm
    work.regime(middle_re, "turbulent")
    work.regime(wide_re, "transitional")
    work.require(1.15 * middle_drop < limit < narrow_drop, "only the middle bore serves")
    in_the_gap = Slip("That bore is turbulent in summer. Find its Reynolds number in winter.")
    chosen = work.slip(in_the_gap, right=0.026, wrong=0.033)
    in_summer = Slip("It looks as if you used the summer viscosity. Which season raises f?")
    drop = flow_in(chosen, work.slip(in_summer, right=cold, wrong=warm))[1]
    spare, slack = limit / middle_drop - 1, 1 - 4000 / middle_re
    return locals()
