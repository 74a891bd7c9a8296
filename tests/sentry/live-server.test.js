import { test } from "node:test";
import { stackEvent, versions } from "../support/sentry.js";

const { both } = await versions({ serverJavaScript: true });
const { both: fixtures } = await versions({ serverJavaScript: false });

const MD5 = "0123456789abcdef0123456789ABCDEF";

test("a script's URL gives its module", () => {
  const modules = {
    "https://cdn.test/Static/JS/v3.0.1/store/cart.9be04a1c.min.js?x=1#y": "store/cart",
    "https://cdn.test/_next/.hidden/~me/12/abcdef1/pages/home-00ff00ff.js": "pages/home",
    "https://cdn.test/assets/js/app.js": "assets/js/app",
    "https://cdn.test/js/app-abcdef.js": "app-abcdef",
    "https://cdn.test/v1./a%20b.js": "v1./a%20b",
    [`https://cdn.test/assets/${MD5}-x/js/app-1234567.js`]: "js/app-1234567",
    "https://cdn.test/js/": "<unknown module>",
    "https://cdn.test/lib.d/.config": "lib.d/.config",
    "webpack:///./src/index.tsx": "src/index",
    "app:///main.jsbundle": "main",
  };
  for (const [url, module] of Object.entries(modules)) {
    const event = stackEvent("javascript", { abs_path: url, function: "f" });
    both.hashes({ ...event, fingerprint: ["{{ module }}"] }, module);
  }
});

test("the module replaces nothing, and is given only to JavaScript", () => {
  const frame = { abs_path: "https://cdn.test/cart.js", function: "f" };
  both.hashes(stackEvent("javascript", frame), "cartf");
  both.hashes(stackEvent("javascript", { ...frame, module: "own" }), "ownf");
  both.hashes(stackEvent("javascript", { ...frame, platform: "native" }), "f");
  both.hashes(stackEvent("python", { ...frame, platform: "javascript" }), "f");
  fixtures.hashes(stackEvent("javascript", frame), "f");
});

test("the runtime's frames leave the application if a script's frame has a line", () => {
  const event = (platform, runtimePath, lineno) =>
    stackEvent(
      platform,
      { module: "r", abs_path: runtimePath, lineno: 1, function: "f", in_app: true },
      { module: "s", abs_path: "/srv/a.js", lineno, function: "g", in_app: true },
    );
  both.hashes(event("node", "node:events", 5), "sg", "rfsg");
  both.hashes(event("javascript", "native", 5), "sg", "rfsg");
  both.hashes(event("node", "node:events", undefined), "rfsg");
  both.hashes(event("javascript", "node:events", 5), "rfsg");
  for (const path of ["C:\\a.js", "app:///a.js", "webpack:///a.js"]) {
    both.hashes(event("node", path, 5), "rfsg");
  }
  fixtures.hashes(event("node", "node:events", 5), "rfsg");
});

test("some fields are copied into the tags", () => {
  const event = {
    transaction: "/cart",
    environment: "prod",
    tags: { environment: "stale" },
    fingerprint: ["{{ tags.transaction }}", "{{ tags.environment }}", "{{ tags.level }}"],
  };
  both.hashes(event, "/cartproderror");
  fixtures.hashes(event, "<no-value-for-tag-transaction>stale<no-value-for-tag-level>");
});
