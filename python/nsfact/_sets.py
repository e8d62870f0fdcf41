"""Results that are sets."""

from __future__ import annotations

from ._stored import stored
from ._text import shown

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Set
    from typing import Any, TypeVar

    from ._stored import Reduced

    Member = TypeVar("Member")
    Result = TypeVar("Result")


def is_set(value: object) -> bool:
    return isinstance(value, FiniteSet) or hasattr(value, "isdisjoint")


def set_operator(
    operation: Callable[[Set[Any], Set[Any]], Result],
) -> Callable[[Any, Set[Any] | FiniteSet[Any]], Result]:
    def method(self: FiniteSet[Any], other: Any) -> Any:
        if isinstance(other, list) and not is_set(other):
            raise TypeError("a set cannot be compared or combined with a list; make both sets, or both lists")
        return operation(frozenset(self), frozenset(other)) if is_set(other) else NotImplemented

    return method


def unless_hashed(change: Any) -> Any:
    def method(self: FiniteSet[Any], /, *arguments: Any, **keywords: Any) -> Any:
        if hasattr(self, "_hash"):
            raise TypeError("this set has been hashed, so it cannot change; list(...) makes a copy that can")
        return change(self, *arguments, **keywords)

    return method


class FiniteSet(list["Member"]):
    """A list that is also a set: it equals both, hashes as a `frozenset`, and `<=` is inclusion.

    Integers and elements ascend, and factorizations keep the order of their invariant.
    Once hashed it cannot change, so that a dictionary never loses it as a key.

    >>> delta = nsfact.NumericalSemigroup(6, 9, 20).delta_set()
    >>> delta[-1], delta == [1, 2, 3, 4], delta == {4, 3, 2, 1}, delta >= {2}, delta - {2}
    (4, True, True, True, [1, 3, 4])
    """

    __slots__ = ("_hash",)
    _hash: int

    def __eq__(self, other: Any) -> bool:
        if is_set(other):
            return list.__eq__(self, other) is True or frozenset(self) == frozenset(other)
        return list.__eq__(self, other)

    def __ne__(self, other: object) -> bool:
        return not self == other if is_set(other) else list.__ne__(self, other)

    def __hash__(self) -> int:  # type: ignore[override]
        if not hasattr(self, "_hash"):
            self._hash = hash(frozenset(self))
        return self._hash

    __le__ = set_operator(lambda own, other: own <= other)  # type: ignore[assignment]
    __lt__ = set_operator(lambda own, other: own < other)  # type: ignore[assignment]
    __ge__ = set_operator(lambda own, other: own >= other)  # type: ignore[assignment]
    __gt__ = set_operator(lambda own, other: own > other)  # type: ignore[assignment]
    __and__ = set_operator(lambda own, other: FiniteSet(sorted(own & other)))
    __or__ = set_operator(lambda own, other: FiniteSet(sorted(own | other)))
    __sub__ = set_operator(lambda own, other: FiniteSet(sorted(own - other)))
    __xor__ = set_operator(lambda own, other: FiniteSet(sorted(own ^ other)))

    # As among Python's sets, the result has the type of the left operand.
    def __rand__(self, other: Set[Any]) -> Any:
        return other & frozenset(self)

    def __ror__(self, other: Set[Any]) -> Any:
        return other | frozenset(self)

    def __rsub__(self, other: Set[Any]) -> Any:
        return other - frozenset(self)

    def __rxor__(self, other: Set[Any]) -> Any:
        return other ^ frozenset(self)

    def __repr__(self) -> str:
        return shown(list(self))

    def __reduce__(self) -> Reduced:
        return stored(FiniteSet, list(self))


# Every method of `list` that changes it.
for name in "append clear extend insert pop remove reverse sort __delitem__ __iadd__ __imul__ __setitem__".split():  # noqa: SIM905
    setattr(FiniteSet, name, unless_hashed(getattr(list, name)))
