import random
from fractions import Fraction

import pytest

from gatesmith.errors import GatesmithError
from gatesmith.questions.variant import Variant
from gatesmith.results.amending import corrected_variant
from gatesmith.results.exams import open_exam
from gatesmith.results.marking import mark_class
from gatesmith.results.recomputing import recompute
from gatesmith.results.scripts import Script
from results.classes import answers, write_paper


def test_a_class_is_marked_as_each_student_would_be_alone(tmp_path):
    sets, chance = write_paper(tmp_path / "paper"), random.Random(1)
    pool = [text for own in sets.values() for text in answers(own).values()] + ["", "?", "AB", "1,250", "5%"]
    scripts = []
    for roll in range(200):
        own = chance.choice(list(sets.values()))
        texts = [chance.choice([text, chance.choice(pool)]) for text in answers(own).values()]
        scripts.append(Script(str(roll), "", own.code, 1, (*texts[:-1], "0.1")))
    for script, marked in zip(
        scripts, mark_class(open_exam(tmp_path / "paper", None, []), scripts), strict=True
    ):
        own, total = sets[script.set], Fraction(1, 10)
        for item, variant in own.variants.items():
            parts = {
                c.part: text for c, text in zip(own.columns, script.answers, strict=True) if c.item == item
            }
            total += variant.grade(parts.get("", parts)).marks
        assert (marked.script, marked.total) == (script, total)


def test_a_script_of_the_wrong_length_is_refused(tmp_path):
    write_paper(tmp_path / "paper")
    with pytest.raises(GatesmithError, match="has 1 answers, and the set has 7"):
        mark_class(open_exam(tmp_path / "paper", None, []), [Script("1", "", "A", 1, ("B",))])


def test_recomputing_any_shipped_question_unchanged_gives_it_back(bank):
    for question in bank.values():
        printed = Variant.from_dict(question.variant(3, kind=question.kinds[-1]).to_dict())
        notes = []
        corrected = recompute(question, {"A": printed}, notes).sets["A"]
        assert (corrected_variant(printed, corrected).to_dict(), notes) == (printed.to_dict(), []), (
            question.id
        )
