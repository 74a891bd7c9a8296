// What both tunnels do with an event: fingerprint it, count it, and keep or drop it.
import { remember, warn } from "./support.js";

/**
 * An event in a vendor's format.
 *
 * @typedef {object} Report
 * @property {Uint8Array} input
 * @property {unknown} weight What an SDK that samples has given it.
 * @property {(hash: string, weight: number) => Uint8Array} mark Gives the bytes to forward.
 */

/**
 * @typedef {object} Verdict
 * @property {Uint8Array} [marked] Absent if the event is dropped.
 * @property {() => void} giveBack Leaves its weight to the next of its kind, which is then kept.
 */

const GREATEST_WEIGHT = 1_000_000;

/** @param {unknown} given */
function weightOf(given) {
  const weight = Number(given);
  return Number.isInteger(weight) && weight > 1 ? Math.min(weight, GREATEST_WEIGHT) : 1;
}

/**
 * @param {import("./isolate.js").Call} call
 * @param {string} project
 * @param {() => Report} read
 * @param {string} [sender] Senders are sampled apart.
 * @returns {Promise<Verdict | undefined>} `undefined` if the event is to go on unchanged.
 */
export async function judge(call, project, read, sender = "") {
  const { isolate } = call;
  try {
    const { engine, sampler } = await isolate.load();
    const report = read();
    const { hash } = engine.fingerprint(report.input);
    const count = weightOf(report.weight);
    const counter = isolate.counterOf(project);
    const started = counter.add(call, hash, report.input, count);
    await counter.confirm(call, [hash]);

    const key = `${project} ${sender} ${hash}`;
    const { debts } = isolate;
    const debt = debts.get(key);
    const isNews = counter.takeMustKeep(hash) || started?.mustKeep;
    const force = isNews || debt?.wasRefused || isolate.settings.keepsAll;
    const decision = sampler.sample(key, Date.now(), { force });
    // The sampler counts each event as one. What they stand for beyond that is tracked here.
    const surplus = (debt?.weight ?? 0) + count - 1;
    if (!decision.keep) {
      if (surplus > 0) remember(debts, key, { weight: surplus, wasRefused: false });
      return { giveBack() {} };
    }
    debts.delete(key);
    const weight = decision.weight + surplus;
    return {
      marked: report.mark(hash, weight),
      giveBack() {
        remember(debts, key, { weight: weight + (debts.get(key)?.weight ?? 0), wasRefused: true });
      },
    };
  } catch (error) {
    warn("an event goes on unchanged", error);
    return undefined;
  }
}
