//! The answers of `heapworst` as typed reports, each with its JSON and its sentences.
//!
//! The command line, the Python module and the page are thin layers over this crate, so a Rust program
//! gets just what they get. It touches no terminal, file or signal, and compiles for WebAssembly.
//!
//! [`Choices`] name a problem as a user does. A report's `new` answers one question about it, with
//! what its [`Host`] lends. A report holds the library's own results, and its JSON is the command's.
//! The four crates whose types appear here are exported too, so a program needs only this one.
//!
//! ```
//! use heapworst_reports::{BoundReport, Choices, Host, Report};
//!
//! let mut choices = Choices::default();
//! choices.model = "gsl".parse()?;
//! let report = BoundReport::new(Host::default(), choices.problem()?, 500)?;
//! assert_eq!(report.exact(), Some(report.upper));
//! assert!(report.json().contains(r#""status":"proved""#));
//! assert!(report.to_string().starts_with("Sorting 500 distinct keys with the gsl heap"));
//! # Ok::<(), heapworst_reports::Error>(())
//! ```

#[macro_use]
mod json;

mod choices;
mod command;
mod expected;
mod fields;
mod generate;
mod given;
mod host;
mod keys;
mod names;
mod options;
mod report;
mod runs;
mod script;
mod sentences;
mod sheet;
mod size;
mod text;

pub use choices::Choices;
pub use fields::{About, Costs};
pub use generate::Generate;
pub use given::Given;
pub use heapworst_messages::{Error, Message, Result, Voice};
pub use host::Host;
pub use keys::{Shown, into_integers};
pub use names::{Named, named};
pub use options::{FLAGS, Flag, Group, Request, Takes};
pub use report::*;
pub use script::{Script, Verb};
pub use sentences::Summary;
pub use sheet::{Cell, Row, TableFormat};
pub use size::{Shard, Span, parse_size};
pub use text::quantity;
pub use {heapworst, heapworst_keys, heapworst_messages, heapworst_pictures};

#[cfg(doctest)]
#[doc = include_str!("../../../docs/reference/rust.md")]
struct RustReference;
