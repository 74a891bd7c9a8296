// One parser for each runtime but JavaScript. Each reads the first trace in `lines`, and fills in
// what that language's Sentry SDK would, so that an error has one hash as text and as an event.
#pragma once

#include "stacks/exception_tree.h"
#include "stacks/lines.h"
#include "support/arena.h"

namespace faultprint {

void parse_python(Lines lines, ExceptionTree& tree, Arena& arena);
void parse_jvm(Lines lines, ExceptionTree& tree, Arena& arena);
void parse_go(Lines lines, ExceptionTree& tree, Arena& arena);
void parse_ruby(Lines lines, ExceptionTree& tree, Arena& arena);
void parse_php(Lines lines, ExceptionTree& tree, Arena& arena);
void parse_dotnet(Lines lines, ExceptionTree& tree, Arena& arena);
void parse_rust(Lines lines, ExceptionTree& tree, Arena& arena);
void parse_gdb(Lines lines, ExceptionTree& tree, Arena& arena);

}  // namespace faultprint
