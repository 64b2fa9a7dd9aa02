"""The same work on many items, shared among the processor's cores."""

import os
import signal
from collections.abc import Callable, Iterable, Iterator
from itertools import islice
from typing import TypeVar

Item = TypeVar("Item")
Answer = TypeVar("Answer")


def map_in_order(work: Callable[[Item], Answer], items: Iterable[Item], parallel: bool) -> Iterator[Answer]:
    if not parallel or (os.cpu_count() or 1) < 2:
        yield from map(work, items)
        return
    import gc
    from multiprocessing import Pool

    rest = iter(items)
    yield from map(work, islice(rest, 1))  # loads the pack, which forked workers then share
    gc.freeze()
    with Pool(min(os.cpu_count() or 1, 8), signal.signal, (signal.SIGINT, signal.SIG_IGN)) as pool:
        yield from pool.imap(work, rest, chunksize=16)
