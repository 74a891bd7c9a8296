#include "normalize/file_name.h"

#include "normalize/token_shape.h"
#include "support/text_builder.h"
#include "support/word_list.h"

namespace faultprint {
namespace {

constexpr WordList kScriptExtensions{"js mjs cjs jsx ts mts cts tsx vue svelte astro wasm"};

// Folders in which projects keep their sources. Above them is where the project was deployed.
constexpr WordList kSourceFolders{"src js pages components features modules routes packages"};

// Folders that come and go with how code is built or deployed.
constexpr WordList kLayoutFolders{
    "app lib dist build out static assets public current esm cjs chunks"};

// Files that frameworks name, so that only their folder tells them apart.
constexpr WordList kConventionalNames{"route page layout +page +server +layout __init__"};

constexpr WordList kGenericBundles{
    "index main app chunk chunks common commons shared entry client runtime"};

constexpr bool is_in_part(char c) {
  return is_alphanumeric(c) || !is_ascii(c) || c == '+';
}

// Python's "tmpk3j_x9ab", and "VM214" for what Chrome evaluated.
bool is_temporary(Text stem) {
  constexpr size_t kRandomCharacters = 8;
  if (consume_prefix(stem, "VM")) return consists_of(stem, is_digit);
  return consume_prefix(stem, "tmp") && stem.size() == kRandomCharacters;
}

// Vite, Rollup and esbuild append 8 characters of base 64 or 32, which may hold - and _.
bool consume_bundler_hash(Text& stem) {
  constexpr size_t kHashLength = 8;
  if (stem.size() < kHashLength) return false;
  const Text name = drop_last(stem, kHashLength);
  const Text hash = drop(stem, name.size());
  if (!name.empty() && last_char(name) != '-' && last_char(name) != '.') return false;
  if (contains(hash, '.') || count_of(drop(hash, 1), is_upper) + count_of(hash, is_digit) == 0) {
    return false;
  }
  // With nothing before it, "UserList" must not pass for one.
  if (name.empty() && !looks_random(hash)) return false;
  stem = drop_last(name, 1);
  return true;
}

bool is_number_or_version(Text part) {
  consume_prefix(part, "v");
  return consists_of(part, is_digit);
}

bool is_hash(Text part) {
  constexpr size_t kShortestHash = 4;
  constexpr size_t kShortestHashOfLetters = 8;
  const size_t shortest = count_of(part, is_digit) > 0 ? kShortestHash : kShortestHashOfLetters;
  return (part.size() >= shortest && consists_of(part, is_hex_digit)) || looks_random(part);
}

// Adds the parts of `name` that a person chose, and says whether a build made any of the others.
bool add_stable_parts(Text name, TextBuilder& out) {
  const size_t start = out.size();
  bool is_built = false;
  for (size_t at = 0; at < name.size(); ++at) {
    const Text part = slice(name, at, skip_while(name, at, is_in_part));
    at += part.size();
    if (part.empty() || is_number_or_version(part) || is_any_of(part, {"chunk", "bundle"}))
      continue;
    if (is_hash(part) || equals(part, "min")) {
      is_built = true;
      continue;
    }
    if (out.size() > start) out.add('-');
    for (const char c : part) {
      out.add(to_lower(c));
    }
  }
  return is_built;
}

// A release, a date, a commit or a host with a port.
bool is_volatile_folder(Text folder) {
  return count_of(folder, is_digit) > 0 || is_hash(folder);
}

// Whether `folders` ends inside the project rather than at its root, whose name differs by host.
bool is_below_source_folder(Text folders) {
  for (;;) {
    folders = drop_last(folders, base_name(folders).size() + 1);
    const Text folder = base_name(folders);
    if (folder.empty() || is_volatile_folder(folder)) return false;
    if (kSourceFolders.has(folder)) return !ends_with_any(folders, {"/usr/src", "/go/src"});
  }
}

Text telling_folder(Text folders, Text stem, bool is_under_root) {
  const Text folder = base_name(folders);
  if (kSourceFolders.has(folder) || kLayoutFolders.has(folder) || is_volatile_folder(folder))
    return {};
  const bool tells =
      is_under_root || kConventionalNames.has(stem) || is_below_source_folder(folders);
  return tells ? folder : Text();
}

}  // namespace

bool is_web_url(Text path) {
  return starts_with_any(path, {"https:", "http:", "blob:"});
}

bool is_generic_bundle(Text stable_name) {
  return stable_name.empty() || kGenericBundles.has(stable_name);
}

Text path_under(Text path, Text root) {
  root = trim_end_while(root, is_slash);
  consume_prefix(root, "file://");
  consume_prefix(path, "file://");
  const bool is_under = !root.empty() && consume_prefix(path, root) && is_slash(char_at(path, 0));
  return is_under ? drop(path, 1) : Text();
}

FileName stable_file_name(Text path, Text root, Arena& arena) {
  const bool is_url = is_web_url(path);
  path = is_url ? before(before(path, "?"), "#") : before(path, "?");
  const Text relative = path_under(path, root);
  if (!relative.empty()) path = relative;
  const Text name = base_name(path);
  Text stem = before_last(name, ".");
  const bool is_script = kScriptExtensions.has(drop(name, stem.size() + 1));
  // An inline script's file is the address of whichever page it ran in.
  if ((is_url && !is_script) || is_temporary(stem)) return {};

  FileName result;
  result.is_built = is_script && consume_bundler_hash(stem);
  TextBuilder stable(arena, name.size());
  const Text folder = telling_folder(drop_last(path, name.size() + 1), stem, !relative.empty());
  add_stable_parts(folder, stable);
  if (stable.size() > 0) stable.add('/');
  result.is_built = add_stable_parts(stem, stable) || result.is_built;
  result.stable = stable.text();
  return result;
}

}  // namespace faultprint
