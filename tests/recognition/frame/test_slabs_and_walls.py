"""Slabs, concrete walls and masonry, read by their shapes."""

import numpy as np
import pytest
from pytest import approx
from shapely.geometry import Polygon

from tests.recognition.frame.buildings import (
    ON_SLABS,
    SLAB,
    Box,
    bay,
    column,
    flat_slabs,
    forces,
    portal,
    reactions,
    read,
    settings,
    solve,
    uses,
)


def plates(model):
    return {plate["name"]: plate for plate in model.frame["plates"]}


def area(plate, axes=(0, 1)):
    outline, *holes = (np.array(ring)[:, axes] for ring in (plate["outline"], *plate["holes"]))
    return Polygon(outline, holes)


def test_a_slab_drawn_through_its_beams_weighs_once_and_loads_them():
    model = read([*bay(), SLAB], settings(ON_SLABS))
    result = solve(model)
    assert result["faults"] == []
    below = 4 * 0.16 * 2.82 + 2 * 5.6 * 0.3 * 0.32 + 2 * 3.6 * 0.3 * 0.22
    assert reactions(result, 0)[0][2] == approx(25 * (below + 6.4 * 4.4 * 0.18), rel=1e-4)
    assert model.weights.solids - model.weights.overlaps == approx(model.weights.frame)
    assert forces(result, "C1")["N"][0] == approx(5 * 6.4 * 4.4 / 4, rel=1e-3)


def test_a_slab_between_its_beams_reaches_their_axes():
    corners = [((x - 200, x + 200), (y - 200, y + 200), (0, 4000)) for x in (0, 6000) for y in (0, 4000)]
    model = read([*bay(), SLAB._replace(x=(150, 5850), y=(150, 3850), cuts=tuple(corners))], settings(ON_SLABS))
    assert area(plates(model)["S1"]).buffer(0.1).contains(Polygon([(0, 0), (6000, 0), (6000, 4000), (0, 4000)]))
    assert reactions(solve(model))[0][2] == approx(5 * (24 + 4 * 0.12), rel=0.01)


def test_panels_that_are_drawn_a_little_askew_still_load_their_beams():
    halves = [SLAB._replace(x=(157, 3000), y=(150, 3850)), SLAB._replace(name="S2", x=(3006, 5850), y=(150, 3844))]
    result = solve(read([*bay(), column("C5", 6, 4, (3000, 6000), 350), *halves], settings(ON_SLABS)))
    assert result["faults"] == []
    assert reactions(result)[0][2] == approx(5 * 24, rel=0.03)


def test_a_gap_between_slabs_is_named_and_a_lower_tolerance_keeps_it():
    boxes = [*bay(), SLAB._replace(x=(-200, 3000)), SLAB._replace(name="S2", x=(3020, 6200))]
    assert [warning.plates for warning in read(boxes).warnings] == [("S1", "S2")]
    for tolerance, gap in ((30, 0), (5, 20)):
        first, second = map(area, read(boxes, settings(tolerance=tolerance)).frame["plates"])
        assert first.distance(second) == approx(gap, abs=0.01)


def test_openings_stay_and_holes_for_columns_are_filled():
    boxes = flat_slabs(1, through=True)
    cuts = (((4800, 5200), (4800, 5200), (0, 9000)), ((1000, 3000), (1000, 2500), (0, 9000)))
    plate = plates(read([boxes[0]._replace(cuts=cuts), *boxes[1:]]))["S1"]
    assert (len(plate["holes"]), area(plate).area, plate["outline"][0][2]) == (1, approx(141e6), 2900)


def test_a_step_in_thickness_makes_two_plates_at_one_level():
    boxes = flat_slabs(1, through=True)
    stepped = boxes[0]._replace(z=(2700, 3000), cuts=(((3000, 11000), (-1000, 11000), (2700, 2800)),))
    model = read([stepped, *boxes[1:]], settings({"plate": "S1", "p": [0, 0, -1]}))
    found = {plate["thickness"]: area(plate).area for plate in plates(model).values()}
    assert found == approx({200: 96e6, 300: 48e6})
    assert {point[2] for plate in plates(model).values() for point in plate["outline"]} == {2900}
    assert [load["plate"] for load in model.frame["cases"][1]["loads"]] == ["S1/1", "S1/2"]


def test_columns_that_stop_at_a_slab_are_led_to_its_middle():
    model = read(flat_slabs())
    arms = {(start[2], end[2]) for start, end in model.frame["offsets"] if start[:2] == [5000, 5000]}
    assert arms == {(2800, 2900), (3000, 2900), (5800, 5900)}
    assert len(model.frame["supports"]) == 9 and not model.warnings


def test_a_slab_twice_or_afloat_is_a_fault_and_one_on_the_ground_is_a_footing():
    ground = Box("Base", "Slab", (-500, 6500), (-500, 4500), (-200, 0))
    screed = SLAB._replace(name="Screed", z=(3000, 3060))
    model = read([*bay(), SLAB, SLAB._replace(name="S2"), ground, screed])
    assert [uses(model)[name] for name in ("S1", "S2", "Base", "Screed")] == ["slab", "unusable", "footing", "load"]
    [fault] = solve(model)["faults"]
    assert "S2" in fault["message"] and "S1" in fault["message"] and len(fault["affected"]) == 8
    [fault] = solve(read([*bay(), SLAB._replace(z=(3100, 3300))]))["faults"]
    assert len(fault["affected"]) == 8


def test_a_core_in_one_solid_becomes_four_walls_that_meet():
    door, shaft = ((2000, 2900), (900, 1300), (0, 2100)), ((1200, 3800), (1200, 2800), (0, 2800))
    model = read([*flat_slabs(1), Box("Core", "Wall", (1000, 4000), (1000, 3000), (0, 2800), cuts=(door, shaft))])
    walls = [plate for name, plate in plates(model).items() if name.startswith("Core/")]
    assert {tuple(point[:2]) for wall in walls for point in wall["outline"] if point[2] == 2900} == {
        (x, y) for x in (1100, 3900) for y in (1100, 2900)
    }
    assert sum(area(wall, (0, 2)).area + area(wall, (1, 2)).area for wall in walls) == approx(9.2e3 * 2900 - 900 * 2100)
    assert sum(wall["weight"] for wall in walls) == approx(25 * ((6 - 2.6 * 1.6) * 2.8 - 0.9 * 0.2 * 2.1))
    assert sum("plate" in support for support in model.frame["supports"]) == 4


def test_walls_that_butt_or_stack_are_led_to_one_another():
    first = Box("W1", "Wall", (1000, 4000), (1000, 1300), (0, 2800), "Concrete")
    across = Box("W2", "Wall", (2000, 2200), (1300, 4000), (0, 2800), "Concrete")
    above = Box(
        "W3", "Wall", (1000, 4000), (1000, 1200), (3000, 5800), "Concrete", (((2000, 3000), (0, 2000), (4000, 5000)),)
    )
    found = plates(read([*flat_slabs(), first, across, above]))
    assert area(found["W2"], (1, 2)).bounds == (1150, 0, 4000, 2900)
    assert area(found["W3"], (0, 2)).bounds == (1000, 2900, 4000, 5900) and len(found["W3"]["holes"]) == 1


@pytest.mark.parametrize(("material", "unit_weight"), [("Brick", 18), ("Кирпич", 18), ("", 25)])
def test_masonry_on_a_beam_is_a_line_load(material, unit_weight):
    storeys = [
        Box(f"W{n}", "Wall", (200, 5800), (-50, 150), (3000 + 1000 * n, 4000 + 1000 * n), material) for n in (0, 1)
    ]
    on_ground = Box("W9", "Wall", (200, 5800), (-100, 100), (0, 2500), material)
    model = read(
        [*portal(), *storeys, on_ground], settings(members={"B1": {"hinges": {"start": ["My"], "end": ["My"]}}})
    )
    beam, q = forces(solve(model), "B1", 0), unit_weight * 0.2 * 2
    assert beam["My"].max() == approx((q + 3.75) * 5.6**2 / 8, rel=0.005)
    assert abs(beam["T"][0]) == approx(q * 0.05 * 2.8, rel=1e-3)
    assert model.weights.loads == approx(q * 5.6) and not model.frame["plates"]
    assert [warning.plates for warning in model.warnings] == ([] if material else [("W0", "W1", "W9")])


def test_masonry_on_a_slab_keeps_its_weight_and_its_place():
    wall = Box(
        "W1", "Wall", (1000, 4000), (1000, 3000), (3000, 5500), "Masonry", (((1120, 4000), (1120, 3000), (0, 9000)),)
    )
    without, with_wall = (reactions(solve(read([*bay(), SLAB, *more])), 0) for more in ([], [wall]))
    legs = 18 * 2.5 * 0.12 * np.array([3.0, 1.88])
    assert (with_wall[0] - without[0])[2] == approx(legs.sum(), abs=4e-4)  # each reaction has four decimals
    assert (with_wall[1] - without[1])[:2] == approx([legs @ (1.06, 2.06), -legs @ (2.5, 1.06)], rel=0.005)


def test_masonry_bears_nothing():
    boxes = [
        *portal(),
        Box("W1", "Wall", (0, 4000), (3000, 3400), (0, 2000), "Brick"),
        column("C3", 1000, 3200, (2000, 4000)),
    ]
    assert "C3" in solve(read(boxes))["faults"][0]["members"]
