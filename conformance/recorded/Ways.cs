// .NET's PriorityQueue in every way, and the private heapsort of Array.Sort. ../ways/README.md has the arguments.

using System;
using System.Collections.Generic;
using System.Linq;
using System.Reflection;

var (library, filling, work, k, loop, rule) = (args[0], args[1], args[2], int.Parse(args[3]), args[4], args[5]);
var (values, next, comparisons) = (Array.Empty<long>(), 0, 0L);
// DequeueEnqueue compares two keys of one run, which must then be equal under by-run too.
var runOf = new Dictionary<int, int>();

int Compare(int a, int b)
{
    comparisons++;
    return values[a] == values[b] && rule == "by-run" ? runOf[a] - runOf[b] : values[a].CompareTo(values[b]);
}

int[] ReadKeys()
{
    var keys = Enumerable.Range(next + 1, (int)values[next]).ToArray();
    foreach (var key in keys) runOf[key] = next;
    next += 1 + keys.Length;
    return keys;
}

PriorityQueue<int, int> Filled(IEnumerable<int> keys)
{
    var comparer = Comparer<int>.Create(Compare);
    if (filling == "heapify") return new(keys.Select(key => (key, key)), comparer);
    var queue = new PriorityQueue<int, int>(comparer);
    foreach (var key in keys) queue.Enqueue(key, key);
    return queue;
}

void Keep(int[] keys)
{
    var kept = work == "top" ? k : keys.Length;
    var queue = Filled(keys.Take(kept));
    foreach (var key in keys.Skip(kept))
    {
        if (loop == "replace") queue.EnqueueDequeue(key, key);
        else if (loop == "push-pop") { queue.Enqueue(key, key); queue.Dequeue(); }
        else if (Compare(queue.Peek(), key) < 0) { queue.Dequeue(); queue.Enqueue(key, key); }
    }
    while (queue.Count > 0) queue.Dequeue();
}

void Merge()
{
    var runs = Enumerable.Range(0, (int)values[next++]).Select(_ => ReadKeys()).ToArray();
    var (queue, lasts) = (Filled(runs.Select(run => run[0])), runs.Select(run => run[^1]).ToHashSet());
    while (queue.TryPeek(out var root, out _))
    {
        if (lasts.Contains(root)) queue.Dequeue();
        else if (loop == "replace") queue.DequeueEnqueue(root + 1, root + 1);
        else { queue.Dequeue(); queue.Enqueue(root + 1, root + 1); }
    }
}

var helper = Type.GetType("System.Collections.Generic.ArraySortHelper`1", true).MakeGenericType(typeof(int));
var heapSort = helper.GetMethod("HeapSort", BindingFlags.NonPublic | BindingFlags.Static).CreateDelegate<HeapSort>();

while (Console.ReadLine() is { } line)
{
    (values, next, comparisons) = (line.Trim().Split(' ').Select(long.Parse).ToArray(), 0, 0);
    if (work == "merge") Merge();
    else if (library == "dotnet-pq") Keep(ReadKeys());
    else if (values[0] > 1) heapSort(ReadKeys(), (a, b) => Compare(b, a));
    Console.WriteLine(comparisons);
}

delegate void HeapSort(Span<int> keys, Comparison<int> compare);
