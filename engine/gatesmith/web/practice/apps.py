from gatesmith.web.core.navigation import App


class PracticeApp(App):
    name = "gatesmith.web.practice"
