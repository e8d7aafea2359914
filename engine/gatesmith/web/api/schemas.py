"""The bodies of requests and responses. OpenAPI and the reference page are made from these."""

from typing import Annotated, Literal

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, StrictBool, StrictFloat, StrictInt

from gatesmith.grading.parts import Kind
from gatesmith.grading.verdicts import Status
from gatesmith.web.api.errors import CODES

MAX_BATCH = 1000

_Short = Annotated[str, Field(max_length=200)]
_Typed = str | StrictInt | StrictFloat | Annotated[list[str], Field(max_length=10)] | None
_Seed = Annotated[StrictInt, Field(ge=-(2**53), le=2**53)] | _Short | None
_Token = Annotated[str, Field(description="From the draw.", examples=["3f9c0a7be41d4c0e9a55d2b8c6e1f704"])]
_Exact = Annotated[str, Field(description="An exact fraction.", examples=["-2/3"])]
_SchemeName = Literal["gate", "no-penalty", "+4/-1", "partial-msq"]
# PHP writes an empty map as [].
_ByName = Annotated[dict[str, _Typed], BeforeValidator(lambda sent: {} if sent == [] else sent)]
_DecimalComma = Annotated[StrictBool, Field(description="Read 1,250 as one and a quarter.")]


class _Request(BaseModel):
    # A misspelt field would otherwise fall back on its default in silence.
    model_config = ConfigDict(extra="forbid")


class Draw(_Request):
    question: _Short = Field(description="A question's id.", examples=["pressure-drop"])
    kind: Kind | None = Field(None, description="One of the question's kinds; by default its own.")
    scheme: _SchemeName = Field("gate", description="The marking scheme, which the token keeps.")
    seed: _Seed = Field(None, description="Repeats a draw. Whoever knows it can work out the key.")


class Answer(_Request):
    token: _Token
    response: _Typed | dict[str, _Typed] = Field(
        description="As typed: '5.6 kPa', 'B' or 'A,C'. With parts, an object by part id.",
        examples=["5.6 kPa"],
    )
    decimal_comma: _DecimalComma = False


class Batch(_Request):
    items: list[Answer] = Field(max_length=MAX_BATCH)


class OwnKey(_Request):
    key: _Short = Field(
        description="As GATE prints it: 'B', 'A;C', '1.2 to 1.3', 'MTA'.", examples=["5.5 to 5.7"]
    )
    response: _Typed = Field(examples=["5.6"])
    kind: Kind | None = Field(None, description="By default, what the key implies. One letter is an mcq.")
    option_count: Annotated[StrictInt, Field(ge=2, le=6)] | None = Field(
        None, description="By default 4, or as many as the key needs. A later letter is invalid, not wrong."
    )
    marks: _Short | StrictInt | StrictFloat = Field("1", examples=["2"])
    unit: _Short = Field("", description="The key's unit. Without it, a response with a unit is invalid.")
    scheme: _SchemeName = "gate"
    decimal_comma: _DecimalComma = False


class PaperDraw(_Request):
    blueprint: str = Field(
        max_length=50_000, description="quiz or gate-mock, or a blueprint's YAML.", examples=["quiz"]
    )
    seed: _Seed = Field(None, description="The same seed chooses the same questions. Keep it secret.")
    set: _Seed = Field(None, description="With a seed: each set has other numbers and another order.")


class PaperAnswers(_Request):
    responses: _ByName = Field(
        description="By column: Q1, Q2, Q12a. A missing one is blank.", examples=[{"Q1": "B", "Q2": "5.6"}]
    )
    decimal_comma: _DecimalComma = False


class QuestionEntry(BaseModel):
    id: str
    title: str
    topic: str
    kinds: list[Kind]
    marks: _Exact
    difficulty: str


class Questions(BaseModel):
    questions: list[QuestionEntry]


class Option(BaseModel):
    label: str
    text: str = Field(description="Markdown with $LaTeX$.")
    html: str = Field(description="With its figure, and without its label.")


class _Shown(BaseModel):
    kind: Kind
    marks: _Exact
    text: str = Field(description="Markdown with $LaTeX$, without the figure.")
    html: str = Field(description="The text and figure, without the options.")
    unit: str = Field(description="Of a bare number. Show it after the input, and not after options.")
    options: list[Option] = Field(description="Empty if a number is to be typed, or if there are parts.")


class Part(_Shown):
    id: str = Field(description="Its name in a response, a verdict and a solution.")
    label: str = Field(description="The letter by which the solution calls it.", examples=["a"])


class Variant(_Shown):
    token: _Token
    question: str = Field(description="The question's id.")
    parts: list[Part] = Field(description="In order. If there are any, only they are answered.")


class Key(BaseModel):
    value: str | None = Field(description="A decimal, in the unit beside the key.")
    ranges: list[list[str]] = Field(description="Each is [low, high], and both ends count.")
    labels: list[str] = Field(description="The right options. If there are any, they alone decide the mark.")


class PartKey(BaseModel):
    key: Key
    unit: str


class Solution(PartKey):
    text: str = Field(description="Markdown with $LaTeX$.")
    html: str
    parts: dict[str, PartKey] = Field(description="By part id. With parts, the key above is empty.")


class Verdict(BaseModel):
    status: Status
    reason: str = Field(description="A stable code, such as in-range or known-mistake.")
    marks: _Exact
    max_marks: _Exact
    score: float = Field(description="The marks as a float, for a gradebook.")
    read_as: str = Field(description="Plain text: escape it.")
    mistake: str | None = Field(description="The id of the mistake that was recognised.")
    feedback: str = Field(description="Markdown with $LaTeX$.")
    feedback_html: str
    parts: dict[str, "Verdict"] = Field(description="By part id.")


class Problem(BaseModel):
    code: str = Field(description=", ".join(f"{code} ({status})" for status, code in CODES.items()) + ".")
    message: str


class Error(BaseModel):
    error: Problem


class BatchResult(BaseModel):
    token: str
    verdict: Verdict | None
    error: Problem | None


class BatchResults(BaseModel):
    results: list[BatchResult] = Field(description="In the order of the items.")


class PaperQuestion(Variant):
    number: int
    section: str
    columns: list[str] = Field(
        description="The names under which to send its answers, in the order of parts."
    )


class Paper(BaseModel):
    token: _Token
    title: str
    minutes: int | None
    marks: _Exact
    questions: list[PaperQuestion]


class PaperMarks(BaseModel):
    total: _Exact
    max_marks: _Exact
    score: float = Field(description="The total as a float. It can be negative.")
    answers: dict[str, Verdict] = Field(description="By column.")
