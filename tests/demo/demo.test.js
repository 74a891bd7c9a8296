// The suites share one build and one browser, so this is the only file that the runner starts.
import { after, before, describe } from "node:test";
import { accessibility } from "./accessibility.js";
import { algorithms } from "./algorithms.js";
import { flood } from "./flood.js";
import { startDemo, stopDemo } from "./harness.js";
import { issues } from "./issues.js";
import { ownData } from "./own-data.js";
import { rules } from "./rules.js";
import { scale } from "./scale.js";
import { serving } from "./serving.js";
import { why } from "./why.js";

describe("the web demo", () => {
  before(startDemo);
  after(stopDemo);
  describe("issues", issues);
  describe("why", why);
  describe("algorithms", algorithms);
  describe("rules", rules);
  describe("flood", flood);
  describe("own data", ownData);
  describe("100,000 events", scale);
  describe("accessibility", accessibility);
  describe("serving", serving);
});
