"""What is wrong in the user's files is collected as problems, each with its place."""

import errno
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import NamedTuple

from ..stoppages import file_of, origin_of
from .messages import Message, Quoted, Reason

KeyPath = tuple[str | int, ...]
MOST_PROBLEMS = 200


class Problem(NamedTuple):
    """A problem is one fault or doubt in a case, a catalogue or the settings."""

    file: str
    line: int | None
    key: str | None
    message: str

    def __str__(self) -> str:
        return self.placed(self.message)

    def placed(self, text: str = "") -> str:
        """Put the file, the line and the key before a text. Without a text, give only them."""
        place = self.file if self.line is None else f"{self.file}:{self.line}"
        return ": ".join(part for part in (place, self.key, text) if part)

    def as_message(self) -> Message:
        """Give the whole line, with its place, for a slot of another message."""
        return Message("problems.at", place=printable(self.placed()), message=self.message)


class InputError(ValueError):
    """The input cannot be used. `problems` lists every fault found."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(dict.fromkeys(problems))
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


@contextmanager
def collecting(problems: list[Problem]) -> Iterator[None]:
    """Note a refusal and go on, so that one run lists every fault."""
    try:
        yield
    except InputError as error:
        problems.extend(error.problems)


def capped(problems: Iterable[Problem], file: str, what: Reason | None = None) -> list[Problem]:
    """Keep as many problems as a person will read, and add a line that says if there are more."""
    listed = list(dict.fromkeys(problems))
    if len(listed) > MOST_PROBLEMS:
        left_out = what.as_message() if what else Message("problems.errors")
        listed[MOST_PROBLEMS:] = [Problem(file, None, None, Message("problems.further", what=left_out))]
    return listed


def refusal(file: object, message: Message, line: int | None = None, key: str | None = None) -> InputError:
    return InputError([Problem(str(file), line, key, message)])


def message_of(error: Exception) -> Message:
    """Give the message that an error carries, which `str(error)` would strip of its key.

    Of an `InputError` it is the first problem's. A library's own text stands in a translated sentence.
    """
    carried = error.problems[0].message if isinstance(error, InputError) else next(iter(error.args), None)
    if isinstance(carried, Message):
        return carried
    return Message("problems.foreign", text=carried if isinstance(error, InputError) else str(error))


def cause_of(error: OSError) -> Message:
    """Give the operating system's reason for an error, which is its `strerror` in English."""
    usual = {
        errno.ENOENT: Message("system.not_found"),
        errno.EACCES: Message("system.permission_denied"),
        errno.EPERM: Message("system.not_permitted"),
        errno.ENOSPC: Message("system.disk_full"),
        errno.EROFS: Message("system.read_only"),
        errno.EISDIR: Message("system.is_a_folder"),
        errno.ENOTDIR: Message("system.not_a_folder"),
        errno.EEXIST: Message("system.exists"),
        errno.ENAMETOOLONG: Message("system.name_too_long"),
        errno.ELOOP: Message("system.link_loop"),
        errno.EIO: Message("system.input_output"),
    }
    return usual.get(error.errno or 0) or Message("problems.foreign", text=error.strerror or str(error))


def stoppage(error: BaseException, what: Message) -> Message:
    """Say what has stopped a case or a request, where the fault is ours or the machine's."""
    if isinstance(error, MemoryError):
        return Message("stoppage.memory", what=what)
    if isinstance(error, OSError):
        return Message("stoppage.system", what=what, cause=cause_of(error), file=file_of(error))
    return Message("stoppage.fault", what=what, cause=Message("problems.foreign", text=origin_of(error)))


def dotted(path: KeyPath) -> str:
    return ".".join(map(str, path))


def quoted(found: object) -> str:
    """Give what was found, short and safe to print on a terminal."""
    if isinstance(found, dict):
        return Message("found.mapping")
    if isinstance(found, list | tuple):
        return Message("found.list")
    text = str(found)
    return Quoted(f"'{printable(text if len(text) <= 60 else text[:57] + '...')}'")


def printable(text: str) -> str:
    if text.isprintable():
        return str(text)
    return "".join(char if char.isprintable() else " " if char.isspace() else repr(char)[1:-1] for char in text)


def code_points(characters: Sequence[str]) -> str:
    """Name the first few characters by their code points, for a message."""
    return ", ".join(f"U+{ord(character):04X}" for character in characters[:8])


def nearest(found: str, valid: Iterable[str]) -> str | None:
    from difflib import get_close_matches

    spellings = {word.casefold(): word for word in valid}
    matches = get_close_matches(found[:80].strip().casefold(), spellings, n=1, cutoff=0.55)
    return spellings[matches[0]] if matches else None


def suggestion(found: str, valid: Iterable[str]) -> str:
    """Give the end of a message that names the nearest valid word. It is empty if none is near."""
    match = nearest(found, valid)
    return Message("problems.did_you_mean", meant=quoted(match)) if match else ""
