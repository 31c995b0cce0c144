"""The exercises that open the chapter's list. Their order fixes their numbers."""

from math import pi

import sympy as sp

from pipecourse import Formula, Given, Number, Slip, Work, Working, problem, slips
from pipeutils import GRAVITY


@problem(
    title="The same iron, the same Reynolds number",
    kind="concept",
    statement="""
        To predict the friction in a cast-iron main with a bore of 500 mm, a laboratory tests a
        50 mm pipe of the same cast iron at the same Reynolds number, which is high. Its report
        says that the two friction factors must be equal, since material and Reynolds number both
        match. Is that right? If not, which way does the prediction err? Would the argument hold
        for a laminar flow?
    """,
    hint="List the groups on which $f$ depends, and see whether each is the same in both pipes.",
    solution=r"""
        It is not right. The friction factor depends on $\varepsilon/D$ as well as on
        $\mathrm{Re}$. The same material has the same $\varepsilon$, so the small pipe has ten times
        the relative roughness, and the two are not geometrically similar. The test gives too
        high a friction factor. A true model needs a wall with a tenth of the roughness of the
        iron, and bumps of similar shape, and so must be made of something else.

        In laminar flow the roughness has no effect, and equal Reynolds numbers would be enough.
    """,
)
def same_iron_same_reynolds(work: Work) -> Working:
    return locals()


@problem(
    title="A factor from a chemical handbook",
    kind="calculation",
    given={
        "flow_rate": Given(150, "gpm", vary=(110, 240, 5)),
        "density": Given(1.68, "slug/ft³"),
        "diameter": Given(3, "in", vary=(2.5, 3.5, 0.25)),
        "length": Given(600, "ft", vary=(350, 1000, 25)),
        "height": Given(20, "ft", vary=(10, 40, 1)),
        "reading": Given(0.0050, vary=(0.0048, 0.0060, 0.0001)),
    },
    statement=r"""
        A pipe with a bore of <<diameter>> and a length of <<length>> carries <<flow_rate>> of a
        solvent ($\rho$ = <<density>>) to a point <<height>> higher. For this turbulent flow a
        handbook chart gives a "friction factor" of <<reading>>. You notice that the laminar
        line on the same chart passes through 0.016 at $\mathrm{Re} = 1000$.
    """,
    parts=[
        Number("wall_stress", "Find the wall shear stress.", "lbf/ft²"),
        Number("drop", "Find the pressure drop along the pipe.", "psi"),
    ],
    hint=r"What would the Darcy friction factor be at $\mathrm{Re} = 1000$?",
    solution=r"""
        The laminar line is $16/\mathrm{Re}$, so the chart shows Fanning's factor, and Darcy's is
        four times the reading: $f = <<factor||3>>$. The flow rate is <<flow_rate|ft³/s>>, so
        $V = <<velocity|ft/s>>$ and $\tau_w = f \rho V^2/8 = <<wall_stress|lbf/ft²>>$.

        By the Darcy–Weisbach equation,

        $$
        h_L = f\,\frac{L}{D}\,\frac{V^2}{2g} = <<head_loss|ft>>.
        $$

        The pressure must also lift the solvent, so
        $\Delta p = \rho g\,(h_L + z_2 - z_1) = <<drop|lbf/ft²>>$. Divide by 144 to get psi.
    """,
)
def handbook_factor(
    work: Work,
    flow_rate: float,
    density: float,
    diameter: float,
    length: float,
    height: float,
    reading: float,
) -> Working:
    factor = reading * work.slip(slips.FANNING, right=4, wrong=1)
    velocity = flow_rate / work.area(diameter)
    wall_stress = factor * density * velocity**2 / 8
    head_loss = factor * length / diameter * velocity**2 / (2 * GRAVITY)
    lift = work.slip(slips.ELEVATION, right=height, wrong=0)
    lift *= work.slip(slips.ELEVATION_SIGN, right=1, wrong=-1)
    drop = density * GRAVITY * (head_loss + lift)
    return locals()


@problem(
    title="Antifreeze in a ground loop",
    kind="calculation",
    given={
        "water_drop": Given(32, "kPa", vary=(20, 60, 1)),
        "water_density": Given(998, "kg/m³"),
        "water_viscosity": Given(1.0, "mPa s"),
        "density": Given(1045, "kg/m³", vary=(1035, 1060, 5)),
        "viscosity": Given(3.8, "mPa s", vary=(2.6, 5, 0.1)),
        "increase": Given(15, "%", vary=(8, 30, 1)),
    },
    statement=r"""
        The buried loop of a heat pump is a long, smooth tube with its ends at the same level.
        Tested with water ($\rho$ = <<water_density>>, $\mu$ = <<water_viscosity>>), it has a
        pressure drop of <<water_drop>>, and the drop varies as the 1.75th power of the flow
        rate. In service it will carry cold antifreeze ($\rho$ = <<density>>, $\mu$ =
        <<viscosity>>), and the flow rate will be <<increase>> greater than in the test. Assume
        that the flow stays turbulent and that the same law of friction holds.
    """,
    parts=[
        Number("factor_ratio", "Find the ratio of the new friction factor to the old."),
        Number("drop", "Find the pressure drop in service.", "kPa"),
    ],
    hint="The test varied only $V$, but $V$ can enter $f$ only through the Reynolds number.",
    solution=r"""
        In a given pipe $\Delta p \propto f \rho V^2$. The test shows that
        $\Delta p \propto V^{1.75}$, so $f \propto V^{-1/4}$. But in a smooth pipe $f$ depends on
        $\mathrm{Re}$ alone, and therefore $f \propto \mathrm{Re}^{-1/4}$. A test with one liquid
        has told us the effect of density and viscosity too.

        The velocity is multiplied by <<faster||3>>, the density by <<denser>> and the viscosity by
        <<thicker||3>>. So $\mathrm{Re}$ is multiplied by <<reynolds_ratio>>, and $f$ by
        <<factor_ratio>>. The new drop is

        $$
        <<water_drop>> \times <<factor_ratio>> \times <<denser>> \times <<faster||3>>^2
        = <<drop|kPa>>.
        $$

        Since the Reynolds number has fallen, a designer should confirm that it is still above 4000.
    """,
)
def ground_loop_antifreeze(
    work: Work,
    water_drop: float,
    water_density: float,
    water_viscosity: float,
    density: float,
    viscosity: float,
    increase: float,
) -> Working:
    faster, denser, thicker = 1 + increase, density / water_density, viscosity / water_viscosity
    same_fluid = Slip("It looks as if the change of viscosity has been left out of Re.")
    reynolds_ratio = denser * faster / work.slip(same_fluid, right=thicker, wrong=1)
    upside_down = Slip("It looks as if you let f fall when Re falls. Check the sign of the power.")
    exponent = work.slip(upside_down, right=-0.25, wrong=0.25)
    factor_ratio = reynolds_ratio ** work.slip(slips.LAMINAR_LAW, right=exponent, wrong=-1)
    twice = Slip("It looks as if you used the power 1.75 as well as the change in f.")
    drop = water_drop * factor_ratio * denser * faster ** work.slip(twice, right=2, wrong=1.75)
    return locals()


@problem(
    title="Scaling up a stirred tank",
    kind="calculation",
    given={
        "small": Given(0.10, "m"),
        "turns": Given(8, vary=(7.5, 9, 0.25)),
        "small_power": Given(25, "W", vary=(15, 28, 1)),
        "water_density": Given(1000, "kg/m³"),
        "large": Given(0.9, "m", vary=(0.6, 1.4, 0.05)),
        "large_turns": Given(1.5, vary=(1, 2, 0.1)),
        "density": Given(1180, "kg/m³", vary=(1080, 1200, 10)),
    },
    statement=r"""
        The power $\dot W$ that a stirrer needs depends on its diameter $D$, on the number $N$
        of turns that it makes each second, and on the density and viscosity of the liquid. A
        model <<small>> across, making <<turns>> turns a second in water ($\rho$ =
        <<water_density>>), needs <<small_power>>. Tests show that the viscosity has no effect
        at the model's Reynolds number, $\rho N D^2/\mu$, or above it. A geometrically similar
        stirrer <<large>> across is to make <<large_turns>> turns a second in brine ($\rho$ =
        <<density>>), at a higher Reynolds number.
    """,
    parts=[
        Number(
            "group", r"Form the group $\dot W \rho^a N^b D^c$, and find its value for the model."
        ),
        Number("power", "Find the power that the large stirrer needs.", "kW"),
    ],
    hint="Without the viscosity there are four variables. What can a single group depend on?",
    solution=r"""
        Power has the dimensions $\mathrm{M\,L^2\,T^{-3}}$, and $N$ has $\mathrm{T^{-1}}$. Mass
        cancels if $a = -1$, and time if $b = -3$. For length, $2 - 3a + c = 0$, so $c = -5$:

        $$
        \Pi = \frac{\dot W}{\rho N^3 D^5} = <<group>>.
        $$

        Four variables with three dimensions make only this group, so it is a constant, and we
        need not match the Reynolds numbers. For the large stirrer,
        $\dot W = \Pi\,\rho N^3 D^5 = <<power|kW>>$.
    """,
)
def stirred_tank_scale_up(
    work: Work,
    small: float,
    turns: float,
    small_power: float,
    water_density: float,
    large: float,
    large_turns: float,
    density: float,
) -> Working:
    work.require(large_turns * large**2 > 2 * turns * small**2, "the Reynolds number is higher")
    torque = Slip("It looks as if you gave power the dimensions of energy. It is energy per time.")
    b = work.slip(torque, right=3, wrong=2)
    radians = Slip("It looks as if you used radians a second. Here N counts whole turns.")
    per_turn = work.slip(radians, right=1, wrong=2 * pi)
    group = small_power / (water_density * (per_turn * turns) ** b * small**5)
    same_liquid = Slip("It looks as if you kept the density of water for the large tank.")
    liquid = work.slip(same_liquid, right=density, wrong=water_density)
    power = group * liquid * (per_turn * large_turns) ** b * large**5
    return locals()


@problem(
    title="An artery made large",
    kind="calculation",
    given={
        "diameter": Given(4, "mm", vary=(3, 5, 0.25)),
        "flow_rate": Given(0.15, "L/min", vary=(0.10, 0.25, 0.01)),
        "period": Given(0.8, "s", vary=(0.7, 1.1, 0.05)),
        "density": Given(1060, "kg/m³"),
        "viscosity": Given(3.5, "mPa s"),
        "model_diameter": Given(24, "mm", vary=(18, 32, 2)),
        "model_density": Given(1150, "kg/m³"),
        "model_viscosity": Given(10, "mPa s", vary=(8, 13, 0.5)),
        "model_drop": Given(120, "Pa", vary=(60, 200, 5)),
    },
    statement=r"""
        An artery with a bore of <<diameter>> has a narrowing in it. It carries an average of
        <<flow_rate>> of blood ($\rho$ = <<density>>, $\mu$ = <<viscosity>>), in pulses that
        repeat every <<period>>. An enlarged, transparent copy with a bore of <<model_diameter>>
        is to carry glycerine and water ($\rho$ = <<model_density>>, $\mu$ =
        <<model_viscosity>>). Treat the blood as Newtonian and the walls as rigid.
    """,
    parts=[
        Number("model_flow", "Find the average flow rate for dynamic similarity.", "L/min"),
        Number("model_period", "Find the period that the model's pulses must have.", "s"),
        Number(
            "drop",
            "The model shows a peak drop of <<model_drop>> across the narrowing. Find the peak "
            "drop in the artery.",
            "Pa",
        ),
    ],
    hint="The period is one more variable, so there is one more group to match.",
    solution=r"""
        With the period $t$ the variables are $\Delta p$, $t$, $\mu$, $\rho$, $V$ and $D$. With the
        last three repeating, the groups are $\Delta p/(\rho V^2)$, $Vt/D$ and $\mathrm{Re}$. If we
        match the last two, the first will match as well.

        In the artery $V = <<velocity|m/s>>$ and $\mathrm{Re} = <<reynolds>>$. The same Reynolds
        number in the model needs $V_m = <<model_velocity|m/s>>$, or
        $Q_m = <<model_flow|L/min>>$. Equal values of $Vt/D$ then give

        $$
        t_m = t\,\frac{V}{V_m}\,\frac{D_m}{D} = <<model_period|s>>.
        $$

        The model is both larger and slower, which makes it easy to film. Finally,
        $\Delta p = \Delta p_m\,\rho V^2/(\rho_m V_m^2) = <<drop|Pa>>$.
    """,
)
def enlarged_artery(
    work: Work,
    diameter: float,
    flow_rate: float,
    period: float,
    density: float,
    viscosity: float,
    model_diameter: float,
    model_density: float,
    model_viscosity: float,
    model_drop: float,
) -> Working:
    velocity = flow_rate / (pi * diameter**2 / 4)
    reynolds = density * velocity * diameter / viscosity
    no_density = Slip("It looks as if you gave the two liquids the same density.")
    liquid = work.slip(no_density, right=model_density, wrong=density)
    same_speed = Slip("It looks as if you matched the velocities. Match the Reynolds numbers.")
    matched = reynolds * model_viscosity / (liquid * model_diameter)
    model_velocity = work.slip(same_speed, right=matched, wrong=velocity)
    model_flow = model_velocity * pi * model_diameter**2 / 4
    same_beat = Slip("It looks as if you kept the period. It belongs in a group of its own.")
    stretch = velocity / model_velocity * model_diameter / diameter
    model_period = period * work.slip(same_beat, right=stretch, wrong=1)
    drop = model_drop * density * velocity**2 / (liquid * model_velocity**2)
    return locals()


@problem(
    title="A long bubble in a riser",
    kind="derivation",
    statement=r"""
        A long bubble of gas, almost as wide as the pipe, rises at a steady speed $U$ through the
        still liquid in a vertical pipe. Suppose that $U$ depends only on $D$, $g$, $\rho$ and
        $\mu$. Take $\rho$, $g$ and $D$ as the repeating variables.
    """,
    parts=[
        Formula("speed_group", "Find the group that holds $U$ to the first power.", "U rho g D"),
        Formula("viscous_group", r"Do the same for $\mu$.", "mu rho g D"),
        Formula(
            "slow",
            r"In a very viscous liquid $U$ is inversely proportional to $\mu$. Find $U$ there, "
            "in terms of an unknown dimensionless constant $C$.",
            "C rho g D mu",
        ),
    ],
    hint="The exponents need not be whole numbers. For (c), which function of the group will do?",
    solution=r"""
        Five variables and three dimensions give two groups. In $U \rho^a g^b D^c$, mass requires
        $a = 0$, time requires $-1 - 2b = 0$, and length requires $1 - 3a + b + c = 0$. So
        $b = c = -1/2$, and $\Pi_1 = U/\sqrt{gD}$.

        In $\mu\,\rho^a g^b D^c$ the three conditions are $1 + a = 0$, $-1 - 2b = 0$ and
        $-1 - 3a + b + c = 0$, which give $\Pi_2 = \mu/(\rho\sqrt{gD^3})$.

        The law is $\Pi_1 = \phi(\Pi_2)$. Only $\Pi_2$ holds the viscosity, so $U \propto 1/\mu$
        requires $\Pi_1 = C/\Pi_2$, which gives $U = C \rho g D^2/\mu$. Doubling the bore makes the
        bubble four times as fast. In a thin liquid, where viscosity does not matter, $\Pi_1$ is a
        constant and the same change gains only a factor of $\sqrt 2$.
    """,
)
def long_bubble_in_riser(work: Work) -> Working:
    U, D, g, rho, mu, C = sp.symbols("U D g rho mu C", positive=True)
    repeating = sp.Matrix([[1, -3, 0], [0, 1, -2], [0, 1, 0]]).T  # M, L and T in ρ, g and D

    def group(variable: sp.Symbol, dimension: list[int]) -> sp.Expr:
        a, b, c = repeating.solve(-sp.Matrix(dimension))
        return variable * rho**a * g**b * D**c

    speed_group, viscous_group = group(U, [0, 1, -1]), group(mu, [1, -1, -1])
    slow = sp.solve(speed_group - C / viscous_group, U)[0]
    return locals()


@problem(
    title="A water rig for a tunnel damper",
    kind="design",
    given={
        "diameter": Given(2, "m"),
        "velocity": Given(8, "m/s"),
        "air": Given(1.5e-5, "m²/s"),
        "most_flow": Given(60, "L/s"),
        "most_pressure": Given(150, "kPa"),
        "cold": Given(1.0e-6, "m²/s"),
        "warm": Given(0.55e-6, "m²/s"),
    },
    statement=r"""
        A damper, a blade that turns to throttle the flow, is to stand in a round ventilation
        duct <<diameter>> across, in which air ($\nu$ = <<air>>) moves at <<velocity>>. Its
        pressure drop, expected to be near $\rho V^2$, must be measured on a model. The
        laboratory's pump gives up to <<most_flow>> of water ($\rho \approx 1000$ kg/m³) and up
        to <<most_pressure>>. There are pipes of 50, 100 and 200 mm bore, and the water can be
        at 20 °C ($\nu$ = <<cold>>) or heated to 50 °C ($\nu$ = <<warm>>). Plan the test, and
        say how you would scale up its result.
    """,
    hint="At a fixed Reynolds number, how do the flow rate and the pressure drop vary with $D$?",
    solution=r"""
        The duct has $\mathrm{Re} = <<reynolds||3>>$. Matching it needs
        $V_m = \mathrm{Re}\,\nu_m/D_m$, so the flow rate grows as $\nu_m D_m$ and the pressure drop
        as $(\nu_m/D_m)^2$. A large model needs more flow, and a small one more pressure.

        With cold water, the 50 mm pipe needs about <<cold_drop|kPa|2>> and the 100 mm pipe needs
        <<cold_flow|L/s|2>>, so neither will do, and the 200 mm pipe is worse. With warm water the
        50 mm pipe needs <<small_drop|kPa|2>>, which leaves almost nothing for the rest of the
        rig. The 100 mm pipe needs <<warm_flow|L/s|2>> and about <<warm_drop|kPa|2>>. Choose that,
        with $V_m = <<warm_speed|m/s|2>>$.

        Copy the damper and the duct upstream of it to scale, and keep the pressure high enough
        that the warm water does not boil behind the blade. Multiply the measured
        $\Delta p/(\rho V^2)$ by the $\rho V^2$ of the air. Repeat the test at lower flows, to
        learn how much the group depends on $\mathrm{Re}$ at all.
    """,
)
def tunnel_damper_rig(
    work: Work,
    diameter: float,
    velocity: float,
    air: float,
    most_flow: float,
    most_pressure: float,
    cold: float,
    warm: float,
) -> Working:
    reynolds = velocity * diameter / air
    cold_drop, small_drop = (1000 * (reynolds * nu / 0.05) ** 2 for nu in (cold, warm))
    cold_flow, warm_flow = (reynolds * nu / 0.1 * work.area(0.1) for nu in (cold, warm))
    warm_speed = reynolds * warm / 0.1
    warm_drop = 1000 * warm_speed**2
    work.require(cold_drop > most_pressure and cold_flow > most_flow, "cold water will not do")
    work.require(warm_drop < most_pressure and warm_flow < most_flow, "warm water will")
    return locals()
