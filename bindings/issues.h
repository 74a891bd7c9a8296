#pragma once

#include <cstdint>

#include "issues/storage/reader.h"
#include "issues/storage/writer.h"
#include "issues/store.h"

namespace faultprint::boundary {

// A store, and what is carried from one call to the next.
struct BoundStore {
  Store store;
  RecordReader reader;
  RecordWriter writer;
  // What `embed` gave for the event that is ingested next.
  Array<float> embedding;
};

using StoreHandle = uintptr_t;

inline BoundStore& store_at(StoreHandle handle) {
  return *reinterpret_cast<BoundStore*>(handle);  // NOLINT(performance-no-int-to-ptr)
}

}  // namespace faultprint::boundary
