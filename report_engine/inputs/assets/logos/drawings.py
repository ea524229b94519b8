"""SVG logos: reading them safely, and telling the plain ones, which the PDF can keep as curves."""

import base64
import re
from collections.abc import Iterator
from typing import NamedTuple
from urllib.parse import unquote_to_bytes
from xml.etree.ElementTree import Element, tostring

from defusedxml import ElementTree

from ...encodings import encoding_of
from .pictures import data_address, is_picture, printable_picture

SVG = "{http://www.w3.org/2000/svg}"
_NOT_A_LOGO = "is neither a PNG nor a JPEG, GIF, TIFF, WebP or plain SVG file"
_LARGEST = 20_000_000
_ELSEWHERE = re.compile(r"url\(\s*+['\"]?+\s*+(?!#|data:)|@import", re.I)
_DOCTYPE = re.compile(r"<!DOCTYPE[^\[>]*\[(.*?)\]\s*>", re.S)
_ENTITY = re.compile(r"""<!ENTITY\s+([\w.-]+)\s+(?:"([^"&%<]{0,2000})"|'([^'"&%<]{0,2000})')\s*>""")
_DEFINITION = re.compile(r"(?<![\w-])(--[\w-]+)\s*:\s*([^;{}]*);?")
_VARIABLE = re.compile(r"var\(\s*(--[\w-]+)\s*(?:,((?:[^()]|\((?![^()]*--)[^()]*\))*))?\)")
_UNPRINTABLE_STYLES = {
    r"(?<![\w-])(device-cmyk|icc-color|color-mix|color|lab|lch|oklab|oklch|hwb|light-dark)\(": "the CSS colour {}()",
    r"\b(calc|min|max|clamp|env)\(": "the CSS function {}()",
    r"@(keyframes|supports|layer|container|scope)\b": "the CSS rule @{}",
    r"@(media)\b(?![^{]*prefers-color-scheme:\s*dark)": "the CSS rule @{}",
    r"(:(?:not|is|where|has|nth-[\w-]+|last-[\w-]+|first-of-type|only-[\w-]+)|~(?!=))[^{};]*\{": "the CSS selector {}",
    r"(?<![\w-])(transform-box|rotate|scale|translate|d|r|cx|cy|x|y|rx|ry)\s*:": "the CSS property {}",
    r"clip-path\s*[:=]\s*(?!url|none)(\w+)\(": "the CSS shape {}() as a clip path",
    r"(?<![\w-])transform\s*:[^;}]*?(%|turn|rad|em\b|[XYZ]\(|3d\()": "a CSS transform with {}",
    r"(?<![\w-])(background(?:-image)?)\s*:[^;}]*url": "a picture in the CSS property {}",
    r"(?:^|\})\s*+[^@{}]*+\{[^{}]*+(\{)": "nested CSS rules",
    r"(non-scaling-stroke)": "the effect {}",
    r"((?:linear|radial|conic)-gradient)\(": "the CSS function {}()",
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


def name_of(element: Element) -> str | None:
    """None for an element that is some editor's own."""
    return element.tag.removeprefix(SVG) if element.tag.startswith(SVG) else None


def source_of(root: Element) -> str:
    return tostring(root, encoding="unicode")


def parse(content: bytes, depth: int = 0) -> Drawing:
    expanded = _with_entities_written_out(content)
    try:
        root = ElementTree.fromstring(expanded or content)
    except (ElementTree.ParseError, ValueError, LookupError):
        raise ValueError(_NOT_A_LOGO) from None
    if root.tag != f"{SVG}svg":
        raise ValueError(_NOT_A_LOGO)
    has_variables = _write_out_variables(root)
    for element in root.iter():
        _refuse_unprintable(element)
        _embed(element, depth)
    return Drawing(root, bool(expanded) or has_variables)


def _with_entities_written_out(content: bytes) -> str | None:
    """Illustrator names its namespaces by entities. One that is nested, external or in a text is left to be refused."""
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
    yield from (f"{name}={value}" for name, value in element.items() if name[0] != "{" and name not in ("href", "id"))
    if name_of(element) == "style":
        yield re.sub(r"(?s)/\*.*?\*/", "", element.text or "")


def _write_out_variables(root: Element) -> bool:
    texts = [text for element in root.iter() for text in _styles(element)]
    if not any("var(" in text for text in texts):
        return False
    values: dict[str, str] = {}
    for name, value in (found for text in texts for found in _DEFINITION.findall(text)):
        if values.setdefault(name, value.strip()) != value.strip():
            raise ValueError(f"gives the CSS variable {name} several values; write out its colours")

    def written_out(text: str) -> str:
        text = _DEFINITION.sub("", text)
        for _ in range(5):
            text = _VARIABLE.sub(lambda found: values.get(found[1], found[2] or found[0])[:200].strip(), text)
            if len(text) > _LARGEST:
                break
        if "var(" in text:
            raise ValueError("uses a CSS variable, var(), that has no plain value; write out its colours")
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
        feature = f"an animation, <{name}>"
    elif name == "foreignObject" and "requiredExtensions" not in element.attrib:  # a browser skips those
        feature = "HTML, in a <foreignObject>"
    for text in _styles(element):
        if _ELSEWHERE.search(text):
            raise ValueError("refers to another file or address; embed what it needs")
        for pattern, description in _UNPRINTABLE_STYLES.items():
            if found := re.search(pattern, text):
                feature = description.format(found[1])
    if feature:
        raise ValueError(f"uses {feature}, which the PDF cannot print; remove it, or save the logo as PNG")


def _embed(element: Element, depth: int) -> None:
    for attribute, link in element.items():
        if not attribute.endswith("href") or name_of(element) in ("a", None) or link.startswith("#"):
            continue
        if not link.startswith("data:"):
            raise ValueError("refers to another file or address; embed what it needs")
        kind, _, data = link.partition(",")
        content = (
            base64.b64decode(unquote_to_bytes(data) + b"==") if kind.endswith("base64") else unquote_to_bytes(data)
        )
        if is_picture(content):
            element.set(attribute, data_address(*printable_picture(content)))
            continue
        inner = parse(content, depth + 1).root if depth < 2 else None
        if inner is None or any(name_of(one) in ("text", "image") for one in inner.iter()):
            raise ValueError("has an SVG inside it with text or pictures of its own; save the logo as PNG")
        element.set(attribute, data_address("image/svg+xml", source_of(inner).encode()))


def is_plain(root: Element) -> bool:
    """Whether it has only shapes in solid colours. Anything more, WeasyPrint may draw wrongly and say nothing."""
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
    own = [
        (name, value) for name, value in attributes.items() if name != "style" and not name.startswith(("{", "data-"))
    ]
    declared = (entry.partition(":")[::2] for entry in attributes.get("style", "").split(";") if entry.strip())
    return all(
        re.fullmatch(_PLAIN_PROPERTIES.get(name.strip(), "(?!)"), value.strip(), re.S | re.I)
        for name, value in (*own, *declared)
    )
