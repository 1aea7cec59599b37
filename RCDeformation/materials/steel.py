"""The values of one reinforcing steel, and its design law."""

from dataclasses import dataclass
from math import inf

from .laws import BarLaw, Spring


@dataclass(frozen=True)
class Steel:
    """Stresses and moduli in MPa. The names are EC2's; SP 63's are given beside them."""

    name: str
    fyk: float  # Rs,n = Rs,ser
    fyd: float  # Rs; see `strength` for thick bars
    fycd: float  # Rsc
    fywd: float  # Rsw
    Es: float
    eps_ud: float
    diagram: str = "bilinear"
    ribbed: bool = True
    thick_above: float = inf  # bars thicker than this have `fyd_thick`
    fyd_thick: float = inf

    def strength(self, diameter: float) -> float:
        """The design strength in tension of a bar of this diameter."""
        return self.fyd_thick if diameter > self.thick_above else self.fyd

    def law(self, diameter: float) -> BarLaw:
        tension = self.strength(diameter)
        compression = self.fycd * tension / self.fyd
        if self.diagram == "bilinear":
            return BarLaw((Spring(self.Es, tension, compression),))
        return _without_plateau(self.Es, tension, compression)


def _without_plateau(modulus: float, strength: float, compression: float) -> BarLaw:
    """SP 63 6.2.15: elastic to 0.9 Rs, through Rs at a set of 0.2 %, flat from 1.1 Rs. Rsc caps compression."""
    knee = 0.9 * strength
    hardening = 0.1 * strength / (0.1 * strength / modulus + 0.002)
    share = 1 - hardening / modulus
    first = Spring(modulus * share, knee * share, min(knee, compression) * share)
    return BarLaw((first, Spring(hardening, 1.1 * strength - first.tension, compression - first.compression)))
