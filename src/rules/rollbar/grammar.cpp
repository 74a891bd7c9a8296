// [{ "condition": ..., "fingerprint": "...", "title": "..." }, ...]
#include "rules/fingerprint_variables.h"
#include "rules/rollbar/document.h"
#include "rules/rollbar/rules.h"
#include "rules/rule_scanner.h"
#include "support/text_builder.h"
#include "support/unicode.h"

namespace faultprint {
namespace {

using Operator = Comparison::Operator;

constexpr Text kRuleKeys = "condition fingerprint title";
// In the order of Condition::Kind.
constexpr Text kBranches = "any all none";
constexpr size_t kLongestTitle = 255;

class RuleCompiler {
 public:
  RuleCompiler(const RuleDocument& document, Host* host, Arena& arena, Arena& scratch)
      : document_(document), host_(host), arena_(arena), scratch_(scratch) {}

  Status compile(const Node& node, RollbarRule& rule) {
    if (const Status status = check_keys(node, kRuleKeys); status.failed()) return status;
    const Node& condition = node.member("condition");
    const Node& fingerprint = node.member("fingerprint");
    const Node& title = node.member("title");
    if (!condition.exists() || !fingerprint.exists()) {
      return document_.expected(R"(a rule with "condition" and "fingerprint")", node);
    }
    if (fingerprint.string().empty()) return document_.expected("some text", fingerprint);
    if (title.exists() &&
        (title.string().empty() || unicode::count_characters(title.text) > kLongestTitle)) {
      return document_.expected("text of 1 to 255 characters", title);
    }
    rule.source = {copy_text(arena_, node_json(node, scratch_)), document_.line_of(node)};
    rule.fingerprint = keep_template(fingerprint.text);
    rule.title = keep_template(title.string());
    rule.condition = &defer(condition);
    // Breadth first; reading a branch lengthens the list.
    for (size_t i = 0; i < pending_.size(); ++i) {
      const Status status = read_condition(*pending_[i].node, *pending_[i].condition);
      if (status.failed()) return status;
    }
    pending_.keep_first(0);
    return {};
  }

 private:
  struct Pending {
    const Node* node;
    Condition* condition;
  };

  Condition& defer(const Node& node) {
    return *pending_.push(scratch_, {&node, &arena_.make<Condition>()}).condition;
  }

  Status check_keys(const Node& node, Text known) const {
    if (!node.is_object()) return document_.expected("an object", node);
    for (const Node& member : node) {
      if (word_index(known, member.key) == kNotFound) return document_.unknown_key(member, known);
    }
    return {};
  }

  void open_path(Text path) const {
    if (host_ != nullptr) host_->open_key(before(path, "."));
  }

  Text keep_template(Text text) const {
    TextBuilder literals(scratch_);
    for (Text rest = text, variable; next_variable(rest, literals, variable);) {
      open_path(variable_name(variable));
    }
    return copy_text(arena_, text);
  }

  Status read_condition(const Node& node, Condition& condition) {
    const Node& path = node.member("path");
    const bool is_leaf = path.type != Node::Type::missing;
    const Text known = is_leaf ? leaf_keys_ : all_keys_;
    if (const Status status = check_keys(node, known); status.failed()) return status;
    if (is_leaf && node.size == 2) {
      const Node& first = *node.first_child;
      return read_leaf(path, &first == &path ? *first.next : first, condition);
    }
    const size_t kind = node.size == 1 ? word_index(kBranches, node.first_child->key) : kNotFound;
    if (kind == kNotFound) {
      return document_.expected(R"("path" and one operator, or one of "any", "all" and "none")",
                                node);
    }
    condition.kind = static_cast<Condition::Kind>(kind);
    return read_branch(*node.first_child, condition);
  }

  Status read_branch(const Node& list, Condition& branch) {
    if (!list.is_array()) return document_.expected("an array of conditions", list);
    const Condition** link = &branch.first_child;
    for (const Node& node : list) {
      Condition& child = defer(node);
      child.parent = &branch;
      *link = &child;
      link = &child.next;
    }
    return {};
  }

  Status read_leaf(const Node& path, const Node& operand, Condition& leaf) {
    if (path.string().empty()) return document_.expected("a path such as body.message.body", path);
    const size_t index = word_index(Comparison::kNames, operand.key);
    if (index == kNotFound) return document_.unknown_key(operand, Comparison::kNames);
    leaf.path = copy_text(arena_, path.text);
    open_path(leaf.path);
    Comparison& comparison = leaf.comparison;
    comparison.op = static_cast<Operator>(index);
    comparison.operand = Operand::of(operand, arena_, scratch_);
    if (comparison.op == Operator::regex) return read_pattern(operand, comparison);
    if (comparison.op >= Operator::gt) {
      return operand.is_number() ? Status() : document_.expected("a number", operand);
    }
    if (comparison.op != Operator::in && comparison.op != Operator::nin) return {};
    for (const Node& choice : operand) {
      comparison.choices.push(arena_, Operand::of(choice, arena_, scratch_));
    }
    const bool is_container = operand.is_array() || operand.is_string();
    return is_container ? Status() : document_.expected("an array or a string", operand);
  }

  Status read_pattern(const Node& operand, Comparison& comparison) const {
    if (!operand.is_string()) return document_.expected("a pattern in a string", operand);
    const Text mistake =
        host_ == nullptr ? "regex_match needs a host that has regular expressions"
                         : host_->compile_pattern(operand.text, comparison.pattern_id, scratch_);
    return mistake.empty() ? Status() : document_.mistake_at(operand, mistake);
  }

  const RuleDocument& document_;
  Host* host_;
  Arena& arena_;
  Arena& scratch_;
  Text leaf_keys_ = concat(scratch_, {Comparison::kNames, " path"});
  Text all_keys_ = concat(scratch_, {kBranches, " ", leaf_keys_});
  List<Pending> pending_;
};

}  // namespace

Status RollbarRules::compile(const Node& option, Host* host, Arena& arena, Arena& scratch) {
  host_ = host;
  RuleDocument document(scratch);
  if (const Status status = document.open(option); status.failed()) return status;
  RuleCompiler compiler(document, host, arena, scratch);
  for (const Node& node : document.root()) {
    if (const Status status = compiler.compile(node, rules_.push(arena)); status.failed())
      return status;
  }
  // An item may come in its wrapper.
  if (host != nullptr && !rules_.empty()) host->open_key("data");
  return {};
}

}  // namespace faultprint
