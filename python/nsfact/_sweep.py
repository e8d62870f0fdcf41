"""Invariants of every monoid of a family."""

from __future__ import annotations

from . import _native

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable
    from concurrent.futures import Executor
    from typing import Any, Protocol, SupportsFloat, SupportsIndex

    from typing_extensions import Unpack

    from ._native import Options
    from ._records import Record

    class DaskClient(Protocol):
        def nthreads(self) -> Any: ...


def sweep(
    invariants: str | Iterable[str],
    monoids: Iterable[_native.Monoid | Iterable[Any]] | None = None,
    *,
    genus: SupportsIndex | Iterable[SupportsIndex] | None = None,
    frobenius: SupportsIndex | None = None,
    generators: SupportsIndex | None = None,
    up_to: SupportsIndex | None = None,
    shifts: Iterable[SupportsIndex] | None = None,
    over: Iterable[SupportsIndex] | None = None,
    tally: bool = False,
    time_limit: SupportsFloat | None = None,
    part: tuple[int, int] | None = None,
    executor: Executor | DaskClient | None = None,
    parts: int | None = None,
    **options: Unpack[Options],
) -> list[Record]:
    """A record for each monoid of a family, with its `generators` and a field for each invariant.

    invariants: The names of methods that need no argument.
    monoids: Monoids, or lists of generators. Or one of the next four.
    genus: Every numerical semigroup of this genus, or of a range of genera.
    frobenius: Every one with this Frobenius number.
    generators, up_to: Every one with this many minimal generators, none above `up_to`.
    shifts, over: The one of n + each shift, for each n of the range `over` at which the gcd is 1.
    tally: Give a record for each distinct list of values instead, with its `count` and least `example`.
    time_limit: Seconds for each monoid.
    part: (i, n) takes only the i-th of n disjoint parts, from 1.
    executor: A Dask client or a `concurrent.futures` executor, on which to run the parts.
    parts: How many parts the executor gets.

    `generators` and `example` are the generators that vectors refer to: the minimal ones, ascending, unless the
    monoid is a list as given. An invariant that fails is None, with the cause in the field `error`, and the
    sweep warns.

    >>> nsfact.sweep(["delta_set", "tame_degree"], genus=2)[0]
    Record(generators=[3, 4, 5], delta_set=[1], tame_degree=3, error=None)
    >>> nsfact.sweep("delta_set", genus=range(1, 5), tally=True)[-1]
    Record(delta_set=[1, 2, 3], count=1, example=[3, 7, 8], error=None)
    """
    names = list(dict.fromkeys([invariants] if isinstance(invariants, str) else invariants))
    if not all(isinstance(name, str) for name in names):
        raise TypeError('the invariants must be names, such as "delta_set"')
    given: dict[str, Any] = {"genus": genus, "frobenius": frobenius, "generators": generators, "up_to": up_to}
    given |= {"shifts": shifts, "over": over, "part": part, "time_limit": time_limit, "tally": bool(tally)}
    # A setting is read more than once, which an iterator does not allow.
    settings = {
        name: list(value) if hasattr(value, "__next__") else value for name, value in given.items() if value is not None
    }
    if executor is None:
        if parts is not None:
            raise TypeError("parts needs an executor; for one part of a sweep, pass part=(i, n)")
        rows = _native.sweep(names, monoids, settings, options)
    elif part is not None:
        raise TypeError("an executor runs all parts, so it takes no part")
    else:
        from ._parts import run_on

        rows = run_on(executor, parts, names, monoids, settings, dict(options))

    causes = [row["error"] for row in rows if row["error"] is not None]
    if causes:
        import warnings

        message = f"{len(causes)} of {len(rows)} rows have an error; the first is: {causes[0]}"
        warnings.warn(message, RuntimeWarning, stacklevel=2)
    return rows
