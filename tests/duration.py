"""Says, before the tests start, how long they will take."""

import platform

import pytest

# Seconds a test, on a typical core, until this machine has run it. The first prefix that fits counts.
_USUAL = {"tests/gui/": 5.0, "tests/install/": 3.0, "tests/document/": 0.45, "": 0.2}
_KEY = f"durations/python-{platform.python_version()}"


def expected_seconds(tests, measured, workers):
    usual = (next(seconds for prefix, seconds in _USUAL.items() if test.startswith(prefix)) for test in tests)
    each = [measured.get(test, seconds) for test, seconds in zip(tests, usual, strict=True)]
    return max([sum(each) / workers, *each])


def in_words(seconds):
    return f"about {round(seconds / 60)} minutes" if seconds >= 90 else f"about {5 * max(round(seconds / 5), 1)} s"


class Duration:
    def __init__(self, config):
        self._config, self._cache = config, getattr(config, "cache", None)
        self._before = self._cache.get(_KEY, {}) if self._cache else {}
        self._now, self._has_said = {}, False

    def _say(self, tests):
        terminal = self._config.pluginmanager.get_plugin("terminalreporter")
        if tests and terminal and not self._has_said:
            self._has_said, workers = True, getattr(self._config.option, "numprocesses", None) or 1
            seconds = expected_seconds([_without_group(test) for test in tests], self._before, workers)
            terminal.write_line(f"{len(tests)} tests, {workers} at a time, will take {in_words(seconds)}.")
            terminal.flush()

    def pytest_collection_finish(self, session):
        self._say([item.nodeid for item in session.items])

    @pytest.hookimpl(optionalhook=True)
    def pytest_xdist_node_collection_finished(self, ids):
        self._say(ids)

    def pytest_runtest_logreport(self, report):
        test = _without_group(report.nodeid)
        self._now[test] = round(self._now.get(test, 0) + report.duration, 3)

    def pytest_sessionfinish(self):
        if self._cache:
            self._cache.set(_KEY, self._before | self._now)


def _without_group(test):
    return test.rpartition("@")[0] or test
