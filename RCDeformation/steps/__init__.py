"""From a file to its forces, bars, verdicts and report. The command and the Python API both go this way."""
