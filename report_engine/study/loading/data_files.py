"""A case may name files of data, such as a trace."""

from dataclasses import dataclass
from typing import Any

from ...inputs.errors import InputError, KeyPath
from ...inputs.files import read_bytes
from ...inputs.locations import named_file
from ...inputs.messages import Message
from ...inputs.yaml.tree import problem_at
from .supplies import Origin


@dataclass
class CaseData:
    """This opens the files that a case names, in its folder or among those that came with its PDF."""

    origin: Origin
    tree: Any
    decimal: str | None
    encoding: str | None

    def content(self, key: KeyPath, name: str, limit: int) -> tuple[bytes, str]:
        origin = self.origin
        if origin.folder is None:
            if name in origin.embedded:
                return origin.embedded[name], name
            raise InputError([problem_at(origin.file, self.tree, key, Message("case.must_stand_alone"))])
        path = origin.dependencies.add(named_file(origin.folder, name))
        try:
            return read_bytes(path, limit, str(key[0])), str(path)
        except InputError as error:
            raise InputError([problem_at(origin.file, self.tree, key, error.problems[0].as_message())]) from None
