//! A JSON value that keeps every digit of its numbers, and the order of its fields.
//!
//! `serde_json::Value` does both only under features that would change it in all of a user's program.

use anyhow::{Result, ensure};
use indexmap::IndexMap;
use serde_json::value::RawValue;

/// As deep as `serde_json` itself goes.
const DEEPEST: usize = 128;

pub type Fields<'a> = IndexMap<String, Value<'a>>;

pub enum Value<'a> {
    /// A number or a string, as the text of a key.
    Key(std::borrow::Cow<'a, str>),
    Array(Vec<Value<'a>>),
    Object(Fields<'a>),
    /// `null`, `true` or `false`.
    Other(&'a str),
}

impl<'a> Value<'a> {
    pub fn of(raw: &'a RawValue) -> Result<Self> {
        Self::within(raw, DEEPEST)
    }

    fn within(raw: &'a RawValue, levels: usize) -> Result<Self> {
        ensure!(levels > 0, "this JSON is nested more than {DEEPEST} deep: flatten it");
        let (text, inner) = (raw.get(), |raw| Self::within(raw, levels - 1));
        Ok(match text.as_bytes().first() {
            Some(b'[') => {
                let items: Vec<&RawValue> = serde_json::from_str(text)?;
                Self::Array(items.into_iter().map(inner).collect::<Result<_>>()?)
            }
            Some(b'{') => {
                let fields: IndexMap<String, &RawValue> = serde_json::from_str(text)?;
                let fields = fields.into_iter().map(|(name, raw)| Ok((name, inner(raw)?)));
                Self::Object(fields.collect::<Result<_>>()?)
            }
            Some(b'"') => Self::Key(serde_json::from_str::<String>(text)?.into()),
            Some(b'-' | b'0'..=b'9') => Self::Key(text.into()),
            _ => Self::Other(text),
        })
    }

    pub fn is_nested(&self) -> bool {
        matches!(self, Self::Array(_) | Self::Object(_))
    }
}
