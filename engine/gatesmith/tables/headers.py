"""What a column's title means, however it is spelt."""

import re
import unicodedata
from collections.abc import Sequence
from enum import StrEnum
from typing import NamedTuple

from gatesmith.tables.cells import column_letter


class Field(StrEnum):
    """What a column holds, when that is not the answers to one question."""

    ROLL = "roll"
    NAME = "name"
    FIRST_NAME = "first name"
    MIDDLE_NAME = "middle name"
    LAST_NAME = "last name"
    EMAIL = "e-mail"
    SET = "set"
    REVISION = "revision"
    SESSION = "session"
    CATEGORY = "category"
    QUESTION = "question"
    RESPONSE = "response"
    SECTION = "section"
    KIND = "type"
    KEY = "key"
    MARKS = "marks"
    UNIT = "unit"
    SERIAL = "serial number"
    TIMESTAMP = "timestamp"
    # What Forms and Moodle add by themselves: totals, feedback, state. No answer is in such a column.
    BOOKKEEPING = "bookkeeping"


class QuestionRef(NamedTuple):
    """`Q12a` is (12, "a", ""); `GA 3` is (3, "", "GA"). Parts are lower case and sections upper case."""

    number: int
    part: str = ""
    section: str = ""

    def __str__(self) -> str:
        return f"{self.section + ' ' if self.section else 'Q'}{self.number}{self.part}"


class Column(NamedTuple):
    """`at` indexes `Row.cells`. A column with neither `field` nor `question` was not recognised."""

    at: int
    letter: str
    title: str
    field: Field | None
    question: QuestionRef | None


# Titles as `_squeeze` leaves them. Each string is a tier: of two columns for a field, the earlier tier wins.
_SPELLINGS = {
    Field.ROLL: (
        "roll rollno rno rollid",
        "regno reg regdno regnno registration registrationno registerno registrationid regid enrolmentno"
        " enrollmentno enrolment enrollment enrollno enrolno enrollmentid entryno hallticketno hallticket"
        " htno usn prn matricno",
        "idno sisuserid admissionno admno seatno scholarno applicationno studentid candidateid studentno"
        " candidateno",
        "id userid uid",
    ),
    Field.NAME: ("name fullname names", "student candidate"),
    Field.FIRST_NAME: ("firstname givenname forename first",),
    Field.MIDDLE_NAME: ("middlename",),
    Field.LAST_NAME: ("lastname surname familyname last",),
    Field.EMAIL: ("email emailaddress emailid mail mailid", "username"),
    Field.SET: (
        "set setcode paperset setno setname setid setletter questionset questionpaperset",
        "booklet bookletcode series papercode version paperversion",
    ),
    Field.REVISION: ("revision rev paperrevision revisionno revisioncode",),
    Field.SESSION: ("session sitting shift slot",),
    Field.CATEGORY: ("category",),
    Field.QUESTION: ("question questionno q qno qn qnno queno quesno que ques", "questionid qid", "item"),
    Field.RESPONSE: ("response responses answer answers ans givenanswer chosenoption markedanswer option",),
    Field.SECTION: ("section sectionname secname sec", "subject subjectname"),
    Field.KIND: ("type questiontype qtype quetype questype qntype kind",),
    Field.KEY: (
        "key keys keyrange keyorrange keyasprinted answerkey finalkey correctanswer rightanswer"
        " correctoption answerrange",
        "range correct",
    ),
    Field.MARKS: ("marks mark maxmarks maximummarks points",),
    Field.UNIT: ("unit units",),
    Field.SERIAL: ("sno slno srno serialno serial no sn sl sr",),
    Field.TIMESTAMP: ("timestamp submittedat submitted",),
    Field.BOOKKEEPING: (
        "score totalscore total totalmarks state status started startedon completed timetaken duration",
    ),
}
_MEANINGS = {
    spelling: (field, tier)
    for field, tiers in _SPELLINGS.items()
    for tier, spellings in enumerate(tiers)
    for spelling in spellings.split()
}
_FILLERS = {"your", "enter", "please", "select", "what", "which", "is", "of", "the", "s", "university"}
_PEOPLE = {"student", "students", "candidate", "candidates"}
_NUMBER_WORDS = {"number", "num", "nr", "nos"}
_BOOKKEEPING = re.compile(r".*\[(?:score|feedback)\]|right answer \d+|grade ?/ ?[\d.,]+", re.I | re.S)

_Q = r"(?:q|qn|que|ques|question|ans|answer|response)[ ._#-]*(?:(?:no|number)[ ._]*)?"
_NUMBER = r"(?P<number>\d{1,4})(?!\d|[._-]\d)"
# In "Q1. A pipe ...", the A is no part.
_PART = r"(?:[ ._-]*\((?P<bracketed>[a-z])\)|(?P<joined>[a-z])(?!\w)|[ ._-]+(?P<last>[a-z])$)?"
_QUESTION_FORMS = [
    re.compile(form, re.IGNORECASE | re.DOTALL)
    for form in (
        rf"{_Q}{_NUMBER}{_PART}(?:[\W_].*)?",
        rf"{_NUMBER}{_PART}(?:[.):](?:\s.*)?)?",
        rf"(?P<section>[a-z][\w-]{{0,30}}?)[ ._:-]+{_Q}{_NUMBER}{_PART}(?:[\W_].*)?",
        rf"(?P<section>[a-z]{{1,3}})[ ._:-]*{_NUMBER}{_PART}(?:[.):](?:\s.*)?)?",
        rf"(?P<section>[a-z]{{2}}-?[a-z\d])[ ._:-]+{_NUMBER}{_PART}",
    )
]


def match_question(text: str) -> QuestionRef | None:
    """The question that a title, or a cell of a `question` column, names.

    Reads `Q1`, `q 1`, `Q.1`, `Question 1`, `Response 1`, `1`, `Q12a`, `Q12(a)`, `GA 3`, `CS-1 Q3`, and a
    number with the question's text after it (`Q1. A pipe ...`, `1) A pipe ...`).
    """
    text = unicodedata.normalize("NFKC", text[:200]).strip()
    for form in _QUESTION_FORMS:
        if found := form.fullmatch(text):
            part = found["bracketed"] or found["joined"] or found["last"] or ""
            section = found.groupdict().get("section", "")
            return QuestionRef(int(found["number"]), part.lower(), section.upper())
    return None


def _squeeze(words: list[str]) -> str:
    return "".join("no" if word in _NUMBER_WORDS else word for word in words).replace("number", "no")


def match_field(title: str) -> tuple[Field, int] | None:
    """The field that a title names, and how loosely: 0 for its usual names."""
    if _BOOKKEEPING.fullmatch(title):
        return Field.BOOKKEEPING, 0
    if title == "#":
        return Field.SERIAL, 0
    plain = re.sub(r"\([^()]*\)|\[[^][]*\]", " ", unicodedata.normalize("NFKC", title[:200]).casefold())
    words = re.findall(r"[^\W_]+", plain)
    essential = [word for word in words if word not in _FILLERS]
    impersonal = re.sub(r"^(?:student|candidate)", "", _squeeze([w for w in essential if w not in _PEOPLE]))
    return _MEANINGS.get(_squeeze(words)) or _MEANINGS.get(_squeeze(essential)) or _MEANINGS.get(impersonal)


def describe_columns(titles: Sequence[str]) -> list[Column]:
    columns = []
    # Beside Moodle's "Response 1", "Question 1" holds the question's text.
    answered = {title.casefold().replace("response", "question") for title in titles if _is_response(title)}
    for at, title in enumerate(titles):
        meaning = (Field.BOOKKEEPING, 0) if title.casefold() in answered else match_field(title)
        field, question = (meaning[0], None) if meaning else (None, match_question(title))
        columns.append(Column(at, column_letter(at), title, field, question))
    return columns


def _is_response(title: str) -> bool:
    return re.fullmatch(r"response \d+", title, re.IGNORECASE) is not None


def header_strength(columns: Sequence[Column]) -> tuple[int, float]:
    """How much a row looks like a header: what it names, then the share of its cells that name something.

    Bare numbers and the likes of `CS 101` count for nothing, as rows of data are full of them.
    """
    fields = {column.field for column in columns if column.field}
    questions = sum(1 for c in columns if c.question and not c.question.section and c.title[0].isalpha())
    filled = sum(1 for column in columns if column.title)
    return 2 * len(fields) + questions, (len(fields) + questions) / max(filled, 1)
