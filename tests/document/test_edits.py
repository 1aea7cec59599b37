from RCDeformation.document import edits


def test_one_field_changes_and_short_forms_keep_their_meaning():
    inputs = {"concrete": "C25/30", "supports": "fixed-free", "joints": [1]}
    edits.set_value(inputs, ("concrete", "fcd"), 12)
    edits.set_value(inputs, ("supports", "Mz"), "sway")
    edits.set_value(inputs, ("options", "cover"), 30)
    edits.set_value(inputs, ("options", "cover"), None)
    assert inputs == {
        "concrete": {"class": "C25/30", "fcd": 12},
        "supports": {"My": "fixed-free", "Mz": "sway"},
        "joints": [1],
    }


def test_a_load_cell_leaves_the_other_forces_of_other_members():
    everyone = [{"loads": [{"N": 100, "My": 5}]}, {"loads": [{"N": 900}, {"name": "W", "N": 1}]}, {}]
    edits.set_load_value(everyone, edits.named_loads(everyone[0])[0], "My", 7)
    edits.rename_load(everyone, "L1", "W")
    assert [inputs["loads"] for inputs in everyone] == [
        [{"name": "W (2)", "N": 100, "My": 7}],
        [{"name": "W (2)", "N": 900, "My": 7}, {"name": "W", "N": 1}],
        [{"name": "W (2)", "N": 100, "My": 7}],
    ]
    edits.remove_loads(everyone, {"W (2)"})
    assert everyone == [{}, {"loads": [{"name": "W", "N": 1}]}, {}]
