//! itertools' `kmerge`. A line gives each run's length, and then its keys.

use itertools::Itertools;

fn main() {
    driver::answer_probes(|keys| {
        let mut rest = &keys[..];
        let next_run = || {
            let len = rest.split_off_first()?.0;
            rest.split_off(..len)
        };
        std::iter::from_fn(next_run).kmerge().for_each(drop);
    });
}
