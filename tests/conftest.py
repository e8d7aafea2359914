import io
import itertools
import sys
from dataclasses import dataclass
from textwrap import dedent

import pytest
from hypothesis import settings

import gatesmith
from gatesmith.cli import main

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


def pytest_make_parametrize_id(val, argname):
    """Every worker must name the tests alike, and the bytes of an archive or a PDF hold the time.

    Long names also overflow the variable in which pytest keeps the current one on Windows.
    """
    if isinstance(val, bytes) or (isinstance(val, str) and len(val) > 100):
        return argname
    return None


@pytest.fixture(scope="session")
def bank():
    return gatesmith.load_bank()


@pytest.fixture
def write_question(tmp_path):
    def write(text, name="sample"):
        path = tmp_path / f"{name}.yaml"
        path.write_text(dedent(text).lstrip("\n"), encoding="utf-8")
        return path

    return write


@pytest.fixture
def load(write_question):
    return lambda text, name="sample": gatesmith.load_question(write_question(text, name))


@dataclass
class Finished:
    code: int
    out: str
    err: str


@pytest.fixture
def cli(capsys, monkeypatch):
    """Run a command in this process."""

    def run(*arguments, typed=""):
        monkeypatch.setattr(sys, "stdin", io.StringIO(typed) if isinstance(typed, str) else typed)
        monkeypatch.setenv("COLUMNS", "101")
        with pytest.raises(SystemExit) as stopped:
            main([str(argument) for argument in arguments])
        return Finished(stopped.value.code or 0, *capsys.readouterr())

    return run


@pytest.fixture(scope="session", autouse=True)
def data_folders(tmp_path_factory):
    """No test or fixture reads or adds to the practice history of whoever runs it."""
    parent = tmp_path_factory.mktemp("data")
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("GATESMITH_DATA", str(parent / "shared"))
        yield (parent / str(number) for number in itertools.count())


@pytest.fixture(autouse=True)
def data_folder(data_folders, monkeypatch):
    """This test's own, which does not exist yet."""
    folder = next(data_folders)
    monkeypatch.setenv("GATESMITH_DATA", str(folder))
    return folder
