"""Use the Gatesmith that is installed beside this Python, on any system, as its users would."""

import csv
import json
import os
import re
import shutil
import subprocess
import sysconfig
import tempfile
from http.cookiejar import CookieJar
from pathlib import Path
from urllib.request import HTTPCookieProcessor, ProxyHandler, build_opener

GATESMITH = Path(sysconfig.get_path("scripts"), "gatesmith")
README = Path(__file__).parents[1] / "README.md"
PAGES = ("/", "/practice/", "/exams/", "/desk/", "/api/v1/docs")


def run(folder, *arguments, typed=""):
    command = [GATESMITH, *arguments]
    return subprocess.check_output(command, cwd=folder, input=typed, encoding="utf-8", timeout=300)


def practise(folder):
    questions = re.search(r"bin/gatesmith practice (.+)", README.read_text(encoding="utf-8"))[1].split()
    output = run(folder, "practice", *questions, typed="\n" * 20)
    assert f"({len(questions)} skipped)" in output, output
    assert json.loads(run(folder, "check", *questions, "--json"))["findings"] == []


def print_and_grade(folder):
    run(folder, "paper", "quiz", "-o", "exam", "--sets", "2", "--seed", "1")
    assert (folder / "exam/print/all.pdf").read_bytes().startswith(b"%PDF-")
    with (folder / "exam/keys/key-A.csv").open(encoding="utf-8-sig", newline="") as file:
        key = list(csv.DictReader(file))
    # Any end of a printed range is a right answer.
    answers = {f"Q{row['Q. No.']}": row["Key/Range"].split(" to ")[0] for row in key}
    with (folder / "responses.csv").open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows([["roll", "name", "set", *answers], ["1", "मीरा", "A", *answers.values()]])
    [student] = json.loads(run(folder, "grade", "exam", "responses.csv", "-o", "marks", "--json"))["students"]
    assert (student["name"], student["total"]) == ("मीरा", str(sum(int(row["Marks"]) for row in key))), (
        student
    )
    assert "मीरा" in (folder / "marks/marks.csv").read_text(encoding="utf-8-sig")


def serve(folder):
    browser = build_opener(ProxyHandler({}), HTTPCookieProcessor(CookieJar()))
    command = [GATESMITH, "serve", "--port", "0"]
    with subprocess.Popen(command, cwd=folder, stdout=subprocess.PIPE, encoding="utf-8") as server:
        try:
            address = re.search(r"http://[\d.:]+", server.stdout.readline())[0]
            pages = "".join(browser.open(address + page, timeout=120).read().decode() for page in PAGES)
            files = set(re.findall(r'"(/static/[^"]+)"', pages))
            kinds = {browser.open(address + file, timeout=60).headers.get_content_type() for file in files}
            assert kinds == {"text/css", "text/javascript", "image/svg+xml"}, kinds
        finally:
            server.terminate()


scratch = Path(tempfile.mkdtemp(prefix="मीरा é "))
os.environ["GATESMITH_DATA"] = str(scratch / "data")
os.environ.pop("DATABASE_URL", None)
try:
    for job in (practise, print_and_grade, serve):
        job(scratch)
        print(f"Installed: {job.__name__} works.", flush=True)
finally:
    # On Windows the server's worker may hold the database for a moment more.
    shutil.rmtree(scratch, ignore_errors=True)
