"""A column's own bars, bends and ties pass each other, and its corner bars stay in the corners."""

from dataclasses import replace
from itertools import combinations

import numpy as np

from RCDeformation.design.asking import answered
from RCDeformation.design.cage import ROUND, End, LinkShape, MainBar
from RCDeformation.design.line import Line, Span
from RCDeformation.design.link_fixing import fixed_links
from RCDeformation.design.request import Request
from RCDeformation.design.rods import TOLERANCE, gaps, sticks_of_bars
from RCDeformation.design.search import Designer
from RCDeformation.design.tails import tails_apart
from RCDeformation.files.job import read_job
from tests.jobs import job

CORNERS = np.array([(-1, -1), (1, -1), (1, 1), (-1, 1)])


def ring(y, z):
    return tuple(map(tuple, (CORNERS * (y, z) * 1.0).tolist()))


def test_a_tail_passes_the_bars_that_end_above_it():
    def bar(y, z, x, tail, towards):
        return MainBar(ROUND, 22.0, ((0.0, y, z),), End(0.0), End(x, "bend", tail, towards))

    bars = [bar(y, z, 4300.0, 290.0, (0.0, -np.sign(z))) for y, z in ring(96, 146)]
    bars += [bar(y, 0.0, 4450.0, 170.0, (-np.sign(y), 0.0)) for y in (-96.0, 96.0)]
    found = tails_apart(tuple(bars), 3700.0, ring(107, 157))
    assert all(one.end.tail for one in found)
    assert min(gaps(sticks_of_bars([a]), sticks_of_bars([b])).min() for a, b in combinations(found, 2)) > -TOLERANCE


def designed_column(barred):
    column = job(kind="column", length=3000, section={"outline": list(map(list, ring(150, 200)))}, loads=[{"N": 900}])
    line, found = replace(Line((0,), (Span(read_job(column)[0]),)), barred=frozenset(barred)), []
    list(answered([Designer(line, Request()).least()], found))
    return found[0]


def test_corner_bars_are_not_moved_aside_for_the_bars_from_below():
    usual = designed_column(()).layout.every
    from_below = [(-500.0, y, z, 800.0, y, z, size) for y, z, size in usual.tolist()]
    assert np.abs(designed_column(from_below).layout.every[:, :2]).max(axis=0).tolist() == (
        np.abs(usual[:, :2]).max(axis=0).tolist()
    )


def test_hooks_find_a_gap_between_crowded_laps():
    quarter = [(96, 146, 22), (97, 124, 20), (97, 87.6, 20), (91.8, 68.3, 20), (97, 29.2, 20)]
    sticks = np.array([(0, a * y, b * z, 1350, a * y, b * z, d, 0, 0) for y, z, d in quarter for a, b in CORNERS])
    zone = designed_column(()).cages[0].zones[0]
    zone = replace(zone, links=replace(zone.links, diameter=8.0), shapes=(LinkShape("closed", ring(111, 161), 90.0),))
    assert fixed_links([zone], sticks, 0, (False, False))[1] == set()
