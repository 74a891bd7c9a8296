#!/usr/bin/env node
import { readFileSync } from "node:fs";
import { FaultprintError } from "../errors.js";
import { parseArguments } from "./arguments.js";
import { COMMANDS } from "./commands.js";
import { CliError, EXIT } from "./failure.js";
import { commandHelp, generalHelp } from "./help.js";
import { Terminal } from "./terminal.js";

function version() {
  return JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8")).version;
}

/**
 * @param {string[]} words
 * @param {Terminal} terminal
 */
async function run(words, terminal) {
  const { name, flags, operands } = parseArguments(words);
  if (flags.version) return terminal.print([version()]);
  if (flags.help) return terminal.print(name ? commandHelp(name) : generalHelp());
  if (!name) throw new CliError("give a command", ["", ...generalHelp()]);
  const command = await COMMANDS[name].load();
  await command({ flags, operands, terminal });
}

const terminal = new Terminal();
try {
  await run(process.argv.slice(2), terminal);
} catch (error) {
  if (!(error instanceof CliError || error instanceof FaultprintError)) throw error;
  terminal.warn(
    `faultprint: ${error.message}`,
    ...(error instanceof CliError ? error.details : []),
  );
  process.exitCode = EXIT.failure;
}
