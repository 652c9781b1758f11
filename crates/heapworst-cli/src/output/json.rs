//! A JSON object with lists that are too long to hold, and so are written as they are made.

use std::io::Write;

use anyhow::Result;
use serde_json::Value;

use super::{Output, json_text};

/// A field's name, and its items as JSON text.
pub type List<'a> = (&'static str, Box<dyn Iterator<Item = String> + 'a>);

impl Output {
    /// Prints the object `fields`, which is not empty, without its closing brace.
    pub fn open_object(&mut self, fields: &Value) -> Result<()> {
        let object = json_text(fields);
        Ok(self.write_all(object.strip_suffix('}').unwrap_or(&object).as_bytes())?)
    }

    /// Prints the object `fields`, which is not empty, with `lists` as its last fields.
    pub fn json_with_lists<'a>(
        &mut self,
        fields: &Value,
        lists: impl IntoIterator<Item = List<'a>>,
    ) -> Result<()> {
        self.open_object(fields)?;
        for (name, items) in lists {
            write!(self, ",\"{name}\":[")?;
            self.list(items, ",")?;
            self.write_all(b"]")?;
        }
        Ok(self.write_all(b"}\n")?)
    }

    /// Prints `items` with `separator` between them.
    pub fn list(&mut self, items: impl Iterator<Item = String>, separator: &str) -> Result<()> {
        let mut before = "";
        for item in items {
            self.write_all(std::mem::replace(&mut before, separator).as_bytes())?;
            self.write_all(item.as_bytes())?;
        }
        Ok(())
    }
}
