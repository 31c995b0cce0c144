"""The exercises that open the chapter's list. Their order fixes their numbers."""

from math import log, log10, sqrt

import sympy as sp

from pipecourse import FROM_CHART, Formula, Given, Number, Slip, Work, Working, problem, slips
from pipeutils import GRAVITY


@problem(
    title="The main that ignores the seasons",
    kind="concept",
    statement="""
        Two mains draw on the same lake, and each carries a turbulent flow that is the same all
        year. In summer the kinematic viscosity of the water is two thirds of its winter value.
        The head loss in one main then falls by about a tenth, but in the other it does not
        change. What does this tell you about their walls? Which main's loss would grow by the
        larger factor if its flow were doubled?
    """,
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
    given={
        "diameter": Given(35, "mm", vary=(28, 42, 1)),
        "flow_rate": Given(40, "L/min", vary=(25, 48, 1)),
        "density": Given(998, "kg/m³"),
        "viscosity": Given(1.0, "mPa s"),
        "target": Given(6, "Pa", vary=(5.5, 9, 0.25)),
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
        The mean velocity is $V = Q/A = <<velocity|m/s>>$, so $\mathrm{Re} = <<reynolds||3>>$ and
        $f = 0.316\,\mathrm{Re}^{-1/4} = <<factor>>$. The stress on the wall is

        $$
        \tau_w = \frac{f \rho V^2}{8} = <<wall_stress|Pa>>.
        $$

        The rule asks for <<ratio>> times as much. Since $f \propto V^{-1/4}$, the stress goes as
        $V^{1.75}$, and the flow must be multiplied by $<<ratio>>^{1/1.75} = <<gain>>$. That
        makes it <<needed|L/min>>, with $\mathrm{Re} = <<raised||3>>$, which is still within the
        range of the formula.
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


@problem(
    title="Water for a snow gun",
    kind="calculation",
    given={
        "flow_rate": Given(320, "gpm", vary=(240, 420, 10)),
        "length": Given(3600, "ft", vary=(2400, 5000, 100)),
        "diameter": Given(4.0, "in"),
        "roughness": Given(0.0005, "ft"),
        "climb": Given(450, "ft", vary=(250, 750, 10)),
        "delivery": Given(200, "psi", vary=(120, 300, 10)),
        "density": Given(1.94, "slug/ft³"),
        "kinematic_viscosity": Given(1.8e-5, "ft²/s"),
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
    hint="Work in feet. The pump must cover the friction, the climb and the pressure at the guns.",
    solution=r"""
        With $D = <<diameter|ft>>$ and $Q = <<flow_rate|ft³/s>>$, the velocity is
        <<velocity|ft/s>>. So $\mathrm{Re} = <<reynolds||3>>$ and $\varepsilon/D = <<relative>>$.
        Their product is <<product||3>>, which makes the wall transitionally rough, and the chart
        or Colebrook's equation gives $f = <<factor>>$. Then

        $$
        h_L = f\,\frac{L}{D}\,\frac{V^2}{2g} = <<loss|ft>>.
        $$

        The velocity is the same at both ends, so the energy equation is
        $p_1 = p_2 + \rho g\,(z_2 - z_1 + h_L)$. The climb takes <<static|psi>> and friction takes
        <<friction|psi>>. Adding the pressure at the guns gives <<pressure|psi>>.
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


@problem(
    title="Narrower but smoother",
    kind="calculation",
    given={
        "diameter": Given(400, "mm", vary=(350, 500, 10)),
        "roughness": Given(3, "mm", vary=(2.5, 5, 0.25)),
        "flow_rate": Given(220, "L/s", vary=(180, 320, 10)),
        "length": Given(1500, "m", vary=(800, 2500, 100)),
        "thickness": Given(12, "mm", vary=(8, 15, 1)),
        "kinematic_viscosity": Given(1.1e-6, "m²/s"),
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
    hint="The sleeve changes the bore, the velocity and the Reynolds number, as well as the wall.",
    solution=r"""
        At present $V = <<velocity|m/s>>$, $\mathrm{Re} = <<reynolds||3>>$ and
        $\varepsilon/D = <<relative||3>>$. The product of the last two is <<product||2>>, so the
        wall is fully rough. The chart gives $f = <<factor||3>>$, and the Darcy–Weisbach equation
        gives a loss of <<before|m>>.

        The sleeve takes its thickness from both sides, and leaves a bore of <<bore|mm>>. Now
        $V = <<lined_velocity|m/s>>$ and $\mathrm{Re} = <<lined_reynolds||3>>$, which is too high
        for the Blasius formula. Prandtl's law, or the smooth curve of the chart, gives
        $f = <<lined_factor||3>>$, and the loss is <<after|m>>.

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


@problem(
    title="How rough is a buried pipe?",
    kind="calculation",
    given={
        "diameter": Given(200, "mm"),
        "length": Given(500, "m"),
        "flow_rate": Given(47, "L/s", vary=(44, 50, 0.5)),
        "drop": Given(62, "kPa", vary=(55, 76, 1)),
        "fall": Given(3.5, "m", vary=(2.5, 4.5, 0.1)),
        "density": Given(1000, "kg/m³"),
        "kinematic_viscosity": Given(1.3e-6, "m²/s"),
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
    hint="With $f$ known, Colebrook's equation can be solved for the roughness without iteration.",
    solution=r"""
        Friction uses up both the fall in pressure and the fall in height, so
        $h_L = \Delta p/(\rho g) + z_1 - z_2 = <<loss|m>>$. The velocity is <<velocity|m/s>>, and

        $$
        f = \frac{2 g D h_L}{L V^2} = <<factor>>.
        $$

        To undo the logarithm in Colebrook's equation, divide by $-2$ and raise 10 to the power of
        each side:

        $$
        \frac{\varepsilon}{3.7 D} = 10^{-1/(2\sqrt f)} - \frac{2.51}{\mathrm{Re}\sqrt f}.
        $$

        With $\mathrm{Re} = <<reynolds||3>>$, the two terms on the right are <<whole>> and
        <<viscous||3>>, so $\varepsilon = <<roughness|mm|3>>$. That is <<ageing||2>> times the
        0.26 mm of new cast iron. Do not trust its last figure, for a small error in $f$ makes
        a much larger one in $\varepsilon$.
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
    given={
        "flow_rate": Given(30, "L/min"),
        "length": Given(200, "m"),
        "density": Given(1040, "kg/m³"),
        "cold": Given(5.5e-6, "m²/s"),
        "warm": Given(2.5e-6, "m²/s"),
        "limit": Given(170, "kPa"),
    },
    statement="""
        A heat pump circulates <<flow_rate>> of antifreeze through a buried loop of smooth plastic
        tube, <<length>> long. The liquid has a density of <<density>>, and its kinematic viscosity
        runs from <<warm>> in summer to <<cold>> in winter. The flow must stay turbulent, because
        laminar flow picks up heat poorly, and the pump can spare <<limit>> for the loop. Choose a
        bore from 20, 26 and 33 mm, and say how safe your choice is.
    """,
    hint="Decide which season is the worse for each requirement, and test every bore in it.",
    solution=r"""
        Winter is the worse on both counts, since a higher viscosity lowers $\mathrm{Re}$ and
        raises $f$. A closed loop ends at the height where it began, so the pump works only against
        friction, $\Delta p = f\,(L/D)\,\rho V^2/2$.

        In winter the three bores have Reynolds numbers of <<narrow_re||3>>, <<middle_re||3>> and
        <<wide_re||3>>. The widest falls in the gap between 2300 and 4000, where turbulence cannot
        be relied on, although its summer value of <<summer_re||3>> would hide the fault. The
        narrowest is turbulent, but loses <<narrow_drop|kPa|3>>. That leaves the 26 mm tube, with
        $f = <<factor||3>>$ and a drop of <<middle_drop|kPa|3>>.

        The pump has <<spare|%|2>> more pressure than this, which covers the 10 to 15 % uncertainty
        in $f$ but leaves little for bends. The other margin is as small: a flow <<slack|%|2>> lower
        would reach the gap. So keep the bends gentle, and use no stronger a mixture than the frost
        demands, since more antifreeze means more viscosity.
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
    def in_winter(bore: float) -> tuple[float, float, float]:
        velocity = flow_rate / work.area(bore)
        reynolds = velocity * bore / cold
        factor = work.friction_factor(reynolds)
        return reynolds, factor, factor * length / bore * density * velocity**2 / 2

    narrow_re, _, narrow_drop = in_winter(0.020)
    middle_re, factor, middle_drop = in_winter(0.026)
    wide_re = in_winter(0.033)[0]
    summer_re = wide_re * cold / warm
    work.regime(middle_re, "turbulent")
    work.regime(wide_re, "transitional")
    work.require(1.15 * middle_drop < limit < narrow_drop, "only the middle bore serves")
    spare, slack = limit / middle_drop - 1, 1 - 4000 / middle_re
    return locals()
