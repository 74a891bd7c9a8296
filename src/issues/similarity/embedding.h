// Vectors from the user's model, and the search among them.
#pragma once

#include <span>

#include "issues/similarity/sketch.h"

namespace faultprint {

constexpr size_t kMostDimensions = 4096;

struct Vector {
  // The key of the model's name. Vectors of different models are never compared.
  uint32_t model = 0;
  // Of length 1.
  std::span<const float> values;
};

// Its tail is the values.
struct Embedding {
  Sketch* sketch = nullptr;
  uint32_t model = 0;
  uint32_t size = 0;
  // Its place in the list of all embeddings.
  size_t position = 0;

  Vector vector() const { return {model, {tail_of<const float>(*this), size}}; }
};

// Scales to length 1. `values` must be finite, and not all 0.
void normalize(std::span<float> values);

class Embeddings {
 public:
  void reserve_one() { all_.reserve_more(1); }
  void add(Sketch& sketch, const Vector& vector);
  void remove(Embedding* embedding);

  // By cosine distance, among those with the event's types and codes. Without one within
  // `greatest_distance`, `refusal` rises to the reason.
  Neighbor nearest(const Sketch& event, const Vector& vector, float greatest_distance,
                   Refusal& refusal) const;

  size_t bytes() const { return bytes_; }

 private:
  Array<Embedding*> all_;
  size_t bytes_ = 0;
};

}  // namespace faultprint
