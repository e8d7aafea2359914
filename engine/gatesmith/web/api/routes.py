"""The operations under /api/v1. Each spends its points before it does its work."""

import logging
import secrets
from collections.abc import Callable
from fractions import Fraction
from typing import Any

import msgspec
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.views.decorators.csrf import csrf_exempt
from ninja import NinjaAPI
from ninja.errors import AuthenticationError, HttpError, ValidationError
from ninja.security import HttpBearer

from gatesmith.errors import GatesmithError, did_you_mean
from gatesmith.grading.records import to_json
from gatesmith.grading.schemes import scheme_named
from gatesmith.grading.verdicts import Verdict
from gatesmith.papers.blueprint import Blueprint, load_blueprint, parse_blueprint, shipped_blueprints
from gatesmith.papers.choosing import choose_paper, secret_seed
from gatesmith.papers.sets import draw_set
from gatesmith.questions.bank import Bank, UnknownQuestion
from gatesmith.web.accounts.models import User
from gatesmith.web.api import presenting, schemas, tokens
from gatesmith.web.api.errors import CODES, SERVER_FAULT, Refusal
from gatesmith.web.api.keys import Caller, recognise
from gatesmith.web.api.models import DrawnPaper
from gatesmith.web.api.own_keys import grade_against_key
from gatesmith.web.api.presenting import Json
from gatesmith.web.exams.banks import bank_of, public_bank

DRAW_POINTS = 5
PAPER_POINTS = 20
MAX_PAPER_QUESTIONS = 200
_FIRST_TYPES = ("str", "constrained-str", "constrained-int")


class KeyBearer(HttpBearer):
    def authenticate(self, request: HttpRequest, token: str) -> Caller | None:
        return recognise(token)


api = NinjaAPI(
    title="Gatesmith grading API",
    version="1",
    description="Draw questions with fresh numbers, and mark answers to them as GATE does.",
    auth=KeyBearer(),
    docs_url=None,
    openapi_url=None,
)


def _returns(schema: type) -> dict[int, type]:
    return {200: schema} | dict.fromkeys(CODES.keys() - {405, 500}, schemas.Error)


def _caller(request: HttpRequest, points: int = 1) -> Caller:
    caller: Caller = request.auth  # type: ignore[attr-defined]
    caller.pay_in_all(points)
    return caller


def _bank(caller: Caller) -> Bank:
    return public_bank() if caller.owner_id is None else bank_of(User.objects.get(pk=caller.owner_id))


@api.post("/grade", response=_returns(schemas.Verdict), operation_id="grade")
def grade(request: HttpRequest, body: schemas.Answer) -> HttpResponse:
    """Mark a response to a drawn variant. One that cannot be read is a verdict of `invalid`, not an error."""
    return JsonResponse(_graded(tokens.find_variant(_caller(request), body.token), body))


def grade_quickly(ninjas_view: Callable[[HttpRequest], HttpResponse]) -> Callable[..., HttpResponse]:
    """Answer a well-formed `grade` without Ninja, whose reading of it costs more than the grading."""

    @csrf_exempt
    def view(request: HttpRequest) -> HttpResponse:
        scheme, _, secret = request.META.get("HTTP_AUTHORIZATION", "").partition(" ")
        if (request.method, scheme) != ("POST", "Bearer"):
            return ninjas_view(request)
        try:
            answer = schemas.Answer.model_validate_json(request.body)
        except ValueError:
            return ninjas_view(request)
        try:
            caller = recognise(secret, answer.token)
            if caller is None:
                return ninjas_view(request)
            drawn = tokens.read_record(answer.token, caller.record)
            return HttpResponse(msgspec.json.encode(_graded(drawn, answer)), content_type="application/json")
        except Exception as error:
            return _as_refusal(error).response()

    return view


@api.get("/questions", response=_returns(schemas.Questions), operation_id="list_questions")
def questions(request: HttpRequest, topic: str = "") -> HttpResponse:
    """List the questions, or those of one topic or group."""
    bank = _bank(_caller(request))
    if unknown := request.GET.keys() - {"topic"}:
        raise Refusal(422, f"{min(unknown)[:200]}: There is no such field. The only one is 'topic'.")
    if topic and topic not in bank.topics:
        raise Refusal(404, f"There is no topic '{topic[:80]}'. {did_you_mean(topic, bank.topics)}".strip())
    outlines = bank.outlines(*filter(None, [topic]))
    fields = schemas.QuestionEntry.model_fields
    return JsonResponse(
        {"questions": [{name: to_json(getattr(o, name)) for name in fields} for o in outlines]}
    )


@api.post("/variants", response=_returns(schemas.Variant), operation_id="draw_variant")
def draw_variant(request: HttpRequest, body: schemas.Draw) -> HttpResponse:
    """Draw a question with fresh numbers. Nothing in the reply gives the key away."""
    caller = _caller(request, DRAW_POINTS)
    seed = secret_seed() if body.seed is None else body.seed
    variant = _bank(caller)[body.question].variant(seed, kind=body.kind)
    return JsonResponse(
        presenting.variant_json(tokens.store_variant(caller, variant, scheme_named(body.scheme)))
    )


@api.get("/variants/{token}", response=_returns(schemas.Variant), operation_id="get_variant")
def variant(request: HttpRequest, token: str) -> HttpResponse:
    """Fetch a drawn variant again."""
    return JsonResponse(presenting.variant_json(tokens.find_variant(_caller(request), token)))


@api.get("/variants/{token}/solution", response=_returns(schemas.Solution), operation_id="get_solution")
def solution(request: HttpRequest, token: str) -> HttpResponse:
    """Fetch a variant's worked solution and key. When a student may see them is up to you."""
    return JsonResponse(presenting.solution_json(tokens.find_variant(_caller(request), token).variant))


@api.post("/grade/batch", response=_returns(schemas.BatchResults), operation_id="grade_batch")
def grade_batch(request: HttpRequest, body: schemas.Batch) -> HttpResponse:
    """Mark many responses. An item that fails has an error of its own, and the others are still marked."""
    caller = _caller(request, len(body.items))
    results: list[Json] = []
    for item in body.items:
        try:
            verdict = _graded(tokens.find_variant(caller, item.token), item)
            results.append({"token": item.token, "verdict": verdict, "error": None})
        except (Refusal, GatesmithError) as error:
            results.append({"token": item.token, "verdict": None, "error": _as_refusal(error).to_dict()})
    return JsonResponse({"results": results})


@api.post("/grade/key", response=_returns(schemas.Verdict), operation_id="grade_against_key")
def grade_key(request: HttpRequest, body: schemas.OwnKey) -> HttpResponse:
    """Mark a response against a key of your own. Nothing is stored."""
    _caller(request)
    return JsonResponse(presenting.verdict_json(grade_against_key(body)))


@api.post("/papers", response=_returns(schemas.Paper), operation_id="draw_paper")
def draw_paper(request: HttpRequest, body: schemas.PaperDraw) -> HttpResponse:
    """Draw one student's paper from a blueprint. Each of its questions has a token of its own too."""
    caller = _caller(request, PAPER_POINTS)
    blueprint = _blueprint(body.blueprint)
    caller.pay_in_all(PAPER_POINTS + DRAW_POINTS * sum(wanted.count for wanted in blueprint.requests))
    bank = _bank(caller)
    chosen = choose_paper(blueprint, bank, secret_seed() if body.seed is None else body.seed)
    drawn = draw_set(chosen, bank, secrets.token_hex(16) if body.set is None else str(body.set))
    return JsonResponse(_paper_json(tokens.store_paper(caller, drawn)))


@api.get("/papers/{token}", response=_returns(schemas.Paper), operation_id="get_paper")
def paper(request: HttpRequest, token: str) -> HttpResponse:
    """Fetch a drawn paper again."""
    return JsonResponse(_paper_json(tokens.find_paper(_caller(request, PAPER_POINTS), token)))


@api.post("/papers/{token}/grade", response=_returns(schemas.PaperMarks), operation_id="grade_paper")
def grade_paper(request: HttpRequest, token: str, body: schemas.PaperAnswers) -> HttpResponse:
    """Mark a whole paper. The total is exact, and can be negative."""
    verdicts: dict[str, Verdict] = {}
    for row in tokens.find_paper(_caller(request, PAPER_POINTS), token).questions.order_by("number"):
        drawn = tokens.read_record(row.token, row.record)
        columns = presenting.columns(row.number, drawn.variant)
        by_part = {part: body.responses.get(column) for column, part in columns.items()}
        verdict = drawn.variant.grade(
            by_part.get("", by_part), drawn.scheme, decimal_comma=body.decimal_comma
        )
        verdicts |= {column: verdict.parts.get(part, verdict) for column, part in columns.items()}
    if unknown := body.responses.keys() - verdicts.keys():
        raise Refusal(
            400, f"The paper has no column '{min(unknown)[:40]}'. Its columns are {', '.join(verdicts)}."
        )
    total = sum((verdict.marks for verdict in verdicts.values()), Fraction(0))
    most = sum((verdict.max_marks for verdict in verdicts.values()), Fraction(0))
    answers = {column: presenting.verdict_json(verdict) for column, verdict in verdicts.items()}
    return JsonResponse(
        {"total": str(total), "max_marks": str(most), "score": float(total), "answers": answers}
    )


def _graded(drawn: tokens.Drawn, answer: schemas.Answer) -> Json:
    if isinstance(answer.response, dict) and not drawn.variant.parts:
        raise Refusal(400, "This question has no parts, so its response cannot be an object.")
    # PHP writes an empty map as [].
    response = None if answer.response == [] else answer.response
    verdict = drawn.variant.grade(response, drawn.scheme, decimal_comma=answer.decimal_comma)
    return presenting.verdict_json(verdict)


def _blueprint(name_or_text: str) -> Blueprint:
    """Never a path: a caller must not make the server read its own files."""
    shipped = shipped_blueprints()
    if name_or_text not in shipped and ":" not in name_or_text:
        usable = [name for name, path in shipped.items() if not _has_written(load_blueprint(str(path)))]
        raise Refusal(404, f"There is no such blueprint. Send {', '.join(usable)}, or a blueprint's YAML.")
    blueprint = (
        load_blueprint(str(shipped[name_or_text]))
        if name_or_text in shipped
        else parse_blueprint(name_or_text)
    )
    if _has_written(blueprint):
        raise Refusal(400, "This blueprint has a written question, which only a person can mark.")
    if sum(wanted.count for wanted in blueprint.requests) > MAX_PAPER_QUESTIONS:
        raise Refusal(400, f"A paper may have at most {MAX_PAPER_QUESTIONS} questions.")
    return blueprint


def _has_written(blueprint: Blueprint) -> bool:
    return any(wanted.written for wanted in blueprint.requests)


def _paper_json(stored: DrawnPaper) -> Json:
    entries = []
    marks = Fraction(0)
    for row in stored.questions.order_by("number"):
        drawn = tokens.read_record(row.token, row.record)
        marks += presenting.worth(drawn)
        columns = list(presenting.columns(row.number, drawn.variant))
        entries.append(
            {"number": row.number, "section": row.section, "columns": columns}
            | presenting.variant_json(drawn)
        )
    cover = {"token": stored.token, "title": stored.title, "minutes": stored.minutes, "marks": str(marks)}
    return cover | {"questions": entries}


def _describe(faults: list[dict[str, Any]]) -> str:
    # A misspelt field is missing too, but its spelling is the thing to mend.
    first = next((fault for fault in faults if fault["type"] == "extra_forbidden"), faults[0])
    place, words = list(first["loc"]), f"{first['msg']}."
    if first["type"] == "extra_forbidden":
        words = "There is no such field."
    elif place[-1] in _FIRST_TYPES:
        # Pydantic reports each type that a field might have had, as if it were a field within it.
        place, words = place[:-1], "It is of the wrong type or size. /api/v1/docs has the types."
    field = ".".join(str(name) for name in place if name != "body")
    return f"{field[:200] or 'The body'}: {words}"


def _as_refusal(error: Any) -> Refusal:
    match error:
        case Refusal():
            return error
        case GatesmithError():
            # Only a caller's own blueprint is named: other paths are the server's.
            text = str(error) if error.path == "blueprint" else f"{error.message} {error.hint}".strip()
            return Refusal(404 if isinstance(error, UnknownQuestion) else 400, text)
        case AuthenticationError():
            return Refusal(
                401, "Send a key that is in use: 'Authorization: Bearer KEY'.", {"WWW-Authenticate": "Bearer"}
            )
        case ValidationError():
            return Refusal(422, _describe(error.errors))
        case HttpError():
            return Refusal(400, "The body is not valid JSON in UTF-8.")
    logging.getLogger(__name__).error("An API request failed.", exc_info=error)
    return Refusal(500, SERVER_FAULT)


for _kind in (Exception, HttpError, ValidationError, AuthenticationError):
    api.add_exception_handler(_kind, lambda _, error: _as_refusal(error).response())
