"""The exercises that follow those of core.py. Their order fixes their numbers."""

from math import log, pi

import numpy as np

from pipecourse import Choice, Given, Number, Right, Slip, Work, Working, Wrong, problem, sketch
from pipeutils import LAMINAR_LIMIT, TURBULENT_LIMIT
from pipeutils import display as show

from .core import DYNAMIC_FOR_KINEMATIC


@sketch(
    alt="A hose of bore D1 ends in a nozzle, from which a fine jet of diameter D2 leaves.",
    shows="Q D_1 D_2",
)
def _hose_and_nozzle() -> show.Sketch:
    s = show.Sketch(x=(-0.2, 12), y=(-1, 1.5))
    s.pipe((0, 0), (6, 0), (8, 0), (8.5, 0), width=(1.5, 1.5, 0.26, 0.26))
    s.area((8.5, -0.13), (11.8, -0.13), (11.8, 0.13), (8.5, 0.13))
    s.arrow((0.9, 0), (2.3, 0), color=show.BLUE, width=2)
    s.label("$Q$", (0.5, 0), color=show.BLUE)
    s.dimension((4, -0.75), (4, 0.75), "$D_1$", offset=(5, 0))
    s.label("hose", (2.5, 1.15))
    s.label("nozzle", (7.4, 1.15))
    s.arrow((10, 0.8), (10, 0.13), width=0.8)
    s.arrow((10, -0.8), (10, -0.13), width=0.8)
    s.label("$D_2$", (10.5, 0.6))
    return s


@problem(
    title="The jet of a pressure washer",
    kind="calculation",
    difficulty="routine",
    given={
        "flow_rate": Given(2.5, "gpm", vary=(1.8, 3.2, 0.1), symbol="Q"),
        "hose": Given(0.375, "in", vary=(0.25, 0.5, 0.125), symbol="D_1"),
        "jet": Given(0.05, "in", vary=(0.048, 0.06, 0.002), symbol="D_2"),
    },
    statement="""
        A pressure washer sends <<flow_rate>> (US gallons a minute) of water along a hose with a
        bore of <<hose>>. The water leaves through a round nozzle, as a jet that fills the outlet.
        The bore of the outlet is <<jet>>.
    """,
    sketch=_hose_and_nozzle,
    parts=[
        Number("slow", "Find the mean velocity in the hose.", "ft/s"),
        Number("fast", "Find the mean velocity of the jet.", "ft/s"),
        Choice(
            "Compared with that in the hose, the Reynolds number in the outlet is",
            [
                Wrong(
                    "smaller, by the ratio of the bores.",
                    "That would be so if the velocity were the same in both places. Is it?",
                ),
                Wrong(
                    "the same, because the flow rate is the same.",
                    "Re depends on more than the flow rate. What else differs between the two?",
                ),
                Right(
                    "larger, by the ratio of the bores.",
                    "At a given flow rate, Re is inversely proportional to the bore.",
                ),
                Wrong(
                    "larger, by the ratio of the areas.",
                    "That is the change in the velocity alone. The bore is in Re too.",
                ),
            ],
        ),
    ],
    hint="Work in feet and seconds: 1 ft³/s is 448.8 gpm. The flow rate is the same in both bores.",
    solution=r"""
        Equation (1.1) gives the velocity in the hose.

        <<V_1 = 4*Q/(pi*D_1**2)|ft/s>>

        The same flow rate passes through the outlet, so the velocity rises as the area falls.

        <<V_2 = V_1*(D_1/D_2)**2|ft/s>>

        By equation (1.5), the Reynolds number at a given flow rate is proportional to $1/D$. So it
        is $D_1/D_2 = <<ratio||3>>$ times as large in the outlet as in the hose.
    """,
)
def pressure_washer_jet(work: Work, flow_rate: float, hose: float, jet: float) -> Working:
    slow, ratio = flow_rate / work.area(hose), hose / jet
    unsquared = Slip("It looks as if you scaled the velocity by the bores, and not by the areas.")
    fast = slow * ratio ** work.slip(unsquared, right=2, wrong=1)
    return locals()


@sketch(
    alt="""A force F pulls a table at a speed U along a fixed bed. A film of oil of thickness b lies
    between them, and touches the table over an area A.""",
    shows="U b A",
)
def _table_on_a_film() -> show.Sketch:
    s = show.Sketch(x=(-0.2, 12), y=(-0.9, 2.7))
    s.area((0, 0), (11.8, 0), (11.8, -0.75), (0, -0.75), fill=show.SHADE)
    s.line((0, 0), (11.8, 0), lw=1.8)
    s.label("fixed bed", (5.5, -0.4))
    s.area((2.5, 0), (8.5, 0), (8.5, 0.6), (2.5, 0.6), fill=show.OIL)
    s.label("oil", (5.5, 0.29))
    s.area((2.5, 0.6), (8.5, 0.6), (8.5, 1.8), (2.5, 1.8), fill=show.SHADE, ec=show.INK, lw=1.4)
    s.label("table, with area $A$ on the oil", (5.5, 1.2))
    s.line((1.6, 0.6), (2.5, 0.6), color=show.GREY, ls="--")
    s.dimension((1.8, 0), (1.8, 0.6), "$b$", offset=(-6, 0))
    s.arrow((8.5, 1.2), (10.3, 1.2), color=show.RED, width=2)
    s.label("$F$", (10.65, 1.2), color=show.RED)
    s.arrow((4.6, 2.25), (6.1, 2.25), color=show.BLUE, width=2)
    s.label("$U$", (6.45, 2.25), color=show.BLUE)
    return s


@problem(
    title="The table of a grinding machine",
    kind="calculation",
    difficulty="routine",
    key_only=True,
    given={
        "area": Given(0.12, "m²", vary=(0.08, 0.2, 0.01), symbol="A"),
        "gap": Given(0.025, "mm", vary=(0.02, 0.04, 0.005), symbol="b"),
        "speed": Given(0.4, "m/s", vary=(0.2, 0.5, 0.05), symbol="U"),
        "kinematic_viscosity": Given(150, "cSt", vary=(90, 220, 10), symbol="nu"),
        "density": Given(880, "kg/m³", symbol="rho"),
    },
    statement="""
        The table of a grinding machine slides along a flat, level bed at a steady <<speed>>. It
        rests on a uniform film of oil, which is <<gap>> thick and has an area of <<area>>. The oil
        has a kinematic viscosity of <<kinematic_viscosity>> and a density of <<density>>.
    """,
    sketch=_table_on_a_film,
    parts=[
        Number("stress", "Find the shear stress in the film.", "Pa"),
        Number("force", "Find the force that keeps the table moving.", "N"),
    ],
    hint=r"""
        The stress depends on $\mu$, and you are given $\nu$. The velocity changes in a straight
        line across the film, so the shear rate is $U/b$.
    """,
    solution=r"""
        Equation (1.2) needs the dynamic viscosity, and the shear rate across the film is $U/b$.

        <<mu = rho*nu|Pa s>>
        <<tau = mu*U/b|Pa>>

        At a steady speed the force equals the drag of the film.

        <<F = tau*A|N>>

        The weight of the table does not enter, except that it helps to decide how thin the film is.
    """,
)
def grinding_machine_table(
    work: Work, area: float, gap: float, speed: float, kinematic_viscosity: float, density: float
) -> Working:
    viscosity = kinematic_viscosity * work.slip(DYNAMIC_FOR_KINEMATIC, right=density, wrong=1)
    mean_speed = Slip("It looks as if you used the oil's mean speed. Its top moves with the table.")
    stress = viscosity * speed / gap / work.slip(mean_speed, right=1, wrong=2)
    force = stress * area
    return locals()


@problem(
    title="A quiet breath",
    kind="calculation",
    difficulty="routine",
    given={
        "flow_rate": Given(18, "L/min", vary=(12, 23, 1), symbol="Q"),
        "diameter": Given(18, "mm", vary=(16, 21, 1), symbol="D"),
        "kinematic_viscosity": Given(16, "cSt", symbol="nu"),
    },
    statement="""
        A person at rest breathes in at <<flow_rate>>. Treat the windpipe as a straight round tube
        with a bore of <<diameter>>, and the flow as steady. The warm air has a kinematic viscosity
        of <<kinematic_viscosity>>.
    """,
    parts=[
        Number("reynolds", "Find the Reynolds number."),
        Number("entrance", "How long would the tube have to be for the flow to develop?", "m"),
    ],
    hint="Put the flow rate into m³/s. The regime decides which entrance length applies.",
    solution=r"""
        We know the flow rate, so we use equation (1.5).

        <<Re = 4*Q/(pi*nu*D)>>

        The flow is laminar, and equation (1.6) applies.

        <<L_e = 0.06*Re*D|m>>

        A windpipe is only about 0.12 m long, so at this flow rate the whole of it lies in the
        entrance region.
    """,
)
def quiet_breath(
    work: Work, flow_rate: float, diameter: float, kinematic_viscosity: float
) -> Working:
    reynolds = flow_rate / work.area(diameter) * diameter / kinematic_viscosity
    work.regime(reynolds, "laminar")
    turbulent_law = Slip("It looks as if you used a turbulent entrance length. Check the regime.")
    diameters = work.slip(turbulent_law, right=0.06 * reynolds, wrong=4.4 * reynolds ** (1 / 6))
    entrance = diameters * diameter
    return locals()


@problem(
    title="Varnish for a coating machine",
    kind="calculation",
    difficulty="standard",
    key_only=True,
    given={
        "mass_flow": Given(3600, "lbm/h", vary=(2400, 4800, 100), symbol="mdot"),
        "density": Given(1.8, "slug/ft³", symbol="rho"),
        "viscosity": Given(3e-4, "lbf s/ft²", vary=(2.4e-4, 4.4e-4, 0.2e-4), symbol="mu"),
        "limit": Given(1500, vary=(1200, 1800, 100), symbol="Re"),
    },
    statement="""
        A coating machine uses <<mass_flow>> of a thin varnish, with a density of <<density>> and a
        viscosity of <<viscosity>>. Eddies would mark the coat, so the Reynolds number in the
        straight pipe that feeds the machine must not exceed <<limit>>. A slug is 32.17 pounds of
        mass (lbm), and 1 lbf is 1 slug ft/s².
    """,
    parts=[
        Number("diameter", "Find the smallest bore that may be used.", "in"),
        Number("velocity", "Find the mean velocity in a pipe of that bore.", "ft/s"),
        Number("entrance", "Find the entrance length in that pipe.", "ft"),
    ],
    hint="""
        Find the mass used each second, in slugs, and then its volume. The velocity is not known
        until the bore is, so use the form of the Reynolds number that has $Q$ in it.
    """,
    solution=r"""
        The mass that passes in unit time is $\dot m$. With masses in slugs and forces in lbf, no
        further conversion is needed.

        <<Q = mdot/rho|ft³/s>>
        <<nu = mu/rho|ft²/s>>

        At a given flow rate the Reynolds number rises as the bore falls, so its limit sets a
        smallest bore. We solve equation (1.5) for it.

        <<D = 4*Q/(pi*nu*Re)|ft|in>>
        <<V = 4*Q/(pi*D**2)|ft/s>>

        The flow is laminar, so equation (1.6) applies.

        <<L_e = 0.06*Re*D|ft>>

        A wider pipe would lower the Reynolds number, but would have the same entrance length,
        because the product $\mathrm{Re}\,D$ is fixed by the flow rate.
    """,
)
def varnish_feed_bore(
    work: Work, mass_flow: float, density: float, viscosity: float, limit: float
) -> Working:
    pounds = Slip("It looks as if the mass was left in pounds, while the density is in slugs.")
    flow_rate = mass_flow * work.slip(pounds, right=1, wrong=32.174) / density
    critical = Slip("It looks as if you used the critical Reynolds number, not the stated limit.")
    reynolds = work.slip(critical, right=limit, wrong=LAMINAR_LIMIT)
    work.regime(reynolds, "laminar")
    diameter = flow_rate * density / (work.area(1) * viscosity * reynolds)
    velocity = flow_rate / work.area(diameter)
    entrance = 0.06 * reynolds * diameter
    return locals()


@sketch(
    alt="""A solid cylinder of radius R is turned by a torque T inside a fixed cup. Oil fills a
    gap b beside it, to a height H up its side, and a gap c beneath its flat base.""",
    shows="T omega R H b c",
)
def _cylinder_in_a_cup() -> show.Sketch:
    s = show.Sketch(x=(-6, 6), y=(-0.5, 5.3))
    s.area((-2.2, 0), (2.2, 0), (2.2, 3.2), (-2.2, 3.2), fill=show.OIL)
    s.line((-2.2, 3.7), (-2.2, 0), (2.2, 0), (2.2, 3.7), lw=1.8)
    solid = {"ec": show.INK, "lw": 1.4}
    s.area((-0.1, 3.6), (0.1, 3.6), (0.1, 5.15), (-0.1, 5.15), fill=show.SHADE, **solid)
    s.area((-1.6, 0.6), (1.6, 0.6), (1.6, 3.6), (-1.6, 3.6), fill=show.SHADE, **solid)
    s.centerline((0, -0.35), (0, 3.6))
    turn = np.radians(np.linspace(120, 385, 40))
    arc = np.column_stack([0.8 * np.cos(turn), 4.55 + 0.25 * np.sin(turn)])
    s.line(*arc, color=show.RED, lw=1.5)
    s.arrow(arc[-1], (0.3, 4.8), color=show.RED)
    s.label(r"$T$, $\omega$", (1.6, 4.55), color=show.RED)
    s.dimension((0, 2), (1.6, 2), "$R$")
    s.dimension((-2.2, 2), (-1.6, 2), "$b$")
    s.dimension((-0.9, 0), (-0.9, 0.6), "$c$", offset=(6, 0))
    for level in (0.6, 3.2):
        s.line((1.6, level), (3.1, level), color=show.GREY, ls="--")
    s.dimension((2.9, 0.6), (2.9, 3.2), "$H$", offset=(5, 0))
    s.label("fixed cup", (-4, 1), point_to=(-2.2, 1))
    s.label("oil", (-3.5, 2.9), point_to=(-1.9, 2.9))
    return s


@problem(
    title="A viscometer with a turning cylinder",
    kind="calculation",
    difficulty="challenging",
    key_only=True,
    given={
        "radius": Given(40, "mm", vary=(36, 46, 2), symbol="R"),
        "height": Given(60, "mm", vary=(50, 70, 5), symbol="H"),
        "side_gap": Given(0.5, "mm", vary=(0.4, 0.6, 0.1), symbol="b"),
        "base_gap": Given(0.6, "mm", vary=(0.5, 0.8, 0.1), symbol="c"),
        "rate": Given(6, "rad/s", vary=(4, 8, 0.5), symbol="omega"),
        "torque": Given(0.085, "N m", vary=(0.05, 0.12, 0.005), symbol="T", worked_in="N m"),
    },
    statement=r"""
        A solid cylinder of radius <<radius>> turns about its vertical axis inside a fixed cup. An
        oil fills the gap of <<side_gap>> round the cylinder, and wets <<height>> of its side. It
        also fills the gap of <<base_gap>> between the flat base of the cylinder and the floor of
        the cup. A torque of <<torque>> keeps the cylinder turning at <<rate>>. Treat each gap as a
        thin flat layer, across which the velocity changes in a straight line.
    """,
    sketch=_cylinder_in_a_cup,
    parts=[
        Number("share", "What percentage of the torque is due to the base?", "%"),
        Number("viscosity", "Find the viscosity of the oil.", "Pa s"),
    ],
    hint=r"""
        The side moves at $\omega R$ all over. On the base, a thin ring of area $2\pi r\,dr$ moves
        at $\omega r$, and its drag acts at the radius $r$. Integrate, and keep $\mu$ as a symbol.
    """,
    solution=r"""
        On the side the stress is $\mu \omega R/b$. It acts on the area $2\pi R H$, at the radius
        $R$. On the base the stress is $\mu \omega r/c$, so we add up the torques on thin rings.

        $$
        T_\mathrm{side} = \frac{2\pi \mu \omega R^3 H}{b}, \qquad
        T_\mathrm{base} = \int_0^R r\,\frac{\mu \omega r}{c}\,2\pi r\,dr
        = \frac{\pi \mu \omega R^4}{2c}.
        $$

        The viscosity cancels from their ratio, $k = T_\mathrm{base}/T_\mathrm{side}$, and so from
        the base's share $s$ of the whole.

        <<k = R*b/(4*c*H)>>
        <<s = k/(1 + k)||%>>

        The rest of the torque is due to the side, and gives the viscosity.

        <<T_side = (1 - s)*T|N m>>
        <<mu = T_side*b/(2*pi*omega*R**3*H)|Pa s>>

        To neglect the base would be to overstate the viscosity by <<ratio|%|2>>.
    """,
)
def turning_cylinder_viscometer(
    work: Work,
    radius: float,
    height: float,
    side_gap: float,
    base_gap: float,
    rate: float,
    torque: float,
) -> Working:
    side = 2 * pi * rate * radius**3 * height / side_gap
    rim = Slip("It looks as if you treated the whole base as if it were at the rim. Integrate.")
    base = pi * rate * radius**4 / base_gap / work.slip(rim, right=2, wrong=1)
    ratio = base / side
    of_side = Slip("It looks as if you compared the base with the side, and not with the whole.")
    share = work.slip(of_side, right=base / (side + base), wrong=ratio)
    no_base = Slip("It looks as if you took the whole torque as due to the side.")
    viscosity = torque / (side + work.slip(no_base, right=base, wrong=0))
    return locals()


@sketch(
    alt="""Water enters a level tube of length L at the flow rate Q0, and drips out evenly all along
    it. The far end is closed. The distance x1 is measured from the inlet.""",
    shows="Q_0 L D x_1",
)
def _drip_line() -> show.Sketch:
    s = show.Sketch(x=(-2, 11.6), y=(-1.6, 1.9))
    s.pipe((0, 0), (10, 0), width=0.7)
    s.line((10, -0.38), (10, 0.38), lw=2.4)
    s.label("closed\nend", (10.85, 0))
    s.arrow((-1.2, 0), (-0.1, 0), color=show.BLUE, width=2)
    s.label("$Q_0$", (-1.55, 0), color=show.BLUE)
    for place in np.linspace(0.25, 9.75, 20):
        s.arrow((place, -0.42), (place, -0.9), color=show.BLUE, width=0.8)
    s.label("the same outflow from every foot", (5, -1.25), color=show.BLUE)
    s.dimension((2, -0.35), (2, 0.35), "$D$", offset=(6, 0))
    for place, top in ((0, 1.5), (7.5, 0.85), (10, 1.5)):
        s.line((place, 0.45), (place, top), color=show.GREY)
    s.dimension((0, 0.7), (7.5, 0.7), "$x_1$", offset=(0, 2))
    s.dimension((0, 1.35), (10, 1.35), "$L$", offset=(0, 2))
    return s


@problem(
    title="Fertilizer along a drip line",
    kind="calculation",
    difficulty="challenging",
    given={
        "inflow": Given(3, "gpm", vary=(2.2, 4, 0.1), symbol="Q_0"),
        "length": Given(400, "ft", vary=(300, 500, 10), symbol="L"),
        "diameter": Given(0.62, "in", vary=(0.56, 0.7, 0.02), symbol="D"),
        "kinematic_viscosity": Given(1.21e-5, "ft²/s", symbol="nu"),
        "distance": Given(280, "ft", vary=(200, 290, 10), symbol="x_1"),
    },
    statement="""
        A drip line in an orchard is <<length>> long, with a bore of <<diameter>>, and is closed at
        its far end. It takes in <<inflow>> of water, of kinematic viscosity
        <<kinematic_viscosity>>. Its outlets are so many that the water may be taken to leave evenly
        along the whole length. Take the regime at each section from Table 1.2.
    """,
    sketch=_drip_line,
    parts=[
        Number("reynolds", "Find the Reynolds number at the inlet."),
        Number("laminar", "What length of the line has laminar flow in it?", "ft"),
        Number(
            "time",
            "Fertilizer is added at the inlet, and moves at the mean velocity of each section that "
            "it passes. How long does it take to travel <<distance>>?",
            "s",
        ),
    ],
    hint="""
        Each section carries only the water for the outlets beyond it. Write $V$ as a function of
        the distance $x$ from the inlet, and for the time integrate $dt = dx/V$.
    """,
    solution=r"""
        At the inlet the line carries the whole flow, and we use equation (1.5).

        <<Re_0 = 4*Q_0/(pi*nu*D)>>

        The flow is turbulent there. But a section at a distance $x$ from the inlet carries only the
        water for the outlets beyond it, so $Q$, $V$ and $\mathrm{Re}$ are all proportional to
        $L - x$. The flow is laminar between the section where $\mathrm{Re} = 2300$ and the closed
        end.

        <<L_lam = 2300*L/Re_0|ft>>

        The velocity is $V = V_0 (L - x)/L$, where $V_0$ is its value at the inlet.

        <<V_0 = Re_0*nu/D|ft/s>>

        The fertilizer takes a time $dx/V$ to move a distance $dx$, and we integrate from the inlet.

        $$
        t = \int_0^{x_1} \frac{dx}{V} = \frac{L}{V_0} \int_0^{x_1} \frac{dx}{L - x}.
        $$

        <<t = (L/V_0)*ln(L/(L - x_1))|s>>

        The time grows without limit as $x_1$ nears $L$. So the last trees get their fertilizer
        long after the first.
    """,
)
def drip_line_fertilizer(
    work: Work,
    inflow: float,
    length: float,
    diameter: float,
    kinematic_viscosity: float,
    distance: float,
) -> Working:
    velocity = inflow / work.area(diameter)
    reynolds = velocity * diameter / kinematic_viscosity
    work.regime(reynolds, "turbulent")
    upper = Slip("It looks as if you counted the transitional stretch as laminar.")
    tail = length * work.slip(upper, right=LAMINAR_LIMIT, wrong=TURBULENT_LIMIT) / reynolds
    other_end = Slip("It looks as if you found where the laminar flow begins, and not its length.")
    laminar = work.slip(other_end, right=tail, wrong=length - tail)
    steady = Slip("It looks as if you kept the velocity of the inlet. It falls along the line.")
    averaged = Slip("It looks as if you averaged two velocities. The slow part takes more time.")
    stretch = length * log(length / (length - distance))
    stretch = work.slip(averaged, right=stretch, wrong=distance / (1 - distance / (2 * length)))
    time = work.slip(steady, right=stretch, wrong=distance) / velocity
    return locals()
