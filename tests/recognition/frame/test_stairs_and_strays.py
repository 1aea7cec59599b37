"""Stairs, sloping slabs and drop panels, and what depends on a solid that cannot be read."""

import numpy as np
import pytest
from pytest import approx

from RCDeformation.document.frame.slabs import slabs_by_place
from tests.recognition.frame.buildings import (
    ON_SLABS,
    SLAB,
    Box,
    bay,
    column,
    flat_slabs,
    forces,
    reactions,
    read,
    settings,
    solve,
    uses,
)


def added(boxes, more, combination, **given):
    """The force and the moment about the origin that `more` adds to the reactions."""
    models = [read(some, settings(ON_SLABS, **given)) for some in (boxes, boxes + more)]
    results = [solve(model) for model in models]
    assert not results[1]["faults"]
    return models[1], *np.subtract(*(reactions(result, combination) for result in results[::-1]))


@pytest.mark.parametrize(("combination", "whole"), [(0, 25 * 5 * 1.2 * 0.2), (1, 5 * 5 * 1.2)])
def test_a_flight_from_the_ground_gives_half_of_its_weight_and_its_load_to_the_floor(combination, whole):
    flight = Box("Flight", "Stair", (-5200, -200), (1000, 2200), (0, 200), rise=2800)
    model, force, _ = added([*bay(), SLAB], [flight], combination)
    assert uses(model)["Flight"] == "load" and force[2] == approx(whole / 2, rel=0.05)
    assert "Flight" in slabs_by_place(model.frame)["floors"] and "Flight" not in slabs_by_place(model.frame)["roofs"]


@pytest.mark.parametrize("slab_model", ["shell", "tributary"])
def test_a_canopy_that_slopes_keeps_its_moment(slab_model):
    canopy = Box("Canopy", "Roof", (6200, 8200), (1000, 3000), (2850, 3000), rise=700)
    _, force, moment = added([*bay(), SLAB], [canopy], 1, slab_model=slab_model)
    assert force[2] == approx(20, abs=0.01) and moment[:2] == approx([20 * 2, -20 * 7.2], rel=0.005)


def test_a_roof_on_masonry_loads_the_floor_under_it_by_the_lever_rule():
    walls = [
        Box("W1", "Wall", (0, 200), (0, 4000), (3000, 5000), "Brick"),
        Box("W2", "Wall", (4800, 5000), (0, 4000), (3000, 5960), "Brick"),
    ]
    roof = Box("Roof", "Slab", (0, 5000), (0, 4000), (5000, 5150), rise=1000)
    model, force, moment = added([*bay(), SLAB], [*walls, roof], 1)
    assert force[2] == approx(100, abs=0.01) and moment[:2] == approx([200, -250], rel=0.01)
    assert slabs_by_place(model.frame)["floors"] == ["S1"] and "Roof" in slabs_by_place(model.frame)["roofs"]


def test_stairs_take_the_codes_load_for_stairs():
    flight = Box("Flight", "Stair", (6200, 8200), (1000, 2000), (2850, 3000), rise=1200)
    given = settings({"plate": "Flight"})
    given["cases"][1]["use"] = "dwellings"
    model = read([*bay(), SLAB, flight], given)
    assert reactions(solve(model, "DBN"))[0][2] == approx(2 * 3.0, abs=0.01)  # a dwelling's floor takes 1.5 kPa


def test_a_sloping_slab_on_columns_is_a_shell_that_bends_them():
    columns = [column(f"C{x}{y}", 6000 * x, 4000 * y, (0, 3040 + 600 * x)) for x in (0, 1) for y in (0, 1)]
    roof = Box("Roof", "Slab", (-200, 6200), (-200, 4200), (2980, 3180), rise=640)
    model = read([*columns, roof], settings(ON_SLABS))
    result = solve(model)
    assert uses(model)["Roof"] == "slab" and not result["faults"]
    assert reactions(result)[0][2] == approx(5 * 4.4 * np.hypot(6.4, 0.64), rel=0.005)
    level = solve(
        read([*(one._replace(z=(0, 3300)) for one in columns), SLAB._replace(z=(3300, 3500))], settings(ON_SLABS))
    )
    assert forces(result, "C00")["Mz"][-1] == approx(forces(level, "C00")["Mz"][-1], rel=0.15)


@pytest.mark.parametrize("top", [2800, 3000])
def test_a_drop_panel_of_its_own_is_a_step_in_its_slab(top):
    slab, *columns = flat_slabs(1)
    columns[4] = columns[4]._replace(z=(0, 2650))
    model = read([slab, *columns, Box("Drop", "Slab", (4000, 6000), (4000, 6000), (2650, top))], settings(ON_SLABS))
    assert sorted(plate["thickness"] for plate in model.frame["plates"]) == [200, 350]
    result, volume = solve(model), 144 * 0.2 + 4 * 0.15 + 0.16 * (9 * 2.8 - 0.15)
    assert [reactions(result, n)[0][2] for n in (0, 1)] == approx([25 * volume, 5 * 144], rel=1e-3)
    assert forces(result, "C11-1")["N"][0] > 5 * 25


def test_a_balcony_a_step_below_its_floor_is_joined_to_it():
    _, force, moment = added(flat_slabs(1), [Box("Balcony", "Slab", (10800, 12300), (4000, 7000), (2650, 2800))], 1)
    assert force[2] == approx(22.5, abs=0.01) and moment[1] == approx(-22.5 * 11.55, rel=1e-3)


def test_a_solid_that_encloses_the_building_is_a_space():
    assert uses(read([*bay(), SLAB, Box("Cut", "", (-900, 7000), (-900, 5000), (-500, 4000))]))["Cut"] == "none"


def test_only_the_members_up_to_an_unread_solid_depend_on_it():
    result = solve(read([*flat_slabs(3), Box("Tank", "", (1500, 3000), (1500, 3000), (3000, 4500))]))
    (fault,) = result["faults"]
    assert "Tank" in fault["message"] and {name[-1] for name in fault["affected"]} == {"1", "2"}
    assert forces(result, "C11-3", 0)["N"][0] > 0


def test_an_unread_solid_that_bears_columns_stops_the_floors_above_it():
    boxes = flat_slabs(3)
    boxes = [box._replace(type="", material="Steel") if box.name == "C11-1" else box for box in boxes]
    (fault,) = solve(read(boxes))["faults"]
    assert fault["level"] is None and len(fault["affected"]) == 26


@pytest.mark.parametrize(("walls", "use", "weight"), [("concrete", "wall", 25), ("masonry", "load", 18)])
def test_the_settings_say_what_walls_without_a_material_are(walls, use, weight):
    model = read([*flat_slabs(2), Box("W", "Wall", (1000, 4000), (1000, 1200), (3000, 5800))], settings(walls=walls))
    (found,) = (one for one in model.account if one.name == "W")
    assert (found.use, found.weight, model.warnings) == (use, approx(weight * 3 * 0.2 * 2.8), [])


def test_a_facing_of_concrete_hangs_on_its_wall():
    wall = Box("W", "Wall", (1000, 4000), (1000, 1200), (0, 2800), "Concrete")
    _, force, moment = added([*flat_slabs(1), wall], [wall._replace(name="F", y=(1200, 1300), z=(500, 2500))], 0)
    assert force[2] == approx(15, abs=0.01) and moment[0] == approx(15 * 1.25, abs=0.05)


def test_a_support_on_a_slabs_underside_holds_it():
    given = settings(ON_SLABS, feet="all", supports=[{"at": [2500, 2500, 2800], "fixed": ["Z"]}])
    rows = solve(read(flat_slabs(1), given))["combinations"][1]["reactions"]
    assert next(row["F"][2] for row in rows if row["at"] == [2500, 2500, 2900]) > 5 * 5


def test_a_slab_that_misses_its_columns_is_not_left_to_the_masonry():
    slab, *columns = flat_slabs(1)
    walls = [Box(f"W{y}", "Wall", (500, 4500), (y, y + 200), (0, 2900), "Brick") for y in (1000, 9000)]
    (fault,) = solve(read([slab._replace(z=(2900, 3100)), *columns, *walls], settings()))["faults"]
    assert "stops just short" in fault["message"] and len(fault["affected"]) == 9


def test_a_ceiling_is_a_load_on_its_slab():
    slab, *columns = flat_slabs(1)
    model, force, _ = added([slab, *columns], [slab._replace(name="Ceiling", z=(2750, 2800))], 0)
    assert uses(model)["Ceiling"] == "load" and force[2] == approx(25 * 0.05 * (144 - 9 * 0.16), rel=1e-3)
