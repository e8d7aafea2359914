from gatesmith.web.core.navigation import App


class LtiApp(App):
    name = "gatesmith.web.lti"
