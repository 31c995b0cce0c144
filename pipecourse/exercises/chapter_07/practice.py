"""The exercises that follow those of core.py. Their order fixes their numbers."""

from math import cos, log, log10, pi, sin, sqrt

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

FEET_OVER_INCHES = Slip("It looks as if you divided a roughness in feet by a diameter in inches.")


@problem(
    title="Jet fuel across an airport",
    kind="calculation",
    difficulty="routine",
    given={
        "flow_rate": Given(40, "L/s", vary=(20, 60, 2), symbol="Q"),
        "length": Given(850, "m", vary=(500, 1400, 50), symbol="L"),
        "diameter": Given(150, "mm", vary=(125, 175, 25), symbol="D"),
        "roughness": Given(0.046, "mm", symbol="eps"),
        "density": Given(800, "kg/m³", symbol="rho"),
        "viscosity": Given(1.6, "mPa s", vary=(1.2, 2.4, 0.1), symbol="mu"),
    },
    statement="""
        A level steel pipe carries <<flow_rate>> of jet fuel across an airport. It is <<length>>
        long, with a bore of <<diameter>> and a roughness of <<roughness>>. The fuel has a density
        of <<density>> and a viscosity of <<viscosity>>.
    """,
    parts=[
        Number("factor", "Find the friction factor from Haaland's formula.", tolerance=0.02),
        Number("drop", "Find the pressure drop.", "kPa", tolerance=0.02),
        Choice(
            "By the quick test of Table 7.2, the wall is",
            [
                Wrong(
                    "hydraulically smooth.",
                    "A small relative roughness is not enough. Multiply it by the Reynolds number.",
                ),
                Right("transitionally rough.", "The product of Re and ε/D is between 10 and 1000."),
                Wrong(
                    "fully rough.",
                    "A high Reynolds number is not enough. Multiply it by the relative roughness.",
                ),
            ],
        ),
    ],
    hint=r"Find $\mathrm{Re}$ and $\varepsilon/D$. Equation (7.11) gives $1/\sqrt f$, and not $f$.",
    solution=r"""
        <<V = 4*Q/(pi*D**2)|m/s>>
        <<Re = rho*V*D/mu>>

        The flow is turbulent, so Haaland's formula applies. We call the sum in its logarithm $x$.

        <<x = (eps/(3.7*D))**1.11 + 6.9/Re>>
        <<f = (-1.8*log(x))**-2>>
        <<dp = f*(L/D)*rho*V**2/2|Pa|kPa>>

        Since $(\varepsilon/D)\,\mathrm{Re} = <<product||2>>$, the wall is transitionally rough.
    """,
)
def jet_fuel_to_apron(
    work: Work,
    flow_rate: float,
    length: float,
    diameter: float,
    roughness: float,
    density: float,
    viscosity: float,
) -> Working:
    velocity = flow_rate / work.area(diameter)
    reynolds = density * velocity * diameter / viscosity
    work.regime(reynolds, "turbulent")
    relative = roughness / diameter * work.slip(slips.ROUGHNESS_IN_MM, right=1, wrong=1000)
    product = relative * reynolds
    work.require(11 < product < 1000, "the wall is transitionally rough")
    no_power = Slip("It looks as if you left out the power 1.11 on the roughness term.")
    total = (relative / 3.7) ** work.slip(no_power, right=1.11, wrong=1) + 6.9 / reynolds
    factor = (-1.8 * work.slip(slips.LN_FOR_LOG, right=log10(total), wrong=log(total))) ** -2
    drop = factor * length / diameter * density * velocity**2 / 2
    return locals()


@problem(
    title="A riveted aqueduct",
    kind="calculation",
    difficulty="routine",
    key_only=True,
    given={
        "flow_rate": Given(110, "ft³/s", vary=(90, 130, 5), symbol="Q"),
        "length": Given(2200, "ft", vary=(1500, 3500, 100), symbol="L"),
        "diameter": Given(48, "in", vary=(45, 57, 3), symbol="D"),
        "roughness": Given(0.01, "ft", vary=(0.007, 0.015, 0.001), symbol="eps"),
        "kinematic_viscosity": Given(1.4e-5, "ft²/s", symbol="nu"),
    },
    statement="""
        An old aqueduct crosses a valley in a riveted steel pipe, which is <<length>> long with a
        bore of <<diameter>> and a roughness of <<roughness>>. It runs full of water whose kinematic
        viscosity is <<kinematic_viscosity>>.
    """,
    parts=[
        Number(
            "least",
            "By the quick test of Table 7.2, above what flow rate is the wall fully rough?",
            "ft³/s",
        ),
        Number("loss", "Find the head loss at <<flow_rate>>.", "ft", tolerance=FROM_CHART),
    ],
    hint=r"""
        Put $(\varepsilon/D)\,\mathrm{Re} = 1000$, and solve for the velocity. At any greater
        velocity, equation (7.6) gives $f$ directly.
    """,
    solution=r"""
        The bore cancels from the quick test, which becomes $\varepsilon V/\nu > 1000$.

        <<V_min = 1000*nu/eps|ft/s>>
        <<Q_min = V_min*pi*D**2/4|ft³/s>>

        The flow is well above this, so the fully rough law applies.

        <<f = (-2*log(eps/(3.7*D)))**-2>>
        <<V = 4*Q/(pi*D**2)|ft/s>>
        <<h_L = f*(L/D)*V**2/(2*g)|ft>>

        The same $f$ serves at every flow above $Q_\mathrm{min}$, where the loss goes as $Q^2$.
    """,
)
def riveted_aqueduct(
    work: Work,
    flow_rate: float,
    length: float,
    diameter: float,
    roughness: float,
    kinematic_viscosity: float,
) -> Working:
    relative = roughness / diameter / work.slip(FEET_OVER_INCHES, right=1, wrong=12)
    turbulent = Slip("That flow makes Re = 4000. A turbulent flow need not be fully rough.")
    least_reynolds = work.slip(turbulent, right=1000 / relative, wrong=4000)
    least = least_reynolds * kinematic_viscosity / diameter * work.area(diameter)
    work.require(flow_rate > 2 * least, "the wall is fully rough")
    velocity = flow_rate / work.area(diameter)
    loss = work.fully_rough_factor(relative) * length / diameter * velocity**2 / (2 * GRAVITY)
    return locals()


@problem(
    title="Two bounds for a laser's coolant",
    kind="calculation",
    difficulty="routine",
    given={
        "flow_rate": Given(3.4, "L/min", vary=(2.9, 4.2, 0.1), symbol="Q"),
        "length": Given(9, "m", vary=(6, 15, 0.5), symbol="L"),
        "diameter": Given(8, "mm", symbol="D"),
        "density": Given(1050, "kg/m³", symbol="rho"),
        "kinematic_viscosity": Given(3e-6, "m²/s", symbol="nu"),
    },
    statement="""
        A chiller sends <<flow_rate>> of coolant to a laser through a smooth, level tube, which is
        <<length>> long with a bore of <<diameter>>. The coolant has a density of <<density>> and a
        kinematic viscosity of <<kinematic_viscosity>>. Show that the flow is transitional, so that
        only bounds can be put on the pressure drop. Take the flow to be fully developed.
    """,
    parts=[
        Number("least", "Find the pressure drop if the flow stays laminar.", "kPa"),
        Number("most", "Find it from Colebrook's equation if the flow is turbulent.", "kPa", 0.03),
    ],
    hint=r"Use the same $\mathrm{Re}$ in both laws. For a smooth wall, put $\varepsilon = 0$.",
    solution=r"""
        <<V = 4*Q/(pi*D**2)|m/s>>
        <<Re = V*D/nu>>

        This is between 2300 and 4000. The laminar law gives the lower bound.

        <<f_lam = 64/Re>>
        <<dp_lam = f_lam*(L/D)*rho*V**2/2|Pa|kPa>>

        For the upper bound we guess <<take f = 0.04>>, and iterate with $\varepsilon = 0$.

        <<passes f>>
        <<f = (-2*log(2.51/(Re*sqrt(f))))**-2>>
        <<table f in, f>>

        Only the friction factor has changed.

        <<dp_turb = dp_lam*f/f_lam|Pa|kPa>>

        The true drop may lie anywhere between the two, so the pump must be able to give the larger.
    """,
)
def laser_coolant_bounds(
    work: Work,
    flow_rate: float,
    length: float,
    diameter: float,
    density: float,
    kinematic_viscosity: float,
) -> Working:
    velocity = flow_rate / work.area(diameter)
    reynolds = velocity * diameter / kinematic_viscosity
    work.regime(reynolds, "transitional")
    per_factor = length / diameter * density * velocity**2 / 2
    per_factor /= work.slip(slips.FANNING, right=1, wrong=4)
    least = 64 / reynolds * per_factor
    stretch = work.slip(slips.LN_FOR_LOG, right=1, wrong=log(10))
    inverse_root = work.root(lambda x: x + 2 * stretch * log10(2.51 * x / reynolds), 1, 50)
    most = per_factor / inverse_root**2
    return locals()


@sketch(
    alt="""A pump drives water round a closed loop, from a chiller along a supply pipe of length L
    to a hospital, and back along a return pipe of the same length and bore.""",
    shows="Q L D",
)
def _chilled_water_loop() -> show.Sketch:
    s = show.Sketch(x=(-0.2, 13), y=(-0.9, 2.9))
    for level in (0.4, 1.8):
        s.pipe((2, level), (10.8, level), width=0.24)
    for left, name in ((0, "chiller"), (10.8, "hospital")):
        corners = (left, -0.1), (left + 2, -0.1), (left + 2, 2.3), (left, 2.3)
        s.area(*corners, fill=show.SHADE, ec=show.INK, lw=1.4, zorder=3)
        s.label(name, (left + 1, 1.1))
    s.pump((3, 1.8), 0.38)
    s.arrow((5.4, 2.3), (6.8, 2.3), color=show.BLUE, width=2)
    s.label("$Q$", (7.2, 2.35), color=show.BLUE)
    s.arrow((6.8, 0.9), (5.4, 0.9), color=show.BLUE, width=2)
    s.label("bore $D$", (9.3, 1.1), point_to=(8.1, 1.66))
    s.dimension((2, -0.3), (10.8, -0.3), "$L$", offset=(0, -4))
    return s


@problem(
    title="Chilled water for a hospital",
    kind="calculation",
    difficulty="standard",
    key_only=True,
    given={
        "flow_rate": Given(1400, "gpm", vary=(1000, 1900, 50), symbol="Q"),
        "distance": Given(2600, "ft", vary=(1800, 3600, 100), symbol="L"),
        "diameter": Given(10, "in", symbol="D"),
        "roughness": Given(0.0006, "ft", vary=(0.0002, 0.0012, 0.0001), symbol="eps"),
        "specific_weight": Given(62.4, "lbf/ft³", symbol="gamma"),
        "kinematic_viscosity": Given(1.5e-5, "ft²/s", symbol="nu"),
    },
    latex={"gamma": r"\rho g"},
    statement="""
        A chiller sends <<flow_rate>> of water to a hospital <<distance>> away, and the water comes
        back through a second pipe of the same length. Both pipes have a bore of <<diameter>> and a
        roughness of <<roughness>>. The water has a specific weight of <<specific_weight>> and a
        kinematic viscosity of <<kinematic_viscosity>>. One horsepower is 550 ft lbf/s.
    """,
    sketch=_chilled_water_loop,
    parts=[
        Number("factor", "Find the friction factor by iterating on Colebrook's equation."),
        Number("power", "What power is lost to friction in the two pipes together?", "hp", 0.02),
    ],
    hint=r"""
        Work in feet and seconds: 1 ft³/s is 448.8 gpm. Start from $f = 0.02$, as in Example 7.2.
        The power lost is the specific weight times $Q h_L$.
    """,
    solution=r"""
        <<V = 4*Q/(pi*D**2)|ft/s>>
        <<Re = V*D/nu>>

        The flow is turbulent. We guess <<take f = 0.02>>, and iterate. Here $x$ is the sum inside
        Colebrook's logarithm.

        <<passes f>>
        <<x = eps/(3.7*D) + 2.51/(Re*sqrt(f))>>
        <<f = (-2*log(x))**-2>>
        <<table f in, x, f>>

        The water travels the distance twice.

        <<h_L = f*(2*L/D)*V**2/(2*g)|ft>>
        <<Wdot = gamma*Q*h_L|ft lbf/s|hp>>

        This power warms the water, so the chiller must remove it as well.
    """,
)
def hospital_chilled_water(
    work: Work,
    flow_rate: float,
    distance: float,
    diameter: float,
    roughness: float,
    specific_weight: float,
    kinematic_viscosity: float,
) -> Working:
    velocity = flow_rate / work.area(diameter)
    reynolds = velocity * diameter / kinematic_viscosity
    work.regime(reynolds, "turbulent")
    relative = roughness / diameter / work.slip(FEET_OVER_INCHES, right=1, wrong=12)
    not_yet = Slip("It looks as if you took the wall to be fully rough. Try the quick test.")
    work.require(relative * reynolds < 1000, "the wall is not fully rough")
    factor = work.slip(
        not_yet,
        right=work.friction_factor(reynolds, relative, metric=False),
        wrong=work.fully_rough_factor(relative),
    )
    one_way = Slip("It looks as if you counted only one of the two pipes.")
    length = distance * work.slip(one_way, right=2, wrong=1)
    power = specific_weight * flow_rate * factor * length / diameter * velocity**2 / (2 * GRAVITY)
    return locals()


@sketch(
    alt="""A pump draws from a pond and sends water along a pipe to a nozzle that points straight
    up, delta z above the pond's surface. The jet rises a height H above the nozzle.""",
    shows="L D d dz H",
)
def _fountain() -> show.Sketch:
    s = show.Sketch(x=(-0.3, 12.4), y=(-0.3, 5.4))
    s.tank((0, 0), 2.6, 1.3, 0.9)
    s.label("pond", (1.5, 1.5))
    s.pipe((2.5, 0.35), (9.6, 0.35), (9.6, 1.6), (9.6, 2), width=[0.3, 0.3, 0.3, 0.12])
    side = [(0.06 + 0.16 * (n / 12) ** 3, 2 + 2.88 * n / 12) for n in range(12)]
    side += [(0.22 * cos(n * pi / 16), 4.88 + 0.22 * sin(n * pi / 16)) for n in range(9)]
    outline = side + [(-across, up) for across, up in side[::-1]]
    s.area(*[(9.6 + across, up) for across, up in outline], ec=show.BLUE, lw=0.8)
    s.pump((3.7, 0.35), 0.4)
    s.label("$h_p$", (3.7, 1.3))
    s.label("$L$, $D$", (6.2, 1.5), point_to=(7, 0.52))
    s.label("nozzle, bore $d$", (7.2, 2.7), point_to=(9.48, 1.95))
    s.label("jet", (8.95, 4))
    for start, level in ((2.6, 0.9), (9.9, 2), (9.8, 5.1)):
        s.line((start, level), (11.5, level), color=show.GREY, ls="--")
    s.dimension((11.3, 0.9), (11.3, 2), r"$\Delta z$", offset=(5, 0))
    s.dimension((11.3, 2), (11.3, 5.1), "$H$", offset=(5, 0))
    return s


@problem(
    title="A fountain that loses its height",
    kind="calculation",
    difficulty="challenging",
    given={
        "height": Given(80, "ft", vary=(60, 110, 5), symbol="H"),
        "nozzle": Given(1.5, "in", symbol="d"),
        "lift": Given(15, "ft", vary=(10, 24, 1), symbol="dz"),
        "length": Given(400, "ft", vary=(300, 520, 20), symbol="L"),
        "diameter": Given(4, "in", symbol="D"),
        "new": Given(0.00015, "ft", symbol="eps_1"),
        "rusted": Given(0.0066, "ft", symbol="eps_2"),
        "kinematic_viscosity": Given(1.21e-5, "ft²/s", symbol="nu"),
    },
    statement="""
        The jet of a fountain rises <<height>> straight up from a nozzle of bore <<nozzle>>, which
        is <<lift>> above the surface of a pond. A pump feeds it from the pond through <<length>> of
        new steel pipe, with a bore of <<diameter>> and a roughness of <<new>>. The water has a
        kinematic viscosity of <<kinematic_viscosity>>, and the jet starts as wide as the nozzle.
        Neglect the drag of the air, and count friction in the pipe as the only loss.
    """,
    sketch=_fountain,
    parts=[
        Number("head", "Find the head that the pump must give.", "ft", tolerance=0.02),
        Number(
            "later",
            "Rust raises the roughness to <<rusted>>, but leaves the bore as it was. How high does "
            "the jet then rise above the nozzle, if the pump gives the same head?",
            "ft",
            tolerance=0.04,
        ),
    ],
    hint=r"""
        The velocity head at the nozzle is the height of the jet, and continuity gives the velocity
        in the pipe. Suppose that the rusted wall is fully rough, and test that afterwards.
    """,
    solution=r"""
        The jet is at atmospheric pressure, so its velocity head at the nozzle all becomes height.
        That gives its velocity $V_j$ there, and continuity gives the velocity $V$ in the pipe.

        <<V_j = sqrt(2*g*H)|ft/s>>
        <<V = V_j*(d/D)**2|ft/s>>
        <<Re = V*D/nu>>

        The flow is turbulent.

        <<f_1 = Moody(Re, eps_1/D)>>
        <<h_L = f_1*(L/D)*V**2/(2*g)|ft>>

        We write the energy equation from the surface of the pond to the top of the jet.

        <<h_p = dz + H + h_L|ft>>

        In the rusted pipe the flow is unknown. We suppose that the wall is fully rough, so that $f$
        does not depend on the flow.

        <<f_2 = (-2*log(eps_2/(3.7*D)))**-2>>

        The velocity head in the pipe is $(d/D)^4$ times the new height $H_2$. So the loss is a
        fixed multiple $c$ of that height, and $h_p = \Delta z + H_2 + c H_2$.

        <<c = f_2*(L/D)*(d/D)**4>>
        <<H_2 = (h_p - dz)/(1 + c)|ft>>
        <<Re_2 = Re*sqrt(H_2/H)>>

        Then $(\varepsilon_2/D)\,\mathrm{Re}_2 = <<product||2>>$, so the wall is fully rough.
    """,
)
def fountain_losing_height(
    work: Work,
    height: float,
    nozzle: float,
    lift: float,
    length: float,
    diameter: float,
    new: float,
    rusted: float,
    kinematic_viscosity: float,
) -> Working:
    jet_speed = Slip("It looks as if you used the velocity of the jet for that in the pipe.")
    slowing = work.slip(jet_speed, right=(nozzle / diameter) ** 2, wrong=1)
    reynolds = sqrt(2 * GRAVITY * height) * slowing * diameter / kinematic_viscosity
    work.regime(reynolds, "turbulent")
    per_factor = length / diameter * slowing**2
    loss = work.friction_factor(reynolds, new / diameter, metric=False) * per_factor * height
    no_jet = Slip("It looks as if you left out the velocity head of the jet.")
    head = work.slip(slips.ELEVATION, right=lift, wrong=0) + loss
    head += work.slip(no_jet, right=height, wrong=0)
    multiple = work.fully_rough_factor(rusted / diameter) * per_factor
    same_flow = Slip("It looks as if you kept the old flow in the pipe. It falls with the jet.")
    later = work.slip(
        same_flow, right=(height + loss) / (1 + multiple), wrong=height + loss - multiple * height
    )
    product = rusted / diameter * reynolds * sqrt(abs(later) / height)
    work.require(product > 1000, "the rusted wall is fully rough")
    return locals()


@sketch(
    alt="""A level tube with a rough inner wall and an unknown bore D. Two gauges, a length L apart,
    measure the pressure drop along it.""",
    shows="L",
)
def _tube_under_test() -> show.Sketch:
    s = show.Sketch(x=(-0.2, 13), y=(-1.45, 1.7))
    s.pipe((1.6, 0), (12.8, 0), width=0.9)
    for side in (1, -1):
        bumps = [(1.6 + n / 10, side * (0.45 - n % 2 * (0.05 + n % 3 / 40))) for n in range(113)]
        s.area(*bumps, fill=show.GREY, zorder=3)
    s.arrow((0.1, 0), (1.3, 0), color=show.BLUE, width=2)
    s.label("$Q$", (0.6, 0.45), color=show.BLUE)
    for place, name, beside in ((4, "$p$", 0.6), (11, r"$p - \Delta p$", 1.1)):
        s.gauge((place, 0.45), (place, 1.2))
        s.label(name, (place - beside, 1.2))
        s.line((place, -0.6), (place, -1), color=show.GREY)
    s.dimension((8, -0.4), (8, 0.4), "$D$ = ?", offset=(5, 0))
    s.label(r"$\varepsilon$ = ?", (6.8, 1.1), point_to=(5.9, 0.4))
    s.dimension((4, -0.85), (11, -0.85), "$L$", offset=(0, -4))
    return s


@problem(
    title="Two tests on a boiler tube",
    kind="calculation",
    difficulty="challenging",
    key_only=True,
    given={
        "length": Given(5, "m", symbol="L"),
        "oil_flow": Given(0.6, "L/min", symbol="Q_1"),
        "oil_viscosity": Given(0.05, "Pa s", symbol="mu_1"),
        "oil_density": Given(870, "kg/m³", symbol="rho_1"),
        "oil_drop": Given(25, "kPa", vary=(20.5, 29.5, 0.5), symbol="dp_1"),
        "water_flow": Given(8, "L/min", symbol="Q_2"),
        "water_viscosity": Given(0.001, "Pa s", symbol="mu_2"),
        "water_density": Given(998, "kg/m³", symbol="rho_2"),
        "water_drop": Given(105, "kPa", vary=(100, 115, 1), symbol="dp_2"),
    },
    statement="""
        Hard scale has both narrowed and roughened a tube from a boiler. The tube is laid level, and
        is tested twice between gauges <<length>> apart, where the flow is fully developed. First it
        carries <<oil_flow>> of an oil with a viscosity of <<oil_viscosity>> and a density of
        <<oil_density>>, and the pressure falls by <<oil_drop>>. Then it carries <<water_flow>> of
        water, with a viscosity of <<water_viscosity>> and a density of <<water_density>>, and the
        pressure falls by <<water_drop>>. Take the bore to be uniform.
    """,
    sketch=_tube_under_test,
    parts=[
        Number("diameter", "Find the bore that the scale has left.", "mm"),
        Number("factor", "Find the friction factor in the test with water.", tolerance=0.03),
        Number("roughness", "Find the equivalent roughness.", "mm", tolerance=0.1),
    ],
    hint=r"""
        In one of the tests the roughness plays no part, and chapter 3 gives the bore. Keep four
        figures of it. Then find $f$ from the other test, and solve Colebrook's equation for
        $\varepsilon$.
    """,
    solution=r"""
        If the oil's flow is laminar, the roughness hardly affects it, and Poiseuille's law gives
        the bore.

        <<D = (128*mu_1*L*Q_1/(pi*dp_1))**(1/4)|m|mm>>
        <<Re_1 = 4*rho_1*Q_1/(pi*mu_1*D)>>

        So it is laminar. With the bore known, the second test gives a point on the Moody chart.

        <<V = 4*Q_2/(pi*D**2)|m/s>>
        <<Re_2 = rho_2*V*D/mu_2>>
        <<f = 2*D*dp_2/(L*rho_2*V**2)>>

        This flow is turbulent. We solve Colebrook's equation for the sum $x$ inside its logarithm,
        and then for the roughness.

        <<x = 10**(-0.5/sqrt(f))>>
        <<eps = 3.7*D*(x - 2.51/(Re_2*sqrt(f)))|m|mm>>

        The test with water alone could not distinguish a narrow tube from a rough one. The bore
        must be found with care, because the measured $f$ goes as $D^5$.
    """,
)
def scaled_tube_tests(
    work: Work,
    length: float,
    oil_flow: float,
    oil_viscosity: float,
    oil_density: float,
    oil_drop: float,
    water_flow: float,
    water_viscosity: float,
    water_density: float,
    water_drop: float,
) -> Working:
    constant = work.slip(slips.RADIUS_FOR_DIAMETER, right=128, wrong=8)
    diameter = (constant * oil_viscosity * length * oil_flow / (pi * oil_drop)) ** 0.25
    work.regime(4 * oil_density * oil_flow / (pi * oil_viscosity * diameter), "laminar")
    velocity = 4 * water_flow / (pi * diameter**2)
    reynolds = water_density * velocity * diameter / water_viscosity
    work.regime(reynolds, "turbulent")
    factor = 2 * diameter * water_drop / (length * water_density * velocity**2)
    factor /= work.slip(slips.FANNING, right=1, wrong=4)
    total = 10 ** (-1 / (2 * sqrt(factor)) / work.slip(slips.LN_FOR_LOG, right=1, wrong=log(10)))
    roughness = 3.7 * diameter * (total - 2.51 / (reynolds * sqrt(factor)))
    work.require(0.002 < roughness / diameter < 0.05, "the tube is rough, but on the chart")
    return locals()
