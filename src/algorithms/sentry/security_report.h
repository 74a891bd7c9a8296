#pragma once

#include "algorithms/component.h"

namespace faultprint::sentry {

Component& report_component(const SecurityReport& report, Arena& arena);

}  // namespace faultprint::sentry
