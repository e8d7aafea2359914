"""How well simulated answer sheets of gate-mock are read.

    python benchmarks/scan_accuracy.py [--sheets 500] [--skip N] [--tuning]

Use --tuning while changing the reader, so that the seeds that measure it stay unseen. If what a
measurement showed has led to a change, --skip its seeds.
"""

import argparse
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path

import cv2

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))

from scan import ranges
from scan.scoring import score, sheets_of
from scan.students import sit

LEAST_RIGHT, MOST_WRONG = 0.995, 1 / 10_000
OUTCOMES = ("right", "flagged", "wrong")


def measure(seeds: range, scratch: Path) -> Counter:
    paper = scratch / "paper"
    command = ["-m", "gatesmith", "paper", "gate-mock", "-o", paper, "--sets", "2", "--seed", "9"]
    subprocess.run([sys.executable, *command], check=True, stdout=subprocess.DEVNULL)
    sheets, counts = sheets_of(paper), Counter()
    for seed in seeds:
        own, amiss = score(sit(paper, "AB"[seed % 2], seed), sheets, scratch)
        counts += own
        for line in amiss:
            print(line, flush=True)
    return counts


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--sheets", type=int, default=500)
    parser.add_argument("--skip", type=int, default=0)
    parser.add_argument("--tuning", action="store_true")
    arguments = parser.parse_args()
    seeds = ranges.TUNING_SEEDS if arguments.tuning else ranges.MEASURING_SEEDS
    seeds = seeds[arguments.skip :][: arguments.sheets]
    cv2.setNumThreads(1)
    with tempfile.TemporaryDirectory() as scratch:
        counts = measure(seeds, Path(scratch))
    print(f"\n{len(seeds)} simulated sheets, seeds {seeds[0]} to {seeds[-1]}")
    print(f"{'':12}" + "".join(f"{outcome:>9}" for outcome in OUTCOMES))
    for kind in ("page", "roll", "clear", *ranges.DOUBTS):
        print(f"{kind:12}" + "".join(f"{counts[kind, outcome]:9}" for outcome in OUTCOMES))
    right, clear = counts["clear", "right"], sum(counts["clear", outcome] for outcome in OUTCOMES)
    answers = clear + sum(counts[kind, outcome] for kind in ranges.DOUBTS for outcome in OUTCOMES)
    wrong = sum(counts[kind, "wrong"] for kind in ("clear", *ranges.DOUBTS))
    print(f"Right and unflagged: {right / clear:.3%} of {clear} clear answers (target {LEAST_RIGHT:.1%})")
    print(f"  and {right / answers:.3%} of all {answers}, which include those that must be flagged")
    print(f"Wrong and unflagged: {wrong} of {answers} (target at most {MOST_WRONG * answers:.1f})")
    return int(right < LEAST_RIGHT * clear or wrong > MOST_WRONG * answers)


if __name__ == "__main__":
    sys.exit(main())
