#include <stdio.h>

static void band(int n) {
    if (n < 10)
        puts("low");
    if (n >= 10 && n < 20)
        puts("middle");
    if (n >= 20)
        puts("high");
}

static void wrapped(unsigned n) {
    if (n > 5) {
        if (n > -1) puts("never");
        puts("large");
    }
}

int main(void) {
    for (int n = 0; n < 30; n += 10) {
        band(n);
        wrapped(n);
    }
    return 0;
}
