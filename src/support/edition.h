#pragma once

namespace faultprint {

// Whether this is the small module for browsers. What stands behind `if (!kIsLite)` is not in it.
#if defined(FAULTPRINT_LITE)
constexpr bool kIsLite = true;
#else
constexpr bool kIsLite = false;
#endif

}  // namespace faultprint
