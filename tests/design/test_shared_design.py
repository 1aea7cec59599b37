"""The command shares a design among processes, and the result stays the same."""

import json
import multiprocessing

import pytest

from RCDeformation.cli import design, main, processes
from RCDeformation.design import portions, run
from tests.benchmarks.work import building_job, with_inputs_stated
from tests.frames import frame_job, member


def loose_members():
    """Two pairs of like members; the columns leave their casting out."""
    job = with_inputs_stated(building_job(4))
    for one in job["members"]:
        one.update(loads=one["loads"][38:41], section=job["members"][2]["section"], options={})
    return job


def two_masts():
    ends = [((x, 0, 0), (x, 0, 3000)) for x in (0, 5000)]
    columns = [member(f"C{n}", *own, 400, 400 + 50 * n) for n, own in enumerate(ends)]
    return frame_job(columns, {foot: "all" for foot, _ in ends}, [{"at": list(x), "F": [9, 0, -400]} for _, x in ends])


@pytest.fixture
def command(tmp_path, capsys, monkeypatch):
    """Gives the printed result and the written job."""
    monkeypatch.setattr(portions, "_LOADS_WORTH_HALVING", 1)

    def designed(job, count):
        source, target = tmp_path / "a.json", tmp_path / f"{count}.json"
        source.write_text(json.dumps(job), encoding="utf-8")
        main(["design", str(source), "--json", "--language", "uk", "--output", str(target), "--processes", str(count)])
        return capsys.readouterr().out, target.read_text(encoding="utf-8")

    return designed


@pytest.mark.parametrize(
    ("job", "method"), [(loose_members, "spawn"), (two_masts, processes.START_METHOD)], ids=["sent", "frame"]
)
def test_shared_work_gives_the_same_design(command, monkeypatch, job, method):
    alone, taken = command(job(), 1), []

    def counted(*given):
        for answer in processes.sparing_memory(*given):
            taken.append(answer is not None)
            yield answer

    monkeypatch.setattr(design, "sparing_memory", counted)
    monkeypatch.setattr(processes, "START_METHOD", method)
    assert command(job(), 2) == alone
    assert all(one["cage"] for one in json.loads(alone[0])["members"])
    assert sum(taken) >= (0 if job is two_masts and method == "spawn" else 2)


def test_a_cancelled_command_ends_its_processes_and_writes_nothing(command, monkeypatch, tmp_path):
    def cancelled(*_, **__):
        if multiprocessing.parent_process() is None or multiprocessing.active_children():
            raise KeyboardInterrupt
        return designer(*_, **__)

    designer = run.Designer
    monkeypatch.setattr(run, "Designer", cancelled)
    with pytest.raises(KeyboardInterrupt):
        command(loose_members(), 2)
    assert not multiprocessing.active_children() and not (tmp_path / "2.json").exists()
