// The Worker at its slowest: every event is fingerprinted, counted, marked and forwarded.
import { createEdge } from "faultprint/edge";

const { handler, IssueObject } = createEdge({ sampling: false });

export default handler;
export { IssueObject };
