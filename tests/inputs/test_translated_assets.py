"""Whatever is wrong with a logo or a font, the app can say so in German and in French."""

import base64
import io

import pytest
from fontTools.ttLib import TTFont
from PIL import Image

from report_engine.inputs.assets.font_files import read_font, shipped_font_files
from report_engine.inputs.assets.logos import read_logo
from report_engine.inputs.errors import message_of
from tests.inputs.translations import assert_translated


def svg(inner, frame='viewBox="0 0 10 10"'):
    return f'<svg xmlns="http://www.w3.org/2000/svg" {frame}>{inner}</svg>'.encode()


def styled(css):
    return svg(f"<style>{css}</style>")


def embedding(content):
    return svg(f'<image href="data:;base64,{base64.b64encode(content).decode()}"/>')


def png(width, height):
    content = io.BytesIO()
    Image.new("1", (width, height)).save(content, "PNG")
    return content.getvalue()


LOGOS = [
    ("logo.unknown_format", b"Firma"),
    ("logo.damaged", b"\x89PNG Firma"),
    ("logo.unusable", png(300, 300)[:50]),
    ("logo.too_many_pixels", png(6000, 5000)),
    ("logo.not_drawn", svg("<g/>", 'width="0" height="0"')),
    ("logo.glyphs_missing", svg("<text>歯車</text>")),
    ("logo.font_replaced", svg('<text font-family="Hausschrift">Firma</text>')),
    ("logo.refers_elsewhere", svg('<image href="bild.png"/>')),
    ("logo.inner_drawing", embedding(svg("<text>Firma</text>"))),
    ("logo.damaged_inner_picture", svg('<image href="data:image/png;base64,A"/>')),
    ("logo.variable_with_several_values", styled(".a{--c:red}.b{--c:blue;fill:var(--c)}")),
    ("logo.variable_without_value", styled(".a{fill:var(--c)}")),
    ("logo.animation", svg("<animate/>")),
    ("logo.html", svg("<foreignObject/>")),
    ("logo.css.colour", styled(".a{fill:oklch(0.5 0.1 20)}")),
    ("logo.css.function", styled(".a{opacity:calc(1)}")),
    ("logo.css.rule", styled("@layer a;")),
    ("logo.css.selector", styled("g:last-child{fill:red}")),
    ("logo.css.property", styled(".a{rotate:5deg}")),
    ("logo.css.clip_shape", styled(".a{clip-path:circle(5)}")),
    ("logo.css.transform", styled(".a{transform:rotate(1turn)}")),
    ("logo.css.picture", styled(".a{background:url(#b)}")),
    ("logo.css.nesting", styled(".a{.b{fill:red}}")),
    ("logo.css.effect", svg('<path vector-effect="non-scaling-stroke"/>')),
]


@pytest.mark.parametrize(("key", "content"), LOGOS, ids=[key for key, _ in LOGOS])
def test_a_logos_problems_are_translated(key, content):
    try:
        said = read_logo(content).warnings
    except ValueError as error:
        said = [message_of(error)]
    assert_translated(said, key)


def font_that_forbids_embedding():
    font, content = TTFont(shipped_font_files()[0].path), io.BytesIO()
    font["OS/2"].fsType = 2
    font.save(content)
    return content.getvalue()


@pytest.mark.parametrize(
    ("key", "content", "digest"),
    [
        ("font.no_outlines", lambda: b"Schrift", None),
        ("font.no_outlines", lambda: b"wOF2 Schrift", None),
        ("font.not_embeddable", font_that_forbids_embedding, None),
        ("font.changed_while_read", lambda: b"Schrift", "0" * 64),
    ],
)
def test_a_fonts_faults_are_translated(tmp_path, key, content, digest):
    (tmp_path / "a.ttf").write_bytes(content())
    with pytest.raises(ValueError) as refused:
        read_font(tmp_path / "a.ttf", digest)
    assert_translated([message_of(refused.value)], key)
