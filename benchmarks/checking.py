"""`gatesmith check` on the shipped bank, and the share of deliberate faults that it catches.

python benchmarks/checking.py              time and memory, beside solving the same draws one at a time
python benchmarks/checking.py --breaks     break every numeric question in every way (some minutes)
"""

import subprocess
import sys
import tempfile
import time
from collections import Counter
from contextlib import suppress
from pathlib import Path

import psutil

import gatesmith
from gatesmith.checks.sweep import DRAWS

BASELINE_DRAWS = 40


def speed(bank):
    started, peak = time.perf_counter(), 0
    command = psutil.Popen([sys.executable, "-m", "gatesmith", "check"], stdout=subprocess.DEVNULL)
    while command.poll() is None:
        with suppress(psutil.NoSuchProcess):
            peak = max(peak, sum(p.memory_info().rss for p in [command, *command.children(recursive=True)]))
        time.sleep(0.1)
    seconds = time.perf_counter() - started
    print(f"{len(bank)} questions: {seconds:.1f} s, {peak / 2**20:.0f} MB in all processes (limit 500)")
    print(f"  that is {seconds * 200 / len(bank):.1f} s for 200 (limit 60)")
    questions = list(bank.values())
    started = time.perf_counter()
    for question in questions:
        for seed in range(BASELINE_DRAWS):
            question.variant(seed)
    one_by_one = (time.perf_counter() - started) * DRAWS / BASELINE_DRAWS
    print(f"  baseline, only drawing {DRAWS} variants of each on one core: {one_by_one:.0f} s", end=" ")
    print(f"(scaled from {BASELINE_DRAWS})")


def breaks(bank):
    sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))
    from checks.mutations import trial

    made, caught = Counter(), Counter()
    for question in bank.values():
        if "nat" in question.kinds:
            with tempfile.TemporaryDirectory() as folder:
                for kind, what, is_caught in trial(question, folder):
                    made[kind] += 1
                    caught[kind] += is_caught
                    if not is_caught:
                        print(f"missed in {question.id}: {kind}, {what}", flush=True)
    for kind in made:
        print(f"{kind}: {caught[kind]} of {made[kind]}")
    print(f"all: {caught.total()} of {made.total()} ({100 * caught.total() / made.total():.1f} %)")


if __name__ == "__main__":
    (breaks if "--breaks" in sys.argv else speed)(gatesmith.load_bank())
