"""The names that LTI gives its claims and scopes, and the part of a launch message that we read."""

from typing import Annotated, Any, Literal

from msgspec import Meta, Struct, field

from gatesmith.markup.escaping import strip_controls

_SPEC = "https://purl.imsglobal.org/spec/"
LTI = f"{_SPEC}lti/claim/"
DEEP_LINKING = f"{_SPEC}lti-dl/claim/"
SCORE_SCOPE = f"{_SPEC}lti-ags/scope/score"
LINE_ITEM_SCOPE = f"{_SPEC}lti-ags/scope/lineitem"
MEMBERS_SCOPE = f"{_SPEC}lti-nrps/scope/contextmembership.readonly"
CUSTOM_PARAMETER = "gatesmith"
_COURSE_ROLE = "http://purl.imsglobal.org/vocab/lis/v2/membership#"

Id = Annotated[str, Meta(min_length=1, max_length=255, pattern=r"\A[^\x00-\x1f]*\Z")]
Url = Annotated[str, Meta(max_length=8000, pattern=r"\A[^\x00-\x1f]*\Z")]


class Titled(Struct):
    id: Id | None = None
    title: str | None = None


class GradeService(Struct):
    scope: list[str] = []
    lineitem: Url | None = None
    lineitems: Url | None = None


class MemberService(Struct):
    context_memberships_url: Url | None = None


class DeepLinkSettings(Struct):
    deep_link_return_url: Url
    accept_types: list[str]
    data: Any = None


class Message(Struct, kw_only=True):
    kind: Literal["LtiResourceLinkRequest", "LtiDeepLinkingRequest"] = field(name=f"{LTI}message_type")
    version: Literal["1.3.0"] = field(name=f"{LTI}version")
    deployment: Id = field(name=f"{LTI}deployment_id")
    target: str | None = field(name=f"{LTI}target_link_uri", default=None)
    subject: Id | None = field(name="sub", default=None)
    name: str | None = None
    roles: list[str] = field(name=f"{LTI}roles")
    course: Titled | None = field(name=f"{LTI}context", default=None)
    link: Titled | None = field(name=f"{LTI}resource_link", default=None)
    # PHP writes an empty mapping as a list.
    custom: Any = field(name=f"{LTI}custom", default=None)
    records: Any = field(name=f"{LTI}lis", default=None)
    moodle: Any = field(name=f"{LTI}ext", default=None)
    grades: GradeService | None = field(name=f"{_SPEC}lti-ags/claim/endpoint", default=None)
    members: MemberService | None = field(name=f"{_SPEC}lti-nrps/claim/namesroleservice", default=None)
    deep_linking: DeepLinkSettings | None = field(name=f"{DEEP_LINKING}deep_linking_settings", default=None)

    @property
    def token(self) -> str:
        return _entry(self.custom, CUSTOM_PARAMETER)

    @property
    def roll(self) -> str:
        return _entry(self.records, "person_sourcedid") or _entry(self.moodle, "user_username")


def teaches(roles: list[str]) -> bool:
    """Only a role in the course counts: a teacher of the institution may be a student here."""
    return not _course_roles(roles).isdisjoint({"Instructor", "ContentDeveloper", "Administrator"})


def studies(roles: list[str]) -> bool:
    return "Learner" in _course_roles(roles) and not teaches(roles)


def one_line(text: object, length: int = 200) -> str:
    return " ".join(strip_controls(text).split())[:length] if isinstance(text, str) else ""


def _course_roles(roles: list[str]) -> set[str]:
    """Moodle's class list gives the short names."""
    return {role.removeprefix(_COURSE_ROLE) for role in roles}


def _entry(claim: object, name: str) -> str:
    """A platform leaves a variable that it cannot fill as it was, as in `$Person.sourcedId`."""
    text = one_line(claim.get(name), 64) if isinstance(claim, dict) else ""
    return "" if text.startswith("$") else text
