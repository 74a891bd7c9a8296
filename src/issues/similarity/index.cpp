#include "issues/similarity/index.h"

#include <algorithm>

namespace faultprint {
namespace {

constexpr size_t kFrameCounters = 256 * 1024;

class Keys {
 public:
  explicit Keys(const Sketch& sketch, bool for_search = false) {
    // If the innermost frame or two are new, the next still finds the issue. Only native stacks may
    // differ by more than a frame, so the others are listed under fewer.
    constexpr size_t kFrames = 3;
    const auto frames = sketch.frames();
    const size_t listed = for_search || sketch.has(Sketch::is_native) ? kFrames : kFrames - 1;
    for (const FrameMark& frame : frames.first(std::min(frames.size(), listed))) {
      add(combine_keys(0, frame.identity()));
    }
    if (sketch.word_count == 0) return;
    frames.empty() ? add_word_keys(sketch) : add(sketch.scope);
  }

  const uint32_t* begin() const { return keys_; }
  const uint32_t* end() const { return keys_ + count_; }

 private:
  void add(uint32_t key) {
    if (std::find(begin(), end(), key) == end()) keys_[count_++] = key;
  }

  void add_words(uint32_t key, std::span<const WordMark> words) {
    for (const WordMark& word : words) {
      key = combine_keys(key, word.hash);
    }
    add(key);
  }

  // Lines that differ in one word share a half. The other keys find those that differ in more.
  void add_word_keys(const Sketch& sketch) {
    const auto words = sketch.words();
    const size_t half = words.size() / 2;
    const size_t two = std::min<size_t>(2, words.size());
    add_words(sketch.scope, words.first(half));
    add_words(sketch.scope + 1, words.subspan(half));
    add_words(sketch.scope, words.first(two));
    add_words(sketch.scope + 1, words.last(two));
    add_words(sketch.scope + 1 + words.size(), words.first(1));
  }

  uint32_t keys_[kMostKeys] = {};
  size_t count_ = 0;
};

size_t counter_of(const FrameMark& frame) {
  return combine_keys(0, frame.identity()) % kFrameCounters;
}

}  // namespace

void SimilarityIndex::reserve_one() {
  if (frame_counts_ == nullptr) frame_counts_ = new uint8_t[kFrameCounters]();
  postings_.reserve_more(2 * kMostKeys);
  embeddings.reserve_one();
}

void SimilarityIndex::count_frames(const Sketch& sketch, int change) {
  for (const FrameMark& frame : sketch.frames()) {
    uint8_t& count = frame_counts_[counter_of(frame)];
    if (count < UINT8_MAX) count += change;
  }
}

Sketch& SimilarityIndex::add(const Sketch& draft, HashEntry& owner) {
  auto& sketch = create<Sketch>(draft.tail_bytes());
  std::memcpy(&sketch, &draft, sizeof(Sketch) + draft.tail_bytes());
  sketch.owner = &owner;
  if (sketch.has(Sketch::is_indexed)) {
    promote(sketch);
    count_frames(sketch, 1);
  }
  return sketch;
}

void SimilarityIndex::promote(Sketch& sketch) {
  for (const uint32_t key : Keys(sketch)) {
    postings_.promote(key, &sketch, kSketchesPerKey);
  }
}

void SimilarityIndex::remove(Sketch* sketch) {
  if (sketch == nullptr) return;
  if (sketch->has(Sketch::is_indexed)) {
    for (const uint32_t key : Keys(*sketch)) {
      postings_.erase(key, sketch);
    }
    count_frames(*sketch, -1);
  }
  embeddings.remove(sketch->embedding);
  destroy(sketch);
}

List<Sketch*> SimilarityIndex::candidates(const Sketch& event, Arena& arena) const {
  List<Sketch*> found;
  for (const uint32_t key : Keys(event, true)) {
    Table::Search search{key};
    while (auto* sketch = postings_.next<Sketch>(search)) {
      if (std::find(found.begin(), found.end(), sketch) == found.end()) found.push(arena, sketch);
    }
  }
  return found;
}

float SimilarityIndex::rarity(const FrameMark& frame) const {
  // 1 / (1 + log2(count)), as a straight line between the powers of two.
  const uint32_t count = std::max<uint32_t>(frame_counts_[counter_of(frame)], 1);
  const int doublings = 31 - __builtin_clz(count);
  return 1 / (static_cast<float>(doublings) +
              static_cast<float>(count) / static_cast<float>(1U << doublings));
}

}  // namespace faultprint
