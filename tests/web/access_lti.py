from gatesmith.web.lti import platforms
from web.access import EVERYONE, INSTRUCTORS, NOBODY, Rule


def rules(world):
    """None of these roles came by a launch, so none teaches the course. See `lti/test_teaching.py`."""
    platform = platforms.register("moodle", "client", ["http://localhost:1"], ["1"])
    course = platform.courses.create(deployment="1", context_id="2")
    activity = course.activities.create(link_id="3", choice=course.choices.create(exam=world.exam))
    public = ("registration", "keys", "login", "check", "launch", "enter", "signed-out")
    return {f"lti:{name}": Rule(EVERYONE) for name in public} | {
        "lti:home": Rule(INSTRUCTORS),
        "lti:activity": Rule({"instructor"}, [activity.pk]),
        "lti:choose": Rule(NOBODY, [activity.pk]),
        "lti:deep-link": Rule(NOBODY, ["key"]),
        "lti:class-list": Rule(NOBODY, [course.pk]),
        "lti:roster": Rule(NOBODY, [course.pk]),
    }
