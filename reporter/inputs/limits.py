"""Limits on the size of inputs, set well above real use."""

FILE_BYTES = 500_000_000
YAML_BYTES = 1_000_000
YAML_DEPTH = 20
YAML_VALUES = 100_000  # after aliases are expanded
HORIZON_YEARS = 150
SCENARIOS = 200
SIMULATION_PATHS = 20_000
IMAGE_BYTES = 20_000_000  # a picture or a font
