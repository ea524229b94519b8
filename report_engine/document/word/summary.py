"""Page one, and the summary at the head of a machine's part."""

from collections.abc import Iterable, Iterator
from typing import Any

from markupsafe import Markup

from ..figures.svg import text_width
from .pictures import logo, painted
from .styles import TEXT_WIDTH
from .writer import Cell, View, Writer, cell, group, heads, marked, paragraph, right


def write_page_one(writer: Writer, content: View) -> None:
    summary, machine = content["summary"], content["machine"]
    _letterhead(writer, content["company"])
    writer.add(content["kind"], " · ", content["method"], style="Subtitle")
    writer.add(content["report"]["title"], style="Title")
    _title_block(writer, content["report"])
    writer.add(writer.say("word.copy_explained", fingerprint=content["fingerprint"]), style="Report Notice")
    headline = writer.say(f"headline.{summary['verdict']}")
    if machine:
        omitted = marked("b", writer.say("not_checked.connections")) + " · " + writer.say("machine.further_omissions")
        _verdict(writer, summary["verdict"], headline, [machine["outcome"]], [omitted])
        _parts(writer, machine)
    else:
        write_findings(writer, summary, headline)
    write_remarks(writer, content["report"]["notes"])


def write_findings(writer: Writer, summary: View, headline: Markup) -> None:
    say, parts = writer.say, summary["parts"]
    products = [
        say("report.labelled", label=one["name"], text=marked("b", one["unit"])) for one in parts if one["unit"]
    ]
    _verdict(writer, summary["verdict"], headline, products, summary["not_checked"])
    if train := summary["train"]:
        described = Markup(" – ").join(station.name for station in train["stations"])
        writer.add(writer.picture(painted(train["svg"], writer.look.fonts), described), style="Report Picture")
    if figures := summary["figures"]:
        needed = [max(*map(text_width, one["name"].split()), 1.5 * text_width(one["value"])) + 12 for one in figures]
        writer.table(
            [TEXT_WIDTH * one / sum(needed) for one in needed], (), [list(map(_key_figure, figures))], "Report Layout"
        )
    if any(part["checks"] for part in parts):
        names = writer.columns("check", "actual", "limit", "utilisation", "verdict")
        writer.table([None, 28, 30, 24, 28], heads(*names, to_the_right=(1, 2, 3)), _checks(writer, parts))
    remedies = [marked("b", part["ask"]) for part in parts if part["ask"] and summary["remedies"]]
    remedies += [marked("b", one["checks"] + ". ") + one["text"] for one in summary["remedies"]]
    _section(writer, "heading.remedies", remedies)
    _section(writer, "heading.reserves", [marked("b", one["name"]) + " " + one["text"] for one in summary["reserves"]])
    if summary["reserves"]:
        writer.add(Markup(" ").join([say("reserve.explained"), *summary["provisos"]]), style="Report Aside")
    _section(writer, "heading.notices", summary["other_notices"])


def write_remarks(writer: Writer, text: object) -> None:
    _section(writer, "report.notes", [text] if text else [])


def _section(writer: Writer, heading: str, paragraphs: list[Any]) -> None:
    if paragraphs:
        writer.add(writer.say(heading), style="Heading 3")
    for text in paragraphs:
        writer.add(text)


def _letterhead(writer: Writer, company: View) -> None:
    if any(company.values()):
        name = paragraph(marked("b", company["name"] or ""), style="Report Company")
        address = paragraph(" · ".join((company["address"] or "").split("\n")), style="Report Cell")
        picture = company["logo"] and writer.picture(logo(company["logo"]), company["name"] or "")
        writer.table([None, 60], (), [[Cell((name, address)), right(picture)]], "Report Layout")


def _title_block(writer: Writer, report: View) -> None:
    def field(name: str, span: int = 1) -> Cell:
        return cell(marked("small", writer.say(f"report.{name}")), "\n", report[name], span=span)

    second = list(map(field, ("number", "revision", "date", "author", "checked_by")))
    writer.table([None] * 5, (), [[field("customer", 2), field("project", 3)], second], "Report Box")


def _verdict(writer: Writer, verdict: str, headline: Markup, lines: Iterable[Markup], omitted: list[Markup]) -> None:
    first = paragraph(writer.sign(verdict), marked(verdict, headline), style="Report Headline")
    rows = [[Cell((first, *map(paragraph, lines)), 2)]]
    if omitted:
        listed = Cell(tuple(paragraph(line, style="Report Cell") for line in omitted))
        rows.append([cell(marked("label", writer.say("heading.not_checked"))), listed])
    writer.table([28, None], (), rows, "Report Box")


def _key_figure(figure: View) -> Cell:
    name = paragraph(figure["name"], "\u00a0", figure["symbol"], style="Report Aside")
    return Cell((paragraph(figure["value"], style="Report Key Figure"), name))


def _checks(writer: Writer, parts: list[View]) -> Iterator[list[Cell]]:
    for part in parts:
        if len(parts) > 1:
            yield group(part["name"], 5)
        for check in part["checks"]:
            relation = "" if check["limit"] == "–" else check["relation"] + "\u00a0"
            use = "" if check["utilisation"] is None else writer.say.percentage(check["utilisation"])
            sides = right(check["actual"]), right(relation, check["limit"])
            yield [cell(check["name"]), *sides, right(use), cell(writer.verdict(check["verdict"]))]


def _parts(writer: Writer, machine: View) -> None:
    for notice in machine["notices"]:
        writer.add(notice, style="Report Aside")
    names = writer.columns("part", "candidate", "peak_utilisation", "verdict")
    rows = (
        [
            cell(marked("b", part["name"]), "\n", marked("small", part["title"])),
            cell(Markup(" + ").join(part["units"]) or "–"),
            right(writer.say.percentage(part["utilisation"])),
            cell(writer.verdict(part["verdict"])),
        ]
        for part in machine["parts"]
    )
    writer.table([46, None, 32, 28], heads(*names, to_the_right=[2]), rows)
