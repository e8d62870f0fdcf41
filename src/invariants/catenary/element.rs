//! c(n) of one element: by integer programs (docs/algorithms/programs.md), by thresholds, or by listing Z(n).

use super::lattice::{CATENARY, moves};
use crate::invariants::prelude::*;
use crate::invariants::shared::weights;
use crate::structures::degrees::leads::WHAT;
use crate::structures::degrees::thresholds::Thresholds;

pub(super) const OF_ELEMENT: Methods =
    Methods::of(&[Method::Lattice, Method::Listing, Method::Programs, Method::Formula])
        .with_akin(&[Method::Lattice, Method::Programs]);

/// The weighted leading monomials, right for the elements up to `limit`.
struct Leads {
    limit: i128,
    leads: WeightedLeads,
}
keep_fields!(Leads: leads);

pub(super) fn catenary_degree(s: &Semigroup, n: BigInt, control: &Control) -> Result<i64> {
    let generators = s.generators();
    match control.method_among(OF_ELEMENT)? {
        Method::Programs => {
            return by_programs(&s.route(OF_ELEMENT, control)?.0, &element(n)?, control);
        }
        Method::Auto if generators.len() > 2 && estimates::are_offered(generators) => {}
        _ => return CATENARY.of(s, n, control),
    }
    if let Some(degree) = CATENARY.remembered(s, &n, control) {
        return Ok(degree);
    }
    // Programs and thresholds both need the leads. The thresholds cost this much more, and serve every element.
    let greatest = generators[generators.len() - 1];
    let thresholds = THRESHOLDS_PER_RESIDUE * greatest as f64 * generators.len().pow(2) as f64;
    let search = estimates::one_optimum(generators);
    if thresholds < search {
        return CATENARY.of(s, n, control);
    }
    let n = element(n)?;
    let Note { spent, retry_at, .. } = s.kept.note::<Leads>(Key::Only);
    let is_earned = spent as f64 >= thresholds / 2.0;
    if spent >= retry_at && (is_earned || s.kept.get::<Thresholds>(CATENARY.key).is_some()) {
        // They can cost far more than expected. Then other methods must spend as much again before the next try.
        let allowance = spent.saturating_add(thresholds as u64).saturating_mul(2);
        if let Some(degree) = control.trial(allowance, || CATENARY.of(s, n.clone(), control))? {
            return Ok(degree);
        }
        let retry_at = spent.saturating_add(allowance);
        s.kept.change_note::<Leads>(Key::Only, |note| note.retry_at = retry_at);
    }

    let count = estimates::expected_count(generators, &n);
    let listing = estimates::walk(generators, &n).min(estimates::depth_first(generators, &n))
        + count * (count / 3.0 + 4.0) * (2 + generators.len()) as f64;
    let has_leads = s.kept.get::<Leads>(Key::Only).is_some();
    let programs = search + if has_leads { 0.0 } else { estimates::padded_basis(generators) };
    let residues = 8 * greatest as u128 * generators.len() as u128;
    let fits = usize::try_from(residues).is_ok_and(|bytes| control.afford(WHAT, bytes).is_ok());
    let mut queue = [
        (listing, Method::Listing),
        (programs, Method::Programs),
        (if fits { programs + thresholds } else { f64::INFINITY }, Method::Lattice),
    ];
    s.kept.without::<Leads, _>(Key::Only, control, || {
        control.take_turns(Method::Auto, &mut queue, |method| match method {
            Method::Programs => by_programs(s, &n, control),
            Method::Lattice => CATENARY.of(s, n.clone(), control),
            Method::Listing => s.of_factorizations(&n, control, Vectors::catenary_degree),
            _ => Err(method.unwired()),
        })
    })
}

fn by_programs(s: &Semigroup, n: &BigInt, control: &Control) -> Result<i64> {
    let wanted = n.max(&BigInt::ZERO).to_i128().unwrap_or(i128::MAX);
    let kept = match s.kept.get::<Leads>(Key::Only) {
        Some(kept) if kept.limit >= wanted => kept,
        earlier => {
            // With room for the calls that may follow.
            let limit =
                wanted.saturating_add(if earlier.is_some() { wanted } else { wanted >> 10 });
            let leads =
                WeightedLeads::for_catenary(&*moves(s, s.generators(), control)?, limit, control)?;
            s.kept.put(Key::Only, Leads { limit, leads }, control)
        }
    };
    weights::greatest_weight(s.generators(), &kept.leads, n, control)
}
