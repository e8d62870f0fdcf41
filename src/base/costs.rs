//! The numbers by which the default chooses a method. They affect speed, and never a value.
//!
//! Work is counted in units of about a nanosecond. Each estimate says which time it stands for, or
//! which benchmark it was fitted to; `make compare ONLY=costs` measures most of the former. An allowance
//! is no measurement but a bound on wasted work, and says what it was set against.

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

// Estimates.

/// The Apéry set, for each residue and generator: the time of `apery` for a Frobenius number.
pub const APERY_PER_RESIDUE_AND_GENERATOR: u64 = 3;

/// c(S) by `betti`, as a multiple of the time of the Apéry set.
pub const BETTI_PER_APERY: u64 = 20;

/// The Frobenius number or the genus: the time of `apery` for the genus from a kept set.
pub const TOTAL_PER_STRUCTURE: Shares = Shares { boxes: 0.0, apery: 0.1 };

/// From this many residues on, the Apéry set misses the cache, and takes a multiple of its counted
/// work: the time of `apery` against `boxes` for nine generators near 10^6.
pub const APERY_PAST_CACHE: i64 = 1 << 19;
pub const APERY_DELAY_PAST_CACHE: f64 = 3.0;

/// The pseudo-Frobenius numbers. Fitted to `make compare ONLY=huge`, as the next one is.
pub const MAXIMAL_PER_STRUCTURE: Shares = Shares { boxes: 0.8, apery: 1.0 };

/// The Betti elements in the same way.
pub const BETTI_PER_STRUCTURE: Shares = Shares { boxes: 0.2, apery: 12.0 };

/// The boxes of the least semigroups: the time of `boxes` for the Frobenius number of ⟨4, 5, 6, 7⟩.
pub const BOXES_SETUP: u64 = 6000;

/// The factor by which each generator past about four slows the boxes, by the digits of n_1, and its
/// ceiling. Fitted to `make compare ONLY=huge`, as the next two are.
pub const BOXES_GROWTH: Linear = Linear { constant: 0.6, slope: 0.78 };
pub const GREATEST_BOXES_GROWTH: f64 = 7.0;

/// The factor by which each further large random generator multiplies the leads of the boxes.
pub const LEADS_GROWTH: f64 = 3.5;

/// Buchberger's algorithm for the boxes, for each leading monomial, by their number.
pub const SIEVE_PER_LEAD: Linear = Linear { constant: 700.0, slope: 5.0 };

/// The corners, for each class: the time of `corners` for one greatest length, over D.
pub const CORNERS_PER_CLASS: u64 = 70;

/// The corners of the least semigroups: half the time of that call for ⟨3, 4, 5⟩.
pub const CORNERS_SETUP: u64 = 200;

/// Any method for Δ(S), before its first step: the time of `heights` for ⟨4, 5, 6, 7⟩.
pub const DELTA_SETUP: f64 = 1000.0;

/// Δ(S) by `heights`, for each column, by the number of generators. Fitted to the times
/// of `make compare ONLY=methods`, as the next two are.
pub const HEIGHTS_PER_COLUMN: Linear = Linear { constant: 0.7, slope: 0.04 };

/// Δ(S) by `corners`, for each class, by the square of the digits of D.
pub const DELTA_BY_CORNERS_PER_CLASS: Linear = Linear { constant: 30.0, slope: 12.0 };

/// The factor by which each further generator slows `lattice`, by the digits of n_1.
pub const LATTICE_GROWTH: Linear = Linear { constant: 2.3, slope: 0.65 };

/// The leads that may still be partners of a new one are packed after these numbers of partners, if
/// they fill this many blocks. Fitted to Δ(S) of six generators near 10^18.
pub const PARTNERS_BEFORE_PACKING: [usize; 2] = [6, 18];
pub const BLOCKS_FOR_PACKING: usize = 6;

/// The time of `lattice` for Δ(S) with three generators.
pub const LATTICE_FOR_THREE: f64 = 8000.0;

/// One Δ(n) from the corners, besides its irregular points: a table below N* by `corners`, over its
/// length.
pub const DELTA_PER_ELEMENT: u64 = 120;

/// One irregular point of a length set: the time of Δ(n) from kept corners, over its points.
pub const DELTA_PER_POINT: u64 = 6;

/// Listing the few factorizations of one element: the time of `listing` for L(60) in ⟨6, 9, 20⟩.
pub const LISTING_ONE_ELEMENT: u64 = 1000;

/// What any call costs besides its counted work: the time of c(0) by `listing`.
pub const LEAST_CALL: u64 = 500;

/// The least thresholds: the time of c(60) in ⟨6, 9, 20⟩ by `lattice`.
pub const LEAST_THRESHOLDS: u64 = 15_000;

// The estimates from here to the passes are fitted to `make compare ONLY=programs`.

/// Membership by `programs`.
pub const ONE_PROGRAM: Exponential = Exponential { for_three: 2600.0, growth: 1.55 };

/// The same for one greatest length.
pub const ONE_OPTIMUM: Exponential = Exponential { for_three: 5000.0, growth: 1.7 };

/// Past this many possible lengths, the probes for one take twice that.
pub const MANY_LENGTHS: f64 = 1000.0;

/// One factorization in a list by `programs`, for each generator.
pub const WALK_PER_POINT: f64 = 50.0;

/// Past so many generators, each further one multiplies that, for the branches that end empty.
pub const WALK_FLAT_UP_TO: usize = 6;
pub const WALK_GROWTH: f64 = 1.45;

/// One branch of the depth-first search for factorizations.
pub const SEARCH_PER_BRANCH: f64 = 16.0;

/// The Apéry sets that prune that search, with the dead branches that earn them, for each residue
/// and generator.
pub const PRUNING_PER_RESIDUE: f64 = 11.0;

/// ω(n) by `programs`, for three generators.
pub const BULLETS_FOR_THREE: f64 = 12_000.0;

/// The factor by which each further generator slows it, by the root of the digits of n_1.
pub const BULLETS_GROWTH: Linear = Linear { constant: 2.5, slope: 1.2 };

/// ω by `passes` with three generators, for each integer from −F on.
pub const PASSES_PER_INTEGER: f64 = 0.5;

/// The factor by which each further generator slows that.
pub const PASSES_GROWTH: f64 = 2.0;

/// t(S) by `apery`, for each residue and pair of generators.
pub const TAME_PER_RESIDUE: f64 = 30.0;

/// The thresholds of c(n), besides the leads, for each residue modulo n_k and pair of generators.
pub const THRESHOLDS_PER_RESIDUE: f64 = 7.0;

/// Δ(n) by a search above the leading monomials: so many times Δ(S) by `lattice`, and so many
/// greatest lengths.
pub const BASES_PER_LEADS_SEARCH: f64 = 1.5;
pub const OPTIMA_PER_LEADS_SEARCH: f64 = 10.0;

/// The turn of `programs` for Δ(S), as a multiple of the time of `lattice`: late on most lattices,
/// where both are slow on the same inputs, and early on skewed ones.
pub const WITNESSES_PER_LATTICE: f64 = 200.0;
pub const WITNESSES_PER_SKEWED_LATTICE: f64 = 1.5;

/// From this many generators on, `programs` for Δ(S) overtakes `lattice` as the generators grow. It
/// then takes this many times what ω(n) does.
pub const WITNESSES_FROM_GENERATORS: usize = 7;
pub const WITNESSES_PER_BULLET: f64 = 2.0;

/// The corners outgrow the caches at about this D, and each further digit adds twice their time.
pub const CORNERS_IN_CACHE: f64 = 5000.0;

/// Past this many generators, the time of the corners grows in proportion to their number.
pub const CORNERS_FLAT_UP_TO: f64 = 6.0;

/// A lattice is skewed if its reduced basis has vectors whose sizes differ by more than this factor.
pub const SKEWED: f64 = 100.0;

/// That is looked into if the methods without a lattice would cost this many programs.
pub const WORTH_A_LOOK: f64 = 20.0;

/// The least passes for ω: the time of ω(1) in ⟨2, 3⟩ by `passes`.
pub const PASSES_SETUP: i128 = 4000;

/// One value of ω by `formula`, in the time that `passes` take for each integer up to n_1 n_2.
pub const OMEGA_FORMULA_IN_PASSES: i128 = 1000;

/// From this many generators on, `masks` beats the other methods in a single call, on random small
/// semigroups for each width of word. With fewer, there is a closed form or a single relation.
pub const MASKS_FROM_GENERATORS: usize = 3;

/// The same for Δ(S), where `euclid` is faster with three.
pub const DELTA_BY_MASKS_FROM_GENERATORS: usize = 4;

/// One small semigroup of a sweep on masks: a tally of Δ at genus 20, over its count.
pub const SMALL_SEMIGROUP: u64 = 100;

/// One small semigroup of a sweep by other methods: a tally of Betti elements at genus 20, over its
/// count.
pub const SWEPT_SEMIGROUP: u64 = 20_000;

// Allowances.

/// What a task of a sweep allows for each unit of k n_k: about the time of c(S) by `betti`, with room
/// for dearer invariants.
pub const WORK_PER_UNIT_OF_GENERATORS: u64 = 3 * BETTI_PER_APERY * APERY_PER_RESIDUE_AND_GENERATOR;

/// The work that a thread of a sweep takes at a time: a hundred times that of handing it over, and
/// still short enough to be shared evenly.
pub const WORK_PER_TASK: u64 = 4_000_000;

/// A method may take this many times its estimate before the next one has a turn. It is
/// the factor by which the default may fall behind the best method.
pub const PATIENCE: f64 = 3.0;

/// A table is taken by the recurrence from 0, or from the periodic sets, if it wants one in this
/// many of the values that those compute.
pub const LEAST_SHARE_OF_TABLE: i64 = 8;

/// An Apéry set that costs less than a few calls is built without trying anything else.
pub const TRIVIAL_APERY: u64 = 2 * LEAST_CALL;

/// Buchberger's algorithm keeps its turn while its leads, and its work for them, are within this
/// factor of those of random generators.
pub const BOXES_SPREAD: f64 = 4.0;

/// Boxes that look dearer than the Apéry set still get this share of its work.
pub const BOXES_CHANCE: f64 = 0.125;

/// The first turn of a modulus: about the boxes of five random generators.
pub const BOXES_FIRST_TURN: u64 = 30_000;

/// A normal form gives way to an integer program after about the time of one.
pub const NORMAL_FORM_BEFORE_PROGRAM: u64 = 30_000;

/// Listing this many factorizations of a Betti element takes about as long as one integer program.
pub const FACTORIZATIONS_BEFORE_PROGRAM: usize = 64;

/// A table of degrees for two generators is by formula if it has fewer than this many values for each
/// residue of the thresholds, or if those would have more residues than fit in a cache.
pub const FORMULAS_PER_RESIDUE: u64 = 64;
pub const THRESHOLDS_IN_CACHE: i64 = 1 << 18;

/// A search for one factorization may be exponential, so it gives way to the lattice after about
/// the time of a Gröbner basis for eight generators.
pub const MEMBERSHIP_SEARCH: u64 = 20_000_000;

/// If that search is expected to end within this many programs, it gets the time of one before a
/// program takes over. Otherwise it gets a share of that.
pub const PROGRAMS_PER_HOPEFUL_SEARCH: f64 = 30.0;
pub const SHARE_OF_DOUBTFUL_SEARCH: f64 = 0.1;

/// Where `heights` may end early for Δ(S), it first gets this many times the estimate for that case.
pub const HEIGHTS_GLANCE: f64 = 1.5;

/// Listing with less credit than this would end before its first factorization.
pub const LEAST_LISTING_CREDIT: u64 = 400;

/// Counting factorizations in order to choose a method: a few times the least thresholds. If that is
/// not enough, the thresholds get a trial, and then the count a longer one.
pub const BRIEF_COUNT: u64 = 50_000;
pub const BRIEF_THRESHOLDS: u64 = 5_000_000;
pub const LONG_COUNT: u64 = 20_000_000;

/// Below this work the Betti elements give c(S) with no trial of the lattice.
pub const TRIVIAL_BETTI: u64 = 8 * LEAST_THRESHOLDS;

/// The lattice gets this much for c(S) on nearly arithmetic generators, before the boxes: about the
/// time of those for ⟨1001, 1211, 1421, 1631, 2841⟩.
pub const LATTICE_GLANCE: u64 = 75_000;

/// From this many random generators of this size, `lattice` finds c(S) soonest.
pub const LATTICE_FIRST_FROM_GENERATORS: usize = 9;
pub const LATTICE_FIRST_FROM_MULTIPLICITY: i64 = 1 << 14;

/// Generators with short relations have few boxes, so those first get its allowance over this.
pub const LATTICE_PER_GLANCE_AT_BOXES: u64 = 64;

/// Up to this many generators the lattice usually wins in `make compare ONLY=methods`. With more,
/// relations come from the Apéry set, and the divisors of an affine element get twice the
/// allowance for each.
pub const FEW_GENERATORS: usize = 6;

/// Relations come from the Apéry set only if that takes a few milliseconds at most.
pub const APERY_FOR_RELATIONS: u64 = 1 << 22;

/// The first turn of the numerical methods on a ray with large generators, and then of the affine ones:
/// about ω(S) for six generators by `programs`.
pub const RAY_TURN: u64 = 30_000_000;

/// The closure of an affine element gets this much for each of its atoms, which is less than any step
/// of the walk takes.
pub const CLOSURE_BEFORE_STEP: u64 = 50;

/// The test for a full monoid, for each coordinate of each atom: some ten times what the block
/// monoids of the groups up to order 16 take.
pub const FULLNESS_PER_ATOM: u64 = 20_000;

/// The search for its symmetries in the same way. It is part of that test, and takes a quarter of it
/// at most.
pub const SYMMETRY_PER_ATOM: u64 = 5000;

/// The lattice methods in a full monoid, for each fourth power of the number of atoms: a tenth of the
/// time of c(M) for the block monoid of C2 × C4. The covers get this much before they take turns.
pub const LATTICE_IN_FULL: f64 = 10.0;

/// The factor by which each further atom slows the Gröbner bases of an affine monoid with small
/// coordinates: the times of Δ(M) in `make compare ONLY=monoids`.
pub const AFFINE_GROWTH: f64 = 3.0;

/// The search for a factorization of one length, before programs take over, in optima: they need
/// one for each generator.
pub const LAYER_SEARCH: u64 = 2;

/// The first occurrences of the differences by `heights`, for each column: the time of the witnesses
/// on the rows of `make compare ONLY=witnesses`.
pub const FIRSTS_PER_COLUMN: f64 = 4.0;

/// The least offset of a bullet by `apery`, for each residue and generator, in the same way.
pub const OFFSETS_PER_RESIDUE: f64 = 20.0;

/// One column of the heights, where each is read by itself: the time of `heights` for the adjacent
/// catenary degree, over its columns.
pub const HEIGHTS_ONE_BY_ONE: f64 = 30.0;

/// The estimate of each method when a value is confirmed. Its first turn, which is [`PATIENCE`] times
/// this, is more than most small calls take.
pub const FIRST_CONFIRMING_TURN: f64 = 70_000.0;

/// Listing the elements below an affine element, before the lattice takes over: about the time of
/// a Gröbner basis for [`FEW_GENERATORS`].
pub const AFFINE_LISTING: u64 = 5_000_000;

/// The points of a line that are looked up in the time that one corner takes in its column.
pub const POINTS_PER_CORNER: usize = 8;

/// One extreme length from the corners.
pub const EXTREME_BY_CORNERS: u64 = 150;

/// The floor sums that count over three generators, for each bit of the second.
pub const FLOOR_SUMS_PER_BIT: u64 = 400;

/// The search takes this many runs in about the time of those sums.
pub const RUNS_PER_FLOOR_SUM: i64 = 256;

/// One vector through the heap of the search for a denumerant ideal.
pub const IDEAL_PER_FACTORIZATION: u64 = 100;

/// Finding one divisor of an element whose Möbius function is wanted.
pub const MOEBIUS_PER_DIVISOR: u64 = 500;

/// One term of the recurrence for the Möbius function, while its values are short.
pub const MOEBIUS_PER_TERM: u64 = 15;

/// The denumerants by which bisection finds one generator of a denumerant ideal, with some to spare.
pub const IDEAL_COUNTS_PER_CLASS: u64 = 12;

/// From this many generators on, a sieve finds the minimal ones. With fewer, the Apéry set costs little
/// more and serves later calls.
pub const SIEVE_FROM_GENERATORS: usize = 64;

/// A list of divisors that reaches this length is checked against a bound on its final length.
pub const DIVISORS_BEFORE_BOUND: usize = 4096;

/// Bounding the size of a large table beforehand, or a method that may never end: short enough for
/// a refusal to come within a second.
pub const BEFORE_REFUSAL: u64 = 200_000_000;

/// The basis for Δ(n) may never end, so the default gives it a few seconds, or 100 times its estimate.
pub const LEADS_BEFORE_REFUSAL: f64 = 3e9;

/// A length set that is out of reach of the corners is listed if that is expected to take no longer
/// than this, which is about what filling a tenth of a usual budget would.
pub const LONGEST_WALK: f64 = 3e10;

/// The iterator leaps over dead branches where the Apéry sets that prune them would cost more than
/// this, which a user might notice.
pub const PRUNING_BEFORE_LEAPS: u64 = 1 << 22;

/// A loop is given a table only once it has earned what the least thresholds take.
pub const LEAST_TABLE_FOR_LOOP: u64 = LEAST_THRESHOLDS;
