from gatesmith.web.practice import rounds
from web.access import SIGNED_IN, Rule


def rules(world):
    task = rounds.start_questions(world.student, ["pressure-drop"])
    return {
        **{
            f"practice:{name}": Rule(SIGNED_IN)
            for name in ("home", "topics", "progress", "history", "table", "everything", "start")
        },
        "practice:summary": Rule({"student"}, [task.round_id]),
        "practice:task": Rule({"student"}, [task.pk]),
        "practice:reading": Rule({"student"}, [task.pk]),
    }
