// Playwright drives only its own build of Firefox, so this one is just pointed at a page.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { findOnPath } from "../../scripts/lib/run.js";

export const FIREFOX = findOnPath("firefox") ?? findOnPath("firefox-esr");

/** The page's server is also the proxy, so that nothing that Firefox asks for leaves the machine. */
function preferencesFor({ hostname, port }) {
  return Object.entries({
    "network.proxy.type": 1,
    "network.proxy.http": hostname,
    "network.proxy.http_port": Number(port),
    "network.proxy.ssl": hostname,
    "network.proxy.ssl_port": Number(port),
    "network.proxy.failover_direct": false,
    "network.proxy.allow_bypass": false,
    "network.dns.disabled": true,
    "network.trr.mode": 5,
    "network.captive-portal-service.enabled": false,
    "network.connectivity-service.enabled": false,
    "datareporting.policy.dataSubmissionEnabled": false,
    "browser.aboutwelcome.enabled": false,
    "browser.preonboarding.enabled": false,
  })
    .map(([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`)
    .join("");
}

/** Gives a function that closes it. */
export function openInFirefox(url, profile) {
  writeFileSync(join(profile, "user.js"), preferencesFor(new URL(url)));
  const firefox = spawn(FIREFOX, ["--headless", "--no-remote", "--profile", profile, url], {
    stdio: "ignore",
    detached: true,
    env: { ...process.env, HOME: profile, MOZ_CRASHREPORTER_DISABLE: "1" },
  });
  const exited = once(firefox, "exit");
  return () => {
    if (firefox.exitCode === null) process.kill(-firefox.pid, "SIGKILL");
    return exited;
  };
}
