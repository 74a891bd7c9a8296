#include "algorithms/component_json.h"

#include "event/event_json.h"

namespace faultprint {
namespace {

void write_segment(Text text, Text mask, JsonWriter& json) {
  if (text.empty()) return;
  json.begin_object().key("text").string(text).optional_string("mask", mask).end_object();
}

void write_segments(const Component& component, JsonWriter& json) {
  Text rest = component.original;
  json.key("segments").begin_array();
  for (const MaskedSpan& mask : component.masks) {
    const auto gap = static_cast<size_t>(mask.text.data() - rest.data());
    write_segment(take(rest, gap), {}, json);
    write_segment(mask.text, mask.shape, json);
    rest = drop(rest, gap + mask.text.size());
  }
  write_segment(rest, {}, json);
  json.end_array();
}

bool is_used(const Component& component, const Component& top) {
  const Component* at = &component;
  while (at != &top && at->counts) {
    at = at->parent;
  }
  return at->counts;
}

void write_fields(const Component& component, const Component& top, JsonWriter& json) {
  json.key("kind").string(component.kind);
  json.key("used").boolean(is_used(component, top));
  json.optional_string("value", component.value);
  if (!equals(component.original, component.value))
    json.optional_string("original", component.original);
  json.optional_string("reason", component.reason);
  write_rule("rule", component.rule, json);
  if (!component.masks.empty()) write_segments(component, json);
  if (component.frame == nullptr) return;
  write_frame(*component.frame, json.key("frame"));
  write_rule("inAppRule", component.frame->in_app_rule, json);
}

}  // namespace

void write_rule(Text key, const RuleSource* rule, JsonWriter& json) {
  if (rule == nullptr) return;
  json.key(key).begin_object().key("text").string(rule->text).key("line").integer(rule->line);
  json.key("builtin").boolean(rule->is_builtin).end_object();
}

void write_component_tree(const Component& top, JsonWriter& json) {
  for (const Component* at = &top; at != nullptr;) {
    write_fields(*at, top, json.begin_object());
    json.key("children").begin_array();
    const Component* next = at->following(top, true);
    const Component* still_open = next == nullptr ? top.parent : next->parent;
    for (; at != still_open; at = at->parent) {
      json.end_array().end_object();
    }
    at = next;
  }
}

}  // namespace faultprint
