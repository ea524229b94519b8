"""The machine elements are written in the methods' language, each in a file of this folder."""

from dataclasses import replace
from functools import cache
from pathlib import Path

from ...language.compiler import Compiled
from ...language.reader import compile_text
from .corrections import CORRECTIONS

SHIPPED = Path(__file__).resolve().parent


@cache
def shipped(name: str) -> Compiled:
    """Compile one of our own method files. The tests run its examples, so that each command need not."""
    path = SHIPPED / f"{name}.method.yaml"
    compiled = compile_text(path.read_text("utf-8"), path.name, {}, is_ours=True)
    return compiled._replace(method=replace(compiled.method, corrections=CORRECTIONS.get(name, ())))
