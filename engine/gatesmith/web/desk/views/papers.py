"""The desk's home, the paper form, and a paper's page."""

from collections import Counter
from collections.abc import Iterator

from django.contrib import messages
from django.db.models import Count
from django.http import Http404, HttpRequest, HttpResponse
from django.http.response import HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.views.decorators.http import require_POST, require_safe

from gatesmith.errors import GatesmithError
from gatesmith.grading.records import from_json
from gatesmith.papers.blueprint import parse_blueprint, shipped_blueprints
from gatesmith.papers.clashes import clash_warnings
from gatesmith.questions.bank import Bank
from gatesmith.questions.topics import lineage
from gatesmith.web.accounts.roles import instructors_only, user_of
from gatesmith.web.desk import assembling, plans
from gatesmith.web.desk.documents import download
from gatesmith.web.desk.models import StoredPaper
from gatesmith.web.desk.wording import for_desk
from gatesmith.web.exams.banks import bank_of

_CHOICES = {
    "schemes": [
        ("gate", "GATE: a wrong MCQ costs a third"),
        ("no-penalty", "No penalties"),
        ("partial-msq", "GATE, with part marks for MSQs"),
        ("+4/-1", "+4 for right, −1 for wrong"),
    ],
    "pages": [("a4", "A4"), ("letter", "Letter")],
    "kinds": [("", "Any")]
    + [
        (kinds, kinds.upper().replace(",", " or"))
        for kinds in ("mcq", "msq", "nat", "mcq, msq", "mcq, nat", "msq, nat")
    ],
    "own_kinds": [("", "Its own"), ("mcq", "MCQ"), ("nat", "NAT")],
    "levels": [("", "Any")]
    + [
        (levels, levels.capitalize().replace(",", " or"))
        for levels in ("easy", "medium", "hard", "easy, medium", "medium, hard")
    ],
    "parts": [("", "Any"), ("no", "Without"), ("yes", "With")],
}


def paper_of(request: HttpRequest, paper_id: int) -> StoredPaper:
    return get_object_or_404(StoredPaper, pk=paper_id, owner=user_of(request))


def _plan(stored: StoredPaper) -> plans.Plan:
    return from_json(stored.plan, plans.Plan, "paper form")


@instructors_only
@require_safe
def home(request: HttpRequest) -> HttpResponse:
    owner = user_of(request)
    exams = owner.exams.filter(code__isnull=False).defer("paper_data").annotate(started=Count("attempts"))
    printings = owner.printings.defer("header_data").annotate(files=Count("response_files"))
    context = {
        "now": timezone.now(),
        "exams": exams.order_by("-pk"),
        "printings": printings.order_by("-pk"),
        "papers": owner.papers.defer("plan").order_by("-pk"),
        "starters": list(shipped_blueprints()),
    }
    return render(request, "desk/home.html", context)


@instructors_only
def compose(request: HttpRequest, paper_id: int | None = None) -> HttpResponse:
    owner, refusal, faulty_row = user_of(request), "", None
    stored = None if paper_id is None else paper_of(request, paper_id)
    if request.method == "POST":
        plan = plans.plan_of_form(request.POST)
        try:
            if action := request.POST.get("action"):
                plans.rearrange(plan, action)
            else:
                return redirect("desk:paper", assembling.assemble(owner, plan, stored).pk)
        except GatesmithError as error:
            refusal = for_desk(error)
            faulty_row = error.row if isinstance(error, plans.Refusal) else None
    else:
        plan = _plan(stored) if stored else _starting_plan(request)
    bank, numbers = bank_of(owner), iter(range(1, len(plan.rows) + 1))
    topics = {"": "Any topic"} | dict(_topic_choices(bank))
    # A topic whose questions have gone must not quietly become "any".
    topics |= {row.topic: f"{row.topic} (0)" for row in plan.rows if row.topic not in topics}
    context = _CHOICES | {
        "plan": plan,
        "sections": [(section, list(zip(section.rows, numbers, strict=False))) for section in plan.sections],
        "topics": list(topics.items()),
        "outlines": bank.outlines(),
        "starters": [] if stored else list(shipped_blueprints()),
        "is_copy": stored and assembling.is_used(stored),
        "refusal": refusal,
        "faulty_row": faulty_row,
    }
    return render(request, "desk/compose.html", context, status=400 if refusal else 200)


def _starting_plan(request: HttpRequest) -> plans.Plan:
    if name := request.GET.get("from"):
        if name not in (shipped := shipped_blueprints()):
            raise Http404
        return plans.plan_of_blueprint(parse_blueprint(shipped[name].read_text(encoding="utf-8")))
    ticked = request.GET.getlist("q")
    return plans.plan_of_questions(ticked) if ticked else plans.Plan()


def _topic_choices(bank: Bank) -> Iterator[tuple[str, str]]:
    counts = Counter(name for outline in bank.outlines() for name in lineage(outline.topic, bank.topics))
    children: dict[str | None, list[str]] = {}
    for name, topic in bank.topics.items():
        if counts[name]:
            children.setdefault(topic.parent, []).append(name)
    waiting = [(name, 0) for name in reversed(children.get(None, []))]
    while waiting:
        name, depth = waiting.pop()
        indent = "\N{NO-BREAK SPACE}" * 3 * depth
        yield name, f"{indent}{bank.topics[name].title} ({counts[name]})"
        waiting += [(child, depth + 1) for child in reversed(children.get(name, []))]


@instructors_only
@require_safe
def paper(request: HttpRequest, paper_id: int) -> HttpResponse:
    stored = paper_of(request, paper_id)
    owner, chosen, bank = stored.owner, stored.paper, bank_of(stored.owner)
    context = {
        "stored": stored,
        "paper": chosen,
        "sections": [
            (section, [item for item in chosen.items if item.section == section.code])
            for section in chosen.sections
        ],
        "public": [item.id for item in assembling.public_items(chosen)],
        "clashes": clash_warnings(chosen, bank),
        "outdated": assembling.outdated_items(chosen, bank),
        "exams": owner.exams.filter(paper_data__id=chosen.id).defer("paper_data"),
        "printings": owner.printings.filter(header_data__paper__id=chosen.id).defer("header_data"),
    }
    return render(request, "desk/paper.html", context)


@instructors_only
@require_POST
def choose_again(request: HttpRequest, paper_id: int) -> HttpResponse:
    stored = paper_of(request, paper_id)
    try:
        stored = assembling.choose_again(stored, _plan(stored))
    except GatesmithError as error:
        messages.error(request, for_desk(error))
    return redirect("desk:paper", stored.pk)


@instructors_only
@require_safe
def blueprint(request: HttpRequest, paper_id: int) -> HttpResponseBase:
    stored = paper_of(request, paper_id)
    text = plans.PlanText(_plan(stored)).text
    return download(stored.title, "blueprint.yaml", lambda path: path.write_text(text, encoding="utf-8"))


@instructors_only
@require_POST
def delete(request: HttpRequest, paper_id: int) -> HttpResponse:
    paper_of(request, paper_id).delete()
    return redirect("desk:home")
