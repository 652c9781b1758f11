//! The classic sort's formulas, inputs and counts, against answers from elsewhere.

use std::cell::Cell;
use std::cmp::Ordering;
use std::collections::BinaryHeap;
use std::panic::{AssertUnwindSafe, catch_unwind};

use heapworst::{Error, MAX_SIZE, Phase, Problem, bound, heapsort, heapsort_by, worst_input};
use proptest::prelude::*;

use crate::common::{known, list, number, paper, permutations, seeded, terms};

#[test]
fn formulas_equal_oeis() {
    for (n, expected) in terms("oeis", "A350426_classic_max", 2) {
        assert_eq!(bound(n).unwrap().total(), expected, "N = {n}");
    }
    for (n, expected) in terms("oeis", "A092054_build_max", 2) {
        assert_eq!(bound(n).unwrap().build, expected, "N = {n}");
    }
}

#[test]
fn formulas_equal_brute_force_up_to_nine() {
    for n in 0..=9 {
        let runs: Vec<_> = permutations(n).map(|mut keys| heapsort(&mut keys)).collect();
        for phase in [Phase::All, Phase::Build, Phase::Extract] {
            let most = runs.iter().map(|counts| counts.of(phase)).max();
            assert_eq!(Problem::default().with_phase(phase).bound(n).unwrap().exact(), most);
        }
    }
}

#[test]
fn inputs_equal_the_papers() {
    for (name, phase) in [
        ("n500_array", Phase::All),
        ("n500_heap", Phase::Extract),
        ("n12_array", Phase::All),
        ("n12_heap", Phase::Extract),
        ("n30_heap", Phase::Extract),
        ("par15_heap", Phase::Extract),
    ] {
        let expected: Vec<u64> = paper(name);
        let input = Problem::default().with_phase(phase).input(expected.len() as u64).unwrap();
        assert_eq!(input.iter().collect::<Vec<_>>(), expected, "{name}");
        let mut stepwise = vec![0; expected.len()];
        heapworst::fill_stepwise(&mut stepwise, phase).unwrap();
        assert_eq!(stepwise, expected, "{name}");
    }
}

#[test]
fn huge_sizes_match_known_answers() {
    for (name, n) in [("n_10^12", 10_u64.pow(12)), ("n_2^63-1", MAX_SIZE)] {
        let expected = known("computed", name);
        assert_eq!(bound(n).unwrap().total(), number(&expected["total"]));
        assert!(worst_input(n).unwrap().iter().take(5).eq(list::<u64>(&expected["first_keys"])));
    }
    assert!(matches!(bound(MAX_SIZE + 1), Err(Error::TooLarge { .. })));
    assert!(matches!(worst_input(u64::MAX), Err(Error::TooLarge { .. })));
}

#[test]
fn counts_match_known_answers_ties_included() {
    for case in known("computed", "classic_counts").as_array().unwrap() {
        let counts = heapsort(&mut list::<u32>(&case["keys"]));
        assert_eq!(
            (counts.build, counts.extract),
            (number(&case["build"]), number(&case["extract"]))
        );
    }
}

#[test]
fn real_sorts_attain_the_bound() {
    for n in (0..=1100).chain([65_532, 65_533, 65_536, 1_000_003]) {
        for phase in [Phase::All, Phase::Extract] {
            let outcome = Problem::default().with_phase(phase).solver().verify(n).unwrap();
            assert!(outcome.passed(), "N = {n}: {outcome:?}");
        }
    }
}

thread_local!(static COMPARISONS: Cell<u128> = const { Cell::new(0) });

#[derive(PartialEq, Eq)]
struct Counted(u64);

impl Ord for Counted {
    fn cmp(&self, other: &Self) -> Ordering {
        COMPARISONS.set(COMPARISONS.get() + 1);
        self.0.cmp(&other.0)
    }
}

impl PartialOrd for Counted {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

#[test]
fn the_standard_binary_heap_makes_exactly_the_bound() {
    for n in (0..=600).chain([100_000]) {
        let keys: Vec<_> = worst_input(n).unwrap().iter().map(Counted).collect();
        COMPARISONS.set(0);
        assert_eq!(BinaryHeap::from(keys).into_sorted_vec().len() as u64, n);
        assert_eq!(COMPARISONS.get(), bound(n).unwrap().total(), "N = {n}");
    }
}

#[test]
fn requests_that_do_not_fit_are_errors() {
    let input = worst_input(5).unwrap();
    assert_eq!((input.key(0), input.key(6)), (None, None));
    assert!(matches!(input.fill(&mut [0_u32; 4]), Err(Error::WrongLength { .. })));
    for first in [0, 5, u64::MAX] {
        let read = input.reader().unwrap().read(first, &mut [0_u32; 2]);
        assert!(matches!(read, Err(Error::OutOfRange { .. })));
    }
    assert!(matches!(
        worst_input(1 << 32).unwrap().reader::<u32>(),
        Err(Error::KeyTooNarrow { .. })
    ));
    assert!(matches!(
        worst_input(1 << 62).unwrap().to_vec::<u64>(),
        Err(Error::OutOfMemory { .. })
    ));
}

#[test]
fn narrow_keys_are_exact_at_the_top_of_their_type() {
    let input = worst_input(u32::MAX.into()).unwrap();
    let (first, mut keys) = (input.len() - 19_999, vec![0_u32; 20_000]);
    input.reader().unwrap().read(first, &mut keys).unwrap();
    assert!(keys.iter().zip(first..).all(|(&key, at)| input.key(at) == Some(key.into())));
}

#[test]
fn arranging_equal_values_names_them_and_moves_nothing() {
    let mut values = ["b", "c", "a", "c"];
    assert_eq!(heapworst::arrange(&mut values), Err(Error::Duplicate { first: 2, second: 4 }));
    assert_eq!(values, ["b", "c", "a", "c"]);
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn arranged_values_are_a_worst_case(values in prop::collection::hash_set(".{0,5}", 0..80)) {
        let mut values = Vec::from_iter(values);
        heapworst::arrange(&mut values).unwrap();
        prop_assert_eq!(heapsort(&mut values), bound(values.len() as u64).unwrap());
    }

    #[test]
    fn a_comparator_that_lies_and_panics_loses_nothing(answers: Vec<bool>, n in 0..40_u32) {
        let original: Vec<_> = (0..n).map(Box::new).collect();
        let (mut keys, mut answers) = (original.clone(), answers.into_iter());
        let compare = |_: &_, _: &_| match answers.next() {
            Some(true) => Ordering::Less,
            Some(false) => Ordering::Greater,
            None => std::panic::resume_unwind(Box::new(())),
        };
        let _ = catch_unwind(AssertUnwindSafe(|| heapsort_by(&mut keys, compare)));
        keys.sort();
        prop_assert_eq!(keys, original);
    }
}
