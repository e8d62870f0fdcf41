"""The classes, methods and options of release 1.1.0. It runs in an empty folder, and prints python.expected."""

import math
import pickle
import warnings
from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction
from pathlib import Path

import matplotlib.figure
import numpy
import pandas

import nsfact

# Later releases may add fields to a record.
FIELDS = """paper_bound dissonance period from top bottom difference low high offsets tables start first last step
    finish min_offsets max_offsets element shorter longer bullet second factorization atom"""


def plain(value):
    """A set is a list here, whatever its exact type."""
    if isinstance(value, dict):
        return {field: plain(value[field]) for field in FIELDS.split() if field in value}
    if isinstance(value, numpy.ndarray):
        return str(value.dtype), value.tolist()
    if isinstance(value, nsfact.RaggedTable):
        return [plain(entry) for entry in value], value.values.tolist(), value.offsets.tolist()
    if isinstance(value, nsfact.Picture):
        value.save("picture.svg")
        return "<svg" in Path("picture.svg").read_text(encoding="utf-8")
    if isinstance(value, list):
        return [plain(entry) for entry in value]
    return value


def call(subject, names, *arguments, **options):
    for name in names.split():
        print(f"{name}{arguments}: {plain(getattr(subject, name)(*arguments, **options))!r}")


def refused(error, function, *arguments, **options):
    try:
        function(*arguments, **options)
    except error:
        print("refused with", error.__name__)


def sweep(names, fields, **options):
    rows = nsfact.sweep(names, **options)
    print([[plain(getattr(row, field)) for field in fields.split()] for row in rows])


S = nsfact.NumericalSemigroup(6, 9, 20)
A = nsfact.AffineMonoid([(3, 0), (0, 3), (1, 1)])
G = nsfact.Generators(4, 2, 6)
V = nsfact.AffineGenerators([(3, 0), (1, 1), (0, 3), (2, 2)])
H = nsfact.NumericalSemigroup([2**41, 3**41, 5**41])

for monoid, element, table in [(S, 60, range(18, 21)), (A, (3, 3), (3, 3))]:
    call(monoid, "generators delta_set delta_regions omega_primality catenary_degree tame_degree elasticity")
    call(monoid, "equal_catenary_degree adjacent_catenary_degree monotone_catenary_degree homogeneous_catenary_degree")
    call(monoid, "betti_elements minimal_presentation all_minimal_relations is_uniquely_presented is_generic")
    call(monoid, "graver_basis primitive_relations delta_witnesses omega_witness catenary_witness tame_witness")
    call(monoid, "contains divisors delta_set omega_primality bullets catenary_degree tame_degree plot_graph", element)
    call(monoid, "equal_catenary_degree adjacent_catenary_degree monotone_catenary_degree factorizations", element)
    call(monoid, "denumerant maximal_denumerant length_set min_length max_length elasticity length_density", element)
    call(monoid, "length_counts omega_witness shortest_factorization longest_factorization", element)
    call(monoid, "delta_table omega_table catenary_table tame_table factorization_table denumerant_table", table)
    call(monoid, "length_set_table min_length_table max_length_table elasticity_table", table)
    call(monoid, "plot_delta plot_omega plot_catenary", table)
call(S, "frobenius_number pseudo_frobenius genus type adjustment length_density maximal_denumerant paper_delta_bound")
call(S, "delta_periodicity delta_form omega_form catenary_periodicity catenary_degrees catenary_form length_forms")
call(S, "plot_lengths plot_tame plot_elasticity")
call(S, "delta_union dynamic_bullets moebius", 60)
call(S, "denumerant_polynomial denumerant_ideal min_length compact_length_set shortest_factorization", 1)
call(S, "apery_set", 6)
call(S, "cover_map", 54, 6, (9, 0, 0))
call(S, "weighted_length_set", 60, [1, 0, -2])
call(S, "moebius_table", range(6, 10))
call(S, "omega_table", range(10**30, 10**30 + 2))
call(G, "generators delta_set elasticity graver_basis")
call(G, "factorizations denumerant length_set", 6)
call(V, "factorizations denumerant length_set", (3, 3))
call(H, "frobenius_number genus delta_set catenary_degree minimal_presentation")
call(nsfact.block_monoid([3]), "generators tame_degree")
call(nsfact.block_monoid([2, 2], elements=[(1, 0), (0, 1), (1, 1)]), "generators")
Z = [(2, 0, 1), (0, 3, 0), (5, 0, 0)]
call(nsfact, "r_classes catenary_degree_of_set tame_degree_of_set equal_catenary_degree_of_set", Z)
call(nsfact, "adjacent_catenary_degree_of_set monotone_catenary_degree_of_set", Z)

delta, lengths = S.delta_set(), S.compact_length_set(6 * 10**12)
print(delta, delta == [1, 2, 3, 4], delta[0], delta[-1], len(delta), 43 in S, S.delta_table(range(59, 62)))
print(plain(lengths.start), lengths.first, lengths.last, lengths["step"], plain(lengths.finish))
print(isinstance(S.omega_form(), nsfact.Record), S.delta_form().from_, S.delta_periodicity()["dissonance"])
print(S.elasticity() == Fraction(10, 3), S.delta_regions()[-1].high[-1] == math.inf, S.omega_primality(numpy.int64(60)))
print(next(a for a in S.factorization_iterator(6 * 10**20) if a[1] > 0))
for monoid in S, A, G, V, H:
    copy = pickle.loads(pickle.dumps(monoid))
    print(type(copy).__name__, copy == monoid, hash(copy) == hash(monoid), copy == S)
print(nsfact.NumericalSemigroup(20, 18, 9, 6) == S, nsfact.__version__.split(".")[0].isdigit())
for result in S.omega_form(), S.delta_table(range(59, 62)), delta:
    print(plain(pickle.loads(pickle.dumps(result))))

call(S, "delta_set", method="paper", confirm=True, memory=2**30, threads=2, keep=2**20, progress=lambda *_: None)
S.forget()
refused(TypeError, S.delta_set, 1.5)
refused(ValueError, nsfact.NumericalSemigroup, 4, 6)
refused(OverflowError, S.contains, 2 ** (2**26))
refused(MemoryError, S.factorizations, 10**6, memory=1000)
refused(nsfact.UnconfirmedError, S.delta_form, confirm=True)
print(issubclass(nsfact.DisagreementError, Exception))

axes = matplotlib.figure.Figure().subplots()
S.plot_delta(range(200)).draw(axes, color="black")
print(axes.has_data(), "<svg" in S.plot_omega()._repr_svg_())

for family in [
    {"genus": 2},
    {"genus": range(1, 4), "time_limit": 600},
    {"genus": 5, "part": (2, 3)},
    {"frobenius": 5},
    {"generators": 3, "up_to": 6},
    {"shifts": [0, 6, 9, 20], "over": range(21, 23)},
    {"monoids": [S, [3, 5, 7], A]},
]:
    sweep(["delta_set", "tame_degree"], "generators delta_set tame_degree error", **family)
sweep([], "generators", genus=3)
with ThreadPoolExecutor() as executor:
    sweep("delta_set", "delta_set count example error", genus=5, tally=True, executor=executor, parts=3)
frame = pandas.DataFrame(nsfact.sweep(["delta_set", "catenary_degree"], genus=3, tally=True))
print(list(frame.columns), frame["count"].tolist())
with warnings.catch_warnings(record=True) as caught:
    warnings.simplefilter("always")
    (row,) = nsfact.sweep("genus", monoids=[[4, 6]])
print(row.genus, isinstance(row.error, str), [warning.category.__name__ for warning in caught])
