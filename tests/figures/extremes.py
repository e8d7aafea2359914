"""Seeded calls of every scene, with proportions and labels at the edge of what a question might hold."""

import math

LABELS = (
    None,
    "A",
    "Q = ?",
    "D_1 = 1200 mm",
    "p_2 = 1013.25 kPa",
    ["D_2 = 450 mm", "L_2 = 12.5 km", "f = 0.0225"],
    "300 mm, 1500 m, f = 0.02",
    "u_max = 12.75 m/s",
)


def calls(rng):
    """One (name, positional, named) for each scene."""
    one = rng.choice

    def label():
        return one(LABELS)

    def labels(count):
        return [label() for _ in range(count)]

    def short(count):
        return [one(["A", "B", "P_2", "125", "Q = ?", None]) for _ in range(count)]

    def size():
        return one([0.001, 0.05, 0.1, 0.3, 0.31, 2, 5000])

    def sizes(count):
        return [size() for _ in range(count)]

    def named(*names):
        return {name: label() for name in names}

    n, k, nodes = rng.randint(1, 4), rng.randint(2, 3), rng.randint(3, 4)
    yield (
        "series",
        (sizes(n), sizes(n)),
        {"labels": labels(n), "length_labels": labels(n), "points": short(n + 1), "flow": label()},
    )
    kinds = ["pump", "turbine", "valve", "gauge", "draw-off", "point"]
    start = one(["reservoir", "reservoir", "pipe"])
    yield (
        "pipeline",
        (sizes(n), sizes(n)),
        dict(
            labels=labels(n),
            start=start,
            end=one(["reservoir", "free", "nozzle", "pipe"]),
            slope=one(["level", "up", "down"] if start == "reservoir" else ["up", "down"]),
            bends=one([0, 0, 2, 4]),
            fittings=[(one(kinds), one([0, 0.2, 0.5, 0.5, 1]), label()) for _ in range(rng.randint(0, 3))],
            **named("head", "start_label", "end_label", "flow"),
        ),
    )
    tanks = one([True, False])
    yield (
        "parallel",
        (sizes(k),),
        dict(
            labels=labels(k),
            reservoirs=tanks,
            head=label() if tanks else None,
            points=None if tanks else short(2),
            before=one([None, label()]),
            after=one([None, label()]),
            **named("flow", "start_label", "end_label"),
        ),
    )
    yield (
        "three_reservoirs",
        (sizes(3),),
        {
            "labels": labels(3),
            "pipe_labels": labels(3),
            "junction": label(),
            "flows": [one(["in", "out", None]) for _ in range(3)],
        },
    )
    yield (
        "loop",
        (list("ABCD"[:nodes]),),
        {
            "labels": labels(nodes),
            "inflows": labels(1),
            "outflows": [None, *labels(nodes - 1)],
            "directions": [1, -1, None],
            "diagonal": label() if nodes == 4 else None,
        },
    )
    yield (
        "siphon",
        sizes(2),
        dict(
            labels=labels(2),
            points=labels(3),
            end=one(["reservoir", "free"]),
            **named("height_label", "head", "flow"),
        ),
    )
    yield (
        "inclined",
        (),
        dict(
            degrees=one([-90, -80, -30, -1, 0, 2, 30, 45, 85, 90]),
            diameters=sizes(2),
            gauges=labels(2),
            labels=labels(2),
            flow=one(["up", "down", None]),
            angle_label=one([None, "θ = 30°"]),
            **named("length_label", "rise_label", "flow_label"),
        ),
    )
    small, large = sorted(sizes(2))
    shared = {"gauges": labels(2), "points": short(2), "flow": label()}
    yield "enlargement", (small, large), dict(labels=labels(2), eddies=label(), **shared)
    yield "contraction", (large, small), dict(labels=labels(2), vena=label(), **shared)
    yield "diffuser", sizes(2), dict(labels=labels(2), angle_label="2θ = 20°", length_label=label(), **shared)
    yield "obstruction", (one([0, 0.3, 1]),), dict(**named("label", "diameter_label", "vena"), **shared)
    marks = [
        (one([0, 0.05, 0.5, 0.95, 1]), one([None, "r = 12.5 mm"]), label()) for _ in range(rng.randint(0, 2))
    ]
    yield (
        "pipe_profile",
        (one(["laminar", "turbulent"]),),
        dict(marks=marks, **named("diameter_label", "radius_label", "peak", "mean", "shear")),
    )
    yield (
        "plates",
        (one([-1000, -3, -1, 0, 2, 1000]),),
        dict(marks=marks, **named("moving", "gap", "peak", "label", "shear")),
    )
    onset = one([None, 0, 0.4, 1])
    yield (
        "boundary_layer",
        (onset,),
        dict(
            regions=["Laminar", "Transition", "Turbulent"][: 1 if onset is None else 3],
            sublayer=None if onset is None else label(),
            **named("stream", "thickness", "distance", "length_label"),
        ),
    )
    yield (
        "profiles",
        ([one(["reversed", "shear", "signed-shear", [0, -5, 1]]) for _ in range(n)], labels(n)),
        {},
    )
    first, total, top = size(), size(), size()
    tel = sorted((top * rng.random() for _ in range(5)), reverse=True)
    yield (
        "grade_lines",
        ([0, 0, first, first, first + total], tel, [h - top * one([0.001, 0.1]) for h in tel]),
        {
            "diameters": sizes(2),
            "start_level": top,
            "end_level": one([None, tel[-1]]),
            "elevations": one([None, [0, 0, -top / 3, -top / 3, -top / 4]]),
            "tel_labels": [one([None, "107.49 m"]) for _ in tel],
            "hgl_labels": [one([None, "−0.25 m"]) for _ in tel],
        },
    )
    yield "moody", (one([600, 2000, 4000, 1e5, 1e8]), one([0, 1e-6, 1e-3, 0.08])), named("label")
    count, scale = one([2, 5, 12]), one([1e-4, 1, 100, 1e6])
    years = [one([str(2010 + i), f"Company {i}"]) if count < 12 else str(2010 + i) for i in range(count)]
    table = [[scale * rng.uniform(one([-1, 0, 0, 0]), 9) for _ in years] for _ in range(n)]
    for chart in ("bar_chart", "line_chart"):
        yield (
            chart,
            (years, table),
            {
                "labels": [short(count) for _ in table[: 1 if count > 5 else 2]],
                "names": [f"Plant {i}" for i in range(n)],
                "x_label": "Year",
                "y_label": "Output (thousand tonnes)",
            },
        )
    slices = one([2, 5, 10])
    yield (
        "pie_chart",
        (
            [one([1, 2, 30, 60]) for _ in range(slices)],
            [one(["Rent 35%", "Education and books, 2%"]) for _ in range(slices)],
        ),
        named("title"),
    )
    reach = size()
    yield (
        "plot",
        ([("poly", 0, size(), -size()), one([("sin", size(), 6 / reach), ("ln", 1, 1), ("power", 1, -1)])],),
        {
            "x_range": (one([0, -reach]), reach),
            "y_range": one([None, (-2, 2)]),
            "labels": labels(2),
            "shade": (reach / 4, reach / 2, one(["axis", "between"])),
            "points": [(0, 0, "O")],
            "ticks": one([True, False]),
        },
    )
    a, b, angle = one([1, 3, 20]), one([1, 3, 20]), math.radians(one([5, 40, 90, 170]))
    yield (
        "triangle",
        (a, b, math.sqrt(a * a + b * b - 2 * a * b * math.cos(angle))),
        {"sides": ["12.5 cm", "x", "h = 3 m"], "angles": ["30°", "θ", "112.5°"]},
    )
    yield (
        "sketch",
        ([(0, 0), (a, 0), (a, b), (0, b)],),
        {
            "names": list("PQRS"),
            "sides": short(4),
            "circles": [(a / 2, b / 2, min(a, b) / 2, "r = 7 cm")],
            "lines": [((0, 0), (a, b), label(), "dashed")],
            "shade": one(["polygon", "circles"]),
        },
    )
