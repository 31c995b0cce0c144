"""The questions in the chapter's text, in the order in which they stand."""

from pipecourse import Right, Wrong, quick_question

QUESTIONS = [
    quick_question(
        "a_partition_in_a_duct",
        "A partition in a duct",
        """
        A thin sheet is fixed down the middle of a square duct, parallel to two of its walls, and
        the fluid flows on both sides of it. By what factor does this multiply the hydraulic
        diameter?
        """,
        Wrong(
            "1/2.",
            "That takes the hydraulic diameter to be the short side of a passage. Work out 4A/P.",
        ),
        Right(
            "2/3.",
            "The area is as it was, but the wetted perimeter is six side lengths and not four.",
        ),
        Wrong("4/5.", "That adds the sheet to the perimeter once. How many of its faces are wet?"),
        Wrong(
            "1 (no change).",
            "The area has not changed, but the hydraulic diameter depends on the wall as well.",
        ),
    ),
    quick_question(
        "a_cooler_twice_the_size",
        "A cooler of twice the size",
        r"""
        Both diameters of an annulus are doubled, and a thinner oil is sent through it. The flow is
        still laminar. What happens to the product $f\,\mathrm{Re}$?
        """,
        Wrong(
            "It rises, because the Reynolds number does.",
            "Whatever happens to Re, f responds. How does a laminar f depend on Re?",
        ),
        Wrong(
            "It falls, because the gap is twice as wide.",
            "The width of the gap is already allowed for in the hydraulic diameter. What is in "
            "equation (9.6)?",
        ),
        Wrong(
            "It falls, because the oil is less viscous.",
            "The viscosity appears in f and in Re. What becomes of it in their product?",
        ),
        Right(
            "It stays the same, because the shape does.",
            "The ratio of the diameters has not changed, and the constant depends on nothing else.",
        ),
    ),
    quick_question(
        "deeper_or_wider",
        "Deeper or wider?",
        """
        A laminar flow passes along a channel that is twenty times as wide as it is deep. You may
        double either its width or its depth, and the pressure drop will stay the same. Which gives
        the greater flow?
        """,
        Right(
            "Doubling the depth.",
            "The flow goes nearly as the width times the cube of the depth, since the short side "
            "sets the velocity.",
        ),
        Wrong(
            "Doubling the width.",
            "That lengthens the longer side, but which pair of walls does most to slow the fluid?",
        ),
        Wrong(
            "Both give the same.",
            "Both double the area, but the mean velocity need not stay as it was. Compare the two "
            "hydraulic diameters.",
        ),
    ),
    quick_question(
        "stress_round_a_triangle",
        "The stress round a triangle",
        r"""
        For laminar flow in a triangular duct, you find a wall stress from
        $\tau_w = f \rho V^2/8$. How does the true stress close to a corner compare with it?
        """,
        Wrong(
            "It is greater, because two walls act there.",
            "Two walls do slow the fluid there. But the stress depends on the gradient of the "
            "velocity: look at the contours.",
        ),
        Wrong(
            "It is the same, because the flow is fully developed.",
            "Fully developed means that nothing changes along the duct. It says nothing of changes "
            "round the wall.",
        ),
        Right(
            "It is less, because the fluid there hardly moves.",
            "The formula gives the average round the wall, and the stress falls to zero in a "
            "corner.",
        ),
    ),
    quick_question(
        "turbulent_flow_in_a_thin_gap",
        "Turbulent flow in a thin gap",
        r"""
        Water flows turbulently along a thin, smooth annulus. You use $D_h$ throughout, and a
        colleague uses the effective diameter as this chapter does. Your colleague's head loss is
        """,
        Wrong(
            "about a tenth lower than yours.",
            "Is the effective diameter of a thin gap larger or smaller than the hydraulic one, and "
            "which way does that move f?",
        ),
        Right(
            "about a tenth higher than yours.",
            "The effective Reynolds number is two thirds of yours, and a turbulent f depends only "
            "weakly on it.",
        ),
        Wrong(
            "about a half higher than yours.",
            "The ratio of 96 to 64 multiplies f only in laminar flow. How steep is the turbulent "
            "curve?",
        ),
        Wrong(
            "about two thirds higher than yours.",
            "That puts the effective diameter into the loss as well as into f. Which diameter did "
            "the balance of forces give?",
        ),
    ),
]
