"""From loads to steel: the design of members (docs/guide/design.md) and the tables of the hand method."""
