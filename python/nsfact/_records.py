"""Results with named fields."""

from __future__ import annotations

from keyword import iskeyword

from ._sets import FiniteSet
from ._stored import stored
from ._text import shown

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from ._stored import Reduced


def attribute(field: str) -> str:
    return field + "_" * (iskeyword(field) or hasattr(dict, field))


def is_length_set(record: Record) -> bool:
    """Whether it is a compact length set. Only its fields can tell, since a pickle holds nothing else."""
    return record.keys() >= {"start", "first", "last", "step", "finish"}


def progression(lengths: Record) -> range:
    """The arithmetic progression in the middle of a compact length set."""
    return range(lengths["first"], lengths["last"] + 1, lengths["step"])


class Record(dict[str, "Any"]):
    """A dictionary whose fields are attributes too. Later releases may add fields.

    The attribute of a field whose name is taken, such as `from`, ends in an underscore.

    >>> form = nsfact.NumericalSemigroup(6, 9, 20).length_forms()
    >>> form.from_ == form["from"], len(form.max_offsets)
    (True, 6)
    """

    __slots__ = ()

    def __getattr__(self, name: str) -> Any:
        try:
            return self[name.removesuffix("_")]
        except KeyError:
            raise AttributeError(f"the record has no field {name!r}; it has {', '.join(self)}") from None

    def __contains__(self, key: Any) -> bool:
        """Whether it has this field; or, if it is a compact length set, this length."""
        if isinstance(key, str) or super().__contains__(key):
            return super().__contains__(key)
        if not is_length_set(self):
            raise TypeError(f"`in` looks for a name among the fields of this record: {', '.join(map(str, self))}")
        import operator

        length = operator.index(key)
        return length in progression(self) or length in self["start"] or length in self["finish"]

    def __eq__(self, other: Any) -> bool:
        """A compact length set also equals the set, or the ascending list, of its lengths."""
        if isinstance(other, list | set | frozenset) and is_length_set(self):
            middle = progression(self)[: len(other) + 1]
            return bool(FiniteSet([*self["start"], *middle, *self["finish"]]) == other)
        return super().__eq__(other)

    def __ne__(self, other: object) -> bool:
        return not self == other

    def __len__(self) -> int:
        if is_length_set(self):
            raise TypeError("ambiguous: len(S.length_set(n)) counts the lengths, and len(record.keys()) the fields")
        return super().__len__()

    def __bool__(self) -> bool:
        return bool(self.keys())

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *map(attribute, self)]

    def __repr__(self) -> str:
        return f"Record({', '.join(f'{attribute(field)}={shown(value)}' for field, value in self.items())})"

    def __reduce__(self) -> Reduced:
        return stored(Record, dict(self))
