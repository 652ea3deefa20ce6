/* Times FFCx's KERNEL on one element, and prints the seconds, then the matrix.
   `form.c` defines it, with SIZE, `constants` and `coordinates`. */

#include <stdio.h>
#include <string.h>
#include <time.h>

#include "form.c"

enum { ROUNDS = 200, CALLS = 1024 };

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)(time.tv_sec % 100000) + 1e-9 * (double)time.tv_nsec;
}

int main(void) {
    static _Alignas(64) double matrix[SIZE * SIZE];
    /* Through a pointer, as DOLFINx calls it; the compiler could otherwise fold the constant input away. */
    ufcx_tabulate_tensor_float64 *volatile kernel = KERNEL;
    double fastest = 1;
    for (int round = 0; round < ROUNDS; round++) {
        double start = now();
        for (int call = 0; call < CALLS; call++) {
            memset(matrix, 0, sizeof matrix);
            kernel(matrix, NULL, constants, coordinates, NULL, NULL, NULL);
        }
        double each = (now() - start) / CALLS;
        if (each < fastest) fastest = each;
    }
    printf("%.6e\n", fastest);
    for (int entry = 0; entry < SIZE * SIZE; entry++) printf("%.17e\n", matrix[entry]);
}
