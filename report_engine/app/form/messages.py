"""The readers' messages for someone who sees labels and no keys. The usual ones are translated."""

import re
from collections.abc import Mapping

from ..words import Words

_FOUND, _UNITS = r"found '(?P<found>.*)'", r"wanted an? [a-z ]+ with its unit \((?P<units>.*)\)"
_PATTERNS = {
    "empty_file": r"is empty; wanted a case, .*",
    "entries": r"is (missing|empty); (wanted (a list|at least one)|.* needs the (bodies|moves)).*",
    "missing": r"(is missing|has no value); (wanted |(the shape|the type|an?) [^;,]* needs |friction needs ).*",
    "no_unit": rf"{_FOUND} with no unit; {_UNITS}",
    "unknown_unit": rf"{_FOUND} with the unknown unit '.*'; {_UNITS}(; did you mean .*)?",
    "other_kind": rf"{_FOUND}, which is an? [a-z ]+; {_UNITS}",
    "no_quantity": rf"{_FOUND}; {_UNITS}",
    "no_number": rf"{_FOUND}; wanted a (pure )?number",
    "not_whole": rf"{_FOUND}; wanted a whole number",
    "at_least": rf"{_FOUND}; wanted at least (?P<limit>.*)",
    "more_than": rf"{_FOUND}; wanted more than (?P<limit>.*)",
    "at_most": rf"{_FOUND}; wanted at most (?P<limit>.*)",
    "in_no_catalogue": rf"{_FOUND}, which is in no catalogue(; 'report-engine.*)?",
    "misspelt": rf"{_FOUND}, which is in no catalogue; did you mean '(?P<meant>.*)'\?",
    "ambiguous": r"'(?P<found>.*)' is ambiguous: it could be (?P<one>\S+) or (?P<other>\S+); .*",
    "large": r"(?P<found>.*) is unusually large; .*",
    "small": r"(?P<found>.*) is unusually small; .*",
    "ton": rf"{_FOUND}, but a ton could be .*",
    "us_unit": r"(?P<found>.*) is read as the US unit, .*",
    "negative_entry": r"largest\(…\) skips a negative entry of (?P<found>\S+) .*",
    "one_of": r"needs one of (?P<keys>.*)",
    "two_of": r"needs at least two of (?P<keys>.*)",
    "together": r"is given together with (?P<keys>.*); keep one",
    "no_meaning": r"has no meaning for .*; remove it",
    "unknown_key": r"unknown key; known here: .*",
    "way_back": r"add up to (?P<found>[^;,]*)[;,] .* list the way back.*",
    "start_angle": r"is missing; off-centre masses on a horizontal shaft .*",
    "pretension": r"is missing; a pulley on the gearbox .*",
    "strokes": r"the strokes add up to (?P<found>[^;]*); wanted 0, .*",
    "bore": r"found .*; wanted less than the diameter of (?P<limit>.*)",
    "full_turn": r"the angles add up to (?P<found>[^;]*); wanted 360°",
}
_KEY = re.compile(r"(?<!found )(?<!mean )'([a-z_0-9]+)'")


def is_only_missing(message: str) -> bool:
    return bool(re.match(r"is missing|needs (one|at least two) of", message))


def lacks_subject(message: str) -> bool:
    """The readers' messages go on from the name of their key."""
    return bool(re.match(r"(is|has|needs|gives|leaves|asks|lifts|turn|names|cannot|belongs) ", message))


def reworded(message: str, labels: Mapping[str, str], words: Words) -> str:
    """`labels` are those of the keys that the message may name."""
    for name, pattern in _PATTERNS.items():
        if f"message.{name}" in words and (found := re.fullmatch(pattern, message)):
            slots = found.groupdict()
            if "keys" in slots:
                slots["keys"] = ", ".join(labels.get(key, key) for key in _KEY.findall(slots["keys"]))
            return words(f"message.{name}", **slots).unescape()
    return _KEY.sub(lambda found: f"“{labels[found[1]]}”" if found[1] in labels else found[0], message)
