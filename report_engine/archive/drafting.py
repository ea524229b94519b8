"""From a study to all that its files need, short of laying out the pages."""

import datetime

from ..document.html import Composition
from ..document.report import Report
from ..methods.train import REDUCER
from ..sheet.sizing import Variant
from ..sheet.verdicts import Verdict
from ..study.canonical import canonical_case, changed_ratings
from ..study.evaluation import Study
from ..study.reserves import reserves
from ..study.results import result_of
from ..version import ARCHIVE_FORMAT, CASE_FORMAT, RESULT_FORMAT, __version__
from .contents import as_json, fingerprint
from .printing import Draft


def compose(study: Study, default_date: datetime.date | None) -> Composition:
    case = study.loaded.case
    report = Report(
        sizing=study.sizing,
        title_block=vars(case.report) | {"date": case.report.date or default_date},
        language=case.language,
        look=study.loaded.origin.settings.look,
        fingerprint=fingerprint(canonical_case(study)),
        variants=[Variant(name, other.sizing, changed_ratings(study, other)) for name, other in study.variants],
        reserves=reserves(study),
        reducer_left_out=REDUCER in study.loaded.supplies and REDUCER not in study.train.choices,
    )
    return Composition(report)


def draft(study: Study, name: str, composition: Composition) -> Draft:
    report = composition.report
    manifest = {
        "program": "report-engine",
        "version": __version__,
        "format": ARCHIVE_FORMAT,
        "case_format": CASE_FORMAT,
        "result_format": RESULT_FORMAT,
        "fingerprint": report.fingerprint,
        "headlines": {
            verdict.value: composition.voice.plain(composition.voice(f"headline.{verdict}")) for verdict in Verdict
        },
    }
    date = report.title_block["date"]
    day = date if isinstance(date, datetime.date) else None
    return Draft(composition.for_print(), canonical_case(study), as_json(result_of(study, name)), manifest, day)
