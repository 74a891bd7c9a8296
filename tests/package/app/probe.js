// What every environment computes. All must agree.

const STACK = [
  "TypeError: Cannot read properties of undefined (reading 'größe')",
  "    at totalOf (https://shop.test/assets/cart-B4x9QkLm.js:4:21)",
  "    at checkout (https://shop.test/assets/main.js:14:3)",
].join("\n");

const FRAMES = [{ function: "pay", filename: "/srv/shop/pay.js", lineno: 3 }];
const EVENT = {
  exception: { values: [{ type: "E", value: "🛒", stacktrace: { frames: FRAMES } }] },
};

function errorWithCause() {
  const cause = Object.assign(new RangeError("order 4411 has no items"), { stack: "" });
  return Object.assign(new Error("not placed", { cause }), {
    stack: "pay@https://a.test/a.js:9:1",
  });
}

export async function probe({ full, lite, issues }) {
  const inputs = [STACK, EVENT, errorWithCause(), "user 81723 is locked out"];
  const json = new TextEncoder().encode(JSON.stringify(EVENT));
  const hashesBy = (engine, list) => list.map((input) => engine.fingerprint(input).hash);
  const sampler = await lite.createSampler({ threshold: 1 });
  const store = await issues.createIssueStore();
  return {
    full: hashesBy(await full.createFingerprinter(), [...inputs, json]),
    lite: hashesBy(await lite.createFingerprinter(), inputs),
    sentry: hashesBy(await full.createFingerprinter({ algorithm: "sentry:2026" }), [json]),
    weights: [0, 1, 2, 3].map((now) => sampler.sample("hash", now).weight),
    isNew: [EVENT, json].map((input) => store.ingest(input).isNew),
  };
}
