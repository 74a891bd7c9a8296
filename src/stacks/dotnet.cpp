// Exception.ToString() of CoreCLR, the .NET Framework and Mono. All headings of a chain come first,
// joined by "--->"; then the frames, from the innermost exception outwards.
#include "stacks/heading.h"
#include "stacks/parsers.h"
#include "stacks/runtime.h"

namespace faultprint {
namespace {

using Index = ExceptionTree::Index;

constexpr Text kArrow = "---> ";

// CoreCLR: " in Cart.cs:line 9", translated in both words. Mono: " [0x0002] in Cart.cs:9".
void read_source(Text text, Frame& frame) {
  text = trim_start(text);
  if (starts_with_any(text, {"[0x", "<0x"}))
    text = after(text, " in ");
  else
    text = after(text, " ");
  const Text position = after_last(text, ":");
  const Text path = before_last(text, ":");
  if (path.size() == text.size() || starts_with(path, "<")) return;
  frame.filename = path;
  frame.line = line_number(after_last(position, " "));
}

// at Shop.Cart.Add[T](Int32 count) in Cart.cs:line 9
bool parse_frame(Text text, Frame& frame) {
  const Text call = dotnet_call(text);
  if (starts_with(call, "(wrapper ")) return true;
  const Text signature = trim_end(before(call, "("));
  const bool is_english = starts_with(text, "at ");
  if (!contains(call, '(') || signature.empty() || (!is_english && contains(signature, ' ')))
    return false;
  // Some loggers add the return type.
  Text name = after_last(signature, " ");
  if (last_char(name) == ']') name = before_last(name, "[");
  size_t dot = find_last(name, '.');
  if (dot != kNotFound && char_at(name, dot - 1) == '.') --dot;  // A constructor is ".ctor".
  if (dot != kNotFound) frame.module = take(name, dot);
  frame.function = dot == kNotFound ? name : drop(name, dot + 1);
  read_source(after(call, ")"), frame);
  return true;
}

bool is_divider(Text text) {
  return starts_with(text, "---") && ends_with(text, "---") && !starts_with(text, kArrow);
}

class Parser {
 public:
  Parser(ExceptionTree& tree, Arena& arena) : tree_(tree), arena_(arena) {}

  void parse(Lines lines) {
    Frame frame;
    size_t first = 0;
    while (first < lines.size() && !parse_frame(trim_start(lines[first]), frame) &&
           !starts_with(trim_start(lines[first]), "--- ")) {
      ++first;
    }
    read_opening(lines.first(first));
    for (const Text line : lines.subspan(first)) {
      if (!read_line(line)) break;
    }
    // ToString() adds this to the message of a FileNotFoundException.
    for (Index index = 0; index <= tree_.last(); ++index) {
      tree_[index].value = trim_end(before(tree_[index].value, "\nFile name: '"));
    }
  }

 private:
  void read_opening(Lines lines) {
    for (const Text line : lines) {
      if (equals(trim_start(line), "Stack overflow."))
        return open("System.StackOverflowException", kNoId);
    }
    open_chain(class_heading_among(lines), kNoId);
  }

  void open(Text text, Index parent) {
    Exception heading = parse_class_heading(trim(text));
    heading.is_group = equals(heading.type, "System.AggregateException");
    open_.push(arena_, tree_.add(heading, parent));
  }

  // "A: message ---> B: message". An arrow that no class follows is part of a message.
  void open_chain(Text text, Index parent) {
    for (size_t arrow = find(text, kArrow); arrow != kNotFound; arrow = find(text, kArrow, arrow)) {
      const Text inner = drop(text, arrow + kArrow.size());
      if (!contains(take(inner, class_name_length(inner)), '.')) {
        arrow += kArrow.size();
        continue;
      }
      open(take(text, arrow), parent);
      parent = open_.back();
      text = inner;
      arrow = 0;
    }
    open(text, parent);
  }

  void close() {
    if (open_.size() > 1) open_.pop();
    is_in_message_ = false;
  }

  // False at the end of the trace.
  bool read_line(Text line) {
    const size_t indent = indentation(line);
    Text text = drop(line, indent);
    const bool ends_member = consume_suffix(text, "<---");
    text = trim_end(text);
    Frame frame;
    if (parse_frame(text, frame)) {
      if (!frame.function.empty()) tree_.add_caller(open_.back(), frame);
      frame_indent_ = indent;
      is_in_message_ = false;
    } else if (is_divider(text)) {
      // In every language, the divider at an `await` is the one that is not indented.
      const bool ends_inner = indent >= frame_indent_ || contains(text, " inner ");
      if (ends_inner && !contains(text, " previous ")) close();
    } else if (consume_prefix(text, kArrow)) {
      read_inner(text);
    } else if (is_in_message_) {
      extend_value(tree_[open_.back()], text);
    } else if (!text.empty() && !starts_with(text, "Repeat")) {
      return false;
    }
    if (ends_member) close();
    return true;
  }

  // "(Inner Exception #1) A: message". Number 0, where it is printed, repeats the inner exception.
  void read_inner(Text text) {
    const bool is_member = starts_with(text, "(");
    const bool is_repeat = is_member && ends_with(before(text, ")"), "#0");
    if (is_member) tree_[open_.back()].is_group = true;
    open_chain(is_member ? after(text, ") ") : text, is_repeat ? kNoId : open_.back());
    is_in_message_ = true;
  }

  ExceptionTree& tree_;
  Arena& arena_;
  // The exceptions whose frames are still to come; the next frame is the last one's.
  List<Index> open_;
  size_t frame_indent_ = 0;
  bool is_in_message_ = false;
};

}  // namespace

void parse_dotnet(Lines lines, ExceptionTree& tree, Arena& arena) {
  Parser(tree, arena).parse(lines);
}

}  // namespace faultprint
