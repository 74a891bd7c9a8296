import { createEdge } from "faultprint/edge";

// Options go here: rules, sampling, `mode: "tag"`. docs/worker.md lists them.
const { handler, IssueObject } = createEdge({});

export default handler;
export { IssueObject };
