"""The checks, in the order in which they run."""

CHECK_NAMES = (
    *("strength", "stability", "shear", "flange_shear", "torsion", "anchorage", "detailing", "crack_width"),
    *("deflection", "stress", "crack_impulse", "bearing", "joint_cracking"),
    *("buckling", "drift", "span_deflection", "load_factor"),
)
ADVISORY = ("crack_impulse", "joint_cracking")
_OF_THE_WHOLE_MEMBER = ("detailing", "buckling", "drift", "span_deflection", "load_factor")
BY_LOAD = frozenset(CHECK_NAMES) - {*ADVISORY, *_OF_THE_WHOLE_MEMBER}  # those that decide, with a result for each load
