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

/// The module of a file, from `src` down.
fn module(file: &Path) -> PathBuf {
    if file.ends_with("mod.rs") { file.parent().unwrap().into() } else { file.with_extension("") }
}

/// The path of each item that a file of the library names through `crate::` or `super::`.
fn paths_in(file: &Path) -> Vec<PathBuf> {
    let (code, mut paths) = (code(file), Vec::new());
    let is_path = |c: char| c.is_alphanumeric() || "_:".contains(c);
    for (start, _) in code.match_indices("crate::").chain(code.match_indices("super::")) {
        if code[..start].ends_with(is_path) {
            continue;
        }
        let written = code[start..].split(|c| !is_path(c)).next().unwrap();
        let mut path = module(file);
        for name in written.split_terminator("::") {
            match name {
                "crate" => path = "src".into(),
                "super" => assert!(path.pop()),
                _ => path.push(name),
            }
        }
        if written.ends_with("::") {
            let statement = code[start..].split(';').next().unwrap();
            paths.extend(names_after(statement, written).into_iter().map(|name| path.join(name)));
        } else {
            paths.push(path);
        }
    }
    paths
}

/// A folder uses whatever any file below it uses.
#[test]
fn no_sibling_modules_use_each_other_in_a_circle() {
    let files = sources(Path::new("src"));
    let modules: BTreeSet<_> = files.iter().map(|file| module(file)).collect();
    let mut uses = BTreeMap::<PathBuf, BTreeSet<PathBuf>>::new();
    for file in files.iter().filter(|file| !file.starts_with("src/bin")) {
        for path in paths_in(file) {
            for user in module(file).ancestors().filter(|user| !path.starts_with(user)) {
                let sibling = path.ancestors().find(|used| used.parent() == user.parent());
                let used = sibling.filter(|used| modules.contains(*used));
                uses.entry(user.into()).or_default().extend(used.map(PathBuf::from));
            }
        }
    }
    assert!(
        uses[Path::new("src/invariants/witnesses")].contains(Path::new("src/invariants/delta"))
    );
    assert!(uses.values().map(BTreeSet::len).sum::<usize>() > 200);
    // A module on a circle both uses and is used by another that is left.
    let is_off_circles = |uses: &BTreeMap<PathBuf, BTreeSet<PathBuf>>, module: &PathBuf| {
        !uses[module].iter().any(|used| uses.contains_key(used))
            || !uses.values().any(|used| used.contains(module))
    };
    while let Some(module) = uses.keys().find(|module| is_off_circles(&uses, module)).cloned() {
        uses.remove(&module);
    }
    assert!(uses.is_empty(), "{uses:#?}");
}
