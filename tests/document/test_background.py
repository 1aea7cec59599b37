import gc
import sys
import threading

import pytest

from tests.freecad_support import require_freecad

require_freecad()

from RCDeformation.document import background  # noqa: E402
from RCDeformation.errors import InputError  # noqa: E402


@pytest.fixture(autouse=True)
def in_a_thread():
    before = gc.isenabled(), sys.getswitchinterval()
    background.allow()
    yield
    background.allow(False)
    list(background.finishing())
    assert (gc.isenabled(), sys.getswitchinterval()) == pytest.approx(before)


def test_the_work_runs_apart_and_its_progress_comes_here():
    heard, reports = threading.Event(), []

    def work(report):
        report(0.5)
        assert heard.wait(60) and not gc.isenabled()
        return threading.get_ident()

    def progress(share):
        reports.append(threading.get_ident())
        if share == 0.5:
            heard.set()

    assert background.followed(work, progress) != threading.get_ident()
    assert set(reports) == {threading.get_ident()}


def test_work_may_itself_ask_for_a_thread():
    def work():
        return background.followed(lambda _: 7, print)

    assert background.finished(background.apart(work)) == 7


def test_a_fault_comes_here():
    def work():
        raise InputError("bad cell")

    with pytest.raises(InputError, match="bad cell"):
        background.finished(background.apart(work))


def test_cancelled_work_ends_at_its_next_report():
    def work(report):
        while True:
            report(0.1)

    with pytest.raises(ZeroDivisionError):
        background.followed(work, lambda share: 1 / 0)
    assert background.finished(background.apart(lambda: 7)) == 7
