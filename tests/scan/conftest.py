import pytest

from gatesmith.cli import main
from scan.samples import ROSTER, print_paper


@pytest.fixture(scope="session")
def paper(tmp_path_factory):
    """Sets A and B, with no roster."""
    return print_paper(tmp_path_factory.mktemp("sets"), "--sets", 2, "--seed", "private-seed")


@pytest.fixture(scope="session")
def named_paper(tmp_path_factory):
    """One set on Letter paper, with a copy for each student of the roster."""
    folder = tmp_path_factory.mktemp("named")
    (folder / "roster.csv").write_text(ROSTER, encoding="utf-8")
    return print_paper(
        folder, "--sets", 1, "--roster", folder / "roster.csv", "--page", "letter", "--seed", 2
    )


@pytest.fixture(scope="session")
def mock_paper(tmp_path_factory):
    folder = tmp_path_factory.mktemp("mock") / "paper"
    with pytest.raises(SystemExit):
        main(["paper", "gate-mock", "-o", str(folder), "--seed", "9"])
    return folder
