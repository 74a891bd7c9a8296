import Bugsnag from "@bugsnag/js";
import { faultprintPlugin } from "faultprint/bugsnag";

export function connect(options) {
  Bugsnag.start({
    apiKey: "0".repeat(32),
    endpoints: { notify: location.origin, sessions: location.origin },
    maxEvents: 100,
    plugins: [faultprintPlugin(options)],
  });
  return { capture: (error) => Bugsnag.notify(error) };
}
