#include "event/platform.h"

#include <initializer_list>

namespace faultprint {
namespace {

// Each list has a space before and after every word.
struct LanguageFacts {
  Text name;
  Text platforms;
  Text extensions;
};

constexpr LanguageFacts kLanguages[kLanguageCount] = {
    {"JavaScript", " javascript node nodejs web browser typescript ",
     " js mjs cjs jsx ts mts cts tsx vue svelte "},
    {"Python", " python ", " py "},
    {"JVM", " java kotlin scala groovy clojure android ", " java kt scala groovy clj "},
    {"Go", " go ", " go "},
    {"Ruby", " ruby ", " rb erb rake "},
    {"PHP", " php ", " php "},
    {".NET", " csharp c# dotnet ", " cs fs vb "},
    {"native", " native c cocoa objc swift rust ", " c cc cpp cxx h hpp rs m mm swift "},
    {"other", "", ""},
};

Language language_listing(Text word, Text LanguageFacts::*list) {
  if (word.empty() || contains(word, ' ')) return Language::other;
  for (size_t i = 0; i < kLanguageCount; ++i) {
    const Text words = kLanguages[i].*list;
    for (size_t at = find(words, word); at != kNotFound; at = find(words, word, at + 1)) {
      if (words[at - 1] == ' ' && words[at + word.size()] == ' ') return static_cast<Language>(i);
    }
  }
  return Language::other;
}

Language language_of_file(Text path) {
  const Text name = before(base_name(path), "?");
  if (starts_with_any(path, {"http:", "https:", "node:"})) return Language::javascript;
  if (!contains(name, '.')) return Language::other;
  return language_listing(after_last(name, "."), &LanguageFacts::extensions);
}

}  // namespace

Family family_of(Text platform) {
  if (is_any_of(platform, {"javascript", "node"})) return Family::javascript;
  if (is_any_of(platform, {"native", "c", "cocoa", "objc", "swift"})) return Family::native;
  return Family::other;
}

Language language_of_platform(Text platform) {
  return language_listing(platform, &LanguageFacts::platforms);
}

Language language_of(const Frames& frames, Text event_platform) {
  const Text frame_platform = frames.empty() ? Text() : frames.back().platform;
  Language language = language_of_platform(first_non_empty(frame_platform, event_platform));
  for (size_t i = frames.size(); language == Language::other && i-- > 0;) {
    language = language_of_file(frames[i].path());
  }
  return language;
}

Text language_name(Language language) {
  return kLanguages[static_cast<size_t>(language)].name;
}

}  // namespace faultprint
