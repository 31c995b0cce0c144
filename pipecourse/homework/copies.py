"""Mark a class's answers to one set. A copy of a classmate's is noted, and earns nothing."""

from typing import Any

from ..answers import Answer, understand
from ..marking import Verdict, apply_scheme, is_near
from .results import Result


def _readings(result: Result, key: Any) -> dict[str, float]:
    """The answers that can be read, in SI, by part."""
    readings = {
        part.label: understand(result.answers.get(part.label), part.scheme["unit"])
        for part in key.metadata.pipeutils.parts
    }
    return {
        label: found.values[-1] for label, found in readings.items() if isinstance(found, Answer)
    }


def _misses(readings: dict[str, float], key: Any) -> set[str]:
    """The parts whose answers do not fit the numbers in a key."""
    return set(readings) - {
        part.label
        for part in key.metadata.pipeutils.parts
        if part.label in readings
        and is_near(readings[part.label], part.scheme["answer"], part.scheme["tolerance"])
    }


def _sign_of_copying(student: str, readings: dict[str, Any], keys: dict[str, Any]) -> str | None:
    """In a large class, one answer often fits two students' numbers by chance. So it takes more."""
    own = readings[student]
    missed = _misses(own, keys[student])
    for other, key in keys.items() if missed else ():
        missed_there = _misses(own, key)
        if not missed_there and len({label[:-1] for label in missed}) >= 2:
            return "Every answer fits another student's numbers."
        if own == readings[other] and len(missed) - len(missed_there) >= 2:
            return "Every answer is the same as another student's, whose numbers they fit better."
    return None


def mark_class(results: dict[str, Result], keys: dict[str, Any]) -> dict[str, dict[str, Verdict]]:
    """The verdict on each part, by student."""
    readings = {student: _readings(results[student], key) for student, key in keys.items()}
    verdicts = {}
    for student, key in keys.items():
        result = results[student]
        if sign := _sign_of_copying(student, readings, keys):
            result.notes["copied"] = sign
        verdicts[student] = {
            part.label: Verdict(False, "Not marked.")
            if "copied" in result.notes
            else apply_scheme(part.scheme, result.answers.get(part.label))
            for part in key.metadata.pipeutils.parts
        }
    return verdicts
