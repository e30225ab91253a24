"""A study of mortality experience, its graduation and its forecast."""
