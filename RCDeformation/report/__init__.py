"""Drawings, plots, HTML and CSV."""
