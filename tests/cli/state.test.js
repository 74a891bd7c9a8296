import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { BIN, faultprint, file, jsonLines, scratch, thrown } from "./support.js";

const CART = thrown("the cart is missing", "total");
const CARD = thrown("card declined by issuer", "pay");
const STOCK = thrown("out of stock", "reserve");

const group = (state, events, ...flags) =>
  faultprint(["group", "--state", state, ...flags], { input: jsonLines(events) });
const issuesIn = (state) => JSON.parse(faultprint(["show", "--json", "--state", state]).stdout);
const countsIn = (state) => issuesIn(state).map(({ count }) => count);
const bytesOf = (name) => fs.readFileSync(join(scratch, name));

test("a second run says what is new and what has regressed", () => {
  assert.match(
    group("runs", [CART, CART, CARD]).stdout,
    /3 events in 2 issues: 2 new, 0 regressed/,
  );
  const resolved = faultprint(["resolve", "--state", "runs", "2"]);
  assert.equal(resolved.stdout, "Resolved issue 2 (1 event): TypeError: card declined by issuer\n");

  const { stdout, status } = group("runs", [CART, CARD, STOCK]);
  const rows = stdout.split("\n").map((row) => row.trim().split(/ +/).slice(0, 4).join(" "));
  assert.deepEqual(rows.slice(0, 4), [
    "ID STATUS ADDED COUNT",
    "2 regressed +1 2",
    "3 new +1 1",
    "1 open +1 3",
  ]);
  assert.match(
    stdout,
    /3 events in 3 issues: 1 new, 1 regressed\.\nruns holds 6 events in 3 issues/,
  );
  assert.equal(status, 0);

  const third = JSON.parse(group("runs", [CARD], "--json").stdout);
  assert.ok(third.every(({ isNew, isRegression }) => !isNew && !isRegression));
});

test("merge and split keep every count, and take ids or short hashes", () => {
  group("edits", [CART, CART, CART, CARD, CARD, STOCK]);
  const cardHash = issuesIn("edits")[1].hashes[0].slice(0, 8);
  assert.match(
    faultprint(["merge", "edits", "1", cardHash]).stdout,
    /^Merged into issue 1 \(5 events/,
  );
  group("edits", [CARD, CARD]);
  assert.deepEqual(countsIn("edits"), [7, 1]);
  assert.match(
    faultprint(["show", "edits", "2"]).stdout,
    new RegExp(`4 {2}TypeError: card.*${cardHash} +merge`),
  );

  const { stdout } = faultprint(["split", "--state", "edits", "1", cardHash]);
  assert.match(stdout, /^Opened issue 4 \(4 events\).*\nKept issue 1 \(3 events\)/);
  group("edits", [CARD]);
  assert.deepEqual(countsIn("edits"), [5, 3, 1]);
});

test("an ignored issue never regresses, and can be reopened", () => {
  group("quiet", [CART]);
  faultprint(["ignore", "quiet", "1"]);
  assert.match(group("quiet", [CART]).stdout, /ignored[^]*0 new, 0 regressed/);
  faultprint(["reopen", "quiet", "1"]);
  assert.equal(issuesIn("quiet")[0].status, "open");
});

test("a command that fails in part changes nothing", () => {
  group("whole", [CART, CARD]);
  const before = bytesOf("whole");
  const mistakes = [
    [["resolve", "whole", "1", "99"], /no issue has the id or hash "99"/],
    [["resolve", "whole"], /name the issues/],
    [["merge", "whole", "1", "1"], /one issue already/],
    [["split", "whole", "1", "abcdef12"], /issue 1 has no hash/],
    [["split", "whole", "1", ...issuesIn("whole")[0].hashes], /^faultprint: /],
    [["resolve", "absent", "1"], /absent: no such state file/],
    [["group", "--state", "no/folder"], /no\/folder cannot be written/],
  ];
  for (const [words, message] of mistakes) {
    const { status, stderr } = faultprint(words);
    assert.match(stderr, message);
    assert.equal(status, 2);
  }
  assert.deepEqual(bytesOf("whole"), before);
});

test("damaged, newer or foreign state is refused by name and never overwritten", () => {
  group("good", [CART, CARD]);
  const good = bytesOf("good");
  const changed = (index) => good.map((byte, i) => (i === index ? byte + 1 : byte));
  const VERSION_OFFSET = 8;
  const files = [
    ["flipped", changed(good.length >> 1), /damaged/],
    ["cut", good.subarray(0, -3), /damaged/],
    ["newer", changed(VERSION_OFFSET), /newer|version/],
    ["empty", Buffer.alloc(0), /damaged/],
    ["events", Buffer.from(jsonLines([CART])), /damaged|state/],
  ];
  for (const [name, bytes, cause] of files) {
    file(name, bytes);
    for (const { status, stderr } of [group(name, [STOCK]), faultprint(["resolve", name, "1"])]) {
      assert.match(stderr, new RegExp(`^faultprint: ${name}: .*left as it is`));
      assert.match(stderr, cause);
      assert.equal(status, 2);
    }
    assert.deepEqual(bytesOf(name), bytes);
  }
});

test("the file is replaced whole, through a link, with its permissions", () => {
  const folder = join(scratch, "kept");
  fs.mkdirSync(folder);
  group("kept/real", [CART]);
  const before = bytesOf("kept/real");
  fs.chmodSync(join(folder, "real"), 0o600);
  fs.symlinkSync("real", join(folder, "link"));
  const reader = fs.openSync(join(folder, "real"));
  group("kept/link", [CART]);
  assert.deepEqual(fs.readFileSync(reader), before);
  fs.closeSync(reader);
  assert.deepEqual(countsIn("kept/real"), [2]);
  assert.equal(fs.statSync(join(folder, "real")).mode & 0o777, 0o600);
  assert.deepEqual(fs.readdirSync(folder), ["link", "real"]);
});

test("a change that another command made meanwhile is not overwritten", async () => {
  group("shared", [CART]);
  const child = spawn(process.execPath, [BIN, "group", "--state", "shared"], { cwd: scratch });
  let stderr = "";
  child.stderr.on("data", (data) => (stderr += data));
  // The report of this bad line shows that the state has been read.
  child.stdin.write('{"message": not JSON}\n');
  await once(child.stderr, "data");
  faultprint(["resolve", "shared", "1"]);
  child.stdin.end(jsonLines([CARD]));
  assert.deepEqual(await once(child, "close"), [2, null]);
  assert.match(stderr, /another command has changed it/);
  assert.deepEqual(
    issuesIn("shared").map(({ status }) => status),
    ["resolved"],
  );
});

test("a switch of algorithm is noted, and --previous-algorithm bridges it", () => {
  group("switch", [CART], "--algorithm", "sentry:2024");
  assert.match(group("switch", []).stderr, /note: its issues were grouped with sentry:2024/);
  const { stdout, stderr } = group("switch", [CART], "--previous-algorithm", "sentry:2024");
  assert.match(stdout, /0 new/);
  assert.equal(stderr, "");
});

test("a full store is reported", () => {
  const input = jsonLines([CART, CARD, STOCK, CART]);
  const { status, stdout, stderr } = faultprint(["group", "--max-issues", "2"], { input });
  assert.match(stderr, /the store is full, and 1 event found no room/);
  assert.match(stdout, /3 events in 2 issues; 1 problem/);
  assert.equal(status, 1);
});

test("similarity joins what --no-similarity keeps apart", () => {
  const names = ["alice", "bruno", "chen", "dalia", "emeka", "farah", "gwen", "hugo"];
  const input = names.map((name) => `session of ${name} was closed by the server\n`).join("");
  const issues = (...flags) =>
    JSON.parse(faultprint(["group", "--json", ...flags], { input }).stdout);
  assert.deepEqual(
    issues().map(({ count, added, isNew }) => [count, added, isNew]),
    [[8, 8, true]],
  );
  assert.equal(issues("--no-similarity").length, 8);
});

test("clusters name the function that several callers reach", () => {
  const callers = ["checkout", "invoice", "refund", "report"];
  const input = jsonLines([...callers.map((caller) => thrown("no rate", "convert", caller)), CARD]);
  const { stdout } = faultprint(["group"], { input });
  assert.match(stdout, /Clusters.*\nCOUNT +FUNCTION +ISSUES\n +4 {2}convert .* 4: \w{8}, /);
  const issues = JSON.parse(faultprint(["group", "--json"], { input }).stdout);
  assert.equal(issues.filter(({ cluster }) => cluster?.title.includes("convert")).length, 4);
});
