"""Compare what was read with what the simulated students meant."""

from collections import Counter
from decimal import Decimal

from gatesmith.papers.record import read_record
from gatesmith.scan.image_files import pages_in
from gatesmith.scan.page_reader import read_page
from gatesmith.scan.readings import ScannedPage
from gatesmith.scan.sheets import Sheets


def sheets_of(folder):
    record = read_record(folder)
    return Sheets(record.paper, record.codes, record.students, record.read_set)


def same(read, meant):
    return read == meant or bool(read and meant and meant[-1].isdigit() and Decimal(read) == Decimal(meant))


def score(sat, sheets, scratch):
    """Counts by (what it was, outcome), and a line for each that went amiss.

    A doubtful answer without a flag is wrong whatever was read. Answers on a refused page count as flagged.
    """
    counts, amiss, readings = Counter(), [], {}
    for scan in sat.scans:
        (scratch / "scan.jpg").write_bytes(scan)
        [page] = (
            read_page(each, ScannedPage("", ""), sheets).page for each in pages_in(scratch / "scan.jpg", [0])
        )
        readings |= page.answers
        counts["page", "flagged" if page.problem else "right" if page.set == sat.set else "wrong"] += 1
        unread = page.problem or page.roll.doubt
        counts["roll", "flagged" if unread else "right" if page.roll.text == sat.roll else "wrong"] += 1
        if unread or page.roll.text != sat.roll:
            amiss.append(f"roll {sat.roll} ({sat.about}): {page.problem or page.roll}")
    for label, meant in sat.answers.items():
        reading, kind = readings.get(label), sat.doubts.get(label, "clear")
        if reading is None or reading.doubt:
            outcome = "flagged"
        else:
            outcome = "right" if kind == "clear" and same(reading.text, meant) else "wrong"
        counts[kind, outcome] += 1
        if reading and outcome != ("right" if kind == "clear" else "flagged"):
            amiss.append(f"{outcome} {sat.roll} {label} ({sat.about}): {kind} {meant!r}, read {reading}")
    return counts, amiss
