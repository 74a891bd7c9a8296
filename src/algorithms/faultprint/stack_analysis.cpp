#include "algorithms/faultprint/stack_analysis.h"

#include <algorithm>

#include "algorithms/faultprint/javascript_frames.h"
#include "algorithms/faultprint/runtime_frames.h"
#include "support/murmur3.h"

namespace faultprint {
namespace {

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

size_t hash_of_function(const NamedFrame& named) {
  const size_t place = named.function.empty()
                           ? static_cast<size_t>(named.frame->line) * 31 + named.frame->column
                           : 0;
  return murmur3(named.function).low + murmur3(named.file).high + place;
}

void mark_recursion(AnalyzedStack& stack, Arena& arena) {
  // An open-addressed table of the distinct functions. A short stack is quicker to search in order.
  constexpr size_t kShortStack = 24;
  const size_t size = stack.frames.size() * 2;
  NamedFrame** distinct = arena.array<NamedFrame*>(size);
  std::fill_n(distinct, size, nullptr);
  for (NamedFrame& named : stack.frames) {
    if (!named.noise.empty()) continue;
    size_t slot = stack.frames.size() <= kShortStack ? 0 : hash_of_function(named) % size;
    while (distinct[slot] != nullptr && !is_same_function(*distinct[slot], named)) {
      slot = slot + 1 == size ? 0 : slot + 1;
    }
    named.repeats_inner = distinct[slot] != nullptr;
    if (named.repeats_inner) {
      distinct[slot]->repeats_outer = true;
    } else {
      distinct[slot] = &named;
    }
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
    analyze_javascript_frames(stack, type, event_platform, context);
  } else {
    analyze_runtime_frames(stack, context);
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
