"""The shipped catalogues may have gained ratings since a report was archived with its own copy of their rows."""

from collections.abc import Collection, Sequence

from ...framework.ratings import Ratings


def with_later_ratings(product: Ratings, shipped: Sequence[Ratings], later: Collection[str]) -> Ratings:
    """Add the later ratings to a product that is a shipped one in all else. Any other stays as it is."""
    if any(getattr(product, name, None) is not None for name in later):
        return product
    later = {product.keys_of_ours.get(name, name) for name in later}
    namesakes = (one for one in shipped if one.designation == product.designation)
    original = next((one for one in namesakes if _agree(product, one, later)), None)
    if original is None:
        return product
    return product.model_copy(update={name: rating for name, rating in vars(original).items() if name in later})


def _agree(product: Ratings, shipped: Ratings, later: Collection[str]) -> bool:
    earlier = {name: rating for name, rating in vars(shipped).items() if name not in later}
    return all(vars(product).get(name) == rating for name, rating in earlier.items())
