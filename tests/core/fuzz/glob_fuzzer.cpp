// A pattern on the first line and a value after it. An empty choice at the start of a pattern
// changes nothing but keeps the shortcuts out, so the general matcher checks them.
#include "checks.h"
#include "rules/glob.h"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  using namespace faultprint;
  Text value = testing::as_text(data, size);
  const Text pattern = next_piece(value, '\n');
  Arena arena;
  for (const GlobOptions options :
       {GlobOptions{}, GlobOptions{.is_path = true}, GlobOptions{false, true, true}}) {
    const bool matches = Glob::compile(pattern, options, arena).matches(value, arena);
    // "**" means more at the very start.
    if (starts_with(pattern, "**")) continue;
    const Glob general = Glob::compile(concat(arena, {"{}", pattern}), options, arena);
    testing::require(matches == general.matches(value, arena), "shortcuts agree with the matcher");
  }
  return 0;
}
