"""The exercises that follow those of core.py. Their order fixes their numbers."""

from math import sqrt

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

_FOOT = 0.3048
_SAME_SPEED = Slip("It looks as if you matched the velocities. It is the groups that must match.")


@problem(
    title="Spring water for a trout hatchery",
    kind="calculation",
    difficulty="routine",
    given={
        "diameter": Given(8, "in", vary=(6, 10, 1), symbol="D"),
        "length": Given(2200, "ft", vary=(1500, 3000, 100), symbol="L"),
        "loss": Given(18, "ft", vary=(12, 30, 1), symbol="h_L"),
        "factor": Given(0.024, vary=(0.021, 0.028, 0.001), symbol="f"),
        "density": Given(1.94, "slug/ft³", symbol="rho"),
    },
    statement=r"""
        A pipe <<length>> long, with a bore of <<diameter>>, brings water ($\rho$ = <<density>>)
        from a spring to a trout hatchery. It loses <<loss>> of head to friction, and its Darcy
        friction factor is <<factor>>.
    """,
    parts=[
        Number("velocity", "Find the mean velocity.", "ft/s"),
        Number("wall_stress", "Find the wall shear stress.", "lbf/ft²"),
    ],
    hint="Solve the Darcy–Weisbach equation for the velocity, with the bore in feet.",
    solution=r"""
        We solve the Darcy–Weisbach equation for the velocity.

        <<V = sqrt(2*g*D*h_L/(f*L))|ft/s>>

        The friction factor is the wall stress made dimensionless, by equation (5.8).

        <<tau_w = f*rho*V**2/8|lbf/ft²>>

        The force balance of chapter 2, $\tau_w = \rho g D h_L/(4L)$, gives the same stress.
    """,
)
def trout_hatchery_supply(
    work: Work, diameter: float, length: float, loss: float, factor: float, density: float
) -> Working:
    inches = Slip("It looks as if the bore was left in inches when the length was in feet.")
    bore = diameter * work.slip(inches, right=1, wrong=12)
    velocity = sqrt(2 * GRAVITY * bore * loss / (factor * length))
    work.regime(velocity * diameter / 1.3e-6, "turbulent")
    as_fanning = Slip("It looks as if you found the stress as if f were Fanning's factor.")
    wall_stress = factor * density * velocity**2 / work.slip(as_fanning, right=8, wrong=2)
    return locals()


@sketch(
    alt="""A round rod of diameter D, seen end on, stands in a stream of speed V. Eddies leave its
    two sides by turns, and are carried away behind it.""",
    shows="V D",
)
def _rod_and_eddies() -> show.Sketch:
    s = show.Sketch(x=(0, 13), y=(-1.3, 1.9))
    for level in (-0.7, 0, 0.7):
        s.arrow((0.5, level), (1.9, level), color=show.BLUE)
    s.label("$V$", (1.15, 1.15), color=show.BLUE)
    rim = [(4, 0) + 0.55 * show.direction(angle) for angle in range(0, 360, 6)]
    s.area(*rim, fill=show.SHADE, ec=show.INK, lw=1.8)
    for level in (-0.55, 0.55):
        s.line((3, level), (3.8, level), color=show.GREY, ls="--")
    s.dimension((3.1, -0.55), (3.1, 0.55), "$D$", offset=(-4, 0))
    s.label("rod, seen end on", (4, 1.4))
    turn = np.linspace(0, 1, 120)
    for place in range(5):
        side, radius = (-1) ** place, 0.5 * (1 - 0.9 * turn)
        x = 5.8 + 1.55 * place + radius * np.sin(4.5 * np.pi * turn)
        y = side * (0.45 + radius * np.cos(4.5 * np.pi * turn))
        s.line((x[0] - 0.9, y[0] - 0.12 * side), *zip(x, y, strict=True), color=show.BLUE)
    s.label("eddies, shed at the frequency $N$", (9.4, 1.4))
    return s


@problem(
    title="Eddies behind a thermometer",
    kind="calculation",
    difficulty="routine",
    key_only=True,
    given={
        "diameter": Given(12, "mm", vary=(11, 13, 0.25), symbol="D"),
        "velocity": Given(2.5, "m/s", vary=(2.2, 2.8, 0.1), symbol="V"),
        "water": Given(1.0e-6, "m²/s", symbol="nu"),
        "model_diameter": Given(40, "mm", symbol="D_m"),
        "air": Given(1.5e-5, "m²/s", symbol="nu_m"),
        "model_frequency": Given(55, "Hz", symbol="N_m"),
    },
    statement=r"""
        A thermometer is held in a round rod <<diameter>> across, which stands in water ($\nu$ =
        <<water>>) that moves at <<velocity>>. The rod sheds eddies, which shake it. Their frequency
        $N$ depends only on $V$, $D$ and $\nu$. A model <<model_diameter>> across is to be tested in
        air ($\nu$ = <<air>>).
    """,
    sketch=_rod_and_eddies,
    parts=[
        Number("model_velocity", "Find the speed of the air for dynamic similarity.", "m/s"),
        Number(
            "frequency",
            "Suppose that the model then sheds eddies at <<model_frequency>>. Find the frequency "
            "for the real rod.",
            "Hz",
        ),
    ],
    hint="""
        Four variables in length and time make two groups. One is the Reynolds number. Form the
        other from $N$, $V$ and $D$, and make each the same for the model as for the rod.
    """,
    solution=r"""
        There are four variables and two dimensions, so there are two groups, and
        $ND/V = \phi(VD/\nu)$. We match the Reynolds numbers.

        <<V_m = V*(D/D_m)*(nu_m/nu)|m/s>>

        Then $ND/V$ is the same for both.

        <<N = N_m*(V/V_m)*(D_m/D)|Hz>>

        The rod must be stiff enough that its natural frequency is well above this.
    """,
)
def thermometer_rod_eddies(
    work: Work,
    diameter: float,
    velocity: float,
    water: float,
    model_diameter: float,
    air: float,
    model_frequency: float,
) -> Working:
    one_fluid = Slip("It looks as if you left the viscosities out of the Reynolds numbers.")
    matched = (
        velocity * diameter / model_diameter * work.slip(one_fluid, right=air / water, wrong=1)
    )
    model_velocity = work.slip(_SAME_SPEED, right=matched, wrong=velocity)
    inverted = Slip("It looks as if D is on the wrong side of the group that holds the frequency.")
    size = (model_diameter / diameter) ** work.slip(inverted, right=1, wrong=-1)
    frequency = model_frequency * velocity / model_velocity * size
    return locals()


@problem(
    title="A constant that has dimensions",
    kind="calculation",
    difficulty="routine",
    given={
        "constant": Given(5.4e-4, vary=(5.1e-4, 6.3e-4, 0.1e-4), symbol="C_SI"),
        "length": Given(200, "ft", vary=(100, 300, 25), symbol="L"),
        "diameter": Given(1.5, "in", vary=(1, 2, 0.25), symbol="D"),
        "velocity": Given(6, "ft/s", vary=(4, 8, 0.5), symbol="V"),
    },
    statement="""
        Suppose that a catalogue gives the head loss of cold water in a smooth hose as
        $h_L = C L V^{1.75}/D^{1.25}$, where $C$ is <<constant>> if everything is in metres and
        seconds. A foot is 0.3048 m.
    """,
    parts=[
        Number("converted", "Find the value of $C$ for use with feet and seconds."),
        Number(
            "loss",
            "Find the loss in <<length>> of hose, with a bore of <<diameter>>, at <<velocity>>.",
            "ft",
        ),
        Choice(
            "The hose is to carry kerosene, and the flow is still turbulent. Does $C$ change?",
            [
                Wrong(
                    "No, because a head does not depend on the liquid.",
                    "Using a head takes the weight of the liquid out of the loss. But on what "
                    "does the friction factor depend?",
                ),
                Wrong(
                    "Yes, in proportion to the density of the liquid.",
                    "That is how a pressure drop changes at a fixed f. This formula gives a head.",
                ),
                Right(
                    "Yes, because it contains the kinematic viscosity.",
                    "A constant with dimensions stands for variables that the tests did not vary.",
                ),
            ],
        ),
    ],
    hint="Find the dimensions that $C$ must have if the formula is to be homogeneous.",
    solution=r"""
        Since $C = h_L D^{1.25}/(L V^{1.75})$, its dimensions are $\mathrm{L^{-0.5}\,T^{1.75}}$.
        Both systems measure time in seconds. A metre is $1/0.3048$ ft, so a quantity with the
        dimension $\mathrm{L^{-0.5}}$ has its number multiplied by $\sqrt{0.3048}$.

        <<C_US = C_SI*sqrt(0.3048)>>
        <<empirical h_L = C_US*L*V**1.75/D**1.25|ft>>

        The formula is the Darcy–Weisbach equation with $f \propto \mathrm{Re}^{-1/4}$, so $C$ is a
        pure number times $\nu^{1/4}/g$. It holds only for the liquid that was tested.
    """,
)
def hose_constant_units(
    work: Work, constant: float, length: float, diameter: float, velocity: float
) -> Working:
    work.regime(velocity * diameter / 2.4e-6, "turbulent")  # even with kerosene
    unchanged = Slip("It looks as if you took C to be dimensionless. Find its dimensions.")
    inverted = Slip("It looks as if the conversion factor is upside down.")
    power = work.slip(unchanged, right=work.slip(inverted, right=0.5, wrong=-0.5), wrong=0)
    converted = constant * _FOOT**power
    inches = Slip("It looks as if the bore was left in inches. The formula needs it in feet.")
    bore = diameter / _FOOT * work.slip(inches, right=1, wrong=12)
    loss = converted * length * (velocity / _FOOT) ** 1.75 / bore**1.25
    return locals()


@sketch(
    alt="""A vertical pipe of bore D draws a flow Q upwards from a sump. Its mouth is a depth S
    below the surface, from which the air core of a vortex reaches down and into it.""",
    shows="Q D",
)
def _intake_vortex() -> show.Sketch:
    s = show.Sketch(x=(-0.3, 13), y=(-0.2, 5))
    s.tank((2, 0), 9, 3.6, 3.1)
    s.pipe((7.2, 1), (7.2, 4.1), width=1.1)
    s.dimension((6.65, 1.9), (7.75, 1.9), "$D$")
    s.arrow((7.2, 3.7), (7.2, 4.85), color=show.BLUE, width=2)
    s.label("$Q$", (7.65, 4.55), color=show.BLUE)
    # The air core is a funnel that narrows as it falls, and then turns up into the mouth.
    down, turn = np.linspace(0, 1, 50), np.linspace(0, np.pi, 40)
    sides = []
    for side in (-1, 1):
        half = 0.05 + 0.6 * (1 - down) ** 2 / (1 + 6 * down)
        bend = 0.85 - side * 0.05 * (1 - turn / np.pi)
        x = [*(5.5 + side * half), *(6.35 - bend * np.cos(turn))]
        y = [*(3.1 - 1.8 * down), *(1.3 - bend * np.sin(turn))]
        sides.append(list(zip(x, y, strict=True)))
    rim = sides[0] + sides[1][::-1]
    s.area((4.85, 3.16), *rim, (6.15, 3.16), fill="white", alpha=1, zorder=3)
    s.line(*rim, color=show.BLUE, zorder=4)
    s.label("vortex", (3.8, 1.7), point_to=(5.35, 2.2))
    s.line((7.85, 1), (9.3, 1), color=show.GREY, ls="--")
    s.dimension((9.1, 1), (9.1, 3.1), "$S$", offset=(5, 0))
    return s


@problem(
    title="A vortex at a pump's intake",
    kind="calculation",
    difficulty="standard",
    key_only=True,
    given={
        "diameter": Given(1.2, "m", vary=(1.0, 1.5, 0.05), symbol="D"),
        "flow_rate": Given(1.8, "m³/s", vary=(1.4, 2.2, 0.1), symbol="Q"),
        "water": Given(1.0e-6, "m²/s", symbol="nu"),
        "model_diameter": Given(150, "mm", vary=(130, 180, 10), symbol="D_m"),
        "model_depth": Given(300, "mm", vary=(280, 340, 10), symbol="S_m"),
    },
    statement=r"""
        A pump is to draw <<flow_rate>> of water ($\nu$ = <<water>>) from a sump, through an intake
        with a bore of <<diameter>>. If the mouth is less than a depth $S$ below the surface, a
        vortex carries air into it. For a sump of a given shape, $S$ depends only on $Q$, $D$, $g$
        and $\nu$. A geometrically similar model has an intake with a bore of <<model_diameter>>.
    """,
    sketch=_intake_vortex,
    parts=[
        Number(
            "model_flow", "Find the model's flow rate, if the group with $g$ is to match.", "L/s"
        ),
        Number(
            "model_viscosity",
            "What kinematic viscosity would make the Reynolds numbers match as well?",
            "m²/s",
        ),
        Number(
            "depth",
            "The model is run with water, and draws air if its mouth is less than <<model_depth>> "
            "deep. Take the viscosity to have no effect, and find $S$ for the real intake.",
            "m",
        ),
    ],
    hint=r"""
        Mass does not appear, so only two variables repeat. Take $Q$ and $D$, and form one group
        with each of $S$, $g$ and $\nu$.
    """,
    solution=r"""
        Five variables in length and time make three groups. With $Q$ and $D$ repeating,

        $$
        \frac{S}{D} = \phi\left(\frac{g D^5}{Q^2},\ \frac{\nu D}{Q}\right).
        $$

        Gravity is the same for both, so the first group in the bracket fixes the model's flow.

        <<Q_m = Q*(D_m/D)**(5/2)|m³/s|L/s>>

        The second is $4/(\pi\,\mathrm{Re})$, and to match it too we should need

        <<nu_m = nu*(Q_m/Q)*(D/D_m)|m²/s>>

        No ordinary liquid is so thin, so the similarity cannot be complete. If the viscosity has no
        effect, the first group is enough to make $S/D$ the same.

        <<S = S_m*(D/D_m)|m>>

        The model has the lower Reynolds number, and viscosity may weaken its vortex. So the real
        intake should be set somewhat deeper than this.
    """,
)
def intake_vortex_model(
    work: Work,
    diameter: float,
    flow_rate: float,
    water: float,
    model_diameter: float,
    model_depth: float,
) -> Working:
    scale = model_diameter / diameter
    by_reynolds = Slip("It looks as if you matched the Reynolds numbers, and not the group with g.")
    power = work.slip(by_reynolds, right=work.slip(_SAME_SPEED, right=2.5, wrong=2), wrong=1)
    model_flow = flow_rate * scale**power
    model_viscosity = water * model_flow / flow_rate / scale
    work.require(model_viscosity < 1e-7, "no ordinary liquid is thin enough")
    depth = model_depth / scale
    return locals()


@sketch(
    alt="""A pipeline of bore D climbs from gauge 1 to gauge 2, which is a length L further along it
    and delta z higher.""",
    shows="L D dz",
)
def _rising_fuel_line() -> show.Sketch:
    s = show.Sketch(x=(-0.2, 13), y=(-0.4, 3.6))
    s.pipe((1.2, 0.3), (3.4, 0.3), (9, 2.2), (11.2, 2.2), width=0.32, fill=show.OIL)
    for x, y, name in ((2.4, 0.3, "$p_1$"), (10, 2.2, "$p_2$")):
        s.gauge((x, y + 0.18), (x, y + 0.9))
        s.label(name, (x + 0.7, y + 1))
    s.arrow((0, 0.3), (1, 0.3), color=show.BLUE, width=2)
    s.label("$Q$", (0.45, 0.75), color=show.BLUE)
    s.label("bore $D$, length $L$\nbetween the gauges", (5.6, 2.8), point_to=(6.2, 1.45))
    s.line((4.2, 0.3), (12, 0.3), color=show.GREY, ls="--")
    s.line((11.3, 2.2), (12, 2.2), color=show.GREY, ls="--")
    s.dimension((11.8, 0.3), (11.8, 2.2), r"$\Delta z$", offset=(5, 0))
    return s


@problem(
    title="One pipeline, two fuels",
    kind="calculation",
    difficulty="challenging",
    key_only=True,
    given={
        "diameter": Given(8, "in", symbol="D"),
        "length": Given(16000, "ft", vary=(15000, 17000, 500), symbol="L"),
        "rise": Given(120, "ft", vary=(110, 125, 5), symbol="dz"),
        "flow_rate": Given(600, "gpm", vary=(550, 620, 10), symbol="Q_J"),
        "drop": Given(86, "psi", vary=(86, 94, 1), symbol="dp_J"),
        "jet_density": Given(1.56, "slug/ft³", symbol="rho_J"),
        "jet_viscosity": Given(2.2e-5, "ft²/s", symbol="nu_J"),
        "density": Given(1.65, "slug/ft³", symbol="rho_H"),
        "viscosity": Given(3.6e-5, "ft²/s", vary=(3.0e-5, 4.2e-5, 0.1e-5), symbol="nu_H"),
        "efficiency": Given(0.75, symbol="eta"),
    },
    statement=r"""
        A pipeline of unknown roughness has a bore of <<diameter>>, and climbs <<rise>> in the
        <<length>> between two gauges. When it carries <<flow_rate>> of jet fuel ($\rho$ =
        <<jet_density>>, $\nu$ = <<jet_viscosity>>), the lower gauge reads <<drop>> more than the
        upper. Later the pipeline will carry heating oil ($\rho$ = <<density>>, $\nu$ =
        <<viscosity>>). The flow is fully developed, and the only loss is friction.
    """,
    sketch=_rising_fuel_line,
    parts=[
        Number("factor", "Find the Darcy friction factor for the jet fuel."),
        Number(
            "oil_flow", "At what flow rate of heating oil is $f$ certain to be the same?", "gpm"
        ),
        Number(
            "power",
            "For that flow of heating oil, a pump with an efficiency of <<efficiency>> supplies "
            "the pressure difference between the gauges. Find the power at its shaft.",
            "hp",
        ),
    ],
    hint="""
        Only part of the pressure drop is friction, and only that part follows the rules of
        similarity. The relative roughness does not change, so one group is left to match.
    """,
    solution=r"""
        Subscript $J$ marks the jet fuel, and $H$ the heating oil. The energy equation separates the
        head loss from the climb.

        <<h_J = dp_J/(rho_J*g) - dz|ft>>
        <<V_J = 4*Q_J/(pi*D**2)|ft/s>>
        <<f = 2*g*D*h_J/(L*V_J**2)>>

        The pipe is the same, so $\varepsilon/D$ is too. By equation (5.7), $f$ is unchanged if the
        Reynolds number is.

        <<Q_H = Q_J*(nu_H/nu_J)|ft³/s|gpm>>
        <<V_H = 4*Q_H/(pi*D**2)|ft/s>>
        <<h_H = f*(L/D)*V_H**2/(2*g)|ft>>

        The climb is not scaled, but added afterwards.

        <<dp_H = rho_H*g*(h_H + dz)|lbf/ft²|psi>>
        <<Wdot = Q_H*dp_H/eta|ft lbf/s|hp>>

        The pipeline has served as its own model, and we never needed its roughness.
    """,
)
def one_pipeline_two_fuels(
    work: Work,
    diameter: float,
    length: float,
    rise: float,
    flow_rate: float,
    drop: float,
    jet_density: float,
    jet_viscosity: float,
    density: float,
    viscosity: float,
    efficiency: float,
) -> Working:
    climb = work.slip(slips.ELEVATION, right=rise, wrong=0)
    climb *= work.slip(slips.ELEVATION_SIGN, right=1, wrong=-1)
    loss = drop / (jet_density * GRAVITY) - climb
    velocity = flow_rate / work.area(diameter)
    work.regime(velocity * diameter / jet_viscosity, "turbulent")
    factor = 2 * GRAVITY * diameter * loss / (length * velocity**2)
    factor /= work.slip(slips.FANNING, right=1, wrong=4)
    inverted = Slip("It looks as if the viscosities are upside down. A thicker oil must go faster.")
    faster = (viscosity / jet_viscosity) ** work.slip(inverted, right=1, wrong=-1)
    oil_flow = flow_rate * faster
    given_to_oil = oil_flow * density * GRAVITY * (loss * faster**2 + climb)
    power = given_to_oil / work.slip(slips.EFFICIENCY_SIDE, right=efficiency, wrong=1 / efficiency)
    return locals()


@problem(
    title="The size of oil drops in a pipeline",
    kind="calculation",
    difficulty="challenging",
    given={
        "test_bore": Given(50, "mm", symbol="D_1"),
        "test_velocity": Given(2, "m/s", vary=(1.8, 2.4, 0.1), symbol="V_1"),
        "test_factor": Given(0.019, symbol="f_1"),
        "test_size": Given(1.1, "mm", vary=(0.9, 1.3, 0.1), symbol="d_1"),
        "bore": Given(400, "mm", vary=(300, 500, 50), symbol="D_2"),
        "velocity": Given(2.5, "m/s", vary=(2, 3, 0.1), symbol="V_2"),
        "factor": Given(0.015, symbol="f_2"),
    },
    statement=r"""
        Turbulent water breaks a trace of oil into drops. Suppose that the diameter $d$ of the
        largest depends only on the density $\rho$, on the surface tension $\sigma$ between the
        liquids (a force per unit length), and on the power $e$ that friction takes from each unit
        mass of the flow. Suppose too that $d$ is <<test_size>> in a test pipe with a bore of
        <<test_bore>>, where the velocity is <<test_velocity>> and $f$ is <<test_factor>>. The same
        liquids are to flow at <<velocity>> in a pipeline with a bore of <<bore>>, where $f$ is
        <<factor>>.
    """,
    parts=[
        Number("power", "Find $e$ in the pipeline.", "W/kg"),
        Number("size", "Find the diameter of the largest drops there.", "mm"),
    ],
    hint=r"""
        By chapter 4, friction takes the power $\rho g Q h_L$ from the fluid in a length $L$. Then
        count the groups that $d$, $\rho$, $\sigma$ and $e$ can form.
    """,
    solution=r"""
        Friction takes the power $\rho g A V h_L$ from the mass $\rho A L$, so $e = g V h_L/L$. By
        the Darcy–Weisbach equation, $g h_L/L = f V^2/(2D)$. Subscript 1 marks the test, and 2 the
        pipeline.

        <<e_1 = f_1*V_1**3/(2*D_1)|W/kg>>
        <<e_2 = f_2*V_2**3/(2*D_2)|W/kg>>

        The dimensions of $\sigma$ are $\mathrm{M\,T^{-2}}$, and those of $e$ are
        $\mathrm{L^2\,T^{-3}}$. In $d\,\rho^a \sigma^b e^c$, mass requires $a + b = 0$, time
        requires $-2b - 3c = 0$, and length requires $1 - 3a + 2c = 0$. So $a = 3/5$, $b = -3/5$ and
        $c = 2/5$. Four variables make only this one group, which must be a constant, $C$:

        $$
        d\left(\frac{\rho}{\sigma}\right)^{3/5} e^{2/5} = C.
        $$

        The liquids are the same in both pipes, so $\rho$ and $\sigma$ cancel.

        <<d_2 = d_1*(e_1/e_2)**(2/5)|m|mm>>

        The bore is <<wider||2>> times as large, but the drops are only <<larger||2>> times as
        large. They are not in scale with the pipe.
    """,
)
def oil_drop_size(
    work: Work,
    test_bore: float,
    test_velocity: float,
    test_factor: float,
    test_size: float,
    bore: float,
    velocity: float,
    factor: float,
) -> Working:
    energy = Slip("It looks as if you found the energy lost in each metre, not in each second.")
    cube = work.slip(energy, right=3, wrong=2)
    test_power = test_factor * test_velocity**cube / (2 * test_bore)
    power = factor * velocity**cube / (2 * bore)
    inverted = Slip("It looks as if you let more violent stirring make larger drops.")
    larger = (test_power / power) ** work.slip(inverted, right=0.4, wrong=-0.4)
    wider = bore / test_bore
    work.require(1 < larger < wider / 1.2, "the drops grow, but less than the bore does")
    to_scale = Slip("It looks as if you scaled the drops with the bore, which is not in the list.")
    size = test_size * work.slip(to_scale, right=larger, wrong=wider)
    return locals()
