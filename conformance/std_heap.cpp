// Driver for make_heap and sort_heap. With the argument "extract", only sort_heap is run.
// It uses C's I/O, so that libc++'s headers suffice without its library.
#include <algorithm>
#include <stdio.h>
#include <stdlib.h>

int main(int argc, char **) {
    size_t n;
    while (scanf("%zu", &n) == 1) {
        long *keys = static_cast<long *>(calloc(n + 1, sizeof(long)));
        for (size_t i = 0; i < n; i++)
            if (!keys || scanf("%ld", &keys[i]) != 1) return 1;
        unsigned long long comparisons = 0;
        auto less = [&](long a, long b) { return ++comparisons, a < b; };
        if (argc == 1) std::make_heap(keys, keys + n, less);
        std::sort_heap(keys, keys + n, less);
        if (!std::is_sorted(keys, keys + n)) return 1;
        printf("%llu\n", comparisons);
        free(keys);
    }
}
