// A program that crashes in its first tick. Its argument is the DSN.
import * as Sentry from "@sentry/node";
import { faultprintIntegration } from "faultprint/sentry";
import { dispatch } from "./shop.js";

const PATIENCE_MS = 120_000;

Sentry.init({
  dsn: process.argv[2],
  shutdownTimeout: PATIENCE_MS,
  integrations: [faultprintIntegration({ waitMs: PATIENCE_MS })],
});
dispatch("checkout");
