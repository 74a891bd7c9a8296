#include "algorithms/faultprint/javascript_frames.h"

#include <utility>

#include "normalize/file_name.h"
#include "normalize/function_name.h"
#include "support/word_list.h"

namespace faultprint {
namespace {

constexpr size_t kLongestMinifiedName = 3;

// Classes that are the engine's own, and so have no constructor in a stack.
constexpr WordList kBuiltinErrors{
    "error typeerror rangeerror syntaxerror referenceerror urierror evalerror internalerror "
    "aggregateerror"};

bool is_on_server(Text path, Text platform) {
  // PostHog's and Bugsnag's SDKs for Node cut the project's folder off a path.
  if (equals(platform, "node") && !path.empty() && !contains(path, ':')) return true;
  const bool has_drive = char_at(path, 1) == ':' && is_slash(char_at(path, 2));
  return char_at(path, 0) == '/' || has_drive || starts_with_any(path, {"node:", "file:"});
}

// Minified code has few lines, and long ones.
bool is_in_minified_code(const Frame& frame, const FileName& file) {
  constexpr int32_t kWidestSourceLine = 200;
  constexpr int32_t kLinesOfSmallBundle = 2;
  if (frame.is_source_mapped) return false;
  const bool is_small_bundle =
      frame.column > 0 && frame.line <= kLinesOfSmallBundle && is_web_url(frame.path());
  return file.is_built || frame.column > kWidestSourceLine || is_small_bundle;
}

void name_frames(AnalyzedStack& stack, Text platform, const GroupingContext& context) {
  Text last_path;
  FileName file;
  for (NamedFrame& named : stack.frames) {
    const Frame& frame = *named.frame;
    if (!named.noise.empty()) continue;
    if (!equals(frame.path(), last_path))
      file = stable_file_name(frame.path(), context.options.root, context.arena);
    last_path = frame.path();
    named.file = last_path.empty() ? frame.module : file.stable;
    named.function = javascript_function_name(frame.function);
    named.is_minified =
        named.function.size() <= kLongestMinifiedName && is_in_minified_code(frame, file);
    if (named.is_minified) named.function = {};
    stack.is_browser = stack.is_browser && !is_on_server(last_path, platform);
  }
}

// Only V8 follows an `await` back to its callers; Firefox does while its tools are open.
void mark_async_callers(AnalyzedStack& stack) {
  bool is_async = false;
  bool has_frame = false;
  for (NamedFrame& named : stack.frames) {
    is_async = is_async || named.frame->is_async || is_async_javascript_name(named.frame->function);
    if (is_async && has_frame && named.noise.empty()) {
      named.noise = "a caller across an await, which only some browsers list";
    }
    has_frame = has_frame || named.is_application();
  }
}

void mark_constructors(AnalyzedStack& stack, Text type) {
  for (NamedFrame& named : stack.frames) {
    if (!named.noise.empty()) continue;
    const Text name = named.function;
    const bool is_error_class =
        is_upper(char_at(name, 0)) && ends_with_any(name, {"Error", "Exception"});
    if (name.empty() || !(equals(name, type) || is_error_class)) {
      stack.may_start_with_constructor =
          named.is_minified && !type.empty() && !kBuiltinErrors.has(type);
      return;
    }
    named.noise = "the error's constructor, which only some browsers list";
  }
}

}  // namespace

void name_minified_caller(AnalyzedStack& stack) {
  bool is_thrower = true;
  for (NamedFrame& named : stack.frames) {
    if (!named.noise.empty()) continue;
    if (!named.is_minified || stack.may_start_with_constructor) return;
    if (std::exchange(is_thrower, false)) continue;
    // A caller in the entry chunk is most likely a dispatcher, which tells nothing apart.
    if (!named.file.empty() && is_generic_bundle(named.file)) return;
    named.function = javascript_function_name(named.frame->function);
    return;
  }
}

bool is_minified_type(Text type) {
  return type.size() < kLongestMinifiedName ||
         (type.size() == kLongestMinifiedName && is_lower(type[0]));
}

void analyze_javascript_frames(AnalyzedStack& stack, Text type, Text platform,
                               const GroupingContext& context) {
  stack.is_browser = true;
  name_frames(stack, platform, context);
  // Sentry's Node SDK drops the mark, so on a server these callers count in every carrier.
  if (stack.is_browser) mark_async_callers(stack);
  mark_constructors(stack, type);
}

}  // namespace faultprint
