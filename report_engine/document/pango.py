"""WeasyPrint needs the system's Pango library. Everything but the PDF works without it."""

import contextlib
import io
import sys
from typing import Any

from ..inputs.errors import refusal

_COMMANDS = {
    "darwin": "brew install pango",
    "win32": "pacman -S mingw-w64-x86_64-pango (in MSYS2)",
}
_DEBIAN = "sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0"


def load_weasyprint() -> Any:
    try:
        with contextlib.redirect_stdout(io.StringIO()):  # it prints its own advice where our results go
            import weasyprint
    except OSError:
        command = _COMMANDS.get(sys.platform, _DEBIAN)
        raise refusal(
            "PDF", f"needs the Pango library. Run: {command}. '--format html,json' works without it"
        ) from None
    return weasyprint
