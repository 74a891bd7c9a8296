#include "engine/engine.h"

#include "algorithms/faultprint/faultprint.h"
#include "event/title.h"
#include "support/edition.h"
#include "support/text_builder.h"

namespace faultprint {
namespace {

void add_hash(const HashRecord& record, Fingerprint& result, Arena& arena) {
  if (record.hash.empty()) return;
  for (const HashRecord& known : result.hashes) {
    if (equals(known.hash, record.hash)) return;
  }
  result.hashes.push(arena, record);
}

}  // namespace

Status Engine::configure(const Node& options, Arena& scratch) {
  const auto kept_text = [&](Text name) {
    return copy_text(arena_, options.member(name).string());
  };
  options_.root = kept_text("root");
  options_.builtin_rules = options.member("builtinRules").flag() != Flag::no;
  options_.server_javascript = options.member("serverJavaScript").flag() != Flag::no;
  current_.id = first_non_empty(kept_text("algorithm"), kFaultprintId);
  previous_.id = kept_text("previousAlgorithm");
  for (Stage* stage : {&current_, &previous_}) {
    if (stage->id.empty()) continue;
    const Status status = create_algorithm(stage->id, scratch, stage->algorithm);
    if (status.failed()) return status;
  }
  if (const Text rules = kept_text("fingerprintRules"); !rules.empty()) {
    if (kIsLite) return refuse_in_lite(scratch, "fingerprintRules");
    const Status status = fingerprint_rules_.add(rules, StackRules::Origin::user, arena_, scratch);
    if (status.failed()) return status;
  }
  return options_.stack_rules.add(kept_text("stackTraceRules"), StackRules::Origin::user, arena_,
                                  scratch);
}

Status Engine::run(const Stage& stage, const Event& event, const GroupingContext& context,
                   Fingerprint& result) {
  Verdict& verdict = result.verdicts.push(context.arena, {stage.id, event});
  if (const Status status = stage.algorithm->prepare(verdict.event, context); status.failed()) {
    return status;
  }
  if (!kIsLite) {
    fingerprint_rules_.apply(verdict.event, stage.algorithm->fingerprint_dialect(), context.arena);
  }
  verdict.grouping = stage.algorithm->group(verdict.event, context);
  for (const Variant& variant : verdict.grouping.variants) {
    add_hash({variant.hash, stage.id}, result, context.arena);
  }
  return {};
}

Status Engine::fingerprint(const Input& input, Detail detail, Workspace& workspace,
                           Fingerprint& result) {
  Arena& arena = workspace.arena;
  Reading reading;
  if (const Status status = read_input(input, Selection::known_fields, workspace, reading);
      status.failed()) {
    return status;
  }
  const GroupingContext context{options_, arena, detail == Detail::explanation};
  const bool has_previous = previous_.algorithm != nullptr;
  Status status = run(current_, has_previous ? clone_event(reading.event, arena) : reading.event,
                      context, result);
  if (!status.failed() && has_previous) status = run(previous_, reading.event, context, result);
  if (status.failed()) return status;
  result.title = title_of(result.primary().event, arena);
  result.culprit = culprit_of(result.primary().event, result.primary().grouping.culprit, arena);
  return {};
}

}  // namespace faultprint
