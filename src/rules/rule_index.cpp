#include "rules/rule_index.h"

#include <cstring>

#include "support/bytes.h"
#include "support/slashes.h"

namespace faultprint {
namespace {

constexpr size_t kKeyBytes = 3;
constexpr size_t kBucketBits = 8;
constexpr size_t kBuckets = size_t{1} << kBucketBits;
constexpr uint8_t kAtEnd = 0x80;

// The same in any case. `text` has at least kKeyBytes.
inline uint32_t key_at(const char* text, uint8_t field) {
  constexpr uint32_t kCaseBits = 0x202020;
  const uint32_t bytes = load_word<uint16_t>(text) | load_word<uint8_t>(text + 2) << 16;
  return bytes | kCaseBits | uint32_t{field} << 24;
}

inline uint32_t key_at_end(Text text, uint8_t field) {
  return key_at(text.data() + (text.size() - kKeyBytes), field | kAtEnd);
}

bool is_ending(const GlobClue& clue) {
  return clue.start == GlobClue::Start::anywhere;
}

constexpr size_t bucket_of(uint32_t key) {
  return key * 0x9E3779B1U >> (32 - kBucketBits);
}

}  // namespace

FrameKeys::FrameKeys(size_t frames, Arena& arena) {
  constexpr size_t kUsualKeysOfFrame = 12;
  entries_.reserve(arena, frames * kUsualKeysOfFrame);
}

void FrameKeys::add(Text value, uint8_t field, size_t frame_index, Arena& arena) {
  if (value.size() < kKeyBytes) return;
  const FrameSet frames = frame_bit(frame_index);
  entries_.push(arena, {key_at(value.data(), field), frames});
  entries_.push(arena, {key_at_end(value, field), frames});
  for_each_slash(drop_last(value, kKeyBytes), [&](size_t slash) {
    entries_.push(arena, {key_at(value.data() + slash + 1, field), frames});
  });
}

bool RuleIndex::can_file(const Glob& glob) {
  for (const GlobClue& clue : glob.clues()) {
    if (is_ending(clue) && clue.rest != GlobClue::Rest::nothing) return false;
    if (clue.literal.size() < kKeyBytes) return false;
    // In a path it would stand for a backslash too, which has another key.
    const size_t start = is_ending(clue) ? clue.literal.size() - kKeyBytes : 0;
    if (contains(slice(clue.literal, start, start + kKeyBytes), '/')) return false;
  }
  return true;
}

void RuleIndex::file(uint32_t rule, const Glob& glob, uint8_t field, Arena& arena) {
  if (buckets_ == nullptr) {
    const Entry** buckets = arena.array<const Entry*>(kBuckets);
    std::memset(static_cast<void*>(buckets), 0, kBuckets * sizeof(Entry*));
    buckets_ = buckets;
  }
  for (const GlobClue& clue : glob.clues()) {
    const uint32_t key =
        is_ending(clue) ? key_at_end(clue.literal, field) : key_at(clue.literal.data(), field);
    const Entry*& bucket = buckets_[bucket_of(key)];
    bucket = &arena.make(Entry{key, rule, bucket});
  }
}

void RuleIndex::look_up(const FrameKeys& keys, FrameSet* candidates) const {
  if (buckets_ == nullptr) return;
  for (const FrameKeys::Entry& wanted : keys.entries_) {
    for (const Entry* entry = buckets_[bucket_of(wanted.key)]; entry != nullptr;
         entry = entry->next) {
      if (entry->key == wanted.key) candidates[entry->rule] |= wanted.frames;
    }
  }
}

}  // namespace faultprint
