"""The questions in the chapter's text, in the order in which they stand."""

from pipecourse import Right, Wrong, quick_question

QUESTIONS = [
    quick_question(
        "clockwise_all_the_way_round",
        "All the way round",
        """
        A loop in a network contains no pump. Can the water run clockwise in every one of its pipes?
        """,
        Wrong(
            "Yes, if the flows balance at every junction.",
            "The node equations allow it, but they are only half of the conditions.",
        ),
        Wrong(
            "Yes, if most of the loop runs downhill.",
            "The loop must climb as far as it falls, and elevation is already part of the head.",
        ),
        Right(
            "No, because the losses could not add up to zero.",
            "The head would fall along every pipe, and so could not return to its first value.",
        ),
        Wrong(
            "No, because the flows round a loop must add up to zero.",
            "Flows balance at a junction. Nothing requires their sum round a loop to vanish.",
        ),
    ),
    quick_question(
        "an_unbalanced_first_guess",
        "A slip in the first guess",
        """
        Your first guess for Hardy Cross's method brings 5 L/s too much to one junction. You do not
        notice, and you make every correction properly. What happens to that error?
        """,
        Wrong(
            "It shrinks with each pass, as the errors in the loops do.",
            "A correction goes all the way round a loop. What does it add to a junction, and what "
            "does it take away?",
        ),
        Right(
            "It stays at 5 L/s, although the loops balance.",
            "No correction changes the balance of a junction, so you solve for the wrong demands.",
        ),
        Wrong(
            "It stops the corrections from becoming small.",
            "The corrections are found from the losses alone. Do the demands appear in them?",
        ),
    ),
    quick_question(
        "newton_in_a_laminar_network",
        "Newton's method in laminar flow",
        """
        Oil flows through a network of many loops. Every pipe is laminar, at the trial flows and at
        the true ones, and there are no minor losses. How many steps does Newton's method need?
        """,
        Right(
            "One.",
            "Each loss is proportional to its flow, so the tangent is the curve itself, and the "
            "linear equations are exact.",
        ),
        Wrong(
            "One for each loop.",
            "It is Hardy Cross's method that takes the loops in turn. Newton's takes all together.",
        ),
        Wrong(
            "Three or four, as for water.",
            "Those steps are needed because a tangent departs from its curve. What is the shape of "
            "the curve here?",
        ),
        Wrong(
            "Many, because $f$ changes so much with the flow.",
            "It does, but put f = 64/Re into the loss and see how that depends on the flow.",
        ),
    ),
    quick_question(
        "towards_the_higher_pressure",
        "Which way along the street?",
        """
        A pipe joins two junctions in a town. The pressure is 350 kPa at the upper one and 400 kPa
        at the lower, which is 8 m below it. Which way does the water flow, and why?
        """,
        Wrong(
            "Uphill, because the pressure is greater at the bottom.",
            "Still water also has a greater pressure at the bottom. By how much, over 8 m?",
        ),
        Wrong(
            "Downhill, because that is the way that gravity acts.",
            "That reason would stop a main from ever supplying a hill. The pressure counts too.",
        ),
        Wrong(
            "It depends on the resistance of the pipe.",
            "The resistance fixes how much flows. Can it change the sign in the pipe equation?",
        ),
        Right(
            "Downhill, because the head is greater at the top.",
            "The 50 kPa is about 5 m of water, so the upper junction has about 3 m more head.",
        ),
    ),
    quick_question(
        "half_the_coefficient",
        "Half the coefficient",
        """
        Over many years the Hazen–Williams coefficient of a main falls from 130 to 65. The flow and
        the bore stay the same. By about what factor is the head loss multiplied?
        """,
        Wrong(
            "0.5",
            "That treats C as a friction factor. Does a smoother pipe have a larger C, or a "
            "smaller one?",
        ),
        Wrong("1.5", "That uses the power 0.54, which belongs to the loss and not to C."),
        Wrong("2", "It is the flow at a given loss that is in proportion to C."),
        Right(
            "3.6",
            "The loss depends on Q/C, so halving C has the same effect as doubling the flow.",
        ),
    ),
]
