from itertools import combinations

import numpy as np
import pytest
from shapely.geometry import MultiPoint, box

from RCDeformation.gui.label_layout import Wish, box_of, most_labels, place_labels

VIEW, NOTHING = (900, 500), np.empty((0, 2))


def plates(wishes, offsets):
    corners = [(np.add(w.anchor, box_of(at, w.size)), w.size) for w, at in zip(wishes, offsets, strict=True) if at]
    return [box(*corner, *(corner + size)) for corner, size in corners]


@pytest.mark.parametrize("seed", range(5))
def test_labels_stay_in_view_and_never_overlap(seed):
    random = np.random.default_rng(seed)
    wishes = [Wish(tuple(random.uniform(0, VIEW)), (int(random.integers(60, 160)), 20), n < 30) for n in range(80)]
    placed = plates(wishes, place_labels(VIEW, wishes, NOTHING, NOTHING))
    assert len(placed) >= 30 and all(box(0, 0, *VIEW).contains(plate) for plate in placed)
    assert not any(first.intersects(second) for first, second in combinations(placed, 2))


def test_a_crowd_of_members_gets_few_labels():
    assert [most_labels(count) for count in (60, 61, 1000)] == [60, 10, 10]


def test_labels_keep_off_failing_members():
    columns = range(400, 500, 25)
    failing = np.array([(x, y) for x in columns for y in range(200, 300, 2)], float)
    wishes = [Wish((x, 250), (100, 20), True) for x in columns]
    placed = plates(wishes, place_labels(VIEW, wishes, failing, NOTHING))
    assert len(placed) == 4 and not any(plate.intersects(MultiPoint(failing)) for plate in placed)


def test_a_pass_gives_up_where_it_would_hide_a_failure():
    failing = np.mgrid[0:900:5, 0:500:5].reshape(2, -1).T
    passing, urgent = place_labels(VIEW, [Wish((450, 250), (100, 20), it) for it in (False, True)], failing, NOTHING)
    assert passing is None and urgent is not None


def test_a_label_keeps_clear_of_its_own_section():
    wishes = [Wish((450, 250), (100, 20), False, clearance=120)]
    (plate,) = plates(wishes, place_labels(VIEW, wishes, NOTHING, NOTHING))
    assert plate.distance(MultiPoint([(450, 250)])) > 120
