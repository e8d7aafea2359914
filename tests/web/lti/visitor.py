"""Someone who goes between the LMS and the tool as a browser would, without the cost of one."""

from datetime import timedelta
from urllib.parse import parse_qsl, urlsplit

from django.contrib.auth import get_user
from django.test import Client

from gatesmith.web.exams import marking, setting, sitting

TOOL = "http://127.0.0.1"


class Visitor(Client):
    def __init__(self, lms, subject):
        super().__init__(SERVER_NAME="127.0.0.1")
        self.lms, self.subject = lms, subject

    @property
    def user(self):
        return get_user(self)

    def signed_form(self, change=None, **place):
        """Everything up to the post to the tool's launch URL."""
        send = self.get if self.lms.kind == "other" else self.post
        begun = send("/lti/login", self.lms.login(self.subject, **place))
        assert begun.status_code == 303, begun.text
        onward = self.get(begun.url).url
        assert onward.startswith(f"{self.lms.url}/mod/lti/auth.php?")
        return self.lms.authorise(dict(parse_qsl(urlsplit(onward).query)), change)

    def launch(self, change=None, **place):
        """The page at which they arrive. `change` replaces claims; `...` takes one away."""
        return self.post("/lti/launch", self.signed_form(change, **place), follow=True)

    def choose(self, link="1", course="2", **choice):
        """Deep-link something, and give the claims that the LMS received."""
        picker = self.launch(deep=True, link=link, course=course)
        returning = self.post(picker.request["PATH_INFO"], choice)
        return self.lms.take_deep_link(link, returning.context["token"])

    def sit(self, exam, answers, **place):
        self.launch(**place)
        attempt = sitting.start(exam, self.user)
        entries = [sitting.Entry(label, text, stamp=sitting.now_stamp()) for label, text in answers.items()]
        sitting.save(attempt.pk, self.user, entries, then_submit=True)
        marking.settle(exam)
        attempt.refresh_from_db()
        return attempt


def close(exam):
    setting.change_window(exam, setting.Window(exam.opens_at, exam.opens_at + timedelta(seconds=1), 60))


def close_and_release(exam):
    close(exam)
    setting.release(exam, marks=True, solutions=False)
