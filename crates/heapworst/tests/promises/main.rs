//! Runs `released.rs`, which is never changed, and so uses items that are now deprecated.
#![allow(deprecated)]

#[path = "../released.rs"]
mod released;
