"""The chapter that puts the superseded report beside this one, as data for the writers."""

from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from markupsafe import Markup, escape

from ...sheet.verdicts import Verdict
from ..text.localizer import Localizer
from .report import Report, Stated, StatedCheck, Superseded
from .summary import dated
from .variants import changed_inputs

_NOTHING = Markup("–")


class Entry(NamedTuple):
    text: Markup = _NOTHING
    verdict: Verdict | None = None


class Line(NamedTuple):
    name: Markup
    old: Entry
    new: Entry

    @property
    def is_changed(self) -> bool:
        return self.old != self.new


def changes(report: Report, old: Superseded, localizer: Localizer) -> dict[str, Any]:
    """Every change is listed. A single case also shows the products and key results that stayed."""
    before, after = old.before, old.after
    inputs = [
        Line(escape(name), *(Entry(escape(text)) for text in texts))
        for name, texts in (
            *changed_inputs([old.sizing, report.sizing], localizer, names_parts=bool(report.members)),
            *((key, [text or _NOTHING for text in texts]) for key, *texts in old.further_changes),
        )
    ]
    verdict = Line(localizer("column.verdict"), *(_verdict(side.verdict, localizer) for side in (before, after)))
    products, figures = _products(before, after, localizer), _figures(before, after, localizer)
    checks = [*_checks(before, after, localizer), *_omissions(before, after, localizer)]
    groups = {
        "heading.summary": [verdict, *(_changed(products) if report.members else products)],
        "heading.inputs": inputs,
        "changes.key_results": _changed(figures) if report.members else list(figures),
        "heading.checks": _changed(checks),
    }
    return {
        "text": localizer("changes.explained", report=_named(old, localizer)),
        "caution": localizer("changes.contradicted") if old.is_contradicted else None,
        "heads": [localizer("changes.before"), localizer("changes.after")],
        "groups": [{"heading": localizer(key), "lines": lines} for key, lines in groups.items()],
    }


def _named(old: Superseded, localizer: Localizer) -> Markup:
    block = old.title_block
    revision = block["revision"] and localizer("report.revision_short", revision=str(block["revision"]))
    named = [dated(text, localizer.language) for text in (block["number"] or block["title"], revision, block["date"])]
    return Markup(", ").join(filter(None, (*named, localizer("report.fingerprint") + " " + old.fingerprint)))


def _changed(lines: Iterable[Line]) -> list[Line]:
    return [line for line in lines if line.is_changed]


def _verdict(verdict: Verdict, localizer: Localizer) -> Entry:
    return Entry(localizer(f"verdict.{verdict}"), verdict)


def _products(before: Stated, after: Stated, localizer: Localizer) -> Iterator[Line]:
    def entry(side: Stated, key: str) -> Entry:
        if key not in side.products:
            return Entry()
        return Entry(localizer.phrase(name) if (name := side.products[key][1]) else localizer("train.none"))

    for key, (title, _) in (before.products | after.products).items():
        yield Line(localizer.phrase(title), entry(before, key), entry(after, key))


def _figures(before: Stated, after: Stated, localizer: Localizer) -> Iterator[Line]:
    for key, (owner, value) in (after.figures | before.figures).items():
        name = localizer.meaning(value.symbol) + " " + localizer.symbol(value.symbol)
        yield Line(
            localizer("owned", what=name, owner=owner) if owner else name,
            *(
                Entry(localizer.value(side.figures[key][1])) if key in side.figures else Entry()
                for side in (before, after)
            ),
        )


def _checks(before: Stated, after: Stated, localizer: Localizer) -> Iterator[Line]:
    for key, check in (after.checks | before.checks | after.checks).items():
        yield Line(localizer.phrase(check.name), *(_check(side.checks.get(key), localizer) for side in (before, after)))


def _check(check: StatedCheck | None, localizer: Localizer) -> Entry:
    if check is None:
        return Entry()
    sides = Markup(" / ").join(localizer.value(side) if side else _NOTHING for side in (check.actual, check.limit))
    text = localizer(f"verdict.{check.verdict}")
    if check.utilisation is not None:
        text += ", " + localizer.percentage(check.utilisation)
    return Entry(
        text + Markup("<small>{}</small>").format(sides) if check.actual or check.limit else text, check.verdict
    )


def _omissions(before: Stated, after: Stated, localizer: Localizer) -> Iterator[Line]:
    if before.not_checked is None or after.not_checked is None:
        return
    unchecked = Entry(localizer("train.not_checked"))
    for key, name in (before.not_checked | after.not_checked).items():
        sides = before.not_checked, after.not_checked
        yield Line(localizer.phrase(name), *(unchecked if key in side else Entry() for side in sides))
