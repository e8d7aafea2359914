"""The total energy line and the hydraulic grade line, to scale over the pipe."""

from itertools import pairwise

from gatesmith.errors import GatesmithError
from gatesmith.figures import arguments as read
from gatesmith.figures import symbols
from gatesmith.figures.axes import Frame, linear_scale
from gatesmith.figures.drawing import DASHED, WIDTH, Drawing
from gatesmith.figures.geometry import AROUND, DOWN, DOWN_LEFT, UP, UP_RIGHT, between
from gatesmith.figures.svg import Svg


def grade_lines(
    stations: object,
    tel: object,
    hgl: object,
    *,
    elevations: object = None,
    diameters: object = None,
    start_level: object = None,
    end_level: object = None,
    tel_labels: object = None,
    hgl_labels: object = None,
    names: object = ("TEL", "HGL"),
    x_label: object = "Distance along the pipe (m)",
    y_label: object = "Head (m)",
    ticks: object = True,
) -> Svg:
    xs = read.each(read.number, stations, "stations", 2, 24)
    if xs != sorted(xs) or xs[-1] - xs[0] <= max(abs(xs[0]), 1e-9) * 1e-4:
        raise GatesmithError(
            "'stations' must rise along the pipe.", hint="Repeat a station to show a sudden loss there."
        )
    count = len(xs)
    energy, grade = (
        read.each(read.number, heads, name, count, count) for heads, name in ((tel, "tel"), (hgl, "hgl"))
    )
    axis = (
        [0.0] * count
        if elevations is None
        else read.each(read.number, elevations, "elevations", count, count)
    )
    reaches = [i for i in range(count - 1) if xs[i] < xs[i + 1]]
    sizes = (
        [1.0] * len(reaches)
        if diameters is None
        else read.each(read.positive, diameters, "diameters", len(reaches), len(reaches))
    )
    widths = symbols.bores(sizes, 10 if len(set(sizes)) == 1 else 18, 7)
    levels = [
        None if level is None else read.number(level, name)
        for level, name in ((start_level, "start_level"), (end_level, "end_level"))
    ]

    heads = [*energy, *grade, *axis, *(level for level in levels if level is not None)]
    length, depth = xs[-1] - xs[0], max(heads) - min(heads) or 1
    before, after = (length * (0.04 if level is None else 0.16) for level in levels)
    across = linear_scale(xs[0], xs[-1], widen=False)._replace(low=xs[0] - before, high=xs[-1] + after)
    upward = linear_scale(min(heads) - 0.14 * depth, max(heads) + 0.1 * depth, widen=False, most=8)
    if not read.flag(ticks, "ticks"):
        across, upward = across._replace(ticks=()), upward._replace(ticks=())
    sheet = Drawing()
    frame = Frame(sheet, across, upward, WIDTH - 14)
    frame.draw(read.text(x_label, "x_label"), read.text(y_label, "y_label"), grid=False)

    for k, i in enumerate(reaches):
        faced = [0 <= other < len(widths) and widths[other] < widths[k] for other in (k - 1, k + 1)]
        symbols.pipe(sheet, [frame.at(xs[i], axis[i]), frame.at(xs[i + 1], axis[i + 1])], widths[k], faced)
    for level, end, reach in ((levels[0], 0, -46), (levels[1], -1, 46)):
        if level is not None:
            x, surface = frame.at(xs[end], level)
            floor = max(frame.at(0, axis[end])[1], surface) + 18
            symbols.tank(sheet, min(x, x + reach), max(x, x + reach), surface, floor, 0.5)
    styles = (
        (energy, tel_labels, "tel_labels", "", UP_RIGHT, UP),
        (grade, hgl_labels, "hgl_labels", DASHED, DOWN_LEFT, DOWN),
    )
    for title, (heights, labels, argument, dash, slant, side) in zip(
        read.texts(names, "names", 2), styles, strict=True
    ):
        line = [frame.at(x, head) for x, head in zip(xs, heights, strict=True)]
        sheet.line(line, 1.8, dash=dash)
        for point, label in zip(line, read.texts(labels, argument, count), strict=True):
            if label:
                symbols.dot(sheet, point)
                sheet.label(label, point, slant, side, *AROUND, size=14, limit=120)
        start, finish = max(pairwise(line), key=lambda leg: leg[1][0] - leg[0][0])
        sheet.label(title, between(start, finish), slant if finish[1] - start[1] > 8 else side, side, gap=4)
    return sheet.scene()
