import { withFaultprint } from "faultprint/rollbar";
import Rollbar from "rollbar";

export function connect(options) {
  const config = {
    accessToken: "token",
    endpoint: `${location.origin}/api/1/item/`,
    captureUncaught: true,
  };
  const rollbar = new Rollbar(withFaultprint(config, options));
  return { capture: (error) => rollbar.error(error) };
}
