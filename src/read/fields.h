// The keys that readers look at. The value under any other key is skipped unread, in JSON and in
// JavaScript objects alike, which is most of a typical event.
#pragma once

#include <cstdint>

#include "support/text.h"
#include "support/word_list.h"

namespace faultprint {

inline constexpr WordList kFieldNames{
    // Errors and other thrown objects.
    "name message stack cause errors code status reason error err msg "
    // Sentry events.
    "platform level logger transaction release environment checksum fingerprint tags sdk version "
    "exception threads stacktrace values frames type value module thread_id id crashed current "
    "mechanism synthetic exception_id parent_id is_exception_group meta ns_error domain "
    "logentry formatted params template csp hpkp expectstaple expectct hostname "
    "effective_directive violated_directive blocked_uri event_id "
    "function raw_function package filename abs_path context_line lineno colno in_app "
    "instruction_addr vars __traceback_hide__ data category orig_in_app sourcemap "
    // Rollbar items.
    "body trace trace_chain crash_report raw class description method class_name locals "
    "language framework context code_version server root title notifier diagnostic raw_error "
    // OTLP.
    "resourceLogs scopeLogs logRecords resourceSpans scopeSpans spans events attributes key "
    "stringValue severityText severityNumber "
    "exception.type exception.message exception.stacktrace error.fingerprint "
    // Bugsnag.
    "exceptions errorClass errorMessage file lineNumber columnNumber inProject groupingHash "
    "severity app releaseStage "
    // PostHog.
    "properties $exception_list $exception_fingerprint $exception_level"};

// A listed key. Naming one that is not listed fails to compile, as its value would never be read.
class Field {
 public:
  // NOLINTNEXTLINE(google-explicit-constructor): readers write node["function"].
  consteval Field(const char* name) : id_(find_id(name)) {}

  constexpr uint16_t id() const { return id_; }

 private:
  static void add_this_key_to_the_field_names();

  static constexpr uint16_t find_id(Text name) {
    const Text names = kFieldNames.text();
    for (size_t start = 0; start < names.size();) {
      const size_t end = skip_while(names, start, [](char c) { return c != ' '; });
      if (slice(names, start, end) == name) return static_cast<uint16_t>(start + 1);
      start = end + 1;
    }
    add_this_key_to_the_field_names();
    return 0;
  }

  uint16_t id_;
};

// Under these keys the user chooses the names, so everything is read.
constexpr Text kOpenFieldNames = "tags params";

inline bool is_open_field(uint16_t id) {
  constexpr Field kTags = "tags";
  constexpr Field kParams = "params";
  return id == kTags.id() || id == kParams.id();
}

}  // namespace faultprint
