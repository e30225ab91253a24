"""Rebuilds the unpublished inputs of the example `trinidad-nis-2010`.

    python -m scripts.reconstruct_trinidad [FOLDER]

It reads the opening data in `sources/` and the published population and head counts in the
example's `published/`. It reads no projected amount of money and no scenario's result.
"""
