"""One module for each command of the command line, with `run(options)`, which gives the exit status."""
