"""The calculation methods. They know no file and no HTML."""

from typing import Any

from . import cf2, indexer, roller, servo, worm
from .method import Method

METHODS: dict[str, Method[Any, Any]] = {
    module.METHOD.name: module.METHOD for module in (indexer, cf2, roller, servo, worm)
}
