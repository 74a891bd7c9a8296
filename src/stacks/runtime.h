#pragma once

#include <cstdint>

#include "event/event.h"
#include "stacks/lines.h"
#include "support/arena.h"

namespace faultprint {

enum class Runtime : uint8_t { none, javascript, python, jvm, go, ruby, php, dotnet, rust, gdb };

// Which runtime printed these lines. The lite module has this too, to refuse the others by name.
Runtime detect_runtime(Lines lines);

Text runtime_name(Runtime runtime);

// What follows .NET's "at", in any of its languages; empty if `text` starts otherwise.
Text dotnet_call(Text text);

// "goroutine 18 [running]:"
bool is_goroutine_heading(Text text);

// For every runtime but JavaScript, whose parser is the only one in the lite module.
void parse_other_runtime(Runtime runtime, Lines lines, Event& event, Arena& arena);

}  // namespace faultprint
