#include "algorithms/faultprint/fault.h"

#include "algorithms/faultprint/digest.h"
#include "algorithms/faultprint/javascript_frames.h"

namespace faultprint {
namespace {

// Sentry's SDKs send five causes at most, so further ones could not count in every carrier.
constexpr size_t kLongestChain = 6;

bool says_something(const Exception& exception) {
  return !exception.type.empty() || !exception.value.empty() || !exception.frames.empty();
}

StackRole role_beside(const Heading& heading) {
  if (heading.is_stack_overflow) return StackRole::overflowed;
  return heading.message.original.empty() ? StackRole::alone : StackRole::beside_message;
}

// Native and mobile SDKs put the exception's stack on its thread.
const Frames& stack_outside_exceptions(const Event& event, Text thread_id) {
  for (const Thread& thread : event.threads) {
    if (!thread_id.empty() && equals(thread.id, thread_id) && !thread.frames.empty())
      return thread.frames;
  }
  const Thread* crashed = crashed_thread(event);
  return crashed != nullptr && !crashed->frames.empty() ? crashed->frames : event.frames;
}

// .NET's message repeats that of each member, and Python's counts them.
void ignore_summary_of_members(Component& group) {
  for (Component* part = group.first_child; part != nullptr; part = part->next) {
    if (equals(part->kind, "message") && contains(part->original, '('))
      part->ignore("it sums up the group's members, which count by themselves");
  }
}

}  // namespace

Fault::Fault(const Event& event, const GroupingContext& context)
    : event_(event), context_(context) {
  links_.reserve(context.arena, event.exceptions.size());
  for (size_t i = event.exceptions.size(); i-- > 0;) {
    const Exception& exception = event.exceptions[i];
    if (!says_something(exception)) continue;
    is_group_ = is_group_ || exception.is_group;
    if (!is_group_ && links_.size() == kLongestChain) break;
    const bool borrows_stack = links_.empty() && exception.frames.empty();
    add_link(&exception, borrows_stack ? stack_outside_exceptions(event, exception.thread_id)
                                       : exception.frames);
  }
  if (links_.empty()) {
    const Frames& frames = stack_outside_exceptions(event, {});
    if (!frames.empty()) add_link(nullptr, frames);
    if (!has_frames_) links_.keep_first(0);
  }
  for (Link& link : links_) {
    link.heading = heading_for(link, is_located_ ? MessageRole::located : MessageRole::unlocated);
    if (link.heading.is_nameless && !link.heading.is_stack_overflow)
      name_minified_caller(link.stack);
  }
}

void Fault::add_link(const Exception* exception, const Frames& frames) {
  const Text type = exception == nullptr ? Text() : exception->type;
  const Link& link = links_.push(
      context_.arena, {exception, analyze_stack(frames, type, event_.platform, context_)});
  has_frames_ = has_frames_ || link.stack.has_usable_frame;
  is_located_ = is_located_ || link.stack.has_application_frame;
}

Heading Fault::heading_for(const Link& link, MessageRole role) const {
  if (link.exception == nullptr) return heading_of(event_.message, role, context_);
  return heading_of(*link.exception, role, context_);
}

const Frame* Fault::culprit() const {
  for (const Link& link : links_) {
    for (const NamedFrame& named : link.stack.frames) {
      if (is_located_ ? named.is_application() : named.noise.empty()) return named.frame;
    }
  }
  return nullptr;
}

Component& Fault::link_component(const Link& link, FrameChoice choice) const {
  Arena& arena = context_.arena;
  Component& component = Component::root(link.exception == nullptr ? "thread" : "exception", arena);
  const bool needs_more_detail =
      choice == FrameChoice::all && is_located_ && link.heading.relied_on_location;
  add_heading(component,
              needs_more_detail ? heading_for(link, MessageRole::unlocated) : link.heading, arena);
  if (link.exception != nullptr && link.exception->is_group) ignore_summary_of_members(component);
  add_stack(component, link.stack, choice, role_beside(link.heading), arena);
  return component;
}

// How many tasks failed, and in which order, is chance: members count as a set.
void Fault::add_members(Component& root, FrameChoice choice) const {
  struct Member {
    Digest128 digest;
    Component* component;
  };
  List<Member> members;
  for (size_t i = 1; i < links_.size(); ++i) {
    Component& component = link_component(links_[i], choice);
    members.push(context_.arena, {digest_of(component, context_.arena), &component});
  }
  members.sort(
      [](const Member& left, const Member& right) { return left.digest.low < right.digest.low; });
  for (size_t i = 0; i < members.size(); ++i) {
    Component& component = root.adopt(*members[i].component);
    component.reason = "a member of the group, or a cause";
    if (i > 0 && members[i].digest == members[i - 1].digest)
      component.ignore("the same as another member of the group");
  }
}

Component& Fault::tree(FrameChoice choice) const {
  Component& root =
      Component::root(choice == FrameChoice::all ? "all-frames" : "fault", context_.arena);
  root.adopt(link_component(links_[0], choice));
  if (!is_group_) {
    for (size_t i = 1; i < links_.size(); ++i) {
      root.adopt(link_component(links_[i], choice)).reason = "a cause";
    }
    return root;
  }
  add_members(root, choice);
  return root;
}

Component& Fault::primary_tree() const {
  return tree(is_located_ ? FrameChoice::application : FrameChoice::innermost);
}

Component& Fault::all_frames_tree() const {
  return tree(FrameChoice::all);
}

}  // namespace faultprint
