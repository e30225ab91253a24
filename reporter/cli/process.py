"""Settings for the whole process, which a command may change but a library may not."""

import os
from functools import cache


@cache
def tune() -> None:
    """Must come before NumPy is imported. None of this changes a result."""
    # The matrices are small, so further threads would only spin while they wait.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Otherwise Pydantic reads the details of every installed package.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
