#pragma once

#include <cstdint>
#include <initializer_list>

#include "support/arena.h"
#include "support/text.h"

namespace faultprint {

// The `code` of a FaultprintError. docs/api.md lists them.
namespace codes {
constexpr Text kInvalidJson = "INVALID_JSON";
constexpr Text kInvalidOption = "INVALID_OPTION";
constexpr Text kInvalidRules = "INVALID_RULES";
constexpr Text kTooDeep = "TOO_DEEP";
constexpr Text kTooLarge = "TOO_LARGE";
constexpr Text kUnsupported = "UNSUPPORTED";
}  // namespace codes

struct Failure {
  Text code;
  Text message;
  // Where a mistake in rules is, counted from 1; otherwise 0.
  uint32_t line = 0;
  uint32_t column = 0;
};

// Success, or a failure that lives in an arena.
class [[nodiscard]] Status {
 public:
  Status() = default;
  explicit Status(const Failure& failure) : failure_(&failure) {}

  bool failed() const { return failure_ != nullptr; }
  const Failure& failure() const { return *failure_; }

 private:
  const Failure* failure_ = nullptr;
};

// A failure whose message is the pieces joined.
Status fail(Arena& arena, Text code, std::initializer_list<Text> pieces);

// The failure for something that only the full module does.
Status refuse_in_lite(Arena& arena, Text feature);

}  // namespace faultprint
