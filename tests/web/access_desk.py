from gatesmith.web.desk import assembling, classes, plans
from gatesmith.web.exams import sitting
from web import desk_sample
from web.access import INSTRUCTORS, Rule

_CLASS_PAGES = ("marks", "report", "student", "feedback", "regrade")


def rules(world):
    with desk_sample.in_place():
        stored = assembling.assemble(world.instructor, plans.Plan("Test", sections=desk_sample.sections()))
        printing = desk_sample.printed(stored)
        responses = classes.store_responses(printing, "class.csv", b"roll,set,Q1\n7,A,B\n")
    sitting.submit(sitting.start(world.exam, world.other_student))

    def own(*arguments):
        return Rule({"instructor"}, list(arguments))

    paper_pages = ("paper", "edit-paper", "choose-again", "blueprint", "delete-paper", "print", "open")
    exam_pages = ("exam", "watch", "window", "close", "release", "late", "delete-exam")
    found = {
        **{name: Rule(INSTRUCTORS) for name in ("home", "bank", "uploads", "edit", "remove", "compose")},
        **{name: own(stored.pk) for name in paper_pages},
        **{name: own(world.exam.pk) for name in exam_pages},
        **{name: own("exam", world.exam.pk) for name in _CLASS_PAGES},
        "question": own("private-choice"),
        "printing": own(printing.pk),
        "delete-printing": own(printing.pk),
        "file": own(printing.pk, "keys/key-A.pdf"),
        "responses": own(printing.pk, responses.pk),
        "export": own("exam", world.exam.pk, "marks.csv"),
    }
    return {f"desk:{name}": rule for name, rule in found.items()}
