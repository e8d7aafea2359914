from gatesmith.web.core.navigation import App, Link


class PracticeApp(App):
    name = "gatesmith.web.practice"
    links = (
        Link("Practice", "practice:home", "Choose topics and answer, with hints and worked solutions."),
        Link("Progress", "practice:progress", "What you have mastered, and what to review today."),
    )

    def ready(self) -> None:
        from gatesmith.web.accounts.people import took_over
        from gatesmith.web.practice.histories import import_local_history

        took_over.connect(import_local_history)
