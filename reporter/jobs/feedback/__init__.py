"""A reader's edits and comments on the Word draft, and taking them into the review."""
