import numpy as np
import pytest

from report_engine.drivetrain.motion.laws import LAWS
from tests.methods.plain import laws as plain


@pytest.mark.parametrize("name", LAWS)
def test_the_closed_forms_are_the_integrals_of_the_acceleration(name):
    found = np.array([LAWS[name].at(time) for time in plain.U[::50]]).T
    assert found == pytest.approx(np.array(plain.curves(name))[:, ::50], abs=1e-5)


@pytest.mark.parametrize("name", LAWS)
def test_a_law_goes_from_rest_to_rest(name):
    law = LAWS[name]
    assert [*law.at(0)[:2], *law.at(1)[:2]] == pytest.approx([0, 0, 1, 0], abs=1e-12)
    assert (law.at(-0.1), law.at(1.1)) == ((0, 0, 0), (1, 0, 0))
