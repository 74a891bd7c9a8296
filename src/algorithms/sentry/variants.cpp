// A checksum decides; else a custom fingerprint; else the first source that counts; else nothing.
#include "algorithms/sentry/variants.h"

#include "algorithms/sentry/fingerprint.h"
#include "algorithms/sentry/sources.h"
#include "support/unicode.h"

namespace faultprint::sentry {
namespace {

Variant hashed(Text name, const Component& tree, Arena& arena) {
  return {name, &tree, tree.counts ? hash_of(tree, arena) : Text()};
}

void add_checksum(List<Variant>& variants, const Context& context) {
  constexpr size_t kHashDigits = 32;
  Arena& arena = context.arena;
  const Text checksum = context.event.checksum;
  const Component& tree = arena.make(
      Component{.kind = "checksum", .value = checksum, .reason = "the event's own checksum"});
  const size_t length = unicode::count_characters(checksum);
  const bool is_hash = length == kHashDigits && consists_of(checksum, is_hex_digit) &&
                       count_of(checksum, is_upper) == 0;
  if (!is_hash) variants.push(arena, hashed("hashed-checksum", tree, arena));
  if (is_hash || (context.profile.lists_raw_checksum && length <= kHashDigits)) {
    variants.push(arena, {"checksum", &tree, checksum});
  }
}

Variant custom_variant(const Context& context) {
  const RuleSource* rule = context.event.fingerprint_rule;
  const Text name =
      rule != nullptr && rule->is_builtin ? "built-in-fingerprint" : "custom-fingerprint";
  return hashed(name, fingerprint_component(nullptr, context), context.arena);
}

}  // namespace

List<Variant> variants_of(const Context& context) {
  Arena& arena = context.arena;
  const FingerprintKind kind = fingerprint_kind(context);
  List<Variant> variants;
  Text why_overruled;
  if (!context.event.checksum.empty()) {
    add_checksum(variants, context);
    why_overruled = "the checksum replaces it";
  } else if (kind == FingerprintKind::custom) {
    variants.push(arena, custom_variant(context));
    why_overruled = "the fingerprint replaces it";
  }
  bool has_hash = !variants.empty();
  if (has_hash && !context.is_explaining) return variants;

  for (Candidate candidate : ordinary_variants(context.is_explaining, context)) {
    if (!why_overruled.empty()) candidate.tree->ignore(why_overruled);
    if (kind == FingerprintKind::hybrid && candidate.tree->counts) {
      candidate.tree = &fingerprint_component(candidate.tree, context);
    }
    variants.push(arena, hashed(candidate.name, *candidate.tree, arena));
    has_hash = has_hash || candidate.tree->counts;
  }
  if (has_hash) return variants;
  Component& nothing = Component::root("fallback", arena);
  nothing.reason = "the event has nothing to group it by";
  variants.push(arena, hashed("fallback", nothing, arena));
  return variants;
}

}  // namespace faultprint::sentry
