import pytest

from gatesmith.web.desk import assembling, plans
from gatesmith.web.exams import banks
from web import desk_sample, sample


@pytest.fixture
def desk(client_for, instructor):
    """The instructor's client, with heavy work done in this process."""
    with desk_sample.in_place():
        yield client_for(instructor)


@pytest.fixture
def stored(instructor):
    banks.store_files(instructor, {name: text.encode() for name, text in sample.FILES.items()})
    with desk_sample.in_place():
        return assembling.assemble(instructor, plans.Plan("Class test", sections=desk_sample.sections()))
