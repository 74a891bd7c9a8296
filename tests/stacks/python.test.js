import assert from "node:assert/strict";
import { test } from "node:test";
import { assertApart, assertTogether } from "../support/grouping.js";
import {
  assertRead,
  captured,
  exceptionsOf,
  framesOf,
  headingsOf,
  otlpRecord,
  parentsOf,
  sentryEvent,
  text,
} from "../support/traces.js";

const traceback = (...lines) => text("Traceback (most recent call last):", ...lines);
const at = (file, line, name) => `  File "/srv/shop/${file}", line ${line}, in ${name}`;

test("a chain keeps its order, a message its lines and an exception its notes", () => {
  const trace = captured("python-noted");
  assertRead(
    trace,
    ["StockError: no stock record\nfor this warehouse\nwhile packing an order", "KeyError: 'mug'"],
    ["reserve jobs.py:6", "noted jobs.py:8", "<module> jobs.py:33"],
  );
  assert.deepEqual(framesOf(trace, 1), ["lookup jobs.py:3", "reserve jobs.py:5"]);
  assert.equal(exceptionsOf(trace)[1].frames[1].contextLine, "def lookup(sku): return {}[sku]");
});

test("groups nest, and may be a cause or have members with causes", () => {
  const trace = captured("python-group");
  assert.deepEqual(
    exceptionsOf(trace).map(({ type, isGroup }) => (isGroup ? "group" : type)),
    [
      "RuntimeError",
      "group",
      "StockError",
      "KeyError",
      "group",
      "TimeoutError",
      "JSONDecodeError",
      "ValueError",
    ],
  );
  assert.deepEqual(parentsOf(trace), [null, 0, 1, 2, 1, 4, 4, 1]);
  assert.equal(exceptionsOf(trace)[6].module, "json.decoder");
  assertTogether(trace, trace.replace("(2 sub-exceptions)", "(1 sub-exception)"));
  assertApart(trace, trace.replace("ValueError: late", "OSError: late"));
});

test("a cause that was never raised has no frames", () => {
  assert.deepEqual(headingsOf(captured("python-unraised")), [
    "StockError: gave up",
    "OSError: disk full",
  ]);
});

test("a worker process's traceback is the cause", () => {
  assert.deepEqual(headingsOf(captured("python-pool")), ["KeyError: 'mug'", "KeyError: 'mug'"]);
  assert.equal(framesOf(captured("python-pool"), 1)[0], "lookup jobs.py:3");
});

test("the place of a syntax error goes into its message, as in str()", () => {
  assertRead(
    captured("python-syntax"),
    ["SyntaxError: invalid syntax (broken.py, line 1)"],
    ["syntax jobs.py:18", "<module> jobs.py:33"],
  );
  assertRead(
    text('  File "/srv/shop/run.py", line 2', "    else:", "    ^", "SyntaxError: invalid syntax"),
    ["SyntaxError: invalid syntax (run.py, line 2)"],
    ["run.py:2"],
  );
});

test("log lines around a traceback are not its message", () => {
  assertRead(
    captured("python-logged"),
    ["KeyError: 'mug'"],
    ["lookup jobs.py:3", "logged jobs.py:28"],
  );
});

test("faulthandler prints the innermost frame first", () => {
  assertRead(
    captured("python-segv"),
    ["Fatal Python error: Segmentation fault"],
    ["string_at __init__.py:519", "segv jobs.py:32", "<module> jobs.py:33"],
  );
});

test("an overflow is one bug however it is worded and wherever it began", () => {
  const trace = captured("python-down");
  assertTogether(
    trace,
    trace.replace("exceeded", "exceeded in comparison").replace("<module>", "serve"),
  );
});

test("versions of Python agree", () => {
  const error = "AttributeError: 'Cart' object has no attribute 'totl'";
  assertTogether(
    traceback(
      at("cart.py", 3, "total"),
      "    return [",
      at("cart.py", 4, "<listcomp>"),
      "    c.totl",
      error,
    ),
    traceback(
      at("cart.py", 9, "total"),
      "    return [",
      "    ...<3 lines>...",
      "    ]",
      `\x1b[1;35m${error}. Did you mean: 'total'?\x1b[0m`,
    ),
  );
});

test("text, OTLP, Sentry and Rollbar agree", () => {
  const library = "venv/lib/python3.12/site-packages/flask/app.py";
  const trace = traceback(
    at(library, 880, "dispatch"),
    at("cart.py", 3, "total"),
    "shop.errors.Empty: no lines",
  );
  const frames = [
    { abs_path: `/app/${library}`, module: "flask.app", function: "dispatch", in_app: false },
    { abs_path: "/app/cart.py", module: "cart", function: "total", in_app: true },
  ];
  const rollbarFrames = frames.map((frame) => ({
    filename: frame.abs_path,
    method: frame.function,
  }));
  assertTogether(
    trace,
    otlpRecord("shop.errors.Empty", "no lines", trace),
    sentryEvent("python", ["Empty", "no lines", frames]),
    {
      language: "python",
      body: {
        trace: { frames: rollbarFrames, exception: { class: "Empty", message: "no lines" } },
      },
    },
  );
  assertApart(trace, trace.replace("total", "ship"), trace.replace("Empty", "Full"));
});

test("a traceback that has lost its indentation is still read", () => {
  assertTogether(captured("python-logged"), captured("python-logged").replace(/^ +/gm, ""));
});
