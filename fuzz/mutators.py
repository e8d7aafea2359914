"""Changes that keep a file well-formed, so that they get past YAML, JSON, XML and ZIP to our own code."""

import copy
import io
import json
import re
import zipfile
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from random import Random
from typing import Any

import yaml

_NUMBERS = [
    *("0", "-0", "-1", "1", "2", "0.5", "1/3", "1/0", "13", "400", "99999999", "9" * 30, "1e-9", "1e15"),
    *("1e99", "1e-99", "1e308", "-1e308", "1e-320", "1e999", "0.333333333333333"),
]
EDGES = [
    *_NUMBERS,
    *("", " ", "9" * 5000, "1e999999", "1E+999999999", "NaN", "sNaN", "Infinity"),
    *("²", "٣", "ß", "İ", "\0", "\x1b[31m", "\u202e", "\n", "$", "$\\frac{$", "<b>", "<< x >>", "../x"),
    *("A", "E", "Z", "AB", "nat", "mcq", "msq", "written", "degC", "dB", "%", "x" * 300, "(" * 80),
]
_JSON_EDGES: list[object] = [
    None,
    True,
    0,
    -1,
    2,
    13,
    10**9,
    10**30,
    10**400,
    0.5,
    1e308,
    [],
    {},
    [[]],
    [""],
    "\ud800",
]
_XML_VALUE = re.compile(rb'(?<==")[^"]*(?=")|(?<=>)[^<]+(?=<)')
_XML_TAG = re.compile(rb"<[^<>/]+/>|<([\w:]+)[^<>]*>.*?</\1>| [\w:-]+=\"[^\"]*\"")


@dataclass(frozen=True)
class Tools:
    """`scramble` changes bytes blindly. `donors` are seeds, from which pieces are borrowed."""

    chance: Random
    scramble: Callable[[bytes], bytes]
    donors: Sequence[bytes]

    def text(self, old: str) -> str:
        """A text with an awkward value in place of a number, a word or all of it; stretched; or scrambled."""
        chance = self.chance
        roll, edge = chance.random(), chance.choice(EDGES)
        is_numeric = roll < 0.4
        if roll < 0.7 and (tokens := list(re.finditer(r"\d[\d.]*" if is_numeric else r"\w+|\S", old))):
            token, other = chance.choices(tokens, k=2)
            stretched = old[token.start() : token.end() + chance.randrange(4)] * chance.choice((2, 30, 500))
            new = chance.choice(_NUMBERS if is_numeric else (edge, other[0], stretched))
            return old[: token.start()] + new + old[token.end() :]
        if roll < 0.8:
            return edge
        return self.scramble(old.encode(errors="replace")).decode(errors="ignore")


Mutator = Callable[[bytes, Tools], bytes]


def _places(node: Any) -> Iterator[tuple[Any, Any]]:
    for key in node if isinstance(node, dict) else range(len(node)) if isinstance(node, list) else ():
        yield node, key
        yield from _places(node[key])


def _change_tree(tree: Any, donor: Any, edges: Sequence[object], tools: Tools) -> None:
    chance = tools.chance
    holder, key = chance.choice(list(_places(tree)))
    roll = chance.random()
    if roll < 0.1:
        del holder[key]
    elif roll < 0.35:
        spare = list(_places(donor))
        other, name = chance.choice([place for place in spare if place[1] == key and roll < 0.2] or spare)
        piece = copy.deepcopy(other[name])
        if isinstance(holder, list):
            holder.insert(key, piece)
        else:
            holder[name if isinstance(name, str) and roll < 0.3 else key] = piece
    elif roll < 0.4 and isinstance(holder, dict):
        holder[tools.text(key)] = holder.pop(key)
    elif roll < 0.9 and isinstance(holder[key], str):
        holder[key] = tools.text(holder[key])
    else:
        holder[key] = chance.choice(edges)


def mutate_yaml(data: bytes, tools: Tools) -> bytes:
    with suppress(yaml.YAMLError, IndexError, UnicodeError, RecursionError):
        tree, donor = (
            yaml.load(each, yaml.CBaseLoader) for each in (data, tools.chance.choice(tools.donors))
        )
        _change_tree(tree, donor, [[], {}, *EDGES], tools)
        return yaml.dump(tree, Dumper=yaml.CSafeDumper, sort_keys=False, allow_unicode=True).encode()
    return tools.scramble(data)


def mutate_json(data: bytes, tools: Tools) -> bytes:
    with suppress(ValueError, IndexError, RecursionError):
        tree = json.loads(data)
        _change_tree(tree, json.loads(data), [*_JSON_EDGES, *_NUMBERS], tools)
        return json.dumps(tree, separators=(",", ":")).encode()
    return tools.scramble(data)


def mutate_json_line(data: bytes, tools: Tools) -> bytes:
    """One line, where each is JSON of its own. A record's first line lacks only its closing brace."""
    lines = data.split(b"\n")
    [at] = tools.chance.choices(range(len(lines)), [len(line) + 1 for line in lines])
    body = lines[at].removesuffix(b",")
    comma = lines[at][len(body) :]
    if at == 0 and comma:
        lines[at] = mutate_json(body + b"}", tools)[:-1] + comma
    else:
        lines[at] = mutate_json(body, tools) + comma
    return b"\n".join(lines)


def mutate_xml(data: bytes, tools: Tools) -> bytes:
    chance = tools.chance
    if chance.random() < 0.6 and (values := list(_XML_VALUE.finditer(data))):
        found = chance.choice(values)
        new = re.sub(r'[<&"]', "", tools.text(found[0].decode(errors="ignore"))).encode()
    elif (start := chance.randrange(len(data) + 1)) and (tag := _XML_TAG.search(data, start)):
        found = tag
        new = chance.choice([b"", tag[0] * 2, tag[0] * 50, tools.scramble(tag[0])])
    else:
        return tools.scramble(data)
    return data[: found.start()] + new + data[found.end() :]


def zipped(members: dict[str, bytes]) -> bytes:
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        for name, content in members.items():
            archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
    return stream.getvalue()


def mutate_zip(data: bytes, tools: Tools) -> bytes:
    try:
        archive = zipfile.ZipFile(io.BytesIO(data))
        members = {name: archive.read(name) for name in archive.namelist()}
        name = tools.chance.choice([name for name in members if not re.search("theme|docProps", name)])
    except Exception:  # A scrambled archive can fail in a dozen ways.
        return tools.scramble(data)
    members[name] = mutate_xml(members[name], tools)
    return zipped(members)


def mutate_words(data: bytes, tools: Tools) -> bytes:
    return tools.text(data.decode(errors="ignore")).encode()
