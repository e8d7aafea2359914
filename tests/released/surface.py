"""All that programs and users' files may rely on, as one fact a line.

A fact is worded so that a compatible change only adds lines. To record new ones:

    GATESMITH_RECORD_SURFACE=1 pytest tests/released
"""

import inspect
import os
from enum import EnumType
from importlib import import_module
from pathlib import Path
from types import NoneType
from typing import Literal, get_args, get_origin

from typer.models import ArgumentInfo

import gatesmith
from gatesmith.checks.findings import ERRORS
from gatesmith.cli import COMMANDS
from gatesmith.figures.kit import KIT
from gatesmith.formulas.functions import ARITY
from gatesmith.grading.schemes import SCHEMES
from gatesmith.papers.blueprint import shipped_blueprints
from gatesmith.quantities.table import ROWS
from gatesmith.questions.model import WARNINGS

RECORDS = Path(__file__).with_name("surface")
# Objects whose keys are the user's own names, and not fields.
_KEYED_BY_DATA = {"given", "values", "parts", "answers", "keys", "labels", "options", "mistakes", "upcoming"}


def assert_kept(name, facts):
    path, facts = RECORDS / f"{name}.txt", set(facts)
    released = set(path.read_text(encoding="utf-8").splitlines()) if path.exists() else set()
    if os.environ.get("GATESMITH_RECORD_SURFACE"):
        released |= facts
        path.write_text("".join(f"{fact}\n" for fact in sorted(released)), encoding="utf-8", newline="\n")
    assert not released - facts, f"This breaks what was released: {sorted(released - facts)}"
    assert not facts - released, (
        f"New, and for ever once recorded (see surface.py): {sorted(facts - released)}"
    )


def call_facts(name, function):
    parameters = [each for each in inspect.signature(function).parameters.values() if each.name != "self"]
    yield f"{name} needs ({', '.join(each.name for each in parameters if each.default is each.empty)})"
    for place, each in enumerate(parameters, start=1):
        where = f"at {place}" if each.kind is each.POSITIONAL_OR_KEYWORD else each.kind.description
        is_plain = isinstance(each.default, str | int | float | None)
        yield f"{name} takes {each.name} {where}" + (f", by default {each.default!r}" if is_plain else "")


def library_facts():
    yield from (f"gatesmith.{name}" for name in gatesmith.__all__)
    methods = {
        gatesmith.Question: ["variant"],
        gatesmith.Variant: ["grade", "to_dict", "from_dict"],
        gatesmith.Verdict: ["to_dict"],
    }
    for each in (gatesmith.load_bank, gatesmith.load_question, gatesmith.Scheme):
        yield from call_facts(each.__name__, each)
    for owner, names in methods.items():
        for name in names:
            yield from call_facts(f"{owner.__name__}.{name}", getattr(owner, name))


def command_facts():
    """From the declarations, since Typer's own objects change between its releases."""
    for command in COMMANDS:
        run = import_module(f"gatesmith.cli.{command}_command").run
        needed, place = [], 0
        for each in inspect.signature(run).parameters.values():
            kind, declared = get_args(each.annotation)
            kind = get_args(kind)[0] if NoneType in get_args(kind) else kind
            if isinstance(declared, ArgumentInfo):
                spellings = [f"argument {(place := place + 1)}"]
            else:
                flags = [flag for flag in (declared.default, *declared.param_decls) if isinstance(flag, str)]
                usual = each.name.replace("_", "-")
                flags = "/".join(flags or [f"--{usual}" + f"/--no-{usual}" * (kind is bool)]).split("/")
                spellings = [flag + " VALUE" * (kind is not bool) for flag in flags]
            first = f"{command} {spellings[0]}"
            yield from (f"{command} {spelling}" for spelling in spellings)
            choices = kind if isinstance(kind, EnumType) else get_args(kind) * (get_origin(kind) is Literal)
            yield from (f"{first} may be {choice}" for choice in choices)
            if get_origin(kind) is list:
                yield f"{first} may be repeated"
            if declared.envvar:
                yield f"{first} is read from {declared.envvar}"
            if each.default is each.empty:
                needed.append(spellings[0])
            elif each.default:
                yield f"{first} is by default {each.default}"
        yield f"{command} needs ({', '.join(needed)})"


def name_facts():
    """What question files, blueprints and command lines call by name."""
    bank = gatesmith.load_bank()
    named = {
        "question": bank,
        "topic": bank.topics,
        "blueprint": shipped_blueprints(),
        "scheme": SCHEMES,
        "finding": (*ERRORS, *WARNINGS),
        "function": ARITY,
        "unit": [symbol for row in ROWS for symbol in row.symbols.split()],
    }
    for kind, names in named.items():
        yield from (f"{kind} {name}" for name in names)
    for name, function in KIT.items():
        yield from call_facts(f"kit.{name}", function)


def route_facts(patterns, prefix="/"):
    for each in patterns:
        route = prefix + str(each.pattern)
        yield from route_facts(each.url_patterns, route) if hasattr(each, "url_patterns") else [route]


def api_facts(openapi):
    def facts(place, schema):
        while "$ref" in schema:
            name = schema["$ref"].rpartition("/")[2]
            if f"<{name}>" in place:  # A verdict holds verdicts.
                return
            place, schema = f"{place}<{name}>", openapi["components"]["schemas"][name]
        if kind := schema.get("type"):
            yield f"{place}: {kind}"
        yield from (f"{place} may be {value}" for value in schema.get("enum", ()))
        if " takes " in place and "properties" in schema:
            yield f"{place} needs ({', '.join(sorted(schema.get('required', ())))})"
        inner = [(f"{place}.{name}", each) for name, each in schema.get("properties", {}).items()]
        inner += [(place, each) for each in schema.get("anyOf", ())]
        inner += [(f"{place}[]", schema.get("items")), (f"{place}.*", schema.get("additionalProperties"))]
        for inner_place, each in inner:
            if isinstance(each, dict):
                yield from facts(inner_place, each)

    for path, operations in openapi["paths"].items():
        for method, operation in operations.items():
            name = f"{method.upper()} {path}"
            yield f"{name} is {operation['operationId']}"
            yield from (
                f"{name} takes {each['name']} in the {each['in']}" for each in operation["parameters"]
            )
            if body := operation.get("requestBody"):
                yield from facts(f"{name} takes ", body["content"]["application/json"]["schema"])
            yield from facts(
                f"{name} gives ", operation["responses"]["200"]["content"]["application/json"]["schema"]
            )
    yield from facts("A refusal is ", openapi["components"]["schemas"]["Error"])


def shape_facts(place, value):
    """The type of each field of some JSON."""
    if value is not None:
        yield f"{place}: {type(value).__name__}"
    if isinstance(value, list):
        for item in value:
            yield from shape_facts(f"{place}[]", item)
    elif isinstance(value, dict):
        is_data = place.rpartition(".")[2] in _KEYED_BY_DATA
        for key, item in value.items():
            inner = f"{place}.{'*' if is_data else key}"
            yield from shape_facts(inner, item) if item is not None or is_data else [f"{inner} may be null"]
