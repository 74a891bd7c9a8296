#include "issues/similarity/embedding.h"

#include <algorithm>
#include <cmath>

#include "issues/table.h"

namespace faultprint {
namespace {

constexpr size_t kLanes = 4;
using Floats = float __attribute__((vector_size(kLanes * sizeof(float))));

Floats load(const float* values) {
  Floats lanes;
  std::memcpy(&lanes, values, sizeof(lanes));
  return lanes;
}

// Two sums, so that one addition need not wait for the other.
float dot(const float* left, const float* right, size_t size) {
  Floats even{};
  Floats odd{};
  size_t i = 0;
  for (; i + 2 * kLanes <= size; i += 2 * kLanes) {
    even += load(left + i) * load(right + i);
    odd += load(left + i + kLanes) * load(right + i + kLanes);
  }
  const Floats lanes = even + odd;
  float sum = lanes[0] + lanes[1] + lanes[2] + lanes[3];
  for (; i < size; ++i) {
    sum += left[i] * right[i];
  }
  return sum;
}

// Models put "status 404" and "status 500" next to each other.
uint32_t key_of_codes(const Sketch& sketch) {
  uint32_t key = 0;
  for (const WordMark& word : sketch.words()) {
    if (word.kind == WordKind::code) key = combine_keys(key, word.hash);
  }
  return key;
}

}  // namespace

void normalize(std::span<float> values) {
  double squares = 0;
  for (const double value : values) {
    squares += value * value;
  }
  const double length = std::sqrt(squares);
  for (float& value : values) {
    value = static_cast<float>(value / length);
  }
}

void Embeddings::add(Sketch& sketch, const Vector& vector) {
  const size_t bytes = vector.values.size_bytes();
  auto& embedding = create<Embedding>(bytes);
  embedding = {&sketch, vector.model, static_cast<uint32_t>(vector.values.size()), all_.size()};
  std::memcpy(tail_of(embedding), vector.values.data(), bytes);
  all_.push(&embedding);
  sketch.embedding = &embedding;
  bytes_ += bytes;
}

void Embeddings::remove(Embedding* embedding) {
  if (embedding == nullptr) return;
  Embedding* last = all_[all_.size() - 1];
  last->position = embedding->position;
  all_[last->position] = last;
  all_.keep_first(all_.size() - 1);
  bytes_ -= embedding->vector().values.size_bytes();
  destroy(embedding);
}

Neighbor Embeddings::nearest(const Sketch& event, const Vector& vector, float greatest_distance,
                             Refusal& refusal) const {
  const uint32_t codes = key_of_codes(event);
  Neighbor nearest;
  for (const Embedding* other : all_) {
    if (other->model != vector.model || other->size != vector.values.size()) continue;
    const float distance = 1 - dot(vector.values.data(), tail_of<const float>(*other), other->size);
    Refusal reason = Refusal::none;
    if (other->sketch->types != event.types) {
      reason = Refusal::different_type;
    } else if (!(distance <= greatest_distance)) {
      reason = Refusal::too_distant;
    } else if (key_of_codes(*other->sketch) != codes) {
      reason = Refusal::different_message;
    } else if (nearest.sketch == nullptr || distance < nearest.distance) {
      nearest = {other->sketch, std::max(distance, 0.0F)};
    }
    refusal = std::max(refusal, reason);
  }
  return nearest;
}

}  // namespace faultprint
