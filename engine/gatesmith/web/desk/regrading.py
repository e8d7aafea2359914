"""The regrade form as an amendment, with what it would do. `gatesmith.results.proposals` does the work."""

from collections.abc import Callable
from fractions import Fraction
from hashlib import sha256
from typing import NamedTuple

from msgspec import Struct
from msgspec.structs import replace

from gatesmith.errors import GatesmithError
from gatesmith.render.html import option_html
from gatesmith.results import proposals
from gatesmith.results.amending import amend_set
from gatesmith.results.amendments import Accept, Amendment, Recompute, in_force
from gatesmith.results.effects import KeyChange, effects_of
from gatesmith.results.proposals import Target
from gatesmith.web.accounts.models import User
from gatesmith.web.desk.classes import Inputs
from gatesmith.web.desk.results import find_script
from gatesmith.web.exams.banks import bank_of

_MAKERS: dict[str, Callable[[Target, str], Amendment]] = {
    "key": lambda target, value: proposals.accept(target, value, only=True),
    "also": lambda target, value: proposals.accept(target, value, only=False),
    "tolerance": proposals.widen,
    "times": proposals.multiple,
    "either": proposals.either_way,
    "marks-to-all": lambda target, _: proposals.marks_to_all(target),
    "drop": lambda target, _: proposals.drop(target),
}
_MOST_SETS_SHOWN = 8


class Wish(Struct, frozen=True):
    """`question` is an item's id, then perhaps a space and a part's. `change` is an option of `regrade`."""

    change: str
    question: str = ""
    value: str = ""
    set: str = ""
    student: str = ""
    reason: str = ""


class Moved(NamedTuple):
    roll: str
    name: str
    answers: str
    before: Fraction
    after: Fraction

    @property
    def step(self) -> Fraction:
        return self.after - self.before


class Preview(NamedTuple):
    """`seen` counts the amendments before this one."""

    amendment: Amendment
    seen: int
    keys: list[KeyChange]
    moved: list[Moved]
    students: int
    matters: bool
    notes: list[str]

    @property
    def digest(self) -> str:
        """It differs if anything that the instructor was shown does."""
        shown = self.amendment.summary, self.amendment.reason, self.seen, self.keys, self.moved
        return sha256(repr(shown).encode()).hexdigest()

    @property
    def up(self) -> int:
        return sum(each.step > 0 for each in self.moved)

    @property
    def down(self) -> int:
        return sum(each.step < 0 for each in self.moved)


def preview(wish: Wish, owner: User, is_complete: bool, inputs: Inputs) -> Preview:
    notes: list[str] = []
    new = replace(_amendment(wish, owner, inputs, notes), reason=" ".join(wish.reason.split()))
    if rests_on_known_sets(new) and not is_complete:
        message = "This change cannot be tried on the papers of students who have yet to start."
        raise GatesmithError(message, hint="Close the exam first, or wait for its last deadline.")
    effects = effects_of(new, inputs.exam, inputs.amendments, inputs.responses)
    moved = [
        Moved(
            change.after.script.roll,
            change.after.script.name,
            ", ".join(
                f"{change.after.columns[at].label}: {change.after.script.answers[at] or 'blank'}"
                for at in change.moved
            ),
            change.before.total,
            change.after.total,
        )
        for change in effects.marks
    ]
    seen, students = len(inputs.amendments), len(effects.after)
    return Preview(new, seen, effects.keys, moved, students, effects.matters, notes + effects.notes)


def rests_on_known_sets(amendment: Amendment) -> bool:
    """Whether it was found sound for the sets drawn so far, and might be wrong for a new one."""
    change = amendment.change
    is_fixed_answer = isinstance(change, Accept) and bool(change.ranges or change.options)
    return amendment.set is None and (is_fixed_answer or isinstance(change, Recompute))


def refuse_new_sets(amendments: list[Amendment]) -> None:
    for each in filter(rests_on_known_sets, in_force(amendments)):
        raise GatesmithError(
            f"Amendment {each.number} ({each.summary}) was made for the papers already sat.",
            hint="Withdraw it before you open the exam again, and make it anew afterwards.",
        )


def _amendment(wish: Wish, owner: User, inputs: Inputs, notes: list[str]) -> Amendment:
    if wish.change == "undo":
        return proposals.undo(inputs.amendments, int(wish.value))
    if wish.change in ("read-as", "marks"):
        script = find_script(wish.student, wish.set, inputs)
        read_as, marks = (wish.value, None) if wish.change == "read-as" else (None, wish.value)
        return proposals.ruling(_target(wish.question, script.set, inputs), script, read_as, marks)
    target = _target(wish.question, wish.set, inputs)
    if wish.change != "recompute":
        return _MAKERS[wish.change](target, wish.value)
    if not target.item.question:
        raise GatesmithError(f"{target.item.id} is written, and has no key.")
    return proposals.recomputed(target, bank_of(owner)[target.item.question], notes)


def _target(question: str, code: str, inputs: Inputs) -> Target:
    if not inputs.exam.codes:
        raise GatesmithError("Nobody has started this exam, so there is nothing to regrade.")
    item, _, part = question.partition(" ")
    return proposals.find_target(inputs.exam, inputs.exam.paper.revision, item, part or None, code or None)


class KeyLine(NamedTuple):
    set: str
    label: str
    key: str


class QuestionKeys(NamedTuple):
    """What is needed to word a change. `options` pairs ids with HTML; `parts` are those of the whole item."""

    title: str
    kind: str
    parts: list[str]
    keys: list[KeyLine]
    more_sets: int
    options: list[tuple[str, str]]
    mistakes: list[tuple[str, str]]


def question_keys(question: str, code: str, inputs: Inputs) -> QuestionKeys:
    target = _target(question, code, inputs)
    keys, kinds = [], set()
    options: dict[str, str] = {}
    mistakes: dict[str, str] = {}
    for each in target.codes[:_MOST_SETS_SHOWN]:
        amended = amend_set(inputs.exam.read_set(each, target.revision), inputs.amendments)
        for column in target.columns(each):
            kinds.add(column.kind)
            part, key = amended.part(column), amended.key_text(column) or "written"
            if part and part.options:
                named = [option for option in part.options if not option.id.startswith("#")]
                options = {option.id: option_html(option) for option in named} | options
                right = [option.id for option in named if option.label in part.key.labels]
                key += f" ({', '.join(right)})" * bool(right)
            elif part:
                mistakes = {mistake.id: mistake.say for mistake in part.mistakes} | mistakes
            keys.append(KeyLine(each, column.label, key))
    parts = [column.part for column in replace(target, part=None).columns(target.codes[0]) if column.part]
    is_whole = bool(parts) and target.part is None
    return QuestionKeys(
        target.item.title or "Written question",
        "whole" if is_whole else kinds.pop(),
        parts,
        keys,
        max(0, len(target.codes) - _MOST_SETS_SHOWN),
        [] if is_whole else sorted(options.items()),
        [] if is_whole else sorted(mistakes.items()),
    )
