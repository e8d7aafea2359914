"""POST /api/v1/grade beside an empty route on the same server: python benchmarks/grading_api.py

It needs wrk, starts its own server on loopback, and uses PostgreSQL if DATABASE_URL is set.
"""

import json
import re
import secrets
import subprocess
import sys
import tempfile
from pathlib import Path

from gatesmith.web import server
from gatesmith.web.options import Options
from gatesmith.web.startup import open_database

TOKENS = 2000
ROUNDS = 3
SECONDS = 5
LEAST_SHARE = 1 / 3
# wrk sends the bodies in turn: a stored variant of each numeric question, answered rightly or wrongly.
SCRIPT = """
local bodies, sent = {}, 0
for line in io.lines([[%s]]) do bodies[#bodies + 1] = line end
wrk.headers["Authorization"], wrk.headers["Content-Type"] = "Bearer %s", "application/json"
function request() sent = sent + 1; return wrk.format("POST", nil, nil, bodies[sent %% #bodies + 1]) end
"""


def application():
    """Gatesmith, with one more route that does nothing."""
    from django.http import HttpResponse
    from django.urls import path
    from django.views.decorators.csrf import csrf_exempt

    handler = server.application()
    from gatesmith.web import urls

    urls.urlpatterns.insert(0, path("empty", csrf_exempt(lambda request: HttpResponse())))
    return handler


def prepare(folder):
    from gatesmith.grading.schemes import GATE
    from gatesmith.web.api import keys, tokens
    from gatesmith.web.exams.banks import public_bank

    secret = keys.issue(f"benchmark {secrets.token_hex(4)}", 10**8)
    caller, bank = keys.recognise(secret), public_bank()
    names = [o.id for o in bank.outlines() if o.kinds[0] == "nat" and not o.part_marks]
    bodies = []
    for number in range(TOKENS):
        variant = bank[names[number % len(names)]].variant(number)
        response = f"{float(variant.key.value) * (1 + number % 2):.5g} {variant.unit}"
        bodies.append(
            json.dumps({"token": tokens.store_variant(caller, variant, GATE).token, "response": response})
        )
    (folder / "bodies").write_text("\n".join(bodies))
    (folder / "post.lua").write_text(SCRIPT % (folder / "bodies", secret))


def rate(folder, url):
    command = ["wrk", "-t1", "-c8", f"-d{SECONDS}s", "-s", folder / "post.lua", url]
    report = subprocess.check_output(command, text=True)
    assert "Non-2xx" not in report, report
    return float(re.search(r"Requests/sec: +([0-9.]+)", report)[1])


def main(folder):
    open_database(Options(str(folder)))
    prepare(folder)
    port = server.free_port("127.0.0.1", 0)
    with subprocess.Popen([sys.executable, __file__, str(port)], stdout=subprocess.PIPE) as child:
        try:
            child.stdout.readline()
            best = {"empty": 0, "api/v1/grade": 0}
            for _ in range(ROUNDS):
                for route in best:
                    best[route] = max(best[route], rate(folder, f"http://127.0.0.1:{port}/{route}"))
        finally:
            child.terminate()
    share = best["api/v1/grade"] / best["empty"]
    print(f"Requests a second: grade {best['api/v1/grade']:,.0f}, empty {best['empty']:,.0f}")
    print(f"Share: {share:.2f} (target {LEAST_SHARE:.2f}: {'met' if share >= LEAST_SHARE else 'MISSED'})")


if __name__ == "__main__":
    if len(sys.argv) > 1:
        server.serve("127.0.0.1", int(sys.argv[1]), 1, lambda: print(flush=True), "grading_api:application")
    else:
        with tempfile.TemporaryDirectory() as scratch:
            main(Path(scratch))
