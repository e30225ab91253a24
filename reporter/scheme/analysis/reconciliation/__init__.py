"""Why the answer has moved since the last review, found by rerunning the model."""
