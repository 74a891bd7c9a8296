// Small sets of errors whose groups are known.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../scripts/lib/run.js";

export function linesOf(path) {
  const text = readFileSync(join(ROOT, path), "utf8");
  return text
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
}

/** A V8 error. A call is "name" or "name file:line", innermost first. */
export function error(name, message, calls) {
  const frames = calls.map((call) => {
    const [callee, place = `/srv/shop/${call}.js:1`] = call.split(" ");
    return `    at ${callee} (${place}:1)`;
  });
  return { name, message, stack: [`${name}: ${message}`, ...frames].join("\n") };
}

const TIMER = "listOnTimeout node:internal/timers:581";

export const unpaid = (order, caller = "checkout") =>
  error("PaymentError", `order ${order} was declined`, ["charge", caller, TIMER]);

/** Three issues, of 3, 2 and 1 events. The first two fail in `charge`. */
export const SHOP = [
  error("RangeError", "the basket is too heavy", ["weigh", "ship"]),
  unpaid(48211),
  unpaid(77310, "renew"),
  unpaid(59322),
  unpaid(88421, "renew"),
  unpaid(60433),
];
