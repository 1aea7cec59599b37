"""SP 63.13330, in the numbering of 2018."""
