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
    "unknown-id",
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
    """The numeric answer to a part. `accept` names other steps that count too.

    `possible` says which values of the step a student could not strike out at a glance.
    """

    step: str
    unit: Unit
    tolerance: Tolerance
    decimals: int | None
    accept: tuple[str, ...]
    line: int
    tolerance_line: int
    decimals_line: int
    possible: Condition | None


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
    # The line of each top-level key, of each name's definition, and of each symbol.
    key_lines: dict[str, int]
    name_lines: dict[str, int]
    symbol_lines: dict[str, int]

    def _options(self) -> list[OptionSpec]:
        return [option for part in self.parts for option in part.options]

    def figures(self) -> list[FigureTemplate]:
        holders: list[Definition | PartSpec | OptionSpec] = [self, *self.parts, *self._options()]
        return [figure for figure in (*(holder.figure for holder in holders), self.solution_figure) if figure]

    def statement_templates(self) -> list[Template]:
        """The texts and drawings that pose the question."""
        texts = [self.text, *(template for part in self.parts for template in (part.text, part.ask))]
        figures = [self.figure, *(part.figure for part in self.parts)]
        return [text for text in texts if text] + [figure.drawing for figure in figures if figure]

    def option_templates(self) -> list[Template]:
        options = self._options()
        return [o.text for o in options if o.text] + [o.figure.drawing for o in options if o.figure]

    def all_templates(self) -> list[Template]:
        others = [
            *(figure.alt for figure in self.figures()),
            *(option.why for option in self._options()),
            *(let.why for let in self.lets.values()),
            *(mistake.say for mistake in self.mistakes),
            self.solution,
            self.solution_figure.drawing if self.solution_figure else None,
        ]
        return [*self.statement_templates(), *self.option_templates(), *filter(None, others)]
