// What similarity and clusters remember of an event: its innermost frames and the words of its
// message, each as 32 bits. These are stored in saved state.
#pragma once

#include <cstdint>
#include <span>

#include "issues/heap.h"

namespace faultprint {

struct Embedding;
struct HashEntry;

constexpr size_t kMostFrames = 8;
constexpr size_t kMostWords = 64;

struct FrameMark {
  // 0 if it has no name.
  uint32_t function : 14;
  uint32_t file : 10;
  // 0 if the line says nothing.
  uint32_t line : 8;

  uint32_t identity() const { return function | file << 14; }
};

enum class WordKind : uint32_t {
  // It says which error this is: an outcome, a negation or a key.
  fixed,
  // So does a status or an error's number.
  code,
  // Data that masking saw.
  mask,
  // A word that messages are made of.
  common,
  // Any other word, which may be somebody's name.
  plain,
  // A name with dots or digits in it, or a part of one.
  compound,
  // It looks like a name in the program, and so is never learned as a variable.
  identifier,
};

struct WordMark {
  uint32_t hash : 26;
  WordKind kind : 3;
  // It stands where messages put a value, such as after "user" or "=".
  uint32_t is_placed : 1;
  uint32_t is_quoted : 1;
  // Other words were seen in its place: the sketch is a learned template.
  uint32_t is_variable : 1;
};

static_assert(sizeof(FrameMark) == sizeof(uint32_t) && sizeof(WordMark) == sizeof(uint32_t));

// Its tail is the frames, innermost first, and then the words.
struct Sketch {
  enum Trait : uint8_t {
    is_exception = 1,
    // Inlining and missing symbols take frames out of a native stack at random.
    is_native = 2,
    // The frames are the application's, and the first has a name.
    is_located = 4,
    // Later events are compared with it.
    is_indexed = 8,
  };

  HashEntry* owner = nullptr;
  Embedding* embedding = nullptr;
  // The types of the exception and its causes.
  uint32_t types = 0;
  // The exceptions other than the root cause, whose frames and words these are.
  uint32_t wrappers = 0;
  // All that the primary hash is made of, but for the words.
  uint32_t scope = 0;
  uint8_t frame_count = 0;
  uint8_t word_count = 0;
  uint8_t traits = 0;

  bool has(Trait trait) const { return (traits & trait) != 0; }
  size_t tail_bytes() const { return (frame_count + word_count) * sizeof(uint32_t); }

  std::span<const FrameMark> frames() const {
    return {tail_of<const FrameMark>(*this), frame_count};
  }
  std::span<const WordMark> words() const {
    return {tail_of<const WordMark>(*this) + frame_count, word_count};
  }
  std::span<WordMark> words() { return {tail_of<WordMark>(*this) + frame_count, word_count}; }
};

constexpr size_t kLargestSketch = sizeof(Sketch) + (kMostFrames + kMostWords) * sizeof(uint32_t);

// Why an event was not joined to a similar issue. Those from `no_candidate` on are in the order of
// how close a candidate came.
enum class Refusal : uint8_t {
  none,
  disabled,
  custom_fingerprint,
  unsupported_platform,
  no_stack,
  too_large,
  no_candidate,
  different_type,
  different_message,
  different_frames,
  too_distant,
  too_little_evidence,
};

constexpr Text kRefusalNames[] = {"",
                                  "disabled",
                                  "custom-fingerprint",
                                  "unsupported-platform",
                                  "no-stack",
                                  "too-large",
                                  "no-candidate",
                                  "different-type",
                                  "different-message",
                                  "different-frames",
                                  "too-distant",
                                  "too-little-evidence"};

// An issue that an event may belong to.
struct Neighbor {
  Sketch* sketch = nullptr;
  float distance = 0;
};

}  // namespace faultprint
