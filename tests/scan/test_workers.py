import operator
import os
import time
from functools import partial

import pytest

from gatesmith.scan.workers import Workers


@pytest.mark.parametrize("fault", [partial(time.sleep, 600), partial(os._exit, 1)], ids=["hangs", "crashes"])
def test_a_task_that_never_ends_costs_only_itself(fault):
    # Each task is called by `operator.call(operator.call, task)`.
    tasks = [partial(abs, -1), fault, partial(abs, -3)]
    with Workers(operator.call, 1, patience=2) as workers:
        assert [result for _, result in workers.map(operator.call, tasks)] == [1, None, 3]
