//! ω of consecutive integers: zeros, then a method's values, then the quasilinear fill.

use std::ops::Range;

use super::paper::DynamicBullets;
use super::passes::Passes;
use super::supports::Supports;
use super::tail::Tail;
use crate::control::Buffer;
use crate::cursor::Cursor;
use crate::{Control, Error, Method, Result, Semigroup};

/// A method that computes ω a block at a time, from where it is still 0.
pub(super) trait Source {
    /// The integers of the current block.
    fn computed(&self) -> Range<i64>;
    /// Whether it can go no further.
    fn exhausted(&self) -> bool;
    /// Computes a later block, and may pass over the integers before `wanted`.
    fn advance(&mut self, wanted: i64, control: &Control) -> Result<()>;
    /// Writes values of the current block, from that of `first`.
    fn copy(&mut self, first: i64, out: &mut [i64], control: &Control);
    /// The n_1 values after the block, if ω(x + n_1) = ω(x) + 1 is proved from there on.
    fn settled(&self, control: &Control) -> Result<Option<Buffer<i64>>>;
    /// A quicker way on to `wanted`, if there is one.
    fn tail(&self, _wanted: i64, _control: &Control) -> Result<Option<Tail>> {
        Ok(None)
    }
}

enum State<'a> {
    Narrow(Passes<i16>),
    Wide(Passes<i32>),
    Tail(Tail),
    Paper(DynamicBullets<'a>),
    Quasilinear(Quasilinear),
    /// Left behind while one state turns into the next.
    Changing,
}

pub(super) struct OmegaCursor<'a> {
    semigroup: &'a Semigroup,
    state: State<'a>,
    next: i64,
    last: i64,
}

impl<'a> OmegaCursor<'a> {
    /// For the integers from `first` to `last` at most.
    pub(super) fn new(
        semigroup: &'a Semigroup,
        first: i64,
        last: i64,
        control: &Control,
    ) -> Result<Self> {
        let generators = semigroup.generators();
        let state = match control.chosen_method() {
            method if !matches!(method, Method::Auto | Method::Passes | Method::Paper) => {
                return Err(method.refused_for("ω-primality"));
            }
            _ if generators.len() == 1 => {
                State::Quasilinear(Quasilinear::new(0, control.zeroed("ω", 1)?))
            }
            Method::Paper => State::Paper(DynamicBullets::new(semigroup, last, control)?),
            _ => {
                let supports = Supports::new(semigroup, control)?;
                let lead_in = supports.frobenius + generators[generators.len() - 1];
                if lead_in.saturating_add(last.min(lead_in)) < Passes::<i16>::reach(generators[0]) {
                    State::Narrow(Passes::new(generators, supports, first..=last, control)?)
                } else {
                    State::Wide(Passes::new(generators, supports, first..=last, control)?)
                }
            }
        };
        Ok(Self { semigroup, state, next: first, last })
    }

    fn source(&mut self) -> Option<&mut dyn Source> {
        match &mut self.state {
            State::Narrow(passes) => Some(passes),
            State::Wide(passes) => Some(passes),
            State::Tail(tail) => Some(tail),
            State::Paper(bullets) => Some(bullets),
            State::Quasilinear(_) | State::Changing => None,
        }
    }

    /// Computes the next block, or moves to the next state.
    fn advance(&mut self, control: &Control) -> Result<()> {
        let wanted = self.next;
        let source = self.source().expect("only a method's state advances");
        if let Some(values) = source.settled(control)? {
            self.state = State::Quasilinear(Quasilinear::new(source.computed().end, values));
        } else if let Some(tail) = source.tail(wanted, control)? {
            self.state = State::Tail(tail);
        } else if !source.exhausted() {
            source.advance(wanted, control)?;
        } else if let State::Narrow(passes) = std::mem::replace(&mut self.state, State::Changing) {
            self.state = State::Wide(Passes::new(
                self.semigroup.generators(),
                passes.into_supports(),
                wanted..=self.last,
                control,
            )?);
        } else {
            return Err(Error::Limit(
                "ω before it turns quasilinear is past the fixed limit of 2^31 for values or 2^63 for elements".into(),
            ));
        }
        Ok(())
    }

    /// Passes over the integers before `next`.
    pub(super) fn skip_to(&mut self, next: i64) {
        self.next = self.next.max(next);
    }

    /// The quasilinear form, if the cursor has come to it.
    pub(super) fn quasilinear(&self) -> Option<&Quasilinear> {
        if let State::Quasilinear(form) = &self.state { Some(form) } else { None }
    }

    /// Runs on to the quasilinear form.
    pub(super) fn settle(mut self, control: &Control) -> Result<Quasilinear> {
        loop {
            match self.state {
                State::Quasilinear(form) => return Ok(form),
                _ => self.advance(control)?,
            }
        }
    }
}

impl Cursor for OmegaCursor<'_> {
    fn fill(&mut self, mut out: &mut [i64], control: &Control) -> Result<()> {
        while !out.is_empty() {
            let next = self.next;
            let room =
                |end: i64| usize::try_from(end.abs_diff(next)).unwrap_or(usize::MAX).min(out.len());
            let written = if let State::Quasilinear(form) = &mut self.state
                && next >= form.from
            {
                form.fill(next, out, control)?
            } else {
                match self.source().map(|source| (source.computed(), source)) {
                    Some((block, _)) if next >= block.end => {
                        self.advance(control)?;
                        continue;
                    }
                    Some((block, source)) if next >= block.start => {
                        let len = room(block.end);
                        source.copy(next, &mut out[..len], control);
                        len
                    }
                    before => {
                        let len = room(before.map_or(0, |(block, _)| block.start)).min(TILE);
                        out[..len].fill(0);
                        len
                    }
                }
            };
            control.tick(written / 2)?;
            self.next = next.saturating_add(written as i64);
            out = &mut out[written..];
        }
        Ok(())
    }
}

/// The fewest values that the fill writes at a time, if it has that many to write.
const TILE: usize = 512;

/// ω(`from` + q n_1 + r) = `values[r]` + q.
pub(super) struct Quasilinear {
    pub from: i64,
    pub period: usize,
    /// A whole number of periods.
    pub values: Buffer<i64>,
}

impl Quasilinear {
    fn new(from: i64, values: Buffer<i64>) -> Self {
        Self { from, period: values.len(), values }
    }

    /// Writes some values from that of `first`, and returns how many.
    fn fill(&mut self, first: i64, out: &mut [i64], control: &Control) -> Result<usize> {
        let wanted = TILE.min(out.len() / 8).next_multiple_of(self.period);
        self.values.reserve(wanted.saturating_sub(self.values.len()))?;
        while self.values.len() < wanted {
            self.values.push(self.values[self.values.len() - self.period] + 1)?;
        }
        let distance = first.abs_diff(self.from);
        let (periods, residue) =
            (distance / self.period as u64, (distance % self.period as u64) as usize);
        let len = (self.values.len() - residue).min(out.len());
        let (out, values) = (&mut out[..len], &self.values[residue..]);
        control.vector_unit().run(
            #[inline(always)]
            || out.iter_mut().zip(values).for_each(|(out, value)| *out = value + periods as i64),
        );
        Ok(len)
    }
}
