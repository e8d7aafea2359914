"""Finds labels that overlap or leave the canvas, in any SVG, from estimated text boxes."""

import math
import re
from collections.abc import Iterator, Sequence
from itertools import combinations
from typing import NamedTuple
from xml.etree import ElementTree

from gatesmith.errors import GatesmithError
from gatesmith.figures.geometry import Point
from gatesmith.figures.lettering import text_width

EDGE = "(the edge of the canvas)"

_MOST_LABELS = 1000
_NUMBER = re.compile(r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d{1,2})?")
_TRANSFORM = re.compile(r"(matrix|translate|scale|rotate)\s*\(([^()]*)\)")
_ASCENT, _DESCENT, _SLACK = 0.74, 0.2, 0.5
_BASELINE_DROP = {"middle": 0.27, "central": 0.35, "hanging": 0.74, "text-before-edge": 1.0}

_Matrix = tuple[float, float, float, float, float, float]


class _Style(NamedTuple):
    matrix: _Matrix = (1, 0, 0, 1, 0, 0)
    size: float = 16
    anchor: str = "start"
    baseline: str = "auto"


class _Run(NamedTuple):
    text: str
    x: float
    y: float
    style: _Style


def overlapping_labels(svg: str) -> list[tuple[str, str]]:
    """Pairs of labels that overlap. A label that leaves the canvas is paired with `EDGE`."""
    if "<!ENTITY" in svg:
        raise GatesmithError("The figure declares XML entities.", hint="Save it as plain SVG.")
    try:
        root = ElementTree.fromstring(svg.strip())
        boxes = list(_boxes(root, _Style()))
    except (ElementTree.ParseError, RecursionError, UnicodeError) as error:
        raise GatesmithError(f"The figure is not readable SVG: {error}.") from None
    if len(boxes) > _MOST_LABELS:
        raise GatesmithError(f"The figure has more than {_MOST_LABELS} labels.", hint="Simplify it.")
    found = [(a, b) for (a, first), (b, second) in combinations(boxes, 2) if _meet(first, second)]
    view = _numbers(root.get("viewBox")) or [
        0,
        0,
        *_numbers(root.get("width")),
        *_numbers(root.get("height")),
    ]
    if len(view) == 4:
        left, top, width, height = view
        for text, corners in boxes:
            if not all(
                -_SLACK <= x - left <= width + _SLACK and -_SLACK <= y - top <= height + _SLACK
                for x, y in corners
            ):
                found.append((text, EDGE))
    return found


def _numbers(value: str | None) -> list[float]:
    return [] if not value or "%" in value else [float(number[:40]) for number in _NUMBER.findall(value)]


def _length(value: str | None, em: float, default: float) -> float:
    numbers = _numbers(value and value.replace("%", ""))
    if not value or not numbers:
        return default
    return numbers[0] * (
        em
        if value.endswith("em")
        else em / 100
        if value.endswith("%")
        else 4 / 3
        if value.endswith("pt")
        else 1
    )


def _styled(element: ElementTree.Element, parent: _Style) -> _Style:
    matrix = parent.matrix
    for kind, arguments in _TRANSFORM.findall(element.get("transform", "")):
        a, b, c, d, e, f = matrix
        g, h, i, j, k, m = _matrix(kind, _numbers(arguments))
        matrix = (
            a * g + c * h,
            b * g + d * h,
            a * i + c * j,
            b * i + d * j,
            a * k + c * m + e,
            b * k + d * m + f,
        )
    size = _length(element.get("font-size"), parent.size, parent.size)
    return _Style(
        matrix,
        size,
        element.get("text-anchor", parent.anchor),
        element.get("dominant-baseline", parent.baseline),
    )


def _matrix(kind: str, numbers: Sequence[float]) -> _Matrix:
    a, b, c, d, e, f = [*numbers, 0, 0, 0, 0, 0, 0][:6]
    if kind == "translate":
        return 1, 0, 0, 1, a, b
    if kind == "scale":
        return a, 0, 0, b if len(numbers) > 1 else a, 0, 0
    if kind == "rotate":
        cos, sin = math.cos(math.radians(a)), math.sin(math.radians(a))
        return cos, sin, -sin, cos, b - b * cos + c * sin, c - b * sin - c * cos
    return a, b, c, d, e, f


def _boxes(element: ElementTree.Element, parent: _Style) -> Iterator[tuple[str, list[Point]]]:
    tag = element.tag.rpartition("}")[2]
    if tag == "text":
        chunks: list[list[_Run]] = [[]]
        _lay_out(element, parent, (0, 0), chunks)
        yield from (_box(chunk) for chunk in chunks if any(run.text.strip() for run in chunk))
    elif tag not in ("defs", "marker", "pattern", "clipPath", "symbol"):
        style = _styled(element, parent)
        for child in element:
            yield from _boxes(child, style)


def _lay_out(element: ElementTree.Element, parent: _Style, pen: Point, chunks: list[list[_Run]]) -> Point:
    """Add an element's runs of text. Each absolute position starts a chunk, which is anchored by itself."""
    style = _styled(element, parent)
    if "x" in element.attrib or "y" in element.attrib:
        chunks.append([])
    x, y = (
        _length(element.get(axis), style.size, at) + _length(element.get("d" + axis), style.size, 0)
        for axis, at in zip("xy", pen, strict=True)
    )

    def add(text: str | None, x: float, y: float) -> Point:
        words = re.sub(r"[ \t\r\n]+", " ", text or "")
        words = words if chunks[-1] else words.lstrip()
        if words:
            chunks[-1].append(_Run(words, x, y, style))
        return x + text_width(words, style.size), y

    pen = add(element.text, x, y)
    for child in element:
        if child.tag.endswith("tspan"):
            pen = _lay_out(child, style, pen, chunks)
        pen = add(child.tail, *pen)
    return pen


def _box(chunk: Sequence[_Run]) -> tuple[str, list[Point]]:
    style, last = chunk[0].style, chunk[-1]
    width = last.x + text_width(last.text.rstrip(), last.style.size) - chunk[0].x
    left = chunk[0].x - width * {"middle": 0.5, "end": 1}.get(style.anchor, 0)
    drop = style.size * _BASELINE_DROP.get(style.baseline, 0)
    top = drop + min(run.y - _ASCENT * run.style.size for run in chunk)
    bottom = drop + max(run.y + _DESCENT * run.style.size for run in chunk)
    a, b, c, d, e, f = style.matrix
    corners = ((left, top), (left + width, top), (left + width, bottom), (left, bottom))
    return "".join(run.text for run in chunk).strip(), [
        (a * x + c * y + e, b * x + d * y + f) for x, y in corners
    ]


def _meet(first: Sequence[Point], second: Sequence[Point]) -> bool:
    """Two boxes overlap unless the line of one of their edges separates them."""
    for box in (first, second):
        for (x1, y1), (x2, y2) in ((box[0], box[1]), (box[1], box[2])):
            a, b = ([x * (y2 - y1) - y * (x2 - x1) for x, y in corners] for corners in (first, second))
            if min(max(a), max(b)) - max(min(a), min(b)) <= _SLACK * math.hypot(x2 - x1, y2 - y1):
                return False
    return True
