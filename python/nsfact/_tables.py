"""The tables that are not one array of 64-bit integers."""

from __future__ import annotations

from ._sets import FiniteSet
from ._stored import stored
from ._text import shown

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator
    from typing import Any, SupportsIndex

    from numpy.typing import NDArray

    from ._stored import Reduced

MOST_SHOWN = 1000


class RaggedTable:
    """A sequence of sets, kept in two NumPy arrays: entry i is `values[offsets[i]:offsets[i + 1]]`.

    An entry is a set of integers, or of vectors, for each of which `values` has a row.
    Past 64 bits the dtype of `values` is `object`.

    >>> table = nsfact.NumericalSemigroup(6, 9, 20).delta_table(range(59, 62))
    >>> len(table), table[1], table.values, table.offsets
    (3, [1, 4], array([1, 1, 4]), array([0, 1, 3, 3]))
    """

    __slots__ = ("offsets", "values")

    def __init__(self, offsets: NDArray[Any], values: NDArray[Any]) -> None:
        self.offsets, self.values = offsets, values

    def __len__(self) -> int:
        return len(self.offsets) - 1

    def __getitem__(self, index: SupportsIndex | slice) -> list[Any]:
        """One entry, or for a slice a list of entries."""
        if isinstance(index, slice):
            return [self[place] for place in range(len(self))[index]]
        try:
            place = range(len(self))[index]
        except IndexError:
            raise IndexError(f"the table has {len(self)} entries, and none at {shown(index)}") from None
        return self._between(self.offsets[place], self.offsets[place + 1])

    def _between(self, start: int, stop: int) -> list[Any]:
        entry = self.values[start:stop].tolist()
        return FiniteSet(entry if self.values.ndim == 1 else map(tuple, entry))

    def __iter__(self) -> Iterator[list[Any]]:
        return map(self._between, self.offsets[:-1], self.offsets[1:])

    def tolist(self) -> list[list[Any]]:
        """All entries, as a list."""
        return list(self)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, RaggedTable | list):
            return NotImplemented
        return len(self) == len(other) and all(own == given for own, given in zip(self, other, strict=True))

    def __repr__(self) -> str:
        if max(len(self), len(self.values)) > MOST_SHOWN:
            return f"<RaggedTable of {len(self)} lists, with {len(self.values)} items>"
        return f"RaggedTable({shown(self.tolist())})"

    def __reduce__(self) -> Reduced:
        return stored(RaggedTable, self.offsets, self.values)


def of_entries(entries: list[Any], is_ragged: bool) -> RaggedTable | NDArray[Any]:
    """A table that came as Python's objects: past 64 bits, or of something other than integers."""
    import numpy

    if not is_ragged:
        return numpy.fromiter(entries, object, len(entries))
    offsets = numpy.cumsum([0, *map(len, entries)], dtype="intp")
    return RaggedTable(offsets, numpy.array([item for entry in entries for item in entry], dtype=object))
