"""The desk's fixed forms. The paper form, whose rows come and go, is `plans`."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime, timedelta
from typing import Any

from django import forms

from gatesmith.errors import GatesmithError
from gatesmith.results.responses import Given
from gatesmith.tables.roster import comparable_roll
from gatesmith.web.desk.classes import MAX_TABLE_BYTES, Reading
from gatesmith.web.desk.regrading import Wish
from gatesmith.web.desk.wording import for_desk
from gatesmith.web.exams.setting import MAX_CANDIDATES, MAX_MINUTES, Window

_EXTRA_TIME = re.compile(r"(\S.*?)[\s,;:=]+\+?([0-9]{1,5}) ?(?:minutes?|mins?)?", re.IGNORECASE)
_TABLES = ".csv,.tsv,.txt,.xlsx,.xls,.ods,.json,.zip"
_DAY = 24 * 60


@contextmanager
def refusals_in(form: forms.Form) -> Iterator[None]:
    """Show an error of the engine above the form, with all that was typed still in it."""
    try:
        yield
    except GatesmithError as error:
        form.add_error(None, for_desk(error))


class _TableField(forms.FileField):
    """Its value is the file's name and content."""

    def __init__(self, **options: Any) -> None:
        super().__init__(widget=forms.FileInput({"accept": _TABLES}), **options)

    def clean(self, data: Any, initial: Any = None) -> tuple[str, bytes] | None:
        file = super().clean(data, initial)
        if file and (file.size or 0) > MAX_TABLE_BYTES:
            raise forms.ValidationError(f"The file is larger than {MAX_TABLE_BYTES // 2**20} MB.")
        return (file.name or "", file.read()) if file else None


def _moment(label: str) -> forms.DateTimeField:
    widget = forms.DateTimeInput({"type": "datetime-local"}, "%Y-%m-%dT%H:%M")
    return forms.DateTimeField(label=label, widget=widget)


def _offset() -> forms.IntegerField:
    return forms.IntegerField(min_value=-_DAY, max_value=_DAY, required=False, widget=forms.HiddenInput)


class WindowForm(forms.Form):
    """Each time has an offset beside it, in minutes east of UTC, which desk.js keeps up."""

    opens_at = _moment("Opens")
    closes_at = _moment("Closes")
    opens_at_offset = _offset()
    closes_at_offset = _offset()
    minutes = forms.IntegerField(label="Minutes to write", min_value=1, max_value=MAX_MINUTES)
    extra_time = forms.CharField(
        required=False,
        max_length=50_000,
        widget=forms.Textarea({"rows": 3, "placeholder": "21ME007 30"}),
        help_text="A roll number and its extra minutes on each line. They may run past the closing time.",
    )

    def clean_extra_time(self) -> dict[str, int]:
        extra: dict[str, int] = {}
        for number, line in enumerate(self.cleaned_data["extra_time"].splitlines(), start=1):
            if not (line := " ".join(line.split())):
                continue
            if len(line) > 120 or not (found := _EXTRA_TIME.fullmatch(line)):
                raise forms.ValidationError(f"Line {number} needs a roll number, then minutes: 21ME007 30.")
            if comparable_roll(found[1]) in extra:
                raise forms.ValidationError(f"Line {number} names {found[1]} a second time.")
            extra[comparable_roll(found[1])] = int(found[2])
        return extra

    def window(self) -> Window:
        data = self.cleaned_data
        return Window(self._utc("opens_at"), self._utc("closes_at"), data["minutes"], data["extra_time"])

    def _utc(self, name: str) -> datetime:
        typed: datetime = self.cleaned_data[name]
        try:
            return typed - timedelta(minutes=self.cleaned_data[f"{name}_offset"] or 0)
        except OverflowError:
            raise GatesmithError("The exam's dates are out of range.", hint="Check the year.") from None


class ExamForm(WindowForm):
    candidates = forms.IntegerField(
        label="Students expected",
        min_value=1,
        max_value=MAX_CANDIDATES,
        help_text="So many papers are drawn ahead, for all to start at once. More students may still join.",
    )
    saves_by_button = forms.BooleanField(
        required=False, label="As in GATE, an answer counts only after Save & Next or Mark for Review & Next"
    )


class PrintForm(forms.Form):
    sets = forms.IntegerField(
        required=False,
        min_value=1,
        max_value=200,
        help_text="Sets A, B, … each have their own numbers and order. Leave it empty, and give a class "
        "list, for a different paper for every student.",
    )
    roster = _TableField(
        label="Class list (optional)",
        required=False,
        help_text="A spreadsheet with columns roll and name. Each paper then carries its student's name.",
    )


class ResponsesForm(forms.Form):
    file = _TableField(label="File of responses", help_text="CSV, Excel, ODS or JSON, with the whole class.")
    keep_going = forms.BooleanField(required=False, label="Mark the others if some rows have a problem")
    set = forms.CharField(required=False, max_length=100, help_text="For rows that do not say which was sat.")
    sheet = forms.CharField(required=False, max_length=100, help_text="Of a workbook that has several.")
    decimals = forms.ChoiceField(
        label="Decimal mark",
        required=False,
        choices=[("", "As the file's numbers show"), ("point", "Point"), ("comma", "Comma")],
    )
    columns = forms.CharField(
        required=False,
        max_length=5000,
        widget=forms.Textarea({"rows": 2, "placeholder": "Your code=roll"}),
        help_text="What a column holds, one a line: its title or letter, =, then roll, set, Q3 or ignore.",
    )

    def clean_columns(self) -> dict[str, str]:
        columns = {}
        for line in filter(str.strip, self.cleaned_data["columns"].splitlines()):
            title, _, meaning = (piece.strip() for piece in line.strip(' "').rpartition("="))
            if not title or title in columns:
                raise forms.ValidationError(
                    f"Cannot use '{line[:60]}'. Name each column once: Your code=roll."
                )
            columns[title] = meaning
        return columns

    def reading(self) -> Reading:
        data = self.cleaned_data
        given = Given(set=data["set"], columns=data["columns"], decimals=data["decimals"] or None)
        return Reading(given, data["sheet"] or None, data["keep_going"])


_KEYED = ("mcq", "msq", "nat")
# Each change's label, and the kinds of answer that it suits. "whole" is all the parts of a question.
_CHANGES = {
    "also": ("Accept another answer beside the key", _KEYED),
    "key": ("Replace the key", _KEYED),
    "tolerance": ("Widen the range about each student's own key", ("nat",)),
    "times": ("Accept a multiple of each key too", ("nat",)),
    "either": ("Either way: an option may be chosen or left", ("msq",)),
    "marks-to-all": ("Marks to all", (*_KEYED, "whole", "written")),
    "drop": ("Drop it from the total", (*_KEYED, "whole", "written")),
    "recompute": ("Recompute from the corrected file in your bank", (*_KEYED, "whole")),
    "read-as": ("Read the answer as this", ("ruling",)),
    "marks": ("Give it these marks", ("ruling",)),
    "undo": ("Withdraw the amendment", ("undo",)),
}
_WITHOUT_VALUE = ("marks-to-all", "drop", "recompute")
_VALUE_HELP = {
    "mcq": "To accept or replace: an option's id, from the list of keys.",
    "msq": "To accept or replace: the ids of all the right options, with commas. For either way: one id.",
    "nat": "To accept or replace: a mistake's id, or in one set a range such as 5.5 to 5.7. "
    "To widen: 3% or 0.2. For a multiple: 1000 or 1/4.",
    "ruling": "What the student meant, or the marks.",
}


class RegradeForm(forms.Form):
    question = forms.CharField(required=False, max_length=200, widget=forms.HiddenInput)
    student = forms.CharField(required=False, max_length=200, widget=forms.HiddenInput)
    change = forms.ChoiceField(widget=forms.RadioSelect)
    value = forms.CharField(required=False, max_length=200)
    set = forms.CharField(label="Only this set", required=False, max_length=200, help_text="Empty for all.")
    reason = forms.CharField(max_length=500, help_text="It is kept, and shown on feedback sheets.")

    def __init__(self, kind: str, *arguments: Any, **options: Any) -> None:
        super().__init__(*arguments, **options)
        choices = [(name, label) for name, (label, kinds) in _CHANGES.items() if kind in kinds]
        self.fields["change"] = forms.ChoiceField(choices=choices, widget=forms.RadioSelect)
        self.fields["value"].help_text = _VALUE_HELP.get(kind, "")
        if kind not in _VALUE_HELP:
            self.fields["value"].widget = forms.HiddenInput()
        if kind in ("ruling", "undo"):
            self.fields["set"].widget = forms.HiddenInput()

    def wish(self) -> Wish:
        wish = Wish(**self.cleaned_data)
        if not wish.value and wish.change not in _WITHOUT_VALUE:
            raise GatesmithError("This change needs a value.")
        if wish.change == "undo" and not re.fullmatch("[0-9]{1,9}", wish.value):
            raise GatesmithError("There is no such amendment.")
        return wish
