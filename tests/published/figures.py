import pytest


def agrees(result, tolerance, **printed):
    found = {name: result.values[name].magnitude for name in printed}
    assert found == pytest.approx(printed, rel=tolerance), found
