//! The longest bullets, by one integer program for each support (docs/algorithms/programs.md).
//!
//! A bullet of x with support A is the positive part of a vector of degree x that is positive exactly
//! on A, and whose negative part w has a degree that no generator of A divides. Every factorization
//! of that degree avoids A, so w may be taken least by length and then lexicographically. A relation r
//! with r⁺ ≤ w rules w out if r is negative somewhere on A, or is positive in that order.

use crate::invariants::prelude::*;
use crate::structures::integer_program::Line;

const WHAT: &str = "the relations that bound the bullets";

/// A set of generators, by their positions.
type Support = u64;

/// The relations found so far. They only shorten the searches: no value depends on which they are.
struct Known {
    count: usize,
    entries: Buffer<i128>,
    /// For each: where it is positive, and the generators of which A must have one for it to rule w out.
    supports: Buffer<(Support, Support)>,
}

impl Known {
    fn add(&mut self, relation: &[i128]) -> Result<()> {
        let lowers =
            (relation.iter().sum::<i128>(), relation) > (0, &Point::default()[..self.count]);
        let with_sign = |sign| bits::mask(relation.iter().map(|entry| entry.signum() == sign));
        self.supports.push((with_sign(1), if lowers { Support::MAX } else { with_sign(-1) }))?;
        self.entries.append(relation)
    }

    /// Adds a relation that is a cut of the current search.
    fn learn(&mut self, relation: &[i128], cuts: &mut Cuts) -> Result<()> {
        self.add(relation)?;
        cuts.add(Condition::above(relation).map(Condition::mirrored))
    }

    fn write_cuts(&self, support: Support, cuts: &mut Cuts, control: &Control) -> Result<()> {
        cuts.clear();
        let relations = self.entries.chunks_exact(self.count);
        for (relation, &(positive, against)) in relations.zip(&*self.supports) {
            if positive & support == 0 && against & support != 0 {
                cuts.add(Condition::above(relation).map(Condition::mirrored))?;
                control.tick(30)?;
            }
        }
        control.tick(self.supports.len())
    }
}

/// What is maximised: the length of the bullet, or that of a factorization to exchange it for.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Part {
    Bullet,
    /// One more than the length of the negative part w.
    Exchange,
}

/// For the minimal generators of a numerical semigroup, ascending.
pub(crate) struct BulletSearch {
    plain: Program,
    /// The program that finds relations, with their length as a further coordinate.
    relations: Program,
    known: Known,
    /// Every set of generators but the empty one, the small ones first.
    supports: Buffer<Support>,
}

impl BulletSearch {
    pub(crate) fn new(generators: &[i64], control: &Control) -> Result<Self> {
        let (plain, count) = (Program::new(generators, control)?, generators.len());
        let mut relations = plain.clone();
        relations.add_form(|_| 1)?;
        let mut known =
            Known { count, entries: control.buffer(WHAT), supports: control.buffer(WHAT) };
        let origin = Bounds { low: Point::default(), high: Point::default() };
        relations.for_each_short_relation(&origin, control, |short| {
            known.add(&short[..count])?;
            known.add(&short.map(|entry| -entry)[..count])
        })?;
        let mut supports =
            control.collected(WHAT, (1..1usize << count).map(|set| set as Support))?;
        supports.sort_unstable_by_key(|&support| (support.count_ones(), support));
        Ok(Self { plain, relations, known, supports })
    }

    /// ω(`x`).
    pub(crate) fn omega_of(&mut self, x: &BigInt, control: &Control) -> Result<BigInt> {
        let generators = self.plain.generators();
        let &[least, _, ..] = generators else { return Ok(x.max(&BigInt::ZERO).clone()) };
        if x.is_negative() && -x > self.beyond().into() {
            return Ok(BigInt::ZERO);
        }
        let periods = self.periods_in(x);
        let x = [(x - &periods * least, 0)];
        Ok(periods + self.greatest(&x, Part::Bullet, 0, control)?)
    }

    /// This is at least F + n_2, so ω is 0 below its negative.
    fn beyond(&self) -> i128 {
        let generators = self.plain.generators();
        wide_mul(generators[0], generators[generators.len() - 1] - 1)
    }

    /// How many copies of n_1 every longest bullet of `x` can lose, and stay a longest one.
    fn periods_in(&self, x: &BigInt) -> BigInt {
        let (least, second) = (self.plain.generators()[0], self.plain.generators()[1]);
        let regular = BigInt::from(self.beyond()) * least / (second - least) + 1;
        BigInt::max(x - regular, BigInt::ZERO) / least
    }

    /// The least offset deg u − `x` of a bullet u whose `part` has this length, which none exceeds.
    /// For two generators or more.
    pub(crate) fn least_offset(
        &mut self,
        x: &BigInt,
        part: Part,
        length: &BigInt,
        control: &Control,
    ) -> Result<Option<i128>> {
        let periods = if part == Part::Bullet { self.periods_in(x) } else { BigInt::ZERO };
        let (x, length) = (x - &periods * self.plain.generators()[0], length - periods);
        let length = length.to_i128().ok_or(Error::Overflow("a length"))?
            - i128::from(part == Part::Exchange);
        let Self { plain, relations, known, supports } = self;
        let (count, mut cuts, mut least) = (known.count, Cuts::new(control), None::<i128>);
        for &support in supports.iter() {
            let (mut program, mut bounds, goal) = on_support(plain, support, part)?;
            program.set_degree(&x)?;
            bounds.low[goal] = length;
            let weight =
                |at: usize| if support >> at & 1 == 1 { 0 } else { -plain.generators()[at] };
            // The offset has huge coefficients, so it becomes a coordinate only once a first search
            // has reduced the basis for this box.
            let mut offset = None;
            loop {
                known.write_cuts(support, &mut cuts, control)?;
                let mut has_one = false;
                let judge = |point: &Point, cuts: &mut Cuts| {
                    if let Some(relation) = objection(relations, point, support, control)? {
                        return known.learn(&relation[..count], cuts).map(|()| false);
                    }
                    let own = (0..count).map(|at| point[at] * i128::from(weight(at))).sum::<i128>();
                    (has_one, least) = (true, Some(least.map_or(own, |least| least.min(own))));
                    cuts.add(offset.map(|offset| Condition::at_least(offset, own))).map(|()| true)
                };
                program.search(&bounds, offset.map(Side::Low), &mut cuts, control, judge)?;
                // With two generators, a support has just one offset.
                let may_fall = has_one && offset.is_none() && count > 2;
                let Some(least) = least.filter(|_| may_fall) else { break };
                let at = program.add_form(weight)?;
                (offset, bounds.low[at], bounds.high[at]) = (Some(at), 0, least - 1);
            }
        }
        Ok(least)
    }

    /// ω(S).
    pub(crate) fn omega(&mut self, control: &Control) -> Result<i128> {
        self.greatest(&self.atoms(control)?, Part::Bullet, 1, control)
    }

    /// t(S), for two generators or more.
    pub(crate) fn tame_degree(&mut self, control: &Control) -> Result<i128> {
        let omega = self.omega(control)?;
        self.greatest(&self.atoms(control)?, Part::Exchange, omega, control)
    }

    /// Each atom with its own position to avoid: the only bullet of an atom that uses it is itself.
    fn atoms(&self, control: &Control) -> Result<Buffer<(BigInt, Support)>> {
        let atoms = self.plain.generators().iter().enumerate();
        control.collected(WHAT, atoms.map(|(at, &atom)| (atom.into(), 1 << at)))
    }

    /// The greatest length of `part`, or `best` if that is greater, over the bullets of some integers.
    /// Each comes with generators that its bullets are to avoid.
    fn greatest(
        &mut self,
        integers: &[(BigInt, Support)],
        part: Part,
        mut best: i128,
        control: &Control,
    ) -> Result<i128> {
        let Self { plain, relations, known, supports } = self;
        let (count, extra) = (known.count, i128::from(part == Part::Exchange));
        let mut cuts = Cuts::new(control);
        for (done, &support) in supports.iter().enumerate() {
            control.report("the supports of the bullets", done as u64, supports.len() as u64);
            let (mut program, mut bounds, goal) = on_support(plain, support, part)?;
            known.write_cuts(support, &mut cuts, control)?;
            for (x, _) in integers.iter().filter(|(_, avoided)| avoided & support == 0) {
                program.set_degree(x)?;
                bounds.low[goal] = best + 1 - extra;
                let judge = |point: &Point, cuts: &mut Cuts| {
                    if let Some(relation) = objection(relations, point, support, control)? {
                        return known.learn(&relation[..count], cuts).map(|()| false);
                    }
                    best = point[goal] + extra;
                    cuts.add([Condition::at_most(goal, point[goal])]).map(|()| true)
                };
                program.search(&bounds, Some(Side::High(goal)), &mut cuts, control, judge)?;
            }
        }
        Ok(best)
    }
}

/// The program and the box of the vectors that are positive just on `support`, and the coordinate
/// that is the length of `part`.
fn on_support(plain: &Program, support: Support, part: Part) -> Result<(Program, Bounds, usize)> {
    let is_used = |at: usize| support >> at & 1 == 1;
    let mut program = plain.clone();
    let goal = program.add_form(|at| match part {
        Part::Bullet => is_used(at).into(),
        Part::Exchange => -i64::from(!is_used(at)),
    })?;
    // Among g atoms, some have a sum that is a multiple of g.
    let least = plain.generators()[support.trailing_zeros() as usize];
    let mut bounds = Bounds::ALL;
    for at in 0..plain.generators().len() {
        match is_used(at) {
            true => bounds.low[at] = 1,
            false => (bounds.low[at], bounds.high[at]) = ((1 - least).into(), 0),
        }
    }
    Ok((program, bounds, goal))
}

/// A relation that rules out the negative part of `point`, as the top of this file describes.
fn objection(
    relations: &mut Program,
    point: &Point,
    support: Support,
    control: &Control,
) -> Result<Option<Point>> {
    let count = relations.generators().len();
    let mut bounds = Bounds::ALL;
    (0..count).for_each(|at| bounds.high[at] = (-point[at]).max(0));
    let used = (0..count).filter(|at| support >> at & 1 == 1);
    let unused = (0..count).filter(|at| support >> at & 1 == 0);
    // The relations that avoid the support come first: where they exist, they are often the shortest.
    let mut apart = bounds;
    used.clone().for_each(|at| apart.low[at] = 0);
    apart.low[count] = 0;
    let is_zero = |line: &Line| Ok(line.count == 1 && line.first == Point::default());
    if !relations.for_each_line(&mut apart, control, is_zero)? {
        for at in [count].into_iter().chain(unused) {
            apart.low[at] = 1;
            if let Some(relation) = relations.lowest(&apart, control)? {
                return Ok(Some(relation));
            }
            (apart.low[at], apart.high[at]) = (0, 0);
        }
    }
    for at in used {
        bounds.high[at] = -1;
        if let Some(relation) = relations.lowest(&bounds, control)? {
            return Ok(Some(relation));
        }
        (bounds.low[at], bounds.high[at]) = (0, 0);
    }
    Ok(None)
}
