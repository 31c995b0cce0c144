"""The instructor's page on one set: what needs a look, the spread of marks, and the slips."""

import statistics
from collections import Counter
from html import escape
from urllib.parse import quote

from ..answers import Unread, understand
from ..console import count
from ..pages import Html, page, table
from .overrides import WHOLE_SET
from .reports import Marked

_FEWEST_BARS, _MOST_BARS, _SLIPS_SHOWN = 5, 16, 3
_HARMLESS = {"renamed", "tests deleted", "tests edited", "missing", "late"}
_STYLE = (
    "body{max-width:68rem}"
    ".bar{display:inline-block;height:.9em;background:#1f6f9f;margin-right:.5em}"
    ".spread td{border:0;padding:.1rem .6rem;white-space:nowrap}ul{margin:0;padding-left:1.1em}"
)


def _unread_answers(marked: Marked) -> list[str]:
    """Those that have text but no value, and that the instructor has not marked."""
    return [
        f"{part.label}: “{answer}”. {marked.verdicts[part.label].message}"
        for part in marked.key.metadata.pipeutils.parts
        if not marked.verdicts[part.label].right
        and (answer := marked.result.answers.get(part.label, "").strip())
        and isinstance(understand(answer, part.scheme["unit"]), Unread)
        and not marked.overrides.keys() & {part.label, WHOLE_SET}
    ]


def concerns(marks: dict[str, Marked], suspicions: dict[str, str]) -> list[tuple[str, str, str]]:
    """(student, kind, detail) for what may have cost a mark, or may be someone else's work."""
    found = [(student, "whose work?", sign) for student, sign in suspicions.items()]
    for student, marked in marks.items():
        is_full = marked.earned >= marked.possible
        found += [
            (student, status, note)
            for status, note in marked.result.notes.items()
            if status not in _HARMLESS and not (is_full and status in ("error", "timeout"))
        ]
        if unread := _unread_answers(marked):
            found.append((student, "not read", " ".join(unread)))
    return found


def _spread(earned: list[float], possible: float) -> str:
    if not earned:
        return "<p>Nothing has been marked yet.</p>\n"
    if _FEWEST_BARS <= possible + 1 <= _MOST_BARS:
        tally = Counter(int(round(mark, 6)) for mark in earned)
        bars = {str(mark): tally[mark] for mark in range(int(possible) + 1)}
    else:
        tally = Counter(int(round(10 * mark / possible, 6)) for mark in earned)
        bars = {f"{10 * tenth} %": tally[tenth] for tenth in range(11)}
    longest = max(bars.values())
    rows = [
        (
            mark,
            Html(f'<span class="bar" style="width:{12 * number / longest:.2f}em"></span>{number}'),
        )
        for mark, number in reversed(bars.items())
    ]
    return (
        f"<p>Out of {possible:g}, the mean is {statistics.mean(earned):.3g} and the median "
        f"{statistics.median(earned):g}. Marks run from {min(earned):g} to {max(earned):g}.</p>\n"
        f'<div class="spread">{table(["Mark, rounded down", "Students"], rows)}</div>\n'
    )


def _parts(marks: list[Marked]) -> str:
    tallies: dict[tuple[str, str], Counter[str]] = {}
    for marked in marks:
        for part in marked.key.metadata.pipeutils.parts:
            verdict, messages = marked.verdicts[part.label], part.scheme["messages"]
            tally = tallies.setdefault((part.label, part.title), Counter())
            plain = {messages[kind]: kind for kind in ("right", "blank", "wrong")}
            otherwise = "followed" if verdict.right else verdict.message
            tally[plain.get(verdict.message, otherwise)] += 1
    rows = []
    for (label, title), tally in tallies.items():
        total = tally.total()
        right, *others = (tally.pop(kind, 0) for kind in ("right", "followed", "blank", "wrong"))
        slips = [
            f"<li><b>{n}</b>: {escape(text)}</li>" for text, n in tally.most_common(_SLIPS_SHOWN)
        ]
        counts = f"{100 * right / total:.0f}\u00a0%", *map(str, others)
        rows.append((label, title, *counts, Html(f"<ul>{''.join(slips)}</ul>" * bool(slips))))
    outcomes = ["Right", "Followed through", "Blank", "Wrong, cause unknown"]
    return table(["Part", "Problem", *outcomes, "Commonest slips"], rows)


def overview_page(
    names: dict[str, str],
    marks: dict[str, Marked],
    found: list[tuple[str, str, str]],
    unplaced: dict[str, str],
) -> str:
    """The page for a set that at least one student was assigned. `found` are its `concerns`."""
    first = next(iter(marks.values()))
    record = first.key.metadata.pipeutils

    def link(student: str) -> Html:
        address = quote(f"../feedback/{student}/{record.set}.html")
        return Html(
            f'<a href="{address}"><bdi>{escape(names[student])}</bdi> ({escape(student)})</a>'
        )

    missing = [link(student) for student, m in marks.items() if "missing" in m.result.notes]
    changed = [
        (link(student), part or "Total", f"{override.points:g}", override.comment)
        for student, marked in marks.items()
        for part, override in marked.overrides.items()
    ]
    earned = [marked.earned for marked in marks.values() if marked.has_mark]
    body = [
        f"<h1>{escape(record.title)}</h1>\n<p>For the instructor only. {len(earned)} of "
        f"{count(len(marks), 'student')} have a mark.</p>\n<h2>Needs a look</h2>\n"
    ]
    if unplaced:
        body += [
            "<p>These files were not marked. Move each into its student's folder under "
            "<code>submitted</code>, with any folder that the site made for it, and grade "
            "again.</p>",
            table(["File", "Why"], unplaced.items()),
        ]
    if found:
        rows = [
            (link(s), f"{marks[s].earned:g}", kind.capitalize(), text) for s, kind, text in found
        ]
        body += [
            "<p>Each student is marked on their own numbers, and sees no suspicion. To change a "
            "mark, add a line to <code>overrides.csv</code> and grade again.</p>",
            table(["Student", "Mark", "What", "Detail"], rows),
        ]
    body += [] if unplaced or found else ["<p>Nothing.</p>"]
    body += ["<h2>Marks</h2>", _spread(earned, first.possible)]
    if read := [marked for marked in marks.values() if marked.result.was_read]:
        body += ["<h2>Parts</h2>", _parts(read)]
    if changed:
        body += ["<h2>Overridden</h2>", table(["Student", "Part", "Points", "Comment"], changed)]
    if missing:
        body += [f"<h2>Nothing handed in</h2>\n<p>{'; '.join(missing)}</p>"]
    return page(f"{record.title}: report", "\n".join(body), _STYLE)
