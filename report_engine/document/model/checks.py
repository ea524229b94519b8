"""Checks and products as the templates see them."""

from collections.abc import Mapping
from typing import Any

from markupsafe import Markup

from ...sheet.equations import OPPOSITES
from ...sheet.records import Check, Omission
from ...sheet.sizing import Part, Pick, ProductLabel, Sizing
from ...sheet.text import say
from ...sheet.verdicts import Verdict
from ..text.localizer import Localizer


def check_view(check: Check, localizer: Localizer) -> dict[str, Any]:
    condition = check.condition
    actual, limit = localizer.sides(check)
    met = not check.actual or not check.limit or condition.holds(check.actual.number, check.limit.number)
    return {
        "name": localizer.check_name(check),
        "verdict": check.verdict.value,
        "actual": actual,
        "limit": limit,
        "actual_symbol": localizer.symbol(condition.actual),
        "limit_symbol": localizer.symbol(condition.limit),
        "compared": bool(check.actual and check.limit),
        "relation": condition.relation,
        "found_relation": condition.relation if met else OPPOSITES[condition.relation],
        "utilisation": check.utilisation,
        "remedy": check.remedy and localizer.phrase(check.remedy),
    }


def product_name(pick: Pick, part: Part, localizer: Localizer) -> Markup:
    """Never the bare name of a product that was not selected."""
    if pick.product is None:
        return localizer("selection.none")
    if pick.selected is None:
        cause = "selection.none_holds" if part.sheet.verdict is Verdict.FAIL else "selection.none_verified"
        return localizer(cause) + "; " + localizer("selection.nearest", unit=pick.product.name)
    return localizer.phrase(pick.product.name)


def product_names(part: Part, localizer: Localizer) -> Markup:
    return Markup(" + ").join(product_name(pick, part, localizer) for pick in part.picks)


def basis_of(product: ProductLabel, localizer: Localizer) -> Markup:
    return localizer("basis.of", unit=product.name, basis=say(f"basis.{product.basis}"))


def doubtful_bases(part: Part, localizer: Localizer) -> list[Markup]:
    """Products of one basis share a sentence."""
    names: dict[str, list[Markup]] = {}
    for pick in part.picks:
        if pick.product and not pick.product.is_first_hand:
            names.setdefault(pick.product.basis, []).append(localizer.phrase(pick.product.name))
    return [
        localizer("basis.of", unit=Markup(", ").join(listed), basis=say(f"basis.{basis}"))
        for basis, listed in names.items()
    ]


def what_to_ask(part: Part, localizer: Localizer) -> Markup | None:
    if not part.lacks_product or not part.sheet.required:
        return None
    return localizer(
        "selection.ask", ratings=Markup("; ").join(localizer.equation(least, "≥") for least in part.sheet.required)
    )


def part_view(part: Part, localizer: Localizer, anchors: Mapping[int, str]) -> dict[str, Any]:
    """`anchors` are the places of its checks in a report, by their `id`."""
    return {
        "name": localizer.phrase(part.title),
        "unit": product_names(part, localizer),
        "ask": what_to_ask(part, localizer),
        "checks": [check_view(check, localizer) | {"anchor": anchors.get(id(check))} for check in part.sheet.checks],
    }


def not_checked(sizing: Sizing, localizer: Localizer) -> list[Markup]:
    """A line for each part. It names the part only where there are several."""
    lines = []
    for part in sizing.parts:
        line = Markup(" · ").join(_omission(omission, localizer) for omission in part.sheet.not_checked)
        if line and len(sizing.parts) > 1:
            line = localizer("report.labelled", label=part.title, text=line)
        lines.append(line)
    lines += [_omission(omission, localizer) for omission in sizing.omissions]
    return [line for line in lines if line]


def _omission(omission: Omission, localizer: Localizer) -> Markup:
    name = Markup("<b>{}</b>").format(localizer.phrase(omission.name))
    return localizer("owned", what=name, owner=omission.figure) if omission.figure else name
