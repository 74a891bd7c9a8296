#pragma once

#include "algorithms/faultprint/stack_analysis.h"

namespace faultprint {

// Names the frames, and marks what differs between engines and between builds.
void analyze_javascript_frames(AnalyzedStack& stack, Text type, const GroupingContext& context);

// Whether a minifier could have chosen the name of this error class.
bool is_minified_type(Text type);

}  // namespace faultprint
