"""Drawing, grading and cold start, each beside its baseline: python benchmarks/engine.py"""

import json
import math
import os
import statistics
import subprocess
import sys
import tempfile
import time
from hashlib import blake2b
from pathlib import Path

import jinja2
import pint
import sympy

import gatesmith

ROUNDS = 7
LARGE_BANK = 10_000
TEMPLATE = jinja2.Template(
    "Oil of density {{ rho }} kg/m³ and viscosity {{ mu }} Pa·s flows at {{ Q }} L/s through a horizontal\n"
    "pipe of diameter {{ D }} mm. The flow is fully developed.\n\n"
    "The pressure drop over a length of {{ L }} m is ____ kPa (rounded off to two decimal places)."
)
# Start, step and count of each range of pressure-drop, and its unit in SI.
RANGES = {
    "mu": (0.05, 0.01, 91, 1),
    "rho": (780, 20, 8, 1),
    "Q": (1, 0.25, 45, 1e-3),
    "D": (40, 5, 23, 1e-3),
    "L": (10, 5, 39, 1),
}


def best_rates(jobs):
    """Items a second of processor time: the best of several rounds, the jobs taking turns."""
    rates = dict.fromkeys(jobs, 0.0)
    for _ in range(ROUNDS):
        for name, (work, items) in jobs.items():
            started = time.process_time()
            for item in items:
                work(item)
            rates[name] = max(rates[name], len(items) / (time.process_time() - started))
    return rates


def baseline_variant(seed, solve):
    """The same draws, conditions and text as the engine's, with `solve` giving Re and the pressure drop."""
    for attempt in range(2000):
        printed, values = {}, {}
        for name, (start, step, count, factor) in RANGES.items():
            digest = blake2b(
                f"{seed}\x1fpressure-drop\x1f{name}\x1f{attempt}".encode(), digest_size=8
            ).digest()
            printed[name] = round(start + step * (int.from_bytes(digest) % count), 2)
            values[name] = printed[name] * factor
        reynolds, drop = solve(values)
        if reynolds < 1800 and 1e3 < drop < 900e3:
            key = drop / 1000
            return TEMPLATE.render(printed), (key, key * 0.985, key * 1.015)
    raise RuntimeError("no draw")


def solve_plainly(v):
    velocity = v["Q"] / (math.pi * v["D"] ** 2 / 4)
    return v["rho"] * velocity * v["D"] / v["mu"], 32 * v["mu"] * velocity * v["L"] / v["D"] ** 2


def sympy_solver():
    names = {name: sympy.Symbol(name) for name in (*RANGES, "V")}
    formulas = ("Q / (pi * D**2 / 4)", "rho * V * D / mu", "32 * mu * V * L / D**2")
    velocity, *others = (sympy.parse_expr(formula, names) for formula in formulas)

    def solve(values):
        known = {names[name]: value for name, value in values.items()}
        known[names["V"]] = velocity.subs(known).evalf()
        return [float(formula.subs(known).evalf()) for formula in others]

    return solve


def variants(question):
    def ours(seed):
        variant = question.variant(seed)
        return variant.text, variant.key

    solve_with_sympy = sympy_solver()
    for solve in (solve_plainly, solve_with_sympy):
        assert math.isclose(baseline_variant(7, solve)[1][0], ours(7)[1].value)
    rates = best_rates(
        {
            "ours": (ours, range(5000)),
            "sympy": (lambda seed: baseline_variant(seed, solve_with_sympy), range(150)),
            "plain": (lambda seed: baseline_variant(seed, solve_plainly), range(5000)),
        }
    )
    print(f"Variants a second: {rates['ours']:,.0f}")
    report(f"  sympy: {rates['sympy']:,.0f}", rates["ours"] / rates["sympy"], 60)
    report(f"  plain Python: {rates['plain']:,.0f}", rates["ours"] / rates["plain"], 0.5)


def grading(question):
    variant = question.variant(7)
    key = float(variant.key.value)
    units = [("kPa", 1), ("Pa", 1000), ("bar", 0.01), ("N/m^2", 1000), ("MPa", 0.001)]
    # Half are within 1 % of the key; the others spread from a tenth of it to five times it.
    factors = [0.99 + n / 1e6 if n % 2 else 0.1 + n / 4000 for n in range(20_000)]
    responses = [f"{key * f * units[n % 5][1]:.8g} {units[n % 5][0]}" for n, f in enumerate(factors)]
    assert len(set(responses)) == len(responses)
    registry = pint.UnitRegistry()
    rates = best_rates(
        {
            "ours": (variant.grade, responses),
            "pint": (lambda text: registry.Quantity(text).to("kPa"), responses[::19]),
        }
    )
    print(f"Distinct answers graded a second: {rates['ours']:,.0f}")
    report(f"  pint: {rates['pint']:,.0f}", rates["ours"] / rates["pint"], 20)


# A child's peak memory starts from its parent's, so a small process of its own launches each command.
LAUNCHER = """
import json, resource, subprocess, sys, time
started = time.perf_counter()
subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL, check=True)
seconds = time.perf_counter() - started
print(json.dumps([seconds, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / 1024]))
"""


def cold_start(question):
    show = [sys.executable, "-m", "gatesmith", "show", "pressure-drop"]
    with tempfile.TemporaryDirectory() as scratch:
        for number in range(LARGE_BANK):
            folder = Path(scratch, "bank", f"topic-{number // 20}")
            folder.mkdir(parents=True, exist_ok=True)
            (folder / f"copy-{number}.yaml").write_bytes(Path(question.path).read_bytes())
        commands = {
            "import sympy": [sys.executable, "-c", "import sympy"],
            "show": show,
            f"show, {LARGE_BANK:,} more questions": [*show, "--bank", str(Path(scratch, "bank"))],
        }
        # An installed package has its bytecode compiled, so the first round, which compiles it, is dropped.
        environment = os.environ | {
            "PYTHONDONTWRITEBYTECODE": "",
            "PYTHONPYCACHEPREFIX": f"{scratch}/bytecode",
        }
        runs = {name: [] for name in commands}
        for _ in range(ROUNDS + 1):
            for name, command in commands.items():
                launch = [sys.executable, "-c", LAUNCHER, *command]
                runs[name].append(json.loads(subprocess.check_output(launch, env=environment)))
    seconds = {name: statistics.median(run[0] for run in found[1:]) for name, found in runs.items()}
    print(f"Cold start, import sympy: {seconds['import sympy'] * 1000:.0f} ms")
    for name in list(commands)[1:]:
        memory = max(run[1] for run in runs[name][1:])
        label = f"  {name}: {seconds[name] * 1000:.0f} ms, {memory:.0f} MB (limit 80)"
        report(label, seconds["import sympy"] / seconds[name], 1)


def report(label, ratio, target):
    outcome = "met" if ratio >= target else "MISSED"
    print(f"{label}; ours is {ratio:.2f} times as fast (target {target}: {outcome})")


if __name__ == "__main__":
    pressure_drop = gatesmith.load_bank()["pressure-drop"]
    for benchmark in (variants, grading, cold_start):
        benchmark(pressure_drop)
