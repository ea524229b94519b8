"""The shipped templates, catalogues, words and sketches are found here."""

from functools import cache
from pathlib import Path

PACKAGE = Path(__file__).resolve().parent


def _shipped(name: str) -> Path:
    # A wheel has the folder inside the package; a checkout has it at the top level.
    packed = PACKAGE / name
    return packed if packed.is_dir() else PACKAGE.parent / name


TEMPLATES = _shipped("templates")
CATALOGS = _shipped("catalogs")


@cache
def beside_the_code(pattern: str) -> tuple[Path, ...]:
    """List the files that methods and components keep in their own folders, such as `wording.yaml`."""
    return tuple(sorted(path for folder in _folders() for path in folder.glob(pattern)))


@cache
def _folders() -> list[Path]:
    return [module.parent for module in PACKAGE.rglob("__init__.py")]
