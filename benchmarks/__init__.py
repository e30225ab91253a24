"""The product beside its peers. See docs/performance.md."""
