"""A Question: a loaded file, ready to draw variants."""

import os
from collections.abc import Callable, Mapping
from fractions import Fraction
from functools import partial
from pathlib import Path
from typing import TypeVar

from msgspec.structs import replace

from gatesmith.errors import GatesmithError
from gatesmith.grading.parts import Figure, Kind, Mistake, Part
from gatesmith.questions.carrying import store_formulas
from gatesmith.questions.chance import Chance, Seed, fresh_seed
from gatesmith.questions.choices import choose_options
from gatesmith.questions.distractors import as_mcq
from gatesmith.questions.drawing import Draw, draw
from gatesmith.questions.figures import FigureTemplate
from gatesmith.questions.fixing import fix_values
from gatesmith.questions.model import Condition, Definition, PartSpec
from gatesmith.questions.plans import plan_rows
from gatesmith.questions.printed import Printed
from gatesmith.questions.reading.file import read_definition
from gatesmith.questions.solution import write_hints, write_solution
from gatesmith.questions.variant import Extras, Variant
from gatesmith.questions.wording import closing_sentence

_Result = TypeVar("_Result")


def load_question(path: str | os.PathLike[str], bank: str | os.PathLike[str] | None = None) -> "Question":
    """Load one file. Its figures may lie anywhere in `bank`, which is by default the file's own folder."""
    file = Path(path)
    try:
        return Question(read_definition(file, Path(bank) if bank else file.parent))
    except GatesmithError as error:
        raise error.locate(str(file), None) from None


class Question:
    def __init__(self, definition: Definition) -> None:
        outline = definition.outline
        self.id: str = outline.id
        self.title: str = outline.title
        self.topic: str = outline.topic
        self.difficulty: str = outline.difficulty
        self.kinds: tuple[Kind, ...] = outline.kinds
        self.marks: Fraction = outline.marks
        self.path: str = outline.path
        self.revision: str = definition.revision
        self.definition = definition
        self.rows = plan_rows(definition)
        self._printed_steps = [name for name, let in definition.lets.items() if let.precision]

    def __repr__(self) -> str:
        return f"<Question {self.id}>"

    def variant(
        self, seed: Seed | None = None, given: Mapping[str, object] | None = None, kind: str | None = None
    ) -> Variant:
        """Draw a variant: a fresh one without `seed`. `given` fixes values, as in {"D": "80 mm"}."""
        seed = fresh_seed() if seed is None else seed
        if kind is not None and kind not in self.kinds:
            raise GatesmithError(
                f"'{self.id}' cannot be asked as '{kind}'.",
                hint=f"It can be asked as {' or '.join(self.kinds)}.",
            )
        fixed, rows = fix_values(self.definition, self.rows, given) if given else ({}, self.rows)
        chance = Chance(seed, self.id)
        try:
            return self._assemble(draw(self.definition, rows, chance, fixed), chance, seed, kind)
        except GatesmithError as error:
            raise error.locate(self.path, None) from None

    def _assemble(self, drawn: Draw, chance: Chance, seed: Seed, kind: str | None) -> Variant:
        definition = self.definition
        for name in self._printed_steps:
            drawn.printed[name] = drawn.lookup(name)
        text = definition.text.render(drawn.lookup).strip() if definition.text else ""
        answers = {}
        for spec in definition.parts:
            part = self._part(spec, drawn, chance, kind)
            own_text = (spec.text.render(drawn.lookup).strip() if spec.text else "") if spec.id else text
            ask = spec.ask.render(drawn.lookup).strip() if spec.ask else ""
            closing = closing_sentence(ask, own_text, part, spec.answer.unit if spec.answer else None)
            whole = f"{own_text}\n\n{closing}" if own_text and closing else own_text or closing
            if spec.id:
                part = replace(part, text=whole, figure=_render(spec.figure, drawn))
            else:
                text = whole
            answers[spec.id] = part
        return Variant(
            self.id,
            definition.revision,
            seed,
            self.kinds[0] if kind in (None, self.kinds[0]) else self.kinds[1],
            self.marks,
            self.title,
            self.topic,
            text,
            {
                name: cell.data if isinstance(cell, Printed) else cell.prose
                for name, cell in drawn.printed.items()
            },
            drawn.values,
            answers,
            definition.follow,
            store_formulas(drawn.plan.solver, definition.label_units)
            if definition.follow == "carry"
            else None,
            tuple(map(_unmet_warning, drawn.unmet)),
            Extras(
                lambda: _render(definition.figure, drawn),
                lambda: self._located(lambda: write_solution(drawn, answers)),
                lambda: _render(definition.solution_figure, drawn),
                lambda: write_hints(drawn),
            ),
        )

    def _located(self, make: Callable[[], _Result]) -> _Result:
        try:
            return make()
        except GatesmithError as error:
            raise error.locate(self.path, None) from None

    def _part(self, spec: PartSpec, drawn: Draw, chance: Chance, kind: str | None) -> Part:
        answer = spec.answer
        if answer is None:
            options, key = choose_options(spec, drawn, chance)
            return Part(spec.kind, spec.marks, key, options=options)
        key = drawn.keys[spec.id]
        mistakes = [
            Mistake(mistake.id, value, mistake.say.render(drawn.lookup) if mistake.say else "")
            for mistake, value in drawn.landings[spec.id]
        ]
        part = Part(
            "nat",
            spec.marks,
            key,
            answer.unit.text,
            mistakes=tuple(mistakes),
            step=answer.step,
            tolerance=answer.tolerance,
            decimals=answer.decimals,
            label_units=self.definition.label_units,
        )
        if (kind or spec.kind) == "mcq" and key.value is not None:
            test = drawn.plan.possible.get(spec.id)
            is_possible = partial(drawn.allows, test, answer) if test else None
            return as_mcq(part, key.value, answer.unit, chance, spec.id, is_possible)
        return part


def _unmet_warning(condition: Condition) -> str:
    return f"These values do not meet '{condition.text}'."


def _render(figure: FigureTemplate | None, drawn: Draw) -> Figure | None:
    return figure.render(drawn.lookup) if figure else None
