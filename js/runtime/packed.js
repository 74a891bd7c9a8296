const DIGIT_BITS = 7;
const LENGTH_DIGITS = 2;

/**
 * Splits the fields that `add_packed` in src/engine/report.h joined.
 *
 * @param {string} packed
 */
export function unpack(packed) {
  const fields = [];
  for (let position = 0; position < packed.length;) {
    const length = (packed.charCodeAt(position) << DIGIT_BITS) | packed.charCodeAt(position + 1);
    position += LENGTH_DIGITS + length;
    fields.push(packed.slice(position - length, position));
  }
  return fields;
}
