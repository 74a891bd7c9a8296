import examples from "../../examples/errors/sample.jsonl?url";
import browsers from "./browsers.jsonl?url";
import callers from "./callers.jsonl?url";
import deployMaps from "./deploy-maps.jsonl?url";
import deploys from "./deploys.jsonl?url";

/**
 * @typedef {object} Sample
 * @property {string} name
 * @property {string} description
 * @property {string[]} files
 * @property {RegExp} [labels] Takes only the errors with such a label.
 * @property {string} [maps]
 * @property {number} [repeatTo] Repeats the errors, a few of them very often, up to so many events.
 */

/** @satisfies {Record<string, Sample>} */
export const SAMPLES = {
  shop: {
    name: "Online shop",
    description: "Real errors from a test shop's pages and services.",
    files: [examples, callers],
  },
  browsers: {
    name: "Browsers",
    description: "Real errors from one page in Chromium, Firefox and WebKit.",
    files: [examples, browsers],
    labels: /^js-browsers\//,
  },
  deploys: {
    name: "Minified deploys",
    description: "Real errors from minified builds of three releases, with no source maps.",
    files: [deploys],
  },
  mapped: {
    name: "Deploys with maps",
    description: "Real errors from minified builds of three releases, with their source maps.",
    files: [deploys],
    maps: deployMaps,
  },
  servers: {
    name: "Server languages",
    description: "Real errors from Node, Python, Java, Go, Ruby, PHP, C#, Rust and C++.",
    files: [examples],
    labels: /^(?!js-browsers\/|sentry-sdk\/)/,
  },
  flood: {
    name: "A flood",
    description: "The shop's real errors, repeated to simulate a very bad day.",
    files: [examples, callers],
    repeatTo: 100_000,
  },
};

/** @typedef {keyof typeof SAMPLES} SampleId */
