//! c(S) from the Betti elements.

use crate::base::arithmetic::{narrow, wide_mul};
use crate::structures::lattice::boxes::AperyBoxes;
use crate::structures::lengths::End;
use crate::{Control, Method, Result, Semigroup};

pub(super) fn by_boxes(boxes: &AperyBoxes, control: &Control) -> Result<i64> {
    let mut degree = 0;
    boxes.for_each_betti_element(control, |_, classes| {
        for class in classes {
            degree = class.least_length(control)?.max(degree);
        }
        Ok(())
    })?;
    Ok(degree)
}

impl Semigroup {
    /// c(S) is the greatest, over the R-classes of Betti elements, of the least length in a class.
    pub(super) fn catenary_by_betti_elements(&self, control: &Control) -> Result<i64> {
        let generators = self.generators();
        let mut lengths = self.lengths(Method::Auto, control)?;
        let mut degree = 0;
        self.for_each_betti_element(control, |n, graph| {
            for class in graph.classes() {
                let mut shortest = i64::MAX;
                for &index in class {
                    let rest = n - i128::from(generators[index]);
                    // A class that cannot raise the degree needs no exact length.
                    if rest < wide_mul(degree, generators[0]) {
                        shortest = 0;
                        break;
                    }
                    let length = lengths.extreme(&rest.into(), End::Shortest, control)?;
                    shortest = shortest
                        .min(narrow(length.expect("the generator divides n") + 1, "a length")?);
                }
                degree = degree.max(shortest);
            }
            Ok(())
        })?;
        Ok(degree)
    }
}
