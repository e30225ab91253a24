"""The engine for final-salary pension funds."""
