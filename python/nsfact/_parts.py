"""A sweep in parts on an executor, and their merging."""

from __future__ import annotations

import operator
from collections.abc import Iterable
from concurrent import futures
from contextlib import AbstractContextManager, closing, nullcontext
from dataclasses import dataclass
from functools import partial
from importlib import import_module
from typing import Any

from . import _native
from ._monoids import NumericalSemigroup
from ._records import Record

# Many more parts than threads even out the load, and little is lost with a worker.
LEAST_PARTS = 32
PARTS_PER_THREAD = 8


@dataclass(frozen=True)
class Part:
    """One object, since Dask would search a list of arguments for its own keys."""

    arguments: tuple[Any, ...]
    version: str = _native.VERSION


def sweep_part(part: Part) -> list[Any]:
    if part.version != _native.VERSION:
        raise RuntimeError(f"a worker has nsfact {_native.VERSION}, and the sweep was started by {part.version}")
    return _native.sweep(*part.arguments)


def frozen(value: object) -> object:
    if isinstance(value, dict):
        value = list(value.values())
    return tuple(map(frozen, value)) if isinstance(value, list | tuple) else value


def merged_tallies(tallies: list[list[Record]], names: list[str], by_genus: bool) -> list[Record]:
    """In the library's order: by genus if that is the source, and then by the example."""

    def rank(row: Record) -> tuple[int, list[int]]:
        flat = [n for generator in row.example for n in (generator if isinstance(generator, tuple) else [generator])]
        return NumericalSemigroup(flat).genus() if by_genus else 0, flat

    rows: dict[object, Record] = {}
    for row in sorted((row for tally in tallies for row in tally), key=rank):
        first = rows.setdefault(frozen([row[name] for name in [*names, "error"]]), row)
        if first is not row:
            first["count"] += row["count"]
    return list(rows.values())


def merged_rows(parts: list[list[Record]], is_tree: bool) -> list[Record]:
    if is_tree:
        return sorted((row for part in parts for row in part), key=operator.itemgetter("generators"))
    # The monoids of the other families are dealt out in turn.
    rows: list[Any] = [None] * sum(map(len, parts))
    for index, part in enumerate(parts):
        rows[index :: len(parts)] = part
    return rows


def reporter(progress: Any) -> AbstractContextManager[Any]:
    if callable(progress):
        return nullcontext(progress)
    if progress not in (None, False, True):
        raise TypeError(f"progress must be True, False or a function, not {type(progress).__name__}")
    if not progress:
        return nullcontext(lambda stage, done, total: None)
    from ._progress import Bar

    return closing(Bar())


def run_on(
    executor: Any,
    count: int | None,
    names: list[str],
    monoids: Iterable[Any] | None,
    settings: dict[str, object],
    options: dict[str, Any],
) -> list[Record]:
    if not hasattr(executor, "submit"):
        raise TypeError(f"executor must be a Dask client or an Executor, not {type(executor).__name__}")
    threads, submit, as_completed = 0, executor.submit, futures.as_completed
    if hasattr(executor, "nthreads"):
        # A Dask client's own futures, unlike those of its `get_executor`, survive the death of a worker that
        # is sending its result.
        threads, submit = sum(executor.nthreads().values()), partial(executor.submit, pure=False)
        as_completed = partial(import_module("distributed").as_completed, loop=executor.loop)
    count = max(LEAST_PARTS, PARTS_PER_THREAD * threads) if count is None else operator.index(count)
    if count < 1:
        raise ValueError("parts must be at least 1")
    progress = options.pop("progress", None)
    # The executor's own threads and processes fill the cores.
    options["threads"] = 1 if options.get("threads") is None else options["threads"]

    shares: list[tuple[object, object]]
    if monoids is None:
        shares = [(None, {**settings, "part": (index + 1, count)}) for index in range(count)]
    else:
        monoids = list(monoids)
        count = max(1, min(count, len(monoids)))
        shares = [(monoids[index::count], settings) for index in range(count)]

    places: dict[Any, int] = {}
    results: list[list[Any]] = [[] for _ in shares]
    try:
        with reporter(progress) as report:
            for share in shares:
                places[submit(sweep_part, Part((names, *share, options)))] = len(places)
            for done, future in enumerate(as_completed(list(places)), 1):
                results[places[future]] = future.result()
                # Dask would otherwise compute it again, should its worker die.
                del places[future]
                report("the parts", done, count)
    finally:
        for future in places:
            future.cancel()
    if settings["tally"]:
        return merged_tallies(results, names, "genus" in settings)
    return merged_rows(results, "genus" in settings or "frobenius" in settings)
