"""What an instructor asks for, turned into an amendment that means one thing in every set."""

import re
from decimal import Decimal
from fractions import Fraction

from msgspec import Struct
from msgspec.structs import replace

from gatesmith.errors import GatesmithError, did_you_mean
from gatesmith.grading.grader import grade_part
from gatesmith.grading.keys import Tolerance
from gatesmith.grading.labels import read_labels
from gatesmith.grading.parts import Part
from gatesmith.grading.records import parse_fraction
from gatesmith.grading.verdicts import Status, show_marks
from gatesmith.markup.terminal import to_terminal
from gatesmith.papers.paper import Column, Item
from gatesmith.questions.question import Question
from gatesmith.results import amendments as changes
from gatesmith.results.amendments import Accept, Amendment, Change, Ruling, in_force, version_of
from gatesmith.results.doubts import doubt_about
from gatesmith.results.exams import Exam
from gatesmith.results.key_spellings import parse_key
from gatesmith.results.response_columns import QuestionFinder
from gatesmith.results.scripts import Notation, Script
from gatesmith.results.seating import set_named
from gatesmith.tables.headers import match_question
from gatesmith.tables.table import shortened

_AMOUNT = r"[0-9]{1,12}(?:\.[0-9]{1,12})?(?:[eE][-+]?[0-9]{1,2})?|\.[0-9]{1,12}"


class Target(Struct, frozen=True):
    """An item, or one part of it, as one revision printed it: in the set `code`, or in all."""

    exam: Exam
    revision: int
    item: Item
    part: str | None
    code: str | None

    @property
    def codes(self) -> tuple[str, ...]:
        """Of those meant, the sets that ask it. From an export's pools, students draw different items."""
        meant = self.exam.codes if self.code is None else (self.code,)
        codes = tuple(code for code in meant if self.item.id in self.exam.read_set(code, self.revision).order)
        if not codes:
            raise GatesmithError(
                f"{self.item.id} was not asked" + f" in set {self.code}" * bool(self.code) + "."
            )
        return codes

    def columns(self, code: str) -> list[Column]:
        columns = self.exam.read_set(code, self.revision).columns
        return [
            column for column in columns if column.item == self.item.id and self.part in (None, column.part)
        ]

    def column(self) -> Column:
        """The one answer that is meant."""
        columns = self.columns(self.codes[0])
        if len(columns) > 1:
            hint = f"Name one with --part: {', '.join(column.part for column in columns)}."
            raise GatesmithError(f"{self.item.id} has parts.", hint=hint)
        if self.item.kind == "written":
            raise GatesmithError(
                f"{self.item.id} is written, and has no key.", hint="Change its marks in the responses."
            )
        return columns[0]

    def parts(self) -> list[Part]:
        """That answer, as each set printed it."""
        name = self.column().part
        return [
            self.exam.read_set(code, self.revision).variants[self.item.id].answers[name]
            for code in self.codes
        ]

    def amendment(self, change: Change, words: str) -> Amendment:
        name = " ".join(filter(None, (self.item.id, self.part, self.code and f"in set {self.code}")))
        return Amendment(
            change, self.item.id, version_of(self.item), self.part, self.code, f"{name}: {words}"
        )


def find_target(
    exam: Exam, revision: int, name: str, part: str | None = None, code: str | None = None
) -> Target:
    """`name` is an item's id, its question's id, or its number: `Q12`, `Q12a`, or with its set `A:Q12`.

    The set in `A:Q12` only finds the item. `code` is what confines an amendment to one set.
    """
    paper = exam.paper.at(revision)
    code = None if code is None or exam.key_rows else set_named(exam.codes, code)
    prefix, _, number = name.strip().rpartition(":")
    is_named = any(name in (item.id, item.question) for item in paper.items)
    question = None if is_named else match_question(number)
    if question is None:
        item = paper.item(name)
    else:
        within = set_named(exam.codes, prefix) if prefix and not exam.key_rows else code
        if within is None and len(exam.codes) > 1:
            hint = f"Give the item id from a key, or name the set too, as in {exam.codes[0]}:{question}."
            raise GatesmithError(f"{question} is a different question in each set.", hint=hint)
        paper_set = exam.read_set(within or exam.codes[0], revision)
        finder = QuestionFinder(exam, paper_set)
        at = finder.find(number, question)
        if at is not None:
            part = paper_set.columns[at].part or part
        elif (
            exam.key_rows or (at := finder.find(number, question._replace(part=question.part or "a"))) is None
        ):
            raise GatesmithError(finder.why_not(number, question))
        item = paper.by_id[paper_set.columns[at].item]
    if part is not None:
        whole = Target(exam, revision, item, None, code)
        columns = whole.columns(whole.codes[0])
        names = {c.label[-1]: c.part for c in columns if c.part} | {c.part: c.part for c in columns}
        if part not in names:
            hint = (
                f"Its parts are {', '.join(c.part for c in columns)}." if columns[0].part else "It has none."
            )
            raise GatesmithError(f"{item.id} has no part '{shortened(part)}'.", hint=hint)
        part = names[part]
    return Target(exam, revision, item, part, code)


def accept(target: Target, text: str, only: bool) -> Amendment:
    """Options by id, or by label in one set; a mistake by id; or a range, if the sets share numbers."""
    parts = target.parts()
    if parts[0].kind != "nat":
        ids = _option_ids(target, parts, text)
        if only or parts[0].kind == "msq":
            _refuse_varying_truth(target, parts)
        change, what = (
            Accept(options=ids, only=only),
            (" and " if parts[0].kind == "msq" else " or ").join(ids),
        )
    elif text in (mistakes := {mistake.id for part in parts for mistake in part.mistakes}):
        change, what = Accept(mistake=text, only=only), f"the value of '{text}'"
    else:
        try:
            key = parse_key(text)
        except GatesmithError as error:
            error.hint = did_you_mean(text, mistakes) or "Give a range such as 5.5 to 5.7, or a mistake's id."
            raise
        if not key.ranges:
            raise GatesmithError(f"{target.item.id} is numeric.", hint="Give a range such as '5.5 to 5.7'.")
        if len({part.key.ranges for part in parts}) > 1:
            hint = "Name one with --set, or use --tolerance, --times, a mistake's id or --recompute."
            raise GatesmithError(
                "Each set has its own numbers, so one range cannot suit them all.", hint=hint
            )
        change, what = Accept(ranges=key.ranges, only=only), str(key)
    return target.amendment(change, f"the key is {what}" if only else f"{what} counts too")


def _option_ids(target: Target, parts: list[Part], text: str) -> tuple[str, ...]:
    known = dict.fromkeys(
        option.id for part in parts for option in part.options if not option.id.startswith("#other")
    )
    joiner = r"\s*[,;]\s*" if parts[0].kind == "msq" else r"(?i)\s*[,;]\s*|\s+or\s+"
    words = re.split(joiner, text.strip())
    named = tuple(sorted({word.removeprefix("id:") for word in words}))
    by_id = named if known.keys() >= set(named) else None
    labels = read_labels(";".join(words), "".join(option.label for option in parts[0].options))
    by_label = tuple(sorted(option.id for option in parts[0].options if option.label in (labels or ())))
    ids = f"Its options' ids are {', '.join(known)}."
    if labels is None:
        if by_id is None:
            raise GatesmithError(f"{target.item.id} has no option '{shortened(text)}'.", hint=ids)
        return by_id
    if by_id and (len(parts) > 1 or by_id != by_label):
        hint = f"Write id:{by_id[0]} for the id, or ({labels[0]}) with --set for the label."
        raise GatesmithError(f"'{text}' is both an option's id and a label.", hint=hint)
    if len(parts) > 1:
        hint = f"Give the option's id, or name one set with --set. {ids}"
        raise GatesmithError(f"({labels[0]}) is a different option in each set.", hint=hint)
    return by_label


def _refuse_varying_truth(target: Target, parts: list[Part]) -> None:
    truths = {(option.id, option.label in part.key.labels) for part in parts for option in part.options}
    if varying := sorted(name for name, is_right in truths if is_right and (name, False) in truths):
        raise GatesmithError(
            f"Whether '{varying[0]}' is right depends on each set's numbers, so no one key suits all.",
            hint=f"Name one set with --set, or correct {target.item.question}.yaml and use --recompute.",
        )


def either_way(target: Target, text: str) -> Amendment:
    parts = target.parts()
    if parts[0].kind != "msq":
        raise GatesmithError(f"{target.item.id} is not an MSQ.", hint="Accept another answer with --also.")
    option, *others = _option_ids(target, parts, text)
    if others:
        raise GatesmithError("--either takes one option.", hint="Amend again for the next.")
    return target.amendment(changes.EitherWay(option), f"{option} may be chosen or left")


def multiple(target: Target, text: str) -> Amendment:
    _need_numeric(target)
    found = re.fullmatch(rf"(-?(?:{_AMOUNT}))(?:/({_AMOUNT}))?", text.strip())
    if not found or not Decimal(found[1]) or not Decimal(found[2] or 1):
        raise GatesmithError(
            f"'{shortened(text)}' is not a factor.", hint="Give one such as 1000, 1/4 or -1."
        )
    factor = Decimal(f"{Decimal(found[1]) / Decimal(found[2] or 1):.12g}")
    return target.amendment(Accept(times=factor), f"{text.strip()} times the key counts too")


def widen(target: Target, text: str) -> Amendment:
    _need_numeric(target)
    found = re.fullmatch(rf"±? *({_AMOUNT}) *(%?)", text.strip())
    if not found or (found[2] and Decimal(found[1]) >= 100):
        hint = "Give a share of the key under 100%, such as 3%, or a plain amount in the answer's unit."
        raise GatesmithError(f"'{shortened(text)}' is not a tolerance.", hint=hint)
    tolerance = Tolerance(Decimal(found[1]) / (100 if found[2] else 1), bool(found[2]))
    return target.amendment(changes.Widen(tolerance), f"the range is at least ±{found[1]}{found[2]}")


def _need_numeric(target: Target) -> None:
    if target.column().kind != "nat":
        raise GatesmithError(
            f"{target.item.id} has options, not a range.", hint="Accept another with --also."
        )


def marks_to_all(target: Target) -> Amendment:
    return target.amendment(changes.MarksToAll(), "marks to all")


def drop(target: Target) -> Amendment:
    if target.code is not None and len(target.exam.codes) > 1:
        hint = "Leave out --set, or give that set the marks with --marks-to-all."
        raise GatesmithError(
            "A question is dropped from every set, so that all are out of the same.", hint=hint
        )
    return target.amendment(changes.Drop(), "dropped")


def recomputed(target: Target, question: Question, notes: list[str]) -> Amendment:
    from gatesmith.results.recomputing import recompute

    if not target.item.question:
        raise GatesmithError(
            f"{target.item.id} was not made from a question file.", hint="Amend it with --key."
        )
    if target.part is not None:
        raise GatesmithError("A question is recomputed whole.", hint="Name the item without its part.")
    if question.id != target.item.question:
        message = f"{target.item.id} asks '{target.item.question}', and this file is '{question.id}'."
        raise GatesmithError(message, hint="Give the corrected file the same name.", path=question.path)
    printed = {
        code: target.exam.read_set(code, target.revision).variants[target.item.id] for code in target.codes
    }
    return target.amendment(recompute(question, printed, notes), "recomputed from the corrected question")


def ruling(target: Target, script: Script, read_as: str | None, marks: str | None) -> Amendment:
    """`target` is in the script's own set and revision."""
    column = target.column()
    paper_set = target.exam.read_set(script.set, script.revision)
    response = script.answers[paper_set.columns.index(column)]
    change = Ruling(script.roll, response, read_as, None if marks is None else _marks(marks, column.marks))
    if read_as is not None:
        _check_readable(target, read_as)
    words = f"is read as '{read_as}'" if change.marks is None else f"is given {show_marks(change.marks)}"
    return replace(target, code=script.set).amendment(
        change, f"the answer '{shortened(response)}' of {script.roll} {words}"
    )


def _check_readable(target: Target, text: str) -> None:
    part = target.parts()[0]
    verdict = grade_part(part, text)
    doubt = doubt_about(part, text, Notation(spreadsheet=True), not target.exam.key_rows)
    if part.kind == "nat" and "," in text:
        hint = "Write it with a decimal point, and no comma."
    elif doubt:
        hint = "Give a plain number."
    elif verdict.status is Status.INVALID:
        hint = to_terminal(verdict.feedback, 1000)
    else:
        return
    raise GatesmithError(f"'{shortened(text)}' cannot be read with certainty either.", hint=hint)


def _marks(text: str, most: Fraction) -> Fraction:
    marks = parse_fraction(text.strip())
    if not 0 <= marks <= most:
        raise GatesmithError(f"This answer can be given from 0 to {show_marks(most)} marks, not {text}.")
    return marks


def undo(amendments: list[Amendment], number: int) -> Amendment:
    withdrawn = next((each for each in in_force(amendments) if each.number == number), None)
    if withdrawn is None:
        raise GatesmithError(f"No amendment {number} is in force.", hint="--list shows them.")
    return Amendment(
        changes.Undo(number), withdrawn.item, summary=f"withdraws {number} ({withdrawn.summary})"
    )
