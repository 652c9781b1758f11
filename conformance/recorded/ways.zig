//! Zig's PriorityQueue in every way. ../ways/README.md has the arguments.

const std = @import("std");

extern fn scanf(format: [*:0]const u8, ...) c_int;
extern fn printf(format: [*:0]const u8, ...) c_int;

const memory = std.heap.c_allocator;
const Queue = std.PriorityQueue(usize, void, compare);

var words: [*][*:0]u8 = undefined;
var values: std.ArrayList(usize) = .empty;
var comparisons: usize = 0;

fn is(index: usize, word: []const u8) bool {
    return std.mem.eql(u8, std.mem.span(words[index]), word);
}

fn compare(_: void, a: usize, b: usize) std.math.Order {
    comparisons += 1;
    const order = std.math.order(values.items[a], values.items[b]);
    return if (order == .eq and is(6, "by-run")) std.math.order(a, b) else order;
}

fn number() ?usize {
    var read: usize = 0;
    return if (scanf("%zu", &read) == 1) read else null;
}

/// The queue takes `keys` over.
fn filled(keys: []usize) !Queue {
    if (is(2, "heapify")) return Queue.fromOwnedSlice(keys, {});
    defer memory.free(keys);
    var queue = Queue.initContext({});
    try queue.pushSlice(memory, keys);
    return queue;
}

fn keep(n: usize) !void {
    for (0..n) |_| try values.append(memory, number().?);
    const k = try std.fmt.parseInt(usize, std.mem.span(words[4]), 10);
    const first = try memory.alloc(usize, if (is(3, "top")) @min(k, n) else n);
    for (first, 0..) |*key, position| key.* = position;
    var queue = try filled(first);
    defer queue.deinit(memory);
    for (first.len..n) |key| {
        if (is(5, "push-pop")) {
            try queue.push(memory, key);
            _ = queue.pop();
        } else if (compare({}, queue.peek().?, key) == .lt) {
            _ = queue.pop();
            try queue.push(memory, key);
        }
    }
    while (queue.pop()) |_| {}
}

fn merge(runs: usize) !void {
    const firsts = try memory.alloc(usize, runs);
    defer memory.free(firsts);
    for (firsts) |*first| {
        first.* = values.items.len;
        for (0..number().?) |_| try values.append(memory, number().?);
    }
    var queue = try filled(try memory.dupe(usize, firsts));
    defer queue.deinit(memory);
    while (queue.pop()) |root| {
        const next = root + 1;
        const ends = next == values.items.len or std.mem.indexOfScalar(usize, firsts, next) != null;
        if (!ends) try queue.push(memory, next);
    }
}

pub export fn main(_: c_int, arguments: [*][*:0]u8) c_int {
    words = arguments;
    while (number()) |n| {
        values.clearRetainingCapacity();
        comparisons = 0;
        (if (is(3, "merge")) merge(n) else keep(n)) catch return 1;
        _ = printf("%zu\n", comparisons);
    }
    return 0;
}
