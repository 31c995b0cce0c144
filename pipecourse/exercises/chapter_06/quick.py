"""The questions in the chapter's text, in the order in which they stand."""

from pipecourse import Right, Wrong, quick_question

QUESTIONS = [
    quick_question(
        "stress_halfway_to_the_axis",
        "The stress halfway to the axis",
        """
        A laminar flow of oil and a turbulent flow of water have the same wall stress, in pipes of
        the same bore. Halfway from the wall to the axis, the total shear stress in the water is
        """,
        Wrong(
            "greater than in the oil, because the eddies add to it.",
            "The eddies change how the stress is carried. Does the force balance ask how it is "
            "carried?",
        ),
        Wrong(
            "less than in the oil, because the profile is flatter.",
            "A flat profile makes the viscous stress small, but that is only part of the total.",
        ),
        Right(
            "the same as in the oil, because forces balance.",
            "In either regime it is half the wall stress. In the water, eddies carry most of it.",
        ),
    ),
    quick_question(
        "doubling_the_distance",
        "Doubling the distance from the wall",
        """
        Three points in the logarithmic layer are 2, 4 and 8 mm from a smooth wall. The velocity is
        1.50 m/s at the first and 1.65 m/s at the second. What is it at the third?
        """,
        Right(
            "1.80 m/s.",
            "Each doubling of y adds the same amount to its logarithm, and so to the velocity.",
        ),
        Wrong(
            "1.95 m/s.",
            "That continues a straight line. In this layer the gradient falls as y grows.",
        ),
        Wrong(
            "3.30 m/s.",
            "The velocity is proportional to y only in the sublayer. Test that on the first two.",
        ),
    ),
    quick_question(
        "oil_over_a_rough_wall",
        "A thicker liquid over the same wall",
        r"""
        With water, a sand-coated pipe has $\varepsilon^+ = 100$. It then carries an oil with 50
        times the kinematic viscosity, in turbulent flow with the same friction velocity. The wall
        is now
        """,
        Wrong(
            "fully rough, since the grains have not changed.",
            "The grains are the same, but has the layer with which they are compared changed?",
        ),
        Wrong(
            "fully rough, since the sublayer is now thinner.",
            "Viscosity damps the eddies near a wall. Would more of it make the sublayer thinner?",
        ),
        Right(
            "smooth, since the sublayer covers the grains.",
            "The viscous length is 50 times as great, so the grains are only 2 wall units high.",
        ),
        Wrong(
            "transitionally rough, since both effects matter.",
            "Both matter only over a certain range. Work out the new roughness Reynolds number.",
        ),
    ),
    quick_question(
        "twice_the_roughness",
        "Twice the roughness",
        r"""
        Corrosion doubles the relative roughness of a fully rough pipe, from 0.002 to 0.004. What
        happens to its friction factor?
        """,
        Wrong(
            "It stays the same.",
            "Over a fully rough wall f does not depend on the flow. It still depends on the wall.",
        ),
        Right(
            "It rises by about a fifth.",
            "The roughness is inside a logarithm, so f goes only from 0.023 to 0.028.",
        ),
        Wrong(
            "It becomes twice as great.",
            "That takes f to be proportional to the roughness. Where does the roughness stand in "
            "the law?",
        ),
        Wrong(
            "It becomes four times as great.",
            "It is a logarithm that is squared in the law, and not the roughness itself.",
        ),
    ),
    quick_question(
        "the_same_reading_on_the_axis",
        "The same reading on the axis",
        """
        Two pipes of the same bore have the same velocity on the axis. The flow is laminar in one
        and turbulent in the other. The turbulent one carries
        """,
        Wrong(
            "about 40 % less, because it has more friction.",
            "Friction sets the pressure that is needed. The flow rate follows from the profile.",
        ),
        Wrong(
            "the same flow, because the velocities are equal.",
            "They are equal at one point only. The flow rate depends on the whole profile.",
        ),
        Wrong(
            "twice as much, because its profile is uniform.",
            "That would need the velocity to stay at its maximum all the way to the wall.",
        ),
        Right(
            "about 60 % more, because its profile is blunter.",
            "Its mean is about 0.8 of the maximum, where that of the parabola is 0.5.",
        ),
    ),
]
