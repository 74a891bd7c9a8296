import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { createIssueStore } from "../../js/issues.js";
import { bug, nativeCrash, sentryEvent, trace, word } from "./events.js";

const HEADING = "RangeError: the basket has more lines than the order allows";
const CALLERS = ["priceBasket", "checkout", "handleOrder", "dispatch", "serve"];
const ORIGINAL = trace(HEADING, ["addLine cart.js:40", ...CALLERS]);
const WRAPPED = trace(HEADING, ["addLine cart.js:40", "withRetry", ...CALLERS]);

/** The result of the last input. */
async function lastOf(inputs, options) {
  const store = await createIssueStore(options);
  return inputs.map((input) => store.ingest(input)).at(-1);
}

async function issueCount(lines) {
  const store = await createIssueStore();
  for (const line of lines) store.ingest(line);
  return store.count();
}

describe("similar stacks", () => {
  const edits = {
    "a wrapper put in between": WRAPPED,
    "a renamed function": trace(HEADING, ["appendLine cart.js:40", ...CALLERS]),
    "a moved file": trace(HEADING, ["addLine basket/lines.js:40", ...CALLERS]),
  };
  for (const [edit, input] of Object.entries(edits)) {
    for (const algorithm of ["faultprint:1", "sentry:2026"]) {
      test(`join across ${edit}, under ${algorithm}`, async () => {
        const store = await createIssueStore({ algorithm });
        const first = store.ingest(ORIGINAL);
        const { issueId, matchedBy, match, hash, refusal } = store.ingest(input);
        assert.deepEqual([issueId, matchedBy, refusal], [1, "similarity", undefined]);
        assert.deepEqual([match.hash, match.model], [first.hash, "stacks:1"]);
        assert.ok(match.distance > 0 && match.distance < 0.19);
        const details = store.get(1).hashDetails.find((entry) => entry.hash === hash);
        assert.deepEqual([details.origin, details.match], ["similarity", match]);
        assert.equal(store.ingest(input).matchedBy, "hash");
      });
    }
  }

  const refusals = [
    ["another type", WRAPPED.replace("RangeError", "TypeError"), "different-type"],
    ["another message", ORIGINAL.replace("has more lines", "is older"), "different-message"],
    ["another caller", ORIGINAL.replaceAll("priceBasket", "importCsv"), "different-frames"],
    ["another caller's caller", ORIGINAL.replaceAll("checkout", "preview"), "different-frames"],
    ["another function", trace(HEADING, ["setLine cart.js:60", ...CALLERS]), "different-frames"],
    ["a namesake", trace(HEADING, ["addLine invoice.js:9", ...CALLERS]), "different-frames"],
    ["nothing in common", bug("ship"), "no-candidate"],
  ];
  for (const [difference, input, reason] of refusals) {
    test(`stay apart for ${difference}`, async () => {
      const { isNew, refusal } = await lastOf([ORIGINAL, input]);
      assert.deepEqual({ isNew, refusal }, { isNew: true, refusal: reason });
    });
  }

  test("stay apart if they are short, or have no message to confirm it", async () => {
    const short = [
      ["addLine", "main"],
      ["addLine", "withRetry", "main"],
    ];
    const { refusal } = await lastOf(short.map((frames) => trace(HEADING, frames)));
    assert.equal(refusal, "too-little-evidence");
    const bare = [ORIGINAL, WRAPPED].map((input) => input.replace(HEADING, "RangeError"));
    assert.equal((await lastOf(bare)).refusal, "different-frames");
  });

  test("keep apart status codes and properties in one function, however many", async () => {
    const inOneFunction = (messages) => messages.map((text) => trace(`Error: ${text}`, CALLERS));
    const codes = [400, 403, 404, 429, 500, 503].map(
      (code) => `request failed with status ${code}`,
    );
    assert.equal(await issueCount(inOneFunction(codes)), 6);
    const names = ["sku", "vat", "iban", "bic", "locale", "tier"];
    const reads = names.map((name) => `Cannot read properties of undefined (reading '${name}')`);
    assert.equal(await issueCount(inOneFunction(reads)), 6);
  });

  test("join native stacks that lost frames, but not a helper's two callers", async () => {
    const outer = ["render_page", "paint_view", "run_frame", "event_loop"];
    const whole = nativeCrash(["blend_row", "fill_span", "draw_glyph", ...outer]);
    const inlined = nativeCrash(["blend_row", "draw_glyph", ...outer]);
    assert.equal((await lastOf([whole, inlined])).matchedBy, "similarity");
    const other = nativeCrash(["blend_row", "scale_icon", "draw_glyph", ...outer]);
    assert.equal((await lastOf([whole, other])).refusal, "different-frames");
  });

  test("weigh a frame less the more issues have it", async () => {
    const loop = ["emit_signal", "dispatch_source", "event_loop"];
    const pair = [nativeCrash(loop), nativeCrash(["save_file", ...loop])];
    assert.equal((await lastOf(pair)).matchedBy, "similarity");
    const others = Array.from({ length: 40 }, (_, i) =>
      nativeCrash([`a_${word(i)}`, `b_${word(i)}`, `c_${word(i)}`, ...loop]),
    );
    assert.equal((await lastOf([...others, ...pair])).refusal, "too-distant");
  });

  test("are found among thousands of issues that share a frame", async () => {
    const crowd = Array.from({ length: 3000 }, (_, i) =>
      trace(HEADING, ["addLine cart.js:40", `caller${word(i)}`]),
    );
    assert.equal((await lastOf([ORIGINAL, ...crowd, WRAPPED])).issueId, 1);
  });

  test("say why an event is not eligible", async () => {
    const elixir = { ...sentryEvent("pay"), platform: "elixir" };
    elixir.exception.values[0].stacktrace.frames[0].filename = "lib/pay.ex";
    for (const [input, reason, options] of [
      [WRAPPED, "disabled", { similarity: false }],
      [sentryEvent("pay", { fingerprint: ["{{ default }}", "eu"] }), "custom-fingerprint"],
      [WRAPPED, "custom-fingerprint", { fingerprintRules: "function:withRetry -> retries" }],
      [elixir, "unsupported-platform"],
      [{ exception: { values: [{ type: "Abort" }] } }, "no-stack"],
      [WRAPPED.replace("allows", `allows\n${" ".repeat(1_100_000)}.`), "too-large"],
    ]) {
      const { isNew, refusal } = await lastOf([ORIGINAL, input], options);
      assert.deepEqual({ isNew, refusal }, { isNew: true, refusal: reason });
    }
  });

  test("do not undo a split", async () => {
    const store = await createIssueStore();
    store.ingest(ORIGINAL);
    const part = store.split(1, [store.ingest(WRAPPED).hash]);
    assert.deepEqual([store.ingest(WRAPPED).issueId, store.ingest(ORIGINAL).issueId], [part, 1]);
  });
});

describe("learned templates", () => {
  const quota = (name) => `mailbox quota reached for ${name} on the archive`;

  test("need four lines, and then merge the issues that the first three opened", async () => {
    const store = await createIssueStore();
    const results = ["ingrid", "kofi", "mei", "noor", "support"].map((name) =>
      store.ingest(quota(name)),
    );
    assert.deepEqual(
      results.map(({ issueId, isNew, absorbed }) => [issueId, isNew, absorbed?.toSorted()]),
      [
        [1, true, undefined],
        [2, true, undefined],
        [3, true, undefined],
        [1, false, [2, 3]],
        [1, false, undefined],
      ],
    );
    assert.equal(results[1].refusal, "too-little-evidence");
    assert.equal(results[3].match.model, "templates:1");
    assert.deepEqual([store.count(), store.get(2).id, store.get(1).count], [1, 1, 5]);
    const moved = store.get(1).hashDetails.find(({ hash }) => hash === results[1].hash);
    assert.deepEqual([moved.movedBy, moved.match.hash], ["similarity", results[3].hash]);
  });

  const learned = {
    "two names": (a, b) => `shared folder of ${a} was offered to ${b} today`,
    "a value": (a) => `cache evicted entry region=${a} reason=age`,
    "a word in a sentence": (a) => `the nightly ${a} backup took too long`,
    "a qualified name": (a) => `plugin host dropped org.${a}.core without notice`,
    "an exception's message": (a) => trace(`Error: nobody told ${a} about the change`, CALLERS),
  };
  const names = ["ingrid", "kofi", "mei", "tomas", "noor", "ravi", "zoe", "lars"];
  for (const [variable, line] of Object.entries(learned)) {
    test(`learn ${variable}`, async () => {
      assert.equal(await issueCount(names.map((name, i) => line(name, names.at(i - 3)))), 1);
    });
  }

  test("take a word for data where another line has data", async () => {
    assert.equal(await issueCount([quota("4711"), quota("ingrid")]), 1);
    const packages = ["libfoo2~1.4~x64", "Spell-Checker~2.0~neutral", "FontPack~3~any"];
    assert.equal(await issueCount(packages.map((name) => `checked ${name} for new updates`)), 1);
  });

  for (const words of [
    ["accepted", "refused"],
    ["accepted", "refused", "dropped", "closed", "aborted"],
    ["up", "down", "idle", "busy", "full"],
    ["ECONNRESET", "ETIMEDOUT", "EPIPE", "EHOSTUNREACH", "ENOTFOUND"],
    // No list has these.
    ["clockwise", "widdershins"],
    ["mild", "moderate", "severe"],
  ]) {
    test(`never join ${words.join(", ")}`, async () => {
      for (const line of [
        (w) => `the link to the depot is ${w} now`,
        (w) => `depot link is: ${w}`,
      ]) {
        assert.equal(await issueCount(words.map(line)), words.length);
      }
    });
  }

  test("do not let a learned variable swallow an outcome or a longer sentence", async () => {
    const others = ["disabled", "invalid user kofi", "kofi and the whole team"];
    assert.equal(await issueCount([...names, ...others].map(quota)), 1 + others.length);
  });

  test("leave alone a logger's own format strings", async () => {
    const events = names.map((name) => ({
      logentry: { message: `${quota(name)} %s`, params: [1] },
    }));
    assert.equal(await issueCount(events), names.length);
  });

  test("leave alone an issue that a user has split off, resolved or ignored", async () => {
    const store = await createIssueStore();
    const [, { hash }] = names.slice(0, 4).map((name) => store.ingest(quota(name)));
    const part = store.split(1, [hash]);
    for (const name of names) store.ingest(quota(name));
    assert.deepEqual([store.issueIdOf(hash), store.get(part).count, store.count()], [part, 2, 2]);

    const other = await createIssueStore();
    other.ingest(quota("ingrid"));
    other.ignore(other.ingest(quota("kofi")).issueId);
    other.ingest(quota("mei"));
    assert.deepEqual(other.ingest(quota("noor")).absorbed, [3]);
    assert.equal(other.get(2).status, "ignored");
  });
});

describe("clusters", () => {
  async function clustersOf(inputs, options) {
    const store = await createIssueStore(options);
    for (const input of inputs) store.ingest(input);
    const issues = store.list();
    const clusters = store.clusters();
    assert.deepEqual(store.list(), issues);
    return clusters.map(({ id, ...cluster }) => {
      assert.match(id, /^[0-9a-f]{16}$/);
      return cluster;
    });
  }
  const through = (callers, heading, ...inner) =>
    callers.map((caller) => trace(heading, [...inner, caller, "main"]));

  for (const options of [{}, { similarity: false }, { algorithm: "sentry:2026" }]) {
    test(`name a broken function, with ${JSON.stringify(options)}`, async () => {
      const broken = through(["cart", "quote", "cart", "refund"], HEADING, "taxRate tax.js:3");
      assert.deepEqual(await clustersOf([bug("ship"), ...broken], options), [
        { title: "taxRate (tax.js)", function: "taxRate", issueIds: [2, 3, 4], count: 4 },
      ]);
    });
  }

  test("hold whatever value the message names", async () => {
    const inputs = ["EUR", "GBP", "yen"].flatMap((currency, i) =>
      through([`caller${word(i)}`], `RangeError: no rate loaded for ${currency}`, "taxRate"),
    );
    assert.deepEqual((await clustersOf(inputs))[0].issueIds, [1, 2, 3]);
  });

  test("name the function of the root cause", async () => {
    const wrapped = ["cart", "quote"].map((caller) => ({
      name: "Error",
      message: `${caller} failed`,
      stack: trace(`Error: ${caller} failed`, [caller]),
      cause: {
        name: "RangeError",
        message: "no rate",
        stack: trace("RangeError: no rate", ["taxRate", caller]),
      },
    }));
    assert.equal((await clustersOf(wrapped))[0].function, "taxRate");
  });

  test("are not made by a library's function, an assertion helper, or one caller", async () => {
    const library = through(["cart", "quote"], HEADING, "parse ../node_modules/yaml/parse.js:9");
    const asserted = ["the cart is empty", "the quote has expired"].map((message, i) =>
      trace(`Error: ${message}`, ["invariant", `caller${word(i)}`]),
    );
    const oneCaller = ["sku", "vat"].map((name) =>
      trace(`TypeError: Cannot read properties of null (reading '${name}')`, ["label", "print"]),
    );
    assert.deepEqual(await clustersOf([...library, ...asserted, ...oneCaller]), []);
  });
});
