"""Local compression for DBN: EN 1992-1-1 6.7 serves, with DBN's design strengths."""

from ..ec2.bearing import CLAUSE

__all__ = ["CLAUSE"]
