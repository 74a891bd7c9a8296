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

Status refuse_full_edition_options(const Node& options, Arena& scratch) {
  for (const Text name : {"fingerprintRules", "rollbarRules", "sourceMaps"}) {
    if (options.member(name).exists()) return refuse_in_lite(scratch, name);
  }
  return {};
}

Text default_hash(Algorithm& algorithm, const Event& event, const GroupingContext& context) {
  Event plain = clone_event(event, context.arena);
  plain.fingerprint = {};
  for (const Variant& variant : algorithm.group(plain, context).variants) {
    if (!variant.hash.empty()) return variant.hash;
  }
  return {};
}

}  // namespace

Status Engine::configure(const Node& options, Arena& scratch, Host* host) {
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
  const Status status = kIsLite ? refuse_full_edition_options(options, scratch)
                                : configure_full_edition(options, scratch, host);
  if (status.failed()) return status;
  return options_.stack_rules.add(kept_text("stackTraceRules"), StackRules::Origin::user, arena_,
                                  scratch);
}

Status Engine::configure_full_edition(const Node& options, Arena& scratch, Host* host) {
  if (options.member("sourceMaps").exists()) source_maps_ = host;
  if (const Node& rules = options.member("rollbarRules"); rules.exists()) {
    const Status status = rollbar_rules_.compile(rules, host, arena_, scratch);
    if (status.failed()) return status;
  }
  const Text rules = copy_text(arena_, options.member("fingerprintRules").string());
  return fingerprint_rules_.add(rules, StackRules::Origin::user, arena_, scratch);
}

Engine::RollbarMatch Engine::match_rollbar_rules(const Reading& reading, Arena& arena) const {
  const ItemView& item = arena.make(ItemView(reading.payload, reading.event, arena));
  return {&item, rollbar_rules_.first_match(item, arena)};
}

// Fingerprint rules come before Rollbar's, and both before the event's own fingerprint.
void Engine::apply_rules(Algorithm& algorithm, const RollbarMatch& match, Event& event,
                         const GroupingContext& context) const {
  if (fingerprint_rules_.apply(event, algorithm.fingerprint_dialect(), context.arena)) return;
  if (match.rule == nullptr) return;
  const Text hash =
      match.rule->titles_by_default_hash() ? default_hash(algorithm, event, context) : Text();
  match.rule->apply(*match.item, hash, event, context.arena);
}

Status Engine::run(const Stage& stage, const Event& event, const RollbarMatch& match,
                   const GroupingContext& context, Fingerprint& result) {
  Verdict& verdict = result.verdicts.push(context.arena, {stage.id, event});
  if (const Status status = stage.algorithm->prepare(verdict.event, context); status.failed()) {
    return status;
  }
  if (!kIsLite) apply_rules(*stage.algorithm, match, verdict.event, context);
  verdict.grouping = stage.algorithm->group(verdict.event, context);
  for (const Variant& variant : verdict.grouping.variants) {
    add_hash({variant.hash, stage.id}, result, context.arena);
  }
  return {};
}

Status Engine::fingerprint(const Input& input, Detail detail, Workspace& workspace,
                           Fingerprint& result) {
  Arena& arena = workspace.arena;
  const bool has_rollbar_rules = !kIsLite && !rollbar_rules_.empty();
  const Selection selection = has_rollbar_rules ? Selection::everything : Selection::known_fields;
  Reading reading;
  if (const Status status = read_input(input, selection, workspace, reading); status.failed()) {
    return status;
  }
  if (!kIsLite && source_maps_ != nullptr) {
    result.mapping_notes = apply_source_maps(reading.event, *source_maps_, arena);
  }
  const RollbarMatch match =
      has_rollbar_rules ? match_rollbar_rules(reading, arena) : RollbarMatch();
  const GroupingContext context{options_, arena, detail == Detail::explanation};
  const bool has_previous = previous_.algorithm != nullptr;
  Status status = has_previous
                      ? run(current_, clone_event(reading.event, arena), match, context, result)
                      : run(current_, reading.event, match, context, result);
  if (!status.failed() && has_previous) {
    status = run(previous_, reading.event, match, context, result);
  }
  if (status.failed()) return status;
  result.title = title_of(result.primary().event, arena);
  result.culprit = culprit_of(result.primary().event, result.primary().grouping.culprit, arena);
  return {};
}

}  // namespace faultprint
