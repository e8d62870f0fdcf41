//! The table of invariants. A released name and the shape of its value never change.

use super::Arguments::{self, Element, Nothing, Other, Range};
use super::value::{Value, WHAT};
use super::{Compute, ComputeAffine, Invariant, Stream};
#[cfg(feature = "plot")]
use crate::Picture;
use crate::Vectors;
use crate::base::arithmetic::narrow;

/// Every invariant. Later releases may add entries anywhere.
pub static INVARIANTS: &[Invariant] = &[
    entry("delta_set", "delta", Nothing, "the delta set of the monoid")
        .with_methods()
        .numerical(|c| Ok(c.list()?.delta_set(c.control)?.into()))
        .affine(|m, _, control| Ok(m.delta_set(control)?.into())),
    entry("delta_set_of", "delta", Element, "the delta set of an element")
        .with_methods()
        .numerical(|c| Ok(c.list()?.delta_set_of(c.element(), c.control)?.into()))
        .affine(|m, x, control| Ok(m.delta_set_of(x, control)?.into())),
    entry("delta_table", "delta", Range, "the delta set of each element")
        .with_methods()
        .numerical(|c| Ok(c.list()?.delta_table(c.range()?, c.control)?.into()))
        .affine(|m, x, control| Ok(m.delta_table(x, control)?.into()))
        .stream_by(|c, range, sink| {
            c.stream_sets(sink, |visit| c.list()?.for_each_delta_set(range, c.control, visit))
        }),
    entry("omega_primality", "omega", Nothing, "the greatest ω-primality of a generator")
        .with_methods()
        .numerical(|c| Ok(c.semigroup()?.omega_primality(c.control)?.into()))
        .affine(|m, _, control| Ok(m.omega_primality(control)?.into())),
    entry("omega_primality_of", "omega", Element, "the ω-primality of any integer")
        .with_methods()
        .numerical(|c| Ok(c.semigroup()?.omega_primality_of(c.element(), c.control)?.into()))
        .affine(|m, x, control| Ok(m.omega_primality_of(x, control)?.into())),
    entry("omega_table", "omega", Range, "the ω-primality of each integer")
        .with_methods()
        .numerical(|c| Ok(c.semigroup()?.omega_table(c.range()?, c.control)?.into()))
        .affine(|m, x, control| Ok(m.omega_table(x, control)?.into()))
        .stream_by(|c, range, sink| {
            c.semigroup()?.for_each_omega_block(range, c.control, |first, values| {
                c.pass_block(sink, first, values)
            })
        }),
    entry("catenary_degree", "catenary", Nothing, "the catenary degree of the monoid")
        .with_methods()
        .numerical(|c| Ok(c.semigroup()?.catenary_degree(c.control)?.into()))
        .affine(|m, _, control| Ok(m.catenary_degree(control)?.into())),
    entry("catenary_degree_of", "catenary", Element, "the catenary degree of an element")
        .with_methods()
        .numerical(|c| Ok(c.semigroup()?.catenary_degree_of(c.element(), c.control)?.into())),
    entry("catenary_table", "catenary", Range, "the catenary degree of each element")
        .with_methods()
        .numerical(|c| Ok(c.semigroup()?.catenary_table(c.range()?, c.control)?.into()))
        .stream_by(|c, range, sink| {
            c.semigroup()?.for_each_catenary_block(range, c.control, |first, values| {
                c.pass_block(sink, first, values)
            })
        }),
    entry("tame_degree", "tame", Nothing, "the tame degree of the semigroup")
        .numerical(|c| Ok(c.semigroup()?.tame_degree(c.control)?.into())),
    entry("tame_degree_of", "tame", Element, "the tame degree of an element")
        .with_methods()
        .numerical(|c| Ok(c.semigroup()?.tame_degree_of(c.element(), c.control)?.into())),
    entry("tame_table", "tame", Range, "the tame degree of each element")
        .with_methods()
        .numerical(|c| Ok(c.semigroup()?.tame_table(c.range()?, c.control)?.into()))
        .stream_by(|c, range, sink| {
            c.semigroup()?.for_each_tame_block(range, c.control, |first, values| {
                c.pass_block(sink, first, values)
            })
        }),
    entry("factorizations", "factorizations", Element, "the factorizations of an element")
        .numerical(|c| c.factorizations())
        .affine(|m, x, control| Ok(m.factorizations(x, control)?.into())),
    entry("factorization_table", "factorizations", Range, "the factorizations of each element")
        .numerical(|c| Ok(c.list()?.factorization_table(c.range()?, c.control)?.into()))
        .affine(|m, x, control| Ok(m.factorization_table(x, control)?.into()))
        .stream_by(|c, range, sink| c.stream_factorizations(range, sink)),
    entry(
        "factorization_block",
        "factorizations",
        Other,
        "given n, a count, and perhaps a factorization of n: that many of the next ones",
    )
    .numerical(|c| c.factorization_block()),
    entry("denumerant", "denumerant", Element, "the number of factorizations of an element")
        .numerical(|c| Ok(c.list()?.denumerant(c.element(), c.control)?.into())),
    entry("denumerant_table", "denumerant", Range, "the number of factorizations of each element")
        .numerical(|c| {
            Value::integers(c.list()?.denumerant_table(c.range()?, c.control)?, c.control)
        })
        .stream_by(|c, range, sink| c.stream_denumerants(range, sink)),
    entry("length_set", "lengths", Element, "the length set of an element")
        .with_methods()
        .numerical(|c| c.length_set())
        .affine(|m, x, control| Ok(m.length_set(x, control)?.into())),
    entry("length_set_table", "lengths", Range, "the length set of each element")
        .with_methods()
        .numerical(|c| Ok(c.list()?.length_set_table(c.range()?, c.control)?.into()))
        .affine(|m, x, control| Ok(m.length_set_table(x, control)?.into()))
        .stream_by(|c, range, sink| {
            c.stream_sets(sink, |visit| c.list()?.for_each_length_set(range, c.control, visit))
        }),
    entry(
        "compact_length_set",
        "compact-lengths",
        Element,
        "a length set as a start, a progression and a finish",
    )
    .with_methods()
    .numerical(|c| {
        let Some(set) = c.list()?.compact_length_set(c.element(), c.control)? else {
            return Ok(Value::Undefined);
        };
        Ok(Value::Record(vec![
            ("start", Value::integers(set.start, c.control)?),
            ("first", set.first.into()),
            ("last", set.last.into()),
            ("step", set.step.into()),
            ("finish", Value::integers(set.finish, c.control)?),
        ]))
    }),
    entry("min_length", "min-length", Element, "the least length of an element")
        .with_methods()
        .numerical(|c| Ok(c.list()?.min_length(c.element(), c.control)?.into())),
    entry("max_length", "max-length", Element, "the greatest length of an element")
        .with_methods()
        .numerical(|c| Ok(c.list()?.max_length(c.element(), c.control)?.into())),
    entry("elasticity", "elasticity", Nothing, "the elasticity of the monoid")
        .numerical(|c| Ok(c.list()?.elasticity().into())),
    entry("elasticity_of", "elasticity", Element, "the elasticity of an element")
        .with_methods()
        .numerical(|c| Ok(c.list()?.elasticity_of(c.element(), c.control)?.into())),
    entry(
        "length_forms",
        "length-forms",
        Nothing,
        "the least and greatest length of every large element",
    )
    .numerical(|c| {
        let forms = c.list()?.length_forms(c.control)?;
        Ok(Value::Record(vec![
            ("from", forms.from.into()),
            ("min_offsets", Value::list(forms.min_offsets, c.control)?),
            ("max_offsets", Value::list(forms.max_offsets, c.control)?),
        ]))
    }),
    entry("delta_union", "delta-union", Element, "the union of the delta sets up to an element")
        .with_methods()
        .numerical(|c| Ok(c.list()?.delta_union(c.element(), c.control)?.into())),
    entry(
        "delta_periodicity",
        "delta-periodicity",
        Nothing,
        "where the delta sets become periodic, and their least period",
    )
    .numerical(|c| {
        let found = c.semigroup()?.delta_periodicity(c.control)?;
        Ok(Value::Record(vec![
            ("paper_bound", found.paper_bound.into()),
            ("dissonance", found.dissonance.into()),
            ("period", found.period.into()),
        ]))
    }),
    entry(
        "paper_delta_bound",
        "delta-bound",
        Nothing,
        "the bound N_S on where the delta sets become periodic",
    )
    .numerical(|c| Ok(c.semigroup()?.paper_delta_bound().into())),
    entry("delta_form", "delta-form", Nothing, "the delta set of every large element").numerical(
        |c| {
            let found = c.semigroup()?.delta_form(c.control)?;
            Ok(Value::Record(vec![
                ("from", found.from.into()),
                ("top", found.top.into()),
                ("bottom", found.bottom.into()),
            ]))
        },
    ),
    entry("omega_form", "omega-form", Nothing, "the quasilinear form of ω, and where it starts")
        .with_methods()
        .numerical(|c| {
            let found = c.semigroup()?.omega_form(c.control)?;
            Ok(Value::Record(vec![
                ("paper_bound", found.paper_bound.into()),
                ("dissonance", found.dissonance.into()),
                ("period", found.period.into()),
                ("offsets", found.offsets.into()),
            ]))
        }),
    entry(
        "catenary_periodicity",
        "catenary-periodicity",
        Nothing,
        "where the catenary degree becomes periodic, and its least period",
    )
    .numerical(|c| {
        let found = c.semigroup()?.catenary_periodicity(c.control)?;
        Ok(Value::Record(vec![
            ("dissonance", found.dissonance.into()),
            ("period", found.period.into()),
        ]))
    }),
    entry("catenary_degrees", "catenary-degrees", Nothing, "every value of the catenary degree")
        .numerical(|c| Ok(c.semigroup()?.catenary_degrees(c.control)?.into())),
    entry("catenary_form", "catenary-form", Nothing, "the catenary degree of every large element")
        .numerical(|c| {
            let found = c.semigroup()?.catenary_form(c.control)?;
            Ok(Value::Record(vec![("from", found.from.into()), ("tables", found.tables.into())]))
        }),
    entry("bullets", "bullets", Element, "the bullets of any integer")
        .numerical(|c| Ok(c.semigroup()?.bullets(c.element(), c.control)?.into())),
    entry(
        "dynamic_bullets",
        "dynamic-bullets",
        Element,
        "the value and length of each maximal dynamic bullet of any integer",
    )
    .numerical(|c| c.dynamic_bullets()),
    entry(
        "cover_map",
        "cover-map",
        Other,
        "given x, a generator u and a bullet of x: its image among the bullets of x + u",
    )
    .numerical(|c| {
        let (x, u, bullet) = c.two_and_vector()?;
        Value::integers(c.semigroup()?.cover_map(bullet, x, u, c.control)?, c.control)
    }),
    entry("betti_elements", "betti", Nothing, "the Betti elements")
        .numerical(|c| Value::integers(c.semigroup()?.betti_elements(c.control)?, c.control)),
    entry(
        "minimal_presentation",
        "presentation",
        Nothing,
        "a minimal presentation, as pairs of factorizations",
    )
    .numerical(|c| c.minimal_presentation()),
    entry(
        "maximal_denumerant",
        "maximal-denumerant",
        Nothing,
        "the maximal denumerant of the semigroup",
    )
    .numerical(|c| Ok(c.semigroup()?.maximal_denumerant(c.control)?.into())),
    entry(
        "maximal_denumerant_of",
        "maximal-denumerant",
        Element,
        "the number of longest factorizations of an element",
    )
    .numerical(|c| Ok(c.semigroup()?.maximal_denumerant_of(c.element(), c.control)?.into())),
    entry("generators", "generators", Nothing, "the minimal generators")
        .numerical(|c| Ok(c.control.copied(WHAT, c.list()?.generators())?.into_vec().into()))
        .affine(|m, _, control| {
            Ok(Vectors::from_buffer(m.dimension(), control.copied(WHAT, m.generators().values())?)
                .into())
        }),
    entry("contains", "contains", Element, "whether the monoid has this element")
        .numerical(|c| Ok(c.semigroup()?.contains(c.element(), c.control)?.into()))
        .affine(|m, x, control| Ok(m.contains(x, control)?.into())),
    entry("frobenius_number", "frobenius", Nothing, "the Frobenius number")
        .numerical(|c| Ok(c.semigroup()?.frobenius_number(c.control)?.into())),
    entry("pseudo_frobenius", "pseudo-frobenius", Nothing, "the pseudo-Frobenius numbers")
        .numerical(|c| Value::integers(c.semigroup()?.pseudo_frobenius(c.control)?, c.control)),
    entry("apery_set", "apery", Element, "the Apéry set with respect to a positive integer")
        .numerical(|c| {
            Value::integers(
                c.semigroup()?
                    .apery_set(narrow(c.element(), "the size of the Apéry set")?, c.control)?,
                c.control,
            )
        }),
    entry("divisors", "divisors", Element, "the divisors of an element of an affine monoid")
        .affine(|m, x, control| Ok(m.divisors(x, control)?.into())),
    #[cfg(feature = "plot")]
    entry("plot_delta", "plot", Other, "an SVG of the delta sets, over a range if given")
        .numerical(|c| c.picture(Picture::Delta)),
    #[cfg(feature = "plot")]
    entry("plot_omega", "plot", Other, "an SVG of the ω-primality, over a range if given")
        .numerical(|c| c.picture(Picture::Omega)),
    #[cfg(feature = "plot")]
    entry("plot_lengths", "plot", Other, "an SVG of the length sets, over a range if given")
        .numerical(|c| c.picture(Picture::Lengths)),
    #[cfg(feature = "plot")]
    entry("plot_catenary", "plot", Other, "an SVG of the catenary degrees, over a range if given")
        .numerical(|c| c.picture(Picture::Catenary)),
];

const fn entry(
    name: &'static str,
    topic: &'static str,
    arguments: Arguments,
    summary: &'static str,
) -> Invariant {
    Invariant {
        name,
        topic,
        summary,
        arguments,
        has_methods: false,
        numerical: None,
        affine: None,
        stream: None,
    }
}

impl Invariant {
    const fn with_methods(self) -> Self {
        Self { has_methods: true, ..self }
    }

    const fn numerical(self, compute: Compute) -> Self {
        Self { numerical: Some(compute), ..self }
    }

    const fn affine(self, compute: ComputeAffine) -> Self {
        Self { affine: Some(compute), ..self }
    }

    const fn stream_by(self, stream: Stream) -> Self {
        Self { stream: Some(stream), ..self }
    }
}
