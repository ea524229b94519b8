"""The head of page one says whose report it is, and what it is about."""

import datetime
from dataclasses import dataclass

from markupsafe import Markup, escape

from ...inputs.settings import Look
from ..text.localizer import Localizer
from .report import Report


@dataclass(frozen=True, kw_only=True)
class Letterhead:
    """This is the company that signs the report."""

    name: str | None
    address: str | None
    logo: str | None
    """The picture is a `data:` address."""


@dataclass(frozen=True, kw_only=True)
class TitleBlock:
    """These are the texts under the case's `report`. One that the case leaves out is empty."""

    title: Markup
    customer: Markup
    project: Markup
    number: Markup
    revision: Markup
    date: Markup
    author: Markup
    checked_by: Markup
    notes: Markup


def letterhead_of(look: Look) -> Letterhead:
    return Letterhead(name=look.company.name, address=look.company.address, logo=look.logo)


def title_block_of(report: Report, localizer: Localizer) -> TitleBlock:
    """Give the title block as it is printed. A report without a title is named for its method."""

    def printed(key: str) -> Markup:
        return escape(with_date_in_words(report.title_block[key], report.language) or "")

    return TitleBlock(
        title=printed("title") or localizer.phrase(report.main.method),
        customer=printed("customer"),
        project=printed("project"),
        number=printed("number"),
        revision=printed("revision"),
        date=printed("date"),
        author=printed("author"),
        checked_by=printed("checked_by"),
        notes=printed("notes"),
    )


def with_date_in_words(entry: str | datetime.date | None, language: str) -> str | None:
    """Write a date as the language does, such as "21 December 2026". Any other entry stays as it is."""
    if not isinstance(entry, datetime.date):
        return entry
    from babel.dates import format_date

    return format_date(entry, "long", locale="en_GB" if language == "en" else language)
