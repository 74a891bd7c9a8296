import assert from "node:assert/strict";
import { test } from "node:test";
import { createFingerprinter } from "../../js/index.js";
import { errorLike, frames, geckoStack, sentryException } from "../support/events.js";
import { assertApart, assertTogether, engine } from "../support/grouping.js";

const SITE = "https://shop.test/js";
const failing = (...specs) => errorLike("Error", "no rate", ...specs);
const inFile = (file) => failing(`rate ${file}`);
const gecko = (name, message, ...specs) => ({ name, message, stack: geckoStack(frames(...specs)) });

test("hosts, roots, versions, dates and build hashes in paths do not count", () => {
  assertTogether(
    ...[
      "https://shop.test/js/tax.js",
      "http://localhost:5173/src/tax.ts?t=1797750000",
      "https://cdn.test/v4.1.0/tax.min.js#top",
      "https://cdn.test/assets/tax-B7x-k2Qa.js",
      "https://cdn.test/assets/tax-CqTzVbNe.js",
      "https://cdn.test/assets/tax.Dm4_r9Lw.js",
      "https://cdn.test/static/js/tax.3fa9c01d.chunk.js",
      "https://cdn.test/_next/static/chunks/tax-1a2b3c4d5e6f7a8b.js",
      "https://cdn.test/tax-2.10.3.js",
      "/srv/app/releases/2026-03-11/tax.js",
      "file:///home/deploy/shop-9f3c2ab/src/tax.mjs",
      "C:\\inetpub\\shop\\Tax.js",
      "webpack://shop/./src/tax.js",
    ].map(inFile),
  );
  assertTogether(
    inFile("https://shop.test/products/red-shirt"),
    inFile("https://shop.test/cart?step=2"),
  );
});

test("generated files have no name", () => {
  assertTogether(inFile("VM12"), inFile("VM4410"));
  assertTogether(inFile("/tmp/tmpk3j_x9ab.js"), inFile("/tmp/tmpqwzr_abc.js"));
});

test("files that people named apart stay apart", () => {
  assertApart(
    ...[
      "/srv/src/user-settings.js",
      "/srv/src/user-profiles.js",
      "/srv/src/UserList.js",
      "/srv/src/CartList.js",
      "/srv/src/billing/index.js",
      "/srv/src/search/index.js",
      "/srv/app/api/cart/route.js",
      "/srv/app/api/user/route.js",
    ].map(inFile),
  );
});

test("each engine's name for a function meets the others", () => {
  const named = (name) => failing({ name, file: `${SITE}/cart.js`, line: 9, column: 3 });
  assertTogether(
    ...[
      "total",
      "Cart.total",
      "get total",
      "Object.total [as sum]",
      "new total",
      "setup/total",
      "total$1",
    ].map(named),
  );
  assertTogether(
    ...[
      "",
      "Object.<anonymous>",
      "total/amounts<",
      "global code",
      "Timeout._onTimeout",
      "button.onclick",
    ].map(named),
  );
  assertApart(named("total"), named("subtotal"), named(""), named("go"), named("at"));
});

test("a shared helper does not join its callers, but far callers do not split a bug", () => {
  const via = (...callers) =>
    failing(
      `check ${SITE}/util.js`,
      `money ${SITE}/util.js`,
      ...callers.map((name) => `${name} ${SITE}/page.js`),
    );
  assertApart(via("receipt", "open"), via("badge", "open"));
  assertTogether(via("receipt", "open"), via("receipt", "reload", "boot"));
});

test("without a message, far callers and the library function that was called count", () => {
  const trace = (heading, thrower, farCaller) => {
    const calls = [
      thrower,
      ...["take", "fill", "pack", "ship", farCaller].map((name) => `shop.Orders.${name}`),
    ];
    return [heading, ...calls.map((call) => `\tat ${call}(Source.java:9)`)].join("\n");
  };
  const [bare, worded] = [
    "java.util.NoSuchElementException",
    "java.util.NoSuchElementException: no bin",
  ];
  assertApart(
    trace(bare, "java.util.Optional.get", "web"),
    trace(bare, "java.util.Optional.get", "cron"),
    trace(bare, "java.util.TreeMap.firstKey", "web"),
  );
  assertTogether(
    trace(worded, "java.util.Optional.get", "web"),
    trace(worded, "java.util.Optional.get", "cron"),
  );
});

test("callers across an await count on a server, and not in a browser", () => {
  const awaited = (folder, caller) =>
    failing(`load ${folder}/api.js`, {
      name: `async ${caller}`,
      file: `${folder}/page.js`,
      line: 4,
      column: 1,
    });
  assertTogether(
    awaited(SITE, "open"),
    gecko("Error", "no rate", `load ${SITE}/api.js`),
    gecko("Error", "no rate", `load ${SITE}/api.js`, `async*open ${SITE}/page.js`),
  );
  assertApart(awaited("/srv", "open"), awaited("/srv", "close"));
});

test("frames deeper than V8 records do not count", () => {
  const library = Array.from(
    { length: 12 },
    (_, i) => `step${"abcdefghijkl"[i]} ${SITE}/node_modules/ui/ui.js`,
  );
  const inner = `draw ${SITE}/chart.js`;
  assertTogether(
    failing(inner, ...library.slice(0, 9)),
    gecko("Error", "no rate", inner, ...library, `boot ${SITE}/main.js`),
  );
});

test("an error's constructors do not count, named or minified", () => {
  const site = [`check ${SITE}/form.js`, `submit ${SITE}/form.js`];
  assertTogether(
    errorLike("FormError", "no name", ...site),
    gecko(
      "FormError",
      "no name",
      `AppError ${SITE}/errors.js`,
      `FormError ${SITE}/errors.js`,
      ...site,
    ),
  );
  const minified = [`r ${SITE}/form-BfBjnYVb.js 1:124`, `c ${SITE}/form-BfBjnYVb.js 1:224`];
  assertTogether(
    errorLike("FormError", "no name", ...minified),
    gecko("FormError", "no name", `$ ${SITE}/errors-DMUqLbC3.js 1:17`, ...minified),
  );
});

test("minified names do not count, while the names that survive do", () => {
  const build = (type, name, method, hash) =>
    errorLike(
      type,
      "no rate",
      `${name} ${SITE}/index-${hash}.js 1:900`,
      `${name}.${method} ${SITE}/index-${hash}.js 1:4100`,
    );
  assertTogether(build("w", "v", "render", "DMUqLbC3"), build("Xe", "nIe", "render", "ki8iK3ZS"));
  assertApart(build("w", "v", "render", "DMUqLbC3"), build("w", "v", "submit", "DMUqLbC3"));
});

test("with nothing else to go by, minified callers of a shared helper stay apart", () => {
  const parsing = (caller) =>
    errorLike(
      "SyntaxError",
      "Unexpected end of JSON input",
      `s ${SITE}/chunk-YWU37YPE.js 1:300`,
      `${caller} ${SITE}/account-G2QJ5LU4.js 1:250`,
    );
  assertApart(parsing("a"), parsing("u"));
  assertTogether(parsing("a"), parsing("Module.a"));
  const inOneChunk = (caller) =>
    errorLike(
      "RangeError",
      "Invalid time value",
      ...["s", caller].map((name, i) => `${name} ${SITE}/417.3fa9c01d.js 1:${300 + i}`),
    );
  assertApart(inOneChunk("a"), inOneChunk("u"));
});

test("the depth of recursion does not count, in cycles too", () => {
  const cycle = ["visit /srv/tree.js", "visitChildren /srv/tree.js"];
  const atDepth = (depth) =>
    failing("leaf /srv/tree.js", ...Array(depth).fill(cycle).flat(), "draw /srv/page.js");
  assertTogether(atDepth(2), atDepth(3), atDepth(40));
  assert.equal(engine.fingerprint(atDepth(1)).hashes[1], engine.fingerprint(atDepth(3)).hashes[1]);
});

test("an overflow is known by its cycle, wherever in it the room ran out", () => {
  const overflow = (...names) =>
    errorLike(
      "RangeError",
      "Maximum call stack size exceeded",
      ...names.map((name) => `${name} ${SITE}/menu.js`),
    );
  const inFirefox = gecko(
    "InternalError",
    "too much recursion",
    ...Array(60)
      .fill([`open ${SITE}/menu.js`, `expand ${SITE}/menu.js`])
      .flat(),
  );
  assertTogether(
    overflow("open", "expand", "open", "expand"),
    overflow("label", "expand", "open", "expand", "open"),
    inFirefox,
  );
  assertApart(
    overflow("open", "expand", "open", "expand"),
    overflow("open", "focus", "open", "focus"),
  );
});

function sentryEvent(...stack) {
  return { platform: "node", exception: [sentryException("Error", "no rate", stack)] };
}
const frame = (name, rest) => ({ name, file: `/srv/${name}.js`, line: 3, column: 1, ...rest });

test("the SDK's in_app is respected, unless it is plainly wrong", () => {
  const rate = frame("rate", { in_app: true });
  const dependency = frame("query", { file: "/srv/node_modules/db/query.js", in_app: true });
  assertTogether(
    sentryEvent(rate),
    sentryEvent(frame("helper", { in_app: false }), rate),
    sentryEvent(dependency, rate),
  );
  const [, parsed] = engine.parse(sentryEvent(dependency, rate)).exceptions[0].frames;
  assert.deepEqual([parsed.inApp, parsed.originalInApp], [false, true]);
});

test("the second hash survives frames changing between application and library", () => {
  const marked = (first, second) =>
    engine.fingerprint(
      sentryEvent(frame("rate", { in_app: first }), frame("total", { in_app: second })),
    ).hashes;
  assert.notEqual(marked(true, true)[0], marked(false, true)[0]);
  assert.equal(marked(true, true)[1], marked(false, true)[1]);
  assert.equal(marked(true, true)[1], marked(false, false)[1]);
});

test("hidden frames are skipped", () => {
  const hiding = (marker) =>
    sentryEvent(frame("wrapper", { vars: { __traceback_hide__: marker } }), frame("rate"));
  assertTogether(sentryEvent(frame("rate")), hiding(true), hiding("True"));
  assertApart(sentryEvent(frame("rate")), hiding("False"));
});

test("runtime and SDK frames come and go", () => {
  const own = ["rate /srv/tax.js", "total /srv/cart.js"];
  const noisy = failing(
    own[0],
    "process.processTicksAndRejections node:internal/process/task_queues",
    "sentryWrapped /srv/bundle.js",
    own[1],
  );
  assert.deepEqual(engine.fingerprint(noisy).hashes, engine.fingerprint(failing(...own)).hashes);
});

test("root marks what is outside it as library, and makes folders count", async () => {
  const rooted = async (root, ...specs) =>
    (await createFingerprinter({ root })).fingerprint(failing(...specs)).hash;
  const expected = await rooted("/srv/a", "rate /srv/a/tax/calc.js");
  assert.equal(
    await rooted("/opt/b/", "shim /opt/agent/shim.js", "rate /opt/b/tax/calc.js"),
    expected,
  );
  assert.notEqual(await rooted("/srv/a", "rate /srv/a/fees/calc.js"), expected);
});
