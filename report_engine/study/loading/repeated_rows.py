"""Two rows may describe one product."""

from collections.abc import Iterator, Sequence

from ...framework.ratings import Ratings


def differ(one: Ratings, other: Ratings) -> bool:
    """Tell whether two rows contradict each other. Ratings that an earlier release ignored must not spoil a table."""
    left_aside = dict.fromkeys(("designation", *one.later_columns))
    return vars(one) | left_aside != vars(other) | left_aside


def disputed(one: Ratings, other: Ratings) -> list[str]:
    """List the later ratings for which the two rows give different values."""
    return [name for name in one.later_columns if len({getattr(one, name), getattr(other, name)} - {None}) > 1]


def in_agreement(products: Sequence[Ratings]) -> Iterator[Ratings]:
    """Give all rows of a product the same later ratings, or selection would take the kindest row.

    A rating on which they disagree is missing.
    """
    by_identity: dict[object, list[Ratings]] = {}
    for product in products:
        if product.later_columns and "designation" in product.model_fields_set:
            by_identity.setdefault(product.identity, []).append(product)
    agreed = {identity: _agreed(rows) for identity, rows in by_identity.items() if len(rows) > 1}
    for product in products:
        yield product.model_copy(update=agreed[product.identity]) if agreed and product.identity in agreed else product


def _agreed(rows: Sequence[Ratings]) -> dict[str, object]:
    given = {name: {getattr(row, name) for row in rows} - {None} for name in rows[0].later_columns}
    return {name: values.pop() if len(values) == 1 else None for name, values in given.items()}
