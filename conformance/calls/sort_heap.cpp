// std::sort_heap, on keys that are a heap already.
#include <algorithm>

#include "probes.h"

int main() {
    return answer_probes([](long *keys, size_t n) { std::sort_heap(keys, keys + n, Less()); });
}
