"""What the installation tests share. They install what is committed, not the working tree, and use no network."""

import os
import shutil
import subprocess

import pytest


def lacking(what):
    """Skips the test, except in CI, where that would hide it."""
    (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{what} is missing")


def run(*command, cwd, status=0, **variables):
    """The command's output, on both streams."""
    outer = {key: value for key, value in os.environ.items() if not key.startswith(("PYTHONPATH", "GIT_", "PIP_"))}
    ended = subprocess.run(
        [str(word) for word in command],
        cwd=cwd,
        env=outer
        | {"PYTHONUTF8": "1", "GIT_NO_LAZY_FETCH": "1"}
        | {key: str(value) for key, value in variables.items()},
        stdin=subprocess.DEVNULL,
        capture_output=True,
        encoding="utf-8",
        errors="replace",
        timeout=300,
    )
    assert status in (None, ended.returncode), ended.stdout + ended.stderr
    return ended.stdout + ended.stderr


def clone(source, target):
    if not shutil.which("git") or not (source / ".git").exists():
        lacking("git, or the repository's history,")
    target.parent.mkdir(parents=True, exist_ok=True)
    run("git", "clone", "--quiet", source.resolve().as_uri(), target, cwd=target.parent)
    return target
