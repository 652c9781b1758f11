//! Where results and notes go, and the forms that they take.

mod decimal;
mod destination;
mod encoding;
mod own_keys;
mod progress;
mod replace;
mod report;
mod stream;
mod text;

pub use destination::Output;
pub use encoding::{Encoding, KeyFormat};
pub use own_keys::write_own_keys;
pub use progress::{progress_bar, with_progress};

pub use report::{Shares, bound_fields, heading, problem_fields, unit};
pub use stream::stream_keys;
pub use text::{aligned, grouped, joined, json_text, note, printable, tell};
