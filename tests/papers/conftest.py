import pytest

from papers.samples import write_bank


@pytest.fixture(scope="session")
def small_bank(tmp_path_factory):
    return write_bank(tmp_path_factory.mktemp("bank"))
