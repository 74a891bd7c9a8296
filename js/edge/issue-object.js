// The Durable Object: one project's issue store, kept in SQLite.
import { createIssueStore, RateLimiter } from "../issues.js";
import { COUNTS_PATH } from "./counter.js";
import { parseEnvelope } from "./envelope.js";
import { fail, responseTo } from "./failures.js";
import { runIssueRoute } from "./issue-routes.js";
import { remember, sleep, warn } from "./support.js";
import { post } from "./upstream.js";

/** @import { IssueDetails, IssueStore } from "../issues.js" */
/** @import { Receipt } from "./counter.js" */
/** @typedef {{ event: "new" | "regression", issue: IssueDetails }} News */

export class StoreObject {
  /** @type {Promise<IssueStore> | undefined} */
  #opening;
  /** @type {Map<string, { number: number, receipts: Receipt[] }>} Each isolate's last batch. */
  #lastBatches = new Map();
  #webhookLimiter = new RateLimiter();
  #leasedUntil;
  #state;
  #env;
  #settings;

  /**
   * @param {import("./types.js").ObjectState} state
   * @param {import("./types.js").Env} env
   * @param {import("./settings.js").Settings} settings
   */
  constructor(state, env, settings) {
    this.#state = state;
    this.#env = env;
    this.#settings = settings;
    // Leases may be left from before a restart.
    this.#leasedUntil = Date.now() + settings.leaseMs;
  }

  /** @param {Request} request */
  async fetch(request) {
    try {
      const url = new URL(request.url);
      const body = new Uint8Array(await request.arrayBuffer());
      const store = await (this.#opening ??= this.#open()).catch((error) => {
        this.#opening = undefined;
        return fail("UNAVAILABLE", `the issue store did not open: ${error.message}`);
      });
      if (url.pathname === COUNTS_PATH) return Response.json(this.#takeBatch(store, body));

      // A resolve takes effect when the last lease ends, as only then is every repeat heard of.
      const asOf = Math.max(Date.now(), this.#leasedUntil);
      const result = runIssueRoute(store, { method: request.method, url, body, asOf });
      this.#save(store);
      if (url.pathname.endsWith("/resolve")) await sleep(asOf - Date.now());
      return Response.json(result);
    } catch (error) {
      return responseTo(error);
    }
  }

  async #open() {
    const { sql } = this.#state.storage;
    sql.exec("CREATE TABLE IF NOT EXISTS records (key TEXT PRIMARY KEY, value BLOB) WITHOUT ROWID");
    const records = [...sql.exec("SELECT key, value FROM records")];
    return createIssueStore({ ...this.#settings.store, records });
  }

  /** @param {IssueStore} store */
  #save(store) {
    const { storage } = this.#state;
    try {
      storage.transactionSync(() => {
        for (const { key, value } of store.changes()) {
          if (value) storage.sql.exec("INSERT OR REPLACE INTO records VALUES (?, ?)", key, value);
          else storage.sql.exec("DELETE FROM records WHERE key = ?", key);
        }
      });
    } catch (error) {
      // Memory is now ahead of the database, so the next request starts from the database.
      this.#opening = undefined;
      store.dispose();
      throw error;
    }
  }

  /**
   * @param {IssueStore} store
   * @param {Uint8Array} body
   */
  #takeBatch(store, body) {
    const { header, items } = parseEnvelope(body, Infinity);
    const last = this.#lastBatches.get(header.sender);
    if (last && header.number <= last.number) return last.receipts;
    /** @type {News[]} */
    const news = [];
    const receipts = items.map((item) => count(store, item, news));
    this.#save(store);
    remember(this.#lastBatches, header.sender, { number: header.number, receipts });
    if (receipts.some(({ isLeased }) => isLeased)) {
      this.#leasedUntil = Date.now() + this.#settings.leaseMs;
    }
    for (const each of news) this.#state.waitUntil(this.#announce(header.project, each));
    return receipts;
  }

  /**
   * @param {string} project
   * @param {News} news
   */
  async #announce(project, { event, issue }) {
    const url = this.#env.FAULTPRINT_WEBHOOK;
    if (!url) return;
    const { id, title, culprit, count, firstSeen, lastSeen, hashes } = issue;
    const summary = { id, title, culprit, count, firstSeen, lastSeen, hashes };
    const body = JSON.stringify({ event, project, issue: summary });
    try {
      if (!this.#webhookLimiter.take(Date.now())) throw new Error("too many calls in a second");
      const headers = { "content-type": "application/json" };
      const { ok, status } = await post(url, headers, body, this.#settings.upstreamTimeoutMs);
      if (!ok) throw new Error(`status ${status}`);
    } catch (error) {
      warn(`the webhook was not told of issue ${id}`, error);
    }
  }
}

/**
 * @param {IssueStore} store
 * @param {import("./envelope.js").Item} item One event, and how many there were like it.
 * @param {News[]} news
 * @returns {Receipt}
 */
function count(store, { header, payload }, news) {
  const { count: events, firstSeen, lastSeen } = header;
  try {
    const first = store.ingest(payload, { now: firstSeen });
    const rest =
      events > 1 && store.addOccurrences(first.hash, { count: events - 1, firstSeen, lastSeen });
    const mustKeep = first.isNew || first.isRegression || (rest && rest.isRegression);
    const issue = store.get(first.issueId);
    if (issue && mustKeep) news.push({ event: first.isNew ? "new" : "regression", issue });
    return { isLeased: issue?.status !== "resolved", mustKeep };
  } catch (error) {
    // One event must not hold up its batch for ever.
    warn("an event is not counted", error);
    return { isLeased: true, mustKeep: false };
  }
}
