// The entry point.
#include <stdio.h>

int main(void) {
  fputs("lambdac: error: no stage is linked yet\n", stderr);
  return 1;
}
