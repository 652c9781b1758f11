//! Which heaps a comparison has: those that the user names, or else one for each distinct way to do the work.

use heapworst::{Loop, Model, Order, Problem, TieRule};
use heapworst_messages::{ensure, quote, without};
use itertools::{Itertools, iproduct};

use crate::{Choices, Flag, Request, Result, runs};

/// The options that a row may have of its own. The others say what the work is, and are the same in all.
const OF_A_ROW: [&str; 5] = ["arity", "heapify", "push", "loop", "tie-rule"];
/// The sizes N and K of the runs that tell ways apart. Odd and even sizes take other paths in some heaps.
const PROBES: [(u64, u64); 4] = [(600, 90), (601, 65), (254, 30), (255, 31)];

/// One heap in one way.
#[derive(Clone, Debug)]
pub struct Entry {
    /// Its model or library with its flags, as `--models` takes it.
    pub name: String,
    pub problem: Problem,
    pub libraries: Vec<&'static str>,
    /// Whether it only lends its name to libraries that work as it does.
    is_only_a_name: bool,
}

impl Entry {
    /// `name` is such as `heapq --push`. Its flags come on top of `choices`.
    fn new(name: &str, choices: Choices) -> Result<Self> {
        let (mut request, mut parts) =
            (Request { choices, ..Request::default() }, name.split(" --").map(str::trim));
        request.set("model", parts.next().unwrap_or_default())?;
        for part in parts {
            let (flag, value) = part.split_once([' ', '=']).unwrap_or((part, ""));
            let is_free = OF_A_ROW.contains(&flag) || (flag == "order" && choices.order.is_none());
            let shown = quote(flag);
            ensure!(
                is_free && Flag::named(flag).is_some(),
                "a row cannot have {shown} of its own",
                format!("give it only {}", OF_A_ROW.join(", "))
            );
            request.set(flag, value.trim())?;
        }
        let problem = request.choices.problem()?;
        let (name, libraries) =
            (name.split_whitespace().join(" "), Vec::from_iter(problem.model().library()));
        // A name shows its loop even if that is the default. A tournament has none to choose.
        let name = match problem.loop_kind() {
            _ if !problem.model().is_a_plain_heap() => name.replace(" --loop replace", ""),
            Some(kind) if !name.contains(" --loop") => format!("{name} --loop {}", kind.name()),
            _ => name,
        };
        Ok(Self { name, problem, libraries, is_only_a_name: false })
    }
}

/// The heaps that may be in a comparison.
#[derive(Clone, Debug)]
pub struct Field {
    pub choices: Choices,
    /// Each row that the user named. With none, every way is a row.
    pub named: Vec<String>,
    /// Whether only the ways of the model in `choices` are wanted.
    has_model: bool,
}

impl Field {
    pub fn new(request: &Request, models: Option<&str>) -> Result<Self> {
        let names = models.into_iter().flat_map(|own| own.split(',')).map(str::trim);
        // A comma may also stand within a tie rule, whose words are no model's name.
        let is_a_rule =
            |name: &str| name.split(' ').next().is_some_and(|own| own.parse::<TieRule>().is_ok());
        let names = names.filter(|name| !name.is_empty()).map(String::from);
        let named = names
            .coalesce(|a, b| if is_a_rule(&b) { Ok(format!("{a},{b}")) } else { Err((a, b)) })
            .collect_vec();
        ensure!(
            models.is_none() || !named.is_empty(),
            "the list of models is empty",
            without("models")
        );
        ensure!(
            named.is_empty() || !request.has_model,
            "two options choose the rows",
            without("model"),
            without("models")
        );
        Ok(Self { choices: request.choices, named, has_model: request.has_model })
    }

    /// The order that was asked for, or else that of every library that was named.
    pub fn order(&self) -> Option<Order> {
        let names = self.named.iter().filter_map(|name| name.split(' ').next()?.parse().ok());
        let libraries =
            names.chain([self.choices.model]).filter(|model: &Model| model.library().is_some());
        self.choices.order.or(libraries.map(Model::order).all_equal_value().ok())
    }

    /// Every row that was named, or else every way of every heap that can do the work. A sort may be
    /// `pushed` too.
    pub fn entries(&self, order: Option<Order>, pushed: bool) -> Result<Vec<Entry>> {
        let choices = Choices { order, ..self.choices };
        if !self.named.is_empty() {
            return self.named.iter().map(|name| Entry::new(name, choices)).collect();
        }
        let has_later_keys = choices.top.or(choices.merge).is_some();
        let mut entries = vec![];
        for ((heap, is_only_a_name), spellings) in
            iproduct!(self.heaps(choices, has_later_keys), ways(choices, pushed))
        {
            let tried = spellings.iter().map(|way| Entry::new(&format!("{heap}{way}"), choices));
            entries.extend(
                tried.reduce(Result::or).map(|own| own.map(|own| Entry { is_only_a_name, ..own })),
            );
        }
        keep_any(entries)
    }

    /// Each heap's name, and whether it is only a name. The bare models come first, so that rows get theirs.
    fn heaps(&self, choices: Choices, has_later_keys: bool) -> Vec<(String, bool)> {
        if self.has_model {
            let name = choices.model.merge_call().unwrap_or(choices.model.own_name());
            return vec![(name.to_owned(), false)];
        }
        let wide = iproduct!(Model::all(), [3, 4]).filter(|_| choices.arity.is_none());
        let wide = wide.map(|(model, arity)| (format!("{} --arity {arity}", model.name()), true));
        let mut heaps =
            Vec::from_iter(Model::all().map(|model| (model.name().to_owned(), false)).chain(wide));
        if choices.order.is_none() {
            heaps.extend(heaps.clone().into_iter().map(|(name, _)| (name + " --order min", true)));
        }
        let libraries = Model::all()
            .flat_map(Model::libraries)
            .filter(|own| has_later_keys || !own.has_one_purpose());
        heaps.extend(libraries.clone().map(|own| (bare_name(own, choices), true)).unique());
        for library in libraries {
            let lacks_arity = library.needs_arity() && choices.arity.is_none();
            let arity = if lacks_arity { " --arity 2" } else { "" };
            heaps.push((format!("{}{arity}", library.own_name()), false));
        }
        heaps
    }
}

/// The model that `library` follows, with the flags that make it act so and that `choices` leave open. A row of
/// several libraries is better called by that than by the first of them.
fn bare_name(library: Model, choices: Choices) -> String {
    let (arity, rule) = (library.arity(), library.tie_rule());
    let flags = [
        (choices.arity.is_none() && arity != 2).then(|| format!("--arity {arity}")),
        (choices.order.is_none() && library.order() == Order::Min).then(|| "--order min".into()),
        (choices.tie_rule.is_none() && rule != TieRule::default())
            .then(|| format!("--tie-rule {rule}")),
    ];
    [library.name().to_owned()].into_iter().chain(flags.into_iter().flatten()).join(" ")
}

/// The flags of each way that `choices` leave open, in the spellings to try. With later keys the filling
/// matters little, so a loop that pushes fills its heap by pushes too, if the library lets it.
fn ways(choices: Choices, pushed: bool) -> Vec<Vec<String>> {
    let of_a_loop = |kind: &Loop| {
        let own = format!(" --loop {}", kind.name());
        if *kind == Loop::Replace || choices.push {
            vec![own]
        } else {
            vec![format!(" --push{own}"), own]
        }
    };
    match choices.top.or(choices.merge) {
        Some(_) => Loop::ALL
            .iter()
            .filter(|&&kind| choices.r#loop.is_none_or(|own| own == kind))
            .map(of_a_loop)
            .collect(),
        None if pushed => vec![vec![String::new()], vec![" --push".to_owned()]],
        None => vec![vec![String::new()]],
    }
}

/// Those that did not fail, or the first error if all did.
pub fn keep_any<T>(all: Vec<Result<T>>) -> Result<Vec<T>> {
    let (kept, errors): (Vec<_>, Vec<_>) = all.into_iter().partition_result();
    errors.into_iter().next().filter(|_| kept.is_empty()).map_or(Ok(kept), Err)
}

/// One entry for each kind, under the first one's name and with the libraries of them all.
pub fn distinct<K: PartialEq>(entries: Vec<(Entry, K)>) -> Vec<(Entry, K)> {
    let mut kinds: Vec<(Entry, K)> = vec![];
    for (entry, kind) in entries {
        match kinds.iter_mut().find(|own| own.1 == kind) {
            Some((first, _)) => {
                first.libraries =
                    first.libraries.iter().chain(&entry.libraries).copied().unique().collect()
            }
            None => kinds.push((entry, kind)),
        }
    }
    kinds.retain(|(entry, _)| !(entry.is_only_a_name && entry.libraries.is_empty()));
    kinds
}

/// The arity, and what a few fixed inputs cost. Two problems that agree in those work alike.
pub type Kind = (usize, Vec<u128>);

pub fn kind(problem: Problem) -> Result<Kind> {
    let cost = |(n, k): (u64, u64)| {
        let probed = match (problem.top(), problem.merge()) {
            (Some(_), _) => problem.with_top(k)?,
            (_, Some(_)) => problem.with_merge(k)?.with_tie_rule(problem.model().tie_rule()),
            _ => problem,
        };
        let input = probed.solver().random(n)?;
        let lengths = Vec::from_iter(input.runs().map(|run| (run.end - run.start) as usize));
        let lengths = problem.merge().map(|_| &lengths[..]);
        let keys = input.iter().map(|key| (key / if problem.has_ties() { k } else { 1 }) as i64);
        Ok(runs::count(probed.solver(), &mut keys.collect_vec(), lengths)?.of(problem.phase()))
    };
    Ok((problem.model().arity(), PROBES.into_iter().map(cost).collect::<Result<_>>()?))
}
