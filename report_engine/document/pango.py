"""Setting up WeasyPrint: it needs the system's Pango library, and must see none of the system's fonts."""

import contextlib
import io
import os
import shutil
import sys
import tempfile
from functools import cache
from multiprocessing.util import Finalize
from pathlib import Path
from typing import Any

from ..inputs.errors import refusal
from .fonts import FACES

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


@cache
def own_fonts() -> tuple[Any, Any]:
    """A font configuration, and the style sheet that declares our fonts in it."""
    weasyprint = load_weasyprint()

    class Configuration(weasyprint.text.fonts.FontConfiguration):  # type: ignore[misc, name-defined]
        def __del__(self) -> None:
            """WeasyPrint would remove its copies of the fonts here, which a worker never reaches."""

    folder = Path(tempfile.mkdtemp(prefix="report-engine-"))
    Finalize(None, shutil.rmtree, (folder, True), exitpriority=0)  # unlike atexit, this runs in workers too
    (folder / "fonts.conf").write_text("<fontconfig><cachedir prefix='relative'>.</cachedir></fontconfig>")
    before = os.environ.get("FONTCONFIG_FILE")
    os.environ["FONTCONFIG_FILE"] = str(folder / "fonts.conf")
    try:
        configuration = Configuration()
    finally:
        del os.environ["FONTCONFIG_FILE"]
        os.environ.update({} if before is None else {"FONTCONFIG_FILE": before})
    configuration._folder = folder
    rules = "".join(face.rule(face.path.as_uri()) for face in FACES)
    fetcher = weasyprint.urls.URLFetcher(allowed_protocols={"file"}, fail_on_errors=True)
    return configuration, weasyprint.CSS(string=rules, font_config=configuration, url_fetcher=fetcher)
