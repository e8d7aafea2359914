"""Work one case out as a student's variant is worked out: on floats, not arrays."""

from gatesmith.checks.findings import Case
from gatesmith.questions.chance import Chance
from gatesmith.questions.drawing import Draw, draw
from gatesmith.questions.fixing import fix_values
from gatesmith.questions.question import Question


def draw_case(question: Question, case: Case) -> Draw:
    fixed, rows = fix_values(question.definition, question.rows, case.given)
    return draw(question.definition, rows, Chance(case.seed, question.id), fixed)
