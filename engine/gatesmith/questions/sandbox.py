"""Jinja for authors' templates, cut down so that no template can run long, grow large or reach outside."""

import math
import operator
from collections.abc import Callable, Collection, Iterable, Iterator
from contextvars import ContextVar
from functools import cache
from html import escape
from types import SimpleNamespace
from typing import Any

from jinja2 import StrictUndefined, TemplateError, TemplateSyntaxError, Undefined, meta, nodes
from jinja2.sandbox import SandboxedEnvironment
from jinja2.visitor import NodeTransformer

from gatesmith.errors import GatesmithError, did_you_mean
from gatesmith.formulas.numerals import as_latex, as_prose
from gatesmith.questions.printed import Lookup, Phrase, Printed, note_shown, readable
from gatesmith.questions.templates import (
    ATTRIBUTES,
    MUCH_LESS_HINT,
    Place,
    in_maths,
    placed,
    unknown_placeholder,
)

MAX_LOOP_TURNS = 2000
MAX_OUTPUT = 1_000_000
MAX_VALUE_SIZE = 200_000

_ALLOWED = (
    *(nodes.Output, nodes.TemplateData, nodes.If, nodes.For, nodes.Assign, nodes.AssignBlock, nodes.Name),
    *(nodes.Const, nodes.List, nodes.Tuple, nodes.Getattr, nodes.Getitem, nodes.Call, nodes.Keyword),
    *(
        nodes.BinExpr,
        nodes.UnaryExpr,
        nodes.Compare,
        nodes.Operand,
        nodes.CondExpr,
        nodes.Concat,
        nodes.Filter,
    ),
)
_LOOP_ATTRIBUTES = ("index", "index0", "first", "last", "length")
_ARITHMETIC: dict[str, Callable[[Any, Any], Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "//": operator.floordiv,
    "%": operator.mod,
    "**": math.pow,
}
_turns_left: ContextVar[list[int]] = ContextVar("turns_left")


class _Derived(float):
    """The result of a template's own arithmetic, which is in SI, and the values that went into it."""

    sources: tuple[Printed, ...]


def _derived(result: float, *operands: object) -> float:
    sources = [o for o in operands if isinstance(o, Printed)]
    sources += [source for o in operands if isinstance(o, _Derived) for source in o.sources]
    if not sources:
        return result
    derived = _Derived(result)
    derived.sources = tuple({source.name: source for source in sources}.values())
    return derived


def _note_sources(value: object) -> None:
    for source in value.sources if isinstance(value, _Derived) else ():
        if source.in_unit.factor != 1 or source.in_unit.offset:
            raise GatesmithError(
                f"Arithmetic on '{source.name}' in a placeholder gives SI, not {source.in_unit.text}.",
                hint="Work the value out as a step with 'in' and 'print', and print that.",
            )
        note_shown(source.name)


def _range(*limits: float) -> range:
    numbers = range(*map(int, limits))
    if len(numbers) > MAX_LOOP_TURNS:
        raise GatesmithError(f"A template's loops may turn at most {MAX_LOOP_TURNS} times in all.")
    return numbers


def _counted(items: Iterable[Any]) -> Iterator[Any]:
    turns_left = _turns_left.get()
    for item in items:
        turns_left[0] -= 1
        if turns_left[0] < 0:
            raise GatesmithError(f"A template's loops may turn at most {MAX_LOOP_TURNS} times in all.")
        yield item


def _bounded(value: Any) -> Any:
    """Refuse a list or string that doubling has made vast."""
    room = MAX_VALUE_SIZE
    pending = [value]
    while pending:
        item = pending.pop()
        room -= len(item) if isinstance(item, str) else 20
        if room < 0:
            raise GatesmithError("A list or string in this template is too large.")
        if isinstance(item, list | tuple):
            pending.extend(item)
    return value


def _in_prose(value: object) -> str:
    if isinstance(value, str):
        return value
    if isinstance(value, Printed | Phrase | Undefined):
        return str(value)
    if isinstance(value, int | float) and math.isfinite(value):
        return as_prose(readable(value))
    raise GatesmithError("A placeholder must give a finite number or text.")


def _in_markdown(value: object) -> str:
    if isinstance(value, Printed):
        note_shown(value.name)
        return value.prose
    _note_sources(value)
    return _in_prose(value)


def _in_maths(value: object, place: Place = "maths") -> str:
    _note_sources(value)
    if isinstance(value, Printed | Phrase):
        note_shown(value.name)
        return in_maths(value, place)
    if isinstance(value, int | float):
        return placed(as_latex(readable(value)), place)
    return placed(_in_prose(value), place) if place == "argument" else _in_prose(value)


def _in_svg(value: object) -> str:
    from gatesmith.figures.svg import Svg

    if isinstance(value, Svg):
        return value
    # A computed number is a coordinate, which needs an ASCII minus sign.
    return f"{value:.6g}" if type(value) in (int, float, _Derived) else escape(_in_prose(value))


def _joined(pieces: list[object]) -> str:
    return "".join(map(_in_prose, pieces))


def _captured(drawing: str) -> str:
    from gatesmith.figures.svg import Svg

    return Svg(drawing)


_FUNCTIONS: dict[str, Any] = {"range": _range, "min": min, "max": max, "abs": abs, "pi": math.pi} | {
    name: getattr(math, name) for name in ("sqrt", "sin", "cos", "tan", "exp")
}
_FILTERS: dict[str, Callable[..., Any]] = {
    "round": lambda value, decimals=0: _derived(round(float(value), int(decimals)), value),
    "int": lambda value: int(float(value)),
    "abs": abs,
    "length": len,
    "lower": lambda value: _in_prose(value).lower(),
    "upper": lambda value: _in_prose(value).upper(),
    "capitalize": lambda value: _in_prose(value).capitalize(),
    "in_maths": _in_maths,
}


class _Environment(SandboxedEnvironment):
    intercepted_binops = frozenset(_ARITHMETIC)

    def call_binop(self, context: Any, operator: str, left: Any, right: Any) -> Any:
        if not (isinstance(left, int | float) and isinstance(right, int | float)):
            raise GatesmithError(f"In a template '{operator}' takes numbers.", hint="Join text with ~.")
        result = _ARITHMETIC[operator](left, right)
        return _derived(float(result) if abs(result) > 10**15 else result, left, right)

    def getitem(self, obj: Any, argument: Any) -> Any:
        if not isinstance(obj, list | tuple) or not isinstance(argument, int | float):
            raise GatesmithError("In a template [...] picks from a list by number.")
        return obj[int(argument)]


@cache
def _environment(svg: bool) -> _Environment:
    environment = _Environment(
        *("<%", "%>", "<<", ">>", "<#", "#>"),
        undefined=StrictUndefined,
        finalize=_in_svg if svg else _in_markdown,
        optimized=False,
    )
    environment.globals = dict(_FUNCTIONS)
    environment.filters = _FILTERS | {"_counted": _counted, "_bounded": _bounded, "_joined": _joined}
    if svg:
        from gatesmith.figures.kit import KIT

        environment.globals["kit"] = SimpleNamespace(**KIT)
        environment.filters["_captured"] = _captured
    return environment


def _filtered(node: nodes.Node | None, name: str, line: int) -> nodes.Filter:
    return nodes.Filter(node, name, [], [], None, None, lineno=line)


class _Guard(NodeTransformer):
    """Refuses what is not allowed, and puts a meter on loops, lists and joined text."""

    def __init__(self, svg: bool) -> None:
        self.svg = svg

    def visit(self, node: nodes.Node, *args: Any, **kwargs: Any) -> Any:
        self.inspect(node)
        node = self.generic_visit(node)
        if isinstance(node, nodes.For):
            node.iter = _filtered(node.iter, "_counted", node.lineno)
        elif isinstance(node, nodes.AssignBlock):
            node.filter = _filtered(_filtered(None, "_captured", node.lineno), "_bounded", node.lineno)
        elif isinstance(node, nodes.Concat):
            pieces = _filtered(nodes.List(node.nodes, lineno=node.lineno), "_bounded", node.lineno)
            return _filtered(pieces, "_joined", node.lineno)
        elif isinstance(node, nodes.List) or (isinstance(node, nodes.Tuple) and node.ctx == "load"):
            return _filtered(node, "_bounded", node.lineno)
        return node

    def inspect(self, node: nodes.Node) -> None:
        problem = ""
        if not isinstance(node, _ALLOWED) or (isinstance(node, nodes.AssignBlock) and not self.svg):
            problem = f"{type(node).__name__} is not allowed; use if, for and set"
        elif isinstance(node, nodes.For) and node.recursive:
            problem = "a loop cannot be recursive"
        elif isinstance(node, nodes.Filter) and node.name not in _FILTERS:
            problem = f"there is no filter '{node.name}'. {did_you_mean(node.name, _FILTERS)}"
        elif isinstance(node, nodes.Const) and isinstance(node.value, float) and math.isinf(node.value):
            problem = "a number in it is too large"
        elif isinstance(node, nodes.Const) and any("\ud800" <= c <= "\udfff" for c in str(node.value)):
            problem = "an escape in it is not a character"
        elif isinstance(node, nodes.Getattr):
            owner = node.node.name if isinstance(node.node, nodes.Name) else ""
            allowed: Collection[str] = _LOOP_ATTRIBUTES if owner == "loop" else ATTRIBUTES
            if owner == "kit" and self.svg:
                allowed = vars(_environment(True).globals["kit"])
            if node.attr not in allowed:
                hint = did_you_mean(node.attr, allowed) or f"Choose from {', '.join(allowed)}"
                problem = f"there is no '.{node.attr}'. {hint}"
        if problem:
            raise TemplateSyntaxError(problem, node.lineno or 1)


def compile_template(
    source: str, known: Collection[str], path: str, line: int, *, svg: bool
) -> tuple[Callable[[Lookup], str], dict[str, int]]:
    """The function that renders a template, and the line where it first uses each name."""
    environment = _environment(svg)
    try:
        tree = environment.parse(source)
        used = [name for name in tree.find_all(nodes.Name) if name.ctx == "load"]
        first_lines = {name.name: line + name.lineno - 1 for name in reversed(used)}
        tree.body = [_Guard(svg).visit(node) for node in tree.body]
        tree.set_environment(environment)
        # Jinja counts a name as undeclared even when every branch of an `if` sets it.
        assigned = {name.name for name in tree.find_all(nodes.Name) if name.ctx == "store"}
        undeclared = meta.find_undeclared_variables(tree) - assigned
        template = environment.from_string(tree)
    except TemplateSyntaxError as error:
        message = f"The template cannot be read: {str(error.message).rstrip('. ')}".removesuffix("?")
        message += "?" if str(error.message).endswith("?") else "."
        hint = MUCH_LESS_HINT if "unexpected" in message or "expected token" in message else ""
        raise GatesmithError(message, hint=hint, path=path, line=line + error.lineno - 1) from None
    except (RecursionError, SyntaxError, ValueError):
        raise GatesmithError("The template is nested too deeply.", path=path, line=line) from None
    for name in sorted(undeclared.difference(known)):
        raise unknown_placeholder(name, known, path, first_lines[name])
    names = {name: first_line for name, first_line in first_lines.items() if name in known}

    def render(lookup: Lookup) -> str:
        _turns_left.set([MAX_LOOP_TURNS])
        pieces = []
        room = MAX_OUTPUT
        try:
            for piece in template.generate({name: lookup(name) for name in names}):
                pieces.append(piece)
                room -= len(piece)
                if room < 0:
                    raise GatesmithError(f"The template writes more than {MAX_OUTPUT} characters.")
        except GatesmithError as error:
            raise error.locate(path, line) from None
        except (TemplateError, ArithmeticError, LookupError, TypeError, ValueError) as error:
            raise GatesmithError(f"The template fails: {error}.", path=path, line=line) from None
        return "".join(pieces)

    return render, names
