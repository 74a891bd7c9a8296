import { faultprintBeforeSend } from "faultprint/posthog";
import "posthog-js/dist/exception-autocapture.js";
import posthog from "posthog-js";

export function connect(options) {
  const beforeSend = faultprintBeforeSend(options);
  posthog.init("key", {
    api_host: location.origin,
    before_send: beforeSend,
    capture_exceptions: true,
    capture_pageview: false,
    autocapture: false,
    advanced_disable_flags: true,
    disable_compression: true,
    disable_external_dependency_loading: true,
    opt_out_useragent_filter: true,
    request_batching: false,
  });
  return { capture: (error) => posthog.captureException(error), ready: beforeSend.ready };
}
