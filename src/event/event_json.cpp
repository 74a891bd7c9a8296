#include "event/event_json.h"

namespace faultprint {
namespace {

void write_flag(Text name, Flag flag, JsonWriter& json) {
  if (flag != Flag::unset) json.key(name).boolean(flag == Flag::yes);
}

void write_frames(const Frames& frames, JsonWriter& json) {
  json.key("frames").begin_array();
  for (const Frame& frame : frames) {
    write_frame(frame, json);
  }
  json.end_array();
}

void write_exception(const Exception& exception, JsonWriter& json) {
  json.begin_object();
  json.optional_string("type", exception.type);
  json.optional_string("value", exception.value);
  json.optional_string("module", exception.module);
  json.optional_string("mechanism", exception.mechanism);
  if (exception.id != kNoId) json.key("id").integer(exception.id);
  if (exception.parent_id != kNoId) json.key("parentId").integer(exception.parent_id);
  json.optional_flag("isGroup", exception.is_group);
  json.optional_flag("synthetic", exception.is_synthetic);
  write_frames(exception.frames, json);
  json.end_object();
}

void write_thread(const Thread& thread, JsonWriter& json) {
  json.begin_object();
  json.optional_string("id", thread.id);
  json.optional_flag("crashed", thread.crashed);
  json.optional_flag("current", thread.current);
  write_frames(thread.frames, json);
  json.end_object();
}

void write_rare_parts(const Event& event, JsonWriter& json) {
  if (!event.template_location.empty()) {
    json.key("template").begin_object();
    json.optional_string("filename", event.template_location.filename);
    json.optional_string("contextLine", event.template_location.context_line);
    json.end_object();
  }
  if (!event.report.kind.empty()) {
    json.key("report").begin_object();
    json.optional_string("kind", event.report.kind);
    json.optional_string("hostname", event.report.hostname);
    json.optional_string("directive", event.report.effective_directive);
    json.optional_string("blockedUri", event.report.blocked_uri);
    json.end_object();
  }
}

}  // namespace

void write_frame(const Frame& frame, JsonWriter& json) {
  json.begin_object();
  json.optional_string("function", frame.function);
  json.optional_string("module", frame.module);
  json.optional_string("package", frame.package);
  json.optional_string("path", frame.path());
  json.optional_integer("line", frame.line);
  json.optional_integer("column", frame.column);
  json.optional_string("contextLine", frame.context_line);
  json.optional_string("category", frame.category);
  write_flag("inApp", frame.in_app, json);
  write_flag("originalInApp", frame.original_in_app, json);
  json.optional_flag("hidden", frame.is_hidden);
  json.optional_flag("async", frame.is_async);
  json.optional_flag("sourceMapped", frame.is_source_mapped);
  json.end_object();
}

void write_event(const Event& event, JsonWriter& json) {
  json.begin_object();
  json.optional_string("format", event.format);
  json.optional_string("platform", event.platform);
  json.optional_string("level", event.level);
  json.optional_string("logger", event.logger);
  json.optional_string("transaction", event.transaction);
  json.optional_string("release", event.release);
  json.optional_string("environment", event.environment);
  json.optional_string("message", event.message.formatted);
  json.optional_string("unformattedMessage", event.message.unformatted);
  json.key("exceptions").begin_array();
  for (const Exception& exception : event.exceptions) {
    write_exception(exception, json);
  }
  json.end_array().key("threads").begin_array();
  for (const Thread& thread : event.threads) {
    write_thread(thread, json);
  }
  json.end_array();
  write_frames(event.frames, json);
  write_rare_parts(event, json);
  json.key("tags").begin_array();
  for (const Tag& tag : event.tags) {
    json.begin_array().string(tag.key).string(tag.value).end_array();
  }
  json.end_array().key("fingerprint").begin_array();
  for (const Text entry : event.fingerprint) {
    json.string(entry);
  }
  json.end_array().end_object();
}

}  // namespace faultprint
