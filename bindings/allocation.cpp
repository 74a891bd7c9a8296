// Without C++ exceptions a failed `new` would abort the module for good. Here it throws in
// JavaScript instead, and js/runtime/core.js puts the stack back and reports it.
#include <emscripten/emscripten.h>

#include <cstdlib>
#include <new>

#include "support/simd.h"

// clang-format off
EM_JS(void, throw_out_of_memory, (), { throw new RangeError("out of memory"); })
// clang-format on

// A vector load that starts at an allocation's last byte must end inside memory.
constexpr std::size_t kSlack = faultprint::simd::kWidth;
constexpr std::size_t kLargestRequest = std::size_t{1} << 31;

void* operator new(std::size_t bytes) {
  void* memory = bytes > kLargestRequest ? nullptr : std::malloc(bytes + kSlack);
  if (memory == nullptr) throw_out_of_memory();
  return memory;
}

void operator delete(void* memory) noexcept {
  std::free(memory);
}
