import multiprocessing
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


def test_results_come_in_order_from_several_processes():
    with Workers(1000, 2) as workers:
        assert list(workers.map(operator.add, range(40))) == [(n, 1000 + n) for n in range(40)]
        assert list(workers.map(operator.sub, [1])) == [(1, 999)]


def test_an_error_in_a_task_is_raised_here_and_no_process_is_left():
    before = set(multiprocessing.active_children())
    with pytest.raises(ZeroDivisionError), Workers(1, 2) as workers:
        list(workers.map(operator.truediv, [1, 0, 2]))
    assert set(multiprocessing.active_children()) <= before
