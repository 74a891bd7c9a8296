import { run } from "./by-name.js";

run()
  .catch(String)
  .then((result) => postMessage(result));
