from gatesmith.web.core.sweeps import every
from gatesmith.web.desk.printing import print_next


@every(seconds=1)
def print_waiting_papers() -> None:
    while print_next():
        pass
