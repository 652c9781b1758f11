//! The ratios of `docs/reference/performance.md` that are measured within one process, for `scripts/bench.sh`.

use std::error::Error;
use std::hint::black_box;
use std::time::Instant;

use heapworst::{Introsort, Phase, Problem, fill_stepwise, worst_input};

/// The least seconds of some runs of each piece of work, which take turns.
fn race<const N: usize>(runs: u32, mut works: [&mut dyn FnMut(); N]) -> [f64; N] {
    let mut least = [f64::MAX; N];
    for _ in 0..runs {
        for (work, least) in works.iter_mut().zip(&mut least) {
            let started = Instant::now();
            work();
            *least = least.min(started.elapsed().as_secs_f64());
        }
    }
    least
}

fn show(what: &str, seconds: f64, base: f64) {
    println!("{:7.2}  {what} ({seconds:.3} s over {base:.3} s)", seconds / base);
}

fn fill() -> heapworst::Result<()> {
    const N: u64 = 100_000_000;
    let (array, heap) = (worst_input(N)?, Problem::default().with_phase(Phase::Extract).input(N)?);
    let [mut a, mut b, mut c] = [(); 3].map(|()| vec![1_u32; N as usize]);
    let [plain, of_array, of_heap] = race(
        9,
        [
            &mut || black_box(&mut a).iter_mut().zip(1..).for_each(|(slot, key)| *slot = key),
            &mut || drop(array.fill(black_box(&mut b))),
            &mut || drop(heap.fill(black_box(&mut c))),
        ],
    );
    let [paper] = race(1, [&mut || drop(fill_stepwise(black_box(&mut a), Phase::All))]);
    show("fill the array of 1e8, over a plain write", of_array, plain);
    show("fill the heap of 1e8, over a plain write", of_heap, plain);
    show("the paper's algorithm, over fill", paper, of_array);
    Ok(())
}

fn seeded(n: u64) -> heapworst::Result<()> {
    let papers = worst_input(n)?.to_vec::<u32>()?;
    let (seeded, mut random) =
        (Problem::default().with_seed(1).input(n)?.to_vec()?, papers.clone());
    fastrand::Rng::with_seed(1).shuffle(&mut random);
    let sort = |keys: &Vec<u32>| _ = black_box(heapworst::heapsort(&mut keys.clone()));
    let [papers, seeded, random] =
        race(2, [&mut || sort(&papers), &mut || sort(&seeded), &mut || sort(&random)]);
    show(&format!("heapsort {n} seeded keys, over the paper's"), seeded, papers);
    show(&format!("heapsort {n} seeded keys, over random ones"), seeded, random);
    Ok(())
}

fn fallback(sort: Introsort) -> heapworst::Result<()> {
    let started = Instant::now();
    let heavy = heapworst::fallback(1_000_000, |items, compare| sort.sort(items, compare))?.keys;
    let (making, mut random) = (started.elapsed().as_secs_f64(), heavy.clone());
    fastrand::Rng::with_seed(1).shuffle(&mut random);
    let counted = |keys: &Vec<u32>| {
        let mut count = 0_u64;
        sort.sort(&mut keys.clone(), &mut |a, b| (count += 1, a.cmp(&b)).1);
        black_box(count);
    };
    let [heavy, random] = race(3, [&mut || counted(&heavy), &mut || counted(&random)]);
    show(
        &format!("make {sort:?}'s fallback input of 1e6, over one counted sort of it"),
        making,
        heavy,
    );
    show("that sort, over one of random keys", heavy, random);
    Ok(())
}

fn main() -> Result<(), Box<dyn Error>> {
    fill()?;
    [1_000_000, (1 << 23) - 1, 10_000_000].into_iter().try_for_each(seeded)?;
    Ok([Introsort::Rust, Introsort::Libstdcxx].into_iter().try_for_each(fallback)?)
}
