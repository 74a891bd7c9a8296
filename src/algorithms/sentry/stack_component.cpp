#include "algorithms/sentry/stack_component.h"

#include "algorithms/sentry/frame_component.h"

namespace faultprint::sentry {
namespace {

constexpr Text kNotInApp = "not application code";

bool repeats(const Frame& frame, const Frame& caller) {
  return frame.line == caller.line && frame.column == caller.column &&
         equals(frame.function, caller.function) && equals(frame.abs_path, caller.abs_path) &&
         equals(frame.package, caller.package) && equals(frame.module, caller.module) &&
         equals(frame.filename, caller.filename);
}

bool is_doubtful_lone_frame(const Frames& frames, const Context& context) {
  const Frame& frame = frames[0];
  return frames.size() == 1 && frame.function.empty() && context.is_javascript(frame) &&
         is_url_like(frame.abs_path) != context.profile.trusts_lone_frame_at_url;
}

Component& detached_copy(const Component& original, Arena& arena) {
  Component& copy = arena.make(original);
  copy.parent = copy.first_child = copy.last_child = copy.next = nullptr;
  return copy;
}

Component& copy_frame(const Component& frame, Arena& arena) {
  Component& copy = detached_copy(frame, arena);
  for (const Component* part = frame.first_child; part != nullptr; part = part->next) {
    copy.adopt(detached_copy(*part, arena));
  }
  return copy;
}

bool is_in_app(const Component& frame) {
  return frame.frame->in_app == Flag::yes;
}

// +group, -group, max-frames and min-frames.
void apply_rules(Component& stack, const Frames& frames) {
  size_t counting = 0;
  for (Component* frame = stack.first_child; frame != nullptr; frame = frame->next) {
    if (frame->frame->group == to_flag(!frame->counts)) {
      frame->counts = !frame->counts;
      frame->reason = frame->counts ? "a rule makes it count" : "a rule leaves it out";
      frame->rule = frame->frame->group_rule;
    }
    counting += frame->counts ? 1 : 0;
  }
  const size_t most = frames.most.frames;
  for (Component* frame = stack.first_child; most > 0 && counting > most; frame = frame->next) {
    if (!frame->counts) continue;
    frame->ignore("the frames nearer to the error are enough", frames.most.rule);
    --counting;
  }
  if (counting == 0) {
    stack.ignore("none of its frames counts");
  } else if (counting < frames.fewest.frames) {
    stack.ignore("too few of its frames count", frames.fewest.rule);
  }
}

void keep_to_app_frames(const AppAndSystem& stacks) {
  bool app_frame_counts = false;
  const Component* in_system = stacks.system->first_child;
  for (Component* frame = stacks.app->first_child; frame != nullptr; frame = frame->next) {
    if (!is_in_app(*frame)) frame->ignore(kNotInApp);
    app_frame_counts = app_frame_counts || (is_in_app(*frame) && in_system->counts);
    in_system = in_system->next;
  }
  if (stacks.app->counts && !app_frame_counts) {
    stacks.app->ignore("no application frame counts in the system variant");
  }
}

}  // namespace

AppAndSystem stack_components(const Frames& frames, const Context& context) {
  if (frames.empty()) return {};
  Arena& arena = context.arena;
  const AppAndSystem stacks{&Component::root("stack", arena), &Component::root("stack", arena)};
  for (size_t i = 0; i < frames.size(); ++i) {
    Component& frame = stacks.system->adopt(frame_component(frames[i], context));
    if (i > 0 && repeats(frames[i], frames[i - 1])) frame.ignore("recursion");
    if (is_doubtful_lone_frame(frames, context)) frame.ignore("a lone frame without a name");
    Component& in_app = stacks.app->adopt(copy_frame(frame, arena));
    if (!is_in_app(frame)) in_app.ignore(kNotInApp);
  }
  apply_rules(*stacks.system, frames);
  apply_rules(*stacks.app, frames);
  if (context.profile.keeps_app_stack_to_app_frames) keep_to_app_frames(stacks);
  return stacks;
}

}  // namespace faultprint::sentry
