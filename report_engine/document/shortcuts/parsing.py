"""The HTML parser files its patterns under the wrong key, and so builds one anew for each tag and each text."""

import re
from typing import Any


class _Patterns(dict[Any, re.Pattern[str]]):
    def __missing__(self, key: tuple[Any, bool]) -> re.Pattern[str]:
        characters, opposite = key
        self[key] = re.compile(f"[{'' if opposite else '^'}{re.escape(''.join(characters))}]+")
        return self[key]


def parsing_shortcuts() -> list[tuple[Any, str, Any]]:
    from tinyhtml5 import inputstream

    has_cache = hasattr(inputstream, "characters_until_regex")  # its version is not ours to pin
    return [(inputstream, "characters_until_regex", _Patterns())] if has_cache else []
