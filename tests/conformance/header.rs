//! Holds `include/nsfact.h` and `docs/reference.md` to the code. `make header` runs this to write them.

use nsfact::query::{INVARIANTS, Invariant, Shape};

use crate::description::{hold_to, kinds, letter, signature};

#[test]
fn the_committed_header_is_the_generated_one() {
    let line = |invariant: &Invariant| {
        let (signature, shape) = (signature(invariant), invariant.shape().name());
        let kinds: Vec<_> = kinds(invariant).map(letter).collect();
        format!(" *   {signature:42} {shape:13} {}\n", kinds.join(" "))
    };
    let list: String = INVARIANTS.iter().map(line).collect();
    let config = cbindgen::Config::from_file("cbindgen.toml").unwrap();
    let builder = cbindgen::Builder::new().with_config(config).with_src("src/ffi/mod.rs");
    let mut template = Vec::new();
    builder.generate().unwrap().write(&mut template);
    let template = String::from_utf8(template).unwrap();
    hold_to("include/nsfact.h", &template.replace("@INVARIANTS@", &list));
}

/// Such as "N, L: `corners`, `paper`; A: `lattice`".
fn methods(invariant: &Invariant) -> String {
    let kinds: Vec<_> = kinds(invariant).collect();
    let groups =
        kinds.chunk_by(|&a, &b| invariant.methods(a) == invariant.methods(b)).map(|same| {
            let letters: Vec<_> = same.iter().copied().map(letter).collect();
            let methods = invariant.methods(same[0]).unwrap();
            let names: Vec<_> = methods.iter().map(|method| format!("`{method}`")).collect();
            [letters.join(", "), names.join(", ")].join(if names.is_empty() { "" } else { ": " })
        });
    groups.collect::<Vec<_>>().join("; ")
}

#[test]
fn the_reference_page_is_the_catalogue() {
    let code = |name: Option<&str>| name.map_or(String::new(), |name| format!("`{name}`"));
    let mut names = String::from(
        "## Names\n\n| C, C++ and Rust | `NSFact.` | `nsfact` | Gives | Shape |\n|---|---|---|---|---|\n",
    );
    let mut costs = String::from(
        "## Methods and costs\n\n| Invariant | Offered for, with its methods | Time grows with |\n|---|---|---|\n",
    );
    for invariant in INVARIANTS {
        let shape = match invariant.shape() {
            shape @ (Shape::Record(fields) | Shape::Records(fields)) => {
                format!("{}: {}", shape.name(), fields.join(", "))
            }
            shape => shape.name().replace('_', " "),
        };
        let (gap, program) = (code(invariant.gap_name()), code(invariant.subcommand()));
        names += &format!(
            "| `{}` | {gap} | {program} | {} | {shape} |\n",
            signature(invariant),
            invariant.summary()
        );
        costs += &format!(
            "| `{}` | {} | {} |\n",
            invariant.name(),
            methods(invariant),
            invariant.cost()
        );
    }
    let page = std::fs::read_to_string("docs/reference.md").unwrap();
    let introduction = page.split("## Names").next().unwrap();
    hold_to("docs/reference.md", &format!("{introduction}{names}\n{costs}"));
}
