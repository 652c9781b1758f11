//! Long work stops when its caller says so.

use std::ops::ControlFlow::Continue;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};

use heapworst::{Error, Goal, Problem};

#[test]
fn every_kind_of_long_work_can_be_cancelled() {
    let flag = AtomicBool::new(true);
    let solver = |name: &str| Problem::new(name.parse().unwrap()).solver().cancelled_by(&flag);
    let outcomes = [
        solver("bottom-up").search(29, Goal::Worst).err(),
        solver("gsl").search(12, Goal::Worst).err(),
        solver("classic").census(21).err(),
        solver("bottom-up").worst_census(12).err(),
        solver("classic").each_worst::<()>(20, |_| Continue(())).err(),
        solver("bottom-up").bound(10_000_000).err(),
        solver("cpython").input(10_000_000).err(),
        solver("classic").lightest(10_000_000).err(),
        solver("classic").verify(1_000_000).err(),
    ];
    assert_eq!(outcomes.to_vec(), vec![Some(Error::Cancelled); 9]);
}

#[test]
fn a_long_count_reports_how_far_it_is() {
    let furthest = AtomicU64::new(0);
    let hear = |done, total| _ = furthest.fetch_max(100 * done / total, Relaxed);
    let solver = Problem::default().solver().reporting_to(&hear);
    solver.count_by(&mut Vec::from_iter(0..100_000), Ord::cmp).unwrap();
    assert!((90..=100).contains(&furthest.into_inner()));
}
