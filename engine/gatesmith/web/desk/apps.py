from gatesmith.web.core.navigation import App, Link


class DeskApp(App):
    name = "gatesmith.web.desk"
    links = (
        Link(
            "Desk",
            "desk:home",
            "Set a paper, print it or hold it online, and mark your class.",
            instructors_only=True,
        ),
    )
