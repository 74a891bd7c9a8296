#include "algorithms/faultprint/stack_analysis.h"

#include "algorithms/faultprint/javascript_frames.h"
#include "normalize/file_name.h"
#include "normalize/function_name.h"
#include "support/edition.h"

namespace faultprint {
namespace {

void name_frame(NamedFrame& named, Language language, const GroupingContext& context) {
  const Frame& frame = *named.frame;
  const FunctionName name = stable_function_name(frame, language, context.arena);
  named.function = name.stable;
  if (name.is_qualified) return;
  named.file = stable_file_name(frame.path(), context.options.root, context.arena).stable;
  if (frame.path().empty()) named.file = frame.module;
}

// Ruby gives a function written in C the file and line of its caller.
void mark_ruby_builtins(AnalyzedStack& stack) {
  for (size_t i = 0; i + 1 < stack.frames.size(); ++i) {
    const Frame& frame = *stack.frames[i].frame;
    const Frame& caller = *stack.frames[i + 1].frame;
    const bool shares_line =
        frame.line != 0 && frame.line == caller.line && equals(frame.path(), caller.path());
    if (shares_line && !contains(frame.function, " in ") &&
        !equals(frame.function, caller.function)) {
      stack.frames[i].noise = "a built-in method";
    }
  }
}

// Without symbols, the offset within a page of memory is all that survives address randomisation.
void name_by_address(NamedFrame& named, const GroupingContext& context) {
  constexpr size_t kDigitsWithinPage = 3;
  const Text address = named.frame->instruction_address;
  named.function = drop(address, drop_last(address, kDigitsWithinPage).size());
  named.file = stable_file_name(before(named.frame->package, ".so"), {}, context.arena).stable;
}

bool has_symbol(const NamedFrame& named) {
  return !named.function.empty();
}

void mark_native_noise(AnalyzedStack& stack, const GroupingContext& context) {
  bool has_symbols = false;
  const NamedFrame* caller = nullptr;
  for (size_t i = stack.frames.size(); i-- > 0;) {
    NamedFrame& named = stack.frames[i];
    const bool is_own_lambda =
        caller != nullptr && equals(named.function, kNativeLambda) &&
        equals(base_name(named.frame->path()), base_name(caller->frame->path()));
    if (is_own_lambda) named.noise = "a lambda, which the compiler may inline";
    if (!named.is_application() || !has_symbol(named)) continue;
    caller = &named;
    has_symbols = has_symbols || !equals(named.function, "main");
  }
  for (NamedFrame& named : stack.frames) {
    if (has_symbol(named)) continue;
    if (has_symbols) {
      named.noise = first_non_empty(named.noise, "it has no symbol");
    } else if (named.file.empty()) {
      name_by_address(named, context);
    }
  }
}

void apply_rule_decision(NamedFrame& named) {
  const Frame& frame = *named.frame;
  if (frame.is_hidden) named.noise = "hidden by __traceback_hide__";
  if (frame.group == Flag::unset) return;
  named.noise_rule = frame.group_rule;
  if (frame.group == Flag::yes) {
    named.noise = {};
  } else {
    named.noise =
        frame.group_rule->is_builtin ? "runtime, SDK or abort machinery" : "a rule leaves it out";
  }
}

bool is_same_function(const NamedFrame& left, const NamedFrame& right) {
  if (!equals(left.function, right.function) || !equals(left.file, right.file)) return false;
  return !left.function.empty() ||
         (left.frame->line == right.frame->line && left.frame->column == right.frame->column);
}

void mark_recursion(AnalyzedStack& stack, Arena& arena) {
  List<NamedFrame*> distinct;
  distinct.reserve(arena, stack.frames.size());
  for (NamedFrame& named : stack.frames) {
    if (!named.noise.empty()) continue;
    for (NamedFrame* inner : distinct) {
      named.repeats_inner = is_same_function(*inner, named);
      inner->repeats_outer = inner->repeats_outer || named.repeats_inner;
      if (named.repeats_inner) break;
    }
    if (!named.repeats_inner) distinct.push(arena, &named);
  }
}

void summarize(AnalyzedStack& stack, const FrameLimit& fewest) {
  size_t usable = 0;
  size_t in_application = 0;
  for (const NamedFrame& named : stack.frames) {
    usable += named.noise.empty() ? 1 : 0;
    in_application += named.is_application() ? 1 : 0;
  }
  stack.has_usable_frame = usable > 0 && usable >= fewest.frames;
  stack.has_application_frame = in_application > 0 && in_application >= fewest.frames;
  for (NamedFrame& named : stack.frames) {
    if (stack.has_usable_frame || !named.noise.empty()) continue;
    named.noise = "there are fewer frames than min-frames";
    named.noise_rule = fewest.rule;
  }
}

}  // namespace

AnalyzedStack analyze_stack(const Frames& frames, Text type, Text event_platform,
                            const GroupingContext& context) {
  AnalyzedStack stack;
  stack.language = language_of(frames, event_platform);
  stack.most = frames.most;
  stack.frames.reserve(context.arena, frames.size());
  for (size_t i = frames.size(); i-- > 0;) {
    if (!frames[i].is_blank) apply_rule_decision(stack.frames.push(context.arena, {&frames[i]}));
  }
  if (stack.language == Language::javascript) {
    analyze_javascript_frames(stack, type, context);
  } else {
    for (NamedFrame& named : stack.frames) {
      name_frame(named, kIsLite ? Language::other : stack.language, context);
    }
    if (!kIsLite && stack.language == Language::ruby) mark_ruby_builtins(stack);
    if (!kIsLite && stack.language == Language::native) mark_native_noise(stack, context);
  }
  for (NamedFrame& named : stack.frames) {
    const bool is_nameless = named.file.empty() && named.function.empty() && !named.is_minified;
    if (is_nameless && named.noise.empty()) named.noise = "it has no name and no file";
    // Rules have the last word over what was found above.
    apply_rule_decision(named);
  }
  mark_recursion(stack, context.arena);
  summarize(stack, frames.fewest);
  return stack;
}

}  // namespace faultprint
