"""`gatesmith scan` beside decoding the same pages and nothing else, on two processes; and its memory.

    python benchmarks/scan_speed.py [--sheets 180] [--format jpeg|pdf]

Both are whole commands, start-up included. Decoding is to grey, which is the quickest way, with Pillow for a
JPEG and with PDFium for the image on a PDF's page.
"""

import argparse
import io
import multiprocessing
import os
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path

MOST_TIMES = 3
# Simulating a page takes far longer than reading it, so so many sheets are made and then repeated.
DISTINCT_SHEETS = 30
PROCESSES = 2


def decode(task: tuple[str, int | None]) -> None:
    path, index = task
    if index is None:
        from PIL import Image

        with Image.open(path) as image:
            image.load()
    else:
        import pypdfium2

        with pypdfium2.PdfDocument(path) as document:
            for image in document[index].get_objects():
                image.get_bitmap()


def decode_all(folder: str, count: int) -> None:
    paths = sorted(map(str, Path(folder).iterdir()))
    is_pdf = paths[0].endswith(".pdf")
    tasks = [(paths[0], index) for index in range(count)] if is_pdf else [(path, None) for path in paths]
    with multiprocessing.get_context("spawn").Pool(PROCESSES) as pool:
        pool.map(decode, tasks, 4)


def write_pages(folder: Path, scans: list[bytes], count: int, kind: str) -> None:
    import pypdfium2

    folder.mkdir()
    pages = (scans[index % len(scans)] + b"%d" % index for index in range(count))
    if kind == "jpeg":
        for index, scan in enumerate(pages):
            (folder / f"{index:05}.jpg").write_bytes(scan)
        return
    with pypdfium2.PdfDocument.new() as document:
        for scan in pages:
            page, image = document.new_page(595, 842), pypdfium2.PdfImage.new(document)
            image.load_jpeg(io.BytesIO(scan), inline=True)
            image.set_matrix(pypdfium2.PdfMatrix().scale(595, 842))
            page.insert_obj(image)
            page.gen_content()
        document.save(folder / "all.pdf")


def cost(*arguments: object) -> tuple[float, float, float]:
    """Seconds on the clock, seconds of processor, and the most megabytes that all its processes held."""
    import psutil

    before, start, most = os.times(), time.perf_counter(), 0
    process = psutil.Popen([sys.executable, *map(str, arguments)], stdout=subprocess.DEVNULL)
    while process.poll() is None:
        with suppress(psutil.Error):
            most = max(most, sum(each.memory_info().rss for each in (process, *process.children(True))))
        time.sleep(0.05)
    if process.returncode:
        sys.exit(f"{arguments} failed.")
    after = os.times()
    used = after.children_user + after.children_system - before.children_user - before.children_system
    return time.perf_counter() - start, used, most / 2**20


def main() -> int:
    sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))
    from scan.students import sit

    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--sheets", type=int, default=180)
    parser.add_argument("--format", choices=["jpeg", "pdf"], action="append")
    arguments = parser.parse_args()
    worst = 0.0
    with tempfile.TemporaryDirectory() as scratch:
        paper = Path(scratch, "paper")
        cost("-m", "gatesmith", "paper", "gate-mock", "-o", paper, "--seed", 9)
        scans = [scan for seed in range(DISTINCT_SHEETS) for scan in sit(paper, "A", seed).scans]
        print("format  pages | decoding: clock s  CPU s | scan: clock s  CPU s    MB | times: clock   CPU")
        for kind in arguments.format or ["jpeg", "pdf"]:
            for count in (2 * arguments.sheets, 8 * arguments.sheets):
                folder = Path(scratch, f"{kind}-{count}")
                write_pages(folder, scans, count, kind)
                base = cost(__file__, "--decode", folder, count)
                own = cost(
                    "-m", "gatesmith", "scan", paper, folder, "-o", f"{folder}.csv", "--jobs", PROCESSES
                )
                clock, processor = own[0] / base[0], own[1] / (base[1] or float("nan"))
                worst = max(worst, clock)
                print(
                    f"{kind:6} {count:6} | {base[0]:17.1f} {base[1]:6.1f} | {own[0]:13.1f} {own[1]:6.1f} "
                    f"{own[2]:5.0f} | {clock:12.2f} {processor:5.2f}",
                    flush=True,
                )
    print(f"Target: at most {MOST_TIMES} times.")
    return int(worst > MOST_TIMES)


if __name__ == "__main__":
    sys.exit(decode_all(sys.argv[2], int(sys.argv[3])) if sys.argv[1:2] == ["--decode"] else main())
