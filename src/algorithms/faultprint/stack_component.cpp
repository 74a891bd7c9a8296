#include "algorithms/faultprint/stack_component.h"

#include "normalize/file_name.h"

namespace faultprint {
namespace {

// Enough to get past a shared helper or two to its caller. Browsers get fewer, as each further
// frame is one more that a tail call can hide; native code more, as it has no message to help.
constexpr size_t kBrowserFrames = 3;
constexpr size_t kServerFrames = 4;
constexpr size_t kNativeFrames = 5;

// V8 keeps 10 frames, built-in functions among them. Deeper ones are there only in other engines.
constexpr size_t kDepthThatAllEnginesKeep = 8;

// A native crash does not say that it is an overflow, but this much recursion does.
constexpr size_t kFramesOfRunawayRecursion = 200;

// JavaScript engines disagree about far frames, and native crashes seldom have a message anyway.
bool takes_whole_stack(const AnalyzedStack& stack, StackRole role) {
  return role == StackRole::alone && stack.most.frames == 0 &&
         stack.language != Language::javascript && stack.language != Language::native;
}

// The library function that the application called, if the error came from inside it.
const NamedFrame* called_library_frame(const AnalyzedStack& stack) {
  const NamedFrame* called = nullptr;
  for (const NamedFrame& named : stack.frames) {
    if (named.is_application()) return called;
    if (named.noise.empty()) called = &named;
  }
  return nullptr;
}

size_t frames_wanted(const AnalyzedStack& stack) {
  if (stack.most.frames > 0) return stack.most.frames;
  if (stack.language == Language::native) return kNativeFrames;
  return stack.is_browser ? kBrowserFrames : kServerFrames;
}

Component& add_frame(Component& stack, const NamedFrame& named, Text why_not, Arena& arena) {
  Component& frame = stack.add("frame", arena);
  frame.frame = named.frame;
  frame.rule = named.noise_rule;
  if (!why_not.empty()) return frame.ignore(why_not, named.noise_rule);
  frame.reason = named.frame->in_app == Flag::yes ? "application code" : "library code";
  if (named.is_forced()) frame.reason = "a rule makes it count";
  if (!named.file.empty()) frame.add_leaf("file", named.file, arena).original = named.frame->path();
  if (named.function.empty() && !named.is_minified) return frame;
  Component& function = frame.add_leaf("function", named.function, arena);
  function.original = named.frame->function;
  if (named.function.empty()) {
    function.ignore("a minified name, which changes with each build");
  } else if (named.is_minified) {
    function.reason = "minified, but nothing else tells this caller of a shared helper from others";
  }
  return frame;
}

Text why_not_eligible(const NamedFrame& named, FrameChoice choice) {
  if (!named.noise.empty()) return named.noise;
  if (choice == FrameChoice::application && !named.is_application()) return "library code";
  return named.repeats_inner ? "recursion" : Text();
}

// Goes outwards from the error until it has enough frames, or reaches ones that not every engine
// would show.
class InnermostFrames {
 public:
  InnermostFrames(const AnalyzedStack& stack, FrameChoice choice) : stack_(stack), choice_(choice) {
    if (stack.may_start_with_constructor) find_minified_run();
  }

  Text why_not(const NamedFrame& named) {
    if (!named.noise.empty()) return named.noise;
    const bool is_javascript = stack_.language == Language::javascript;
    if (is_javascript && has_met_frame_ && stopped_.empty()) {
      if (named.repeats_inner) stopped_ = "beyond recursion, which may or may not fill the stack";
      if (depth_ >= kDepthThatAllEnginesKeep) stopped_ = "deeper than every engine records";
    }
    ++depth_;
    if (const Text why = why_not_eligible(named, choice_); !why.empty()) return why;
    has_met_frame_ = true;
    if (named.is_forced()) return {};
    if (!stopped_.empty()) return stopped_;
    if (run_end_ != nullptr && &named < run_end_ && &named != run_stand_in_) {
      return "minified, and perhaps the error's constructor, which only some browsers list";
    }
    if (++taken_ == frames_wanted(stack_)) stopped_ = kEnough;
    return {};
  }

  const RuleSource* rule_behind(Text why) const {
    return why.data() == kEnough.data() ? stack_.most.rule : nullptr;
  }

 private:
  static constexpr Text kEnough = "the frames nearer to the error are enough";

  // One more frame at the start must change nothing, so the run of minified frames is known only
  // by the outermost chunk in it that has a name of its own.
  void find_minified_run() {
    size_t length = 0;
    for (const NamedFrame& named : stack_.frames) {
      if (!named.noise.empty()) continue;
      if (!named.is_minified) break;
      run_end_ = &named + 1;
      const bool is_seen = length++ < kDepthThatAllEnginesKeep;
      if (is_seen && why_not_eligible(named, choice_).empty() && !is_generic_bundle(named.file))
        run_stand_in_ = &named;
    }
  }

  const AnalyzedStack& stack_;
  FrameChoice choice_;
  size_t depth_ = 0;
  size_t taken_ = 0;
  bool has_met_frame_ = false;
  Text stopped_;
  const NamedFrame* run_end_ = nullptr;
  const NamedFrame* run_stand_in_ = nullptr;
};

bool is_in_cycle(const NamedFrame& named, FrameChoice choice) {
  return named.repeats_outer && why_not_eligible(named, choice).empty();
}

// False if no eligible frame repeats.
bool add_cycle(Component& component, const AnalyzedStack& stack, FrameChoice choice, Arena& arena) {
  List<const NamedFrame*> cycle;
  for (const NamedFrame& named : stack.frames) {
    if (is_in_cycle(named, choice)) cycle.push(arena, &named);
  }
  if (cycle.empty()) return false;
  cycle.sort([](const NamedFrame* left, const NamedFrame* right) {
    return equals(left->function, right->function) ? left->file < right->file
                                                   : left->function < right->function;
  });
  const NamedFrame* previous = nullptr;
  for (const NamedFrame* named : cycle) {
    const bool is_repeat = previous != nullptr && equals(previous->function, named->function) &&
                           equals(previous->file, named->file);
    Component& frame = add_frame(component, *named, is_repeat ? "recursion" : "", arena);
    if (!is_repeat) frame.reason = "in the cycle that overflowed the stack";
    previous = named;
  }
  for (const NamedFrame& named : stack.frames) {
    if (is_in_cycle(named, choice)) continue;
    add_frame(component, named,
              first_non_empty(why_not_eligible(named, choice),
                              "outside the cycle that overflowed the stack"),
              arena);
  }
  return true;
}

bool is_runaway_recursion(const AnalyzedStack& stack) {
  size_t repeats = 0;
  for (const NamedFrame& named : stack.frames) {
    repeats += named.repeats_inner ? 1 : 0;
  }
  return stack.language == Language::native && repeats >= kFramesOfRunawayRecursion;
}

}  // namespace

void add_stack(Component& parent, const AnalyzedStack& stack, FrameChoice choice, StackRole role,
               Arena& arena) {
  if (stack.frames.empty()) return;
  Component& component = parent.add("stack", arena);
  const bool overflowed = role == StackRole::overflowed || is_runaway_recursion(stack);
  if (overflowed && add_cycle(component, stack, choice, arena)) return;
  InnermostFrames innermost(stack, choice);
  const bool takes_all = choice == FrameChoice::all || takes_whole_stack(stack, role);
  const NamedFrame* called = takes_all ? called_library_frame(stack) : nullptr;
  bool has_frame = false;
  for (const NamedFrame& named : stack.frames) {
    const FrameChoice own_choice = &named == called ? FrameChoice::all : choice;
    const Text why_not = takes_all ? why_not_eligible(named, own_choice) : innermost.why_not(named);
    Component& frame = add_frame(component, named, why_not, arena);
    if (frame.rule == nullptr) frame.rule = innermost.rule_behind(why_not);
    has_frame = has_frame || frame.counts;
  }
  if (!has_frame) component.ignore("none of its frames counts");
}

}  // namespace faultprint
