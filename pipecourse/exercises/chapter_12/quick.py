"""The questions in the chapter's text, in the order in which they stand."""

from pipecourse import Right, Wrong, quick_question

QUESTIONS = [
    quick_question(
        "sharing_the_loss_in_series",
        "Sharing the loss",
        """
        Two pipes in series have the same length and the same friction factor, but one has half the
        bore of the other. What share of the whole loss occurs in the narrow one?
        """,
        Wrong(
            "50 %",
            "Pipes in series have the same flow. Nothing makes their losses the same.",
        ),
        Wrong(
            "67 %",
            "That counts the factor L/D, but not the change in velocity from one pipe to the next.",
        ),
        Wrong(
            "80 %",
            "That is in proportion to the velocities, but the loss is not proportional to V.",
        ),
        Right(
            "97 %",
            "It has 16 times the velocity head and twice the L/D, so it takes 32 parts in 33.",
        ),
    ),
    quick_question(
        "a_poor_pipe_in_parallel",
        "A poor pipe beside a good one",
        """
        A short, wide pipe carries water from A to B. A long, narrow one is now opened in
        parallel with it, and the total flow is kept the same. What happens to the loss from A to B?
        """,
        Wrong(
            "It rises, because there is more wall to cause friction.",
            "That adds the resistances, as if the water had to pass through both pipes.",
        ),
        Right(
            "It falls, because the wide pipe now carries less.",
            "Any added path takes some of the flow, and a smaller flow means a smaller loss.",
        ),
        Wrong(
            "It stays the same, because the water all takes the easier path.",
            "The narrow pipe has a difference in head between its ends. Can it then carry nothing?",
        ),
    ),
    quick_question(
        "one_pipe_of_the_same_area",
        "One pipe for two",
        """
        Two equal pipes in parallel are replaced by one of the same length, whose area is the sum of
        theirs. The friction factor is the same. At the same loss, what does the new pipe carry?
        """,
        Right(
            "More than the pair did.",
            "It has the same area and a larger bore, so the same loss drives the water faster.",
        ),
        Wrong(
            "The same as the pair did.",
            "Equal areas carry equal flows only at equal velocities. Is L/D the same as before?",
        ),
        Wrong(
            "Less than the pair did.",
            "Two pipes have less resistance than one of their own size, but this one is wider. "
            "Compare the amounts of wall.",
        ),
    ),
    quick_question(
        "moving_the_junction_downhill",
        "A junction on lower ground",
        """
        Three reservoirs are joined at a junction. The junction is rebuilt 10 m lower, and each pipe
        keeps its length, bore and roughness. What changes?
        """,
        Wrong(
            "The head at the junction falls by 10 m.",
            "The head is the sum of the elevation and the pressure head, and both can change.",
        ),
        Wrong(
            "More water leaves the highest reservoir.",
            "Its pipe is steeper, but a flow depends on the fall in head. Does the elevation of "
            "the junction appear in the equations for the three flows?",
        ),
        Right(
            "The pressure at the junction rises.",
            "The equations for the head and the flows are as before, so the pressure head gains "
            "the 10 m.",
        ),
        Wrong(
            "Less water reaches the lowest reservoir.",
            "Its pipe falls less, but a full pipe is driven by the heads at its ends, and not by "
            "its slope.",
        ),
    ),
    quick_question(
        "widening_the_other_branch",
        "Widening the other branch",
        """
        A tank supplies two farms through a shared pipe and a branch to each. Each farm draws a
        fixed flow. The branch to the first farm is widened. What happens to the pressure at the
        second?
        """,
        Wrong(
            "It falls, because the first farm takes more of the water.",
            "That could happen with open outlets, but here each demand is fixed.",
        ),
        Right(
            "It stays the same, because every flow does.",
            "The head there is that of the tank, less the losses on the way to the second farm, "
            "and those are as before.",
        ),
        Wrong(
            "It rises, because the system loses less head in all.",
            "Follow the water from the tank to the second farm. Does it use the widened branch?",
        ),
    ),
]
