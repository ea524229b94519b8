"""The document is written as a Word file. That needs no Pango, and takes only the wording from the templates."""

from ..model.content import Document
from .chapters import write_chapter
from .frame import new_file, saved, write_header_and_footer
from .summary import write_page_one
from .writer import Writer


def as_docx(document: Document) -> bytes:
    content = document.content
    writer = Writer(new_file(content, document.localizer.language), document)
    write_header_and_footer(writer, content)
    write_page_one(writer, content)
    for place, chapter in enumerate(content.chapters):
        # A machine's list of what to order may still find room on page one.
        write_chapter(writer, chapter, on_new_page=place == 0 and not content.machine)
    return saved(writer.file)
