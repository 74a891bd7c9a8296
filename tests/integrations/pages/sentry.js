import * as Sentry from "@sentry/browser";
import { faultprintIntegration } from "faultprint/sentry";

export function connect(options) {
  Sentry.init({
    dsn: `http://public@${location.host}/1`,
    integrations: [faultprintIntegration(options)],
  });
  return { capture: (error) => Sentry.captureException(error) };
}
