"""Where the shipped templates and catalogues are."""

from pathlib import Path

PACKAGE = Path(__file__).resolve().parent


def _shipped(name: str) -> Path:
    # A wheel has the folder inside the package; a checkout has it at the top level.
    packed = PACKAGE / name
    return packed if packed.is_dir() else PACKAGE.parent / name


TEMPLATES = _shipped("templates")
CATALOGS = _shipped("catalogs")
