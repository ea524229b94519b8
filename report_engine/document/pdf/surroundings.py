"""What a press starts with: a Python, a temporary folder and an environment in which it sees no installed font."""

import os
import sys
import tempfile
from pathlib import Path

from ...inputs.errors import InputError, cause_of, refusal
from ...inputs.messages import Message

_NO_FONTS = "<fontconfig><cachedir prefix='relative'>.</cachedir></fontconfig>"
_MAC_PREFIXES = ("/opt/homebrew", "/usr/local", "/opt/local", "/usr")


def interpreter() -> str:
    """Find the Python that we run on. In a program that embeds Python, `sys.executable` is that program."""
    version, home = f"{sys.version_info.major}.{sys.version_info.minor}", Path(sys.exec_prefix)
    candidates = Path(sys.executable or ""), home / f"bin/python{version}", home / "Scripts/python.exe"
    for candidate in (*candidates, home / "python.exe"):
        if candidate.name.lower().startswith("python") and candidate.is_file():
            return str(candidate)
    raise refusal("PDF", Message("pdf.no_python", folder=str(home)))


def new_folder() -> Path:
    """Make the folder for a press's temporary files, with a configuration of Fontconfig that lists no font."""
    try:
        folder = Path(tempfile.mkdtemp(prefix="report-engine-"))
        (folder / "fonts.conf").write_text(_NO_FONTS)
    except OSError as error:
        raise no_room(error) from None
    return folder


def no_room(error: OSError) -> InputError:
    return refusal("PDF", Message("pdf.no_room", cause=cause_of(error)))


def environment_for(folder: Path) -> dict[str, str]:
    """Give a copy of our environment with what a press needs. Our own stays as it is."""
    environment = dict(os.environ)
    environment["FONTCONFIG_FILE"] = str(folder / "fonts.conf")
    environment["TMPDIR"] = str(folder)  # WeasyPrint's copies of the fonts are then removed with it
    environment["PYTHONPATH"] = os.pathsep.join(map(os.path.abspath, sys.path))
    environment["SOURCE_DATE_EPOCH"] = "0"  # or fontTools would write the time into a font
    if sys.platform == "linux":
        # WeasyPrint tries a library's names for other systems first, and Python would run gcc and ld for each.
        environment["PATH"] = str(folder)
    if sys.platform == "darwin":
        prefixes = filter(None, (environment.get("HOMEBREW_PREFIX"), *_MAC_PREFIXES))
        folders = environment.get("DYLD_FALLBACK_LIBRARY_PATH"), *(f"{prefix}/lib" for prefix in prefixes)
        environment["DYLD_FALLBACK_LIBRARY_PATH"] = ":".join(filter(None, folders))
    return environment
