#include "algorithms/sentry/sentry.h"

#include "algorithms/sentry/builtin_rules.h"
#include "algorithms/sentry/preparation.h"
#include "algorithms/sentry/variants.h"
#include "rules/fingerprint_rules.h"

namespace faultprint {
namespace sentry {
namespace {

constexpr StackRules::Origin kBuiltin = StackRules::Origin::builtin;

const Frame* culprit_frame(const Event& event) {
  for (size_t i = event.exceptions.size(); i-- > 0;) {
    if (const Frame* frame = crash_frame(event.exceptions[i].frames)) return frame;
  }
  const Thread* thread = crashed_thread(event);
  return crash_frame(thread != nullptr && event.frames.empty() ? thread->frames : event.frames);
}

class SentryAlgorithm final : public Algorithm {
 public:
  explicit SentryAlgorithm(const Profile& profile) : profile_(profile) {}

  Status prepare(Event& event, const GroupingContext& grouping) override {
    if (const Status status = compile_rules(grouping); status.failed()) return status;
    const Context context{grouping, profile_, programs_, event};
    if (!equals(event.format, "sentry")) imitate_sdk(event, context);
    ingest(event, context.arena);
    if (context.options.server_javascript) imitate_live_server(event, context);
    for_each_stack(event, [&](Frames& frames, const Exception* owner) {
      if (!frames.empty()) prepare_frames(frames, owner, stack_rules_, context);
    });
    return {};
  }

  FingerprintDialect fingerprint_dialect() const override { return profile_.fingerprint_dialect; }

  Grouping group(Event& event, const GroupingContext& grouping) override {
    if (event.fingerprint_rule == nullptr) {
      fingerprint_rules_.apply(event, fingerprint_dialect(), grouping.arena);
    }
    return {variants_of({grouping, profile_, programs_, event}), culprit_frame(event)};
  }

 private:
  // Once, for the first event.
  Status compile_rules(const GroupingContext& grouping) {
    if (!fingerprint_rules_.empty()) return {};
    Arena& arena = programs_.arena;
    const Text stack_rules =
        grouping.options.builtin_rules ? builtin_stack_rule_text(profile_, arena) : Text();
    const Status status = stack_rules_.add(stack_rules, kBuiltin, arena, grouping.arena);
    if (status.failed()) return status;
    return fingerprint_rules_.add(builtin_fingerprint_rule_text(), kBuiltin, arena, grouping.arena);
  }

  const Profile& profile_;
  Programs programs_;
  StackRules stack_rules_;
  FingerprintRules fingerprint_rules_;
};

}  // namespace
}  // namespace sentry

std::unique_ptr<Algorithm> create_sentry_algorithm(Text id) {
  for (const sentry::Profile& profile : sentry::kProfiles) {
    if (equals(id, profile.id)) return std::make_unique<sentry::SentryAlgorithm>(profile);
  }
  return nullptr;
}

}  // namespace faultprint
