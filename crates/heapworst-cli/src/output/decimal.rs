//! Integers to decimal text, eight digits at a time. This is most of the cost of text output, and
//! `itoa` takes over twice as long: `scripts/bench.sh decimal` measures that.

/// The four digits of each number below 10,000, as the bytes 0 to 9.
static QUADS: [u32; 10_000] = {
    let mut quads = [0; 10_000];
    let mut n = 0;
    while n < 10_000 {
        quads[n as usize] = (n / 1000) | (n / 100 % 10) << 8 | (n / 10 % 10) << 16 | (n % 10) << 24;
        n += 1;
    }
    quads
};
const ZEROS: u64 = u64::from_le_bytes([b'0'; 8]);
const EIGHT_DIGITS: u64 = 100_000_000;

#[inline]
fn eight_digits(value: u32) -> u64 {
    u64::from(QUADS[value as usize / 10_000]) | u64::from(QUADS[value as usize % 10_000]) << 32
}

/// Appends eight bytes and keeps the first `len`: a fixed-size copy is one instruction.
#[inline]
fn push(out: &mut Vec<u8>, digits: u64, len: usize) {
    let end = out.len() + len;
    out.extend_from_slice(&(digits | ZEROS).to_le_bytes());
    out.truncate(end);
}

#[inline(always)]
fn push_short(out: &mut Vec<u8>, value: u32) {
    let digits = eight_digits(value);
    let leading_zeros = (digits | 1 << 56).trailing_zeros() / 8;
    push(out, digits >> (8 * leading_zeros), 8 - leading_zeros as usize);
}

#[inline(always)]
pub fn push_decimal(out: &mut Vec<u8>, value: u64) {
    if value < EIGHT_DIGITS {
        return push_short(out, value as u32);
    }
    let high = value / EIGHT_DIGITS;
    if high < EIGHT_DIGITS {
        push_short(out, high as u32);
    } else {
        push_short(out, (high / EIGHT_DIGITS) as u32);
        push(out, eight_digits((high % EIGHT_DIGITS) as u32), 8);
    }
    push(out, eight_digits((value % EIGHT_DIGITS) as u32), 8);
}

#[test]
fn digits_equal_the_standard_formatters() {
    let around_powers = (0..20).flat_map(|k| [10_u64.pow(k) - 1, 10_u64.pow(k), 10_u64.pow(k) + 1]);
    let scattered = (0..50_000_u64).map(|i| i.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> (i % 64));
    for value in around_powers.chain(scattered).chain([u64::MAX]) {
        let mut out = vec![b'x'];
        push_decimal(&mut out, value);
        assert_eq!(out, format!("x{value}").as_bytes());
    }
}
