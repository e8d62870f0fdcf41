//! ω of consecutive integers: first zeros, then the values of a method, then the quasilinear form.

use super::paper::DynamicBullets;
use super::passes::{Passes, Tail};
use super::quasilinear::{Quasilinear, TILE};
use super::source::Source;
use super::supports::Supports;
use crate::invariants::prelude::*;

/// The tree of the sets A(y), which is built on first use and kept.
pub(super) fn supports(s: &Semigroup, control: &Control) -> Result<Arc<Supports>> {
    s.kept.get_or_build(Key::Only, control, || {
        Supports::new(s.generators(), &*s.apery(control)?, control)
    })
}

enum State<'a> {
    /// The passes start in 16 bits, and start again in 32 if the values outgrow those.
    Narrow(Passes<i16>),
    Wide(Passes<i32>),
    Tail(Tail),
    Paper(DynamicBullets<'a>),
    Quasilinear(Arc<Quasilinear>),
    /// Left behind while one state turns into the next.
    Changing,
}

pub(super) struct OmegaCursor<'a> {
    semigroup: &'a Semigroup,
    state: State<'a>,
    next: i64,
    last: i64,
    /// The values before this may be too small.
    right_from: i64,
}

impl<'a> OmegaCursor<'a> {
    /// For the integers from `first` to `last` at most.
    pub(super) fn new(
        semigroup: &'a Semigroup,
        first: i64,
        last: i64,
        method: Method,
        control: &Control,
    ) -> Result<Self> {
        let generators = semigroup.generators();
        let kept = semigroup.kept.get::<Quasilinear>(Key::Only).filter(|form| form.from <= first);
        let state = match (kept, method) {
            (Some(form), _) => State::Quasilinear(form),
            _ if generators.len() == 1 => {
                let values = control.zeroed("ω", 1)?;
                State::Quasilinear(Arc::new(Quasilinear { from: 0, origin: 0, values }))
            }
            (_, Method::Paper) => State::Paper(DynamicBullets::new(semigroup, last, control)?),
            (_, Method::Auto | Method::Passes) => {
                let supports = supports(semigroup, control)?;
                let lead_in = supports.frobenius + generators[generators.len() - 1];
                if lead_in.saturating_add(last.min(lead_in)) < Passes::<i16>::reach(generators[0]) {
                    State::Narrow(Passes::new(generators, supports, first..=last, control)?)
                } else {
                    State::Wide(Passes::new(generators, supports, first..=last, control)?)
                }
            }
            _ => return Err(method.unwired()),
        };
        Ok(Self { semigroup, state, next: first, last, right_from: i64::MIN })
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

    /// Computes the next block, or moves to the next state. Returns how many values it wrote to `out`.
    fn advance(&mut self, out: &mut [i64], control: &Control) -> Result<usize> {
        let wanted = self.next;
        let tail = self.tail_towards(wanted, control)?;
        let source = self.source().expect("only a method's state advances");
        if let Some(values) = source.settled(control)? {
            let origin = source.computed().end;
            let form = Quasilinear { from: origin.max(self.right_from), origin, values };
            self.state = State::Quasilinear(self.semigroup.kept.put(Key::Only, form, control));
        } else if let Some(tail) = tail {
            self.state = State::Tail(tail);
        } else if !source.exhausted() {
            return source.advance(wanted, out, control);
        } else if let State::Narrow(passes) = std::mem::replace(&mut self.state, State::Changing) {
            let (generators, supports) = (self.semigroup.generators(), passes.into_supports());
            self.state =
                State::Wide(Passes::new(generators, supports, wanted..=self.last, control)?);
        } else {
            return Err(limit!(
                "ω before it turns quasilinear is past the fixed limit of 2^31 for values or 2^63 for elements"
            ));
        }
        Ok(0)
    }

    /// The rest of the passes as a [`Tail`], if they are far from their end and have that simple shape.
    pub(super) fn tail(&mut self, control: &Control) -> Result<Option<Tail>> {
        Ok(self.tail_towards(i64::MAX, control)?.filter(Tail::ends_in_range))
    }

    fn tail_towards(&mut self, wanted: i64, control: &Control) -> Result<Option<Tail>> {
        let tail;
        (tail, self.right_from) = match &mut self.state {
            State::Narrow(passes) => (passes.tail(wanted, control)?, passes.right_from),
            State::Wide(passes) => (passes.tail(wanted, control)?, passes.right_from),
            _ => (None, self.right_from),
        };
        Ok(tail)
    }

    /// Skips ahead to `n`, and gives ω(`n`).
    pub(super) fn value_at(&mut self, n: i64, control: &Control) -> Result<i64> {
        let mut value = [0];
        self.next = self.next.max(n);
        self.fill(&mut value, control).map(|()| value[0])
    }

    /// Where the quasilinear form is proved to start, if the cursor has come to it.
    pub(super) fn regular_from(&self) -> Option<i64> {
        if let State::Quasilinear(form) = &self.state { Some(form.from) } else { None }
    }

    /// Runs on to the quasilinear form.
    pub(super) fn settle(mut self, control: &Control) -> Result<Arc<Quasilinear>> {
        loop {
            match self.state {
                State::Quasilinear(form) => return Ok(form),
                _ => drop(self.advance(&mut [], control)?),
            }
        }
    }
}

impl Cursor for OmegaCursor<'_> {
    fn fill(&mut self, mut out: &mut [i64], control: &Control) -> Result<()> {
        while !out.is_empty() {
            let next = self.next;
            let room = |end: i64| size(end.abs_diff(next)).min(out.len());
            let written = if let State::Quasilinear(form) = &self.state
                && next >= form.from
            {
                form.fill(next, out, control)?;
                out.len()
            } else {
                match self.source().map(|source| (source.computed(), source)) {
                    Some((block, _)) if next >= block.end => self.advance(out, control)?,
                    Some((block, source)) if next >= block.start => {
                        let len = room(block.end);
                        source.copy(next, &mut out[..len], control)?;
                        len
                    }
                    before => {
                        let len = room(before.map_or(0, |(block, _)| block.start)).min(TILE);
                        out[..len].fill(0);
                        control.tick(len / 2)?;
                        len
                    }
                }
            };
            self.next = next.saturating_add(written as i64);
            out = &mut out[written..];
        }
        Ok(())
    }
}
