#include "algorithms/sentry/native_function.h"
#include "algorithms/sentry/preparation.h"
#include "event/platform.h"
#include "support/text_builder.h"

namespace faultprint::sentry {
namespace {

constexpr Form kSpawnCallForms[] = {
    {"", R"(from multiprocessing\.spawn import spawn_main; )"
         R"(spawn_main\((tracker_fd|parent_pid)=\d+, pipe_handle=\d+\))"},
};
constexpr FormTable kSpawnCall{kSpawnCallForms};

constexpr Form kArgumentForms[] = {{"<int>", R"(=\K\d+)"}};
constexpr FormTable kArguments{kArgumentForms};

void shorten_function(Frame& frame, const Context& context) {
  if (frame.function.empty() || !frame.raw_function.empty()) return;
  const Text platform = context.platform_of(frame);
  Text name = frame.function;
  if (equals(platform, "csharp")) name = before(name, " (");
  if (family_of(platform) == Family::native)
    name = shorten_native_function(name, platform, context);
  if (equals(name, frame.function)) return;
  frame.raw_function = frame.function;
  frame.function = name;
}

Text without_query(Text filename, Arena& arena) {
  const Text address = before(filename, "#");
  if (after(address, "?").empty()) return filename;
  return concat(arena, {before(address, "?"), drop(filename, address.size())});
}

// Python starts a worker with a command line that has file descriptors in it.
void mask_spawn_arguments(Frame& frame, const Context& context) {
  const bool is_command_line = equals(frame.module, "__main__") &&
                               equals(frame.filename, "<string>") &&
                               equals(frame.function, "<module>");
  if (!is_command_line) return;
  List<MaskedSpan> calls;
  context.replace(kSpawnCall, frame.context_line, &calls);
  if (calls.empty() || calls[0].text.data() != frame.context_line.data()) return;
  frame.context_line = context.replace(kArguments, frame.context_line);
}

void tidy(Frame& frame, const Context& context) {
  const Profile& profile = context.profile;
  const Text event_platform = context.event.platform;
  shorten_function(frame, context);
  if (profile.strips_javascript_queries && equals(event_platform, "javascript")) {
    frame.filename = without_query(frame.filename, context.arena);
  }
  if (profile.masks_multiprocessing_arguments && equals(event_platform, "python")) {
    mask_spawn_arguments(frame, context);
  }
}

}  // namespace

void prepare_frames(Frames& frames, const Exception* owner, const StackRules& builtin_rules,
                    const Context& context) {
  const StackRules& user_rules = context.options.stack_rules;
  List<Frame*> blanks;
  for (Frame& frame : frames) {
    tidy(frame, context);
    if (frame.is_blank) blanks.push(context.arena, &frame);
  }
  RuleTarget target(frames, owner, context.event.platform, context.arena);
  builtin_rules.classify(target);
  user_rules.classify(target);

  // The first pass does not see blank frames; to the second they are frames without fields.
  for (Frame& frame : frames) {
    if (frame.in_app == Flag::unset) frame.in_app = Flag::no;
    frame.is_blank = false;
  }
  RuleTarget whole_stack =
      blanks.empty() ? target : RuleTarget(frames, owner, context.event.platform, context.arena);
  builtin_rules.mark_grouping(whole_stack);
  user_rules.mark_grouping(whole_stack);
  for (Frame* frame : blanks) {
    frame->is_blank = true;
  }
}

}  // namespace faultprint::sentry
