#include <stdint.h>

#define HEAPWORST_LEN 12

const uint32_t heapworst_keys[12] = {
6, 9, 1, 11, 5, 2, 3, 12, 8, 10,
4, 7
};
