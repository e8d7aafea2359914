import json
import pickle
import tracemalloc

import pytest
from msgspec.structs import replace

from gatesmith.errors import GatesmithError
from gatesmith.papers.paper import Candidate
from gatesmith.papers.record import Header, read_record, write_record
from gatesmith.papers.sets import draw_set
from papers.samples import paper_of

CODES = ["A", '","order":[', "क\n"]


@pytest.fixture
def sets(small_bank):
    paper = paper_of(small_bank)
    return [draw_set(paper, small_bank, code) for code in CODES]


@pytest.fixture
def path(tmp_path, sets):
    write_record(tmp_path / "record.json", Header(sets[0].paper, (Candidate("007", "Asha", "A"),)), sets)
    return tmp_path / "record.json"


def test_it_reads_back_and_grades_without_the_bank(path, sets):
    record = pickle.loads(pickle.dumps(read_record(path.parent)))
    assert list(record.sets()) == sets
    assert record.students == (Candidate("007", "Asha", "A"),)
    chain = record.read_set("A").variants[record.paper.item("chain").id]
    start = int(chain.given["a"])
    assert chain.grade({"first": 3 * start, "second": 6 * start}, record.paper.scheme).marks == 2


def test_it_is_one_json_document_that_holds_a_figure_once(path):
    text = path.read_text(encoding="utf-8")
    document = json.loads(text)
    assert (document["format"], [entry["code"] for entry in document["sets"]]) == (1, CODES)
    column = {"label": "Q7b", "number": 7, "item": "item-7", "part": "second", "kind": "nat", "marks": "2"}
    assert column in document["sets"][0]["columns"]
    assert text.count("#123456") == 1


@pytest.mark.parametrize(
    "saved",
    [
        lambda text: text.replace("\n", "\r\n"),
        lambda text: "\ufeff" + text,
        lambda text: json.dumps(json.loads(text), indent=2, sort_keys=True),
    ],
)
def test_it_survives_an_editor(path, sets, saved):
    path.write_bytes(saved(path.read_text(encoding="utf-8")).encode())
    assert list(read_record(path).sets()) == sets


@pytest.mark.parametrize(
    ("damage", "words"),
    [
        (lambda text: text[: len(text) // 2], "damaged"),
        (lambda text: "[]", "damaged"),
        (lambda text: "", "damaged"),
        (lambda text: text.replace('"format":1', '"format":2', 1), "Upgrade"),
        (lambda text: text.replace('"order":["item-', '"order":["other-'), "does not hold the paper's items"),
        (lambda text: text.replace('"variants":{"item-1"', '"variants":{"x"'), "'item-1' is missing"),
    ],
)
def test_damage_is_named(path, damage, words):
    path.write_text(damage(path.read_text(encoding="utf-8")), encoding="utf-8")
    with pytest.raises(GatesmithError, match=words) as raised:
        list(read_record(path).sets())
    assert raised.value.path == str(path)


def test_a_record_that_changes_under_its_reader_is_refused(path, sets):
    record = read_record(path)
    write_record(path, record.header, sets[1:])
    with pytest.raises(GatesmithError, match="changed while"):
        record.read_set("A")


def test_one_set_is_read_without_holding_the_others(tmp_path, sets):
    path = tmp_path / "record.json"
    write_record(path, Header(sets[0].paper), (replace(sets[0], code=str(number)) for number in range(200)))
    tracemalloc.start()
    try:
        assert read_record(path).read_set("150").variants == sets[0].variants
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert peak < path.stat().st_size / 4


def test_revision_names(small_bank):
    paper, other = paper_of(small_bank), paper_of(small_bank, seed=2)
    for name in (paper.revision_code, f" {paper.revision_code.lower()}", "R1", "1", "1.0", "Rev. 1", ""):
        assert paper.revision_named(name) == 1
    for name in (other.revision_code, "2", "0", "first"):
        with pytest.raises(GatesmithError, match=f"not one of this paper's.*{paper.revision_code}"):
            paper.revision_named(name)
