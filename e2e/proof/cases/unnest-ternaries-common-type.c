#include <stdio.h>
static const char *band(int age) {
  return age > 64 ? "senior" : age > 17 ? "adult" : age > 12 ? "teen" : "child";
}
static long widened(int age, unsigned count) {
  return age > 640000 ? count : age > 170000 ? count + 1 : -1;
}
int main(void) {
  printf("%s %s %ld\n", band(3), band(30), widened(1, 2));
  return 0;
}
