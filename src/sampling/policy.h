// Which repeats of one error to keep. The sampler and the issue store both decide by this.
#pragma once

#include <cstdint>

#include "read/node.h"

namespace faultprint {

// Milliseconds since 1970.
using Time = double;

// What is remembered of one error. All zero before its first event.
struct Allowance {
  Time last_seen = 0;
  Time last_kept = 0;
  // Events since the allowance was last restored. At 0, the next event is kept.
  uint32_t streak = 0;
  // Dropped events that no kept event has stood for yet.
  uint32_t pending = 0;
};

class SamplingPolicy {
 public:
  // `options` is the object given to createSampler, which has checked it.
  void configure(const Node& options);

  // Counts one event. Gives its weight if it is to be kept, else 0.
  uint32_t sample(Allowance& allowance, Time now, bool must_keep) const;

  bool has_been_quiet(const Allowance& allowance, Time now) const {
    return now - allowance.last_seen >= quiet_ms_;
  }

 private:
  bool is_due(const Allowance& allowance, Time now) const;

  int32_t threshold_ = 20;
  int32_t interval_ms_ = 60'000;
  int32_t quiet_ms_ = 600'000;
  bool follows_sentry_ = false;
};

}  // namespace faultprint
