"""Turning the CSS of an SVG file into attributes, so that no style sheet travels with a figure."""

import re
from typing import NamedTuple
from xml.etree.ElementTree import Element

_COMMENT = re.compile(r"/\*.*?(?:\*/|\Z)", re.DOTALL)
_COMPOUND = re.compile(r"(\*|[\w-]+)?((?:[.#][\w-]+)*+)")
_FONT = re.compile(
    r"(?P<words>(?:[\w-]+ ){0,4}?)(?P<size>[\d.]+(?:[a-z]{2,3}|%))(?: ?/ ?\S+)? (?P<family>.+)",
)
_ARGUMENT = r"(?:[^(),]|\([^()]*+\))++"
# draw.io writes colours for light and dark pages, and variables with a fallback.
_FIRST_CHOICE = re.compile(rf"light-dark\(({_ARGUMENT}),{_ARGUMENT}\)|var\([\w -]++,({_ARGUMENT})\)")


class Declaration(NamedTuple):
    name: str
    value: str
    important: bool


class Rule(NamedTuple):
    specificity: tuple[int, int, int]
    # What each element from the outermost in must be ("rect", ".a", "#b"), and whether it must be the
    # direct child of the one before.
    steps: list[tuple[frozenset[str], bool]]
    declarations: list[Declaration]


def for_light_page(value: str) -> str:
    for _ in range(2):  # Either kind of choice can hold the other.
        value = _FIRST_CHOICE.sub(lambda choice: choice[1] or choice[2], value)
    return value.strip()


def read_declarations(text: str) -> list[Declaration]:
    declarations = []
    for declaration in _COMMENT.sub("", text).split(";"):
        name, _, value = declaration.partition(":")
        value, important, _ = " ".join(value.split()).partition("!important")
        for longhand in _longhands(name.strip().lower(), for_light_page(value)):
            declarations.append(Declaration(*longhand, bool(important)))
    return declarations


def _longhands(name: str, value: str) -> list[tuple[str, str]]:
    if name == "marker":
        return [(f"marker-{place}", value) for place in ("start", "mid", "end")]
    if name == "font" and (font := _FONT.fullmatch(value)):
        longhands = [("font-size", font["size"]), ("font-family", font["family"])]
        for word in font["words"].split():
            if word in ("italic", "oblique"):
                longhands.append(("font-style", word))
            elif word.isdigit() or word.startswith(("bold", "lighter")):
                longhands.append(("font-weight", word))
        return longhands
    return [(name, value)] if value else []


def read_rules(sheet: str) -> list[Rule]:
    """The rules that select by tag, class, id and ancestry, weakest first. At-rules are passed over."""
    rules: list[Rule] = []
    depth = 0
    selectors = body = ""
    for token in re.split("([{}])", _COMMENT.sub("", sheet)):
        if token == "{":
            depth += 1
        elif token == "}":
            depth = max(depth - 1, 0)
            if not depth and "@" not in selectors:
                declarations = read_declarations(body)
                rules += filter(None, (_rule(selector, declarations) for selector in selectors.split(",")))
        elif depth:
            body = token
        else:
            selectors, body = token.rpartition(";")[2], ""
    return sorted(rules, key=lambda rule: rule.specificity)


def _rule(selector: str, declarations: list[Declaration]) -> Rule | None:
    steps = []
    for direct, word in re.findall(r"(> ?)?([^ >]+)", " ".join(selector.replace(":root", "svg").split())):
        if not _COMPOUND.fullmatch(word):
            return None
        steps.append((frozenset(re.findall(r"[.#]?[\w-]+", word)), bool(direct)))
    firsts = [name[0] for names, _ in steps for name in names]
    ids, classes = firsts.count("#"), firsts.count(".")
    return Rule((ids, classes, len(firsts) - ids - classes), steps, declarations) if steps else None


def selector_names(element: Element) -> set[str]:
    """The simple selectors that the element answers to."""
    return {element.tag, f"#{element.get('id')}", *(f".{name}" for name in element.get("class", "").split())}


def computed_style(rules: list[Rule], lineage: list[set[str]], own_style: str) -> dict[str, str]:
    """The properties set on the last element of `lineage`, which starts at the root."""
    declarations = [found for rule in rules if _selects(rule, lineage) for found in rule.declarations]
    if own_style:
        declarations += read_declarations(own_style)
    return {name: value for name, value, _ in sorted(declarations, key=lambda found: found.important)}


def _selects(rule: Rule, lineage: list[set[str]]) -> bool:
    depths = [len(lineage) - 1]
    for names, direct in reversed(rule.steps):
        matched = [depth for depth in depths if depth >= 0 and names <= lineage[depth]]
        if not matched:
            return False
        depths = [depth - 1 for depth in matched] if direct else list(range(matched[-1]))
    return True
