//! Writing an input's keys in constant memory, on several threads.
//!
//! Thread `t` of `T` makes chunks `t`, `t + T`, … and the caller writes them in order, so the
//! bytes do not depend on `T`.

use std::io::Write;
use std::ops::Range;
use std::sync::mpsc::{channel, sync_channel};
use std::thread;

use anyhow::Result;
use heapworst::{Input, Key, MayRepeat, Reader};

use super::{Encoding, progress_bar};
use crate::memory::{has_room_for_threads, reserve};

/// The keys that all threads work on at once, which bounds the memory.
const KEYS_IN_HAND: u64 = 1 << 18;
/// One writer cannot keep up with more.
const MOST_THREADS: u64 = 32;

/// Writes the keys at `positions`, which lie within the input.
pub fn stream_keys(
    input: &Input<MayRepeat>,
    positions: Range<u64>,
    encoding: Encoding,
    threads: u64,
    out: &mut impl Write,
) -> Result<()> {
    let threads = threads.min(MOST_THREADS);
    let threads = if has_room_for_threads(threads) { threads } else { 1 };
    let plan = Schedule { positions, encoding, chunk: KEYS_IN_HAND / threads.next_power_of_two() };
    out.write_all(&encoding.header())?;
    match input.reader::<u32>() {
        Ok(reader) => plan.run(&reader, threads, out)?,
        Err(_) => plan.run(&input.reader::<u64>()?, threads, out)?,
    }
    Ok(out.write_all(encoding.footer())?)
}

struct Schedule {
    positions: Range<u64>,
    encoding: Encoding,
    chunk: u64,
}

impl Schedule {
    fn run<K>(&self, reader: &Reader<K>, threads: u64, out: &mut impl Write) -> Result<()>
    where
        K: Key + Default + Into<u64>,
    {
        let chunks = (self.positions.end - self.positions.start).div_ceil(self.chunk);
        let threads = threads.min(chunks);
        let maker = || {
            let (mut reader, mut keys) = (reader.clone(), vec![]);
            move |index: u64, mut bytes: Vec<u8>| -> Result<Vec<u8>> {
                let first = self.positions.start + index * self.chunk;
                let len = self.chunk.min(self.positions.end - first) as usize;
                let missing = len.saturating_sub(keys.len());
                reserve(&mut keys, missing)?;
                keys.resize(len, K::default());
                reader.read(first, &mut keys)?;
                bytes.clear();
                reserve(&mut bytes, len * Encoding::MOST_BYTES)?;
                self.encoding.encode(index * self.chunk, &keys, &mut bytes);
                Ok(bytes)
            }
        };
        thread::scope(|scope| {
            // The caller is thread 0. It also stands in for any that the system will not start.
            let helper = |lane: u64| {
                let ((send, made), (recycle, spare)) = (sync_channel(1), channel());
                let mut make = maker();
                let work = move || {
                    let mut indices = (lane..chunks).step_by(threads as usize);
                    indices
                        .all(|i| send.send(make(i, spare.try_recv().unwrap_or_default())).is_ok())
                };
                let builder = thread::Builder::new().stack_size(1 << 18);
                builder.spawn_scoped(scope, work).ok().map(|_| (made, recycle))
            };
            let lanes: Vec<_> = std::iter::once(None).chain((1..threads).map(helper)).collect();
            let (mut make, mut own) = (maker(), vec![]);
            let bar = (chunks > 500).then(|| progress_bar("generating", chunks));
            for (index, lane) in (0..chunks).zip(lanes.iter().cycle()) {
                if let Some((made, recycle)) = lane {
                    let bytes = made.recv()??;
                    out.write_all(&bytes)?;
                    let _ = recycle.send(bytes);
                } else {
                    own = make(index, own)?;
                    out.write_all(&own)?;
                }
                bar.iter().for_each(|bar| bar.inc(1));
            }
            Ok(())
        })
    }
}
