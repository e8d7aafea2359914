"""Decorators that say who may call a view. Put them outermost.

They check the role only. A view must still fetch its rows by owner, and answer 404 for anyone else's:

    exam = get_object_or_404(Exam, pk=exam_id, owner=user_of(request))
"""

from collections.abc import Callable
from functools import wraps
from typing import Concatenate, ParamSpec

from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponseRedirect
from django.http.response import HttpResponseBase
from django.urls import reverse

from gatesmith.web.accounts.models import User

_Arguments = ParamSpec("_Arguments")
View = Callable[Concatenate[HttpRequest, _Arguments], HttpResponseBase]


def user_of(request: HttpRequest) -> User:
    """`request.user`, inside a view that has one of these decorators."""
    assert isinstance(request.user, User)
    return request.user


def signed_in(view: View[_Arguments]) -> View[_Arguments]:
    """Students, instructors and the local user. Anyone else is sent to sign in."""

    @wraps(view)
    def guarded(
        request: HttpRequest, /, *args: _Arguments.args, **kwargs: _Arguments.kwargs
    ) -> HttpResponseBase:
        if request.user.is_authenticated:
            return view(request, *args, **kwargs)
        back = {"next": request.get_full_path()} if request.method == "GET" else None
        return HttpResponseRedirect(reverse("accounts:sign-in", query=back))

    return guarded


def instructors_only(view: View[_Arguments]) -> View[_Arguments]:
    """Instructors and the local user. A student gets 403."""

    @wraps(view)
    def guarded(
        request: HttpRequest, /, *args: _Arguments.args, **kwargs: _Arguments.kwargs
    ) -> HttpResponseBase:
        if not user_of(request).is_instructor:
            raise PermissionDenied("This page is for instructors.")
        return view(request, *args, **kwargs)

    return signed_in(guarded)
