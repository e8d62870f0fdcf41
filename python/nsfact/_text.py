"""Text for results whose integers pass Python's limit of 4,300 digits, which is left as it is."""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from decimal import Decimal
    from typing import Any

# `Decimal(n)` takes quadratic time, so longer integers are split in halves.
MOST_DIRECT_BITS = 2000


def as_decimal(n: int) -> Decimal:
    import decimal

    if n.bit_length() <= MOST_DIRECT_BITS:
        return decimal.Decimal(n)
    exact, half = decimal.Context(decimal.MAX_PREC, Emax=decimal.MAX_EMAX), n.bit_length() // 2
    return exact.fma(as_decimal(n >> half), exact.power(2, half), as_decimal(n & ((1 << half) - 1)))


def shown(value: Any) -> str:
    """`repr(value)`, for integers of any size and for the fractions, lists and tuples that hold them."""
    try:
        return repr(value)
    except ValueError:
        if isinstance(value, int):
            return str(as_decimal(value))
        if isinstance(value, list | tuple):
            items = ", ".join(map(shown, value))
            return f"[{items}]" if isinstance(value, list) else f"({items}{',' * (len(value) == 1)})"
        if hasattr(value, "denominator"):
            return f"Fraction({shown(value.numerator)}, {shown(value.denominator)})"
        raise
