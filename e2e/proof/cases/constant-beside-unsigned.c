#include <stdio.h>

static void report(unsigned stock, int change) {
    if (stock - 12 > 100) {
        puts("wrapped or plenty");
    }
    if (change - 12 < 0) {
        puts("short");
    }
    long left = change - 12;
    unsigned rest = stock - 12;
    printf("%ld %u\n", left, rest);
}

int main(void) {
    report(3, 5);
    report(40, 20);
    return 0;
}
