"""The questions in the chapter's text, in the order in which they stand."""

from pipecourse import Right, Wrong, quick_question

QUESTIONS = [
    quick_question(
        "faster_over_a_smooth_wall",
        "Faster over a smooth wall",
        """
        The turbulent flow in a smooth pipe is made faster. What happens to the friction factor,
        and to the shear stress on the wall?
        """,
        Wrong(
            "Both of them rise.",
            "The friction factor is not the friction itself, but a ratio. Which way does the "
            "smooth curve slope?",
        ),
        Wrong(
            "Both of them fall.",
            "The stress is f times ρV²/8. Which of those two factors changes the faster?",
        ),
        Right(
            "The factor falls, and the stress rises.",
            "The stress goes as f times V², and f falls far more slowly than V² rises.",
        ),
        Wrong(
            "The factor is constant, and the stress rises.",
            "That takes f to be a property of the pipe alone. What is in the Blasius formula?",
        ),
    ),
    quick_question(
        "petrol_in_a_rough_pipe",
        "Gasoline in place of water",
        """
        A level pipe is fully rough when it carries water. It now carries the same flow rate of
        gasoline, which has a lower density and a lower kinematic viscosity. What changes?
        """,
        Right(
            "The pressure drop falls, but not the head loss.",
            "The wall is still fully rough, so f and the head loss do not change. The pressure "
            "drop is ρg times that loss.",
        ),
        Wrong(
            "The head loss falls, and so does the pressure drop.",
            "That expects a thinner liquid to have a lower f. Is the viscosity in the fully rough "
            "law?",
        ),
        Wrong(
            "Neither the head loss nor the pressure drop changes.",
            "A head is a height of the liquid that is flowing. What turns it into a pressure?",
        ),
        Wrong(
            "The head loss rises, but not the pressure drop.",
            "That takes the stress on the wall to be fixed. The drag on a bump depends on the "
            "density of what strikes it.",
        ),
    ),
    quick_question(
        "a_smooth_wall_turns_rough",
        "The same wall, no longer smooth",
        """
        A steel pipe is hydraulically smooth while it carries a turbulent flow of oil. Which change
        could make the same wall transitionally rough?
        """,
        Wrong(
            "Cooling the oil, at the same flow rate.",
            "A more viscous oil has more friction, but is its sublayer thinner or thicker?",
        ),
        Wrong(
            "Slowing the flow, at the same temperature.",
            "That raises f, but f does not decide the regime of the wall. What happens to the "
            "sublayer?",
        ),
        Wrong(
            "None, unless the wall itself corrodes.",
            "Hydraulically smooth does not describe the wall alone. It compares the bumps with "
            "something in the flow.",
        ),
        Right(
            "Warming the oil, at the same flow rate.",
            "A lower viscosity raises Re and thins the sublayer, so the bumps begin to emerge.",
        ),
    ),
    quick_question(
        "slow_oil_in_a_rough_pipe",
        "Slow oil in a rough pipe",
        r"""
        Oil flows at $\mathrm{Re} = 1200$ through a pipe with $\varepsilon/D = 0.01$. Where on the
        Moody chart do you find its friction factor?
        """,
        Wrong(
            "At the level right-hand end of the curve for 0.01.",
            "That is the fully rough value, which needs the bumps to stand in a turbulent flow.",
        ),
        Right(
            "On the straight line at the left of the chart.",
            "The flow is laminar, so f = 64/Re, and the roughness hardly matters.",
        ),
        Wrong(
            "On the curve for 0.01, extended to the left.",
            "That curve is Colebrook's equation. For which regime was it made?",
        ),
        Wrong(
            "On the smooth-pipe curve, extended to the left.",
            "That curve is Prandtl's law, which rests on the logarithmic profile. Does this flow "
            "have that profile?",
        ),
    ),
    quick_question(
        "a_loss_above_the_prediction",
        "A loss above the prediction",
        r"""
        You predict the loss in a cast-iron main at $\mathrm{Re} = 5 \times 10^5$ with Haaland's
        formula and Table 7.1. Suppose that an accurate test then finds a loss 10 % greater. What is
        the most likely cause?
        """,
        Wrong(
            "Haaland's formula only approximates Colebrook's.",
            "It does, but compare its largest error with the difference that is to be explained.",
        ),
        Wrong(
            "The water was a few degrees colder than you supposed.",
            "That changes Re by about a tenth. How steep is this pipe's curve on the chart?",
        ),
        Right(
            "The wall is rougher than the table says.",
            "A table gives only a typical roughness, which is the least certain of your data.",
        ),
        Wrong(
            "The formula gives Fanning's factor, and not Darcy's.",
            "Those two differ by a factor of four, which is far more than the test found.",
        ),
    ),
]
