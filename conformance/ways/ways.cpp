// The heaps of C and C++ in every way. README.md has the arguments.
// The library is the standard one that it is built with. With -DOTHERS it may also be libuv, boost-2 or boost-8.
// It uses C's I/O, so that libc++'s headers suffice without its library.
#include <algorithm>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <vector>
#ifdef OTHERS
#include <boost/heap/d_ary_heap.hpp>
#include "heap-inl.h"
#endif

using Keys = std::vector<long>;

static char **words;
static Keys values;
static bool by_run;
static unsigned long long comparisons;

static bool is(int index, const char *word) { return !strcmp(words[index], word); }

static bool before(long a, long b) {
    comparisons++;
    return values[a] < values[b] || (by_run && values[a] == values[b] && a < b);
}

struct After {
    bool operator()(long a, long b) const { return before(b, a); }
};

struct Standard {
    Keys heap;
    void heapify(const Keys &keys) { heap = keys, std::make_heap(heap.begin(), heap.end(), After()); }
    long top() { return heap[0]; }
    void push(long key) { heap.push_back(key), std::push_heap(heap.begin(), heap.end(), After()); }
    void pop() { std::pop_heap(heap.begin(), heap.end(), After()), heap.pop_back(); }

    // The sift of partial_sort, which has no public name. Where pop_heap makes the same one, that serves.
    void replace(long key) {
#if _LIBCPP_VERSION >= 220000
        heap[0] = key, std::__sift_down<std::_ClassicAlgPolicy, false>(heap.begin(), After(), heap.size(), 0);
#elif _LIBCPP_VERSION >= 15000
        heap[0] = key, std::__sift_down<std::_ClassicAlgPolicy>(heap.begin(), After(), heap.size(), heap.begin());
#else
        heap.push_back(key), pop();
#endif
    }
};

#ifdef OTHERS
struct OnlyPushes {
    void heapify(const Keys &) { abort(); }
    void replace(long) { abort(); }
};

template <unsigned D>
struct Boost : boost::heap::d_ary_heap<long, boost::heap::arity<D>, boost::heap::compare<After>>, OnlyPushes {};

struct Libuv : OnlyPushes {
    struct heap heap = {};
    std::vector<heap_node> nodes = std::vector<heap_node>(values.size());
    static inline heap_node *first;
    Libuv() { first = nodes.data(); }
    static int less(const heap_node *a, const heap_node *b) { return before(a - first, b - first); }
    long top() { return heap_min(&heap) - first; }
    void push(long key) { heap_insert(&heap, first + key, less); }
    void pop() { heap_dequeue(&heap, less); }
};
#endif

template <class Queue> static void fill(Queue &queue, const Keys &keys) {
    if (is(2, "heapify")) return queue.heapify(keys);
    for (long key : keys) queue.push(key);
}

template <class Queue> static void admit(Queue &queue, long key) {
    if (is(5, "replace")) return queue.replace(key);
    queue.pop();
    queue.push(key);
}

static long number() {
    long read;
    if (scanf("%ld", &read) != 1) exit(1);
    return read;
}

static Keys read_keys(long n) {
    Keys keys;
    for (; n > 0; n--) keys.push_back(values.size()), values.push_back(number());
    return keys;
}

template <class Queue> static void keep(Keys keys) {
    long n = keys.size(), kept = is(3, "top") ? std::min(n, atol(words[4])) : n;
    if (is(2, "heapify") && is(3, "top") && is(5, "replace"))
        return std::partial_sort(keys.begin(), keys.begin() + kept, keys.end(), After());
    Queue queue;
    fill(queue, Keys(keys.begin(), keys.begin() + kept));
    for (long key = kept; key < n; key++) {
        if (is(5, "push-pop")) queue.push(key), queue.pop();
        else if (before(queue.top(), key)) admit(queue, key);
    }
    for (; kept > 0; kept--) queue.pop();
}

template <class Queue> static void merge(long runs) {
    Keys firsts;
    for (; runs > 0; runs--) firsts.push_back(read_keys(number())[0]);
    Queue queue;
    fill(queue, firsts);
    for (long n = values.size(), left = n; left > 0; left--) {
        long next = queue.top() + 1;
        if (next == n || std::binary_search(firsts.begin(), firsts.end(), next)) queue.pop();
        else admit(queue, next);
    }
}

template <class Queue> static void run(long n) { is(3, "merge") ? merge<Queue>(n) : keep<Queue>(read_keys(n)); }

int main(int argc, char **argv) {
    if (argc != 7) return 2;
    words = argv, by_run = is(6, "by-run");
    auto *chosen = run<Standard>;
#ifdef OTHERS
    if (is(1, "libuv")) chosen = run<Libuv>;
    if (is(1, "boost-2")) chosen = run<Boost<2>>;
    if (is(1, "boost-8")) chosen = run<Boost<8>>;
#endif
    for (long n; scanf("%ld", &n) == 1; values.clear(), comparisons = 0) {
        chosen(n);
        printf("%llu\n", comparisons);
    }
}
