"""The paper of `sample.py` at the desk, and ways to drive its pages."""

import pickle
from contextlib import contextmanager
from html import unescape
from html.parser import HTMLParser
from unittest.mock import patch

from django.utils.html import strip_tags

from gatesmith.web.desk import offload, printing
from gatesmith.web.desk.plans import PlanSection, Row
from gatesmith.web.exams import sitting


@contextmanager
def in_place():
    """Without the second that it takes to start a process. The work and its result must still pickle."""

    def run(work, doing, seconds):
        return pickle.loads(pickle.dumps(pickle.loads(pickle.dumps(work))()))

    with patch.object(offload, "run_apart", run), patch.object(printing, "run_apart", run):
        yield


def sections():
    def named(*names):
        return [Row("named", id=f"private-{name}") for name in names]

    return [
        PlanSection("Choices", "A", False, named("choice", "select")),
        PlanSection("Numbers", "B", False, named("number", "parts")),
    ]


def printed(stored, sets=1, students=()):
    order = printing.order_printing(stored, sets, students)
    printing.print_next()
    order.refresh_from_db()
    assert order.state == "done", order.notes
    return order


def sit(exam, student, submit=True, **answers):
    attempt = sitting.start(exam, student)
    entries = [
        sitting.Entry(label, text, stamp=sitting.now_stamp() - 1000) for label, text in answers.items()
    ]
    sitting.save(attempt.pk, student, entries, then_submit=submit)
    attempt.refresh_from_db()
    return attempt


def words(response):
    return " ".join(unescape(strip_tags(response.content.decode().replace("</t", " </t"))).split())


def body(response):
    assert response.status_code == 200
    return b"".join(response.streaming_content)


class _Fields(HTMLParser):
    def __init__(self):
        super().__init__()
        self.values, self._open = {}, None

    def handle_starttag(self, tag, attributes):
        own = dict(attributes)
        name = own.get("name")
        if tag == "input" and name and (own.get("type") not in ("checkbox", "radio") or "checked" in own):
            self.values[name] = own.get("value", "on" if "checked" in own else "")
        elif tag in ("select", "textarea"):
            self._open = tag, name
        elif tag == "option" and self._open and ("selected" in own or self._open[1] not in self.values):
            self.values[self._open[1]] = own["value"]

    def handle_data(self, data):
        if self._open and self._open[0] == "textarea":
            self.values[self._open[1]] = data.removeprefix("\n")

    def handle_endtag(self, tag):
        if self._open and tag == self._open[0]:
            self.values.setdefault(self._open[1], "")
            self._open = None


def fields(response):
    """What a browser would send from the page, untouched."""
    parser = _Fields()
    parser.feed(response.content.decode())
    parser.values.pop("csrfmiddlewaretoken", None)
    return parser.values
