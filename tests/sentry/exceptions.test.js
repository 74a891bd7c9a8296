import { test } from "node:test";
import { exception, exceptionEvent, named, versions } from "../support/sentry.js";

const { v24, v26, both } = await versions();

const member = (type, exception_id, parent_id, value, frames) =>
  exception(type, value, frames, { exception_id, parent_id });

const group = (type, exception_id, parent_id) =>
  exception(type, undefined, undefined, { exception_id, parent_id, is_exception_group: true });

/** SDKs send the captured exception last. */
const tree = (...rootFirst) => exceptionEvent(...rootFirst.reverse());

test("the value is used, cleaned, only where no stack counts", () => {
  both.hashes(exceptionEvent({ type: "E", value: "row 12", module: "db" }), "Erow <int>");
  v24.hashes(exceptionEvent(exception("E", "row 12", named("f"))), "fE");
});

test("a synthetic exception's type is not used", () => {
  both.hashes(exceptionEvent(exception("E", "text", undefined, { synthetic: true })), "text");
});

test("an NSError's domain and code replace the value", () => {
  const event = (ns_error, frames) =>
    exceptionEvent(exception("E", "text", frames, { meta: { ns_error } }));
  v24.hashes(event({ domain: "Till", code: -3 }, named("f")), "fETill-3");
  v26.hashes(event({ domain: "Till", code: -3 }, named("f")), "ETill-3f");
  both.hashes(event({ code: 0 }), "ENone0");
});

test("a chain is hashed as sent, and an exception without frames only in app", () => {
  const chain = (frames) =>
    exceptionEvent(exception("A", "a", frames), exception("B", "b", named("+f")));
  v26.hashes(chain(undefined), "AaBf", "Bf");
  v26.hashes(chain([null]), "AaBf", "Bf");
  v26.hashes(chain(named("lib")), "AaBf", "AlibBf");
});

test("a chain with ids is hashed outermost first", () => {
  both.hashes(tree(member("A", 0), member("B", 1, 0), member("C", 2, 1)), "ABC");
});

test("only the first child of an ordinary exception is followed", () => {
  both.hashes(tree(member("A", 0), member("B", 1, 0), member("C", 2, 0)), "AB");
});

test("a group gives its members by descending type, and then itself", () => {
  const members = [member("A", 1, 0), member("C", 2, 0, "x"), member("C", 3, 0, "y")];
  both.hashes(tree(group("G", 0), ...members, member(undefined, 4, 0, "z")), "zCxCyAG");
});

test("nested groups stand for their members, whose causes are not entered", () => {
  const nested = [group("H", 1, 0), member("A", 2, 1), member("X", 3, 2), member("B", 4, 0)];
  both.hashes(tree(group("G", 0), ...nested), "BAG");
});

test("members that are alike count once, with the causes of the first", () => {
  const members = [member("A", 1, 0, "id 1"), member("X", 2, 1), member("A", 3, 0, "id 2")];
  both.hashes(tree(group("G", 0), ...members), "Aid <int>X");
});

test("being alike is stricter than hashing the same", () => {
  const pair = (first, second) =>
    tree(group("G", 0), member("A", 1, 0, ...first), member("A", 2, 0, ...second));
  const frame = (fields) => [{ module: "m", filename: "a.py", in_app: true, ...fields }];
  v26.hashes(pair(["id 1", frame({ lineno: 1 })], ["id <int>", frame({ lineno: 2 })]), "Am");
  v26.hashes(pair(["this", frame()], ["that", frame()]), "AmAmG", "AmAm");
  v26.hashes(pair(["", frame()], ["", frame({ filename: "b.py" })]), "AmAmG", "AmAm");
  both.hashes(pair(["id 1"], ["id <int>"]), "Aid <int>Aid <int>G");
});

test("only adjacent members are compared", () => {
  const members = ["x", "y", "x"].map((value, index) => member("A", index + 1, 0, value));
  both.hashes(tree(group("G", 0), ...members), "AxAyAxG");
});

test("ids that make no tree leave the list as sent", () => {
  both.hashes(tree(member("A", 0), member("B", undefined, 0)), "BA");
  both.hashes(tree(member("A", 1), member("B", 2, 1)), "BA");
  both.hashes(tree(member("A", 0, 1), member("B", 1, 0)), "BA");
  both.hashes(tree(group("G", 0, 1), group("H", 1, 0)), "HG");
});

test("2026 distrusts more trees than 2024", () => {
  const trees = [
    [tree(group("G", 0), member("A", 1, 0), member("B", 1, 0)), "BAG", "BAG"],
    [tree(member("A", 0), member("B", 1, 0), member("C", 1, 9)), "AB", "CBA"],
    [tree(member("A", 0), member("B", 1, 1)), "A", "BA"],
    [tree(group("G", 0), member("A", 1, 9)), "G", "AG"],
    [
      { ...tree(member("A", 0), member("B", 1, 0)), platform: "python", sdk: { version: "3.0.0" } },
      "AB",
      "BA",
    ],
  ];
  for (const [event, in2024, in2026] of trees) {
    v24.hashes(event, in2024);
    v26.hashes(event, in2026);
  }
});
