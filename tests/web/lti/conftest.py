import pytest

from gatesmith.web.lti import choosing, platforms, services, signing
from web.lti.lms import STUDENT, TEACHER, Lms, Site, private_pem
from web.lti.visitor import TOOL, Visitor


@pytest.fixture
def new_lms(instructor, monkeypatch):
    """`new_lms(kind, client_id, issuer)` is running, registered, and has the tool's public key."""
    monkeypatch.setattr(signing, "_new_pem", lambda: private_pem("tool"))
    monkeypatch.setattr(services, "_tokens", {})
    started = []

    def start(kind="moodle", *arguments, **options):
        started.append(lms := Lms(TOOL, kind, *arguments, **options))
        scripts = {"auth_url": "auth", "token_url": "token", "keys_url": "certs"}
        urls = {
            name: f"{lms.url}/mod/lti/{script}.php" for name, script in scripts.items() if kind != "moodle"
        }
        lms.platform = platforms.register(kind, lms.client_id, [lms.url], ["1"], issuer=lms.issuer, **urls)
        lms.tool_key = signing.public_pem()
        return lms

    yield start
    for lms in started:
        lms.close()


@pytest.fixture
def lms(request, new_lms):
    return new_lms(getattr(request, "param", "moodle"))


@pytest.fixture
def elsewhere():
    """A site that is not registered, and so must hear nothing."""
    site = Site()
    yield site
    site.close()
    assert site.requests == []


@pytest.fixture
def teacher(lms):
    return Visitor(lms, TEACHER)


@pytest.fixture
def learner(lms):
    return Visitor(lms, STUDENT)


@pytest.fixture
def linked(exam, teacher):
    """The sample exam, which link 1 of course 2 opens."""
    teacher.choose(key=choosing.link_key(exam))
    return exam
