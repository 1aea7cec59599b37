"""Job files, load tables and IFC."""
