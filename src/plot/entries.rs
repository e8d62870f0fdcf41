//! The entries of the catalogue for pictures.

use super::Picture;
use crate::base::error::invalid;
use crate::description::prelude::*;
use crate::{AffineMonoid, Control, Result};

pub(crate) const ENTRIES: &[Invariant] = &[
    picture("plot_delta", "delta_set_of", "an SVG of the delta sets, over a range if given")
        .numerical(Methods::NONE, |c| draw(c, Picture::Delta))
        .affine(Methods::NONE, |m, x, control| draw_plane(m, x, Picture::Delta, control)),
    picture("plot_omega", "omega_primality_of", "an SVG of the ω-primality, over a range if given")
        .numerical(Methods::NONE, |c| draw(c, Picture::Omega))
        .affine(Methods::NONE, |m, x, control| draw_plane(m, x, Picture::Omega, control)),
    picture("plot_lengths", "length_set", "an SVG of the length sets, over a range if given")
        .numerical(Methods::NONE, |c| draw(c, Picture::Lengths)),
    picture(
        "plot_catenary",
        "catenary_degree_of",
        "an SVG of the catenary degrees, over a range if given",
    )
    .numerical(Methods::NONE, |c| draw(c, Picture::Catenary))
    .affine(Methods::NONE, |m, x, control| draw_plane(m, x, Picture::Catenary, control)),
    picture("plot_tame", "tame_degree_of", "an SVG of the tame degrees, over a range if given")
        .numerical(Methods::NONE, |c| draw(c, Picture::Tame)),
    picture(
        "plot_elasticity",
        "elasticity_of",
        "an SVG of the elasticities, over a range if given",
    )
    .numerical(Methods::NONE, |c| draw(c, Picture::Elasticity)),
    entry("plot_graph", Element, Type::Picture)
        .gives("an SVG of the factorizations of an element, with its catenary degree")
        .costs("its factorizations")
        .called("plot", "Plot")
        .depicting("factorizations")
        .any_list(Methods::NONE, |c| c.list()?.plot_graph(c.element(), c.control).map(Value::Text))
        .affine(Methods::NONE, |m, x, control| m.plot_graph(x, control).map(Value::Text)),
];

const fn picture(name: &'static str, of: &'static str, summary: &'static str) -> Invariant {
    const RANGE: &[Parameter] = &[Parameter::FROM.optional(), Parameter::TO.optional()];
    entry(name, Other, Type::Picture)
        .gives(summary)
        .costs("the dissonance, and the table")
        .called("plot", "Plot")
        .taking(RANGE)
        .depicting(of)
}

fn draw(c: &Call, picture: Picture) -> Result<Value> {
    let range = if c.arguments.is_empty() { None } else { Some(c.range()?) };
    c.semigroup()?.plot(picture, range, c.control).map(Value::Text)
}

fn draw_plane(
    monoid: &AffineMonoid,
    corner: &[i64],
    picture: Picture,
    control: &Control,
) -> Result<Value> {
    let count = corner.len();
    let corner = match *corner {
        [] => None,
        [x, y] => Some([x, y]),
        _ => return Err(invalid!("the corner of a picture has 2 coordinates, not {count}")),
    };
    monoid.plot(picture, corner, control).map(Value::Text)
}
