import json
import os
import shutil
import subprocess
import sys
import urllib.request
from fractions import Fraction
from pathlib import Path

import pytest

from gatesmith.web.api import keys
from gatesmith.web.api.models import ApiKey, DrawnVariant
from gatesmith.web.exams import banks
from web.browsing import check_page
from web.serving import lacking

CLIENTS = Path(__file__).parents[2] / "docs" / "clients"
DOUBLING = "given: {a: 21}\nlet: {b: %d * a}\ntext: Double << a >>. <script>x</script>\nanswer: b"


@pytest.fixture
def secret(db):
    return keys.issue("plugin", 10**7)


@pytest.fixture
def call(client_for, secret):
    def send(path, body=None, key=secret, status=200):
        client, headers = client_for(enforce_csrf_checks=True), {"Authorization": f"Bearer {key}"}
        url = f"/api/v1{path}"
        reply = (
            client.get(url, headers=headers)
            if body is None
            else client.post(url, body, "application/json", headers=headers)
        )
        assert reply.status_code == status, reply.content
        return reply.json()

    return send


def over_http(server, secret, path, body):
    headers = {"Authorization": f"Bearer {secret}", "Content-Type": "application/json"}
    request = urllib.request.Request(f"{server.url}/api/v1{path}", json.dumps(body).encode(), headers)
    with urllib.request.urlopen(request, timeout=60) as reply:
        return json.load(reply)


@pytest.mark.both_databases
def test_draw_grade_and_solve(call):
    assert "pressure-drop" in [q["id"] for q in call("/questions?topic=laminar-pipe-flow")["questions"]]
    drawn = call("/variants", {"question": "pressure-drop", "seed": 7})
    assert set(drawn) == {
        "token",
        "question",
        "kind",
        "marks",
        "text",
        "html",
        "unit",
        "options",
        "parts",
    }
    assert "135 mm" in drawn["html"] and "6.4" not in json.dumps(drawn)
    assert call(f"/variants/{drawn['token']}") == drawn
    verdicts = [
        call("/grade", {"token": drawn["token"], "response": r}) for r in ("6409 Pa", 25.6, "x\0<b>", None)
    ]
    assert [(v["status"], v["marks"], v["mistake"]) for v in verdicts] == [
        ("correct", "2", None),
        ("wrong", "0", "radius-for-diameter"),
        ("invalid", "0", None),
        ("blank", "0", None),
    ]
    assert call(f"/variants/{drawn['token']}/solution")["key"]["ranges"] == [["6.313", "6.506"]]


def test_options_parts_and_schemes(call):
    mcq = call("/variants", {"question": "pressure-drop", "seed": 7, "kind": "mcq"})
    assert [set(option) for option in mcq["options"]] == [{"label", "text", "html"}] * 4
    assert call("/grade", {"token": mcq["token"], "response": "A"})["marks"] == "-2/3"
    parts = call("/variants", {"question": "max-power-efficiency", "scheme": "+4/-1"})
    assert [(part["label"], part["id"]) for part in parts["parts"]] == [
        ("a", "discharge"),
        ("b", "power"),
        ("c", "efficiency"),
    ]
    verdict = call("/grade", {"token": parts["token"], "response": {"efficiency": "66.67", "power": "-1"}})
    assert (parts["marks"], verdict["status"], verdict["marks"], verdict["score"]) == (
        "12",
        "partial",
        "3",
        3,
    )
    assert (
        "parts" in call("/grade", {"token": parts["token"], "response": "1"}, status=400)["error"]["message"]
    )


def test_an_empty_map_as_php_writes_it_is_blank(call):
    token = call("/variants", {"question": "max-power-efficiency"})["token"]
    assert call("/grade", {"token": token, "response": []})["status"] == "blank"
    paper = call("/papers", {"blueprint": "quiz"})["token"]
    assert call(f"/papers/{paper}/grade", {"responses": []})["total"] == "0"


def test_a_students_id_may_be_a_number(call):
    papers = [call("/papers", {"blueprint": "quiz", "seed": "s", "set": roll}) for roll in (42, "42", 43)]
    first, same, other = ([question["text"] for question in paper["questions"]] for paper in papers)
    assert first == same != other


def test_a_batch_marks_what_it_can(call):
    token = call("/variants", {"question": "pressure-drop", "seed": 7})["token"]
    items = [{"token": "0" * 32, "response": "1"}, {"token": token, "response": "6.4"}]
    first, second = call("/grade/batch", {"items": items})["results"]
    assert (first["verdict"], first["error"]["code"]) == (None, "not-found")
    assert (second["verdict"]["marks"], second["error"]) == ("2", None)


@pytest.mark.parametrize(
    ("body", "status", "marks"),
    [
        ({"key": "5.5 to 5.7 OR 9 to 9", "response": "9", "marks": 2}, "correct", "2"),
        ({"key": "5.5 to 5.7", "response": "5600 Pa", "unit": "kPa"}, "correct", "1"),
        ({"key": "5.5 to 5.7", "response": "5.6 kPa"}, "invalid", "0"),
        ({"key": "5,5 to 5,7", "response": "5,600", "decimal_comma": True}, "correct", "1"),
        ({"key": "B", "response": "c", "marks": "2"}, "wrong", "-2/3"),
        ({"key": "B", "response": "c", "kind": "msq"}, "wrong", "0"),
        ({"key": "A;E", "response": ["E"], "scheme": "partial-msq"}, "partial", "1/2"),
        ({"key": "B", "response": "E"}, "invalid", "0"),
        ({"key": "B", "response": "E", "option_count": 5}, "wrong", "-1/3"),
        ({"key": "B", "response": "C", "option_count": 2}, "invalid", "0"),
        ({"key": "MTA", "response": None}, "correct", "1"),
    ],
)
def test_a_callers_own_key(call, body, status, marks):
    verdict = call("/grade/key", body)
    assert (verdict["status"], verdict["marks"]) == (status, marks)


@pytest.mark.both_databases
def test_a_whole_paper(call):
    blueprint = (
        "title: T\nsections:\n  - title: S\n    questions: [pressure-drop, max-power-efficiency, flow-regime]"
    )
    paper, other = (call("/papers", {"blueprint": blueprint, "seed": "s", "set": roll}) for roll in "12")
    assert call(f"/papers/{paper['token']}") == paper
    assert [q["text"] for q in paper["questions"]] != [q["text"] for q in other["questions"]]
    responses = {}
    for question in paper["questions"]:
        solution = call(f"/variants/{question['token']}/solution")
        parts = [solution["parts"][part["id"]] for part in question["parts"]]
        for column, part in zip(question["columns"], parts or [solution], strict=True):
            responses[column] = part["key"]["labels"] or part["key"]["value"]
    route = f"/papers/{paper['token']}/grade"
    marked = call(route, {"responses": responses})
    assert (marked["total"], marked["max_marks"], paper["marks"]) == ("7", "7", "7")
    assert list(marked["answers"]) == ["Q1", "Q2", "Q3a", "Q3b", "Q3c"]
    assert "no column 'Q3'" in call(route, {"responses": {"Q3": "1"}}, status=400)["error"]["message"]


def test_a_gate_mock_can_total_below_zero(call):
    paper = call("/papers", {"blueprint": "gate-mock"})
    mcqs = [question for question in paper["questions"] if question["kind"] == "mcq"]
    marked = call(f"/papers/{paper['token']}/grade", {"responses": {q["columns"][0]: "AB" for q in mcqs}})
    assert (len(paper["questions"]), marked["max_marks"]) == (65, "100")
    assert Fraction(marked["total"]) == -sum(Fraction(question["marks"]) for question in mcqs) / 3


@pytest.mark.parametrize(
    ("path", "body", "status", "words"),
    [
        ("/variants", {"question": "presure-drop"}, 404, "Did you mean 'pressure-drop'"),
        ("/variants", {"question": __file__}, 404, "no question"),
        ("/variants", {"question": "flow-regime", "kind": "nat"}, 400, "as msq"),
        ("/variants", {"question": "pressure-drop", "sead": 1}, 422, "sead"),
        ("/variants", {"qestion": "pressure-drop"}, 422, "qestion: There is no such field"),
        ("/variants", {"question": "x", "seed": 1.5}, 422, "seed: It is of the wrong type"),
        ("/grade", {"token": "t", "response": True}, 422, "response: It is of the wrong type"),
        ("/grade/key", {"key": "A", "response": "", "marks": []}, 422, "marks: It is of the wrong type"),
        ("/grade/key", {"key": "E", "response": "E", "option_count": 4}, 400, "names option E"),
        ("/questions?topic=sifon", None, 404, "Did you mean 'siphon'"),
        ("/questions?topc=siphon", None, 422, "topc"),
        ("/grade", "{", 400, "JSON"),
        ("/grade", "[" * 100_000, 400, "JSON"),
        ("/grade", " " * 600_000, 413, "512 KB"),
        ("/grade", None, 405, "POST"),
        ("/grade/batch", {"items": [{"token": "t", "response": ""}] * 1001}, 422, "1000"),
        ("/grade/key", {"key": "about 5", "response": "5"}, 400, "about 5"),
        ("/papers", {"blueprint": "pyproject.toml"}, 404, "Send gate-mock, quiz, or"),
        ("/papers", {"blueprint": "midterm"}, 400, "written"),
        ("/papers", {"blueprint": "title: T\nsectons: []"}, 400, "blueprint:2"),
        ("/questions?topic=%00", None, 400, "damaged"),
        ("/nothing", None, 404, "docs"),
    ],
    ids=lambda value: str(value)[:24],
)
def test_errors_have_one_shape(call, path, body, status, words):
    reply = call(path, body, status=status)
    assert (list(reply), list(reply["error"])) == (["error"], ["code", "message"])
    assert words in reply["error"]["message"]


@pytest.mark.both_databases
def test_tokens_belong_to_their_key_which_is_hashed_and_revocable(call, secret):
    token = call("/variants", {"question": "pressure-drop"})["token"]
    paper = call("/papers", {"blueprint": "quiz"})["token"]
    other = keys.issue("other", 1000)
    for path in (f"/variants/{token}", f"/variants/{token}/solution", f"/papers/{paper}"):
        call(path, key=other, status=404)
        call(path, key="gsk_guess", status=401)
    assert secret not in str(list(ApiKey.objects.values()))
    replacement = keys.rotate("plugin")
    call(f"/variants/{token}", status=401)
    call(f"/variants/{token}", key=replacement)
    keys.revoke("plugin")
    call(f"/variants/{token}", key=replacement, status=401)


def test_the_rate_is_limited_by_key(call, client_for):
    slow = keys.issue("slow", 7)
    call("/variants", {"question": "pressure-drop"}, key=slow)
    assert (
        call("/variants", {"question": "pressure-drop"}, key=slow, status=429)["error"]["code"]
        == "too-many-requests"
    )
    refused = client_for().get("/api/v1/questions", headers={"Authorization": f"Bearer {slow}"})
    assert 0 < int(refused["Retry-After"]) <= 60
    assert DrawnVariant.objects.count() == 1
    call("/questions")


def test_a_paper_dearer_than_the_whole_allowance_can_be_drawn_once(call):
    slow = keys.issue("slow", 30)
    call("/papers", {"blueprint": "quiz"}, key=slow)
    call("/questions", key=slow, status=429)


def test_uploads_are_open_only_to_their_owners_key(call, instructor):
    banks.store_files(instructor, {"doubling.yaml": (DOUBLING % 2).encode()})
    call("/variants", {"question": "doubling"}, status=404)
    drawn = call("/variants", {"question": "doubling"}, key=keys.issue("own", 100, instructor))
    assert "<script>" not in drawn["html"]


@pytest.mark.both_databases
def test_a_token_outlives_its_server_and_its_question(serve, secret, tmp_path):
    (tmp_path / "bank").mkdir()
    (tmp_path / "bank" / "doubling.yaml").write_text(DOUBLING % 2, encoding="utf-8")
    first = serve("--bank", tmp_path / "bank")
    token = over_http(first, secret, "/variants", {"question": "doubling"})["token"]
    first.kill()
    (tmp_path / "bank" / "doubling.yaml").write_text(DOUBLING % 3, encoding="utf-8")
    second = serve("--bank", tmp_path / "bank")
    fresh = over_http(second, secret, "/variants", {"question": "doubling"})["token"]
    statuses = [
        over_http(second, secret, "/grade", {"token": t, "response": "42"})["status"] for t in (token, fresh)
    ]
    assert statuses == ["correct", "wrong"]


def test_the_command_and_the_example_clients(server, data_folder):
    if not all(map(shutil.which, ("php", "curl", "jq", "sh"))):
        lacking("the example clients are not tested: php, curl or jq is not installed")

    def apikey(*arguments):
        command = [sys.executable, "-m", "gatesmith", "apikey", *arguments, "--data", data_folder]
        return subprocess.run(command, capture_output=True, encoding="utf-8", check=True).stdout

    environment = os.environ | {"GATESMITH_URL": server.url, "GATESMITH_KEY": apikey("add", "moodle").strip()}
    commands = [["php", CLIENTS / "client.php", "25.6 kPa"], ["sh", CLIENTS / "client.sh", "25.6 kPa"]]
    for command in commands:
        lines = subprocess.check_output(command, env=environment, encoding="utf-8").splitlines()
        assert lines[-2].startswith("wrong: 0 of 2. The constant 32")
        assert lines[-1] == "Accepted: 6.313 to 6.506 kPa"
    apikey("revoke", "moodle")
    assert apikey("list").split()[::2] == ["moodle", "revoked"]
    for command in commands:
        refused = subprocess.run(command, env=environment, capture_output=True, encoding="utf-8")
        assert refused.returncode and "unauthorised" in refused.stdout + refused.stderr


def test_schemathesis_finds_no_server_error_or_undocumented_reply(server, secret, tmp_path):
    # Real tokens and ids, so that it gets past the 404s too.
    variant = over_http(server, secret, "/variants", {"question": "max-power-efficiency"})["token"]
    paper = over_http(server, secret, "/papers", {"blueprint": "quiz"})["token"]
    (tmp_path / "schemathesis.toml").write_text(
        f'[dictionaries]\nvariants = {{ values = ["{variant}"] }}\npapers = {{ values = ["{paper}"] }}\n'
        '[parameters]\n"body.token" = { dictionary = "variants", probability = 0.8 }\n'
        f'[[operations]]\ninclude-path-regex = "variants/"\nparameters = {{ "path.token" = "{variant}" }}\n'
        f'[[operations]]\ninclude-path-regex = "papers/"\nparameters = {{ "path.token" = "{paper}" }}\n',
        encoding="utf-8",
    )
    checks = "not_a_server_error,status_code_conformance,content_type_conformance"
    checks += ",response_schema_conformance,ignored_auth"
    command = [
        sys.executable,
        "-m",
        "schemathesis.cli",
        "run",
        f"{server.url}/api/v1/openapi.json",
        "--checks",
        checks,
    ]
    command += [
        "-H",
        f"Authorization: Bearer {secret}",
        "--seed",
        "1",
        "-n",
        "25",
        "--phases",
        "examples,coverage,fuzzing",
    ]
    finished = subprocess.run(command, cwd=tmp_path, capture_output=True, encoding="utf-8", timeout=400)
    assert finished.returncode == 0, finished.stdout[-6000:] + finished.stderr[-2000:]
    assert "Tested: 10" in finished.stdout


@pytest.mark.parametrize("phone", [False, True])
def test_the_reference_page_works_offline(server, open_page, phone):
    page = open_page(server, phone=phone)
    page.goto("/api/v1/docs")
    check_page(page, "api-docs")
    assert page.locator("section.card").count() == 10
    assert "The marking scheme, which the token keeps." in page.content()
