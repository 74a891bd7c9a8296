// How many events there were, and when. The histogram covers the first event to the last; its
// buckets are a power of two seconds wide and start at a multiple of that, so that histograms add
// up exactly.
#pragma once

#include <cstddef>
#include <cstdint>

#include "sampling/policy.h"

namespace faultprint {

constexpr size_t kBuckets = 24;

// The finest buckets of which kBuckets reach from one time to another.
struct TimeGrid {
  TimeGrid(Time first, Time last);

  bool operator==(const TimeGrid&) const = default;

  size_t bucket_of(Time time) const;
  int64_t bucket_ms() const { return int64_t{1000} << shift; }

  // A bucket is 2^shift seconds.
  int shift = 0;
  // The first bucket, counted from 1970.
  int64_t start = 0;
  size_t size = 0;
};

struct Occurrences {
  void add(uint64_t events, Time time);

  // Adds to kBuckets `totals`, whose `grid` covers this one's time.
  void add_to(const TimeGrid& grid, uint32_t* totals) const;

  uint64_t count = 0;
  Time first = 0;
  Time last = 0;
  // The last bucket is whatever the others leave of `count`, so most events need not touch these.
  // Null while there are no others. The owner destroys it.
  uint32_t* buckets = nullptr;
};

}  // namespace faultprint
