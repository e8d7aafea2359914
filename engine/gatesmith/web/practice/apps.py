from gatesmith.web.core.navigation import App, Link


class PracticeApp(App):
    name = "gatesmith.web.practice"
    links = (
        Link("Practice", "practice:home", "Choose topics and answer, with hints and worked solutions."),
        Link("Progress", "practice:progress", "What you have mastered, and what to review today."),
    )
