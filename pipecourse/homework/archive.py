"""The files in a download, be it a zip or a folder. Their names are never used as paths."""

import os
import re
import time
import zipfile
import zlib
from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import IO, NamedTuple

from pipeutils.errors import InputError

LARGEST_SUBMISSION = 20_000_000
LARGEST_DOWNLOAD = 1_000_000_000
MOST_FILES = 10_000
TIME_FOLDER = re.compile(r"(\d{4}-\d\d-\d\d-\d{4})(?:-(\d+))?")
"""The name of a folder that holds a downloaded file: its `Entry.time`, and any repeat number."""


class Entry(NamedTuple):
    """A file, with its time to the minute. `read` raises `InputError` if it cannot be had."""

    path: str
    size: int
    time: str
    read: Callable[[], bytes]


def to_the_minute(moment: tuple[int, ...]) -> str:
    """A year, month, day, hour and minute, as text that sorts in time's order."""
    return "{:04}-{:02}-{:02}-{:02}{:02}".format(*moment)


def _check_size(size: int) -> None:
    if size > LARGEST_SUBMISSION:
        raise InputError(f"It is larger than {LARGEST_SUBMISSION / 1e6:g} MB.")


def _checked(entries: Iterable[Entry]) -> list[Entry]:
    """Without the files that systems hide. Nothing is unpacked to find the size."""
    kept, size = [], 0
    for number, entry in enumerate(entries, start=1):
        if (size := size + entry.size) > LARGEST_DOWNLOAD or number > MOST_FILES:
            raise InputError(
                f"it holds more than the limit of {LARGEST_DOWNLOAD / 1e9:g} GB or {MOST_FILES} "
                "files. Download the class in parts."
            )
        if not re.search(r"(^|/)(\.[^./]|__MACOSX/|Thumbs\.db$|desktop\.ini$)", entry.path):
            kept.append(entry)
    return kept


def _member_name(member: zipfile.ZipInfo) -> str:
    name = member.filename
    if not member.flag_bits & 0x800:  # some sites write UTF-8 and do not say so
        with suppress(UnicodeError):
            name = name.encode("cp437").decode("utf-8")
    return name.replace("\\", "/")


def _unpack(archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> bytes:
    _check_size(member.file_size)
    if re.search(r"(^|/)\.\.(/|$)|^/|^\w:", _member_name(member)):
        raise InputError("Its name leads outside the download.")
    # Only with these two methods does zipfile stop at the size that a member declares.
    if member.compress_type in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        faults = zipfile.BadZipFile, zlib.error, RuntimeError, EOFError, OSError, ValueError
        with suppress(*faults), archive.open(member) as file:
            return file.read(LARGEST_SUBMISSION + 1)
    raise InputError("It is damaged, has a password, or is packed in an unusual way.")


def zip_entries(file: IO[bytes]) -> list[Entry]:
    """The files in a zip, which can be read for as long as `file` is open."""
    try:
        archive = zipfile.ZipFile(file)
    except (zipfile.BadZipFile, OSError, ValueError, NotImplementedError):
        raise InputError("it is not a zip file, or is damaged. Download it again.") from None
    return _checked(
        Entry(name, each.file_size, to_the_minute(each.date_time), partial(_unpack, archive, each))
        for each in archive.infolist()
        if not (name := _member_name(each)).endswith("/")
    )


def read_file(path: Path) -> bytes:
    """A student's file, unless it is a link or too large."""
    if path.is_symlink() or not path.is_file():
        raise InputError("It is a link, or no ordinary file.")
    _check_size(path.stat().st_size)
    try:
        return path.read_bytes()
    except OSError as fault:
        raise InputError(f"{fault.strerror}.") from None


def file_entry(path: Path, folder: Path) -> Entry:
    """A file, named from a folder above it."""
    facts, name = path.lstat(), path.relative_to(folder).as_posix()
    changed = to_the_minute(time.localtime(facts.st_mtime))
    return Entry(name, facts.st_size, changed, partial(read_file, path))


def folder_entries(folder: Path) -> list[Entry]:
    """The files in a folder and below it."""
    paths = (Path(place, name) for place, _, names in os.walk(folder) for name in names)
    return sorted(_checked(file_entry(path, folder) for path in paths), key=lambda each: each.path)
