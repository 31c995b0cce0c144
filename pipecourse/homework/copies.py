"""Mark a class's answers to one set, and find signs of copying. Those change no mark."""

from typing import Any, NamedTuple

from ..answers import Answer, understand
from ..handout import as_spelt
from ..marking import Verdict, apply_scheme, is_near
from .follow_through import follow_through
from .reports import score
from .results import Result


class _Script(NamedTuple):
    """One student's readable answers in SI, and their schemes, both by part."""

    readings: dict[str, float]
    schemes: dict[str, dict[str, Any]]


def _script(result: Result, key: Any) -> _Script:
    schemes = {part.label: dict(part.scheme) for part in key.metadata.pipeutils.parts}
    found = {part: understand(result.answers.get(part), schemes[part]["unit"]) for part in schemes}
    return _Script({p: a.values[-1] for p, a in found.items() if isinstance(a, Answer)}, schemes)


def _misses(readings: dict[str, float], owner: _Script, slips_fit: bool = False) -> set[str]:
    """The parts whose answers do not follow from the owner's numbers."""

    def fits(value: float, scheme: dict[str, Any]) -> bool:
        targets = [scheme["answer"], *(wrong for wrong, _ in scheme["slips"] if slips_fit)]
        return any(is_near(value, target, scheme["tolerance"]) for target in targets)

    return {
        p for p in readings if p not in owner.schemes or not fits(readings[p], owner.schemes[p])
    }


def _sign_of_copying(own: _Script, scripts: dict[str, _Script]) -> str | None:
    """In a large class, one answer often fits two students' numbers by chance. So it takes more."""
    unexplained = _misses(own.readings, own, slips_fit=True)
    for other, script in scripts.items() if len(unexplained) >= 2 else ():
        if len({part[:-1] for part in unexplained}) >= 2 and not _misses(own.readings, script):
            return f"Every answer fits the numbers of {other}."
        is_same = own.readings == script.readings
        if is_same and len(unexplained) - len(_misses(own.readings, script, slips_fit=True)) >= 2:
            return f"Every answer is the same as that of {other}, whose numbers they fit better."
    return None


def _verdicts(result: Result, key: Any) -> dict[str, Verdict]:
    parts = key.metadata.pipeutils.parts
    plain = {p.label: apply_scheme(p.scheme, result.answers.get(p.label)) for p in parts}
    return follow_through(plain, result.answers, key)


def mark_class(results: dict[str, Result], keys: dict[str, Any]) -> dict[str, dict[str, Verdict]]:
    """The verdict on each part, by student. Each is marked on their own numbers alone."""
    return {student: _verdicts(results[student], key) for student, key in keys.items()}


def suspicions(
    results: dict[str, Result], keys: dict[str, Any], spellings: dict[str, str]
) -> dict[str, str]:
    """What the instructor may want to ask about, by student."""
    scripts = {student: _script(results[student], key) for student, key in keys.items()}
    found = {}
    for student, result in results.items():
        owner = spellings.get(as_spelt(result.given_id), student)
        if owner != student:
            earned, possible = score(keys[owner], _verdicts(result, keys[owner]))
            found[student] = (
                f"The notebook has the ID of {owner}: a typing error, or a copy of theirs. On "
                f"those numbers it would earn {earned:g} out of {possible:g}."
            )
        elif sign := _sign_of_copying(scripts[student], scripts):
            found[student] = sign
    return found
