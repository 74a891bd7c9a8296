#pragma once

#include "algorithms/faultprint/stack_analysis.h"

namespace faultprint {

// Names the frames, and marks what differs between engines and between builds.
void analyze_javascript_frames(AnalyzedStack& stack, Text type, Text platform,
                               const GroupingContext& context);

// For an error whose message names nothing. If a minified helper threw it, only
// the minified name of the caller tells one bug from another. That name changes with each build,
// but a spare issue is cheaper than a hidden bug.
void name_minified_caller(AnalyzedStack& stack);

// Whether a minifier could have chosen the name of this error class.
bool is_minified_type(Text type);

}  // namespace faultprint
