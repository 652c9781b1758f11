//! Running a user's program, whatever it does, and the three protocols that it may speak.

mod batch;
mod calls;
mod counts;
mod process;
mod questions;

use std::time::Duration;

pub use calls::Queue;
pub use counts::ask;
pub use questions::{Conversation, QUESTIONS_HELP};

pub fn seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text.strip_suffix('s').unwrap_or(text).parse().ok().filter(|&s: &f64| s > 0.0);
    seconds
        .and_then(|s| Duration::try_from_secs_f64(s).ok())
        .ok_or("use seconds, such as 30 or 0.5")
}
