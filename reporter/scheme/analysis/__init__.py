"""Scenarios, and everything that is learned by rerunning the model."""
