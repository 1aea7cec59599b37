"""From loads to steel: the design of members (docs/design.md) and the tables of the hand method."""
