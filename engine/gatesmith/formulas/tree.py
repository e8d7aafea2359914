"""A formula as an immutable tree."""

from collections.abc import Iterator, Mapping

from msgspec import Struct

from gatesmith.quantities.units import Unit


class Number(Struct, frozen=True):
    """A literal: `digits` and `unit` as written, `value` in SI."""

    digits: str
    value: float
    unit: Unit | None = None


class Name(Struct, frozen=True):
    id: str


class Apply(Struct, frozen=True):
    """An operator, a function or `pi`. The arguments of `if` are condition, then, otherwise."""

    op: str
    args: tuple["Node", ...] = ()


Node = Number | Name | Apply

COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
CALCULUS = ("diff", "integral", "at")


def integer(value: int) -> Node:
    literal = Number(str(abs(value)), float(abs(value)))
    return Apply("neg", (literal,)) if value < 0 else literal


def walk(node: Node) -> Iterator[Node]:
    pending = [node]
    while pending:
        current = pending.pop()
        yield current
        if isinstance(current, Apply):
            pending.extend(reversed(current.args))


def names_in(*nodes: Node) -> frozenset[str]:
    return frozenset(part.id for node in nodes for part in walk(node) if isinstance(part, Name))


def uses(node: Node, *ops: str) -> bool:
    return any(isinstance(part, Apply) and part.op in ops for part in walk(node))


def substitute(node: Node, replacements: Mapping[str, Node]) -> Node:
    if isinstance(node, Name):
        return replacements.get(node.id, node)
    if isinstance(node, Apply):
        return Apply(node.op, tuple(substitute(arg, replacements) for arg in node.args))
    return node


def exceeds(node: Node, size: int, depth: int) -> bool:
    """Whether the tree is too big or too deep. Stops early, since shared branches can make it vast."""
    pending = [(node, 1)]
    while pending:
        current, level = pending.pop()
        size -= 1
        if size < 0 or level > depth:
            return True
        if isinstance(current, Apply):
            pending.extend((arg, level + 1) for arg in current.args)
    return False


_BINDING = {"if": 1, "or": 2, "and": 3, "not": 4, "+": 6, "-": 6, "*": 7, "/": 7, "neg": 8, "^": 9}
_BINDING |= dict.fromkeys(COMPARISONS, 5)
_ATOM = 10


def binding(node: Node) -> int:
    """How tightly a node holds together: the higher, the fewer brackets it needs."""
    return _BINDING.get(node.op, _ATOM) if isinstance(node, Apply) else _ATOM


def to_source(node: Node) -> str:
    """The formula as an author would type it. Parsing the result gives the same tree."""
    if isinstance(node, Name):
        return node.id
    if isinstance(node, Number):
        return f"{node.digits} [{node.unit.text}]" if node.unit else node.digits
    own = binding(node)

    def operand(index: int, least: int) -> str:
        text = to_source(node.args[index])
        return text if binding(node.args[index]) >= least else f"({text})"

    match node.op:
        case "pi":
            return "pi"
        case "neg":
            return f"-{operand(0, own)}"
        case "not":
            return f"not {operand(0, own)}"
        case "^":
            return f"{operand(0, _ATOM)}^{operand(1, _ATOM)}"
        case "if":
            return f"{operand(1, own + 1)} if {operand(0, own + 1)} else {operand(2, own)}"
        case op if op in _BINDING:
            return f"{operand(0, own + (op in COMPARISONS))} {op} {operand(1, own + 1)}"
    return f"{node.op}({', '.join(map(to_source, node.args))})"
