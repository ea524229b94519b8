"""Files at and over the limits."""

import io
import zipfile

import pytest

from report_engine.inputs.catalogs.layout import lay_out
from report_engine.inputs.errors import InputError
from report_engine.inputs.spreadsheets import read_tables
from report_engine.inputs.yaml.reader import read_yaml
from tests.inputs.reading import TABLE, WORM, loaded, problems

BODY = "    - {shape: point, mass: 1 kg, radius: 1 m}\n"


def with_bodies(count):
    return TABLE.replace("life:", BODY * (count - 1) + "life:")


def with_variants(case, count):
    return case + "variants:\n" + "".join(f"  - {{name: v{at}, set: {{life: 900 h}}}}\n" for at in range(count))


def test_a_case_at_the_limits_is_read(tmp_path):
    content = with_bodies(1000).encode().ljust(1_000_000, b"#")
    assert len(loaded(tmp_path, content).case.load.bodies) == 1000


def test_twenty_levels_are_read():
    assert str(read_yaml("[" * 20 + "]" * 20, "case.yaml")[0]) == "[" * 20 + "]" * 20


ALIASES = "a0: &a0 x\n" + "".join(f"a{at + 1}: &a{at + 1} [{', '.join([f'*a{at}'] * 10)}]\n" for at in range(9))
OVER = {
    "1 MB": TABLE.encode().ljust(1_000_001, b"#"),
    "1,000 entries in a list": with_bodies(1001),
    "1,000 entries in a mapping": "".join(f"k{at}: 1\n" for at in range(1001)),
    "20 levels": "[" * 21 + "]" * 21,
    "100,000 nodes": ALIASES,
    "1,000,000": with_variants(with_bodies(1000), 300),
}


@pytest.mark.parametrize(("limit", "content"), OVER.items(), ids=OVER)
def test_a_refusal_names_the_limit(tmp_path, limit, content):
    [problem] = problems(tmp_path, content)
    assert f"limit of {limit}" in problem.message


def test_nesting_beyond_the_parsers_own_limit_names_ours(tmp_path):
    [problem] = problems(tmp_path, "[" * 100_000)
    assert "20 levels" in problem.message


def test_aliases_count_towards_the_depth(tmp_path):
    [problem] = problems(tmp_path, f"a: &a {'[' * 12}{']' * 12}\nb: {'[' * 12}*a{']' * 12}\n")
    assert "20 levels" in problem.message


def test_a_catalogue_at_the_limit_is_read():
    content = b"designation;ratio\n" + b"a;1\n" * 100_000 + b";\n" * 10
    assert len(lay_out(read_tables(content, "ratings.csv")[0], 0, "ratings.csv").rows) == 100_000


def sheet_of(rows):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/worksheets/sheet1.xml", '<row><c><v>1</v></c><c s="1"/></row>' * rows)
    return packed.getvalue()


@pytest.mark.parametrize("form", ["utf-8", "utf-16", "xlsx"])
def test_one_row_more_is_refused(form):
    content = sheet_of(100_002) if form == "xlsx" else ("designation;ratio\r\n" + "a;1\r\n" * 100_001).encode(form)
    with pytest.raises(InputError, match="limit of 100,000 rows"):
        read_tables(content, "ratings")


def test_the_rows_of_all_catalogues_count_together(tmp_path):
    rows = "".join(f"W{at};40\n" for at in range(101))
    (tmp_path / "a.csv").write_text(f"designation;ratio\n{rows}")
    [problem] = problems(tmp_path, f"{WORM}catalog: [{', '.join(['a.csv'] * 1000)}]\n")
    assert "limit of 100,000 rows" in problem.message
