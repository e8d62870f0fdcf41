"""Pairs a user's weights with the generators that the user meant."""

from __future__ import annotations

from ._text import shown

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


def paired(monoid: Any, weights: Any) -> tuple[Any, Any]:
    """An equal monoid that takes weights in the order of its generators, and the weights in that order."""
    if hasattr(weights, "keys"):
        import operator
        from collections.abc import Mapping

        generators = monoid.generators()
        # A pandas Series is a mapping if the generators are its labels, and otherwise a sequence.
        if isinstance(weights, Mapping) or set(weights.keys()) == set(generators):
            given = {operator.index(generator): weight for generator, weight in weights.items()}
            if unknown := sorted(given.keys() - generators):
                raise ValueError(f"{shown(unknown[0])} has a weight, and is not among {shown(generators)}")
            if missing := sorted(generators - given.keys()):
                raise ValueError(f"the generator {shown(missing[0])} has no weight")
            return type(monoid)(generators) if monoid._is_reordered else monoid, [given[g] for g in generators]
    if monoid._is_reordered and len(set(weights := list(weights))) > 1:
        raise ValueError(
            f"ambiguous: the weights may follow the generators as they were typed, or {monoid.generators()}; give a "
            "mapping from each generator to its weight, type the generators in ascending order, or use Generators(...)"
        )
    return monoid, weights
