"""Template filters that every page has, with no `{% load %}`."""

from datetime import UTC, datetime
from fractions import Fraction
from functools import lru_cache

from django.template import Library
from django.utils.html import format_html
from django.utils.safestring import SafeString, mark_safe

from gatesmith.grading.parts import Option, Part
from gatesmith.grading.verdicts import show_marks
from gatesmith.markup.html import to_html
from gatesmith.questions.variant import Variant
from gatesmith.render import html

register = Library()


@register.filter
def marks(value: Fraction | str | int | None) -> str:
    return "" if value is None or value == "" else show_marks(Fraction(value)).replace("-", "−")


@register.filter
@lru_cache(maxsize=64)
def markdown(text: str) -> SafeString:
    """Cached, since a whole class asks for the same instructions."""
    return mark_safe(to_html(text))


@register.filter
def question(variant: Variant) -> SafeString:
    return mark_safe(html.variant_html(variant))


@register.filter
def stem(holder: Variant | Part) -> SafeString:
    return mark_safe(html.stem_html(holder))


@register.filter
def option(choice: Option) -> SafeString:
    return mark_safe(html.option_html(choice))


@register.filter
def solution(variant: Variant) -> SafeString:
    return mark_safe(html.solution_html(variant))


@register.filter
def moment(when: datetime | None) -> str:
    """site.js rewrites it in the reader's own time zone."""
    if when is None:
        return ""
    utc = when.astimezone(UTC)
    return format_html(
        '<time datetime="{}">{}</time>', utc.isoformat(timespec="seconds"), f"{utc:%d %b %Y, %H:%M} UTC"
    )


@register.filter
def duration(seconds: float) -> str:
    minutes, rest = divmod(round(seconds), 60)
    if minutes >= 60:
        return f"{minutes // 60} h {minutes % 60} min"
    return f"{minutes} min {rest} s" if minutes else f"{rest} s"
