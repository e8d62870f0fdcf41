//! The catalogue entries.

use super::Picture;
use crate::Result;
use crate::description::entry::{Invariant, entry};
use crate::description::prelude::{Call, Methods, Parameter, Shape, Value};
use crate::description::signature::Arguments::Other;

pub(crate) const ENTRIES: &[Invariant] = &[
    picture("plot_delta", "delta_set_of", "an SVG of the delta sets, over a range if given")
        .numerical(Methods::NONE, |c| draw(c, Picture::Delta)),
    picture("plot_omega", "omega_primality_of", "an SVG of the ω-primality, over a range if given")
        .numerical(Methods::NONE, |c| draw(c, Picture::Omega)),
    picture("plot_lengths", "length_set", "an SVG of the length sets, over a range if given")
        .numerical(Methods::NONE, |c| draw(c, Picture::Lengths)),
    picture(
        "plot_catenary",
        "catenary_degree_of",
        "an SVG of the catenary degrees, over a range if given",
    )
    .numerical(Methods::NONE, |c| draw(c, Picture::Catenary)),
];

const fn picture(name: &'static str, of: &'static str, summary: &'static str) -> Invariant {
    const RANGE: &[Parameter] = &[Parameter::FROM.optional(), Parameter::TO.optional()];
    entry(name, Other, Shape::Picture, summary, "the dissonance, and the table")
        .called("plot", "Plot")
        .taking(RANGE)
        .depicting(of)
}

fn draw(c: &Call, picture: Picture) -> Result<Value> {
    let range = if c.arguments.is_empty() { None } else { Some(c.range()?) };
    c.semigroup()?.plot(picture, range, c.control).map(Value::Text)
}
