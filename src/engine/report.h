// A fingerprint as the text that crosses to JavaScript.
#pragma once

#include "engine/engine.h"
#include "support/json_writer.h"

namespace faultprint {

// Adds a short field after its length in UTF-16 units, written as two characters of 7 bits each.
// Slicing such fields apart costs JavaScript far less than parsing JSON.
void add_packed(Text field, TextBuilder& packed);

// The algorithm, the title, the culprit and each hash, packed.
Text pack_fingerprint(const Fingerprint& fingerprint, Arena& arena);

// What `explain()` returns; `Explanation` in js/types.js describes the shape.
void write_explanation(const Fingerprint& fingerprint, JsonWriter& json);

}  // namespace faultprint
