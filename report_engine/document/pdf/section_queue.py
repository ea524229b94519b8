"""A machine's sections are shared among the presses, except those that an earlier build has laid out."""

import json
from collections.abc import Callable, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import partial

from ...inputs.assets.font_files import FontFile
from ..keeping import Keep, key_of
from .pango import library_versions
from .press import in_a_press, possible_presses
from .sections import Outline, Section, outline_of, print_section, sections_of

_OUTLINE = "outline"


class SectionQueue:
    def __init__(
        self,
        html: str,
        fonts: Sequence[FontFile],
        drawings_in: Callable[[str], Mapping[str, str]],
        presses: int,
        keep: Keep | None,
    ) -> None:
        self._texts, self._fonts, self._drawings_in = sections_of(html), fonts, drawings_in
        self._presses = possible_presses(presses)
        libraries = library_versions() if self._texts and keep else None
        self._keep = keep if keep and libraries else Keep({})
        # A section's HTML has its styles, its logo and each plot's key in it.
        self._keys = {text: key_of(text, fonts, libraries) for text in self._texts}
        self._printed: list[Section] | None = None if self._texts else []

    def likely_outline(self) -> Outline:
        """Give the outline of the build before, if the sections to be printed leave a press free to go on with it.

        Otherwise print the sections, and give their own.
        """
        due = sum(key not in self._keep.before for key in self._keys.values())
        earlier: Outline = json.loads(self._keep.before.get(_OUTLINE, "[]"))
        if 0 < due < self._presses and len(earlier) == len(self._texts):
            return earlier
        return outline_of(self.sections())

    def sections(self) -> list[Section]:
        if self._printed is None:
            self._printed = self._print_all()
        return self._printed

    def _print_all(self) -> list[Section]:
        longest_first = sorted(self._texts, key=lambda text: -text.count("<td"))  # so that the presses end together
        by_text = dict(zip(longest_first, self._shared_out(longest_first), strict=True))
        sections = [by_text[text] for text in self._texts]
        self._keep.used[_OUTLINE] = json.dumps(outline_of(sections))
        return sections

    def _shared_out(self, texts: Sequence[str]) -> list[Section]:
        if self._presses == 1:
            return list(map(self._section, texts))
        threads = ThreadPoolExecutor(self._presses)  # each waits for a press
        try:
            return list(threads.map(self._section, texts))
        finally:
            threads.shutdown(wait=False, cancel_futures=True)

    def _section(self, text: str) -> Section:
        def printed() -> str:
            return in_a_press(partial(print_section, text, self._fonts), partial(self._drawings_in, text)).as_text()

        return Section.from_text(self._keep.text(self._keys[text], printed))
