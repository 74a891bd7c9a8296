#include "algorithms/faultprint/faultprint.h"

#include "algorithms/faultprint/digest.h"
#include "algorithms/faultprint/fault.h"
#include "algorithms/faultprint/frame_rules.h"
#include "normalize/file_name.h"
#include "rules/fingerprint_variables.h"
#include "support/edition.h"
#include "support/terminal_codes.h"
#include "support/text_builder.h"

namespace faultprint {
namespace {

struct Tree {
  Text name;
  Component* root;
};

Component& template_tree(const TemplateLocation& location, const GroupingContext& context) {
  Arena& arena = context.arena;
  Component& root = Component::root("template", arena);
  const Text file = stable_file_name(location.filename, context.options.root, arena).stable;
  root.add_leaf("file", file, arena).original = location.filename;
  root.add_leaf("context-line", trim(location.context_line), arena);
  return root;
}

Component& report_tree(const SecurityReport& report, Arena& arena) {
  Component& root = Component::root("security-report", arena);
  root.add_leaf("type", report.kind, arena);
  root.add_leaf("directive", report.effective_directive, arena);
  const Text subject = first_non_empty(report.blocked_uri, report.hostname);
  const Text origin =
      contains(subject, "://") ? before(after(subject, "://"), "/") : before(subject, ":");
  root.add_leaf("origin", origin, arena).original = subject;
  return root;
}

Component& message_tree(const Event& event, const GroupingContext& context) {
  Component& root = Component::root("log", context.arena);
  add_heading(root, heading_of(event.message, MessageRole::log, context), context.arena);
  if (root.first_child == nullptr) root.reason = "the event has nothing to group it by";
  return root;
}

// Each source has a root of its own kind, so that different kinds of event never share a hash.
List<Tree> default_trees(const Event& event, const Fault& fault, const GroupingContext& context) {
  Arena& arena = context.arena;
  List<Tree> trees;
  if (fault.exists()) {
    trees.push(arena, {fault.has_frames() ? "app" : "exception", &fault.primary_tree()});
    if (fault.has_frames()) trees.push(arena, {"all-frames", &fault.all_frames_tree()});
  } else if (!event.template_location.empty()) {
    trees.push(arena, {"template", &template_tree(event.template_location, context)});
  } else if (!event.report.kind.empty()) {
    trees.push(arena, {"security-report", &report_tree(event.report, arena)});
  } else {
    trees.push(arena, {"message", &message_tree(event, context)});
  }
  return trees;
}

// `default_tree` stands in for the first {{ default }}.
Component& fingerprint_tree(const Event& event, Component* default_tree, Arena& arena) {
  Component& root = Component::root("fingerprint", arena);
  root.rule = event.fingerprint_rule;
  root.reason = event.fingerprint_rule == nullptr ? "the event's own fingerprint" : "set by a rule";
  for (const Text entry : event.fingerprint) {
    if (!is_default_entry(entry)) {
      Component& leaf = root.add_leaf("entry", entry, arena);
      leaf.original = entry;
      resolve_variable(variable_name(entry), event, arena, leaf.value);
    } else if (default_tree->parent == nullptr) {
      root.adopt(*default_tree);
    }
  }
  return root;
}

// An SDK integration sets the hash as the fingerprint; the edge must then arrive at the same hash.
Text hash_given_as_fingerprint(const Event& event) {
  constexpr size_t kHashDigits = 32;
  const Text entry = event.fingerprint[0];
  const bool is_hash = entry.size() == kHashDigits && consists_of(entry, is_hex_digit) &&
                       count_of(entry, is_upper) == 0;
  return is_hash && event.fingerprint.size() == 1 ? entry : Text();
}

Variant hashed(Text name, const Component& root, Arena& arena) {
  return {name, &root, to_hex(digest_of(root, arena), arena)};
}

class FaultprintAlgorithm final : public Algorithm {
 public:
  Status prepare(Event& event, const GroupingContext& context) override {
    event.message.formatted = strip_terminal_codes(event.message.formatted, context.arena);
    for (Exception& exception : event.exceptions) {
      exception.value = strip_terminal_codes(exception.value, context.arena);
    }
    Status status;
    for_each_stack(event, [&](Frames& frames, const Exception* owner) {
      if (frames.empty()) return;
      const Language language = language_of(frames, event.platform);
      if (kIsLite && language != Language::javascript && language != Language::other) {
        status = refuse_in_lite(context.arena,
                                concat(context.arena, {language_name(language), " stack traces"}));
      }
      rules_.apply(frames, owner, language, event.platform, context);
    });
    return status;
  }

  Grouping group(Event& event, const GroupingContext& context) override {
    Arena& arena = context.arena;
    const Fault fault(event, context);
    size_t defaults = 0;
    for (const Text entry : event.fingerprint) {
      defaults += is_default_entry(entry) ? 1 : 0;
    }
    const bool has_custom_entries = defaults < event.fingerprint.size();
    const bool replaces_default = has_custom_entries && defaults == 0;

    Grouping grouping{{}, fault.culprit()};
    if (replaces_default) {
      Variant& custom = grouping.variants.push(
          arena, hashed("fingerprint", fingerprint_tree(event, nullptr, arena), arena));
      custom.hash = first_non_empty(hash_given_as_fingerprint(event), custom.hash);
    }
    for (const Tree& tree : default_trees(event, fault, context)) {
      if (replaces_default) {
        grouping.variants.push(arena,
                               {tree.name, &tree.root->ignore("the fingerprint replaces it")});
      } else {
        const Component& root =
            has_custom_entries ? fingerprint_tree(event, tree.root, arena) : *tree.root;
        grouping.variants.push(arena, hashed(tree.name, root, arena));
      }
    }
    return grouping;
  }

 private:
  FrameRules rules_;
};

}  // namespace

std::unique_ptr<Algorithm> create_faultprint_algorithm() {
  return std::make_unique<FaultprintAlgorithm>();
}

}  // namespace faultprint
