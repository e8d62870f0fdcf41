//! The choice between Euclid's algorithm, the boxes, the sieve and the Apéry set.

use crate::invariants::prelude::*;
use crate::structures::apery::sieve;

/// One invariant: from at most three generators, from the boxes, and from the Apéry set.
pub(crate) struct Ways<'a, T> {
    pub few: &'a dyn Fn(&[i128]) -> Result<T>,
    pub boxes: &'a dyn Fn(&AperyBoxes) -> Result<T>,
    pub apery: &'a dyn Fn() -> Result<T>,
    /// `None` if the sieve only leads to the Apéry set. Then `apery` serves both methods.
    pub sieve: Option<&'a dyn Fn() -> Result<T>>,
    pub shares: Shares,
}

impl<T> Ways<'_, T> {
    pub(crate) fn run(&self, s: &Semigroup, method: Method, control: &Control) -> Result<T> {
        let generators = s.generators();
        let by_boxes = || (self.boxes)(&*AperyBoxes::kept(generators, &s.kept, control)?);
        match method {
            Method::Apery => return (self.apery)(),
            Method::Sieve => return self.sieve.unwrap_or(self.apery)(),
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
        // A structure that is kept costs only the share for reading it.
        let left = |work: u64, share: f64, is_kept: Option<()>| {
            work as f64 * (share + f64::from(is_kept.is_none()))
        };
        let has_apery = s.kept.read(Key::Only, |_: &Apery| Some(()));
        let mut apery_work =
            Apery::delay(generators) * left(Apery::work(generators), self.shares.apery, has_apery);
        let boxes_work = AperyBoxes::work(generators).map(|work| {
            left(work, self.shares.boxes, s.kept.read(Key::Only, |_: &AperyBoxes| Some(())))
        });
        let sieve_work = sieve::work(generators, &s.kept);
        if let Some(by_sieve) = self.sieve {
            let rival = boxes_work
                .map_or(f64::INFINITY, |work| (SIEVE_CHANCE * work).min(SIEVE_SPREAD * sieve_work));
            // If the sieve has ended before, the boxes have had their glance.
            let is_new = s.kept.read(Key::Only, |_: &sieve::Totals| Some(())).is_none();
            let glance = if is_new { (BOXES_CHANCE * sieve_work) as u64 } else { 0 };
            let run = || match boxes_work.is_some() && glance >= BOXES_SETUP {
                true => control.trial(glance, by_boxes)?.map_or_else(by_sieve, Ok),
                false => by_sieve(),
            };
            let work = (self.shares.apery * sieve_work, rival.min(SIEVE_CHANCE * apery_work));
            if let Some(value) = sieve::try_within((generators, &s.kept), work, control, run)? {
                return Ok(value);
            }
        } else if sieve_work < SIEVE_CHANCE * Apery::work(generators) as f64 {
            // The sieve and the rows go through memory in order.
            apery_work /= Apery::delay(generators);
        }
        let Some(boxes_work) = boxes_work else { return (self.apery)() };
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
