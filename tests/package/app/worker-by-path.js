import { run } from "./by-path.js";

run()
  .catch(String)
  .then((result) => postMessage(result));
