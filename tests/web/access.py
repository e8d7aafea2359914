"""Who may call a route. Each app lists its own in `access_<app>.py`, as `def rules(world)`."""

from dataclasses import dataclass, field

STUDENTS = frozenset({"student", "other_student"})
INSTRUCTORS = frozenset({"instructor", "other_instructor"})
SIGNED_IN = STUDENTS | INSTRUCTORS
EVERYONE = SIGNED_IN | {"anonymous"}
NOBODY = frozenset()


@dataclass
class Rule:
    """`allowed` roles must get through by GET or POST. All others must be refused by both.

    `arguments` fill the route's placeholders, in order.
    """

    allowed: frozenset | set
    arguments: list = field(default_factory=list)
