"""Deflection to DSTU B V.2.6-156 5.4: Mohr's integral (5.18), with EN 1992-1-1's tension stiffening."""

CLAUSE = "DSTU B V.2.6-156 5.4"
