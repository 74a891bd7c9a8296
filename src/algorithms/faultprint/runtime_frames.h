#pragma once

#include "algorithms/faultprint/stack_analysis.h"

namespace faultprint {

// For every language but JavaScript: names the frames, and marks those that come and go with the
// runtime's version or the compiler's options.
void analyze_runtime_frames(AnalyzedStack& stack, const GroupingContext& context);

}  // namespace faultprint
