import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { test } from "node:test";
import { createFingerprinter as createLite } from "../../js/lite.js";
import { assertTogether, engine } from "../support/grouping.js";
import { needsSharedData, SHARED, sharedRows } from "../support/shared-data.js";
import { captured, capturedNames, exceptionsOf, framesOf, text } from "../support/traces.js";

// By the first word of a fixture's name: Sentry's platform, and the name for people.
const RUNTIMES = {
  python: ["python", "Python"],
  jvm: ["java", "JVM"],
  go: ["go", "Go"],
  ruby: ["ruby", "Ruby"],
  php: ["php", "PHP"],
  dotnet: ["csharp", ".NET"],
  rust: ["native", "Rust"],
  gdb: ["native", "gdb"],
};

// These have no heading of their own, so that the line before them is their message.
const WITHOUT_HEADING = ["php-bare"];

const lite = await createLite();

for (const name of capturedNames) {
  const trace = captured(name);
  const [platform, runtime] = RUNTIMES[name.split("-")[0]];

  test(`${name} is ${platform}, and the lite module says that it cannot read it`, () => {
    assert.equal(engine.parse(trace).platform, platform);
    assert.throws(
      () => lite.fingerprint(trace),
      (error) => error.message.includes(`${runtime} stack traces`),
    );
  });

  test(`${name} is the same with CRLF, indented, and among other lines`, () => {
    const before = WITHOUT_HEADING.includes(name) ? "" : "2026-03-01 10:00:00 INFO ready";
    assertTogether(
      trace,
      trace.replaceAll("\n", "\r\n"),
      trace.replace(/^/gm, "    "),
      text(before, trace.trimEnd(), "2026-03-01 10:00:02 INFO restarting"),
      text("", "", trace, "", "Process exited with status 1"),
    );
  });

  test(`${name} can be cut short anywhere`, () => {
    const step = Math.ceil(trace.length / 150);
    for (let cut = 1; cut < trace.length; cut += step) {
      assert.match(engine.fingerprint(`.\n${trace.slice(0, cut)}`).hash, /^[0-9a-f]{32}$/);
      assert.match(engine.fingerprint(`.\n${trace.slice(cut)}`).hash, /^[0-9a-f]{32}$/);
    }
  });
}

const DEEP = {
  python: (i) => `  File "a.py", line 1, in f${19999 - i}`,
  jvm: (i) => `\tat a.B.f${i}(B.java:1)`,
  go: (i) => `main.f${i}()\n\t/a.go:1 +0x1`,
  ruby: (i) => `a.rb:1:in 'f${i}'`,
  php: (i) => `#${i} /a.php(1): f${i}()`,
  dotnet: (i) => `   at A.B.f${i}()`,
  rust: (i) => `  ${i}: f${i}\n      at a.rs:1:1`,
  gdb: (i) => `#${i}  0x01 in f${i} ()`,
};

for (const [runtime, frame] of Object.entries(DEEP)) {
  test(`of 20,000 ${runtime} frames the innermost 1,000 are kept`, () => {
    const frames = framesOf(Array.from({ length: 20000 }, (_, i) => frame(i)).join("\n"));
    assert.equal(frames.length, 1000);
    assert.match(frames[0], /^f0\b/);
    assert.match(frames[999], /^f999\b/);
  });
}

test("of a very long chain the captured end is kept", () => {
  const link = "\nDuring handling of the above exception, another exception occurred:\n\n";
  const each = (_, i) =>
    `Traceback (most recent call last):\n  File "a.py", line 1, in f\nOSError: ${i}\n`;
  const exceptions = exceptionsOf(Array.from({ length: 500 }, each).join(link));
  assert.deepEqual([exceptions.length, exceptions[0].value], [128, "499"]);
});

for (const message of [
  "#1 priority (urgent) is the checkout",
  "#2 job (nightly) at 10:15",
  "at least one item (max. 5) is needed",
  "at example.com(primary)",
  'File "prices.csv", line 3',
  "goroutine 12 is leaking",
  "panic: button pressed in aisle 4",
  "thread 'pool-1' started",
  "calling Shop.Cart.Add(Int32 count)",
  "slow query from app/cart.rb at 12:in total (cached)",
  "  ↳ app/models/cart.rb:12:in `total'",
  "steps:\n   1: open the cart\n   2: pay",
  "lint failed\n  cart.go:12",
  "retrying\n   in 5.0s (attempt 2)",
]) {
  test(`${JSON.stringify(message)} is a message`, () => {
    assert.deepEqual(engine.parse(message).exceptions ?? [], []);
  });
}

test("a JavaScript error may quote another runtime's crash", () => {
  const error = text(
    "Error: child failed",
    "thread 'main' panicked at a.rs:1:1:",
    "    at run (/srv/job.js:3:9)",
  );
  assert.equal(engine.parse(error).platform, "node");
});

test("no line of the labelled logs is taken for a trace", needsSharedData, () => {
  const files = readdirSync(`${SHARED}data/messages`).filter((file) => file.includes(".jsonl"));
  const inputs = files.flatMap((file) => sharedRows(`messages/${file}`)).map(({ input }) => input);
  assert.ok(inputs.length > 0);
  assert.deepEqual(
    inputs.filter((input) => engine.parse(input).platform),
    [],
  );
});
