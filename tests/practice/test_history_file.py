import json
import subprocess
import sys

import pytest
from filelock import FileLock

from gatesmith.errors import GatesmithError
from gatesmith.practice import history_file
from gatesmith.practice.history_file import HistoryFile, as_lines
from practice.histories import answer

# As the first release wrote it. Every later one must read it.
LINE = (
    '{"format": 1, "at": "2026-03-02T12:00:00+05:30", "question": "pressure-drop", "seed": "7", '
    '"status": "wrong", "marks": "-2/3", "max_marks": "2", "hints": 1, '
    '"mistakes": [{"id": "radius-for-diameter", "say": "Use $D$."}], "responses": {"": "B"}, '
    '"kind": "mcq", "revision": "ab", "title": "Drop", "topic": "hagen-poiseuille", "source": "browser"}'
)


@pytest.fixture
def history(tmp_path):
    return HistoryFile(tmp_path)


def test_the_format_is_kept_also_through_a_windows_editor(history):
    history.path.write_bytes(f"\ufeff{LINE}\r\n\r\n".encode())
    answers, unreadable = history.read()
    assert (as_lines(answers).decode(), unreadable) == (f"{LINE}\n", [])


def test_a_line_torn_anywhere_costs_only_itself(history):
    first, last = answer(title="Δp\u2028"), answer()
    for length in range(1, len(LINE), 23):
        history.path.write_bytes(as_lines([first]) + LINE[:length].encode())
        history.append(last)
        assert history.read() == ([first, last], [2])


CHANGES = [
    {"format": 2},
    {"at": "2026-03-02T12:00:00"},
    {"at": "9999-12-31T12:00:00Z"},
    {"marks": "1/0"},
    {"hints": -1},
    {"status": "fine"},
]


@pytest.mark.parametrize(
    "bad",
    [b"\xff\xfe", b"\0" * 9, b"[]", b"[" * 10**5, LINE.replace("Drop", "\\ud800").encode()]
    + [json.dumps(json.loads(LINE) | change).encode() for change in CHANGES],
    ids=lambda line: repr(line[:50]),
)
def test_a_bad_line_is_passed_over_and_kept(history, bad):
    history.path.write_bytes(bad + b"\n")
    history.append(good := answer())
    assert history.read() == ([good], [1])
    assert history.path.read_bytes().startswith(bad)


def test_processes_append_at_once(history):
    code = f"""
import json, pathlib, sys
from gatesmith.practice.events import Answer
from gatesmith.practice.history_file import HistoryFile
history = HistoryFile(pathlib.Path(sys.argv[1]))
for n in range(40):
    history.append(Answer.from_dict(json.loads({LINE!r}) | {{"seed": sys.argv[2] + str(n)}}))
"""
    writers = [subprocess.Popen([sys.executable, "-c", code, history.path.parent, name]) for name in "abc"]
    assert [writer.wait() for writer in writers] == [0, 0, 0]
    answers, unreadable = history.read()
    assert (len({answer.seed for answer in answers}), unreadable) == (120, [])


def test_a_lock_that_is_never_freed_is_reported(history, monkeypatch):
    monkeypatch.setattr(history_file, "_LOCK_SECONDS", 0.01)
    with FileLock(f"{history.path}.lock"), pytest.raises(GatesmithError, match="has it locked"):
        history.append(answer())
