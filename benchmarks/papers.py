"""Printing: `gatesmith paper gate-mock` against Typst alone on the same sources, and its peak memory.

python benchmarks/papers.py                          100 papers, beside the baseline
python benchmarks/papers.py --papers 1000 --no-baseline
"""

import argparse
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from importlib.resources import files
from pathlib import Path

import psutil
import typst

from gatesmith.papers.record import read_record
from gatesmith.render.papers.paper_documents import Copy
from gatesmith.render.papers.set_printer import DOCUMENTS
from gatesmith.render.typesetter import layout_folder

MOST_TIMES_TYPST = 2
MOST_MEGABYTES = 500


def run_command(folder: Path, papers: int) -> tuple[float, float, float]:
    """Seconds, CPU seconds, and the peak of the memory of all its processes together, in MB."""
    arguments = ["paper", "gate-mock", "-o", str(folder), "--sets", str(papers), "--seed", "1"]
    start, peak, cpu = time.perf_counter(), 0, {}
    command = psutil.Popen([sys.executable, "-m", "gatesmith", *arguments], stdout=subprocess.DEVNULL)
    while command.poll() is None:
        with suppress(psutil.NoSuchProcess):
            processes = [command, *command.children(recursive=True)]
            peak = max(peak, sum(process.memory_info().rss for process in processes))
            cpu |= {process.pid: sum(process.cpu_times()[:2]) for process in processes}
        time.sleep(0.05)
    if command.returncode:
        sys.exit(command.returncode)
    return time.perf_counter() - start, sum(cpu.values()), peak / 1e6


def run_typst_alone(folder: Path) -> dict[str, tuple[float, float]]:
    """Seconds and CPU seconds for each kind of document, with one compiler and the sources ready made."""
    sources = {document.name: [] for document in DOCUMENTS}
    for paper_set in read_record(folder).sets():
        for document in DOCUMENTS:
            sources[document.name].append(document.source(Copy(paper_set)).encode())
    fonts = typst.Fonts(include_system_fonts=False, font_paths=[str(files("gatesmith.templates") / "fonts")])
    times = {}
    with layout_folder() as layouts:
        compiler = typst.Compiler(root=layouts, font_paths=fonts, ignore_system_fonts=True)
        for name, documents in sources.items():
            start, cpu = time.perf_counter(), time.process_time()
            for source in documents:
                compiler.compile(source, format="pdf", timestamp=0, pdf_tags=False)
            times[name] = time.perf_counter() - start, time.process_time() - cpu
    return times


def read_back(folder: Path) -> tuple[float, float]:
    """Seconds to read every set of the record in turn, and the most memory held meanwhile, in MB."""
    start, process = time.perf_counter(), psutil.Process()
    peak = max(process.memory_info().rss for _ in read_record(folder).sets())
    return time.perf_counter() - start, peak / 1e6


def verdict(met: bool) -> str:
    return "met" if met else "MISSED"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--papers", type=int, default=100)
    parser.add_argument("--no-baseline", action="store_true")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch) / "papers"
        seconds, cpu, megabytes = run_command(folder, arguments.papers)
        print(f"{arguments.papers} papers, keys and solutions: {seconds:.1f} s ({cpu:.1f} s of CPU)")
        for name in ("record.json", "print/all.pdf"):
            print(f"  {name}: {(folder / name).stat().st_size / 1e6:.0f} MB")
        met = megabytes < MOST_MEGABYTES
        print(f"Peak memory, all processes: {megabytes:.0f} MB (under {MOST_MEGABYTES}: {verdict(met)})")
        print("Reading the record back: {:.1f} s, {:.0f} MB".format(*read_back(folder)))
        if arguments.no_baseline:
            return
        times = run_typst_alone(folder)
    alone, alone_cpu = map(sum, zip(*times.values(), strict=True))
    print(f"Typst alone, in one process: {alone:.1f} s ({alone_cpu:.1f} s of CPU)")
    for name, (own, own_cpu) in times.items():
        print(f"  {name}: {own:.1f} s ({own_cpu:.1f} s of CPU)")
    target = f"at most {MOST_TIMES_TYPST}: {verdict(seconds <= MOST_TIMES_TYPST * alone)}"
    print(f"Ratio: {seconds / alone:.2f} ({target}); by CPU time, {cpu / alone_cpu:.2f}")


if __name__ == "__main__":
    main()
