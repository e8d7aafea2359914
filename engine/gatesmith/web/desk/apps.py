from gatesmith.web.core.navigation import App


class DeskApp(App):
    name = "gatesmith.web.desk"
