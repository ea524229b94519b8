"""The system's libraries that WeasyPrint needs: Pango sets the text, and HarfBuzz shapes it."""

import ctypes
import ctypes.util
import sys
from typing import Any

from ...inputs.errors import InputError, refusal
from ...inputs.messages import Message
from .press import in_a_press

_COMMANDS = {
    "darwin": "brew install pango",
    "win32": r"pacman -S mingw-w64-ucrt-x86_64-pango (in MSYS2, which puts it into C:\msys64\ucrt64\bin)",
}
_DEBIAN = "sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0"
INSTALL_COMMAND = _COMMANDS.get(sys.platform, _DEBIAN)


def load_weasyprint() -> Any:
    """Import WeasyPrint. Only a press may, since the import changes settings of Pillow and ElementTree."""
    try:
        import weasyprint
    except OSError:
        raise refusal("PDF", Message("pdf.no_pango", command=INSTALL_COMMAND)) from None
    return weasyprint


def is_installed() -> bool:
    return in_a_press(_loads, tuple)


def library_versions() -> str | None:
    """Name the versions of the libraries that shape a PDF's bytes. Give None if they cannot be told."""
    return in_a_press(_versions, tuple)


def _loads(_: object) -> bool:
    try:
        load_weasyprint()
    except InputError:
        return False
    return True


def _versions(_: object) -> str | None:
    load_weasyprint()
    pango, harfbuzz = _library("pango-1.0"), _library("harfbuzz")
    if not pango or not harfbuzz:
        return None
    harfbuzz.hb_version_string.restype = ctypes.c_char_p
    return repr((pango.pango_version(), harfbuzz.hb_version_string(), bool(_library("harfbuzz-subset"))))


def _library(name: str) -> ctypes.CDLL | None:
    spellings = f"lib{name}.so.0", f"lib{name}-0.dll", f"{name}-0.dll", f"{name}.dll", f"lib{name}.0.dylib"
    for spelling in (*spellings, None):
        try:
            if file := spelling or ctypes.util.find_library(name):
                return ctypes.CDLL(file)
        except OSError:
            continue
    return None
