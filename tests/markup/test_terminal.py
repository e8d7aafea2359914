import subprocess
import sys

from hypothesis import given, settings
from hypothesis import strategies as st

from gatesmith.markup.terminal import to_terminal


def test_prose_wraps_and_short_maths_stays_whole():
    text = "The **head** lost is $h = k Q^2$, or ____ m."
    assert to_terminal(text, 22).splitlines() == ["The head lost is", "h = k Q², or ______ m."]


def test_display_maths_has_a_line_for_each_row():
    text = r"So $$\begin{aligned} V &= \frac{Q}{A} \\ &= 2\ \mathrm{m/s} \end{aligned}$$ here."
    assert to_terminal(text).splitlines() == ["So", "    V = Q/A", "      = 2 m/s", "here."]


def test_a_long_equation_breaks_before_an_operator():
    lines = to_terminal("$$h = 1111111 + 2222222 + 3333333$$", 28).splitlines()
    assert lines == ["    h = 1111111 + 2222222", "        + 3333333"]


def test_lists_hang():
    lines = to_terminal("9. one two three\n10. four\n    - five", 14).splitlines()
    assert lines == [" 9. one two", "    three", "10. four", "    • five"]


def test_tables_align_by_what_is_seen():
    lines = to_terminal("| Item | $|x|$ |\n|---|--:|\n| $\\vec{V}$ | 1 |\n| 水 | 1234 |").splitlines()
    assert lines == ["Item   |x|", "────  ────", "V⃗        1", "水    1234"]


def test_a_wide_table_wraps_its_cells():
    lines = to_terminal("a | b\n--|--\none two three four | 5", 12).splitlines()
    assert lines[2:] == ["one two    5", "three", "four"]


def test_bad_maths_is_shown_as_written():
    assert to_terminal("$\\fra{a}{\x1b[2Jb$ and $5") == r"\fra{a}{b and $5"


PIECES = [*"$${}^_&|*`-() \n\r\x1b\x07\x9ba1", r"\frac", r"\\", r"\left", r"\right", r"\bar", r"\sqrt"]


@settings(derandomize=True, deadline=None, max_examples=300)
@given(st.lists(st.sampled_from(PIECES)).map("".join), st.integers(0, 40))
def test_anything_prints_without_control_characters(text, width):
    assert to_terminal(text, width).replace("\n", "").isprintable()


def test_plain_questions_load_no_heavy_library():
    script = (
        "import sys; from gatesmith.markup.terminal import to_terminal; to_terminal('Is $x_1$ ____?');"
        "print([name for name in ('markdown_it', 'rich', 'typst', 'numpy') if name in sys.modules])"
    )
    assert subprocess.check_output([sys.executable, "-c", script], encoding="utf-8").strip() == "[]"
