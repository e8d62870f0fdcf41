//! Δ(n) of one element: from its lengths, or from the leads of the lattice method.

use num_bigint::BigInt;

use super::WHAT;
use crate::base::costs::{
    BASES_PER_LEADS_SEARCH, LEADS_BEFORE_REFUSAL, OPTIMA_PER_LEADS_SEARCH, PATIENCE,
};
use crate::containers::kept::{Kept, Key};
use crate::control::Buffer;
use crate::invariants::shared::weights;
use crate::structures::degrees::leads::WeightedLeads;
use crate::structures::integer_program::estimates;
use crate::structures::lattice::Relations;
use crate::structures::lengths::element::{End, Lengths};
use crate::{Control, Method, Result};

/// Sets `gaps` to Δ(`n`). `kept` is that of `lengths`.
pub(super) fn write_gaps(
    lengths: &mut Lengths,
    (n, method): (&BigInt, Method),
    kept: &Kept,
    gaps: &mut Buffer<i64>,
    control: &Control,
) -> Result<()> {
    let may_search =
        method == Method::Programs || (method == Method::Auto && !lengths.has_corners());
    if may_search
        && estimates::are_offered(&lengths.reduced.weights)
        && let Some(found) = by_leads_if_cheaper(lengths, (n, method), kept, control)?
    {
        *gaps = found;
        return Ok(());
    }
    if let (Method::Programs, &[a, b]) = (method, &*lengths.reduced.weights) {
        // All neighbours differ alike, so the ends of the length set decide.
        let shortest = lengths.extreme(n, End::Shortest, control)?;
        gaps.clear();
        let has_two = shortest != lengths.extreme(n, End::Longest, control)?;
        return if has_two { gaps.push(b - a) } else { Ok(()) };
    }
    lengths.gaps(n, gaps, control)
}

fn by_leads_if_cheaper(
    lengths: &mut Lengths,
    (n, method): (&BigInt, Method),
    kept: &Kept,
    control: &Control,
) -> Result<Option<Buffer<i64>>> {
    let columns = &*lengths.reduced.weights;
    let credit = if method == Method::Auto { lengths.credit(control) } else { None };
    let corners = credit.map_or(f64::INFINITY, |credit| credit as f64);
    if corners < estimates::one_optimum(columns) {
        return Ok(None);
    }
    let Some(n) = lengths.reduced.element(n) else { return Ok(Some(control.buffer(WHAT))) };
    let expected = BASES_PER_LEADS_SEARCH * estimates::padded_basis(columns)
        + OPTIMA_PER_LEADS_SEARCH * estimates::one_optimum(columns);
    let others = corners.min(lengths.work_without_corners(&n));
    if others < expected {
        return Ok(None);
    }
    let search = |lengths: &mut Lengths| {
        let columns = &*lengths.reduced.weights;
        let build = || WeightedLeads::for_delta(Relations { columns, dimension: 1, kept }, control);
        let leads = kept.get_or_build(Key::First(columns.len()), control, build)?;
        weights::positive_weights(columns, &leads, &n, control)
    };
    // On a skewed lattice the basis may never end.
    let allowance = match method {
        Method::Programs if others > LEADS_BEFORE_REFUSAL => return search(lengths).map(Some),
        _ => others.min(LEADS_BEFORE_REFUSAL.max(100.0 * expected)).max(PATIENCE * expected),
    };
    lengths.without_corners(allowance as u64, control, search)
}
