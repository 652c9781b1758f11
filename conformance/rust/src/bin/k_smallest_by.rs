//! itertools' `k_smallest_by`. Its argument is K.

use itertools::Itertools;

fn main() {
    driver::answer_probes(|keys| drop(keys.iter().k_smallest_by(driver::k(), Ord::cmp)));
}
