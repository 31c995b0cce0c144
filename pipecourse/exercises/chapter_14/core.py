"""The exercises that open the chapter's list. Their order fixes their numbers."""

from math import hypot, log, pi, sqrt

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

NO_APPROACH = Slip("It looks as if you neglected the velocity in the pipe upstream of the meter.")
NO_COEFFICIENT = Slip("It looks as if the discharge coefficient has been left out.")
NO_HALF = Slip("It looks as if the dynamic pressure has lost its factor of one half.")
PLAIN_SUM = Slip("It looks as if you added the contributions. Independent ones add as squares.")


@problem(
    title="An orifice meter at night",
    kind="concept",
    difficulty="standard",
    statement="""
        An orifice plate meters the water that enters a village. At the morning peak its gauge
        reads full scale. The gauge drifts from day to day, which makes it uncertain by 0.5 % of
        full scale, whatever it reads. At night the flow falls to a tenth of the peak, and the
        operator hopes to detect leaks by watching for a rise of 5 % in that night flow. Can she?
    """,
    parts=[
        Choice(
            "About how uncertain is the night flow that she calculates from the gauge?",
            [
                Wrong(
                    "By 0.25 %.",
                    "That is true at the peak. At night the same error is a larger share of a "
                    "smaller reading.",
                ),
                Wrong(
                    "By 5 %.",
                    "That takes the reading to be proportional to the flow. Which power of Q does "
                    "it follow?",
                ),
                Right(
                    "By 25 %.",
                    "The gauge is uncertain by half of its night reading, and the square root "
                    "halves that share.",
                ),
                Wrong(
                    "By 50 %.",
                    "That is the uncertainty of the pressure difference. The flow is not "
                    "proportional to it.",
                ),
            ],
        )
    ],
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


@sketch(
    alt="""Water flows up a vertical pipe through a Venturi meter. One pressure sensor is at the
    inlet, of bore D, and another is at the throat, of bore d, which is delta z higher.""",
    shows="D d dz",
)
def _upright_venturi() -> show.Sketch:
    s = show.Sketch(x=(-6.5, 6.5), y=(-0.2, 5.6))
    s.pipe(*[(0, y) for y in (0, 1.6, 2.5, 3.2, 5, 5.4)], width=[1.8, 1.8, 1, 1, 1.8, 1.8])
    s.arrow((0, 4), (0, 5.1), color=show.BLUE, width=2)
    s.label("$Q$", (0.38, 4.7), color=show.BLUE)
    for y, half, bore, name in ((0.9, 0.9, "$D$", "inlet"), (2.85, 0.5, "$d$", "throat")):
        s.dimension((-half, y), (half, y), bore, offset=(0, 3))
        s.gauge((-half, y), (-1.8, y))
        s.label(f"{name} sensor", (-2.3, y), ha="right")
        s.line((half + 0.1, y), (2.2, y), color=show.GREY, ls="--")
    s.dimension((2, 0.9), (2, 2.85), r"$\Delta z$", offset=(5, 0))
    return s


@problem(
    title="A Venturi in a riser",
    kind="calculation",
    difficulty="standard",
    given={
        "diameter": Given(200, "mm", vary=(180, 220, 10), symbol="D"),
        "throat": Given(120, "mm", vary=(95, 130, 5), symbol="d"),
        "height": Given(0.45, "m", vary=(0.35, 0.60, 0.05), symbol="dz"),
        "difference": Given(24, "kPa", vary=(18, 40, 1), symbol="dp_s"),
        "coefficient": Given(0.984, symbol="C_d"),
    },
    statement=r"""
        Water ($\rho$ = 998 kg/m³, $\nu$ = 10⁻⁶ m²/s) flows up a vertical pipe of bore
        <<diameter>>, through a Venturi meter with a throat of <<throat>> and a discharge
        coefficient of <<coefficient>>. The throat is <<height>> above the inlet tap. A pressure
        sensor is set in the wall at each place, and the one at the inlet reads <<difference>>
        more than the one at the throat.
    """,
    parts=[Number("flow_rate", "Find the flow rate.", "L/s")],
    latex={"dp_s": "(p_1 - p_2)"},
    sketch=_upright_venturi,
    hint="What would the two sensors read if the pipe were full and the water at rest?",
    solution=r"""
        The water has <<take rho = 998 kg/m³|kg/m³>> and <<take nu = 1e-6 m²/s|m²/s>>. Bernoulli's
        equation now has a term for elevation. Part of the measured difference only holds up the
        water between the taps. The rest speeds it up, and is the $\Delta p$ of equation (14.3).

        <<dp = dp_s - rho*g*dz|Pa>>
        <<beta = d/D>>
        <<A_d = pi*d**2/4|m²>>
        <<Q = C_d*A_d*sqrt(2*dp/(rho*(1 - beta**4)))|m³/s|L/s>>
        <<Re = 4*Q/(pi*D*nu)>>

        This is within the coefficient's range. A manometer would have needed no correction,
        because the water in its own tubes cancels the term for elevation.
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


@sketch(
    alt="""Air flows along the wall of a duct. A Pitot tube faces the stream, first at a distance y1
    from the wall and then at a greater distance y2.""",
)
def _two_places_of_a_probe() -> show.Sketch:
    s = show.Sketch(x=(-0.2, 12.4), y=(-0.9, 3.3))
    s.ground((0, 0), (12.2, 0))
    s.line((0, 0), (12.2, 0), lw=1.8)
    s.label("wall of the duct", (2, -0.6))
    heights = [3 * (step / 60) ** 3 for step in range(61)]
    s.line((0.5, 0), (0.5, 3), color=show.BLUE)
    s.line(*[(0.5 + 2.8 * y**0.22, y) for y in heights], color=show.BLUE, lw=1.5)
    for y, mouth, place, colour in ((0.7, 6.2, 1, show.INK), (2.4, 8.6, 2, show.GREY)):
        s.arrow((0.5, y), (0.5 + 2.8 * y**0.22, y), color=show.BLUE, width=1)
        s.label(f"$u_{place}$", (1.7, y + 0.3), color=show.BLUE)
        s.line((mouth - 0.7, y), (mouth - 0.1, y), color=show.GREY, ls="--")
        s.dimension((mouth - 0.5, 0), (mouth - 0.5, y), f"$y_{place}$", offset=(-5, 0))
        s.line((mouth, y), (mouth + 1, y), (mouth + 1, -0.7), lw=2.5, color=colour)
    s.label("Pitot tube", (6.3, 1.15))
    s.label("the same tube,\nmoved", (9.85, 1.6), ha="left")
    return s


@problem(
    title="Wall stress from two Pitot readings",
    kind="calculation",
    difficulty="standard",
    given={
        "reading": Given(90, "Pa", vary=(60, 160, 5), symbol="dp_1"),
        "increase": Given(45, "%", vary=(38, 60, 1), symbol="x"),
        "density": Given(1.20, "kg/m³", symbol="rho"),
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
    sketch=_two_places_of_a_probe,
    hint="Subtract the law at one place from the law at the other. Keep four digits as you go.",
    solution=r"""
        The second reading is greater than the first by the fraction $x$. Equation (14.1) gives
        the two velocities.

        <<u_1 = sqrt(2*dp_1/rho)|m/s|5>>
        <<u_2 = u_1*sqrt(1 + x)|m/s|5>>

        They are at <<take y_1 = 15 mm|mm>> and <<take y_2 = 60 mm|mm>>. The constant, which holds
        the unknown roughness, drops out of their difference.

        <<u_star = 0.41*(u_2 - u_1)/ln(y_2/y_1)|m/s>>
        <<tau_w = rho*u_star**2|Pa>>

        The result rests on the square of a small difference, so in practice one takes readings at
        many distances, and fits a straight line to $u$ against $\ln y$.
    """,
)
def two_pitot_readings(work: Work, reading: float, increase: float, density: float) -> Working:
    no_root = Slip("It looks as if you raised the velocity, not the pressure, by that percentage.")
    base_ten = Slip("It looks as if you used a logarithm to base 10 where the law has ln.")
    far_reading = reading * (1 + increase) ** work.slip(no_root, right=1, wrong=2)
    twice = work.slip(NO_HALF, right=2, wrong=1)
    near, far = sqrt(twice * reading / density), sqrt(twice * far_reading / density)
    friction_velocity = 0.41 * (far - near) / work.slip(base_ten, right=log(4), wrong=log(4, 10))
    smooth = log(0.015 * friction_velocity / 1.5e-5) / 0.41 + 5
    work.require(near / friction_velocity < smooth, "the wall is no smoother than a smooth one")
    wall_stress = density * friction_velocity**2
    return locals()


@problem(
    title="Boring a plate to suit a gauge",
    kind="calculation",
    difficulty="standard",
    given={
        "diameter": Given(4.026, "in", symbol="D"),
        "flow_rate": Given(260, "gpm", vary=(170, 340, 10), symbol="Q"),
        "full_scale": Given(6, "psi", vary=(4, 10, 0.5), symbol="dp"),
        "density": Given(2.05, "slug/ft³", vary=(2.00, 2.10, 0.01), symbol="rho"),
        "coefficient": Given(0.61, symbol="C_d"),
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
    latex={"dp_lost": "(p_1 - p_3)"},
    hint=r"Write the area of the hole as $\beta^2$ times that of the pipe, and solve for $\beta$.",
    solution=r"""
        We begin with the velocity in the pipe.

        <<V_1 = 4*Q/(pi*D**2)|ft/s>>

        We divide equation (14.3) by the area of the pipe, square it, and gather the terms in
        $\beta$. This gives the ratio $X = \beta^4/(1 - \beta^4)$.

        <<X = rho*V_1**2/(2*C_d**2*dp)>>
        <<d = D*(X/(1 + X))**(1/4)|ft|in>>

        Equation (14.5), with <<take C_c = coefficient>>, gives the permanent loss.

        <<beta = d/D>>
        <<dp_lost = dp*(1 - C_c*beta**2)/(1 + C_c*beta**2)|lbf/ft²|psi>>

        A more sensitive gauge would allow a larger hole, and save pumping power.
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


@sketch(
    alt="""A pipe of bore D carries two piezometers a distance L apart, whose levels differ by the
    head loss. Beyond them the pipe pours into a drum.""",
    shows="D L h_L Vol t",
)
def _pipe_and_drum() -> show.Sketch:
    s = show.Sketch(x=(-1, 12.2), y=(-2.3, 3.2))
    s.pipe((0, 0), (9, 0), (9, -0.6), width=0.4)
    for x, level in ((2, 2.6), (6.5, 1.2)):
        s.pipe((x, 0.1), (x, 3), width=0.16, fill="white")
        s.area((x - 0.08, 0), (x + 0.08, 0), (x + 0.08, level), (x - 0.08, level), zorder=3)
        s.line((x - 0.08, level), (x + 0.08, level), color=show.BLUE)
        s.line((x + 0.15, level), (7.5, level), color=show.GREY, ls="--")
    s.dimension((7.3, 1.2), (7.3, 2.6), "$h_L$", offset=(5, 0))
    s.dimension((2, -0.6), (6.5, -0.6), "$L$", offset=(0, -4))
    s.label("bore $D$", (0.7, 0.6))
    s.arrow((-0.9, 0), (-0.1, 0), color=show.BLUE, width=2)
    s.tank((8, -2.2), 1.6, 1.4, 0.8)
    s.area((8.82, -0.6), (9.18, -0.6), (9.13, -1.45), (8.87, -1.45))
    s.label("volume $\\mathcal{V}$\nin a time $t$", (9.9, -1.5), ha="left")
    return s


@problem(
    title="A drum and a stopwatch",
    kind="calculation",
    difficulty="challenging",
    given={
        "diameter": Given(27, "mm", symbol="D"),
        "length": Given(3, "m", symbol="L"),
        "volume": Given(45, "L", symbol="Vol"),
        "duration": Given(30, "s", vary=(28, 32, 0.2), symbol="t"),
        "head": Given(1.55, "m", vary=(1.35, 1.85, 0.01), symbol="h_L"),
        "diameter_error": Given(0.2, "mm", vary=(0.1, 0.4, 0.05), symbol="sigma_D"),
        "duration_error": Given(0.3, "s", vary=(0.2, 0.5, 0.1), symbol="sigma_t"),
        "head_error": Given(20, "mm", vary=(10, 30, 5), symbol="sigma_h"),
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
    latex={"Vol": r"\mathcal{V}"},
    sketch=_pipe_and_drum,
    hint="Write $f$ in terms of the quantities that were measured, and note the power of each.",
    solution=r"""
        The drum gives the flow rate, and the difference of levels is the head loss.

        <<Q = Vol/t|m³/s>>
        <<V = 4*Q/(pi*D**2)|m/s>>
        <<f = 2*g*D*h_L/(L*V**2)>>

        In terms of the readings, $f \propto D^5 t^2 h_L$. Each relative uncertainty is multiplied
        by its power, and the three contributions add as squares.

        <<e_D = sigma_D/D|%>>
        <<e_t = sigma_t/t|%>>
        <<e_h = sigma_h/h_L|%>>
        <<e_f = sqrt((5*e_D)**2 + (2*e_t)**2 + e_h**2)|%>>

        With <<take nu = 1e-6 m²/s|m²/s>>, we find the regime.

        <<Re = V*D/nu>>

        The flow is turbulent, so equation (14.9) applies. Its two terms are $a$ and $b$.

        <<a = 10**(-1/(2*sqrt(f)))>>
        <<b = 2.51/(Re*sqrt(f))>>
        <<eps = 3.7*D*(a - b)|m|mm>>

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
    bore_power, time_power = work.slip(no_powers, right=(5, 2), wrong=(1, 1))
    from_bore = work.slip(bore_once, right=bore_power, wrong=1) * diameter_error / diameter
    from_time = time_power * duration_error / duration
    from_head = head_error / head
    shares = from_bore, from_time, from_head
    error = work.slip(PLAIN_SUM, right=hypot(*shares), wrong=sum(shares))

    measured = 10 ** (-1 / (2 * sqrt(factor)))
    roughness = 3.7 * diameter * (measured - 2.51 / (reynolds * sqrt(factor)))
    work.require(0 < roughness < 0.05 * diameter, "the reading lies on the Moody chart")
    return locals()


@problem(
    title="Which diameter of a meter matters?",
    kind="derivation",
    difficulty="challenging",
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
    difficulty="challenging",
    statement=r"""
        Plan a class experiment that tests $f\,\mathrm{Re} = 64$ to within 6 %, at 95 %
        confidence, from a single reading with water ($\nu$ = 10⁻⁶ m²/s). The store has glass
        tubes 1.5 m long with bores of 2, 4 and 10 mm. The standard uncertainties are 0.02 mm in
        a bore, 1 mm in a difference of piezometer levels, and 0.5 % each in the flow rate and
        the viscosity. That of the distance between the taps is negligible. Choose a tube, a flow
        rate and the places for the taps.
    """,
    parts=[
        Number("chosen", "Which bore do you choose?", "mm"),
        Number(
            "total",
            r"Find the relative uncertainty of $f\,\mathrm{Re}$ in that tube, at 95 % confidence, "
            r"if $\mathrm{Re} = 1500$ and the taps are 1 m apart.",
            "%",
            0.02,
        ),
    ],
    hint="A narrow tube gives a large head to read, but its bore is relatively less well known.",
    solution=r"""
        A fast flow gives the most head to read, but it must stay safely laminar, so we take
        <<take Re = 1500>> and <<take L = 1 m|m>>, with <<take nu = 1e-6 m²/s|m²/s>>. We try the
        tube with <<take D = 4 mm|m>>. The laminar loss is $32 \nu L V/(g D^2)$, in which we put
        $V = \nu\,\mathrm{Re}/D$.

        <<h_L = 32*nu**2*L*Re/(g*D**3)|m|mm>>

        The uncertainties are <<take sigma_D = 0.02 mm|m>>, <<take sigma_h = 1 mm|m>>,
        <<take e_Q = 0.5 %|%>> and <<take e_nu = 0.5 %|%>>. The product that we test goes as
        $D^4 h_L/(\nu L Q)$, so the bore contributes $4 e_D$, and the others enter once each. For
        95 % confidence we double the result.

        <<e_D = sigma_D/D|%>>
        <<e_h = sigma_h/h_L|%>>
        <<e_95 = 2*sqrt((4*e_D)**2 + e_h**2 + e_Q**2 + e_nu**2)|%>>

        The table repeats this for the other tubes.

        | Bore | $h_L$ | From the bore | From the head | Total, at 95 % |
        |--:|--:|--:|--:|--:|
        | 2 mm | <<head_2|mm|3>> | 4 % | <<gauge_2|%|2>> | <<total_2|%|2>> |
        | 4 mm | <<head_4|mm|2>> | 2 % | <<gauge_4|%|2>> | <<total_4|%|2>> |
        | 10 mm | <<head_10|mm|2>> | 0.8 % | <<gauge_10|%|2>> | <<total_10|%|2>> |

        Only the 4 mm tube meets the target. Its flow rate and its entrance length are

        <<Q = pi*D*nu*Re/4|m³/s|L/min>>
        <<L_e = 0.06*Re*D|m>>

        So put the taps 0.45 m and 1.45 m from the inlet. Feed the tube from a tank with a steady
        level, and take the temperature at each reading. Repeated readings would not help the 2 mm
        tube, because the error in its bore is systematic.
    """,
)
def laminar_law_test_plan(work: Work) -> Working:
    bore_once = Slip("It looks as if the bore's uncertainty was not multiplied by its power.")
    not_doubled = Slip("It looks as if you gave one standard uncertainty, and not the 95 % limit.")

    def plan(bore: float) -> tuple[float, float, float]:
        head = 32 * 1e-6**2 * 1500 / (GRAVITY * bore**3)
        shares = work.slip(bore_once, right=4, wrong=1) * 0.02e-3 / bore, 1e-3 / head, 0.005, 0.005
        standard = work.slip(PLAIN_SUM, right=hypot(*shares), wrong=sum(shares))
        return head, 1e-3 / head, work.slip(not_doubled, right=2, wrong=1) * standard

    head_2, gauge_2, total_2 = plan(0.002)
    head_4, gauge_4, total_4 = plan(0.004)
    head_10, gauge_10, total_10 = plan(0.010)
    work.require(total_4 < 0.06 < min(total_2, total_10), "only the 4 mm tube meets the target")
    total, chosen = min((total_2, 0.002), (total_4, 0.004), (total_10, 0.010))
    return locals()
