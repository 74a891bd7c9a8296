// Finds the few rules that could match a frame without trying the others. A rule is filed under
// three bytes of each of its pattern's alternatives, and a frame is looked up by the three bytes at
// each place where such a literal could stand.
#pragma once

#include <cstdint>

#include "rules/glob.h"
#include "support/arena.h"
#include "support/list.h"

namespace faultprint {

// A set of frames. Indexes wrap around, so in a deep stack it holds more than was put in.
using FrameSet = uint32_t;

constexpr FrameSet frame_bit(size_t index) {
  return FrameSet{1} << index % 32;
}

// What the frames of one stack are looked up by.
class FrameKeys {
 public:
  FrameKeys(size_t frames, Arena& arena);

  // `field` tells apart the fields of a frame.
  void add(Text value, uint8_t field, size_t frame_index, Arena& arena);

 private:
  friend class RuleIndex;

  struct Entry {
    uint32_t key;
    FrameSet frames;
  };

  List<Entry> entries_;
};

class RuleIndex {
 public:
  // False if the glob has an alternative with no literal to file it under.
  static bool can_file(const Glob& glob);

  void file(uint32_t rule, const Glob& glob, uint8_t field, Arena& arena);

  // Adds to `candidates[rule]` the frames that each filed rule could match.
  void look_up(const FrameKeys& keys, FrameSet* candidates) const;

 private:
  struct Entry {
    uint32_t key;
    uint32_t rule;
    const Entry* next;
  };

  const Entry** buckets_ = nullptr;
};

}  // namespace faultprint
