// The three rule languages: each compiles the text, and what compiles is run on an event.
#include "checks.h"

namespace {

constexpr faultprint::Text kEvent = R"({
  "platform": "node", "level": "error", "release": "1.2", "tags": {"region": "eu"}, "message": "no seat",
  "exception": [{"type": "Error", "value": "no seat", "stacktrace": {"frames": [
    {"function": "main", "filename": "/srv/main.js", "in_app": true}, null,
    {"function": "Seats.book", "filename": "/srv/node_modules/seats/index.js", "module": "seats"}]}}]
})";

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  using namespace faultprint;
  Arena arena;
  const Text rules = repair_utf8(testing::as_text(data, size), arena);
  for (const Text language : {"stackTraceRules", "fingerprintRules", "rollbarRules"}) {
    JsonWriter options(arena);
    options.begin_object().key("previousAlgorithm").string("rollbar:1");
    options.key("builtinRules").boolean(false).key(language).string(rules).end_object();
    testing::Harness harness;
    if (const Status status = harness.configure(options.text()); status.failed()) {
      testing::require_utf8(status.failure().message);
    } else {
      testing::check_event(harness, kEvent);
    }
  }
  return 0;
}
