"""Verdicts as JUnit XML. A case, or a machine's part, is a test. It fails exactly when it makes the exit code 1."""

from collections.abc import Sequence
from xml.etree import ElementTree

from ..inputs.errors import printable
from ..sheet.verdicts import Verdict, is_as_expected
from .checks import Checked, Finding


def junit_xml(checked: Sequence[Checked]) -> bytes:
    suite = ElementTree.Element("testsuite", name="report-engine")
    for one in checked:
        file = printable(one.case.as_posix())
        if one.finding is None:
            errors = [printable(str(problem)) for problem in one.problems]
            test = ElementTree.SubElement(suite, "testcase", classname="input", name=file, file=file)
            ElementTree.SubElement(test, "error", message=errors[0]).text = "\n".join(errors)
            continue
        for finding in one.parts or [one.finding]:
            name = f"{file}: {finding.name}" if one.parts else file
            test = ElementTree.SubElement(suite, "testcase", classname=finding.method, name=name, file=file)
            _describe(test, finding, one.finding.verdict, one.expected)
    suite.attrib["tests"] = str(len(suite))
    suite.attrib |= {f"{kind}s": str(len(suite.findall(f"*/{kind}"))) for kind in ("failure", "error")}
    suites = ElementTree.Element("testsuites", suite.attrib)
    suites.append(suite)
    ElementTree.indent(suites)
    return bytes(ElementTree.tostring(suites, "utf-8", xml_declaration=True))


def _describe(test: ElementTree.Element, finding: Finding, overall: str, expected: str | None) -> None:
    verdict = finding.verdict
    heading = f"{verdict}: {finding.products[0] or 'no unit'}" if finding.products else verdict
    lines = [f"{line.brief}. {line.remedy}" for line in finding.lines]
    text = "\n".join(map(printable, [heading, *lines, *finding.remarks]))
    # `expect` is about the whole case, so the parts that give it its verdict answer for it.
    answers_for_it = verdict == overall if expected else not Verdict(verdict).holds
    if answers_for_it and not is_as_expected(overall, expected):
        message = f"{verdict}, but {expected} is expected" if expected else verdict
        ElementTree.SubElement(test, "failure", message=message, type=verdict).text = text
    ElementTree.SubElement(test, "system-out").text = text
