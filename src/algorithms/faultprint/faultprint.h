// faultprint:1, which docs/algorithm.md describes. faultprint.cpp chooses what to group by;
// stack_analysis names frames and marks noise; stack_component picks frames; exception_component
// joins them with types, messages and causes.
#pragma once

#include <memory>

#include "algorithms/algorithm.h"

namespace faultprint {

constexpr Text kFaultprintId = "faultprint:1";

std::unique_ptr<Algorithm> create_faultprint_algorithm();

}  // namespace faultprint
