import warnings

import pytest

from exports.exporting import AWKWARD, READERS, Export


@pytest.fixture(autouse=True)
def quiet_pyslet():
    """It calls its own deprecated names, thousands of times."""
    warnings.filterwarnings("ignore", category=DeprecationWarning, module="pyslet")


@pytest.fixture(scope="session", params=READERS)
def target(request):
    return request.param


@pytest.fixture(scope="session")
def awkward(target, tmp_path_factory):
    """The questions in `questions/`, whose answers the tests know."""
    return Export(tmp_path_factory.mktemp("awkward"), target, *AWKWARD, "--variants", 2, "--seed", 1)
