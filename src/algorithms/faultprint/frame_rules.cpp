#include "algorithms/faultprint/frame_rules.h"

#include "algorithms/faultprint/builtin_rules.h"
#include "normalize/file_name.h"
#include "normalize/function_name.h"
#include "support/edition.h"
#include "support/utf8.h"

namespace faultprint {
namespace {

// No real name is this long. A path's end says the most, and a symbol's start.
void cut_long_names(Frame& frame) {
  constexpr size_t kLongestName = 4096;
  for (Text* name : {&frame.function, &frame.module}) {
    if (name->size() > kLongestName) *name = take_whole_characters(*name, kLongestName);
  }
  for (Text* path : {&frame.abs_path, &frame.filename, &frame.package}) {
    if (path->size() <= kLongestName) continue;
    *path = drop(*path, take_whole_characters(*path, path->size() - kLongestName).size());
  }
}

// Rules see names as they do in Sentry: native ones short, and the class as the module.
void tidy_for_rules(Frame& frame, Language language, Arena& arena) {
  if (language == Language::native && !frame.function.empty()) {
    frame.raw_function = first_non_empty(frame.raw_function, frame.function);
    frame.function = short_native_name(frame.function, arena);
  }
  if (language == Language::go && frame.module.empty()) split_go_symbol(frame.function, frame);
  const Text name = before(frame.function, "(");
  const bool has_classes = language == Language::jvm || language == Language::dotnet;
  if (has_classes && frame.module.empty() && contains(name, '.') && !contains(name, ' ')) {
    frame.module = before_last(name, ".");
    frame.function = drop(frame.function, frame.module.size() + 1);
  }
}

// With a root to go by, an absolute path outside it is not the application's.
void place_by_root(Frame& frame, Text root) {
  if (root.empty() || frame.in_app != Flag::unset) return;
  Text path = frame.path();
  consume_prefix(path, "file://");
  const bool is_comparable =
      is_web_url(root) ? is_web_url(path) : is_slash(char_at(path, 0)) && is_slash(root[0]);
  if (is_comparable && path_under(path, root).empty()) frame.in_app = Flag::no;
}

}  // namespace

const StackRules& FrameRules::builtin(Language language, Arena& scratch) {
  StackRules& rules = builtin_[static_cast<size_t>(language)];
  if (rules.empty()) {
    // A test compiles every built-in rule, so there is no mistake to report.
    static_cast<void>(
        rules.add(builtin_rule_text(language), StackRules::Origin::builtin, arena_, scratch));
  }
  return rules;
}

void FrameRules::apply(Frames& frames, const Exception* owner, Language language,
                       Text event_platform, const GroupingContext& context) {
  const AlgorithmOptions& options = context.options;
  const bool is_javascript = language == Language::javascript;
  for (Frame& frame : frames) {
    cut_long_names(frame);
    if (!kIsLite && !is_javascript) tidy_for_rules(frame, language, context.arena);
  }
  // Text and Error objects are given a platform, but an SDK's event may lack one.
  const Text platform = first_non_empty(event_platform, is_javascript ? "javascript" : "");
  RuleTarget target(frames, owner, platform, context.arena);
  const StackRules none;
  const StackRules& known = options.builtin_rules ? builtin(language, context.arena) : none;
  known.classify(target);
  for (Frame& frame : frames) {
    place_by_root(frame, options.root);
    if (frame.in_app == Flag::unset) frame.in_app = Flag::yes;
  }
  options.stack_rules.classify(target);
  known.mark_grouping(target);
  options.stack_rules.mark_grouping(target);
}

}  // namespace faultprint
