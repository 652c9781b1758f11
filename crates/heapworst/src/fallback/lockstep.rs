//! Finding which heapsort asked some questions, and where each item stood as it began.
//!
//! A model sorts unknown slots in step with the questions, taking their answers. A slot is bound to
//! an item when it is first touched, and any later mismatch rules the model out.

use std::cmp::Ordering;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use super::spoiler::Echo;
use crate::error::{try_collect, try_vec};
use crate::sort::{Asking, Workload, unobserved};
use crate::watch::Watch;
use crate::{Model, Order, Problem, Result};

const UNBOUND: u32 = u32::MAX;

type Question = (u32, u32, Ordering);

/// The heapsort that asked some questions.
pub(super) struct Found {
    pub model: Model,
    /// The model's, asking in the order that the sort did.
    pub workload: Workload,
    /// The item in each slot as it began.
    pub items: Vec<u32>,
}

/// The first model whose sort of `len` items asks these `questions`. Every item is below `n`.
pub(super) fn find_heapsort(questions: &[Question], len: usize, n: usize) -> Result<Option<Found>> {
    let heaps = Model::all().filter(|model| model.is_a_plain_heap());
    let in_order = |order| heaps.clone().map(move |model| model.with_order(order));
    let models = in_order(Order::Max).chain(in_order(Order::Min));
    for asking in [Asking::ChildrenFirst, Asking::ParentFirst] {
        for model in models.clone() {
            let workload = Workload { asking, ..Problem::new(model).workload() };
            // Two keys that are both new may be named in either order.
            for asks_right_first in [false, true] {
                let order = model.order();
                if let Some(items) = follow(workload, order, asks_right_first, questions, len, n)? {
                    return Ok(Some(Found { model, workload, items }));
                }
            }
        }
    }
    Ok(None)
}

fn follow(
    workload: Workload,
    heap_order: Order,
    asks_right_first: bool,
    questions: &[Question],
    len: usize,
    n: usize,
) -> Result<Option<Vec<u32>>> {
    let (mut items, mut is_bound) = (try_vec(UNBOUND, len as u64)?, try_vec(false, n as u64)?);
    let (mut questions, mut fits, is_over) = (questions.iter(), true, AtomicBool::new(false));
    let (mut echo, mut question) = (Echo::default(), None);
    let mut compare = |&a: &u32, &b: &u32| {
        if !echo.is_repeat(a, b) {
            question = questions.next();
        }
        let Some(&(x, y, order)) = question.filter(|_| fits) else {
            is_over.store(true, Relaxed);
            return Ordering::Equal;
        };
        let (held_a, held_b) = (items[a as usize], items[b as usize]);
        let is_swapped = if held_a == UNBOUND && held_b == UNBOUND {
            asks_right_first
        } else {
            held_a == y || held_b == x
        };
        let (x, y, order) = if is_swapped { (y, x, order.reverse()) } else { (x, y, order) };
        for (slot, item) in [(a, x), (b, y)] {
            if items[slot as usize] == UNBOUND
                && !std::mem::replace(&mut is_bound[item as usize], true)
            {
                items[slot as usize] = item;
            }
            fits &= items[slot as usize] == item;
        }
        heap_order.orient(order)
    };
    let (mut slots, watch) =
        (try_collect(0..len as u32)?, Watch { cancelled: Some(&is_over), ..Watch::NONE });
    // It ends, or is cancelled, where the questions or their fit do.
    let compare: &mut dyn FnMut(&u32, &u32) -> Ordering = &mut compare;
    let _ = workload.run(&mut slots, compare, unobserved, watch);
    Ok((fits && !items.contains(&UNBOUND)).then_some(items))
}
