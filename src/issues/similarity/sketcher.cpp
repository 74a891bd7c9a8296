#include "issues/similarity/sketcher.h"

#include "algorithms/faultprint/digest.h"
#include "algorithms/faultprint/faultprint.h"
#include "event/platform.h"
#include "event/title.h"
#include "issues/similarity/words.h"
#include "issues/table.h"
#include "rules/fingerprint_variables.h"
#include "support/text_builder.h"

namespace faultprint {
namespace {

// With a stack to go by, fewer words do.
constexpr size_t kMostWordsBesideFrames = 20;

const Component* child_of(const Component* parent, Text kind) {
  const Component* child = parent == nullptr ? nullptr : parent->first_child;
  while (child != nullptr && !(child->counts && equals(child->kind, kind))) {
    child = child->next;
  }
  return child;
}

Text value_of(const Component& parent, Text kind) {
  const Component* child = child_of(&parent, kind);
  return child == nullptr ? Text() : child->value;
}

bool has_custom_fingerprint(const Event& event) {
  for (const Text entry : event.fingerprint) {
    if (!equals(variable_name(entry), kDefaultVariable)) return true;
  }
  return !event.checksum.empty();
}

bool is_application(const Component& frame) {
  return frame.frame->in_app == Flag::yes;
}

// The application's frames if it has any, else all that are not noise.
List<const Component*> frames_of(const Component* link, Arena& arena) {
  List<const Component*> all;
  List<const Component*> own;
  const Component* stack = child_of(link, "stack");
  for (const Component* frame = child_of(stack, "frame"); frame != nullptr; frame = frame->next) {
    if (frame->counts && frame->frame != nullptr) {
      (is_application(*frame) ? own : all).push(arena, frame);
    }
  }
  return own.empty() ? all : own;
}

FrameMark mark_of(const Component& frame, bool is_native) {
  // In minified code everything is on the first lines, or far along a line.
  constexpr int32_t kLinesOfBundle = 2;
  constexpr int32_t kWidestSourceLine = 200;
  constexpr uint32_t kFunctionValues = (1 << 14) - 1;
  constexpr uint32_t kLineValues = (1 << 8) - 1;
  const Text function = value_of(frame, "function");
  const uint32_t key = key_of_text(function);
  FrameMark mark{};
  if (!function.empty()) mark.function = key % kFunctionValues + 1;
  // Whether a native frame has a file depends on the debug symbols at hand.
  const Text file = is_native && !function.empty() ? Text() : value_of(frame, "file");
  mark.file = file.empty() ? key >> 22 : key_of_text(file);
  if (frame.frame->line > kLinesOfBundle && frame.frame->column <= kWidestSourceLine) {
    mark.line = frame.frame->line % kLineValues + 1;
  }
  return mark;
}

// The exception whose frames and words are sketched, in each tree.
struct RootCause {
  const Component* primary = nullptr;
  List<const Component*> frames;
};

// The last in the chain that has the application's frames, else any frames, else the last.
RootCause find_root_cause(const Draft& draft, Arena& arena) {
  if (equals(draft.primary_tree->kind, "log")) return {draft.primary_tree};
  RootCause cause;
  int best_rank = 0;
  const Component* full = draft.all_frames_tree->first_child;
  for (const Component* link = draft.primary_tree->first_child; link != nullptr && full != nullptr;
       link = link->next, full = full->next) {
    const List<const Component*> frames = frames_of(full, arena);
    const int rank = frames.empty() ? 0 : is_application(*frames[0]) ? 2 : 1;
    if (rank < best_rank || !link->counts) continue;
    best_rank = rank;
    cause = {link, frames};
  }
  return cause;
}

void add_keys(const Component& tree, const Component& cause, Sketch& sketch, Arena& arena) {
  if (&tree == &cause) return;
  const auto add = [&](uint32_t& key, const Component* part) {
    if (part != nullptr) key = combine_keys(key, digest_of(*part, arena).low);
  };
  for (const Component* link = tree.first_child; link != nullptr; link = link->next) {
    if (!link->counts) continue;
    add(sketch.types, child_of(link, "type"));
    if (link != &cause) add(sketch.wrappers, link);
  }
  sketch.scope = combine_keys(sketch.types, sketch.wrappers);
  add(sketch.scope, child_of(&cause, "stack"));
  sketch.traits |= Sketch::is_exception;
}

Language language_of_cause(const RootCause& cause, const Event& event, Arena& arena) {
  Frames frames;
  for (size_t i = cause.frames.size(); i-- > 0;) {
    frames.push(arena, *cause.frames[i]->frame);
  }
  return language_of(frames, event.platform);
}

void add_frames(RootCause cause, const Event& event, Draft& draft, Arena& arena) {
  Sketch& sketch = *draft.sketch;
  cause.frames.keep_first(kMostFrames);
  const Language language = language_of_cause(cause, event, arena);
  if (language == Language::other) draft.refusal = Refusal::unsupported_platform;
  if (language == Language::native) sketch.traits |= Sketch::is_native;
  for (const Component* frame : cause.frames) {
    tail_of<FrameMark>(sketch)[sketch.frame_count++] =
        mark_of(*frame, language == Language::native);
  }
  const Component& innermost = *cause.frames[0];
  // A native frame without a symbol is named after its address.
  if (is_application(innermost) && sketch.frames()[0].function != 0 &&
      !innermost.frame->function.empty()) {
    sketch.traits |= Sketch::is_located;
  }
  if (sketch.wrappers != 0) draft.cause = culprit_of(event, innermost.frame, arena);
}

}  // namespace

Grouping Sketcher::regroup(const Verdict& verdict, const GroupingContext& context) {
  if (algorithm_ == nullptr) algorithm_ = create_faultprint_algorithm();
  Event& event = context.arena.make(clone_event(verdict.event, context.arena));
  for_each_stack(event, [](Frames& frames, const Exception* /*owner*/) {
    for (Frame& frame : frames) {
      frame.in_app = frame.original_in_app;
      frame.group = Flag::unset;
    }
  });
  // Only the lite module refuses anything.
  static_cast<void>(algorithm_->prepare(event, context));
  return algorithm_->group(event, context);
}

Draft Sketcher::draft(const Verdict& verdict, const AlgorithmOptions& options, Arena& arena) {
  const Event& event = verdict.event;
  if (has_custom_fingerprint(event)) return {.refusal = Refusal::custom_fingerprint};
  const Grouping grouping = equals(verdict.algorithm, kFaultprintId)
                                ? verdict.grouping
                                : regroup(verdict, {options, arena, false});
  Draft draft{.primary_tree = grouping.variants[0].tree,
              .all_frames_tree = grouping.variants.back().tree};
  const RootCause cause = find_root_cause(draft, arena);
  const Component* message = child_of(cause.primary, "message");
  if (cause.frames.empty() && message == nullptr) return {.refusal = Refusal::no_stack};

  Sketch& sketch = *new (arena.allocate(kLargestSketch)) Sketch;
  draft.sketch = &sketch;
  add_keys(*draft.primary_tree, *cause.primary, sketch, arena);
  if (!cause.frames.empty()) add_frames(cause, event, draft, arena);
  if (message == nullptr) return draft;
  const bool is_format = !sketch.has(Sketch::is_exception) && !event.message.unformatted.empty();
  const size_t most_words = cause.frames.empty() ? kMostWords : kMostWordsBesideFrames;
  add_words({message->value, message->original, is_format}, most_words, sketch);
  return draft;
}

Text embedding_text(const Draft& draft, Arena& arena) {
  constexpr size_t kMostEmbeddedFrames = 30;
  TextBuilder text(arena);
  const Component* full = draft.all_frames_tree->first_child;
  for (const Component* link = draft.primary_tree->first_child; link != nullptr && full != nullptr;
       link = link->next, full = full->next) {
    text.add(value_of(*link, "type")).add(": ").add(value_of(*link, "message")).add('\n');
    List<const Component*> frames = frames_of(full, arena);
    frames.keep_first(kMostEmbeddedFrames);
    for (const Component* frame : frames) {
      text.add("  at ").add(value_of(*frame, "function"));
      text.add(" (").add(value_of(*frame, "file")).add(")\n");
    }
  }
  return text.text();
}

}  // namespace faultprint
