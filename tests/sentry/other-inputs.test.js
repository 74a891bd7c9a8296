import assert from "node:assert/strict";
import { dirname } from "node:path";
import { test } from "node:test";
import { defaultStackParser } from "@sentry/node";
import { errorLike, everyCarrier, frames } from "../support/events.js";
import { exception, exceptionEvent, versions } from "../support/sentry.js";

// The SDK names modules from the directory of the main script.
const ROOT = dirname(process.argv[1]);
const { v24, v26, both } = await versions({ serverJavaScript: true, root: ROOT });

test("a browser's error hashes the same in every carrier", () => {
  const stack = frames(
    "Cart.sum https://shop.test/js/cart.js",
    "- https://shop.test/js/page.js",
    "emit https://unpkg.com/bus/index.js",
  );
  const carriers = everyCarrier([{ type: "TypeError", message: "no lines", stack }]);
  for (const [name, input] of Object.entries(carriers)) {
    // Sentry's own events say for themselves which frames are the application's.
    if (name.startsWith("sentry")) continue;
    v26.hashes(input, "TypeErrorpagecartsum", "TypeErrorbus/indexemitpagecartsum");
  }
});

test("V8's async marker stays in a browser frame's name", () => {
  const stack =
    "Error: x\n    at pay (https://a.test/a.js:1:1)\n    at async buy (https://a.test/a.js:2:1)";
  v26.hashes(stack, "Erroraasync buyapay");
});

test("a Node error hashes as the event that Sentry's SDK makes of it, less source lines", () => {
  const error = errorLike(
    "RangeError",
    "too many",
    `Cart.add ${ROOT}/lib/cart/lines.js`,
    `Object.<anonymous> file://${ROOT}/main.mjs`,
    `- ${ROOT}/view.ts`,
    "helper /opt/tools/helper.cjs",
    `Layer.handle ${ROOT}/node_modules/express/lib/router/layer.js`,
    "Module._compile node:internal/modules/cjs/loader",
  );
  const sent = exception(error.name, error.message, defaultStackParser(error.stack));
  const event = { platform: "node", ...exceptionEvent(sent) };
  for (const { engine } of [v24, v26]) {
    assert.equal(engine.fingerprint(event).hashes.length, 2);
    assert.deepEqual(engine.fingerprint(error).hashes, engine.fingerprint(event).hashes);
  }
});

test("causes and the members of an AggregateError are numbered as the SDK numbers them", () => {
  const bare = (error) => Object.assign(error, { stack: "" });
  const cause = bare(new RangeError("inner"));
  both.hashes(bare(new Error("outer", { cause })), "ErrorouterRangeErrorinner");
  const members = [cause, bare(new TypeError("other"))];
  both.hashes(
    bare(new AggregateError(members, "all")),
    "TypeErrorotherRangeErrorinnerAggregateErrorall",
  );
});

test("other runtimes' traces have an application hash without their libraries", () => {
  const trace = [
    "Traceback (most recent call last):",
    '  File "/env/site-packages/web/app.py", line 9, in serve',
    "    view()",
    '  File "/srv/shop/cart.py", line 4, in view',
    "    lines[0]",
    "IndexError: list index out of range",
  ].join("\n");
  v26.hashes(
    trace,
    "IndexErrorcart.pyviewlines[0]",
    "IndexErrorapp.pyserveview()cart.pyviewlines[0]",
  );
});

test("plain text is a message, and another thrown value an exception", () => {
  both.hashes("gave up after 3 tries", "gave up after <int> tries");
  both.hashes({ code: "EPIPE" }, "Thrown value{ code=EPIPE }");
});
