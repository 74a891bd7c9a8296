// Errors, text and other vendors' payloads lack what Sentry's SDKs work out about a frame.
#include "algorithms/sentry/preparation.h"
#include "algorithms/sentry/url_path.h"
#include "event/platform.h"
#include "support/text_builder.h"

namespace faultprint::sentry {
namespace {

constexpr size_t kMostJavaScriptFrames = 50;

Text sentry_platform(const Event& event) {
  constexpr Text kByLanguage[kLanguageCount] = {"javascript", "python", "java",   "go", "ruby",
                                                "php",        "csharp", "native", ""};
  if (family_of(event.platform) != Family::other) return event.platform;
  const Frames& frames = event.exceptions.empty() ? event.frames : event.exceptions.back().frames;
  const Text platform = kByLanguage[static_cast<size_t>(language_of(frames, event.platform))];
  return platform.empty() && equals(event.format, "error") ? "javascript" : platform;
}

// "routes.admin:users" for routes/admin/users.js, in a package or under the application's root.
Text node_module(Text path, Text root, Arena& arena) {
  constexpr Text kPackages = "/node_modules/";
  TextBuilder slashed(arena, path.size());
  for (const char c : path) {
    slashed.add(is_slash(c) ? '/' : c);
  }
  Text file = base_name(path);
  Text folders = drop_last(slashed.text(), file.size());
  if (ends_with_any(file, {".js", ".mjs", ".cjs"})) file = before_last(file, ".");
  root = trim_end_while(root, is_slash);
  if (contains(folders, kPackages)) {
    folders = after_last(folders, kPackages);
  } else {
    folders = !root.empty() && starts_with(path, root) ? drop(folders, root.size() + 1) : Text();
  }
  TextBuilder module(arena, path.size());
  while (!folders.empty()) {
    module.add(next_piece(folders, '/'));
    module.add(folders.empty() ? ':' : '.');
  }
  return module.add(file).text();
}

// Returns whether the SDK would call the frame the application's.
bool imitate_node_frame(Frame& frame, const Context& context) {
  Text& path = frame.filename;
  if (consume_prefix(path, "file://") && starts_with_drive(drop(path, 1))) path.remove_prefix(1);
  if (frame.module.empty()) {
    const Text root = first_non_empty(context.options.root, context.event.root);
    frame.module = node_module(path, root, context.arena);
  }
  const bool is_file =
      starts_with_any(path, {"/", "."}) || starts_with_drive(path) || contains(path, "://");
  return is_file && !contains(path, "node_modules/");
}

void imitate_frame(Frame& frame, const Context& context) {
  const Text platform = context.platform_of(frame);
  bool is_in_app = true;
  if (is_any_of(frame.function, {"[anonymous]", "<anonymous>"})) frame.function = {};
  if (equals(platform, "node")) {
    is_in_app = imitate_node_frame(frame, context);
  } else if (equals(platform, "javascript") && frame.is_async && !frame.function.empty() &&
             !contains(frame.function, '*')) {
    // The browser SDK leaves V8's marker in the name.
    frame.function = concat(context.arena, {"async ", frame.function});
  }
  // Of other languages' frames, the built-in rules then take the libraries' out.
  if (frame.in_app == Flag::unset) frame.in_app = to_flag(is_in_app);
}

}  // namespace

void imitate_sdk(Event& event, const Context& context) {
  // To Sentry, an object without keys is an event with nothing in it.
  if (equals(event.format, "value") && equals(event.exceptions.back().value, "{}")) {
    event.exceptions = {};
  }
  event.platform = sentry_platform(event);
  for_each_stack(event, [&](Frames& frames, Exception* owner) {
    // Sentry drops an exception that has neither type nor value, and its stack with it.
    if (owner != nullptr && owner->type.empty() && owner->value.empty()) owner->type = "Error";
    if (family_of(event.platform) == Family::javascript) {
      frames.keep_last(kMostJavaScriptFrames);
      const bool is_wrapped = !frames.empty() && contains(frames[0].function, "sentryWrapped");
      if (is_wrapped) frames.keep_last(frames.size() - 1);
    }
    for (Frame& frame : frames) {
      imitate_frame(frame, context);
    }
  });
}

}  // namespace faultprint::sentry
