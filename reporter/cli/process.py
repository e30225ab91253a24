"""Settings for the whole process, which a command may change but a library may not."""

import atexit
import gc
import os
from functools import cache


@cache
def tune() -> None:
    """Must come before NumPy is imported. None of this changes a result."""
    # The matrices are small, so further threads would only spin while they wait.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Otherwise Pydantic reads the details of every installed package.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
    # Little of the garbage is in cycles, and none needs collecting on the way out.
    gc.set_threshold(50_000)
    atexit.register(gc.freeze)
    # Once a block of this size has been freed, the GNU allocator keeps smaller ones for reuse.
    # Until then it returns each temporary array to the system, and pays to get it back.
    bytes(30_000_000)
