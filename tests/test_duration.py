import re
import subprocess
import sys

import pytest

from tests.conftest import ROOT
from tests.duration import expected_seconds, in_words


def test_measured_times_prevail_and_workers_share_them():
    measured = {"tests/gui/a": 100, "tests/gui/b": 80, "tests/c": 60}
    assert in_words(expected_seconds(list(measured), measured, 2)) == "about 2 minutes"
    assert expected_seconds(["tests/gui/a"], measured, 2) == 100
    assert expected_seconds(["tests/gui/new"], measured, 1) > expected_seconds(["tests/new"], measured, 1) > 0


def test_the_time_is_said_once_before_the_first_test():
    pytest.importorskip("xdist")
    arguments = ["-q", "-n", "1", "--dist", "loadgroup", "-p", "no:cacheprovider", __file__, "-k", "prevail"]
    said = subprocess.check_output([sys.executable, "-m", "pytest", *arguments], cwd=ROOT, encoding="utf-8")
    assert re.search(r"1 at a time, will take about 5 s.*100%", said, re.DOTALL) and said.count("will take") == 1
