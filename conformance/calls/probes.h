// What the C++ drivers in this folder share. It uses C's library, so that libc++'s headers suffice.
#include <stdio.h>
#include <stdlib.h>

static long comparisons;

struct Less {
    bool operator()(long a, long b) const { return ++comparisons, a < b; }
};

// Calls `run(keys, n)` for each line of the input, and prints its comparisons.
template <class Run> int answer_probes(Run run) {
    for (size_t n; scanf("%zu", &n) == 1; comparisons = 0) {
        long *keys = static_cast<long *>(calloc(n + 1, sizeof(long)));
        for (size_t i = 0; i < n; i++)
            if (!keys || scanf("%ld", &keys[i]) != 1) return 1;
        run(keys, n);
        printf("%ld\n", comparisons);
        free(keys);
    }
    return 0;
}
