from fractions import Fraction

import pytest

from gatesmith.errors import GatesmithError
from gatesmith.papers.blueprint import load_blueprint, parse_blueprint
from papers.samples import BOX, asking

BODY = "sections:\n  - count: 2\n"


def with_line(line):
    return parse_blueprint(f"title: T\n{line}\n{BODY}")


@pytest.mark.parametrize(
    ("text", "minutes"),
    [("90", 90), ("45 min", 45), ("3 hours", 180), ("1.5 h", 90), ("1 h 30 min", 90), ("2 Hrs.", 120)],
)
def test_durations(text, minutes):
    assert with_line(f"duration: {text}").cover.minutes == minutes


def test_scheme_by_name_or_by_fields():
    assert with_line("scheme: +4/-1").scheme.marks_each == 4
    custom = with_line("scheme: {nat_penalty: 0.25, partial_msq: yes}").scheme
    assert (custom.mcq_penalty, custom.nat_penalty, custom.partial_msq) == (
        Fraction(1, 3),
        Fraction(1, 4),
        True,
    )
    assert with_line("scheme: {base: no-penalty, marks_each: 3}").scheme.mcq_penalty == 0


def test_lists_may_be_written_with_commas():
    (request,) = parse_blueprint(asking("count: 2\n        topic: a, b\n        kind: [MCQ, nat]")).requests
    assert (request.count, request.topics, request.kinds) == (2, ("a", "b"), ("mcq", "nat"))


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        (f"title: T\nduration: 1:30\n{BODY}", 2, "1 h 30 min"),
        (f"title: T\nduraton: 5\n{BODY}", 2, "Did you mean 'duration'"),
        (f"title: T\nscheme: gat\n{BODY}", 2, "Did you mean 'gate'"),
        (f"title: T\nscheme: {{mcq_penalty: -1/3}}\n{BODY}", 2, "from 0 to 1"),
        (f"title: T\nlogo: logo.png\n{BODY}", 2, "not a file cannot name a picture"),
        (f"title: T\ninstructions: Use $\\frak{{\n{BODY}", 2, "never closed"),
        (f"title: T\nformat: 2\n{BODY}", 2, "format 1"),
        ("title: T\nsections: []\n", 2, "empty"),
        ("title: T\nsections:\n  - title: A\n", 3, "asks for no questions"),
        ("title: T\nsections:\n  - {code: X, count: 1}\n  - {code: x, count: 1}\n", 4, "code 'X'"),
        ("title: T\nsections:\n  - topic: a\n    questions: [b]\n", 3, "beside 'questions'"),
        (asking("{count: 0}"), 5, "from 1 to 300"),
        (asking("{count: 200}", "{count: 200}"), 3, "at most 300"),
        (asking("{topic: a}"), 5, "needs 'count'"),
        (asking("{id: a, count: 2}"), 5, "'count' is not a known key"),
        (asking("{written: Derive it.}"), 5, "needs 'marks'"),
        (asking("{count: 1, kind: essay}"), 5, "mcq, msq, nat"),
    ],
)
def test_faults_are_named_with_their_line(text, line, words):
    with pytest.raises(GatesmithError, match=words) as raised:
        parse_blueprint(text)
    assert raised.value.line == line


def test_a_logo_must_lie_with_its_blueprint(tmp_path):
    (tmp_path / "exam").mkdir()
    for folder in (tmp_path, tmp_path / "exam"):
        (folder / "logo.svg").write_text(BOX, encoding="utf-8")
    path = tmp_path / "exam" / "exam.yaml"
    path.write_text(f"title: T\nlogo: logo.svg\n{BODY}".replace("\n", "\r\n"), encoding="utf-16")
    assert "#123456" in load_blueprint(str(path)).cover.logo.svg
    path.write_text(f"title: T\nlogo: ../logo.svg\n{BODY}", encoding="utf-8")
    with pytest.raises(GatesmithError, match="outside the blueprint's folder"):
        load_blueprint(str(path))


def test_an_unknown_name_lists_the_shipped_blueprints():
    with pytest.raises(GatesmithError, match=r"Did you mean 'gate-mock'.*gate-mock, midterm, quiz"):
        load_blueprint("gatemock")
