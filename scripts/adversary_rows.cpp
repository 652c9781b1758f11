// The codes of results.py's table for `heapworst adversary`, as one driver. Its argument names the code.
#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <map>
#include <numeric>
#include <string>
#include <vector>

using Items = std::vector<size_t>;

static Items ranks;  // From 1 for a settled item, and 0 for the others.
static size_t settled;

static size_t read_number() {
    size_t number;
    if (scanf("%zu", &number) != 1) exit(0);
    return number;
}

static void read_settled() {
    for (size_t count = read_number(); count > 0; count--) ranks[read_number()] = ++settled;
}

static bool less(size_t a, size_t b) {
    printf("%zu %zu\n", a, b);
    if (a == b) return false;
    if (ranks[a] || ranks[b]) return !ranks[b] || (ranks[a] && ranks[a] < ranks[b]);
    fflush(stdout);
    bool answer = read_number();
    read_settled();
    return answer;
}

// Builds a heap from the last node back, and then empties it.
static void sort_by(void (*sink)(Items &, size_t node, size_t end), Items &heap) {
    for (size_t node = heap.size(); node-- > 0;) sink(heap, node, heap.size());
    for (size_t end = heap.size(); end-- > 1;) {
        std::swap(heap[0], heap[end]);
        sink(heap, 0, end);
    }
}

static void sink_classic(Items &heap, size_t node, size_t end) {
    for (size_t child = 2 * node + 1; child < end; node = child, child = 2 * node + 1) {
        if (child + 1 < end && less(heap[child], heap[child + 1])) child++;
        if (!less(heap[node], heap[child])) return;
        std::swap(heap[node], heap[child]);
    }
}

// The trickle-down of Atkinson, Sack, Santoro and Strothotte. The root's level holds minima.
static void sink_min_max(Items &heap, size_t node, size_t end) {
    bool wants_least = true;
    for (size_t above = node; above > 0; above = (above - 1) / 2) wants_least = !wants_least;
    auto beats = [&](size_t a, size_t b) { return wants_least ? less(heap[a], heap[b]) : less(heap[b], heap[a]); };
    while (2 * node + 1 < end) {
        size_t best = 2 * node + 1, first_grandchild = 4 * node + 3;
        if (best + 1 < end && beats(best + 1, best)) best++;
        for (size_t other = first_grandchild; other < std::min(first_grandchild + 4, end); other++)
            if (beats(other, best)) best = other;
        if (!beats(best, node)) return;
        std::swap(heap[best], heap[node]);
        if (best < first_grandchild) return;
        if (size_t parent = (best - 1) / 2; beats(parent, best)) std::swap(heap[parent], heap[best]);
        node = best;
    }
}

// Dutton's weak heapsort. A node's left child is 2 * node + is_flipped[node].
static void weak_heapsort(Items &heap) {
    Items is_flipped(heap.size());
    auto join = [&](size_t ancestor, size_t node) {
        if (!less(heap[ancestor], heap[node])) return;
        std::swap(heap[ancestor], heap[node]);
        is_flipped[node] ^= 1;
    };
    for (size_t node = heap.size(); node-- > 1;) {
        size_t top = node;
        while (top % 2 == is_flipped[top / 2]) top /= 2;
        join(top / 2, node);
    }
    for (size_t end = heap.size(); end-- > 2;) {
        std::swap(heap[0], heap[end]);
        size_t node = 1;
        while (2 * node + is_flipped[node] < end) node = 2 * node + is_flipped[node];
        for (; node > 0; node /= 2) join(0, node);
    }
}

// Pushes every item, and then pops by two passes, of which the first starts at the newest child.
static void pairing_heap(Items &items) {
    std::vector<Items> children(items.size());
    auto meld = [&](size_t winner, size_t loser) {
        if (less(loser, winner)) std::swap(winner, loser);
        children[winner].push_back(loser);
        return winner;
    };
    size_t root = std::accumulate(items.begin() + 1, items.end(), items[0], meld);
    while (!children[root].empty()) {
        Items left = std::move(children[root]), pairs;
        for (; left.size() > 1; left.resize(left.size() - 2)) pairs.push_back(meld(left.back(), left.rbegin()[1]));
        pairs.insert(pairs.end(), left.begin(), left.end());
        auto onto_the_rest = [&](size_t rest, size_t pair) { return meld(pair, rest); };
        root = std::accumulate(pairs.rbegin() + 1, pairs.rend(), pairs.back(), onto_the_rest);
    }
}

int main(int, char **argv) {
    const std::map<std::string, void (*)(Items &)> codes = {
        {"heapsort", [](Items &a) { sort_by(sink_classic, a); }},
        {"sort_heap", [](Items &a) { make_heap(a.begin(), a.end(), less), sort_heap(a.begin(), a.end(), less); }},
        {"partial_sort", [](Items &a) { partial_sort(a.begin(), a.begin() + 20, a.end(), less); }},
        {"sort", [](Items &a) { sort(a.begin(), a.end(), less); }},
        {"nth_element", [](Items &a) { nth_element(a.begin(), a.begin() + a.size() / 2, a.end(), less); }},
        {"stable_sort", [](Items &a) { stable_sort(a.begin(), a.end(), less); }},
        {"weak", weak_heapsort},
        {"min-max", [](Items &a) { sort_by(sink_min_max, a); }},
        {"pairing", pairing_heap},
    };
    for (;;) {
        Items items(read_number());
        std::iota(items.begin(), items.end(), 0);
        ranks.assign(items.size(), settled = 0);
        read_settled();
        codes.at(argv[1])(items);
        puts("done"), fflush(stdout);
    }
}
