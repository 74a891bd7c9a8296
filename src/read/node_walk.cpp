#include "read/node_walk.h"

#include "support/json_writer.h"

namespace faultprint {
namespace {

void open_value(const Node& node, JsonWriter& json) {
  if (node.is_object()) {
    json.begin_object();
  } else if (node.is_array()) {
    json.begin_array();
  } else if (node.is_string()) {
    json.string(node.text);
  } else {
    json.raw(node.exists() ? node.text : "null");
  }
}

}  // namespace

List<NodeVisit> walk_nodes(const Node& root, Arena& arena) {
  List<NodeVisit> visits;
  for (NodeVisit visit{&root, kNotFound, 0};;) {
    visits.push(arena, visit);
    if (visit.node->first_child != nullptr) {
      visit = {visit.node->first_child, visits.size() - 1, 0};
      continue;
    }
    while (visit.parent != kNotFound && visit.node->next == nullptr) {
      visit = visits[visit.parent];
    }
    if (visit.parent == kNotFound) return visits;
    visit = {visit.node->next, visit.parent, visit.ordinal + 1};
  }
}

Text node_json(const Node& root, Arena& arena) {
  const List<NodeVisit> visits = walk_nodes(root, arena);
  JsonWriter json(arena);
  for (size_t index = 0; index < visits.size(); ++index) {
    const NodeVisit& visit = visits[index];
    if (index > 0 && visits[visit.parent].node->is_object()) json.key(visit.node->key);
    open_value(*visit.node, json);
    const size_t still_open = index + 1 < visits.size() ? visits[index + 1].parent : kNotFound;
    for (size_t at = index; at != still_open; at = visits[at].parent) {
      if (visits[at].node->is_object()) json.end_object();
      if (visits[at].node->is_array()) json.end_array();
    }
  }
  return json.text();
}

}  // namespace faultprint
