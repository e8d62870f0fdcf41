//! Measuring, and printing Markdown.

use std::hint::black_box;
use std::process::{Command, Stdio};
use std::sync::atomic::Ordering::Relaxed;
use std::time::{Duration, Instant};

use crate::support::allocator::Counting;

#[global_allocator]
static ALLOCATOR: Counting = Counting::new(false);

/// The least seconds of `work`, which is repeated for about `seconds`.
fn turn(work: &mut dyn FnMut(), seconds: f64) -> f64 {
    let (mut best, began) = (f64::MAX, Instant::now());
    while began.elapsed().as_secs_f64() < seconds || best == f64::MAX {
        let start = Instant::now();
        work();
        best = best.min(start.elapsed().as_secs_f64());
    }
    best
}

/// Whether `release.py` runs this program, in turns with another build of it.
pub fn is_beside_release() -> bool {
    std::env::var_os("NSFACT_BESIDE_RELEASE").is_some()
}

/// Makes `work` a row of `release.py`, which says how often to time it.
pub fn serve(name: &str, work: &mut dyn FnMut()) {
    println!("@ {name}");
    for _ in std::io::stdin().lines().take_while(|order| order.as_ref().unwrap() == "time") {
        println!("@ {:.0}", 1e9 * turn(work, 0.008));
    }
}

/// As `race`. Beside a release, each contender is a row there, and the times that come back are NaN.
pub fn measure<const N: usize>(names: [&str; N], contenders: [&mut dyn FnMut(); N]) -> [f64; N] {
    if !is_beside_release() {
        return race(contenders);
    }
    for (name, contender) in names.iter().zip(contenders) {
        serve(name, contender);
    }
    [f64::NAN; N]
}

/// The least seconds of each contender. They take turns, so that a busy moment hits them alike.
pub fn race<const N: usize>(mut contenders: [&mut dyn FnMut(); N]) -> [f64; N] {
    let (mut best, began) = ([f64::MAX; N], Instant::now());
    for round in 0.. {
        for (best, contender) in best.iter_mut().zip(&mut contenders) {
            *best = best.min(turn(contender, 0.02));
        }
        if round >= 2
            && began.elapsed().as_secs_f64() > 0.6
            && (round >= 6 || began.elapsed().as_secs_f64() > 3.0)
        {
            break;
        }
    }
    best
}

/// The seconds of one run of a program, which is stopped at `limit`.
pub fn process(command: &mut Command, limit: f64) -> f64 {
    let start = Instant::now();
    let mut child = command.stdout(Stdio::null()).spawn().unwrap();
    while start.elapsed().as_secs_f64() < limit {
        if let Some(status) = child.try_wait().unwrap() {
            assert!(status.success(), "{command:?}");
            return start.elapsed().as_secs_f64();
        }
        std::thread::sleep(Duration::from_millis(2));
    }
    child.kill().and_then(|()| child.wait()).unwrap();
    limit
}

pub fn keep<T>(value: nsfact::Result<T>) {
    black_box(value.unwrap());
}

/// The most memory that `work` holds at once.
pub fn peak(work: &mut dyn FnMut()) -> String {
    if is_beside_release() {
        return String::new();
    }
    ALLOCATOR.live.store(0, Relaxed);
    ALLOCATOR.peak.store(0, Relaxed);
    ALLOCATOR.counting.store(true, Relaxed);
    work();
    ALLOCATOR.counting.store(false, Relaxed);
    bytes(ALLOCATOR.peak.load(Relaxed) as f64)
}

pub fn bytes(count: f64) -> String {
    if count < 1e6 { format!("{:.0} kB", count / 1e3) } else { format!("{:.1} MB", count / 1e6) }
}

pub fn time(seconds: f64) -> String {
    match seconds {
        ..1e-3 => format!("{:.1} µs", seconds * 1e6),
        ..1.0 => format!("{:.2} ms", seconds * 1e3),
        _ => format!("{seconds:.2} s"),
    }
}

pub fn shape(generators: &[i64]) -> String {
    format!("{} from {}", generators.len(), generators.iter().min().unwrap())
}

pub fn table(title: &str, columns: &[&str]) {
    println!("\n### {title}\n\n| {} |\n|{}", columns.join(" | "), "---|".repeat(columns.len()));
}
