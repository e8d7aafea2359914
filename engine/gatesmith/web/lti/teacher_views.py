"""A course's pages need a launch as its teacher. An exam's owner may follow its grades without one."""

from collections import Counter
from pathlib import Path
from tempfile import TemporaryDirectory

from django.contrib import messages
from django.db.models import Count, Q, QuerySet
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.views.decorators.http import require_GET, require_http_methods

from gatesmith.errors import GatesmithError
from gatesmith.tables.writing import write_csv
from gatesmith.web.accounts.roles import instructors_only, user_of
from gatesmith.web.core import policy, rates
from gatesmith.web.lti import choosing, outbox, platforms, services, teaching
from gatesmith.web.lti.admission import stand_in_roll
from gatesmith.web.lti.models import Activity, Choice, Course, Grade, Platform
from gatesmith.web.lti.tool import own_url

_FETCHES_A_MINUTE = 6
_IN_TROUBLE = Q(grades__attempt__isnull=False) & ~Q(grades__problem="")


@instructors_only
@require_GET
def home(request: HttpRequest) -> HttpResponse:
    activities = _visible_activities(request).annotate(
        students=Count("grades"),
        sent=Count("grades", filter=Q(grades__state=Grade.State.SENT)),
        troubled=Count("grades", filter=_IN_TROUBLE),
    )
    exams = choosing.exams_of(user_of(request))[:50]
    context = {
        "activities": activities.order_by("-troubled", "-pk"),
        "keys": [(exam, choosing.link_key(exam)) for exam in exams],
        "unfinished": list(teaching.deep_links(request))[-1:],
        "is_connected": Platform.objects.filter(is_active=True).exists(),
    }
    return render(request, "lti/home.html", context)


@instructors_only
@require_http_methods(["GET", "POST"])
def deep_link(request: HttpRequest, key: str) -> HttpResponse:
    if not (asked := teaching.deep_links(request).get(key)):
        raise Http404
    course = _taught_course(request, asked["course"])
    if not (choice := _chosen(request, course)):
        return _picker(request, course)
    platforms.require_own(course.platform, asked["return_url"])
    teaching.close_deep_link(request, key)
    token = choosing.deep_link(choice, own_url(request, "lti:launch"), asked["data"])
    response = render(
        request, "lti/returning.html", {"choice": choice, "url": asked["return_url"], "token": token}
    )
    policy.allow(response, form_action=course.platform.sites)
    # Under the site's usual policy, the platform would be told that the post came from nowhere.
    response["Referrer-Policy"] = "strict-origin"
    return response


@instructors_only
@require_http_methods(["GET", "POST"])
def choose(request: HttpRequest, activity_id: int) -> HttpResponse:
    link = get_object_or_404(Activity, pk=activity_id, course__in=teaching.courses(request))
    if not (choice := _chosen(request, link.course)):
        return _picker(request, link.course)
    outbox.rebind(link, choice)
    return redirect("lti:activity", link.pk)


@instructors_only
@require_http_methods(["GET", "POST"])
def activity(request: HttpRequest, activity_id: int) -> HttpResponse:
    link = get_object_or_404(_visible_activities(request), pk=activity_id)
    if not link.choice:
        return redirect("lti:choose", link.pk)
    exam, teaches = link.choice.exam, link.course_id in teaching.courses(request)
    if request.method == "POST":
        count = outbox.queue_again(
            link.grades.all() if "all" in request.POST else link.grades.exclude(problem="")
        )
        messages.success(request, f"{count} grade{'' if count == 1 else 's'} will be sent again.")
        return redirect("lti:activity", link.pk)
    is_released = bool(exam and exam.marks_visible)
    grades = link.grades.select_related("person__user", "attempt").order_by("person__user__roll")
    rows = sorted(
        ((grade, _standing(grade, is_released)) for grade in grades), key=lambda row: not row[0].problem
    )
    context = {
        "activity": link,
        "exam": exam,
        "teaches": teaches,
        "is_owner": exam and exam.owner_id == user_of(request).pk,
        "is_released": is_released,
        "rows": rows,
        "counts": dict(Counter(standing for _, standing in rows)),
    }
    return render(request, "lti/activity.html", context)


@instructors_only
@require_http_methods(["GET", "POST"])
def class_list(request: HttpRequest, course_id: int) -> HttpResponse:
    course = _taught_course(request, course_id)
    if request.method == "GET":
        return render(request, "lti/class_list.html", {"course": course, "students": _students(course)})
    try:
        if wait := rates.spend(f"class list {course.pk}", _FETCHES_A_MINUTE, 60):
            raise GatesmithError(
                "The class list has just been fetched.", hint=f"Try again in {wait} seconds."
            )
        course.members, course.members_fetched_at = services.class_list(course), timezone.now()
        course.save(update_fields=["members", "members_fetched_at"])
    except GatesmithError as error:
        messages.error(request, str(error))
    return redirect("lti:class-list", course.pk)


@instructors_only
@require_GET
def roster(request: HttpRequest, course_id: int) -> HttpResponse:
    students = _students(_taught_course(request, course_id))
    with TemporaryDirectory() as folder:
        path = Path(folder, "roster.csv")
        write_csv(path, [("roll", "name"), *((roll, name) for roll, name, _ in students)])
        headers = {"Content-Disposition": f'attachment; filename="{path.name}"'}
        return HttpResponse(path.read_bytes(), "text/csv; charset=utf-8", headers=headers)


def _visible_activities(request: HttpRequest) -> QuerySet[Activity]:
    visible = Q(course__in=teaching.courses(request)) | Q(choice__exam__owner=user_of(request))
    return Activity.objects.filter(visible).select_related("course", "choice").defer("course__members")


def _taught_course(request: HttpRequest, course_id: int) -> Course:
    taught = Course.objects.filter(pk__in=teaching.courses(request), platform__is_active=True)
    return get_object_or_404(taught, pk=course_id)


def _chosen(request: HttpRequest, course: Course) -> Choice | None:
    if request.method == "POST":
        try:
            return choosing.choice_from(request.POST, user_of(request), course)
        except GatesmithError as error:
            messages.error(request, str(error))
    return None


def _picker(request: HttpRequest, course: Course) -> HttpResponse:
    context = {
        "course": course,
        "exams": choosing.exams_of(user_of(request)),
        "groups": choosing.topic_groups(),
    }
    return render(request, "lti/choose.html", context)


def _standing(grade: Grade, is_released: bool) -> str:
    if grade.attempt_id is None:
        return "unmarked"
    if grade.state != Grade.State.WAITING:
        return grade.state
    if grade.attempt and grade.attempt.awaits_marks:
        return "incomplete"
    if not is_released:
        return "held"
    return "retrying" if grade.problem else "sending"


def _students(course: Course) -> list[tuple[str, str, bool]]:
    """Roll number (ours, if they have one), name, and whether they have opened Gatesmith."""
    rolls = dict(course.platform.people.values_list("subject", "user__roll"))
    return sorted(
        (
            rolls.get(each["subject"]) or each["roll"] or stand_in_roll(each["subject"]),
            each["name"],
            each["subject"] in rolls,
        )
        for each in course.members
    )
