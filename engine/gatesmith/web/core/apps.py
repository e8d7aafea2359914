from gatesmith.web.core.navigation import App


class CoreApp(App):
    name = "gatesmith.web.core"
