/* Runs a script on libuv's heap. test_scripts.py describes the input and the output. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "heap-inl.h"

struct key {
    struct heap_node node;
    long value, label;
};

static unsigned long comparisons;

static int less(const struct heap_node *a, const struct heap_node *b) {
    comparisons++;
    return ((const struct key *)a)->value < ((const struct key *)b)->value;
}

/* The heap is a tree of pointers. Its node at a position from 1 is the one that an array would have. */
static struct key *at(const struct heap *heap, unsigned position) {
    if (position == 1) return (struct key *)heap->min;
    struct heap_node *parent = &at(heap, position / 2)->node;
    return (struct key *)(position % 2 ? parent->right : parent->left);
}

int main(void) {
    struct heap heap;
    char verb[16];
    heap_init(&heap);
    while (scanf("%15s", verb) == 1) {
        comparisons = 0;
        if (!strcmp(verb, "push")) {
            struct key *key = malloc(sizeof *key);
            if (!key || scanf("%ld %ld", &key->value, &key->label) != 2) return 1;
            heap_insert(&heap, &key->node, less);
        } else if (!strcmp(verb, "pop")) {
            heap_dequeue(&heap, less);
        } else {
            long value;
            unsigned position = 1;
            if (strcmp(verb, "remove") || scanf("%ld", &value) != 1) return 1;
            while (at(&heap, position)->value != value) position++;
            heap_remove(&heap, &at(&heap, position)->node, less);
        }
        printf("%lu", comparisons);
        for (unsigned position = 1; position <= heap.nelts; position++)
            printf(" %ld:%ld", at(&heap, position)->value, at(&heap, position)->label);
        puts("");
    }
    return 0;
}
