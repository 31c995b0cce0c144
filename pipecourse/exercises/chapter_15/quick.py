"""The questions in the chapter's text, in the order in which they stand."""

from pipecourse import Right, Wrong, quick_question

QUESTIONS = [
    quick_question(
        "twice_the_roughness_with_age",
        "A wall twice as rough as assumed",
        r"""
        Between its fifteenth year and its thirtieth, the relative roughness of a water main doubles
        from 0.001 to 0.002. The flow stays the same, with $\mathrm{Re} = 3 \times 10^5$. What
        happens to the friction loss?
        """,
        Wrong(
            "It hardly changes.",
            "The roughness has no effect in laminar flow, or while the wall is hydraulically "
            "smooth. Find this main on the Moody chart.",
        ),
        Right(
            "It grows by about a sixth.",
            "The roughness enters Colebrook's equation inside a logarithm, so f grows slowly.",
        ),
        Wrong(
            "It roughly doubles.",
            "The loss is proportional to f, but is f proportional to the roughness?",
        ),
        Wrong(
            "It is multiplied by about four.",
            "It is the velocity that is squared in the loss, and the velocity has not changed.",
        ),
    ),
    quick_question(
        "a_higher_discount_rate",
        "A higher discount rate",
        """
        Before a pumped main is ordered, the client raises the discount rate from 5 % to 10 %. The
        prices are unchanged. What happens to the economic diameter?
        """,
        Wrong(
            "It grows, because the future bills count for more.",
            "At a higher rate, must you set aside more today to meet a later bill, or less?",
        ),
        Wrong(
            "It stays the same, because both costs are discounted.",
            "Only what is paid later is discounted. When is the pipe paid for?",
        ),
        Right(
            "It shrinks, because the future bills count for less.",
            "The present value of the friction falls while the price of the pipe does not.",
        ),
    ),
    quick_question(
        "raising_the_pressure_on_a_ridge",
        "Raising the pressure on a ridge",
        """
        A pumped main has too little pressure on a ridge. Its outlet cannot be moved, and the pump
        will be chosen to give the same flow whatever the pipe. Which change raises that pressure?
        """,
        Right(
            "A narrower pipe beyond the ridge.",
            "The grade line is fixed at the outlet, so more loss beyond the ridge lifts it there.",
        ),
        Wrong(
            "A wider pipe beyond the ridge.",
            "That flattens the grade line. Which end of the line is fixed?",
        ),
        Wrong(
            "A wider pipe before the ridge.",
            "That reduces the head that the pump needs. Which length appears in equation (15.5)?",
        ),
        Wrong(
            "A site for the pump nearer to the ridge.",
            "The place of the pump is not in equation (15.5). Follow the grade line back from the "
            "outlet.",
        ),
    ),
    quick_question(
        "a_larger_pump_for_fewer_hours",
        "A larger pump for fewer hours",
        """
        A town replaces its pump with one of the same efficiency that sends twice the flow along the
        same main. It pumps the same volume each day, in half the hours. With the old pump, half of
        the head was static lift and half was friction. What happens to the energy used each day?
        """,
        Wrong(
            "It is halved, as the hours are.",
            "That supposes that the power is unchanged, although the flow has doubled.",
        ),
        Wrong(
            "It stays the same, as the volume does.",
            "The energy is the weight of the water times the pump head. Is that head unchanged?",
        ),
        Right(
            "It is multiplied by about 2.5.",
            "The lift is still half of the old head, and the friction is now nearly twice that "
            "head.",
        ),
        Wrong(
            "It is multiplied by about 4.",
            "That treats the whole pump head as friction. Does the static lift depend on the flow?",
        ),
    ),
    quick_question(
        "a_hundred_times_the_draws",
        "A hundred times the draws",
        """
        A Monte Carlo study of 1000 cases puts nine flows in ten within a range 10 L/s wide. It is
        repeated with 100 000 cases, drawn in the same way. About how wide is that range now?
        """,
        Wrong(
            "0.1 L/s.",
            "That supposes that each draw adds to what we know of the pipe. No pipe is examined.",
        ),
        Wrong(
            "1 L/s.",
            "The error of a mean shrinks as the square root of the count. This is a range of "
            "single cases.",
        ),
        Right(
            "10 L/s.",
            "The range comes from our doubt about the inputs. More draws only fix its ends better.",
        ),
        Wrong(
            "20 L/s.",
            "The most extreme cases do move outwards, but this range leaves out a fixed share of "
            "the cases.",
        ),
    ),
]
