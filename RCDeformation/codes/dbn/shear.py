"""Shear to DSTU B V.2.6-156 (4.36), (4.37), (4.44) and (4.45): EN 1992-1-1's formulas with DBN's γc, fck and fywd."""

from ..ec2.shear import resistance

CLAUSE = "DSTU B V.2.6-156 4.6.2, 4.6.3"

__all__ = ["CLAUSE", "resistance"]
