//! What the reader and the builder must agree on. A change here is a new version of the format.

pub(super) const MAGIC_AND_VERSION: &str = "goopt table 1:";
/// Starts a table whose keys share rows of texts. Nobody stores one, so it has no version.
pub(super) const SHARED_MAGIC: &str = "goopt shared:";
/// Starts a shared table whose index has short numbers.
pub(super) const SHORT_MAGIC: &str = "goopt short:";
/// The digits of a short number, each of them any ASCII character.
pub(super) const SHORT_WIDTH: usize = 3;
/// What a short number must be below. It reaches any offset in 1 MiB of cells.
pub(super) const SHORT_LIMIT: usize = 1 << (7 * SHORT_WIDTH);
/// The digits of every other number. They reach any offset in 512 MiB of cells.
pub(super) const WIDTH: usize = 5;
pub(super) const KEY_END: &str = "=";
pub(super) const SPELLING_SEPARATOR: u8 = b' ';
const DIGIT_ZERO: u8 = b'0';

pub(super) fn slot_count(rows: usize) -> usize {
    2 * rows
}

/// Where the search for `stem` + `suffix` starts: FNV-1a, mixed and scaled to the slots.
pub(super) fn first_slot(stem: &str, suffix: &str, slots: usize) -> usize {
    let step = |hash: u32, byte: u8| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193);
    let hash = suffix.bytes().fold(stem.bytes().fold(0x811c_9dc5, step), step);
    ((u64::from(hash.wrapping_mul(0x9e37_79b1)) * slots as u64) >> 32) as usize
}

#[inline]
pub(super) fn decode(digits: &[u8; WIDTH]) -> usize {
    // The zeros are taken off once, at the end, which is a third fewer instructions.
    let sum = |digits: &[u8; WIDTH]| {
        digits.iter().fold(0u32, |sum, &digit| (sum << 6).wrapping_add(digit.into()))
    };
    sum(digits).wrapping_sub(sum(&[DIGIT_ZERO; WIDTH])) as usize
}

pub(super) fn encode(number: usize, out: &mut String) {
    for position in (0..WIDTH).rev() {
        out.push(char::from(DIGIT_ZERO + (number >> (6 * position) & 63) as u8));
    }
}

#[inline]
pub(super) fn decode_short(digits: &[u8; SHORT_WIDTH]) -> usize {
    digits.iter().fold(0, |sum, &digit| (sum << 7) + usize::from(digit))
}

pub(super) fn encode_short(number: usize, out: &mut String) {
    for position in (0..SHORT_WIDTH).rev() {
        out.push(char::from((number >> (7 * position) & 127) as u8));
    }
}
