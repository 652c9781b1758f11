//! What a word or a line is, if it is not simply a key.

use crate::decode::BAD_BYTES;
use crate::number::is_number;

/// Whether `text` starts with an error value, as a spreadsheet writes it in any language. One is the
/// `###` of a cell that is too narrow for its number.
pub fn starts_with_error_value(text: &str) -> bool {
    const UNMARKED: [&str; 7] =
        ["NV", "YOK", "BRAK", "HIÁNYZIK", "NEDOSTUPNÝ", "NENÍ_K_DISPOZICI", "GETTING_DATA"];
    let Some(rest) = text.strip_prefix('#') else { return false };
    let name = rest.split([',', ';', '\t', '\n', '|', ' ', '"', ']']).next().unwrap_or_default();
    let is_shouted = name.contains(char::is_alphabetic) && !name.contains(char::is_lowercase);
    let is_narrow = !name.is_empty()
        && name.bytes().all(|byte| byte == b'#')
        && !rest[name.len()..].trim_start_matches(' ').starts_with(char::is_alphanumeric);
    is_narrow
        || is_shouted
            && (name.ends_with(['!', '?']) || name.contains('/') || UNMARKED.contains(&name))
}

/// NaN and its kin, which must never pass for a header or a comment.
pub fn is_missing_value(text: &str) -> bool {
    let text = text.trim_start_matches(['-', '+']);
    let is_error_code = text.split_once(':').is_some_and(|(word, code)| {
        matches!(code.as_bytes(), [b'5', b'0'..=b'9', b'0'..=b'9']) && !word.contains(' ')
    });
    ["nan", "na", "n/a", "null", "none"].iter().any(|word| text.eq_ignore_ascii_case(word))
        || starts_with_error_value(text)
        || is_error_code
}

/// What textbooks put in the unused slot 0. Under `--text`, a word is a key.
pub fn is_placeholder(word: &str, as_text: bool) -> bool {
    let is_null = ["null", "none", "nil"].iter().any(|null| word.eq_ignore_ascii_case(null));
    ["-", "–", "—", "_", "∅"].contains(&word) || (is_null && !as_text)
}

pub fn is_letter(word: &str) -> bool {
    let mut chars = word.chars();
    chars.next().is_some_and(char::is_alphabetic) && chars.next().is_none()
}

/// Whether `text` has several words, apart from its comments, and each is one letter.
pub fn are_letters(text: &str) -> bool {
    let lines = text.lines().filter(|line| !line.starts_with("# "));
    let is_between = |c: char| c.is_whitespace() || ",;，、=\"'()[]{}⟨⟩".contains(c);
    let mut words = lines.flat_map(|line| line.split(is_between)).filter(|word| !word.is_empty());
    words.clone().nth(1).is_some() && words.all(is_letter)
}

pub fn has_number(text: &str) -> bool {
    let is_separator = |c: char| !c.is_alphanumeric() && !"-+._'’/:".contains(c);
    text.split(is_separator).any(|word| is_number(without_suffix(word)))
}

/// Whether a line or a cell that is not a number can be a title or a header, and not a damaged key.
pub fn is_heading(text: &str) -> bool {
    // A header in another encoding is still a header.
    let letters = text.chars().filter(|&c| c.is_alphabetic() || c == BAD_BYTES).count();
    let starts_as_a_word = text.starts_with(|c: char| c.is_alphabetic() || "#\"'_".contains(c));
    let has_digits = text.contains(|c: char| c.is_ascii_digit());
    let is_wordy =
        if has_digits { letters >= 3 || (starts_as_a_word && letters >= 2) } else { letters >= 1 };
    // A title may hold a year, but a line that starts with a number, or lists some, holds keys.
    let mut words =
        text.split([' ', '\t', ',', ';', '#', '，', '、']).filter(|word| !word.is_empty());
    let holds_keys =
        words.next().is_some_and(is_number) || words.filter(|word| is_number(word)).count() > 1;
    is_wordy && !holds_keys && !is_missing_value(text)
}

/// Whether `word` is one of the `known` ones, which have spaces between them, in any letter case.
pub fn is_among(word: &str, known: &str) -> bool {
    let lower = || word.chars().flat_map(char::to_lowercase);
    known.split_ascii_whitespace().any(|own| own.len() == word.len() && own.chars().eq(lower()))
}

/// Whether a spreadsheet would run `word`, once any apostrophes that guard it are gone.
pub fn is_formula(word: &str) -> bool {
    word.trim_start_matches('\'').starts_with(['=', '+', '-', '@', '\t', '\r'])
}

/// A number in source code, without the suffix that gives its type.
pub fn without_suffix(word: &str) -> &str {
    let is_hex = word.contains(['x', 'X']);
    let starts_suffix = |c: char| "uUlLin".contains(c) || (!is_hex && "fFdDmM".contains(c));
    let (number, suffix) = word.split_at(word.find(starts_suffix).unwrap_or(word.len()));
    let number = number.trim_end_matches('_');
    const SUFFIXES: &str = "u l ul lu ll ull llu f d m n f32 f64 usize isize \
                            u8 u16 u32 u64 u128 i8 i16 i32 i64 i128";
    if is_among(suffix, SUFFIXES) && is_number(number) { number } else { word }
}

/// Whether `cells` are `first`, `first + 1` and so on, for a `first` of 0 or 1. Two prove nothing.
pub fn counts_up<'a>(cells: impl IntoIterator<Item = &'a str>) -> bool {
    let numbers: Option<Vec<u64>> = cells.into_iter().map(|cell| cell.parse().ok()).collect();
    numbers.is_some_and(|all| {
        all.len() > 2 && all[0] < 2 && all.iter().copied().eq(all[0]..all[0] + all.len() as u64)
    })
}

/// Whether a heading such as `about 15` or `Array: 15` could as well be a key with words before it.
pub fn ends_in_a_key(text: &str) -> bool {
    text.rsplit([' ', ':', '=']).next().is_some_and(|last| is_number(last) && !is_year(last))
}

pub fn is_year(cell: &str) -> bool {
    cell.parse().is_ok_and(|year: u32| (1900..2100).contains(&year))
}
