"""The files of data that a case names, such as a trace."""

from dataclasses import dataclass
from typing import Any

from ...inputs.errors import InputError, KeyPath, printable
from ...inputs.files import read_bytes
from ...inputs.locations import named_file
from ...inputs.yaml.tree import problem_at
from .supplies import Origin


@dataclass
class CaseData:
    origin: Origin
    tree: Any
    decimal: str | None
    encoding: str | None

    def content(self, key: KeyPath, name: str, limit: int) -> tuple[bytes, str]:
        origin = self.origin
        if origin.folder is None:
            if name in origin.embedded:
                return origin.embedded[name], name
            raise InputError(
                [problem_at(origin.file, self.tree, key, "names a file, but this case has to stand alone")]
            )
        path = origin.dependencies.add(named_file(origin.folder, name))
        try:
            return read_bytes(path, limit, str(key[0])), str(path)
        except InputError as error:
            raise InputError([problem_at(origin.file, self.tree, key, printable(str(error)))]) from None
