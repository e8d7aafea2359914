from gatesmith.web.core.navigation import App


class ApiApp(App):
    name = "gatesmith.web.api"
