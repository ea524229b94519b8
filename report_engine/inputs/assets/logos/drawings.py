"""An SVG logo is read safely, and refused if it cannot be printed. The PDF can keep a plain one as curves."""

import base64
import re
from collections.abc import Iterator
from typing import NamedTuple
from urllib.parse import unquote_to_bytes
from xml.etree.ElementTree import Element, tostring

from defusedxml import ElementTree

from ...encodings import encoding_of
from ...errors import message_of
from ...messages import Message
from .pictures import data_address, is_picture, printable_picture

SVG = "{http://www.w3.org/2000/svg}"
_LARGEST = 20_000_000
_ELSEWHERE = re.compile(r"url\(\s*+['\"]?+\s*+(?!#|data:)|@import", re.I)
_DOCTYPE = re.compile(r"<!DOCTYPE[^\[>]*\[(.*?)\]\s*>", re.S)
_ENTITY = re.compile(r"""<!ENTITY\s+([\w.-]+)\s+(?:"([^"&%<]{0,2000})"|'([^'"&%<]{0,2000})')\s*>""")
_DEFINITION = re.compile(r"(?<![\w-])(--[\w-]+)\s*:\s*([^;{}]*);?")
_VARIABLE = re.compile(r"var\(\s*(--[\w-]+)\s*(?:,((?:[^()]|\((?![^()]*--)[^()]*\))*))?\)")
# Each pattern has the key of the message that names what its group finds.
_UNPRINTABLE_STYLES = {
    r"(?<![\w-])(device-cmyk|icc-color|color-mix|color|lab|lch|oklab|oklch|hwb|light-dark)\(": "logo.css.colour",
    r"\b(calc|min|max|clamp|env)\(": "logo.css.function",
    r"@(keyframes|supports|layer|container|scope)\b": "logo.css.rule",
    r"@(media)\b(?![^{]*prefers-color-scheme:\s*dark)": "logo.css.rule",
    r"(:(?:not|is|where|has|nth-[\w-]+|last-[\w-]+|first-of-type|only-[\w-]+)|~(?!=))[^{};]*\{": "logo.css.selector",
    r"(?<![\w-])(transform-box|rotate|scale|translate|d|r|cx|cy|x|y|rx|ry)\s*:": "logo.css.property",
    r"clip-path\s*[:=]\s*(?!url|none)(\w+)\(": "logo.css.clip_shape",
    r"(?<![\w-])transform\s*:[^;}]*?(%|turn|rad|em\b|[XYZ]\(|3d\()": "logo.css.transform",
    r"(?<![\w-])(background(?:-image)?)\s*:[^;}]*url": "logo.css.picture",
    r"(?:^|\})\s*+[^@{}]*+\{[^{}]*+(\{)": "logo.css.nesting",
    r"(non-scaling-stroke)": "logo.css.effect",
    r"((?:linear|radial|conic)-gradient)\(": "logo.css.function",
}
_ANIMATIONS = {"animate", "animateMotion", "animateTransform", "set"}

_PLAIN_ELEMENTS = {"g", "path", "rect", "circle", "ellipse", "line", "polyline", "polygon", "defs", "use"}
_UNSEEN_ELEMENTS = {"title", "desc", "metadata"}
_COLOUR, _NUMBER = r"none|#[0-9a-f]{3}|#[0-9a-f]{6}|black|white|red|green|blue", r"-?[0-9.]+(?:e-?[0-9]+)?(?:px)?"
_PLAIN_PROPERTIES = {
    **dict.fromkeys(("fill", "stroke"), _COLOUR),
    **dict.fromkeys(("x", "y", "width", "height", "cx", "cy", "r", "x1", "y1", "x2", "y2", "stroke-width"), _NUMBER),
    **dict.fromkeys(("opacity", "fill-opacity", "stroke-opacity"), "1"),
    **dict.fromkeys(("id", "class", "version", "points", "viewBox", "enable-background", "href"), ".*"),
    "d": r"[^Aa]*",  # WeasyPrint misdraws some arcs
    "transform": r"(?:\s*(?:matrix|translate|scale)\([-0-9.e, ]*\))*\s*",
    "fill-rule": "nonzero|evenodd",
    "clip-rule": "nonzero|evenodd",
    "stroke-linecap": "butt|round|square",
    "stroke-linejoin": "miter|round|bevel",
    "stroke-miterlimit": _NUMBER,
    "stroke-dasharray": "none",
}


class Drawing(NamedTuple):
    root: Element
    is_changed: bool
    """It is changed if its entities or CSS variables have been written out."""


def name_of(element: Element) -> str | None:
    """Give the name of an SVG element, or None for an element that is some editor's own."""
    return element.tag.removeprefix(SVG) if element.tag.startswith(SVG) else None


def source_of(root: Element) -> str:
    return tostring(root, encoding="unicode")


def parse(content: bytes, depth: int = 0) -> Drawing:
    """Read an SVG, or raise a ValueError. `depth` counts the drawings that it is embedded in."""
    expanded = _with_entities_written_out(content)
    try:
        root = ElementTree.fromstring(expanded or content)
    except (ElementTree.ParseError, ValueError, LookupError):
        raise ValueError(Message("logo.unknown_format")) from None
    if root.tag != f"{SVG}svg":
        raise ValueError(Message("logo.unknown_format"))
    has_variables = _write_out_variables(root)
    for element in root.iter():
        _refuse_unprintable(element)
        _convert_embedded_pictures(element, depth)
    return Drawing(root, bool(expanded) or has_variables)


def _with_entities_written_out(content: bytes) -> str | None:
    """Write out the entities by which Illustrator names its namespaces. Give None for a file without such entities.

    An entity that is nested, external or in a text is left for the parser to refuse.
    """
    text = content.decode(encoding_of(content, "latin-1"), "replace")
    doctype = _DOCTYPE.search(text, 0, 200_000)
    if not doctype or _ENTITY.sub("", doctype[1]).strip():
        return None
    entities = {name: double or single for name, double, single in _ENTITY.findall(doctype[1])}
    if text.count("&") * max(map(len, entities.values()), default=0) > _LARGEST:
        return None

    def in_tag(tag: re.Match[str]) -> str:
        return re.sub(r"&([\w.-]+);", lambda found: entities.get(found[1], found[0]), tag[0])

    return re.sub(r"<[^<>]*>", in_tag, text[doctype.end() :])


def _styles(element: Element) -> Iterator[str]:
    """Give each text of the element that may hold CSS: its attributes, and its content if it is a style sheet."""
    yield from (f"{name}={value}" for name, value in element.items() if name[0] != "{" and name not in ("href", "id"))
    if name_of(element) == "style":
        yield re.sub(r"(?s)/\*.*?\*/", "", element.text or "")


def _write_out_variables(root: Element) -> bool:
    """Replace each CSS variable by its value, and tell whether the drawing had any."""
    texts = [text for element in root.iter() for text in _styles(element)]
    if not any("var(" in text for text in texts):
        return False
    values: dict[str, str] = {}
    for name, value in (found for text in texts for found in _DEFINITION.findall(text)):
        if values.setdefault(name, value.strip()) != value.strip():
            raise ValueError(Message("logo.variable_with_several_values", name=name))

    def written_out(text: str) -> str:
        text = _DEFINITION.sub("", text)
        for _ in range(5):
            text = _VARIABLE.sub(lambda found: values.get(found[1], found[2] or found[0])[:200].strip(), text)
            if len(text) > _LARGEST:
                break
        if "var(" in text:
            raise ValueError(Message("logo.variable_without_value"))
        return text

    for element in root.iter():
        element.attrib |= {
            name: written_out(value) for name, value in element.items() if "--" in value and name != "id"
        }
        if name_of(element) == "style":
            element.text = written_out(element.text or "")
    return True


def _refuse_unprintable(element: Element) -> None:
    name, feature = name_of(element), None
    if name is None:
        return
    if name in _ANIMATIONS:
        feature = Message("logo.animation", name=name)
    elif name == "foreignObject" and "requiredExtensions" not in element.attrib:  # a browser skips those
        feature = Message("logo.html")
    for text in _styles(element):
        if _ELSEWHERE.search(text):
            raise ValueError(Message("logo.refers_elsewhere"))
        for pattern, key in _UNPRINTABLE_STYLES.items():
            if found := re.search(pattern, text):
                feature = Message(key, name=found[1])
    if feature:
        raise ValueError(Message("logo.unprintable", feature=feature))


def _convert_embedded_pictures(element: Element, depth: int) -> None:
    """Make each picture that the element embeds printable, and refuse a link to one outside the file."""
    for attribute, link in element.items():
        if not attribute.endswith("href") or name_of(element) in ("a", None) or link.startswith("#"):
            continue
        if not link.startswith("data:"):
            raise ValueError(Message("logo.refers_elsewhere"))
        content = _content_of(link)
        if is_picture(content):
            element.set(attribute, data_address(*printable_picture(content)))
            continue
        inner = parse(content, depth + 1).root if depth < 2 else None
        if inner is None or any(name_of(one) in ("text", "image") for one in inner.iter()):
            raise ValueError(Message("logo.inner_drawing"))
        element.set(attribute, data_address("image/svg+xml", source_of(inner).encode()))


def _content_of(address: str) -> bytes:
    kind, _, data = address.partition(",")
    if not kind.endswith("base64"):
        return unquote_to_bytes(data)
    try:
        return base64.b64decode(unquote_to_bytes(data) + b"==")
    except ValueError as error:
        raise ValueError(Message("logo.damaged_inner_picture", detail=message_of(error))) from None


def is_plain(root: Element) -> bool:
    """Tell whether it has only shapes in solid colours. WeasyPrint may draw anything more wrongly, and say nothing."""
    if "viewBox" not in root.attrib and root.attrib.keys() & {"width", "height"}:
        return False
    frame = {name: value for name, value in root.items() if name not in ("width", "height")}
    return _has_plain_properties(frame) and all(map(_is_plain_part, root))


def _is_plain_part(element: Element) -> bool:
    name = name_of(element)
    if name in _UNSEEN_ELEMENTS or (name is None and not any(map(name_of, element.iter()))):
        return True
    if name == "style":
        rules = re.findall(r"\s*\.[\w-]+\s*\{([^{}]*)\}\s*|(.)", (element.text or "").strip(), re.S)
        return all(not other and _has_plain_properties({"style": declared}) for declared, other in rules)
    return name in _PLAIN_ELEMENTS and _has_plain_properties(element.attrib) and all(map(_is_plain_part, element))


def _has_plain_properties(attributes: dict[str, str]) -> bool:
    properties = [
        (name, value) for name, value in attributes.items() if name != "style" and not name.startswith(("{", "data-"))
    ]
    for declaration in attributes.get("style", "").split(";"):
        if declaration.strip():
            name, _, value = declaration.partition(":")
            properties.append((name, value))
    return all(_is_plain_property(name.strip(), value.strip()) for name, value in properties)


def _is_plain_property(name: str, value: str) -> bool:
    return name in _PLAIN_PROPERTIES and bool(re.fullmatch(_PLAIN_PROPERTIES[name], value, re.S | re.I))
