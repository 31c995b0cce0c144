"""Put the files of a site's download in the students' folders."""

import itertools
import re
from collections import Counter, defaultdict
from contextlib import ExitStack, suppress
from pathlib import Path

from pipeutils.errors import InputError

from ..console import count, say
from ..sites import Sender, sender_of
from ..sites.site import Site, mentions
from .archive import Entry, file_entry, folder_entries, zip_entries
from .class_list import ClassList
from .folder import RESERVED_NAME, Course, write_whole
from .matching import Match, Person, match_people
from .submission import Submission, notebooks_in
from .unplaced import FOLDER, Unplaced, read_unplaced, write_unplaced

_LONGEST_NAME = 200  # bytes; most file systems allow 255
_NAMELESS = Match(None, "Its name does not say whose it is.")


def _notebooks(entry: Entry) -> list[Submission]:
    try:
        return notebooks_in(Path(), entry.read())
    except InputError:
        return []


def _which_set(course: Course, entries: list[Entry], download: Path) -> str:
    if not course.sets:
        raise InputError("no set has been assigned yet.")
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
    name = f"_{name}" if RESERVED_NAME.fullmatch(name) else name
    if len(data := name.encode()) > _LONGEST_NAME:
        name = (data[: _LONGEST_NAME - 20] + data[-20:]).decode(errors="ignore")
    return name or "_"


def _stored_name(entry: Entry, sender: Sender | None, student: str | None) -> Path:
    """The site's own name, which the feedback must bear when it goes back."""
    if sender and sender.prefix.endswith("/"):
        return Path(_safe(sender.prefix[:-1]), _safe(sender.file))
    if sender:
        return Path(_safe(sender.prefix + sender.file))
    return Path(_safe(f"/{entry.path}".partition(f"/{student}/")[2] if student else entry.path))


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


def _on_file(course: Course, name: str, people: set[Person], site: Site) -> dict[Person, set[str]]:
    """Whose folder holds the files of these people, and of any other who handed in this set."""
    found = defaultdict(set)
    for student in course.students:
        for path in course.submitted(student).rglob("*"):
            place = path.relative_to(course.submitted(student))
            sender = sender_of(place.as_posix(), site)
            if sender and (Person.of(sender) in people or place.parts[0] == name):
                found[Person.of(sender)].add(student)
    return found


def _matches(course: Course, name: str, entries: list[Entry]) -> dict[Entry, tuple[Match, Path]]:
    """Whose each file is, and the name under which it is to be kept."""
    class_list = ClassList.load(course, name)
    senders = {entry: sender_of(entry.path, class_list.site) for entry in entries}
    sent, receipts = defaultdict(list), {}
    for entry, sender in senders.items():
        if sender:
            sent[Person.of(sender)].append(entry)
            if sender.file == ".txt":
                with suppress(InputError):
                    receipts[sender.key] = entry.read()[:500].decode(errors="replace")

    def given_ids(person: Person) -> list[str]:
        return [each.given_id() for entry in sent[person] for each in _notebooks(entry)]

    on_file = _on_file(course, name, set(sent), class_list.site)
    people = match_people(set(sent), course.students, class_list, on_file, receipts, given_ids)
    found = {}
    for entry, sender in senders.items():
        *folders, file = entry.path.split("/")
        owner = next((folder for folder in folders if folder in course.students), None)
        match = people[Person.of(sender)] if sender else Match(owner) if owner else _NAMELESS
        if match.student and not course.file("keys", match.student, name).exists():
            match = Match(None, f"{match.student} was not assigned {name}.", waits=True)
        if sender or file != "index.html":  # Brightspace's list of the files
            found[entry] = match, _stored_name(entry, sender, owner)
    return found


def _place(course: Course, name: str, matches: dict[Entry, tuple[Match, Path]]) -> None:
    left, placed = read_unplaced(course, name), Counter[str]()
    for entry, ((student, reason, waits), stored) in matches.items():
        aside = Path(FOLDER, name, stored)
        left.pop(stored.as_posix(), None)
        try:
            data = entry.read()
        except InputError as fault:
            left[stored.as_posix()] = Unplaced(f"{fault} It was not unpacked.")
            continue
        if student:
            _store(course.submitted(student) / name, stored, entry.time, data)
            placed[student] += 1
            if aside.as_posix() in left and (course.root / aside).read_bytes() == data:
                (course.root / aside).unlink()
                del left[aside.as_posix()]
        else:
            write_whole(course.root / aside, data)
            ids = {each.given_id() for each in notebooks_in(aside, data)} - {""}
            hint = f" The notebook has the ID {ids.pop()}." if len(ids) == 1 else ""
            left[aside.as_posix()] = Unplaced(reason + hint, entry.time, waits)
    write_unplaced(course, name, left)
    if placed:
        say(f"{name}: placed {count(placed.total(), 'file')} from {count(len(placed), 'student')}.")


def collect_waiting(course: Course) -> None:
    """Place the files of earlier downloads whose senders have joined the class since."""
    for name in course.sets:
        folder = course.root / FOLDER / name
        entries = [
            file_entry(course.root / file, folder)._replace(time=facts.time)
            for file, facts in read_unplaced(course, name).items()
            if facts.waits
        ]
        if entries:
            _place(course, name, _matches(course, name, entries))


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
            name = name or _which_set(course, entries, download)
            matches = _matches(course, name, entries)
            if all(match == _NAMELESS for match, _ in matches.values()):
                raise InputError(
                    "no file in it is named as Canvas, Moodle, Blackboard or Brightspace names "
                    "them, or is in a folder named for a student's ID."
                )
        except InputError as fault:
            raise InputError(f"Cannot use {download}: {fault}") from None
        _place(course, name, matches)
