"""A marked class, and the effects of an amendment, as plain text."""

from collections.abc import Iterator, Sequence
from fractions import Fraction

from gatesmith.grading.verdicts import Status, show_marks
from gatesmith.markup.characters import display_width, pad
from gatesmith.markup.terminal import to_terminal
from gatesmith.render.results.marks_tables import numbers_text, rounded
from gatesmith.results.amending import amend_set
from gatesmith.results.amendments import Amendment, Undo, in_force
from gatesmith.results.effects import Effects
from gatesmith.results.item_analysis import QuestionResult
from gatesmith.results.outcome import Outcome
from gatesmith.results.proposals import Target
from gatesmith.results.suspect_keys import Suspicion
from gatesmith.tables.table import shortened

_MOST_ROWS = 500
_MOST_LISTED = 20
_COUNTED = {"Right": (Status.CORRECT, Status.CARRIED), "Wrong": (Status.WRONG,), "Blank": (Status.BLANK,)}


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'s' * (number != 1)}"


def _table(
    header: Sequence[str], rows: Sequence[Sequence[str]], numbers: Sequence[str] = ()
) -> Iterator[str]:
    """Columns that are empty throughout are left out."""
    kept = [at for at in range(len(header)) if any(row[at] for row in rows)]
    widths = {at: max(display_width(row[at]) for row in (header, *rows)) for at in kept}
    for row in (header, *rows):
        yield "  ".join(
            pad(row[at], widths[at], "right" if header[at] in numbers else "left") for at in kept
        ).rstrip()


def _listing(heading: str, lines: Sequence[str]) -> Iterator[str]:
    if lines:
        yield from ("", heading, *(f"  {line}" for line in lines[:_MOST_LISTED]))
    if len(lines) > _MOST_LISTED:
        yield f"  ... and {len(lines) - _MOST_LISTED:,} more: -o DIR lists them all in to-check.csv."


def class_text(outcome: Outcome) -> Iterator[str]:
    marked, everyone = outcome.marked, outcome.analysis.everyone
    if len(marked) == 1:
        yield from _one_student(outcome)
    rows = [
        [
            *(shortened(each.script.roll, 32), shortened(each.script.name, 28)),
            each.script.set if each.script.set != each.script.roll else "",
            *(
                str(sum(v.status in own and v.reason != "dropped" for v in each.verdicts))
                for own in _COUNTED.values()
            ),
            *(f"{rounded(each.total):.2f}", str(standing.rank), f"{standing.percentile:.1f}"),
        ]
        for each, standing in zip(marked[:_MOST_ROWS], outcome.cohort.standings, strict=False)
    ]
    numbers = [*_COUNTED, "Total", "Rank", "Percentile"]
    yield from _table(["Roll", "Name", "Set", *numbers], rows, numbers)
    if len(marked) > _MOST_ROWS:
        yield f"... and {len(marked) - _MOST_ROWS:,} more."
    yield ""
    summary = f"{counted(len(marked), 'student')} marked out of {show_marks(outcome.out_of)}"
    spread = ", ".join(
        f"{name} {rounded(getattr(everyone, name))}" for name in ("mean", "median", "lowest", "highest")
    )
    yield f"{summary}: {spread}." if len(marked) > 1 else f"{summary}."
    if qualifying := outcome.cohort.qualifying:
        marks = ", ".join(f"{show_marks(mark)} {category}" for category, mark in qualifying.items())
        yield f"Qualifying mark (an estimate from this class alone): {marks}."
    yield from _findings(outcome)


def _one_student(outcome: Outcome) -> Iterator[str]:
    student, (amended, _) = outcome.marked[0], next(outcome.sets())
    rows = [
        [
            column.label,
            shortened(text, 24),
            amended.key_text(column),
            verdict.status,
            show_marks(verdict.marks),
        ]
        for column, text, verdict in zip(
            student.columns, student.script.answers, student.verdicts, strict=True
        )
    ]
    yield from _table(["Question", "Answer", "Key", "Result", "Marks"], rows, ["Marks"])
    yield ""


def _findings(outcome: Outcome) -> Iterator[str]:
    responses = outcome.responses
    amendments = [f"{each.number}. {each.summary} ({each.reason})" for each in in_force(outcome.amendments)]
    if amendments:
        yield from ("", "Amendments:", *(f"  {line}" for line in amendments))
    yield from _listing(
        "Absent:", [" ".join(f"{a.roll} {a.name} ({a.why})".split()) for a in responses.absent]
    )
    yield from _listing("Not marked:", [problem.message for problem in responses.problems])
    yield from _listing(
        "Answers that could not be read have 0. Rule on one with 'gatesmith regrade --student':",
        [
            f"{each.student.script.roll} {each.column.label} '{shortened(each.response)}': "
            + (to_terminal(each.verdict.feedback, 1000) if at < _MOST_LISTED else "")
            for at, each in enumerate(outcome.unread)
        ],
    )
    yield from _listing("Answers that fit another set:", list(map(str, outcome.other_sets)))
    yield from _listing(
        "Keys that look wrong:",
        [
            f"{question_name(question)}: {suspicion.message}\n"
            f"    If they are right: {remedy(question, suspicion)}"
            for question in outcome.analysis.suspects
            for suspicion in question.suspicions
        ],
    )


def question_name(question: QuestionResult) -> str:
    numbers = numbers_text(question.labels)
    return question.name if numbers in ("", question.name) else f"{question.name} ({numbers})"


def remedy(question: QuestionResult, suspicion: Suspicion) -> str:
    names_part = bool(question.part) and "--recompute" not in suspicion.remedy
    words = ["--item", question.item.id, *["--part", question.part] * names_part, *suspicion.remedy]
    quoted = (f'"{word}"' if " " in word or ";" in word else word for word in words)
    return f"gatesmith regrade ... {' '.join(quoted)}"


def target_text(target: Target, amendments: Sequence[Amendment]) -> Iterator[str]:
    """Each set's key, with the ids by which its options and mistakes are amended."""
    yield " ".join(filter(None, (target.item.id, target.item.question, target.item.title)))
    for code in target.codes:
        amended = amend_set(target.exam.read_set(code, target.revision), amendments)
        for column in target.columns(code):
            start = " ".join(filter(None, (code and f"Set {code}", column.label, column.part)))
            yield f"{start}: {amended.key_text(column) or 'written'}"
            if part := amended.part(column):
                for option in part.options if not target.exam.key_rows else ():
                    yield f"  ({option.label}) {option.id}: {shortened(to_terminal(option.text, 1000), 70)}"
                for mistake in part.mistakes if not part.options else ():
                    yield f"  {mistake.id}: {mistake.value:.5g}"


def effects_text(effects: Effects) -> Iterator[str]:
    if effects.keys:
        rows = [[change.set, change.label, change.before, change.after] for change in effects.keys]
        yield from (*_table(["Set", "Question", "Key before", "Key after"], rows), "")
    if effects.marks:
        rows = [
            [
                *(shortened(change.after.script.roll, 32), shortened(change.after.script.name, 28)),
                ", ".join(
                    f"{change.after.columns[at].label} '{shortened(change.after.script.answers[at], 20)}'"
                    for at in change.moved
                ),
                *(f"{rounded(total):.2f}" for total in (change.before.total, change.after.total)),
                f"{rounded(change.after.total - change.before.total):+.2f}",
            ]
            for change in effects.marks
        ]
        numbers = ["Before", "After", "Change"]
        yield from (*_table(["Roll", "Name", "Answer", *numbers], rows, numbers), "")
    steps = [change.after.total - change.before.total for change in effects.marks]
    if steps:
        up, down = sum(step > Fraction(0) for step in steps), sum(step < Fraction(0) for step in steps)
        everyone = counted(len(effects.after), "student")
        yield f"Marks change for {len(steps):,} of {everyone}: {up:,} up, {down:,} down."
    elif effects.after:
        yield f"No mark changes for the {counted(len(effects.after), 'student')}."


def amendments_text(amendments: Sequence[Amendment]) -> Iterator[str]:
    undone = {each.change.number: each.number for each in amendments if isinstance(each.change, Undo)}
    for each in amendments:
        state = f" [withdrawn by {undone[each.number]}]" if each.number in undone else ""
        yield f"{each.number}. {each.summary}{state}\n   {each.made[:10]}: {each.reason}"
    if not amendments:
        yield "There are no amendments."
