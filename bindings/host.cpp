// The core's calls out to JavaScript. Only the full module links this.
#include "host.h"

#include <emscripten.h>

// A text answer waits in `host.answer`, its length returned, until the core has made room for it.
// clang-format off
EM_JS(void, host_open_key, (const char* key, size_t length), {
  Module["host"].openKeys.push(Module["textAt"](key, length));
});

EM_JS(size_t, host_compile_pattern, (const char* pattern, size_t length, uint32_t* id), {
  const host = Module["host"];
  try {
    const source = Module["textAt"](pattern, length);
    HEAPU32[id >> 2] = host.patterns.push(new RegExp(source)) - 1;
    host.answer = "";
  } catch (error) {
    host.answer = error.message;
  }
  return host.answer.length;
});

EM_JS(bool, host_pattern_matches, (uint32_t id, const char* text, size_t length), {
  try {
    return Module["host"].patterns[id].test(Module["textAt"](text, length));
  } catch (error) {
    return false;
  }
});

EM_JS(size_t, host_original_place, (const char* script, size_t script_length, int32_t line,
                                    int32_t column, const char* name, size_t name_length), {
  const host = Module["host"];
  const place = host.sourceMaps.resolve(
      Module["textAt"](script, script_length), line, column,
      Module["textAt"](name, name_length));
  const fields = [place.problem, place.path, place.source, place.function, place.code,
                  place.constructed, place.line, place.column, place.library ? 1 : 0];
  host.answer = fields.map((field) => String(field || "").split("\n").join(" ")).join("\n");
  return host.answer.length;
});

EM_JS(size_t, host_write_answer, (char* target, size_t room), {
  const bytes = HEAPU8.subarray(target, target + room);
  return Module["encoder"].encodeInto(Module["host"].answer, bytes).written;
});
// clang-format on

namespace faultprint::boundary {
namespace {

Text fetch_answer(size_t utf16_length, Arena& arena) {
  constexpr size_t kMostBytesPerUnit = 3;
  const size_t room = utf16_length * kMostBytesPerUnit;
  char* bytes = arena.array<char>(room);
  return {bytes, host_write_answer(bytes, room)};
}

class JavaScriptHost final : public Host {
 public:
  void open_key(Text key) override { host_open_key(key.data(), key.size()); }

  Text compile_pattern(Text pattern, uint32_t& id, Arena& arena) override {
    return fetch_answer(host_compile_pattern(pattern.data(), pattern.size(), &id), arena);
  }

  bool pattern_matches(uint32_t id, Text text) override {
    return host_pattern_matches(id, text.data(), text.size());
  }

  OriginalPlace original_place(Text script, int32_t line, int32_t column, Text function,
                               Arena& arena) override {
    Text fields = fetch_answer(host_original_place(script.data(), script.size(), line, column,
                                                   function.data(), function.size()),
                               arena);
    OriginalPlace place;
    for (Text* text : {&place.problem, &place.path, &place.source, &place.function, &place.code,
                       &place.constructed}) {
      *text = next_piece(fields, '\n');
    }
    for (int32_t* number : {&place.line, &place.column}) {
      *number = static_cast<int32_t>(parse_integer(next_piece(fields, '\n')));
    }
    place.is_library = !fields.empty();
    return place;
  }
};

}  // namespace

Host* javascript_host() {
  static JavaScriptHost instance;
  return &instance;
}

}  // namespace faultprint::boundary
