"""One module a check: members in, results out."""
