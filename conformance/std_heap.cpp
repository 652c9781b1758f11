// Driver for the standard heaps. With no argument it runs make_heap and sort_heap. It also takes
// "extract" (sort_heap alone), "push" (priority_queue), "top K" (partial_sort) or, as C++20, "ranges K".
// With -DBOOST it runs Boost's d_ary_heap of 4 children instead.
// It uses C's I/O and its own container, so that libc++'s headers suffice without its library.
#include <algorithm>
#include <queue>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#ifdef BOOST
#include <boost/heap/d_ary_heap.hpp>
#endif

static unsigned long long comparisons;

struct Less {
    bool operator()(long a, long b) const { return ++comparisons, a < b; }
};

struct Stack {
    using value_type = long;
    using reference = long &;
    using const_reference = const long &;
    using size_type = size_t;
    long *first, *last;
    long *begin() { return first; }
    long *end() { return last; }
    bool empty() const { return first == last; }
    void push_back(long key) { *last++ = key; }
    void pop_back() { --last; }
};

template <class Queue> void push_then_pop(Queue queue, const long *keys, size_t n) {
    for (size_t i = 0; i < n; i++) queue.push(long{keys[i]});
    while (!queue.empty()) queue.pop();
}

int main(int argc, char **argv) {
    [[maybe_unused]] const char *way = argc > 1 ? argv[1] : "sort";
    size_t n;
    while (scanf("%zu", &n) == 1) {
        long *keys = static_cast<long *>(calloc(n + 1, sizeof(long)));
        for (size_t i = 0; i < n; i++)
            if (!keys || scanf("%ld", &keys[i]) != 1) return 1;
        comparisons = 0;
#ifdef BOOST
        using namespace boost::heap;
        push_then_pop(d_ary_heap<long, arity<4>, compare<Less>>(), keys, n);
#else
        if (!strcmp(way, "push")) {
            push_then_pop(std::priority_queue<long, Stack, Less>(Less(), Stack{keys, keys}), keys, n);
        } else if (!strcmp(way, "top")) {
            std::partial_sort(keys, keys + std::min<size_t>(n, atol(argv[2])), keys + n, Less());
#if __cplusplus >= 202002L
        } else if (!strcmp(way, "ranges")) {
            std::ranges::partial_sort(keys, keys + std::min<size_t>(n, atol(argv[2])), keys + n, Less());
#endif
        } else {
            if (strcmp(way, "extract")) std::make_heap(keys, keys + n, Less());
            std::sort_heap(keys, keys + n, Less());
            if (!std::is_sorted(keys, keys + n)) return 1;
        }
#endif
        printf("%llu\n", comparisons);
        free(keys);
    }
}
