#include "support/terminal_codes.h"

#include "support/text_builder.h"

namespace faultprint {

Text strip_terminal_codes(Text text, Arena& arena) {
  constexpr Text kIntroducer = "\x1B[";
  if (text.empty() || !contains(text, kIntroducer[0])) return text;
  size_t start = find(text, kIntroducer);
  TextBuilder plain(arena, text.size());
  for (; start != kNotFound; start = find(text, kIntroducer)) {
    plain.add(take(text, start));
    const size_t end = skip_while(text, start + kIntroducer.size(),
                                  [](char c) { return is_digit(c) || c == ';'; });
    text = drop(text, is_letter(char_at(text, end)) ? end + 1 : end);
  }
  return plain.add(text).text();
}

}  // namespace faultprint
