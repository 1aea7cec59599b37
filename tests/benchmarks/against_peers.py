"""RCDeformation, OpenSees and structuralcodes on the same work: CPU time for each answer, and the peers' errors."""

import time
from dataclasses import replace

import numpy as np

from RCDeformation.checks import stability, strength
from RCDeformation.files.job import read_job
from RCDeformation.section.batch import SectionBatch
from RCDeformation.section.capacity import find_capacity
from RCDeformation.section.curves import interaction_surface
from RCDeformation.section.equilibrium import find_planes
from tests.benchmarks.opensees_peer import FibreSection
from tests.benchmarks.structuralcodes_peer import PeerSection
from tests.benchmarks.work import column_job, strength_job

SAMPLE = 12  # the peers take the first load of this many sections


def timed(work, answers=1, repeats=3):
    """The least CPU time for each answer, and the result."""
    times = []
    for _ in range(repeats):
        start = time.process_time()
        result = work()
        times.append((time.process_time() - start) / answers)
    return min(times), result


def each_of(method, peers, loads, repeats=1):
    return timed(lambda: np.array([method(p, x) for p, x in zip(peers, loads, strict=True)]), len(peers), repeats)


def row(work, ours, peer, theirs, target, errors=None):
    error = "" if errors is None else f"{np.nanmax(np.abs(errors)):.4%}"
    unsolved = 0 if errors is None else np.isnan(errors).sum()
    error += f"; {unsolved} of {len(errors)} not solved" if unsolved else ""
    print(f"| {work} | {ours * 1e3:.3g} | {peer} | {theirs * 1e3:.3g} | {theirs / ours:.0f} × | {target} | {error} |")


def in_batch(job):
    """Sections and loads as the solvers take them; packing the sections is part of the timed work."""
    models = [member.models[0] for member in read_job(job)]
    loads = np.array([[x["N"], x["My"], x["Mz"]] for member in job["members"] for x in member["loads"]])
    return models, np.arange(len(models)).repeat(len(loads) // len(models)), loads


def main():
    """Returns OpenSees's time for a utilisation."""
    print("| Work | Ours, ms | Peer | Peer, ms | Ratio | Target | Greatest difference |\n" + "|---" * 7 + "|")
    job = strength_job("EC2")
    models, index, loads = in_batch(job)
    first = np.searchsorted(index, range(SAMPLE))
    sections = [member["section"] for member in job["members"][:SAMPLE]]
    opensees = [FibreSection(section) for section in sections]
    fibres, exact = ([PeerSection(section, kind) for section in sections] for kind in ("fiber", "marin"))

    ours, capacity = timed(lambda: find_capacity(SectionBatch(models), index, loads), len(loads))
    pushed, found = each_of(FibreSection.utilisation, opensees, loads[first], 3)
    row("utilisation, in a batch", ours, "OpenSees", pushed, "100 ×", found * capacity.factor[first] - 1)
    by_fibres, found = each_of(PeerSection.utilisation, fibres, loads[first])
    row("", ours, "structuralcodes, fibres", by_fibres, "", found * capacity.factor[first] - 1)
    theirs, found = each_of(PeerSection.utilisation, exact, loads[first])
    row("", ours, "structuralcodes, exact", theirs, "", found * capacity.factor[first] - 1)
    softening, _, _ = in_batch(strength_job("DBN"))
    ours, _ = timed(lambda: find_capacity(SectionBatch(softening), index, loads), len(loads))
    row("the same with the softening law", ours, "OpenSees, as above", pushed, "40 ×")

    carried = loads * np.minimum(1, 0.8 * capacity.factor)[:, None]
    ours, state = timed(lambda: find_planes(SectionBatch(models), index, carried), len(loads))
    planes = state.planes[first] * [1, 300, 300]
    for name, kind, peers in (("OpenSees", FibreSection, opensees), ("structuralcodes, exact", PeerSection, exact)):
        theirs, found = each_of(kind.plane, peers, carried[first], 3)
        errors = np.linalg.norm(found * [1, 300, 300] - planes, axis=1) / np.linalg.norm(planes, axis=1)
        row("strain plane, in a batch", ours, name, theirs, "30 ×" if peers is opensees else "", errors)

    # Members are copied, as a member that was solved once is remembered.
    for code, work in (("EC2", "one check alone, with M_Rd"), ("DBN", "the same with the softening law")):
        alone = read_job(strength_job(code, SAMPLE, 1))
        ours, _ = timed(lambda alone=alone: [strength.run([replace(member)]) for member in alone], SAMPLE)
        row(work, ours, "structuralcodes, fibres", by_fibres, "10 ×")

    ours, _ = timed(lambda: [interaction_surface(model, 36, 35) for model in models[:4]], 4)
    theirs, _ = timed(lambda: [peer.surface() for peer in fibres[:4]], 4, 1)
    row("N-My-Mz surface, 36 × 35", ours, "structuralcodes, fibres", theirs, "50 ×")

    job = column_job()
    columns, (_, index, loads) = read_job(job), in_batch(job)
    ours, findings = timed(lambda: stability.run(list(map(replace, columns))), len(loads))
    peers = [FibreSection(member["section"]) for member in job["members"][:SAMPLE]]
    first = loads[np.searchsorted(index, range(SAMPLE))]
    theirs, found = each_of(lambda peer, forces: peer.column_utilisation(9000, forces), peers, first)
    errors = found / [one.results[0].utilisation for one in findings[:SAMPLE]] - 1
    row("slender column, in a batch", ours, "OpenSees, 10 elements", theirs, "15 ×", errors)
    return pushed
