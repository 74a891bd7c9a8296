// What must hold for any input. A target stops at the first thing that does not.
#pragma once

#include <cstdio>
#include <cstdlib>
#include <initializer_list>
#include <string>

#include "../harness.h"
#include "engine/report.h"
#include "event/event_json.h"
#include "support/utf8.h"

namespace faultprint::testing {

inline void require(bool holds, const char* what) {
  if (holds) return;
  std::fprintf(stderr, "broken: %s\n", what);
  std::abort();
}

inline Text as_text(const uint8_t* data, size_t size) {
  return {reinterpret_cast<const char*>(data), size};
}

inline void require_utf8(Text text) {
  Arena arena;
  require(repair_utf8(text, arena).data() == text.data(), "output is valid UTF-8");
}

inline void require_json(Text text) {
  require_utf8(text);
  static Workspace workspace;
  workspace.arena.reset();
  const PaddedText padded(text);
  const Node* root = nullptr;
  const Status status =
      workspace.json.read(padded.text(), Selection::known_fields, workspace.arena, root);
  require(!status.failed(), "output is valid JSON");
}

// Runs an input as fingerprint(), explain() and parse() do.
inline void check_event(Harness& harness, Text input) {
  Fingerprint plain;
  if (const Status status = harness.fingerprint(input, plain); status.failed()) {
    return require_utf8(status.failure().message);
  }
  require(!plain.hashes.empty(), "there is a hash");
  const std::string packed(pack_fingerprint(plain, harness.arena()));
  require_utf8(packed);

  Fingerprint explained;
  require(!harness.fingerprint(input, explained, Detail::explanation).failed(),
          "explain() succeeds too");
  require(packed == pack_fingerprint(explained, harness.arena()), "explaining changes no hash");
  JsonWriter json(harness.arena());
  write_explanation(explained, json.begin_array());
  write_event(explained.primary().event, json);
  require_json(json.end_array().text());
}

// Two engines with two algorithms each.
inline void check_with_every_algorithm(Text input) {
  static Harness harnesses[2];
  static const bool is_configured =
      !harnesses[0].configure(R"({"previousAlgorithm": "sentry:2024"})").failed() &&
      !harnesses[1]
           .configure(R"({"algorithm": "sentry:2026", "previousAlgorithm": "rollbar:1"})")
           .failed();
  require(is_configured, "the engines start");
  for (Harness& harness : harnesses) {
    check_event(harness, input);
  }
}

}  // namespace faultprint::testing
