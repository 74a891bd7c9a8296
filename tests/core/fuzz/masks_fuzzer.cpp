// Message templates, wording, Sentry's placeholders, and the names of files and functions.
#include "checks.h"
#include "normalize/message_template.h"

namespace faultprint::testing {
namespace {

void check_masks(Text message, MessageRole role, Arena& arena) {
  List<MaskedSpan> masks;
  require_utf8(message_template(message, role, arena, &masks).text);
  const char* position = message.data();
  for (const MaskedSpan& mask : masks) {
    require(mask.text.data() >= position, "masks are in order");
    position = mask.text.data() + mask.text.size();
    require(position <= message.data() + message.size(), "masks lie inside the message");
  }
}

// `text` stands as the message, and as each name of a frame.
Text event_around(Text text, uint8_t choice, Arena& arena) {
  constexpr Text kPlatforms[] = {"javascript", "python", "java",   "go",
                                 "ruby",       "php",    "csharp", "native"};
  constexpr Text kTypes[] = {"TypeError", "SyntaxError", "RangeError", "ReferenceError", "Error"};
  JsonWriter json(arena);
  json.begin_object().key("platform").string(kPlatforms[choice % std::size(kPlatforms)]);
  json.key("exception").begin_object().key("type").string(kTypes[choice % std::size(kTypes)]);
  json.key("value").string(text).key("stacktrace").begin_object().key("frames").begin_array();
  for (const Text field : {"function", "abs_path", "module"}) {
    json.begin_object().key("function").string("call").key(field).string(text).end_object();
  }
  return json.end_array().end_object().end_object().end_object().text();
}

}  // namespace
}  // namespace faultprint::testing

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  using namespace faultprint;
  if (size == 0) return 0;
  Arena arena;
  const Text text = repair_utf8(testing::as_text(data + 1, size - 1), arena);
  for (const MessageRole role : {MessageRole::log, MessageRole::unlocated, MessageRole::located}) {
    testing::check_masks(text, role, arena);
  }
  testing::check_with_every_algorithm(testing::event_around(text, data[0], arena));
  return 0;
}
