"""Setting up WeasyPrint: it needs the system's Pango library, and must see none of the system's fonts."""

import contextlib
import io
import os
import shutil
import sys
import tempfile
from collections.abc import Callable, Iterator
from functools import cache
from multiprocessing.util import Finalize
from pathlib import Path
from typing import Any, NamedTuple

from ...inputs.errors import refusal
from ..text.fonts import FACES, rule

_COMMANDS = {
    "darwin": "brew install pango",
    "win32": r"pacman -S mingw-w64-ucrt-x86_64-pango (in MSYS2, which puts it into C:\msys64\ucrt64\bin)",
}
_DEBIAN = "sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0"
INSTALL_COMMAND = _COMMANDS.get(sys.platform, _DEBIAN)
_MAC_PREFIXES = ("/opt/homebrew", "/usr/local", "/opt/local", "/usr")


@contextlib.contextmanager
def _environment(name: str, value: str) -> Iterator[None]:
    before = os.environ.get(name)
    os.environ[name] = value
    try:
        yield
    finally:
        del os.environ[name]
        os.environ.update({} if before is None else {name: before})


def _with_homebrew() -> contextlib.AbstractContextManager[None]:
    """macOS takes DYLD_* from whatever `make` starts. Python's own search reads it anew, so it can be set here."""
    if sys.platform != "darwin":
        return contextlib.nullcontext()
    prefixes = filter(None, (os.environ.get("HOMEBREW_PREFIX"), *_MAC_PREFIXES))
    folders = os.environ.get("DYLD_FALLBACK_LIBRARY_PATH"), *(f"{prefix}/lib" for prefix in prefixes)
    return _environment("DYLD_FALLBACK_LIBRARY_PATH", ":".join(filter(None, folders)))


def load_weasyprint() -> Any:
    try:
        # It prints advice where our results go.
        with contextlib.redirect_stdout(io.StringIO()), _with_homebrew():
            import weasyprint
    except OSError:
        raise refusal(
            "PDF", f"needs the Pango library. Run: {INSTALL_COMMAND}. '--format html,json,docx' works without it"
        ) from None
    return weasyprint


class FontSet(NamedTuple):
    configuration: Any
    remove: Callable[[], object]
    """Deletes its copies of the fonts, which otherwise stay until the process ends."""


@cache
def own_fonts() -> FontSet:
    return font_set("")


def font_set(further_rules: str) -> FontSet:
    weasyprint = load_weasyprint()

    class Configuration(weasyprint.text.fonts.FontConfiguration):  # type: ignore[misc, name-defined]
        def __del__(self) -> None:
            """WeasyPrint would remove its copies of the fonts here, which a worker never reaches."""

    rules = "".join(rule(face, face.path.as_uri()) for face in FACES) + further_rules
    fetcher = weasyprint.urls.URLFetcher(allowed_protocols={"file", "data"}, fail_on_errors=True)
    try:
        folder = Path(tempfile.mkdtemp(prefix="report-engine-"))
        remove = Finalize(None, shutil.rmtree, (folder, True), exitpriority=0)  # unlike atexit, this runs in workers
        (folder / "fonts.conf").write_text("<fontconfig><cachedir prefix='relative'>.</cachedir></fontconfig>")
        with _environment("FONTCONFIG_FILE", str(folder / "fonts.conf")):
            configuration = Configuration()
        configuration._folder = folder
        weasyprint.CSS(string=rules, font_config=configuration, url_fetcher=fetcher)  # adds the fonts to it
        return FontSet(configuration, remove)
    except OSError as error:
        message = f"cannot write its fonts into the temporary folder: {error.strerror}; make room, or set TMPDIR"
        raise refusal("PDF", message) from None
