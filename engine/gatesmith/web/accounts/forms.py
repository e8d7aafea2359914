from typing import Any

from django import forms
from django.contrib.auth.password_validation import validate_password

from gatesmith.web.accounts.people import LONGEST_ROLL


def _roll() -> forms.CharField:
    box = forms.TextInput({"autocomplete": "username", "autocapitalize": "none", "spellcheck": "false"})
    return forms.CharField(label="Roll number or user name", max_length=LONGEST_ROLL, widget=box)


def _password(label: str, purpose: str, **more: Any) -> forms.CharField:
    box = forms.PasswordInput({"autocomplete": purpose})
    return forms.CharField(label=label, max_length=200, strip=False, widget=box, **more)


def _new_password(label: str) -> forms.CharField:
    advice = "At least 8 characters, and not a common one."
    return _password(label, "new-password", validators=[validate_password], help_text=advice)


class SignInForm(forms.Form):
    roll = _roll()
    password = _password("Password", "current-password")


class SignUpForm(forms.Form):
    roll = _roll()
    name = forms.CharField(
        label="Full name", max_length=200, widget=forms.TextInput({"autocomplete": "name"})
    )
    password = _new_password("Password")


class RecoveryForm(forms.Form):
    roll = _roll()
    code = forms.CharField(
        label="Recovery code", max_length=60, widget=forms.TextInput({"autocomplete": "off"})
    )
    password = _new_password("New password")


class PasswordForm(forms.Form):
    current = _password("Current password", "current-password")
    password = _new_password("New password")
