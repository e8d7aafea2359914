"""Every route in the URL configuration, against every role."""

from importlib import import_module
from pathlib import Path
from types import SimpleNamespace

import pytest
from django.db import transaction
from django.urls import URLResolver, get_resolver, reverse

from gatesmith.web.exams import sitting
from web.access import EVERYONE

APPS = sorted(path.stem.removeprefix("access_") for path in Path(__file__).parent.glob("access_*.py"))


@pytest.fixture
def world(student, other_student, instructor, other_instructor, exam):
    """`instructor` owns `exam`, and `student` is writing `attempt`."""
    return SimpleNamespace(
        anonymous=None,
        student=student,
        other_student=other_student,
        instructor=instructor,
        other_instructor=other_instructor,
        exam=exam,
        attempt=sitting.start(exam, student),
    )


def rules_of(app, world):
    return import_module(f"web.access_{app}").rules(world)


def route_names(resolver, prefix=""):
    for entry in resolver.url_patterns:
        if isinstance(entry, URLResolver):
            yield from route_names(entry, f"{prefix}{entry.namespace}:" if entry.namespace else prefix)
        else:
            yield prefix + (entry.name or f"<unnamed {entry.pattern}>")


def test_every_route_has_a_rule(world):
    assert set(route_names(get_resolver())) == {name for app in APPS for name in rules_of(app, world)}


def outcome(client, method, url):
    with transaction.atomic():
        response = client.post(url, {}) if method == "POST" else client.get(url)
        transaction.set_rollback(True)
    sent_to_sign_in = response.get("Location", "").startswith(reverse("accounts:sign-in"))
    if response.status_code in (401, 403, 404) or (sent_to_sign_in and url != reverse("accounts:sign-out")):
        return "refused"
    assert response.status_code < 500, url
    assert "default-src 'none'" in response["Content-Security-Policy"], url
    assert "unsafe" not in response["Content-Security-Policy"], url
    return "wrong method" if response.status_code == 405 else "let in"


@pytest.mark.parametrize("app", APPS)
def test_each_route_lets_in_only_its_roles(app, world, client_for):
    expected, found = {}, {}
    for name, rule in rules_of(app, world).items():
        url = reverse(name, args=rule.arguments)
        expected[name] = set(rule.allowed)
        found[name] = {
            role
            for role in EVERYONE
            for method in ("GET", "POST")
            if outcome(client_for(getattr(world, role)), method, url) == "let in"
        }
    assert found == expected
