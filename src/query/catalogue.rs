//! The list of all invariants, and their descriptions as values.

use super::{Dependence, Invariant, Kind, Value};
use crate::Result;
use crate::base::error::invalid;
use crate::invariants::{
    betti, catenary, delta, factorizations, frobenius, graver, lengths, membership,
    monotone_catenary, omega, tame, witnesses,
};

const FAMILIES: &[&[Invariant]] = &[
    delta::entries::ENTRIES,
    omega::entries::ENTRIES,
    catenary::entries::ENTRIES,
    monotone_catenary::entries::ENTRIES,
    tame::entries::ENTRIES,
    factorizations::entries::ENTRIES,
    lengths::entries::ENTRIES,
    crate::invariants::counts::entries::ENTRIES,
    betti::entries::ENTRIES,
    graver::entries::ENTRIES,
    witnesses::entries::ENTRIES,
    membership::entries::ENTRIES,
    crate::invariants::moebius::entries::ENTRIES,
    frobenius::entries::ENTRIES,
    #[cfg(feature = "plot")]
    crate::plot::entries::ENTRIES,
];

const COUNT: usize = {
    let (mut count, mut family) = (0, 0);
    while family < FAMILIES.len() {
        count += FAMILIES[family].len();
        family += 1;
    }
    count
};

/// Every invariant. Later releases may add entries anywhere.
pub static INVARIANTS: &[Invariant] = &{
    let mut all = [const { Invariant { ..FAMILIES[0][0] } }; COUNT];
    let (mut next, mut family, mut index) = (0, 0, 0);
    while next < COUNT {
        all[next] = Invariant { ..FAMILIES[family][index] };
        (next, index) = (next + 1, index + 1);
        if index == FAMILIES[family].len() {
            (family, index) = (family + 1, 0);
        }
    }
    all
};

impl Invariant {
    /// Looks one up in [`INVARIANTS`].
    pub fn named(name: &str) -> Result<&'static Self> {
        INVARIANTS
            .iter()
            .find(|invariant| invariant.name == name)
            .ok_or_else(|| invalid!("there is no invariant \"{name:.60}\""))
    }

    /// Looks up an invariant of a set of factorizations, whose name may lack its `_of_set`.
    pub(crate) fn of_set_named(name: &str) -> Result<&'static Self> {
        let mut of_sets =
            INVARIANTS.iter().filter(|invariant| invariant.route(Kind::Set).is_some());
        of_sets
            .find(|invariant| matches!(invariant.name.strip_prefix(name), Some("" | "_of_set")))
            .ok_or_else(|| {
                invalid!("there is no invariant \"{name:.60}\" of a set of factorizations")
            })
    }

    /// For a picture, the invariant that it shows.
    pub fn depicts(&self) -> Option<&'static Self> {
        Self::named(self.depicts?).ok()
    }

    /// When a bare list of generators is ambiguous for it. A picture is as its invariant.
    pub fn depends_on(&self) -> Dependence {
        self.depicts().unwrap_or(self).dependence
    }

    /// The record that `nsfact_describe` gives, with the fields that `nsfact.h` lists.
    pub(crate) fn describe(&self) -> Value {
        let parameters = self.parameters.iter().map(|parameter| {
            Value::Record(vec![
                ("name", text(parameter.name)),
                ("summary", text(parameter.summary)),
                ("is_vector", parameter.is_vector.into()),
                ("is_optional", parameter.is_optional.into()),
                ("type", Value::Text(parameter.kind.to_string())),
            ])
        });
        let methods = Kind::ALL.iter().filter_map(|&kind| {
            Some((kind.name(), texts(self.methods(kind)?.iter().map(|method| method.name()))))
        });
        let gap = self.gap_name.map(|name| {
            let in_order = texts(self.parameters.iter().map(|parameter| parameter.name));
            Value::Record(vec![
                ("name", text(name)),
                (
                    "parameters",
                    self.gap_order.map_or(in_order, |names| texts(names.iter().copied())),
                ),
                (
                    "as_given",
                    (self.methods(Kind::AsGiven).is_some() && !self.gap_needs_minimal).into(),
                ),
            ])
        });
        Value::Record(vec![
            ("name", text(self.name)),
            ("summary", text(self.summary)),
            ("cost", text(self.cost)),
            ("parameters", Value::List(parameters.collect())),
            ("shape", text(self.shape.name())),
            ("fields", texts(self.shape.fields().iter().copied())),
            ("methods", Value::Record(methods.collect())),
            ("depicts", self.depicts.map(text).into()),
            ("subcommand", self.subcommand().map(text).into()),
            ("gap", gap.into()),
            ("type", Value::Text(self.result.to_string())),
            ("depends_on", text(self.depends_on().name())),
        ])
    }
}

fn text(words: &str) -> Value {
    Value::Text(words.into())
}

fn texts<'a>(words: impl Iterator<Item = &'a str>) -> Value {
    Value::List(words.map(text).collect())
}
