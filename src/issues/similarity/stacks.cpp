#include "issues/similarity/stacks.h"

#include <algorithm>

#include "issues/similarity/templates.h"

namespace faultprint {
namespace {

using FrameMarks = std::span<const FrameMark>;

constexpr float kGreatestDistance = 0.19F;
// Each frame weighs this much of the one that it called.
constexpr float kDecay = 0.75F;
// A frame that one stack merely lacks is weak evidence, and weaker still past that stack's end.
constexpr float kWeightOfMissing = 0.3F;
constexpr float kWeightPastEnd = 0.1F;
// Stacks that part for good may have been unwound wrongly from there on.
constexpr float kWeightOfParting = 0.5F;
// Counted against every pair, so that agreeing on a few common frames is not enough.
constexpr float kDoubt = 0.1F;
constexpr float kWeightOfMessage = 0.5F;

constexpr size_t kFewestShared = 4;

struct Alignment {
  float shared_weight = 0;
  float differing_weight = kDoubt;
  size_t shared_names = 0;
  // Frames that only one stack has, and frames that were renamed or moved.
  size_t missing = 0;
  size_t edited = 0;
  // How many frames agree before each stack first has one of its own.
  size_t first_conflict = kMostFrames;
};

// Two functions cannot be on one line of a file, and namesakes are seldom on the same line.
bool is_renamed_or_moved(const FrameMark& left, const FrameMark& right) {
  if (left.line == 0 || left.line != right.line) return false;
  return left.file == right.file || (left.function != 0 && left.function == right.function);
}

// The fewest frames to pass over on each side to reach one in common. False if there is none.
bool find_common(FrameMarks left, FrameMarks right, size_t& left_size, size_t& right_size) {
  left_size = left.size();
  right_size = right.size();
  for (size_t i = 0; i < left.size(); ++i) {
    for (size_t j = 0; j < right.size() && i + j < left_size + right_size; ++j) {
      if (left[i].identity() != right[j].identity()) continue;
      left_size = i;
      right_size = j;
    }
  }
  return left_size < left.size();
}

float weight_of(FrameMarks frames, float position_weight, const SimilarityIndex& index) {
  float weight = 0;
  for (const FrameMark& frame : frames) {
    weight += position_weight * index.rarity(frame);
    position_weight *= kDecay;
  }
  return weight;
}

void note_conflict(FrameMarks left, FrameMarks right, size_t depth, Alignment& alignment) {
  const bool is_edit = left.size() == right.size() &&
                       std::equal(left.begin(), left.end(), right.begin(), is_renamed_or_moved);
  if (is_edit) {
    alignment.edited += left.size();
  } else {
    alignment.first_conflict = std::min(alignment.first_conflict, depth);
  }
}

Alignment align(FrameMarks left, FrameMarks right, const SimilarityIndex& index) {
  Alignment alignment;
  float position_weight = 1;
  for (size_t depth = 0;; ++depth) {
    size_t left_size = 0;
    size_t right_size = 0;
    const bool has_common = find_common(left, right, left_size, right_size);
    float weight = weight_of(left.first(left_size), position_weight, index) +
                   weight_of(right.first(right_size), position_weight, index);
    if (left_size > 0 && right_size > 0) {
      const size_t edited_before = alignment.edited;
      note_conflict(left.first(left_size), right.first(right_size), depth, alignment);
      if (alignment.edited > edited_before) weight *= kWeightOfMissing;
      if (!has_common) weight *= kWeightOfParting;
    } else {
      weight *= has_common ? kWeightOfMissing : kWeightPastEnd;
      alignment.missing += has_common ? left_size + right_size : 0;
    }
    alignment.differing_weight += weight;
    if (!has_common) return alignment;
    for (size_t i = 0; i < std::min(left_size, right_size); ++i) {
      position_weight *= kDecay;
    }
    alignment.shared_weight += 2 * position_weight * index.rarity(left[left_size]);
    alignment.shared_names += left[left_size].function != 0 ? 1 : 0;
    position_weight *= kDecay;
    left = left.subspan(left_size + 1);
    right = right.subspan(right_size + 1);
  }
}

// Another function crashed, or the same one for another caller. Further out, callers may differ in
// a crash that has no message: one fault in memory shows along many paths.
Refusal judge_native(const Alignment& alignment, const Sketch& event) {
  constexpr size_t kAgreeingInBareCrash = 2;
  const size_t must_agree = event.word_count == 0 ? kAgreeingInBareCrash : kMostFrames;
  if (alignment.first_conflict < must_agree) return Refusal::different_frames;
  return alignment.shared_names == 0 ? Refusal::too_little_evidence : Refusal::none;
}

// Other runtimes list every call, so a difference needs an explanation: a function was renamed or
// moved, or one was put in between. Only an equal message tells the last from another bug nearby.
Refusal judge_exact(const Alignment& alignment, const Sketch& event, const Sketch& other) {
  const size_t most_missing = event.word_count > 0 ? 1 : 0;
  const bool is_unexplained =
      alignment.missing + alignment.edited == 0 && event.scope != other.scope;
  if (alignment.first_conflict < kMostFrames || alignment.missing > most_missing ||
      is_unexplained) {
    return Refusal::different_frames;
  }
  return alignment.shared_names < kFewestShared ? Refusal::too_little_evidence : Refusal::none;
}

Refusal measure(const Sketch& event, const Sketch& other, const SimilarityIndex& index,
                float& distance) {
  const bool is_native = event.has(Sketch::is_native);
  if (event.types != other.types) return Refusal::different_type;
  const float words_apart = message_distance(event, other);
  if (words_apart < 0) return Refusal::different_message;
  if (event.wrappers != other.wrappers || is_native != other.has(Sketch::is_native)) {
    return Refusal::different_frames;
  }
  Alignment alignment = align(event.frames(), other.frames(), index);
  if (event.word_count > 0) {
    // A native crash's message names only the signal.
    alignment.shared_weight += is_native ? 0 : kWeightOfMessage * (1 - words_apart);
    alignment.differing_weight += kWeightOfMessage * words_apart;
  }
  distance = alignment.differing_weight / (alignment.differing_weight + alignment.shared_weight);
  const Refusal refusal =
      is_native ? judge_native(alignment, event) : judge_exact(alignment, event, other);
  if (refusal != Refusal::none) return refusal;
  return distance > kGreatestDistance ? Refusal::too_distant : Refusal::none;
}

}  // namespace

Neighbor nearest_stack(const Sketch& event, const List<Sketch*>& candidates,
                       const SimilarityIndex& index, Refusal& refusal) {
  Neighbor nearest;
  for (Sketch* other : candidates) {
    float distance = 0;
    const Refusal reason = measure(event, *other, index, distance);
    refusal = std::max(refusal, reason);
    if (reason != Refusal::none) continue;
    if (nearest.sketch == nullptr || distance < nearest.distance) nearest = {other, distance};
  }
  return nearest;
}

}  // namespace faultprint
