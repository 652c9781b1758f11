// What a link of version 1 asks, in the names and defaults of version 2.

import type { Question } from "./messages.js";

const alike = (names: string[], name: string): [string, string][] => names.map((old) => [old, name]);

const PRIORITY_QUEUE = ["std::priority_queue", "priority_queue"];
/** Each name of version 1 that is now refused or means other code, in small letters, and the row that it meant. */
const RENAMED = new Map([
  ...alike([...PRIORITY_QUEUE, "std::sort_heap", "sort_heap", "std::make_heap", "std::partial_sort", "partial_sort"], "libstdc++"),
  ...alike(["std::ranges::partial_sort", "ranges::partial_sort"], "libstdc++-ranges"),
  ...alike(["guava", "mergesorted", "iterators.mergesorted", "iterables.mergesorted"], "guava-31"),
  ...alike(["min_heap", "min_heap.h"], "linux-min-heap"),
  ["array.sort", "ocaml"],
  ["binaryheap::push", "rust-push"],
  ["duckdb", "duckdb-1.2"],
  ["glibc", "glibc-fallback"],
  ["go-timers", "go-timers-1.19"],
  ["lucene", "lucene-10"],
  ["numpy", "numpy-2.3"],
  ["zig", "zig-heapsort"],
]);
const HAD_FOUR_CHILDREN = ["boost", "boost::heap::d_ary_heap", "d_ary_heap", "dary_heap", "daryheap", "dary-heap"];
/** These replaced their root in every loop. They now pop and push in a merge, or after pushes. */
const ALWAYS_REPLACED = ["libstdc++", "libc++14", "libc++15", "libc++19", "libc++22-int", "msvc"];

/** The options that version 1 took for granted under the library `old`, which is now `name`. */
function implied(old: string, name: string, question: Question): Question {
  if (HAD_FOUR_CHILDREN.includes(old)) return { arity: "4" };
  if (PRIORITY_QUEUE.includes(old)) {
    // With `push`, keys beside a script would be pushed, and not be the heap that it starts from.
    const startsFromAHeap = "ops" in question && Boolean(question.keys?.trim()) && !/^\W*(heapify|build|make)/i.test(question.ops);
    return startsFromAHeap ? {} : { push: "1" };
  }
  const hasNewLoop = "merge" in question || ("top" in question && "push" in question);
  return ALWAYS_REPLACED.includes(name) && hasNewLoop ? { loop: "replace" } : {};
}

export function fromVersion1(view: string, question: Question): Question {
  // Side by side, what one library implied must not reach the other.
  const sides = view === "compare" ? { model: "first-", versus: "second-" } : { model: "" };
  const migrated = { ...question };
  // Version 1 passed over these two where they contradicted another option.
  if ("text" in question) delete migrated.decimal;
  if ("column" in question || "label" in question) delete migrated.list;
  for (const [side, prefix] of Object.entries(sides)) {
    const old = question[side]?.trim().toLowerCase();
    const isOwnMerge = old === "heapq.merge" && ("push" in question || question.loop === "pop-push");
    const name = isOwnMerge ? "cpython" : RENAMED.get(old);
    if (name) migrated[side] = name;
    for (const [option, value] of Object.entries(implied(old, name ?? old, question))) {
      if (!(option in question)) migrated[prefix + option] = value;
    }
  }
  return migrated;
}
