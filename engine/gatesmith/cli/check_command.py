"""`gatesmith check`."""

from collections import Counter
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from typer import Argument, Exit, Option

from gatesmith.cli import options
from gatesmith.cli.output import print_json, progress_bar, say
from gatesmith.errors import GatesmithError
from gatesmith.grading.records import to_json
from gatesmith.questions.bank import load_bank

if TYPE_CHECKING:
    from gatesmith.checks.runner import Report

_NO_DRAW_TO_SHOW = (
    *("syntax", "unknown-key", "unknown-name", "dimension"),
    *("no-example", "unused-name", "unknown-id"),
)


def run(
    paths: Annotated[
        list[str] | None,
        Argument(metavar="[PATH]...", help="Files, folders or ids. By default, the whole bank."),
    ] = None,
    html: Annotated[
        Path | None, Option(metavar="FILE", help="Also write a report with samples and plots.")
    ] = None,
    strict: Annotated[bool, Option("--strict", help="Exit with 1 on warnings too.")] = False,
    bank: options.BankOption = None,
    as_json: options.JsonOption = False,
) -> None:
    """Prove questions right and fair, over thousands of draws."""
    from gatesmith.checks.runner import check_all, find_targets

    if html and (html.suffix.lower() not in (".html", ".htm") or not html.parent.is_dir()):
        raise GatesmithError(
            "The report needs a name ending in .html, in a folder that exists.", path=str(html)
        )
    questions = load_bank(*bank or [])
    targets, reports = find_targets(
        options.expand_wildcards(paths) if paths else map(str, questions.folders), questions
    )
    with progress_bar("Checking", len(targets)) as advance:
        for report in check_all(targets, with_survey=html is not None, others=questions):
            reports.append(report)
            advance()
    findings = [finding for report in reports for finding in report.findings]
    counts = Counter(finding.severity for finding in findings)
    if html:
        from gatesmith.render.check_report import check_report

        html.write_text(check_report(reports), encoding="utf-8")
    if as_json:
        print_json({"questions": len(targets), "findings": to_json(findings)})
    else:
        _print_findings(reports)
        totals = [f"{counts[word]} {word}{'s' * (counts[word] != 1)}" for word in ("error", "warning")]
        say(f"Checked {len(targets)} question{'s' * (len(targets) != 1)}: {', '.join(totals)}.")
        if html:
            say(f"Wrote {html}.")
    if counts["error"] or (strict and findings):
        raise Exit(1)


def _print_findings(reports: "list[Report]") -> None:
    for report in reports:
        for finding in report.findings:
            say(f"{finding.path}:{finding.line}: {finding.severity} [{finding.code}] {finding.message}")
            if finding.fix:
                say(f"  Fix: {finding.fix}")
            if finding.code not in _NO_DRAW_TO_SHOW:
                say(f"  See: {finding.command(report.path)}")
            say("")
