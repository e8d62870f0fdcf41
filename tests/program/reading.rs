//! The files that `nsfact batch` reads.

use crate::run;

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
        ("3 2^9999999", "fixed limit"),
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
        "[ 3, 4,\n  5, 6,\n  7\n",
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
fn a_file_that_is_not_read_fails_and_names_the_cause() {
    for (options, input, words) in [
        ("", &b"id n1 n2 n3\n7 11 29 37\n"[..], "'id' and 'n1'"),
        ("", b"n1,n2,n3,frobenius\n6,9,20,43\n", "--columns"),
        (" --no-header", b"id,a,b\n2,3,5\n", "--columns"),
        (" --columns a,z", b"id,a,b\n2,3,5\n", "no header names the column 'z'"),
        ("", b"", "no semigroup"),
        ("", b"A title\n# and a comment\n", "no semigroup"),
        ("", b"PK\x03\x04\n3 5\n", "workbook"),
        ("", b"\xfd7zXZ\0", "unpack"),
        ("", b"3\0 \x005\0\n\0", "byte-order mark"),
        ("", b"\x1f\x8b\x08", "truncated"),
    ] {
        let (status, output, errors) = run(&format!("batch{options}"), input);
        assert!(status == 1 && output.is_empty() && errors.contains(words), "{words}: {errors}");
    }
    for options in ["0", "3-2", "2,,3", "-2", "2-4,3", "1 --dimension 0"] {
        assert_eq!(run(&format!("batch --columns={options}"), b"3 5\n").0, 2, "{options}");
    }
}

#[test]
fn lists_as_given_and_affine_monoids() {
    assert_eq!(run("batch", b"3 11 143").1, "3 11 143\t8\n");
    assert_eq!(run("batch --as-given", b"3 11 143").1, "3 11 143\t4 8 12\n");
    // The one relation is (2,0) + (0,2) = 2 (1,1).
    let (status, output, _) = run("batch --dimension 2 --invariants catenary", b"2,0 1,1 0,2");
    assert_eq!((status, output.as_str()), (0, "2 0; 1 1; 0 2\t2\n"));
}

#[test]
fn our_own_output_is_read_back_only_by_its_column() {
    for (options, file) in [("", "6 9 20\n3 5\n"), (" --dimension 2", "2,0 1,1 0,2\n3,0 1,1 0,3\n")]
    {
        let batch = format!("batch --invariants catenary{options}");
        let direct = run(&batch, file.as_bytes());
        assert_eq!((direct.0, direct.1.lines().count()), (0, 2));
        for (format, column) in
            [("csv", "input"), ("csv", "2"), ("csv --no-header", "2"), ("text", "1")]
        {
            let written = run(&format!("{batch} --format {format}"), file.as_bytes()).1;
            let (status, output, _) = run(&batch, written.as_bytes());
            assert_eq!((status, output.as_str()), (1, ""), "{written}");
            let (status, output, _) =
                run(&format!("{batch} --columns {column}"), written.as_bytes());
            assert_eq!((status, &output), (0, &direct.1), "{written}");
        }
    }
}

#[test]
fn every_integer_from_a_start_on_makes_a_semigroup() {
    assert_eq!(run("batch --invariants genus", b"<5,7>_13").1, "5 7 13 14 15 16 17\t8\n");
    // It is no bare list, so nothing is dropped and nothing is ambiguous.
    for (arguments, output) in [
        ("genus <5,7>_13", "8\n"),
        ("generators <7,10,5>_13", "5 7 13 16\n"),
        ("factorizations <7,5>_13 --at 16", "0 0 0 1\n"),
        ("weighted-lengths <5,7>_13 --at 21 --weights 1,0,0,10", "0 11\n"),
    ] {
        assert_eq!(run(arguments, b""), (0, output.into(), String::new()));
    }
    for arguments in [
        "weighted-lengths <7,5>_13 --at 21 --weights 1,0,0,10",
        "lengths <5,7>_13 --at 9 --as-given",
    ] {
        let (status, output, _) = run(arguments, b"");
        assert!(status != 0 && output.is_empty(), "{arguments}");
    }
}

#[test]
fn batch_takes_generators_of_any_size() {
    let file = b"2^64 3^41\n3 5\n";
    let frobenius = "672808029771005150053153175968359139229";
    assert_eq!(
        run("batch --invariants frobenius", file).1,
        format!("18446744073709551616 36472996377170786403\t{frobenius}\n3 5\t7\n")
    );
    assert!(run("batch --invariants frobenius --tally", file).1.contains(frobenius));
}

#[test]
fn the_columns_of_a_matrix_are_generators_as_given() {
    for (arguments, matrix, output) in [
        ("denumerant --at 100", "1 4\n1 5 10 25\n", "242\n"),
        ("denumerant --at 100 --minimal", "1 4\n1 5 10 25\n", "1\n"),
        ("factorizations --at 20", "1 3 20 9 6", "1 0 0\n"),
        ("lengths --from 4 --to 4", "1 2\r\n4 2\r\n", "4\t1 2\n"),
        ("lengths --divisors-of 2", "1 1\n2\n", "0\t0\n2\t1\n"),
        ("factorizations --at 7,9", "2 3\n3 4 5\n7 2 9\nx y z\n", "1 1 0\n"),
        ("factorizations --at 5,9", "\u{feff}2 3\n\n 5\t4 3\n9 2 7", "1 0 0\n"),
    ] {
        let found = run(&format!("{arguments} --matrix -"), matrix.as_bytes());
        assert_eq!(found, (0, output.into(), String::new()), "{arguments}");
    }
    for (matrix, words) in [
        ("", "numbers of rows and of columns"),
        ("2 3\n3 4 5\n7 2", "it has 5 entries"),
        ("2 3\n3 7\n4 2\n5 9", "3 lines of 2 entries"),
        ("1 2\n3 x", "line 2"),
    ] {
        let (status, _, errors) = run("delta --matrix -", matrix.as_bytes());
        assert!(status == 1 && errors.contains(words), "{errors}");
    }
    for arguments in ["delta 3 5", "delta --dimension 2", "delta --block", "lengths --to 5"] {
        assert_eq!(run(&format!("{arguments} --matrix -"), b"2 2\n1 0\n0 1").0, 2, "{arguments}");
    }
    assert!(run("batch", b"2 3\n3 4 5\n7 2 9\n").2.contains("--matrix"));
}
