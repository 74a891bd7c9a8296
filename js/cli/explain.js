import { createFingerprinter } from "../index.js";
import { forEachEvent } from "./events.js";
import { explanationLines } from "./explanation.js";
import { engineOptions } from "./options.js";
import { placeOf } from "./terminal.js";
import { printableJson } from "./text.js";

/** @param {import("./commands.js").Invocation} invocation */
export async function explain(invocation) {
  const { flags, terminal } = invocation;
  const engine = await createFingerprinter(await engineOptions(flags, terminal));
  let isFirst = true;
  await forEachEvent(invocation, ({ input, line }, file) => {
    const explanation = engine.explain(input);
    if (flags.json) return terminal.queue(printableJson(explanation));
    if (!isFirst) terminal.queue("");
    isFirst = false;
    terminal.queue(explanationLines(explanation, placeOf(file, line), terminal).join("\n"));
  });
}
