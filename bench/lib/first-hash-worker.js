// A Worker's clock stands still while it computes, so bench/startup.js times these from outside.
import { createFingerprinter } from "../../js/index.js";
import { timeFirstHash } from "./first-hash.js";

export default {
  /** @param {Request} request */
  async fetch(request) {
    if (request.url.endsWith("/hash")) await timeFirstHash(createFingerprinter);
    return new Response("done");
  },
};
