"""Run the notebooks as tests: `python -m tools.test [PATH...]`."""
