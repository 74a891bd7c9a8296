// Ruby's report of an uncaught exception, in either order, and the backtraces that Logger, Rails,
// Rake and Sidekiq print under a heading of their own.
#include "stacks/heading.h"
#include "stacks/parsers.h"
#include "support/text_builder.h"

namespace faultprint {
namespace {

// cart.rb:9:in `add', or in 'Cart#add' since Ruby 3.4. `rest` is what follows it.
bool parse_frame(Text text, Frame& frame, Text& rest) {
  Text place = before(text, ":in ");
  const Text label = drop(text, place.size() + 4);
  frame.line = consume_position(place);
  if (frame.line == 0 || !starts_with_any(label, {"`", "'"})) return false;
  frame.function = before(drop(label, 1), "'");
  rest = drop(label, frame.function.size() + 2);
  // Before the first frame's path there may be a logger's words.
  const size_t path = find_last(place, " /");
  frame.filename = contains(place, "from ") ? after(place, "from ") : drop(place, path + 1);
  return rest.empty() || rest[0] == ':';
}

bool is_class_name(Text text) {
  return is_upper(char_at(text, 0)) &&
         consists_of(text, [](char c) { return is_name_char(c) || c == ':'; });
}

// "message (Class)"
bool parse_own_heading(Text text, Exception& heading) {
  if (!consume_suffix(text, ")") || !is_class_name(after_last(text, " ("))) return false;
  heading = {.type = after_last(text, " ("), .value = trim(before_last(text, " ("))};
  return true;
}

// Rails: "Class (message):". Rake and Sidekiq: "Class: message". Logger: "... -- : message
// (Class)".
bool parse_logged_heading(Text text, Exception& heading) {
  if (contains(text, " -- ")) text = first_non_empty(after(after(text, " -- "), ": "), text);
  for (Text rest = text; !rest.empty();) {
    Text word = next_piece(rest, ' ');
    const bool has_colon = consume_suffix(word, ":");
    const bool starts_line = word.data() == text.data();
    if (!is_class_name(word) || !(is_error_class(word) || contains(word, "::") || starts_line))
      continue;
    if (starts_with(rest, "(") && ends_with_any(rest, {")", "):"})) {
      heading = {.type = word, .value = before_last(drop(rest, 1), ")")};
      return true;
    }
    if (has_colon && (is_error_class(word) || contains(word, "::"))) {
      heading = {.type = word, .value = rest};
      return true;
    }
  }
  return parse_own_heading(text, heading);
}

Exception logged_heading_among(Lines lines) {
  Exception heading{.value = last_text_line(lines)};
  for (size_t i = lines.size(); i-- > 0;) {
    if (parse_logged_heading(trim_start(lines[i]), heading)) break;
  }
  return heading;
}

class Parser {
 public:
  Parser(ExceptionTree& tree, Arena& arena) : tree_(tree), arena_(arena) {}

  void parse(Lines lines) {
    size_t after_frames = 0;
    for (size_t i = 0; i < lines.size(); ++i) {
      Frame frame;
      Text rest;
      const Text text = trim_start(lines[i]);
      if (!parse_frame(text, frame, rest)) {
        read_other_line(lines[i]);
        continue;
      }
      if (is_digit(text[0]) && starts_with(drop(text, skip_while(text, 0, is_digit)), ": from ")) {
        callers_.push(arena_, frame);
        is_reversed_ = true;
      } else if (!rest.empty()) {
        if (is_interrupted_) break;
        begin(frame, trim_start(drop(rest, 1)));
      } else if (!add_frame(frame, lines.subspan(after_frames, i - after_frames))) {
        break;
      }
      after_frames = i + 1;
    }
    if (!callers_.empty()) begin(pop_caller(), {});
  }

 private:
  Frame pop_caller() {
    const Frame frame = callers_.back();
    callers_.pop();
    return frame;
  }

  // Causes follow the exception, or come before it where the innermost frame is last.
  void begin(const Frame& frame, Text text) {
    Exception heading{.value = text};
    // An empty message leaves only the class.
    if (!parse_own_heading(text, heading) && is_class_name(text)) heading = {.type = text};
    const auto index =
        is_reversed_ ? tree_.wrap(tree_.last(), heading) : tree_.add(heading, tree_.last());
    tree_.add_caller(index, frame);
    while (!callers_.empty()) {
      tree_.add_caller(index, pop_caller());
    }
    is_in_message_ = true;
    is_in_excerpt_ = false;
    message_ = TextBuilder(arena_);
    message_.add(heading.value);
  }

  // False if the frame is another trace's. `above` is the text since the previous frame.
  bool add_frame(const Frame& frame, Lines above) {
    if (tree_.empty() || has_cause_) {
      tree_.add(logged_heading_among(above), tree_.last());
    } else if (is_interrupted_) {
      return false;
    }
    tree_.add_caller(tree_.last(), frame);
    is_in_message_ = is_interrupted_ = has_cause_ = false;
    return true;
  }

  void read_other_line(Text line) {
    const Text text = trim_start(line);
    if (tree_.empty() || starts_with(text, "... ")) return;
    // A blank line comes before the excerpt of source code that Ruby 3.1 and later add.
    if (text.empty()) {
      is_in_excerpt_ = is_in_message_;
    } else if (is_in_message_ && !is_log_line(text)) {
      if (!is_in_excerpt_) tree_[tree_.last()].value = message_.add('\n').add(line).text();
    } else {
      has_cause_ = has_cause_ || starts_with_any(text, {"Caused by:", "Information for cause:"});
      is_interrupted_ = true;
      is_in_message_ = false;
    }
  }

  ExceptionTree& tree_;
  Arena& arena_;
  // Ruby 2.5 to 2.7 print these outermost first on a terminal, before the exception.
  List<Frame> callers_;
  TextBuilder message_{arena_};
  bool is_reversed_ = false;
  bool is_in_message_ = false;
  bool is_in_excerpt_ = false;
  bool is_interrupted_ = false;
  bool has_cause_ = false;
};

}  // namespace

void parse_ruby(Lines lines, ExceptionTree& tree, Arena& arena) {
  Parser(tree, arena).parse(lines);
}

}  // namespace faultprint
