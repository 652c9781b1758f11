// Boost's d_ary_heap of 4 children, pushed and then emptied.
#include <boost/heap/d_ary_heap.hpp>

#include "probes.h"

int main() {
    return answer_probes([](long *keys, size_t n) {
        boost::heap::d_ary_heap<long, boost::heap::arity<4>, boost::heap::compare<Less>> queue;
        for (size_t i = 0; i < n; i++) queue.push(keys[i]);
        while (!queue.empty()) queue.pop();
    });
}
