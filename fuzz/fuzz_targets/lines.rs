//! Any bytes, as a file for `nsfact batch`.

#![no_main]

#[path = "../../src/bin/nsfact/input.rs"]
mod input;
#[path = "../../src/bin/nsfact/line.rs"]
mod line;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let mut entries = input::Entries::new(bytes, true);
    while let Some((_, entry)) = entries.next_entry().unwrap() {
        match entry {
            input::Entry::Generators(list) => assert!(!list.is_empty()),
            input::Entry::Bad(cause) => {
                assert!(cause.starts_with(char::is_alphabetic) && !cause.contains(char::is_control))
            }
            input::Entry::Heading => {}
        }
    }
});
