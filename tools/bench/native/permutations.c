// Lex permutations of N <= 16, in scalar code. N is a constant, so every loop unrolls and every
// division becomes a multiplication.
#define K N
#define SIZE factorial(N)

static inline unsigned long long factorial(int n) {
  unsigned long long product = 1;
#pragma GCC unroll 16
  for (int i = 2; i <= n; i++) product *= i;
  return product;
}

#include "batch.h"

static void build_tables(void) {}

static inline int64_t rank_of(const uint8_t *item) {
  uint32_t used = 0, all = 0;
  int64_t rank = 0;
#pragma GCC unroll 16
  for (int i = 0; i < N; i++) {
    uint32_t bit = 1u << (item[i] & 31);
    rank = rank * (N - i) + item[i] - __builtin_popcount(used & (bit - 1));
    used |= bit;
    all |= item[i];
  }
  return all < 32 && used == (1u << N) - 1 ? rank : -1;
}

#ifdef __BMI2__
#define ALL_UNUSED 0xffff
static inline uint8_t take_at(uint64_t *mask, int index) {
  uint32_t bit = __builtin_ia32_pdep_si(1u << index, *mask);
  *mask ^= bit;
  return __builtin_ctz(bit);
}
#else
#define ALL_UNUSED 0xfedcba9876543210
static inline uint8_t take_at(uint64_t *nibbles, int index) {
  uint8_t element = (*nibbles >> 4 * index) & 15;
  *nibbles ^= (*nibbles ^ (*nibbles >> 4)) & (~0ull << 4 * index);
  return element;
}
#endif

static inline void unrank_into(uint64_t rank, uint8_t *item) {
  uint64_t unused = ALL_UNUSED;
  // The rank as a fraction of the size: each multiplication by a radix lifts out a digit.
  uint64_t fraction = (int64_t)(((int64_t)rank + 0.5) * (0x1p60 / factorial(N)));
#pragma GCC unroll 16
  for (int i = 0; i < N; i++) {
    fraction = (fraction & ((1ull << 60) - 1)) * (N - i);
    item[i] = take_at(&unused, fraction >> 60);
  }
}
