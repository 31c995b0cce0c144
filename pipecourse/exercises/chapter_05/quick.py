"""The questions in the chapter's text, in the order in which they stand."""

from pipecourse import Right, Wrong, quick_question

QUESTIONS = [
    quick_question(
        "counting_the_groups",
        "Counting the groups",
        r"""
        The flow rate $Q$ through a hole in the floor of a tank depends on the depth $H$, the hole's
        diameter $D$, gravity $g$ and the kinematic viscosity $\nu$. How many independent
        dimensionless groups do these five variables form?
        """,
        Wrong("One.", "Each variable need not be in every group. Two lengths make a group alone."),
        Wrong("Two.", "That takes k to be three. Does any of these variables contain mass?"),
        Right("Three.", "Only length and time appear, so k is two, and n − k is three."),
        Wrong("Four.", "That counts one group for each cause. But some variables serve as units."),
    ),
    quick_question(
        "choosing_repeating_variables",
        "Choosing the repeating variables",
        r"""
        The wall stress $\tau_w$ at a distance $x$ from the inlet of a pipe depends on $x$, $D$,
        $V$, $\rho$ and $\mu$. Which of these sets can serve as the repeating variables?
        """,
        Wrong(
            r"$\rho$, $D$ and $x$.", "Two of these form a group, and none of them contains time."
        ),
        Right(
            r"$\rho$, $\mu$ and $D$.",
            "They are not the usual three, but they cannot form a group among themselves.",
        ),
        Wrong(
            "$V$, $D$ and $x$.",
            "No powers of these can cancel the mass in a stress, and two of them form a group.",
        ),
        Wrong(
            r"$\rho$, $V$, $D$ and $\mu$.",
            "These four form a well-known group among themselves, so there are too many.",
        ),
    ),
    quick_question(
        "reading_the_exponent",
        "What the exponent tells you",
        """
        When the flow of water in a pipe is doubled, its head loss becomes exactly four times as
        great. Which of these changes would lower the loss at a given flow rate?
        """,
        Right(
            "Making the wall smoother.",
            "A loss that goes as V² shows a fully rough wall, where the bumps set the friction.",
        ),
        Wrong(
            "Warming the water to make it thinner.",
            "That helps where the exponent of V is below two. What does this test show?",
        ),
        Wrong(
            "Lowering the pressure all along the pipe.",
            "Dry friction grows with the force that presses on a surface. Is the pressure itself "
            "among the variables of pipe flow?",
        ),
    ),
    quick_question(
        "a_falling_friction_factor",
        "A falling friction factor",
        """
        The velocity of a turbulent flow in a smooth pipe is doubled, and the friction factor falls
        by 16 %. What happens to the wall shear stress?
        """,
        Wrong(
            "It falls by 16 %.",
            "The friction factor is not the stress, but the stress divided by something that has "
            "also changed.",
        ),
        Wrong(
            "It is multiplied by about 1.7.",
            "That takes the stress to be proportional to f times V. Check the power of V.",
        ),
        Right(
            "It is multiplied by about 3.4.",
            "The stress goes as f V², and 0.84 × 4 is about 3.4. A lower f need not mean less "
            "friction.",
        ),
        Wrong("It is multiplied by 4.", "That takes f to be constant, as on a fully rough wall."),
    ),
    quick_question(
        "a_small_model_with_the_same_fluid",
        "A small model with the same fluid",
        """
        A valve for a water main is modelled at a quarter of its size, and tested with the same
        water at the same Reynolds number. How does the pressure drop across the model compare with
        that across the real valve?
        """,
        Wrong(
            "It is a quarter as large.",
            "Only lengths are in the scale of the model. Find the model's velocity first.",
        ),
        Wrong(
            "It is the same.",
            "Similar flows have the same dimensionless groups, and a pressure drop is not one.",
        ),
        Wrong(
            "It is 4 times as large.",
            "That is the ratio of the velocities. Which power of V makes a pressure dimensionless?",
        ),
        Right(
            "It is 16 times as large.",
            "The model runs four times as fast, and at the same Re the drop goes as V².",
        ),
    ),
]
