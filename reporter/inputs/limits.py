"""Limits on the size of inputs, set well above real use."""

FILE_BYTES = 500_000_000
YAML_BYTES = 1_000_000
YAML_DEPTH = 20
YAML_VALUES = 100_000  # after aliases are expanded
HORIZON_YEARS = 150
SCENARIOS = 200
SIMULATION_PATHS = 20_000
IMAGE_BYTES = 20_000_000  # a picture or a font
TABLE_ROWS = 5_000_000
TABLE_COLUMNS = 2_000
TABLE_CELLS = 60_000_000
WORKBOOK_BYTES = 600_000_000  # once unpacked
WORKBOOK_CELLS = 20_000_000  # on all sheets, from A1 to the last row and column in use
XTBML_BYTES = 10_000_000
SIMULATED_LIVES = 2_000_000
TEXT_BYTES = 1_000_000  # one file of commentary, or a template
TEMPLATE_STEPS = 500_000  # loops, calls and list items, in all the wording
TEMPLATE_CHARACTERS = 20_000_000  # all the text that the wording handles
