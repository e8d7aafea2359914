import json
import math
import shlex

import numpy as np
import pytest

from gatesmith.checks.arrays import Arrays
from gatesmith.checks.findings import ERRORS
from gatesmith.checks.runner import Target, check_file
from gatesmith.formulas.evaluation import compile_formula
from gatesmith.formulas.functions import ARITY, FUNCTIONS, OPERATORS
from gatesmith.formulas.tree import Apply, Name
from gatesmith.questions.model import WARNINGS

SOUND = """\
given:
  r: 10 to 90 step 1 cm
  h: 20 to 80 step 5 cm
let:
  A: pi * r^2
  V: A * h
require:
  - h < 3 * r
text: |
  A drum has a radius of << r >>
  and a height of << h >>.
ask: its volume
answer: V in L
decimals: 2
mistakes:
  cone:
    V: A * h / 3
    say: That is a cone.
examples:
  one:
    given: {r: 50 cm, h: 40 cm}
    expect: {V: 314.159 L}
"""
COUNT = """\
given:
  n: 12 to 40 step 1
let:
  c: comb(n, 3)
text: << n >>
answer: c
waive: {no-example: test}
"""
CHOICE = """\
given:
  a: 2 to 60 step 1
text: Double << a >>.
options:
  right: {text: << a * 2 >>, correct: true}
  low: {text: << a - 1 >>}
  high: {text: << a * 5 >>}
"""


def edited(source, *changes):
    for old, new in zip(changes[::2], changes[1::2], strict=True):
        assert old in source
        source = source.replace(old, new, 1)
    return source


NO_EXAMPLE = SOUND[: SOUND.index("examples")] + "waive: {no-example: test}\n"
CASES = [
    ("syntax", 5, "ends too early", edited(SOUND, "r^2", "r^")),
    ("syntax", 2, "Did you mean", edited(SOUND, "1 cm", "1 centimetrs")),
    ("unknown-key", 14, "decimals", edited(SOUND, "decimals", "decimls")),
    ("unknown-name", 6, "'H'", edited(SOUND, "A * h\n", "A * H\n")),
    ("dimension", 6, "'A' is area", edited(SOUND, "A * h\n", "A + h\n")),
    ("dimension", 8, "'h' is length", edited(SOUND, "3 * r", "3")),
    ("unprinted-given", 3, "'h'", edited(SOUND, "<< h >>", "some size")),
    (
        "unprinted-given",
        3,
        "'h'",
        edited(SOUND, "<< h >>", "<% if h > 0.5 %>a lot<% else %>a little<% endif %>"),
    ),
    ("unprinted-given", 3, "'h'", edited(SOUND, "<< h >>", "<% if r < 0.8 %><< h >><% endif %>")),
    ("rounded-print", 10, "'A'", edited(SOUND, "a radius of << r >>", "an area of << A >>")),
    ("unsatisfiable", 8, "'h > 9 * r' holds in 0 %", edited(SOUND, "h < 3", "h > 9")),
    ("unsatisfiable", 8, "holds in 0.", edited(SOUND, "h < 3", "h > 6")),
    ("non-finite", 6, "divides by zero", edited(NO_EXAMPLE, "A * h\n", "A * h * r / (r - h)\n")),
    ("non-finite", 6, "domain", edited(NO_EXAMPLE, "A * h\n", "A * sqrt(h * (r - 10.5 [cm]))\n")),
    (
        "non-finite",
        7,
        "no root",
        edited(NO_EXAMPLE, " A * h\n", "\n    solve: V = A * h\n    between: 0 to 2 [m^3]\n"),
    ),
    (
        "non-finite",
        6,
        "converge",
        edited(
            NO_EXAMPLE,
            "A * h\n",
            "A * h * integral(1/r, r, 0, h)\n",
            "90 step 1",
            "20 step 10",
            "80 step 5",
            "20 step 5",
        ),
    ),
    (
        "non-finite",
        5,
        "several roots",
        edited(COUNT, " comb(n, 3)", "\n    solve: (c - n) * (c - 50) * (c - 60) = 0\n    between: 0 to 99"),
    ),
    ("rounded-print", 10, "'A'", edited(SOUND, "a radius of << r >>", "an area of << A|round(1) >>")),
    ("loose-tolerance", 6, "is a count", edited(COUNT, "comb(n, 3)", "integral(3 * n^2, n, 0, n)")),
    ("mistake-accepted", 16, "'cone'", edited(SOUND, "h / 3", "h * 1.001")),
    ("zero-key", 13, "can be zero", edited(NO_EXAMPLE, "A * h\n", "A * (h - r)\n", "decimals: 2\n", "")),
    ("latex", 11, "frak", edited(SOUND, "a height", r"a $\frak{1}{2} \heigt$")),
    ("latex", 18, "never closed", edited(SOUND, "a cone", "a $cone")),
    ("latex", 6, "", edited(SOUND, "  A: pi * r^2", "  A:\n    symbol: \\Areaa\n    is: pi * r^2")),
    ("example", 22, "solver gives 314.1593 L", edited(SOUND, "314.159", "314.17")),
    ("example", 22, "Set h", edited(SOUND, ", h: 40 cm", "", "314.159", "1")),
    ("options", 4, "two or more", CHOICE[: CHOICE.index("  low")]),
    ("options", 4, "No option", edited(CHOICE, "true", "false")),
    ("options", 4, "'right' and 'low'", edited(CHOICE, "1 >>", "1 >>, correct: a > 58")),
    ("options", 4, "no option is right", edited(CHOICE, "true", "a != 37") + "kind: msq"),
    ("options", 6, "print alike", edited(CHOICE, "a - 1", "a + 60")),
    ("tight-tolerance", 14, "four figures", edited(SOUND, "decimals: 2", "tolerance: 0.001 %")),
    (
        "tight-tolerance",
        14,
        "3.14",
        edited(
            SOUND,
            "decimals: 2",
            "tolerance: 0.04 %\ndecimals: 4",
            "pi * r^2",
            "r^2",
            "A * h\n",
            "pi * A * h\n",
        ),
    ),
    ("coarse-decimals", 14, "becomes", edited(SOUND, "V in L", "V in m^3")),
    ("loose-tolerance", 6, "is a count", COUNT),
    ("guessable", 6, "passes 100 %", edited(COUNT, "comb(n, 3)", "(n + 1000) / 999")),
    ("guessable", 4, "number 2 from the smallest", CHOICE),
    ("few-variants", 1, "only 3", edited(COUNT, "40", "14") + "tolerance: exact"),
    ("no-example", 4, "no worked example", SOUND[: SOUND.index("examples")]),
    ("unknown-id", 1, "Did you mean 'pressure-drop'", "apart_from: [flow-regime, presure-drop]\n" + SOUND),
    ("unknown-id", 1, "no other question", "apart_from: sample\n" + SOUND),
    ("unknown-id", 1, "Did you mean 'reynolds-number'", "topic: reynold-number\n" + SOUND),
    ("syntax", 11, "Write << h >>", edited(SOUND, "<< h >>", "<< h >>, or {{ h }}")),
    ("syntax", 1, "'file: drum.svg'", "figure: drum.svg\n" + SOUND),
    ("syntax", 2, "needs an id", "text: x\noptions:\n  - Yes\n  - No"),
    ("syntax", 4, "'correct: true'", CHOICE + "answer: B"),
    ("syntax", 1, "nothing of the answer", "possible: h > 0\n" + SOUND),
    ("dimension", 1, "volume", "possible: V < h\n" + SOUND),
    ("options", 1, "key itself", "possible: V < 2 [m^3]\n" + SOUND),
    ("guessable", 1, "option (D)", "possible: V < 1.01 * A * h\n" + SOUND),
    ("guessable", 1, "do not fit", "possible: 0.99 * A * h < V < 1.01 * A * h\n" + SOUND),
    ("unused-name", 4, "'g'", edited(SOUND, "let:", "  g: 9.81 m/s^2\nlet:")),
    (
        "mistake-accepted",
        3,
        "never drawn",
        "pick:\n  - {k: 3}\n  - {k: 1}\n"
        + edited(COUNT, "comb(n, 3)", "k * n / 7", "<< n >>", "<< n >> << k >>")
        + "mistakes:\n  m: {k: 1}",
    ),
]


@pytest.fixture
def check(write_question):
    return lambda source: check_file(Target(str(write_question(source)), None)).findings


def test_the_cases_cover_every_code():
    assert {case[0] for case in CASES} == {*ERRORS, *WARNINGS}


@pytest.mark.parametrize(
    ("code", "line", "words", "source"), CASES, ids=[f"{c[0]}-{n}" for n, c in enumerate(CASES)]
)
def test_each_fault_is_found(check, code, line, words, source):
    findings = check(source)
    assert [(f.code, f.line) for f in findings if f.code == code or f.severity == "error"] == [(code, line)]
    finding = next(f for f in findings if f.code == code)
    assert words in f"{finding.message} {finding.fix}"
    assert finding.severity == ("warning" if code in WARNINGS else "error")
    assert finding.fix


@pytest.mark.parametrize(
    "source",
    [
        SOUND,
        "topic: drums\napart_from: pressure-drop\npossible: V > 0\n" + SOUND,
        edited(SOUND, "A drum", r"A drum ($\frac{r}{h}$, {a set})"),
        COUNT + "tolerance: exact",
        edited(COUNT, "no-example: test", "no-example: test, loose-tolerance: An estimate will do."),
        edited(NO_EXAMPLE, "A * h\n", "A * h * r / (r - h)\n", "h < 3 * r", "h < r"),
        edited(SOUND, "let:", "  rho: 1000 kg/m^3\nlet:", "A * h\n", "rho * A * h / rho\n"),
        edited(
            NO_EXAMPLE,
            "a radius of << r >>",
            "an area of << A >>",
            "  A: pi * r^2",
            "  A:\n    is: pi * r^2\n    print: 3 figures",
        ),
    ],
    ids=[
        "plain",
        "own-ids",
        "braces",
        "exact count",
        "waived",
        "guarded by require",
        "hidden given cancels",
        "asked backwards",
    ],
)
def test_sound_questions_pass(check, source):
    assert check(source) == []


def test_a_value_counts_as_shown_only_if_the_figure_prints_it(check, tmp_path):
    source = edited(SOUND, "<< h >>", "the size shown") + "figure: {file: f.svg, alt: A drum}"
    frame = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9">%s</svg>'
    (tmp_path / "f.svg").write_text(frame % '<rect width="2" height="<< h * 9 >>"/>')
    assert [finding.code for finding in check(source)] == ["unprinted-given"]
    (tmp_path / "f.svg").write_text(frame % "<text><< h >></text>")
    assert check(source) == []


def test_one_bad_corner_in_millions_is_found_and_reproduced(check, cli):
    ranges = "".join(f"  {name}: 1 to 50 step 1\n" for name in "abcd")
    source = f"given:\n{ranges}let:\n  z: 1 / (a + b + c + d - 200)\n"
    source += "text: << a >> << b >> << c >> << d >>\nanswer: z"
    finding = next(finding for finding in check(source) if finding.code == "non-finite")
    assert finding.given == dict.fromkeys("abcd", "50")
    shown = cli(*shlex.split(finding.command(finding.path).replace("\\", "/"))[1:])
    assert (shown.code, "divides by zero" in shown.err) == (2, True)


def test_a_seed_alone_reproduces_a_fair_draw(check, load):
    source = edited(SOUND, "V in L", "V in m^3")
    finding = next(finding for finding in check(source) if finding.code == "coarse-decimals")
    variant = load(source).variant(finding.seed)
    assert finding.given == {}
    assert variant.grade(f"{variant.key.value:.2f}").status == "wrong"


@pytest.mark.parametrize("op", [*OPERATORS, *FUNCTIONS])
def test_arrays_compute_as_floats_do(op):
    points = [-8, -2.5, -1, 0, 0.1 + 0.2, 0.3, 1, 0.3 / 0.1, 3, math.pi / 2, 800] if op != "not" else [0, 1]
    count = 1 if op in ("neg", "not") else ARITY.get(op, (2,))[0]
    node = Apply(op, tuple(map(Name, "ab"[:count])))
    a, b = (axis.ravel().astype(float) for axis in np.meshgrid(points, points))

    def on_floats(first, second):
        try:
            return float(compile_formula(node)({"a": first, "b": second}))
        except (ArithmeticError, ValueError):
            return math.nan

    with np.errstate(all="ignore"):
        found = compile_formula(node, Arrays(4))({"a": a, "b": b})
    np.testing.assert_allclose(found, list(map(on_floats, a.tolist(), b.tolist())), rtol=1e-12)


def test_one_bad_file_hides_no_other(cli, write_question, tmp_path):
    write_question("given: [", "a")
    write_question(edited(SOUND, "314.159", "300", "A drum", "<script>alert(1)</script> A drum"), "b")
    write_question(SOUND, "c")
    finished = cli("check", tmp_path, "--json", "--html", tmp_path / "report.html")
    findings = json.loads(finished.out)["findings"]
    assert finished.code == 1
    assert [(f["question"], f["code"], f["severity"]) for f in findings] == [
        ("a", "syntax", "error"),
        ("b", "example", "error"),
    ]
    report = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert [
        report.count(heading)
        for heading in ("Spread of the key", "Mistakes against", "Pass rate of", ", as MCQ")
    ] == [2] * 4
    assert "<script>alert" not in report


def test_warnings_fail_only_when_strict(cli, write_question):
    path = write_question(COUNT)
    assert (cli("check", path).code, cli("check", path, "--strict").code) == (0, 1)


def test_a_fault_that_two_rules_meet_is_reported_once(check, tmp_path):
    (tmp_path / "drum.svg").write_text("<< kit.siphon(label=1) >>", encoding="utf-8")
    findings = check(SOUND + "figure: {file: drum.svg, alt: A drum}")
    assert len([f for f in findings if "'label'" in f.message]) == 1


def test_apart_from_may_name_a_file_beside_it(check, write_question):
    write_question(SOUND, "barrel")
    assert check("apart_from: barrel\n" + SOUND) == []
