"""A scheme in the words that a paper's cover uses."""

from collections.abc import Iterable
from fractions import Fraction

from gatesmith.grading.schemes import Scheme
from gatesmith.papers.paper import PaperSet

_KINDS = {
    "mcq": "**MCQ** (multiple choice): exactly one option is right.",
    "msq": "**MSQ** (multiple select): one or more options are right.",
    "nat": "**NAT** (numerical answer): give a signed decimal number, in the unit asked.",
}
_FOLLOWING = {
    "carry": "In {}, a part that follows correctly from your own earlier answer can earn its marks.",
    "linked": "In {}, a later part counts only if the earlier ones are right, and it has no negative marks.",
}


def marking_rules(paper_set: PaperSet, carrying: bool = True) -> list[str]:
    """Markdown sentences, for only the kinds of question that the set holds."""
    scheme, rules = paper_set.paper.scheme, []
    for kind, sentence in _KINDS.items():
        if marks := {column.marks for column in paper_set.columns if column.kind == kind}:
            credit = _selection_credit(scheme) if kind == "msq" else ""
            rules.append(" ".join(filter(None, [sentence, credit, _penalty(scheme, kind, marks)])))
    for follow, sentence in _FOLLOWING.items():
        numbers = [f"Q.{n}" for n, _, variant in paper_set.numbered() if variant and variant.follow == follow]
        if numbers and (carrying or follow != "carry"):
            rules.append(sentence.format(_listed(numbers)))
    if any(column.kind == "written" for column in paper_set.columns):
        rules.append("**Written** questions are marked by the examiner. Show your working.")
    return [*rules, "A question left unanswered earns no marks and costs none."]


def exact_marks(marks: Fraction) -> str:
    """`2`, `1.5` or `2/3`."""
    return f"{float(marks):g}" if marks.denominator in (2, 4, 5, 10) else str(marks)


def _selection_credit(scheme: Scheme) -> str:
    if scheme.partial_msq:
        return "Some of the right options, with no wrong one, earn their share of the marks."
    return "Choose all of them and no other: there are no partial marks."


def _penalty(scheme: Scheme, kind: str, marks: Iterable[Fraction]) -> str:
    costs = {worth: -scheme.for_wrong(kind, worth) for worth in sorted(marks)}
    if not any(costs.values()):
        return "There are no negative marks."
    each = [
        f"{exact_marks(cost)} mark{'s' * (cost > 1)} in a {exact_marks(worth)}-mark question"
        for worth, cost in costs.items()
    ]
    return f"A wrong answer costs {_listed(each)}."


def _listed(phrases: list[str]) -> str:
    return " and ".join(filter(None, [", ".join(phrases[:-1]), phrases[-1]]))
