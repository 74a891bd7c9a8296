import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { createFingerprinter } from "faultprint";
import {
  BIN,
  faultprint,
  file,
  jsonLines,
  parseLines,
  ROOT,
  SAMPLE,
  scratch,
  thrown,
} from "./support.js";

const engine = await createFingerprinter();
const manifest = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
const EVENTS = [
  thrown("no cart 17", "total"),
  thrown("no card", "pay"),
  thrown("no cart 93", "total"),
];
const events = file("events.jsonl", jsonLines(EVENTS));
const shortHash = (event) => engine.fingerprint(event).hash.slice(0, 8);

test("npm start needs only Node, and shows one issue for each bug of the sample", () => {
  const copy = join(scratch, "clone");
  for (const path of ["js", "examples/errors", "package.json"]) {
    cpSync(join(ROOT, path), join(copy, path), { recursive: true });
  }
  const { status, stdout } = spawnSync("npm", ["start"], { cwd: copy, encoding: "utf8" });
  const rows = parseLines(readFileSync(SAMPLE, "utf8"));
  const labels = new Set(rows.map(({ label }) => label));
  assert.equal(status, 0);
  assert.match(stdout, new RegExp(`^${rows.length} events in ${labels.size} issues`, "m"));

  const issues = JSON.parse(faultprint(["group", "--json", SAMPLE]).stdout);
  const pairs = rows.map(({ label, input }) => {
    const { hash } = engine.fingerprint(input);
    return `${label} ${issues.findIndex(({ hashes }) => hashes.includes(hash))}`;
  });
  assert.equal(new Set(pairs).size, labels.size);
});

test("group prints a table, the largest issue first, and a summary", () => {
  const { status, stdout, stderr } = faultprint(["group", events]);
  assert.deepEqual(stdout.split("\n"), [
    "COUNT  TITLE                  CULPRIT           HASH",
    `    2  TypeError: no cart 17  total (total.js)  ${shortHash(EVENTS[0])}`,
    `    1  TypeError: no card     pay (pay.js)      ${shortHash(EVENTS[1])}`,
    "",
    "3 events in 2 issues.",
    "",
  ]);
  assert.deepEqual([status, stderr], [0, ""]);
});

test("the table fits its width, in which a wide character counts twice", () => {
  const input = jsonLines([thrown("注文".repeat(40), "pay"), thrown("long ".repeat(40), "total")]);
  const { stdout } = faultprint(["group"], { input, env: { COLUMNS: "60" } });
  const rows = stdout.split("\n").slice(1, 3);
  assert.deepEqual(
    rows.map((row) => row.replace(/[注文]/g, "xx").length),
    [60, 60],
  );
});

test("files, gzip and standard input are read in the order given", () => {
  const zipped = file("more.gz", gzipSync(jsonLines([EVENTS[1]])));
  const { stdout } = faultprint(["hash", "--json", zipped, "-", events], { input: "a message" });
  const expected = [EVENTS[1], "a message", ...EVENTS].map((input) => engine.fingerprint(input));
  assert.deepEqual(parseLines(stdout), expected);
});

test("hash prints a line for each event, with its place if asked", () => {
  const { hash, title } = engine.fingerprint(EVENTS[1]);
  const second = (...flags) => faultprint(["hash", ...flags, events]).stdout.split("\n")[1];
  assert.equal(second(), `${hash}\t${title}`);
  assert.equal(second("--locations"), `${hash}\tevents.jsonl:2\t${title}`);
});

test("explain shows each part, whether it is used, and the rule behind that", () => {
  const input = JSON.stringify(thrown("no cart 17", "wrap", "total"));
  const rules = file("wrap.rules", "# wrappers\nfunction:wrap -group\n");
  const { stdout } = faultprint(["explain", "--stack-rules", rules], { input });
  assert.match(stdout, /\+ message: no cart <\*>\n.*from no cart 17\n/);
  assert.match(stdout, /\+ frame: total \(\/app\/total\.js:1\)/);
  assert.match(stdout, /- frame: wrap [^]*your rule on line 2: function:wrap -group/);
  const json = faultprint(["explain", "--json"], { input }).stdout;
  assert.deepEqual(JSON.parse(json), engine.explain(input));
});

test("a bad record is reported with file and line, and the rest is grouped", () => {
  const [first, second] = jsonLines(EVENTS).split("\n");
  const bad = file("bad.jsonl", `${first}\n{"message": oops}\n{"cut\n${second}\n`);
  const { status, stdout, stderr } = faultprint(["group", bad, "absent.log", "."]);
  assert.match(stderr, /^bad\.jsonl:2: .*JSON.*\nbad\.jsonl:3: the JSON is cut off\n/);
  assert.match(stderr, /^absent\.log: no such file or directory\n\.: it is a directory/m);
  assert.match(stdout, /2 events in 2 issues; 4 problems/);
  assert.equal(status, 1);
});

test("empty input is no error", () => {
  assert.equal(faultprint(["group"]).stdout, "0 events in 0 issues.\n");
  assert.deepEqual(JSON.parse(faultprint(["group", "--json"]).stdout), []);
});

test("control characters never reach the terminal", () => {
  const odd = "a\x1b]0;b\x07\x9b2J\x7f\u202e\u2066\u2028z";
  const event = {
    exception: [{ type: odd, value: odd, stacktrace: { frames: [{ function: odd }] } }],
  };
  const name = file(`${odd}.jsonl`, `${jsonLines([event])}{"${odd}\n`);
  const runs = [
    ...["group", "hash", "explain"].flatMap((command) => [
      [command, name],
      [command, "--json", name],
    ]),
    ["hash", "--locations", name],
    ["compare", "--root", odd, name],
    ["check-rules", file(`${odd}.rules`, `${odd}:x +app`)],
    ["hash", "--algorithm", odd],
    ["hash", `--${odd}`],
    [odd],
  ];
  for (const words of runs) {
    const { stdout, stderr } = faultprint(words);
    assert.match(stdout + stderr, /\\u009b/, words[0]);
    assert.doesNotMatch(stdout + stderr, /[^\P{Cc}\n\t]|[\u202e\u2066\u2028]/u, words[0]);
  }
  const [result] = parseLines(faultprint(["hash", "--json", name]).stdout);
  assert.deepEqual(result, engine.fingerprint(event));
});

test("a closed pipe ends the command quietly, though more input could come", async () => {
  const child = spawn(process.execPath, [BIN, "hash"]);
  let stderr = "";
  child.stderr.on("data", (data) => (stderr += data));
  child.stdin.on("error", () => {});
  child.stdin.write(jsonLines(EVENTS));
  await once(child.stdout, "data");
  child.stdout.destroy();
  await once(child.stdout, "close");
  child.stdin.write(jsonLines(EVENTS));
  const [status] = await once(child, "close");
  assert.deepEqual([status, stderr], [0, ""]);
});

const hasScript = spawnSync("script", ["--version"]).status === 0;

test(
  "a terminal shows progress, and then clears it",
  { skip: !hasScript && "no script(1)" },
  () => {
    const slowly = `for i in 1 2 3 4 5 6 7 8; do cat ${events}; sleep 0.4; done`;
    const command = `${slowly} | "${process.execPath}" "${BIN}" group`;
    const { stdout } = spawnSync("script", ["-qec", command, "/dev/null"], {
      cwd: scratch,
      encoding: "utf8",
    });
    const [progress, ...rest] = stdout.split("\r\x1b[K").slice(-2);
    assert.match(progress, /^\d+ events, 0\.0 MB of \(standard input\)$/);
    assert.match(rest[0], /24 events in 2 issues/);
  },
);

test("--version and --help", () => {
  assert.equal(faultprint(["--version"]).stdout, `${manifest.version}\n`);
  const general = faultprint(["--help"]).stdout;
  const commands = [...general.matchAll(/^ {2}([a-z-]+) {2}/gm)].map(([, name]) => name);
  assert.ok(commands.includes("check-rules"));
  const manual = readFileSync(join(ROOT, "docs/command-line.md"), "utf8");
  for (const name of commands.filter((each) => !each.startsWith("-"))) {
    const { status, stdout } = faultprint([name, "--help"]);
    assert.equal(status, 0);
    for (const line of (general + stdout).split("\n")) assert.ok(line.length <= 80, line);
    for (const [flag] of stdout.matchAll(/(?<=^ {2})--(?!to-)[\w-]+/gm)) {
      assert.ok(manual.includes(flag), `${flag} is not in the manual`);
    }
  }
});

test("a mistake in the command is named, with status 2", () => {
  const mistakes = [
    [[], /give a command/],
    [["gruop"], /no command "gruop"; there are group, /],
    [["hash", "--jsno"], /no option --jsno/],
    [["hash", "--root"], /--root needs a value/],
    [["hash", "--root", "--json"], /--root needs a value/],
    [["hash", "--json=1"], /--json takes no value/],
    [["hash", "--root=a", "--root=b"], /--root is given twice/],
    [["hash", "--algorithm", "sentry:1999"], /sentry:1999.*faultprint:1/],
    [["compare", events], /say what to compare/],
  ];
  for (const [words, message] of mistakes) {
    const { status, stdout, stderr } = faultprint(words);
    assert.match(stderr, message);
    assert.deepEqual([status, stdout], [2, ""]);
  }
});
