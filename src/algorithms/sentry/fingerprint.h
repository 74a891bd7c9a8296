#pragma once

#include <cstdint>

#include "algorithms/sentry/context.h"

namespace faultprint::sentry {

enum class FingerprintKind : uint8_t {
  // None, or {{ default }} alone.
  ordinary,
  // Without {{ default }}.
  custom,
  // {{ default }} among other entries.
  hybrid,
};

FingerprintKind fingerprint_kind(const Context& context);

// The event's fingerprint with its variables resolved, and `ordinary` for each {{ default }}.
Component& fingerprint_component(Component* ordinary, const Context& context);

}  // namespace faultprint::sentry
