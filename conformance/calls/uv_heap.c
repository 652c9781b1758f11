/* Driver for libuv's heap, which is a private header in its source. */
#include <stdio.h>
#include <stdlib.h>

#include "heap-inl.h"

struct key {
    struct heap_node node;
    long value;
};

static unsigned long long comparisons;

static int less(const struct heap_node *a, const struct heap_node *b) {
    comparisons++;
    return ((const struct key *)a)->value < ((const struct key *)b)->value;
}

int main(void) {
    size_t n;
    while (scanf("%zu", &n) == 1) {
        struct key *keys = calloc(n + 1, sizeof *keys);
        struct heap heap;
        heap_init(&heap);
        comparisons = 0;
        for (size_t i = 0; i < n; i++) {
            if (!keys || scanf("%ld", &keys[i].value) != 1) return 1;
            heap_insert(&heap, &keys[i].node, less);
        }
        while (heap_min(&heap)) heap_dequeue(&heap, less);
        printf("%llu\n", comparisons);
        free(keys);
    }
    return 0;
}
