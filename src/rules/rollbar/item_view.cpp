#include "rules/rollbar/item_view.h"

#include "event/platform.h"
#include "read/formats.h"
#include "support/text_builder.h"

namespace faultprint {
namespace {

using Type = Node::Type;

constexpr Node kMissing;
constexpr Text kUnknown = "(unknown)";

bool is_item(const Event& event) {
  return equals(event.format, "rollbar");
}

// An array or object under construction. Empty text and a number of 0 are left out.
class Container {
 public:
  Container(Node& node, Type type, Arena& arena) : children_(node), arena_(arena) {
    node.type = type;
  }

  Container open(Text key, Type type) { return {add(key, type, {}), type, arena_}; }

  void add_string(Text key, Text text) {
    if (!text.empty()) add(key, Type::string, text);
  }

  void add_number(Text key, int32_t number) {
    if (number != 0) add(key, Type::number, integer_text(arena_, number));
  }

 private:
  Node& add(Text key, Type type, Text text) {
    Node& node = children_.append(arena_);
    node.type = type;
    node.key = key;
    node.text = text;
    return node;
  }

  NodeAppender children_;
  Arena& arena_;
};

void fill_trace(Container trace, const Exception& exception, const Event& event) {
  Container details = trace.open("exception", Type::object);
  details.add_string("class", rollbar_class(exception));
  details.add_string("message", exception.value);
  Container frames = trace.open("frames", Type::array);
  for (const Frame& frame : exception.frames) {
    if (frame.is_blank) continue;
    Container fields = frames.open({}, Type::object);
    fields.add_string("filename", rollbar_filename(frame, event));
    fields.add_string("method", rollbar_method(frame, event));
    fields.add_string("class_name", frame.module);
    fields.add_string("code", frame.context_line);
    fields.add_number("lineno", frame.line);
    fields.add_number("colno", frame.column);
  }
}

// rollbar.js sends `trace` or `trace_chain`, depending on where it runs. Here there are both.
void fill_body(Container body, const Event& event) {
  if (event.exceptions.empty()) {
    const Text text = first_non_empty(event.message.formatted, event.message.unformatted);
    return body.open("message", Type::object).add_string("body", text);
  }
  fill_trace(body.open("trace", Type::object), event.exceptions.back(), event);
  Container chain = body.open("trace_chain", Type::array);
  for (size_t i = event.exceptions.size(); i-- > 0;) {
    fill_trace(chain.open({}, Type::object), event.exceptions[i], event);
  }
}

const Node& make_item(const Event& event, Arena& arena) {
  Node& root = arena.make<Node>();
  Container data(root, Type::object, arena);
  fill_body(data.open("body", Type::object), event);
  const bool is_javascript = family_of(event.platform) == Family::javascript;
  data.add_string("language", is_javascript ? "javascript" : event.platform);
  data.add_string("level",
                  first_non_empty(event.level, event.exceptions.empty() ? "info" : "error"));
  data.add_string("environment", event.environment);
  data.add_string("context", event.transaction);
  data.add_string("code_version", event.release);
  return root;
}

bool has_mapped_frame(const Event& event) {
  for (const Exception& exception : event.exceptions) {
    for (const Frame& frame : exception.frames) {
      if (frame.is_source_mapped) return true;
    }
  }
  return false;
}

const Node& child_at(const Node& node, Text step) {
  if (!node.is_array()) return node.member(step);
  const bool counts_from_end = consume_prefix(step, "-");
  const int64_t index = consists_of(step, is_digit) ? parse_integer(step) : -1;
  if (index < 0 || index > node.size) return kMissing;
  return node.element(static_cast<size_t>(counts_from_end ? node.size - index : index));
}

List<const Node*> follow(const Node& root, Text path, Arena& arena) {
  List<const Node*> reached;
  reached.push(arena, &root);
  while (!path.empty()) {
    const Text step = next_piece(path, '.');
    if (!equals(step, "*")) {
      for (const Node*& node : reached) {
        node = &child_at(*node, step);
      }
      continue;
    }
    List<const Node*> children;
    for (const Node* node : reached) {
      for (const Node& child : *node) {
        children.push(arena, &child);
      }
    }
    reached = children;
  }
  return reached;
}

bool any_exists(const List<const Node*>& values) {
  for (const Node* value : values) {
    if (value->exists()) return true;
  }
  return false;
}

}  // namespace

Text rollbar_filename(const Frame& frame, const Event& event) {
  const Text path =
      frame.is_source_mapped ? first_non_empty(frame.filename, frame.abs_path) : frame.path();
  if (is_item(event)) return path;
  return first_non_empty(contains(path, "://") ? before(path, "?") : path, kUnknown);
}

Text rollbar_method(const Frame& frame, const Event& event) {
  const Text name = first_non_empty(frame.raw_function, frame.function);
  if (!is_any_of(name, {"", "?", "<anonymous>"})) return name;
  if (is_item(event) && !frame.is_source_mapped) return name;
  return equals(event.platform, "node") ? "<unknown>" : "[anonymous]";
}

Text rollbar_class(const Exception& exception) {
  return first_non_empty(exception.type, kUnknown);
}

ItemView::ItemView(const Node* payload, const Event& event, Arena& arena)
    : own_(payload == nullptr ? &kMissing : payload), is_item_(is_item(event)), arena_(arena) {
  if (is_item_) own_ = &rollbar_data(*own_);
  if (!is_item_ || has_mapped_frame(event)) made_ = &make_item(event, arena);
}

List<const Node*> ItemView::values_at(Text path) const {
  const List<const Node*> own = follow(*own_, path, arena_);
  if (made_ == nullptr) return own;
  // An item's frames give way to the source-mapped ones; another input's gaps are filled.
  const bool is_in_frames = starts_with(path, "body.") && contains(path, ".frames.");
  const bool wants_made = is_item_ ? is_in_frames && any_exists(own) : !any_exists(own);
  if (!wants_made) return own;
  const List<const Node*> made = follow(*made_, path, arena_);
  return any_exists(made) || own.empty() ? made : own;
}

}  // namespace faultprint
