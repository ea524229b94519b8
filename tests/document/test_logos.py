"""A logo prints as a browser draws it. Each sample is red on the left and blue on the right."""

import base64
import io

import numpy as np
import pypdf
import pytest
from PIL import Image

from report_engine.archive.report_pdf import Draft, print_draft
from report_engine.inputs.assets.logos import read_logo

RED, BLUE = (255, 0, 0), (0, 0, 255)
LEFT, RIGHT = '<rect width="50" height="40" {}/>', '<rect x="50" width="50" height="40" {}/>'


def svg(body):
    names = 'xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"'
    return f'<svg {names} viewBox="0 0 100 40">{body}</svg>'.encode()


def halves(left, right, before=""):
    return svg(before + LEFT.format(left) + RIGHT.format(right))


def saved(image, form, **options):
    content = io.BytesIO()
    image.save(content, form, **options)
    return content.getvalue()


def inside_svg(content):
    return svg(
        f'<image width="100" height="40" xlink:href="data:image/x;base64,{base64.b64encode(content).decode()}"/>'
    )


PICTURE = Image.new("RGB", (100, 40), RED)
PICTURE.paste(BLUE, (50, 0, 100, 40))
UPSIDE_DOWN = Image.Exif()
UPSIDE_DOWN[0x0112] = 3
GRADIENT = """<linearGradient id="a"><stop offset=".4" stop-color="red"/><stop offset=".6" stop-color="blue"/>
</linearGradient><linearGradient id="b" xlink:href="#a" x1="0" x2="100" gradientUnits="userSpaceOnUse"/>"""
SAMPLES = {
    "CMYK": saved(PICTURE.convert("CMYK"), "JPEG", quality=95),
    "GIF": saved(PICTURE, "GIF"),
    "TIFF": saved(PICTURE.convert("CMYK"), "TIFF"),
    "WebP": saved(PICTURE, "WEBP", lossless=True),
    "turned by its camera": saved(PICTURE.rotate(180), "JPEG", exif=UPSIDE_DOWN, quality=95),
    "CMYK in an SVG": inside_svg(saved(PICTURE.convert("CMYK"), "JPEG", quality=95)),
    "TIFF in an SVG": inside_svg(saved(PICTURE, "TIFF")),
    "a gradient that inherits": halves('fill="url(#b)"', 'style="fill:url(#b)"', GRADIENT),
    "variables": halves('fill="var(--a)"', 'style="fill:var(--b, rgb(0 0 255))"', "<style>:root{--a:red}</style>"),
    "a CSS transform": halves(
        'fill="blue" style="transform:translate(50px,0)"', 'fill="red" transform="translate(-50)"'
    ),
}


def printed(content):
    pdf = print_draft(Draft(f'<img src="{read_logo(content).address}">', b"", b"", {}, None)).pdf
    [picture] = pypdf.PdfReader(io.BytesIO(pdf)).pages[0].images
    stored = picture.indirect_reference.get_object()
    assert stored["/ColorSpace"] in ("/DeviceRGB", "/DeviceGray") and stored["/BitsPerComponent"] == 8
    image = picture.image.convert("RGB")
    return [image.getpixel((image.width * quarter // 4, image.height // 2)) for quarter in (1, 3)]


@pytest.mark.parametrize("content", SAMPLES.values(), ids=SAMPLES)
def test_it_prints_in_its_colours_and_in_rgb(content):
    assert np.abs(np.subtract(printed(content), [RED, BLUE])).max() <= 4


@pytest.mark.parametrize("wrap", [bytes, inside_svg])
def test_sixteen_bits_of_grey_keep_their_shades(wrap):
    levels = np.repeat(np.repeat(np.array([[0x4000, 0xC000]], np.uint16), 40, 0), 50, 1)
    assert printed(wrap(saved(Image.fromarray(levels), "PNG"))) == [(64,) * 3, (191,) * 3]


def test_illustrators_entities_are_written_out_and_plain_shapes_stay_curves():
    prologue = b'<!DOCTYPE svg PUBLIC "-" "svg11.dtd" [<!ENTITY ns_ai "http://ns.adobe.com/">]>'
    address = read_logo(prologue + halves('fill="red"', "").replace(b"<svg ", b'<svg xmlns:i="&ns_ai;" ')).address
    assert address.startswith("data:image/svg+xml") and b'fill="red"' in base64.b64decode(address.partition(",")[2])


@pytest.mark.parametrize(
    ("content", "feature"),
    [
        (halves('fill="device-cmyk(0 1 1 0)"', ""), "device-cmyk"),
        (halves('style="fill:oklch(60% 0.2 30)"', ""), "oklch"),
        (halves('fill="var(--unknown)"', ""), "CSS variable"),
        (svg('<foreignObject width="9" height="9"/>'), "foreignObject"),
        (svg('<rect><animate attributeName="x"/></rect>'), "animation"),
        (svg("<style>rect:nth-child(2){fill:red}</style>"), "nth-child"),
        (svg('<text y="20">株式</text>'), "U\\+5F0F.*'fonts'"),
        (b'<!DOCTYPE svg [<!ENTITY a "x"><!ENTITY b "&a;&a;">]>' + halves('id="&b;"', ""), "plain SVG"),
    ],
    ids=lambda held: held if isinstance(held, str) else "",
)
def test_what_cannot_be_printed_is_named(content, feature):
    with pytest.raises(ValueError, match=feature):
        read_logo(content)


def test_text_in_a_font_that_is_not_at_hand_gets_a_warning():
    assert "'Frutiger'" in read_logo(svg('<text y="20" font-family="Frutiger, sans-serif">Acme</text>')).warnings[0]
    assert read_logo(svg('<text y="20" font-family="DejaVu Sans">Acme</text>')).warnings == []
