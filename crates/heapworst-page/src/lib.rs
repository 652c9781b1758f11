//! The WebAssembly half of heapworst's page: a question in JSON goes in, and messages in JSON come out.
//!
//! Only the page calls this, and `page/src/messages.ts` describes what it hears. A size or a total
//! always travels as text, since JavaScript's numbers are not exact past 2^53.

mod command;
#[cfg(any(target_arch = "wasm32", clippy))]
mod exports;
mod question;
mod refusal;
mod source;
mod views;
mod voice;
mod work;

use serde::Deserialize;
use serde_json::{Value, json};

use question::Question;
use refusal::Result;
use work::Work;

#[derive(Deserialize)]
#[serde(rename_all = "kebab-case")]
enum Ask {
    Catalogue,
    Bound,
    Input,
    Chart,
    Run,
    Figure,
    Compare,
    Choose,
    Game,
    Edit(views::Edit),
}

#[derive(Deserialize)]
struct Request {
    ask: Ask,
    question: Question,
}

/// Works on `request`, and gives each message to `listener`. The last is the answer or a refusal.
pub fn respond(request: &[u8], listener: &(dyn Fn(&str) + Sync)) {
    let work = Work::new(listener);
    work.tell(match answer(request, &work) {
        Ok(answer) => json!({"answer": answer}),
        Err(refusal) => json!({"refusal": refusal.json()}),
    });
}

fn answer(request: &[u8], work: &Work) -> Result<Value> {
    let Request { ask, question } = serde_json::from_slice(request)?;
    match ask {
        Ask::Catalogue => Ok(views::catalogue()),
        Ask::Bound => views::bound(work, &question),
        Ask::Input => views::input(work, &question),
        Ask::Chart => views::chart(work, &question),
        Ask::Run => views::run(work, &question),
        Ask::Figure => views::figure(work, &question),
        Ask::Compare => views::compare(work, &question),
        Ask::Choose => views::choose(work, &question),
        Ask::Game => views::game(work, &question),
        Ask::Edit(edit) => edit.of(work, &question),
    }
}
