"""Stress-strain laws and material values."""
