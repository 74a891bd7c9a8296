/**
 * @typedef {object} RuleLanguage
 * @property {string} name
 * @property {string} purpose
 * @property {string} placeholder
 * @property {{ name: string, text: string }[]} examples They are written for the first sample.
 */

/** @type {Record<import("../../worker/rules.js").Language, RuleLanguage>} */
export const LANGUAGES = {
  stackTraceRules: {
    name: "Stack trace",
    purpose: "Stack trace rules say which frames count. The syntax is Sentry's, one rule a line.",
    placeholder: "path:**/vendor/** -app -group",
    examples: [
      {
        name: "Ignore a function's callers",
        text: "# Whoever called it, this is one bug.\nfunction:getCurrentUser v-group",
      },
      {
        name: "Leave out a file",
        text: "# These frames only pass a call on.\npath:**/tasks.py -group",
      },
    ],
  },
  fingerprintRules: {
    name: "Fingerprint",
    purpose:
      "Fingerprint rules set an event's fingerprint. The syntax is Sentry's, one rule a line.",
    placeholder: "error.type:TimeoutError -> timeouts",
    examples: [
      {
        name: "Merge and name",
        text: 'error.type:KeyError function:tax_rate -> tax-rate title="No tax rate for a region"',
      },
      {
        name: "Split by message",
        text: 'error.value:"Payment for order*" -> {{ default }}, {{ error.value }}',
      },
    ],
  },
  rollbarRules: {
    name: "Rollbar",
    purpose: "Rollbar rules set an event's fingerprint. The syntax is Rollbar's, a JSON array.",
    placeholder: '[{ "condition": { "path": "…", "eq": "…" }, "fingerprint": "…" }]',
    examples: [
      {
        name: "Merge a class of errors",
        text: `[
  {
    "condition": { "path": "body.trace.exception.class", "eq": "TypeError" },
    "fingerprint": "type-errors",
    "title": "Every TypeError"
  }
]`,
      },
    ],
  },
};
