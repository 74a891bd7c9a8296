#include "rules/fingerprint_rules.h"

#include "event/platform.h"
#include "rules/fingerprint_variables.h"
#include "rules/sdk_name.h"
#include "support/text_builder.h"
#include "support/unicode.h"

namespace faultprint {
namespace {

using Key = EventMatcher::Key;

// All of a rule's matchers in one scope must hold for one and the same record.
enum class Scope : uint8_t { event, exception, message, frame };
constexpr Scope kScopesCheapestFirst[] = {Scope::event, Scope::exception, Scope::message,
                                          Scope::frame};

constexpr Scope scope_of(Key key) {
  if (key == Key::message) return Scope::message;
  if (key <= Key::value) return Scope::exception;
  return key <= Key::app ? Scope::frame : Scope::event;
}

struct Record {
  Scope scope;
  Text text;
  Text type;
  const Frame* frame = nullptr;
};

bool is_listed(Text list, Text name) {
  while (!list.empty()) {
    if (is_any_of(next_piece(list, ','), {name, "all"})) return true;
  }
  return false;
}

class EventRecords {
 public:
  EventRecords(const Event& event, FingerprintDialect dialect, Arena& arena)
      : event_(event), is_v26_(dialect != FingerprintDialect::v24), arena_(arena) {
    add({Scope::event});
    if (!event.message.formatted.empty()) add({Scope::message, event.message.formatted});
    for (const Exception& exception : event.exceptions) {
      add({Scope::message, exception.value});
      add({Scope::exception, exception.value, exception.type});
    }
  }

  bool matches(const FingerprintRule& rule) {
    for (const Scope scope : kScopesCheapestFirst) {
      if (mentions(rule, scope) && !any_record_satisfies(rule, scope)) return false;
    }
    return true;
  }

 private:
  List<Record>& records_of(Scope scope) { return records_[static_cast<size_t>(scope)]; }

  void add(const Record& record) { records_of(record.scope).push(arena_, record); }

  void add_frames(const Frames& frames) {
    for (const Frame& frame : frames) {
      add({Scope::frame, {}, {}, &frame});
    }
  }

  // Only when a rule gets as far as asking: most fail on something cheaper.
  void collect_frames() {
    for (const Exception& exception : event_.exceptions) {
      add_frames(exception.frames);
    }
    if (records_of(Scope::frame).empty()) add_frames(event_.frames);
    const Thread* thread = crashed_thread(event_);
    if (records_of(Scope::frame).empty() && thread != nullptr) add_frames(thread->frames);
  }

  static bool mentions(const FingerprintRule& rule, Scope scope) {
    for (const EventMatcher& matcher : rule.matchers) {
      if (scope_of(matcher.key) == scope) return true;
    }
    return false;
  }

  bool any_record_satisfies(const FingerprintRule& rule, Scope scope) {
    if (scope == Scope::frame && records_of(scope).empty()) collect_frames();
    for (const Record& record : records_of(scope)) {
      if (satisfies(rule, record)) return true;
    }
    return false;
  }

  bool satisfies(const FingerprintRule& rule, const Record& record) const {
    for (const EventMatcher& matcher : rule.matchers) {
      if (scope_of(matcher.key) != record.scope) continue;
      if (holds(matcher, record) == matcher.is_negated) return false;
    }
    return true;
  }

  bool has(const EventMatcher& matcher, Text field) const {
    return !field.empty() && matcher.glob.matches(field, arena_);
  }

  bool has_trimmed(const EventMatcher& matcher, Text field) const {
    return matcher.glob.matches(is_v26_ ? unicode::trim_whitespace(field) : field, arena_);
  }

  bool holds(const EventMatcher& matcher, const Record& record) const {
    if (record.frame != nullptr) return holds_for_frame(matcher, *record.frame);
    if (record.scope == Scope::event) return holds_for_event(matcher);
    if (matcher.key == Key::type) return has(matcher, record.type);
    return !record.text.empty() && has_trimmed(matcher, record.text);
  }

  bool holds_for_frame(const EventMatcher& matcher, const Frame& frame) const {
    switch (matcher.key) {
      case Key::function:
        return has(matcher, first_non_empty(frame.function, "<unknown>"));
      case Key::module:
        return has(matcher, frame.module);
      case Key::package:
        return has(matcher, frame.package);
      case Key::path:
        return has(matcher, frame.path()) || (is_v26_ && has(matcher, frame.filename));
      default:
        return (frame.in_app == Flag::yes) == matcher.wants_in_app;
    }
  }

  bool holds_for_event(const EventMatcher& matcher) const {
    switch (matcher.key) {
      case Key::logger:
        return has(matcher, event_.logger);
      case Key::level:
        return has(matcher, event_.level);
      case Key::release:
        return !event_.release.empty() && has_trimmed(matcher, event_.release);
      case Key::family:
        return (parse_families(matcher.pattern) &
                static_cast<uint8_t>(family_of(event_.platform))) != 0;
      case Key::sdk:
        return is_listed(matcher.pattern, canonical_sdk_name(event_.sdk_name, arena_));
      default:
        return has_tag(matcher);
    }
  }

  // Of tags with the same key, the last is the one that rules see.
  bool has_tag(const EventMatcher& matcher) const {
    for (size_t i = event_.tags.size(); i-- > 0;) {
      const Tag& tag = event_.tags[i];
      if (equals(tag.key, matcher.tag)) return has_trimmed(matcher, tag.value);
    }
    return false;
  }

  const Event& event_;
  bool is_v26_;
  Arena& arena_;
  List<Record> records_[std::size(kScopesCheapestFirst)];
};

Text expand_title(Text title, const Event& event, Arena& arena) {
  TextBuilder out(arena, title.size());
  for (Text variable; next_variable(title, out, variable);) {
    Text value = variable;
    resolve_variable(variable_name(variable), event, arena, value);
    out.add(value);
  }
  return out.text();
}

}  // namespace

void copy_fields_to_tags(Event& event, Arena& arena) {
  const Tag fields[] = {{"transaction", event.transaction},
                        {"level", event.level},
                        {"logger", event.logger},
                        {"environment", event.environment}};
  event.tags = event.tags.clone(arena);
  for (const Tag& field : fields) {
    if (field.value.empty()) continue;
    Tag* tag = event.tags.begin();
    while (tag != event.tags.end() && !equals(tag->key, field.key)) {
      ++tag;
    }
    (tag == event.tags.end() ? event.tags.push(arena) : *tag) = field;
  }
}

bool FingerprintRules::apply(Event& event, FingerprintDialect dialect, Arena& arena) const {
  if (rules_.empty()) return false;
  const List<Tag> own_tags = event.tags;
  if (dialect == FingerprintDialect::v26_live) copy_fields_to_tags(event, arena);
  EventRecords records(event, dialect, arena);
  for (const FingerprintRule& rule : rules_) {
    if (!records.matches(rule)) continue;
    event.fingerprint = rule.fingerprint.clone(arena);
    event.fingerprint_rule = &rule.source;
    if (!rule.title.empty()) event.title = expand_title(rule.title, event, arena);
    return true;
  }
  // The event's own fingerprint must not come out differently just because there are rules.
  event.tags = own_tags;
  return false;
}

}  // namespace faultprint
