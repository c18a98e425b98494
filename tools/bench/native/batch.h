// A batch of items of K bytes and ranks as doubles, checked as Enumerant checks them.
// The including file defines SIZE and both directions; -DRANK or -DUNRANK picks one.
#include "baseline.h"

static void build_tables(void);
static inline int64_t rank_of(const uint8_t *item);
static inline void unrank_into(uint64_t rank, uint8_t *item);

static size_t count;

static void prepare(void) {
  build_tables();
#ifdef RANK
  count = input_bytes / K;
  output_bytes = count * sizeof(double);
#else
  count = input_bytes / sizeof(double);
  output_bytes = count * K;
#endif
}

static void work(void) {
#ifdef RANK
  const uint8_t *restrict items = input;
  double *restrict ranks = output;
  for (size_t i = 0, end = count; i < end; i++) {
    int64_t rank = rank_of(items + i * K);
    if (rank < 0) exit(1);
    ranks[i] = rank;
  }
#else
  const double *restrict ranks = input;
  uint8_t *restrict items = output;
  const double size = SIZE;
  for (size_t i = 0, end = count; i < end; i++) {
    if (!(ranks[i] >= 0 && ranks[i] < size) || (int64_t)ranks[i] != ranks[i]) exit(1);
    unrank_into((int64_t)ranks[i], items + i * K);
  }
#endif
}
