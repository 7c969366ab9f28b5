"""How often Python looks for cycles of garbage. The program decides that, and the engine never."""

import atexit
import gc


def relax() -> None:
    """Launches, imports and runs make millions of objects and few cycles, so look seldom."""
    gc.set_threshold(2_000_000, 10, 10)
    atexit.register(gc.freeze)  # A last look would only free what the system is about to.


def suit_a_session() -> None:
    """A screen's widgets do make cycles, and the console stays open all day."""
    gc.freeze()  # What has been loaded so far stays, and need never be looked through.
    gc.set_threshold(100_000, 10, 10)
