//! The `nsfact` program, as a user runs it.

use std::io::{BufRead, BufReader, Write};
use std::process::{Command, Stdio};

const PROGRAM: &str = env!("CARGO_BIN_EXE_nsfact");

/// The exit status, standard output and standard error.
fn run_command(command: &mut Command, input: &[u8]) -> (i32, String, String) {
    let mut child = command
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    let mut stdin = child.stdin.take().unwrap();
    let output = std::thread::scope(|scope| {
        scope.spawn(move || stdin.write_all(input));
        child.wait_with_output().unwrap()
    });
    (
        output.status.code().unwrap(),
        String::from_utf8(output.stdout).unwrap(),
        String::from_utf8(output.stderr).unwrap(),
    )
}

fn run(arguments: &str, input: &[u8]) -> (i32, String, String) {
    run_command(Command::new(PROGRAM).args(arguments.split(' ')), input)
}

fn prints(arguments: &str) -> String {
    let (status, output, errors) = run(arguments, b"");
    assert_eq!((status, errors.as_str()), (0, ""), "{arguments}");
    output
}

#[test]
fn each_shape_of_result_in_each_format() {
    for (arguments, text, csv, jsonl) in [
        ("delta 6 9 20", "1 2 3 4\n", "delta\n1 2 3 4\n", "{\"delta\":[1,2,3,4]}\n"),
        ("delta 1", "\n", "delta\n\"\"\n", "{\"delta\":[]}\n"),
        ("elasticity <6,9,20>", "10/3\n", "elasticity\n10/3\n", "{\"elasticity\":\"10/3\"}\n"),
        (
            "min-length 2 3 --at 1",
            "undefined\n",
            "min_length\nundefined\n",
            "{\"min_length\":null}\n",
        ),
        (
            "omega 6 9 20 --from -44 --to -43",
            "-44\t0\n-43\t1\n",
            "n,omega\n-44,0\n-43,1\n",
            "{\"n\":-44,\"omega\":0}\n{\"n\":-43,\"omega\":1}\n",
        ),
        (
            "bullets 2 3 --at 2",
            "0 2\n1 0\n",
            "bullets\n0 2\n1 0\n",
            "{\"bullets\":[[0,2],[1,0]]}\n",
        ),
        ("factorizations 2 3 --at 1", "", "factorizations\n", "{\"factorizations\":[]}\n"),
        ("elasticity 2 3 --at 5", "1\n", "elasticity\n1\n", "{\"elasticity\":\"1/1\"}\n"),
        (
            "factorizations 2 3 --from 6 --to 6",
            "6\t3 0; 0 2\n",
            "n,factorizations\n6,3 0; 0 2\n",
            "{\"n\":6,\"factorizations\":[[3,0],[0,2]]}\n",
        ),
        (
            "catenary-periodicity 6 9 20",
            "dissonance\t103\nperiod\t1\n",
            "dissonance,period\n103,1\n",
            "{\"dissonance\":103,\"period\":1}\n",
        ),
    ] {
        assert_eq!(prints(arguments), text);
        assert_eq!(prints(&format!("{arguments} --format csv")), csv);
        assert_eq!(prints(&format!("{arguments} --format jsonl")), jsonl);
    }
}

#[test]
fn every_invariant_has_a_subcommand() {
    use nsfact::query::{Arguments, INVARIANTS};
    for invariant in INVARIANTS.iter().filter(|invariant| invariant.topic() != "divisors") {
        let arguments = match invariant.arguments() {
            Arguments::Nothing => "",
            Arguments::Element => " --at 60",
            Arguments::Range => " --to 60",
            _ => continue,
        };
        assert!(
            !prints(&format!("{} 6 9 20{arguments}", invariant.topic())).trim().is_empty(),
            "{invariant:?}"
        );
    }
    assert_eq!(prints("cover-map 6 9 20 --at 40 --generator 20 --bullet 0,0,2"), "0 0 3\n");
    assert_eq!(prints("omega 5,3 5,11 2,7 11,4 3,3 --dimension 2 --at 26,28"), "21\n");
    assert_eq!(
        prints("lengths 2,0 1,1 --dimension 2 --divisors-of 3,1"),
        "0 0\t0\n1 1\t1\n2 0\t1\n3 1\t2\n"
    );
    assert_eq!(prints("lengths 4 2 --as-given --at 4"), "1 2\n");
    assert_eq!(prints("max-length 2 3 --at 10^30"), format!("5{}\n", "0".repeat(29)));
}

#[test]
fn mistakes_are_named_on_standard_error() {
    for (arguments, expected_status, words) in [
        ("delta 4 6", 1, "gcd 2"),
        ("delta 3 -5", 1, "negative"),
        ("delta 3 x", 2, "'x' is not an integer"),
        ("lengths 3 5", 2, "--at"),
        ("delta 3 5 --at 60 --from 3", 2, "--from"),
        ("delta 3 5 --at 1,000", 2, "2 coordinates"),
        ("delta 1,2 3 --dimension 2", 2, "generator 2 has 1 coordinates"),
        ("omega 1001 1211 1422 --memory 1K", 1, "memory budget of 1.0 KiB"),
        ("batch /no/such/file", 1, "/no/such/file"),
    ] {
        let (status, output, errors) = run(arguments, b"");
        assert!(
            status == expected_status && output.is_empty() && errors.contains(words),
            "{arguments}: {status} {errors}"
        );
    }
}

#[test]
fn a_closed_pipe_is_quiet() {
    for format in ["text", "csv", "jsonl"] {
        let arguments = ["omega", "6", "9", "20", "--to", "10^18", "--format", format];
        let mut child = Command::new(PROGRAM)
            .args(arguments)
            .stdout(Stdio::piped())
            .stderr(Stdio::piped())
            .spawn()
            .unwrap();
        assert_eq!(BufReader::new(child.stdout.take().unwrap()).lines().take(3).count(), 3);
        let output = child.wait_with_output().unwrap();
        assert!(output.status.success() && output.stderr.is_empty());
    }
}

#[test]
fn batch_reads_lines_as_people_write_them() {
    let lines = [
        "6 9 20",
        "6,9,20",
        "6;9;20",
        "<6,9,20>",
        "⟨6, 9, 20⟩",
        "[ 6, 9, 20 ],",
        "{20,9,6}",
        "6\t9\t20\t\t",
        " 6, 9, 20,,,",
        "NumericalSemigroup(6,9,20);",
        "S := NumericalSemigroup( [ 6, 9, 20 ] );;",
        "\"6\",\"9\",\"20\",\"\"",
        "\"6,9,20\"",
        "6.0,9.0,20.0",
        "6 9 20 # nuggets",
    ];
    for line in lines {
        assert_eq!(
            run("batch --invariants generators", line.as_bytes()).1.split('\t').nth(1),
            Some("6 9 20\n"),
            "{line}"
        );
    }
    assert_eq!(run("batch", b"[ 3 .. 5 ]\n[ 5, 7 .. 9 ]").1, "3 4 5\t1\n5 7 9\t2\n");

    let file = "Table 1: semigroups\n\ng1,g2,g3\n# a comment\n6,9,20\n,,\n3,5,\n";
    let utf16: Vec<u8> =
        format!("\u{feff}{file}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let encodings = [
        file.into(),
        format!("\u{feff}{}", file.replace('\n', "\r\n")).into_bytes(),
        file.replace('\n', "\r").into_bytes(),
        utf16,
    ];
    for input in encodings {
        let (status, output, _) = run("batch --invariants delta,omega --format csv", &input);
        assert_eq!(
            (status, output.as_str()),
            (0, "line,input,delta,omega,error\n5,6 9 20,1 2 3 4,10,\n7,3 5,2,5,\n")
        );
    }
}

#[test]
fn batch_reports_each_bad_line_and_computes_the_others() {
    for (line, words) in [
        ("1,001 1,211", "ambiguous"),
        ("1,001,1,211", "leading zero"),
        ("1,211;1,421", "ambiguous"),
        ("1.211;1.421", "ambiguous"),
        ("\"1,211\",\"1,421\"", "ambiguous"),
        ("1\u{a0}211 1\u{a0}421", "thousands"),
        ("6,,20", "empty cell"),
        ("0,6,9,20", "0 is no generator"),
        ("<6,9,20", "unmatched"),
        ("<6,9> <3,5>", "second list"),
        ("6 9 2O", "not an integer"),
        ("6,9,#N/A", "'#N/A' is not an integer"),
        ("#DIV/0!,9,20", "'#DIV/0!' is not an integer"),
        ("more text", "not an integer"),
        ("[ 3, 5 .. 8 ]", "never reaches"),
        ("[ 1 .. 10000000000 ]", "fixed limit"),
        ("3 99999999999999999999", "fixed limit"),
        ("4 6", "gcd 2"),
    ] {
        let (status, output, errors) = run("batch", format!("2 3\n{line}\n3 5\n").as_bytes());
        assert_eq!((status, output.as_str()), (1, "2 3\t1\n3 5\t2\n"), "{line}");
        assert!(
            errors.starts_with("nsfact: line 2: ") && errors.contains(words),
            "{line}: {errors}"
        );
    }
    // None of these may pass for a header followed by semigroups.
    for file in [
        "id,g1,g2\n1,3,5\n",
        ",g1,g2\n1,3,5\n",
        "x 9 20\n",
        "NumericalSemigroup(6,\n",
        "[ 3, 4,\n  5, 6,\n  7 ]\n",
    ] {
        let (status, output, _) = run("batch", file.as_bytes());
        assert_eq!((status, output.as_str()), (1, ""), "{file}");
    }
    let endless = [&b"2 3\n"[..], &b"7 ".repeat(17 << 20), b"\n3 5"].concat();
    let (_, output, errors) = run("batch", &endless);
    assert!(
        output == "2 3\t1\n3 5\t2\n" && errors.contains("line 2: the line is past the fixed limit")
    );
}

#[test]
fn user_text_stays_text() {
    let input = b"2 3\n=cmd|\"x\"\x1b\n";
    let expected =
        "line,input,delta,error\n1,2 3,1,\n2,,,\"the entry '=cmd|\"\"x\"\"?' is not an integer\"\n";
    assert_eq!(run("batch --format csv", input).1, expected);
    assert!(
        run("batch --format jsonl", input).1.ends_with(
            "{\"line\":2,\"error\":\"the entry '=cmd|\\\"x\\\"?' is not an integer\"}\n"
        )
    );
}

#[test]
fn pictures_are_labelled_and_small() {
    for (picture, label, dissonance) in [
        ("delta", "Δ(n)", 91),
        ("omega", "ω(n)", 12),
        ("lengths", "L(n)", 91),
        ("catenary", "c(n)", 103),
    ] {
        for range in ["", " --to 1000000"] {
            let svg = prints(&format!("plot {picture} 6 9 20{range}"));
            assert!(
                svg.starts_with("<svg")
                    && svg.contains(label)
                    && svg.contains(&format!("dissonance {dissonance}"))
            );
            assert!((5000..300_000).contains(&svg.len()), "{picture}{range}: {}", svg.len());
        }
    }
}

#[test]
#[ignore = "needs GNU parallel: `make test` runs it"]
fn gnu_parallel_gives_the_same_rows() {
    let input: String = (2..500).map(|n| format!("{n} {} {}\n", n + 1, 2 * n + 3)).collect();
    let recipe =
        ["--pipe", "--keep-order", "-N", "100", PROGRAM, "batch", "--no-header", "--threads", "1"];
    let (status, output, _) = run_command(Command::new("parallel").args(recipe), input.as_bytes());
    assert_eq!((status, output.lines().count()), (0, 498));
    assert_eq!(output, run("batch", input.as_bytes()).1);
}
