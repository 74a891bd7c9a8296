// What happens after the hash look-up misses and before a new issue opens. Enter here.
#pragma once

#include "issues/issue.h"
#include "issues/similarity/index.h"
#include "issues/similarity/sketcher.h"

namespace faultprint {

struct SimilaritySettings {
  bool is_enabled = true;
  // The name of the user's model, which then compares stacks. Empty for the built-in method.
  Text embed_model;
  float greatest_embed_distance = 0;
};

// Where the wrapper is with `embed` for this event.
struct EmbedAnswer {
  bool was_asked = false;
  // Empty if it failed.
  std::span<const float> values;
};

struct Finding {
  // The first is the issue to join. Any others have the same template, and belong with it.
  List<Neighbor> neighbors;
  Text model;
  Refusal refusal = Refusal::none;
  // Whether later events should be compared with this one.
  bool is_worth_indexing = false;
  // If not empty, nothing is decided until `embed` has been asked about this.
  Text text_to_embed;
};

Finding find_similar(Draft& draft, size_t input_bytes, const SimilaritySettings& settings,
                     const EmbedAnswer& answer, const SimilarityIndex& index, Arena& arena);

}  // namespace faultprint
