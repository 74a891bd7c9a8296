#pragma once

#include "algorithms/component.h"
#include "support/json_writer.h"

namespace faultprint {

// The tree as `explain()` returns it; `Component` in js/types.js describes the shape.
void write_component_tree(const Component& top, JsonWriter& json);

void write_rule(Text key, const RuleSource* rule, JsonWriter& json);

}  // namespace faultprint
