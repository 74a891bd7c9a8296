// The `serverJavaScript` option: steps that a live server takes and Sentry's own fixtures skip.
#include "algorithms/sentry/preparation.h"
#include "algorithms/sentry/url_path.h"
#include "event/platform.h"
#include "rules/fingerprint_rules.h"
#include "support/unicode.h"
#include "support/word_list.h"

namespace faultprint::sentry {
namespace {

constexpr size_t kShortCommitDigits = 7;
constexpr size_t kMd5Digits = 32;
constexpr size_t kSha1Digits = 40;

constexpr WordList kCommonFolders{
    "js script scripts javascript javascripts build static node_modules bower_components"};

bool is_version(Text name) {
  if (to_lower(char_at(name, 0)) == 'v') name.remove_prefix(1);
  do {
    const size_t digits = unicode::skip_characters(name, 0, unicode::is_decimal_digit);
    if (digits == 0) return false;
    name.remove_prefix(digits);
  } while (consume_prefix(name, "."));
  return name.empty();
}

bool says_nothing(Text folder) {
  if (folder.empty() || contains("_.~", folder[0])) return true;
  const size_t size = folder.size();
  const bool is_sized_as_hash = size == kShortCommitDigits || size == kShortCommitDigits + 1 ||
                                size == kMd5Digits || size == kSha1Digits;
  return kCommonFolders.has(folder) || is_version(folder) ||
         (is_sized_as_hash && consists_of(folder, is_hex_digit));
}

// The dots that a name starts with do not begin an extension.
Text without_extension(Text path) {
  const Text name = after_last(path, "/");
  const Text stem = drop(name, skip_while(name, 0, [](char c) { return c == '.'; }));
  return contains(stem, '.') ? before_last(path, ".") : path;
}

Text module_from_url(Text url) {
  Text path = without_extension(split_url(url).path);
  consume_suffix(path, ".min");
  for (Text rest = path; !rest.empty();) {
    if (skip_while(next_piece(rest, '/'), 0, is_hex_digit) >= kMd5Digits) return rest;
  }
  while (contains(path, '/') && says_nothing(before(path, "/"))) {
    next_piece(path, '/');
  }
  const Text stem = trim_end_while(path, is_hex_digit);
  const bool ends_in_hash = path.size() - stem.size() >= kShortCommitDigits;
  if (ends_in_hash && ends_with_any(stem, {"-", "."})) path = drop_last(stem, 1);
  return first_non_empty(path, "<unknown module>");
}

bool is_part_of_runtime(Text path, Text event_platform) {
  if (is_any_of(path, {"native", "[native code]"})) return true;
  return equals(event_platform, "node") && !path.empty() && !starts_with_drive(path) &&
         !starts_with_any(path, {"/", "app:", "webpack:"});
}

void process_javascript(Event& event, const Context& context) {
  List<Frame*> runtime_frames;
  bool has_script_frame = false;
  const bool is_javascript_event = family_of(event.platform) == Family::javascript;
  for_each_stack(event, [&](Frames& frames, const Exception*) {
    for (Frame& frame : frames) {
      const Text path = frame.abs_path;
      if (is_part_of_runtime(path, event.platform)) {
        runtime_frames.push(context.arena, &frame);
      } else if (!path.empty() && frame.line != 0) {
        has_script_frame = has_script_frame || is_javascript_event || context.is_javascript(frame);
      }
      const bool lacks_module =
          is_javascript_event && frame.module.empty() && context.is_javascript(frame);
      if (lacks_module && starts_with_any(path, {"http:", "https:", "webpack:", "app:"})) {
        frame.module = module_from_url(path);
      }
    }
  });
  if (!has_script_frame) return;
  for (Frame* frame : runtime_frames) {
    frame->in_app = Flag::no;
  }
}

}  // namespace

void imitate_live_server(Event& event, const Context& context) {
  process_javascript(event, context);
  copy_fields_to_tags(event, context.arena);
}

}  // namespace faultprint::sentry
