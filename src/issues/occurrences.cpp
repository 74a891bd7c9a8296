#include "issues/occurrences.h"

#include <algorithm>
#include <cmath>

#include "issues/heap.h"

namespace faultprint {
namespace {

int64_t second_of(Time time) {
  return static_cast<int64_t>(std::floor(time / 1000));
}

void add_saturating(uint32_t& bucket, uint64_t events) {
  bucket = static_cast<uint32_t>(std::min<uint64_t>(bucket + events, UINT32_MAX));
}

}  // namespace

TimeGrid::TimeGrid(Time first, Time last) {
  // With fewer than 2^5 buckets, no finer grid can reach.
  constexpr int kBucketBits = 5;
  static_assert(kBuckets <= 1 << kBucketBits);
  const int64_t first_second = second_of(first);
  const int64_t last_second = second_of(last);
  const int span_bits = 64 - __builtin_clzll((last_second - first_second) | 1);
  shift = std::max(0, span_bits - kBucketBits);
  while ((last_second >> shift) - (first_second >> shift) >= static_cast<int64_t>(kBuckets)) {
    ++shift;
  }
  start = first_second >> shift;
  size = static_cast<size_t>((last_second >> shift) - start + 1);
}

size_t TimeGrid::bucket_of(Time time) const {
  return static_cast<size_t>((second_of(time) >> shift) - start);
}

void Occurrences::add_to(const TimeGrid& grid, uint32_t* totals) const {
  const TimeGrid own(first, last);
  uint64_t rest = count;
  for (size_t i = 0; i + 1 < own.size; ++i) {
    const int64_t bucket = (own.start + static_cast<int64_t>(i)) >> (grid.shift - own.shift);
    add_saturating(totals[bucket - grid.start], buckets[i]);
    rest -= std::min<uint64_t>(rest, buckets[i]);
  }
  add_saturating(totals[grid.bucket_of(last)], rest);
}

void Occurrences::add(uint64_t events, Time time) {
  if (count == 0) first = last = time;
  const TimeGrid old(first, last);
  const TimeGrid grid(std::min(first, time), std::max(last, time));
  if (grid != old) {
    uint32_t regrouped[kBuckets] = {};
    add_to(grid, regrouped);
    if (buckets == nullptr) buckets = static_cast<uint32_t*>(allocate(sizeof(regrouped)));
    std::memcpy(buckets, regrouped, sizeof(regrouped));
  }
  const size_t bucket = grid.bucket_of(time);
  if (bucket + 1 < grid.size) add_saturating(buckets[bucket], events);
  count += events;
  first = std::min(first, time);
  last = std::max(last, time);
}

}  // namespace faultprint
