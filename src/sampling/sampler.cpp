#include "sampling/sampler.h"

#include "support/murmur3.h"

namespace faultprint {
namespace {

constexpr int32_t kDefaultCapacity = 8192;
// A fingerprint lives in one of this many places in a row.
constexpr uint32_t kPlaces = 32;
constexpr uint64_t kMustStay = UINT64_MAX;

uint64_t key_of(Text hash) {
  return murmur3(hash).low | uint64_t{1} << 63;
}

}  // namespace

void Sampler::configure(const Node& options) {
  policy_.configure(options);
  capacity_ = options.member("maxFingerprints").integer(kDefaultCapacity);
  entries_ = std::make_unique<Entry[]>(capacity_);
}

// What forgetting an error would cost. Those seen once go first, so a flood of distinct errors
// leaves the busy ones alone, and one that is owed weight stays for as long as it is active.
uint64_t Sampler::worth(const Allowance& allowance, Time now) const {
  if (policy_.has_been_quiet(allowance, now)) return uint64_t{allowance.pending} << 32;
  return allowance.pending > 0 ? kMustStay : allowance.streak;
}

// The key's own entry, else the one to give it; null if none can be spared.
Sampler::Entry* Sampler::place_for(uint64_t key, Time now) {
  Entry* cheapest = nullptr;
  uint64_t least_worth = kMustStay;
  for (uint32_t step = 0; step < kPlaces; ++step) {
    Entry& entry = entries_[(static_cast<uint32_t>(key) + step) % capacity_];
    if (entry.key == key || entry.key == 0) return &entry;
    const uint64_t entry_worth = worth(entry.allowance, now);
    if (entry_worth >= least_worth) continue;
    cheapest = &entry;
    least_worth = entry_worth;
  }
  return cheapest;
}

uint32_t Sampler::sample(Text hash, Time now, bool must_keep) {
  const uint64_t key = key_of(hash);
  Entry* entry = place_for(key, now);
  if (entry == nullptr) return 1;
  if (entry->key != key) *entry = {key};
  const uint32_t weight = policy_.sample(entry->allowance, now, must_keep);
  total_pending_ = total_pending_ + 1 - weight;
  return weight;
}

uint32_t Sampler::pending(Text hash) {
  const uint64_t key = key_of(hash);
  const Entry* entry = place_for(key, 0);
  return entry != nullptr && entry->key == key ? entry->allowance.pending : 0;
}

}  // namespace faultprint
