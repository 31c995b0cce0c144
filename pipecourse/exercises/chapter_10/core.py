"""The exercises that open the chapter's list. Their order fixes their numbers."""

from math import radians, sin, sqrt, tan

import sympy as sp

from pipecourse import FROM_CHART, Formula, Given, Number, Slip, Work, Working, problem, slips
from pipeutils import GRAVITY, fittings

NO_FRICTION = Slip("It looks as if the friction of the straight pipe has been left out.")


@problem(
    title="Which end to round?",
    kind="concept",
    statement="""
        A short pipe with sharp ends joins two tanks, below both surfaces. Its friction is worth
        one velocity head. You want more flow from the same difference in level, and you have time
        to round the edge at one end. Which end do you choose? Could anything be gained at the
        other?
    """,
    hint="Ask where the eddies form at each end, and whether a rounded edge would prevent them.",
    solution=r"""
        Round the entrance. That removes the vena contracta and lowers its $K$ from 0.5 to 0.04.
        With friction and the exit, the total falls from <<sharp>> to <<rounded>> velocity heads,
        and the flow, which goes as the inverse square root of the total, rises by <<gain|%|2>>.

        Rounding the exit does nothing. The water leaves as a jet whatever the shape of the edge,
        and the jet's kinetic energy is lost in the tank. The only remedy is to slow the water
        gently before it leaves, in a long, slender diffuser. One that doubled the diameter would
        cut the energy of the jet to a sixteenth, for a small loss of its own.
    """,
)
def which_end_to_round(work: Work) -> Working:
    sharp, rounded = 0.5 + 1 + 1, 0.04 + 1 + 1
    gain = sqrt(sharp / rounded) - 1
    return locals()


@problem(
    title="The gauges either side of a reducer",
    kind="calculation",
    given={
        "flow_rate": Given(14, "L/s", vary=(9, 18, 0.5)),
        "density": Given(810, "kg/m³"),
        "large": Given(100, "mm", vary=(85, 125, 5)),
        "small": Given(65, "mm", vary=(55, 70, 1)),
    },
    statement="""
        Kerosene of density <<density>> flows at <<flow_rate>> along a level pipe whose bore steps
        suddenly down from <<large>> to <<small>>. One gauge is just upstream of the step, and
        another is downstream, where the flow has filled the pipe again. The flow is turbulent.
        Neglect wall friction, and take the contraction coefficient to be
        $C_c = 0.63 + 0.37 (A_2/A_1)^3$.
    """,
    parts=[
        Number("loss", "Find the head loss.", "m", tolerance=0.02),
        Number("drop", "Find the difference between the gauge readings.", "kPa"),
    ],
    hint="The pressure would fall here even if no energy were lost. Why?",
    solution=r"""
        The velocities are $V_1 = <<slow|m/s>>$ and $V_2 = <<fast|m/s>>$. With
        $A_2/A_1 = <<ratio>>$ we have $C_c = <<contraction>>$ and
        $K = (1/C_c - 1)^2 = <<coefficient>>$. This belongs to the smaller pipe, so
        $h_m = K V_2^2/2g = <<loss|m>>$. The energy equation gives

        $$
        p_1 - p_2 = \tfrac{1}{2}\rho\,(V_2^2 - V_1^2) + \rho g h_m.
        $$

        The two terms are <<speeding|kPa>> and <<wasted|kPa>>. Most of the fall in pressure is
        therefore no loss at all, but has gone into speeding up the kerosene. Remember that this
        model of a contraction underestimates the loss.
    """,
)
def sudden_reducer(
    work: Work, flow_rate: float, density: float, large: float, small: float
) -> Working:
    slow, fast = flow_rate / work.area(large), flow_rate / work.area(small)
    unsquared = Slip("It looks as if you used the ratio of the diameters for that of the areas.")
    ratio = (small / large) ** work.slip(unsquared, right=2, wrong=1)
    contraction = 0.63 + 0.37 * ratio**3
    widening = Slip("It looks as if you used the loss coefficient of a sudden expansion.")
    coefficient = work.slip(widening, right=(1 / contraction - 1) ** 2, wrong=(1 - ratio) ** 2)
    wrong_pipe = Slip("It looks as if you used K with the velocity in the larger pipe.")
    loss = coefficient * work.slip(wrong_pipe, right=fast, wrong=slow) ** 2 / (2 * GRAVITY)
    loss_only = Slip("It looks as if the change in velocity head has been left out.")
    speeding = work.slip(loss_only, right=density * (fast**2 - slow**2) / 2, wrong=0)
    wasted = density * GRAVITY * loss
    work.require(speeding > wasted, "most of the drop speeds up the flow")
    drop = speeding + wasted
    return locals()


@problem(
    title="A strainer on the test bench",
    kind="calculation",
    given={
        "flow_rate": Given(5.5, "L/s", vary=(4.0, 6.0, 0.1)),
        "diameter": Given(50, "mm"),
        "roughness": Given(0.046, "mm"),
        "length": Given(2.0, "m", vary=(1.4, 2.2, 0.1)),
        "drop": Given(22, "kPa", vary=(19, 36, 1)),
        "density": Given(998, "kg/m³"),
        "kinematic_viscosity": Given(1.0e-6, "m²/s"),
    },
    statement="""
        A strainer is tested in a level steel pipe with a bore of <<diameter>> and a roughness of
        <<roughness>>. The pressure taps are <<length>> apart, with the strainer between them and
        well clear of both. At <<flow_rate>> of water, of density <<density>> and kinematic
        viscosity <<kinematic_viscosity>>, their pressures differ by <<drop>>.
    """,
    parts=[
        Number("coefficient", "Find the loss coefficient of the strainer.", tolerance=0.02),
        Number("equivalent", "Find its equivalent length in this pipe.", "m", FROM_CHART),
    ],
    hint="A minor loss is the extra loss, beyond what the same length of plain pipe would have.",
    solution=r"""
        The velocity is <<velocity|m/s>>, so $\rho V^2/2 = <<dynamic|kPa>>$ and the measured drop is
        <<total>> velocity heads. At $\mathrm{Re} = <<reynolds||3>>$ and
        $\varepsilon/D = <<relative||3>>$, Colebrook's equation gives $f = <<factor>>$. Plain pipe
        between the taps would therefore lose $fL/D = <<friction>>$ velocity heads.

        The rest is the strainer's, so $K = <<coefficient>>$. The length of pipe that would lose as
        much is $l_\text{eq} = KD/f = <<equivalent|m>>$.
    """,
)
def strainer_test(
    work: Work,
    flow_rate: float,
    diameter: float,
    roughness: float,
    length: float,
    drop: float,
    density: float,
    kinematic_viscosity: float,
) -> Working:
    velocity = flow_rate / work.area(diameter)
    reynolds, relative = velocity * diameter / kinematic_viscosity, roughness / diameter
    work.regime(reynolds, "turbulent")
    factor = work.friction_factor(reynolds, relative)
    dynamic = density * velocity**2 / 2
    total = drop / dynamic
    friction = work.slip(NO_FRICTION, right=factor * length / diameter, wrong=0)
    coefficient = total - friction
    work.require(coefficient > 3 * friction, "the strainer causes most of the drop")
    equivalent = coefficient * diameter / factor
    return locals()


@problem(
    title="Setting a gate to ration a flow",
    kind="calculation",
    given={
        "head": Given(40, "ft", vary=(36, 70, 2)),
        "length": Given(150, "ft", vary=(80, 200, 10)),
        "diameter": Given(3.068, "in"),
        "roughness": Given(0.00015, "ft"),
        "flow_rate": Given(150, "gpm", vary=(80, 165, 5)),
        "kinematic_viscosity": Given(1.1e-5, "ft²/s"),
    },
    statement="""
        Water of kinematic viscosity <<kinematic_viscosity>> runs from one open tank to another
        whose surface is <<head>> lower. The pipe is <<length>> long, with a bore of <<diameter>>
        and a roughness of <<roughness>>. It has a sharp entrance ($K = 0.5$), four elbows
        ($K = 0.8$ each) and a submerged exit. A gate valve is to hold the flow down to
        <<flow_rate>>.
    """,
    parts=[
        Number("valve", "What loss coefficient must the valve have?", tolerance=0.025),
        Number(
            "opening",
            "What percentage of the pipe's area should be open? Treat the whole loss of the valve "
            "as the sudden expansion of a jet with $C_c = 0.63$.",
            "%",
            tolerance=0.02,
        ),
    ],
    hint="The flow is known, so no iteration is needed. How many velocity heads are there to lose?",
    solution=r"""
        At the required flow $V = <<velocity|ft/s>>$ and $V^2/2g = <<velocity_head|ft>>$, so the
        difference in level is <<total>> velocity heads. With $\mathrm{Re} = <<reynolds||3>>$ and
        $\varepsilon/D = <<relative||3>>$ we find $f = <<factor>>$, and friction takes
        $fL/D = <<friction>>$ of them. The entrance, elbows and exit take <<others>>. The valve must
        take the rest, so its $K = <<valve>>$.

        If a fraction $\sigma$ of the area is open, $K = [1/(C_c\,\sigma) - 1]^2$. Hence

        $$
        \sigma = \frac{1}{C_c\,(1 + \sqrt{K})} = <<opening>>.
        $$

        This is only a model, so the last adjustment should be made while measuring the flow.
    """,
)
def rationing_gate(
    work: Work,
    head: float,
    length: float,
    diameter: float,
    roughness: float,
    flow_rate: float,
    kinematic_viscosity: float,
) -> Working:
    velocity = flow_rate / work.area(diameter)
    reynolds, relative = velocity * diameter / kinematic_viscosity, roughness / diameter
    work.regime(reynolds, "turbulent")
    factor = work.friction_factor(reynolds, relative, metric=False)
    velocity_head = velocity**2 / (2 * GRAVITY)
    total = head / velocity_head
    friction = work.slip(NO_FRICTION, right=factor * length / diameter, wrong=0)
    one_elbow = Slip("It looks as if you counted only one of the elbows.")
    elbows = 0.8 * work.slip(one_elbow, right=4, wrong=1)
    others = 0.5 + elbows + work.slip(slips.EXIT_LOSS, right=1, wrong=0)
    valve = total - friction - others
    work.require(valve > 1.25 * friction, "the valve loses more than friction does")
    full_jet = Slip("It looks as if you left out the contraction of the jet beneath the gate.")
    opening = 1 / (work.slip(full_jet, right=0.63, wrong=1) * (1 + sqrt(valve)))
    return locals()


@problem(
    title="Sizing a crooked culvert",
    kind="calculation",
    given={
        "flow_rate": Given(0.8, "m³/s", vary=(0.3, 1.6, 0.05)),
        "head": Given(1.2, "m", vary=(0.6, 1.8, 0.1)),
        "length": Given(30, "m", vary=(18, 48, 2)),
        "angle": Given(45, "°", vary=(25, 60, 5)),
        "roughness": Given(1.0, "mm"),
        "kinematic_viscosity": Given(1.1e-6, "m²/s"),
    },
    statement="""
        A round concrete culvert must carry <<flow_rate>> under a road, between two ponds whose
        levels may differ by no more than <<head>>. It is <<length>> long with a roughness of
        <<roughness>>, and both ends are submerged. It has a sharp entrance ($K = 0.5$) and two
        well-separated mitre bends, each of which turns the flow through <<angle>>. The water has a
        kinematic viscosity of <<kinematic_viscosity>>.
    """,
    parts=[
        Number("mitre", "Find the loss coefficient of one bend, from Weisbach's formula."),
        Number("diameter", "Find the least diameter that will do.", "mm", tolerance=0.015),
    ],
    hint="Write the velocity in terms of $Q$ and $D$. Guess $fL/D$, solve for $D$, and repeat.",
    solution=r"""
        For each bend $K = \sin^2(\theta/2) + 2\sin^4(\theta/2) = <<mitre>>$. With the entrance and
        the exit, $\Sigma K = <<total>>$. The whole difference in level is lost, and putting
        $V = 4Q/(\pi D^2)$ into the loss gives

        $$
        D = \left[\frac{8 Q^2}{\pi^2 g h_L}\left(f\,\frac{L}{D} + \Sigma K\right)\right]^{1/4}.
        $$

        Leaving out friction gives a first guess of <<guess|mm|3>>. Find $f$ for that diameter, put
        both into the right-hand side, and repeat. The values settle at $D = <<diameter|mm>>$, with
        $V = <<velocity|m/s>>$, $\mathrm{Re} = <<reynolds||3>>$ and $f = <<factor>>$. The minor
        losses are <<share|%|2>> of the whole. In practice we would take the next larger size.
    """,
)
def crooked_culvert(
    work: Work,
    flow_rate: float,
    head: float,
    length: float,
    angle: float,
    roughness: float,
    kinematic_viscosity: float,
) -> Working:
    whole_angle = Slip("It looks as if the first term of the mitre formula has θ in place of θ/2.")
    mitre = sin(work.slip(whole_angle, right=angle / 2, wrong=angle)) ** 2 + 2 * sin(angle / 2) ** 4
    total = 0.5 + 2 * mitre + work.slip(slips.EXIT_LOSS, right=1, wrong=0)
    no_fittings = Slip(
        "It looks as if you counted only friction. In so short a pipe, fittings matter."
    )
    total = work.slip(no_fittings, right=total, wrong=0)
    rubbing = work.slip(NO_FRICTION, right=length, wrong=0)

    def excess(bore: float) -> float:
        speed = flow_rate / work.area(bore)
        friction = work.friction_factor(speed * bore / kinematic_viscosity, roughness / bore)
        return (friction * rubbing / bore + total) * speed**2 / (2 * GRAVITY) - head

    guess = (total * (flow_rate / work.area(1)) ** 2 / (2 * GRAVITY * head)) ** 0.25
    diameter = work.root(excess, 0.02, 10)
    velocity = flow_rate / work.area(diameter)
    reynolds = velocity * diameter / kinematic_viscosity
    work.regime(reynolds, "turbulent")
    factor = work.friction_factor(reynolds, roughness / diameter)
    share = total * velocity**2 / (2 * GRAVITY * head)
    return locals()


@problem(
    title="An expansion in two steps",
    kind="derivation",
    statement="""
        A flow must be slowed from $V_1$ to $V_2$. In place of one sudden expansion it passes
        through two, with enough pipe between them for the flow to become uniform at a velocity
        $V$. Neglect wall friction. In a typed answer, write `V1` and `V2`.
    """,
    parts=[
        Formula("best", "Which $V$ makes the total head loss least?", "V1 V2"),
        Formula("least", "Find that least loss.", "V1 V2 g"),
        Formula("many", "Find the least loss with $n$ steps.", "V1 V2 g n"),
    ],
    hint="Each step loses the velocity head of its own change in velocity.",
    solution=r"""
        The two Borda–Carnot losses add:

        $$
        h_m = \frac{(V_1 - V)^2 + (V - V_2)^2}{2g}.
        $$

        The derivative with respect to $V$ is zero when $V_1 - V = V - V_2$, so the two steps should
        share the change in velocity equally, with $V = (V_1 + V_2)/2$. The loss is then
        $<<least>>$, which is half that of a single step.

        With $n$ steps the same argument applies to each neighbouring pair, so every step takes
        $1/n$ of the change and has $1/n^2$ of the single loss. The total is $<<many>>$. It tends to
        zero as the steps merge into a cone, which suggests why a slender diffuser works. In a real
        one, wall friction sets the limit.
    """,
)
def two_step_expansion(work: Work) -> Working:
    V1, V2, V, g, n = sp.symbols("V1 V2 V g n", positive=True)
    loss = ((V1 - V) ** 2 + (V - V2) ** 2) / (2 * g)
    best = sp.factor(sp.solve(loss.diff(V), V)[0])
    least = sp.factor(loss.subs(V, best))
    many = n * ((V1 - V2) / n) ** 2 / (2 * g)
    return locals()


@problem(
    title="Rescuing a workshop extractor",
    kind="design",
    given={
        "flow_rate": Given(0.4, "m³/s"),
        "length": Given(12, "m"),
        "diameter": Given(200, "mm"),
        "roughness": Given(0.05, "mm"),
        "available": Given(290, "Pa"),
        "density": Given(1.20, "kg/m³"),
        "kinematic_viscosity": Given(1.5e-5, "m²/s"),
    },
    statement="""
        A fan should draw <<flow_rate>> of air out of a workshop through <<length>> of duct, with a
        bore of <<diameter>> and a roughness of <<roughness>>. The duct has a sharp entrance and
        three right-angled mitre bends, and ends in the open air. At that flow the fan can make up
        losses of <<available>>, counting the energy of the outgoing jet. Show that this is not
        enough, and propose changes that keep both the fan and the straight duct. The air has a
        density of <<density>> and a kinematic viscosity of <<kinematic_viscosity>>.
    """,
    hint="List the losses in velocity heads, and deal with the largest first.",
    solution=r"""
        In the duct $V = <<velocity|m/s|3>>$, and one velocity head is worth <<dynamic|Pa|3>>. With
        $f = <<factor||3>>$, friction takes <<friction||3>> velocity heads. The entrance takes 0.5,
        the mitres 1 each and the jet 1, so the duct needs <<built|Pa|3>>. Even with no friction at
        all the fan would be too weak.

        The mitres are the largest item. Smooth bends with a centre-line radius of one and a half
        diameters have $K = <<bend||2>>$ each, and bring the need down to <<curved|Pa|3>>, which is
        still a little too much. Rounding the entrance as well makes it <<rounded|Pa|3>>, and the
        fan can supply that.

        Loss coefficients are only estimates, and ducts gather dust, so more margin is useful. A
        10° diffuser that doubles the area at the outlet is <<cone|m|2>> long. It leaves the jet a
        quarter of its energy, and by the rough sine rule loses <<diffuser||1>> velocity heads
        itself. With all three changes the duct needs about <<best|Pa|2>>.
    """,
)
def workshop_extractor(
    work: Work,
    flow_rate: float,
    length: float,
    diameter: float,
    roughness: float,
    available: float,
    density: float,
    kinematic_viscosity: float,
) -> Working:
    velocity = flow_rate / work.area(diameter)
    dynamic = density * velocity**2 / 2
    factor = work.friction_factor(velocity * diameter / kinematic_viscosity, roughness / diameter)
    friction = factor * length / diameter
    bend = fittings.smooth_bend(angle=radians(90), diameter=1, bend_radius=1.5)
    diffuser = fittings.gradual_expansion(area_ratio=0.5, angle=radians(10))
    cone = (sqrt(2) - 1) * diameter / (2 * tan(radians(5)))
    built = dynamic * (friction + 0.5 + 3 + 1)
    curved = dynamic * (friction + 0.5 + 3 * bend + 1)
    rounded = dynamic * (friction + 0.04 + 3 * bend + 1)
    best = dynamic * (friction + 0.04 + 3 * bend + diffuser + 0.25)
    work.require(rounded < available < curved, "new bends and a new entrance are both needed")
    return locals()
