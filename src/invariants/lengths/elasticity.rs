//! The elasticity of an affine monoid. See docs/algorithms/affine.md.

use crate::invariants::prelude::*;
use crate::structures::lattice::tableau::Tableau;

pub(super) const OF_AFFINE_MONOID: Methods = Methods::of(&[Method::Simplex, Method::Lifting]);

impl AffineMonoid {
    /// The greatest elasticity of an element. The methods are [`Method::Simplex`] and
    /// [`Method::Lifting`].
    pub fn elasticity(&self, control: &Control) -> Result<Ratio> {
        let (monoid, method) = self.route(OF_AFFINE_MONOID, control)?;
        match (monoid.numerical(), method) {
            (Some(s), _) => Ok(s.elasticity()),
            (_, Method::Lifting) => by_graver_basis(monoid.relations(), control),
            (_, Method::Auto | Method::Simplex) => by_simplex(monoid.relations(), control),
            _ => Err(method.unwired()),
        }
    }
}

/// A primitive relation attains the elasticity: in a sum of relations with the same signs, the ratio
/// of the lengths of the two sides is a mediant of their ratios.
fn by_graver_basis(relations: Relations, control: &Control) -> Result<Ratio> {
    let mut best = (1, 1);
    let basis = relations.graver_basis(Method::Lifting, control)?;
    for vector in basis.0.chunks_exact(relations.count()) {
        let [a, b]: [i64; 2] = [1, -1].map(|sign| side(vector, sign).sum());
        if wide_mul(a.max(b), best.1) > wide_mul(best.0, a.min(b)) {
            best = (a.max(b), a.min(b));
        }
        control.tick(2 * vector.len())?;
    }
    Ok(Ratio::new(best.0.into(), best.1.into()))
}

/// The greatest |x| with A x = A y, |y| ≤ 1 and x, y ≥ 0. The program is degenerate, so it takes
/// Bland's rule.
fn by_simplex(relations: Relations, control: &Control) -> Result<Ratio> {
    let (count, dimension) = (relations.count(), relations.dimension);
    let (slack, right, goal) = (2 * count, 2 * count + 1, dimension + 1);
    let entry = |row: usize, column: usize| -> BigInt {
        let coordinate = || relations.columns[column % count * dimension + row];
        match row {
            _ if row == goal => -i64::from(column < count),
            _ if row == dimension => i64::from(column >= count),
            _ if column < count => coordinate(),
            _ if column < slack => -coordinate(),
            _ => 0,
        }
        .into()
    };
    let mut tableau = Tableau::new((goal + 1, right + 1), entry, control)?;
    let mut basic = control.filled("a linear program", goal, slack)?;
    for row in 0..dimension {
        if let Some(column) = (0..count).find(|&column| !tableau.at(row, column).is_zero()) {
            tableau.pivot(row, column, control)?;
            basic[row] = column;
        }
    }
    while let Some(column) = (0..right).find(|&column| tableau.at(goal, column).is_negative()) {
        let limiting = (0..goal).filter(|&row| tableau.at(row, column).is_positive());
        let scaled = |a, b| tableau.at(a, right) * tableau.at(b, column);
        let row = limiting.min_by(|&a, &b| (scaled(a, b), basic[a]).cmp(&(scaled(b, a), basic[b])));
        let row = row.expect("no atom is 0, so the lengths are bounded");
        tableau.pivot(row, column, control)?;
        basic[row] = column;
    }
    Ok(Ratio::new(tableau.at(goal, right).clone(), tableau.denominator))
}
