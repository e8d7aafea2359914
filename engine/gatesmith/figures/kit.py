"""The functions that a figure template may call, as `kit.name(...)`."""

from collections.abc import Callable
from functools import wraps

from gatesmith.errors import GatesmithError, did_you_mean
from gatesmith.figures import (
    charts,
    grade_lines,
    inclines,
    moody,
    networks,
    parts,
    pipelines,
    plots,
    profiles,
    sections,
    sketches,
)
from gatesmith.figures.svg import Svg

_FUNCTIONS: tuple[Callable[..., Svg], ...] = (
    parts.canvas,
    parts.end,
    parts.tank,
    parts.pipe,
    parts.step,
    parts.valve,
    parts.pump,
    parts.gauge,
    parts.arrow,
    parts.dimension,
    parts.label,
    parts.wall,
    parts.profile,
    pipelines.series,
    pipelines.pipeline,
    pipelines.siphon,
    networks.parallel,
    networks.three_reservoirs,
    networks.loop,
    inclines.inclined,
    sections.enlargement,
    sections.contraction,
    sections.diffuser,
    sections.obstruction,
    profiles.pipe_profile,
    profiles.plates,
    profiles.boundary_layer,
    profiles.profiles,
    grade_lines.grade_lines,
    moody.moody,
    charts.bar_chart,
    charts.pie_chart,
    plots.line_chart,
    plots.plot,
    sketches.sketch,
    sketches.triangle,
)


def _with_named_errors(function: Callable[..., Svg]) -> Callable[..., Svg]:
    @wraps(function)
    def call(*positional: object, **named: object) -> Svg:
        try:
            return function(*positional, **named)
        except GatesmithError as error:
            raise GatesmithError(f"kit.{function.__name__}: {error.message}", hint=error.hint) from None
        except TypeError:
            _check_call(function, positional, named)
            raise

    return call


def _check_call(
    function: Callable[..., Svg], positional: tuple[object, ...], named: dict[str, object]
) -> None:
    from inspect import signature

    expected = signature(function)
    try:
        expected.bind(*positional, **named)
    except TypeError as error:
        unknown = next((name for name in named if name not in expected.parameters), "")
        listing = f"It takes: {', '.join(expected.parameters) or 'no arguments'}."
        hint = f"{did_you_mean(unknown, expected.parameters)} {listing}".strip()
        raise GatesmithError(f"kit.{function.__name__}: {error}.", hint=hint) from None


KIT: dict[str, Callable[..., Svg]] = {
    function.__name__: _with_named_errors(function) for function in _FUNCTIONS
}
