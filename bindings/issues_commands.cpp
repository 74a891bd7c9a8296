// Looking at issues and changing them. Each takes an object of arguments and answers with JSON.
#include <emscripten/bind.h>

#include "boundary.h"
#include "issues.h"
#include "issues/commands.h"
#include "issues/query.h"
#include "issues/report.h"

namespace faultprint::boundary {
namespace {

struct Call {
  Store& store;
  Ledger& ledger;
  const Node& arguments;
  Arena& arena;
  JsonWriter json;

  Text text(Text name) const { return arguments.member(name).string(); }
  int64_t integer(Text name) const { return parse_integer(arguments.member(name).text); }
  Time time(Text name) const { return static_cast<Time>(integer(name)); }
  Status find(Issue*& issue) { return find_issue(ledger, arguments.member("id"), arena, issue); }

  Status answer_with_id(Status status, const Issue* issue) {
    issue == nullptr ? json.null() : json.integer(issue->id);
    return status;
  }
};

Status issue_id_of(Call& call) {
  const HashEntry* entry = call.ledger.find(call.text("hash"), call.arena);
  return call.answer_with_id({}, entry == nullptr ? nullptr : entry->issue);
}

Status describe(Call& call) {
  const bool in_full = call.arguments.member("inFull").is_true();
  call.json.begin_array();
  for (const Node& id : call.arguments.member("ids")) {
    const Issue* issue = call.ledger.find(static_cast<IssueId>(id.integer()), call.arena);
    if (issue != nullptr) write_issue(*issue, in_full, call.arena, call.json);
  }
  call.json.end_array();
  return {};
}

Status select(Call& call) {
  write_ids(select_issues(call.ledger, call.arguments, call.arena), call.json);
  return {};
}

Status change_status(Call& call) {
  Issue* issue = nullptr;
  const Status status = call.find(issue);
  if (status.failed()) return status;
  set_status(*issue, static_cast<IssueStatus>(call.integer("status")), call.time("asOf"));
  return call.answer_with_id({}, issue);
}

Status merge(Call& call) {
  Issue* survivor = nullptr;
  const Status status =
      merge_issues(call.ledger, call.arguments.member("ids"), call.arena, survivor);
  return call.answer_with_id(status, survivor);
}

Status split(Call& call) {
  Issue* issue = nullptr;
  Issue* part = nullptr;
  if (const Status status = call.find(issue); status.failed()) return status;
  const Status status = split_issue(call.ledger, *issue, call.arguments.member("hashes"),
                                    call.store.limits().issues, call.arena, part);
  return call.answer_with_id(status, part);
}

Status remove(Call& call) {
  const Status status = remove_issues(call.ledger, call.arguments.member("ids"), call.arena);
  return call.answer_with_id(status, nullptr);
}

Status add_occurrences(Call& call) {
  const Batch batch{call.text("hash"), call.text("release"),
                    static_cast<uint64_t>(call.integer("count")), call.time("firstSeen"),
                    call.time("lastSeen")};
  const Outcome outcome = call.store.add_batch(batch, call.arena);
  call.json.begin_object().key("isRegression").boolean(outcome.is_regression).key("issueId");
  const Status status = call.answer_with_id({}, outcome.issue);
  call.json.end_object();
  return status;
}

Status clusters(Call& call) {
  write_clusters(find_clusters(call.ledger, call.arena), call.json);
  return {};
}

Status statistics(Call& call) {
  write_statistics(call.ledger, call.store.limits(), call.json);
  return {};
}

// In the order of COMMANDS in js/issues/bound-store.js.
constexpr Status (*kCommands[])(Call&) = {issue_id_of, describe,  select, change_status,
                                          merge,       split,     remove, add_occurrences,
                                          clusters,    statistics};

ReplyAddress run_command(StoreHandle handle, uint32_t /*form*/, uint32_t length) {
  Workspace& workspace = begin_call();
  Store& store = store_at(handle).store;
  Call call{store, store.ledger(), input_value(length, workspace), workspace.arena,
            JsonWriter(workspace.arena)};
  const Status status = kCommands[call.integer("command")](call);
  return status.failed() ? reply_failure(status) : reply(call.json.text());
}

}  // namespace

EMSCRIPTEN_BINDINGS(issues_commands) {
  emscripten::function("runStoreCommand", &run_command);
}

}  // namespace faultprint::boundary
