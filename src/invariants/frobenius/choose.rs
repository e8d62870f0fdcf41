//! The choice between Euclid's algorithm, the boxes and the Apéry set.

use crate::invariants::prelude::*;

/// One invariant: from at most three generators, from the boxes, and from the Apéry set.
pub(crate) struct Ways<'a, T> {
    pub few: &'a dyn Fn(&[i128]) -> Result<T>,
    pub boxes: &'a dyn Fn(&AperyBoxes) -> Result<T>,
    pub apery: &'a dyn Fn() -> Result<T>,
    pub shares: Shares,
}

impl<T> Ways<'_, T> {
    pub(crate) fn run(&self, s: &Semigroup, method: Method, control: &Control) -> Result<T> {
        let generators = s.generators();
        let by_boxes = || (self.boxes)(&*AperyBoxes::kept(generators, &s.kept, control)?);
        match method {
            Method::Apery => return (self.apery)(),
            Method::Boxes => return by_boxes(),
            Method::Formula if generators.len() > 2 => {
                return Err(method.needs_two_generators(generators.len()));
            }
            Method::Auto | Method::Euclid | Method::Formula
                if generators.len() <= up_to_three::MOST =>
            {
                return up_to_three::widened(generators, self.few);
            }
            Method::Euclid => return Err(method.needs_three_generators(generators.len())),
            Method::Auto => {}
            _ => return Err(method.unwired()),
        }
        if Apery::work(generators) as f64 * (1.0 + self.shares.apery) < BOXES_SETUP as f64 {
            return (self.apery)();
        }
        let Some(boxes_work) = AperyBoxes::work(generators) else { return (self.apery)() };
        // A structure that is kept costs only the share for reading it.
        let left = |work: u64, share: f64, is_kept: Option<()>| {
            work as f64 * (share + f64::from(is_kept.is_none()))
        };
        let has_apery = s.kept.read(Key::Only, |_: &Apery| Some(()));
        let delay = if generators[0] < APERY_PAST_CACHE { 1.0 } else { APERY_DELAY_PAST_CACHE };
        let apery_work = delay * left(Apery::work(generators), self.shares.apery, has_apery);
        let boxes_work =
            left(boxes_work, self.shares.boxes, s.kept.read(Key::Only, |_: &AperyBoxes| Some(())));
        let bytes = size(generators[0]).saturating_mul(size_of::<u64>());
        if has_apery.is_none() && control.afford("the Apéry set", bytes).is_err() {
            return by_boxes();
        }
        // Generators with short relations have far fewer boxes than random ones.
        let allowance =
            if boxes_work < apery_work { apery_work } else { apery_work * BOXES_CHANCE };
        if allowance >= BOXES_SETUP as f64
            && let Some(value) = control.trial(allowance as u64, by_boxes)?
        {
            return Ok(value);
        }
        (self.apery)()
    }
}
