"""What WeasyPrint cannot do in a press comes back to the tests."""

import report_engine
from report_engine.document.pdf.press import take_warnings
from tests.support import calculated, example, write_case


def test_a_style_that_weasyprint_ignores_is_seen_once(tmp_path):
    (tmp_path / "own").mkdir()
    (tmp_path / "own/custom.css").write_text("h1 { no-such-property: 1 }")
    (tmp_path / "report-engine.yaml").write_text("templates: own")
    report_engine.render(calculated(write_case(tmp_path / "case.yaml", example("worm-gearbox/mixer"))))
    assert any("no-such-property" in warning for warning in take_warnings())
    assert take_warnings() == []
