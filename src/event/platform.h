#pragma once

#include <cstdint>

#include "event/event.h"
#include "support/text.h"

namespace faultprint {

// The conventions that a stack's names and paths follow. Rust counts as native.
enum class Language : uint8_t { javascript, python, jvm, go, ruby, php, dotnet, native, other };
constexpr size_t kLanguageCount = static_cast<size_t>(Language::other) + 1;

// What `family:` matches in rules. The values are bits, so that they form sets.
enum class Family : uint8_t { javascript = 1, native = 2, other = 4 };

Family family_of(Text platform);
Language language_of_platform(Text platform);

// By the innermost frame's platform, else the event's, else the extensions of the files.
Language language_of(const Frames& frames, Text event_platform);

// A name for people, such as "Python".
Text language_name(Language language);

}  // namespace faultprint
