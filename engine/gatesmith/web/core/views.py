from django.db import connection
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from gatesmith.web.accounts.roles import signed_in


@signed_in
def home(request: HttpRequest) -> HttpResponse:
    return render(request, "home.html")


def health(request: HttpRequest) -> HttpResponse:
    """For a load balancer: 200 only while the database answers."""
    with connection.cursor() as cursor:
        cursor.execute("SELECT 1")
    return HttpResponse("ok\n", content_type="text/plain")
