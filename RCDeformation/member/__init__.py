"""Members: their data, first-order forces, second-order analysis and deflection."""
