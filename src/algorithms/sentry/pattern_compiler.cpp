// A table of forms to a program. Jumps are relative, so that a repeat can copy its operand.
#include "algorithms/sentry/pattern.h"
#include "support/text_builder.h"
#include "support/unicode.h"

namespace faultprint::sentry {
namespace {

using Op = Instruction::Op;

bool is_ascii_hex_digit(uint32_t character) {
  return character < CharacterSet::kAsciiEnd && is_hex_digit(static_cast<char>(character));
}

class FormCompiler {
 public:
  FormCompiler(Program& program, Text pattern, Arena& arena, Arena& scratch)
      : program_(program), code_(program.code), rest_(pattern), arena_(arena), scratch_(scratch) {}

  void compile() {
    while (!rest_.empty()) {
      if (!read_test() && !read_structure() && !read_repeat()) read_character();
    }
    emit(Op::accept);
  }

 private:
  static constexpr size_t kEndless = kNotFound;

  struct Group {
    size_t start;
    size_t alternative;
  };

  char next_char() {
    const char c = rest_[0];
    rest_.remove_prefix(1);
    return c;
  }

  size_t emit(Op op, size_t operand = 0, const CharacterSet* set = nullptr) {
    code_.push(arena_, {op, static_cast<int16_t>(operand), set});
    return code_.size() - 1;
  }

  void point_here(size_t jump) { code_[jump].operand = static_cast<int16_t>(code_.size() - jump); }

  void read_member(CharacterSet& set) {
    if (!consume_prefix(rest_, "\\")) return set.add(next_char());
    constexpr unicode::CharacterTest kClasses[] = {unicode::is_decimal_digit,
                                                   unicode::is_word_character,
                                                   unicode::is_whitespace, is_ascii_hex_digit};
    const char escaped = next_char();
    const size_t index = find("dwsh", escaped);
    if (index != kNotFound) return set.add(kClasses[index]);
    set.add(escaped == 'n' ? '\n' : escaped);
  }

  const CharacterSet* read_set() {
    CharacterSet& set = arena_.make<CharacterSet>();
    if (consume_prefix(rest_, ".")) rest_ = concat(scratch_, {"[^\\n]", rest_});
    if (!consume_prefix(rest_, "[")) {
      read_member(set);
      return &set;
    }
    if (consume_prefix(rest_, "^")) set.negate();
    while (!consume_prefix(rest_, "]")) {
      if (rest_[1] == '-' && rest_[2] != ']') {
        for (char c = rest_[0]; c < rest_[2]; ++c) {
          set.add(c);
        }
        rest_.remove_prefix(2);
      }
      read_member(set);
    }
    return &set;
  }

  void read_character() { operand_start_ = emit(Op::take, 0, read_set()); }

  bool read_test() {
    constexpr struct {
      Text opening;
      Op op;
    } kTests[] = {{"\\b", Op::boundary},
                  {"\\K", Op::keep},
                  {"(?<=", Op::after},
                  {"(?<!", Op::not_after},
                  {"(?!", Op::not_before}};
    for (const auto& test : kTests) {
      if (!consume_prefix(rest_, test.opening)) continue;
      const bool has_set = test.opening[0] == '(';
      emit(test.op, 0, has_set ? read_set() : nullptr);
      if (has_set) next_char();
      return true;
    }
    return false;
  }

  // Each alternative starts with a slot, which becomes a choice if another alternative follows.
  size_t begin_alternative() { return emit(Op::jump, 1); }

  bool read_structure() {
    if (consume_prefix(rest_, "<")) {
      const Text name = next_piece(rest_, '>');
      for (const Term& term : program_.table->terms) {
        if (equals(name, term.name)) rest_ = concat(scratch_, {"(", term.pattern, ")", rest_});
      }
    } else if (consume_prefix(rest_, "(")) {
      const size_t start = begin_alternative();
      groups_.push(scratch_, {start, start});
    } else if (consume_prefix(rest_, "|")) {
      size_t& alternative = groups_.back().alternative;
      emit(Op::jump);
      code_[alternative].op = Op::next_else_jump;
      point_here(alternative);
      alternative = begin_alternative();
    } else if (consume_prefix(rest_, ")")) {
      operand_start_ = groups_.back().start;
      groups_.pop();
      point_open_jumps_here(Op::jump);
    } else {
      return false;
    }
    return true;
  }

  void point_open_jumps_here(Op op) {
    for (size_t i = operand_start_; i < code_.size(); ++i) {
      if (code_[i].op == op && code_[i].operand == 0) point_here(i);
    }
  }

  bool read_repeat() {
    if (!contains("?*+{", rest_[0])) return false;
    const char sign = next_char();
    if (sign == '{') {
      const Text counts = next_piece(rest_, '}');
      repeat(parse_integer(counts), parse_integer(after_last(counts, ",")));
    } else {
      repeat(sign == '+' ? 1 : 0, sign == '?' ? 1 : kEndless);
    }
    return true;
  }

  void emit_all(const List<Instruction>& instructions) {
    for (const Instruction& instruction : instructions) {
      code_.push(arena_, instruction);
    }
  }

  void repeat(size_t fewest, size_t most) {
    List<Instruction> operand = code_;
    operand.keep_last(code_.size() - operand_start_);
    operand = operand.clone(scratch_);
    code_.keep_first(operand_start_);
    for (size_t count = 0; count < (most == kEndless ? fewest : most); ++count) {
      if (count >= fewest) emit(Op::next_else_jump);
      emit_all(operand);
    }
    point_open_jumps_here(Op::next_else_jump);
    if (most != kEndless) return;
    const size_t head = emit(Op::visit_loop);
    const size_t exit = emit(consume_prefix(rest_, "?") ? Op::jump_else_next : Op::next_else_jump);
    emit_all(operand);
    emit(Op::jump, head - code_.size());
    point_here(exit);
  }

  Program& program_;
  List<Instruction>& code_;
  Text rest_;
  Arena& arena_;
  Arena& scratch_;
  List<Group> groups_;
  // Where the last character or group starts, which is what a repeat applies to.
  size_t operand_start_ = 0;
};

// No repeat is of something that can be empty, so following jumps to their ends never goes round.
void note_first_characters(Program& program, Arena& scratch) {
  const Program::EntrySet entry = Program::EntrySet{1} << (program.entries.size() - 1);
  List<const Instruction*> pending;
  pending.push(scratch, &program.code[program.entries.back().start]);
  while (!pending.empty()) {
    const Instruction* at = pending.back();
    pending.pop();
    for (; at->op != Op::take; at += at->op == Op::jump ? at->operand : 1) {
      const bool forks = at->op == Op::next_else_jump || at->op == Op::jump_else_next;
      if (forks) pending.push(scratch, at + at->operand);
    }
    for (uint32_t c = 0; c <= CharacterSet::kAsciiEnd; ++c) {
      const bool fits =
          c < CharacterSet::kAsciiEnd ? at->set->has(c) : at->set->reaches_past_ascii();
      if (fits) program.starting_with[c] |= entry;
    }
  }
}

}  // namespace

void CharacterSet::add(bool (*test)(uint32_t)) {
  test_ = test;
  for (uint32_t c = 0; c < kAsciiEnd; ++c) {
    if (test(c)) add(c);
  }
}

const Program& compile_forms(const FormTable& table, const Profile& profile, Arena& arena,
                             Arena& scratch) {
  Program& program = arena.make<Program>();
  program.table = &table;
  for (const Form& form : table.forms) {
    if (!profile.has(form.version)) continue;
    program.entries.push(arena, {&form, program.code.size()});
    FormCompiler(program, form.pattern, arena, scratch).compile();
    note_first_characters(program, scratch);
  }
  for (Instruction& instruction : program.code) {
    if (instruction.op == Op::visit_loop) instruction.operand = program.loops++;
  }
  return program;
}

}  // namespace faultprint::sentry
