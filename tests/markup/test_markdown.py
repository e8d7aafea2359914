from html import escape

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from gatesmith.errors import GatesmithError
from gatesmith.markup.escaping import escape_markdown, strip_controls
from gatesmith.markup.html import to_html
from gatesmith.markup.markdown import maths_in

BLANK = '<span class="blank">______</span>'


@pytest.mark.parametrize(
    ("markdown", "found"),
    [
        ("$a$ and $$b$$", [("a", False), ("b", True)]),
        ("2$ x $3", [("x", False)]),
        ("$a$$b$", [("a", False), ("b", False)]),
        (r"\$5 and \$6", []),
        (r"\\$x$", [("x", False)]),
        (r"$\$5$", [(r"\$5", False)]),
        (r"$5\ $", [(r"5\ ", False)]),
        ("`$a$` ``$ ` $`` $b$", [("b", False)]),
        ("` $a$", [("a", False)]),
        ("```\n$a\n\n$\n```\n$b$", [("b", False)]),
        ("$a\n+ b$", [("a\n+ b", False)]),
        ("$$\r\na\r\n\r\n- b\r\n$$", [("a\n\n- b", True)]),
        ("$x = ____$", [(r"x = \_\_\_\_\_\_", False)]),
    ],
)
def test_maths_is_found(markdown, found):
    assert maths_in(markdown) == found


@pytest.mark.parametrize("markdown", ["It costs $5.", "$$x$", "$a$ $b", "$a\n\nb$"])
def test_an_unclosed_dollar_is_reported_but_still_shown(markdown):
    with pytest.raises(GatesmithError, match=r"never closed.*\\\$") as caught:
        maths_in(markdown)
    assert caught.value.code == "latex"
    assert "$" in to_html(markdown)


@pytest.mark.parametrize(
    ("markdown", "html"),
    [
        ("", ""),
        ("a\nb\n\nc", "<p>a b</p>\n<p>c</p>"),
        ("a  \nb\\\nc", "<p>a<br>b<br>c</p>"),
        ("*a* **b** `<c>`", "<p><em>a</em> <strong>b</strong> <code>&lt;c&gt;</code></p>"),
        ("2*3*4, x**2 + y**2, (a+b)*c*d", "<p>2*3*4, x**2 + y**2, (a+b)*c*d</p>"),
        ("$a$*2*3", '<p><span class="math">a</span>*2*3</p>'),
        ("(*a*) **R**e, *2*", "<p>(<em>a</em>) <strong>R</strong>e, <em>2</em></p>"),
        ("- 5 m", "<p>- 5 m</p>"),
        ("x\n+ 3 is even", "<p>x + 3 is even</p>"),
        ("- $x$", '<p>- <span class="math">x</span></p>'),
        ("Load:\n- 5 kN", "<p>Load:</p>\n<ul>\n<li>5 kN</li>\n</ul>"),
        ("- 5 m\n- 6 m", "<ul>\n<li>5 m</li>\n<li>6 m</li>\n</ul>"),
        ("2 * 3 * h_f_1", "<p>2 * 3 * h_f_1</p>"),
        ("$a*b<c$ $d*e$", '<p><span class="math">a*b&lt;c</span> <span class="math">d*e</span></p>'),
        ("$$x$$", '<p><span class="math display">x</span></p>'),
        ("____a________", f"<p>{BLANK}a{BLANK}</p>"),
        ("a\n____", f"<p>a {BLANK}</p>"),
        ("- a\n  1. b\n- c", "<ul>\n<li>a<ol>\n<li>b</li>\n</ol></li>\n<li>c</li>\n</ul>"),
        ("3. a", '<ol start="3">\n<li>a</li>\n</ol>'),
        ("a\n```c\nif (x)\n  *p;\n```\nb", "<p>a</p>\n<pre><code>if (x)\n  *p;</code></pre>\n<p>b</p>"),
        ("\ufffc0\ufffc $x$", '<p>0 <span class="math">x</span></p>'),
    ],
)
def test_html(markdown, html):
    assert to_html(markdown) == html


@pytest.mark.parametrize(
    "text",
    [
        *("<script>alert(1)</script>", "[a](javascript:b)", "![a](b.png)", "<mailto:a@b.c>", "[a]: b"),
        *("&lt;", "# 1", "> 5", "---", "+", "-", "12.", "-5", r"C:\temp"),
    ],
)
def test_other_markdown_stays_text(text):
    assert to_html(text) == f"<p>{escape(text)}</p>"


def test_inline_html_has_no_blocks():
    assert to_html("1. *a*\n\n- b", inline=True) == "1. <em>a</em>  - b"


def test_bars_in_maths_and_code_do_not_split_a_cell():
    html = to_html("| a | b |\n|:-:|--:|\n| $|x| + \\|y\\|$ | `p|q` \\| r |")
    assert '<td class="align-center"><span class="math">|x| + \\|y\\|</span></td>' in html
    assert '<td class="align-right"><code>p|q</code> | r</td>' in html


def test_no_text_is_lost_to_surplus_cells_or_deep_nesting():
    assert ">2 | 3</td>" in to_html("a | b\n--|--\n1 | 2 | 3")
    assert "deep" in to_html("- " * 500 + "deep")
    assert "deep" in to_html("*" * 3000 + "deep" + "*" * 3000)


AWKWARD = st.lists(st.sampled_from([*"\\`*_$|-+~#<>&[]().:! \n\t1aक", "____", "```", "\x1b[2J"])).map("".join)


@settings(derandomize=True, deadline=None, max_examples=300)
@given(AWKWARD)
def test_escaped_text_prints_as_typed(text):
    shown = escape(" ".join(text.replace("\x1b[2J", "").split()))
    markdown = escape_markdown(text)
    assert to_html(markdown) == (f"<p>{shown}</p>" if shown else "")
    assert f'">{shown}</td>' in to_html(f"| h |\n|---|\n| {markdown} |")
    assert maths_in(markdown) == []


def test_controls_go_and_joiners_stay():
    assert strip_controls("a\x1b[31mb\x1b]0;title\x07c\x9b2Jd\x00\x08\u202e\ud800") == "abcd"
    assert strip_controls("क्\u200dष\r\n") == "क्\u200dष\n"
