// Compares events as vectors over their frames and message. A frame weighs more the nearer it is
// to the error and the fewer issues have it; the distance is the share of weight not in common.
#pragma once

#include "issues/similarity/index.h"

namespace faultprint {

constexpr Text kStackModel = "stacks:1";

// The nearest candidate that nothing speaks against. Without one, `refusal` rises to the reason.
Neighbor nearest_stack(const Sketch& event, const List<Sketch*>& candidates,
                       const SimilarityIndex& index, Refusal& refusal);

}  // namespace faultprint
