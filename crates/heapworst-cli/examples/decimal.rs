//! Times the command's own decimal writer beside `itoa`, on keys of eight digits.

#[path = "../src/output/decimal.rs"]
mod decimal;

use std::hint::black_box;
use std::time::{Duration, Instant};

fn time(keys: &[u64], out: &mut Vec<u8>, write: impl Fn(&mut Vec<u8>, u64)) -> Duration {
    out.clear();
    let start = Instant::now();
    for &key in keys {
        write(out, key);
        out.push(b'\n');
    }
    black_box(out);
    start.elapsed()
}

fn main() {
    let keys = Vec::from_iter((10_000_000..100_000_000).step_by(677));
    let by_itoa = |out: &mut Vec<u8>, key| out.extend(itoa::Buffer::new().format(key).as_bytes());
    let (mut out, mut ours, mut theirs) = (vec![], Duration::MAX, Duration::MAX);
    for _ in 0..200 {
        ours = ours.min(time(&keys, &mut out, decimal::push_decimal));
        theirs = theirs.min(time(&keys, &mut out, by_itoa));
    }
    println!("{:7.2}  itoa over ours ({theirs:?} over {ours:?})", theirs.div_duration_f64(ours));
}
