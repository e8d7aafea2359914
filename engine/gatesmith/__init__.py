"""GATE-style exam practice and auto-grading.

>>> variant = load_bank()["pressure-drop"].variant(seed=7)
>>> variant.grade(variant.key.value).status.value
'correct'

Only the names in `__all__` are public. The subpackages are private, and change without notice.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from gatesmith.errors import GatesmithError

if TYPE_CHECKING:
    from gatesmith.grading.schemes import Scheme
    from gatesmith.grading.verdicts import Verdict
    from gatesmith.questions.bank import load_bank
    from gatesmith.questions.question import Question, load_question
    from gatesmith.questions.variant import Variant

__all__ = ["GatesmithError", "Question", "Scheme", "Variant", "Verdict", "load_bank", "load_question"]

# Imported on first use, so that each command loads only what it needs.
_HOMES = {
    "Question": "questions.question",
    "Scheme": "grading.schemes",
    "Variant": "questions.variant",
    "Verdict": "grading.verdicts",
    "load_bank": "questions.bank",
    "load_question": "questions.question",
}


def __dir__() -> list[str]:
    return __all__


def __getattr__(name: str) -> object:
    if name not in _HOMES:
        raise AttributeError(f"module 'gatesmith' has no attribute '{name}'")
    return getattr(import_module(f"gatesmith.{_HOMES[name]}"), name)
