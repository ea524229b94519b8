"""A machine's sections are bound into its frame."""

import io
from collections.abc import Sequence
from typing import Any

from pypdf import PageObject, PdfReader, PdfWriter
from pypdf.generic import DecodedStreamObject, DictionaryObject, NameObject

from .sections import Section


def pages_of(sections: Sequence[Section]) -> list[PageObject]:
    return [page for section in sections for page in PdfReader(io.BytesIO(section.pdf)).pages]


def filled(frame: bytes, places: Sequence[int], pages: Sequence[PageObject]) -> bytes:
    """Draw the pages onto the blank ones, each whole as a form. Merging by pypdf would parse every line."""
    reader = PdfReader(io.BytesIO(frame))
    writer = PdfWriter(clone_from=reader)
    writer.pdf_header = reader.pdf_header
    for place, page in zip(places, pages, strict=True):
        form: Any = page["/Contents"].clone(writer)
        form[NameObject("/Type")], form[NameObject("/Subtype")] = NameObject("/XObject"), NameObject("/Form")
        form[NameObject("/BBox")] = page.mediabox
        form[NameObject("/Resources")] = page["/Resources"].clone(writer).indirect_reference
        blank: Any = writer.pages[place]
        shared = blank["/Resources"]
        forms = DictionaryObject({**shared["/XObject"], NameObject("/section"): form.indirect_reference})
        blank[NameObject("/Resources")] = DictionaryObject({**shared, NameObject("/XObject"): forms})
        content = DecodedStreamObject()
        content.set_data(b"q\n" + blank["/Contents"].get_data() + b"\nQ\n/section Do")
        blank.replace_contents(content.flate_encode())
    whole = io.BytesIO()
    writer.write(whole)
    return whole.getvalue()
