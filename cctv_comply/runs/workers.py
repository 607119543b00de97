"""Worker processes that take a run's turns in rotation, read back in order.

Each has a pipe of its own. A full pipe holds a worker back, so memory stays flat, and either
side learns at once that the other has gone, which a pool with one shared queue cannot promise.
"""

from __future__ import annotations

import gc
import multiprocessing
import signal
import sys
import traceback
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from itertools import cycle
from multiprocessing.connection import Connection
from multiprocessing.process import BaseProcess
from typing import Any, NamedTuple

from cctv_comply.files.problems import InputError, refusal
from cctv_comply.runs.batches import Batch, Render, Work


class _Worker(NamedTuple):
    process: BaseProcess
    pipe: Connection


class _Done(NamedTuple):
    """A worker's last word. All must agree, or their turns did not fit together."""

    cuts: int  # a hash of how it cut the run


def start_method() -> str:
    """A fork inherits the loaded rules, but only Linux forks safely."""
    chosen = multiprocessing.get_start_method(allow_none=True)
    return chosen or ("fork" if sys.platform == "linux" else "spawn")


@contextmanager
def in_workers(work: Work, render: Render, count: int) -> Iterator[Iterator[Batch]]:
    """The run's batches. However the block ends, no worker outlives it."""
    workers: list[_Worker] = []
    try:
        # Where the system allows no more processes, this one does the work.
        with suppress(OSError), _interrupts_held():
            for index in range(count):
                workers.append(_start(work, render, index, count, workers))
        yield _gather(work, workers) if len(workers) == count else work.batches(render)
    finally:
        with _interrupts_held():
            for worker in workers:
                worker.process.kill()
            for worker in workers:
                worker.process.join()
                worker.pipe.close()


@contextmanager
def _interrupts_held() -> Iterator[None]:
    """Ctrl-C waits, so that it never finds a worker half started or half stopped."""
    if sys.platform == "win32":
        yield
        return
    before = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _start(work: Work, render: Render, index: int, count: int, others: list[_Worker]) -> _Worker:
    method = start_method()
    context: Any = multiprocessing.get_context(method)
    ours, theirs = context.Pipe()
    inherited = [ours, *(other.pipe for other in others)] if method == "fork" else []
    arguments = (work, render, index, count, theirs, inherited, gc.get_threshold())
    process = context.Process(target=_serve, args=arguments, daemon=True)
    with theirs:
        process.start()
    return _Worker(process, ours)


def _gather(work: Work, workers: Sequence[_Worker]) -> Iterator[Batch]:
    for worker in cycle(workers):
        batch = _receive(worker)
        if isinstance(batch, _Done):
            if any(_receive(other) != batch for other in workers if other is not worker):
                raise refusal("a file changed while it was being read, so the run has no verdict")
            return
        if batch.claims:
            refused = work.refusals(batch)
            with suppress(OSError):  # the next receipt will tell that it has gone
                worker.pipe.send(refused)
            if refused:
                batch = _receive(worker)
        yield batch


def _receive(worker: _Worker) -> Any:
    try:
        message = worker.pipe.recv()
    except (EOFError, OSError):
        raise _lost(worker.process) from None
    if isinstance(message, Exception):
        raise message
    return message


def _lost(process: BaseProcess) -> InputError:
    process.join(1)
    code = process.exitcode or 0
    how = f"was killed by signal {-code}" if code < 0 else f"ended with code {code}"
    hint = "it may have run out of memory; --jobs 1 needs the least"
    return refusal(f"a worker process {how}, so the run has no verdict", hint=hint)


def _serve(
    work: Work,
    render: Render,
    index: int,
    count: int,
    pipe: Connection,
    inherited: Sequence[Connection],
    gc_threshold: tuple[int, int, int],
) -> None:
    gc.set_threshold(*gc_threshold)
    for name in {"SIGINT", "SIGHUP"} & set(dir(signal)):  # the parent answers these for all
        signal.signal(getattr(signal, name), signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    for end in inherited:  # else this process would hold open the pipes of a dead parent
        end.close()
    try:
        _take_turns(work, render, index, count, pipe)
    except Exception as error:
        failure = error if isinstance(error, InputError) else RuntimeError(repr(error))
        failure.add_note(traceback.format_exc())
        with suppress(OSError):
            pipe.send(failure)


def _take_turns(work: Work, render: Render, index: int, count: int, pipe: Connection) -> None:
    cuts = 0
    for number, turn in enumerate(work.turns()):
        cuts = hash((cuts, turn.size, len(turn.loaded) if isinstance(turn.loaded, list) else 0))
        if number % count == index:
            results = work.judged(turn)
            batch = work.batch(results, turn.size, render)
            pipe.send(batch)
            if batch.claims and (refused := pipe.recv()):
                pipe.send(work.batch(results, turn.size, render, refused))
    pipe.send(_Done(cuts))
