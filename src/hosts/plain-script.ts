import type { Host } from "../core/current-hub.js";
import { BROKEN, sumUp } from "../core/ending.js";
import { type Event, isFailure } from "../core/events.js";
import { runFollowUps } from "../core/follow-ups.js";
import { Hub, type PendingCheck } from "../core/hub.js";
import { failPending } from "../core/planning.js";
import { tapOutput } from "../core/tap-output/destinations.js";
import { TapWriter } from "../core/tap-output/tap-writer.js";
import { defaultSettings, versionFromEnvironment } from "../core/tap-settings.js";
import { decideExitCode, forbidUnhandledRejections, isExiting } from "../platform/exit.js";
import { shared } from "../platform/shared.js";
import { realStream } from "../platform/real-output.js";
import { drain, makeReliable } from "../platform/stdio.js";
import { deliver } from "./common/throwing.js";
import { GIVE_HOOKS, refuseToWatch } from "./common/unwatched.js";
import type { Doubt } from "./evidence/plain-or-runner.js";
import { workerHost } from "./workers/worker-host.js";

/** The host of a plain script: TAP on stdout, diagnostics on stderr, and the verdict in the exit code. */
export function tapHost(): Host {
  return shared("tapHost", () => workerHost() ?? { hub: () => tapRun().hub });
}

/** The one run of TAP in this thread. */
export function tapRun(): TapRun {
  return shared("tapRun", () => new TapRun());
}

class TapRun {
  readonly hub: Hub;
  /** Not before the first event: a program that only captures keeps its streams and its exit code. */
  started = false;
  /** Set where a runner may be calling the script's functions, and may never look at the exit code. */
  doubt: Doubt | undefined;
  /** Set where a runner may yet take over stdout. From then on only failures count, and no plan is needed. */
  superseded: (() => boolean) | undefined;
  readonly #writer: TapWriter;
  readonly #print: (text: string) => void;
  #held: string | undefined;
  // An exit listener may assert after ours has run, or be the first to assert, when ours never will.
  #pastVerdict = false;

  constructor() {
    const settings = defaultSettings(versionFromEnvironment());
    const output = tapOutput(settings);
    this.#print = (text) => output.out(text);
    this.#writer = new TapWriter({ ...output, out: (text) => this.#out(text) }, settings);
    this.hub = new Hub(
      {
        write: (event) => this.#write(event),
        openSubtest: (subtest, todo) => {
          this.#start();
          return this.#writer.openSubtest(subtest, todo);
        },
        stop: () => process.exit(0),
        failRun: (failure) => this.hub.send(failure),
        watch: (pending) => this.#watch(pending),
        ignoresPlaceOfPass: true,
        judgesAtExit: true,
        settings,
      },
      undefined,
      "host",
    );
  }

  #write(event: Event): void {
    this.#start();
    this.#writer.write(event, this.hub);
    if (!isFailure(event)) return;
    if (this.#pastVerdict) process.exitCode ||= 1;
    if (!isExiting() && this.doubt?.("failure")) deliver(event, this.hub);
  }

  // A file may make a check before it registers its first test, so the first lines wait for the end of this tick.
  #out(text: string): void {
    if (this.superseded?.()) return;
    if (this.#held === undefined) this.#print(text);
    else this.#held += text;
  }

  #release(): void {
    const held = this.#held;
    this.#held = undefined;
    if (held) this.#out(held);
  }

  #watch(pending?: PendingCheck): void {
    if (!pending?.deferrable && this.doubt?.("watching")) refuseToWatch(GIVE_HOOKS);
    this.#start();
  }

  #start(): void {
    if (this.started) return;
    this.started = true;
    this.#pastVerdict = isExiting();
    if (this.superseded && !this.#pastVerdict) {
      this.#held = "";
      void Promise.resolve().then(() => this.#release());
    }
    makeReliable(realStream("stdout"));
    makeReliable(realStream("stderr"));
    forbidUnhandledRejections();
    decideExitCode((exitCode, crashed) => this.#end(exitCode, crashed));
  }

  #end(exitCode: number, crashed: boolean): number {
    const { hub } = this;
    this.#release();
    this.#writer.flush();
    runFollowUps(hub, crashed);
    // After a crash or a bail-out, what is left open is a consequence and would hide the cause.
    if (!crashed && hub.bailOut === undefined) failPending(hub);
    else hub.takePending();
    this.#pastVerdict = true;
    if (this.superseded?.() && hub.bailOut === undefined && (hub.planned ?? hub.count) === hub.count)
      return exitCode || Math.sign(hub.failed);
    if (hub.noPlan && hub.planned === undefined && !hub.noEnding)
      hub.send({ type: "plan", count: hub.count });
    const decided = sumUp(hub, crashed ? BROKEN : exitCode);
    drain(realStream("stdout"));
    drain(realStream("stderr"));
    return decided;
  }
}
