//! What bit masks tell of one semigroup, or an outline of many. Nothing here allocates. The proofs are in
//! docs/algorithms/small.md and elementary.md.

use crate::Simd;
use crate::control::Buffer;
use crate::invariants::{betti, catenary, delta, elementary, lengths, omega, tame};
use crate::kernel::words::{Wide, Word};
use crate::query::prelude::*;
use crate::structures::masks::Outline;

/// An invariant that takes a few instructions, and is an integer or a truth value. Its size is below 2^15.
#[inline(always)]
pub(super) fn elementary(which: OnMasks, outline: &Outline, small: Option<&Small>) -> Option<i64> {
    use OnMasks::*;
    let Outline { multiplicity, frobenius, genus, dimension } = *outline;
    // The number of gaps x for which F − x is a gap too.
    let unpaired = genus.map(|genus| 2 * genus - frobenius - 1);
    Some(match which {
        Multiplicity => multiplicity,
        Frobenius => frobenius,
        Conductor => frobenius + 1,
        Depth => elementary::masks::depth(multiplicity, frobenius),
        Genus => genus?,
        IsSymmetric => (unpaired? == 0).into(),
        IsPseudoSymmetric => (unpaired? == 1).into(),
        IsIrreducible => (unpaired? <= 1).into(),
        EmbeddingDimension => dimension?,
        Wilf => dimension? * (frobenius + 1 - genus?) - frobenius - 1,
        Eliahou => elementary::masks::eliahou_number(small?),
        Type => small?.pseudo_frobenius().count_ones().into(),
        IsAlmostSymmetric => {
            (unpaired? + 1 == small?.pseudo_frobenius().count_ones().into()).into()
        }
        _ => return None,
    })
}

/// In all of this, `None` means that the masks do not give the value, so another method must.
pub(crate) struct Facts {
    outline: Option<Outline>,
    small: Option<Small>,
    pub n: Option<i64>,
    simd: Simd,
    integers: Known<i64>,
    sets: Known<Wide>,
}

/// The values that took a loop, each with its argument.
type Known<T> = Buffer<(OnMasks, i64, Option<T>)>;

impl Facts {
    /// Knows nothing yet. It has room for the invariants of terms whose sizes add up to `size`.
    pub(crate) fn new(size: usize, control: &Control) -> Result<Self> {
        const WHAT: &str = "the values of a semigroup";
        let (integers, sets) = (control.reserved(WHAT, 3 * size)?, control.reserved(WHAT, size)?);
        let simd = control.vector_unit();
        Ok(Self { outline: None, small: None, n: None, simd, integers, sets })
    }

    #[inline(always)]
    pub(crate) fn set(&mut self, small: Option<&Small>) {
        self.small = small.filter(|small| small.gaps != 0).copied();
        self.outline = self.small.as_ref().map(Outline::of);
        self.integers.clear();
        self.sets.clear();
    }

    pub(crate) fn set_outline(&mut self, outline: Outline) {
        (self.outline, self.small) = (Some(outline), None);
    }

    pub(crate) fn keep_only_outline(&mut self) {
        self.small = None;
    }

    /// For an invariant that is an integer or a truth value.
    #[inline(always)]
    pub(super) fn invariant(&mut self, which: OnMasks, n: i64) -> Option<i64> {
        match which <= OnMasks::IsAlmostSymmetric {
            true => elementary(which, self.outline.as_ref()?, self.small.as_ref()),
            false => self.other_integer(which, n),
        }
    }

    #[inline(never)]
    fn other_integer(&mut self, which: OnMasks, n: i64) -> Option<i64> {
        use OnMasks::*;
        let Outline { multiplicity, dimension, .. } = self.outline?;
        let some_lengths =
            |facts: &mut Self| facts.members(LengthSet, n).filter(|set| !set.is_empty());
        // An outline rules out most semigroups for the two properties, and so cuts the walk.
        Some(match which {
            Contains => self.small.as_ref()?.contains(n).into(),
            IsArf if dimension? < multiplicity => 0,
            IsCompleteIntersection if self.invariant(IsSymmetric, 0)? == 0 => 0,
            IsCompleteIntersection if dimension? - 1 > multiplicity.ilog2().into() => 0,
            IsCompleteIntersection => {
                (self.other_integer(RelationCount, 0)? == dimension? - 1).into()
            }
            MinLength => some_lengths(self)?.least() as i64,
            MaxLength => some_lengths(self)?.greatest() as i64,
            _ => self.kept_integer(which, n)?,
        })
    }

    /// For an invariant that is a fraction, which need not be in lowest terms.
    pub(super) fn fraction(&mut self, which: OnMasks, n: i64) -> Option<(i64, i64)> {
        let ends = match which {
            OnMasks::Elasticity => self.members(OnMasks::Generators, 0)?,
            _ => self.members(OnMasks::LengthSet, n).filter(|set| n > 0 && !set.is_empty())?,
        };
        Some((ends.greatest() as i64, ends.least() as i64))
    }

    /// For an invariant that is a set, or a list that ascends.
    pub(super) fn members(&mut self, which: OnMasks, n: i64) -> Option<Wide> {
        use OnMasks::*;
        let small = self.small.as_ref()?;
        Some(match which {
            Generators => Wide::of(small.offsets) << small.multiplicity(),
            Gaps => Wide::of(small.gaps),
            SmallElements => elementary::masks::small_elements(small),
            PseudoFrobenius => Wide::of(small.pseudo_frobenius()),
            SpecialGaps => elementary::masks::special_gaps(small),
            Apery => elementary::masks::apery_set(small, n)?,
            DeltaSetOf => lengths::masks::differences(self.members(LengthSet, n)?),
            _ => self.kept_set(which, n)?,
        })
    }

    /// The one list that does not ascend.
    pub(crate) fn kunz_coordinates(&self) -> Option<impl ExactSizeIterator<Item = i64>> {
        self.small.as_ref().map(elementary::masks::kunz_coordinates)
    }

    /// For an integer that takes a loop.
    fn kept_integer(&mut self, which: OnMasks, n: i64) -> Option<i64> {
        use OnMasks::*;
        let (small, simd) = (&self.small?, self.simd);
        if let Some(known) = recall(&self.integers, which, n) {
            return known;
        }
        let value = match which {
            IsArf => Some(elementary::masks::is_arf(small).into()),
            RelationCount => return self.betti().map(|(_, count)| count),
            CatenaryDegree => Some(catenary::masks::catenary_degree(small, simd)),
            Omega => Some(omega::masks::omega_primality(small, simd)),
            Tame => Some(tame::masks::tame_degree(small, self.kept_integer(Omega, 0)?, simd)),
            OmegaOf => omega::masks::omega_primality_of(small, n, simd),
            _ => None,
        };
        self.integers.push((which, n, value)).ok().and(value)
    }

    /// For a set that takes a loop.
    #[inline(always)]
    fn kept_set(&mut self, which: OnMasks, n: i64) -> Option<Wide> {
        use OnMasks::*;
        let (small, simd) = (self.small.as_ref()?, self.simd);
        if let Some(known) = recall(&self.sets, which, n) {
            return known;
        }
        let value = match which {
            BettiElements => return self.betti()?.0,
            DeltaSet => delta::masks::delta_set(small, simd).map(|set| Wide::of(set.0)),
            CatenaryDegrees => {
                catenary::masks::catenary_degrees(small, simd).map(|set| Wide::of(set.0))
            }
            LengthSet => lengths::masks::length_set(small, n),
            _ => None,
        };
        self.sets.push((which, n, value)).ok().and(value)
    }

    /// One loop gives the Betti elements and the number of relations.
    fn betti(&mut self) -> Option<(Option<Wide>, i64)> {
        let (elements, count) = betti::masks::betti_elements(self.small.as_ref()?, self.simd);
        self.sets.push((OnMasks::BettiElements, 0, elements)).ok()?;
        self.integers.push((OnMasks::RelationCount, 0, Some(count))).ok()?;
        Some((elements, count))
    }
}

#[inline(always)]
fn recall<T: Copy>(known: &Known<T>, which: OnMasks, n: i64) -> Option<Option<T>> {
    known.iter().find(|own| (own.0, own.1) == (which, n)).map(|own| own.2)
}
