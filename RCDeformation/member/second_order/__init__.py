"""Second-order analysis of whole members; docs/stability.md gives the method. `capacity` is the way in."""
