from gatesmith.web.core.sweeps import every
from gatesmith.web.scans.reading import read_next


@every(seconds=1)
def read_waiting_scans() -> None:
    while read_next():
        pass
