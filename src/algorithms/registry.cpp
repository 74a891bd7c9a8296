#include "algorithms/algorithm.h"
#include "algorithms/faultprint/faultprint.h"
#include "algorithms/rollbar/rollbar.h"
#include "algorithms/sentry/sentry.h"
#include "support/edition.h"
#include "support/text_builder.h"
#include "support/utf8.h"

namespace faultprint {

Status create_algorithm(Text id, Arena& scratch, std::unique_ptr<Algorithm>& algorithm) {
  constexpr size_t kLongestQuote = 60;
  if (equals(id, kFaultprintId)) {
    algorithm = create_faultprint_algorithm();
    return {};
  }
  const Text quoted =
      concat(scratch, {"algorithm \"", take_whole_characters(id, kLongestQuote), "\""});
  if (kIsLite) return refuse_in_lite(scratch, quoted);
  algorithm = equals(id, kRollbarId) ? create_rollbar_algorithm() : create_sentry_algorithm(id);
  if (algorithm != nullptr) return {};
  return fail(
      scratch, codes::kInvalidOption,
      {"there is no ", quoted, "; there are faultprint:1, sentry:2026, sentry:2024 and rollbar:1"});
}

}  // namespace faultprint
