#include "engine/report.h"

#include "algorithms/component_json.h"
#include "support/edition.h"
#include "support/utf8.h"

namespace faultprint {
namespace {

void write_variants(const Verdict& verdict, JsonWriter& json) {
  for (const Variant& variant : verdict.grouping.variants) {
    json.begin_object().key("name").string(variant.name);
    json.key("algorithm").string(verdict.algorithm).key("hash");
    variant.hash.empty() ? json.null() : json.string(variant.hash);
    write_component_tree(*variant.tree, json.key("tree"));
    json.end_object();
  }
}

void write_mapping_notes(const List<MappingNote>& notes, JsonWriter& json) {
  json.key("sourceMaps").begin_array();
  for (const MappingNote& note : notes) {
    const OriginalPlace& original = note.original;
    json.begin_object().key("script").string(note.script);
    json.key("line").integer(note.line).key("column").integer(note.column);
    json.key("mapped").boolean(!original.path.empty());
    json.optional_string("source", original.source).optional_string("reason", original.problem);
    json.end_object();
  }
  json.end_array();
}

}  // namespace

void add_packed(Text field, TextBuilder& packed) {
  constexpr size_t kDigitBits = 7;
  constexpr size_t kDigitMask = 127;
  field = take_whole_characters(field, kDigitMask << kDigitBits);
  const size_t units = utf16_length(field);
  packed.add(static_cast<char>(units >> kDigitBits)).add(static_cast<char>(units & kDigitMask));
  packed.add(field);
}

Text pack_fingerprint(const Fingerprint& fingerprint, Arena& arena) {
  constexpr size_t kUsualBytes = 256;
  TextBuilder packed(arena, kUsualBytes);
  add_packed(fingerprint.primary().algorithm, packed);
  add_packed(fingerprint.title, packed);
  add_packed(fingerprint.culprit, packed);
  for (const HashRecord& record : fingerprint.hashes) {
    add_packed(record.hash, packed);
  }
  return packed.text();
}

void write_explanation(const Fingerprint& fingerprint, JsonWriter& json) {
  json.begin_object().key("hash").string(fingerprint.hashes[0].hash).key("hashes").begin_array();
  for (const HashRecord& record : fingerprint.hashes) {
    json.string(record.hash);
  }
  json.end_array().key("algorithm").string(fingerprint.primary().algorithm);
  json.key("title").string(fingerprint.title).key("culprit").string(fingerprint.culprit);
  if (!kIsLite) {
    write_rule("fingerprintRule", fingerprint.primary().event.fingerprint_rule, json);
    if (!fingerprint.mapping_notes.empty()) write_mapping_notes(fingerprint.mapping_notes, json);
  }
  json.key("variants").begin_array();
  for (const Verdict& verdict : fingerprint.verdicts) {
    write_variants(verdict, json);
  }
  json.end_array().end_object();
}

}  // namespace faultprint
