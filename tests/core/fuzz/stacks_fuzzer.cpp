// Trace text as it is detected, and then forced through the parser of every runtime.
#include "checks.h"
#include "stacks/javascript.h"
#include "stacks/runtime.h"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  using namespace faultprint;
  const Text input = testing::as_text(data, size);
  testing::check_with_every_algorithm(input);

  Arena arena;
  const Lines lines = split_lines(repair_utf8(input, arena), arena);
  for (auto index = static_cast<int>(Runtime::javascript); index <= static_cast<int>(Runtime::gdb);
       ++index) {
    const auto runtime = static_cast<Runtime>(index);
    Event event;
    if (runtime == Runtime::javascript) {
      parse_javascript(lines, event, arena);
    } else {
      parse_other_runtime(runtime, lines, event, arena);
    }
    JsonWriter json(arena);
    write_event(event, json);
    testing::require_json(json.text());
  }
  return 0;
}
