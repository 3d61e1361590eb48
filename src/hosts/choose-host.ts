import { type Host, useHost, useHostDetector } from "../core/current-hub.js";
import { hasMethods } from "../text/kind.js";
import { refuse, UsageError } from "../text/usage.js";
import type { TestHooks } from "./common/each-test.js";
import { detectRunner, hasRunnerGlobals } from "./detect.js";
import { exitCodeCounts, weighEvidence } from "./evidence/plain-or-runner.js";
import { tapHost, tapRun } from "./plain-script.js";
import { remindOfSetUp } from "./reminder.js";
import { unknownRunner } from "./unknown-runner.js";
import { parentChannelName } from "./workers/channel.js";

/** Starts to follow the runner, if there is one, and lets the first result choose the host. */
export function installHostDetection(): void {
  useHostDetector(detectHost);
  // A runner must be followed from before its first test. The second look is for a later `require("node:test")`.
  if (!detectRunner()) void Promise.resolve().then(detectRunner);
}

/**
 * Chooses where results go, instead of detecting it: `"tap"` prints TAP and sets the exit code, and `"throw"`
 * is silent on a pass and throws an `AssertionError` on a failure. Under a runner that Proofmark does not know,
 * `hooks` lets it check what each test leaves behind.
 */
export function setHost(host: "tap" | "throw", hooks?: TestHooks): void {
  if (host !== "tap" && host !== "throw") refuse("The host", '"tap" or "throw"', host);
  if (hooks !== undefined && host === "tap") throw new UsageError('Only the host "throw" takes hooks.');
  if (hooks !== undefined && !hasMethods(hooks, ["beforeEach", "afterEach"]))
    refuse("The hooks given to setHost", "the runner's { beforeEach, afterEach }", hooks);
  tapRun().doubt = undefined;
  if (host === "tap") return useHost(tapHost());
  const runner = detectRunner();
  const inCharge = (): boolean => runner !== undefined && (runner.hasTests?.() ?? true);
  if (hooks && !inCharge()) unknownRunner().follow(hooks);
  useHost({ hub: () => (runner && inCharge() ? runner : unknownRunner()).hub() });
}

function detectHost(): Host {
  // A worker may load a runner too, through the flags that it inherits.
  if (parentChannelName() !== undefined) return tapHost();
  const runner = detectRunner();
  if (runner && (runner.hasTests?.() ?? true)) return runner;
  if (hasRunnerGlobals()) return runner && exitCodeCounts() ? runner : unknownRunner();
  const script = plainOrUnknown();
  if (!runner) return script;
  tapRun().superseded = runner.hasTests;
  return { hub: () => (runner.hasTests?.() ? runner : script).hub() };
}

// What comes first may be a plugin or a capture at the top of a file, which a runner's tests would follow.
function plainOrUnknown(): Host {
  const run = tapRun();
  let chosen: Host | undefined;
  return {
    hub() {
      if (chosen) return chosen.hub();
      if (run.started) return run.hub;
      const { plain, doubt, provisional } = weighEvidence();
      if (!plain) return (chosen = unknownRunner({ guessed: true })).hub();
      run.doubt = doubt;
      if (!provisional) chosen = tapHost();
      remindOfSetUp(run.hub);
      return run.hub;
    },
  };
}
