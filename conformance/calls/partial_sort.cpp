// std::partial_sort. Its argument is K.
#include <algorithm>

#include "probes.h"

int main(int, char **argv) {
    return answer_probes([k = size_t(atol(argv[1]))](long *keys, size_t n) {
        std::partial_sort(keys, keys + std::min(n, k), keys + n, Less());
    });
}
