import assert from "node:assert/strict";
import { test } from "node:test";
import { createIssueStore } from "../../js/issues.js";
import { SourceMaps } from "../../js/source-maps.js";
import { errorLike } from "../support/events.js";
import { ALGORITHMS } from "../support/rules.js";

for (const algorithm of ALGORITHMS) {
  test(`a store under ${algorithm} follows Rollbar rules, also once it is reopened`, async () => {
    const condition = { path: "extra.host", regex_match: "^db-\\d+$" };
    const rollbarRules = [{ condition, fingerprint: "db é", title: "{{ extra.host }} is down" }];
    const options = { algorithm, rollbarRules, similarity: false };
    const event = (message, host) => ({ message, extra: { host } });
    const store = await createIssueStore(options);
    const { issueId } = store.ingest(event("refused", "db-1"));
    assert.equal(store.get(issueId).title, "db-1 is down");
    const reopened = await createIssueStore({ ...options, state: store.save() });
    assert.equal(reopened.ingest(event("timed out", "db-2")).issueId, issueId);
    assert.notEqual(reopened.ingest(event("timed out", "web-1")).issueId, issueId);
  });
}

test("a store resolves frames through source maps, also while it waits for an embedding", async () => {
  const map = {
    version: 3,
    sources: ["pay.js"],
    sourcesContent: ["function charge() {\nfail();\n}"],
    mappings: "AACA",
  };
  for (const embed of [undefined, async () => [1, 0]]) {
    const sourceMaps = new SourceMaps();
    const store = await createIssueStore({ sourceMaps, embed });
    const results = [];
    for (const script of ["https://shop.test/one.js", "https://shop.test/two.js"]) {
      sourceMaps.add(script, map);
      results.push(await store.ingest(errorLike("Error", "declined", `t ${script} 1:5`)));
    }
    assert.equal(results[1].hash, results[0].hash);
    assert.equal(store.get(results[0].issueId).culprit, "charge (pay.js)");
  }
});
