// The records of a store. Statistics belong to a hash, and an issue is a list of hashes, so merging
// and splitting only relink. They are small: 100,000 issues must fit in half of a Worker's memory.
#pragma once

#include <cstdint>

#include "issues/heap.h"
#include "issues/labels.h"
#include "issues/occurrences.h"
#include "sampling/policy.h"
#include "support/arena.h"

namespace faultprint {

struct Embedding;
struct Issue;
struct Sketch;

using IssueId = uint32_t;

// With these, the fullest page of an issue still fits in a stored record.
constexpr size_t kLongestHash = 256;
constexpr size_t kLongestLabel = 512;
constexpr size_t kReleasesPerHash = 5;
constexpr size_t kSamplesPerIssue = 5;

// The values of these three are stored in saved state.
enum class IssueStatus : uint8_t { open, resolved, ignored };
constexpr Text kStatusNames[] = {"open", "resolved", "ignored"};

// How a hash entered the store.
enum class Origin : uint8_t { opened, secondary, shared_hash, similarity };
constexpr Text kOriginNames[] = {"opened", "secondary", "shared-hash", "similarity"};

// What last took a hash from one issue to another.
enum class Move : uint8_t { none, merge, split, similarity };
constexpr Text kMoveNames[] = {"", "merge", "split", "similarity"};

// The known hash that another was joined to.
struct Likeness {
  Text hash;
  // Empty if both are hashes of one event.
  Text model;
  float distance = 0;
};

// A Likeness that is kept.
struct Match {
  Label* hash = nullptr;
  Label* model = nullptr;
  float distance = 0;

  Likeness likeness() const { return {hash->text(), model->text(), distance}; }
};

struct Caption {
  Text title;
  Text culprit;
  // Where the root cause was thrown, if that is not the culprit.
  Text cause;
};

// The events whose primary hash is one hash. Its tail is the caption.
struct Tally {
  Occurrences seen;
  // The first, then the latest; null where there are fewer.
  Label* releases[kReleasesPerHash] = {};
  Match* match = nullptr;
  Sketch* sketch = nullptr;
  uint16_t title_size = 0;
  uint16_t culprit_size = 0;
  uint16_t cause_size = 0;

  Caption caption() const;
};

// A hash as it is kept: lower-case hex takes half the room.
struct PackedHash {
  PackedHash(Text hash, Arena& arena);

  Text bytes;
  bool is_hex = false;
};

// Its tail is the packed hash. In an issue's list, a secondary hash follows the one it came with.
struct HashEntry {
  HashEntry* next = nullptr;
  Issue* issue = nullptr;
  // Null until it is an event's primary hash.
  Tally* tally = nullptr;
  Label* algorithm = nullptr;
  uint16_t size = 0;
  Origin origin = Origin::opened;
  Move move = Move::none;
  bool is_hex = false;
  bool is_changed = true;
  // Only while a split is under way.
  bool is_chosen = false;

  Text bytes() const { return {tail_of<const char>(*this), size}; }
  Text text(Arena& arena) const;
};

// An event as it was given, or as JSON if it was given as a JavaScript value.
struct SampleEvent {
  Text hash;
  Text input;
  Time time = 0;
  bool is_value = false;
};

// A SampleEvent that is kept; its texts are its tail.
struct Sample {
  SampleEvent event;
  Sample* next = nullptr;
};

struct Issue {
  Allowance allowance;
  // An event before this does not undo `resolved`.
  Time resolved_as_of = 0;
  IssueId id = 0;
  // The first always has a tally, which gives the issue its title. Null once merged into another.
  HashEntry* first = nullptr;
  HashEntry* last = nullptr;
  // Once merged, the id stands for whichever issue has this hash.
  Label* merged_hash = nullptr;
  // Oldest first.
  Sample* samples = nullptr;
  // How many records `changes()` last gave it.
  uint32_t stored_pages = 0;
  IssueStatus status = IssueStatus::open;
  bool is_regressed = false;
  // A user merged or split it, so similarity never merges it into another.
  bool is_pinned = false;
  bool must_keep_next = true;
  bool is_changed = true;

  bool is_merged() const { return first == nullptr; }
  // Without the buckets.
  Occurrences totals() const;
};

}  // namespace faultprint
