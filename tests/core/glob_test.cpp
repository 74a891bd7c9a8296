#include "rules/glob.h"

#include <gtest/gtest.h>

#include <random>
#include <regex>
#include <string>
#include <vector>

#include "support/text_builder.h"

namespace faultprint {
namespace {

constexpr GlobOptions kText{};
constexpr GlobOptions kAnyCase{.ignores_case = true, .wildcards_match_newline = true};
constexpr GlobOptions kPath{.is_path = true};
constexpr GlobOptions kPathOverLines{.is_path = true, .wildcards_match_newline = true};

bool matches(Text pattern, Text value, GlobOptions options = kText) {
  Arena arena;
  return Glob::compile(pattern, options, arena).matches(value, arena);
}

struct Example {
  Text pattern;
  Text value;
  bool as_text;
  bool as_path;
};

constexpr Example kExamples[] = {
    {"abc", "abc", true, true},
    {"abc", "abcd", false, false},
    {"abc", "ABC", false, true},
    {"é", "É", false, false},
    {"a?c", "a/c", true, false},
    {"?", "é", false, false},
    {"??", "é", true, true},
    {"a*", "a", true, true},
    {"a*", "a/b", true, false},
    {"a*c", "a\nc", false, true},
    {"**", "a/b/c", true, true},
    {"**/c", "c", true, true},
    {"**/c", "a/b/c", true, true},
    {"**/c", "abc", false, false},
    {"a/**", "a/b/c", true, true},
    {"a/**", "a", false, false},
    {"a/**/c", "a/c", true, true},
    {"a/**/c", "a/x/y/c", true, true},
    {"a**c", "a/c", true, false},
    {"**.js", "a/b.js", true, false},
    {"/a/*", "a/b", false, true},
    {"*/a", "a", false, true},
    {"[a-c]", "b", true, true},
    {"[a-c]", "B", false, true},
    {"[!a-c]", "b", false, false},
    {"[^a]", "\n", true, true},
    {"[]a]", "]", true, true},
    {"[-a]", "-", true, true},
    {"[a-]", "-", true, true},
    {"{a,bc}d", "bcd", true, true},
    {"{a,}d", "d", false, false},
    {"a,b}", "a,b}", true, true},
    {"\\*", "*", true, true},
    {"\\*", "a", false, true},
    {"c:\\app\\*", "C:/app/x", false, true},
    {"c:/app/*", "C:\\app\\x", false, true},
    {"[a", "[a", false, false},
    {"{a", "{a", false, false},
    {"{a,{b,c}}", "a", false, false},
    {"{a,[z-a]}", "a", false, false},
    {"[!z-a]", "b", false, false},
    {"a\\", "a\\", false, true},
};

TEST(Glob, FollowsTheDialect) {
  for (const Example& example : kExamples) {
    SCOPED_TRACE(std::string(example.pattern) + " on " + std::string(example.value));
    EXPECT_EQ(matches(example.pattern, example.value, kText), example.as_text);
    EXPECT_EQ(matches(example.pattern, example.value, kPath), example.as_path);
  }
}

// A pattern, and the same as a regular expression for a backtracking matcher.
struct Translation {
  std::string glob;
  std::string regex;

  void add(const Translation& piece) {
    glob += piece.glob;
    regex += piece.regex;
  }
};

class RandomGlobs {
 public:
  explicit RandomGlobs(GlobOptions options)
      : any_(options.wildcards_match_newline ? "[\\s\\S]" : "[^\\n]"),
        wild_(options.is_path ? "[^/]" : any_) {}

  Translation pattern() {
    Translation result;
    if (below(3) == 0) result.add({"**/", "(?:" + any_ + "*/)?"});
    for (size_t count = 1 + below(3); count > 0; --count) {
      if (!result.glob.empty() && below(8) == 0) result.add({"/**/", "/(?:" + any_ + "*/)?"});
      result.add(below(4) == 0 ? choice() : piece(result.glob.ends_with('*')));
    }
    if (below(4) == 0) result.add({"/**", "/" + any_ + "*"});
    return result;
  }

  std::string value() {
    constexpr Text kBytes = "aaabbAB///\n";
    std::string result;
    for (size_t count = below(8); count > 0; --count) {
      result += kBytes[below(kBytes.size())];
    }
    return result;
  }

 private:
  size_t below(size_t limit) { return random_() % limit; }

  Translation piece(bool follows_star) {
    const std::vector<Translation> pieces = {
        {"a", "a"},   {"b", "b"},       {"ab", "ab"},     {"B", "B"},         {"/", "/"},
        {"?", wild_}, {"[ab]", "[ab]"}, {"[!a]", "[^a]"}, {"*", wild_ + "*"}, {"*", wild_ + "*"},
    };
    return pieces[below(pieces.size() - (follows_star ? 2 : 0))];
  }

  Translation choice() {
    Translation result{"{", "(?:"};
    result.add(piece(false));
    result.add({",", "|"});
    result.add(piece(false));
    result.add(piece(true));
    result.add({"}", ")"});
    return result;
  }

  std::mt19937 random_{7};
  std::string any_;
  std::string wild_;
};

void compare_with_backtracking(GlobOptions options) {
  RandomGlobs globs(options);
  const bool ignores_case = options.ignores_case || options.is_path;
  size_t matched = 0;
  for (int round = 0; round < 600; ++round) {
    const Translation pattern = globs.pattern();
    const std::regex regex(pattern.regex,
                           ignores_case ? std::regex::icase : std::regex::ECMAScript);
    Arena arena;
    const Glob glob = Glob::compile(pattern.glob, options, arena);
    for (int attempt = 0; attempt < 40; ++attempt) {
      const std::string value = globs.value();
      const bool may_gain_slash = options.is_path && !value.starts_with('/');
      const bool expected = std::regex_match(value, regex) ||
                            (may_gain_slash && std::regex_match("/" + value, regex));
      matched += expected ? 1 : 0;
      ASSERT_EQ(glob.matches(copy_text(arena, value), arena), expected)
          << pattern.glob << " on \"" << value << '"';
    }
  }
  EXPECT_GT(matched, 800U);
}

TEST(Glob, AgreesWithABacktrackingMatcher) {
  for (const GlobOptions options : {kText, kAnyCase, kPath, kPathOverLines}) {
    compare_with_backtracking(options);
  }
}

std::string repeated(const std::string& piece, size_t times) {
  std::string result;
  while (times-- > 0) {
    result += piece;
  }
  return result;
}

// A backtracking matcher would never finish these.
TEST(Glob, FinishesPatternsThatWouldBeExponential) {
  const std::string letters = repeated("a", 3000);
  const std::string folders = repeated("a/", 1500);
  for (const std::string& pattern : {repeated("*a", 100), repeated("{a,aa}", 100) + "*"}) {
    EXPECT_FALSE(matches(pattern + "b", letters));
    EXPECT_TRUE(matches(pattern + "b", letters + "b"));
  }
  EXPECT_FALSE(matches(repeated("**/a/", 100) + "b", folders, kPath));
  EXPECT_TRUE(matches(repeated("**/a/", 100) + "b", folders + "b", kPath));
}

}  // namespace
}  // namespace faultprint
