"""The list of marks of a large online class, from the totals that the sweep has stored.

Marking anew reads every student's own paper, which for thousands takes too long to do on each visit.
"""

import statistics
from fractions import Fraction

from django.db.models import Count, F

from gatesmith.results.amending import amend_set
from gatesmith.results.amendments import Drop
from gatesmith.results.cohort import ranks
from gatesmith.results.item_analysis import Group
from gatesmith.web.desk.results import StudentRow, Summary
from gatesmith.web.exams.marking import amendments_of
from gatesmith.web.exams.models import Answer, Exam
from gatesmith.web.exams.sets import read_set

MOST_MARKED_ANEW = 300


def stored_summary(exam: Exam) -> Summary | None:
    """Only totals that are current: `marking.unmarked` has the rest."""
    current = exam.attempts.filter(marked_at_change=F("changes")).select_related("student")
    attempts = list(current.order_by("student__roll", "pk"))
    if not attempts:
        return None
    amended = amend_set(read_set(exam, attempts[0].set_code), amendments_of(exam))
    written = [c.label for c in amended.printed.columns if c.kind == "written" and not amended.has(c, Drop)]
    entered = Answer.objects.filter(attempt__exam=exam, label__in=written).exclude(response="")
    counts = dict(entered.values_list("attempt").annotate(Count("pk")))
    totals = [Fraction(each.total) for each in attempts]
    students = [
        StudentRow(
            each.student.roll,
            each.student.name,
            each.set_code,
            total,
            rank,
            counts.get(each.pk, 0) < len(written),
        )
        for each, total, rank in zip(attempts, totals, ranks(totals), strict=True)
    ]
    spread = statistics.median(totals), min(totals), max(totals)
    everyone = Group("", len(totals), float(statistics.mean(totals)), None, *map(float, spread))
    return Summary(everyone, amended.out_of, students, [], [], 0, sum(row.is_unmarked for row in students))
