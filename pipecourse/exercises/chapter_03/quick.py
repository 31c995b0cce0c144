"""The questions in the chapter's text, in the order in which they stand."""

from pipecourse import Right, Wrong, quick_question

QUESTIONS = [
    quick_question(
        "stress_of_a_thicker_oil",
        "The stress of a thicker oil",
        """
        An oil is in laminar flow along a level pipe. It is replaced by an oil twice as viscous,
        and the pressure drop is kept as it was. What happens to the shear stress on the wall?
        """,
        Wrong(
            "It doubles, because the oil is twice as viscous.",
            "That holds the shear rate fixed. Does the new oil move as fast as the old one did?",
        ),
        Wrong(
            "It halves, because the oil moves half as fast.",
            "The shear rate does halve, but it is only one of the two factors in the stress.",
        ),
        Right(
            "It stays the same, as the pressure drop does.",
            "The force balance fixes the stress. Twice the viscosity gives half the shear rate.",
        ),
    ),
    quick_question(
        "acceleration_near_the_inlet",
        "Steady flow near an inlet",
        """
        A steady laminar flow enters a pipe with a uniform velocity. Is the left side of the
        momentum equation (3.5) zero for a particle on the axis, a little way inside the inlet?
        """,
        Wrong(
            "Yes, because nothing there changes with time.",
            "Steadiness removes only the first of the four terms. What do the other three mean?",
        ),
        Right(
            "No, because the particle is speeding up.",
            "The core speeds up along the entrance region, so the particle is carried to "
            "places where u is greater.",
        ),
        Wrong(
            "Yes, because the mean velocity is constant.",
            "The equation is for one particle, and the profile can change while its mean does not.",
        ),
        Wrong(
            "No, because friction is slowing the particle.",
            "The wall slows the fluid beside it. The same flow must still pass every section.",
        ),
    ),
    quick_question(
        "flow_through_the_middle",
        "The flow through the middle",
        """
        In Poiseuille flow, what share of the flow rate passes within half a radius of the axis?
        """,
        Wrong(
            "Exactly a quarter.",
            "That is its share of the area. Does the fluid there move at the mean velocity?",
        ),
        Right(
            "A little under half.",
            "A quarter of the area moves at somewhat less than twice the mean. The share is 7/16.",
        ),
        Wrong(
            "Exactly half.",
            "Half the radius is not half the area, and only the axis has the greatest velocity.",
        ),
        Wrong(
            "About two thirds.",
            "That is its share of the area under the parabola, which forgets that the outer "
            "rings are larger.",
        ),
    ),
    quick_question(
        "friction_factor_of_a_wider_pipe",
        "The friction factor of a wider pipe",
        """
        A laminar flow is moved to a pipe of the same length and twice the bore. The fluid and the
        flow rate are unchanged. What happens to the friction factor, and to the head loss?
        """,
        Right(
            "The factor rises, and the loss falls.",
            "Re halves, so f doubles. But it multiplies V²/D, and the loss falls to a sixteenth.",
        ),
        Wrong(
            "The factor falls, and so does the loss.",
            "That takes Re to grow with the bore. What has happened to the velocity?",
        ),
        Wrong(
            "The factor rises, and so does the loss.",
            "The friction factor is not the loss. Look at what it multiplies in its definition.",
        ),
        Wrong(
            "The factor is the same, and the loss falls.",
            "The friction factor is not a property of the wall or the fluid. On what does it "
            "depend?",
        ),
    ),
    quick_question(
        "a_longer_vertical_tube",
        "A longer vertical tube",
        """
        Syrup runs down a full vertical tube in fully developed laminar flow, and the pressure is
        atmospheric at both ends. What happens to the flow rate if the tube is twice as long?
        """,
        Wrong(
            "It halves.",
            "That is true of a fixed pressure drop. What drives this flow, and is that fixed?",
        ),
        Wrong(
            "It grows by about 40 %.",
            "That is how the speed of a free fall grows with height. This syrup does not "
            "accelerate.",
        ),
        Wrong("It doubles.", "There is twice the weight of syrup, but what else has doubled?"),
        Right(
            "It stays the same.",
            "Each added length brings its own weight and its own wall, so the length cancels.",
        ),
    ),
]
