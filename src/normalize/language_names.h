// The parts of stable_function_name(), one for each language.
#pragma once

#include "normalize/function_name.h"
#include "support/text_builder.h"

namespace faultprint {

FunctionName jvm_name(const Frame& frame, Arena& arena);
FunctionName dotnet_name(const Frame& frame, Arena& arena);
FunctionName go_name(const Frame& frame, Arena& arena);

// "owner.name", or whichever of the two there is.
Text qualified_name(Text owner, Text name, Arena& arena);

// Adds `part` to a name, after `separator` unless it is the first. An empty part adds nothing.
void add_name_part(TextBuilder& name, Text separator, Text part);

}  // namespace faultprint
