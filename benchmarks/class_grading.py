"""Marking a class: `gatesmith grade` from a file of responses to the marks file, against pint.

python benchmarks/class_grading.py                 10,000 students, then ten times as many, then too many
python benchmarks/class_grading.py --outputs       also each output, and a class of 180
"""

import argparse
import csv
import json
import math
import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import pint

from gatesmith.papers.blueprint import load_blueprint
from gatesmith.papers.choosing import choose_paper
from gatesmith.papers.record import Header, write_record
from gatesmith.papers.sets import draw_set
from gatesmith.questions.bank import load_bank
from gatesmith.tables.limits import MAX_CELLS

TIMES_PINT = 5
MOST_MEGABYTES = 500
MOST_FOR_TEN_TIMES = 12
PINT_SAMPLE = 30_000
# A child's peak memory starts from its parent's, so a small process of its own launches each command.
LAUNCHER = """
import json, resource, subprocess, sys, time
start = time.perf_counter()
done = subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True)
used = resource.getrusage(resource.RUSAGE_CHILDREN)
megabytes = used.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)
cpu = used.ru_utime + used.ru_stime
print(json.dumps([time.perf_counter() - start, cpu, megabytes, done.returncode, done.stderr]))
"""


def write_paper(folder):
    bank = load_bank()
    paper = choose_paper(load_blueprint("gate-mock"), bank, 1)
    sets = [draw_set(paper, bank, code) for code in "ABCD"]
    folder.mkdir()
    write_record(folder / "record.json", Header(paper), sets)
    return sets


def answer(part, is_right, chance):
    """Numbers have five figures and a scatter, so that few repeat. One in five has its unit."""
    if part.kind != "nat":
        labels = [option.label for option in part.options]
        count = 1 if part.kind == "mcq" else chance.randint(1, len(labels))
        return ",".join(part.key.labels if is_right else chance.sample(labels, count))
    value = float(part.key.value)
    if not is_right:
        slips = [float(mistake.value) for mistake in part.mistakes]
        value = chance.choice([*slips, value * chance.lognormvariate(0, 1)])
    return f"{value * chance.gauss(1, 0.005):.5g} {part.unit * (chance.random() < 0.2)}".strip()


def write_responses(path, sets, students):
    chance = random.Random(students)
    parts = [[own.variants[c.item].answers[c.part] for c in own.columns] for own in sets]
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(["roll", "name", "set", *(column.label for column in sets[0].columns)])
        for number in range(students):
            skill, at = 1 / (1 + math.exp(-chance.gauss(0, 1))), number % len(sets)
            answers = [
                "" if chance.random() < 0.1 else answer(part, chance.random() < skill, chance)
                for part in parts[at]
            ]
            writer.writerow([f"{number:07}", f"Student {number}", sets[at].code, *answers])
    return path


def grade(scratch, responses, *options, status=0):
    """Seconds, CPU seconds and peak megabytes of the whole command."""
    command = [sys.executable, "-m", "gatesmith", "grade", scratch / "paper", responses, *options]
    launched = subprocess.run([sys.executable, "-c", LAUNCHER, *command], capture_output=True, check=True)
    *used, code, complaint = json.loads(launched.stdout)
    if code != status or (status and "too large" not in complaint):
        sys.exit(f"grade ended with {code}: {complaint}")
    return used


def pint_rate(unit):
    """Strings parsed in a second of CPU."""
    registry, chance = pint.UnitRegistry(), random.Random(0)
    strings = [f"{chance.uniform(1, 900):.5g} {unit}".strip() for _ in range(PINT_SAMPLE)]
    start = time.process_time()
    for text in strings:
        registry.Quantity(text)
    return len(strings) / (time.process_time() - start)


def verdict(met):
    return "met" if met else "MISSED"


def show(what, used):
    print(f"{what}: {used[0]:.1f} s ({used[1]:.1f} s of CPU), {used[2]:.0f} MB")


def measure_outputs(scratch, sets, responses):
    for output in ("xlsx", "gradebooks", "report"):
        show(f"  --only {output}", grade(scratch, responses, "-o", scratch / output, "--only", output))
    show("  --json", grade(scratch, responses, "--json"))
    small = write_responses(scratch / "small.csv", sets, 180)
    show("180 students, every output", grade(scratch, small, "-o", scratch / "small"))
    sizes = [path.stat().st_size for path in (scratch / "small" / "feedback").iterdir()]
    print(f"  a feedback sheet: {sum(sizes) / len(sizes) / 1e6:.2f} MB")


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--students", type=int, default=10_000)
    parser.add_argument("--outputs", action="store_true")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as name:
        scratch, students = Path(name), arguments.students
        sets = write_paper(scratch / "paper")
        columns, marks_only = len(sets[0].columns), ("-o", scratch / "marks", "--only", "csv")
        responses = write_responses(scratch / "class.csv", sets, students)
        used = min((grade(scratch, responses, *marks_only) for _ in range(3)), key=lambda used: used[1])
        show(f"{students:,} students by {columns} answers, best of 3", used)
        print(f"  under {MOST_MEGABYTES} MB: {verdict(used[2] < MOST_MEGABYTES)}")
        rate = students * columns / used[1]
        print(f"  {rate:,.0f} answers in a second of CPU")
        for what, unit in (("numbers with a unit", "kPa"), ("bare numbers", "")):
            baseline = pint_rate(unit)
            target = f"at least {TIMES_PINT}: {verdict(rate >= TIMES_PINT * baseline)}"
            print(f"  pint parses {baseline:,.0f} {what}: {rate / baseline:.1f} times ({target})")
        if arguments.outputs:
            measure_outputs(scratch, sets, responses)
        larger = write_responses(scratch / "larger.csv", sets, 10 * students)
        more = grade(scratch, larger, *marks_only)
        show(f"{10 * students:,} students", more)
        target = f"at most {MOST_FOR_TEN_TIMES}: {verdict(more[1] <= MOST_FOR_TEN_TIMES * used[1])}"
        print(f"  {more[1] / used[1]:.1f} times the CPU ({target})")
        header, *rows = responses.read_text(encoding="utf-8").splitlines(keepends=True)
        copies = MAX_CELLS // (columns * students) + 1
        larger.write_text(header + "".join(rows) * copies, encoding="utf-8")
        show(f"{copies * students:,} students, refused", grade(scratch, larger, status=2))


if __name__ == "__main__":
    main()
