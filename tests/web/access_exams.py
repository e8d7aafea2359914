from web.access import SIGNED_IN, Rule


def rules(world):
    own = Rule({"student"}, [world.attempt.pk])
    return {
        "exams:home": Rule(SIGNED_IN),
        "exams:mock": Rule(SIGNED_IN),
        "exams:join": Rule(SIGNED_IN),
        "exams:lobby": Rule(SIGNED_IN, [world.exam.code]),
        "exams:attempt": own,
        "exams:paper": own,
        "exams:save": own,
        "exams:review": own,
    }
