// Times sort_heap on the keys from standard input, after an untimed make_heap.
// Prints the best of three runs in milliseconds: with cheap comparisons, then with costly ones.
#include <algorithm>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

template <class Less> double best_time(const int *heap, size_t n, Less less) {
    int *keys = static_cast<int *>(malloc(n * sizeof(int)));
    double best = 1e18;
    for (int run = 0; keys && run < 3; run++) {
        std::copy(heap, heap + n, keys);
        clock_t start = clock();
        std::sort_heap(keys, keys + n, less);
        best = std::min(best, 1e3 * static_cast<double>(clock() - start) / CLOCKS_PER_SEC);
        if (!std::is_sorted(keys, keys + n)) abort();
    }
    free(keys);
    return best;
}

int main() {
    size_t n;
    if (scanf("%zu", &n) != 1) return 1;
    int *heap = static_cast<int *>(malloc(n * sizeof(int)));
    for (size_t i = 0; i < n; i++)
        if (!heap || scanf("%d", &heap[i]) != 1) return 1;
    std::make_heap(heap, heap + n);

    // A costly comparison first does 200 multiplications, each waiting for the one before.
    auto costly = [](int a, int b) {
        volatile unsigned work = static_cast<unsigned>(a);
        for (int round = 0; round < 200; round++) work = work * 69069 + 1;
        return a < b;
    };
    printf("%.1f %.1f\n", best_time(heap, n, [](int a, int b) { return a < b; }), best_time(heap, n, costly));
    free(heap);
}
