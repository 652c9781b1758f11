//! The built-in model of libstdc++'s `std::sort`, as a driver for `conformance/` to compare with the
//! real one. It takes only the first message of the protocol, which must settle every item.

use std::error::Error;
use std::io::{BufWriter, Write};

fn main() -> Result<(), Box<dyn Error>> {
    let message = std::io::read_to_string(std::io::stdin())?;
    let settled: Vec<u32> =
        message.split_whitespace().skip(2).map(str::parse).collect::<Result<_, _>>()?;
    let (mut ranks, mut asked) = (vec![0; settled.len()], vec![]);
    settled.iter().zip(1..).for_each(|(&item, rank)| ranks[item as usize] = rank);
    heapworst::Introsort::Libstdcxx.sort(
        &mut Vec::from_iter(0..ranks.len() as u32),
        &mut |a, b| {
            asked.push((a, b));
            ranks[a as usize].cmp(&ranks[b as usize])
        },
    );
    let mut out = BufWriter::new(std::io::stdout());
    Ok(asked.iter().try_for_each(|(a, b)| writeln!(out, "{a} {b}"))?)
}
