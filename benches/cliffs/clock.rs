//! A stopwatch that other programs on the machine do not advance.

use std::time::Instant;

/// The seconds that this thread has waited for a core. Only Linux tells.
fn waited() -> f64 {
    let fields = std::fs::read_to_string("/proc/thread-self/schedstat").unwrap_or_default();
    fields.split(' ').nth(1).and_then(|field| field.parse().ok()).unwrap_or(0.0) / 1e9
}

pub struct Clock {
    waited: f64,
    start: Instant,
}

impl Clock {
    pub fn start() -> Self {
        Self { waited: waited(), start: Instant::now() }
    }

    pub fn seconds(&self) -> f64 {
        (self.start.elapsed().as_secs_f64() - (waited() - self.waited)).max(0.0)
    }
}
