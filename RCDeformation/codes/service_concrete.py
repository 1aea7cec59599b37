"""The concrete laws that a code's `service.py` gives for service loads."""

from dataclasses import dataclass

from ..materials.laws import Law


@dataclass(frozen=True)
class ServiceLaw:
    """A law with the strains, both positive, at which it crushes and cracks."""

    law: Law
    crushing: float
    cracking: float = float("inf")


@dataclass(frozen=True)
class ServiceConcrete:
    modulus: float  # of the uncracked section, for curvature
    uncracked: ServiceLaw  # works in tension until it cracks
    cracked: ServiceLaw  # has no tension
