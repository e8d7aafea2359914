"""The bank: browsing it, previewing a question, and adding one's own."""

from importlib.resources import files
from pathlib import Path
from typing import Any, NamedTuple

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_POST, require_safe

from gatesmith.errors import GatesmithError
from gatesmith.questions.bank import Bank
from gatesmith.questions.chance import fresh_seed
from gatesmith.questions.documents import decode_text
from gatesmith.questions.reading.outline import Outline
from gatesmith.questions.topics import lineage
from gatesmith.render.results.results_text import counted
from gatesmith.web.accounts.models import User
from gatesmith.web.accounts.roles import instructors_only, user_of
from gatesmith.web.desk import uploads
from gatesmith.web.desk.archives import MAX_UPLOAD_BYTES
from gatesmith.web.desk.assembling import own_ids
from gatesmith.web.desk.wording import for_desk
from gatesmith.web.exams.banks import bank_of


class Shelf(NamedTuple):
    """A group of topics. Each question comes with its topic's title."""

    title: str
    questions: list[tuple[Outline, str]]
    is_own: bool = False


@instructors_only
@require_safe
def bank(request: HttpRequest) -> HttpResponse:
    owner = user_of(request)
    return render(request, "desk/bank.html", {"shelves": _shelves(bank_of(owner), own_ids(owner))})


def _shelves(questions: Bank, own: set[str]) -> list[Shelf]:
    topics = questions.topics
    shelves = {None: Shelf("Your questions", [], True)} | {
        name: Shelf(topic.title, []) for name, topic in topics.items()
    }
    shelves[""] = Shelf("No topic", [])
    asked = {outline.topic for outline in questions.outlines() if outline.id not in own}
    for outline in questions.outlines():
        # The broadest topic below the subject that only groups others, or else the subject.
        *inner, subject = lineage(outline.topic, topics)
        group = None if outline.id in own else inner[-1] if inner and inner[-1] not in asked else subject
        shelves[group].questions.append((outline, topics[outline.topic].title if outline.topic else ""))
    return [shelf for shelf in shelves.values() if shelf.questions]


@instructors_only
def own_questions(request: HttpRequest) -> HttpResponse:
    owner, refusal = user_of(request), ""
    if request.method == "POST":
        try:
            _announce(request, uploads.add_questions(owner, _uploaded(request)))
            return redirect("desk:uploads")
        except GatesmithError as error:
            refusal = for_desk(error)
    names = list(owner.question_files.order_by("name").values_list("name", flat=True))
    checks = {check.question: check for check in owner.checked_questions.all()}
    own = own_ids(owner)
    urgency = {name: (check.held is None, not check.findings) for name, check in checks.items()}
    questions = [
        {"id": name, "check": checks.get(name), "in_bank": name in own}
        for name in sorted(own | checks.keys(), key=lambda name: (urgency.get(name, (True, True)), name))
    ]
    others = [name for name in names if not uploads.question_id(name)]
    context = {"questions": questions, "others": others, "refusal": refusal}
    return render(request, "desk/uploads.html", context, status=400 if refusal else 200)


def _uploaded(request: HttpRequest) -> dict[str, bytes]:
    sent = request.FILES.getlist("files")
    if sum(file.size or 0 for file in sent) > MAX_UPLOAD_BYTES:
        message = f"One upload holds at most {MAX_UPLOAD_BYTES // 2**20} MB."
        raise GatesmithError(message, hint="Send the files in batches.")
    contents = {file.name or "": file.read() for file in sent}
    if len(contents) < len(sent):
        raise GatesmithError("Two of the files have the same name.", hint="Rename one, or zip their folder.")
    if not contents:
        raise GatesmithError("Choose some files first.")
    return contents


def _announce(request: HttpRequest, receipt: uploads.Receipt) -> None:
    added = [counted(len(receipt.added), "question")] * bool(receipt.added)
    added += [counted(len(receipt.other_files), "other file")] * bool(receipt.other_files)
    if added:
        messages.success(request, f"Added {' and '.join(added)}.")
    if receipt.held:
        messages.error(request, f"Held back for errors, and not in your bank: {', '.join(receipt.held)}.")
    for note in receipt.notes:
        messages.warning(request, note)


@instructors_only
@require_POST
def remove(request: HttpRequest) -> HttpResponse:
    name = request.POST.get("name", "").replace("\0", "")
    try:
        if name:
            uploads.remove_file(user_of(request), name)
    except GatesmithError as error:
        messages.error(request, for_desk(error))
    return redirect("desk:uploads")


@instructors_only
@require_safe
def question(request: HttpRequest, question_id: str) -> HttpResponse:
    owner = user_of(request)
    questions = bank_of(owner)
    if question_id not in questions:
        raise Http404
    found = questions[question_id]
    seed = request.GET.get("seed", "")[:40]
    kind = request.GET.get("kind") or found.kinds[0]
    variant = found.variant(int(seed) if seed.isascii() and seed.isdigit() else fresh_seed(), kind=kind)
    context = {
        "question": found,
        "variant": variant,
        "kind": kind,
        "topic": questions.topics[found.topic].title if found.topic else "",
        "is_own": question_id in own_ids(owner),
    }
    return render(request, "desk/question.html", context)


@instructors_only
def edit(request: HttpRequest) -> HttpResponse:
    """A public question can be edited too: the result is a private one that takes its place."""
    owner = user_of(request)
    context: dict[str, Any]
    if request.method != "POST":
        context = _source(owner, request.GET.get("id", ""))
    else:
        name, text = request.POST.get("name", "").strip(), request.POST.get("text", "").replace("\r\n", "\n")
        name += ".yaml" * (not name.lower().endswith((".yaml", ".yml")))
        try:
            receipt = uploads.add_questions(owner, {name: text.encode()})
        except GatesmithError as error:
            context = {"name": name, "text": text, "refusal": for_desk(error)}
            return render(request, "desk/edit.html", context, status=400)
        _announce(request, receipt)
        if receipt.added:
            check = owner.checked_questions.get(question=receipt.added[0])
            if not check.findings:
                return redirect("desk:question", check.question)
        if not receipt.added + receipt.held:
            return redirect("desk:uploads")
        context = _source(owner, (receipt.added + receipt.held)[0])
    return render(request, "desk/edit.html", context)


def _source(owner: User, question_id: str) -> dict[str, Any]:
    if not question_id:
        starter = (files("gatesmith.templates") / "new-question.yaml").read_text(encoding="utf-8")
        return {"name": "", "text": starter}
    check = owner.checked_questions.filter(question=question_id).first()
    if check and check.held is not None:
        name, content = check.name, bytes(check.held)
    elif question_id in (questions := bank_of(owner)):
        path, root = questions.place(question_id)
        name, content = Path(path).relative_to(root).as_posix(), Path(path).read_bytes()
    else:
        raise Http404
    return {"name": name, "text": decode_text(content), "check": check}
