//! Where results and notes go, and the forms that they take.

mod decimal;
mod destination;
mod encoding;
mod format;
mod image;
mod json;
mod progress;
mod replace;
mod report;
mod stream;
mod text;

pub use destination::{Output, is_closed_pipe};
pub use encoding::{Encoding, KeyFormat};
pub use heapworst_pictures::words::{grouped, heading, json_text, printable};
pub use image::write_image;
pub use json::List;
pub use progress::Work;
use progress::progress_bar;
pub use report::{Shares, bound_fields, known, problem_fields, unit};
pub use stream::stream_keys;
pub use text::{aligned, joined, note, tell};
