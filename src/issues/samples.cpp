#include "issues/samples.h"

#include <utility>

#include "read/tape.h"
#include "support/json_writer.h"
#include "support/utf8.h"

namespace faultprint {
namespace {

Text key_of(const Node& member) {
  return member.field_id == 0 ? member.key
                              : before(drop(kFieldNames.text(), member.field_id - 1), " ");
}

void write_scalar(const Node& node, JsonWriter& json) {
  // NaN and Infinity end in a letter, and JSON has no such numbers.
  const bool is_literal =
      node.type == Node::Type::boolean || (node.is_number() && is_digit(last_char(node.text)));
  if (is_literal) {
    json.raw(node.text);
  } else if (node.exists()) {
    json.string(node.text);
  } else {
    json.null();
  }
}

Text json_of(const Node& root, Arena& arena) {
  JsonWriter json(arena);
  List<const Node*> open;
  const Node* node = &root;
  do {
    if (node == nullptr) {
      open.back()->is_array() ? json.end_array() : json.end_object();
      node = open.back()->next;
      open.pop();
      continue;
    }
    if (!open.empty() && open.back()->is_object()) json.key(key_of(*node));
    if (node->is_array() || node->is_object()) {
      node->is_array() ? json.begin_array() : json.begin_object();
      node = open.push(arena, node)->first_child;
    } else {
      write_scalar(*node, json);
      node = node->next;
    }
  } while (!open.empty());
  return json.text();
}

size_t bytes_of(const SampleEvent& event) {
  return event.hash.size() + event.input.size();
}

}  // namespace

SampleEvent sample_of(const Input& input, Arena& arena) {
  if (input.bytes.size() > kLargestSample) return {};
  const bool is_value = input.form == Input::Form::tape;
  const Text text =
      is_value ? json_of(read_tape(input.bytes, arena), arena) : repair_utf8(input.bytes, arena);
  return {.input = text.size() > kLargestSample ? Text() : text, .is_value = is_value};
}

bool Samples::make_room_for(const SampleEvent& event, const Array<Issue*>& issues) {
  if (sizeof(Sample) + bytes_of(event) > budget) return false;
  while (!has_room_for(bytes_of(event))) {
    if (next_to_give_up_ >= issues.size()) next_to_give_up_ = 0;
    Issue& issue = *issues[next_to_give_up_++];
    if (issue.samples == nullptr) continue;
    drop(issue.samples->next == nullptr ? issue.samples : issue.samples->next);
    issue.is_changed = true;
  }
  return true;
}

void Samples::add(Issue& issue, const SampleEvent& event) {
  auto& sample = create<Sample>(bytes_of(event));
  char* hash = tail_of(sample);
  char* input = put_text(hash, event.hash);
  put_text(input, event.input);
  sample.event = {
      {hash, event.hash.size()}, {input, event.input.size()}, event.time, event.is_value};
  bytes_ += sizeof(Sample) + bytes_of(event);
  attach(issue, sample);
}

void Samples::attach(Issue& issue, Sample& sample) {
  size_t count = 1;
  Sample** link = &issue.samples;
  for (; *link != nullptr; link = &(*link)->next) {
    ++count;
  }
  *link = &sample;
  sample.next = nullptr;
  if (count > kSamplesPerIssue) drop(issue.samples->next);
}

void Samples::drop(Sample*& link) {
  Sample* sample = std::exchange(link, link->next);
  bytes_ -= sizeof(Sample) + bytes_of(sample->event);
  destroy(sample);
}

}  // namespace faultprint
