from gatesmith.web.core.navigation import App, Link


class LtiApp(App):
    name = "gatesmith.web.lti"
    links = (
        Link(
            "LMS",
            "lti:home",
            "Put exams in Moodle or Canvas, and follow their grades.",
            instructors_only=True,
        ),
    )

    def ready(self) -> None:
        from gatesmith.web.exams.marking import mark_changed
        from gatesmith.web.lti.outbox import queue_mark

        mark_changed.connect(queue_mark)
