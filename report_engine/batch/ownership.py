"""Telling our own files from others of the same name."""

from pathlib import Path

from ..inputs.errors import refusal

_MARKS = {
    ".html": b'<meta name="generator" content="report-engine',
    ".pdf": b"report-engine",
    ".json": b'"verdict": ',
    ".csv": b"verdict,selected",
    ".svg": b"Report Sans",
}


def refuse_if_foreign(path: Path, advice: str = "move it away, or use --force") -> None:
    try:
        ours = not path.exists() or (path.is_file() and _MARKS[path.suffix] in path.read_bytes())
    except OSError:
        ours = False
    if not ours:
        raise refusal(path, f"exists, and report-engine did not write it; {advice}")
