"""The document as a Word file. It needs no Pango, and takes nothing from the templates but their wording."""

from ..model.content import Document
from .chapters import write_chapter
from .frame import new_file, saved, write_margins
from .summary import write_page_one
from .writer import Writer


def as_docx(document: Document) -> bytes:
    content = document.content
    writer = Writer(new_file(content, document.localizer.language), document)
    write_margins(writer, content)
    write_page_one(writer, content)
    for place, chapter in enumerate(content["chapters"]):
        write_chapter(writer, chapter, on_new_page=place == 0 and not content["machine"])
    return saved(writer.file)
