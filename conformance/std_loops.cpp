// Driver for the loops that pop and push. Its arguments are one of these:
//   ranges K             std::ranges::partial_sort
//   pop-push K           top-k on a std::priority_queue
//   push-pop K           the same, without a test against the root
//   merge, merge by-run  a merge of ascending runs on one, whose ties the runs' numbers may break
#include <algorithm>
#include <iostream>
#include <queue>
#include <string>
#include <vector>

static unsigned long long comparisons;

struct Less {
    bool operator()(long a, long b) const { return ++comparisons, a < b; }
};

static std::vector<long> read_keys(size_t n) {
    std::vector<long> keys(n);
    for (long &key : keys) std::cin >> key;
    return keys;
}

static void keep(std::vector<long> keys, const std::string &way, size_t k) {
    if (way == "ranges") {
        std::ranges::partial_sort(keys, keys.begin() + std::min(k, keys.size()), Less());
        return;
    }
    std::priority_queue<long, std::vector<long>, Less> queue;
    for (long key : keys) {
        if (queue.size() < k || way == "push-pop") {
            queue.push(key);
            if (queue.size() > k) queue.pop();
        } else if (Less()(key, queue.top())) {
            queue.pop();
            queue.push(key);
        }
    }
    while (!queue.empty()) queue.pop();
}

static void merge(size_t k, bool by_run) {
    struct Head {
        long key;
        size_t run, at;
    };
    auto later = [by_run](const Head &a, const Head &b) {
        return Less()(b.key, a.key) || (by_run && a.key == b.key && b.run < a.run);
    };
    std::priority_queue<Head, std::vector<Head>, decltype(later)> queue(later);
    std::vector<std::vector<long>> runs;
    for (size_t n; runs.size() < k && std::cin >> n;) {
        runs.push_back(read_keys(n));
        queue.push({runs.back().at(0), runs.size() - 1, 0});
    }
    while (!queue.empty()) {
        auto [key, run, at] = queue.top();
        queue.pop();
        if (at + 1 < runs[run].size()) queue.push({runs[run][at + 1], run, at + 1});
    }
}

int main(int argc, char **argv) {
    std::vector<std::string> words(argv + 1, argv + argc);
    std::ios::sync_with_stdio(false);
    for (size_t n; std::cin >> n; comparisons = 0) {
        if (words.at(0) == "merge") merge(n, words.size() > 1);
        else keep(read_keys(n), words.at(0), std::stoul(words.at(1)));
        std::cout << comparisons << '\n';
    }
}
