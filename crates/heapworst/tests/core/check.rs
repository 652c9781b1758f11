//! `check` on a right heap, and on the same heap with one fault at a time.

use heapworst::{Answer, Call, Check, Checked, Error, Flaw, Operation, Order, Transcript, check};

use crate::common::problem;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Fault {
    None,
    RemovalOnlySinks,
    RemovalOnlyClimbs,
    RemovingTheLastPanics,
    ChangeOnlyClimbs,
    LoneChildIsIgnored,
    BuildSkipsAParent,
    ParentIsMiscounted,
    EqualChildrenStopASink,
    EqualKeyIsDropped,
    KeysCompareAsText,
    ZeroMeansEmpty,
    PositionsGoStale,
    GrowthLosesAnEntry,
    NewKeepsTheOldEntries,
    // A heap with one of these is still right, but is not Go's.
    WastesAComparison,
    RightChildWinsATie,
    SinksPastAnEqualKey,
}

/// A min-heap of IDs that works as Go's `container/heap` does.
struct Heap {
    fault: Fault,
    ids: Vec<usize>,
    keys: Vec<i64>,
    positions: Vec<usize>,
    comparisons: u64,
}

impl Heap {
    fn less(&mut self, a: usize, b: usize) -> bool {
        self.comparisons += 1;
        let (a, b) = (self.keys[self.ids[a]], self.keys[self.ids[b]]);
        if self.fault == Fault::KeysCompareAsText { a.to_string() < b.to_string() } else { a < b }
    }

    fn swap(&mut self, a: usize, b: usize) {
        self.ids.swap(a, b);
        self.positions[self.ids[a]] = a;
        if self.fault != Fault::PositionsGoStale {
            self.positions[self.ids[b]] = b;
        }
    }

    fn climb(&mut self, mut node: usize) {
        while node > 0 {
            let parent =
                if self.fault == Fault::ParentIsMiscounted { node / 2 } else { (node - 1) / 2 };
            if !self.less(node, parent) {
                return;
            }
            self.swap(node, parent);
            node = parent;
        }
    }

    /// Says whether the key moved.
    fn sink(&mut self, top: usize) -> bool {
        let (mut node, len) = (top, self.ids.len());
        while 2 * node + 1 + usize::from(self.fault == Fault::LoneChildIsIgnored) < len {
            let (left, right) = (2 * node + 1, 2 * node + 2);
            let takes_the_right = right < len
                && match self.fault {
                    Fault::RightChildWinsATie => !self.less(left, right),
                    Fault::EqualChildrenStopASink
                        if self.keys[self.ids[left]] == self.keys[self.ids[right]] =>
                    {
                        break;
                    }
                    _ => self.less(right, left),
                };
            let child = if takes_the_right { right } else { left };
            let sinks = match self.fault {
                Fault::SinksPastAnEqualKey => !self.less(node, child),
                _ => self.less(child, node),
            };
            if !sinks {
                break;
            }
            self.swap(node, child);
            node = child;
        }
        node != top
    }

    fn enter(&mut self, key: i64) {
        self.positions.push(self.ids.len());
        self.ids.push(self.keys.len());
        self.keys.push(key);
    }

    fn take(&mut self, node: usize) -> Option<usize> {
        self.swap(node, self.ids.len().checked_sub(1)?);
        self.ids.pop()
    }

    fn start(&mut self, keys: Vec<i64>) {
        if self.fault != Fault::NewKeepsTheOldEntries {
            (self.ids, self.keys, self.positions) = Default::default();
        }
        keys.into_iter().for_each(|key| self.enter(key));
        let parents =
            (self.ids.len() / 2).saturating_sub((self.fault == Fault::BuildSkipsAParent).into());
        (0..parents).rev().for_each(|node| _ = self.sink(node));
    }

    fn push(&mut self, key: i64) {
        let is_there = self.ids.first().is_some_and(|&id| self.keys[id] == key);
        self.enter(key);
        match self.fault {
            Fault::EqualKeyIsDropped if is_there => _ = self.ids.pop(),
            Fault::GrowthLosesAnEntry if self.ids.len() == 1025 => _ = self.ids.pop(),
            Fault::WastesAComparison if self.ids.len() > 6 => {
                _ = (self.less(0, 1), self.climb(self.ids.len() - 1))
            }
            _ => self.climb(self.ids.len() - 1),
        }
    }

    fn remove(&mut self, node: usize) {
        self.take(node);
        match self.fault {
            Fault::RemovingTheLastPanics => _ = (self.climb(node), self.sink(node)),
            _ if node == self.ids.len() => {}
            Fault::RemovalOnlySinks => _ = self.sink(node),
            Fault::RemovalOnlyClimbs => self.climb(node),
            _ => _ = (!self.sink(node)).then(|| self.climb(node)),
        }
    }

    fn answer(&mut self, call: Call) -> Answer {
        let mut answer = Answer::DONE;
        match call {
            Call::New => self.start(vec![]),
            Call::Heapify(keys) => self.start(keys),
            Call::Push { key, .. } => self.push(key),
            Call::Pop => {
                let id = self
                    .take(0)
                    .filter(|&id| self.fault != Fault::ZeroMeansEmpty || self.keys[id] != 0);
                self.sink(0);
                answer = Answer::popped(id);
            }
            Call::Remove { id } => self.remove(self.positions[id]),
            Call::Change { id, key } => {
                self.keys[id] = key;
                if self.fault == Fault::ChangeOnlyClimbs || !self.sink(self.positions[id]) {
                    self.climb(self.positions[id]);
                }
            }
            _ => return Answer::LACKING,
        }
        answer.counting(std::mem::take(&mut self.comparisons))
    }
}

fn heap(fault: Fault) -> Heap {
    Heap { fault, ids: vec![], keys: vec![], positions: vec![], comparisons: 0 }
}

fn checked(check: Check, fault: Fault) -> Checked {
    let mut heap = heap(fault);
    check.queue(|call| heap.answer(call)).unwrap()
}

/// Each key of a heapify is one.
fn steps(calls: &[Call]) -> usize {
    calls
        .iter()
        .map(|call| {
            if let Call::Heapify(keys) = call {
                keys.len()
            } else {
                usize::from(*call != Call::New)
            }
        })
        .sum()
}

#[test]
fn a_right_heap_passes_whichever_equal_key_it_pops() {
    for (fault, seed) in
        [Fault::None, Fault::RightChildWinsATie, Fault::SinksPastAnEqualKey].into_iter().zip(0..)
    {
        let found = checked(Check::default().with_seed(seed), fault);
        assert_eq!((found.failure, found.order, found.lacks), (None, Order::Min, vec![]));
        assert!(found.operations > 50_000 && found.comparisons > Some(found.operations.into()));
    }
}

#[test]
fn each_planted_fault_is_found_and_shrunk() {
    for (fault, most) in [
        (Fault::RemovalOnlySinks, 12),
        (Fault::RemovalOnlyClimbs, 6),
        (Fault::RemovingTheLastPanics, 3),
        (Fault::ChangeOnlyClimbs, 4),
        (Fault::LoneChildIsIgnored, 5),
        (Fault::BuildSkipsAParent, 3),
        (Fault::ParentIsMiscounted, 12),
        (Fault::EqualChildrenStopASink, 6),
        (Fault::EqualKeyIsDropped, 4),
        (Fault::KeysCompareAsText, 3),
        (Fault::ZeroMeansEmpty, 2),
        (Fault::PositionsGoStale, 5),
        (Fault::GrowthLosesAnEntry, 2050),
    ] {
        let failure = checked(Check::default(), fault).failure.expect("the fault is found");
        assert!(
            steps(&failure.calls) <= most && failure.is_repeatable,
            "{fault:?}: {}",
            failure.script
        );
        assert_eq!(failure.flaw == Flaw::Crash, fault == Fault::RemovingTheLastPanics, "{fault:?}");
        if failure.flaw != Flaw::Crash {
            let last = |fault| {
                let mut heap = heap(fault);
                failure
                    .calls
                    .iter()
                    .map(|call| heap.answer(call.clone()).counting(0))
                    .collect::<Vec<_>>()
                    .pop()
            };
            assert_ne!(last(fault), last(Fault::None), "{fault:?}");
        }
    }
}

#[test]
fn a_sink_only_removal_takes_a_dozen_operations_under_any_seed() {
    for seed in 0..20 {
        let failure =
            checked(Check::default().with_seed(seed), Fault::RemovalOnlySinks).failure.unwrap();
        assert!(
            steps(&failure.calls) <= 12 && failure.script.contains("remove"),
            "{}",
            failure.script
        );
    }
}

#[test]
fn a_failure_that_needs_an_earlier_queue_is_still_reported() {
    let run = |calls: Vec<Call>| {
        let mut heap = heap(Fault::NewKeepsTheOldEntries);
        let answers = calls.into_iter().take(20).map(|call| heap.answer(call)).collect();
        Ok::<_, Error>(Transcript { answers, crash: None })
    };
    assert!(!Check::default().driver(run).unwrap().failure.unwrap().is_repeatable);
}

#[test]
fn a_crash_is_found_though_the_answers_before_it_are_lost() {
    let run = |calls: Vec<Call>| {
        let (mut heap, mut answers) = (heap(Fault::None), vec![]);
        for call in calls {
            if matches!(call, Call::Change { .. }) && heap.ids.len() == 9 {
                return Ok::<_, Error>(Transcript {
                    answers: vec![],
                    crash: Some("a bang".into()),
                });
            }
            answers.push(heap.answer(call));
        }
        Ok(Transcript { answers, crash: None })
    };
    let failure = Check::default().driver(run).unwrap().failure.unwrap();
    assert_eq!((failure.flaw, &*failure.got, steps(&failure.calls)), (Flaw::Crash, "a bang", 10));
    assert!(failure.script.starts_with("min-heap-push "), "{}", failure.script);
}

#[test]
fn so_is_a_crash_that_only_a_queue_left_full_has() {
    let run = |calls: Vec<Call>| {
        let mut heap = heap(Fault::None);
        let answers = calls.into_iter().map(|call| heap.answer(call)).collect();
        Ok::<_, Error>(Transcript { answers, crash: heap.ids.first().map(|_| "a bang".into()) })
    };
    let failure = Check::default().driver(run).unwrap().failure.unwrap();
    assert_eq!((failure.flaw, steps(&failure.calls)), (Flaw::Crash, 1));
}

#[test]
fn shrinking_keeps_to_the_range_of_the_keys() {
    for seed in 0..5 {
        let mut heap = heap(Fault::RemovalOnlySinks);
        // The removal goes wrong only among large keys, so ranks cannot stand for them.
        let found = Check::default().with_seed(seed).queue(|call| {
            let is_large = heap.keys.iter().any(|key| key.abs() > 600_000);
            heap.fault = if is_large { Fault::RemovalOnlySinks } else { Fault::None };
            let answer = heap.answer(call);
            assert!(heap.keys.iter().all(|key| key.abs() <= 1_000_000));
            answer
        });
        assert_eq!(found.unwrap().failure.unwrap().flaw, Flaw::Order);
    }
}

#[test]
fn under_a_model_any_drift_in_a_count_or_a_tie_fails() {
    let gate = Check::default().holding_to(problem("go-heap"));
    let passed = checked(gate, Fault::None);
    assert_eq!((passed.failure, passed.unmodelled), (None, vec![]));
    for fault in [Fault::WastesAComparison, Fault::RightChildWinsATie, Fault::SinksPastAnEqualKey] {
        let failure = checked(gate, fault).failure.unwrap();
        let is_drift = [Flaw::Count, Flaw::Tie].contains(&failure.flaw);
        assert!(is_drift && steps(&failure.calls) <= 7, "{fault:?}: {failure:?}");
    }
    let java = checked(Check::default().holding_to(problem("java-pq")), Fault::None);
    assert_eq!((java.failure, java.unmodelled), (None, vec![Operation::Change]));
}

#[test]
fn the_order_is_found_unless_it_is_given_or_a_librarys() {
    let flaw = |check| checked(check, Fault::None).failure.map(|failure| failure.flaw);
    assert_eq!(flaw(Check::default().with_order(Order::Max)), Some(Flaw::Order));
    assert_eq!(flaw(Check::default().holding_to(problem("scala-pq"))), Some(Flaw::Order));
    assert_eq!(flaw(Check::default().holding_to(problem("scala-pq")).with_order(Order::Min)), None);
}

#[test]
fn what_a_queue_lacks_is_left_out() {
    let lacking = |is_lacked: fn(&Call) -> bool| {
        let mut heap = heap(Fault::None);
        let found =
            check(|call| if is_lacked(&call) { Answer::LACKING } else { heap.answer(call) })?;
        assert_eq!(found.failure, None);
        Ok(found.lacks)
    };
    assert_eq!(
        lacking(|call| matches!(call, Call::New | Call::Push { .. })),
        Ok(vec![Operation::Push])
    );
    assert_eq!(lacking(|call| matches!(call, Call::Heapify(_))), Ok(vec![Operation::Heapify]));
    assert_eq!(lacking(|call| *call == Call::Pop), Err(Error::NotAQueue));
}

#[test]
fn a_queue_that_counts_nothing_cannot_pass_a_gate() {
    let mut heap = std::collections::BinaryHeap::new();
    let found = Check::default().holding_to(problem("rust-pop")).queue(|call| {
        match call {
            Call::New => heap.clear(),
            Call::Push { id, key } => heap.push((key, id)),
            Call::Pop => return Answer::popped(heap.pop().map(|(_, id)| id)),
            _ => return Answer::LACKING,
        }
        Answer::DONE
    });
    assert_eq!(found, Err(Error::NoCounts));
}
