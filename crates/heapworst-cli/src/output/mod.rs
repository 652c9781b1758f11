//! Where results and notes go, and the forms that they take.

mod decimal;
mod destination;
mod encoding;
mod format;
mod image;
mod progress;
mod replace;
mod stream;
mod text;

pub use decimal::push_decimal;
pub use destination::{Output, is_closed_pipe};
pub use encoding::{Encoding, KeyFormat};
pub use heapworst_pictures::words::{printable, printable_json};
pub use image::{png, write_image};
use progress::progress_bar;
pub use progress::{Work, host, progress};
pub use stream::stream_keys;
pub use text::{for_a_terminal, note, note_of, tell};
