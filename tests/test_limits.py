"""The figures on the page of limits are those in the code."""

import ast
import operator
import re
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
OPERATORS = {ast.Mult: operator.mul, ast.Pow: operator.pow}
# In bytes, seconds and, for days, minutes.
UNITS = {"KB": 2**10, "MB": 2**20, "minutes": 60, "days": 24 * 60, "powers": None, "": 1}

# A row's figures in turn, as `module:CONSTANT`. A bare name is in the module before; `-` has no constant.
CONSTANTS = {
    "A YAML file": "questions/documents:MAX_BYTES MAX_DEPTH",
    "With its aliases written out": "questions/documents:MAX_ENTRIES MAX_CHARACTERS",
    "Names; rows of `pick`; values in a range": "questions/reading/context:MAX_NAMES"
    " questions/reading/values:MAX_ROWS questions/givens:MAX_VALUES",
    "Parts; options; mistakes; conditions; examples": "questions/reading/parts:MAX_PARTS MAX_OPTIONS"
    " questions/reading/steps:MAX_MISTAKES questions/reading/file:MAX_CONDITIONS MAX_EXAMPLES",
    "Marks": "questions/reading/outline:MAX_MARKS",
    "Finding a fair draw": "questions/drawing:MAX_ATTEMPTS MAX_SECONDS",
    "One text": "questions/reading/context:MAX_TEXT",
    "One template": "questions/sandbox:MAX_LOOP_TURNS MAX_OUTPUT",
    "One piece of maths": "markup/vetting:MAX_LATEX_CHARACTERS MAX_OPERATORS MAX_GROUP_DEPTH"
    " MAX_OPEN_BRACKETS",
    "A figure's file": "questions/figures:MAX_BYTES",
    "A PNG or JPEG": "markup/raster:MAX_IMAGE_BYTES MAX_PIXELS",
    "An SVG": "markup/svg:MAX_ELEMENTS MAX_DEPTH MAX_DRAWN_ELEMENTS",
    "A formula": "formulas/parser:MAX_LENGTH MAX_BRACKETS MAX_DEPTH",
    "With its functions written out": "formulas/solver:MAX_EXPANDED_SIZE MAX_EXPANDED_DEPTH",
    "A number in a formula": "- formulas/parser:MAX_POWER_OF_TEN",
    "A fixed exponent": "formulas/dimensions:MAX_EXPONENT",
    "`factorial`; `comb`": "formulas/functions:LARGEST_FACTORIAL LARGEST_COMB",
    "One derivative or closed form": "formulas/calculus:MAX_SECONDS",
    "The integrals of one step": "formulas/evaluation:MAX_WORK",
    "A response, or an author's quantity": "quantities/numerals:MAX_LENGTH",
    "A number other than zero": "quantities/numerals:MAX_EXPONENT",
    "A unit": "quantities/unit_syntax:MAX_LENGTH MAX_WORDS quantities/units:MAX_SIZE",
    "A power of a unit": "quantities/unit_syntax:MAX_POWER MAX_POWER_DENOMINATOR",
    "Questions in a paper": "papers/blueprint:MAX_QUESTIONS",
    "A title": "papers/blueprint:_LONGEST_TITLE",
    "Duration": "papers/blueprint_values:_LONGEST_MINUTES",
    "Lines for a written answer": "papers/blueprint:MAX_LINES",
    "Sets or students in one run of `paper`": "cli/paper_command:MAX_PAPERS",
    "Variants of a question in an export": "cli/export_command:MAX_VARIANTS",
    "A table's file": "tables/limits:MAX_BYTES MAX_UNZIPPED_BYTES",
    "A table": "tables/limits:MAX_ROWS MAX_COLUMNS MAX_CELLS",
    "Sheets, or files in a zip": "tables/limits:MAX_SHEETS",
    "Accents or symbols in a row, in one cell": "tables/limits:MAX_SYMBOLS",
    "A table's header": "tables/limits:HEADER_SEARCH_ROWS",
    "A key": "results/key_files:MAX_KEY_BYTES MAX_KEY_ROWS results/key_pdf:MAX_PAGES",
    "One question's key": "results/key_spellings:_MAX_LENGTH",
    "A scanned file": "scan/image_files:MAX_PAGES",
    "A scanned picture": "scan/image_files:MAX_PIXELS",
    "One upload of scans at the desk": "web/settings:DATA_UPLOAD_MAX_NUMBER_FILES"
    " web/scans/piles:MAX_UPLOAD_BYTES web/scans/reading:_SECONDS",
    "Scanned pages that the desk keeps of a paper": "web/scans/reading:MAX_PAGES",
    "One upload of questions": "web/desk/archives:MAX_UPLOAD_FILES MAX_UPLOAD_BYTES"
    " web/exams/banks:MAX_FILE_BYTES",
    "Files kept for each instructor": "web/exams/banks:MAX_FILES web/desk/uploads:_MOST_HELD",
    "The paper form": "web/desk/plans:MAX_SECTIONS MAX_ROWS",
    "One printing": "web/desk/printing:MAX_PAPERS - MAX_PRINTED_QUESTIONS _SECONDS",
    "Printings waiting": "web/desk/printing:_MOST_WAITING",
    "An uploaded class list or response file": "web/desk/classes:MAX_TABLE_BYTES MAX_STUDENTS",
    "Feedback sheets in one zip": "-",
    "Checking an upload, or reading a table": "-",
    "Marking a class": "web/desk/classes:_MARKING_SECONDS",
    "Memory for one of these jobs, on Linux": "web/desk/offload:_MOST_BYTES",
    "Time to write an exam": "web/exams/setting:MAX_MINUTES",
    "An exam's papers drawn ahead": "web/exams/setting:MAX_CANDIDATES",
    "An account's roll number": "web/accounts/people:LONGEST_ROLL",
    "Wrong passwords": "web/accounts/views:TRIES TRY_SECONDS",
    "Wrong join codes": "web/exams/views:WRONG_CODES_AN_HOUR",
    "Mocks started": "web/exams/views:MOCKS_AN_HOUR",
    "A request's body": "web/api/errors:MAX_BODY_BYTES",
    "Items in a batch": "web/api/schemas:MAX_BATCH",
    "A paper drawn through the API": "web/api/routes:MAX_PAPER_QUESTIONS -",
    "Points that a key spends": "-",
    "A request to the LMS": "web/lti/transport:SECONDS MAX_BYTES",
    "The LMS's class list": "web/lti/services:MAX_PAGES MAX_ROWS _LISTING_SECONDS",
    "Fetches of a course's class list": "web/lti/teacher_views:_FETCHES_A_MINUTE",
    "From the start of a launch to its end": "web/lti/handshake:LOGIN_SECONDS",
    "Difference between the two clocks": "web/lti/handshake:_LEEWAY_SECONDS",
    "Tries to send a grade": "web/lti/delivery:MAX_TRIES",
}


def page_rows():
    page = (ROOT / "docs" / "limits.md").read_text(encoding="utf-8")
    return dict(re.findall(r"(?m)^\| (?!What \|)(.+?) \| (.+) \|$", page))


def figures_in(text):
    for digits, unit in re.findall(rf"(\d[\d,]*)(?: ({'|'.join(filter(None, UNITS))})\b)?", text):
        number = int(digits.replace(",", ""))
        yield 10**number if unit == "powers" else number * UNITS[unit]


def worked_out(node):
    if isinstance(node, ast.BinOp):
        return OPERATORS[type(node.op)](worked_out(node.left), worked_out(node.right))
    return ast.literal_eval(node)


def constant(module, name):
    """Read from the source, since the server's modules cannot be imported without its settings."""
    source = (ROOT / "engine" / "gatesmith" / f"{module}.py").read_text(encoding="utf-8")
    for statement in ast.parse(source).body:
        if isinstance(statement, ast.Assign):
            names = ast.unparse(statement.targets[0]).strip("()").split(", ")
            values = statement.value.elts if len(names) > 1 and name in names else [statement.value]
            if name in names:
                return worked_out(values[names.index(name)])
    raise LookupError(f"{module} has no {name}")


def test_every_row_is_accounted_for():
    assert list(page_rows()) == list(CONSTANTS)


@pytest.mark.parametrize("row", [row for row, names in CONSTANTS.items() if names != "-"])
def test_a_row_has_the_codes_figures(row):
    module = ""
    for figure, place in zip(figures_in(page_rows()[row]), CONSTANTS[row].split(), strict=True):
        if place != "-":
            named, _, name = place.rpartition(":")
            module = named or module
            assert figure == constant(module, name), place
