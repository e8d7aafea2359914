from gatesmith.web.core.navigation import App


class AccountsApp(App):
    name = "gatesmith.web.accounts"
