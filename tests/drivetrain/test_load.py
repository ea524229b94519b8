import pytest

from report_engine import InputError
from tests.methods.branches import DISC, INDEXER
from tests.support import calculated, changed


@pytest.mark.parametrize(
    ("key", "entry", "named"),
    [
        ("bodies", DISC | {"inner_diameter": "500 mm"}, "inner_diameter"),
        ("bodies", DISC | {"radius": "250 mm"}, "radius"),
        ("bodies", DISC | {"material": "steel"}, "material"),
        ("bodies", {"shape": "cylinder", "material": "steel", "diameter": "1 m"}, "length"),
        ("bodies", {"shape": "rod", "mass": "1 kg", "length": "1 m", "inner_diameter": "5 mm"}, "diameter"),
        ("bodies", {"shape": "point", "mass": "1 kg"}, "radius"),
        ("bodies", {"shape": "given", "inertia": "1 kgm²", "offset": "1 m"}, "mass"),
        ("friction", {"coefficient": 0.1, "mass": "1 kg"}, "radius"),
        ("work", {"force": "10 N"}, "radius"),
        ("work", {"torque": "-10 Nm"}, "torque"),
        ("shafts", {"diameter": "40 mm", "length": "1 m"}, "material"),
        ("shafts", {"stiffness": "1e4 Nm/rad", "length": "1 m"}, "length"),
    ],
)
def test_an_entry_that_would_count_for_less_than_was_meant_is_refused(key, entry, named):
    with pytest.raises(InputError, match=rf"load\.{key}\.0.*{named}"):
        calculated(changed(INDEXER, {f"load.{key}": [entry]}))
