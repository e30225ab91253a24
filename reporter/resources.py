"""Where the shipped templates, examples and standard tables are."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
# A wheel carries them inside the package; a checkout keeps them beside it.
_ROOT = _PACKAGE / "shipped" if (_PACKAGE / "shipped").is_dir() else _PACKAGE.parent

TEMPLATES = _ROOT / "templates"
EXAMPLES = _ROOT / "assumptions"
STANDARD_TABLES = EXAMPLES / "tables"

# Starts the name by which a shipped file is known in messages.
SHIPPED = "(shipped) "
