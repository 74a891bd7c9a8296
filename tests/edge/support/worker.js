// The Worker under test: the example, with options from a binding and a Durable Object that can be
// watched and made to fail. `x-isolate` picks one of several handlers, which share nothing but the
// object, as isolates do.
import { env } from "cloudflare:workers";
import { createEdge } from "faultprint/edge";

const probe = { fault: "", calls: 0, rowsWritten: 0 };
const edges = new Map();

function edgeNamed(name) {
  if (!edges.has(name)) edges.set(name, createEdge(env.OPTIONS));
  return edges.get(name);
}

function watched(state) {
  const { storage } = state;
  function exec(query, ...values) {
    if (probe.fault === "disk" && query.startsWith("INSERT")) throw new Error("disk is full");
    const cursor = storage.sql.exec(query, ...values);
    probe.rowsWritten += cursor.rowsWritten;
    return cursor;
  }
  return {
    waitUntil: (work) => state.waitUntil(work),
    storage: { sql: { exec }, transactionSync: (work) => storage.transactionSync(work) },
  };
}

export class IssueObject extends edgeNamed(null).IssueObject {
  constructor(state, env) {
    super(watched(state), env);
  }

  async fetch(request) {
    probe.calls++;
    if (probe.fault === "throw") throw new Error("overloaded");
    if (probe.fault === "hang") {
      while (probe.fault === "hang") await new Promise((wake) => setTimeout(wake, 20));
      throw new Error("too late");
    }
    const response = await super.fetch(request);
    if (probe.fault === "lose-answer") throw new Error("connection lost");
    return response;
  }
}

export default {
  async fetch(request, env, context) {
    if (new URL(request.url).pathname === "/probe") {
      return Response.json(Object.assign(probe, await request.json()));
    }
    return edgeNamed(request.headers.get("x-isolate")).handler.fetch(request, env, context);
  },
  tail: (...args) => edgeNamed(null).handler.tail(...args),
};
