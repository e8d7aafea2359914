from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

import gatesmith
from gatesmith import GatesmithError

SOUND = """\
title: Speed
given:
  L: 10 to 90 step 5 m
  t: one of 2, 4, 5 s
let:
  V:
    is: L / t
    why: Définition — 30° ’n all
text: |
  A cart covers << L >>
  in << t >>.
ask: the speed
answer: V in m/s
decimals: 2
mistakes:
  half:
    V: V / 2
    say: Too slow.
"""
EXAMPLES = sorted((Path(__file__).parents[3] / "shared" / "examples").glob("*.yaml"))


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_the_founding_examples_load_and_draw_as_the_bank_does(bank, path):
    assert gatesmith.load_question(path).variant(7).given == bank[path.stem].variant(7).given


@pytest.mark.parametrize(
    ("old", "new", "line", "code", "words"),
    [
        ("decimals:", "decimal:", 14, "unknown-key", "Did you mean 'decimals'"),
        ("    why:", "    wy:", 8, "unknown-key", "Did you mean 'why'"),
        ("    say:", "    says:", 18, "unknown-key", "Did you mean 'say'"),
        ("L / t", "l / t", 7, "unknown-name", "Did you mean 'L'"),
        ("<< t >>", "<< T >>", 11, "unknown-name", "Did you mean 't'"),
        ("<< t >>", "<< T.number >>", 11, "unknown-name", "Did you mean 't'"),
        ("<< t >>", "<< t.numbr >>", 11, "syntax", "Did you mean 'number'"),
        ("answer: V", "answer: v", 13, "unknown-name", "Did you mean 'V'"),
        ("    V: V / 2", "    U: V / 2", 17, "unknown-name", "'U' is not defined"),
        ("step 5 m", "step 5 metrs", 3, "unit", "Did you mean"),
        ("step 5", "stp 5", 3, "syntax", "Did you mean 'step'"),
        (" step 5", "", 3, "syntax", "needs a step"),
        ("10 to 90 step 5", "10-90", 3, "syntax", "40 to 150 step 5"),
        ("10 to 90", "90 to 10", 3, "syntax", "Did you mean '10 to 90'"),
        ("step 5", "step 0", 3, "syntax", "above zero"),
        ("step 5", "step 1e-20", 3, "syntax", "larger step"),
        ("10 to 90", "10 cm to 90", 3, "syntax", "one unit"),
        ("one of", "oneof", 4, "syntax", "Did you mean 'one of'"),
        ("L / t", "L * t", 13, "dimension", "m/s is"),
        ("L / t", "L + t", 7, "dimension", "'L' is length"),
        ("V in m/s", "V", 13, "dimension", "Write 'V in m/s'"),
        ("V / 2", "L / 2", 17, "dimension", "replacement is length"),
        ("decimals: 2", "tolerance: 2 kg", 14, "dimension", "tolerance is mass"),
        ("decimals: 2", "decimals: two", 14, "syntax", "whole number"),
        ("decimals: 2", "kind: mqc", 14, "syntax", "mcq"),
        ("decimals: 2", "title: Again", 14, "syntax", "already set on line 1"),
        ("decimals: 2", "require: [L]", 14, "syntax", "not a condition"),
        ("decimals: 2", "format: 2", 14, "syntax", "Upgrade"),
        ("decimals: 2", "waive: {dimension: no}", 14, "unknown-key", "not a known key"),
        ("  t: one", "  pi: one", 4, "syntax", "another name"),
        ("Too slow.", '"$\\tau$ is wrong"', 18, "syntax", "single quotes"),
        ("Too slow.", '"$\\nu$ is wrong"', 18, "syntax", "single quotes"),
        ("Too slow.", '"$\\mu$ is wrong"', 18, "syntax", "single quotes"),
        ("Too slow.", "See pipe #2 again", 18, "syntax", "comment"),
        ("Too slow.", "Note: slow", 18, "syntax", "quotes"),
        ("Too slow.", "!!python/name:os.system x", 18, "syntax", "tags"),
        ("Too slow.", "Only if Re << 1.", 18, "syntax", "\\ll"),
        ("Too slow.", "bell \x07", 18, "syntax", "control character"),
        (
            "  V:\n    is: L / t\n    why: Définition — 30° ’n all",
            "  V: {is: max(L, L) / t}",
            6,
            "syntax",
            "comma",
        ),
        ("    is: L / t", "\tis: L / t", 7, "syntax", "spaces"),
    ],
)
def test_a_slip_gets_its_line_and_a_suggestion(load, old, new, line, code, words):
    assert old in SOUND
    with pytest.raises(GatesmithError) as caught:
        load(SOUND.replace(old, new))
    error = caught.value
    assert (Path(error.path).name, error.line, error.code) == ("sample.yaml", line, code)
    assert words in str(error)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("newline", ["\r\n", "\r"])
def test_files_saved_on_windows(load, tmp_path, encoding, newline):
    clean = load(SOUND).variant(1)
    (tmp_path / "sample.yaml").write_bytes(SOUND.replace("\n", newline).encode(encoding))
    assert gatesmith.load_question(tmp_path / "sample.yaml").variant(1) == clean


def test_yaml_guesses_nothing(load):
    question = load(
        "text: x\nshuffle: no\noptions:\n  no: No\n  010: {text: 010, correct: yes}\n  t: 1:30\n  e: 1e-3"
    )
    assert [option.text for option in question.variant(1).options] == ["No", "010", "1:30", "1e-3"]


ALIASES = "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}, *a{n}]\n" for n in range(40))


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("", "empty"),
        ("- a\n- b", "name: value"),
        ("#" * 300_000, "larger than 256 KB"),
        (ALIASES, "aliases"),
        ("a: &a [*a]", "no anchor"),
        ("a: " + "[" * 5000, "nest"),
        (SOUND + "---\n" + SOUND, "second document"),
    ],
    ids=range(7),
)
def test_limits(load, text, words):
    with pytest.raises(GatesmithError, match=words):
        load(text)


def test_an_alias_may_repeat_a_range(load):
    variant = load(
        "given:\n  a: &range 1 to 9 step 1\n  b: *range\nlet: {c: a + b}\ntext: x\nanswer: c"
    ).variant(1)
    assert variant.values["c"] == int(variant.given["a"]) + int(variant.given["b"])


def test_a_difference_cannot_be_asked_on_a_temperature_scale(load):
    text = "given: {a: 20 degC, b: 50 degC}\nlet: {rise: b - a}\ntext: x\nanswer: rise in degC\n"
    with pytest.raises(GatesmithError, match="Set an amount"):
        load(text)
    with pytest.raises(GatesmithError, match="delta_degC"):
        load(text + "tolerance: 1 K")


@pytest.mark.parametrize(
    ("values", "step", "unit", "words"),
    [
        ("{N: 900 rpm}", "2 * pi * N / 60", "rad/s", "twice"),
        ("{f: 50 Hz}", "120 * f / 4", "rpm", "twice"),
        ("{a: 3, b: 4}", "a / b * 100", "%", "Leave out the 100"),
        ("{dT: 15 degC}", "2 * dT", "K", "delta_degC"),
        ("{a: 1 to 5 step 0.5 x 10^-6 m}", "a", "m", "last number only"),
    ],
)
def test_a_unit_converted_by_hand_is_refused(load, values, step, unit, words):
    with pytest.raises(GatesmithError, match=words):
        load(f"given: {values}\nlet: {{z: {step}}}\ntext: x\nanswer: z in {unit}")


def test_a_mistake_may_scale_a_step_that_is_then_integrated(load):
    steps = "let:\n  v: 3 * t\n  s: integral(v, t, 0, t)\n"
    variant = load(f"given: {{t: 2}}\n{steps}text: x\nanswer: s\nmistakes: {{half: {{v: v/2}}}}").variant(1)
    assert (variant.key.value, variant.mistakes[0].value) == (6, 3)


def test_own_units_are_labels(load):
    variant = load(
        "units: [INR, books]\ngiven: {n: 3 books, p: 50 INR}\nlet: {c: n * p}\n"
        "text: << n >>\nanswer: c in INR"
    ).variant(1)
    assert variant.text == "3 books\n\nThe answer is ____ INR."
    assert variant.grade("Rs 150").status == "correct"


@given(st.data())
def test_a_damaged_file_raises_only_our_error(tmp_path_factory, data):
    start = data.draw(st.integers(0, len(SOUND)))
    junk = data.draw(st.text(" \n:-[]{}<>%$&*'\"|#0.,^/(aVL\\", max_size=4))
    path = tmp_path_factory.getbasetemp() / "damaged.yaml"
    path.write_text(SOUND[:start] + junk + SOUND[start + data.draw(st.integers(0, 12)) :], encoding="utf-8")
    try:
        outcome = gatesmith.load_question(path).variant(1).to_dict()["question"]
    except GatesmithError as error:
        outcome = Path(error.path).stem
    assert outcome == "damaged"


def test_a_bank_is_lazy_and_later_folders_win(tmp_path, write_question):
    write_question("not: [valid", "broken")
    write_question(SOUND, "pressure-drop")
    bank = gatesmith.load_bank(tmp_path)
    assert bank["pressure-drop"].title == "Speed"
    assert [Path(problem.path).name for problem in bank.problems] == ["broken.yaml"]
    assert bank.get("nothing") is None
    with pytest.raises(GatesmithError, match="Did you mean 'dupuit-diameter'"):
        bank["dupit-diameter"]


def test_two_files_with_one_id_are_refused(tmp_path, write_question):
    (tmp_path / "old").mkdir()
    write_question(SOUND, "twin")
    write_question(SOUND, "old/twin")
    with pytest.raises(GatesmithError, match="also that of"):
        gatesmith.load_bank(tmp_path)["twin"]


def test_a_bank_adds_its_own_topics(tmp_path, write_question):
    write_question("carts:\n  title: Carts\n  parent: foundations", "topics")
    write_question("topic: carts\n" + SOUND, "cart")
    assert "cart" in {outline.id for outline in gatesmith.load_bank(tmp_path).outlines("fluid-mechanics")}
    write_question("a: {title: A, parent: b}\nb: {title: B, parent: a}", "topics")
    with pytest.raises(GatesmithError, match="inside itself"):
        gatesmith.load_bank(tmp_path).outlines("a")
