"""The exercises that open the chapter's list. Their order fixes their numbers."""

from math import pi

import numpy as np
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


@problem(
    title="The same iron, the same Reynolds number",
    kind="concept",
    difficulty="routine",
    statement="""
        To predict the friction in a cast-iron main with a bore of 500 mm, a laboratory tests a
        50 mm pipe of the same cast iron at the same Reynolds number, which is high. Its report
        says that the two friction factors must be equal, since material and Reynolds number both
        match. Judge that argument, and say whether it would hold for a laminar flow.
    """,
    parts=[
        Choice(
            "At the high Reynolds number, the friction factor of the test pipe is",
            [
                Wrong(
                    "equal to that of the main.",
                    "The material fixes the roughness, which is a length. Can a dimensionless "
                    "number depend on that length alone?",
                ),
                Right(
                    "higher than that of the main.",
                    "The same bumps in a tenth of the bore give ten times the relative roughness.",
                ),
                Wrong(
                    "lower than that of the main.",
                    "A shorter circumference does not mean less friction, for f is a stress made "
                    "dimensionless. Compare the bumps with each bore.",
                ),
            ],
        )
    ],
    hint="List the groups on which $f$ depends, and see whether each is the same in both pipes.",
    solution=r"""
        The report is wrong. The friction factor depends on $\varepsilon/D$ as well as on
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
    difficulty="standard",
    given={
        "flow_rate": Given(150, "gpm", vary=(110, 240, 5), symbol="Q"),
        "density": Given(1.68, "slug/ft³", symbol="rho"),
        "diameter": Given(3, "in", vary=(2.5, 3.5, 0.25), symbol="D"),
        "length": Given(600, "ft", vary=(350, 1000, 25), symbol="L"),
        "height": Given(20, "ft", vary=(10, 40, 1), symbol="dz"),
        "reading": Given(0.0050, vary=(0.0048, 0.0060, 0.0001), symbol="f_chart"),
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
        The laminar line is $16/\mathrm{Re}$, so the chart shows Fanning's factor. Darcy's is four
        times as large.

        <<f = 4*f_chart>>
        <<V = 4*Q/(pi*D**2)|ft/s>>
        <<tau_w = f*rho*V**2/8|lbf/ft²>>

        The Darcy–Weisbach equation gives the head loss.

        <<h_L = f*(L/D)*V**2/(2*g)|ft>>

        The pressure must also lift the solvent.

        <<dp = rho*g*(h_L + dz)|lbf/ft²|psi>>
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
    difficulty="challenging",
    given={
        "water_drop": Given(32, "kPa", vary=(20, 60, 1), symbol="dp_1"),
        "water_density": Given(998, "kg/m³", symbol="rho_1"),
        "water_viscosity": Given(1.0, "mPa s", symbol="mu_1"),
        "density": Given(1045, "kg/m³", vary=(1035, 1060, 5), symbol="rho_2"),
        "viscosity": Given(3.8, "mPa s", vary=(2.6, 5, 0.1), symbol="mu_2"),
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

        Let $r$ be the ratio of a quantity in service (2) to its value in the test (1). The velocity
        is <<increase>> greater, so <<take r_V = faster>>.

        <<r_Re = r_V*(rho_2/rho_1)*(mu_1/mu_2)>>
        <<r_f = r_Re**(-1/4)>>
        <<dp_2 = dp_1*r_f*(rho_2/rho_1)*r_V**2|Pa|kPa>>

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


@sketch(
    alt="""A small tank and a large one of the same shape. Each has a stirrer on an upright shaft,
    of diameter D sub m in the model and D in the large tank.""",
    shows="D_m D",
)
def _two_stirred_tanks() -> show.Sketch:
    s = show.Sketch(x=(0, 13), y=(-0.8, 4.9))
    for x, size, sub, name in ((3.2, 0.6, "_m", "model"), (8.8, 1, "", "full size")):
        s.tank((x - 2.1 * size, 0), 4.2 * size, 3.7 * size, 3.2 * size)
        blades, top, reach = 1.6 * size, 4.6 * size, 0.9 * size
        s.line((x, blades), (x, top), lw=2.5)
        for tip in (x - reach, x + reach):
            corners = (x, blades), (tip, blades + 0.25 * size), (tip, blades - 0.25 * size)
            s.area(*corners, fill=show.GREY, ec=show.INK, lw=1)
        s.dimension((x - reach, 1.1 * size), (x + reach, 1.1 * size), f"$D{sub}$", offset=(0, -3))
        turn = np.radians(np.linspace(120, 400, 40))
        path = np.transpose([x + 0.5 * np.cos(turn), 4.1 * size + 0.16 * np.sin(turn)])
        s.line(*path[:-2])
        s.arrow(path[-3], path[-3] + (-0.2, 0.17), width=1)
        s.label(f"$N{sub}$", (x + 1.05, 4.4 * size))
        s.label(name, (x, -0.45))
    return s


@problem(
    title="Scaling up a stirred tank",
    kind="calculation",
    difficulty="standard",
    given={
        "small": Given(0.10, "m", symbol="D_m"),
        "turns": Given(8, vary=(7.5, 9, 0.25)),
        "small_power": Given(25, "W", vary=(15, 28, 1), symbol="Wdot_m"),
        "water_density": Given(1000, "kg/m³", symbol="rho_m"),
        "large": Given(0.9, "m", vary=(0.6, 1.4, 0.05), symbol="D"),
        "large_turns": Given(1.5, vary=(1, 2, 0.1)),
        "density": Given(1180, "kg/m³", vary=(1080, 1200, 10), symbol="rho"),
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
    sketch=_two_stirred_tanks,
    hint="Without the viscosity there are four variables. What can a single group depend on?",
    solution=r"""
        Power has the dimensions $\mathrm{M\,L^2\,T^{-3}}$, and $N$ has $\mathrm{T^{-1}}$. Mass
        cancels if $a = -1$, and time if $b = -3$. For length, $2 - 3a + c = 0$, so $c = -5$. The
        model has <<take N_m = turns|s⁻¹>>.

        <<Pi = Wdot_m/(rho_m*N_m**3*D_m**5)>>

        Without the viscosity, four variables with three dimensions make only this group. So it is a
        constant, and we need not match the Reynolds numbers. The large stirrer has
        <<take N = large_turns|s⁻¹>>.

        <<Wdot = Pi*rho*N**3*D**5|W|kW>>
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


@sketch(
    alt="""An artery of bore D with a narrowing, and beside it a larger copy of the same shape and
    of bore D sub m, with a gauge on each side of its narrowing.""",
    shows="D Q D_m",
)
def _artery_and_copy() -> show.Sketch:
    s = show.Sketch(x=(-0.3, 13), y=(-1.7, 2.1))
    along = np.linspace(0, 1, 61)
    shape = 1 - 0.55 * np.exp(-(((along - 0.55) / 0.1) ** 2))
    for x, length, bore, sub, name in ((1, 3, 0.9, "", "artery"), (6.4, 6.3, 1.9, "_m", "model")):
        s.pipe(*((x + length * each, 0) for each in along), width=bore * shape)
        s.dimension((x + 0.2, -bore / 2), (x + 0.2, bore / 2), f"$D{sub}$", offset=(4, 0))
        s.arrow((x - 1.1, 0), (x - 0.15, 0), color=show.BLUE, width=2)
        s.label(f"$Q{sub}$", (x - 0.7, 0.45), color=show.BLUE)
        s.label(name, (x + 0.55 * length, -1.35))
    for tap in (8.1, 11.6):
        s.gauge((tap, 0.98), (tap, 1.65))
    s.label(r"drop $\Delta p_m$", (9.85, 1.6))
    return s


@problem(
    title="An artery made large",
    kind="calculation",
    difficulty="challenging",
    given={
        "diameter": Given(4, "mm", vary=(3, 5, 0.25), symbol="D"),
        "flow_rate": Given(0.15, "L/min", vary=(0.10, 0.25, 0.01), symbol="Q"),
        "period": Given(0.8, "s", vary=(0.7, 1.1, 0.05), symbol="t"),
        "density": Given(1060, "kg/m³", symbol="rho"),
        "viscosity": Given(3.5, "mPa s", symbol="mu"),
        "model_diameter": Given(24, "mm", vary=(18, 32, 2), symbol="D_m"),
        "model_density": Given(1150, "kg/m³", symbol="rho_m"),
        "model_viscosity": Given(10, "mPa s", vary=(8, 13, 0.5), symbol="mu_m"),
        "model_drop": Given(120, "Pa", vary=(60, 200, 5), symbol="dp_m"),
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
    sketch=_artery_and_copy,
    hint="The period is one more variable, so there is one more group to match.",
    solution=r"""
        With the period $t$ the variables are $\Delta p$, $t$, $\mu$, $\rho$, $V$ and $D$. With the
        last three repeating, the groups are $\Delta p/(\rho V^2)$, $Vt/D$ and $\mathrm{Re}$. If we
        match the last two, the first will match as well.

        In a round pipe $\mathrm{Re} = 4 \rho Q/(\pi \mu D)$, so matching it fixes the flow.

        <<Q_m = Q*(rho/rho_m)*(mu_m/mu)*(D_m/D)|m³/s|L/min>>
        <<V = 4*Q/(pi*D**2)|m/s>>
        <<V_m = 4*Q_m/(pi*D_m**2)|m/s>>

        Equal values of $Vt/D$ fix the period, and then $\Delta p/(\rho V^2)$ is the same in both.

        <<t_m = t*(V/V_m)*(D_m/D)|s>>
        <<dp = dp_m*(rho/rho_m)*(V/V_m)**2|Pa>>

        The model is both larger and slower, which makes it easy to film.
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


@sketch(
    alt="""A long bubble with a rounded nose almost fills a vertical pipe of bore D, and rises at
    the speed U through still liquid. Gravity acts downwards.""",
)
def _bubble_in_a_riser() -> show.Sketch:
    s = show.Sketch(x=(-6.5, 6.5), y=(-0.1, 4.7))
    s.pipe((0, 0), (0, 4.6), width=1.4)
    nose = [(0, 2.8) + 0.56 * show.direction(angle) for angle in range(0, 181, 6)]
    s.area((0.59, 1.15), *nose, (-0.59, 1.15), fill="white", ec=show.BLUE, lw=1.2, zorder=3)
    s.label("gas", (0, 2.1))
    s.arrow((0, 3.45), (0, 4.4), color=show.BLUE, width=2)
    s.label("$U$", (0.37, 3.85), color=show.BLUE)
    s.dimension((-0.7, 0.25), (0.7, 0.25), "$D$")
    s.label(r"still liquid, $\rho$ and $\mu$", (3.4, 4.1), point_to=(0.5, 4.3))
    s.arrow((-1.8, 3), (-1.8, 1.8))
    s.label("$g$", (-2.2, 2.4))
    return s


@problem(
    title="A long bubble in a riser",
    kind="derivation",
    difficulty="standard",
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
    sketch=_bubble_in_a_riser,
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


@sketch(
    alt="""Air moves at V along a duct of diameter D, towards a tilted blade on a central pivot.
    Beside it is a small water pipe with the same blade, and a gauge on each side.""",
    shows="D V",
)
def _damper_and_model() -> show.Sketch:
    s = show.Sketch(x=(-0.2, 13), y=(-2, 1.7))
    for x, length, bore, sub, fill, name in (
        (0, 6.6, 2.4, "", "white", "duct, with air"),
        (7.8, 5, 1.2, "_m", show.WATER, "model, with water"),
    ):
        s.pipe((x, 0), (x + length, 0), width=bore, fill=fill)
        pivot, blade = np.array([x + 0.68 * length, 0]), 0.48 * bore * show.direction(30)
        s.line(pivot - blade, pivot + blade, lw=3)
        s.line(pivot, marker="o", mfc="white", ms=6)
        s.dimension((x + 0.2, -bore / 2), (x + 0.2, bore / 2), f"$D{sub}$", offset=(4, 0))
        s.arrow((x + 1.4, -0.25), (x + 2.4, -0.25), color=show.BLUE, width=2)
        s.label(f"$V{sub}$", (x + 1.85, 0.17), color=show.BLUE)
        s.label(name, (x + length / 2, -1.65))
    for tap in (10, 12.4):
        s.gauge((tap, 0.63), (tap, 1.25))
    s.label(r"$\Delta p_m$", (11.2, 1.2))
    return s


@problem(
    title="A water rig for a tunnel damper",
    kind="design",
    difficulty="challenging",
    given={
        "diameter": Given(2, "m", symbol="D"),
        "velocity": Given(8, "m/s", symbol="V"),
        "air": Given(1.5e-5, "m²/s", symbol="nu"),
        "most_flow": Given(60, "L/s", symbol="Q_max"),
        "most_pressure": Given(150, "kPa"),
        "cold": Given(1.0e-6, "m²/s", symbol="nu_cold"),
        "warm": Given(0.55e-6, "m²/s", symbol="nu_warm"),
    },
    statement=r"""
        A damper, a blade that turns to throttle the flow, is to stand in a round ventilation
        duct <<diameter>> across, in which air ($\nu$ = <<air>>) moves at <<velocity>>. Its
        pressure drop, expected to be near $\rho V^2$, must be measured on a model. The
        laboratory's pump gives up to <<most_flow>> of water ($\rho \approx 1000$ kg/m³) and up
        to <<most_pressure>>, of which a third must be kept for the rest of the rig. There are
        pipes of 50, 100 and 200 mm bore, and the water can be at 20 °C ($\nu$ = <<cold>>) or heated
        to 50 °C ($\nu$ = <<warm>>). Plan a dynamically similar test, and say how you would scale up
        its result.
    """,
    parts=[
        Number("chosen", "Which bore do you choose?", "mm"),
        Number("model_flow", "At what flow rate do you run the test?", "L/s"),
    ],
    sketch=_damper_and_model,
    hint="At a fixed Reynolds number, how do the flow rate and the pressure drop vary with $D$?",
    solution=r"""
        The model must have the Reynolds number of the duct.

        <<Re = V*D/nu>>

        Since $V_m = \mathrm{Re}\,\nu_m/D_m$, a large model needs more flow, and a small one more
        pressure. The pump's flow therefore sets a greatest bore for each temperature.

        <<D_cold = 4*Q_max/(pi*Re*nu_cold)|m|mm>>
        <<D_warm = 4*Q_max/(pi*Re*nu_warm)|m|mm>>

        That leaves the 50 mm pipe with either water, and the 100 mm pipe with warm water. The 50 mm
        pipe would need about <<cold_drop|kPa|2>> cold and <<small_drop|kPa|2>> warm, and only
        <<spare|kPa|3>> can be spared. So we try warm water, with <<take rho_m = 1000 kg/m³|kg/m³>>,
        in the pipe with <<take D_m = 100 mm|m>>.

        <<V_m = Re*nu_warm/D_m|m/s>>
        <<Q_m = V_m*pi*D_m**2/4|m³/s|L/s>>
        <<dp_m = rho_m*V_m**2|Pa|kPa>>

        The pump can give both. Copy the damper and the duct upstream of it to scale, and keep the
        pressure high enough that the warm water does not boil behind the blade. Multiply the
        measured $\Delta p/(\rho V^2)$ by the $\rho V^2$ of the air. Repeat the test at lower flows,
        to learn how much the group depends on $\mathrm{Re}$ at all.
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
    spare = 2 / 3 * most_pressure
    work.require(small_drop > spare, "the smallest pipe needs too much pressure")
    whole_pump = Slip("That pipe leaves too little of the pump's pressure for the rest of the rig.")
    chosen = work.slip(whole_pump, right=0.1, wrong=0.05)
    unheated = Slip("That test is dynamically similar, but can the pump give so much flow?")
    speed = reynolds * work.slip(unheated, right=warm, wrong=cold) / chosen
    model_flow = speed * work.area(chosen)
    work.require(1000 * speed**2 < spare and model_flow < most_flow, "the chosen test can be run")
    work.require(model_flow * min(2, cold / warm) > most_flow, "no other test can")
    return locals()
