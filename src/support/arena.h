#pragma once

#include <cstddef>
#include <new>
#include <type_traits>

namespace faultprint {

// A bump allocator. All that one event needs lives in one arena and is freed at once.
class Arena {
 public:
  Arena() = default;
  Arena(const Arena&) = delete;
  Arena& operator=(const Arena&) = delete;
  ~Arena();

  void* allocate(size_t bytes) {
    bytes = (bytes + kAlignment - 1) & ~(kAlignment - 1);
    if (bytes >= static_cast<size_t>(end_ - next_)) return allocate_in_new_block(bytes);
    void* memory = next_;
    next_ += bytes;
    return memory;
  }

  template <typename T>
  T& make(const T& value = T{}) {
    static_assert(std::is_trivially_destructible_v<T> && alignof(T) <= kAlignment);
    return *new (allocate(sizeof(T))) T(value);
  }

  // The elements are not initialised.
  template <typename T>
  T* array(size_t count) {
    static_assert(std::is_trivially_copyable_v<T> && alignof(T) <= kAlignment);
    return static_cast<T*>(allocate(count * sizeof(T)));
  }

  // Ends the life of everything allocated. One block of ordinary size is kept for reuse.
  void reset();

 private:
  static constexpr size_t kAlignment = 8;
  struct Block;

  void* allocate_in_new_block(size_t bytes);

  Block* blocks_ = nullptr;
  char* next_ = nullptr;
  char* end_ = nullptr;
};

}  // namespace faultprint
