// The structure around JavaScript frames: headings, and the causes and group members that Node
// prints, nested by indentation.
#include "stacks/javascript.h"

#include "support/limits.h"

namespace faultprint {
namespace {

bool starts_like_v8_frame(Text line) {
  return starts_with(drop(line, indentation(line)), "at ");
}

// Where V8 wrote the stack, a line with an "@" and a position is a path or part of the message.
bool has_v8_frame(Lines lines) {
  for (const Text line : lines) {
    if (starts_like_v8_frame(line) && contains(line, ':') && !contains(line, ": ")) return true;
  }
  return false;
}

class Parser {
 public:
  Parser(Event& event, Arena& arena) : event_(event), arena_(arena) {}

  void parse(Lines lines) {
    const bool is_v8 = has_v8_frame(lines);
    for (size_t i = 0; i < lines.size(); ++i) {
      Frame frame;
      if (starts_like_v8_frame(lines[i]) != is_v8 || !parse_javascript_frame(lines[i], frame)) {
        read_other_line(lines[i]);
        continue;
      }
      if (event_.exceptions.empty()) begin(javascript_heading_among(lines.first(i)), 0);
      add_frame(frame);
    }
    finish();
  }

 private:
  // An exception whose properties may still follow.
  struct Open {
    size_t indent;
    int32_t id;
    bool lists_members;
  };

  void begin(Text heading, size_t indent) {
    takes_frames_ = event_.exceptions.size() < limits::kExceptionsPerEvent;
    if (!takes_frames_) return;
    const auto id = static_cast<int32_t>(event_.exceptions.size());
    Exception& exception = event_.exceptions.push(arena_, parse_javascript_heading(heading));
    exception.id = id;
    exception.parent_id = open_.empty() ? kNoId : open_.back().id;
    open_.push(arena_, {indent, id, false});
  }

  void add_frame(const Frame& frame) {
    if (starts_with(frame.filename, "node:") || starts_with(frame.filename, "/")) is_node_ = true;
    Frames& frames = event_.exceptions.back().frames;
    if (!takes_frames_ || frames.size() == limits::kFramesPerStack) return;
    constexpr size_t kUsualFrames = 12;
    frames.reserve(arena_, kUsualFrames);
    frames.push(arena_, frame);
  }

  // An error without a stack is printed in brackets: "[Error: ENOENT ...] {".
  void begin_nested(Text heading, size_t indent) {
    const bool has_stack = !consume_prefix(heading, "[");
    if (!has_stack) heading = before_last(heading, "]");
    if (!is_upper(char_at(parse_javascript_heading(heading).type, 0))) return;
    begin(heading, indent);
    takes_frames_ = takes_frames_ && has_stack;
  }

  void read_other_line(Text line) {
    if (open_.empty()) return;
    const size_t indent = indentation(line);
    Text text = drop(line, indent);
    if (starts_with(text, "... ")) {
      elisions_.push(arena_, {event_.exceptions.size() - 1, event_.exceptions.back().frames.size(),
                              static_cast<size_t>(parse_integer(drop(text, 4)))});
      return;
    }
    Exception& current = event_.exceptions.back();
    if (takes_frames_ && current.frames.empty() && !current.value.empty()) {
      current.value = spanning(current.value, line);  // A message of several lines.
      return;
    }
    takes_frames_ = false;
    if (consume_prefix(text, "Caused by: ")) return begin(text, 0);
    while (open_.size() > 1 && open_.back().indent >= indent) {
      open_.pop();
    }
    read_property(text, indent);
  }

  void read_property(Text text, size_t indent) {
    Open& owner = open_.back();
    if (starts_with_any(text, {"[errors]: [", "errors: ["})) {
      owner.lists_members = true;
    } else if (starts_with_any(text, {"[cause]: ", "cause: "})) {
      owner.lists_members = false;
      begin_nested(after(text, ": "), indent);
    } else if (owner.lists_members && javascript_heading_start(text) <= 1) {
      event_.exceptions[owner.id].is_group = true;
      begin_nested(text, indent);
    }
  }

  // Node replaces frames that an error shares with its cause by "... 3 lines matching cause stack
  // trace ...", and keeps the first of them.
  void restore_elided_frames() {
    for (; !elisions_.empty(); elisions_.pop()) {
      const Elision& gap = elisions_.back();
      if (gap.position == 0 || gap.exception + 1 >= event_.exceptions.size()) continue;
      Frames& frames = event_.exceptions[gap.exception].frames;
      const Frames& source = event_.exceptions[gap.exception + 1].frames;
      const Frame& anchor = frames[gap.position - 1];
      size_t from = 0;
      while (from < source.size() && !same_place(source[from], anchor)) {
        ++from;
      }
      Frames restored = frames.clone(arena_);
      restored.keep_first(gap.position);
      for (size_t i = from + 1; i < source.size() && i <= from + gap.count; ++i) {
        restored.push(arena_, source[i]);
      }
      for (size_t i = gap.position; i < frames.size(); ++i) {
        restored.push(arena_, frames[i]);
      }
      restored.keep_first(limits::kFramesPerStack);
      frames = restored;
      while (elisions_.size() > 1 && elisions_[elisions_.size() - 2].exception == gap.exception) {
        elisions_.pop();
      }
    }
  }

  static bool same_place(const Frame& left, const Frame& right) {
    return left.line == right.line && left.column == right.column &&
           equals(left.filename, right.filename);
  }

  void finish() {
    restore_elided_frames();
    for (Exception& exception : event_.exceptions) {
      exception.frames.reverse();
    }
    if (event_.exceptions.size() == 1) event_.exceptions[0].id = kNoId;
    event_.exceptions.reverse();
    event_.platform = is_node_ ? "node" : "javascript";
  }

  struct Elision {
    size_t exception;
    size_t position;
    size_t count;
  };

  Event& event_;
  Arena& arena_;
  List<Open> open_;
  List<Elision> elisions_;
  bool takes_frames_ = false;
  bool is_node_ = false;
};

}  // namespace

void parse_javascript(Lines lines, Event& event, Arena& arena) {
  Parser(event, arena).parse(lines);
}

}  // namespace faultprint
