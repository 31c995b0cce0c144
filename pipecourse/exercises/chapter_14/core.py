"""The exercises that open the chapter's list. Their order fixes their numbers."""

from math import hypot, log, pi, sqrt

import sympy as sp

from pipecourse import Formula, Given, Number, Slip, Work, Working, problem, slips
from pipeutils import GRAVITY

NO_APPROACH = Slip("It looks as if you neglected the velocity in the pipe upstream of the meter.")
NO_COEFFICIENT = Slip("It looks as if the discharge coefficient has been left out.")


@problem(
    title="An orifice meter at night",
    kind="concept",
    statement="""
        An orifice plate meters the water that enters a village. At the morning peak its gauge
        reads full scale. The gauge drifts from day to day, which makes it uncertain by 0.5 % of
        full scale, whatever it reads. At night the flow falls to a tenth of the peak, and the
        operator hopes to detect leaks by watching for a rise of 5 % in that night flow. Can she?
    """,
    hint="What fraction of full scale does the gauge read at night?",
    solution=r"""
        No. The pressure difference goes as $Q^2$, so at night the gauge reads only <<reading|%>>
        of full scale, and its uncertainty is <<gauge_error|%>> of that reading. The square root
        halves a relative uncertainty, which leaves about <<flow_error|%>> in the flow. The leak
        would move the gauge by <<signal|%|1>> of full scale, far less than its uncertainty.

        At the peak the same meter and gauge serve well. A meter that works by a pressure
        difference has a narrow useful range, and she needs a second, more sensitive gauge or a
        smaller meter for the night.
    """,
)
def orifice_at_night(work: Work) -> Working:
    reading = 0.1**2
    gauge_error = 0.005 / reading
    flow_error = gauge_error / 2
    signal = reading * (1.05**2 - 1)
    return locals()


@problem(
    title="A Venturi in a riser",
    kind="calculation",
    given={
        "diameter": Given(200, "mm", vary=(180, 220, 10)),
        "throat": Given(120, "mm", vary=(95, 130, 5)),
        "height": Given(0.45, "m", vary=(0.35, 0.60, 0.05)),
        "difference": Given(24, "kPa", vary=(18, 40, 1)),
        "coefficient": Given(0.984),
    },
    statement=r"""
        Water ($\rho$ = 998 kg/m³, $\nu$ = 10⁻⁶ m²/s) flows up a vertical pipe of bore
        <<diameter>>, through a Venturi meter with a throat of <<throat>> and a discharge
        coefficient of <<coefficient>>. The throat is <<height>> above the inlet tap. A pressure
        sensor is set in the wall at each place, and the one at the inlet reads <<difference>>
        more than the one at the throat.
    """,
    parts=[Number("flow_rate", "Find the flow rate.", "L/s")],
    hint="What would the two sensors read if the pipe were full and the water at rest?",
    solution=r"""
        Bernoulli's equation now has a term for elevation. Of the measured difference,
        $\rho g\,\Delta z = <<static|kPa>>$ only holds up the water between the taps. The rest,
        <<driving|kPa>>, speeds it up, and takes the place of $\Delta p$ in the meter formula. With
        $\beta = <<ratio>>$ and $A_d = <<area|m²>>$,

        $$
        Q = C_d A_d \sqrt{\frac{2 (p_1 - p_2 - \rho g\,\Delta z)}{\rho (1 - \beta^4)}}
        = <<flow_rate|L/s>>.
        $$

        In the pipe $\mathrm{Re} = <<reynolds||2>>$, within the coefficient's range. A manometer
        would have needed no correction, because the water in its own tubes cancels the term for
        elevation.
    """,
)
def venturi_in_a_riser(
    work: Work, diameter: float, throat: float, height: float, difference: float, coefficient: float
) -> Working:
    static = 998 * GRAVITY * work.slip(slips.ELEVATION, right=height, wrong=0)
    driving = difference - work.slip(slips.ELEVATION_SIGN, right=static, wrong=-static)
    ratio, area = throat / diameter, work.area(throat)
    approach = work.slip(NO_APPROACH, right=1 - ratio**4, wrong=1)
    flow_rate = coefficient * area * sqrt(2 * driving / (998 * approach))
    reynolds = 4 * flow_rate / (pi * diameter * 1e-6)
    work.require(2e5 < reynolds < 2e6, "the standard's coefficient applies")
    return locals()


@problem(
    title="Wall stress from two Pitot readings",
    kind="calculation",
    given={
        "reading": Given(90, "Pa", vary=(60, 160, 5)),
        "increase": Given(45, "%", vary=(38, 60, 1)),
        "density": Given(1.20, "kg/m³"),
    },
    statement=r"""
        Air of density <<density>> flows along a long, dusty duct 600 mm across, whose roughness
        is unknown. A small Pitot tube 15 mm from the wall reads a dynamic pressure of <<reading>>.
        Moved to 60 mm from the wall, it reads <<increase>> more. At both places the logarithmic
        law holds, $u/u_* = (1/0.41) \ln y + \text{constant}$.
    """,
    parts=[
        Number("near", "Find the velocity 15 mm from the wall.", "m/s"),
        Number("wall_stress", "Find the shear stress on the wall.", "Pa", tolerance=0.02),
    ],
    hint="Subtract the law at one place from the law at the other. Keep four digits as you go.",
    solution=r"""
        The two dynamic pressures are <<reading>> and <<far_reading|Pa>>. From
        $u = \sqrt{2 (p_0 - p)/\rho}$, the velocities are <<near|m/s>> and <<far|m/s>>. The
        constant, which holds the unknown roughness, drops out of their difference:

        $$
        u_* = \frac{0.41\,(u_2 - u_1)}{\ln(60/15)} = <<friction_velocity|m/s>>.
        $$

        Then $\tau_w = \rho u_*^2 = <<wall_stress|Pa>>$. The result rests on the square of a small
        difference, so in practice one takes readings at many distances, and fits a straight line
        to $u$ against $\ln y$.
    """,
)
def two_pitot_readings(work: Work, reading: float, increase: float, density: float) -> Working:
    no_half = Slip("It looks as if the dynamic pressure has lost its factor of one half.")
    no_root = Slip("It looks as if you raised the velocity, not the pressure, by that percentage.")
    base_ten = Slip("It looks as if you used a logarithm to base 10 where the law has ln.")
    far_reading = reading * (1 + increase) ** work.slip(no_root, right=1, wrong=2)
    twice = work.slip(no_half, right=2, wrong=1)
    near, far = sqrt(twice * reading / density), sqrt(twice * far_reading / density)
    friction_velocity = 0.41 * (far - near) / work.slip(base_ten, right=log(4), wrong=log(4, 10))
    smooth = log(0.015 * friction_velocity / 1.5e-5) / 0.41 + 5
    work.require(near / friction_velocity < smooth, "the wall is no smoother than a smooth one")
    wall_stress = density * friction_velocity**2
    return locals()


@problem(
    title="Boring a plate to suit a gauge",
    kind="calculation",
    given={
        "diameter": Given(4.026, "in"),
        "flow_rate": Given(260, "gpm", vary=(170, 340, 10)),
        "full_scale": Given(6, "psi", vary=(4, 10, 0.5)),
        "density": Given(2.05, "slug/ft³", vary=(2.00, 2.10, 0.01)),
        "coefficient": Given(0.61),
    },
    statement="""
        An orifice plate is to meter a glycol coolant of density <<density>> in a level pipe of
        bore <<diameter>>. At the greatest flow, <<flow_rate>>, the gauge across the plate should
        just reach its full scale of <<full_scale>>. Take both the discharge coefficient and the
        contraction coefficient to be <<coefficient>>.
    """,
    parts=[
        Number("hole", "Find the diameter of the hole.", "in"),
        Number("loss", "Find the permanent loss of pressure at the greatest flow.", "psi"),
    ],
    hint=r"Write the area of the hole as $\beta^2$ times that of the pipe, and solve for $\beta$.",
    solution=r"""
        The flow is <<flow_rate|ft³/s>>, so the velocity in the pipe is $V_1 = <<velocity|ft/s>>$,
        and $\Delta p = <<full_scale|lbf/ft²>>$. Divide the meter formula by the area of the pipe,
        square it, and gather the terms in $\beta$:

        $$
        \frac{\beta^4}{1 - \beta^4} = \frac{\rho V_1^2}{2 C_d^2\,\Delta p} = <<group>>.
        $$

        So $\beta^4 = <<fourth_power>>$, $\beta = <<ratio>>$ and $d = \beta D = <<hole|in>>$. The
        fraction of the reading that is permanently lost is
        $(1 - C_c \beta^2)/(1 + C_c \beta^2) = <<fraction>>$, which is <<loss|psi>>. A more
        sensitive gauge would allow a larger hole, and save pumping power.
    """,
)
def plate_to_suit_a_gauge(
    work: Work,
    diameter: float,
    flow_rate: float,
    full_scale: float,
    density: float,
    coefficient: float,
) -> Working:
    velocity = flow_rate / work.area(diameter)
    discharge = work.slip(NO_COEFFICIENT, right=coefficient, wrong=1)
    group = density * velocity**2 / (2 * discharge**2 * full_scale)
    fourth_power = work.slip(NO_APPROACH, right=group / (1 + group), wrong=group)
    ratio = fourth_power**0.25
    work.require(0.2 < ratio < 0.75, "the hole is of a usual size")
    hole = ratio * diameter
    fraction = (1 - coefficient * ratio**2) / (1 + coefficient * ratio**2)
    all_lost = Slip("It looks as if you took the whole reading as lost. Some pressure comes back.")
    loss = full_scale * work.slip(all_lost, right=fraction, wrong=1)
    return locals()


@problem(
    title="A drum and a stopwatch",
    kind="calculation",
    given={
        "diameter": Given(27, "mm"),
        "length": Given(3, "m"),
        "volume": Given(45, "L"),
        "duration": Given(30, "s", vary=(28, 32, 0.2)),
        "head": Given(1.55, "m", vary=(1.35, 1.85, 0.01)),
        "diameter_error": Given(0.2, "mm", vary=(0.1, 0.4, 0.05)),
        "duration_error": Given(0.3, "s", vary=(0.2, 0.5, 0.1)),
        "head_error": Given(20, "mm", vary=(10, 30, 5)),
    },
    statement=r"""
        A rusty pipe of bore <<diameter>> is taken from an old building and tested with water
        ($\nu$ = 10⁻⁶ m²/s). The flow fills a drum of <<volume>> in <<duration>>, while the
        levels in two piezometers <<length>> apart differ by <<head>>. The standard
        uncertainties are <<diameter_error>> in the bore, <<duration_error>> in the time and
        <<head_error>> in the difference of levels. Those of the volume and the length are
        negligible.
    """,
    parts=[
        Number("factor", "Find the friction factor."),
        Number("error", "Find its relative standard uncertainty, as a percentage.", "%", 0.02),
        Number("roughness", "Calculate the roughness from Colebrook's equation.", "mm", 0.04),
    ],
    hint="Write $f$ in terms of the quantities that were measured, and note the power of each.",
    solution=r"""
        The flow rate is <<flow_rate|L/s>>, so $V = <<velocity|m/s>>$ and
        $f = 2 g D h_L/(L V^2) = <<factor>>$.

        In terms of the readings, $f \propto D^5 t^2 h_L$, where $t$ is the time. The three
        contributions are therefore $5 e_D = <<from_bore|%|3>>$, $2 e_t = <<from_time|%|3>>$ and
        $e_h = <<from_head|%|3>>$. The root of the sum of their squares is <<error|%|3>>.

        With $\mathrm{Re} = <<reynolds||3>>$ the flow is turbulent, and

        $$
        \varepsilon = 3.7 D \left(10^{-1/(2\sqrt{f})} - \frac{2.51}{\mathrm{Re}\sqrt{f}}\right)
        = <<roughness|mm|3>>.
        $$

        The roughness is several times as uncertain as $f$, so a report should give only one or two
        of these digits.
    """,
)
def drum_and_stopwatch(
    work: Work,
    diameter: float,
    length: float,
    volume: float,
    duration: float,
    head: float,
    diameter_error: float,
    duration_error: float,
    head_error: float,
) -> Working:
    flow_rate = volume / duration
    velocity = flow_rate / work.area(diameter)
    reynolds = velocity * diameter / 1e-6
    work.regime(reynolds, "turbulent")
    factor = 2 * GRAVITY * diameter * head / (length * velocity**2)
    factor /= work.slip(slips.FANNING, right=1, wrong=4)

    no_powers = Slip("It looks as if you did not weight each uncertainty by its power in f.")
    bore_once = Slip("It looks as if you forgot that the bore also enters f through the velocity.")
    plain_sum = Slip("It looks as if you added the contributions. Independent ones add as squares.")
    bore_power, time_power = work.slip(no_powers, right=(5, 2), wrong=(1, 1))
    from_bore = work.slip(bore_once, right=bore_power, wrong=1) * diameter_error / diameter
    from_time = time_power * duration_error / duration
    from_head = head_error / head
    shares = from_bore, from_time, from_head
    error = work.slip(plain_sum, right=hypot(*shares), wrong=sum(shares))

    measured = 10 ** (-1 / (2 * sqrt(factor)))
    roughness = 3.7 * diameter * (measured - 2.51 / (reynolds * sqrt(factor)))
    work.require(0 < roughness < 0.05 * diameter, "the reading lies on the Moody chart")
    return locals()


@problem(
    title="Which diameter of a meter matters?",
    kind="derivation",
    statement=r"""
        A Venturi meter has a throat of diameter $d$ in a pipe of diameter $D$, and $\beta = d/D$.
        The two diameters are measured independently, with relative uncertainties $e_d$ and $e_D$.
        If nothing else is uncertain, the flow rate calculated from a reading has a relative
        uncertainty given by $e_Q^2 = (m\,e_d)^2 + (n\,e_D)^2$, with $m$ and $n$ positive.
    """,
    parts=[
        Formula("throat_weight", r"Find $m$ in terms of $\beta$.", "beta"),
        Formula("pipe_weight", r"Find $n$ in terms of $\beta$.", "beta"),
    ],
    hint=r"The throat enters twice, through $A_d$ and through $\beta$. Differentiate $\ln Q$.",
    solution=r"""
        The meter formula gives

        $$
        \ln Q = 2 \ln d - \tfrac{1}{2} \ln(1 - d^4/D^4) + \text{constant}.
        $$

        A small change in $\ln Q$ is a relative change in $Q$. So the weight of the throat is
        $m = \partial (\ln Q)/\partial (\ln d)$, which is $2 + 2\beta^4/(1 - \beta^4)$. The same
        step for $D$ gives $-2\beta^4/(1 - \beta^4)$, whose sign is lost in the squaring.

        At $\beta = 0.5$ the weights are <<throat_half||3>> and <<pipe_half||2>>, so it is the
        throat that must be measured with care. Both grow without limit as $\beta$ nears 1, which is
        one reason why meters are not made with very wide throats.
    """,
)
def meter_diameter_weights(work: Work) -> Working:
    d, D, beta = sp.symbols("d D beta", positive=True)
    log_flow = 2 * sp.log(d) - sp.log(1 - d**4 / D**4) / 2
    throat_weight, pipe_weight = (
        sp.cancel((sign * x * log_flow.diff(x)).subs(d, beta * D) * (1 - beta**4)) / (1 - beta**4)
        for sign, x in ((1, d), (-1, D))
    )
    throat_half = float(throat_weight.subs(beta, 0.5))
    pipe_half = float(pipe_weight.subs(beta, 0.5))
    return locals()


@problem(
    title="Planning a test of the laminar law",
    kind="design",
    statement=r"""
        Plan a class experiment that tests $f\,\mathrm{Re} = 64$ to within 6 %, at 95 %
        confidence, from a single reading with water ($\nu$ = 10⁻⁶ m²/s). The store has glass
        tubes 1.5 m long with bores of 2, 4 and 10 mm. The standard uncertainties are 0.02 mm in
        a bore, 1 mm in a difference of piezometer levels, and 0.5 % each in the flow rate and
        the viscosity. Choose a tube, a flow rate and the places for the taps.
    """,
    hint="A narrow tube gives a large head to read, but its bore is relatively less well known.",
    solution=r"""
        A fast flow gives the most head to read, but it must stay safely laminar, so take
        $\mathrm{Re} = 1500$ and taps 1 m apart. The head loss is
        $h_L = 32 \nu^2 L\,\mathrm{Re}/(g D^3)$. The product that we test goes as
        $D^4 h_L/(\nu L Q)$, so the bore contributes $4 e_D$, and the other uncertainties enter once
        each. The total in the table is twice the root of the sum of the four squares.

        | Bore | $h_L$ | From the bore | From the head | Total, at 95 % |
        |--:|--:|--:|--:|--:|
        | 2 mm | <<head_2|mm|3>> | 4 % | <<gauge_2|%|2>> | <<total_2|%|2>> |
        | 4 mm | <<head_4|mm|2>> | 2 % | <<gauge_4|%|2>> | <<total_4|%|2>> |
        | 10 mm | <<head_10|mm|2>> | 0.8 % | <<gauge_10|%|2>> | <<total_10|%|2>> |

        Only the 4 mm tube meets the target. It needs <<flow_rate|L/min|2>>, and its entrance length
        is about $0.06\,\mathrm{Re}\,D = <<entrance|m|2>>$, so put the taps 0.45 m and 1.45 m from
        the inlet. Feed it from a tank with a steady level, and take the temperature at each
        reading. Repeated readings would not help the 2 mm tube, because the error in its bore is
        systematic.
    """,
)
def laminar_law_test_plan(work: Work) -> Working:
    def plan(bore: float) -> tuple[float, float, float]:
        head = 32 * 1e-6**2 * 1500 / (GRAVITY * bore**3)
        return head, 1e-3 / head, 2 * hypot(4 * 0.02e-3 / bore, 1e-3 / head, 0.005, 0.005)

    head_2, gauge_2, total_2 = plan(0.002)
    head_4, gauge_4, total_4 = plan(0.004)
    head_10, gauge_10, total_10 = plan(0.010)
    work.require(total_4 < 0.06 < min(total_2, total_10), "only the 4 mm tube meets the target")
    flow_rate = 1500 * 1e-6 * pi * 0.004 / 4
    entrance = 0.06 * 1500 * 0.004
    return locals()
