"""WeasyPrint without the work that it repeats for a report's many small boxes.

These reach into its private parts, so its version is pinned, and tests hold that the pages are the same without them.
"""

from collections.abc import Iterator
from contextlib import contextmanager

from .boxes import box_shortcuts
from .defaults import default_shortcuts
from .labels import label_shortcuts
from .parsing import parsing_shortcuts
from .rules import rule_shortcuts
from .styles import style_shortcuts
from .text import text_shortcuts


@contextmanager
def taking_shortcuts(html: str) -> Iterator[None]:
    replacements = [
        *parsing_shortcuts(html),
        *style_shortcuts(),
        *default_shortcuts(),
        *text_shortcuts(html),
        *box_shortcuts(),
        *rule_shortcuts(),
        *label_shortcuts(),
    ]
    originals = [(owner, name, getattr(owner, name)) for owner, name, _ in replacements]
    for replacement in replacements:
        setattr(*replacement)
    try:
        yield
    finally:
        for original in originals:
            setattr(*original)
