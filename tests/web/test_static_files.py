import gzip

import pytest
from django.conf import settings

from gatesmith.web.static_files import with_static_files

SCRIPT = "/static/web/site.js"


@pytest.fixture(scope="module")
def ask():
    def elsewhere(environ, start_response):
        start_response("404 Not Found", [])
        return []

    application = with_static_files(elsewhere, "/static/", settings.STATIC_ROOT)

    def request(path, method="GET", **environ):
        head = []
        environ |= {"PATH_INFO": path, "REQUEST_METHOD": method}
        content = b"".join(application(environ, lambda status, headers: head.extend([status, headers])))
        return int(head[0][:3]), dict(head[1]), content

    return request


def test_every_shipped_file_is_served_as_it_is(ask):
    files = [path for path in settings.STATIC_ROOT.rglob("*") if path.is_file()]
    assert len(files) > 40
    for path in files:
        assert ask(f"/static/{path.relative_to(settings.STATIC_ROOT).as_posix()}")[2] == path.read_bytes()


def test_a_browser_gets_it_compressed_and_only_once(ask):
    _, headers, content = ask(SCRIPT, HTTP_ACCEPT_ENCODING="gzip, br")
    assert (headers["Content-Encoding"], gzip.decompress(content)) == ("gzip", ask(SCRIPT)[2])
    assert headers["Content-Type"].startswith("text/javascript")
    assert ask(SCRIPT, HTTP_ACCEPT_ENCODING="gzip", HTTP_IF_NONE_MATCH=headers["ETag"])[::2] == (304, b"")
    assert ask(SCRIPT, HTTP_IF_NONE_MATCH=headers["ETag"])[0] == 200
    assert ask(SCRIPT, "HEAD") == (*ask(SCRIPT)[:2], b"")


@pytest.mark.parametrize("path", ["/static/", "/static/web", "/static/../web/base.html", "/static/none.js"])
def test_nothing_else_is(ask, path):
    assert ask(path)[0] == 404
