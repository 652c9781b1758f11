// A driver for `heapworst adversary` and `fallback`. To test other code, change the call of std::sort.
// It uses C's library, so that libc++'s headers suffice without its own.
#include <algorithm>
#include <stdio.h>
#include <stdlib.h>

static unsigned *ranks;  // From 1 for a settled item, and 0 for the others.
static unsigned settled;

static unsigned read_number() {
    unsigned number;
    if (scanf("%u", &number) != 1) exit(0);  // The input has ended.
    return number;
}

static void read_settled() {
    for (unsigned count = read_number(); count > 0; count--) ranks[read_number()] = ++settled;
}

static bool is_less(unsigned a, unsigned b) {
    printf("%u %u\n", a, b);
    if (a == b) return false;
    if (ranks[a] || ranks[b]) return !ranks[b] || (ranks[a] && ranks[a] < ranks[b]);
    fflush(stdout);
    bool answer = read_number();
    read_settled();
    return answer;
}

int main() {
    for (;;) {
        unsigned n = read_number();
        unsigned *items = static_cast<unsigned *>(calloc(2 * n + 1, sizeof(unsigned)));
        if (!items) return 1;
        ranks = items + n, settled = 0;
        read_settled();
        for (unsigned item = 0; item < n; item++) items[item] = item;
        std::sort(items, items + n, [](unsigned a, unsigned b) { return is_less(a, b); });
        puts("done"), fflush(stdout), free(items);
    }
}
