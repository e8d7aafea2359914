from itertools import combinations
from pathlib import Path

import pytest
import yaml

from gatesmith.errors import GatesmithError
from gatesmith.papers.blueprint import load_blueprint
from gatesmith.papers.choosing import choose_paper
from gatesmith.papers.clashes import clash_warnings
from gatesmith.papers.revising import revise
from gatesmith.questions.bank import Bank
from papers.samples import asking, paper_of, write_bank


@pytest.fixture(scope="module")
def starred(tmp_path_factory):
    """Of the four 1-mark questions on adding, rod-p clashes with the other three; rod-t does with rod-u."""
    folder = tmp_path_factory.mktemp("bank")
    write_bank(folder)
    for name, others in {"rod-p": "rod-q, rod-r", "rod-s": "[rod-p, gone]", "rod-t": "rod-u"}.items():
        with (folder / f"{name}.yaml").open("a", encoding="utf-8") as file:
            file.write(f"apart_from: {others}\n")
    return Bank([folder])


def asked(paper):
    return {item.question for item in paper.items}


@pytest.mark.parametrize("seed", range(12))
def test_the_only_choice_without_a_clash_is_found(starred, seed):
    paper = paper_of(starred, asking("{count: 3, topic: adding, marks: 1}"), seed)
    assert asked(paper) == {"rod-q", "rod-r", "rod-s"}
    paper = paper_of(starred, asking("{count: 1, topic: adding, marks: 2}", "rod-u"), seed)
    assert asked(paper) == {"rod-u", "rod-v"}


def test_a_question_with_many_clashes_is_still_drawn(starred):
    papers = (paper_of(starred, asking("{count: 1, topic: adding, marks: 1}"), seed) for seed in range(30))
    assert set().union(*map(asked, papers)) == {"rod-p", "rod-q", "rod-r", "rod-s"}


def test_a_clash_that_cannot_be_avoided_is_reported(starred):
    [warning] = clash_warnings(paper_of(starred, asking("{count: 3, topic: adding, marks: 2}")), starred)
    assert "'rod-t'" in warning and "'rod-u'" in warning


def test_a_swap_brings_in_no_clash(starred):
    with pytest.raises(GatesmithError, match="nothing to swap"):
        revise(paper_of(starred, asking("rod-t", "rod-v")), starred, [], [("rod-v", "")])
    swapped = revise(paper_of(starred, asking("rod-t", "rod-v")), starred, [], [("rod-t", "")])
    assert asked(swapped) == {"rod-u", "rod-v"}


@pytest.mark.parametrize("name", ["gate-mock", "midterm", "quiz"])
def test_shipped_blueprints_are_met_without_a_clash(bank, name):
    files = {key: Path(bank.place(key)[0]).read_bytes() for key in bank}
    pairs = {
        frozenset((key, other))
        for key, source in files.items()
        if b"apart_from" in source
        for other in yaml.load(source, yaml.BaseLoader)["apart_from"]
    }
    assert {"peak-power-fractions", "max-power-efficiency"} in pairs
    for seed in range(25):
        paper = choose_paper(load_blueprint(name), bank, seed)
        assert pairs.isdisjoint(map(frozenset, combinations(asked(paper), 2)))
