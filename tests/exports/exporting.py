"""Running `gatesmith export`, and reading back what it wrote."""

import json
from contextlib import redirect_stdout
from functools import cached_property
from io import StringIO
from pathlib import Path

import pytest

from exports import canvas_rules, moodle_rules, qti_rules
from gatesmith.cli import main
from gatesmith.exports.records import read_record

READERS = {"moodle": moodle_rules.read, "qti21": qti_rules.read, "canvas": canvas_rules.read}
AWKWARD = sorted(Path(__file__).with_name("questions").glob("*.yaml"))


class Export:
    def __init__(self, folder, target, *arguments):
        self.target = target
        self.path = folder / f"{target}.{'xml' if target == 'moodle' else 'zip'}"
        with redirect_stdout(StringIO()) as output, pytest.raises(SystemExit) as stopped:
            main(["export", target, "-o", str(self.path), "--json", *map(str, arguments)])
        assert not stopped.value.code
        self.report = json.loads(output.getvalue())
        self.record = Path(self.report["record"])

    @cached_property
    def questions(self):
        """As the target reads them, by code."""
        return READERS[self.target](self.path)

    @cached_property
    def variants(self):
        return {code: entry.variant for code, entry in read_record(self.record, self.questions)[1].items()}

    def first(self, question_id):
        code = next(code for code, variant in self.variants.items() if variant.question == question_id)
        return self.questions[code]

    def touched_by(self, words):
        """The questions for which the export says that it lost a rule."""
        return {
            name for loss in self.report["not_kept"] if words in loss["rule"] for name in loss["questions"]
        }
