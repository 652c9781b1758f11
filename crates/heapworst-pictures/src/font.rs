//! The lettering that trees and charts share.

/// DejaVu Sans comes first, so that an SVG looks as the command line's PNG does.
pub const FONTS: &str = "DejaVu Sans, Verdana, sans-serif";
