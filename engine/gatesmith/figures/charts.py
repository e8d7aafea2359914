"""Bar and pie charts."""

import math
from collections.abc import Sequence

from gatesmith.figures import arguments as read
from gatesmith.figures.axes import HEIGHT, Frame, Scale, linear_scale
from gatesmith.figures.drawing import WHITE, WIDTH, Drawing, label_size
from gatesmith.figures.geometry import DOWN, LEFT, RIGHT, UP, arc, divisions, moved
from gatesmith.figures.lettering import SMALL
from gatesmith.figures.svg import Svg

_FILLS = ("#ccc", "#666", WHITE, "#222")
_SLICE_FILLS = (WHITE, "#ddd", "#aaa")


def read_table(
    categories: object, values: object, labels: object, least: int = 1
) -> tuple[list[str], list[list[float]], list[list[str]]]:
    """The categories, then the values and their labels as one row for each series."""
    groups = read.each(read.text, categories, "categories", least, 12)
    count = len(groups)
    given = read.items(values, "values", 1, 12)
    grouped = isinstance(given[0], list | tuple)
    series = [
        read.each(read.number, row, "values", count, count)
        for row in (read.items(values, "values", 1, 4) if grouped else [values])
    ]
    captions = [
        read.texts(row, "labels", count)
        for row in (read.padded(labels, "labels", len(series)) if grouped else [labels])
    ]
    return groups, series, captions


def bar_chart(
    categories: object,
    values: object,
    *,
    labels: object = None,
    names: object = None,
    x_label: object = None,
    y_label: object = None,
    ticks: object = True,
) -> Svg:
    groups, series, captions = read_table(categories, values, labels)
    count = len(groups)
    heights = [0, *(value for row in series for value in row)]
    upward = linear_scale(min(heights) * 1.08, max(heights) * 1.08 or float(not min(heights)), most=8)
    if not read.flag(ticks, "ticks"):
        upward = upward._replace(ticks=())
    sheet = Drawing()
    frame = Frame(
        sheet, Scale(0, count, [(i + 0.5, name) for i, name in enumerate(groups)]), upward, WIDTH - 10
    )
    frame.draw(read.text(x_label, "x_label"), read.text(y_label, "y_label"), upright_grid=False)
    if upward.low < 0:
        sheet.line([frame.at(0, 0), frame.at(count, 0)], 1)
    width = min(0.74 / len(series), 0.55, count / 7)
    for k, row in enumerate(series):
        for i, value in enumerate(row):
            start = i + 0.5 + (k - len(series) / 2) * width
            (x1, y1), (x2, y2) = frame.at(start, 0), frame.at(start + width, value)
            sheet.line(
                [(x1, y1), (x1, y2), (x2, y2), (x2, y1)], 1.1, fill=_FILLS[k], closed=True, avoid=False
            )
            sheet.avoid_box((x1 + 3, min(y1, y2), x2 - 3, max(y1, y2)))
            sheet.label(
                captions[k][i],
                ((x1 + x2) / 2, y2),
                UP if value >= 0 else DOWN,
                gap=2,
                size=SMALL + (len(series) == 1),
                limit=90,
            )
    _legend(sheet, read.texts(names, "names", len(series)), frame.left)
    return sheet.scene()


def _legend(sheet: Drawing, names: Sequence[str], left: float) -> None:
    """One row of keys above the chart, ending at its right edge."""
    keys = [(name, fill) for name, fill in zip(names, _FILLS, strict=False) if name]
    x, y, row_height = WIDTH - 10.0, -HEIGHT - 46.0, max([0, *(label_size(name)[1] for name in names)])
    for name, fill in reversed(keys):
        width = label_size(name)[0] + 36
        if x - width < left:
            x, y = WIDTH - 10, y - row_height - 4
        x -= width
        middle = y - row_height / 2 + 10
        sheet.line(
            [(x + 16, middle - 7), (x + 30, middle - 7), (x + 30, middle + 7), (x + 16, middle + 7)],
            1,
            fill=fill,
            closed=True,
        )
        sheet.write(name, (x + 30, middle), RIGHT)


def pie_chart(values: object, labels: object = None, *, title: object = None) -> Svg:
    amounts = read.each(lambda value, name: read.number(value, name, 0), values, "values", 2, 10)
    read.positive(sum(amounts), "the sum of the values")
    sheet, centre, radius = Drawing(), (WIDTH / 2, 0), 110
    angles = [math.tau * cut - math.pi / 2 for cut in divisions(amounts)]
    for i, name in enumerate(read.texts(labels, "labels", len(amounts))):
        meets_its_own_fill = i == len(amounts) - 1 and i % 3 == 0
        rim = arc(centre, radius, angles[i], angles[i + 1])
        sheet.line([centre, *rim], 1.3, fill=_SLICE_FILLS[1 if meets_its_own_fill else i % 3], closed=True)
        middle = (angles[i] + angles[i + 1]) / 2
        outward = (math.cos(middle), math.sin(middle))
        sideways = RIGHT if outward[0] > 0 else LEFT
        if name:
            tip = moved(centre, outward, radius + 12)
            sheet.line([moved(centre, outward, radius), tip], 0.8, avoid=False)
            sheet.label(name, tip, outward, sideways, gap=2, limit=140)
    sheet.label(read.text(title, "title"), (centre[0], radius + 44), DOWN, limit=420, leader=False)
    return sheet.scene()
