"""Saving changes what was edited, and no other byte."""

import codecs

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from report_engine.inputs.errors import InputError
from report_engine.inputs.files import visible
from report_engine.inputs.yaml.editing import rewritten, tree_in, trees
from report_engine.inputs.yaml.tree import leaves, untyped
from report_engine.resources import beside_the_code
from tests.support import EXAMPLES, ROOT

ODD = """\
---
# Größen aus dem CAD
Method :   cam-indexer   # Munzinger\t
report: {"title": 'Tisch ''A''', number: 007,   project: "a\\tb", }
notes: |  # bleibt
  erste Zeile

  zweite
blank:
folded: ein langer
   Text
load:
  bodies:
  # der Teller
  - &plate
    shape: cylinder
    mass: &m 1,5 kg
      # count: 2

  # das Teil
  - {<<: *plate, mass: 2,5 kg, name: Teil}
  - <<: *plate
    offset: 1 m
  - *plate
  -   mass: *m
      tags: [a, b,
         c]   # drei
  empty: {}
  none: []
life: 20000 h
..."""
STARTERS = [*beside_the_code("starter.yaml"), ROOT / "templates/starters/own.yaml"]
TEXTS = [ODD, *(file.read_text("utf-8") for file in (*EXAMPLES, *STARTERS))]
CODECS = [
    ("utf-8", b""),
    ("utf-8", codecs.BOM_UTF8),
    ("cp1252", b""),
    ("utf-16-le", codecs.BOM_UTF16_LE),
    ("utf-16-be", codecs.BOM_UTF16_BE),
]
TYPED = st.one_of(
    st.sampled_from(
        ["18 kg", "1,5 kg", "-60 mm", "a: b", "#3", "Linie #3", "null", "*x", "Łódź 中", "a\nb", "'", '"', "{", "- x"]
    ),
    st.text(st.characters(exclude_categories=["Cs"]), min_size=1, max_size=8).map(visible).map(str.strip).filter(bool),
)


@st.composite
def files(draw):
    text = draw(st.sampled_from(TEXTS) | st.just(ODD))
    text = text.replace("\n  ", draw(st.sampled_from(["\n  ", "\n  ", "\n\u00a0\u00a0"])) if text != ODD else "\n  ")
    text = text.replace("\n", draw(st.sampled_from(["\n", "\r\n", "\r", " \r\n"])))
    codec, mark = draw(st.sampled_from(CODECS))
    content = mark + text.encode(codec, "replace")
    return content, "utf-8" if content.isascii() else codec


def edited(content, change, encoding=None):
    old = tree_in(content, "case.yaml", encoding)
    new = trees.editable(old)
    change(new)
    return rewritten(content, "case.yaml", encoding, old, new)


def tree_of(content):
    return tree_in(content, "case.yaml", None)


def places(tree, path=()):
    for step, inner in tree.items() if isinstance(tree, dict) else enumerate(tree) if isinstance(tree, list) else ():
        yield (*path, step)
        yield from places(inner, (*path, step))


@settings(max_examples=200)
@given(files(), st.data(), TYPED)
def test_one_key_changes_within_one_line(file, data, typed):
    content, codec = file
    before = dict(leaves(tree_of(content)))
    path = data.draw(st.sampled_from(sorted(before, key=str)))
    assert edited(content, lambda tree: trees.put(tree, path, before[path])) == content
    after = edited(content, lambda tree: trees.put(tree, path, typed))
    assert dict(leaves(tree_of(after))) == before | {path: typed}
    if b"&" not in content:
        old, new = (one.decode(codec).splitlines(keepends=True) for one in (content, after))
        changed = [pair for pair in zip(old, new, strict=True) if pair[0] != pair[1]]
        assert len(changed) == (typed != before[path])
        for was, now in changed:
            start = was.index(f"{path[-1]}:") + len(f"{path[-1]}:")
            assert now[:start] == was[:start] and now.endswith(was[len(was.rstrip()) :])
            assert " # " not in was or now.endswith(was[was.index(" # ") :])


@settings(max_examples=300)
@given(files(), st.data())
def test_any_edits_read_back(file, data):
    old = tree_of(file[0])
    new = trees.editable(old)
    contents = TYPED | st.sampled_from([{}, [], {"a": "1", "b": [{"c": "2,5"}, "d"]}])
    for _ in range(data.draw(st.integers(1, 5))):
        path = data.draw(st.sampled_from(list(places(new)) or [("method",)]))
        kind = data.draw(st.sampled_from(["put", "below", "remove", "append", "move"]))
        if kind == "remove" or not new:
            trees.remove(new, path)
        elif kind == "move":
            trees.move(new, path, data.draw(st.sampled_from([-1, 1])))
        elif kind == "append":
            trees.append(new, path, data.draw(contents))
        else:
            trees.put(new, path if kind == "put" else (*path, "further"), data.draw(contents))
    assert untyped(tree_of(rewritten(file[0], "case.yaml", None, old, new))) == untyped(new)


BODIES = """\
load:
  bodies:
    - name: A  # first
      mass: 1 kg
    # about B
    - {name: B, mass: 2,5 kg}
  # friction: later
life: 1 h
"""
A, B = ("load", "bodies", 0), ("load", "bodies", 1)


@pytest.mark.parametrize(
    ("change", "old", "new"),
    [
        (lambda tree: trees.put(tree, (*B, "mass"), "3,5 kg"), "2,5 kg", '"3,5 kg"'),
        (lambda tree: trees.put(tree, (*B, "count"), "2"), "kg}", "kg, count: 2}"),
        (lambda tree: trees.put(tree, (*A, "count"), "2"), "1 kg\n", "1 kg\n      count: 2\n"),
        (lambda tree: trees.put(tree, ("drive", "flywheel"), "1"), "1 h\n", "1 h\ndrive:\n  flywheel: 1\n"),
        (lambda tree: trees.remove(tree, (*A, "mass")), "      mass: 1 kg\n", ""),
        (lambda tree: trees.remove(tree, (*A, "name")), "name: A  # first", "# first"),
        (lambda tree: trees.remove(tree, (*B, "name")), "name: B, ", ""),
        (lambda tree: trees.remove(tree, B), "    - {name: B, mass: 2,5 kg}\n", ""),
        (lambda tree: trees.append(tree, A[:2], {"name": "C"}), "kg}\n", "kg}\n    - {name: C}\n"),
        (
            lambda tree: trees.move(tree, B, -1),
            "- name: A  # first\n      mass: 1 kg\n    # about B\n    - {name: B, mass: 2,5 kg}",
            "# about B\n    - {name: B, mass: 2,5 kg}\n    - name: A  # first\n      mass: 1 kg",
        ),
    ],
)
@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
def test_the_text_that_each_edit_gives(change, old, new, line_end):
    stored, wanted = (text.replace("\n", line_end).encode() for text in (BODIES, BODIES.replace(old, new)))
    assert edited(stored, change) == wanted


def test_a_key_that_is_added_and_removed_leaves_no_trace():
    def change(tree):
        trees.put(tree, ("reducer", "service", "duty"), "60 %")
        trees.remove(tree, ("reducer", "service", "duty"))

    assert edited(BODIES.encode(), change) == BODIES.encode()


def test_an_alias_keeps_its_value_when_its_anchor_changes():
    after = edited(b"a: &m 1 kg\nb: *m\n", lambda tree: trees.put(tree, ("a",), "2 kg"))
    assert after == b"a: &m 2 kg\nb: 1 kg\n"


def test_the_code_page_stays_and_what_it_lacks_is_escaped():
    after = edited(b"title: x\n", lambda tree: trees.put(tree, ("title",), "Łódź 中"), "cp1250")
    assert after == 'title: "Łódź \\u4e2d"\n'.encode("cp1250")


def test_a_file_of_comments_gets_its_first_key():
    new = trees.Keys()
    trees.put(new, ("company", "colour"), "#123456")
    assert rewritten(b"# none yet", "s.yaml", None, None, new) == b'# none yet\ncompany:\n  colour: "#123456"\n'


def test_a_change_that_would_garble_other_text_is_refused():
    with pytest.raises(InputError, match="text editor"):
        edited("title: Grüße\n".encode("cp1252"), lambda tree: trees.put(tree, ("encoding",), "koi8-r"))


@pytest.mark.parametrize(
    ("change", "lines"),
    [
        (lambda tree: trees.remove(tree, ("a", 0)), "B  # b"),
        (lambda tree: trees.remove(tree, ("a", 1)), "A  # a"),
        (lambda tree: trees.move(tree, ("a", 0), 1), "B,  # b\n  A  # a"),
        (lambda tree: trees.append(tree, ("a",), "C"), "A,  # a\n  B,  # b\n  C"),
    ],
)
def test_in_brackets_a_comment_stays_with_its_entry(change, lines):
    assert edited(b"a: [\n  A,  # a\n  B  # b\n]\n", change) == f"a: [\n  {lines}\n]\n".encode()
