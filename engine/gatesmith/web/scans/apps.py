from gatesmith.web.core.navigation import App


class ScansApp(App):
    name = "gatesmith.web.scans"
