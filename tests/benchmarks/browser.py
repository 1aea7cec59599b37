"""Opens a file in headless Chromium, which it drives through a pipe. For Linux and macOS."""

import json
import os
import shutil
import subprocess
import tempfile
from contextlib import contextmanager
from itertools import count

_FLAGS = (
    *("--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking"),
    *("--disable-component-update", "--disable-sync", "--window-size=1280,900", "--remote-debugging-pipe"),
)


def chromium():
    return shutil.which("chromium") or shutil.which("google-chrome")


class Page:
    def __init__(self, commands, answers):
        self._commands, self._answers, self._numbers = commands, answers, count(1)
        self._unread, self._events, self._session = b"", [], {}
        target = self.ask("Target.createTarget", url="about:blank")
        self._session = self.ask("Target.attachToTarget", flatten=True, **target)
        self.ask("Page.enable")
        self.ask("Performance.enable", timeDomain="threadTicks")

    def _message(self):
        while b"\0" not in self._unread:
            if not (more := os.read(self._answers, 2**20)):
                raise RuntimeError("Chromium has ended")
            self._unread += more
        text, _, self._unread = self._unread.partition(b"\0")
        message = json.loads(text)
        self._events.append(message.get("method"))
        return message

    def ask(self, method, **params):
        number = next(self._numbers)
        os.write(
            self._commands,
            json.dumps({"id": number, "method": method, "params": params, **self._session}).encode() + b"\0",
        )
        while (message := self._message()).get("id") != number:
            pass
        if "error" in message:
            raise RuntimeError(message["error"])
        return message["result"]

    def open(self, path):
        """Until the whole file is loaded, and the window is painted."""
        self._events.clear()
        self.ask("Page.navigate", url=path.absolute().as_uri())
        while "Page.loadEventFired" not in self._events:
            self._message()
        self.ask("Page.captureScreenshot")

    def value(self, expression):
        return self.ask("Runtime.evaluate", expression=expression, returnByValue=True)["result"].get("value")

    def metrics(self):
        return {one["name"]: one["value"] for one in self.ask("Performance.getMetrics")["metrics"]}


@contextmanager
def browser():
    (read_commands, commands), (answers, write_answers) = os.pipe(), os.pipe()
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as profile:
        flags = [*_FLAGS, f"--user-data-dir={profile}", *(["--no-sandbox"] if os.geteuid() == 0 else [])]
        command = ["sh", "-c", 'exec "$@" 3<&0 4>&1 </dev/null >/dev/null', "sh", chromium(), *flags]
        process = subprocess.Popen(command, stdin=read_commands, stdout=write_answers, stderr=subprocess.DEVNULL)
        os.close(read_commands)
        os.close(write_answers)
        try:
            yield Page(commands, answers)
        finally:
            process.terminate()
            process.wait()
            os.close(commands)
            os.close(answers)
