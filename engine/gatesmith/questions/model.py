"""What a question file says, once it has been read. `line` is where each thing stands in the file."""

from decimal import Decimal
from fractions import Fraction

from msgspec import Struct

from gatesmith.formulas.numerals import round_figures
from gatesmith.formulas.solver import Step
from gatesmith.formulas.tree import Node
from gatesmith.grading.following import Follow
from gatesmith.grading.keys import Tolerance, exact, round_half_up
from gatesmith.grading.parts import Kind
from gatesmith.quantities.units import Unit
from gatesmith.questions.figures import FigureTemplate
from gatesmith.questions.givens import Given
from gatesmith.questions.printed import Printable
from gatesmith.questions.reading.outline import Outline
from gatesmith.questions.templates import Template

FORMAT = 1
# The warnings of `check`, which a file may waive.
WARNINGS = (
    "tight-tolerance",
    "guessable",
    "loose-tolerance",
    "coarse-decimals",
    "few-variants",
    "no-example",
    "unused-name",
)


class Precision(Struct, frozen=True):
    """`3 figures` or `2 decimals`."""

    count: int
    is_figures: bool

    def apply(self, value: float) -> Decimal:
        return (round_figures if self.is_figures else round_half_up)(exact(value), self.count)


class Let(Struct, frozen=True):
    """A step, and how it is shown."""

    step: Step
    why: Template | None = None
    unit: Unit | None = None
    precision: Precision | None = None


class Row(Struct, frozen=True):
    """A row of `pick`: its values and words, and its formulas."""

    cells: dict[str, Printable]
    formulas: tuple[Step, ...]
    line: int


class Condition(Struct, frozen=True):
    formula: Node
    text: str
    line: int


class MistakeSpec(Struct, frozen=True):
    id: str
    steps: dict[str, Step]
    say: Template | None
    line: int


class OptionSpec(Struct, frozen=True):
    id: str
    text: Template | None
    correct: bool | Condition
    why: Template | None
    pinned: bool
    figure: FigureTemplate | None
    line: int


class Answer(Struct, frozen=True):
    """The numeric answer to a part. `accept` names other steps that count too."""

    step: str
    unit: Unit
    tolerance: Tolerance
    decimals: int | None
    accept: tuple[str, ...]
    line: int
    tolerance_line: int


class PartSpec(Struct, frozen=True):
    """A part. A question without `parts` has one, whose id is ""."""

    id: str
    kind: Kind
    marks: Fraction
    line: int
    text: Template | None
    ask: Template | None
    figure: FigureTemplate | None
    answer: Answer | None
    options: tuple[OptionSpec, ...]
    shuffle: bool


class Example(Struct, frozen=True):
    """Values worked out elsewhere. `expect` maps a name to its number, unit and line."""

    name: str
    given: dict[str, str]
    expect: dict[str, tuple[Decimal, Unit, int]]
    line: int


class Definition(Struct, frozen=True):
    outline: Outline
    revision: str
    label_units: tuple[str, ...]
    givens: dict[str, Given]
    rows: tuple[Row, ...]
    variables: dict[str, Unit]
    lets: dict[str, Let]
    symbols: dict[str, str]
    require: tuple[Condition, ...]
    text: Template | None
    figure: FigureTemplate | None
    parts: tuple[PartSpec, ...]
    follow: Follow
    mistakes: tuple[MistakeSpec, ...]
    solution: Template | None
    solution_figure: FigureTemplate | None
    examples: tuple[Example, ...]
    waive: dict[str, str]
    # The line of each top-level key, and of each name's definition.
    key_lines: dict[str, int]
    name_lines: dict[str, int]
