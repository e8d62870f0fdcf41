"""What goes in, what comes out, and how monoids behave as objects."""

import copy
import gc
import itertools
import pickle
import random
import sys
import weakref
from fractions import Fraction
from pathlib import Path

import numpy
import pandas
import pytest

import nsfact
from nsfact import AffineMonoid, Generators, NumericalSemigroup, RaggedTable, Record

S = NumericalSemigroup(6, 9, 20)


class Foreign:
    """As Sage's integers are, no `int`."""

    def __init__(self, value):
        self.value = value

    def __index__(self):
        return self.value


def naive_factorizations(generators, n):
    vectors = itertools.product(*(range(n // g + 1) for g in generators))
    return {a for a in vectors if sum(x * g for x, g in zip(a, generators, strict=True)) == n}


def test_results_match_the_definitions():
    choose = random.Random(17)
    for _ in range(20):
        generators = [choose.randint(4, 15) for _ in range(3)]
        L, table = Generators(generators), []
        for n in range(45):
            expected = naive_factorizations(generators, n)
            assert set(L.factorizations(n)) == set(L.factorization_iterator(n)) == expected
            table.append(sorted({sum(a) for a in expected}))
        assert L.length_set_table(range(45)) == table


@pytest.mark.parametrize("make", [int, Foreign, numpy.int8, numpy.int64, numpy.uint64])
def test_any_integers_go_in(make):
    assert NumericalSemigroup(make(6), make(9), make(20)) == NumericalSemigroup(map(make, [6, 9, 20])) == S
    assert NumericalSemigroup(make(1)).generators() == [1]
    assert S.delta_set(make(60), threads=make(1)) == [1, 4]
    assert make(60) in S
    assert S.omega_table([make(58), make(59)]).tolist() == [13, 18]
    assert (make(2), make(2)) in AffineMonoid([(make(1), make(1))])
    assert len(nsfact.sweep("genus", genus=make(3))) == 4


def test_arrays_go_in():
    assert NumericalSemigroup(numpy.array([6, 9, 20], dtype="uint16")) == S
    assert NumericalSemigroup(numpy.array([1])) == NumericalSemigroup(1)
    assert AffineMonoid(numpy.eye(2, dtype=int)).generators() == [(0, 1), (1, 0)]
    assert S.omega_table(numpy.arange(998, 1001)).tolist() == [173, 168, 170]
    assert nsfact.catenary_degree_of_set(numpy.array(S.factorizations(60))) == 7
    assert [row.genus for row in nsfact.sweep("genus", numpy.array([[2, 3], [3, 4]]))] == [1, 3]


@pytest.mark.parametrize("bits", [0, 8, 31, 62, 63, 64, 126, 127, 128, 135, 136, 20000])
def test_integers_cross_exactly_at_every_width(bits):
    N = NumericalSemigroup(1)
    for n in (2**bits - 1, 2**bits, 2**bits + 1):
        assert N.max_length(n) == N.max_length(Foreign(n)) == n
        assert (-n in N) == (n == 0)
    assert NumericalSemigroup(2, 2**bits * 2 + 1).generators() == [2, 2**bits * 2 + 1]


def test_results_have_pythons_types():
    assert type(S.genus()) is int
    assert S.contains(43) is False
    assert S.elasticity() == Fraction(10, 3) == 3 + S.elasticity() % 1
    assert {Fraction(20, 6): 1}[pickle.loads(pickle.dumps(S.elasticity()))]
    assert S.min_length(43) is None
    assert S.factorizations(18) == [(3, 0, 0), (0, 2, 0)]
    assert S.shortest_factorization(60) in S.factorizations(60)
    assert S.omega_witness(60).bullet in S.bullets(60)
    assert NumericalSemigroup(1).factorizations(2**70) == [(2**70,)]
    assert NumericalSemigroup(2**70, 2**70 + 1).minimal_presentation() == [[(0, 2**70), (2**70 + 1, 0)]]


def test_records_have_named_fields():
    form = S.delta_form()
    assert form.from_ == form["from"] == 135
    assert {"from_", "top"} < set(dir(form))
    assert repr(S.delta_periodicity()) == "Record(paper_bound=144, dissonance=91, period=20)"
    with pytest.raises(AttributeError, match="no field 'period'; it has from, top, bottom"):
        _ = form.period


def test_a_result_is_the_callers_own():
    S.delta_set().append(9)
    S.omega_table(range(1000, 1001))[0] = 0
    assert (S.delta_set(), S.omega_table(range(1000, 1001))[0]) == ([1, 2, 3, 4], 170)


def test_tables_are_arrays_on_the_librarys_memory():
    table = S.omega_table(range(10**5))
    assert (table.dtype, table.flags.owndata, table[1000]) == (numpy.int64, False, 170)
    ragged = S.factorization_table(range(61))
    values, offsets = ragged.values, ragged.offsets
    del ragged
    gc.collect()
    S.factorization_table(range(1, 62))
    assert (values.flags.owndata, offsets.flags.owndata, offsets.dtype) == (False, False, numpy.intp)
    assert values[offsets[60] :].tolist() == [list(a) for a in S.factorizations(60)]


def test_tables_stay_exact_past_64_bits():
    far = range(10**30, 10**30 + 3)
    assert S.omega_table(far).dtype == object
    assert S.omega_table(far).tolist() == [S.omega_primality(n) for n in far]
    assert S.delta_table(far) == [S.delta_set(n) for n in far]
    assert S.denumerant_table(range(10**15, 10**15 + 1))[0] == S.denumerant(10**15) > 2**64
    assert NumericalSemigroup(1).factorization_table(far) == [[(n,)] for n in far]
    assert NumericalSemigroup(1).factorization_table(far).values.shape == (3, 1)


def test_a_long_table_of_fractions_has_each_in_its_place():
    elements = range(44, 8000)
    ends = zip(S.max_length_table(elements).tolist(), S.min_length_table(elements).tolist(), strict=True)
    assert S.elasticity_table(elements).tolist() == list(itertools.starmap(Fraction, ends))


def test_a_ragged_table_is_a_sequence():
    table = S.length_set_table(range(58, 61))
    assert (table[-1], table[:2], table[numpy.int8(0)]) == ([3, 7, 8, 9, 10], [[4, 5], [6, 7]], [4, 5])
    assert list(reversed(table))[-1] == [4, 5]
    assert [6, 7] in table
    assert table != [[4, 5]] and table != 5
    assert len(S.delta_table(range(0))) == len(S.omega_table([])) == 0
    assert repr(S.delta_table(range(10**4))).startswith("<RaggedTable of 10000 lists")
    with pytest.raises(IndexError, match="3 entries"):
        table[3]


def test_factorizations_iterate_lazily():
    assert list(S.factorization_iterator(6000)) == S.factorizations(6000)
    assert list(S.factorization_iterator(43)) == []
    first = list(itertools.islice(S.factorization_iterator(6 * 10**40), 100))
    assert first[99] == (10**40 - 297, 198, 0)
    with pytest.raises(TypeError):
        S.factorization_iterator("60")


def test_monoids_compare_hash_and_print():
    M = AffineMonoid([(2, 0), (0, 2), (2, 2)])
    monoids = [S, Generators(6, 9, 20), Generators(9, 6, 20), M, NumericalSemigroup(2, 10**30 + 1)]
    again = [eval(repr(monoid), vars(nsfact)) for monoid in monoids]
    assert [[a == b for b in again] for a in monoids] == numpy.eye(5, dtype=bool).tolist()
    assert len({*monoids, *again, NumericalSemigroup(20, 9, 6, 12)}) == 5
    assert S != [6, 9, 20]
    assert S._repr_latex_() == r"$\langle 6, 9, 20 \rangle$"
    assert M._latex_() == r"\langle (0, 2), (2, 0) \rangle"
    assert weakref.ref(S)() is S


def test_weights_never_go_to_other_generators_than_were_typed():
    T, by_generator = NumericalSemigroup(20, 9, 6), {20: 1, 9: 0, 6: 0}
    for same in (T, copy.copy(T), copy.deepcopy(T), pickle.loads(pickle.dumps(T))):
        with pytest.raises(ValueError, match="ambiguous.*mapping.*ascending.*Generators"):
            same.weighted_length_set(60, [1, 0, 0])
        assert same == S and same.weighted_length_set(60, iter([1, 1, 1])) == S.length_set(60)
    foreign = {Foreign(generator): weight for generator, weight in by_generator.items()}
    for monoid in (S, T, Generators(9, 20, 6, 9)):
        for weights in (by_generator, foreign, pandas.Series(by_generator)):
            assert monoid.weighted_length_set(60, weights) == [0, 3]
    assert S.weighted_length_set(60, pandas.Series([0, 0, 1])) == [0, 3]
    assert Generators(20, 9, 6).weighted_length_set(60, [1, 0, 0]) == [0, 3]


def test_integers_print_past_pythons_limit_on_digits():
    n = 7**9000
    T, limit = NumericalSemigroup(2, n), sys.get_int_max_str_digits()
    record = Record(a=[(n,), (-n, 1)], b=Fraction(n, 2), c=None)
    results = [T, record, T.betti_elements(), NumericalSemigroup(1).length_set_table(range(n, n + 1))]
    texts = [*map(repr, results), *map(str, results), T._repr_latex_()]
    assert 0 < sys.get_int_max_str_digits() == limit < 7000
    sys.set_int_max_str_digits(0)
    try:
        assert texts == [*map(repr, results), *map(str, results), rf"$\langle 2, {n} \rangle$"]
    finally:
        sys.set_int_max_str_digits(limit)


def test_kept_work_can_be_capped_and_dropped():
    T = NumericalSemigroup(101, 130, 177, 190)
    T.forget()
    T.omega_form(keep=0)
    assert T.kept_bytes() == 0
    T.omega_form()
    assert T.kept_bytes() > 0
    T.forget()
    assert T.kept_bytes() == 0


def test_calls_leak_no_objects():
    def calls():
        for _ in range(300):
            S.omega_form(), S.factorizations(600), S.delta_table(range(9)), S.omega_primality(10**50), S.elasticity()
            nsfact.sweep("delta_set", [[2, 3]], tally=True)
        gc.collect()
        return sys.getallocatedblocks()

    # A leak shows in every round, and a cache that is still filling does not.
    blocks = [calls() for _ in range(4)]
    assert min(after - before for before, after in zip(blocks[:-1], blocks[1:], strict=True)) < 100


def stored_objects():
    return [
        S,
        NumericalSemigroup(10**30, 10**30 + 1),
        Generators(4, 2, 6),
        AffineMonoid([(0, 2), (1, 1), (2, 0)]),
        nsfact.AffineGenerators([(2, 0), (1, 0)]),
        Record(dissonance=103, period=1),
        S.factorization_table(range(18, 20)),
    ]


@pytest.mark.parametrize("protocol", range(2, pickle.HIGHEST_PROTOCOL + 1))
def test_everything_pickles(protocol):
    objects = stored_objects()
    assert pickle.loads(pickle.dumps(objects, protocol)) == copy.deepcopy(objects) == objects
    method, function, picture = pickle.loads(pickle.dumps([S.delta_set, nsfact.r_classes, S.plot_delta()], protocol))
    assert (method(60), function, picture.svg) == ([1, 4], nsfact.r_classes, S.plot_delta().svg)


def test_the_stored_pickle_still_loads():
    *objects, picture = pickle.loads((Path(__file__).parent / "stored/1.pickle").read_bytes())
    assert objects == stored_objects()
    assert [type(item) for item in objects[-2:]] == [Record, RaggedTable]
    assert repr(picture) == "<Picture NumericalSemigroup(6, 9, 20).plot_delta(range(60, 61))>"


def test_a_pickle_of_a_later_format_is_refused(monkeypatch):
    with monkeypatch.context() as later:
        later.setattr(nsfact._stored, "FORMAT", 2)
        data = pickle.dumps(S)
    with pytest.raises(ValueError, match="format 2, which needs a later nsfact"):
        pickle.loads(data)
