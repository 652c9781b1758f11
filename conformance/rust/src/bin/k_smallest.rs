//! itertools' `k_smallest`. Its argument is K.

use itertools::Itertools;

fn main() {
    driver::answer_probes(|keys| drop(keys.iter().k_smallest(driver::k())));
}
