"""Design resistances of rectangles, and the hand method that reads them (docs/resistance-tables.md)."""
