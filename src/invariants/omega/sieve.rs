//! ω(S) from the few offsets that can have a long bullet (docs/algorithms/sieve.md).

use crate::invariants::prelude::*;
use crate::structures::apery::elements::Elements;
use crate::structures::apery::sieve;

const WHAT: &str = "the bullets";

impl Semigroup {
    /// The value of `read` if `method` names the sieve, or if it is the default and ends within a share of
    /// the work that `rival` expects of the other methods.
    pub(crate) fn by_offsets(
        &self,
        (method, rival): (Method, impl FnOnce() -> f64),
        read: impl Fn(&mut Offsets) -> Result<usize>,
        control: &Control,
    ) -> Result<Option<i64>> {
        let generators = self.generators();
        let run = || {
            let elements = Elements::kept(generators, &self.kept, control)?;
            Ok(read(&mut Offsets::new(generators, &elements, control)?)? as i64)
        };
        match method {
            Method::Sieve => run().map(Some),
            Method::Auto if generators.len() >= OFFSETS_FROM_GENERATORS => {
                let offsets = OFFSETS_PER_SIEVE.at(sieve::work(generators, &self.kept));
                let work = (offsets, SIEVE_CHANCE * rival());
                sieve::try_within((generators, &self.kept), work, control, run)
            }
            _ => Ok(None),
        }
    }
}

/// The search for the bullets of atoms at one offset y, which are the factorizations of y + n_i over the
/// atoms that do not divide y.
pub(crate) struct Offsets<'a> {
    pub atoms: &'a [i64],
    pub elements: &'a Elements,
    pub control: &'a Control<'a>,
    is_atom: Buffer<u64>,
    /// The other atoms that do not divide y, less the least one.
    steps: Buffer<usize>,
    /// The sums of steps, by ascending number of terms, and the same as bits.
    sums: Buffer<usize>,
    is_sum: Buffer<u64>,
}

impl<'a> Offsets<'a> {
    fn new(atoms: &'a [i64], elements: &'a Elements, control: &'a Control) -> Result<Self> {
        let greatest = size(atoms[atoms.len() - 1]);
        let mut is_atom = control.zeroed(WHAT, greatest / 64 + 1)?;
        atoms.iter().for_each(|&atom| bits::insert(&mut is_atom, atom as usize));
        let is_sum = control.zeroed(WHAT, (elements.conductor + 2 * greatest) / 64 + 1)?;
        let (steps, sums) = (control.reserved(WHAT, atoms.len())?, control.buffer(WHAT));
        Ok(Self { atoms, elements, control, is_atom, steps, sums, is_sum })
    }

    /// ω(S).
    pub(crate) fn longest_bullet(&mut self) -> Result<usize> {
        let Self { atoms, elements, control, .. } = *self;
        let (least, greatest) = (atoms[0] as usize, atoms[atoms.len() - 1] as usize);
        // The bullets that use n_1 alone. Afterwards `best` n_1 is at least n_k.
        let mut best = 1;
        for &atom in atoms {
            while !elements.divides(atom as usize, best * least) {
                best += 1;
                control.tick(2)?;
            }
        }
        for (index, atom) in atoms.iter().map(|&atom| atom as usize).enumerate() {
            control.report("ω", index as u64, atoms.len() as u64);
            for place in (0..elements.conductor.div_ceil(64)).rev() {
                if 64 * place + 63 + greatest < best.saturating_mul(atom) {
                    break;
                }
                for y in members(!elements.words[place]).map(|bit| 64 * place + bit + atom) {
                    if !elements.divides(0, y) {
                        continue;
                    }
                    // Each offset is taken at the least atom that does not divide it.
                    let lesser =
                        atoms[..index].iter().rposition(|&own| !elements.divides(own as usize, y));
                    control.tick(4 + index - lesser.unwrap_or(0))?;
                    if lesser.is_none() {
                        best = self.longest_at(y, index, best..usize::MAX)?;
                    }
                }
                control.tick(2)?;
            }
        }
        Ok(best)
    }

    /// Whether some atom has a bullet at the offset `y`, a positive element up to F + n_k.
    pub(crate) fn is_met(&mut self, y: usize) -> Result<bool> {
        let Self { atoms, elements, control, .. } = *self;
        let from = atoms.partition_point(|&atom| atom as usize + elements.conductor <= y);
        let first = atoms[from..].iter().position(|&atom| !elements.divides(atom as usize, y));
        control.tick(20 + first.unwrap_or(atoms.len() - from))?;
        first.map_or(Ok(false), |first| Ok(self.longest_at(y, from + first, 1..2)? > 1))
    }

    /// The greatest length of a bullet at `y`, but no less than the start of `wanted`. The search may stop
    /// at its end. `index` is that of the least atom that does not divide `y`.
    fn longest_at(&mut self, y: usize, index: usize, wanted: Range<usize>) -> Result<usize> {
        let Self { atoms, elements, control, .. } = *self;
        let (first, top) = (atoms[index] as usize, y + atoms[atoms.len() - 1] as usize);
        let mut best = wanted.start;
        let Some(slack) = top.checked_sub(first.saturating_mul(best + 1)) else { return Ok(best) };
        self.steps.clear();
        for atom in atoms[index + 1..].iter().map(|&atom| atom as usize) {
            if atom - first > slack {
                break;
            } else if !elements.divides(atom, y) {
                self.steps.push(atom - first)?;
            }
            control.tick(2)?;
        }
        self.sums.push(0)?;
        // A sum of `terms` steps gives a bullet of each length from `terms` on that reaches an atom.
        let (mut next, mut terms, mut level_end) = (0, 0, 1);
        while next < self.sums.len() && best < wanted.end {
            if next == level_end {
                (terms, level_end) = (terms + 1, self.sums.len());
            }
            let sum = self.sums[next];
            let mut length = terms.max(best + 1).max(y.saturating_sub(sum) / first);
            while length * first + sum <= top {
                let target = (length * first + sum).saturating_sub(y);
                best = if bits::contains(&self.is_atom, target) { length } else { best };
                length += 1;
                control.tick(2)?;
            }
            let room = top.saturating_sub((terms.max(best) + 1) * first + sum);
            for &step in self.steps.iter().take_while(|&&step| step <= room) {
                if !bits::contains(&self.is_sum, sum + step) {
                    bits::insert(&mut self.is_sum, sum + step);
                    self.sums.push(sum + step)?;
                }
                control.tick(3)?;
            }
            next += 1;
            control.tick(10)?;
        }
        self.sums.iter().for_each(|&sum| self.is_sum[sum / 64] = 0);
        self.sums.clear();
        Ok(best)
    }
}
