// std::priority_queue, pushed and then emptied. libc++'s vector would need its library.
#include <queue>

#include "probes.h"

struct Stack {
    using value_type = long;
    using reference = long &;
    using const_reference = const long &;
    using size_type = size_t;
    long *first, *last;
    long *begin() { return first; }
    long *end() { return last; }
    bool empty() const { return first == last; }
    void push_back(long key) { *last++ = key; }
    void pop_back() { --last; }
};

int main() {
    return answer_probes([](long *keys, size_t n) {
        std::priority_queue<long, Stack, Less> queue(Less(), Stack{keys, keys});
        for (size_t i = 0; i < n; i++) queue.push(long{keys[i]});
        while (!queue.empty()) queue.pop();
    });
}
