import { CliError, EXIT } from "./failure.js";
import { displayName, inputPaths } from "./files.js";
import { RULE_FLAGS } from "./options.js";
import { checkRuleText, readRuleFile } from "./rule-files.js";
import { plural, printable } from "./text.js";

/** @import { Invocation } from "./commands.js" */

const RULE_NAMES = /** @type {Record<string, string>} */ ({
  stackTraceRules: "stack trace rule",
  fingerprintRules: "fingerprint rule",
  rollbarRules: "Rollbar rule",
});

/** @param {string} text */
const ruleLines = (text) => text.split("\n").filter((line) => !/^\s*(?:#|$)/.test(line));

/** @param {string} text */
function languageOf(text) {
  // A stack trace rule may start with a bracket too, but a matcher follows it.
  if (/^\s*(?:\{|\[\s*(?:[{\]"]|$))/.test(text)) return "rollbarRules";
  const lines = ruleLines(text);
  const withAction = lines.filter((line) => /\s[v^]?[+-](?:app|group)\b|\s[\w-]+=[^"]/.test(line));
  const withArrow = lines.filter((line) => line.includes("->"));
  return withArrow.length > withAction.length ? "fingerprintRules" : "stackTraceRules";
}

/**
 * @param {string} text Valid rules.
 * @param {string} option
 */
function countRules(text, option) {
  if (option !== "rollbarRules") return ruleLines(text).length;
  return text.trim() === "" ? 0 : [JSON.parse(text)].flat().length;
}

/** @param {Invocation} invocation */
export async function checkRules({ flags, operands, terminal }) {
  /** @type {{ path: string, option?: string }[]} */
  const files = Object.entries(RULE_FLAGS)
    .filter(([name]) => flags[name] !== undefined)
    .map(([name, { option }]) => ({ path: String(flags[name]), option }));
  const others = files.length > 0 ? operands : inputPaths(operands);
  files.push(...others.map((path) => ({ path })));

  for (const { path, option: given } of files) {
    try {
      const text = await readRuleFile(path, terminal);
      const option = given ?? languageOf(text);
      await checkRuleText(text, option, path);
      const rules = plural(countRules(text, option), RULE_NAMES[option]);
      await terminal.print([`${printable(displayName(path))}: ${rules}, no mistakes`]);
    } catch (error) {
      if (!(error instanceof CliError)) throw error;
      terminal.warn(error.message, ...error.details);
      process.exitCode = EXIT.badInput;
    }
  }
}
