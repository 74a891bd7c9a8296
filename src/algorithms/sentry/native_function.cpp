#include "algorithms/sentry/native_function.h"

#include "support/text_builder.h"
#include "support/unicode.h"
#include "support/utf8.h"

namespace faultprint::sentry {
namespace {

// Brackets and spaces that must not be taken for structure are hidden behind control characters,
// \1 to \4 in this order, until the end.
constexpr Text kHiddenTexts[] = {"<", "()", "->", "`anonymous namespace'"};
constexpr Text kHiddenArrow = "\3";

constexpr Form kHidingForms[] = {
    {"\1\1", R"(operator\K\<\<)", '<'},
    {"\1", R"(operator\K\<)", '<'},
    {"\2", R"(operator\K\(\))", '('},
    {"\3", R"(operator\K->)", '>'},
    {" \3 ", " -> ", '>'},
    {"\4", "`anonymous namespace'", '`'},
};
constexpr FormTable kHiding{kHidingForms};

constexpr Form kGeneratedNameForms[] = {
    {"lambda", R"(\{lambda\(.*?\)#\d+\})", '#'},
    {"lambda", R"(\blambda_[0-9a-f]{32}\b)", '_'},
    {"lambda", R"(\$_\d+\b)", '$'},
    {"\4::", R"(\?A0x[0-9a-f]{8}::)", '?'},
};
constexpr FormTable kGeneratedNames{kGeneratedNameForms};

Text reveal(Text text, Arena& arena) {
  TextBuilder revealed(arena, text.size());
  for (const char c : text) {
    const auto index = static_cast<size_t>(c - 1);
    index < std::size(kHiddenTexts) ? revealed.add(kHiddenTexts[index]) : revealed.add(c);
  }
  return revealed.text();
}

// Gives the replacement for a group, which comes with its brackets.
using GroupRewrite = Text (*)(Text group);

Text contents_of(Text group) {
  return drop_last(drop(group, 1), 1);
}

// Text is kept only while as many brackets have closed as have opened.
void add_rewritten(Text text, Text brackets, GroupRewrite rewrite, TextBuilder& out) {
  ptrdiff_t depth = 0;
  size_t start = 0;
  for (size_t i = 0; i < text.size(); ++i) {
    if (text[i] == brackets[0]) {
      if (depth++ == 0) start = i;
    } else if (text[i] == brackets[1]) {
      if (--depth == 0) out.add(rewrite(slice(text, start, i + 1)));
    } else if (depth == 0) {
      out.add(text[i]);
    }
  }
}

Text rewrite_groups(Text text, Text brackets, GroupRewrite rewrite, Arena& arena) {
  if (!contains(text, brackets[0])) return text;
  TextBuilder rewritten(arena, text.size());
  add_rewritten(text, brackets, rewrite, rewritten);
  return rewritten.text();
}

Text unless_clone_mark(Text group) {
  return starts_with(group, "[clone .") ? Text() : group;
}

Text unless_parameters(Text group) {
  const Text contents = unicode::trim_whitespace(contents_of(group));
  if (equals(contents, "operator")) return "(operator)";
  return equals(contents, "anonymous namespace") ? "(anonymous namespace)" : Text();
}

Text generic_marker(Text group) {
  return equals(group, "<lambda>") ? group : "<T>";
}

Text without_qualifiers(Text name) {
  while (true) {
    name = unicode::trim_characters(name, unicode::is_whitespace);
    const Text stem = unicode::trim_characters(name, unicode::is_word_character);
    if (equals(drop(name, stem.size()), "const")) {
      name = stem;
    } else if (!consume_suffix(name, "&")) {
      return name;
    }
  }
}

// The "<Type as Trait>" that a Rust path starts with, or nothing.
Text qualified_path_start(Text name) {
  if (char_at(name, 0) != '<' || starts_with(name, "<lambda>")) return {};
  size_t depth = 0;
  for (size_t i = 0; i < name.size(); ++i) {
    if (name[i] == '<') ++depth;
    if (name[i] == '>' && --depth == 0) return take(name, i + 1);
  }
  return {};
}

// Qualified paths nest, so they are opened from the outside in and put together from the inside
// out.
Text without_generics(Text name, Arena& arena) {
  constexpr Text kAs = " as ";
  List<Text> remainders;
  for (Text group; !(group = qualified_path_start(name)).empty();) {
    remainders.push(arena, drop(name, group.size()));
    name = contents_of(group);
    const bool is_blanket = is_upper(char_at(name, 0)) && starts_with(drop(name, 1), kAs);
    if (is_blanket) name = drop(name, 1 + kAs.size());
  }
  TextBuilder result(arena, name.size());
  result.add(rewrite_groups(name, "<>", generic_marker, arena));
  for (; !remainders.empty(); remainders.pop()) {
    result.keep_first(find(result.text(), kAs));
    add_rewritten(remainders.back(), "<>", generic_marker, result);
  }
  return result.text();
}

List<Text> split_words(Text name, Arena& arena) {
  constexpr Text kOpeners = "([{<";
  constexpr Text kClosers = ")]}>";
  List<Text> words;
  List<char> awaited;
  size_t start = 0;
  // Where the word would end if the group that is open never closed.
  size_t end = 0;
  for (size_t i = 0, next = 0; i < name.size(); i = next) {
    next = i + sequence_length(name[i]);
    if (const size_t kind = find(kOpeners, name[i]); kind != kNotFound) {
      awaited.push(arena, kClosers[kind]);
    } else if (!awaited.empty()) {
      if (name[i] == awaited.back()) awaited.pop();
    } else if (unicode::is_whitespace(unicode::character_at(name, i))) {
      if (start < end) words.push(arena, slice(name, start, end));
      start = next;
    }
    if (awaited.empty()) end = next;
  }
  if (start < end) words.push(arena, slice(name, start, end));
  if (words.size() > 1 && equals(words.back(), "<T>")) {
    words.pop();
    words.back() = concat(arena, {words.back(), " <T>"});
  }
  return words;
}

size_t last_index_of(const List<Text>& words, Text word) {
  size_t index = words.size();
  while (index-- > 0 && !equals(words[index], word)) {
  }
  return index;
}

// Past either end, a search goes on from the other.
Text choose_word(Text name, const List<Text>& words, Arena& arena) {
  const auto word_at = [&words](size_t index) {
    return words[(index + 2 * words.size()) % words.size()];
  };
  if (contains(name, "initialization expression of")) {
    const size_t of = last_index_of(words, "of");
    Text variable = word_at(of + (equals(word_at(of + 1), "static") ? 2 : 1));
    consume_prefix(variable, ":");
    return concat(arena, {"initializer expression of ", variable});
  }
  const size_t arrow = last_index_of(words, kHiddenArrow);
  if (arrow == kNotFound) return words.back();
  return word_at(arrow - (equals(word_at(arrow - 1), "throws") ? 2 : 1));
}

Text name_among(Text name, const List<Text>& words, Text platform, Arena& arena) {
  constexpr Text kClosure = "closure";
  const Text choice = choose_word(name, words, arena);
  if (choice[0] == '@' && is_any_of(platform, {"cocoa", "swift"})) {
    return contains(name, "thunk for ") ? "thunk for closure" : kClosure;
  }
  const bool is_in_closure =
      last_index_of(words, kClosure) != kNotFound && !equals(choice, kClosure);
  return reveal(concat(arena, {is_in_closure ? "closure in " : "", choice}), arena);
}

// Removes `marker` and the run of characters after it from the end of `name`.
bool consume_marked_run(Text& name, Text marker, CharTest is_in_run) {
  Text stem = trim_end_while(name, is_in_run);
  if (stem.size() == name.size() || !consume_suffix(stem, marker)) return false;
  name = stem;
  return true;
}

Text without_suffixes(Text name) {
  constexpr size_t kRustHashLength = 16;
  Text stem = drop_last(name, kRustHashLength);
  const bool ends_in_hash =
      consists_of(drop(name, stem.size()), [](char c) { return is_lower(c) || is_digit(c); });
  if (ends_in_hash && consume_suffix(stem, "::h")) name = stem;
  if (consume_marked_run(name, "@GLIBC_", [](char c) { return is_digit(c) || c == '.'; })) {
    consume_suffix(name, "@");
  }
  // Windows adds the size of the arguments.
  if (consume_marked_run(name, "@", is_digit)) consume_prefix(name, "@");
  return name;
}

}  // namespace

Text shorten_native_function(Text name, Text platform, const Context& context) {
  Arena& arena = context.arena;
  if (is_any_of(name, {"<redacted>", "<unknown>"})) return name;
  Text text = unicode::trim_whitespace(name);
  if (starts_with_any(text, {"[", "+[", "-["})) return text;
  text = without_qualifiers(rewrite_groups(text, "[]", unless_clone_mark, arena));
  text = context.replace(kGeneratedNames, context.replace(kHiding, text));
  text = without_generics(rewrite_groups(text, "()", unless_parameters, arena), arena);
  const List<Text> words = split_words(text, arena);
  return without_suffixes(words.empty() ? name : name_among(text, words, platform, arena));
}

}  // namespace faultprint::sentry
