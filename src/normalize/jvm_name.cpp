#include "normalize/language_names.h"

namespace faultprint {
namespace {

// Proxies ("$$EnhancerBy...$$1a2b", "_$$_javassist_6", "$HibernateProxy$x") take their target's
// name; anonymous classes ("$1") and Clojure's functions ("$fn__12") lose their number.
Text class_name(Text name, Arena& arena) {
  // Scala 2.11's "Cart$$anonfun$total$1" is no proxy: it says whose lambda it is.
  const Text method_of_lambda = before(after(name, "$$anonfun$"), "$");
  for (const Text marker : {"_$$_", "$$", "$HibernateProxy", "$MockitoMock", "$ByteBuddy", "/0x"}) {
    name = before(name, marker);
  }
  TextBuilder stable(arena, name.size());
  while (!name.empty()) {
    const Text part = next_piece(name, '$');
    Text unnumbered = trim_end_while(part, is_digit);
    const bool is_generated = unnumbered.empty() || consume_suffix(unnumbered, "__");
    add_name_part(stable, "$", is_generated ? unnumbered : part);
  }
  add_name_part(stable, "$", trim_end_while(method_of_lambda, is_digit));
  return stable.text();
}

// "lambda$totals$0", Kotlin's "totals$lambda$1" and Scala's "$anonfun$totals$2" are all "totals".
Text method_name(Text name) {
  if (starts_with(name, "lambda$new$")) return "<init>";
  if (starts_with(name, "lambda$static$")) return "<clinit>";
  if (!consume_prefix(name, "lambda$")) consume_prefix(name, "$anonfun$");
  return first_non_empty(before(name, "$"), trim_end_while(name, is_digit));
}

}  // namespace

FunctionName jvm_name(const Frame& frame, Arena& arena) {
  const Text function = before(frame.function, "(");
  const bool has_class = frame.module.empty() && contains(function, '.');
  const Text owner = has_class ? before_last(function, ".") : frame.module;
  const Text method = has_class ? after_last(function, ".") : function;
  return {qualified_name(class_name(owner, arena), method_name(method), arena), !owner.empty()};
}

}  // namespace faultprint
