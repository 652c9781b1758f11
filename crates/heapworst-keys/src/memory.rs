//! Growing a vector, with an error in place of an abort.

use heapworst_messages::{Error, Result, message};

#[inline]
pub fn reserve<T>(items: &mut Vec<T>, more: usize) -> Result<()> {
    let refusal = |_| message!("out of memory", "use fewer keys", "allow more memory");
    items.try_reserve(more).map_err(refusal).map_err(Error::no_room)
}

#[inline]
pub fn try_push<T>(items: &mut Vec<T>, item: T) -> Result<()> {
    reserve(items, 1).map(|()| items.push(item))
}
