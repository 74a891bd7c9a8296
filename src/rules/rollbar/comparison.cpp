#include "rules/rollbar/comparison.h"

#include "read/node_walk.h"
#include "support/text_builder.h"

namespace faultprint {
namespace {

using Operator = Comparison::Operator;
using Type = Node::Type;

double scaled(double value, int64_t exponent) {
  constexpr int64_t kPastAnyDouble = 400;
  double factor = 1;
  for (int64_t i = 0; i < kPastAnyDouble && (i < exponent || -i > exponent); ++i) {
    factor *= 10;
  }
  return exponent < 0 ? value / factor : value * factor;
}

// 0 unless all of the text is a decimal number.
double parse_number(Text text) {
  constexpr size_t kLongestExponent = 4;
  text = trim(text);
  const bool is_negative = consume_prefix(text, "-");
  if (!is_negative) consume_prefix(text, "+");
  const size_t end = skip_while(text, 0, [](char c) { return is_digit(c) || c == '.'; });
  const Text fraction = after(take(text, end), ".");
  double digits = 0;
  for (const char c : take(text, end)) {
    if (c != '.') digits = digits * 10 + (c - '0');
  }
  Text exponent = drop(text, end + 1);
  const bool is_small = consume_prefix(exponent, "-");
  if (!is_small) consume_prefix(exponent, "+");
  const bool has_exponent = to_lower(char_at(text, end)) == 'e' &&
                            consists_of(exponent, is_digit) && exponent.size() <= kLongestExponent;
  if (digits == 0 || contains(fraction, '.') || (end < text.size() && !has_exponent)) return 0;
  const int64_t power = is_small ? -parse_integer(exponent) : parse_integer(exponent);
  return scaled(is_negative ? -digits : digits, power - static_cast<int64_t>(fraction.size()));
}

Type type_of(const Node& value) {
  return value.exists() ? value.type : Type::null;
}

bool is_equal(const Node& value, const Operand& operand, Arena& arena) {
  if (type_of(value) != operand.type) return false;
  if (equals(comparable_text(value, arena), operand.text)) return true;
  // Long ids differ in digits that a double does not hold.
  const bool are_integers =
      consists_of(value.text, is_digit) && consists_of(operand.text, is_digit);
  return value.is_number() && !are_integers &&
         parse_number(value.text) == parse_number(operand.text);
}

bool is_inside(const Node& value, const Comparison& comparison, Arena& arena) {
  if (comparison.operand.type == Type::string) {
    return value.is_string() && contains(comparison.operand.text, value.text);
  }
  for (const Operand& choice : comparison.choices) {
    if (is_equal(value, choice, arena)) return true;
  }
  return false;
}

bool has(const Node& value, const Operand& operand, Arena& arena) {
  const bool is_word = operand.type == Type::string || operand.type == Type::number;
  if (value.is_string()) return is_word && contains(value.text, operand.text);
  for (const Node& child : value) {
    if (value.is_array() ? is_equal(child, operand, arena) : equals(child.key, operand.text))
      return true;
  }
  return false;
}

bool is_in_order(const Node& value, Operator op, const Operand& operand) {
  const double left = value.is_true() ? 1 : parse_number(value.text);
  const double right = parse_number(operand.text);
  if (left == right) return op == Operator::gte || op == Operator::lte;
  return (left > right) == (op == Operator::gt || op == Operator::gte);
}

}  // namespace

Text comparable_text(const Node& value, Arena& arena) {
  if (value.is_array() || value.is_object()) return node_json(value, arena);
  return value.exists() ? value.text : Text();
}

Operand Operand::of(const Node& value, Arena& arena, Arena& scratch) {
  return {type_of(value), copy_text(arena, comparable_text(value, scratch))};
}

bool Comparison::holds_for(const Node& value, Host* host, Arena& arena) const {
  switch (op) {
    case Operator::eq:
    case Operator::neq:
      return is_equal(value, operand, arena) == (op == Operator::eq);
    case Operator::in:
    case Operator::nin:
      return is_inside(value, *this, arena) == (op == Operator::in);
    case Operator::contains:
    case Operator::ncontains:
      return has(value, operand, arena) == (op == Operator::contains);
    case Operator::regex:
      return (value.is_string() || value.is_number()) &&
             host->pattern_matches(pattern_id, value.text);
    default:
      return is_in_order(value, op, operand);
  }
}

}  // namespace faultprint
