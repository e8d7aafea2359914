"""A marked class as JSON, in which marks are exact fractions written as strings."""

from collections.abc import Iterator
from typing import Any

import msgspec

from gatesmith.grading.records import to_json
from gatesmith.results.amendments import Amendment, in_force
from gatesmith.results.item_analysis import QuestionResult
from gatesmith.results.marking import Marked
from gatesmith.results.outcome import Outcome
from gatesmith.results.standings import Standing

_encode = msgspec.json.Encoder(enc_hook=str).encode


def results_json(outcome: Outcome, written: list[str]) -> Iterator[str]:
    """The lines of one document. Each student has a line, so that a large class is never held whole."""
    paper, responses, analysis = outcome.exam.paper, outcome.responses, outcome.analysis
    summary = {
        "title": paper.cover.title,
        "scheme": paper.scheme.name,
        "out_of": outcome.out_of,
        "absent": responses.absent,
        "problems": responses.problems,
        "notes": outcome.notes,
        "other_sets": outcome.other_sets,
        "amendments": list(map(amendment_json, in_force(outcome.amendments))),
        "estimates": {
            "qualifying_marks": {name: float(mark) for name, mark in outcome.cohort.qualifying.items()}
        },
        "reliability": {"alpha": analysis.alpha, "standard_error": analysis.standard_error},
        "questions": list(map(_question, analysis.questions)),
        "files": written,
    }
    yield "{"
    yield from (f'"{name}": {_encode(value).decode()},' for name, value in summary.items())
    yield '"students": ['
    for at, pair in enumerate(zip(outcome.marked, outcome.cohort.standings, strict=True), start=1):
        yield _encode(_student(*pair)).decode() + "," * (at < len(outcome.marked))
    yield "]}"


def amendment_json(amendment: Amendment) -> dict[str, Any]:
    fields = ("number", "made", "item", "part", "set", "summary", "reason")
    return {field: to_json(getattr(amendment, field)) for field in fields}


def _student(marked: Marked, standing: Standing) -> dict[str, object]:
    script = marked.script
    normalised = None if standing.normalised is None else float(standing.normalised)
    return {
        "roll": script.roll,
        "name": script.name,
        "set": script.set,
        "revision": script.revision,
        "total": marked.total,
        "out_of": marked.out_of,
        "rank": standing.rank,
        "percentile": standing.percentile,
        "estimates": {
            "normalised": normalised,
            "gate_score": standing.score,
            "qualifies": standing.qualifies,
        },
        "answers": {
            column.label: {
                "item": column.item,
                "part": column.part,
                "response": text,
                **msgspec.structs.asdict(verdict),
            }
            for column, text, verdict in zip(marked.columns, script.answers, marked.verdicts, strict=True)
        },
    }


def _question(result: QuestionResult) -> dict[str, object]:
    fields = (
        "part",
        "kind",
        "marks",
        "labels",
        "keys",
        "students",
        "difficulty",
        "discrimination",
        "correlation",
    )
    return {
        "item": result.item.id,
        "question": result.item.question,
        **{field: getattr(result, field) for field in fields},
        "dropped": result.is_dropped,
        "statuses": dict(result.statuses),
        "options": {choice.id: choice.chosen for choice in result.choices.values()},
        "mistakes": dict(result.mistakes),
        "flags": result.suspicions,
    }
