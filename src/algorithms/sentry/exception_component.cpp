#include "algorithms/sentry/exception_component.h"

#include "algorithms/sentry/message.h"

namespace faultprint::sentry {
namespace {

void add_ns_error(Component& parent, const Exception& exception, Arena& arena) {
  Component& ns_error = parent.add("ns-error", arena);
  ns_error.add_leaf("domain", first_non_empty(exception.ns_error_domain, kNone), arena);
  ns_error.add_leaf("code", first_non_empty(exception.ns_error_code, kNone), arena);
}

void add_value(Component& parent, const Exception& exception, bool uses_stack,
               const Context& context) {
  const bool is_used = !uses_stack && !exception.has_ns_error;
  // An unused value matters only to an explanation, and to whether two exceptions are alike.
  const bool matters = is_used || context.is_explaining || context.event.exceptions.size() > 1;
  if (exception.value.empty() || !matters) return;
  Component& value = parent.adopt(message_leaf(exception.value, context));
  if (!is_used)
    value.ignore(uses_stack ? "the stack is used instead" : "the NSError is used instead");
}

Component& exception_component(const Exception& exception, Component* stack,
                               const Context& context) {
  Arena& arena = context.arena;
  Component& component = Component::root("exception", arena);
  const bool feeds_stack_last = context.profile.feeds_stack_last;
  if (stack != nullptr && !feeds_stack_last) component.adopt(*stack);
  if (!exception.type.empty() || exception.is_synthetic) {
    Component& type = component.add_leaf("type", exception.type, arena);
    if (exception.is_synthetic) type.ignore("the SDK made it up");
  }
  // The two are never both used, so their order makes no difference.
  add_value(component, exception, stack != nullptr && stack->counts, context);
  if (exception.has_ns_error) add_ns_error(component, exception, arena);
  if (stack != nullptr && feeds_stack_last) component.adopt(*stack);
  return has_counting_child(component) ? component : component.ignore("none of its parts is used");
}

bool are_same_trees(const Component* left_root, const Component* right_root) {
  const Component* left = left_root;
  const Component* right = right_root;
  while (left != nullptr && right != nullptr) {
    const bool agree = equals(left->kind, right->kind) && equals(left->value, right->value) &&
                       left->counts == right->counts && left->rule == right->rule &&
                       equals(left->reason, right->reason);
    if (!agree) return false;
    left = left->following(*left_root, true);
    right = right->following(*right_root, true);
  }
  return left == right;
}

}  // namespace

AppAndSystem exception_components(const Exception& exception, const Context& context) {
  const AppAndSystem stacks = stack_components(exception.frames, context);
  AppAndSystem components{&exception_component(exception, stacks.app, context)};
  if (stacks.system != nullptr) {
    components.system = &exception_component(exception, stacks.system, context);
  }
  return components;
}

bool are_alike(const AppAndSystem& left, const AppAndSystem& right) {
  return are_same_trees(left.app, right.app) && are_same_trees(left.system, right.system);
}

}  // namespace faultprint::sentry
