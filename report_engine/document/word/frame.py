"""The file around the text has the paper, the header, the footer and the properties."""

import datetime
import io
import zipfile

import docx
from docx.document import Document as WordFile
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.shared import Mm

from ..model.content import Content
from ..text.localizer import Localizer, shortened
from .marks import marked, plain
from .paragraphs import Xml, element, paragraph
from .styles import TEXT_WIDTH, define_styles
from .writer import Writer

MARK = b"written by report-engine"
"""This is the archive's comment. Word drops it on saving, and so a build can tell an edited copy."""
_PAPERS = {"A4": (210, 297), "Letter": (215.9, 279.4)}
_LEFT_MARGIN = 20
_NOT_NEEDED = ("thumbnail", "numbering", "stylesWithEffects", "customXml", "webSettings", "extended-properties")
_NO_DATE = datetime.datetime(1980, 1, 1)
_LONGEST_PROPERTY = 255


def new_file(content: Content, language: str) -> WordFile:
    """Give an empty file with the report's styles, paper and properties."""
    file = docx.Document()
    _drop_unneeded_parts(file)
    define_styles(file, content.colours, language)
    _declare_current_word(file)
    _set_paper(file, content.paper)
    _set_properties(file, content, language)
    return file


def _drop_unneeded_parts(file: WordFile) -> None:
    for relations in file.part.rels, file.part.package.rels:
        for name, relation in list(relations.items()):
            if relation.reltype.endswith(_NOT_NEEDED):
                del relations[name]


def _declare_current_word(file: WordFile) -> None:
    """Keep Word from opening the file in its mode for old files."""
    setting = 'w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15"'
    current = parse_xml(f"<w:compat {nsdecls('w')}><w:compatSetting {setting}/></w:compat>")
    settings = file.settings.element
    settings.replace(settings.find(qn("w:compat")), current)


def _set_paper(file: WordFile, paper: str) -> None:
    width, height = _PAPERS[paper]
    section = file.sections[0]
    section.page_width, section.page_height = Mm(width), Mm(height)
    section.left_margin = Mm(_LEFT_MARGIN)
    section.right_margin = Mm(width - _LEFT_MARGIN - TEXT_WIDTH)
    section.top_margin = section.bottom_margin = Mm(19)
    section.header_distance = section.footer_distance = Mm(10)


def _set_properties(file: WordFile, content: Content, language: str) -> None:
    properties = file.core_properties
    properties.title = plain(content.report.title)[:_LONGEST_PROPERTY]
    properties.subject = plain(content.method)[:_LONGEST_PROPERTY]
    properties.author = plain(content.report.author or content.company.name or "")[:_LONGEST_PROPERTY]
    properties.identifier = content.fingerprint
    properties.comments = f"report-engine {content.version}"
    properties.language = language
    properties.created = properties.modified = _NO_DATE


def write_header_and_footer(writer: Writer, content: Content) -> None:
    section = writer.file.sections[0]
    lines = (section.header, _header(content, writer.say)), (section.footer, _footer(content, writer.say))
    for margin, line in lines:
        empty = margin.paragraphs[0]._p
        empty.getparent().replace(empty, element(line))


def _header(content: Content, say: Localizer) -> str:
    """Give the title, and the company or else the warning that a rating is invented."""
    title = shortened(plain(content.report.title), 45 if content.example else 70)
    corner = marked("alert", say("report.example")) if content.example else shortened(content.company.name or "", 40)
    return paragraph(title, "\t", corner, style="Header")


def _footer(content: Content, say: Localizer) -> str:
    """Say of which report this is a copy, and give the page's number."""
    report = content.report
    names = [shortened(plain(report.number))]
    if report.revision:
        names.append(plain(say("report.revision_short", revision=shortened(plain(report.revision), 10))))
    names.append(plain(say("word.copy")))
    names.append(f"{plain(say('report.fingerprint'))} {content.fingerprint}")
    page = say("report.page"), " ", _field("PAGE"), " ", say("report.of"), " ", _field("NUMPAGES")
    return paragraph(" · ".join(name for name in names if name), "\t", *page, style="Footer")


def _field(name: str) -> Xml:
    return Xml(f'<w:fldSimple w:instr="{name}"><w:r><w:t>1</w:t></w:r></w:fldSimple>')


def saved(file: WordFile) -> bytes:
    """Give the file's bytes. They are packed anew, since python-docx gives each member the time of day."""
    written, packed = io.BytesIO(), io.BytesIO()
    file.save(written)
    with zipfile.ZipFile(written) as source, zipfile.ZipFile(packed, "w") as target:
        for name in source.namelist():
            member = zipfile.ZipInfo(name, _NO_DATE.timetuple()[:6])
            member.create_system = 0
            target.writestr(member, source.read(name), zipfile.ZIP_DEFLATED)
        target.comment = MARK
    return packed.getvalue()
