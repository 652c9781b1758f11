//! The whole-process baselines for `scripts/bench.sh`: the paper's generator, followed by
//! writing the keys (`baseline write N`) or by a plain counted heapsort (`baseline sort N`).

use std::error::Error;
use std::io::Write;

/// A textbook sift that shares no code with the library's.
fn sift(heap: &mut [u32], mut node: usize, comparisons: &mut u64) {
    let key = heap[node];
    while 2 * node + 1 < heap.len() {
        let mut child = 2 * node + 1;
        if child + 1 < heap.len() {
            *comparisons += 1;
            if heap[child] < heap[child + 1] {
                child += 1;
            }
        }
        *comparisons += 1;
        if key >= heap[child] {
            break;
        }
        heap[node] = heap[child];
        node = child;
    }
    heap[node] = key;
}

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [work, n] = &arguments[..] else { return Err("usage: baseline write|sort N".into()) };
    let mut keys = vec![0_u32; n.parse()?];
    heapworst::fill_stepwise(&mut keys, heapworst::Phase::All)?;
    if work == "write" {
        for part in keys.chunks(1 << 16) {
            let bytes: Vec<[u8; 4]> = part.iter().map(|key| key.to_le_bytes()).collect();
            std::io::stdout().write_all(bytes.as_flattened())?;
        }
        return Ok(());
    }
    let mut comparisons = 0;
    for node in (0..keys.len() / 2).rev() {
        sift(&mut keys, node, &mut comparisons);
    }
    for len in (1..keys.len()).rev() {
        keys.swap(0, len);
        sift(&mut keys[..len], 0, &mut comparisons);
    }
    println!("{comparisons}");
    Ok(())
}
