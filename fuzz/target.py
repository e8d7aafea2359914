"""What a fuzzer is made of, and the list of them."""

import ast
import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cache
from importlib import import_module
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import ParamSpec, TypeVar

from fuzz.mutators import Mutator
from gatesmith.errors import GatesmithError

ROOT = Path(__file__).parents[1]
BANK = ROOT / "question_bank"
MODULES = {
    "typed": ("responses", "units", "formulas"),
    "authored": ("questions", "figures", "blueprints"),
    "tabular": ("keys", "tables", "workbooks", "classes"),
    "markup": ("markdown", "latex", "svg"),
    "stored": ("variants", "records", "amendments", "history"),
}
NAMES = [name for names in MODULES.values() for name in names]

_Arguments = ParamSpec("_Arguments")
_Result = TypeVar("_Result")


@dataclass(frozen=True)
class Target:
    """`check` says whether the input was accepted, and raises on a finding. `sources` give the dictionary."""

    check: Callable[[bytes], bool]
    seeds: Callable[[], Iterable[bytes]]
    sources: tuple[str, ...]
    mutator: Mutator | None = None
    longest: int = 4096

    def words(self) -> list[bytes]:
        """The short strings in the parser's own source, and the words in its longer ones."""
        found: set[str] = set()
        for pattern in self.sources:
            for path in (ROOT / "engine" / "gatesmith").glob(pattern):
                for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
                    if isinstance(node, ast.Constant) and isinstance(text := node.value, str):
                        found.update([text] if len(text) < 16 else re.findall(r"\w{2,20}|[^\0-\x7f]", text))
        return sorted(word.encode(errors="replace") for word in found if word)


def target_named(name: str) -> Target:
    [module] = [module for module, names in MODULES.items() if name in names]
    target: Target = getattr(import_module(f"fuzz.{module}"), name.upper())
    return target


def unless_refused(
    read: Callable[_Arguments, _Result], *arguments: _Arguments.args, **options: _Arguments.kwargs
) -> _Result | None:
    """Only here may the product raise, and only its own error, with a message that can be printed."""
    try:
        return read(*arguments, **options)
    except GatesmithError as error:
        assert error.message.strip(), "a refusal says nothing"
        str(error).encode()
        return None


def text_of(data: bytes) -> str:
    return data.decode(errors="ignore")


@cache
def scratch_folder() -> TemporaryDirectory[str]:
    return TemporaryDirectory(prefix="gatesmith-fuzz-")


def saved(name: str, data: bytes) -> Path:
    path = Path(scratch_folder().name) / name
    path.write_bytes(data)
    return path
