//! ω in an affine monoid, one atom at a time (docs/algorithms/affine.md).
//!
//! A bullet of x + u is b + (e − f)⁺, where b is a bullet of x, e one of the atom u, and f any
//! factorization of the offset y = deg b − x. So a bullet matters only through its offset, its
//! support and its length.

use crate::invariants::prelude::*;
use crate::structures::affine::divisors::Divisors;

pub(super) const WHAT: &str = "the bullets of an affine monoid";
const OFFSET: &str = "the offset of a bullet";

/// For each atom u: its bullets e, each followed by a factorization of deg e − u.
pub(crate) struct AtomBullets(pub Buffer<Buffer<i64>>);

keep_fields!(AtomBullets: 0);

/// The longest bullets of an element that have the least offset.
pub(crate) struct Longest {
    pub length: i64,
    pub offset: Buffer<i64>,
    /// The atoms that do not divide the offset, which are those that the bullets may use.
    pub atoms: Buffer<usize>,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Bullet {
    /// Its number in `Walk::offsets`.
    offset: usize,
    /// Negated, so that sorting puts the longest first.
    minus_length: i64,
    support: u64,
}

type Bullets = Buffer<Bullet>;

/// The one bullet of 0.
const EMPTY: Bullet = Bullet { offset: 0, minus_length: 0, support: 0 };

pub(crate) struct Walk<'a> {
    atoms: &'a Vectors,
    atom_bullets: Arc<AtomBullets>,
    offsets: Interner,
    /// For each offset: a factorization, and the atoms that divide it.
    factorizations: Buffer<i64>,
    dividing: Buffer<u64>,
    /// For each offset and atom, once computed: their range in `transitions`.
    known: Buffer<Option<(usize, usize)>>,
    /// The (e − f)⁺ that can be added to a bullet, each with the offset of the sum.
    transitions: Bullets,
}

impl<'a> Walk<'a> {
    /// `method` says where the bullets of the atoms come from.
    pub(crate) fn new(monoid: &'a AffineMonoid, method: Method, control: &Control) -> Result<Self> {
        let atoms = &monoid.atoms;
        if atoms.len() > MAX_AFFINE_OMEGA_GENERATORS {
            return Err(limit!(
                "for the method \"bullets\", {} generators are past the fixed limit of {MAX_AFFINE_OMEGA_GENERATORS}",
                atoms.len()
            ));
        }
        let mut walk = Self {
            atoms,
            atom_bullets: monoid.atom_bullets(method, control)?,
            offsets: Interner::new(WHAT, atoms.width(), control)?,
            factorizations: control.buffer(WHAT),
            dividing: control.buffer(WHAT),
            known: control.buffer(WHAT),
            transitions: control.buffer(WHAT),
        };
        walk.offset_of(&control.zeroed(WHAT, atoms.len())?, control)?;
        Ok(walk)
    }

    pub(crate) fn longest(&mut self, factorization: &[i64], control: &Control) -> Result<Longest> {
        let mut bullets = control.copied(WHAT, &[EMPTY])?;
        let total = factorization.iter().map(|&count| count as u64).fold(0, u64::saturating_add);
        let mut done = 0;
        for (atom, &count) in factorization.iter().enumerate() {
            for _ in 0..count {
                control.report("ω-primality", done, total);
                bullets = self.step(&bullets, atom, control)?;
                done += 1;
            }
        }
        let best =
            bullets.iter().min_by_key(|own| (own.minus_length, self.offsets.key(own.offset)));
        let best = best.unwrap_or(&EMPTY);
        let mut atoms = control.collected(WHAT, 0..factorization.len())?;
        atoms.retain(|atom| self.dividing[best.offset] >> atom & 1 == 0);
        let offset = control.copied(WHAT, self.offsets.key(best.offset))?;
        Ok(Longest { length: -best.minus_length, offset, atoms })
    }

    /// ω of each of `divisors`.
    pub(super) fn table(&mut self, divisors: &Divisors, control: &Control) -> Result<Buffer<i64>> {
        let mut table = control.zeroed("the ω table", divisors.len())?;
        // Each divisor comes from the one below it by its first atom. A depth-first walk of that
        // tree holds the bullets of the current branch only.
        let mut edges = control.reserved(WHAT, divisors.len())?;
        for element in 1..divisors.len() {
            let (atom, parent) = divisors.lower_of(element).next().expect("only 0 has no atom");
            edges.push((parent, atom, element))?;
        }
        edges.make_set(control)?;
        let children = |element: usize| {
            edges.partition_point(|edge| edge.0 < element)
                ..edges.partition_point(|edge| edge.0 <= element)
        };
        let mut branch = control.buffer::<(Range<usize>, Bullets)>(WHAT);
        branch.push((children(0), control.copied(WHAT, &[EMPTY])?))?;
        let mut done = 0;
        while let Some((mut remaining, bullets)) = branch.pop() {
            let Some(edge) = remaining.next_back() else { continue };
            let (_, atom, element) = edges[edge];
            let next = self.step(&bullets, atom, control)?;
            table[element] = next.iter().map(|bullet| -bullet.minus_length).max().unwrap_or(0);
            if !remaining.is_empty() {
                branch.push((remaining, bullets))?;
            }
            branch.push((children(element), next))?;
            done += 1;
            control.report("the ω table", done, edges.len() as u64);
        }
        Ok(table)
    }

    /// The number of the offset with this factorization, which is recorded if it is new.
    fn offset_of(&mut self, factorization: &[i64], control: &Control) -> Result<usize> {
        let mut value = control.zeroed::<i64>(WHAT, self.atoms.width())?;
        for (atom, &count) in self.atoms.iter().zip(factorization) {
            for (sum, &coordinate) in value.iter_mut().zip(atom) {
                *sum = narrow(i128::from(*sum) + wide_mul(coordinate, count), OFFSET)?;
            }
        }
        let offset = self.offsets.number(&value, control)?;
        if offset == self.dividing.len() {
            // An atom divides an element exactly when one of its bullets is below a factorization.
            let mut dividing = 0;
            for (atom, bullets) in self.atom_bullets.0.iter().enumerate() {
                let mut pairs = bullets.chunks_exact(2 * factorization.len());
                dividing |= u64::from(pairs.any(|pair| is_below(pair, factorization))) << atom;
                control.tick(bullets.len() / 4)?;
            }
            self.dividing.push(dividing)?;
            self.factorizations.append(factorization)?;
            self.known.pad(self.factorizations.len(), None, control)?;
        }
        Ok(offset)
    }

    fn transitions(
        &mut self,
        offset: usize,
        atom: usize,
        control: &Control,
    ) -> Result<Range<usize>> {
        let width = self.atoms.len();
        if let Some((start, end)) = self.known[offset * width + atom] {
            return Ok(start..end);
        }
        let start = self.transitions.len();
        let mut next = control.zeroed(WHAT, width)?;
        for pair in 0..self.atom_bullets.0[atom].len() / (2 * width) {
            let (bullet, rest) =
                self.atom_bullets.0[atom][2 * width * pair..][..2 * width].split_at(width);
            let (mut length, mut support) = (0, 0);
            for (index, &own) in self.factorizations[offset * width..][..width].iter().enumerate() {
                length += (bullet[index] - own).max(0);
                support |= u64::from(bullet[index] > own) << index;
                let left = (own - bullet[index]).max(0);
                next[index] = left.checked_add(rest[index]).ok_or(Error::Overflow(OFFSET))?;
            }
            control.tick(20 + 4 * width)?;
            if next.iter().enumerate().any(|(at, &count)| count > 0 && support >> at & 1 == 1) {
                continue;
            }
            let offset = self.offset_of(&next, control)?;
            if support & self.dividing[offset] == 0 {
                self.transitions.push(Bullet { offset, minus_length: -length, support })?;
            }
        }
        self.known[offset * width + atom] = Some((start, self.transitions.len()));
        Ok(start..self.transitions.len())
    }

    /// From the bullets of x to those of x + `atom`, without any that another of the same offset
    /// beats in both length and support.
    fn step(&mut self, bullets: &[Bullet], atom: usize, control: &Control) -> Result<Bullets> {
        let mut candidates = control.buffer(WHAT);
        for bullet in bullets {
            for transition in self.transitions(bullet.offset, atom, control)? {
                let added = self.transitions[transition];
                if bullet.support & self.dividing[added.offset] == 0 {
                    let sum = bullet.minus_length.checked_add(added.minus_length);
                    let minus_length = sum.ok_or(Error::Overflow("ω"))?;
                    let support = bullet.support | added.support;
                    candidates.push(Bullet { minus_length, support, ..added })?;
                }
                control.tick(4)?;
            }
        }
        candidates.make_set(control)?;
        let mut kept = control.buffer::<Bullet>(WHAT);
        for &candidate in candidates.iter() {
            let mut rivals = kept.iter().rev().take_while(|rival| rival.offset == candidate.offset);
            if !rivals.any(|rival| rival.support & !candidate.support == 0) {
                kept.push(candidate)?;
            }
            control.tick(8)?;
        }
        Ok(kept)
    }
}
