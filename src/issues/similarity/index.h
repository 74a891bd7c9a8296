// Finds the few sketches worth comparing with an event, without looking at every issue. A sketch is
// listed under a few keys, and a key keeps only its latest sketches: one that many share says
// little, and the event's other keys still find its issue.
#pragma once

#include "issues/similarity/embedding.h"
#include "issues/similarity/sketch.h"
#include "issues/table.h"
#include "support/list.h"

namespace faultprint {

constexpr size_t kMostKeys = 5;
constexpr size_t kSketchesPerKey = 12;
constexpr size_t kMostCandidates = kMostKeys * kSketchesPerKey;

class SimilarityIndex {
 public:
  ~SimilarityIndex() { delete[] frame_counts_; }

  // After this, `add` allocates only the sketch, and `promote` nothing.
  void reserve_one();

  // Keeps a copy, and lists it if it has the trait `is_indexed`.
  Sketch& add(const Sketch& draft, HashEntry& owner);
  // Makes it the latest under its keys.
  void promote(Sketch& sketch);
  // Frees it. Takes null too.
  void remove(Sketch* sketch);

  List<Sketch*> candidates(const Sketch& event, Arena& arena) const;

  // 1 for a frame that at most one issue has, and less the more have it.
  float rarity(const FrameMark& frame) const;

  Embeddings embeddings;

 private:
  void count_frames(const Sketch& sketch, int change);

  Table postings_;
  // How many sketches have each frame, roughly: frames share counters, which stop at 255.
  uint8_t* frame_counts_ = nullptr;
};

}  // namespace faultprint
