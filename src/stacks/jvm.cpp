// Throwable.printStackTrace(), and what Logback, Log4j and Android's log make of it.
#include "stacks/heading.h"
#include "stacks/parsers.h"
#include "support/limits.h"
#include "support/text_builder.h"

namespace faultprint {
namespace {

using Index = ExceptionTree::Index;

// "app//" and "java.base@21/" name the loader and the module; "$$Lambda/0x7f" is part of a class.
Text without_loader(Text name) {
  for (size_t slash = find(name, '/'); slash != kNotFound; slash = find(name, '/')) {
    if (is_digit(char_at(name, slash + 1))) break;
    name = drop(name, slash + 1);
  }
  return name;
}

// at com.shop.Cart.add(Cart.java:9) ~[shop.jar:1.2]
bool parse_frame(Text text, Frame& frame) {
  if (!consume_prefix(text, "at ") || !contains(text, '(')) return false;
  const Text name = without_loader(before(text, "("));
  if (!contains(name, '.') || last_char(name) == ' ' || contains(name, ':')) return false;
  frame.module = before_last(name, ".");
  frame.function = after_last(name, ".");
  Text source = before(after(text, "("), ")");
  frame.line = consume_position(source);
  if (!is_any_of(source, {"Native Method", "Unknown Source"})) frame.filename = source;
  return true;
}

// Android's log has the same time and tag in front of every line of a trace.
Lines without_log_tags(Lines lines, Arena& arena) {
  size_t width = 0;
  for (const Text line : lines) {
    if (starts_with(trim_start(line), "at ")) return lines;
    const size_t tag_end = find(line, ": \tat ");
    if (tag_end == kNotFound) continue;
    width = tag_end + 2;
    break;
  }
  if (width == 0) return lines;
  TextBuilder text(arena);
  for (const Text line : lines) {
    if (ends_with(take(line, width), ": ")) text.add(drop(line, width)).add('\n');
  }
  return split_lines(text.text(), arena);
}

class Parser {
 public:
  Parser(ExceptionTree& tree, Arena& arena) : tree_(tree), arena_(arena) {}

  void parse(Lines lines) {
    Frame frame;
    size_t first = 0;
    while (first < lines.size() && !parse_frame(trim_start(lines[first]), frame) &&
           (first == 0 || !starts_with(trim_start(lines[first]), kCausedBy))) {
      ++first;
    }
    tree_.add(heading_of(class_heading_among(lines.first(first))));
    for (const Text line : lines.subspan(first)) {
      if (!line.empty() && !read_line(line)) break;
    }
    restore_shared_frames();
  }

 private:
  static constexpr Text kCausedBy = "Caused by: ";

  // An exception's outermost frames, which are those of the exception that it caused.
  struct Shared {
    Index index;
    size_t frames;
  };

  static Exception heading_of(Text text) { return with_module_apart(parse_class_heading(text)); }

  // False at the end of the trace.
  bool read_line(Text line) {
    const size_t indent = indentation(line);
    Text text = drop(line, indent);
    const bool is_cause = consume_prefix(text, kCausedBy);
    if (is_cause || consume_prefix(text, "Wrapped by: ")) return read_link(text, indent, is_cause);
    if (suppressed_indent_ != kNotFound) {
      is_interrupted_ = is_interrupted_ || starts_trace(text, indent);
      return !is_interrupted_;
    }
    Frame frame;
    if (parse_frame(text, frame)) {
      if (is_interrupted_) return false;
      tree_.add_caller(tree_.last(), frame);
      is_in_message_ = false;
    } else if (starts_with(text, "Suppressed: ")) {
      suppressed_indent_ = indent;
    } else if (consume_prefix(text, "... ")) {
      if (ends_with_any(text, {" more", " common frames omitted"})) note_shared(line_number(text));
      is_in_message_ = false;
    } else if (is_in_message_ && !is_log_line(text)) {
      extend_value(tree_[tree_.last()], line);
    } else {
      is_in_message_ = false;
      is_interrupted_ = is_interrupted_ || !starts_with(text, "(Coroutine ");
    }
    return true;
  }

  // Among suppressed exceptions, other text is mostly the rest of a message.
  bool starts_trace(Text text, size_t indent) const {
    return indent < suppressed_indent_ &&
           (is_log_line(text) || starts_with(text, "Exception in thread "));
  }

  bool read_link(Text heading, size_t indent, bool is_cause) {
    const bool belongs_to_suppressed = indent > 0 && indent >= suppressed_indent_;
    if (belongs_to_suppressed) return true;
    const bool is_full = static_cast<size_t>(tree_.last()) + 1 == limits::kExceptionsPerEvent;
    if (is_full || starts_with(heading, "[CIRCULAR REFERENCE")) return false;
    if (is_cause) {
      tree_.add(heading_of(heading), tree_.last());
    } else {
      tree_.wrap(tree_.last(), heading_of(heading));
      is_root_first_ = true;
    }
    suppressed_indent_ = kNotFound;
    is_interrupted_ = false;
    is_in_message_ = true;
    return true;
  }

  void note_shared(size_t frames) {
    const bool is_noted = !shared_.empty() && shared_.back().index == tree_.last();
    if (!is_noted) shared_.push(arena_, {tree_.last(), frames});
  }

  // From the captured exception inwards, as each may pass on frames that it shares itself.
  void restore_shared_frames() {
    if (is_root_first_) shared_.reverse();
    for (const Shared& shared : shared_) {
      Exception& cause = tree_[shared.index];
      if (cause.parent_id == kNoId) continue;
      const Frames& outer = tree_[cause.parent_id].frames;
      if (shared.frames > outer.size()) continue;
      for (size_t i = outer.size() - shared.frames; i < outer.size(); ++i) {
        tree_.add_caller(shared.index, outer[i]);
      }
    }
  }

  ExceptionTree& tree_;
  Arena& arena_;
  List<Shared> shared_;
  size_t suppressed_indent_ = kNotFound;
  bool is_in_message_ = false;
  // Other text has followed the frames, so that further frames are another trace's.
  bool is_interrupted_ = false;
  bool is_root_first_ = false;
};

}  // namespace

void parse_jvm(Lines lines, ExceptionTree& tree, Arena& arena) {
  Parser(tree, arena).parse(without_log_tags(lines, arena));
}

}  // namespace faultprint
