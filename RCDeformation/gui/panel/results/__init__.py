"""The tabs that show the results."""
