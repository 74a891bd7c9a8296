// Sample events: a few for each issue, within one budget of bytes for the store.
#pragma once

#include "engine/input.h"
#include "issues/issue.h"

namespace faultprint {

constexpr size_t kLargestSample = 64 * 1024;

// An input as text that can be stored and given to `explain()` later. Empty if it is too large.
SampleEvent sample_of(const Input& input, Arena& arena);

class Samples {
 public:
  bool has_room_for(size_t input_bytes) const {
    return bytes_ + sizeof(Sample) + input_bytes <= budget;
  }

  // Takes samples from the issues in turn, until the event fits. False if it never can.
  bool make_room_for(const SampleEvent& event, const Array<Issue*>& issues);

  void add(Issue& issue, const SampleEvent& event);
  // Adds it at the end. An issue that has too many then loses its second: the first event stays.
  void attach(Issue& issue, Sample& sample);
  // Frees the sample that `link` points to, and unlinks it.
  void drop(Sample*& link);

  size_t bytes() const { return bytes_; }

  size_t budget = 0;

 private:
  size_t bytes_ = 0;
  size_t next_to_give_up_ = 0;
};

}  // namespace faultprint
