//! The fast path, for a line of positive integers with one kind of separator.

/// Any number of so many digits fits in 64 bits.
const MAX_DIGITS: usize = 18;

/// Puts the first line of `bytes` in the empty `integers`, and returns its length. Declines one that
/// is not plain or has no end yet, and may then leave some of it there.
#[inline]
pub fn line(bytes: &[u8], integers: &mut Vec<i64>) -> Option<usize> {
    // `spaced` counts the integers that come after a separator and a space.
    let (mut at, mut separator, mut spaced) = (0, None, 0);
    let mut byte = *bytes.first()?;
    let advance = |at: &mut usize| {
        *at += 1;
        bytes.get(*at).copied()
    };
    while byte == b' ' {
        byte = advance(&mut at)?;
    }
    while matches!(byte, b'1'..=b'9') {
        let (start, mut value) = (at, 0i64);
        while byte.is_ascii_digit() {
            value = value.wrapping_mul(10).wrapping_add((byte - b'0').into());
            byte = advance(&mut at)?;
        }
        if at - start > MAX_DIGITS {
            return None;
        }
        integers.push(value);
        if Some(byte) != separator {
            if separator.is_some() || !is_separator(byte) {
                break;
            }
            separator = Some(byte);
        }
        byte = advance(&mut at)?;
        if byte == b' ' {
            spaced += 1;
            while byte == b' ' {
                byte = advance(&mut at)?;
            }
            spaced -= usize::from(!byte.is_ascii_digit());
        }
    }
    // A comma with a space and one without are two kinds.
    if spaced > 0 && spaced + 1 < integers.len() && separator == Some(b',') {
        return None;
    }
    // Empty cells at the end.
    while is_separator(byte) {
        byte = advance(&mut at)?;
    }
    (matches!(byte, b'\n' | b'\r') && !integers.is_empty()).then_some(at)
}

fn is_separator(byte: u8) -> bool {
    matches!(byte, b' ' | b',' | b';' | b'\t')
}
