//! Holds `include/nsfact.h` to the code. `make header` runs this to write it.

use std::collections::BTreeSet;
use std::fs;

use nsfact::query::INVARIANTS;

const HEADER: &str = include_str!(concat!(env!("OUT_DIR"), "/nsfact.h"));

#[test]
fn the_committed_header_is_the_generated_one() {
    if std::env::var_os("NSFACT_UPDATE_HEADER").is_some() {
        fs::write("include/nsfact.h", HEADER).unwrap();
    }
    assert!(fs::read_to_string("include/nsfact.h").unwrap() == HEADER, "run `make header`");
}

#[test]
fn the_header_lists_every_invariant() {
    let preamble: BTreeSet<_> = HEADER[..HEADER.find("*/").unwrap()]
        .split(|c: char| !c.is_alphanumeric() && c != '_')
        .collect();
    assert_eq!(
        INVARIANTS
            .iter()
            .find(|invariant| !preamble.contains(invariant.name()))
            .map(|invariant| invariant.name()),
        None
    );
}
