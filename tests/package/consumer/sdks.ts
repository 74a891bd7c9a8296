import Bugsnag from "@bugsnag/js";
import * as Sentry from "@sentry/browser";
import { createFingerprinter, createSampler } from "faultprint";
import { faultprintPlugin } from "faultprint/bugsnag";
import { faultprintBeforeSend } from "faultprint/posthog";
import { withFaultprint } from "faultprint/rollbar";
import { faultprintIntegration } from "faultprint/sentry";
import posthog from "posthog-js";
import { PostHog } from "posthog-node";
import Rollbar from "rollbar";

const engine = createFingerprinter({ wasm: await WebAssembly.compile(new ArrayBuffer(0)) });

Sentry.init({ integrations: [faultprintIntegration({ mode: "tag", engine })] });

new Rollbar(withFaultprint({ accessToken: "token", reportLevel: "error" }, { sampling: true }));
new Rollbar(withFaultprint({ transform: (data) => void (data.context = "cart") }));
const config: Rollbar.Configuration = { checkIgnore: (isUncaught) => isUncaught };
new Rollbar(withFaultprint(config));

Bugsnag.start({ apiKey: "key", plugins: [faultprintPlugin({ sampling: createSampler() })] });

const beforeSend = faultprintBeforeSend({ sampling: { threshold: 5 } });
export const isLoaded: boolean = await beforeSend.ready;
posthog.init("key", { before_send: beforeSend });
new PostHog("key", { before_send: [(event) => event, beforeSend] });

// @ts-expect-error There is no such mode.
faultprintIntegration({ mode: "tags" });
// @ts-expect-error Another algorithm needs a full engine.
faultprintPlugin({ algorithm: "rollbar:1" });
// @ts-expect-error Rollbar's own options are still checked.
new Rollbar(withFaultprint({ accessToken: 1 }));
