"""The fuzzers run on their seeds and on a few changes to them, without atheris, and they can fail."""

import sys
from importlib import import_module
from pathlib import Path
from random import Random

import pytest
from msgspec.structs import replace

from gatesmith.grading.keys import Key
from gatesmith.quantities import responses

sys.path.append(str(Path(__file__).parents[1]))
targets = import_module("fuzz.target")
mutators = import_module("fuzz.mutators")

SEEDS, CHANGES = 10, 25


@pytest.mark.parametrize("name", targets.NAMES)
def test_a_target_takes_its_seeds_and_survives_changes_to_them(name):
    target, chance = targets.target_named(name), Random(name)
    seeds = list(target.seeds())
    assert max(map(len, seeds)) <= target.longest
    assert target.words()
    some = chance.sample(seeds, min(SEEDS, len(seeds)))
    assert sum(map(target.check, some)) >= len(some) / 2

    def scramble(data):
        at = chance.randrange(len(data) + 1)
        return data[:at] + chance.randbytes(1) + data[at + 1 :]

    tools = mutators.Tools(chance, scramble, seeds)
    for _ in range(CHANGES):
        seed = chance.choice(some)
        target.check(target.mutator(seed, tools) if target.mutator else scramble(seed))


def test_a_response_that_is_shown_wrongly_is_a_finding(monkeypatch):
    check = targets.target_named("responses").check
    assert check(b"\0-5.5")
    monkeypatch.setattr(responses, "_shown", lambda number: str(abs(number)))
    with pytest.raises(AssertionError, match=r"reads as 5\.5"):
        check(b"\0-5.5")


def test_a_key_that_misses_its_own_range_is_a_finding(monkeypatch):
    from gatesmith.questions import question

    def shifted(self, *arguments):
        part = sound(self, *arguments)
        return replace(part, key=Key(part.key.value * 2, part.key.ranges))

    sound = question.Question._part
    source = b"given: {x: 2 m}\nlet: {y: 2 * x}\ntext: Double << x >>.\nanswer: y in m\n"
    check = targets.target_named("questions").check
    assert check(source)
    monkeypatch.setattr(question.Question, "_part", shifted)
    with pytest.raises(AssertionError, match="is wrong"):
        check(source)
