"""What Windows needs, tested on any system."""

import ast
import errno
import io
import json
import os
import re
import shlex
import subprocess
import sys
import tomllib
from collections import Counter
from pathlib import Path

import pytest

from gatesmith.cli import list_command, main
from gatesmith.cli.options import expand_wildcards
from gatesmith.cli.output import print_json
from gatesmith.extras import missing_extra
from gatesmith.papers.file_names import names_a_device
from gatesmith.questions.question import load_question
from gatesmith.render import moving

ROOT = Path(__file__).parents[1]
SOURCES = sorted((ROOT / "engine").rglob("*.py"))


def names_no_encoding(call):
    name = call.func.attr if isinstance(call.func, ast.Attribute) else getattr(call.func, "id", "")
    keywords = {keyword.arg for keyword in call.keywords}
    if name == "open" and isinstance(call.func, ast.Attribute):
        # Path.open takes its mode first; archives, pictures and URLs take something else.
        is_text = not call.args or re.fullmatch(r"'[rwax+t]+'", ast.unparse(call.args[0]))
    else:
        is_text = name in ("read_text", "write_text") and isinstance(call.func, ast.Attribute)
    return bool(is_text) and "encoding" not in keywords


def test_every_text_file_is_opened_with_an_encoding():
    def lines(source):
        calls = (node for node in ast.walk(ast.parse(source)) if isinstance(node, ast.Call))
        return [call.lineno for call in calls if names_no_encoding(call)]

    assert lines("p.open()\np.open('w')\np.open('wb')\np.read_text()\np.write_text(t, encoding=e)") == [
        1,
        2,
        4,
    ]
    assert [(path.name, line) for path in SOURCES for line in lines(path.read_bytes())] == []


def test_no_date_format_is_peculiar_to_unix():
    unix_only = re.compile(r"(?:strftime\(|\{[\w.()]+:)[^}\n]*%[-_klPs]")
    assert unix_only.search('f"{day:%a %-d %b}"')
    assert [path.name for path in SOURCES if unix_only.search(path.read_text(encoding="utf-8"))] == []


def test_windows_can_hold_every_file():
    tops = ("benchmarks", "docs", "engine", "question_bank", "templates", "tests")
    paths = (path for top in tops for path in (ROOT / top).rglob("*") if "__pycache__" not in path.parts)
    names = [path.relative_to(ROOT).as_posix() for path in paths]
    assert [name for name in names if re.search(r'[<>:"|?*\\]|[ .]$', name) or names_a_device(name)] == []
    assert [name for name, count in Counter(map(str.casefold, names)).items() if count > 1] == []
    # Of Windows' 259 characters, pip's build folders take some 110.
    assert [name for name in names if len(name) > 130] == []


def test_a_question_is_the_same_with_windows_line_ends(bank, tmp_path):
    copy = tmp_path / "pressure-drop.yaml"
    original = Path(bank.place("pressure-drop")[0]).read_text(encoding="utf-8")
    copy.write_text(original, encoding="utf-8-sig", newline="\r\n")
    assert load_question(copy).variant(7).to_dict() == bank["pressure-drop"].variant(7).to_dict()


@pytest.mark.parametrize("code_page", ["cp1252", "cp437"])
def test_pipes_are_utf_8_whatever_the_code_page(code_page):
    command = [sys.executable, "-m", "gatesmith", "practice", "pressure-drop"]
    environment = os.environ | {"PYTHONIOENCODING": code_page}
    done = subprocess.run(command, input="−1 kN/m²\r\n".encode(), env=environment, capture_output=True)
    assert (done.returncode, done.stderr) == (0, b"")
    assert "−1 kN/m²" in done.stdout.decode()
    assert "(1 wrong)" in done.stdout.decode()


def test_piped_json_is_ascii_on_windows(monkeypatch, capsys):
    document = {"name": "मीरा \\é", "unit": "m³/s 𝜌"}
    with monkeypatch.context() as patch:
        patch.setattr(sys, "platform", "win32")
        print_json(document)
    assert json.loads(capsys.readouterr().out.encode().decode("cp437")) == document


@pytest.mark.parametrize(("file", "complaint"), [(None, ""), ("a?b", "error: a?b: Invalid argument.\n")])
def test_a_pipe_closed_on_windows_is_no_error(monkeypatch, tmp_path, file, complaint):
    def run():
        monkeypatch.setattr(sys, "platform", "win32")
        raise OSError(errno.EINVAL, "Invalid argument", file)

    monkeypatch.setattr(list_command, "run", run)
    monkeypatch.setattr(sys, "stderr", errors := io.StringIO())
    with (tmp_path / "out").open("w", encoding="utf-8") as out:
        monkeypatch.setattr(sys, "stdout", out)
        try:
            main(["list"])
        except SystemExit as stopped:
            assert stopped.code == 2
    assert errors.getvalue() == complaint


def test_wildcards_are_expanded_without_a_shell(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("quiz [1]").mkdir()
    for name in ("b.yaml", "a.yaml", "c.svg"):
        Path("quiz [1]", name).touch()
    expanded = expand_wildcards(["quiz [1]/*.yaml", "pressure-drop", "*.pdf", "quiz [1]"])
    expected = ["quiz [1]/a.yaml", "quiz [1]/b.yaml", "pressure-drop", "*.pdf", "quiz [1]"]
    assert [Path(each).as_posix() for each in expanded] == expected


@pytest.mark.parametrize(
    ("name", "code"), [("aux", 2), ("CON.yaml", 2), ("com1", 2), ("cone", 0), ("com10", 0)]
)
def test_a_new_question_is_not_named_like_a_device(cli, tmp_path, monkeypatch, name, code):
    monkeypatch.chdir(tmp_path)
    assert (cli("new", name).code, len(list(tmp_path.iterdir()))) == (code, 0 if code else 1)


@pytest.mark.parametrize(("refusals", "left"), [(3, "new"), (100, "draft")])
def test_a_move_outlasts_a_virus_scanner(tmp_path, monkeypatch, refusals, left):
    held = PermissionError(errno.EACCES, "Access is denied")
    held.winerror = 5
    errors, rename = [held] * refusals, Path.rename

    def scanned(source, target):
        if errors:
            raise errors.pop()
        return rename(source, target)

    (tmp_path / "draft").mkdir()
    monkeypatch.setattr(Path, "rename", scanned)
    monkeypatch.setattr(moving.time, "sleep", lambda seconds: None)
    try:
        moving.move_all([(tmp_path / "draft", tmp_path / "new")])
    except PermissionError:
        assert errors
    assert [path.name for path in tmp_path.iterdir()] == [left]


@pytest.mark.parametrize("extra", ["scan", "postgres"])
def test_a_missing_extra_is_installed_by_its_libraries_names(extra, monkeypatch):
    def names(requirements):
        return [re.split("[<>=]", requirement)[0] for requirement in requirements]

    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    monkeypatch.setattr(sys, "executable", "C:/Asha Rao/python.exe")
    command = shlex.split(missing_extra(extra, "").hint.partition(": ")[2])
    assert command[:4] == ["C:/Asha Rao/python.exe", "-m", "pip", "install"]
    assert names(command[4:]) == names(project["optional-dependencies"][extra])


def test_nothing_sends_users_to_a_package_index_for_gatesmith():
    by_name = re.compile(r"""pip install (?:-\S+ )*["']?gatesmith(?!\S* @ |\S*\.whl)""")
    assert by_name.search("pip install -q 'gatesmith[scan]'")
    paths = [ROOT / "README.md", *(ROOT / "docs").glob("*.md"), *ROOT.glob("templates/**/*.html"), *SOURCES]
    assert [path.name for path in paths if by_name.search(path.read_text(encoding="utf-8"))] == []


def test_ctrl_c_stops_the_server_on_windows_without_a_python_handler():
    """The script stops where granian, having set its own handlers, would start the workers."""
    script = """if True:
        import os, signal, sys, types
        from unittest import mock
        from gatesmith.web import server

        def report(*_):
            print(signal.getsignal(signal.SIGINT) is signal.SIG_DFL, flush=True)
            os._exit(0)

        server.sys = types.SimpleNamespace(**vars(sys) | {"platform": "win32"})
        with mock.patch.object(server.Granian, "_spawn_workers", report):
            server.serve("127.0.0.1", server.free_port("127.0.0.1", 0), 1, lambda: None)
    """
    assert subprocess.check_output([sys.executable, "-c", script]).strip() == b"True"
