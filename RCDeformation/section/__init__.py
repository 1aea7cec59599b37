"""Section geometry, integration, equilibrium and capacity."""
