//! Every public item of each release, used as a program may have used it. If this file stops
//! compiling, so does someone's program. A later release adds its own test; none is ever changed.

use std::cmp::Ordering;
use std::fmt::Debug;

use heapworst_keys::*;

type Bytes = &'static [u8];
type Script = (Keys, Vec<(u64, char)>);

fn is_shared<T: Debug + Send + Sync>() {}
fn is_value<T: Debug + Send + Sync + Clone + PartialEq>() {}
fn is_tag<T: Debug + Send + Sync + Copy + Eq>() {}

#[test]
#[rustfmt::skip]
#[allow(clippy::type_complexity, reason = "the types are what is being pinned")]
fn the_items_of_985348b_keep_their_types() {
    let _: fn(Bytes, &Options) -> Result<Keys, Error> = read;
    let _: fn(Bytes, &[(&str, char, bool)], &Options) -> Result<Script, Error> = read_script::<char>;
    let _: fn(&Keys, &[usize], bool, bool) -> Result<Written, Error> = write;
    let _: fn(Written) -> (String, Option<&'static str>) = |written| (written.text, written.note);
    let _: fn(&str) -> String = quote;
    let _: fn(Error) -> Box<dyn std::error::Error + Send + Sync> = Error::into;

    let _: fn(&Keys) -> usize = Keys::len;
    let _: fn(&Keys) -> bool = Keys::is_empty;
    let _: fn(&Keys) -> &[String] = Keys::notes;
    let _: fn(&Keys, usize, usize) -> Ordering = Keys::compare;
    let _: fn(&Keys, usize) -> &str = Keys::spelling;
    let _: fn(&Keys, usize) -> serde_json::Value = Keys::json;
    let _: fn(&Keys) -> Option<&[i64]> = Keys::integers;
    let _: fn(&Keys) -> Result<Vec<usize>, Error> = Keys::sorted;
    let _: fn(Keys) -> Result<Vec<i64>, Error> = Keys::into_integers;

    let own = Options::default();
    let _: (Option<String>, Option<Mark>, Option<usize>, Option<Binary>) = (own.column, own.decimal, own.skip, own.binary);
    let _: (usize, &'static str) = own.limit;
    assert_eq!([own.text, own.list, own.keeps_spellings, own.takes_words], [false; 4]);
    let _: [Binary; 3] = [Binary::U32le, Binary::U64le, Binary::Npy];
    assert!(match Mark::default() { Mark::Point => true, Mark::Comma => false });

    is_shared::<Keys>();
    is_value::<(Options, Written, Error)>();
    is_tag::<(Mark, Binary)>();
}
