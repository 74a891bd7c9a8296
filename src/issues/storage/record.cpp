#include "issues/storage/record.h"

#include "issues/table.h"
#include "support/utf8.h"

namespace faultprint {
namespace {

constexpr Text kDamagedState = "DAMAGED_STATE";
constexpr Text kNewerState = "NEWER_STATE";
constexpr Text kMagic = "FPIS";

constexpr uint64_t kMoreDigits = 0x80;
constexpr int kDigitBits = 7;
// The range of a JavaScript Date.
constexpr uint64_t kLatestTime = 8'640'000'000'000'000;

// Little-endian, as the machine is; murmur3.cpp asserts that.
struct Header {
  char magic[kMagic.size()];
  uint16_t version;
  uint16_t key_size;
  uint32_t body_size;
};

Text bytes_at(const void* data, size_t size) {
  return {static_cast<const char*>(data), size};
}

Text padded(uint32_t number, size_t digits, Arena& arena) {
  const Text text = integer_text(arena, number);
  return concat(arena, {drop(take("0000000000", digits), text.size()), text});
}

}  // namespace

Text page_key(IssueId id, uint32_t page, Arena& arena) {
  constexpr size_t kIdDigits = 10;
  constexpr size_t kPageDigits = 8;
  return concat(arena,
                {"issue/", padded(id, kIdDigits, arena), "/", padded(page, kPageDigits, arena)});
}

Status damaged(Arena& arena, Text problem) {
  return fail(arena, kDamagedState, {"the stored issues are damaged: ", problem});
}

uint32_t write_record(Text key, Text body, TextBuilder& out) {
  const size_t start = out.size();
  Header header{
      {}, kFormatVersion, static_cast<uint16_t>(key.size()), static_cast<uint32_t>(body.size())};
  put_text(header.magic, kMagic);
  out.add(bytes_at(&header, sizeof(header))).add(key).add(body);
  const uint32_t checksum = key_of_text(drop(out.text(), start));
  out.add(bytes_at(&checksum, sizeof(checksum)));
  return checksum;
}

Status read_record(Text& bytes, Arena& arena, Record& record) {
  Header header{};
  if (!starts_with(kMagic, take(bytes, kMagic.size()))) {
    return damaged(arena, "this is not a faultprint record");
  }
  if (bytes.size() < sizeof(header)) return {};
  std::memcpy(&header, bytes.data(), sizeof(header));
  if (header.version > kFormatVersion) {
    return fail(arena, kNewerState,
                {"the stored issues are in format version ", integer_text(arena, header.version),
                 ", which needs a newer faultprint; this one reads version 1"});
  }
  const uint64_t size = uint64_t{sizeof(header)} + header.key_size + header.body_size;
  if (header.version == 0 || header.key_size == 0 || size + sizeof(uint32_t) > kLargestRecord) {
    return damaged(arena, "a record's header is not valid");
  }
  if (bytes.size() < size + sizeof(uint32_t)) return {};
  std::memcpy(&record.checksum, bytes.data() + size, sizeof(uint32_t));
  if (record.checksum != key_of_text(take(bytes, size))) {
    return damaged(arena, "a record does not match its checksum");
  }
  record.key = take(drop(bytes, sizeof(header)), header.key_size);
  record.body = slice(bytes, sizeof(header) + header.key_size, size);
  bytes = drop(bytes, size + sizeof(uint32_t));
  return {};
}

BodyWriter& BodyWriter::number(uint64_t value) {
  for (; value >= kMoreDigits; value >>= kDigitBits) {
    out_.add(static_cast<char>(value | kMoreDigits));
  }
  out_.add(static_cast<char>(value));
  return *this;
}

BodyWriter& BodyWriter::time(Time value) {
  return number(static_cast<int64_t>(value) + kLatestTime);
}

BodyWriter& BodyWriter::bytes(const void* data, size_t size) {
  out_.add(bytes_at(data, size));
  return *this;
}

Text BodyReader::bytes(size_t size) {
  require(size <= rest_.size());
  const Text taken = take(rest_, is_sound_ ? size : 0);
  rest_.remove_prefix(taken.size());
  return taken;
}

uint64_t BodyReader::number(uint64_t most) {
  constexpr int kMostBits = 56;
  uint64_t value = 0;
  uint64_t digit = kMoreDigits;
  for (int shift = 0; digit >= kMoreDigits && shift < kMostBits; shift += kDigitBits) {
    digit = static_cast<unsigned char>(char_at(bytes(1), 0));
    value |= (digit % kMoreDigits) << shift;
  }
  require(digit < kMoreDigits && value <= most);
  return is_sound_ ? value : 0;
}

Time BodyReader::time() {
  return static_cast<Time>(static_cast<int64_t>(number(2 * kLatestTime) - kLatestTime));
}

Text BodyReader::text(size_t longest) {
  const Text text = bytes(number(longest));
  require(equals(repair_utf8(text, arena_), text));
  return is_sound_ ? text : Text();
}

void BodyReader::copy_to(void* target, size_t size) {
  put_text(static_cast<char*>(target), bytes(size));
}

}  // namespace faultprint
