// A driver for `heapworst identify`, around make_heap and sort_heap.
// It uses C's library, so that libc++'s headers suffice without its own.
#include <algorithm>
#include <stdio.h>
#include <stdlib.h>

int main() {
    for (size_t n; scanf("%zu", &n) == 1;) {
        long *keys = static_cast<long *>(calloc(n + 1, sizeof(long))), comparisons = 0;
        for (size_t i = 0; i < n; i++)
            if (!keys || scanf("%ld", &keys[i]) != 1) return 1;
        auto less = [&](long a, long b) { return ++comparisons, a < b; };
        std::make_heap(keys, keys + n, less);
        std::sort_heap(keys, keys + n, less);
        printf("%ld\n", comparisons);
        free(keys);
    }
}
