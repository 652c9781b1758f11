/* Driver for GSL's gsl_heapsort (with -DGSL) or libbsd's heapsort. */
#include <stdio.h>
#include <stdlib.h>
#ifdef GSL
#include <gsl/gsl_heapsort.h>
#define heapsort gsl_heapsort
#else
#include <bsd/stdlib.h>
#endif

static unsigned long long comparisons;

static int compare(const void *left, const void *right) {
    long a = *(const long *)left, b = *(const long *)right;
    comparisons++;
    return (a > b) - (a < b);
}

int main(void) {
    size_t n;
    while (scanf("%zu", &n) == 1) {
        long *keys = calloc(n + 1, sizeof *keys);
        for (size_t i = 0; i < n; i++)
            if (!keys || scanf("%ld", &keys[i]) != 1) return 1;
        comparisons = 0;
        heapsort(keys, n, sizeof *keys, compare);
        printf("%llu\n", comparisons);
        free(keys);
    }
    return 0;
}
