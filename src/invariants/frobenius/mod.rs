//! What the gaps give: Frobenius numbers and Apéry sets.

use crate::base::arithmetic::{div_rem, size, wide_mul};
use crate::base::error::invalid;
use crate::{Control, Result, Semigroup};

impl Semigroup {
    /// The greatest integer outside the semigroup.
    pub fn frobenius_number(&self, control: &Control) -> Result<i128> {
        match *self.generators() {
            [a, b] => Ok(wide_mul(a - 1, b - 1) - 1),
            _ => self.apery(control)?.frobenius_number(control),
        }
    }

    /// The integers outside the semigroup that adding any generator brings into it, ascending.
    pub fn pseudo_frobenius(&self, control: &Control) -> Result<Vec<i128>> {
        let generators = self.generators();
        if generators.len() <= 2 {
            return Ok(vec![self.frobenius_number(control)?]);
        }
        let apery = self.apery(control)?;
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
        if n <= 0 {
            return Err(invalid!(
                "an Apéry set is taken with respect to a positive integer, not {n}"
            ));
        }
        control.admit(WHAT, size(n), 1)?;
        let mut set = control.reserved(WHAT, size(n))?;
        let (apery, modulus) = (self.apery(control)?, self.generators()[0]);
        for residue in 0..apery.modulus() {
            let mut member = apery.element(residue);
            let end =
                apery.element(div_rem(member - i128::from(n), modulus).1 as usize) + i128::from(n);
            set.reserve(size(((end - member) / i128::from(modulus)).max(0)))?;
            control.tick(20)?;
            while member < end {
                set.push(member)?;
                member += i128::from(modulus);
                control.tick(2)?;
            }
        }
        control.sort_by(&mut set, i128::cmp)?;
        Ok(set.into_vec())
    }
}
