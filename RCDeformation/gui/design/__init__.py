"""The dialogs of the Design and Resistance tables commands."""
