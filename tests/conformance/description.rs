//! The catalogue in words, for the header and for the reference page.

use nsfact::query::{Invariant, Kind, Parameter};

/// Such as `cover_map(x, u, bullet...)`.
pub fn signature(invariant: &Invariant) -> String {
    let names = |optional: bool| {
        let chosen = invariant.parameters().iter().filter(|one| one.is_optional == optional);
        let name = |one: &Parameter| [one.name, if one.is_vector { "..." } else { "" }].concat();
        chosen.map(name).collect::<Vec<_>>().join(", ")
    };
    let list = match (names(false), names(true)) {
        (required, optional) if optional.is_empty() => required,
        (required, optional) if required.is_empty() => format!("[{optional}]"),
        (required, optional) => format!("{required}[, {optional}]"),
    };
    format!("{}({list})", invariant.name())
}

pub fn letter(kind: Kind) -> &'static str {
    match kind {
        Kind::Numerical => "N",
        Kind::AsGiven => "L",
        Kind::Affine => "A",
        Kind::AffineAsGiven => "V",
        Kind::Set => "Z",
        Kind::Large => "H",
        _ => panic!("{kind:?} needs a letter, here and where the letters are explained"),
    }
}

pub fn kinds(invariant: &Invariant) -> impl Iterator<Item = Kind> {
    Kind::ALL.iter().copied().filter(|&kind| invariant.methods(kind).is_some())
}

/// Compares a committed file with what the code gives, or writes it for `make header`.
pub fn hold_to(path: &str, generated: &str) {
    if std::env::var_os("NSFACT_UPDATE_HEADER").is_some() {
        std::fs::write(path, generated).unwrap();
    }
    assert!(std::fs::read_to_string(path).unwrap() == generated, "{path}: run `make header`");
}
