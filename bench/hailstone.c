// The loops of hailstone.imp, on machine integers.
long answer(long n) {
  long total = 0;
  for (long i = 1; i <= n; i++) {
    for (long x = i; x != 1; total++) {
      if (x % 2 == 0)
        x = x / 2;
      else
        x = 3 * x + 1;
    }
  }
  return total;
}
