//! Random keys in each form that the manual lists. They read back, or get a refusal with a remedy that brings them.

mod common;

use common::{following, outcome, said};
use fastrand::Rng;
use itertools::Itertools;

/// `(flags, before, each key's line or part, between, after)`. `K` is the key, `J` the key as JSON has it, `I` its
/// index and `N` their number.
type Form = (&'static str, &'static str, &'static str, &'static str, &'static str);

const FOR_ANY_KEYS: [Form; 27] = [
    ("", "", "K", "\n", "\n"),
    ("", "", "K", " ", "\n"),
    ("", "", "K", "\t", ""),
    ("", "", "K", "; ", ""),
    ("", "N\n", "K", " ", "\n"),
    ("", ",key\n", "I,K", "\n", "\n"),
    ("", "   key\n", "I   K", "\n", "\n"),
    ("", "```\n", "K", ", ", "\n```"),
    ("", "auto a[N] = {", "K", ", ", "};"),
    ("", "$\\langle ", "K", ", ", " \\rangle$"),
    ("", "（", "K", "，", "）"),
    ("", "[null, ", "J", ", ", "]"),
    ("", "Array: ", "K", " ", ""),
    ("", "", "K", " -> ", ""),
    ("", "(N) [", "J", ", ", "]"),
    ("", "[", "Reverse(J)", ", ", "]"),
    ("", "{\"keys\": [", "J", ",", "]}"),
    ("", "Heap { size: N, heap: [", "J", ", ", "] }"),
    ("--column key", "", "{\"id\": I, \"key\": J}", "\n", ""),
    ("--column key", "[", "{\"id\": I, \"key\": J}", ",\n", "]"),
    ("--column key", "[", "{id: I, key: J}", ", ", "]"),
    ("--column 2", "[", "(I, J)", ", ", "]"),
    ("--column key", "Title\nid;key\n", "I;K", "\r\n", ""),
    ("--column key", "# id key\n", "I K", "\n", ""),
    ("--column key", "| id | key |\n|---|---|\n", "| I | K |", "\n", "\n"),
    ("--column key", " id | key\n----+----\n", " I | K", "\n", "\n(N rows)\n"),
    (
        "--column key",
        "┌────┬─────┐\n│ id │ key │\n├────┼─────┤\n",
        "│ I │ K │",
        "\n",
        "\n└────┴─────┘",
    ),
];

const FOR_NUMBERS: [Form; 10] = [
    ("", "", "K", ",", "\n"),
    ("", "N\n", "K", "\n", "\n"),
    ("", "Results\n# measured\n\n", "K", "\n", "\n"),
    ("", "Keys\t", "K", "\t", "\n"),
    ("", "[1] ", "K", " ", "\n"),
    ("", "x <- c(", "K", ", ", ")"),
    ("", "array([", "K", ",\n  ", "], dtype=int64)"),
    ("", "let a = vec![", "K", ",", "];"),
    ("--column 2", "", "I\tK", "\n", ""),
    ("--column 2", "name,key\n", "rowI,K", "\n", ""),
];

/// Where a number may hold commas and spaces of its own.
const FOR_GROUPED_NUMBERS: [Form; 7] = [
    ("", "", "K", "\n", "\n"),
    ("", "price\n", "K", "\n", "\n"),
    ("", "", "K", "; ", ""),
    ("", "", "\"K\"", ",", ""),
    ("--column key", "id;key\n", "I;K", "\n", ""),
    ("--column key", "id,key\n", "I,\"K\"", "\n", ""),
    ("--ops", "", "push;K", "\n", ""),
];

const SCRIPTS: [Form; 9] = [
    ("--ops", "", "push K", "\n", ""),
    ("--ops", "insert ", "K", " ", ""),
    ("--ops", "", "Add(K)", ", ", ""),
    ("--ops", "N\n", "add K", "\n", "\nend"),
    ("--ops", "op,key\n", "\"push\",K", "\n", ""),
    ("--ops", "[", "('insert', J)", ", ", "]"),
    ("--ops --order max", "", "heappush(h, J)", "; ", ""),
    ("--ops --verbs 1=push", "N\n", "1 K", "\n", ""),
    ("--ops --column key --label key", "", "q.enqueue({key: J});", "\n", ""),
];

/// Each key is its spelling and its value. Returns whether they needed no option.
fn reads_back(
    (flags, before, each, between, after): Form,
    keys: &[(String, String)],
    as_text: bool,
) -> bool {
    let part = |(index, (key, _)): (usize, &(String, String))| {
        let json = if as_text { format!("\"{key}\"") } else { key.clone() };
        each.replace('I', &index.to_string()).replace('J', &json).replace('K', key)
    };
    let (before, after) =
        [before, after].map(|own| own.replace('N', &keys.len().to_string())).into();
    let file = format!("{before}{}{after}", keys.iter().enumerate().map(part).join(between));
    let flags = format!("{flags}{}", if as_text { " --text" } else { "" });
    // A script's heap has an order of its own.
    let listed = |text: &str| match flags.contains("--ops") {
        true => text.split(' ').filter(|&word| word != "/").sorted().join(" "),
        false => text.to_owned(),
    };
    let expected = listed(&keys.iter().map(|key| &key.1).join(" "));
    match outcome(&flags, &file) {
        Ok((found, _)) => assert_eq!(listed(&found), expected, "{flags}: {file:?}"),
        Err(refusal) => {
            let remedies = refusal.message().remedies.iter();
            let mut followed =
                remedies.filter_map(|own| outcome(&following(&flags, own, "2")?, &file).ok());
            let is_mended = followed.any(|(found, _)| listed(&found) == expected);
            assert!(is_mended, "{flags}: {file:?}: {}", said(refusal));
            return false;
        }
    }
    true
}

/// At least this share of the files must need no option.
fn check(
    forms: &[Form],
    as_text: bool,
    least_share: f64,
    key: impl Fn(&mut Rng, u8) -> (String, String),
) {
    const CASES: usize = 150;
    let (mut random, mut plain) = (Rng::with_seed(1), 0);
    for &form in forms.iter().cycle().take(CASES * forms.len()) {
        let (count, style) = (random.usize(3..9), random.u8(..));
        let keys = Vec::from_iter((0..count).map(|_| key(&mut random, style)));
        plain += usize::from(reads_back(form, &keys, as_text));
    }
    assert!(plain as f64 >= least_share * (CASES * forms.len()) as f64, "{plain}");
}

fn number(random: &mut Rng, style: u8) -> (String, String) {
    let number = match style % 4 {
        0 => random.u32(10..100).to_string(),
        1 => random.i32(-999..1000).to_string(),
        2 => (random.i128(..) >> random.u32(50..120)).to_string(),
        _ => format!("{}.{}", random.u32(..100), 2 * random.u32(..500) + 1),
    };
    (number.clone(), number)
}

#[test]
fn numbers_read_back_from_every_form() {
    check(&[&FOR_ANY_KEYS[..], &FOR_NUMBERS, &SCRIPTS].concat(), false, 0.95, number);
}

#[test]
fn words_read_back_from_every_form() {
    let word = |random: &mut Rng, _| {
        let word =
            format!("{}{}x", random.choice(["é", "b", "qu", "東"]).unwrap(), random.u32(..99));
        (word.clone(), word)
    };
    check(&[&FOR_ANY_KEYS[..], &SCRIPTS].concat(), true, 0.95, word);
}

#[test]
fn numbers_with_a_decimal_comma_or_grouped_thousands_read_back() {
    check(&FOR_GROUPED_NUMBERS, false, 0.5, |random, style| {
        let (group, mark) =
            [(",", "."), (".", ","), (" ", ","), ("'", "."), ("", ",")][usize::from(style % 5)];
        let digits = (random.u32(1..) >> random.u32(6..26)).max(1).to_string();
        let groups = digits.as_bytes().rchunks(3).rev().map(String::from_utf8_lossy).join(group);
        // Without a fraction, `1.234` is the documented exception: an ordinary decimal.
        let fraction = (style > 127 || group == ".").then(|| 2 * random.u32(..50) + 1);
        let with = |mark| fraction.map(|own| format!("{mark}{own}")).unwrap_or_default();
        (groups + &with(mark), digits + &with("."))
    });
}
