//! The numbers by which the default chooses a method. They affect speed, and never a value.
//!
//! Work is counted in units of about a nanosecond. Each estimate says which time it stands for, or
//! which benchmark it was fitted to; `make compare ONLY=costs` measures most of the former. An allowance
//! is no measurement but a bound on wasted work, and says what it was set against. The notation is that
//! of docs/algorithms.md.

/// A linear function that was fitted to measured times.
pub struct Linear {
    pub constant: f64,
    pub slope: f64,
}

impl Linear {
    pub fn at(&self, x: f64) -> f64 {
        self.constant + self.slope * x
    }
}

/// A time for three generators, and the factor by which each further one multiplies it.
pub struct Exponential {
    pub for_three: f64,
    pub growth: f64,
}

/// The work of reading an invariant off the boxes or the Apéry set, as a multiple of building each.
#[derive(Clone, Copy)]
pub struct Shares {
    pub boxes: f64,
    pub apery: f64,
}

// Every choice of method.

/// What any call costs besides its counted work: the time of c(0) by `listing`.
pub const LEAST_CALL: u64 = 500;

/// A method may take this many times its estimate before the next one has a turn. It is
/// the factor by which the default may fall behind the best method.
pub const PATIENCE: f64 = 3.0;

/// The allowance for bounding the size of a large table beforehand, or for a method that may never
/// end: short enough for a refusal to come within a second.
pub const BEFORE_REFUSAL: u64 = 200_000_000;

/// The estimate of each method when a value is confirmed. Its first turn, which is [`PATIENCE`] times
/// this, is more than most small calls take.
pub const FIRST_CONFIRMING_TURN: f64 = 70_000.0;

/// From this many generators on, `masks` beats the other methods in a single call, on random small
/// semigroups. With fewer there is a closed form or a single relation, or for Δ(S) `euclid` is faster.
pub const MASKS_FROM_GENERATORS: usize = 3;
pub const DELTA_BY_MASKS_FROM_GENERATORS: usize = 4;

/// Up to this many generators the lattice usually wins in `make compare ONLY=methods`. With more,
/// relations come from the Apéry set.
pub const FEW_GENERATORS: usize = 6;

/// From this many leading monomials on, an index keeps them as slices of bits too, and Buchberger's
/// algorithm takes many S-pairs in a round.
pub const LEADS_BEFORE_SLICES: usize = 256;
pub const LEADS_BEFORE_ROUNDS: usize = 768;

/// A monomial is written into a slice for each level of each exponent. So the slices wait for this many
/// more monomials for each level of the mean exponent.
pub const LEADS_PER_LEVEL: usize = 8;

/// The searches that settle an S-pair, and the S-pairs of a rule, in a large basis. They tell when a
/// round is worth threads, and are on the high side, since a short round on one thread holds up the others.
pub const STEPS_PER_PAIR: usize = 12;
pub const PARTNERS_PER_LEAD: usize = 40;

/// A lattice of a lower rank is saturated in less time than its projections take to set up.
pub const LIFTING_FROM_RANK: usize = 4;

/// One pair of vectors in a step of a Graver basis, on average.
pub const GRAVER_PER_PAIR: usize = 15;

/// The search of the R-classes of one move's element, as a rule.
pub const CLASSES_PER_MOVE: usize = 1000;

/// The first allowance of the search of R-classes, for each move: about what a completion takes at the
/// least. With fewer moves than the second number, the completion has the first turn.
pub const CLASS_SEARCH_PER_MOVE: u64 = 30_000;
pub const CLASS_SEARCH_FROM_MOVES: usize = 32;

// The Apéry set, as a table or as boxes, and membership.

/// The Apéry set, for each residue and generator: the time of `apery` for a Frobenius number.
pub const APERY_PER_RESIDUE_AND_GENERATOR: u64 = 3;

/// From this many residues on, the Apéry set misses the cache, and takes a multiple of its counted
/// work: the time of `apery` against `boxes` for nine generators near 10^6.
pub const APERY_PAST_CACHE: i64 = 1 << 19;
pub const APERY_DELAY_PAST_CACHE: f64 = 3.0;

/// An Apéry set that costs less than a few calls is built without trying anything else.
pub const TRIVIAL_APERY: u64 = 2 * LEAST_CALL;

/// The Frobenius number or the genus: the time of `apery` for the genus from a kept set.
pub const TOTAL_PER_STRUCTURE: Shares = Shares { boxes: 0.0, apery: 0.1 };

/// The pseudo-Frobenius numbers, and the Betti elements. Fitted to `make compare ONLY=huge`.
pub const MAXIMAL_PER_STRUCTURE: Shares = Shares { boxes: 0.8, apery: 1.0 };
pub const BETTI_PER_STRUCTURE: Shares = Shares { boxes: 0.2, apery: 1.0 };

/// The least cost of `shifts`, and its cost for each class and generator: its time for the Frobenius
/// number. The Betti elements and c(S) take a multiple of the latter.
pub const SHIFTS_SETUP: f64 = 2500.0;
pub const SHIFTS_PER_CLASS_AND_GENERATOR: f64 = 120.0;
pub const BETTI_PER_SHIFTS: f64 = 3.0;

/// The default considers `shifts` only from this n_1 on, and where n_1 is past D² or this many times D.
/// Below the first the other methods are as quick, and below the second the threshold is seldom met.
pub const SHIFTS_FROM_MULTIPLICITY: i64 = 64;
pub const SHIFTS_FROM_SPANS: i64 = 8;

/// The allowance for finding the exact start of a formula when it is printed: too short to notice.
pub const START_OF_A_FORMULA: u64 = 50_000_000;

/// The allowance for each single call far out that confirms a formula, before a nearer n is taken.
pub const FAR_MEMBER: u64 = 50_000_000;

/// The least cost of the boxes: the time of `boxes` for the Frobenius number of ⟨4, 5, 6, 7⟩.
pub const BOXES_SETUP: u64 = 6000;

/// The factor by which each generator past about four slows the boxes, as a function of the digits
/// of n_1, and its ceiling. Fitted to `make compare ONLY=huge`, as the next two are.
pub const BOXES_GROWTH: Linear = Linear { constant: 0.6, slope: 0.78 };
pub const GREATEST_BOXES_GROWTH: f64 = 7.0;

/// Each further large random generator multiplies the leading monomials of the boxes by the first.
/// The second is the work of Buchberger's algorithm for each of them, as a function of their number.
pub const LEADS_GROWTH: f64 = 3.5;
pub const SIEVE_PER_LEAD: Linear = Linear { constant: 700.0, slope: 5.0 };

/// Buchberger's algorithm goes on while its number of leading monomials, and its work for them, are
/// within this factor of those of random generators.
pub const BOXES_SPREAD: f64 = 4.0;

/// Boxes that look dearer than the Apéry set are still tried, for this share of its work.
pub const BOXES_CHANCE: f64 = 0.125;

/// The first allowance for each choice of modulus: about the boxes of five random generators.
pub const BOXES_FIRST_TURN: u64 = 30_000;

/// Up to this many leading monomials, the count of the boxes costs about as much as the completion, so
/// it checks even a basis that is proved.
pub const LEADS_WORTH_A_COUNT: usize = 200;

/// How much slower the boxes are in integers of any size, as a function of the bits of an exponent.
pub const WIDE_PER_WORD: Linear = Linear { constant: 5.0, slope: 0.004 };

/// Buchberger's algorithm leaps to the end of a longer chain of rules that supersede each other.
pub const LONG_CHAIN: i64 = 8;

/// Past 2^62, the basis for Δ(S) is checked for a chain without end once it has this many rules.
pub const RULES_BEFORE_REFUSAL: u32 = 1 << 12;

/// An integer program takes over from the reduction to a normal form, or from listing the
/// factorizations of a Betti element, once that has taken about as long as the program would.
pub const NORMAL_FORM_BEFORE_PROGRAM: u64 = 30_000;
pub const FACTORIZATIONS_BEFORE_PROGRAM: usize = 64;

/// A search for one factorization may be exponential, so it gives way to the lattice after about
/// the time of a Gröbner basis for eight generators.
pub const MEMBERSHIP_SEARCH: u64 = 20_000_000;

/// If that search is expected to end within this many integer programs, it gets the time of one
/// before a program takes over. Otherwise it gets a share of that.
pub const PROGRAMS_PER_HOPEFUL_SEARCH: f64 = 30.0;
pub const SHARE_OF_DOUBTFUL_SEARCH: f64 = 0.1;

// The sieve. The estimates are fitted to `make compare ONLY=many`.

/// One tile; one moved stretch of earlier words, besides a unit for every so many of those; and one
/// element of the Apéry set.
pub const SIEVE_PER_TILE: usize = 40;
pub const SIEVE_PER_STRETCH: usize = 3;
pub const SIEVE_WORDS_PER_UNIT: usize = 6;
pub const SIEVE_PER_RESIDUE: usize = 3;

/// Where the sieve of random generators ends, in units of their mean, as a function of the length up to
/// which they have n_1 sums. Past the second length, the round robin is always faster.
pub const SIEVE_END_PER_LENGTH: Linear = Linear { constant: 1.0, slope: 1.3 };
pub const SIEVE_LONGEST_SUM: usize = 2000;

/// Relations can make F far greater than expected. So the sieve gets only this share of the work of the
/// Apéry set or of another rival, and beside the boxes only this multiple of its own estimate.
pub const SIEVE_CHANCE: f64 = 0.5;
pub const SIEVE_SPREAD: f64 = 4.0;

/// From this many generators on, `sieve` is tried for ω(S) and t(S). The second is the cost of its
/// offsets, as a function of that of the sieve itself.
pub const OFFSETS_FROM_GENERATORS: usize = 4;
pub const OFFSETS_PER_SIEVE: Linear = Linear { constant: 1000.0, slope: 2.0 };

/// The rows of dividing atoms beat a plain test of each graph from this work of the Apéry set on. A
/// thread takes the second number of their bits at a time.
pub const ROWS_FROM_APERY: u64 = 300;
pub const ROWS_PER_TASK: usize = 1 << 18;

/// The tables of least factorizations for a presentation, for each integer, as a function of k.
pub const ENDS_PER_INTEGER: Linear = Linear { constant: 6.0, slope: 0.1 };

// Integer programs and their rivals. The estimates are fitted to `make compare ONLY=programs`.

/// Membership, and one greatest length, by `programs`.
pub const ONE_PROGRAM: Exponential = Exponential { for_three: 2600.0, growth: 1.55 };
pub const ONE_OPTIMUM: Exponential = Exponential { for_three: 5000.0, growth: 1.7 };

/// Past this many possible lengths, finding the greatest takes twice as long.
pub const MANY_LENGTHS: f64 = 1000.0;

/// One factorization in a list by `programs`, for each generator. Past so many generators, each
/// further one multiplies that by a factor, for the branches that hold no solution.
pub const WALK_PER_POINT: f64 = 50.0;
pub const WALK_FLAT_UP_TO: usize = 6;
pub const WALK_GROWTH: f64 = 1.45;

/// The depth-first search for factorizations: one branch; and, for each residue and generator, the
/// Apéry sets that prune it, with the fruitless branches that it takes before it builds them.
pub const SEARCH_PER_BRANCH: f64 = 16.0;
pub const PRUNING_PER_RESIDUE: f64 = 11.0;

/// ω(n) by `programs` for three generators, and the factor by which each further generator slows it,
/// as a function of the square root of the digits of n_1.
pub const BULLETS_FOR_THREE: f64 = 12_000.0;
pub const BULLETS_GROWTH: Linear = Linear { constant: 2.5, slope: 1.2 };

/// ω by `passes` with three generators, for each integer from −F on, and the factor by which each
/// further generator slows that.
pub const PASSES_PER_INTEGER: f64 = 0.5;
pub const PASSES_GROWTH: f64 = 2.0;

/// t(S) by `apery`, and the thresholds of c(n) apart from their Gröbner basis, for each residue and
/// pair of generators. The residues of the thresholds are modulo n_k.
pub const TAME_PER_RESIDUE: f64 = 30.0;
pub const THRESHOLDS_PER_RESIDUE: f64 = 7.0;

/// Δ(n) by a search above the leading monomials: so many times Δ(S) by `lattice`, and so many
/// greatest lengths.
pub const BASES_PER_LEADS_SEARCH: f64 = 1.5;
pub const OPTIMA_PER_LEADS_SEARCH: f64 = 10.0;

/// The estimate of `programs` for Δ(S), as a multiple of that of `lattice`: high on most lattices,
/// where both are slow on the same inputs, and low on skewed ones.
pub const WITNESSES_PER_LATTICE: f64 = 200.0;
pub const WITNESSES_PER_SKEWED_LATTICE: f64 = 1.5;

/// A lattice is skewed if its reduced basis has vectors whose sizes differ by more than this factor.
/// For Δ(S), that is tested only if the methods without a lattice would cost so many integer programs.
pub const SKEWED: f64 = 100.0;
pub const WORTH_A_LOOK: f64 = 20.0;

/// From this many generators on, `programs` for Δ(S) overtakes `lattice` as the generators grow. It
/// then takes this many times what ω(n) does.
pub const WITNESSES_FROM_GENERATORS: usize = 7;
pub const WITNESSES_PER_BULLET: f64 = 2.0;

/// The corners outgrow the caches at about this D, and each further digit adds twice their time.
/// Past so many generators, their time also grows in proportion to that number.
pub const CORNERS_IN_CACHE: f64 = 5000.0;
pub const CORNERS_FLAT_UP_TO: f64 = 6.0;

// Factorizations, their counts, and the Möbius function.

/// The iterator skips fruitless branches by integer programs where the Apéry sets that prune them
/// would cost more than this, which a user might notice.
pub const PRUNING_BEFORE_LEAPS: u64 = 1 << 22;

/// The floor sums that count over three generators, for each bit of n_2; and how many runs of
/// factorizations the depth-first search finds in about their time.
pub const FLOOR_SUMS_PER_BIT: u64 = 400;
pub const RUNS_PER_FLOOR_SUM: i64 = 256;

/// For a denumerant ideal: one vector through the heap of the search; and the number of denumerants
/// by which bisection finds one generator, with some to spare.
pub const IDEAL_PER_FACTORIZATION: u64 = 100;
pub const IDEAL_COUNTS_PER_CLASS: u64 = 12;

/// For the Möbius function: finding one divisor; and one term of the recurrence, while its values
/// have few digits.
pub const MOEBIUS_PER_DIVISOR: u64 = 500;
pub const MOEBIUS_PER_TERM: u64 = 15;

/// The Möbius function is taken from the Betti degrees for at most this many generators; and term by
/// term from them up to this many times the least Betti element, past which few terms are 0.
pub const MOEBIUS_BY_BETTI_UP_TO: usize = 8;
pub const SPARSE_MOEBIUS_REACH: i128 = 32;

/// Volumes misjudge a skewed lattice, so an element is tried for having few factorizations whatever
/// they say: for the work of this many integer programs, or with more generators for this much work.
pub const PROGRAMS_FOR_FEW: f64 = 64.0;
pub const SEARCH_FOR_FEW: f64 = 6e6;

/// Betti degrees: each set of generators in each class of the Apéry set; and the cost from the boxes,
/// in units of the boxes themselves.
pub const RESOLUTION_PER_FACE: f64 = 10.0;
pub const RESOLUTION_IN_BOXES: f64 = 8.0;

/// The adjustment and the splits of its members, for each class and each generator.
pub const ADJUSTMENT_PER_STEP: f64 = 40.0;

/// The bullets of an affine element with a factorization longer than this are first bounded from below.
pub const BULLETS_BOUNDED_FROM: i128 = 256;

/// A Graver basis of k integers is first bounded from below if k^4 times the greatest reaches this.
pub const GRAVER_BOUNDED_FROM: usize = 1 << 24;

/// One ω in an arithmetic progression, for each generator.
pub const OMEGA_PER_TERM: usize = 200;

// Length sets and delta sets.

/// The corners. For each class: the time of `corners` for one greatest length, over D. Before the
/// first: half the time of that call for ⟨3, 4, 5⟩.
pub const CORNERS_PER_CLASS: u64 = 70;
pub const CORNERS_SETUP: u64 = 200;

/// The possible lengths that are tested in the time that one corner takes to give its own.
pub const POINTS_PER_CORNER: usize = 8;

/// One least or greatest length from the corners.
pub const EXTREME_BY_CORNERS: u64 = 150;

/// Listing the few factorizations of one element: the time of `listing` for L(60) in ⟨6, 9, 20⟩.
pub const LISTING_ONE_ELEMENT: u64 = 1000;

/// Storing and sorting the length of one listed factorization.
pub const LISTED_LENGTH: f64 = 12.0;

/// With a smaller allowance than this, a listing would end before its first factorization.
pub const LEAST_LISTING_CREDIT: u64 = 400;

/// The programs that find a length set with few runs, however long those are. Whether it has few is
/// not known beforehand, so they get this share of the work of the next best method.
pub const PROGRAMS_FOR_FEW_RUNS: f64 = 100.0;
pub const SHARE_FOR_FEW_RUNS: f64 = 0.25;

/// A union of length sets: by residues, for each class and generator; by its definition, for the
/// length set of one element and for each sum that is formed on the way to the elements.
pub const UNION_PER_CLASS: f64 = 12.0;
pub const UNION_PER_ELEMENT: f64 = 1000.0;
pub const UNION_PER_SUM: f64 = 10.0;

/// Whether one set of generators is the support of a factorization.
pub const SUPPORT_PER_SET: f64 = 2000.0;

/// Listing stands in for a method that has refused its memory only if it is expected to take no longer
/// than this, a few minutes.
pub const LONGEST_LISTING: f64 = 3e11;

/// A length set that is out of reach of the corners is listed if that is expected to take no longer
/// than this, which is about what filling a tenth of a usual budget would.
pub const LONGEST_WALK: f64 = 3e10;

/// A table is computed by the recurrence from 0, or from the periodic sets, if at least one in this
/// many of the values that those compute is wanted.
pub const LEAST_SHARE_OF_TABLE: i64 = 8;

/// One Δ(n) from the corners: the time of a table below N* by `corners`, over its length. Besides
/// that, each irregular point: the time of Δ(n) from kept corners, over its points.
pub const DELTA_PER_ELEMENT: u64 = 120;
pub const DELTA_PER_POINT: u64 = 6;

/// The Gröbner basis for Δ(n) may never end, so it gets a few seconds, or 100 times its estimate.
pub const LEADS_BEFORE_REFUSAL: f64 = 3e9;

/// Any method for Δ(S), before its first step: the time of `heights` for ⟨4, 5, 6, 7⟩.
pub const DELTA_SETUP: f64 = 1000.0;

/// Δ(S) by `heights`, for each column, as a function of k; and by `corners`, for each class, as a
/// function of the square of the digits of D. Fitted to `make compare ONLY=methods`.
pub const HEIGHTS_PER_COLUMN: Linear = Linear { constant: 0.7, slope: 0.04 };
pub const DELTA_BY_CORNERS_PER_CLASS: Linear = Linear { constant: 30.0, slope: 12.0 };

/// Δ(S) by `lattice` for three generators, and the factor by which each further one slows it, as a
/// function of the digits of n_1. The factor is fitted in the same way.
pub const LATTICE_FOR_THREE: f64 = 8000.0;
pub const LATTICE_GROWTH: Linear = Linear { constant: 2.3, slope: 0.65 };

/// Where `heights` may end early for Δ(S), it first gets this many times the estimate for that case.
pub const HEIGHTS_GLANCE: f64 = 1.5;

// Catenary and tame degrees, ω, and witnesses.

/// The least cost of the thresholds: the time of c(60) in ⟨6, 9, 20⟩ by `lattice`. A loop over
/// elements is given a table, of any invariant, only once it has itself cost this much.
pub const LEAST_THRESHOLDS: u64 = 15_000;

/// Counting factorizations in order to choose a method gets a few times that. If it does not end,
/// the thresholds get a trial, and then the count a longer one.
pub const BRIEF_COUNT: u64 = 50_000;
pub const BRIEF_THRESHOLDS: u64 = 5_000_000;
pub const LONG_COUNT: u64 = 20_000_000;

/// t(n) by `programs`, and the share of that which each later element of a table takes.
pub const TAME_BY_PROGRAMS: Exponential = Exponential { for_three: 250_000.0, growth: 2.4 };
pub const TAME_PER_LATER_ELEMENT: f64 = 0.1;

/// The thresholds of t(n), as a multiple of those of c(n).
pub const TAME_PER_THRESHOLDS: f64 = 4.0;

/// The default gives c(n) and t(n) to the method `search` from this many generators on, and t(n) only up
/// to this n_k, since each vector has rows of several times n_k bits.
pub const DEGREE_SEARCH_FROM_GENERATORS: usize = 7;
pub const TAME_SEARCH_UP_TO: i64 = 1 << 22;

/// t(n) by `search`: what a row costs besides its words, and the first turn of a target.
pub const TAME_SEARCH_PER_ROW: f64 = 30.0;
pub const TAME_SEARCH_FIRST_TURN: u64 = 100_000;

/// Up to this many times c n_k, that search takes the element whole, and not modulo a repeated atom.
pub const TAME_SEARCH_NEAR: i64 = 4;

/// The set of catenary degrees is first sought by programs, if the thresholds cost as much as this many.
pub const CATENARY_DEGREES_SEARCHES: f64 = 100.0;

/// The adjacent degree of an element for three generators, where a few layers settle it.
pub const ADJACENT_BY_LAYERS: f64 = 50_000.0;

/// c(n) by `search`, for each residue of n_1 and each triple of generators, where its bounds meet.
/// Elsewhere it needs a Gröbner basis too, so before `programs` it gets only a share of the work of that.
pub const CATENARY_SEARCH_PER_RESIDUE: f64 = 2.0;
pub const SEARCH_BEFORE_PROGRAMS: f64 = 0.125;

/// For three generators, the leads of the basis that is ordered by length get this much first: twice
/// what they take for random ones.
pub const LENGTH_LEADS_FOR_THREE: u64 = 16_000;

/// A table of degrees for two generators is by formula if it has fewer than this many values for each
/// residue of the thresholds, or if those would have more residues than fit in a cache.
pub const FORMULAS_PER_RESIDUE: u64 = 64;
pub const THRESHOLDS_IN_CACHE: i64 = 1 << 18;

/// c(S) by `betti` and by `sieve`, as multiples of the time of the Apéry set; and the work below which
/// the latter runs with no trial of the lattice.
pub const BETTI_PER_APERY: u64 = 20;
pub const ROWS_PER_APERY: u64 = 6;
pub const TRIVIAL_BETTI: u64 = 8 * LEAST_THRESHOLDS;

/// The lattice gets this much for c(S) on nearly arithmetic generators, before the boxes: about the
/// time of those for ⟨1001, 1211, 1421, 1631, 2841⟩.
pub const LATTICE_GLANCE: u64 = 75_000;

/// From this many random generators of this size, `lattice` finds c(S) soonest. Generators with
/// short relations have few boxes, so the boxes first get its allowance divided by the third number.
pub const LATTICE_FIRST_FROM_GENERATORS: usize = 9;
pub const LATTICE_FIRST_FROM_MULTIPLICITY: i64 = 1 << 14;
pub const LATTICE_PER_GLANCE_AT_BOXES: u64 = 64;

/// Relations come from the Apéry set only if that takes a few milliseconds at most.
pub const APERY_FOR_RELATIONS: u64 = 1 << 22;

/// One column of the heights, where each is read by itself: the time of `heights` for the adjacent
/// catenary degree, over its columns.
pub const HEIGHTS_ONE_BY_ONE: f64 = 30.0;

/// The least cost of ω by `passes`: the time of ω(1) in ⟨2, 3⟩.
pub const PASSES_SETUP: i128 = 4000;

/// One value of ω by `formula`, in units of the time that `passes` take for each integer up to n_1 n_2.
pub const OMEGA_FORMULA_IN_PASSES: i128 = 1000;

/// The search for a factorization of a given length gets the time of this many greatest lengths by
/// `programs`. Those then take over, and need that time once for each generator.
pub const LAYER_SEARCH: u64 = 2;

/// The first element with each difference by `heights`, for each column; and the least offset of a
/// bullet by `apery`, for each residue and generator. Both are from `make compare ONLY=witnesses`.
pub const FIRSTS_PER_COLUMN: f64 = 4.0;
pub const OFFSETS_PER_RESIDUE: f64 = 20.0;

// Affine monoids.

/// Listing the elements below an affine element, where another method can take over: about the time
/// of a Gröbner basis for [`FEW_GENERATORS`].
pub const AFFINE_LISTING: u64 = 5_000_000;

/// Preparing an integer program for an affine element: the least, and the part for each cube of the
/// number of atoms. They are about its times for `rand(2, 6, 10)` and `edges(10)` of the comparisons.
pub const LEAST_PROGRAM: f64 = 15_000.0;
pub const PROGRAM_PER_CUBE: f64 = 15.0;

/// For an affine element, a Gröbner basis waits for this many programs, which is more than an optimum
/// takes. With many atoms its estimate says little, so it then has a turn after about a second.
pub const PROGRAMS_BEFORE_BASIS: f64 = 200.0;
pub const BASIS_AT_LAST: f64 = 1e9;

/// The reverse search, for each factorization and atom; and noting the length of a factorization.
pub const REVERSE_SEARCH: f64 = 50.0;
pub const LENGTH_PER_POINT: f64 = 30.0;

/// Where a count or a length set has no memory for its best method, the factorizations are visited only
/// if that should take less than about ten seconds.
pub const WALK_BEFORE_REFUSAL: f64 = 1e10;

/// So many lengths of a divisor cost as much as listing it.
pub const LENGTHS_PER_DIVISOR: f64 = 4.0;

/// Fresh memory for one cell of a grid.
pub const GRID_PER_CELL: f64 = 3.0;

/// Years of work. An estimate stops here, so that its method keeps a place in the queue.
pub const HOPELESS: f64 = 1e17;

/// Barvinok's count for k integers takes (k − 1)² times this, times a factor of 1 + b / `CONES_BITS`
/// for each but one of them, where they have b bits. That is a fit for 4 to 9 generators of 7 to 60
/// bits, with 8 primes. Each prime must also be found.
pub const CONES_PER_SQUARE: f64 = 600.0;
pub const CONES_BITS: f64 = 5.0;
pub const CONES_PER_PRIME: f64 = 25_000.0;

/// Where no other method fits, the default starts that count if it expects to end within ten minutes.
pub const CONES_BEFORE_REFUSAL: u64 = 600_000_000_000;

/// A list of divisors that reaches this length is checked against a bound on its final length.
pub const DIVISORS_BEFORE_BOUND: usize = 4096;

/// The first allowance of the numerical methods on a ray with large generators, and then of the affine
/// ones: about ω(S) for six generators by `programs`.
pub const RAY_TURN: u64 = 30_000_000;

/// ω of an element by `closure` gets this much for each atom of a factorization, which is less than
/// `bullets` takes to add one atom.
pub const CLOSURE_BEFORE_STEP: u64 = 50;

/// The test for a full monoid, for each coordinate of each atom: some ten times what the block monoids
/// of the groups up to order 16 take. The search for symmetries is part of it, and gets a quarter.
pub const FULLNESS_PER_ATOM: u64 = 20_000;
pub const SYMMETRY_PER_ATOM: u64 = 5000;

/// The walk over the vectors that are above no atom, for each coordinate of each atom: some five times
/// what the block monoids of the groups up to order 32 take.
pub const FREE_VECTORS_PER_ATOM: u64 = 5000;

/// The first allowance of the search for one length in a full monoid: about what the random walk has
/// spent on it by then.
pub const FIRST_LENGTH_SEARCH: u64 = 100_000;

/// The search for ρ_k in a block monoid may never end, so the default gives it about ten seconds.
pub const SEARCH_BEFORE_UNSETTLED: u64 = 10_000_000_000;

/// The lattice methods in a full monoid, for each fourth power of the number of atoms: a tenth of the
/// time of c(M) for the block monoid of C2 × C4. The covers get this much before the two take turns.
pub const LATTICE_IN_FULL: f64 = 10.0;

/// The factor by which each further atom slows the Gröbner bases of an affine monoid with small
/// coordinates: the times of Δ(M) in `make compare ONLY=monoids`.
pub const AFFINE_GROWTH: f64 = 3.0;

// Tables at integers that are not consecutive.

/// The most integers for each entry at which their whole stretch is computed at once. That then takes
/// about the memory of the entries one by one.
pub const STRETCH_PER_ENTRY: usize = 8;

/// The allowance for entries one by one, for each integer of their stretch: about the time of an
/// entry of the dearer tables, those of the elasticity and the Möbius function.
pub const STRETCH_PER_INTEGER: u64 = 200;

// Sweeps.

/// One small semigroup on bit masks, and by other methods: the time of a tally at genus 20, of Δ and
/// of the Betti elements, over its count.
pub const SMALL_SEMIGROUP: u64 = 100;
pub const SWEPT_SEMIGROUP: u64 = 20_000;

/// One semigroup of a walk with no loop in its invariants, and what a row adds: the time of a tally of
/// the multiplicity at genus 30, and of the rows, over its count.
pub const WALKED_SEMIGROUP: u64 = 10;
pub const SWEPT_ROW: u64 = 400;

/// The estimate for any other semigroup, for each unit of k n_k: about the time of c(S) by `betti`,
/// with room for dearer invariants.
pub const WORK_PER_UNIT_OF_GENERATORS: u64 = 3 * BETTI_PER_APERY * APERY_PER_RESIDUE_AND_GENERATOR;

/// The work that a thread takes at a time: a hundred times that of handing it over, and still short
/// enough to be shared evenly.
pub const WORK_PER_TASK: u64 = 4_000_000;
