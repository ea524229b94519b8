"""A stamp is a time that is no small number: a clock's time of day, or the ticks since 1970 or 1601."""

import re
from collections.abc import Callable
from decimal import Decimal

from ..errors import quoted
from ..messages import Message
from ..quantities import kinds
from ..quantities.measures import Measure
from ..quantities.unit_words import Word

_DAY, _HOUR, _NANO = 86400, 3600, 10**9
_DATE = r"[0-9]{1,4}[-./][0-9]{1,2}[-./][0-9]{1,4}"
_CLOCK = re.compile(
    rf"""(?:[A-Z]+\#)?(?:(?P<date>{_DATE})(?:[T_-]|,?\ +))?
    (?:(?P<hour>[01]?[0-9]|2[0-3]):|(?=[0-9]+:[0-9]+[.,]))(?P<minute>[0-5]?[0-9]):(?P<second>[0-5][0-9])
    (?:(?P<mark>[.,;:\ ])(?P<fraction>[0-9]{{1,9}}))?
    \ ?(?P<half>[AP]M)?\ ?(?:Z|UTC|GMT)?(?:(?P<zone>[-+][0-9]{{2}}):?(?P<zone_minutes>[0-9]{{2}})?)?""",
    re.X | re.I,
)
_TICKS = re.compile(r"[0-9]{16,20}(?:[.,][0-9]*)?|[1-9][.,][0-9]+[eE]\+?1[5-9]")
_NANOSECONDS = ("ns", "nsec", "nsecs", "nanosec", "nanosecond", "nanoseconds", "nanosekunden", "nanosecondes")


def _time_word(text: str) -> Word | None:
    return Word("ns", 1e-9) if text.strip().lower() in _NANOSECONDS else kinds.TIME.word(text)


# Only a trace knows nanoseconds. In a catalogue's heading, `ns` is a speed.
TIMES = Measure(
    kinds.Kind(kinds.TIME.called, kinds.TIME.unit, ("s", "ms", "µs", "ns"), further=_time_word, like=kinds.TIME),
    above=None,
)


def is_clock(cell: str) -> bool:
    return bool(_CLOCK.fullmatch(cell))


def is_ticks(cell: str) -> bool:
    """Tell whether the cell is a number with more digits than a float can hold."""
    return bool(_TICKS.fullmatch(cell))


def reader_from(first: str) -> Callable[[str], float] | None:
    """Give a function from a column's cells, in their order, to the time since `first`. Plain numbers need none."""
    if is_clock(first):
        return _Clock(first).since_first
    if is_ticks(first):
        origin = ticks(first)
        return lambda cell: float(ticks(cell) - origin)
    return None


def ticks(cell: str) -> int:
    if not is_ticks(cell):
        raise ValueError(Message("trace.no_time_stamp", cell=quoted(cell)))
    return int(cell) if cell.isdecimal() else int(Decimal(cell.replace(",", ".")))


class _Clock:
    """A clock counts the midnights that pass, so it need not know whether a date begins with its day or its month."""

    def __init__(self, first: str) -> None:
        match = self._match(first)
        self._date, self._last, self._passed = match["date"], _of_day(match), 0
        self._origin = self._last - _zone(match)

    def _match(self, cell: str) -> re.Match[str]:
        is_midnight = re.fullmatch(_DATE, cell)  # a workbook then shows the date alone
        if match := _CLOCK.fullmatch(f"{cell} 00:00:00" if is_midnight else cell):
            return match
        raise ValueError(Message("trace.no_time_of_day", cell=quoted(cell)))

    def since_first(self, cell: str) -> float:
        """Give the seconds since the first cell. A clock that shows no hours starts anew every hour."""
        match = self._match(cell)
        now = _of_day(match)
        full_turn = (_DAY if match["hour"] else _HOUR) * _NANO
        starts_anew = self._last - now > 0.9 * full_turn
        has_new_date = match["date"] != self._date
        if match["date"] and starts_anew != has_new_date:
            raise ValueError(Message("trace.other_day", cell=quoted(cell)))
        if starts_anew:
            self._passed += full_turn
        self._date, self._last = match["date"], now
        return (now + self._passed - _zone(match) - self._origin) / _NANO


def _of_day(match: re.Match[str]) -> int:
    """Give the nanoseconds since midnight."""
    hour, fraction = int(match["hour"] or 0), match["fraction"] or ""
    if match["half"]:
        hour = hour % 12 + (12 if match["half"].upper() == "PM" else 0)
    if fraction and match["mark"] not in ".,":  # these are milliseconds, and may lack their leading zeros
        fraction = fraction.zfill(3)
    return (hour * _HOUR + int(match["minute"]) * 60 + int(match["second"])) * _NANO + int(fraction.ljust(9, "0"))


def _zone(match: re.Match[str]) -> int:
    """Give the nanoseconds by which the stamp's time zone is ahead of UTC."""
    if not match["zone"]:
        return 0
    seconds = abs(int(match["zone"])) * _HOUR + int(match["zone_minutes"] or 0) * 60
    return seconds * _NANO * (-1 if match["zone"][0] == "-" else 1)
