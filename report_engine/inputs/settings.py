"""The settings in `report-engine.yaml` are what a company sets once."""

import re
from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated, Any, NamedTuple

from pydantic import BeforeValidator, Discriminator, Tag

from .assets.font_files import FontFile, read_font
from .assets.logos import MAX_LOGO_BYTES, read_logo
from .catalogs.sources import FileEntry, Source, source_of
from .defaults import DEFAULT_COLOUR, BuiltIn
from .encodings import declared_in, garbling
from .errors import InputError, KeyPath, Problem, collecting, message_of, quoted, suggestion
from .fields import Choice, Decimal, Encoding, FreeText, Language, Name, Words, key
from .files import decode, read_bytes
from .locations import Dependencies, case_files, is_folder, named_file, settings_file
from .messages import Listed, Message
from .method_files import name_defined_in
from .model import Model, validate
from .yaml.reader import read_yaml
from .yaml.tree import MAX_BYTES, at, problem_at


class _Colour(FreeText):
    def read(self, text: str, context: Mapping[str, Any]) -> str:
        from PIL.ImageColor import colormap

        spelled = colormap.get(text.strip().lower(), text.strip())
        if isinstance(spelled, tuple):  # Pillow replaces a name's entry once it has parsed it
            spelled = bytes(spelled).hex()
        match = re.fullmatch(r"#?([0-9a-f]{6}|[0-9a-f]{3})", spelled.lower())
        if not match:
            raise ValueError(Message("settings.no_colour", found=quoted(text)))
        return "#" + (match[1] if len(match[1]) == 6 else "".join(digit * 2 for digit in match[1]))


def one_or_more(found: Any) -> Any:
    return found if isinstance(found, list) else [found]


def _lines(found: Any) -> Any:
    return "\n".join(found) if isinstance(found, list) and all(isinstance(line, str) for line in found) else found


class Company(Model):
    name: Words | None = key("The company's name.", "Beispiel Maschinenbau GmbH", None)
    address: Annotated[Words, BeforeValidator(_lines)] | None = key("Its address.", "Werkstraße 1", None)
    logo: Name | None = key("A picture or an SVG file, relative to the settings.", "logo.svg", None)
    colour: Annotated[str, _Colour()] = key("The colour of headings and plots.", "#1f4e79", DEFAULT_COLOUR)


_NameOrFile = Annotated[
    Annotated[Words, Tag("<or name>")] | Annotated[FileEntry, Tag("<or file>")],
    Discriminator(lambda found: "<or file>" if isinstance(found, dict) else "<or name>"),
]


class SettingsFile(Model):
    company: Company | None = key("The company that signs the reports.", {}, None)
    language: Language | None = key("The language of reports.", "de", None)
    decimal: Decimal | None = key("Settles ambiguous numbers.", "comma", None)
    encoding: Encoding | None = key("The code page of files that are not Unicode.", "windows-1250", None)
    author: Words | None = key("The author of reports that name none.", "Konstruktion", None)
    catalogs: dict[str, Annotated[list[_NameOrFile], BeforeValidator(one_or_more)]] = key("Files by method.", {}, {})
    methods: Annotated[list[Name], BeforeValidator(one_or_more)] = key(
        "Files or folders of your own methods.", "methods", []
    )
    templates: Name | None = key("A folder that overrides the shipped templates.", "templates", None)
    fonts: Annotated[list[Name], BeforeValidator(one_or_more)] = key("Further font files.", ["NotoSansSC.ttf"], [])
    paper: Annotated[str, Choice("A4", "Letter")] = key("The size of the PDF's pages.", "Letter", "A4")


class Look(NamedTuple):
    """The look is what the settings change about a report's appearance."""

    company: Company = Company.model_construct()
    logo: str | None = None
    templates: Path | None = None
    fonts: tuple[FontFile, ...] = ()
    paper: str = "A4"


class Settings(NamedTuple):
    look: Look = Look()
    language: str | None = None
    decimal: str | None = None
    author: str | None = None
    catalogs: Mapping[str, list[Source]] = {}
    encoding: str | None = None
    warnings: tuple[Problem, ...] = ()
    file: Path | None = None
    methods: Mapping[str, Path] = {}
    """These are the company's own methods, by name."""

    def encoding_of(self, content: bytes) -> str | None:
        """Give the encoding of a case or a method. Its own key counts first."""
        return declared_in(content) or self.encoding


def load_settings(folder: Path, built_in: BuiltIn, dependencies: Dependencies) -> Settings:
    path = settings_file(folder)
    if path is None:
        return Settings()
    file = str(path)
    content = read_bytes(dependencies.add(path), MAX_BYTES, "settings file")
    encoding = declared_in(content)
    tree, problems = read_yaml(decode(content, file, encoding), file)
    warnings = garbling(content, file, encoding)
    tree = {} if tree is None else tree

    def complain(where: KeyPath, message: Message) -> None:
        problems.append(problem_at(file, tree, where, message))

    problems.extend(_unquoted_colour(tree, file))
    with collecting(problems):
        typed = validate(SettingsFile, tree, file, None)

    @contextmanager
    def about(name: str, *where: str | int) -> Iterator[None]:
        try:
            yield
        except ValueError as error:
            complain(where, Message("problems.at", place=quoted(name), message=message_of(error)))

    fonts = []
    for index, name in enumerate(one_or_more(tree.get("fonts")) if isinstance(tree, dict) else ()):
        if type(name) is str:
            with about(name, "fonts", index):
                font = dependencies.add(named_file(path.parent, name.strip()))
                fonts.append(read_font(font, dependencies.get(font)))
    logo = templates = None
    if name := _name_at(tree, "company", "logo"):
        with about(name, "company", "logo"):
            picture = read_bytes(dependencies.add(named_file(path.parent, name)), MAX_LOGO_BYTES, "logo")
            logo, remarks = read_logo(picture, tuple(fonts))
            warnings += [problem_at(file, tree, ("company", "logo"), remark) for remark in remarks]
    if name := _name_at(tree, "templates"):
        templates = dependencies.add_folder(named_file(path.parent, name))
        if not is_folder(templates):
            complain(("templates",), Message("settings.no_folder", name=quoted(name)))
    own: dict[str, Path] = {}
    for index, name in enumerate(one_or_more(tree.get("methods")) if isinstance(tree, dict) else ()):
        if type(name) is str:
            with about(name, "methods", index):
                _add_methods(own, named_file(path.parent, name.strip()), built_in.reserved)
    methods = [*built_in.catalogs, *own]
    listed = tree.get("catalogs") if isinstance(tree, dict) else None
    for method in listed if isinstance(listed, dict) else ():
        if method not in methods:
            unknown = Message("settings.unknown_method", methods=Listed(methods), hint=suggestion(method, methods))
            complain(("catalogs", method), unknown)
    if problems:
        raise InputError(problems)
    look = Look(typed.company or Look().company, logo, templates, tuple(fonts), typed.paper)
    catalogs = {
        method: [source_of(entry, path.parent, typed.encoding) for entry in entries]
        for method, entries in typed.catalogs.items()
    }
    return Settings(
        look, typed.language, typed.decimal, typed.author, catalogs, typed.encoding, tuple(warnings), path, own
    )


def _add_methods(own: dict[str, Path], listed: Path, built_in: Collection[str]) -> None:
    if not is_folder(listed) and name_defined_in(listed) is None:
        read_bytes(listed, MAX_BYTES, "method")
        raise ValueError(Message("settings.no_method"))
    for file in case_files(listed) if is_folder(listed) else [listed]:
        if (name := name_defined_in(file)) is None:
            continue
        if name in built_in:
            raise ValueError(Message("settings.reserved_name", file=file.name, name=quoted(name)))
        if own.setdefault(name, file).resolve() != file.resolve():
            raise ValueError(
                Message("settings.defined_twice", first=str(own[name]), second=str(file), name=quoted(name))
            )


def _name_at(tree: Any, *path: str) -> str | None:
    """Take a file's name from the tree, so that a missing file is reported in the same run as a faulty key."""
    found = at(tree, path)
    return found.strip() if type(found) is str else None


def _unquoted_colour(tree: Any, file: str) -> list[Problem]:
    company = tree.get("company") if isinstance(tree, dict) else None
    if isinstance(company, dict) and company.get("colour", "") is None:
        return [problem_at(file, tree, ("company", "colour"), Message("settings.unquoted_colour"))]
    return []
