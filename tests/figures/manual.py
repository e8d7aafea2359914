"""The examples of docs/figures.md, rendered with plain Jinja."""

import math
import re
from pathlib import Path

from jinja2 import StrictUndefined
from jinja2.sandbox import SandboxedEnvironment

from gatesmith.figures.kit import KIT

MANUAL = (Path(__file__).parents[2] / "docs" / "figures.md").read_text(encoding="utf-8")
EXAMPLES = re.findall(r"```jinja\n(.*?)```", MANUAL, re.DOTALL)


class Value(float):
    """Like a question's value: a number in SI that notices when it is printed."""

    def __new__(cls, amount, text="unlabelled"):
        value = super().__new__(cls, amount)
        value.text, value.shown = text, False
        return value

    def __str__(self):
        self.shown = True
        return self.text


def render(template):
    values = {
        "D1": Value(0.15, "150 mm"),
        "D2": Value(0.3, "300 mm"),
        "L1": Value(250, "250 m"),
        "L2": Value(400, "400 m"),
        "H": Value(8, "8 m"),
        "Q": Value(0.08, "80 L/s"),
        "p1": Value(435e3, "435 kPa"),
        "theta": Value(math.pi / 4, "45°"),
    }
    jinja = SandboxedEnvironment("<%", "%>", "<<", ">>", undefined=StrictUndefined)
    return jinja.from_string(template).render(values, kit=KIT)
