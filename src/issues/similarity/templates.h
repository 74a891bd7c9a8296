// Learns message templates as lines arrive, in the manner of Drain: where several lines agree but
// for a word, that word is a variable. Unlike Drain, it asks what kind of word it is.
#pragma once

#include "issues/similarity/sketch.h"
#include "support/list.h"

namespace faultprint {

constexpr Text kTemplateModel = "templates:1";

struct TemplateMatch {
  // The lines that have this line's template, the one to join first.
  List<Neighbor> neighbors;
  // The line shows a variable that the first neighbor does not have, so it is worth keeping.
  bool is_new_template = false;
  Refusal refusal = Refusal::no_candidate;
};

// Marks the words of `line` that turn out to be variables.
TemplateMatch match_template(Sketch& line, const List<Sketch*>& candidates, Arena& arena);

// The share of two messages' words that differ; negative unless all of those are plainly data.
float message_distance(const Sketch& left, const Sketch& right);

}  // namespace faultprint
