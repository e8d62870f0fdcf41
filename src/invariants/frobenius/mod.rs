//! What the gaps give: Frobenius numbers and Apéry sets.

pub(crate) mod entries;

use crate::base::arithmetic::{size, wide_mul};
use crate::base::error::invalid;
use crate::base::method::Methods;
use crate::{Control, Method, Result, Semigroup};

const OF_GAPS: Methods = Methods::or_ignored(&[Method::Apery, Method::Formula]);

/// For the invariants that are read off the Apéry set, and have no other method.
pub(crate) const BY_APERY: Methods = Methods::or_ignored(&[Method::Apery]);

impl Semigroup {
    /// The greatest integer outside the semigroup.
    pub fn frobenius_number(&self, control: &Control) -> Result<i128> {
        let (s, method) = self.route(OF_GAPS, control)?;
        s.frobenius_number_by(method, control)
    }

    pub(crate) fn frobenius_number_by(&self, method: Method, control: &Control) -> Result<i128> {
        match (method, self.generators()) {
            (Method::Auto | Method::Formula, &[1]) => Ok(-1),
            (Method::Auto | Method::Formula, &[a, b]) => Ok(wide_mul(a - 1, b - 1) - 1),
            (Method::Formula, generators) => Err(method.needs_two_generators(generators.len())),
            _ => self.apery(control)?.frobenius_number(control),
        }
    }

    /// The integers outside the semigroup that adding any generator brings into it, ascending.
    pub fn pseudo_frobenius(&self, control: &Control) -> Result<Vec<i128>> {
        let (s, method) = self.route(OF_GAPS, control)?;
        let generators = s.generators();
        if method == Method::Formula || method == Method::Auto && generators.len() <= 2 {
            return Ok(vec![s.frobenius_number_by(method, control)?]);
        }
        let apery = s.apery(control)?;
        let mut numbers = control.buffer("the pseudo-Frobenius numbers");
        for residue in 0..apery.modulus() {
            let gap = apery.element(residue) - i128::from(generators[0]);
            if generators[1..].iter().all(|&generator| apery.contains(gap + i128::from(generator)))
            {
                numbers.push(gap)?;
            }
            control.tick(8 * generators.len())?;
        }
        numbers.make_set(control)?;
        Ok(numbers.into_vec())
    }

    /// The elements s for which s − `n` is not an element, ascending. `n` is positive; if it is
    /// an element, there are `n` of them.
    pub fn apery_set(&self, n: i64, control: &Control) -> Result<Vec<i128>> {
        const WHAT: &str = "the Apéry set";
        let (s, _) = self.route(BY_APERY, control)?;
        if n <= 0 {
            return Err(invalid!(
                "an Apéry set is taken with respect to a positive integer, not {n}"
            ));
        }
        control.admit(WHAT, size(n), 1)?;
        control.afford(WHAT, size(n).saturating_mul(size_of::<i128>()))?;
        Ok(s.apery(control)?.with_respect_to(n, control)?.into_vec())
    }
}
