"""The bars of a top column end in the concrete."""

import RCDeformation

CONCRETE = {"concrete": "C30/37", "steel": "B500B", "supports": "pinned-pinned"}


def rectangle(breadth, depth):
    return {"outline": [[0, 0], [breadth, 0], [breadth, depth], [0, depth]]}


def test_they_are_anchored_beside_the_beam_and_not_in_the_air():
    column = {"name": "C", "kind": "column", "from": [0, 0, 0], "to": [0, 0, 3300], "section": rectangle(400, 400)}
    beam = {"name": "B", "from": [200, 0, 3050], "to": [5200, 0, 3050], "section": rectangle(300, 500)}
    column["loads"], beam["loads"] = [{"N": 100, "Mz": [-25, 55], "sustained": 0.7}], [{"qz": 15, "sustained": 0.7}]
    job = RCDeformation.design({"code": "EC2", "members": [column | CONCRETE, beam | CONCRETE]})["job"]
    designed = job["members"][0]
    ends = [bar["end"]["x"] if isinstance(bar["end"], dict) else bar["end"] for bar in designed["bars"]]
    assert 3150 < max(ends) < 3300 and designed["options"]["support_width_end"] == 500
    result = RCDeformation.check(job)["members"][0]
    assert (result["status"], result["cautions"]) == ("pass", [])
