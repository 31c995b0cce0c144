"""The questions in the chapter's text, in the order in which they stand."""

from pipecourse import Right, Wrong, quick_question

QUESTIONS = [
    quick_question(
        "tilting_a_pipe",
        "Tilting a pipe",
        """
        A level pipe is tilted so that it runs downhill, and a valve holds the flow rate as it was.
        What happens to the head loss in the pipe?
        """,
        Wrong(
            "It falls, because gravity now helps the flow.",
            "Gravity changes the pressure drop that is needed. Is the slope anywhere in the "
            "Darcy–Weisbach equation?",
        ),
        Right(
            "It stays the same, because the velocity does.",
            "The loss depends on V, L, D and f alone. It is the pressure drop that falls.",
        ),
        Wrong(
            "It rises, because the fluid speeds up as it falls.",
            "A full pipe of one bore has the same velocity all along it, whatever its slope.",
        ),
    ),
    quick_question(
        "four_times_the_head",
        "Four times the head",
        """
        Water flows turbulently through a long smooth pipe between two tanks. The difference in
        their levels is made four times as large. By what factor does the flow rate grow?
        """,
        Wrong(
            "A little less than 2.",
            "That would need f to rise as the flow speeds up. Which way does the smooth curve of "
            "the chart slope?",
        ),
        Wrong(
            "Exactly 2.",
            "That takes f to be constant, as it is for a fully rough wall. This wall is smooth.",
        ),
        Right(
            "A little more than 2.",
            "U doubles and f falls a little as Re rises, so V = U/√f more than doubles.",
        ),
        Wrong("Exactly 4.", "The flow is proportional to the head only while it is laminar."),
    ),
    quick_question(
        "a_poor_guess_at_f",
        "A poor guess at the friction factor",
        """
        You size a pipe for a given flow and head loss with a guess at $f$ that is half the true
        value, and you do not iterate. How does your bore compare with the right one?
        """,
        Right(
            "About 13 % too narrow.",
            "The bore goes as the fifth root of f, which is why the iteration settles so fast.",
        ),
        Wrong(
            "About 30 % too narrow.",
            "It is the velocity in a given pipe that depends on the square root of f. Here the "
            "velocity changes with the bore.",
        ),
        Wrong(
            "About 50 % too narrow.",
            "That holds f/D fixed, and forgets that the same flow is faster in a narrower pipe.",
        ),
        Wrong(
            "About 15 % too wide.",
            "You supposed less friction than there is. Does less friction need a wider pipe?",
        ),
    ),
    quick_question(
        "a_head_in_the_gap",
        "A head that gives transitional flow",
        r"""
        For a certain head, the laminar law gives $\mathrm{Re} = 3600$ in a tube, and Colebrook's
        equation gives $\mathrm{Re} = 2200$. The tube must deliver at least a stated flow. Which
        result should you design with?
        """,
        Wrong(
            "The laminar one, because that law is exact.",
            "It is exact only for laminar flow, and its own Reynolds number puts that in doubt.",
        ),
        Wrong(
            "Their mean, because the flow is in between.",
            "The flow may lie anywhere between them, or switch from one to the other, so it may be "
            "less than the mean.",
        ),
        Right(
            "The turbulent one, because it is the smaller.",
            "Neither can be trusted, so take the bound that is the worse for your purpose.",
        ),
    ),
]
