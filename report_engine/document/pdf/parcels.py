"""A parcel is what a press and its owner send each other through a pipe: a length, and then so many bytes."""

from typing import IO

WARNINGS = "warnings.txt"
"""A press writes WeasyPrint's warnings into this file in its folder."""

_LENGTH_BYTES = 8


def send(pipe: IO[bytes], parcel: bytes) -> None:
    """Write through a pipe without a buffer, so that a forked copy of the process has nothing left to write."""
    for part in len(parcel).to_bytes(_LENGTH_BYTES), parcel:
        rest = memoryview(part)
        while rest:
            rest = rest[pipe.write(rest) :]


def receive(pipe: IO[bytes]) -> bytes:
    """Wait for the next parcel. Raise an EOFError if the other end has gone."""
    return _read(pipe, int.from_bytes(_read(pipe, _LENGTH_BYTES)))


def _read(pipe: IO[bytes], count: int) -> bytes:
    pieces = []
    while count:
        if not (piece := pipe.read(min(count, 1 << 20))):
            raise EOFError
        pieces.append(piece)
        count -= len(piece)
    return b"".join(pieces)
