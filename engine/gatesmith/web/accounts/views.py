"""Signing in, up and out, and changing or recovering a password."""

import math
from collections.abc import Callable
from functools import cache, wraps

from django.conf import settings
from django.contrib import auth
from django.contrib.auth.hashers import make_password
from django.core.exceptions import PermissionDenied
from django.forms import Form
from django.http import HttpRequest, HttpResponse, HttpResponseRedirect
from django.shortcuts import redirect, render
from django.template.loader import render_to_string
from django.utils.html import format_html_join
from django.utils.http import url_has_allowed_host_and_scheme
from django.views.decorators.http import require_POST

from gatesmith.errors import GatesmithError
from gatesmith.tables.roster import comparable_roll
from gatesmith.web.accounts import forms, people
from gatesmith.web.accounts.hashing import Busy, check_for_a_place
from gatesmith.web.accounts.models import User, accounts_exist
from gatesmith.web.accounts.roles import signed_in, user_of
from gatesmith.web.core import rates
from gatesmith.web.core.failures import failure

TRIES, TRY_SECONDS = 10, 600


class _TooManyTries(GatesmithError):
    pass


def _in_turn(view: Callable[[HttpRequest], HttpResponse]) -> Callable[[HttpRequest], HttpResponse]:
    """Ask the browser to send its form again when too many passwords await hashing.

    A whole class may be told so at once, while others are writing, so this touches no table.
    """

    @wraps(view)
    def guarded(request: HttpRequest) -> HttpResponse:
        try:
            if request.method == "POST":
                check_for_a_place()
            return view(request)
        except Busy:
            # It holds the passwords, and is never cached.
            sent = format_html_join("", '<input type="hidden" name="{}" value="{}">', request.POST.items())
            return HttpResponse(sent.join(_busy_page()), status=503, headers={"Retry-After": "3"})

    return guarded


@cache
def _busy_page() -> list[str]:
    """What comes before the form's fields, and after."""
    return render_to_string("accounts/busy.html", {"fields": "\0"}).split("\0")


@_in_turn
def sign_in(request: HttpRequest) -> HttpResponse:
    if not accounts_exist():
        if request.user.is_authenticated:
            return redirect("home")
        advice = (
            "This server has no accounts, so it answers only a browser on its own computer, at the address "
            "that it printed. To let others in, make an account with 'gatesmith account add'."
        )
        return failure(request, 403, "For this computer only", advice)

    def act(fields: dict[str, str]) -> HttpResponse:
        auth.login(request, _verified(fields["roll"], fields["password"]))
        return HttpResponseRedirect(_next_page(request))

    return _form_page(request, "sign_in", forms.SignInForm, act)


@_in_turn
def sign_up(request: HttpRequest) -> HttpResponse:
    if not settings.SIGN_UP_ALLOWED or not accounts_exist():
        raise PermissionDenied("Accounts here are made by whoever runs the server.")

    def act(fields: dict[str, str]) -> HttpResponse:
        user = people.create_account(fields["roll"], fields["name"], password=fields["password"])
        auth.login(request, user)
        return _new_code_page(request, user)

    return _form_page(request, "sign_up", forms.SignUpForm, act)


@_in_turn
def recover(request: HttpRequest) -> HttpResponse:
    def act(fields: dict[str, str]) -> HttpResponse:
        user = people.recover(fields["roll"], fields["code"], fields["password"])
        if user is None:
            raise GatesmithError("That is not the recovery code of that account. A code works only once.")
        rates.forget(_counter(user.roll))
        auth.login(request, user)
        return _new_code_page(request, user)

    return _form_page(request, "recover", forms.RecoveryForm, act)


@signed_in
@_in_turn
def password(request: HttpRequest) -> HttpResponse:
    if user_of(request).kind != User.Kind.PASSWORD:
        raise PermissionDenied("You do not sign in here with a password.")

    def act(fields: dict[str, str]) -> HttpResponse:
        user = _verified(user_of(request).roll, fields["current"])
        user.set_password(fields["password"])
        user.save(update_fields=["password"])
        auth.update_session_auth_hash(request, user)
        return _new_code_page(request, user)

    return _form_page(request, "password", forms.PasswordForm, act)


@require_POST
def sign_out(request: HttpRequest) -> HttpResponse:
    # They have no password, and the LMS may not frame the sign-in page.
    is_launched = isinstance(request.user, User) and request.user.kind == User.Kind.EXTERNAL
    auth.logout(request)
    return redirect("lti:signed-out" if is_launched else "accounts:sign-in")


def _counter(roll: str) -> str:
    """By account and not by address, since a whole lab shares one address."""
    return f"sign-in {comparable_roll(roll)}"


def _verified(roll: str, typed: str) -> User:
    # Counted before the hash, or guesses sent together would all be tried.
    if wait := rates.spend(_counter(roll), TRIES, TRY_SECONDS):
        hint = f"Wait {math.ceil(wait / 60)} min, or set a new password with your recovery code."
        raise _TooManyTries("There have been too many wrong passwords for this account.", hint=hint)
    user = people.find_account(roll)
    try:
        if user is None:
            make_password(typed)  # Takes as long as a real account would.
        elif user.check_password(typed):
            rates.forget(_counter(roll))
            return user
    except Busy:
        rates.spend(_counter(roll), TRIES, TRY_SECONDS, cost=-1)
        raise
    raise GatesmithError("The roll number or the password is wrong.")


def _form_page(
    request: HttpRequest, name: str, shape: type[Form], act: Callable[[dict[str, str]], HttpResponse]
) -> HttpResponse:
    form, status = shape(request.POST if request.method == "POST" else None, label_suffix=""), 200
    if form.is_valid():
        try:
            return act(form.cleaned_data)
        except GatesmithError as error:
            form.add_error(None, str(error))
            status = 429 if isinstance(error, _TooManyTries) else 200
    context = {"form": form, "may_sign_up": settings.SIGN_UP_ALLOWED}
    return render(request, f"accounts/{name}.html", context, status=status)


def _new_code_page(request: HttpRequest, user: User) -> HttpResponse:
    context = {"code": people.issue_recovery_code(user), "next": _next_page(request)}
    return render(request, "accounts/code.html", context)


def _next_page(request: HttpRequest) -> str:
    wanted = request.GET.get("next", "")
    is_ours = (
        wanted.startswith("/") and wanted.isprintable() and url_has_allowed_host_and_scheme(wanted, None)
    )
    return wanted if is_ours else "/"
