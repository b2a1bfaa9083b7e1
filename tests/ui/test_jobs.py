"""Long work queues, says so, and ends when it is stopped or unwanted."""

import threading
import time
import weakref

import pytest

from explorer.errors import InputError
from explorer.ui import job_queue, jobs
from explorer.ui.jobs import Job


@pytest.fixture(autouse=True)
def all_work_is_long(monkeypatch):
    monkeypatch.setattr(jobs, "QUICK_SECONDS", -1)
    monkeypatch.setattr(jobs, "UNWATCHED_SECONDS", 60)
    monkeypatch.setattr(job_queue, "QUEUE", job_queue.JobQueue(2))


class Work:
    """Goes on until it is told to finish."""

    def __init__(self, time_sliced=False):
        self.began, self.finish = threading.Event(), threading.Event()
        self.job = Job(self.run, time_sliced=time_sliced)

    def run(self, report):
        while True:
            report(0.5, "Halfway")
            self.began.set()
            if self.finish.wait(0.005):
                return "done"


def until(holds):
    for _ in range(2000):
        if holds():
            return
        time.sleep(0.005)
    pytest.fail("it never happened")


def at_work():
    work = Work()
    assert work.began.wait(10)
    return work


def test_two_work_at_once_and_the_rest_are_told_their_place():
    first, second, third = at_work(), at_work(), Work()
    until(lambda: "number 1 in line" in third.job.status)
    fourth = Work()
    until(lambda: "number 2 in line" in fourth.job.status)
    assert (first.job.status, third.began.is_set()) == ("Halfway", False)
    first.finish.set()
    assert third.began.wait(10) and first.job.result() == "done"
    until(lambda: "number 1 in line" in fourth.job.status)
    for work in (fourth, third, second):
        work.job.stop()
        assert work.job.wait(10)
    assert not fourth.began.is_set()


def test_quick_work_does_not_wait_for_long_work(monkeypatch):
    long = [at_work(), at_work()]
    monkeypatch.setattr(jobs, "QUICK_SECONDS", 60)
    for work in (at_work(), *long):
        work.finish.set()
        assert work.job.result() == "done"


def test_time_sliced_work_lets_others_go_first(monkeypatch):
    monkeypatch.setattr(jobs, "SLICE_SECONDS", 0.01)
    time_sliced = [Work(time_sliced=True), Work(time_sliced=True)]
    assert all(work.began.wait(10) for work in time_sliced)
    for work in (at_work(), *time_sliced):
        work.finish.set()
        assert work.job.result() == "done"


def test_work_that_nobody_waits_for_ends(monkeypatch):
    monkeypatch.setattr(jobs, "UNWATCHED_SECONDS", 0.01)
    work = Work()
    until(lambda: work.job.abandoned)
    assert work.job.wait(10) and not work.job.stopped


def test_work_is_not_abandoned_under_a_slow_watcher(monkeypatch):
    work = Work()
    with work.job.watched():
        monkeypatch.setattr(jobs, "UNWATCHED_SECONDS", 0)
        monkeypatch.setattr(jobs, "GRACE_SECONDS", 0)
        for _ in range(3):
            work.began.clear()
            assert work.began.wait(10)
    until(lambda: work.job.abandoned)


def test_a_fault_reaches_the_caller_and_frees_its_place():
    def refuse(report):
        report()
        raise InputError("no")

    for _ in range(3):
        job = Job(refuse)
        assert job.wait(10)
        with pytest.raises(InputError, match="no"):
            job.result()


def test_a_result_that_holds_its_report_does_not_keep_the_job_alive():
    job = Job(lambda report: report)
    result, alive = job.result(), weakref.ref(job)
    del job
    until(lambda: alive() is None)
    result(1.0)
