import os
import sys
import time
from functools import partial

import pytest

from gatesmith.errors import GatesmithError
from gatesmith.grading.schemes import scheme_named
from gatesmith.web.desk import offload


def test_work_runs_in_another_process(db):
    assert offload.offload(os.getpid, "Counting") != os.getpid()


def test_an_error_comes_back_with_its_hint(db):
    with pytest.raises(GatesmithError, match=r"no marking scheme 'gat'\. Did you mean 'gate'"):
        offload.offload(partial(scheme_named, "gat"), "Reading")


def test_work_is_stopped_at_its_time_limit(db):
    with pytest.raises(GatesmithError, match=r"Sleeping took more than 0\.5 seconds"):
        offload.run_apart(partial(time.sleep, 600), "Sleeping", 0.5)


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux enforces the memory limit")
def test_work_that_outgrows_its_memory_fails_alone(db):
    with pytest.raises(GatesmithError, match="Growing failed"):
        offload.offload(partial(bytes, 3 * 2**30), "Growing")


def test_a_third_job_is_turned_away_so_that_threads_are_left_for_students(db, monkeypatch):
    monkeypatch.setattr(offload, "run_apart", lambda work, doing, seconds: work())

    def nested(depth):
        return offload.offload(partial(nested, depth - 1), "Nesting") if depth else "done"

    with pytest.raises(GatesmithError, match="busy"):
        nested(3)
    assert nested(2) == "done"
