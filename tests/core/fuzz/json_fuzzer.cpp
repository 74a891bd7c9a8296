// Every payload reader, and every algorithm on what they read.
#include "checks.h"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  using namespace faultprint;
  const Text input = testing::as_text(data, size);
  if (opens_like_json(input)) testing::check_with_every_algorithm(input);
  return 0;
}
