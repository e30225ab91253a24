"""From templates, rules and the author's commentary to the blocks of a document."""
