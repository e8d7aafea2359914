"""The reference solver: named steps in order, each worked out from the names before it."""

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence

from msgspec import Struct
from msgspec.structs import replace

from gatesmith.errors import GatesmithError
from gatesmith.formulas.evaluation import FLOATS, Arithmetic, Compiled, Values, compile_formula
from gatesmith.formulas.tree import CALCULUS, Apply, Name, Node, exceeds, names_in, substitute

MAX_EXPANDED_SIZE = 4000
MAX_EXPANDED_DEPTH = 120


class Step(Struct, frozen=True):
    """`name = formula`; or, with `between`, the root of the equation `formula` in that bracket.

    A step with `rounding` is printed in the question, so later steps treat it as a given.
    """

    name: str
    formula: Node
    between: tuple[Node, ...] = ()
    rounding: Callable[[float], float] | None = None
    line: int | None = None

    @property
    def inputs(self) -> frozenset[str]:
        names = names_in(self.formula, *self.between)
        return names - {self.name} if self.between else names


class NotFinite(Exception):
    """A step has no value for these givens."""

    def __init__(self, step: Step, cause: Exception) -> None:
        super().__init__(step, cause)
        self.step = step
        self.cause = cause

    def __str__(self) -> str:
        if isinstance(self.cause, ZeroDivisionError):
            problem = "divides by zero"
        elif isinstance(self.cause, OverflowError):
            problem = "overflows"
        elif str(self.cause).startswith(("math", "expected")):
            problem = "leaves a function's domain (a root or logarithm of a negative number, say)"
        else:
            problem = str(self.cause)
        return f"'{self.step.name}' {problem}"


class Program:
    """Steps compiled for one arithmetic."""

    def __init__(self, steps: Sequence[Step], arithmetic: Arithmetic = FLOATS) -> None:
        self.steps = tuple(steps)
        self._arithmetic = arithmetic
        self._compiled = [(step, step.name, _compile_step(step, arithmetic)) for step in steps]

    def run(self, values: Values, fixed: Collection[str] = ()) -> Values:
        """Add each step's value to `values`, apart from those that are `fixed` there already."""
        settle = self._arithmetic.settle
        for step, name, compute in self._compiled:
            if name not in fixed:
                try:
                    values[name] = settle(compute(values))
                except (ArithmeticError, ValueError) as cause:
                    raise NotFinite(step, cause) from None
                except GatesmithError as error:
                    raise error.locate(None, step.line) from None
        return values


def _compile_step(step: Step, arithmetic: Arithmetic) -> Compiled:
    if step.between and isinstance(step.formula, Apply):
        left, right = (compile_formula(side, arithmetic) for side in step.formula.args)
        low, high = (compile_formula(end, arithmetic) for end in step.between)
        compute = arithmetic.root(lambda values: left(values) - right(values), step.name, low, high)
    else:
        compute = compile_formula(step.formula, arithmetic)
    rounding = step.rounding
    if rounding is None:
        return compute
    return lambda values: arithmetic.each(rounding, arithmetic.settle(compute(values)))


class Solver:
    """Collects steps and works out their calculus.

    A step that still holds a free variable is a function: it has no value, and is written into the
    formulas that use it. The others are in `computed`, ready to compile.
    """

    def __init__(self, variables: Iterable[str] = ()) -> None:
        self.variables = frozenset(variables)
        self.written: dict[str, Step] = {}
        self.functions: dict[str, Node] = {}
        self.computed: list[Step] = []
        self._expanded: dict[str, Step] = {}
        self._sources: dict[str, frozenset[str]] = {}
        self._bound_count = 0

    def add(self, step: Step) -> None:
        formula, *between = (self.expand(node) for node in (step.formula, *step.between))
        expanded = Step(step.name, formula, tuple(between), step.rounding, step.line)
        self.written[step.name] = step
        free = expanded.inputs & self.variables
        if free and (between or step.rounding):
            raise still_varies(step.name, free)
        if free:
            self.functions[step.name] = formula
            return
        self.functions.pop(step.name, None)
        self.computed.append(expanded)
        self._expanded[step.name] = expanded
        self._sources[step.name] = frozenset() if step.rounding else self.sources(expanded.inputs)

    def sources(self, names: Iterable[str]) -> frozenset[str]:
        """These names and all that their values depend on, back to the givens and printed steps."""
        return frozenset(source for name in names for source in (name, *self._sources.get(name, ())))

    def expand(self, node: Node) -> Node:
        """A formula with functions written in, and `diff` and `at` carried out."""
        if isinstance(node, Name):
            return self.functions.get(node.id, node)
        if not isinstance(node, Apply):
            return node
        args = tuple(map(self.expand, node.args))
        if node.op not in CALCULUS:
            return _bounded(Apply(node.op, args))
        variable = node.args[1]
        if not isinstance(variable, Name) or variable.id in self.functions:
            raise GatesmithError(f"The second argument of {node.op} must be a variable, not a function.")
        body = self._in_terms_of(args[0], variable.id)
        if node.op == "diff":
            from gatesmith.formulas.calculus import differentiate

            return _bounded(differentiate(body, variable.id))
        if node.op == "at":
            return _bounded(substitute(body, {variable.id: args[2]}))
        # A name of its own keeps the variable of integration apart from the same name outside.
        self._bound_count += 1
        bound = Name(f"{variable.id}#{self._bound_count}")
        return _bounded(Apply("integral", (substitute(body, {variable.id: bound}), bound, *args[2:])))

    def _in_terms_of(self, node: Node, variable: str) -> Node:
        """Write out the steps that depend on `variable`, so that calculus sees the whole dependence."""
        for step in reversed(self._expanded.values()):
            if step.name != variable and variable in self._sources[step.name] and step.name in names_in(node):
                if step.between or step.name in step.inputs:
                    raise GatesmithError(f"'{step.name}' depends on '{variable}' only implicitly.")
                node = _bounded(substitute(node, {step.name: step.formula}))
        return node

    def leading_to(self, names: Iterable[str], fixed: Collection[str] = ()) -> list[Step]:
        """The computed steps that these names need, in order, if the `fixed` ones are known."""
        needed = set(names)
        steps = []
        for step in reversed(self.computed):
            if step.name in needed and step.name not in fixed:
                steps.append(step)
                needed |= step.inputs
        return steps[::-1]

    def reworked(self, replacements: Mapping[str, Step], changed: Iterable[str] = ()) -> "Solver":
        """The solver for someone who replaces these steps or givens, or has other values for `changed`.

        Its `computed` holds only what must be redone, to be run on a copy of the right values. In its own
        replacement, a name stands for what it would otherwise have been.
        """
        solver = Solver(self.variables)
        solver._bound_count = self._bound_count
        held = set(changed)
        stale = held | set(replacements)
        givens = [step for name, step in replacements.items() if name not in self.written]
        # Through stand-ins, so that two givens can be swapped.
        solver.computed += [Step(f"{step.name}#new", step.formula, line=step.line) for step in givens]
        solver.computed += [Step(step.name, Name(f"{step.name}#new"), line=step.line) for step in givens]
        for name, step in self.written.items():
            replacement = replacements.get(name)
            if replacement and not (replacement.between or step.between or step.rounding):
                replacement = replace(
                    replacement, formula=_written_out(replacement.formula, name, step.formula)
                )
            keeps_original = replacement is None or name in replacement.inputs
            if keeps_original and step.inputs & stale and not step.rounding and name not in held:
                solver.add(step)
                stale.add(name)
            elif name in self.functions:
                solver.functions[name] = self.functions[name]
            else:
                solver._expanded[name], solver._sources[name] = self._expanded[name], self._sources[name]
            if replacement:
                solver.add(replacement)
        return solver


def _written_out(node: Node, name: str, formula: Node) -> Node:
    """Write a name out, except inside calculus that takes it as the variable."""
    if not isinstance(node, Apply):
        return substitute(node, {name: formula})
    if node.op in CALCULUS and node.args[1] == Name(name):
        return node
    return Apply(node.op, tuple(_written_out(arg, name, formula) for arg in node.args))


def still_varies(what: str, variables: Collection[str]) -> GatesmithError:
    variable = min(variables)
    return GatesmithError(
        f"'{what}' still varies with '{variable}', so it has no single value.",
        hint=f"Use at(..., {variable}, ...) or integral(..., {variable}, ..., ...).",
    )


def _bounded(node: Node) -> Node:
    if exceeds(node, MAX_EXPANDED_SIZE, MAX_EXPANDED_DEPTH):
        raise GatesmithError(f"Written out in full, this formula has over {MAX_EXPANDED_SIZE} terms.")
    return node
