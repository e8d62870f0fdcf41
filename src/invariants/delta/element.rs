//! Δ(n) of one element: from its lengths, or by integer programs over the leading monomials of a
//! Gröbner basis (docs/algorithms/programs.md).

use super::WHAT;
use crate::invariants::prelude::*;
use crate::invariants::shared::weights;

/// Sets `gaps` to Δ(`n`). `kept` belongs to the same generators as `lengths`.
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
        // With two generators, consecutive lengths differ by b − a, so the extreme lengths decide.
        let shortest = lengths.extreme(n, End::Shortest, control)?;
        gaps.clear();
        let has_two = shortest != lengths.extreme(n, End::Longest, control)?;
        return if has_two { gaps.push(b - a) } else { Ok(()) };
    }
    lengths.gaps(n, gaps, control)
}

/// `None` if the length set looks cheaper than the programs, or if their trial runs out.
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
    // If one relation is far shorter than the others, the Gröbner basis may be too long to finish, but
    // the length set may have few runs.
    let hope = PROGRAMS_FOR_FEW_RUNS * estimates::one_program(&lengths.reduced.weights);
    if method == Method::Auto
        && others > hope / SHARE_FOR_FEW_RUNS
        && Program::new(&lengths.reduced.weights, control)?.skew() > SKEWED
    {
        let by_turns = |lengths: &mut Lengths| {
            let mut queue = [(expected, Method::Lattice), (hope, Method::Programs)];
            control.take_turns(method, &mut queue, |own| match own {
                Method::Lattice => search(lengths),
                _ => lengths.gaps_by_programs(&n, control),
            })
        };
        let allowance = (SHARE_FOR_FEW_RUNS * others.min(BEFORE_REFUSAL as f64)) as u64;
        if let found @ Some(_) = lengths.without_corners(allowance, control, by_turns)? {
            return Ok(found);
        }
    }
    let allowance = match method {
        Method::Programs if others > LEADS_BEFORE_REFUSAL => return search(lengths).map(Some),
        _ => others.min(LEADS_BEFORE_REFUSAL.max(100.0 * expected)).max(PATIENCE * expected),
    };
    lengths.without_corners(allowance as u64, control, search)
}
