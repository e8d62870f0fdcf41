//! The floating-point values that guide a program pass through [`suggested`]. Tests corrupt them
//! there, to show that no answer depends on them.

#[cfg(not(test))]
#[inline]
pub(super) fn suggested(value: f64) -> f64 {
    value
}

#[cfg(test)]
thread_local! {
    /// One suggestion in this many is spoilt, or none if it is 0.
    pub(super) static SPOIL: std::cell::Cell<u32> = const { std::cell::Cell::new(0) };
}

#[cfg(test)]
pub(super) fn suggested(value: f64) -> f64 {
    if SPOIL.get() == 0 || fastrand::u32(..SPOIL.get()) != 0 {
        return value;
    }
    match fastrand::u8(..6) {
        0 => f64::NAN,
        1 => 0.0,
        2 => -value,
        3 => value * 1e3,
        4 => value + fastrand::f64() - 0.5,
        _ => value * (1.0 - fastrand::f64() / 10.0),
    }
}
