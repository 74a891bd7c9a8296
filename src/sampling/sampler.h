// Samples by fingerprint, in a table of fixed size. Enter here.
#pragma once

#include <cstdint>
#include <memory>

#include "sampling/policy.h"
#include "support/text.h"

namespace faultprint {

class Sampler {
 public:
  // `options` is the object given to createSampler. Call it once, before anything else.
  void configure(const Node& options);

  // Counts one event. Gives its weight if it is to be kept, else 0.
  uint32_t sample(Text hash, Time now, bool must_keep);

  // Dropped events of one fingerprint that no kept event has stood for yet.
  uint32_t pending(Text hash);
  // The same for all fingerprints, forgotten ones included.
  uint64_t total_pending() const { return total_pending_; }

 private:
  struct Entry {
    // 0 in a place that was never used.
    uint64_t key = 0;
    Allowance allowance;
  };

  Entry* place_for(uint64_t key, Time now);
  uint64_t worth(const Allowance& allowance, Time now) const;

  SamplingPolicy policy_;
  std::unique_ptr<Entry[]> entries_;
  uint32_t capacity_ = 0;
  uint64_t total_pending_ = 0;
};

}  // namespace faultprint
