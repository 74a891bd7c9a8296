// Each fixture is one error, as its runtime printed it and as Sentry's SDK for that language sent it.
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { assertTogether } from "../support/grouping.js";

const FIXTURES = new URL("../fixtures/sdk-and-text/", import.meta.url);

for (const file of readdirSync(FIXTURES)) {
  test(`${file} has one hash as text and as an event`, () => {
    const { printed, event } = JSON.parse(readFileSync(new URL(file, FIXTURES), "utf8"));
    assertTogether(printed, event);
  });
}
