"""Times reading reinforced members out of a FreeCAD document: python -m tests.benchmarks.read_document [COUNT]

The members form a frame, so each meets its neighbours' bars. No two have the same solid, so nothing is reused.
"""

import sys
import tempfile
import time
from pathlib import Path

from tests.freecad_support import require_freecad


def build(doc, count):
    from tests.document.builders import beam, column, placed

    class Deferred:
        """The builders recompute after each member, which would take quadratic time."""

        def __getattr__(self, name):
            return (lambda: None) if name == "recompute" else getattr(doc, name)

    for number in range(count):
        bay, extra = number // 2, number / 10
        x, y, z = 5000 * (bay % 10), 6000 * (bay // 10 % 5), 3000 * (bay // 50)
        if number % 2:
            beam(Deferred(), size=(300, 500 + extra), placement=placed((x, y, z + 2700)))
        else:
            column(Deferred(), size=(400 + extra, 400), placement=placed((x, y, z)))
    doc.recompute()


def main(count):
    freecad = require_freecad()
    from RCDeformation.document.geometry import BarIndex, find_members, measure, signature

    # Building takes far longer than reading, so the model is kept for the next run.
    path = Path(tempfile.gettempdir()) / f"rcdeformation-frame-{count}.FCStd"
    if not path.exists():
        doc = freecad.newDocument()
        build(doc, count)
        doc.saveAs(str(path))
        freecad.closeDocument(doc.Name)
    doc = freecad.openDocument(str(path))
    marks = [time.process_time()]
    hosts, _ = find_members(doc)
    marks.append(time.process_time())
    bars = BarIndex(doc)
    marks.append(time.process_time())
    members = [measure(host, bars) for host in hosts]
    marks.append(time.process_time())
    signatures = {signature(host, bars) for host in hosts}
    marks.append(time.process_time())
    assert len(members) == len(signatures) == count
    assert all(stretch["section"]["bars"] and stretch["links"] for m in members for stretch in m.stretches)
    print()
    for step, start, end in zip(("search", "bars", "measure", "signatures"), marks, marks[1:], strict=False):
        print(f"{step:12}{end - start:6.2f} s")
    print(f"Read {count} reinforced members in {marks[-1] - marks[0]:.1f} s of processor time (target: 20 s for 1000)")


if __name__ == "__main__":
    main(int(sys.argv[1]) if len(sys.argv) > 1 else 1000)
