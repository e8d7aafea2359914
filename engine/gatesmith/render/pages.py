"""Self-contained HTML pages from the Jinja templates in templates/pages."""

from functools import cache
from importlib.resources import files

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from gatesmith.markup.html import to_html
from gatesmith.markup.katex import inline_assets
from gatesmith.render import html


def _static(name: str) -> Markup:
    return Markup((files("gatesmith.templates") / "static" / name).read_text(encoding="utf-8"))


def _markdown(text: str, inline: bool = False) -> Markup:
    return Markup(to_html(text, inline))


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=PackageLoader("gatesmith.templates", "pages"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.globals["static"] = _static
    environment.globals["katex"] = lambda: tuple(map(Markup, inline_assets()))
    environment.filters |= {
        "markdown": _markdown,
        "stem": lambda holder: Markup(html.stem_html(holder)),
        "option": lambda option: Markup(html.option_html(option)),
        "question": lambda variant: Markup(html.variant_html(variant)),
        "solution": lambda variant: Markup(html.solution_html(variant)),
    }
    return environment


def render_page(template: str, **context: object) -> str:
    """Templates extend base.html, and have the filters markdown, stem, option, question and solution."""
    return _environment().get_template(template).render(context)
