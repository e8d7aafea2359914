from gatesmith.grading.records import to_json
from gatesmith.papers.record import Header
from gatesmith.web.desk.models import Printing
from gatesmith.web.scans.models import Pile
from web.access import Rule


def rules(world):
    printing = Printing.objects.create(
        owner=world.instructor,
        title="Scanned",
        header_data=to_json(Header(world.exam.paper)),
        codes=["A"],
        papers=1,
        state=Printing.State.DONE,
    )
    page = Pile.objects.create(printing=printing).pages.create(key="abc-1", data=b"{}")
    page.pictures.create(name="page", content=b"picture")
    own = Rule({"instructor"}, [printing.pk])
    return {
        "scans:home": own,
        "scans:review": own,
        "scans:picture": Rule({"instructor"}, [printing.pk, "abc-1", "page"]),
        "scans:delete": own,
    }
