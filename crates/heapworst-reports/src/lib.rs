//! The answers of `heapworst` as typed reports, each with its JSON and its sentences.
//!
//! The command line and the Python module are thin layers over this crate, so a Rust program gets
//! just what they get. It touches no terminal, file or signal, and compiles for WebAssembly.
//!
//! [`Choices`] name a problem as a user does. A report's `new` answers one question about it, with
//! what its [`Host`] lends. The report's fields are those of its JSON.
//!
//! ```
//! use heapworst_reports::{BoundReport, Choices, Host, Report};
//!
//! let mut choices = Choices::default();
//! choices.model = "gsl".parse()?;
//! let report = BoundReport::new(Host::default(), choices.problem()?, 500)?;
//! assert_eq!(report.costs.total, report.upper.into());
//! assert!(report.json().contains(r#""status":"proved""#));
//! assert!(report.to_string().starts_with("N = 500, gsl"));
//! # Ok::<(), heapworst_reports::Error>(())
//! ```

mod choices;
mod command;
mod error;
mod fields;
mod generate;
mod host;
mod keys;
mod names;
mod report;
mod size;
mod text;
mod voice;

pub use choices::{Choices, ModelName};
pub use error::{Error, Result};
pub use fields::{About, Costs};
pub use generate::Generate;
pub use host::Host;
pub use keys::{Shown, into_integers};
pub use names::{Named, named};
pub use report::*;
pub use size::{Shard, Span, parse_size};
pub use voice::Voice;
