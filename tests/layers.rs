//! The source keeps to the layers of docs/architecture.md.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

const LAYERS: [&str; 11] = [
    "base",
    "kernel",
    "control",
    "containers",
    "structures",
    "monoid",
    "description",
    "invariants",
    "plot",
    "query",
    "ffi",
];

fn sources(folder: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    entries.flat_map(|path| if path.is_dir() { sources(&path) } else { vec![path] }).collect()
}

/// Without comments, unit tests and macros, which may name what is above them.
fn code(file: &Path) -> String {
    let text = fs::read_to_string(file).unwrap();
    let lines = text.lines().take_while(|line| *line != "mod tests {");
    lines.filter(|line| !line.trim_start().starts_with("//")).collect::<Vec<_>>().join("\n")
}

/// The name after each `prefix`, or each name in the braces after it.
fn names_after<'a>(code: &'a str, prefix: &str) -> Vec<&'a str> {
    let is_name = |c: char| c.is_alphanumeric() || c == '_';
    let first = |text: &'a str| text.trim_start().split(|c| !is_name(c)).next().unwrap();
    let named = |rest: &'a str| match rest.strip_prefix('{') {
        Some(list) => list.split('}').next().unwrap().split(',').map(first).collect(),
        None => vec![first(rest)],
    };
    code.split(prefix).skip(1).flat_map(named).filter(|name| !name.is_empty()).collect()
}

#[test]
fn each_layer_uses_only_those_before_it() {
    let (root, mut homes) = (code(Path::new("src/lib.rs")), BTreeMap::new());
    for (level, layer) in LAYERS.into_iter().enumerate() {
        homes.insert(layer, level);
        for export in root.split(&format!("pub use {layer}::")).skip(1) {
            let names = export.split(';').next().unwrap().rsplit("::").next().unwrap();
            homes.extend(names.split([',', '{', '}']).map(|name| (name.trim(), level)));
        }
    }
    homes.insert("BigInt", 0);
    let mut checked = 0;
    for (level, layer) in LAYERS.into_iter().enumerate() {
        for file in sources(&Path::new("src").join(layer)) {
            for name in names_after(&code(&file), "crate::") {
                assert!(homes[name] <= level, "{} uses {name}", file.display());
                checked += 1;
            }
        }
    }
    assert!(checked > 500);
    let loose = sources(Path::new("src"))
        .into_iter()
        .filter(|file| file.parent() == Some(Path::new("src")));
    assert_eq!(loose.collect::<Vec<_>>(), [Path::new("src/lib.rs")]);
}

#[test]
fn no_files_of_a_folder_use_each_other_in_a_circle() {
    let mut uses = BTreeMap::new();
    for file in sources(Path::new("src")).into_iter().filter(|file| !file.ends_with("mod.rs")) {
        let text = code(&file);
        let siblings = names_after(&text, "super::")
            .into_iter()
            .map(|name| file.with_file_name(format!("{name}.rs")));
        uses.insert(
            file.clone(),
            siblings.filter(|sibling| sibling.exists()).collect::<BTreeSet<_>>(),
        );
    }
    assert!(uses.values().map(BTreeSet::len).sum::<usize>() > 50);
    while let Some(free) =
        uses.iter().find(|(_, used)| !used.iter().any(|file| uses.contains_key(file)))
    {
        uses.remove(&free.0.clone());
    }
    assert!(uses.is_empty(), "{:#?}", uses.keys());
}
