#include "algorithms/rollbar/recipe.h"

#include "algorithms/rollbar/cleaning.h"
#include "algorithms/rollbar/sha1.h"
#include "event/platform.h"
#include "event/title.h"
#include "normalize/file_name.h"
#include "normalize/wording.h"
#include "rules/rollbar/item_view.h"
#include "support/text_builder.h"

namespace faultprint::rollbar {
namespace {

constexpr Text kRootMarker = "<root>/";

// Rollbar counts library frames, so only a rule's word takes one out, and never an SDK's.
bool is_ruled_out_of_app(const Frame& frame) {
  return frame.in_app_rule != nullptr && frame.in_app == Flag::no && frame.group != Flag::yes;
}

bool may_count(const Frame& frame) {
  return !frame.is_blank && frame.group != Flag::no;
}

// A line for each frame, "file|method", then one for the class and one for the message.
Text hash_of(const Component& top, Arena& arena) {
  TextBuilder lines(arena);
  for (const Component* at = &top; at != nullptr; at = at->following(top, at->counts)) {
    if (!at->counts || at->first_child != nullptr) continue;
    lines.add(at->value).add(equals(at->kind, "file") ? '|' : '\n');
  }
  return sha1_hex(drop_last(lines.text(), 1), arena);
}

class TreeBuilder {
 public:
  TreeBuilder(const Event& event, const GroupingContext& context)
      : event_(event), context_(context), arena_(context.arena) {}

  Recipe build() {
    Component& root = Component::root(event_.exceptions.empty() ? "log" : "trace", arena_);
    for (size_t i = event_.exceptions.size(); i-- > 0;) {
      const Exception& exception = event_.exceptions[i];
      const bool borrows_stack = exception.frames.empty() && root.first_child == nullptr;
      add_exception(root.add("exception", arena_), exception,
                    borrows_stack ? loose_stack() : exception.frames);
    }
    if (event_.exceptions.empty()) {
      const Text text = first_non_empty(event_.message.formatted, event_.message.unformatted);
      if (!text.empty() || !add_stack(root, loose_stack())) {
        add_message(root, text.empty() ? title_of(event_, arena_) : text);
      }
    }
    return {&root, hash_of(root, arena_), culprit_};
  }

 private:
  const Frames& loose_stack() const {
    const Thread* thread = crashed_thread(event_);
    return thread != nullptr && !thread->frames.empty() ? thread->frames : event_.frames;
  }

  void add_exception(Component& parent, const Exception& exception, const Frames& frames) {
    const bool has_frames = add_stack(parent, frames);
    const Text type = rollbar_class(exception);
    const Language language = language_of(frames, event_.platform);
    const bool may_be_javascript = language == Language::javascript ||
                                   (language == Language::other && event_.platform.empty());
    const Wording known =
        may_be_javascript ? common_wording(type, exception.value, true, arena_) : Wording{type};
    parent.add_leaf("type", known.type, arena_).original = exception.type;
    if (exception.value.empty()) return;
    if (known.message.empty() && !has_frames) {
      add_message(parent, exception.value).reason = "no frame counts, so the message does";
      return;
    }
    Component& message = parent.add_leaf("message", known.message, arena_);
    message.original = exception.value;
    message.reason = "a known JavaScript message, in one wording for all browsers";
    if (known.message.empty()) message.ignore("an exception's message does not count");
  }

  Component& add_message(Component& parent, Text text) {
    Component& message = parent.add("message", arena_);
    message.original = text;
    message.value = clean_message(text, arena_, context_.is_explaining ? &message.masks : nullptr);
    if (message.value.size() < text.size()) message.reason = "its data is removed";
    return message;
  }

  // False if none of its frames counts.
  bool add_stack(Component& parent, const Frames& frames) {
    if (frames.empty()) return false;
    size_t usable = 0;
    size_t in_app = 0;
    for (const Frame& frame : frames) {
      usable += may_count(frame) ? 1 : 0;
      in_app += may_count(frame) && !is_ruled_out_of_app(frame) ? 1 : 0;
    }
    const size_t eligible = in_app > 0 ? in_app : usable;
    Component& stack = parent.add("stack", arena_);
    size_t remaining = eligible;
    for (const Frame& frame : frames) {
      if (frame.is_blank) continue;
      Component& component = add_frame(stack, frame);
      if (frame.group == Flag::no) {
        component.ignore("a rule leaves it out", frame.group_rule);
      } else if (in_app > 0 && is_ruled_out_of_app(frame)) {
        component.ignore("a rule calls it library code", frame.in_app_rule);
      } else if (frames.most.frames > 0 && remaining-- > frames.most.frames) {
        component.ignore("beyond max-frames", frames.most.rule);
      }
    }
    if (eligible == 0) stack.ignore("none of its frames counts");
    if (eligible < frames.fewest.frames) {
      stack.ignore("there are fewer frames than min-frames", frames.fewest.rule);
    }
    if (culprit_ == nullptr) culprit_ = culprit_in(stack);
    return stack.counts;
  }

  static const Frame* culprit_in(const Component& stack) {
    const Frame* culprit = nullptr;
    for (const Component* at = stack.first_child; at != nullptr; at = at->next) {
      const bool is_worse =
          culprit != nullptr && culprit->in_app == Flag::yes && at->frame->in_app != Flag::yes;
      if (at->counts && !is_worse) culprit = at->frame;
    }
    return culprit;
  }

  Component& add_frame(Component& stack, const Frame& frame) {
    Component& component = stack.add("frame", arena_);
    component.frame = &frame;
    component.rule = frame.group_rule;
    const Text file = rollbar_filename(frame, event_);
    const Text method = rollbar_method(frame, event_);
    component.add_leaf("file", clean_path(without_root(file), arena_), arena_).original = file;
    component.add_leaf("function", clean_method(method, arena_), arena_).original = method;
    return component;
  }

  Text without_root(Text file) const {
    const Text relative =
        first_non_empty(path_under(file, event_.root), path_under(file, context_.options.root));
    return relative.empty() ? file : concat(arena_, {kRootMarker, relative});
  }

  const Event& event_;
  const GroupingContext& context_;
  Arena& arena_;
  const Frame* culprit_ = nullptr;
};

}  // namespace

Recipe follow_recipe(const Event& event, const GroupingContext& context) {
  return TreeBuilder(event, context).build();
}

}  // namespace faultprint::rollbar
