#include "rules/sdk_name.h"

#include "rules/rule_scanner.h"
#include "support/text_builder.h"

namespace faultprint {
namespace {

constexpr Text kVendor = "sentry.";
constexpr Text kOther = "other";

// Each alias stands for the word at its position in the second list.
constexpr Text kAliases =
    "electron react laravel symfony unity javascript.angular.ivy javascript.node.experimental "
    "javascript.react.expo javascript.react.native.expo";
constexpr Text kAliasMeanings =
    "javascript.electron javascript.react php php native.unity javascript.angular javascript.node "
    "javascript.react javascript.react.native";

constexpr Text kLanguageSdks =
    "cocoa dart dotnet elixir go java kubernetes objc perl php powershell python ruby rust swift";
constexpr Text kNativeSdks = "android dotnet unity unreal";
constexpr Text kJavaScriptSdks =
    "angular browser capacitor cordova deno electron ember gatsby nextjs node react react.native "
    "remix serverless svelte sveltekit vue";

Text dotted(Text name, Arena& arena) {
  TextBuilder out(arena, name.size());
  for (const char c : name) {
    if (is_alphanumeric(c) || !is_ascii(c)) {
      out.add(c);
    } else if (last_char(out.text()) != '.') {
      out.add('.');
    }
  }
  return out.text();
}

Text resolve_alias(Text name) {
  Text meanings = kAliasMeanings;
  for (Text aliases = kAliases; !aliases.empty();) {
    const Text meaning = next_piece(meanings, ' ');
    if (equals(next_piece(aliases, ' '), name)) return meaning;
  }
  return name;
}

}  // namespace

Text canonical_sdk_name(Text name, Arena& arena) {
  name = dotted(name, arena);
  if (!consume_prefix(name, kVendor)) return kOther;
  name = resolve_alias(name);
  Text group;
  Text known = kLanguageSdks;
  if (consume_prefix(name, "javascript.")) {
    group = "javascript.";
    known = kJavaScriptSdks;
  } else {
    if (consume_prefix(name, "native.")) {
      group = "native.";
      known = kNativeSdks;
    }
    name = before(name, ".");
  }
  return word_index(known, name) == kNotFound ? kOther : concat(arena, {kVendor, group, name});
}

}  // namespace faultprint
