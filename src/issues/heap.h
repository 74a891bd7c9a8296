// Memory that outlives a call: records with a tail of bytes, and one growable array.
#pragma once

#include <cstddef>
#include <cstring>
#include <new>

#include "support/text.h"

namespace faultprint {

// `destroy` frees it.
void* allocate(size_t bytes);
// Takes null too.
void destroy(void* memory);

// A record followed by `tail_bytes` bytes of its own.
template <typename T>
T& create(size_t tail_bytes = 0) {
  return *new (allocate(sizeof(T) + tail_bytes)) T{};
}

template <typename Element = char, typename T>
Element* tail_of(T& record) {
  return reinterpret_cast<Element*>(&record + 1);
}

// Gives the address after the copy.
char* put_text(char* target, Text text);

// A failed allocation leaves the core in mid-call. So a change first asks for more memory than it
// can need and hands that back: it then fails before anything is changed, or not at all.
void ensure_headroom(size_t extra_bytes = 0);

// The part of Array that does not depend on the element type, so that it is compiled once.
class ArrayStorage {
 public:
  ArrayStorage() = default;
  ArrayStorage(const ArrayStorage&) = delete;
  ArrayStorage& operator=(const ArrayStorage&) = delete;
  ~ArrayStorage() { destroy(data_); }

 protected:
  void make_room(size_t extra, size_t element_bytes);

  void* data_ = nullptr;
  size_t size_ = 0;
  size_t capacity_ = 0;
};

template <typename T>
class Array : private ArrayStorage {
 public:
  void reserve_more(size_t extra) { make_room(extra, sizeof(T)); }

  void push(const T& value) {
    reserve_more(1);
    begin()[size_++] = value;
  }

  void keep_first(size_t count) { size_ = count; }

  size_t size() const { return size_; }
  T* begin() const { return static_cast<T*>(data_); }
  T* end() const { return begin() + size_; }
  T& operator[](size_t index) const { return begin()[index]; }
};

}  // namespace faultprint
