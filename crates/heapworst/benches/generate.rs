//! The generator against the paper's algorithm and against plain writing, in one run.
#![allow(missing_docs, reason = "criterion's macros define public functions")]

use std::hint::black_box;

use criterion::{Criterion, SamplingMode, Throughput, criterion_group, criterion_main};
use heapworst::{Phase, Problem, fill_stepwise, worst_input};

fn fill(criterion: &mut Criterion) {
    const N: u64 = 100_000_000;
    let mut keys = vec![1_u32; N as usize];
    let array = worst_input(N).unwrap();
    let heap = Problem::default().with_phase(Phase::Extract).input(N).unwrap();
    let mut group = criterion.benchmark_group("fill 1e8");
    group.sample_size(10).sampling_mode(SamplingMode::Flat).throughput(Throughput::Elements(N));
    let mut measure = |name: &str, work: &dyn Fn(&mut [u32])| {
        group.bench_function(name, |bencher| bencher.iter(|| work(black_box(&mut keys))));
    };
    measure("1..N", &|keys| keys.iter_mut().zip(1..).for_each(|(slot, key)| *slot = key));
    measure("paper", &|keys| fill_stepwise(keys, Phase::All).unwrap());
    measure("bulk", &|keys| array.fill(keys).unwrap());
    measure("bulk, heap", &|keys| heap.fill(keys).unwrap());
    measure("bulk, all threads", &|keys| array.fill_parallel(keys).unwrap());
}

fn one_key(criterion: &mut Criterion) {
    const N: u64 = 10_u64.pow(18);
    let input = worst_input(N).unwrap();
    let mut group = criterion.benchmark_group("one key of 1e18");
    let mut state = 0_u64;
    group.bench_function("scattered", |bencher| {
        bencher.iter(|| {
            state = state.wrapping_add(0x9e37_79b9_7f4a_7c15);
            input.key(state % N + 1)
        });
    });
    // These follow a key up the longest spines, and along the ends of the levels.
    for position in [1, 3, 5, 1 << 59, (1 << 59) - 1, N] {
        group.bench_function(format!("position {position}"), |bencher| {
            bencher.iter(|| input.key(black_box(position)));
        });
    }
}

criterion_group!(benches, fill, one_key);
criterion_main!(benches);
