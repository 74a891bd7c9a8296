#include "algorithms/sentry/sources.h"

#include "algorithms/sentry/exception_selection.h"
#include "algorithms/sentry/message.h"
#include "algorithms/sentry/security_report.h"
#include "algorithms/sentry/stack_component.h"

namespace faultprint::sentry {
namespace {

// What a source gives: `app` and `system` variants, or else a `default` one.
struct Source {
  AppAndSystem both = {};
  Component* single = nullptr;
};

bool holds_counting_stack(const Component& root) {
  for (const Component* at = &root; at != nullptr; at = at->following(root, true)) {
    if (equals(at->kind, "stack") && at->counts) return true;
  }
  return false;
}

// Decides which of the two variants count.
Source settled(const AppAndSystem& variants, const Context& context) {
  if (variants.system == nullptr) return {variants};
  Component& app = *variants.app;
  Component& system = *variants.system;
  const bool app_has_stack = holds_counting_stack(app);
  const bool system_has_stack = holds_counting_stack(system);
  const bool prefers_app = context.profile.prefers_app_variant;
  if (!prefers_app && app.counts && !system.counts) app.ignore("the system variant does not count");
  if (app.counts && system.counts &&
      equals(tokens_of(app, context.arena), tokens_of(system, context.arena))) {
    (prefers_app ? system : app).ignore("the other variant has the same hash");
  }
  Component& stackless = app_has_stack ? system : app;
  if (app_has_stack != system_has_stack && stackless.counts) {
    stackless.ignore("only the other variant has a stack that counts");
  }
  return {variants};
}

Component* chain_of(const List<AppAndSystem>& exceptions, Component* AppAndSystem::*variant,
                    Arena& arena) {
  Component& chain = Component::root("exceptions", arena);
  for (const AppAndSystem& exception : exceptions) {
    if (exception.*variant != nullptr) chain.adopt(*(exception.*variant));
  }
  if (!has_counting_child(chain)) chain.ignore("none of them counts");
  return chain.first_child == nullptr ? nullptr : &chain;
}

Source from_exceptions(const Context& context) {
  const List<AppAndSystem> selected = select_exceptions(context);
  if (selected.size() == 1) return settled(selected[0], context);
  return settled({chain_of(selected, &AppAndSystem::app, context.arena),
                  chain_of(selected, &AppAndSystem::system, context.arena)},
                 context);
}

Source from_threads(const Context& context) {
  const Thread* thread = crashed_thread(context.event);
  return thread == nullptr ? Source() : settled(stack_components(thread->frames, context), context);
}

Source from_stack(const Context& context) {
  return settled(stack_components(context.event.frames, context), context);
}

Source from_template(const Context& context) {
  const TemplateLocation& location = context.event.template_location;
  if (location.empty()) return {};
  Component& root = Component::root("template", context.arena);
  root.add_leaf("file", location.filename, context.arena);
  root.add_leaf("context-line", location.context_line, context.arena);
  return {.single = &root};
}

Source from_security_report(const Context& context) {
  const SecurityReport& report = context.event.report;
  return {.single = report.kind.empty() ? nullptr : &report_component(report, context.arena)};
}

Source from_message(const Context& context) {
  const Message& message = context.event.message;
  if (message.empty()) return {};
  Component& root = Component::root("log", context.arena);
  if (!message.unformatted.empty()) root.reason = "the message before formatting";
  root.adopt(message_leaf(first_non_empty(message.unformatted, message.formatted), context));
  return {.single = &root};
}

constexpr Source (*kSourcesInOrder[])(const Context&) = {
    from_exceptions, from_threads, from_stack, from_template, from_security_report, from_message};

}  // namespace

List<Candidate> ordinary_variants(bool needs_all, const Context& context) {
  List<Candidate> variants;
  bool is_decided = false;
  for (const auto read_source : kSourcesInOrder) {
    if (is_decided && !needs_all) break;
    const bool is_overruled = is_decided;
    const Source source = read_source(context);
    const Candidate candidates[] = {
        {"app", source.both.app}, {"system", source.both.system}, {"default", source.single}};
    for (const Candidate& candidate : candidates) {
      if (candidate.tree == nullptr) continue;
      if (is_overruled) candidate.tree->ignore("another part of the event takes precedence");
      is_decided = is_decided || candidate.tree->counts;
      variants.push(context.arena, candidate);
    }
  }
  return variants;
}

}  // namespace faultprint::sentry
