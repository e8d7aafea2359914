"""Peak memory of exporting the whole bank: 100 variants of each question, beside one of each.

python benchmarks/exports.py [--variants N] [FORMAT...]
"""

import argparse
import json
import subprocess
import sys
import tempfile
import time
from contextlib import redirect_stdout, suppress
from io import StringIO
from pathlib import Path

from gatesmith.cli import main as gatesmith

LIMIT_MB = 500


def peak_bytes() -> int:
    if sys.platform == "win32":
        import psutil

        return psutil.Process().memory_info().peak_wset
    import resource

    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * (1 if sys.platform == "darwin" else 1024)


def export_here(target: str, variants: int) -> dict[str, float]:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "bank.xml" if target == "moodle" else "bank.zip")
        with redirect_stdout(StringIO()) as output, suppress(SystemExit):
            gatesmith(
                ["export", target, "--variants", str(variants), "--seed", "1", "-o", str(path), "--json"]
            )
        pools = json.loads(output.getvalue())["pools"]
        return {
            "questions": len(pools),
            "written": sum(pool["variants"] for pool in pools),
            "file": path.stat().st_size / 1e6,
            "cpu": time.process_time(),
            "peak": peak_bytes() / 1e6,
        }


def export_apart(target: str, variants: int) -> dict[str, float]:
    """In a process of its own, since a peak never falls."""
    command = [sys.executable, __file__, "--here", "--variants", str(variants), target]
    return json.loads(subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("formats", nargs="*", default=["moodle", "qti21", "canvas"])
    parser.add_argument("--variants", type=int, default=100)
    parser.add_argument("--here", action="store_true", help=argparse.SUPPRESS)
    given = parser.parse_args()
    if given.here:
        print(json.dumps(export_here(given.formats[0], given.variants)))
        return 0
    print("format  questions  each  variants  file MB   CPU s  peak MB")
    highest = 0.0
    for target in given.formats:
        for variants in (1, given.variants):
            run = export_apart(target, variants)
            highest = max(highest, run["peak"])
            print(
                f"{target:7} {run['questions']:9} {variants:5} {run['written']:9,} "
                f"{run['file']:8.1f} {run['cpu']:7.1f} {run['peak']:8.0f}",
                flush=True,
            )
    print(f"The target of under {LIMIT_MB} MB is {'met' if highest < LIMIT_MB else 'missed'}.")
    return int(highest >= LIMIT_MB)


if __name__ == "__main__":
    sys.exit(main())
