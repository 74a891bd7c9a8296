// The one model that every input is read into. Its text points into the input or an arena.
#pragma once

#include <cstdint>

#include "support/arena.h"
#include "support/list.h"
#include "support/text.h"

namespace faultprint {

enum class Flag : uint8_t { unset, no, yes };

constexpr Flag to_flag(bool value) {
  return value ? Flag::yes : Flag::no;
}

// A rule as it was written, so that an explanation can name it.
struct RuleSource {
  Text text;
  uint32_t line = 0;
  bool is_builtin = false;
};

// Field names and meanings are Sentry's. Empty text and a line of 0 mean "not given".
struct Frame {
  Text function;
  Text raw_function;
  Text module;
  Text package;
  Text filename;
  Text abs_path;
  Text context_line;
  Text platform;
  Text instruction_address;
  Text category;
  int32_t line = 0;
  int32_t column = 0;

  // What the SDK said. Rules change `in_app` only, so an event can be regrouped under others.
  Flag original_in_app = Flag::unset;
  Flag in_app = Flag::unset;
  // The last +group or -group that a rule gave it.
  Flag group = Flag::unset;
  const RuleSource* in_app_rule = nullptr;
  const RuleSource* group_rule = nullptr;

  // A null or {} stood in the list of frames.
  bool is_blank = false;
  bool is_hidden = false;
  // A caller across an `await`, or any other hop through the event loop.
  bool is_async = false;
  bool is_source_mapped = false;

  Text path() const { return first_non_empty(abs_path, filename); }
};

// What a rule's max-frames or min-frames has set. 0 means no limit.
struct FrameLimit {
  uint32_t frames = 0;
  const RuleSource* rule = nullptr;
};

// Oldest call first; the last frame is where the error happened.
struct Frames : List<Frame> {
  Frames clone(Arena& arena) const { return {List::clone(arena), most, fewest}; }

  FrameLimit most;
  FrameLimit fewest;
};

constexpr int32_t kNoId = -1;

struct Exception {
  Text type;
  Text value;
  Text module;
  Text thread_id;
  Text mechanism;
  Frames frames;
  // Its place in a tree of causes and group members. The captured exception has id 0.
  int32_t id = kNoId;
  int32_t parent_id = kNoId;
  bool is_group = false;
  // The SDK made up the type and value.
  bool is_synthetic = false;
  bool has_ns_error = false;
  Text ns_error_domain;
  Text ns_error_code;
};

struct Thread {
  Text id;
  Frames frames;
  bool crashed = false;
  bool current = false;
};

struct Message {
  Text formatted;
  // The text before its parameters were filled in.
  Text unformatted;

  bool empty() const { return formatted.empty() && unformatted.empty(); }
};

// Where a server-side template failed.
struct TemplateLocation {
  Text filename;
  Text context_line;

  bool empty() const { return filename.empty() && context_line.empty(); }
};

// A browser's report. `kind` is csp, hpkp, expect-staple or expect-ct, or empty for none.
struct SecurityReport {
  Text kind;
  Text hostname;
  Text effective_directive;
  Text violated_directive;
  Text blocked_uri;
};

struct Tag {
  Text key;
  Text value;
};

struct Event {
  // What carried it: error, text, value, sentry, rollbar, otlp, bugsnag or posthog.
  Text format;
  // Sentry's name for the platform, such as javascript, node, python or native.
  Text platform;
  Text level;
  Text logger;
  Text transaction;
  Text release;
  Text environment;
  Text sdk_name;
  Text sdk_version;
  Text checksum;
  // The application's directory, where the payload names it.
  Text root;

  // Root cause first; the last one is the exception that was captured.
  List<Exception> exceptions;
  List<Thread> threads;
  // A stack that belongs to no exception or thread.
  Frames frames;
  TemplateLocation template_location;
  SecurityReport report;
  Message message;
  List<Tag> tags;

  // The event's own fingerprint, or that of the rule in `fingerprint_rule`.
  List<Text> fingerprint;
  const RuleSource* fingerprint_rule = nullptr;
  // A title that the payload or a rule asks for.
  Text title;
};

// A copy whose exceptions, threads and frames can be changed without changing the original's.
Event clone_event(const Event& event, Arena& arena);

// The only crashed thread, else the only current one, else the only one; otherwise null.
const Thread* crashed_thread(const Event& event);

// The last frame in the application, else the last frame; null if there is none.
const Frame* crash_frame(const Frames& frames);

// Calls `visit(frames, owner)` for each stack. `owner` is its exception, or null.
template <typename Visit>
void for_each_stack(Event& event, Visit visit) {
  for (Exception& exception : event.exceptions) {
    visit(exception.frames, &exception);
  }
  for (Thread& thread : event.threads) {
    visit(thread.frames, static_cast<Exception*>(nullptr));
  }
  visit(event.frames, static_cast<Exception*>(nullptr));
}

}  // namespace faultprint
