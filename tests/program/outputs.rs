//! No file is lost: neither an input, nor a finished output, nor a saved tally.

use std::collections::BTreeMap;
use std::fs;
use std::os::unix::fs::{PermissionsExt, symlink};
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::sweeps::{command, folder, run_in};
use crate::{PROGRAM, run_command};

/// Every file of a folder, with its bytes.
pub fn contents(folder: &Path) -> BTreeMap<PathBuf, Vec<u8>> {
    let paths = fs::read_dir(folder).unwrap().map(|file| file.unwrap().path());
    paths.map(|path| (path.clone(), fs::read(path).unwrap())).collect()
}

fn shell(folder: &Path, script: &str) -> (i32, String, String) {
    let script = script.replace("nsfact", "\"$0\"");
    run_command(Command::new("sh").args(["-c", &script, PROGRAM]).current_dir(folder), b"")
}

/// The script must fail with these words, and change no file.
fn assert_refused(folder: &Path, script: &str, words: &str) {
    let (before, (status, _, errors)) = (contents(folder), shell(folder, script));
    assert!(status != 0 && errors.contains(words), "{script}: {errors}");
    assert!(contents(folder) == before, "{script}");
}

#[test]
fn a_run_with_no_value_leaves_a_finished_output_alone() {
    let folder = folder("untouched");
    for (name, text) in [
        ("list", "6 9 20\n3 5\n"),
        ("empty", ""),
        ("binary", "\0\0\u{1}\0\n"),
        ("even", "4 6\n6 10 14\n"),
        ("late", "4 6\n3 7\n"),
    ] {
        fs::write(folder.join(name), text).unwrap();
    }
    fs::write(folder.join("many"), format!("{}\n", "1000002 1000004 ".repeat(400)).repeat(200))
        .unwrap();
    for earlier in ["", " --tally"] {
        assert_eq!(run_in(&folder, &format!("batch list -o out{earlier}")).0, 0);
        for (arguments, words) in [
            ("batch missing", "missing"),
            ("batch .", "out is left as it was"),
            ("batch empty", "out is left as it was"),
            ("batch binary", "out is left as it was"),
            ("batch even", "out is left as it was"),
            ("batch many", "out is left as it was"),
            ("batch list --columns nothing", "out is left as it was"),
            ("batch list --method passes", "out is left as it was"),
            ("sweep --genus 65", "limit of 64"),
            ("sweep --shifts 0,1 --from 0 --to 5", "no positive generator"),
        ] {
            for fold in ["--format csv", "--tally"] {
                assert_refused(&folder, &format!("nsfact {arguments} {fold} -o out"), words);
            }
        }
    }
    // Failures are written once there is a value, or if they replace nothing. No rows are a result.
    for (arguments, output) in [
        ("batch late --format csv", "out"),
        ("batch late --tally", "out"),
        ("batch even --format csv", "new"),
        ("batch even --tally", "newer"),
        ("sweep --frobenius 0", "out"),
        ("batch list --tally --part 3/3", "new"),
    ] {
        let (status, expected, _) = run_in(&folder, arguments);
        assert_eq!(run_in(&folder, &format!("{arguments} -o {output}")).0, status);
        assert_eq!(fs::read_to_string(folder.join(output)).unwrap(), expected, "{arguments}");
    }
}

#[test]
fn the_input_is_never_the_output() {
    let folder = folder("same");
    for name in ["list", "out.run", "other.run.new"] {
        fs::write(folder.join(name), "6 9 20\n3 5\n").unwrap();
    }
    fs::hard_link(folder.join("list"), folder.join("hard")).unwrap();
    symlink("list", folder.join("soft")).unwrap();
    for arguments in [
        "list -o ./list",
        "list -o hard",
        "list -o soft",
        "soft -o hard --resume",
        "-o list < list",
        "- -o hard < soft",
        "/dev/stdin -o list < list",
        "/dev/fd/3 -o list 3< list",
        "-o /dev/stdin < list",
        "out.run -o out",
        "-o out < out.run",
        "list >> list",
        "soft 1<> hard",
        "< list >> hard",
    ] {
        for fold in ["", "--tally"] {
            assert_refused(&folder, &format!("nsfact batch {fold} {arguments}"), "the input");
        }
    }
    fs::write(folder.join("matrix"), "1 3\n6 9 20\n").unwrap();
    assert_refused(&folder, "nsfact plot delta --matrix matrix -o ./matrix", "the input");
    assert_refused(&folder, "cat list | nsfact batch -o hard", "the input");
    assert_eq!(run_in(&folder, "batch other.run.new -o other").0, 0);
    assert_eq!(fs::read(folder.join("other.run.new")).unwrap(), b"6 9 20\n3 5\n");

    assert_eq!(run_in(&folder, "batch list --tally --part 1/1 -o part").0, 0);
    for script in ["nsfact merge part >> part", "nsfact merge - < part 1<> part"] {
        assert_refused(&folder, script, "goes to this part");
    }
}

#[test]
fn an_earlier_output_that_is_piped_in_is_read_to_its_end() {
    let folder = folder("piped");
    assert_eq!(run_in(&folder, "sweep --genus 20 -o out").0, 0);
    assert_eq!(shell(&folder, "cut -f1 out | nsfact batch --invariants omega -o out").0, 0);
    assert_eq!(fs::read_to_string(folder.join("out")).unwrap().lines().count(), 37396);
}

#[test]
fn a_damaged_record_is_never_a_fresh_start() {
    let folder = folder("damaged");
    let script = "nsfact sweep --genus 5 --tally -o out";
    assert_eq!(shell(&folder, script).0, 0);
    let record = fs::read_to_string(folder.join("out.run")).unwrap();
    fs::write(folder.join("out"), "").unwrap();
    for (text, words) in [
        ("", "empty or damaged"),
        ("\0\0\0\0", "empty or damaged"),
        ("{\"format\":1}", "empty or damaged"),
        (&record[..record.len() / 2], "empty or damaged"),
        ("{\"format\":99}", "later release"),
    ] {
        fs::write(folder.join("out.run"), text).unwrap();
        assert_refused(&folder, script, words);
        assert_refused(&folder, &format!("{script} --resume"), words);
    }
    fs::write(folder.join("out.run"), record.replacen("\"count\":", "\"count\":1", 1)).unwrap();
    assert_refused(&folder, &format!("{script} --resume"), "tally is damaged");
}

#[test]
fn rows_that_a_power_cut_left_as_zeros_are_computed_again() {
    let (folder, arguments) = (folder("zeros"), "sweep --genus 6 -o out");
    run_in(&folder, arguments);
    let whole = fs::read(folder.join("out")).unwrap();
    let mut holed = whole.clone();
    holed[100..150].fill(0);
    fs::write(folder.join("out"), holed).unwrap();
    assert_eq!(run_in(&folder, &format!("{arguments} --resume")).0, 0);
    assert_eq!(fs::read(folder.join("out")).unwrap(), whole);
}

#[test]
fn a_picture_or_a_tally_replaces_a_file_whole_or_not_at_all() {
    let folder = folder("replaced");
    let old = folder.join("old");
    symlink("old", folder.join("link")).unwrap();
    for script in ["nsfact plot delta 6 9 20", "nsfact sweep --genus 16 --tally"] {
        fs::write(&old, "earlier work").unwrap();
        fs::set_permissions(&old, fs::Permissions::from_mode(0o640)).unwrap();
        // The limit on the size of a file stands for a full disk.
        assert_refused(&folder, &format!("trap '' XFSZ; ulimit -f 1; {script} -o link"), "large");
        assert_eq!(shell(&folder, &format!("{script} -o link")).0, 0);
        assert_eq!(fs::read_to_string(&old).unwrap(), shell(&folder, script).1);
        assert_eq!(fs::metadata(&old).unwrap().permissions().mode() & 0o777, 0o640);
    }
    assert!(shell(&folder, "nsfact plot delta 6 9 20 -o /dev/stdout").1.contains("<svg"));
}

#[test]
#[cfg_attr(not(target_os = "linux"), ignore = "needs Linux")]
fn each_file_is_on_the_disk_before_a_record_relies_on_it() {
    let folder = folder("syncs");
    let mock = folder.join("syncs.so");
    let mut compiler = Command::new("cc");
    compiler.args(["-shared", "-fPIC", "tests/program/syncs.c", "-o"]).arg(&mock);
    assert!(compiler.status().unwrap().success());
    let syncs = |arguments| {
        let errors = run_command(command(&folder, arguments).env("LD_PRELOAD", &mock), b"").2;
        errors.lines().map(String::from).collect::<Vec<_>>()
    };
    fs::write(folder.join("out"), "old").unwrap();
    assert_eq!(
        syncs("sweep --genus 1 -o out"),
        [
            "empty draft: 3 bytes, no record",
            "folder: 0 bytes, no record",
            "output: 0 bytes, no record",
            "draft: 0 bytes, no record",
            "folder: 0 bytes, unfinished",
            "output: 6 bytes, unfinished",
            "draft: 6 bytes, unfinished",
            "folder: 6 bytes, finished",
        ]
    );
    assert_eq!(
        syncs("sweep --genus 1 --tally -o out"),
        [
            "draft: 6 bytes, finished",
            "folder: 6 bytes, unfinished",
            "draft: 6 bytes, unfinished",
            "folder: 8 bytes, unfinished",
            "draft: 8 bytes, unfinished",
            "folder: 8 bytes, finished",
        ]
    );
}
