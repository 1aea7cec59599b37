"""The frame's keys, in the user's language."""

from ...language import tr


def analysis_titles() -> dict[str, str]:
    nonlinear = tr("nonlinear, with the bars")
    return {"second-order": tr("second order"), "first-order": tr("first order"), "nonlinear": nonlinear}


def case_type_titles() -> dict[str, str]:
    return {"permanent": tr("permanent"), "imposed": tr("imposed"), "snow": tr("snow"), "wind": tr("wind")}


def use_titles() -> dict[str, str]:
    return {
        "dwellings": tr("dwellings"),
        "offices": tr("offices"),
        "dining": tr("dining rooms"),
        "assembly": tr("assembly halls"),
        "shops": tr("shops"),
        "storage": tr("storage"),
        "stairs": tr("stairs and corridors"),
        "roof": tr("roof"),
        "structure": tr("structure"),
        "factory-finishes": tr("factory-made finishes"),
        "finishes": tr("finishes made on site"),
    }


def solid_use_titles() -> dict[str, str]:
    return {
        "column": tr("column"),
        "beam": tr("beam"),
        "slab": tr("slab"),
        "wall": tr("concrete wall"),
        "load": tr("masonry: weight only"),
        "footing": tr("footing"),
        "unusable": tr("cannot be modelled"),
        "none": tr("left out"),
    }
