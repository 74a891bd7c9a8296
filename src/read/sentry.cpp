// A Sentry event, in every shape that Sentry's ingestion accepts.
#include "read/formats.h"
#include "support/limits.h"
#include "support/text_builder.h"

namespace faultprint {
namespace {

// {"values": [...]}, a bare array and a single bare object all mean a list.
List<const Node*> entries_of(const Node& node, Arena& arena) {
  List<const Node*> entries;
  const Node& list = node["values"].type == Node::Type::missing ? node : node["values"];
  if (list.is_object()) entries.push(arena, &list);
  if (!list.is_array()) return entries;
  for (const Node& entry : list) {
    if (entry.is_object()) entries.push(arena, &entry);
  }
  return entries;
}

// Scalars as Python spells them, which is how Sentry stores tags and fingerprints.
Text scalar_text(const Node& node) {
  if (node.type == Node::Type::boolean) return node.is_true() ? "True" : "False";
  return node.exists() ? node.text : Text();
}

// A JSON number's digits before the point, once its exponent is applied.
Text whole_part(Text number, Arena& arena) {
  constexpr int64_t kLargestExponent = 308;
  const Text mantissa = before(before(number, "e"), "E");
  Text exponent_text = drop(number, mantissa.size() + 1);
  consume_prefix(exponent_text, "+");
  const int64_t exponent = parse_integer(exponent_text);
  if (exponent > kLargestExponent) return number;
  Text whole = before(mantissa, ".");
  if (exponent <= 0) {
    whole = drop_last(whole, exponent < -kLargestExponent ? whole.size() : -exponent);
    return is_digit(last_char(whole)) ? whole : "0";
  }
  TextBuilder digits(arena);
  digits.add(whole);
  const Text fraction = after(mantissa, ".");
  for (size_t place = 0; place < static_cast<size_t>(exponent); ++place) {
    if (is_any_of(digits.text(), {"0", "-0"})) digits.keep_first(digits.size() - 1);
    digits.add(place < fraction.size() ? fraction[place] : '0');
  }
  return digits.text();
}

void read_frame_data(const Node& data, Frame& frame) {
  frame.category = data["category"].string();
  frame.is_source_mapped = data["sourcemap"].exists();
  const Node& original = data["orig_in_app"];
  if (!original.is_number()) return;
  frame.original_in_app = original.integer() < 0 ? Flag::unset : to_flag(original.integer() > 0);
}

Text* text_field(uint16_t field_id, Frame& frame) {
  switch (field_id) {
    case Field("filename").id():
      return &frame.filename;
    case Field("function").id():
      return &frame.function;
    case Field("module").id():
      return &frame.module;
    case Field("context_line").id():
      return &frame.context_line;
    case Field("abs_path").id():
      return &frame.abs_path;
    case Field("package").id():
      return &frame.package;
    case Field("platform").id():
      return &frame.platform;
    case Field("raw_function").id():
      return &frame.raw_function;
    case Field("instruction_addr").id():
      return &frame.instruction_address;
    default:
      return nullptr;
  }
}

// Frames are most of what is read, so each member is visited once rather than looked for.
void read_frame(const Node& node, Frame& frame) {
  frame.is_blank = !node.is_object() || node.size == 0;
  const Node* data = nullptr;
  for (const Node& member : node) {
    const uint16_t id = member.field_id;
    if (Text* text = text_field(id, frame)) *text = member.string();
    if (id == Field("lineno").id()) frame.line = member.integer();
    if (id == Field("colno").id()) frame.column = member.integer();
    if (id == Field("in_app").id()) frame.original_in_app = member.flag();
    if (id == Field("vars").id()) frame.is_hidden = hides_frame(member);
    if (id == Field("data").id()) data = &member;
  }
  if (data != nullptr) read_frame_data(*data, frame);
  frame.in_app = frame.original_in_app;
}

Frames read_stacktrace(const Node& stacktrace, Arena& arena) {
  const Node& list = stacktrace["frames"];
  Frames frames;
  if (!list.is_array()) return frames;
  frames.reserve(arena, list.size < limits::kFramesPerStack ? list.size : limits::kFramesPerStack);
  size_t remaining = list.size;
  bool has_frame = false;
  for (const Node& node : list) {
    has_frame = has_frame || node.is_object();
    if (remaining-- <= limits::kFramesPerStack) read_frame(node, frames.push(arena));
  }
  return has_frame ? frames : Frames();
}

void read_mechanism(const Node& mechanism, Exception& exception) {
  exception.mechanism = mechanism["type"].string();
  exception.is_synthetic = mechanism["synthetic"].is_true();
  exception.is_group = mechanism["is_exception_group"].is_true();
  exception.id = mechanism["exception_id"].integer(kNoId);
  exception.parent_id = mechanism["parent_id"].integer(kNoId);
  const Node& ns_error = mechanism["meta"]["ns_error"];
  exception.has_ns_error = ns_error.is_object();
  exception.ns_error_domain = scalar_text(ns_error["domain"]);
  exception.ns_error_code = scalar_text(ns_error["code"]);
}

void read_tags(const Node& tags, Event& event, Arena& arena) {
  for (const Node& tag : tags) {
    const Text key = tags.is_object() ? tag.key : scalar_text(tag.element(0));
    const Node& value = tags.is_object() ? tag : tag.element(1);
    if (!key.empty() && value.exists()) event.tags.push(arena, {key, scalar_text(value)});
  }
}

struct ReportKind {
  Field field;
  Text name;
};

constexpr ReportKind kReportKinds[] = {
    {"csp", "csp"},
    {"hpkp", "hpkp"},
    {"expectstaple", "expect-staple"},
    {"expectct", "expect-ct"},
};

SecurityReport read_report(const Node& payload) {
  for (const ReportKind& kind : kReportKinds) {
    const Node& report = payload[kind.field];
    if (!report.is_object()) continue;
    return {kind.name, report["hostname"].string(), report["effective_directive"].string(),
            report["violated_directive"].string(), report["blocked_uri"].string()};
  }
  return {};
}

void read_stacks(const Node& payload, Event& event, Arena& arena) {
  List<const Node*> exceptions = entries_of(payload["exception"], arena);
  exceptions.keep_last(limits::kExceptionsPerEvent);
  for (const Node* exception : exceptions) {
    event.exceptions.push(arena, read_sentry_exception(*exception, arena));
  }
  for (const Node* entry : entries_of(payload["threads"], arena)) {
    const Node& thread = *entry;
    event.threads.push(arena,
                       {scalar_text(thread["id"]), read_stacktrace(thread["stacktrace"], arena),
                        thread["crashed"].is_true(), thread["current"].is_true()});
  }
  event.frames = read_stacktrace(payload["stacktrace"], arena);
}

}  // namespace

bool hides_frame(const Node& variables) {
  const Node& marker = variables["__traceback_hide__"];
  // SDKs send variables as their `repr`, so a false one may arrive as text.
  return marker.exists() && !is_any_of(marker.text, {"false", "False", "None", "0"});
}

Exception read_sentry_exception(const Node& node, Arena& arena) {
  Exception exception;
  exception.type = node["type"].string();
  exception.value = node["value"].exists() ? node["value"].text : Text();
  exception.module = node["module"].string();
  exception.thread_id = scalar_text(node["thread_id"]);
  exception.frames = read_stacktrace(node["stacktrace"], arena);
  read_mechanism(node["mechanism"], exception);
  return exception;
}

void read_fingerprint(const Node& node, Event& event, Arena& arena) {
  if (!node.string().empty()) event.fingerprint.push(arena, node.text);
  if (!node.is_array()) return;
  for (const Node& entry : node) {
    if (!entry.exists() || entry.is_array() || entry.is_object()) continue;
    event.fingerprint.push(arena,
                           entry.is_number() ? whole_part(entry.text, arena) : scalar_text(entry));
  }
}

bool is_sentry_event(const Node& payload) {
  static constexpr Field kTellingFields[] = {
      "exception", "message",  "logentry", "threads", "stacktrace", "template",     "fingerprint",
      "checksum",  "event_id", "platform", "csp",     "hpkp",       "expectstaple", "expectct"};
  for (const Field field : kTellingFields) {
    if (payload[field].exists()) return true;
  }
  return false;
}

Status read_sentry_event(const Node& payload, Event& event, Arena& arena) {
  event.platform = payload["platform"].string();
  event.level = payload["level"].string();
  event.logger = payload["logger"].string();
  event.transaction = payload["transaction"].string();
  event.release = scalar_text(payload["release"]);
  event.environment = payload["environment"].string();
  event.checksum = payload["checksum"].string();
  event.sdk_name = payload["sdk"]["name"].string();
  event.sdk_version = payload["sdk"]["version"].string();
  read_stacks(payload, event, arena);
  event.message = read_sentry_message(payload["logentry"], arena);
  if (event.message.empty()) event.message = read_sentry_message(payload["message"], arena);
  const Node& location = payload["template"];
  event.template_location = {location["filename"].string(), location["context_line"].string()};
  event.report = read_report(payload);
  read_tags(payload["tags"], event, arena);
  read_fingerprint(payload["fingerprint"], event, arena);
  return {};
}

}  // namespace faultprint
