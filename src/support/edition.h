#pragma once

namespace faultprint {

// Whether this is the small module for browsers. Each module links its own definition, so that
// link-time optimisation drops whatever stands behind `if (!kIsLite)`.
extern const bool kIsLite;

}  // namespace faultprint
