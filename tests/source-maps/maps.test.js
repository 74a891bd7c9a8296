import assert from "node:assert/strict";
import { test } from "node:test";
import { createFingerprinter } from "../../js/index.js";
import { createFingerprinter as createLite } from "../../js/lite.js";
import { SourceMaps } from "../../js/source-maps.js";
import { errorLike } from "../support/events.js";

const SCRIPT = "https://shop.test/v7/assets/main.js";
// The first line, from its first column on, comes from the start of the source's second line.
const MAP = {
  version: 3,
  sources: ["../src/pay.js"],
  sourcesContent: ["function charge() {\r\nfail();\r\n}"],
  names: [],
  mappings: "AACA",
};

const thrownAt = (script, position = "1:5") => errorLike("Error", "no", `t ${script} ${position}`);

async function frameWith(sourceMaps, error = thrownAt(SCRIPT)) {
  return (await createFingerprinter({ sourceMaps })).parse(error).exceptions[0].frames[0];
}

const only = (map, url = SCRIPT) => new SourceMaps().add(url, map);

test("a map may be text, guarded text, bytes or an object", async () => {
  const text = JSON.stringify(MAP);
  for (const map of [text, `)]}'\n${text}`, Buffer.from(`\uFEFF${text}`), MAP]) {
    const { function: name, path, contextLine } = await frameWith(only(map));
    assert.deepEqual(
      [name, path, contextLine],
      ["charge", "https://shop.test/v7/src/pay.js", "fail();"],
    );
  }
});

test("sources are found from sourceRoot and the script's place", async () => {
  for (const [change, expected] of [
    [{ sourceRoot: "app", sources: ["pay.js"] }, "https://shop.test/v7/assets/app/pay.js"],
    [{ sourceRoot: "/", sources: ["src/pay.js"] }, "https://shop.test/src/pay.js"],
    [{ sources: ["../../../../pay.js"] }, "https://shop.test/pay.js"],
    [{ sources: ["webpack://shop/./src/pay.js"] }, "webpack://shop/src/pay.js"],
  ]) {
    assert.equal((await frameWith(only({ ...MAP, ...change }))).path, expected);
  }
});

test("an indexed map is followed into its sections", async () => {
  const sections = [
    { offset: { line: 0, column: 0 }, map: MAP },
    { offset: { line: 0, column: 100 }, map: { ...MAP, sources: ["ship.js"] } },
  ];
  const maps = only({ version: 3, sections });
  assert.match((await frameWith(maps, thrownAt(SCRIPT, "1:100"))).path, /pay\.js$/);
  assert.match((await frameWith(maps, thrownAt(SCRIPT, "1:101"))).path, /ship\.js$/);
});

test("a script is found by its URL, without its query, or by its ending", async () => {
  for (const [added, seen, isFound] of [
    [SCRIPT, `${SCRIPT}?v=2#top`, true],
    [`${SCRIPT}?v=2`, `${SCRIPT}?v=2`, true],
    [`${SCRIPT}?v=2`, SCRIPT, true],
    [`${SCRIPT}?v=2`, `${SCRIPT}?v=3`, false],
    [new URL(SCRIPT), SCRIPT, true],
    ["assets/main.js", `${SCRIPT}?v=2`, true],
    ["/assets/main.js", "app:///assets/main.js", true],
    ["ain.js", SCRIPT, false],
    [SCRIPT, "https://other.test/v7/assets/main.js", false],
    ["/srv/my app/main.js", "file:///srv/my%20app/main.js", true],
    ["file:///C:/app/main.js", "C:\\app\\main.js", true],
  ]) {
    const frame = await frameWith(only(MAP, added), thrownAt(seen));
    assert.equal(frame.sourceMapped ?? false, isFound, `${added} for ${seen}`);
  }
});

test("packages and ignored sources are library code, whatever the SDK said of the bundle", async () => {
  const frames = [{ filename: SCRIPT, lineno: 1, colno: 5, in_app: true }];
  const event = { platform: "javascript", exception: [{ type: "Error", stacktrace: { frames } }] };
  for (const change of [{ sources: ["../node_modules/a/b.js"] }, { ignoreList: [0] }]) {
    assert.equal((await frameWith(only({ ...MAP, ...change }), event)).inApp, false);
  }
});

test("maps can be added, replaced and deleted after the engine was made", async () => {
  const sourceMaps = new SourceMaps();
  const engine = await createFingerprinter({ sourceMaps });
  const culprit = () => engine.fingerprint(thrownAt(SCRIPT)).culprit;
  assert.equal(culprit(), "t (main.js)");
  sourceMaps.add(SCRIPT, MAP);
  assert.equal(culprit(), "charge (pay.js)");
  sourceMaps.add(SCRIPT, { ...MAP, sources: ["größe.js"] });
  assert.equal(culprit(), "charge (größe.js)");
  assert.equal(sourceMaps.delete(SCRIPT), true);
  assert.equal(culprit(), "t (main.js)");
});

test("a missing or broken map leaves the frame as it was, and explain() says why", async () => {
  const plain = await createFingerprinter();
  for (const [sourceMaps, reason, position = "1:5"] of [
    [new SourceMaps(), /no source map/],
    [only("<html>404</html>"), /broken/],
    [only(undefined), /broken/],
    [only({ version: 3 }), /broken/],
    [only({ ...MAP, sources: 7 }), /broken/],
    [only({ ...MAP, mappings: "AKAA" }), /nothing for this position/],
    [only({ ...MAP, mappings: "A" }), /nothing for this position/],
    [only(MAP), /nothing for this position/, "9:5"],
    [only(MAP), /no column/, "1:0"],
  ]) {
    const error = thrownAt(SCRIPT, position);
    const engine = await createFingerprinter({ sourceMaps });
    const { hashes, sourceMaps: notes } = engine.explain(error);
    assert.deepEqual(hashes, plain.fingerprint(error).hashes);
    assert.deepEqual([notes.length, notes[0].script, notes[0].mapped], [1, SCRIPT, false]);
    assert.match(notes[0].reason, reason);
  }
});

test("a wrong use is refused by name", async () => {
  await assert.rejects(createFingerprinter({ sourceMaps: { [SCRIPT]: MAP } }), {
    code: "INVALID_OPTION",
    message: /must be a SourceMaps/,
  });
  await assert.rejects(createLite({ sourceMaps: only(MAP) }), {
    code: "UNSUPPORTED",
    message: /sourceMaps/,
  });
  assert.throws(() => only(MAP, null), { code: "INVALID_OPTION" });
});
