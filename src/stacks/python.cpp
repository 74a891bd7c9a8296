// CPython's traceback. Causes come before the exception that they led to, and the members of a
// group after it, behind a gutter of "|" and "+" that moves right with each level.
#include "stacks/heading.h"
#include "stacks/parsers.h"
#include "support/text_builder.h"

namespace faultprint {
namespace {

using Index = ExceptionTree::Index;

// File "shop/views.py", line 9, in charge. The place of a syntax error has no function.
bool parse_frame(Text text, Frame& frame) {
  if (!consume_prefix(text, "File \"")) return false;
  const Text place = after(text, "\", line ");
  frame.filename = before(text, "\", line ");
  frame.line = line_number(place);
  frame.function = after(place, " in ");
  return !place.empty();
}

bool is_traceback_start(Text text) {
  return ends_with(text, "Traceback (most recent call last):");
}

bool is_link(Text text) {
  return starts_with_any(
      text, {"The above exception was the direct cause", "During handling of the above exception"});
}

// The faulthandler module's report of a crash in native code lists every thread, innermost first.
bool parse_fault_handler_dump(Lines lines, ExceptionTree& tree) {
  Text reason;
  size_t start = kNotFound;
  for (size_t i = 0; i < lines.size(); ++i) {
    const Text text = trim_start(lines[i]);
    if (is_traceback_start(text)) break;
    if (starts_with(text, "Fatal Python error: ")) reason = after(text, ": ");
    const bool is_wanted = start == kNotFound || starts_with(text, "Current thread ");
    if (is_wanted && ends_with(text, "(most recent call first):")) start = i + 1;
  }
  if (start == kNotFound) return false;
  tree.add({.type = reason.empty() ? Text() : "Fatal Python error", .value = reason});
  for (const Text line : lines.subspan(start)) {
    Frame frame;
    if (line.empty()) break;
    if (parse_frame(trim_start(line), frame)) tree.add_caller(tree.last(), frame);
  }
  return true;
}

class Parser {
 public:
  Parser(ExceptionTree& tree, Arena& arena) : tree_(tree), arena_(arena) {}

  void parse(Lines lines) {
    for (size_t i = 0; i < lines.size() && state_ != State::finished; ++i) {
      // A cause that was never raised has no traceback.
      if (tree_.empty() && is_link(trim_start(lines[i]))) {
        current_ = tree_.add(heading_of(last_text_line(lines.first(i))));
      }
      read_line(lines[i]);
    }
    for (Index index = 0; index <= tree_.last(); ++index) {
      tree_[index].frames.reverse();
    }
  }

 private:
  enum class State : uint8_t { searching, expecting, frames, message, after_message, finished };

  struct OpenGroup {
    Index index;
    size_t gutter;
  };

  static Exception heading_of(Text text) { return with_module_apart(parse_class_heading(text)); }

  void read_line(Text line) {
    const size_t gutter = indentation(line);
    Text text = drop(line, gutter);
    if (starts_with(text, "+-") && has_gutter_) return read_divider(text, gutter);
    if (starts_with(text, "+ Exception Group") || (tree_.empty() && starts_with(text, "| ")))
      has_gutter_ = true;
    const bool is_behind_gutter =
        has_gutter_ && (starts_with(text, "|") || starts_with(text, "+ "));
    // Python 3.11 leaves the gutter out of a message's further lines.
    const bool is_in_message = state_ == State::message && !is_behind_gutter;
    if (!text.empty() && !is_in_message) leave_groups(is_behind_gutter ? gutter : 0);
    read_text(is_behind_gutter ? drop(text, 2) : line);
  }

  // "+-+---- 1 ----" opens the members, "+---- 2 ----" starts the next, and "+--------" ends them.
  void read_divider(Text text, size_t gutter) {
    if (current_ == kNoId) return;
    if (starts_with(text, "+-+")) {
      tree_[current_].is_group = true;
      groups_.push(arena_, {current_, gutter});
    } else {
      leave_groups(gutter);
    }
    is_cause_ = false;
    state_ = count_of(text, is_digit) > 0 ? State::expecting : State::after_message;
  }

  void leave_groups(size_t gutter) {
    for (; !groups_.empty() && groups_.back().gutter >= gutter; groups_.pop()) {
      current_ = groups_.back().index;
      state_ = State::after_message;
    }
  }

  void read_text(Text line) {
    const Text text = trim_start(line);
    Frame frame;
    if (text.empty()) {
      if (state_ == State::message) state_ = State::after_message;
    } else if (is_link(text)) {
      is_cause_ = true;
      state_ = State::expecting;
    } else if (is_traceback_start(text)) {
      begin();
    } else if (parse_frame(text, frame)) {
      if (state_ != State::frames) begin();
      if (state_ == State::frames) add_frame(frame, indentation(line));
    } else if (state_ == State::expecting || state_ == State::frames) {
      read_source_or_heading(text, indentation(line));
    } else if (state_ == State::message) {
      continue_message(line);
    }
  }

  void begin() {
    if (state_ != State::searching && state_ != State::expecting) {
      state_ = State::finished;
      return;
    }
    const Index group = groups_.empty() ? kNoId : groups_.back().index;
    current_ = is_cause_ ? tree_.wrap(current_, {}) : tree_.add({}, group);
    state_ = State::frames;
    syntax_error_place_ = {};
    frame_indent_ = kNotFound;
  }

  void add_frame(const Frame& frame, size_t indent) {
    frame_indent_ = indent;
    if (frame.function.empty()) {
      syntax_error_place_ = frame;
    } else {
      tree_[current_].frames.push(arena_, frame);
    }
  }

  void read_source_or_heading(Text text, size_t indent) {
    if (state_ == State::expecting) begin();
    const Exception heading = heading_of(text);
    // Where a log has lost the indentation, only the class tells the heading from source code.
    const bool is_heading =
        indent < frame_indent_ || (indent == frame_indent_ && is_error_class(heading.type));
    if (is_heading && !heading.type.empty()) return set_heading(heading);
    Frames& frames = tree_[current_].frames;
    if (indent <= frame_indent_ || frames.empty() || syntax_error_place_.line != 0) return;
    frames.back().context_line = first_non_empty(frames.back().context_line, text);
  }

  void set_heading(const Exception& heading) {
    Exception& exception = tree_[current_];
    exception.type = heading.type;
    exception.module = heading.module;
    message_ = TextBuilder(arena_);
    message_.add(heading.value);
    // As str() has it, which is what SDKs send.
    if (const Frame& place = syntax_error_place_; place.line != 0) {
      message_.add(" (").add(base_name(place.filename)).add(", line ");
      message_.add_integer(place.line).add(')');
      if (exception.frames.empty()) exception.frames.push(arena_, place);
    }
    exception.value = message_.text();
    state_ = State::message;
  }

  // Further lines of the message, and notes. A process pool ends a worker's traceback with quotes.
  void continue_message(Text line) {
    const Text text = trim_start(line);
    if (is_log_line(text) || equals(text, "\"\"\"")) {
      state_ = State::after_message;
      return;
    }
    if (message_.size() > 0) message_.add('\n');
    tree_[current_].value = message_.add(line).text();
  }

  ExceptionTree& tree_;
  Arena& arena_;
  State state_ = State::searching;
  Index current_ = kNoId;
  // The current exception is the cause of the next one.
  bool is_cause_ = false;
  bool has_gutter_ = false;
  List<OpenGroup> groups_;
  size_t frame_indent_ = kNotFound;
  Frame syntax_error_place_;
  TextBuilder message_{arena_};
};

}  // namespace

void parse_python(Lines lines, ExceptionTree& tree, Arena& arena) {
  if (parse_fault_handler_dump(lines, tree)) return;
  Parser(tree, arena).parse(lines);
}

}  // namespace faultprint
