"""The file around the text: its paper, header, footer and properties, and bytes that depend on nothing else."""

import datetime
import io
import zipfile
from typing import Any

import docx
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.shared import Mm

from ..text.localizer import shortened
from .marks import plain
from .styles import TEXT_WIDTH, define_styles
from .writer import View, Writer, Xml, element, marked, paragraph

MARK = b"written by report-engine"
"""The archive's comment. Word drops it on saving, and so a build can tell an edited copy."""
_PAPERS = {"A4": (210, 297), "Letter": (215.9, 279.4)}
_NOT_NEEDED = ("thumbnail", "numbering", "stylesWithEffects", "customXml", "webSettings", "extended-properties")
_NO_DATE = datetime.datetime(1980, 1, 1)


def new_file(content: View, language: str) -> Any:
    file = docx.Document()
    for relations in file.part.rels, file.part.package.rels:
        for name in [name for name, relation in relations.items() if relation.reltype.endswith(_NOT_NEEDED)]:
            del relations[name]
    define_styles(file, content["colours"], language)
    _for_current_word(file.settings.element)
    section, (width, height) = file.sections[0], _PAPERS[content["paper"]]
    section.page_width, section.page_height = Mm(width), Mm(height)
    section.left_margin, section.right_margin = Mm(20), Mm(width - 20 - TEXT_WIDTH)
    section.top_margin = section.bottom_margin = Mm(19)
    section.header_distance = section.footer_distance = Mm(10)
    about, report = file.core_properties, content["report"]
    about.title, about.subject = plain(report["title"])[:255], plain(content["method"])[:255]
    about.author = plain(report["author"] or content["company"]["name"] or "")[:255]
    about.identifier, about.comments = content["fingerprint"], f"report-engine {content['version']}"
    about.language, about.created, about.modified = language, _NO_DATE, _NO_DATE
    return file


def _for_current_word(settings: Any) -> None:
    """Otherwise Word opens it in its mode for old files."""
    setting = 'w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15"'
    current = parse_xml(f"<w:compat {nsdecls('w')}><w:compatSetting {setting}/></w:compat>")
    settings.replace(settings.find(qn("w:compat")), current)


def write_margins(writer: Writer, content: View) -> None:
    say, report, section = writer.say, content["report"], writer.file.sections[0]
    company = shortened(content["company"]["name"] or "", 40)
    corner = marked("alert", say("report.example")) if content["example"] else company
    title = shortened(plain(report["title"]), 45 if content["example"] else 70)
    revision = report["revision"] and say("report.revision_short", revision=shortened(plain(report["revision"]), 10))
    mark = f"{plain(say('report.fingerprint'))} {content['fingerprint']}"
    named = " · ".join(
        filter(None, (shortened(plain(report["number"])), plain(revision), plain(say("word.copy")), mark))
    )
    pages = say("report.page"), " ", _field("PAGE"), " ", say("report.of"), " ", _field("NUMPAGES")
    for margin, line in (
        (section.header, paragraph(title, "\t", corner, style="Header")),
        (section.footer, paragraph(named, "\t", *pages, style="Footer")),
    ):
        empty = margin.paragraphs[0]._p
        empty.getparent().replace(empty, element(line))


def _field(name: str) -> Xml:
    return Xml(f'<w:fldSimple w:instr="{name}"><w:r><w:t>1</w:t></w:r></w:fldSimple>')


def saved(file: Any) -> bytes:
    """python-docx would give each member the time of day."""
    written, packed = io.BytesIO(), io.BytesIO()
    file.save(written)
    with zipfile.ZipFile(written) as source, zipfile.ZipFile(packed, "w") as target:
        for name in source.namelist():
            member = zipfile.ZipInfo(name, _NO_DATE.timetuple()[:6])
            member.create_system = 0
            target.writestr(member, source.read(name), zipfile.ZIP_DEFLATED)
        target.comment = MARK
    return packed.getvalue()
