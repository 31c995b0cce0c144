"""Put the files of a site's download in the students' folders."""

import itertools
import json
import re
from collections import Counter, defaultdict
from contextlib import ExitStack, suppress
from pathlib import Path

from pipeutils.errors import InputError

from ..console import count, say
from ..sites import Sender, sender_of
from ..sites.site import mentions
from .archive import Entry, folder_entries, zip_entries
from .class_list import ClassList
from .folder import Course, write_whole
from .matching import Match, Person, match_people
from .submission import Submission, notebooks_in

_LONGEST_NAME = 200  # bytes; most file systems allow 255


def _notebooks(entry: Entry) -> list[Submission]:
    try:
        return notebooks_in(Path(), entry.read())
    except InputError:
        return []


def _which_set(course: Course, entries: list[Entry], download: Path) -> str:
    if len(course.sets) == 1:
        return course.sets[0]
    labels = Counter(str(each.labels.get("set")) for entry in entries for each in _notebooks(entry))
    paths = [download.name, *(entry.path for entry in entries)]
    votes = {name: (labels[name], sum(mentions(p, name) for p in paths)) for name in course.sets}
    best = [name for name in votes if votes[name] == max(votes.values())]
    if len(best) != 1:
        choices = ", ".join(course.sets)
        raise InputError(f"its files do not say which set it is. Add --set and one of: {choices}.")
    return best[0]


def _safe(name: str) -> str:
    """A name that any system takes for one file, and for nothing else."""
    name = re.sub(r'[<>:"/\\|?*\x00-\x1f\ud800-\udfff]|^\.|[. ]$', "_", name)
    name = re.sub(r"(?i)^(?=(con|prn|aux|nul|com\d|lpt\d)(\.|$))", "_", name)
    if len(data := name.encode()) > _LONGEST_NAME:
        name = (data[: _LONGEST_NAME - 20] + data[-20:]).decode(errors="ignore")
    return name or "_"


def _stored_name(entry: Entry, sender: Sender | None) -> Path:
    """The site's own name, which the feedback must bear when it goes back."""
    if sender and sender.prefix.endswith("/"):
        return Path(_safe(sender.prefix[:-1]), _safe(sender.file))
    return Path(_safe(sender.prefix + sender.file if sender else entry.path))


def _store(folder: Path, name: Path, time: str, data: bytes) -> None:
    """Add a file, unless it is there already. Nothing is ever written over."""
    earlier = sorted(path for each in folder.glob("*") if (path := each / name).is_file())
    if earlier and earlier[-1].read_bytes() == data:
        return
    for repeat in itertools.count(1):
        path = folder / (time if repeat == 1 else f"{time}-{repeat}") / name
        if not path.exists():
            return write_whole(path, data)
        if path.is_file() and path.read_bytes() == data:
            return


def _on_file(course: Course, people: set[Person], class_list: ClassList) -> dict[Person, set[str]]:
    """Where each person's files are already, whether we or the instructor put them there."""
    found = defaultdict(set)
    for student in course.students:
        for path in course.submitted(student).rglob("*"):
            place = path.relative_to(course.submitted(student)).as_posix()
            sender = sender_of(place, class_list.site)
            if sender and Person.of(sender) in people:
                found[Person.of(sender)].add(student)
    return found


def _matches(
    course: Course, class_list: ClassList, files: dict[Entry, Sender | None]
) -> dict[Entry, Match]:
    sent, receipts = defaultdict(list), {}
    for entry, sender in files.items():
        if sender:
            sent[Person.of(sender)].append(entry)
            if sender.file == ".txt":
                with suppress(InputError):
                    receipts[sender.key] = entry.read()[:500].decode(errors="replace")

    def given_ids(person: Person) -> list[str]:
        return [each.given_id() for entry in sent[person] for each in _notebooks(entry)]

    on_file = _on_file(course, set(sent), class_list)
    people = match_people(set(sent), course.students, class_list, on_file, receipts, given_ids)

    def match(entry: Entry, sender: Sender | None) -> Match:
        if re.search(r"(^|/)\.\.(/|$)|^/|^\w:", entry.path):
            return Match(None, "Its name leads outside the download.")
        if sender:
            return people[Person.of(sender)]
        folders = [name for name in entry.path.split("/")[:-1] if name in course.students]
        return Match(folders[0]) if folders else Match(None, "Its name does not say whose it is.")

    return {entry: match(entry, sender) for entry, sender in files.items()}


def _unplaced_list(course: Course, name: str) -> Path:
    return course.root / "results" / f".unplaced-{name}.json"


def unplaced_files(course: Course, name: str) -> dict[str, str]:
    """{file: why it is in nobody's folder}, without those that the instructor has since moved."""
    try:
        listed = json.loads(_unplaced_list(course, name).read_text(encoding="utf-8"))
    except (OSError, ValueError):
        return {}
    return {
        file: reason
        for file, reason in listed.items()
        if not file.startswith("unplaced/") or (course.root / file).exists()
    }


def _place_all(course: Course, name: str, entries: list[Entry]) -> None:
    class_list = ClassList.load(course, name)
    files = {entry: sender_of(entry.path, class_list.site) for entry in entries}
    files = {
        e: sender for e, sender in files.items() if sender or Path(e.path).name != "index.html"
    }
    matches = _matches(course, class_list, files)
    if not any(files.values()) and not any(match.student for match in matches.values()):
        raise InputError(
            "no file in it is named as Canvas, Moodle, Blackboard or Brightspace names them, or is "
            "in a folder named for a student's ID."
        )
    left, placed = unplaced_files(course, name), Counter[str]()
    for entry, (student, reason) in matches.items():
        stored = _stored_name(entry, files[entry])
        aside = Path("unplaced", name, stored)
        left.pop(stored.as_posix(), None)
        try:
            data = entry.read()
        except InputError as fault:
            left[stored.as_posix()] = f"{fault} It was not unpacked."
            continue
        if student and course.file("keys", student, name).exists():
            _store(course.submitted(student) / name, stored, entry.time, data)
            placed[student] += 1
            if left.pop(aside.as_posix(), None) and (course.root / aside).read_bytes() == data:
                (course.root / aside).unlink()
        else:
            write_whole(course.root / aside, data)
            ids = {each.given_id() for each in notebooks_in(aside, data)} - {""}
            hint = f" The notebook has the ID {ids.pop()}." if len(ids) == 1 else ""
            left[aside.as_posix()] = (reason or f"{student} was not assigned {name}.") + hint
    write_whole(_unplaced_list(course, name), json.dumps(left, indent=1))
    say(f"{name}: placed {count(placed.total(), 'file')} from {count(len(placed), 'student')}.")


def collect(course: Course, download: Path, name: str | None = None) -> None:
    """Take in a zip or folder of work on one set. Its `name` is needed if the files lack it."""
    with ExitStack() as stack:
        try:
            if download.is_dir():
                if course.root.resolve().is_relative_to(download.resolve()):
                    raise InputError("it holds the course folder itself.")
                entries = folder_entries(download)
            else:
                entries = zip_entries(stack.enter_context(download.open("rb")))
            _place_all(course, name or _which_set(course, entries, download), entries)
        except InputError as fault:
            raise InputError(f"Cannot use {download}: {fault}") from None
