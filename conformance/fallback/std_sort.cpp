// A driver for `heapworst fallback`, on std::sort. To test another sort, change the last call.
// docs/reference/drivers.md has the protocol.
// It uses C's I/O, so that libc++'s headers suffice without its library.
#include <algorithm>
#include <stdio.h>
#include <stdlib.h>

static unsigned *ranks;  // From 1 for a settled item, and 0 for the others.
static unsigned settled;

static unsigned read_number() {
    unsigned number;
    if (scanf("%u", &number) != 1) exit(1);
    return number;
}

static void read_settled() {
    for (unsigned count = read_number(); count > 0; count--) ranks[read_number()] = ++settled;
}

static bool less(unsigned a, unsigned b) {
    printf("%u %u\n", a, b);
    if (a == b) return false;
    if (ranks[a] || ranks[b]) return !ranks[b] || (ranks[a] && ranks[a] < ranks[b]);
    fflush(stdout);
    bool answer = read_number();
    read_settled();
    return answer;
}

int main() {
    unsigned n = read_number();
    unsigned *items = static_cast<unsigned *>(calloc(n + 1, sizeof(unsigned)));
    ranks = static_cast<unsigned *>(calloc(n + 1, sizeof(unsigned)));
    if (!items || !ranks) return 1;
    read_settled();
    for (unsigned item = 0; item < n; item++) items[item] = item;
    std::sort(items, items + n, [](unsigned a, unsigned b) { return less(a, b); });
}
