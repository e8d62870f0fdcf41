//! Any bytes, as a file for `nsfact batch`. The first chooses the options.

#![no_main]
#![allow(dead_code)]

#[path = "../../tests/support/entries.rs"]
mod entries;
#[path = "../../src/bin/nsfact/input/mod.rs"]
mod input;
#[allow(dead_code, reason = "the reader uses a part")]
#[path = "../../src/bin/nsfact/integer.rs"]
mod integer;

use std::sync::LazyLock;

static SETTINGS: LazyLock<[input::Settings; 8]> = LazyLock::new(|| {
    [
        "",
        "--no-header",
        "--columns 2-",
        "--columns 3,1",
        "--columns a,b",
        "--dimension 1",
        "--dimension 2",
        "--dimension 2 --columns 2-3",
    ]
    .map(entries::settings)
});

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Some((&choice, file)) = bytes.split_first() {
        entries::entries_by_both_paths(file, &SETTINGS[usize::from(choice) % SETTINGS.len()]);
    }
});
