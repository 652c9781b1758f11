//! The options that every front end has, each defined once. The command makes its flags from these, the page
//! its fields, and Python checks its keywords by them.

use heapworst::{Cost, Model, Phase};
use heapworst_keys::{Binary, By, DoubtfulRows, Options};
use heapworst_messages::{ensure, message, quote, without};

use crate::{Choices, Result, named, parse_size};

/// What an option is about. A command takes all the options of some groups.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Group {
    /// The heap and its workload.
    Heap,
    /// What is measured.
    Measure,
    /// Which input is made.
    Seed,
    /// How a file of keys is read.
    Reading,
    /// Labels and scripts.
    Script,
}

/// The value of an option.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Takes {
    /// It has none.
    Nothing,
    /// A whole number, which its help calls so.
    Size(&'static str),
    /// Text, which its help calls so.
    Text(&'static str),
    /// One of these words, each before its meaning.
    OneOf(&'static [(&'static str, &'static str)]),
}

/// One option.
#[derive(Debug)]
#[non_exhaustive]
pub struct Flag {
    /// That of its flag, without the dashes before it.
    pub name: &'static str,
    /// What it is about.
    pub group: Group,
    /// Its value.
    pub takes: Takes,
    /// A few words for its field in a form.
    pub caption: &'static str,
    /// What it does.
    pub help: &'static str,
    /// What holds if it is left out. It is empty if that goes without saying.
    pub default: &'static str,
    apply: fn(&mut Request, &str) -> Result<()>,
}

/// All that the options have set.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Request {
    /// The problem.
    pub choices: Choices,
    /// How its keys are read.
    pub reading: Options,
    /// Whether a model was named. A user's own code is held to none unless it was.
    pub has_model: bool,
}

impl Request {
    /// Gives the option with this `name` its `value`, which does not matter for a switch.
    ///
    /// ```
    /// let mut request = heapworst_reports::Request::default();
    /// request.set("top", "1e3")?;
    /// assert_eq!(request.choices.top, Some(1000));
    /// # Ok::<(), heapworst_reports::Error>(())
    /// ```
    pub fn set(&mut self, name: &str, value: &str) -> Result<()> {
        let flag = Flag::named(name).ok_or_else(|| message!("there is no option {name:?}"))?;
        (flag.apply)(self, value)?;
        self.has_model |= name == "model";
        let Options { list, text, decimal, column, label, .. } = &self.reading;
        let column = [("column", column), ("label", label)].into_iter().find(|own| own.1.is_some());
        if let Some((column, _)) = column {
            ensure!(!list, "one list has no columns", without("list"), without(column));
        }
        ensure!(
            !text || decimal.is_none(),
            "words have no decimal mark",
            without("text"),
            without("decimal")
        );
        Ok(())
    }
}

impl Flag {
    /// The option with this name.
    pub fn named(name: &str) -> Option<&'static Self> {
        FLAGS.iter().find(|flag| flag.name == name)
    }
}

fn put<T>(field: &mut T, value: impl Into<T>) -> Result<()> {
    *field = value.into();
    Ok(())
}

/// Every option, in the order of the command's help.
pub const FLAGS: &[Flag] = &[
    Flag {
        name: "model",
        group: Group::Heap,
        takes: Takes::Text("NAME"),
        caption: "Library",
        help: "Whose heap: a library such as heapq or libstdc++, or a model (an algorithm) such as bottom-up. `heapworst models` lists them",
        default: "classic",
        apply: |own, text| put(&mut own.choices.model, text.parse::<Model>()?),
    },
    Flag {
        name: "order",
        group: Group::Heap,
        takes: Takes::OneOf(&[("max", "Largest (max-heap)"), ("min", "Smallest (min-heap)")]),
        caption: "Key at the root",
        help: "Which key the root holds",
        default: "the library's own, or max",
        apply: |own, text| put(&mut own.choices.order, Some(named(text)?)),
    },
    Flag {
        name: "arity",
        group: Group::Heap,
        takes: Takes::Size("D"),
        caption: "Children of a node",
        help: "The most children of a node, from 2 to 256. boost and dary_heap need it",
        default: "the library's own, or 2",
        apply: |own, text| put(&mut own.choices.arity, parse_size(text)?),
    },
    Flag {
        name: "heapify",
        group: Group::Heap,
        takes: Takes::Nothing,
        caption: "Fill the heap from the whole array at once",
        help: "Fill the heap from the whole array at once. That is the default where the library can, but without this flag a budget covers pushes too",
        default: "",
        apply: |own, _| put(&mut own.choices.heapify, true),
    },
    Flag {
        name: "push",
        group: Group::Heap,
        takes: Takes::Nothing,
        caption: "Fill the heap by inserting one key at a time",
        help: "Fill the heap by pushing each key in turn, and not by one heapify",
        default: "",
        apply: |own, _| put(&mut own.choices.push, true),
    },
    Flag {
        name: "top",
        group: Group::Heap,
        takes: Takes::Size("K"),
        caption: "Keep the top K",
        help: "Keep only the best K keys: a max-heap keeps the smallest, and a min-heap the largest",
        default: "",
        apply: |own, text| put(&mut own.choices.top, parse_size(text)?),
    },
    Flag {
        name: "merge",
        group: Group::Heap,
        takes: Takes::Size("K"),
        caption: "Merge K runs",
        help: "Merge K sorted runs (lists): a min-heap merges ascending runs, and a max-heap descending ones",
        default: "",
        apply: |own, text| put(&mut own.choices.merge, parse_size(text)?),
    },
    Flag {
        name: "loop",
        group: Group::Heap,
        takes: Takes::OneOf(&[
            ("replace", "Replace the root, in one sift"),
            ("pop-push", "Pop, then push"),
            ("push-pop", "Push untested, then pop (top-k only)"),
        ]),
        caption: "How a key enters the full heap",
        help: "How a key gets into the full heap of --top or --merge",
        default: "the library's own",
        apply: |own, text| put(&mut own.choices.r#loop, Some(named(text)?)),
    },
    Flag {
        name: "ties",
        group: Group::Heap,
        takes: Takes::Nothing,
        caption: "Allow equal keys",
        help: "Allow equal keys, which can cost more than distinct ones",
        default: "",
        apply: |own, _| put(&mut own.choices.ties, true),
    },
    Flag {
        name: "tie-rule",
        group: Group::Heap,
        takes: Takes::Text("RULE"),
        caption: "Tie rule, such as left or right",
        help: "Which of two equal children is taken: left or right. Add ,sinks-on or ,climbs-on if a key goes on past an equal one. In a merge, by-run breaks ties by the runs' order",
        default: "the library's own, or left",
        apply: |own, text| put(&mut own.choices.tie_rule, Some(text.parse()?)),
    },
    Flag {
        name: "phase",
        group: Group::Measure,
        takes: Takes::OneOf(&[
            ("all", "The whole workload"),
            ("build", "Building the heap"),
            ("select", "The keys after the first K"),
            ("extract", "Emptying the heap"),
        ]),
        caption: "Phase that counts",
        help: "The part of the work that is measured",
        default: "all",
        apply: |own, text| put(&mut own.choices.phase, named::<Phase>(text)?),
    },
    Flag {
        name: "cost",
        group: Group::Measure,
        takes: Takes::OneOf(&[
            ("comparisons", "Comparisons of two keys"),
            ("swaps", "The swaps of keys that sink or climb"),
        ]),
        caption: "What is counted",
        help: "What is counted",
        default: "comparisons",
        apply: |own, text| put(&mut own.choices.cost, named::<Cost>(text)?),
    },
    Flag {
        name: "seed",
        group: Group::Seed,
        takes: Takes::Text("S"),
        caption: "Seed",
        help: "Choose another input of the same cost, whose memory accesses are scattered as those of random keys are. It is for the classic heap, and N up to 1e8. With --random, it chooses the shuffle",
        default: "",
        apply: |own, text| put(&mut own.choices.seed, Some(seed(text)?)),
    },
    Flag {
        name: "column",
        group: Group::Reading,
        takes: Takes::Text("NAME|NUMBER"),
        caption: "Column of the keys",
        help: "The column of a table, or the field of a record, that holds the keys: its name, or its number from 1",
        default: "",
        apply: |own, text| put(&mut own.reading.column, Some(text.into())),
    },
    Flag {
        name: "text",
        group: Group::Reading,
        takes: Takes::Nothing,
        caption: "Compare the keys as words",
        help: "Compare the keys as strings, by code point",
        default: "",
        apply: |own, _| put(&mut own.reading.text, true),
    },
    Flag {
        name: "list",
        group: Group::Reading,
        takes: Takes::Nothing,
        caption: "Take each value for a key",
        help: "Take each value for a key, so that rows are one list and not a table",
        default: "",
        apply: |own, _| put(&mut own.reading.list, true),
    },
    Flag {
        name: "decimal",
        group: Group::Reading,
        takes: Takes::OneOf(&[
            ("point", "Point, as in 1,234.5"),
            ("comma", "Comma, as in 1.234,5"),
        ]),
        caption: "Decimal mark",
        help: "The decimal mark. The other mark, or a space, may then group thousands",
        default: "as the keys show",
        apply: |own, text| put(&mut own.reading.decimal, Some(named(text)?)),
    },
    Flag {
        name: "skip",
        group: Group::Reading,
        takes: Takes::Size("K"),
        caption: "Values to skip",
        help: "Leave out the first K values, such as a count or an array's unused first element; 0 keeps them all",
        default: "",
        apply: |own, text| {
            put(&mut own.reading.skip, usize::try_from(parse_size(text)?).unwrap_or(usize::MAX))
        },
    },
    Flag {
        name: "doubtful-rows",
        group: Group::Reading,
        takes: Takes::OneOf(&[("keep", "They hold keys"), ("drop", "They are left out")]),
        caption: "Rows that may be totals or comments",
        help: "What to do with a table's rows that may be totals or comments",
        default: "refuse them",
        apply: |own, text| put(&mut own.reading.doubtful_rows, named::<DoubtfulRows>(text)?),
    },
    Flag {
        name: "input-format",
        group: Group::Reading,
        takes: Takes::Text("FORMAT"),
        caption: "Format",
        help: "Needed for u32le and u64le; the other formats are recognised",
        default: "",
        apply: |own, text| put(&mut own.reading.binary, binary(text)?),
    },
    Flag {
        name: "label",
        group: Group::Script,
        takes: Takes::Text("COLUMN"),
        caption: "Column of their labels",
        help: "The column of a table, or the field of a record, that holds the keys' labels, which are never compared",
        default: "",
        apply: |own, text| put(&mut own.reading.label, Some(text.into())),
    },
    Flag {
        name: "verbs",
        group: Group::Script,
        takes: Takes::Text("WORD=VERB,..."),
        caption: "Your own verbs, such as 1=push,2=pop",
        help: "A script's own words or codes for its operations, such as 1=push,2=pop,I=push",
        default: "",
        apply: |own, text| put(&mut own.reading.verbs, Some(text.into())),
    },
    Flag {
        name: "by",
        group: Group::Script,
        takes: Takes::OneOf(&[
            ("value", "Its value"),
            ("position", "Its position in the array, from 1"),
            ("arrival", "Its place among the keys that entered, from 1"),
        ]),
        caption: "A script names a key by",
        help: "What the number means by which a script's remove or change names a key",
        default: "its value",
        apply: |own, text| put(&mut own.reading.by, named::<By>(text)?),
    },
];

/// It may pass the largest size.
fn seed(text: &str) -> Result<u64> {
    let (seed, shown) = (text.trim().parse().ok(), quote(text));
    Ok(seed.ok_or_else(|| {
        message!("{shown} is not a seed", "use a whole number from 0 to 2^64 - 1")
    })?)
}

/// A format of text is recognised, so its name says nothing.
fn binary(format: &str) -> Result<Option<Binary>> {
    let is_text = ["lines", "csv", "json", "rust", "rs", "c", "h"].contains(&format);
    (!is_text).then(|| named(format)).transpose()
}
