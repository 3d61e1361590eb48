import { type Host, useHost, useHostDetector } from "../core/current-hub.js";
import { refuse } from "../text/usage.js";
import { anyRunner, detectRunner, hasRunnerGlobals } from "./detect.js";
import { tapHost } from "./plain-script.js";
import { remindOfReportTo } from "./reminder.js";
import { parentChannelName } from "./workers/channel.js";

/** Starts to follow the runner, if there is one, and lets the first result choose the host. */
export function installHostDetection(): void {
  useHostDetector(detectHost);
  // A runner must be followed from before its first test. The second look is for a later `require("node:test")`.
  if (!detectRunner()) void Promise.resolve().then(detectRunner);
}

/**
 * Chooses where results go, instead of detecting it: `"tap"` prints TAP and sets the exit code, and `"throw"`
 * is silent on a pass and throws an `AssertionError` on a failure.
 */
export function setHost(host: "tap" | "throw"): void {
  if (host !== "tap" && host !== "throw") refuse("The host", '"tap" or "throw"', host);
  useHost(host === "tap" ? tapHost() : anyRunner());
}

function detectHost(): Host {
  // A worker may load a runner too, through the flags that it inherits.
  if (parentChannelName() !== undefined) return tapHost();
  if (detectRunner() || hasRunnerGlobals()) return anyRunner();
  const host = tapHost();
  remindOfReportTo(host.hub());
  return host;
}
