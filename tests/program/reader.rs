//! The reader of `nsfact batch`, entry by entry.

use std::io::{self, Cursor, Write};

use flate2::{Compression, write::GzEncoder};

use crate::entries::{entries, entries_by_both_paths, settings};
use crate::{input, integer};

/// Each entry must be as expected, but for the words of a cause, which need only be among its own.
#[track_caller]
fn reads(options: &str, file: impl AsRef<[u8]>, expected: &[&str]) {
    let found = entries_by_both_paths(file.as_ref(), &settings(options));
    let fits = |(found, expected): (&String, &&str)| {
        let (kind, words) = expected.split_once(' ').unwrap_or((expected, ""));
        found == expected
            || kind.ends_with(char::is_alphabetic)
                && found.starts_with(kind)
                && found.contains(words)
    };
    assert!(
        found.len() == expected.len() && found.iter().zip(expected).all(fits),
        "{}: {found:?}",
        file.as_ref().escape_ascii()
    );
}

fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::default());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

fn utf16(text: &str) -> Vec<u8> {
    format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect()
}

#[test]
fn a_header_that_is_not_one_series_stops_the_reading() {
    for header in [
        "id n1 n2 n3",
        "No. a b c",
        "n a b c",
        "n1 n2 n3 F",
        "a b c g",
        "n1 n2 n3 d1",
        "n1 n2 n3 n5",
        "n1 n2 genus n3",
        "erster zweiter dritter Geschlecht",
        "первый второй третий род",
        "1st 2nd 3rd genus",
        "n1 n2 n3 ω",
        "\"id\" \"n1\" \"n2\" \"n3\"",
        "\"#\" n1 n2 n3",
        "n1 n2 n3 #gaps",
        "n1 n2 n3 F(S)",
    ] {
        for separator in [",", ";", "\t", " ", ", ", "  "] {
            for start in ["", "# ", "#", "// ", "A title\n\n", "# Columns: "] {
                let table = format!("{header}\n7 11 29 37\n").replace(' ', separator);
                let (file, line) = (format!("{start}{table}"), start.matches('\n').count() + 1);
                reads("", &file, &[&format!("fatal line {line}: ambiguous: the headings")]);
                for (columns, list) in [("1-", "7 11 29 37"), ("2-4", "11 29 37")] {
                    let options = settings(&format!("--columns {columns}"));
                    let found = entries_by_both_paths(file.as_bytes(), &options);
                    let (last, notes) = found.split_last().unwrap();
                    assert_eq!(*last, format!("{}:{list}", line + 1), "{file}");
                    assert!(notes.iter().all(|note| note.contains(":note")), "{file}: {found:?}");
                }
            }
        }
    }
    for file in [
        ",a,b\n7,3,5",
        "#,a,b\n7,3,5",
        "#\ta\tb\n7\t3\t5",
        "\ta\tb\n7\t3\t5",
        ",0,1\n0,3,5",
        "id,generators\n7,6,9,20",
        "id,a,b\n# a remark\n\n7,3,5",
        "id,a,b\nunit,,\n7,3,5",
        "id a b\nthe first of them\n7 3 5",
        "# id,a,b,c\n7,3,5,8\n9,3,5",
        "a,b,genus\n3 5 4",
        "a, b, genus\n(3, 5, 4)",
        "id a b c\n7 3 5\n9 6 9 20",
    ] {
        reads("", file, &["fatal line 1: ambiguous"]);
    }
}

#[test]
fn the_header_of_a_joined_file_stops_the_reading_too() {
    for before in [1, 12] {
        let read = |rest: &str| {
            let file = format!("{}{rest}", "3,5\n".repeat(before));
            entries_by_both_paths(file.as_bytes(), &settings("")).pop().unwrap()
        };
        for rest in ["id,a,b\n7,3,5\n", "a\tb\tF\n\n3\t5\t7\n"] {
            assert!(read(rest).starts_with(&format!("fatal line {}: ambiguous", before + 1)));
        }
        for line in ["a,b", "NA,NA", "more text", "Total,9", "a,b,F"] {
            assert_eq!(read(&format!("{line}\n4,7\n")), format!("{}:4 7", before + 2));
        }
    }
}

#[test]
fn a_floating_point_number_is_read_only_if_it_is_exact() {
    for cell in ["1001.0", "1001.00", "1001.000000", "1.001E+03", "1.001000000000000000e+03"] {
        reads("", format!("a,b\n{cell},6e0"), &["1:note", "2:1001 6"]);
        reads("", format!("{cell} {cell}"), &["1:1001 1001"]);
    }
    for cell in ["1.000", "1.5", "1e+05", "1.23457E+11", "1.0011e3", "9007199254740992.0", "7."] {
        reads("", format!("3,{cell}"), &["1:bad ambiguous"]);
    }
}

#[test]
fn a_series_a_title_and_a_comment_are_passed_over() {
    for line in [
        "n1 n2 n3",
        "a,b,c",
        "x;y;z",
        "n3,n1,n2",
        "generators",
        "Generators,,",
        "n_1\tn_2\tn_3",
        "g[0],g[1],g[2]",
        "Minimal generators",
        "Generator 1,Generator 2,Generator 3",
        "\"V1\",\"V2\",\"V3\"",
        "Generators: a b c",
        "Table 1: some semigroups",
        "(Table 1",
        "[draft]",
        "C:\\lists\\",
        "n1 n2 n3 # in order",
    ] {
        for row in ["6 9 20", "6,9,20", "<6,9,20>"] {
            reads("", format!("{line}\n{row}\n"), &["1:note", "2:6 9 20"]);
            reads("", format!("# {line}\n{row}\n"), &["2:6 9 20"]);
        }
    }
    reads("", "Numerical semigroups list\n6,9,20", &["1:note", "2:6 9 20"]);
    reads("", "Smith, 2019\n\na,b,c\n6,9,20", &["1:note", "3:note", "4:6 9 20"]);
    reads("", "My list\n6 9 20\n3 5", &["1:note", "2:6 9 20", "3:3 5"]);
    reads("", "# three small ones\n6 9 20\n3 5", &["2:6 9 20", "3:3 5"]);
    for comment in ["3,5,7", "small, large", "a = 6, b = 9", "[[3,5]]", "#####", "TODO"] {
        reads("", format!("#{comment}\n6,9,20"), &["2:6 9 20"]);
    }
}

#[test]
fn a_row_with_more_cells_than_headings_is_ambiguous() {
    let wide = "id,a,b,c\n1,977,2,501,3,211\n2,3,5,7,,\n";
    for columns in ["a,b,c", "2-4"] {
        reads(&format!("--columns {columns}"), wide, &["1:note", "2:bad 6 cells", "3:3 5 7"]);
    }
    reads("--columns 2-", wide, &["1:note", "2:977 2 501 3 211", "3:3 5 7"]);
    // Also after the rows that the rules look at.
    let file = format!("a,b\n{}1,977,2,501\n3,7\n", "3,5\n".repeat(12));
    let found = entries_by_both_paths(file.as_bytes(), &settings(""));
    assert!(
        found[13].starts_with("14:bad ambiguous: the row has 4 cells") && found[14] == "15:3 7"
    );
}

#[test]
fn a_first_column_that_counts_is_ambiguous() {
    for start in [0, 1, 2, 101] {
        for (separator, title) in [(",", ""), (" ", "Semigroups\n"), ("\t", ""), (",", "List,,,\n")]
        {
            let rows = ["6 9 20", "7 10 21", "8 11 15", "9 11"].iter().zip(start..);
            let rows: String = rows.map(|(row, number)| format!("{number} {row}\n")).collect();
            let file = format!("{title}{}", rows.replace(' ', separator));
            reads("", &file, &["fatal --columns 2-"]);
            for (columns, last) in [("2-", "9 11".into()), ("1-", format!("{} 9 11", start + 3))] {
                let found =
                    entries(Cursor::new(file.clone()), &settings(&format!("--columns {columns}")));
                assert_eq!(found.last().unwrap().split_once(':').unwrap().1, last);
            }
        }
    }
    reads("", "1 2 3\n2 3 4\n", &["fatal counts"]);
    reads("", "\"1\",6,9\n\"2\",x,9\n\"3\",7,9\nSum,13,27\n", &["fatal counts"]);
    reads("", "1 5 10 25\n", &["1:1 5 10 25"]);
    reads("", "2 3\n3 7 8\n", &["1:2 3", "2:3 7 8"]);
    reads("", "5 11 101\n6 13 101\n7 15 101\n", &["1:5 11 101", "2:6 13 101", "3:7 15 101"]);
    reads("", "[1,6]\n[2,7]\n[3,5]", &["1:1 6", "2:2 7", "3:3 5"]);
    reads("", "a,b\n1,6\n2,7\n", &["1:note", "2:1 6", "3:2 7"]);
}

#[test]
fn a_comma_with_a_space_and_one_without_may_differ() {
    for line in ["101, 1,211, 1,421", "1,211, 1,421", "[101, 1,211]", "101;1,211", "101 1,211"] {
        let found = entries(Cursor::new(format!("{}{line}\n", "3 5\n".repeat(12))), &settings(""));
        assert!(found[12].starts_with("13:bad ambiguous"), "{found:?}");
    }
    reads(
        "",
        "6, 9,20\n101,211,421\n[101,211,\n 421]",
        &["1:6 9 20", "2:101 211 421", "3:101 211 421"],
    );
    reads("", "6\t\t20", &["1:bad empty cell"]);
}

#[test]
fn a_row_is_no_comment_if_it_has_the_cells_of_the_table() {
    for separator in [",", ";", "\t", " "] {
        let rows = "#1 7 11 13\n//2 6 9 20\n3 5 7 9\n#x 3 4 5\n".replace(' ', separator);
        let file = format!("{}\n{rows}# so much for that\n", "id a b c".replace(' ', separator));
        let expected = ["1:note", "2:7 11 13", "3:6 9 20", "4:5 7 9", "5:3 4 5"];
        reads("--columns a,b,c", &file, &expected);
        reads("--columns 2-4", &file, &expected);
        reads("--columns 2-", &rows, &["1:7 11 13", "2:6 9 20", "3:5 7 9", "4:3 4 5"]);
    }
    reads("--columns 2-3", "#1,3,5\n#2,4,7", &["1:3 5", "2:4 7"]);
    reads("--columns a,b", "id,a,b\n#x,3,NA\n", &["1:note", "2:bad 'NA'"]);
}

#[test]
fn a_total_is_not_computed() {
    let rows = "id,a,b,c\n1,6,9,20\n2,7,11,13\n";
    let start = ["1:note", "2:6 9 20", "3:7 11 13"];
    for (rest, expected) in [
        ("Total,13,20,33", &["4:bad sum"][..]),
        (",13,20,33", &["4:bad sum"]),
        ("#,13,20,33", &["4:bad sum"]),
        ("3,13,20,33", &["4:13 20 33"]),
        ("C,13,20,34", &["4:13 20 34"]),
        ("3,3,5,x\nSumme,16,25,33", &["4:bad 'x'", "5:bad sum"]),
        (
            "Σ,13,20,33\n3,3,5,\n4,4,7,9\nΣ,7,12,9\nAll,20,32,42",
            &["4:bad sum", "5:3 5", "6:4 7 9", "7:bad sum", "8:bad sum"],
        ),
    ] {
        reads("--columns a,b,c", format!("{rows}{rest}"), &[&start, expected].concat());
    }
    reads("--columns 2-", "1,3,5\n2,4,7\nTotal,7,12", &["1:3 5", "2:4 7", "3:bad sum"]);
    reads("--columns 2-", "A,3,5\nB,3,5", &["1:3 5", "2:3 5"]);
}

#[test]
fn a_matrix_is_not_a_list_of_semigroups() {
    let tall = format!("12 2\n{}", "3 5\n".repeat(12));
    for file in ["2 3\n3 4 5\n7 2 9\n", "1 3\n6 9 20", "2 2\n 1 0\n 0 1\n", &tall] {
        reads("", file, &["fatal --matrix"]);
    }
    reads("x.mat", "2 3 3 4 5 7 2 9", &["fatal --matrix"]);
    reads("x.mat --columns 1-", "2 3\n3 4 5\n7 2 9", &["1:2 3", "2:3 4 5", "3:7 2 9"]);
    reads("", "2 3\n3 4 5\n7 9", &["1:2 3", "2:3 4 5", "3:7 9"]);
}

#[test]
fn generators_with_their_small_elements_are_one_semigroup() {
    let file =
        "[ [ [ 3, 5 ], [ 0, 3, 5, 6, 8 ] ], [ [ 4 .. 7 ], \n  [ 0, 4 ] ], [ [ 1 ], [ 0 ] ] ]";
    reads("", file, &["1:3 5", "1:4 5 6 7", "2:1"]);
    for pair in [
        "[3,5],[0,3,5,8]",
        "[3,5],[0,3,5,6,7]",
        "[5,3],[0,11]",
        "[3,5],[3,5,6,8]",
        "[2,3],[0,-9223372036854775807]",
    ] {
        reads("", format!("[[{pair}]]"), &["1:bad --dimension"]);
    }
}

#[test]
fn every_integer_from_a_start_on() {
    for line in ["<5,7>_13", "⟨5, 7⟩_{13}", "\"<5,7>_13\"", "[ <5,7>_13 ]", "S := <5,7,14>_13;"]
    {
        reads("", line, &["1:5 7 13 14 15 16 17"]);
    }
    reads("--columns 2", "a,<5,7>_13,8", &["1:5 7 13 14 15 16 17"]);
    reads("", "<>_3\n<9>_3\n<5,7>_0", &["1:3 4 5", "2:3 4 5", "3:1"]);
    reads(
        "",
        "<10^9>_10^10\n<10^6>_10^9999\n<5>_x\n<5>_-1",
        &["1:bad limit", "2:bad limit", "3:bad 'x'", "4:bad negative"],
    );
    reads("--as-given", "<5,7>_13", &["1:bad --as-given"]);
    // Against the definition: the atoms are the non-zero elements that are no sum of two.
    for (a, b, start) in
        (2..9).flat_map(|a| (a..12).flat_map(move |b| [1, 7, 20].map(|n| (a, b, n))))
    {
        let has = |n: i64| n >= start || (0..=n / a).any(|k| (n - k * a) % b == 0);
        let atoms = (1..50).filter(|&n| has(n) && !(1..n).any(|k| has(k) && has(n - k)));
        let found = input::list::generators(&format!("<{a},{b}>_{start}"), false).unwrap();
        let found = input::list::narrowed(&found).unwrap();
        let semigroup = nsfact::Semigroup::new(&found, &nsfact::Control::new()).unwrap();
        assert_eq!(semigroup.generators(), atoms.collect::<Vec<_>>());
    }
}

#[test]
fn integers_are_read_up_to_the_limit_on_their_bits() {
    for (text, bits) in [("2^999", 1000), ("2^1000-1", 1000), ("10^301", 1000), ("3^630", 999)] {
        assert_eq!(integer::integer_within(text, 1000).unwrap().bits(), bits);
    }
    for text in ["2^998+2^998", "2^1000-2^999", "2^500*2^499", "1^99999999999*2^999"] {
        assert_eq!(integer::integer_within(text, 1000), integer::integer("2^999"));
    }
    for text in
        ["2^1000", "10^302", "2^999+2^999", "2^600*2^600", "2^99999999999", &"9".repeat(999)]
    {
        assert!(integer::integer_within(text, 1000).unwrap_err().contains("1000 bits"));
    }
    reads(
        "",
        "2^64 3\n[2^62..2^62+1]",
        &["1:0x10000000000000000 0x3", "2:0x4000000000000000 0x4000000000000001"],
    );
    reads("--dimension 2", "2^64,3", &["1:bad 2^62"]);
}

#[test]
fn chosen_columns() {
    let file = "Table 1\nid,n1,n2,note,n3\nC#,6,9,\"a, \"\"b\"\"\nc\",20\n\n# left out\n,3,5,http://x (y,\n";
    for columns in ["2,3,5", "2-3,5-", "n1,n2,n3", "N1,3,n3"] {
        reads(&format!("--columns {columns}"), file, &["1:note", "2:note", "3:6 9 20", "7:3 5"]);
    }
    reads(
        "--columns 2-",
        "#,a,b,c\n1,6,9,20 # a, b\n2,3,5\n3,,4,5\n",
        &["2:6 9 20", "3:3 5", "4:bad empty cell"],
    );
    reads("--columns b,a", "# id a b\n1 3 5\n2 4 7 # c\n", &["2:5 3", "3:7 4"]);
    reads(
        "--columns 2",
        "a,\"<6,9,20>\",43\nb,[3..5],2\nc,3 5,7\nd\n",
        &["1:6 9 20", "2:3 4 5", "3:3 5", "4:bad no column 2"],
    );
    reads("--columns gens", "name gens F\nM [ 6, 9, 20 ] 43\n", &["1:note", "2:6 9 20"]);
    reads("--columns gens", "gens\n6,9,20\n", &["1:note", "2:6 9 20"]);
    reads(
        "--columns 2-3",
        "\t3\t5\t1,5\nx\t1,211\t7\ny\t3\t#N/A\n",
        &["1:3 5", "2:bad ambiguous", "3:bad #N/A"],
    );
    reads("--columns 2-", ",0,1\n0,3,5\n", &["1:note", "2:3 5"]);
    reads("--columns a,b", "a,b,F\n3,5,7\nF,a,b\n1,2,3\n", &["1:note", "2:3 5", "3:note", "4:2 3"]);
    // A missing cell, a label of two words or a row name would shift the columns.
    reads(
        "--columns 2-4",
        "id a b c F\n0 3 4 5 2\n1 3 5 7\nno 2 6 9 20 43\n",
        &["1:note", "2:3 4 5", "3:bad 4 cells", "4:bad 6 cells"],
    );
    reads("--columns a,b", "a,b\n\"2\",3,5\n", &["1:note", "2:bad 3 cells"]);
    reads("--columns a", "a,a\n3,5\n", &["fatal two columns"]);
    reads("--columns 1-2", "3,5,\"x\n4,5\n", &["fatal quote"]);
}

#[test]
fn lists_of_lists() {
    for file in [
        "[ [ 3, 5 ], [ 4, 5, 6 ] ]",
        "[[3,5],[4..6]];;",
        "L := [ [ 3, 5 ], [ 4, 5, 6 ] ]; # two",
        "{{3,5},{4,5,6}}",
        "return [ NumericalSemigroup( [ 3, 5 ] ), NumericalSemigroup(4,5,6) ];",
        "[(3, 5), (4, 5,\n6)]",
        "[[3,5],[4,\\\r\n5,6]\n]\n",
    ] {
        reads("", file, &["1:3 5", "1:4 5 6"]);
    }
    reads(
        "",
        "[ # [0]\n  [\n    3,\n    5\n  ], # [1]\n\n  [ 2, 1\\\n1 ]\n]\n4 7",
        &["2:3 5", "7:2 11", "10:4 7"],
    );
    reads(
        "",
        "[ 3, 4, # a\n  5, 6,\n  7 ]\n[ 10, 1\\\n1\\\n, 12 ]\n2 1\\\n3\n",
        &["1:3 4 5 6 7", "4:10 11 12", "7:2 13"],
    );
    reads("", "NumericalSemigroup( [ 3,\n4,\n5 ]\n )\n[\n3,\n5\n]", &["1:3 4 5", "5:3 5"]);
    reads(
        "",
        "[ [ ], [ 3, x ], 7, ModularNumericalSemigroup( [ 7, 14 ] ), [ 2, 3 ] ] 4 5",
        &["1:bad no generators", "1:bad 'x'", "1:bad '7'", "1:bad", "1:2 3", "1:bad follows"],
    );
    reads("", "[ [ 3, 5 ],\n  [ 4, 5", &["1:3 5", "2:bad never closed"]);
    reads("", "[[[5,3],[5,11]]]", &["1:bad --dimension"]);
    // A forgotten bracket costs only its own line.
    reads(
        "",
        "[3,5\n4 5\n[3,5,\n[2,3]\n[[3,4]\n5 6\n",
        &["1:bad", "2:4 5", "3:bad", "4:2 3", "5:bad never closed", "6:5 6"],
    );

    let lists: Vec<Vec<u32>> =
        (2..40).map(|n| (0..n % 7 + 1).map(|k| 97 * n + k).collect()).collect();
    let printed = format!("{lists:?}");
    for width in 8..80 {
        let lines: Vec<&str> =
            printed.as_bytes().chunks(width).map(|line| str::from_utf8(line).unwrap()).collect();
        let starts = printed.match_indices('[').skip(1).map(|(at, _)| at / width + 1);
        let expected: Vec<String> = starts
            .zip(&lists)
            .map(|(line, list)| format!("{line}:{list:?}").replace(['[', ',', ']'], ""))
            .collect();
        assert_eq!(entries_by_both_paths(lines.join("\\\n").as_bytes(), &settings("")), expected);
    }
}

#[test]
fn affine_monoids() {
    for file in [
        "[ [ 5, 0 ], [ 5, 11 ] ]",
        "S := AffineSemigroup( [ [ 5, 0 ],\n  [ 5, 11 ] ] );",
        "AffineSemigroup(\"generators\",[5,0],[5,11])",
        "(5,0),(5,11)",
        "<(5, 0), (5, 11)>",
        "5,0 5,11",
        "5 0; 5 11",
        "\"5,0\",\"5,11\"",
        "[[[5,0],[5,11]]]",
        "[[5,0],\n[5,11]]",
    ] {
        reads("--dimension 2", file, &["1:5 0 5 11"]);
    }
    reads(
        "--dimension 2",
        "[ AffineSemigroup( [ [ 5, 3 ] ] )\n    , [ [ 1, 3 ],\n [ 5, 1 ] ]\n     ]\n",
        &["1:5 3", "2:1 3 5 1"],
    );
    reads("--dimension 2", "[[1,0],\n[1,1],\n[1,2],\n[1,3]\n]", &["1:1 0 1 1 1 2 1 3"]);
    for file in [
        "7 5,3 5,11",
        "(5,3),(5,11,2)",
        "5 3 5 11",
        "(5,3),7",
        "AffineSemigroupByEquations([[1,2]])",
    ] {
        reads("--dimension 2", format!("1,1\n{file}"), &["1:1 1", "2:bad"]);
    }
    reads("--dimension 1", "6 9 20\n[[3],[5]]", &["1:6 9 20", "2:3 5"]);
    reads(
        "--dimension 2 --columns 2-",
        "a,5,3,5,11\nb,(5,3),(5,11)\nc,5,3,5\n",
        &["1:5 3 5 11", "2:5 3 5 11", "3:bad whole vectors"],
    );
}

#[test]
fn gzip_files() {
    let (text, expected) = ("6 9 20\r\n3 511\r\n", ["1:6 9 20", "2:3 511"]);
    for bytes in [text.as_bytes().to_vec(), utf16(text)] {
        reads("", gzip(&bytes), &expected);
        for cut in 0..=bytes.len() {
            reads("", [gzip(&bytes[..cut]), gzip(&bytes[cut..])].concat(), &expected);
        }
        // No line that is cut short may pass for a semigroup.
        let mut whole = gzip(&bytes);
        for length in 2..whole.len() {
            let found = entries(Cursor::new(whole[..length].to_vec()), &settings(""));
            let (last, rows) = found.split_last().unwrap();
            assert!(last.contains("truncated") && rows == &expected[..rows.len()], "{found:?}");
        }
        let checksum = whole.len() - 8;
        whole[checksum] ^= 1;
        assert!(entries(Cursor::new(whole), &settings("")).last().unwrap().contains("corrupt"));
    }
    reads("", gzip(b"PK\x03\x04"), &["fatal not text"]);
    reads("", gzip(b""), &["fatal no semigroup"]);
}

#[test]
fn no_entry_waits_for_a_pipe_for_long() {
    let mut flushed = GzEncoder::new(Vec::new(), Compression::default());
    flushed.write_all(b"6 9 20\n").and_then(|()| flushed.flush()).unwrap();
    let texts = ["6 9 20\r", "1,6,9\n", "# a\n<6,9>\n", "[ [ 3, 5 ],\n", "[ 3,\n 5 ]\n"];
    let files = texts.iter().flat_map(|text| [text.as_bytes().to_vec(), gzip(&utf16(text))]);
    let checks = files.chain([flushed.get_ref().clone()]).map(|file| {
        std::thread::spawn(move || {
            let (pipe, mut open) = io::pipe().unwrap();
            open.write_all(&file).unwrap();
            input::Reader::new(pipe, &settings("")).next_entry(&mut Vec::new()).unwrap()
        })
    });
    for check in checks.collect::<Vec<_>>() {
        assert_eq!(check.join().unwrap().unwrap().1, input::Entry::Generators);
    }
}

#[test]
fn rows_that_come_late_still_raise_a_doubt() {
    let ((pipe, mut open), mut list) = (io::pipe().unwrap(), Vec::new());
    let mut reader = input::Reader::new(pipe, &settings(""));
    for (row, line) in [("1,6,9,20\n", 1), ("2,7,10,21\n", 2)] {
        open.write_all(row.as_bytes()).unwrap();
        assert_eq!(reader.next_entry(&mut list).unwrap(), Some((line, input::Entry::Generators)));
    }
    drop(open);
    assert!(reader.next_entry(&mut list).unwrap_err().to_string().contains("--columns 2-"));
}

#[test]
fn the_fast_path_agrees_with_the_general_one() {
    let mut random = fastrand::Rng::with_seed(12);
    let numbers = [
        "7",
        "20",
        "311",
        "0",
        "05",
        "999999999999999999",
        "9223372036854775807",
        "9223372036854775808",
    ];
    let marks = [
        " ", ",", ";", "\t", ", ", "  ", " ,", "\n", "\r\n", "\r", "#", ".", "-", "[", "]", "\"",
        "\\", "a", "..", "é", "(", ")",
    ];
    let all = ["", "--columns 2-", "--columns a", "--dimension 2"].map(settings);
    let mut read = 0;
    for round in 0..3000 {
        let (usual, mut file) = (marks[random.usize(..6)], "3 5\n".repeat(round % 2 * 11));
        for _ in 0..random.usize(..30) {
            let (number_kinds, mark_kinds) =
                [(3, 10), (3, 10), (numbers.len(), marks.len())][random.usize(..3)];
            file += if random.u8(..8) > 0 { numbers[random.usize(..number_kinds)] } else { "" };
            file += if random.bool() { usual } else { marks[random.usize(..mark_kinds)] };
        }
        let found = entries_by_both_paths(
            file.as_bytes(),
            &all[if round % 3 > 0 { 0 } else { round / 3 % 4 }],
        );
        read += found.iter().filter(|entry| !entry.contains(char::is_alphabetic)).count();
    }
    assert!(read > 1500 * 11 / 2 + 2000, "{read}");
}

/// A space after each cell changes no entry, but keeps a row off the quick path for plain rows.
#[test]
fn plain_rows_of_a_table_agree_with_the_general_rules() {
    let (mut random, mut read) = (fastrand::Rng::with_seed(13), 0);
    let all = ["2-", "2-3", "3,1", "a,b", "2,4-"].map(|own| settings(&format!("--columns {own}")));
    for round in 0..300 {
        let mut rows = String::new();
        for _ in 0..4 {
            let label = ["1", "2", "Total"][random.usize(..3)];
            let cells = (0..random.usize(1..4)).map(|_| format!(",{}", random.u8(1..4)));
            rows += &format!("{label}{}\n", cells.collect::<String>());
        }
        let found = |rows| entries(Cursor::new(format!("id,a,b\n{rows}")), &all[round % 5]);
        let (padded, plain) = (found(rows.replace(',', " ,")), found(rows.clone()));
        assert_eq!(plain, padded, "{rows}");
        read += plain.iter().filter(|entry| !entry.contains(char::is_alphabetic)).count();
    }
    assert!(read > 300, "{read}");
}
