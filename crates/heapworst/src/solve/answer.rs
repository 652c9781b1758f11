//! The one place that sends a question to `sorts.rs` or to `later_keys.rs`.

use super::ends::{Effort, Ends};
use super::question::Question;
use super::{later_keys, sorts};
use crate::Result;
use crate::watch::Watch;

pub(super) fn answer(question: Question, effort: Effort, watch: Watch) -> Result<Ends> {
    match question.is_a_sort() {
        true => sorts::answer(question, effort, watch),
        false => later_keys::answer(question, effort, watch),
    }
}
