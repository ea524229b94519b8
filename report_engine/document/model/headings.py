"""Every chapter has a heading, and the headings are numbered through the report."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from markupsafe import Markup


@dataclass(frozen=True, kw_only=True)
class Headed:
    """This is what every kind of chapter has. Each adds its `kind`, which names its template."""

    title: Markup
    level: int = 1
    """The chapters of a machine's part have level 2."""
    number: str = ""
    """A number such as "3.1" is given once the order of all chapters is known."""


def heading_numbers(chapters: Iterable[Headed]) -> Iterator[str]:
    """Give each chapter's number: "1", "2", "2.1" and so on."""
    major = minor = 0
    for chapter in chapters:
        if chapter.level == 1:
            major += 1
            minor = 0
            yield str(major)
        else:
            minor += 1
            yield f"{major}.{minor}"
