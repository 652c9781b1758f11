/* A driver for `heapworst check`, around libuv's heap, which is a private header in its source. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "heap-inl.h"

/* An entry's ID is its index. No queue gets as many. */
static struct entry {
    struct heap_node node;
    long key;
} entries[100000];

static long comparisons;

static int less(const struct heap_node *a, const struct heap_node *b) {
    comparisons++;
    return ((const struct entry *)a)->key < ((const struct entry *)b)->key;
}

int main(void) {
    struct heap heap;
    char *line = NULL;
    size_t room = 0;
    long id, key;
    heap_init(&heap);
    while (getline(&line, &room, stdin) > 0) {
        char answer[24] = "-";
        comparisons = 0;
        if (!strcmp(line, "new\n")) {
            heap_init(&heap);
        } else if (sscanf(line, "push %ld %ld", &id, &key) == 2) {
            entries[id].key = key;
            heap_insert(&heap, &entries[id].node, less);
        } else if (!strcmp(line, "pop\n")) {
            sprintf(answer, "%td", (struct entry *)heap_min(&heap) - entries);
            heap_dequeue(&heap, less);
        } else if (sscanf(line, "remove %ld", &id) == 1) {
            heap_remove(&heap, &entries[id].node, less);
        } else {
            strcpy(answer, "?");
        }
        printf("%s %ld\n", answer, comparisons);
    }
    free(line);
    return 0;
}
