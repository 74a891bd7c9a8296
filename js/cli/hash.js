import { createFingerprinter } from "../index.js";
import { forEachEvent } from "./events.js";
import { engineOptions } from "./options.js";
import { placeOf } from "./terminal.js";
import { printable, printableJson } from "./text.js";

/** @param {import("./commands.js").Invocation} invocation */
export async function hash(invocation) {
  const { flags, terminal } = invocation;
  const engine = await createFingerprinter(await engineOptions(flags, terminal));
  await forEachEvent(invocation, ({ input, line }, file) => {
    const result = engine.fingerprint(input);
    if (flags.json) {
      terminal.queue(printableJson(flags.locations ? { ...result, file, line } : result));
    } else {
      const place = flags.locations ? `${printable(placeOf(file, line))}\t` : "";
      terminal.queue(`${printable(result.hash)}\t${place}${printable(result.title)}`);
    }
  });
}
