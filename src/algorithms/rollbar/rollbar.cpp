#include "algorithms/rollbar/rollbar.h"

#include "algorithms/faultprint/frame_rules.h"
#include "algorithms/rollbar/recipe.h"
#include "algorithms/rollbar/sha1.h"
#include "rules/fingerprint_variables.h"
#include "support/text_builder.h"
#include "support/unicode.h"

namespace faultprint {
namespace {

constexpr size_t kLongestPlainFingerprint = 40;

// Rollbar's fingerprint is one string. A list's entries get a bar between them, but {{ default }}
// joins its neighbours directly, as {{ default_fingerprint }} does in a template.
Variant custom_variant(const Event& event, Text default_hash, Arena& arena) {
  Component& root = Component::root("fingerprint", arena);
  root.rule = event.fingerprint_rule;
  root.reason = event.fingerprint_rule == nullptr ? "the event's own fingerprint" : "set by a rule";
  TextBuilder joined(arena);
  bool needs_bar = false;
  for (const Text entry : event.fingerprint) {
    const bool is_default = is_default_entry(entry);
    Component& leaf = root.add_leaf("entry", is_default ? default_hash : entry, arena);
    leaf.original = entry;
    resolve_variable(variable_name(entry), event, arena, leaf.value);
    if (needs_bar && !is_default) joined.add('|');
    joined.add(leaf.value);
    needs_bar = !is_default;
  }
  const Text text = joined.text();
  const bool is_long = unicode::count_characters(text) > kLongestPlainFingerprint;
  return {"fingerprint", &root, is_long ? sha1_hex(text, arena) : text};
}

class RollbarAlgorithm final : public Algorithm {
 public:
  // Rules see frames as they do under faultprint:1, but the recipe has no built-in ones.
  Status prepare(Event& event, const GroupingContext& context) override {
    AlgorithmOptions options = context.options;
    options.builtin_rules = false;
    const GroupingContext plain{options, context.arena, context.is_explaining};
    for_each_stack(event, [&](Frames& frames, const Exception* owner) {
      if (frames.empty()) return;
      for (Frame& frame : frames) {
        frame.raw_function = first_non_empty(frame.raw_function, frame.function);
      }
      rules_.apply(frames, owner, language_of(frames, event.platform), event.platform, plain);
    });
    return {};
  }

  Grouping group(Event& event, const GroupingContext& context) override {
    Arena& arena = context.arena;
    rollbar::Recipe recipe = rollbar::follow_recipe(event, context);
    Grouping grouping{{}, recipe.culprit};
    const Variant custom = custom_variant(event, recipe.hash, arena);
    if (!custom.hash.empty() && !equals(custom.hash, recipe.hash)) {
      grouping.variants.push(arena, custom);
      bool uses_default = false;
      for (const Text entry : event.fingerprint) {
        uses_default = uses_default || is_default_entry(entry);
      }
      recipe.tree->reason = "its hash is a part of the fingerprint";
      if (!uses_default) recipe.tree->ignore("the fingerprint replaces it");
      recipe.hash = {};
    }
    grouping.variants.push(arena, {"default", recipe.tree, recipe.hash});
    return grouping;
  }

 private:
  FrameRules rules_;
};

}  // namespace

std::unique_ptr<Algorithm> create_rollbar_algorithm() {
  return std::make_unique<RollbarAlgorithm>();
}

}  // namespace faultprint
