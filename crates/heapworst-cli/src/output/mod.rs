//! Where results and notes go, and the forms that they take.

mod decimal;
mod destination;
mod encoding;
mod progress;
mod replace;
mod report;
mod stream;
mod text;

pub use destination::Output;
pub use encoding::{Encoding, KeyFormat};
pub use progress::{progress_bar, with_progress};

pub use report::{Shares, bound_fields, heading, problem_fields, unit};
pub use stream::stream_keys;
pub use text::{aligned, grouped, joined, note, tell};
