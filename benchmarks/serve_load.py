"""A large exam on `gatesmith serve`, over loopback, with the candidates on the same cores as the server.

python benchmarks/serve_load.py                                  SQLite
bash -c 'source .ci/services && python benchmarks/serve_load.py'   and two servers on PostgreSQL
python benchmarks/serve_load.py --candidates 200 --ramp 6 --steady 6 --rush 6 --interval 1

Signed-in candidates start a 65-question paper within --ramp seconds and save every --interval. After --steady
seconds more, --sign-ins others sign in at once. After --rush seconds, all submit together. On PostgreSQL one
server is killed in the middle of the steady time. The exit status is 1 if a target is missed.
"""

import argparse
import asyncio
import multiprocessing
import os
import random
import re
import subprocess
import sys
import tempfile
import threading
import time
import uuid
from contextlib import ExitStack, contextmanager, suppress
from datetime import timedelta
from pathlib import Path
from urllib.parse import urlsplit

import psutil
from serve_clients import Browser, Candidate, rate, rush, until

from gatesmith.web.options import Options, is_loopback
from gatesmith.web.server import raise_file_limit
from gatesmith.web.startup import open_database

PASSWORD = "a password for the benchmark"
RATE_CLIENTS = 16
PAPERS_DRAWN = 100
CORES = 2
MARKING_PATIENCE = 60
START_LEEWAY = 2
GATESMITH = [sys.executable, "-m", "gatesmith"]


def in_new_process(url, function, *arguments):
    """Django is set up once a process, so each piece of database work gets a process of its own."""
    os.environ["DATABASE_URL"] = url
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        return pool.apply(function, arguments)


def set_exams(data, candidates, sign_ins):
    open_database(Options(data))
    from django.contrib.auth.hashers import make_password
    from django.db import transaction
    from django.test import Client
    from django.utils import timezone

    from gatesmith.papers.blueprint import load_blueprint
    from gatesmith.web.accounts.models import User
    from gatesmith.web.accounts.people import create_account
    from gatesmith.web.exams.setting import Window, create_exam

    owner, blueprint = create_account("instructor", instructor=True), load_blueprint("gate-mock")
    window = Window(timezone.now(), timezone.now() + timedelta(hours=4), 180)
    exams = [
        create_exam(owner, blueprint, window, candidates=count)
        for count in (min(candidates, PAPERS_DRAWN), RATE_CLIENTS)
    ]
    hashed, sessions = make_password(PASSWORD), []
    with transaction.atomic():
        for number in range(max(candidates, RATE_CLIENTS) + sign_ins):
            client = Client()
            client.force_login(User.objects.create(username=f"s{number}", roll=f"s{number}", password=hashed))
            sessions.append(client.cookies["gatesmith_session"].value)
    return (
        [(exam.code, exam.labels.split()) for exam in exams],
        sessions,
        draw_ahead(exams[0].code, candidates),
    )


def draw_ahead(code, candidates):
    """The seconds that a paper takes. Beyond PAPERS_DRAWN they are copies, which cost the same to serve."""
    from django.db import transaction

    from gatesmith.web.exams.models import Exam, SpareSet
    from gatesmith.web.exams.sweeps import draw_spare_sets

    began, wanted = time.process_time(), sum(Exam.objects.values_list("sets_wanted", flat=True))
    draw_spare_sets()
    seconds, exam = (time.process_time() - began) / wanted, Exam.objects.get(code=code)
    drawn = list(exam.sets.all())
    with transaction.atomic():
        for number in range(len(drawn), candidates):
            copy = drawn[number % len(drawn)]
            copy.pk, copy.code = None, f"copy{number}"
            copy.save()
            SpareSet.objects.create(exam=exam, code=copy.code)
    return seconds


def read_back(data, code):
    """The stored answers, the attempts left unmarked, and when the wait for their marks ended."""
    open_database(Options(data))
    from gatesmith.web.exams.models import Answer, Attempt

    waiting, give_up = Attempt.objects.filter(exam__code=code, total=""), time.time() + MARKING_PATIENCE
    while waiting.exists() and time.time() < give_up:
        time.sleep(0.5)
    ended, rows = time.time(), Answer.objects.values_list("attempt", "label", "response")
    return {(attempt, label): response for attempt, label, response in rows}, waiting.count(), ended


@contextmanager
def running(command, url):
    process = psutil.Popen(command, env=os.environ | {"DATABASE_URL": url}, stdout=subprocess.PIPE, text=True)
    try:
        yield process, int(re.search(r"127\.0\.0\.1:(\d+)", process.stdout.readline())[1])
    finally:
        with suppress(psutil.NoSuchProcess):
            process.kill()
        process.wait()


class Meter(threading.Thread):
    """The peak memory (proportional set size, where the system gives it) and CPU time of process trees."""

    def __init__(self, roots):
        super().__init__(daemon=True)
        self.roots, self.peak, self.cpu, self.done = roots, 0, {}, threading.Event()
        self.start()

    def run(self):
        while not self.done.wait(2):
            total = 0
            for root in self.roots:
                with suppress(psutil.NoSuchProcess):
                    for process in [root, *root.children(recursive=True)]:
                        with suppress(psutil.NoSuchProcess):
                            self.cpu[process.pid] = sum(process.cpu_times()[:2])
                            total += self._size(process)
            self.peak = max(self.peak, total)

    @staticmethod
    def _size(process):
        with suppress(psutil.AccessDenied, AttributeError):
            return process.memory_full_info().pss
        return process.memory_info().rss


def spread(seconds):
    ordered = sorted(seconds) or [float("nan")]
    middle, high = (1000 * ordered[int(share * (len(ordered) - 1))] for share in (0.5, 0.99))
    return (
        high,
        f"{len(seconds):,}: median {middle:.0f} ms, 99 % {high:.0f} ms, worst {1000 * ordered[-1]:.0f} ms",
    )


def report(text, met=None):
    print(f"  {text}{'' if met is None else '  [met]' if met else '  [MISSED]'}", flush=True)
    return met is not False


async def hold_exam(options, servers, exam, sessions):
    ports, (code, labels) = [port for _, port in servers], exam
    await asyncio.gather(*(Browser(ports).expect(200, "/health") for _ in range(RATE_CLIENTS)))
    began = time.monotonic() + 1
    steady_at = began + options.ramp
    rush_at = steady_at + options.steady
    submit_at = rush_at + options.rush
    candidates = [Candidate(ports, session, labels) for session in sessions[: options.candidates]]
    rolls = [f"s{number}" for number in range(len(sessions) - options.sign_ins, len(sessions))]

    async def kill_one():
        await until(steady_at + options.steady / 2)
        for process, _ in servers[1:]:
            for each in [process, *process.children(recursive=True)]:
                with suppress(psutil.NoSuchProcess):
                    each.kill()

    sittings = (
        each.sit(code, began + options.ramp * random.random(), submit_at, options.interval)
        for each in candidates
    )
    statuses, _, *failures = await asyncio.gather(
        rush(ports, rolls, PASSWORD, rush_at, submit_at), kill_one(), *sittings, return_exceptions=True
    )
    failures = [failure for failure in failures if failure]
    finished = [each for each in candidates if hasattr(each, "submit_seconds")]
    saves = [save for each in candidates for save in each.saves]
    met = report(
        f"{len(finished):,} of {len(candidates):,} candidates finished {failures[:1] or ''}", not failures
    )
    report(f"starts, each with the page's files   {spread([each.start_seconds for each in finished])[1]}")
    # Late starts would lighten the load of saves.
    on_time = sum(each.started_at < steady_at + START_LEEWAY for each in finished)
    met &= report(f"{on_time:,} were writing {START_LEEWAY} s after the ramp", on_time == len(candidates))
    phases = {
        "starting": (began, steady_at),
        "steady": (steady_at, rush_at),
        "sign-in rush": (rush_at, submit_at),
    }
    for name, (start, end) in phases.items():
        report(f"saves while {name:<24} {spread([taken for due, taken in saves if start <= due < end])[1]}")
    high, text = spread([taken for _, taken in saves])
    met &= report(f"all saves (99 % under 250 ms)        {text}", high < 250)
    report(f"submits, all at once, to next page   {spread([each.submit_seconds for each in finished])[1]}")
    report(
        f"sign-ins: {statuses[302]} of {len(rolls)} let in during the rush, {statuses[503]} replies to wait"
    )
    report(f"requests sent again: {sum(each.retries for each in candidates)}")
    return met, candidates, time.time() - (time.monotonic() - submit_at)


async def compare_rates(options, port, bare_port, exam, sessions):
    candidates = [Candidate([port], session, exam[1]) for session in sessions[:RATE_CLIENTS]]
    await asyncio.gather(*(each.start(exam[0], with_files=False) for each in candidates))
    browsers = [Browser([bare_port]) for _ in candidates]
    bare = await rate(
        [lambda each=each: each.expect(200, "/", "B") for each in browsers], options.rate_seconds
    )
    ours = await rate([each.save for each in candidates], options.rate_seconds)
    text = f"{ours:.0f} saves/s flat out, bare Django {bare:.0f}: ratio {ours / bare:.2f} (at least 0.25)"
    return report(text, ours / bare >= 0.25)


def measure(options, data, exams, sessions, url="", database_processes=()):
    copies = 2 if url else 1
    workers = str(CORES // copies)
    with ExitStack() as stack:
        command = [*GATESMITH, "serve", "--port", "0", "--data", data, "--workers", workers]
        servers = [stack.enter_context(running(command, url)) for _ in range(copies)]
        meter = Meter([*(process for process, _ in servers), *database_processes])
        met, candidates, submitted = asyncio.run(hold_exam(options, servers, exams[0], sessions))
        stored, unmarked, ended = in_new_process(url, read_back, data, exams[0][0])
        meter.done.set()
        shown = {(c.attempt, label): text for c in candidates for label, text in c.acknowledged.items()}
        lost = sum(stored.get(place) != text for place, text in shown.items())
        met &= report(f"lost: {lost} of {len(shown):,} answers shown as saved", bool(shown) and not lost)
        report(f"marking: {unmarked} attempts left, {ended - submitted:.0f} s after the submits")
        text = f"peak memory {meter.peak / 2**20:.0f} MB (under 1024), CPU {sum(meter.cpu.values()):.0f} s"
        met &= report(text + ", PostgreSQL included" * bool(url), 0 < meter.peak < 2**30)
        bare = [sys.executable, str(Path(__file__).with_name("bare_django.py")), data, workers]
        _, bare_port = stack.enter_context(running(bare, url))
        return met & asyncio.run(compare_rates(options, servers[0][1], bare_port, exams[1], sessions))


@contextmanager
def new_postgresql(address):
    """Its URL, and PostgreSQL's parent process."""
    import psycopg

    name = f"gatesmith_load_{uuid.uuid4().hex}"
    with psycopg.connect(address, autocommit=True) as admin:
        admin.execute(f"CREATE DATABASE {name}")
        try:
            yield (
                urlsplit(address)._replace(path=f"/{name}").geturl(),
                psutil.Process(admin.info.backend_pid).parent(),
            )
        finally:
            admin.execute(f"DROP DATABASE {name} WITH (FORCE)")


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    for flag, default in {"candidates": 2000, "sign-ins": 200}.items():
        parser.add_argument(f"--{flag}", type=int, default=default, help="default %(default)s")
    for flag, default in {"ramp": 60, "steady": 30, "rush": 20, "interval": 10, "rate-seconds": 4}.items():
        parser.add_argument(f"--{flag}", type=float, default=default, help="default %(default)s s")
    parser.add_argument("--only", choices=["sqlite", "postgresql"])
    options = parser.parse_args()
    address = "" if options.only == "sqlite" else os.environ.get("GATESMITH_TEST_DATABASE_URL", "")
    if (address or options.only == "postgresql") and not is_loopback(urlsplit(address).hostname or ""):
        parser.error("GATESMITH_TEST_DATABASE_URL must name a PostgreSQL on loopback.")
    raise_file_limit()
    random.seed(0)
    met = True
    with tempfile.TemporaryDirectory() as data:
        began = time.monotonic()
        exams, sessions, seconds = in_new_process("", set_exams, data, options.candidates, options.sign_ins)
        print(
            f"Drawing ahead: {1000 * seconds:.0f} ms a paper, so {seconds * options.candidates:.0f} s for all"
        )
        backup = str(Path(data) / "backup")
        if address:
            subprocess.run(
                [*GATESMITH, "backup", backup, "--data", data], check=True, stdout=subprocess.DEVNULL
            )
        if options.only != "postgresql":
            print(f"SQLite, one server with {CORES} workers", flush=True)
            met &= measure(options, data, exams, sessions)
        if address:
            print("PostgreSQL, two servers with one worker each, one killed midway", flush=True)
            with new_postgresql(address) as (url, postgres):
                restore, environment = [*GATESMITH, "restore", backup, "--data", data], {"DATABASE_URL": url}
                subprocess.run(restore, env=os.environ | environment, check=True, stdout=subprocess.DEVNULL)
                met &= measure(options, data, exams, sessions, url, [postgres])
        elif not options.only:
            print("PostgreSQL was not measured: GATESMITH_TEST_DATABASE_URL is not set.")
    print(f"{time.monotonic() - began:.0f} s in all")
    sys.exit(0 if met else 1)


if __name__ == "__main__":
    main()
