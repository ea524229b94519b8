"""A draft is a case with its unsaved edits. It is calculated from the very bytes that saving would write."""

from functools import cached_property

from pydantic import Base64Bytes, BaseModel, Field

from ...inputs.encodings import ASSUMED, known
from ...inputs.errors import InputError, Problem, message_of, refusal
from ...inputs.messages import Message
from ...inputs.yaml.editing import rewritten, tree_in
from ...inputs.yaml.tree import MAX_BYTES, at
from ...study.evaluation import evaluate
from ...study.loading.files import as_case
from ...study.loading.loader import load_file
from ...study.records import Loaded, Study
from .edits import Edit, edited
from .folder import Project


class Sent(BaseModel):
    """The browser sends a case and its edits with every request, so the server has nothing to lose."""

    case: str
    opened: Base64Bytes = Field(max_length=MAX_BYTES)
    """This is the file as it was when it was opened."""
    edits: list[Edit] = []


class RejectedEditError(InputError):
    """An edit does not fit the file, so the page takes it back."""


class Draft:
    def __init__(self, project: Project, sent: Sent) -> None:
        self.path = project.case(sent.case)
        self.origin = project.origin(self.path)
        file, encoding = str(self.path), self.origin.settings.encoding_of(sent.opened)
        old = tree_in(sent.opened, file, encoding)
        if old is not None and "defines" in as_case(old, file):
            raise refusal(file, Message("project.method_file"))
        try:
            self.tree = edited(old, sent.edits, self.origin)
            if self.tree.get("encoding") != at(old, ("encoding",)):  # the same bytes are now other letters
                encoding = known(str(self.tree.get("encoding"))) or self.origin.settings.encoding or ASSUMED
                old = tree_in(sent.opened, file, encoding)
                self.tree = edited(old, sent.edits, self.origin)
            self.content = rewritten(sent.opened, file, encoding, old, self.tree)
        except InputError as error:
            raise RejectedEditError(error.problems) from None
        except ValueError as error:
            raise RejectedEditError([Problem("", None, None, message_of(error))]) from None

    @cached_property
    def loaded(self) -> Loaded:
        settings = self.origin.settings
        return load_file(self.path, settings=settings if settings.file else None, unsaved=self.content)

    @cached_property
    def study(self) -> Study:
        return evaluate(self.loaded)
