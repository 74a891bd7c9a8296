#include "stacks/lines.h"

#include "support/list.h"

namespace faultprint {

Lines split_lines(Text text, Arena& arena) {
  constexpr size_t kUsualLines = 16;
  List<Text> lines;
  lines.reserve(arena, kUsualLines);
  for (Text rest = text; !rest.empty();) {
    lines.push(arena, trim_end(next_piece(rest, '\n')));
  }
  return {lines.begin(), lines.size()};
}

int32_t consume_position(Text& location) {
  constexpr int32_t kLargestPlace = 100'000'000;
  int32_t number = 0;
  size_t start = location.size();
  for (int32_t place = 1; start > 0 && place <= kLargestPlace && is_digit(location[start - 1]);
       place *= 10) {
    number += (location[--start] - '0') * place;
  }
  if (start == location.size() || char_at(location, start - 1) != ':') return 0;
  location = take(location, start - 1);
  return number;
}

void consume_line_and_column(Text& location, Frame& frame) {
  const int32_t last = consume_position(location);
  const int32_t first = consume_position(location);
  frame.line = first == 0 ? last : first;
  frame.column = first == 0 ? 0 : last;
}

int32_t line_number(Text text) {
  const int64_t number = parse_integer(text);
  return number > 0 && number <= INT32_MAX ? static_cast<int32_t>(number) : 0;
}

bool is_error_class(Text name) {
  return ends_with_any(name, {"Error", "Exception"});
}

}  // namespace faultprint
