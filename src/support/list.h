#pragma once

#include <cstddef>
#include <new>
#include <type_traits>

#include "support/arena.h"

namespace faultprint {

// The part of List that does not depend on the element type, so that it is compiled once.
class ListStorage {
 protected:
  void reallocate(Arena& arena, size_t capacity, size_t element_bytes);
  void grow(Arena& arena, size_t element_bytes);

  void* data_ = nullptr;
  size_t size_ = 0;
  size_t capacity_ = 0;
};

// A growable array in an arena. A copy shares its elements with the original; see `clone`.
template <typename T>
class List : private ListStorage {
 public:
  T& push(Arena& arena, const T& value = T{}) {
    static_assert(std::is_trivially_copyable_v<T>);
    if (size_ == capacity_) grow(arena, sizeof(T));
    return *new (begin() + size_++) T(value);
  }

  void reserve(Arena& arena, size_t capacity) {
    if (capacity > capacity_) reallocate(arena, capacity, sizeof(T));
  }

  List clone(Arena& arena) const {
    List copy = *this;
    if (!empty()) copy.reallocate(arena, size_, sizeof(T));
    return copy;
  }

  void keep_first(size_t count) {
    if (count < size_) size_ = count;
  }

  void keep_last(size_t count) {
    if (count >= size_) return;
    data_ = end() - count;
    capacity_ -= size_ - count;
    size_ = count;
  }

  void pop() { --size_; }

  void reverse() {
    for (size_t i = 0; i < size_ / 2; ++i) {
      const T first = (*this)[i];
      (*this)[i] = (*this)[size_ - 1 - i];
      (*this)[size_ - 1 - i] = first;
    }
  }

  // A stable insertion sort: little code, for lists whose length a limit keeps short.
  template <typename Less>
  void sort(Less less) {
    for (size_t i = 1; i < size_; ++i) {
      const T moved = (*this)[i];
      size_t place = i;
      for (; place > 0 && less(moved, (*this)[place - 1]); --place) {
        (*this)[place] = (*this)[place - 1];
      }
      (*this)[place] = moved;
    }
  }

  size_t size() const { return size_; }
  bool empty() const { return size_ == 0; }
  T* begin() { return static_cast<T*>(data_); }
  T* end() { return begin() + size_; }
  const T* begin() const { return static_cast<const T*>(data_); }
  const T* end() const { return begin() + size_; }
  T& operator[](size_t index) { return begin()[index]; }
  const T& operator[](size_t index) const { return begin()[index]; }
  T& back() { return begin()[size_ - 1]; }
  const T& back() const { return begin()[size_ - 1]; }
};

}  // namespace faultprint
