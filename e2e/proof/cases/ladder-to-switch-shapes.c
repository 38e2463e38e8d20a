#include <stdio.h>

static int apply(char sign, int a, int b) {
    if (sign == '+') {
        a += b;
    } else if (sign == '-') {
        int gap = a - b;
        a = gap;
    } else if (sign == '*') {
        return a * b;
    } else {
        puts("what");
    }
    return a;
}

int main(void) {
    printf("%d %d %d\n", apply('-', 5, 2), apply('*', 5, 2), apply('?', 5, 2));
    return 0;
}
