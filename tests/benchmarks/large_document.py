"""Times the GUI on a large model: python -m tests.benchmarks.large_document [MEMBERS] [CASES]

The members are plain solids with a layout of bars, and 10 cases each unless told otherwise. One more has Arch Rebars;
read_document times a whole model of those.
"""

import os
import sys
import tempfile
import time
from contextlib import contextmanager
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple


def say(text):
    os.write(1, f"| {text}\n".encode())


class Moment(NamedTuple):
    processor: float
    clock: float
    drawing: float  # the processor time that the 3D view has taken so far


_drawing = [0.0]


def now():
    return Moment(time.process_time(), time.monotonic(), _drawing[0])


def time_the_drawing():
    """Without a graphics card, the processor draws the 3D view. That is timed, so that it can be told from the rest."""
    import FreeCADGui

    from RCDeformation.gui.qt import QtCore, QtWidgets

    class Stopwatch(QtCore.QObject):
        is_running = False

        def eventFilter(self, widget, event):
            if event.type() != QtCore.QEvent.Paint or self.is_running:
                return False
            self.is_running, started = True, time.process_time()
            QtWidgets.QApplication.sendEvent(widget, event)
            self.is_running = False
            _drawing[0] += time.process_time() - started
            return True

    view = FreeCADGui.getMainWindow().findChild(QtWidgets.QMdiArea).activeSubWindow().findChild(QtWidgets.QGraphicsView)
    view.viewport().installEventFilter(Stopwatch(view))


@contextmanager
def timed(title):
    """The whole time, and the longest part of it in which no events were handled."""
    from RCDeformation.gui.qt import QtCore

    ticks, timer = [now()], QtCore.QTimer(interval=1)
    timer.timeout.connect(lambda: ticks.append(now()))
    timer.start()
    yield
    timer.stop()
    ticks.append(now())

    def spans(before, after):
        processor = after.processor - before.processor
        return after.clock - before.clock, processor, processor - (after.drawing - before.drawing)

    pauses = map(max, zip(*(spans(*pair) for pair in pairwise(ticks)), strict=True))
    say(f"{title:36}" + "".join(f"{seconds:10.2f}" for seconds in (*spans(ticks[0], ticks[-1]), *pauses)))


def turn(title, frames=20):
    import FreeCAD
    import FreeCADGui

    from tests.gui import user

    view = FreeCADGui.ActiveDocument.ActiveView
    for frame in range(-4, frames):
        if frame == 0:  # the first frames fill the caches
            started = time.process_time()
        view.setCameraOrientation(FreeCAD.Rotation(30 + frame, 0, 60).Q)
        view.redraw()
        FreeCADGui.updateGui()
        user.wait()
    say(f"{title:36}{1000 * (time.process_time() - started) / frames:6.0f} ms a frame")


def until_idle():
    from RCDeformation.gui import watcher
    from tests.gui import user

    while any(one.suspects for one in watcher._watchers):
        time.sleep(0.001)
        user.wait()
    user.wait(0.1)


@contextmanager
def until_new_verdict(title, doc, key):
    """Until the table shows another utilisation for that member. The rest is timed apart, for its pauses."""
    from RCDeformation.gui.model import displays
    from tests.gui import user

    rows = displays[doc.Name].dock.table.rows
    before = rows.rows[key].utilisation
    with timed(title):
        yield
        while rows.rows[key].utilisation in (None, before):
            time.sleep(0.001)
            user.wait()
    with timed("  and after the verdict"):
        until_idle()


def large_model(count, cases):
    import FreeCAD
    import FreeCADGui
    import Part

    from RCDeformation.document.forces import write_sheet
    from tests.document import builders
    from tests.gui import user

    doc, rows = user.new_document(), [["Post", "L1", 900, 30, 0]]
    for number in range(count):
        bay, is_beam, solid = number // 2, number % 2, doc.addObject("Part::Feature", f"M{number}")
        solid.Shape = Part.makeBox(*((4600, 300 + number / 20, 500) if is_beam else (400, 400 + number / 20, 3000)))
        place = 5000 * (bay % 10) + 400 * is_beam, 6000 * (bay // 10 % 5), 3000 * (bay // 50) + 2500 * is_beam
        solid.Placement.Base = FreeCAD.Vector(*place)
        load = number * 37 % 100
        forces = (0, 2.6 * load, 0) if is_beam else (35 * load, 30, 0)
        rows += [[solid.Name, f"L{case}", *(force * case / cases for force in forces)] for case in range(1, cases + 1)]
    builders.column(doc, inset=55, label="Post", placement=builders.placed((-5000, 0, 0)))
    for start in range(0, len(rows), 16_000):
        write_sheet(doc, "Loads", [["member", "case", "N", "My", "Mz"], *rows[start : start + 16_000]], "Loads")
    doc.recompute()
    user.view_all()
    FreeCADGui.activateWorkbench("RCDeformationWorkbench")
    until_idle()
    return doc


def check_all(doc):
    from RCDeformation.document.stored import stored_members, transaction, write_inputs
    from tests.gui import user

    with timed("First check, no bars yet"):
        user.run("RCD_CheckModel")
        until_idle()
    turn("All unchecked")
    layout = {"type": "perimeter", "cover": 35, "diameter": 20, "count": 8}
    with transaction(doc, "Bars"):
        for obj in stored_members(doc):
            if obj.Member.Label != "Post":
                write_inputs(obj, {"code": "DBN", "concrete": "C25/30", "steel": "A500C", "layout": layout})
    with timed("Check of all"):
        user.run("RCD_CheckModel")
        until_idle()
    turn("Coloured, with labels")
    user.screenshot("large")


def edit(doc):
    import Part

    from RCDeformation.gui.model import checking
    from tests.document.builders import rebars
    from tests.gui import user

    with timed("One member changed: comparing"):
        doc.M0.Shape = Part.makeBox(450, 450, 3000)
        until_idle()
    with timed("Check again"):
        recomputed = sum(not outcome.reused for outcome in checking.check_model(doc).batch.outcomes)
        until_idle()
    assert recomputed == 1
    with timed("Opening one member's panel"):
        user.run("RCD_Check", doc.M2)
        user.wait(0.6)
    session = user.panel().session
    with until_new_verdict("New bars in the panel, and OK", doc, "M2"):
        session.set_value(("layout", "diameter"), 28)
        user.press_ok()
    bars = rebars(doc)[0]
    with until_new_verdict("A thicker Rebar, and Check model", doc, bars.Host.Name):
        bars.Diameter = 28
        doc.recompute()
        user.run("RCD_CheckModel")
    with timed("Undo: comparing"):
        doc.undo()
        until_idle()
    with until_new_verdict("The first Check model after Undo", doc, bars.Host.Name):
        user.run("RCD_CheckModel")
    with until_new_verdict("Undo, a Rebar and Check at once", doc, bars.Host.Name):
        doc.undo()
        bars.Diameter = 25
        doc.recompute()
        user.run("RCD_CheckModel")
    doc.RCTable.set("C2", "950")
    doc.recompute()
    with timed("One load changed: comparing"):
        until_idle()


def export(doc):
    from unittest.mock import patch

    from RCDeformation.gui.model import output
    from tests.gui import user

    for kind in ("csv", "json"):
        with patch.object(output, "ask_to_save", return_value=user.SCRATCH / f"out.{kind}"), timed(f"Export to {kind}"):
            user.run("RCD_ExportFile")
            user.wait(0.6)


def clear(doc):
    import FreeCADGui

    from RCDeformation.gui.model import displays
    from tests.gui import user

    with timed("Hiding the labels"):
        user.run("RCD_ToggleLabels")
        until_idle()
    turn("Coloured, without labels")
    with timed("Selecting all in the table"):
        displays[doc.Name].dock.table.selectAll()
        until_idle()
    with timed("Selecting none again"):
        FreeCADGui.Selection.clearSelection()
        until_idle()
    with timed("Clearing"):
        user.run("RCD_ClearResults")
        until_idle()
    turn("Cleared")
    with timed("Showing the results"):
        user.run("RCD_ShowResults")
        until_idle()


def test_large_document():
    doc = large_model(int(os.environ["RCD_COUNT"]), int(os.environ["RCD_CASES"]))
    time_the_drawing()
    say(f"{'Seconds':36}{'in all':>30}{'longest pause':>30}")
    say(f"{'':36}" + f"{'clock':>10}{'processor':>10}{'less 3D':>10}" * 2)
    for steps in (check_all, edit, export, clear):
        steps(doc)


if __name__ == "__main__":
    from tests.gui.harness import launch

    os.environ["RCD_COUNT"] = sys.argv[1] if len(sys.argv) > 1 else "1000"
    os.environ["RCD_CASES"] = sys.argv[2] if len(sys.argv) > 2 else "10"
    with tempfile.TemporaryDirectory() as folder:
        outcomes, output = launch(Path(__file__).absolute(), Path(folder))
    print(*(line.partition("| ")[2] for line in output.splitlines() if "| " in line), outcomes, sep="\n")
