#include "stacks/runtime.h"

#include "stacks/javascript.h"

namespace faultprint {

Runtime detect_runtime(Lines lines) {
  for (const Text line : lines) {
    if (is_javascript_frame(line)) return Runtime::javascript;
  }
  return Runtime::none;
}

Text runtime_name(Runtime runtime) {
  constexpr Text kNames[] = {"",     "JavaScript", "Python", "JVM",  "Go",
                             "Ruby", "PHP",        ".NET",   "Rust", "gdb"};
  return kNames[static_cast<size_t>(runtime)];
}

void parse_other_runtime(Runtime /*runtime*/, Lines /*lines*/, Event& /*event*/, Arena& /*arena*/) {
}

}  // namespace faultprint
