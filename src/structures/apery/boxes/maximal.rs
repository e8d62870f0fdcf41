//! The maximal elements of the Apéry set, which give the pseudo-Frobenius numbers.

use super::sweep::for_each_box;
use super::{AperyBoxes, attempt, row_of};
use crate::structures::integer_program::{Bounds, Program};
use crate::structures::prelude::*;

impl AperyBoxes {
    /// Visits each once, in no order. A maximal element is the greatest corner of its box.
    pub(crate) fn for_each_pseudo_frobenius(
        &self,
        control: &Control,
        mut visit: impl FnMut(i128) -> Result<()>,
    ) -> Result<()> {
        let rules = &self.rules;
        let modulus = i128::from(rules.generators[rules.modulus]);
        let mut program = None;
        for_each_box(rules, control, |cell| {
            control.tick(cell.high.len() * cell.high.len())?;
            for (number, axis) in rules.axes().enumerate() {
                if cell.step_gives_modulus(number) {
                    continue;
                }
                let next = &mut row_of(cell.high)[..cell.high.len()];
                next[axis] += 1;
                if !self.modulus_divides(next, &mut program, control)? {
                    return Ok(true);
                }
            }
            visit(rules.degree(cell.high) - modulus).map(|()| true)
        })
    }

    /// Whether the value of `vector` has a factorization that uses the modulus.
    fn modulus_divides(
        &self,
        vector: &mut [i64],
        program: &mut Option<Program>,
        control: &Control,
    ) -> Result<bool> {
        let (rules, modulus) = (&self.rules, self.rules.modulus);
        let Some(first) = rules.reducer(vector, control)? else { return Ok(false) };
        if rules.rule(first)[modulus] < 0 {
            return Ok(true);
        }
        let rest = rules.degree(vector) - i128::from(rules.generators[modulus]);
        if attempt(NORMAL_FORM_BEFORE_PROGRAM, control, || rules.lower(vector, control))?.is_ok() {
            return Ok(vector[modulus] > 0);
        }
        let program = on_first_use(program, || Program::new(&rules.generators, control))?;
        program.set_degree(&rest.into())?;
        Ok(program.find(&Bounds::natural(vector.len()), control)?.is_some())
    }
}
