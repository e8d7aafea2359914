from gatesmith.web.core.navigation import App, Link


class ExamsApp(App):
    name = "gatesmith.web.exams"
    links = (Link("Exams", "exams:home", "Sit a timed mock on the GATE screen, or join your class's exam."),)
