"""Decide whose each file in a download is. A doubt is never settled by a guess."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable
from typing import NamedTuple

from ..handout import as_spelt
from ..sites import Sender
from ..sites.blackboard import Blackboard, usernames
from ..sites.site import plain
from .class_list import ClassList


class Person(NamedTuple):
    """Someone who handed in, as a site knows them."""

    site: str
    key: str
    name: str

    @classmethod
    def of(cls, sender: Sender) -> "Person":
        return cls(sender.site, sender.key, sender.name)


class Match(NamedTuple):
    """A student's ID, or else why there is none. One that `waits` may be found in a later list."""

    student: str | None
    reason: str = ""
    waits: bool = False


_STRANGER = Match(
    None, "The sender is not in the class list. If they joined late, assign again.", waits=True
)


def _orders(name: str) -> set[str]:
    """A name with each of its words first in turn, since sites differ on which comes first."""
    words = [word for word in map(plain, re.split(r"[\s,]+", name)) if word]
    return {"".join(words[place:] + words[:place]) for place in range(len(words))}


def _by_key(
    people: set[Person], class_list: ClassList, spellings: dict[str, str], receipts: dict[str, str]
) -> tuple[dict[Person, str], set[str]]:
    """Those whose number or username is in the list; and the students who would have been."""
    site = class_list.site
    keys = {
        record[site.key_heading]: student
        for student, record in class_list.records.items()
        if site.key_heading in record
    }
    users = usernames({p.key for p in people if p.site == Blackboard.name}, receipts, spellings)
    found = {
        person: spellings.get(users.get(person.key, "").lower())
        or (keys.get(person.key) if person.site == site.name else None)
        for person in people
    }
    ours = {person for person in people if person.site == site.name}
    # A worksheet from another Moodle assignment has none of this one's numbers.
    is_current = site.keys_last or any(found[person] for person in ours)
    matched = {person: student for person, student in found.items() if student}
    return matched, set(keys.values()) if ours and is_current else set()


def match_people(
    people: set[Person],
    names: dict[str, str],
    class_list: ClassList,
    on_file: dict[Person, set[str]],
    receipts: dict[str, str],
    given_ids: Callable[[Person], Iterable[str]],
) -> dict[Person, Match]:
    """Match by the site's number or username, by where earlier files were put, or by name.

    Namesakes are told apart by `given_ids`, the IDs in their notebooks.
    """
    spellings = class_list.spellings(names)
    known = {person: next(iter(ids)) for person, ids in on_file.items() if len(ids) == 1}
    listed, keyed = _by_key(people | on_file.keys(), class_list, spellings, receipts)
    known |= listed
    bearers: dict[str, set[str]] = defaultdict(set)
    for student in names.keys() - keyed:
        for order in _orders(names[student]):
            bearers[order].add(student)
    # Some institutions have Brightspace put a number before the name, with a dash.
    candidates = {
        person: bearers[plain(person.name)] or bearers[plain(person.name.partition(" - ")[2])]
        for person in people - known.keys()
    }

    def claim(person: Person) -> str | None:
        claims = {spellings.get(as_spelt(text)) for text in given_ids(person) if text}
        return claims.pop() if len(claims) == 1 else None

    def match(person: Person) -> Match:
        if person in known:
            return Match(known[person])
        if not (students := candidates[person]):
            return _STRANGER
        rivals = [other for other in candidates if other != person and candidates[other] & students]
        taken = students & set(known.values())
        if len(students) == 1 and not rivals and not taken:
            return Match(next(iter(students)))
        # An ID can be mistyped, so it settles nothing unless every namesake is accounted for.
        student, others = claim(person), {*taken, *map(claim, rivals)}
        if student in students and (len(students) == 1 or students - others == {student}):
            return Match(student)
        shared = ", ".join(sorted(students))
        return Match(None, f"More than one person has this name. In the class list: {shared}.")

    return {person: match(person) for person in people}
