#include "sampling/policy.h"

namespace faultprint {
namespace {

struct Rate {
  uint32_t bound;
  uint32_t one_in;
};

// By the times an error has been seen, up to the bound.
constexpr Rate kSentryByCount[] = {{50, 1},       {1'000, 2},       {10'000, 10},
                                   {100'000, 50}, {1'000'000, 300}, {10'000'000, 2'000}};
// By the milliseconds since it was last seen, from the bound.
constexpr Rate kSentryBySilence[] = {{3'600'000, 1}, {360'000, 10}, {60'000, 60}};
constexpr uint32_t kSentryRarest = 10'000;

uint32_t sentry_rate_by_count(uint32_t count) {
  for (const Rate& rate : kSentryByCount) {
    if (count <= rate.bound) return rate.one_in;
  }
  return kSentryRarest;
}

uint32_t sentry_rate_by_silence(Time silence) {
  for (const Rate& rate : kSentryBySilence) {
    if (silence >= rate.bound) return rate.one_in;
  }
  return kSentryRarest;
}

}  // namespace

void SamplingPolicy::configure(const Node& options) {
  threshold_ = options.member("threshold").integer(threshold_);
  interval_ms_ = options.member("intervalMs").integer(interval_ms_);
  quiet_ms_ = options.member("quietMs").integer(quiet_ms_);
  follows_sentry_ = equals(options.member("preset").string(), "sentry");
}

bool SamplingPolicy::is_due(const Allowance& allowance, Time now) const {
  if (follows_sentry_) {
    return allowance.streak % sentry_rate_by_count(allowance.streak) == 0 ||
           allowance.streak % sentry_rate_by_silence(now - allowance.last_seen) == 0;
  }
  // N grows by one with every `threshold_` events, so what is kept grows with the logarithm.
  const uint32_t one_in = (allowance.streak - 1) / static_cast<uint32_t>(threshold_) + 1;
  return allowance.pending >= one_in || now - allowance.last_kept >= interval_ms_;
}

uint32_t SamplingPolicy::sample(Allowance& allowance, Time now, bool must_keep) const {
  if (!follows_sentry_ && has_been_quiet(allowance, now)) allowance.streak = 0;
  const bool is_first = allowance.streak == 0;
  ++allowance.streak;
  ++allowance.pending;
  const bool keeps = must_keep || is_first || is_due(allowance, now);
  // An event that arrives late must not turn the clock back.
  if (is_first || now > allowance.last_seen) allowance.last_seen = now;
  if (!keeps) return 0;
  const uint32_t weight = allowance.pending;
  allowance.pending = 0;
  allowance.last_kept = allowance.last_seen;
  return weight;
}

}  // namespace faultprint
