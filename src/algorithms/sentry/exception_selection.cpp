#include "algorithms/sentry/exception_selection.h"

#include <utility>

#include "algorithms/sentry/exception_component.h"
#include "support/limits.h"

namespace faultprint::sentry {
namespace {

using Exceptions = List<const Exception*>;

// A tree is walked in as many steps as it has entries. Repeated ids add some; a cycle never ends.
constexpr size_t kLongestWalk = 2 * limits::kExceptionsPerEvent;

// Null if the ids make no tree that Sentry trusts.
const Exception* root_of_tree(const Context& context) {
  const Event& event = context.event;
  const bool is_wary = context.profile.distrusts_odd_exception_trees;
  const bool is_python_sdk_3 =
      equals(event.platform, "python") && starts_with(event.sdk_version, "3");
  if (event.exceptions.size() < 2 || (is_wary && is_python_sdk_3)) return nullptr;
  const Exception* root = nullptr;
  for (const Exception& exception : event.exceptions) {
    if (exception.id < 0 || (is_wary && exception.parent_id == exception.id)) return nullptr;
    for (const Exception* earlier = event.exceptions.begin(); earlier != &exception; ++earlier) {
      if (is_wary && earlier->id == exception.id) return nullptr;
    }
    if (exception.id == 0 && root == nullptr) root = &exception;
  }
  return root;
}

// In the order sent, so the first child is the last of these.
void add_children(const Exception& parent, Exceptions& list, const Context& context) {
  for (const Exception& exception : context.event.exceptions) {
    if (exception.parent_id == parent.id) list.push(context.arena, &exception);
  }
}

// The exceptions that groups stand for, by type and descending. False if the walk does not end.
bool find_leaders(const Exception& root, Exceptions& leaders, const Context& context) {
  Exceptions pending;
  pending.push(context.arena, &root);
  for (size_t steps = 0; !pending.empty(); ++steps) {
    if (steps == kLongestWalk) return false;
    const Exception* next = pending.back();
    pending.pop();
    if (next->is_group) {
      add_children(*next, pending, context);
    } else {
      leaders.push(context.arena, next);
    }
  }
  leaders.sort([](const Exception* left, const Exception* right) {
    return first_non_empty(left->type, kNone) > first_non_empty(right->type, kNone);
  });
  return true;
}

// The first child of `leader`, then its first child, and so on. False if that does not end.
bool add_line_of_descent(const Exception& leader, Exceptions& line, const Context& context) {
  for (const Exception* parent = &leader; line.size() < kLongestWalk; parent = line.back()) {
    Exceptions children;
    add_children(*parent, children, context);
    if (children.empty()) return true;
    line.push(context.arena, children.back());
  }
  return false;
}

// Empty if the list is to stay as it was sent.
List<AppAndSystem> select_from_tree(const Exception& root, const Context& context) {
  Exceptions leaders;
  if (!find_leaders(root, leaders, context)) return {};
  if (leaders.empty() && context.profile.distrusts_odd_exception_trees) return {};
  List<AppAndSystem> selected;
  const Exception* previous = nullptr;
  for (const Exception* leader : leaders) {
    if (std::exchange(previous, leader) == leader) continue;
    const AppAndSystem components = exception_components(*leader, context);
    if (selected.empty() || !are_alike(selected.back(), components)) {
      selected.push(context.arena, components);
    }
  }
  Exceptions followers;
  if (selected.size() != 1) {
    followers.push(context.arena, &root);
  } else if (!add_line_of_descent(*leaders[0], followers, context)) {
    return {};
  }
  for (const Exception* follower : followers) {
    selected.push(context.arena, exception_components(*follower, context));
  }
  return selected;
}

}  // namespace

List<AppAndSystem> select_exceptions(const Context& context) {
  const Exception* root = root_of_tree(context);
  List<AppAndSystem> selected;
  if (root != nullptr) selected = select_from_tree(*root, context);
  if (!selected.empty()) return selected;
  for (const Exception& exception : context.event.exceptions) {
    selected.push(context.arena, exception_components(exception, context));
  }
  return selected;
}

}  // namespace faultprint::sentry
