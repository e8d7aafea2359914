"""The mocks on offer: each blueprint in the `blueprints` folder of a public bank."""

import logging
from fractions import Fraction
from functools import lru_cache
from pathlib import Path

from msgspec import Struct
from msgspec.structs import replace

from gatesmith.errors import GatesmithError
from gatesmith.papers.blueprint import Blueprint, load_blueprint
from gatesmith.papers.choosing import choose_paper
from gatesmith.web.exams.banks import public_bank


class Offer(Struct, frozen=True):
    name: str
    blueprint: Blueprint
    questions: int
    marks: Fraction


def offers() -> list[Offer]:
    """The longest first."""
    return _offers(tuple(public_bank().folders))


def blueprint_named(name: str) -> Blueprint:
    for offer in offers():
        if offer.name == name:
            return offer.blueprint
    raise GatesmithError(f"There is no mock '{name[:40]}'.", hint="Choose one on the Exams page.")


@lru_cache(maxsize=1)
def _offers(folders: tuple[Path, ...]) -> list[Offer]:
    paths = {path.stem: path for folder in folders for path in sorted(folder.glob("blueprints/*.yaml"))}
    found = []
    for name, path in paths.items():
        try:
            blueprint = _without_written(load_blueprint(str(path)))
            sample = choose_paper(blueprint, public_bank(), 0)
        except GatesmithError as error:
            logging.getLogger(__name__).warning("A mock is left out. %s", error)
            continue
        if sample.items:
            found.append(Offer(name, blueprint, len(sample.items), sample.marks))
    return sorted(found, key=lambda offer: -offer.questions)


def _without_written(blueprint: Blueprint) -> Blueprint:
    """Nobody would mark them."""
    requests = tuple(request for request in blueprint.requests if not request.written)
    sections = tuple(dict.fromkeys(request.section for request in requests))
    return replace(blueprint, requests=requests, sections=sections)
