// The envelope and the values of the stored format, which docs/stored-format.md describes.
#pragma once

#include <cstdint>

#include "issues/issue.h"
#include "support/status.h"
#include "support/text_builder.h"

namespace faultprint {

constexpr uint16_t kFormatVersion = 1;
constexpr size_t kLargestRecord = 1024 * 1024;
constexpr size_t kHashesPerPage = 32;

constexpr Text kHeadKey = "head";
// Only in saved state.
constexpr Text kTailKey = "tail";

// Keys sort in the order in which records must be read.
Text page_key(IssueId id, uint32_t page, Arena& arena);

// The bits of the flags in a record's body.
enum IssueFlag : uint8_t { issue_regressed = 1, issue_pinned = 2, issue_must_keep_next = 4 };
enum HashFlag : uint8_t { hash_counted = 1, hash_matched = 2, hash_sketched = 4 };

struct Record {
  Text key;
  // Empty in a deletion.
  Text body;
  uint32_t checksum = 0;
};

// Gives the checksum.
uint32_t write_record(Text key, Text body, TextBuilder& out);

// Removes a record from the start of `bytes`. Its key stays empty if it is not all there.
Status read_record(Text& bytes, Arena& arena, Record& record);

Status damaged(Arena& arena, Text problem);

class BodyWriter {
 public:
  explicit BodyWriter(Arena& arena) : out_(arena) {}

  BodyWriter& number(uint64_t value);
  BodyWriter& time(Time value);
  BodyWriter& text(Text value) { return number(value.size()).bytes(value.data(), value.size()); }
  BodyWriter& bytes(const void* data, size_t size);

  Text body() const { return out_.text(); }

 private:
  TextBuilder out_;
};

// Once anything is wrong, it gives zeros and empty text, and `is_sound` stays false.
class BodyReader {
 public:
  BodyReader(Text body, Arena& arena) : rest_(body), arena_(arena) {}

  uint64_t number(uint64_t most);
  Time time();
  Text text(size_t longest);
  void copy_to(void* target, size_t size);
  void require(bool condition) { is_sound_ = is_sound_ && condition; }

  bool is_sound() const { return is_sound_; }
  bool is_at_end() const { return rest_.empty(); }

 private:
  Text bytes(size_t size);

  Text rest_;
  Arena& arena_;
  bool is_sound_ = true;
};

}  // namespace faultprint
