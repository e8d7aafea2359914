"""Stored variants, records and amendments that are still JSON, but that Gatesmith could not have written."""

import json
from functools import reduce
from operator import getitem

import pytest

from gatesmith import GatesmithError, Variant
from gatesmith.papers.blueprint import parse_blueprint
from gatesmith.papers.choosing import choose_paper
from gatesmith.papers.record import Header, read_record, write_record
from gatesmith.papers.sets import draw_set
from gatesmith.results.amending import amend_set
from gatesmith.results.amendment_files import amendments_document, append_amendment, read_amendments
from gatesmith.results.amendments import Amendment, Drop, version_of
from gatesmith.results.recomputing import recompute

BLUEPRINT = "title: Quiz\nsections:\n  - questions: [pressure-drop, pump-operating-point]\n"


def changed(document, place, value):
    *above, last = (int(key) if key.isdigit() else key for key in place.split("."))
    reduce(getitem, above, document)[last] = value
    return document


@pytest.fixture(scope="module")
def paper_set(bank):
    return draw_set(choose_paper(parse_blueprint(BLUEPRINT), bank, 1), bank, "A")


@pytest.mark.parametrize(
    ("kind", "place", "value", "cause"),
    [
        ("mcq", "key.labels", ["E"], "key is missing or damaged"),
        ("mcq", "key.labels", ["A", "B"], "key is missing or damaged"),
        ("mcq", "key.alternatives", [[]], "key is missing or damaged"),
        ("mcq", "options.0.label", "B", "key is missing or damaged"),
        ("mcq", "options.0.label", "a", "key is missing or damaged"),
        ("nat", "key.ranges", [["2", "1"]], "key is missing or damaged"),
        ("nat", "key.value", "-1", "key is missing or damaged"),
        ("nat", "marks", "-3", "below zero"),
        ("nat", "tolerance.amount", "-1", "below zero"),
        pytest.param("nat", "key.value", "\ud800", "not a valid variant", id="surrogate-number"),
        pytest.param("nat", "text", "\ud800", "not a valid variant", id="surrogate-text"),
    ],
)
def test_a_variant_that_would_mark_wrongly_is_refused(bank, kind, place, value, cause):
    stored = bank["pressure-drop"].variant(1, kind=kind).to_dict()
    with pytest.raises(GatesmithError, match=cause):
        Variant.from_dict(changed(stored, place, value))


@pytest.mark.parametrize(
    ("place", "value", "cause"),
    [
        ("marks", "99", "do not add up"),
        ("formulas.steps.0.formula", "Q / ( * D)", "Cannot read the formula"),
        ("formulas.steps.0.between", ["0"], "not an equation with two ends"),
    ],
)
def test_damage_to_a_variant_with_parts_shows_before_any_grading(bank, place, value, cause):
    stored = bank["pump-operating-point"].variant(1).to_dict()
    with pytest.raises(GatesmithError, match=cause):
        Variant.from_dict(changed(stored, place, value))


@pytest.mark.parametrize(
    ("place", "value", "cause"),
    [
        ("items", [], "items are missing"),
        ("items.0.marks", "-6", "worth nothing"),
        ("items.0.marks", "50", "marks of item-1 are not the paper's"),
        ("items.1.id", "item-1", "repeated"),
        ("items.0.since", 2, "revisions do not follow"),
        ("revision", 10**9, "revisions do not follow"),
        ("scheme.mcq_penalty", "1000000000", "not a share"),
    ],
)
def test_a_record_whose_paper_is_spoilt_is_refused(paper_set, tmp_path, place, value, cause):
    path = tmp_path / "record.json"
    write_record(path, Header(paper_set.paper), [paper_set])
    path.write_bytes(json.dumps(changed(json.loads(path.read_bytes()), f"paper.{place}", value)).encode())
    with pytest.raises(GatesmithError, match=rf"record\.json: .*damaged: .*{cause}"):
        read_record(path).read_set("A")


def apply_stored(paper_set, tmp_path, change, place, value):
    item, path = paper_set.paper.items[0], tmp_path / "amendments.json"
    document = json.loads(amendments_document("p", [Amendment(change, item.id, version_of(item), number=1)]))
    path.write_bytes(json.dumps(changed(document, f"amendments.0.{place}", value)).encode())
    return amend_set(paper_set, read_amendments(path, "p"))


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"change": "accept", "times": "NaN"}, "not a number"),
        ({"change": "accept", "ranges": [["1", "1e999999"]]}, "too large"),
        ({"change": "accept", "ranges": [["2", "1"]]}, "Amendment 1 does not suit item-1"),
        ({"change": "widen", "tolerance": {"amount": "1E+999999999"}}, "too large"),
        ({"change": "ruling", "roll": "7", "response": "5", "marks": "400"}, "marks that Q. cannot have"),
    ],
)
def test_an_amendment_with_a_spoilt_number_is_refused(paper_set, tmp_path, change, cause):
    with pytest.raises(GatesmithError, match=cause):
        apply_stored(paper_set, tmp_path, Drop(), "change", change)


def test_a_recomputed_key_that_lacks_a_part_is_refused(bank, paper_set, tmp_path):
    change = recompute(bank["pressure-drop"], {"A": paper_set.variants["item-1"]}, [])
    with pytest.raises(GatesmithError, match=r"Amendment 1 does not suit item-1\. It lacks a part"):
        apply_stored(paper_set, tmp_path, change, "change.sets.A.parts", {})


def test_an_amendment_that_could_not_be_read_back_is_not_written(tmp_path):
    with pytest.raises(GatesmithError, match="not a valid amendment"):
        append_amendment(tmp_path / "amendments.json", "p", [], Amendment(Drop(), reason="caf\udce9"))
    assert list(tmp_path.iterdir()) == []
