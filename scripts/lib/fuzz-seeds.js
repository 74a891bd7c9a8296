// Where each fuzz target starts from: the project's own samples, fixtures and findings.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./run.js";
import { filesIn } from "./sources.js";

/** @param {string} path */
const read = (path) => readFileSync(join(ROOT, path));

/** @param {string} folder */
const allIn = (folder) => filesIn([`tests/fixtures/${folder}`], /\.\w+$/).map(read);

/** @returns {any[]} */
function goldenInputs() {
  const lines = read("tests/fixtures/golden.jsonl").toString().trim().split("\n");
  return lines.map((line) => JSON.parse(line).input);
}

const FRAME = { function: "book", filename: "/srv/seats.js", lineno: 3 };
const ATTRIBUTE = {
  key: "exception.stacktrace",
  value: { stringValue: "Error: x\n    at f (a.js:1:2)" },
};
const PAYLOADS = [
  {
    data: {
      body: {
        trace_chain: [{ frames: [{ method: "f", filename: "a.py" }], exception: { class: "E" } }],
      },
    },
  },
  { resourceLogs: [{ scopeLogs: [{ logRecords: [{ attributes: [ATTRIBUTE] }] }] }] },
  { events: [{ exceptions: [{ errorClass: "E", stacktrace: [{ file: "a.js", method: "f" }] }] }] },
  { properties: { $exception_list: [{ type: "E", stacktrace: { frames: [FRAME] } }] } },
  {
    exception: [
      { type: "A", mechanism: { exception_id: 1, parent_id: 0 } },
      { type: "G", mechanism: { exception_id: 0, is_exception_group: true } },
    ],
  },
  {
    logentry: { message: "%(who)s left {0}", params: { who: "ann" } },
    tags: [["a", 1]],
    checksum: "x",
  },
];

const RULES = [
  "[ function:main ] | path:**/node_modules/** !app:yes | [ category:ui ] ^-group v+app max-frames=3",
  'family:javascript,native type:"Err\\x6fr" category=ui # note',
  'type:Error !tags.region:"e?" stack.function:*book -> seats, {{ default }} title="{{ message }}"',
  '[{"condition":{"any":[{"path":"body.trace.frames.*.filename","contains":"s"},{"path":"a.-1","gt":1}]},"fingerprint":"{{ default_fingerprint }}","title":"{{level}}"}]',
];

/** @type {Record<string, () => (string | Buffer)[]>} */
export const SEEDS = {
  json: () =>
    [...goldenInputs().filter((input) => typeof input === "object"), ...PAYLOADS].map((input) =>
      JSON.stringify(input),
    ),
  stacks: () => [
    ...allIn("stacks"),
    ...goldenInputs().filter((input) => typeof input === "string"),
  ],
  masks: () =>
    goldenInputs()
      .flatMap((input) => String(input?.message ?? input).split("\n", 3))
      .map((line, index) => String.fromCharCode(index % 128) + line),
  rules: () => RULES,
  glob: () => ["**/{a,b*}/[!c-e]?/**\n/x/a/fg/h", "*.js\nC:\\a\\b.JS", "/a/**/b\\*\na/x/b*"],
  state: () => [read("tests/fixtures/issues/version-1.state")],
};

/** Pieces of syntax that mutation would be slow to stumble on. */
export const WORDS = [
  ...[
    "    at ",
    "[cause]: ",
    "[errors]: [",
    "Caused by: ",
    "... 3 more",
    " ---> ",
    "#0 ",
    "::",
    "<T>",
  ],
  ...['"cause":', '"errors":', '"threads":', '"fingerprint":', '"in_app":', "\\ud83d", "null"],
  ...["https://", "/api/", "GET ", "status ", "0x", "#<", "2026-03-11T09:45:02Z", "(evaluating '"],
  ...["**/", "/**", "{a,b}", " -> ", "{{ default }}", "min-frames=", "operator()", " as "],
];
