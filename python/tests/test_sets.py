"""A set is a list, and a set too."""

import copy
import itertools
import json
import operator
import pickle
from pathlib import Path

import numpy
import pandas
import pytest

from nsfact import AffineMonoid, FiniteSet, NumericalSemigroup, r_classes, sweep

S = NumericalSemigroup(6, 9, 20)
SUBSETS = [list(members) for size in range(4) for members in itertools.combinations([1, 8, 2**70], size)]


def test_a_set_is_still_a_list():
    delta = S.delta_set()
    assert (repr(delta), str(delta), json.dumps(delta)) == ("[1, 2, 3, 4]",) * 3
    assert (delta[0], delta[-1], delta[1:3], delta + [9], [*reversed(delta)]) == (
        1,
        4,
        [2, 3],
        [1, 2, 3, 4, 9],
        [4, 3, 2, 1],
    )
    for other in ([1, 2, 3, 4], [4, 3, 2, 1], [1, 2], (1, 2, 3, 4), None):
        is_equal = other == [1, 2, 3, 4]
        assert (delta == other, other == delta) == (is_equal, is_equal)
        assert (delta != other, other != delta) == (not is_equal, not is_equal)
    assert (delta == numpy.arange(1, 5)).all()
    assert (delta - numpy.int64(1)).tolist() == [0, 1, 2, 3]
    assert numpy.arange(9)[delta].tolist() == pandas.Series(range(9))[delta].tolist() == delta


@pytest.mark.parametrize("name", ["eq", "ne", "le", "lt", "ge", "gt", "and_", "or_", "sub", "xor"])
def test_the_operators_are_those_of_sets_from_either_side(name):
    operation = getattr(operator, name)
    for left, right, other in itertools.product(SUBSETS, SUBSETS, [set, frozenset, FiniteSet]):
        expected = operation(set(left), set(right))
        found = operation(FiniteSet(left), other(right))
        assert found == operation(other(left), FiniteSet(right)) == expected
        if isinstance(expected, set):
            assert (type(found), list(found)) == (FiniteSet, sorted(expected))
            assert type(operation(other(left), FiniteSet(right))) is other


@pytest.mark.parametrize("name", ["le", "lt", "ge", "gt", "and_", "or_", "sub", "xor"])
def test_a_list_is_not_taken_for_a_set(name):
    for other in ([2], (2,), 2):
        for operands in ((S.delta_set(), other), (other, S.delta_set())):
            with pytest.raises(TypeError):
                getattr(operator, name)(*operands)


def test_a_set_hashes_as_a_frozenset_wherever_it_comes_from():
    M, far = AffineMonoid([(0, 2), (1, 1), (2, 0)]), range(6 * 10**30, 6 * 10**30 + 1)
    sets = [S.delta_set(), M.betti_elements(), S.delta_table(range(60, 61))[0], S.delta_table(far)[0]]
    sets += [
        S.compact_length_set(60).start,
        S.delta_form().top[0],
        NumericalSemigroup(2**70, 2**70 + 1).betti_elements(),
    ]
    sets += [row.delta_set for tally in (False, True) for row in sweep("delta_set", genus=3, tally=tally)]
    for found in sets:
        assert {frozenset(found): 1}[found] == {found: 1}[frozenset(found)] == 1


@pytest.mark.parametrize(
    "change",
    ["s.append(9)", "s.clear()", "s.extend([9])", "s.insert(0, 0)", "s.pop()", "s.remove(1)", "s.reverse()"]
    + ["s.sort(reverse=True)", "del s[0]", "s += [9]", "s *= 2", "s[0] = 0"],
)
def test_a_set_changes_as_a_list_does_until_it_is_hashed(change):
    own, plain = {"s": S.delta_set()}, {"s": [1, 2, 3, 4]}
    exec(change, own), exec(change, plain)
    assert own["s"] == plain["s"] != S.delta_set()

    key = S.delta_set()
    table = {key: 1}
    with pytest.raises(TypeError, match="has been hashed"):
        exec(change, {"s": key})
    assert table[S.delta_set()] == 1
    exec(change, {"s": copy.copy(key)})


def test_factorizations_are_a_set_in_their_own_order():
    expected = [(3, 0, 0), (0, 2, 0)]
    for found in (S.factorizations(18), S.factorization_table(range(18, 19))[0]):
        assert found == expected and found == set(expected) and found != expected[::-1]
        assert found & S.bullets(18) == set(expected) <= S.bullets(18)
    assert r_classes(expected) in ([{a} for a in order] for order in (expected, expected[::-1]))


def test_the_stored_pickle_of_sets_still_loads():
    loaded = pickle.loads((Path(__file__).parent / "stored/1-sets.pickle").read_bytes())
    assert loaded == [{1, 2, 3, 4}, S.compact_length_set(60), S]
    assert loaded[1].start == {3}
    with pytest.raises(ValueError, match="ambiguous"):
        loaded[2].weighted_length_set(60, [1, 0, 0])


@pytest.mark.parametrize("generators", [(6, 9, 20), (7, 10, 25), (5, 7), (1,)])
def test_a_compact_length_set_has_the_lengths(generators):
    T = NumericalSemigroup(generators)
    for n in filter(T.contains, range(0, 300, 7)):
        compact = T.compact_length_set(n)
        lengths = T.length_set(n)
        assert [length for length in range(-9, 310) if length in compact] == lengths
        for same in (lengths, list(lengths), set(lengths), dict(compact)):
            assert compact == same == compact and not (compact != same or same != compact)
        for other in (lengths[1:], lengths[:-1], lengths | {999}, set()):
            assert compact != other != compact and not (compact == other or other == compact)


def test_a_compact_length_set_takes_any_integer_and_other_records_take_none():
    compact = pickle.loads(pickle.dumps(S.compact_length_set(6 * 10**40)))
    assert (10**40 in compact, 10**40 + 1 in compact, numpy.uint8(8) in compact) == (True, False, False)
    assert compact and compact != {1} and list(compact) == ["start", "first", "last", "step", "finish"]
    with pytest.raises(TypeError, match="ambiguous"):
        len(compact)
    assert len(S.delta_form()) == 3
    assert numpy.int8(8) in S.compact_length_set(60)
    assert ("step" in compact, "period" in compact) == (True, False)
    for key, record in [(8.0, compact), (135, S.delta_form())]:
        with pytest.raises(TypeError):
            _ = key in record
