"""Verdicts as JUnit XML. A case is a test case, and it fails exactly when it makes the exit code 1."""

from collections.abc import Sequence
from xml.etree import ElementTree

from ..inputs.errors import printable
from ..sheet.verdicts import is_as_expected
from .checking import Checked


def junit_xml(checked: Sequence[Checked]) -> bytes:
    suite = ElementTree.Element("testsuite", name="report-engine", tests=str(len(checked)))
    for one in checked:
        name = printable(one.case.as_posix())
        test = ElementTree.SubElement(
            suite, "testcase", classname=one.result.get("method", "input"), name=name, file=name
        )
        if one.problems:
            errors = [printable(str(problem)) for problem in one.problems]
            ElementTree.SubElement(test, "error", message=errors[0]).text = "\n".join(errors)
            continue
        verdict = one.result["verdict"]
        lines = [f"{line.brief}. {line.remedy}" for line in one.lines]
        text = "\n".join(map(printable, [f"{verdict}: {one.result['selected'] or 'no unit'}", *lines, *one.remarks]))
        if not is_as_expected(verdict, one.expected):
            message = f"{verdict}, but {one.expected} is expected" if one.expected else verdict
            ElementTree.SubElement(test, "failure", message=message, type=verdict).text = text
        ElementTree.SubElement(test, "system-out").text = text
    suite.attrib |= {f"{kind}s": str(len(suite.findall(f"*/{kind}"))) for kind in ("failure", "error")}
    suites = ElementTree.Element("testsuites", suite.attrib)
    suites.append(suite)
    ElementTree.indent(suites)
    return bytes(ElementTree.tostring(suites, "utf-8", xml_declaration=True))
