"""Starting a scheme's following review, and finding what is left over from the last."""
