//! Builds the programs of `c-tests` against the shared library, and runs them.

use std::collections::BTreeSet;
use std::env::consts::DLL_SUFFIX;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

const HEADER: &str = include_str!("../../include/nsfact.h");

/// Cargo leaves the library beside this test.
fn library() -> PathBuf {
    std::env::current_exe().unwrap().with_file_name(format!("libnsfact{DLL_SUFFIX}"))
}

fn output_of(command: &mut Command) -> String {
    let output = command.output().unwrap_or_else(|error| panic!("{command:?}: {error}"));
    assert!(
        output.status.success(),
        "{command:?}: {}\n{}",
        output.status,
        String::from_utf8_lossy(&output.stderr)
    );
    String::from_utf8(output.stdout).unwrap()
}

/// `purpose` keeps tests that run at once from sharing a file.
fn build(source: &str, purpose: &str) -> PathBuf {
    let is_cpp = source.ends_with(".cpp");
    let program = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("{source}-{purpose}"));
    let mut build = cc::Build::new();
    build
        .target(env!("NSFACT_TARGET"))
        .host(env!("NSFACT_TARGET"))
        .opt_level(1)
        .cargo_metadata(false);
    build
        .cpp(is_cpp)
        .std(if is_cpp { "c++17" } else { "c99" })
        .include("include")
        .warnings_into_errors(true);
    let mut compiler =
        build.flag("-pedantic").flag("-Wconversion").flag("-Wshadow").get_compiler().to_command();
    compiler.arg(Path::new("c-tests").join(source)).arg("-o").arg(&program).arg("-pthread");
    output_of(compiler.arg(library()));
    program
}

fn passes_and_prints_nothing(source: &str) {
    let output = Command::new(build(source, "plain")).output().unwrap();
    assert!(
        output.status.success(),
        "{source}: {}\n{}",
        output.status,
        String::from_utf8_lossy(&output.stderr)
    );
    assert!(output.stdout.is_empty() && output.stderr.is_empty(), "{source}");
}

#[test]
fn programs_pass_and_print_nothing() {
    for source in ["values.c", "errors.c", "sweeps.c", "threads.c", "wrapper.cpp"] {
        passes_and_prints_nothing(source);
    }
}

#[test]
#[cfg_attr(not(target_env = "gnu"), ignore = "needs glibc")]
fn a_refusal_by_malloc_does_no_harm() {
    passes_and_prints_nothing("failed_allocations.c");
}

#[test]
#[cfg_attr(not(target_os = "linux"), ignore = "needs Linux")]
fn a_cap_on_address_space_does_no_harm() {
    passes_and_prints_nothing("address_cap.c");
}

#[test]
#[ignore = "needs valgrind: `make test` runs it"]
fn valgrind_finds_no_error_and_no_leak() {
    for source in ["values.c", "errors.c", "sweeps.c", "wrapper.cpp"] {
        let checks = [
            "--quiet",
            "--error-exitcode=1",
            "--leak-check=full",
            "--errors-for-leak-kinds=definite,indirect",
        ];
        output_of(Command::new("valgrind").args(checks).arg(build(source, "valgrind")));
    }
}

/// The prototypes and typedefs of the header, each on one line.
fn declarations() -> Vec<String> {
    let code: String = HEADER
        .split("/*")
        .map(|part| part.split_once("*/").map_or(part, |(_, code)| code))
        .collect();
    let lines: Vec<_> =
        code.lines().filter(|line| !line.starts_with('#') && !line.starts_with("extern")).collect();
    let statements = lines
        .join(" ")
        .split(';')
        .map(|text| text.split_whitespace().collect::<Vec<_>>().join(" "))
        .collect::<Vec<_>>();
    statements
        .into_iter()
        .filter(|text| text.contains('(') || text.starts_with("typedef int"))
        .collect()
}

#[test]
fn exactly_the_declared_functions_are_exported() {
    let script = r#". scripts/platform.sh && exports_of "$0""#;
    let symbols = output_of(Command::new("sh").args(["-c", script]).arg(library()));
    let exported: BTreeSet<_> = symbols.lines().collect();
    let declarations = declarations();
    let functions = declarations.iter().filter(|text| !text.starts_with("typedef"));
    assert_eq!(
        exported,
        functions.filter_map(|text| text.split('(').next()?.rsplit([' ', '*']).next()).collect()
    );
    assert!(exported.iter().all(|symbol| symbol.starts_with("nsfact_")));
}

#[test]
fn the_abi_only_grows() {
    let layouts = output_of(&mut Command::new(build("abi.c", "plain")));
    let current: BTreeSet<String> =
        layouts.lines().map(String::from).chain(declarations()).collect();
    let baseline: BTreeSet<String> =
        fs::read_to_string("c-tests/abi-baseline.txt").unwrap().lines().map(String::from).collect();
    let lost: Vec<_> = baseline.difference(&current).collect();
    assert!(lost.is_empty(), "released programs rely on {lost:#?}");
    let new: Vec<_> = current.difference(&baseline).map(String::as_str).collect();
    assert!(new.is_empty(), "add these lines to c-tests/abi-baseline.txt:\n{}", new.join("\n"));
}
