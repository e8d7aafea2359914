"""An LMS on loopback. Open edX's code makes and checks every token; this is the HTTP around it.

As "moodle" it has the quirks of Moodle 4.3. As "canvas" it has Canvas's rules for scores. As "other" it sends
Open edX's messages untouched, and applies Open edX's rules for scores.
"""

import json
import threading
import time
import uuid
from copy import copy
from datetime import datetime
from functools import cache
from html import escape
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from types import SimpleNamespace
from urllib.parse import parse_qsl, urlsplit

import jwt
from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.asymmetric import rsa

from web.lti.edx import Consumer

SPEC = "https://purl.imsglobal.org/spec/"
LTI = f"{SPEC}lti/claim/"
ROLE = "http://purl.imsglobal.org/vocab/lis/v2/"
SERVICES = "/mod/lti/services.php"
TEACHER, COLLEAGUE, STUDENT, CLASSMATE = "3", "4", "6", "7"
PEOPLE = {
    TEACHER: ("Teacher One", "staff", ""),
    COLLEAGUE: ("Teacher Two", "staff", ""),
    STUDENT: ("Student One", "student", "22CE001"),
    CLASSMATE: ("Student Two", "student", "22CE002"),
    "8": ("Student Three", "student", "22CE003"),
}


@cache
def private_pem(name):
    key = rsa.generate_private_key(public_exponent=65537, key_size=2048)
    layout = serialization.PrivateFormat.PKCS8
    return key.private_bytes(serialization.Encoding.PEM, layout, serialization.NoEncryption()).decode()


@cache
def _blank_consumer(key_name):
    """Loading a private key takes a tenth of a second."""
    return Consumer(None, None, None, None, None, private_pem(key_name), key_name, None)


class Site:
    """A server whose `answer(request)` gives status, body and headers. `requests` are those it received."""

    def __init__(self, tls=None):
        site, self.requests = self, []

        class Handler(BaseHTTPRequestHandler):
            def do_GET(self):
                parts = urlsplit(self.path)
                body = self.rfile.read(int(self.headers.get("Content-Length", 0))).decode()
                request = SimpleNamespace(
                    method=self.command,
                    path=parts.path,
                    query=dict(parse_qsl(parts.query)),
                    headers=self.headers,
                    body=body,
                    stream=self.wfile,
                )
                site.requests.append(request)
                try:
                    if answer := site.answer(request):
                        self.send(*answer)
                except ConnectionError:
                    pass

            do_POST = do_GET

            def send(self, status, body, headers=()):
                is_page = isinstance(body, str)
                payload = (body if is_page else json.dumps(body)).encode()
                self.send_response(status)
                usual = {"Content-Type": "text/html; charset=utf-8" if is_page else "application/json"}
                for name, value in (usual | dict(headers) | {"Content-Length": len(payload)}).items():
                    self.send_header(name, value)
                self.end_headers()
                self.wfile.write(payload)

            def log_message(self, *arguments):
                pass

        self.server = ThreadingHTTPServer(("127.0.0.1", 0), Handler)
        self.server.socket.listen(64)
        if tls:
            self.server.socket = tls.wrap_socket(self.server.socket, server_side=True)
        # To a browser, this is another site than 127.0.0.1.
        self.url = f"{'https' if tls else 'http'}://localhost:{self.server.server_port}"
        threading.Thread(target=self.server.serve_forever, args=(0.01,), daemon=True).start()

    def answer(self, request):
        return 200, {}

    def close(self):
        self.server.shutdown()
        self.server.server_close()


class Lms(Site):
    """Set `tool_key` to the tool's PEM, or leave it to fetch the tool's keyset.

    `interfere(request, serve)` stands between the network and the services.
    """

    def __init__(self, tool_url, kind="moodle", client_id="client-a", issuer=None):
        super().__init__()
        self.tool_url, self.kind, self.client_id, self.issuer = tool_url, kind, client_id, issuer or self.url
        self.tool_key, self.key_name = None, "first"
        self.people, self.pending, self.assertions = dict(PEOPLE), {}, set()
        # By link id: its deep-linked item, and whether it has a column.
        self.items, self.columns, self.gives_columns = {}, {}, True
        # By link id and user: the last score accepted. `posted` has each one that came, with its status.
        self.scores, self.posted = {}, []
        self.interfere = lambda request, serve: serve()
        self.lock = threading.Lock()

    def consumer(self):
        made = copy(_blank_consumer(self.key_name))
        launch_url = f"{self.tool_url}/lti/launch"
        made.iss, made.client_id, made.deployment_id, made.extra_claims = self.issuer, self.client_id, "1", {}
        made.oidc_url, made.launch_url, made.redirect_uris = (
            f"{self.tool_url}/lti/login",
            launch_url,
            [launch_url],
        )
        made.tool_jwt = type(made.tool_jwt)(
            self.tool_key, None if self.tool_key else f"{self.tool_url}/lti/keys"
        )
        return made

    def grade(self, user, link="1"):
        return self.scores.get((link, user), {}).get("scoreGiven")

    def login(self, user, link="1", course="2", deep=False):
        """What the browser takes to the tool's login URL."""
        hint = json.dumps({"cmid": link, "launchid": f"ltilaunch_{uuid.uuid4().hex} +&%"})
        kind = "LtiDeepLinkingRequest" if deep else "LtiResourceLinkRequest"
        launch = SimpleNamespace(
            hint=hint, external_user_id=user, message_type=kind, link=link, course=course
        )
        self.pending[hint] = launch
        return dict(parse_qsl(urlsplit(self.consumer().prepare_preflight_url(launch)).query))

    def authorise(self, query, change=None):
        """The form that it posts to the tool. Like Moodle, it answers each login once."""
        fixed = {
            "scope": "openid",
            "response_type": "id_token",
            "response_mode": "form_post",
            "prompt": "none",
        }
        assert fixed.items() <= query.items()
        launch, consumer = self.pending.pop(query["lti_message_hint"]), self.consumer()
        assert query["login_hint"] == launch.external_user_id
        name, role, roll = self.people[launch.external_user_id]
        consumer.set_user_data(launch.external_user_id, role, name)
        consumer.set_context_claim(launch.course, context_title="Fluid Mechanics")
        item = self.items.get(launch.link, {})
        consumer.set_resource_link_claim(launch.link, title=item.get("title", "Week 4"))
        consumer.set_dl_content_launch_parameters(item.get("url"), item.get("custom"))
        consumer.enable_deep_linking(
            consumer.launch_url, f"{self.url}/mod/lti/contentitem_return.php?link={launch.link}"
        )
        column = self.column_url(launch.link) if self.gives_columns else None
        consumer.enable_ags(f"{self.url}{SERVICES}/2/lineitems?type_id=1", column, True)
        consumer.enable_nrps(f"{self.url}{SERVICES}/CourseSection/2/bindings/1/memberships")
        form = consumer.generate_launch_request(query)
        if self.kind != "other" or change:
            claims = jwt.decode(form["id_token"], options={"verify_signature": False})
            claims |= {"exp": claims["iat"] + 60, f"{LTI}lis": {"person_sourcedid": roll}}
            claims.setdefault(f"{LTI}custom", [])
            claims |= change(claims) if callable(change) else change or {}
            form["id_token"] = consumer.key_handler.encode_and_sign(
                {k: v for k, v in claims.items() if v is not ...}
            )
        return form

    def take_deep_link(self, link, token):
        [self.items[link]] = self.consumer_for_links().check_and_decode_deep_linking_token(token)
        claims = jwt.decode(token, options={"verify_signature": False})
        assert (claims["iss"], claims["aud"]) == (self.client_id, self.issuer)
        assert (claims[f"{LTI}deployment_id"], claims[f"{LTI}version"]) == ("1", "1.3.0") and claims["nonce"]
        return claims

    def consumer_for_links(self):
        consumer = self.consumer()
        consumer.enable_deep_linking(consumer.launch_url, self.url)
        return consumer

    def column_url(self, link):
        return f"{self.url}{SERVICES}/2/lineitems/{link}/lineitem?type_id=1"

    def answer(self, request):
        page = {
            "/mod/lti/view.php": self._course_page,
            "/mod/lti/launch.php": self._launch_page,
            "/mod/lti/auth.php": self._auth_page,
            "/mod/lti/contentitem_return.php": self._return_page,
        }.get(request.path)
        return page(request) if page else self.interfere(request, lambda: self._serve(request))

    def _course_page(self, request):
        source = "launch.php?" + "&amp;".join(f"{name}={value}" for name, value in request.query.items())
        frame = f'<iframe src="{source}" width="1200" height="690"></iframe>'
        return 200, f"<!doctype html><h1>The course</h1>{frame}"

    def _launch_page(self, request):
        return 200, _posting(f"{self.tool_url}/lti/login", self.login(**request.query))

    def _auth_page(self, request):
        return 200, _posting(request.query["redirect_uri"], self.authorise(request.query))

    def _return_page(self, request):
        self.take_deep_link(request.query["link"], dict(parse_qsl(request.body))["JWT"])
        return 200, "<h1>Link added</h1>"

    def _serve(self, request):
        if request.path == "/mod/lti/certs.php":
            return 200, self.consumer().get_public_keyset()
        if request.path == "/mod/lti/token.php":
            return self._token(dict(parse_qsl(request.body)))
        for ending, scope, serve in (
            ("/lineitem/scores", "lti-ags/scope/score", self._score),
            ("/lineitems", "lti-ags/scope/lineitem", self._columns),
            (
                "/CourseSection/2/bindings/1/memberships",
                "lti-nrps/scope/contextmembership.readonly",
                self._members,
            ),
        ):
            if request.path.endswith(ending):
                with self.lock:
                    return serve(request) if self._may(request, SPEC + scope) else (401, {})
        return 400, {"reason": "No such service"}

    def _may(self, request, scope):
        token = request.headers.get("Authorization", "").removeprefix("Bearer ")
        try:
            is_good = self.consumer().check_token(token, [scope])
        except jwt.InvalidTokenError:
            return False
        return is_good and jwt.decode(token, options={"verify_signature": False})["sub"] == self.client_id

    def _token(self, form):
        try:
            grant = self.consumer().access_token(form)
        except jwt.InvalidTokenError:
            return 401, {"error": "invalid_client"}
        # Open edX looks at none of these.
        claims = jwt.decode(form["client_assertion"], options={"verify_signature": False})
        wanted = {"iss": self.client_id, "sub": self.client_id, "aud": f"{self.url}/mod/lti/token.php"}
        is_named = jwt.get_unverified_header(form["client_assertion"]).get("kid")
        if not (is_named and wanted.items() <= claims.items()) or claims["jti"] in self.assertions:
            return 400, {"error": "invalid_request"}
        self.assertions.add(claims["jti"])
        return 200, grant

    def _score(self, request):
        score = json.loads(request.body)
        key = (request.path.split("/")[-3], score["userId"])
        status, reason = self._judge(request, score, self.scores.get(key))
        self.posted.append((status, score))
        if status != 200:
            return status, {"reason": reason}
        is_final = score["gradingProgress"] == "FullyGraded"
        self.scores[key] = score if is_final else score | {"scoreGiven": None}
        return 200, ""

    def _judge(self, request, score, last):
        invalid = 422 if self.kind == "canvas" else 400
        if request.headers["Content-Type"] != "application/vnd.ims.lis.v1.score+json" or request.query != {
            "type_id": "1"
        }:
            return 400, "Bad request"
        if self.people.get(score["userId"], ("", ""))[1] != "student":
            return invalid, "Not a student of this course"
        if not score.get("scoreMaximum") or (self.kind != "moodle" and score.get("scoreGiven", 0) < 0):
            return invalid, "Invalid score"
        if last:
            old, new = (datetime.fromisoformat(each["timestamp"]).timestamp() for each in (last, score))
            if self.kind == "moodle" and int(new) <= int(old):
                return 409, "Refusing score with an earlier timestamp"
            if new < old or (new == old and self.kind == "other"):
                return 400, "The timestamp must be later"
        return 200, ""

    def _columns(self, request):
        if request.method == "GET":
            return 200, list(self.columns.values())
        assert request.headers["Content-Type"] == "application/vnd.ims.lis.v2.lineitem+json"
        name = f"made-{len(self.columns)}"
        self.columns[name] = json.loads(request.body) | {"id": self.column_url(name)}
        time.sleep(0.05)
        return 201, self.columns[name]

    def _members(self, request):
        if request.headers["Accept"] != "application/vnd.ims.lti-nrps.v2.membershipcontainer+json":
            return 406, {}
        prefix = "" if self.kind == "moodle" else f"{ROLE}membership#"
        members = [
            {
                "user_id": user,
                "name": name,
                "roles": [prefix + ("Instructor" if role == "staff" else "Learner")],
                "status": "Inactive" if role == "suspended" else "Active",
                "lis_person_sourcedid": roll,
            }
            for user, (name, role, roll) in self.people.items()
        ]
        end = int(request.query.get("from", 0)) + 2
        link = {"Link": f'<{self.url}{request.path}?limit=2&from={end}>; rel="next"'}
        return 200, {"members": members[end - 2 : end]}, link if end < len(members) else {}


def _posting(url, fields):
    inputs = "".join(
        f'<input type="hidden" name="{name}" value="{escape(value)}">' for name, value in fields.items()
    )
    form = f'<form method="post" action="{escape(url)}">{inputs}</form>'
    return f"{form}<script>document.forms[0].submit()</script>"
