"""Crack width to DSTU B V.2.6-156: (5.8) to (5.14) and Table 5.1 are those of EN 1992-1-1."""

from ..ec2.cracks import width_limits

__all__ = ["CLAUSE", "width_limits"]

CLAUSE = "DSTU B V.2.6-156 5.3.4"
